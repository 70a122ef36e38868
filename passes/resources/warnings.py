"""Reasons to doubt an estimate."""

from ftqpc.ir import dynamic
from ftqpc.ir.body import with_counts
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Diagnostic, diagnose
from ftqpc.support.numbers import human_probability

NEAR_CERTAIN = 0.9


def circuit_warnings(circuit: dynamic.Circuit) -> tuple[Diagnostic, ...]:
    """The compiler's warnings, and each scheme's cautions at its first allocation."""
    waiting = {name: scheme.cautions for name, scheme in circuit.schemes.items() if scheme.cautions}
    found = list(circuit.warnings)
    lists: list[dynamic.Steps] = [*circuit.bodies] if waiting else []
    for steps in lists:
        for step, _ in with_counts(steps) if waiting else ():
            lists += step.arms
            if step.op.allocates and (name := step.operands[0].scheme) in waiting:
                where = circuit.locate(step.position)
                messages = [f"scheme `{name}`: {caution}" for caution in waiting.pop(name)]
                found += [diagnose(Code.SCHEME_CAUTION, message, where) for message in messages]
    return tuple(found)


def near_certain_failure(circuit: dynamic.Circuit, failure: float) -> list[Diagnostic]:
    if failure < NEAR_CERTAIN:
        return []
    message = f"failure is near certain: the chance of a fault is {human_probability(failure)}"
    hint = "raise the code distance, or lower the physical error rate"
    return [diagnose(Code.NEAR_CERTAIN_FAILURE, message, circuit.locate(), help=hint)]
