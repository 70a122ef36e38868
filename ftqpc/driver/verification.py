"""From files and options to what the simulator verifies: a def's bindings, and a target."""

import os
from collections.abc import Mapping
from pathlib import Path

from ftqpc.backends.simulator.states import imported_target
from ftqpc.backends.simulator.targets import Target
from ftqpc.backends.simulator.trials import Subject
from ftqpc.driver.binding import bindings_of, bound, logical_of
from ftqpc.driver.formats import Input, Params, settings_of
from ftqpc.driver.program import open_program, open_qasm
from ftqpc.ir.dynamic import Circuit
from ftqpc.support.library import LIBRARY, library_files


def subjects_of(
    program: Input | Circuit,
    params: Params | None,
    definition: str,
    scheme: str | None,
    arguments: Mapping[str, str | int] | None,
    consumes: Mapping[str, str] | None,
    ancillas: tuple[str, ...],
) -> list[Subject]:
    if isinstance(program, str | os.PathLike) and os.fspath(program) in library_files():
        program = program if os.path.exists(program) else LIBRARY / program
    opened, settings = open_program(program), settings_of(params)
    circuit, location = bound(opened, definition, settings, scheme, arguments or {})
    return [
        Subject(circuit, circuit.subcircuits[name], location, consumes or {}, ancillas, binding)
        for name, binding in bindings_of(opened, definition, circuit, settings).items()
    ]


def target_of(given: str | os.PathLike[str], subject: Subject) -> str | Target:
    """A name stays as it is, since what it means depends on each binding."""
    name = os.fspath(given)
    if isinstance(given, str) and not name.lower().endswith(".qasm"):
        return name
    file = open_qasm(Path(name))
    registers = logical_of(file).registers
    numbers = tuple([each.number for each in registers if each.number is not None])
    numbers = numbers if len(numbers) == len(registers) else ()
    return imported_target(file.circuit({}), name, subject.subcircuit.factory is not None, numbers)
