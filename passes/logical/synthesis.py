"""Real Clifford+T sequences for Z rotations, by Qiskit's gridsynth."""

import math

from ftqpc.passes.logical.routines import Synthesiser
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error, missing_extra
from ftqpc.support.spans import Location

# An angle is a float, so a finer accuracy would be one that the angle itself lacks.
FINEST = 1e-15
COARSEST = 0.1


def synthesiser(accuracy: float, where: Location) -> Synthesiser:
    try:
        from qiskit.synthesis import gridsynth_rz
    except ImportError:
        raise missing_extra("qiskit", "synthesising rotations") from None
    if not FINEST <= accuracy <= COARSEST:
        message = f"synthesis needs an accuracy from {FINEST} to {COARSEST}, not {accuracy:g}"
        raise error(Code.BAD_OPTION, message, where)

    def synthesise(angle: float) -> list[str]:
        circuit = gridsynth_rz(math.remainder(angle, math.tau), accuracy)
        return [instruction.name for instruction in circuit.data]

    return synthesise
