"""Counts the steps of an expansion by multiplication, so that a hopeless one is never started."""

from ftqpc.ir import dynamic
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error
from ftqpc.support.numbers import brief


def refuse_too_long(circuit: dynamic.Circuit, body: dynamic.Body) -> None:
    sizes: dict[str, int] = {}

    def size_of(part: dynamic.Instruction | dynamic.Run) -> int:
        match part:
            case dynamic.Run():
                uses = part.rows.counts()
                each = [sum(map(size_of, template.instructions)) for template in part.templates]
                return sum([count * size for count, size in zip(uses, each, strict=True)])
            case dynamic.Call():
                return 1 + sizes[part.subcircuit]
            case dynamic.Repeat():
                return part.count * max(1, total(part.body))
            case dynamic.Wait():
                return 0
        return 1 + sum(map(total, dynamic.inner_bodies(part)))

    def total(inner: dynamic.Body) -> int:
        return sum(map(size_of, inner.parts))

    for name, subcircuit in circuit.subcircuits.items():
        sizes[name] = total(subcircuit.body)
    if (count := total(body)) > limits.SIMULATED_STEPS:
        largest = max(body.parts, key=size_of)
        position = largest.position(0) if isinstance(largest, dynamic.Run) else largest.position
        message = (
            f"with calls and repeats expanded, there are {brief(count)} steps to simulate; "
            f"the limit is {limits.SIMULATED_STEPS:,}"
        )
        hint = "simulate a smaller instance (`--set NAME=VALUE`), or `verify` its defs one by one"
        raise error(Code.CANNOT_SIMULATE, message, circuit.locate(position), help=hint)
