"""Binds a def in each way that a program does, and has the simulator check them all."""

import os
from collections.abc import Mapping
from pathlib import Path

from ftqpc.backends.simulator.states import imported_target
from ftqpc.backends.simulator.trials import Subject
from ftqpc.backends.simulator.verification import verification_of_all
from ftqpc.driver.binding import bindings_of, bound, logical_of
from ftqpc.driver.formats import Input, Params, settings_of
from ftqpc.driver.program import open_program, open_qasm
from ftqpc.ir.dynamic import Circuit
from ftqpc.passes.lowering.context import logic_only
from ftqpc.results.simulation import Verification
from ftqpc.support.library import LIBRARY, library_files
from ftqpc.support.runtime import headroom


def verified(
    program: Input | Circuit,
    definition: str,
    target: str | os.PathLike[str],
    scheme: str | None,
    arguments: Mapping[str, str | int],
    consumes: Mapping[str, str],
    ancillas: tuple[str, ...],
    allow_retries: bool,
    params: Params | None,
) -> Verification:
    if isinstance(program, str | os.PathLike) and os.fspath(program) in library_files():
        program = program if os.path.exists(program) else LIBRARY / program
    with headroom(), logic_only():
        opened, settings = open_program(program), settings_of(params)
        circuit, location = bound(opened, definition, settings, scheme, arguments)
        subjects = [
            Subject(circuit, circuit.subcircuits[name], location, consumes, ancillas, binding)
            for name, binding in bindings_of(opened, definition, circuit, settings).items()
        ]
        name = os.fspath(target)
        if isinstance(target, str) and not name.lower().endswith(".qasm"):
            return verification_of_all(subjects, name, allow_retries)
        file = open_qasm(Path(name))
        registers = logical_of(file).registers
        numbers = tuple([each.number for each in registers if each.number is not None])
        is_state = subjects[0].subcircuit.factory is not None
        imported = imported_target(
            file.circuit({}), name, is_state, numbers if len(numbers) == len(registers) else ()
        )
        return verification_of_all(subjects, imported, allow_retries)
