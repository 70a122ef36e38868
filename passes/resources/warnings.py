"""Reasons to doubt an estimate."""

from ftqpc.ir import dynamic
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Diagnostic, diagnose
from ftqpc.support.numbers import human_probability

NEAR_CERTAIN = 0.9


def circuit_warnings(circuit: dynamic.Circuit) -> tuple[Diagnostic, ...]:
    """The compiler's warnings, and each scheme's cautions at its first allocation."""
    waiting = {name: scheme.cautions for name, scheme in circuit.schemes.items() if scheme.cautions}
    found = list(circuit.warnings)
    bodies = [circuit.body, *(subcircuit.body for subcircuit in circuit.subcircuits.values())]
    for body in bodies:
        for part in body.parts if waiting else ():
            if isinstance(part, dynamic.Allocate) and part.register.scheme in waiting:
                name, where = part.register.scheme, circuit.locate(part.position)
                for caution in waiting.pop(name):
                    found.append(
                        diagnose(Code.SCHEME_CAUTION, f"scheme `{name}`: {caution}", where)
                    )
            elif not isinstance(part, dynamic.Run):
                bodies += dynamic.inner_bodies(part)
    return tuple(found)


def near_certain_failure(circuit: dynamic.Circuit, failure: float) -> list[Diagnostic]:
    if failure < NEAR_CERTAIN:
        return []
    message = f"failure is near certain: the chance of a fault is {human_probability(failure)}"
    hint = "raise the code distance, or lower the physical error rate"
    return [diagnose(Code.NEAR_CERTAIN_FAILURE, message, circuit.locate(), help=hint)]
