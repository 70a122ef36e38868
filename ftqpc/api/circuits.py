"""Check, build, save and analyse."""

import os
from collections.abc import Iterator

from attrs import evolve

from ftqpc.driver import pipeline
from ftqpc.driver.formats import Input, Params, settings_of
from ftqpc.driver.program import open_program
from ftqpc.ir.dynamic import Circuit
from ftqpc.results.estimate import Estimate, TraceRow
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Diagnostic, FtqpcError, diagnose
from ftqpc.support.files import write_output
from ftqpc.support.numbers import human_probability

_LIKELY_FAILURE = 0.1
_LEVERS = {
    "d": "a larger d",
    "factory_levels": "factory_levels=2",
    "accuracy": "a smaller accuracy",
    "p": "a smaller p",
}


def check(program: Input | Circuit, *, params: Params | None = None) -> tuple[Diagnostic, ...]:
    """All errors and warnings. Unlike the other functions, it returns errors and does not raise."""
    from ftqpc.passes.resources.totals import Costing
    from ftqpc.passes.resources.warnings import circuit_warnings

    try:
        circuit = open_program(program).checked(settings_of(params))
        Costing(circuit).total()
        return circuit_warnings(circuit)
    except FtqpcError as failure:
        return failure.diagnostics


def build(program: Input | Circuit, *, params: Params | None = None, flat: bool = False) -> Circuit:
    """Compile a source, or read a .circ. `flat` expands calls and repeats."""
    circuit = open_program(program).circuit(settings_of(params))
    return pipeline.run([pipeline.FLATTEN] * flat, circuit, pipeline.Context())  # type: ignore[no-any-return]


def analyse(
    program: Input | Circuit, *, params: Params | None = None, breakdown: bool = False
) -> Estimate:
    """The time, physical qubits and error of a source or a circuit."""
    from ftqpc.passes.resources.estimator import estimate

    circuit = build(program, params=params)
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


def trace(program: Input | Circuit, *, params: Params | None = None) -> Iterator[TraceRow]:
    """A row for each step, made on demand. A loop appears once."""
    from ftqpc.backends.trace import trace_rows
    from ftqpc.passes.resources.timeline.events import walk
    from ftqpc.passes.resources.totals import Costing

    costing = Costing(build(program, params=params))
    costing.total()
    return trace_rows(walk(costing), costing.circuit)


def circuit_text(circuit: Circuit, *, annotate: bool = False) -> str:
    """The circuit in the .circ format, which `build` and `analyse` read back."""
    return "".join(_pieces(circuit, annotate))


def save(circuit: Circuit, path: str | os.PathLike[str], *, annotate: bool = False) -> None:
    """Write a .circ file. `annotate` adds each instruction's start, duration, qubits and error."""
    write_output(path, _pieces(circuit, annotate))


def _pieces(circuit: Circuit, annotate: bool) -> Iterator[str]:
    from ftqpc.backends import circ

    if not annotate:
        return circ.circuit_text(circuit)
    from ftqpc.passes.resources.timeline.events import walk
    from ftqpc.passes.resources.totals import Costing

    costing = Costing(circuit)
    return circ.circuit_text(circuit, lambda owner: walk(costing, owner, call_depth=0))
