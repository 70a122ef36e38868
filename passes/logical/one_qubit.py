"""One-qubit gates, with any controls, as Clifford gates, T gates, Toffolis and Z rotations."""

from collections.abc import Callable
from math import pi

from ftqpc.quantum.angles import Angle

Qubits = tuple[int, ...]

_PHASES = ("", "t", "s", "s t", "z", "z t", "sdg", "tdg")
# The gates that take an axis to Z, and back.
_TO_Z = {
    "z": ("", ""),
    "x": ("h", "h"),
    "y": ("sdg h", "h s"),
    "h": ("sdg h tdg h s", "sdg h t h s"),
}
_TO_X = {"x": ("", ""), "z": ("h", "h"), "y": ("sdg", "s"), "h": ("s h t", "tdg h sdg")}
_HALF_TURN = 4


class OneQubitGate:
    """Collects (name, qubits, angle) in `gates`. Only `rz` has an angle.

    The controls come first among `width` qubits, and `scratch` fresh ones follow them all.
    """

    def __init__(self, width: int, eighths: Callable[[Angle], int | None]) -> None:
        self.gates: list[tuple[str, Qubits, Angle]] = []
        self.scratch = 0
        self._width, self._eighths = width, eighths

    def _each(self, names: str, *qubits: int) -> None:
        self.gates += [(name, qubits, None) for name in names.split()]

    def _phase(self, angle: Angle, qubit: int) -> None:
        count = self._eighths(angle)
        if count is None:
            self.gates.append(("rz", (qubit,), angle))
        else:
            self._each(_PHASES[count], qubit)

    def _conjunction(self, controls: Qubits) -> tuple[int, list[tuple[str, Qubits, Angle]]]:
        """Compute the AND of some controls. Returns its qubit, and the gates that undo it."""
        start, result = len(self.gates), controls[0]
        for index, control in enumerate(controls[1:]):
            self._each("ccx", result, control, self._width + index)
            result = self._width + index
        self.scratch = len(controls) - 1
        return result, self.gates[start:][::-1]

    def global_phase(self, phase: Angle) -> None:
        if self._width:
            self.turn("z", phase, 0.0)

    def half_turn(self, axis: str) -> None:
        """X, Y, Z or H itself."""
        *controls, target = range(self._width)
        if not controls or (len(controls) == 1 and axis == "z"):
            self._each("c" * len(controls) + axis, *controls, target)
            return
        before, after = _TO_X[axis]
        self._each(before, target)
        if len(controls) == 1:
            self._each("cx", *controls, target)
        else:
            others, undo = self._conjunction(tuple(controls[:-1]))
            self._each("ccx", others, controls[-1], target)
            self.gates += undo
        self._each(after, target)

    def turn(self, axis: str, angle: Angle, phase: Angle) -> None:
        *controls, target = range(self._width)
        before, after = _TO_Z[axis]
        count = self._eighths(angle)
        if count == _HALF_TURN and len(controls) != 1:
            if not controls or self._eighths(phase) == 0:
                self.half_turn(axis)
                return
        if count == 0 and len(controls) > 1 and self._eighths(phase) == 0:
            # The identity needs no Toffolis to gather its controls.
            return
        if not controls:
            if count != 0:
                self._each(before, target)
                self._phase(angle, target)
                self._each(after, target)
            return
        self._each(before, target)
        if len(controls) > 1 and self._eighths(phase) == 0:
            everything, undo = self._conjunction((*controls, target))
            self._phase(angle, everything)
        else:
            control, undo = self._conjunction(tuple(controls))
            self._phase(angle / 2 + phase, control)
            self._phase(angle / 2, target)
            self._each("cx", control, target)
            self._phase(-angle / 2, target)
            self._each("cx", control, target)
        self.gates += undo
        self._each(after, target)

    def euler(self, theta: Angle, phi: Angle, lam: Angle, phase: Angle) -> None:
        *controls, target = range(self._width)
        if not controls:
            self._plain_euler(theta, phi, lam, target)
            return
        control, undo = self._conjunction(tuple(controls))
        self._phase(phase + (lam + phi) / 2, control)
        self._phase((lam - phi) / 2, target)
        self._each("cx", control, target)
        self._plain_euler(-theta / 2, 0.0, -(phi + lam) / 2, target)
        self._each("cx", control, target)
        self._plain_euler(theta / 2, phi, 0.0, target)
        self.gates += undo

    def _plain_euler(self, theta: Angle, phi: Angle, lam: Angle, qubit: int) -> None:
        count = self._eighths(theta)
        if count == 0:
            # At the poles, only the sum or the difference of the other two angles has a meaning.
            self._phase(phi + lam, qubit)
        elif count == _HALF_TURN:
            self._phase(lam - phi + pi, qubit)
            self._each("x", qubit)
        elif count in (2, 6):
            self._phase(lam + pi if count == 2 else lam, qubit)
            self._each("h", qubit)
            self._phase(phi if count == 2 else phi + pi, qubit)
        else:
            self._phase(lam - pi / 2, qubit)
            self._each("h", qubit)
            self._phase(theta, qubit)
            self._each("h", qubit)
            self._phase(phi + pi / 2, qubit)
