"""Fractional powers of one-qubit gates, through their matrices."""

import cmath
import math
from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray

from ftqpc.ir.logical import Apply, Steps
from ftqpc.quantum.angles import principal
from ftqpc.quantum.gates import GATES
from ftqpc.quantum.standard_gates import Euler, Gate, Opaque, Turn
from ftqpc.support.stack import deep

Matrix = NDArray[np.complex128]
_NOISE = 1e-13


@deep
def matrix_of(op: Apply, parts: Callable[[Gate, Sequence[float]], Steps]) -> Matrix | None:
    """Without its controls. None if the gate uses an opaque one."""
    gate, angles, _, powers = op
    matrix: Matrix = np.eye(2, dtype=complex)
    if isinstance(gate, Turn):
        angle, phase = gate.angle_and_phase(*angles)
        matrix += (cmath.exp(1j * angle) - 1) * (matrix - GATES[gate.axis.upper()].matrix) / 2
        matrix *= cmath.exp(1j * phase)
    elif isinstance(gate, Euler):
        theta, phi, lam, phase = gate.angles(*angles)
        cos, sin = math.cos(theta / 2), math.sin(theta / 2)
        phases = np.exp(1j * (phase + np.array([[0, lam], [phi, phi + lam]])))
        matrix = phases * np.array([[cos, -sin], [sin, cos]])
    elif isinstance(gate, Opaque):
        return None
    else:
        for part in [step.op for step in parts(gate, angles) if isinstance(step.op, Apply)]:
            factor = matrix_of(part, parts)
            if factor is None:
                return None
            if part.controls:
                # On one qubit, only a phase can be controlled.
                factor = np.diag([1, factor[0, 0]] if part.controls[0] else [factor[0, 0], 1])
            matrix = factor @ matrix
    for power in powers:
        values, vectors = np.linalg.eig(matrix)
        if abs(values[0] - values[1]) < _NOISE:
            vectors = np.eye(2)
        raised = [cmath.exp(1j * power * principal(cmath.phase(value))) for value in values]
        matrix = vectors @ np.diag(raised) @ np.linalg.inv(vectors)
    return matrix


def euler_angles(matrix: Matrix) -> tuple[float, float, float, float]:
    """The angles and the phase of an `Euler` gate."""
    (first, second), (third, fourth) = matrix.tolist()
    if abs(third) < _NOISE:
        return 0.0, 0.0, cmath.phase(fourth / first), cmath.phase(first)
    phase = cmath.phase(first if abs(first) > _NOISE else third)
    theta = 2 * math.atan2(abs(third), abs(first))
    return theta, cmath.phase(third) - phase, cmath.phase(-second) - phase, phase
