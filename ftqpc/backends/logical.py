"""A logical circuit as text, for dumps."""

from collections.abc import Iterator
from typing import assert_never

from ftqpc.ir import logical
from ftqpc.ir.condition import condition_text
from ftqpc.ir.logical import LogicalCircuit, LogicalOp, Outcome, Steps
from ftqpc.support.stack import deep


def logical_text(circuit: LogicalCircuit) -> list[str]:
    lines = [f"register {each.name} from {each.first}" for each in circuit.registers]
    lines += [f"native {name} on {arity}" for name, arity in circuit.natives.items()]
    for name, routine in circuit.routines.items():
        heading = f"routine {name} on {len(routine.formals)}, with {routine.scratch} scratch"
        lines += [f"{heading} {{", *_lines(routine.body), "}"]
    lines += [f"circuit on {circuit.qubit_count} {{", *_lines(circuit.body), "}"]
    return [line + "\n" for line in lines]


@deep
def _lines(steps: Steps) -> list[str]:
    lines = []
    for op, operands, position, arms in steps:
        named = [f"m{each.number}" if type(each) is Outcome else f"q{each}" for each in operands]
        lines.append(" ".join([*_words(op, position), *named, *["{"] * bool(arms)]))
        for at, arm in enumerate(arms, 1):
            lines += [*_lines(arm), "}" if at == len(arms) else "} {"]
    return ["  " + line for line in lines]


def _words(op: LogicalOp, position: int) -> Iterator[str]:
    match op:
        case logical.Apply():
            yield from ["ctrl" if fires_on_one else "negctrl" for fires_on_one in op.controls]
            yield from [f"pow({power})" for power in reversed(op.powers)]
            yield op.gate.name + (f"({', '.join(map(str, op.angles))})" if op.angles else "")
        case logical.Tabulated():
            yield from _words(op.at(position), position)
        case logical.Call():
            yield f"call {op.name}"
        case logical.Branch():
            yield f"if {condition_text(op.condition)} of"
        case logical.Repeat():
            yield f"repeat {op.times}"
        case logical.Loop():
            yield f"loop {op.index} from {op.first}"
        case logical.Reset() | logical.Measure() | logical.Zero() | logical.Barrier():
            yield type(op).__name__.lower()
        case logical.Layer():
            yield "layer"
        case _:
            assert_never(op)
