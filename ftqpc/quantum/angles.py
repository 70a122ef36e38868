"""Recognises the angles that Clifford and T gates make exactly."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

EIGHTH_TURN = math.pi / 4
TOLERANCE = 1e-9
# Small angles are often meant, as in a Fourier transform, so only rounding noise is zero.
ZERO_TOLERANCE = 1e-12
# From here on, a float no longer tells a multiple of pi/4 from its neighbours.
_LARGEST = 1e6
_DECIMALS = range(5, 9)
_GENERIC = -1
# Fewer statements than this are quicker one by one than as arrays.
SMALLEST_BATCH = 12

# A float; or an array, which holds the same angle for many statements.
Angle = Any


class Unbatchable(Exception):
    """These statements have to be evaluated one by one."""


def snapped(angle: Angle) -> Angle:
    """The multiple of pi/4 that a short decimal such as 0.785398 stands for, or the angle."""
    if isinstance(angle, np.ndarray):
        if not np.isfinite(angle).all():
            raise Unbatchable
        angle = angle.astype(float)
        near = np.abs(angle - np.rint(angle / EIGHTH_TURN) * EIGHTH_TURN) < 10.0 ** -_DECIMALS[0]
        angle[near] = list(map(snapped, angle[near].tolist()))
        return angle
    exact = round(angle / EIGHTH_TURN) * EIGHTH_TURN if abs(angle) < _LARGEST else 0
    if exact and abs(angle - exact) < 10.0 ** -_DECIMALS[0]:
        if any(round(angle, n) == angle and abs(angle - exact) < 10.0**-n for n in _DECIMALS):
            return exact
    return angle


def eighths(angle: float) -> int | None:
    """The angle in eighths of a turn, from 0 to 7, if it is a whole number of them."""
    if not abs(angle) < _LARGEST:
        return None
    count = round(angle / EIGHTH_TURN)
    is_whole = abs(angle - count * EIGHTH_TURN) <= (TOLERANCE if count else ZERO_TOLERANCE)
    return count % 8 if is_whole else None


def _eighths_of_each(angles: NDArray[np.float64]) -> NDArray[np.int8]:
    counts = np.rint(angles / EIGHTH_TURN)
    is_whole = np.abs(angles - counts * EIGHTH_TURN) <= np.where(counts, TOLERANCE, ZERO_TOLERANCE)
    return np.where(is_whole & (np.abs(angles) < _LARGEST), counts % 8, _GENERIC).astype(np.int8)


class Batch:
    """Follows the first of many statements through a decomposition.

    A decomposition branches on `eighths` alone, so the statements that agree with the first at
    every such question decompose as it does.
    """

    def __init__(self, size: int) -> None:
        self.agrees = np.ones(size, bool)

    def eighths(self, angles: NDArray[np.float64]) -> int | None:
        found = _eighths_of_each(angles)
        self.agrees &= found == found[0]
        return None if found[0] == _GENERIC else int(found[0])


def principal(angle: float) -> float:
    """The same angle in (-pi, pi]."""
    angle = math.remainder(angle, math.tau)
    return math.pi if abs(angle) > math.pi - TOLERANCE else angle


def multiplied(angle: Angle, times: int) -> Angle:
    """Exact for a multiple of pi/16, however large `times` is."""
    if abs(times) < 1000:
        return angle * times
    if isinstance(angle, np.ndarray):
        raise Unbatchable
    return angle * (times if eighths(4 * angle) is None else times % 32)
