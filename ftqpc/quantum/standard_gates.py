"""The gates of OpenQASM and of Qiskit, in terms of turns about one axis."""

import re
from collections.abc import Callable, Sequence
from functools import cache
from math import pi
from typing import NamedTuple

from attrs import frozen

from ftqpc.quantum.angles import Angle


@frozen(eq=False)
class Gate:
    name: str
    angle_count: int
    arity: int


@frozen(eq=False)
class Turn(Gate):
    """Multiplies the -1 eigenspace of `axis` by exp(i angle), and everything by exp(i phase).

    With no qubit, it is the phase alone.
    """

    axis: str
    angle_and_phase: Callable[..., tuple[Angle, Angle]]


@frozen(eq=False)
class Euler(Gate):
    """exp(i phase) [[cos t, -exp(i l) sin t], [exp(i f) sin t, exp(i (f + l)) cos t]].

    `angles` gives 2t, f, l and the phase.
    """

    angles: Callable[..., tuple[Angle, Angle, Angle, Angle]]


class Part(NamedTuple):
    """A gate inside another. Its controls are its first qubits."""

    gate: Gate
    qubits: tuple[int, ...]
    angles: tuple[Angle, ...] = ()
    controls: tuple[bool, ...] = ()


@frozen(eq=False)
class Composite(Gate):
    parts: Callable[..., Sequence[Part]]
    # The part around which the others cancel, so that modifiers apply to it alone.
    core: int | None = None


@frozen(eq=False)
class Opaque(Gate):
    """Only its name is known."""


GATES: dict[str, Gate] = {}


def _on(name: str, *qubits: int, by: Sequence[Angle] = ()) -> Part:
    return Part(GATES[name], qubits, tuple(by))


def _fixed(name: str, axis: str, angle: float) -> Gate:
    return Turn(name, 0, 1, axis, lambda: (angle, 0.0))


def _controlled(name: str, base: Gate, controls: int = 1) -> Gate:
    qubits, pattern = tuple(range(controls + base.arity)), (True,) * controls
    return Composite(
        name, base.angle_count, len(qubits), lambda *by: [Part(base, qubits, by, pattern)], 0
    )


def parts_of(script: str) -> list[Part]:
    """From a text such as "h 1, cx 0 1"."""
    return [_on(name, *map(int, qubits)) for name, *qubits in map(str.split, script.split(","))]


def _sequence(name: str, arity: int, script: str, core: int | None = None) -> Gate:
    return Composite(name, 0, arity, lambda: parts_of(script), core)


def _two_qubit_turn(name: str, before: str, after: str) -> Gate:
    def parts(angle: Angle) -> list[Part]:
        return [*parts_of(before), _on("rz", 1, by=[angle]), *parts_of(after)]

    return Composite(name, 1, 2, parts, before.count(",") + 1)


def _add(*gates: Gate) -> None:
    GATES.update({gate.name: gate for gate in gates})


_add(*[_fixed(axis, axis, pi) for axis in "xyzh"])
_add(*[Turn(f"r{axis}", 1, 1, axis, lambda angle: (angle, -angle / 2)) for axis in "xyz"])
_add(*[Turn(name, 1, 1, "z", lambda angle: (angle, 0.0)) for name in ("p", "phase", "u1")])
_add(
    Turn("gphase", 1, 0, "z", lambda phase: (0.0, phase)),
    Turn("u0", 1, 1, "z", lambda _: (0.0, 0.0)),
    _fixed("id", "z", 0.0),
    _fixed("s", "z", pi / 2),
    _fixed("sdg", "z", -pi / 2),
    _fixed("t", "z", pi / 4),
    _fixed("tdg", "z", -pi / 4),
    _fixed("sx", "x", pi / 2),
    _fixed("sxdg", "x", -pi / 2),
    # The phases of U, u2 and u3 are those of the version 3 specification. Only `ctrl` shows them.
    Euler("U", 3, 1, lambda theta, phi, lam: (theta, phi, lam, theta / 2)),
    Euler("u3", 3, 1, lambda theta, phi, lam: (theta, phi, lam, -(phi + lam) / 2)),
    Euler("u2", 2, 1, lambda phi, lam: (pi / 2, phi, lam, -(phi + lam) / 2)),
    Euler("u", 3, 1, lambda theta, phi, lam: (theta, phi, lam, 0.0)),
    Euler("r", 2, 1, lambda theta, phi: (theta, phi - pi / 2, pi / 2 - phi, 0.0)),
    _sequence("swap", 2, "cx 1 0, cx 0 1, cx 1 0", core=1),
    _sequence("iswap", 2, "s 0, s 1, h 0, cx 0 1, cx 1 0, h 1"),
    _sequence("dcx", 2, "cx 0 1, cx 1 0"),
    _sequence("rccx", 3, "h 2, t 2, cx 1 2, tdg 2, cx 0 2, t 2, cx 1 2, tdg 2, h 2"),
    _sequence(
        "rc3x",
        4,
        "h 3, t 3, cx 2 3, tdg 3, h 3, cx 0 3, t 3, cx 1 3, tdg 3, cx 0 3, t 3, cx 1 3, tdg 3,"
        "h 3, t 3, cx 2 3, tdg 3, h 3",
    ),
    Composite(
        "ecr", 0, 2, lambda: [*parts_of("s 0, sx 1, cx 0 1, x 0"), _on("gphase", by=[-pi / 4])]
    ),
    _two_qubit_turn("rzz", "cx 0 1", "cx 0 1"),
    _two_qubit_turn("rzx", "h 1, cx 0 1", "cx 0 1, h 1"),
    _two_qubit_turn("rxx", "h 0, h 1, cx 0 1", "cx 0 1, h 0, h 1"),
    _two_qubit_turn("ryy", "sdg 0, sdg 1, h 0, h 1, cx 0 1", "cx 0 1, h 0, h 1, s 0, s 1"),
)
_CONTROLLED = ("x", "y", "z", "h", "s", "sdg", "sx", "p", "phase", "u1", "rx", "ry", "rz", "swap")
_add(*[_controlled(f"c{name}", GATES[name]) for name in _CONTROLLED])
EULER_WITH_PHASE = Euler("u", 4, 1, lambda *angles: angles)
_add(
    _controlled("CX", GATES["x"]),
    _controlled("cu3", GATES["u"]),
    _controlled("cu", EULER_WITH_PHASE),
    _controlled("ccx", GATES["x"], 2),
    _controlled("ccz", GATES["z"], 2),
    _controlled("c3sqrtx", GATES["sx"], 3),
)
GATES["rcccx"], GATES["c3sx"] = GATES["rc3x"], GATES["c3sqrtx"]


def standard_gate(name: str, operand_count: int) -> Gate | None:
    """`mcx` takes any number of controls, and `c5x` takes five."""
    if name in GATES:
        return GATES[name]
    if name in ("mcx", "mcx_gray"):
        return _multi_controlled_x(max(1, operand_count - 1))
    found = re.fullmatch(r"c([1-9][0-9]{0,3})x", name)
    return _multi_controlled_x(int(found[1])) if found else None


@cache
def _multi_controlled_x(controls: int) -> Gate:
    return _controlled(f"c{controls}x", GATES["x"], controls)
