"""Check, build, save and analyse."""

import os
from collections.abc import Iterator

from ftqpc.driver import estimates, pipeline
from ftqpc.driver.formats import Input, Params, settings_of
from ftqpc.driver.program import open_program
from ftqpc.ir.dynamic import Circuit
from ftqpc.results.estimate import Estimate, TraceRow
from ftqpc.support.diagnostics import Diagnostic, FtqpcError
from ftqpc.support.files import write_output


def check(program: Input | Circuit, *, params: Params | None = None) -> tuple[Diagnostic, ...]:
    """All errors and warnings. Unlike the other functions, it returns errors and does not raise."""
    try:
        return estimates.warnings_of(open_program(program).checked(settings_of(params)))
    except FtqpcError as failure:
        return failure.diagnostics


def build(program: Input | Circuit, *, params: Params | None = None, flat: bool = False) -> Circuit:
    """Compile a source, or read a .circ. `flat` expands calls and repeats."""
    circuit = open_program(program).circuit(settings_of(params))
    return pipeline.after(pipeline.FLATTEN, circuit) if flat else circuit


def analyse(
    program: Input | Circuit, *, params: Params | None = None, breakdown: bool = False
) -> Estimate:
    """The time, physical qubits and error of a source or a circuit."""
    return estimates.estimated(build(program, params=params), breakdown)


def trace(program: Input | Circuit, *, params: Params | None = None) -> Iterator[TraceRow]:
    """A row for each step, made on demand. A loop appears once."""
    return estimates.traced(build(program, params=params))


def circuit_text(circuit: Circuit, *, annotate: bool = False) -> str:
    """The circuit in the .circ format, which `build` and `analyse` read back."""
    return "".join(estimates.printed(circuit, annotate))


def save(circuit: Circuit, path: str | os.PathLike[str], *, annotate: bool = False) -> None:
    """Write a .circ file. `annotate` adds each instruction's start, duration, qubits and error."""
    write_output(path, estimates.printed(circuit, annotate))
