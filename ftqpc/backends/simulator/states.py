"""The final state and the unitary of a small program, on the qubits of its outermost blocks.

Qubits are in the order of allocation, and the first is the highest bit of an index. Results are
up to a global phase. Where the program measures, they are those of one seeded shot.
"""

from collections.abc import Sequence

import numpy as np

from ftqpc.backends.simulator.branches import Branch
from ftqpc.backends.simulator.sampler import ShotWalk
from ftqpc.backends.simulator.steps import Discard
from ftqpc.backends.simulator.targets import Target
from ftqpc.backends.simulator.translation import Translation
from ftqpc.backends.simulator.vector import Amplitudes, Vector
from ftqpc.ir.dynamic import START, Circuit
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error


def final_state(circuit: Circuit, seed: int = 0, qubits: Sequence[str] | None = None) -> Amplitudes:
    """`qubits` picks and orders the qubits by name, as in `q[2]`. The others are traced out."""
    translation, numbers = _expanded(circuit, qubits, limits.VECTOR_QUBITS)
    (end,) = ShotWalk(translation.script, seed).run(Branch(Vector(), 1))
    return end.state.on(numbers)


def unitary(circuit: Circuit, seed: int = 0, qubits: Sequence[str] | None = None) -> Amplitudes:
    """The other qubits start in |0>. A `prepare` before a block's first use is left out."""
    translation, numbers = _expanded(circuit, qubits, limits.GATE_QUBITS)
    size = 1 << len(numbers)
    paired = [*numbers, *range(translation.width, translation.width + len(numbers))]
    start = Vector.of(np.eye(size, dtype=complex) / size**0.5, paired)
    (end,) = ShotWalk(translation.script, seed).run(Branch(start, 1))
    matrix: Amplitudes = end.state.on(paired).reshape(size, size) * size**0.5
    return matrix


def imported_target(
    circuit: Circuit, name: str, is_state: bool, numbers: tuple[int, ...]
) -> Target:
    """What an imported OpenQASM file applies, or with `is_state` what it makes of |0...0>."""
    assert circuit.logical is not None
    problem = None
    if not circuit.logical.qubits:
        problem = "has no qubits"
    elif circuit.logical.measurements or "gate_reset" in circuit.subcircuits:
        problem = "measures or resets a qubit, so it is not a gate"
    elif circuit.logical.rotations:
        problem = "has a rotation that is no multiple of pi/4, which ftqpc only approximates"
    if problem:
        raise error(Code.CANNOT_VERIFY, f"this file {problem}", circuit.locate())
    if is_state:
        return Target(name, "state", (final_state(circuit).reshape(-1, 1),), numbers)
    return Target(name, "gate", (unitary(circuit),), numbers)


def _expanded(
    circuit: Circuit, names: Sequence[str] | None, most: int
) -> tuple[Translation, list[int]]:
    translation = Translation(circuit, keep_data=True)
    translation.add(circuit.body)
    count = sum(each.block_count * circuit.schemes[each.scheme].k for each in translation.data)
    if (count if names is None else len(names)) > most:
        message = f"the program has {count:,} qubits; the limit here is {most}"
        raise error(Code.CANNOT_SIMULATE, message, circuit.locate())
    found = {
        name: n for each in translation.data for name, n in translation.qubits_of(each).items()
    }
    numbers = [found.pop(name) for name in (list(found) if names is None else names)]
    for name, number in found.items():
        translation.discard(Discard(number, name, "released", START))
    return translation, numbers
