"""What the resource pass makes of a built circuit. Each part is loaded only if it is asked for."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from attrs import evolve

from ftqpc.ir.dynamic import Circuit
from ftqpc.results.estimate import Estimate, TraceRow
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Diagnostic, diagnose
from ftqpc.support.numbers import human_probability

if TYPE_CHECKING:
    from ftqpc.passes.resources.totals import Costing

_LIKELY_FAILURE = 0.1
_LEVERS = {
    "d": "a larger d",
    "factory_levels": "factory_levels=2",
    "accuracy": "a smaller accuracy",
    "p": "a smaller p",
}


def costed(circuit: Circuit) -> "Costing":
    """Raises whatever keeps the circuit from being costed."""
    from ftqpc.passes.resources.totals import Costing

    costing = Costing(circuit)
    costing.total()
    return costing


def warnings_of(circuit: Circuit) -> tuple[Diagnostic, ...]:
    from ftqpc.passes.resources.warnings import circuit_warnings

    return circuit_warnings(costed(circuit).circuit)


def estimated(circuit: Circuit, breakdown: bool) -> Estimate:
    from ftqpc.passes.resources.estimator import estimate

    return _with_advice(estimate(circuit, breakdown), circuit)


def _with_advice(estimate: Estimate, circuit: Circuit) -> Estimate:
    """Nobody chose the defaults of a target for this circuit, so an import warns sooner."""
    if not circuit.logical or estimate.failure_probability < _LIKELY_FAILURE:
        return estimate
    chance = human_probability(estimate.failure_probability)
    used = circuit.params.keys() - circuit.unused_params
    levers = [lever for name, lever in _LEVERS.items() if name in used]
    hint = f"--breakdown shows where the faults are; with --set, try {' or '.join(levers)}"
    message = f"with these params, the chance that the circuit fails is {chance}"
    code = Code.NEAR_CERTAIN_FAILURE
    warning = diagnose(code, message, circuit.locate(), help=hint if levers else None)
    others = [each for each in estimate.warnings if each.code is not code]
    return evolve(estimate, warnings=(*others, warning))


def traced(circuit: Circuit) -> Iterator[TraceRow]:
    from ftqpc.backends.trace import trace_rows
    from ftqpc.passes.resources.timeline.events import walk

    return trace_rows(walk(costed(circuit)), circuit)


def printed(circuit: Circuit, annotate: bool) -> Iterator[str]:
    from ftqpc.backends import circ

    if not annotate:
        return circ.circuit_text(circuit)
    from ftqpc.passes.resources.timeline.events import walk
    from ftqpc.passes.resources.totals import Costing

    costing = Costing(circuit)
    return circ.circuit_text(circuit, lambda owner: walk(costing, owner, call_depth=0))
