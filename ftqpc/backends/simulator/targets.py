"""The gates, states and measurements that a def can be checked against, by name."""

import itertools
import re
from typing import Literal

import numpy as np
from attrs import field, frozen

from ftqpc.backends.simulator.vector import Amplitudes
from ftqpc.quantum.gates import GATES, PAULIS, PHASES
from ftqpc.quantum.schemes import is_pauli_word
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, counted, did_you_mean, error, listing
from ftqpc.support.spans import Location

Kind = Literal["gate", "state", "measurement", "reset"]


@frozen
class Target:
    """Each branch must apply one of `operators`, up to a factor. A state is one column."""

    name: str
    kind: Kind
    # A measurement has the projector of result 0, then that of result 1.
    operators: tuple[Amplitudes, ...] = field(eq=False)
    # The n of each qubit, for a file that has only hardware qubits `$n`.
    numbers: tuple[int, ...] = ()

    @property
    def qubits(self) -> int:
        return len(self.operators[0]).bit_length() - 1

    def widened(self, qubits: int) -> "Target":
        """With `$n` as qubit n of `qubits` and the others idle, if the numbers fit."""
        if not self.numbers or self.numbers[-1] >= qubits:
            return self
        _check_size(qubits, self.kind)
        idle = [at for at in range(qubits) if at not in self.numbers]
        filler = _STATES["zero"] if self.kind == "state" else MATRICES["I"]
        whole = product([self.operators[0], *[filler] * len(idle)])
        axes = list(np.argsort([*self.numbers, *idle]))
        if self.kind != "state":
            axes += [qubits + axis for axis in axes]
        operator = whole.reshape((2,) * len(axes)).transpose(axes).reshape(whole.shape)
        return Target(self.name, self.kind, (operator,))


def _column(*amplitudes: complex) -> Amplitudes:
    column = np.array(amplitudes, complex).reshape(-1, 1)
    column /= np.linalg.norm(column)
    return column


def product(factors: list[Amplitudes]) -> Amplitudes:
    result = np.ones((1, 1), np.complex128)
    for factor in factors:
        result = np.kron(result, factor).astype(np.complex128, copy=False)
    return result


MATRICES = {name: gate.matrix for name, gate in GATES.items()}
_SYNONYMS = {alias: name for name, gate in GATES.items() for alias in gate.aliases}
_GATE_NAMES = {name.lower(): name for name in GATES} | _SYNONYMS
_STATES = {
    name: state
    for names, state in [
        (("zero", "0"), _column(1, 0)),
        (("one", "1"), _column(0, 1)),
        (("plus", "+"), _column(1, 1)),
        (("minus", "-"), _column(1, -1)),
        (("plus-i", "+i"), _column(1, 1j)),
        (("minus-i", "-i"), _column(1, -1j)),
        (("magic",), _column(1, PHASES["T"])),
        (("bell",), _column(1, 0, 0, 1)),
    ]
    for name in names
}
# The gates G for which a state called G is G|+...+>.
PHASE_GATES = [name for name in PHASES if name not in PAULIS]
_ANGLES = {"s": np.pi / 4, "sdg": -np.pi / 4, "t": np.pi / 8, "tdg": -np.pi / 8}


def target_named(text: str, qubits: int, is_state: bool = False) -> Target:
    """Names joined by commas are a tensor product, and a state is repeated to fill `qubits`.

    With `is_state`, `T` means the state T|+>. The result may have another size than `qubits`.
    """
    texts = [piece.strip() for piece in text.split(",")]
    # Alone, `I`, `reset` and `ghz` cover every qubit. In a product they start as one.
    pieces = [_piece(piece, qubits if len(texts) == 1 else 1, is_state) for piece in texts]
    if len(pieces) == 1 and pieces[0].kind != "state":
        return pieces[0]
    kinds = [piece.kind for piece in pieces if piece.kind != "gate"]
    if kinds not in ([], ["measurement"], ["state"] * len(pieces)):
        message = f"`{text}` must be a product of states, or of gates and at most one measurement"
        raise _refusal(message)
    kind = kinds[0] if kinds else "gate"
    if ghz := [at for at, piece in enumerate(pieces) if piece.name == "|GHZ>"]:
        if len(ghz) > 1:
            raise _refusal(f"`{text}` does not say how many qubits each `ghz` has")
        rest = qubits - sum([piece.qubits for piece in pieces]) + pieces[ghz[0]].qubits
        pieces[ghz[0]] = _piece("ghz", rest, True)
    size, name = sum([piece.qubits for piece in pieces]), ",".join([p.name for p in pieces])
    copies = qubits // size if kind == "state" and qubits > size and qubits % size == 0 else 1
    _check_size(size * copies, kind)
    choices = itertools.product(*[piece.operators for piece in pieces])
    operators = tuple([product(list(factors) * copies) for factors in choices])
    return Target(name if copies == 1 else f"{copies} x {name}", kind, operators)


def _piece(text: str, qubits: int, is_state: bool) -> Target:
    key = text.lower()
    if spelled := re.fullmatch(r"\|(.+)>|(.+?)(?:[-_ ]?state|\|\++>)", key):
        key, is_state = spelled[1] or spelled[2], True
    if state := _state(key.replace("_", "-"), qubits, is_state):
        return state
    if is_state:
        known = [*filter(lambda name: name[0].isalpha(), _STATES), "ghz", *PHASE_GATES]
        raise _refusal(f"`{text}` is not a known state", f"the states are {listing(known)}")
    if key == "reset":
        _check_size(qubits, "gate")
        return Target("reset", "reset", (product([_STATES["zero"]] * qubits),))
    if _GATE_NAMES.get(key) == "I":
        _check_size(qubits, "gate")
        return Target("I", "gate", (_pauli("I" * qubits),))
    if key in _GATE_NAMES:
        return Target(_GATE_NAMES[key], "gate", (MATRICES[_GATE_NAMES[key]],))
    if is_pauli_word(key.upper()):
        return Target(key.upper(), "gate", (_pauli(key.upper()),))
    if measured := re.fullmatch(r"m(?:easure)?(?:\(([ixyz]+)\)|([ixyz]*))", key):
        word = (measured[1] or measured[2] or "z").upper()
        halves = [_pauli("I" * len(word)) + sign * _pauli(word) for sign in (1, -1)]
        return Target(f"M({word})", "measurement", tuple([h for h in halves if h.any()]))
    if rotation := re.fullmatch(r"(s|sdg|t|tdg)\(([ixyz]+)\)", key):
        angle, word = _ANGLES[rotation[1]], rotation[2].upper()
        matrix = np.cos(angle) * _pauli("I" * len(word)) - 1j * np.sin(angle) * _pauli(word)
        return Target(f"{_GATE_NAMES[rotation[1]]}({word})", "gate", (matrix,))
    hint = did_you_mean(text, [*GATES, *_SYNONYMS, *_STATES, "ghz", "reset", "T-state"]) or (
        f"use {listing(GATES, 30)}, a rotation such as T(ZZ), a measurement such as M(Z), reset, "
        "a state such as plus or T-state, or a .qasm file"
    )
    raise _refusal(f"`{text}` is not a known gate or state", hint)


def _state(key: str, qubits: int, is_state: bool) -> Target | None:
    if key in _STATES:
        return Target(f"|{key}>", "state", (_STATES[key],))
    if key == "ghz":
        _check_size(qubits, "state")
        ends = [product([_STATES[bit]] * max(qubits, 1)) for bit in "01"]
        return Target("|GHZ>", "state", ((ends[0] + ends[1]) / 2**0.5,))
    if is_state and (name := _GATE_NAMES.get(key, "")) in PHASE_GATES:
        return Target(f"|{name}>", "state", (_column(*np.diag(MATRICES[name])),))
    return None


def _pauli(word: str) -> Amplitudes:
    _check_size(len(word), "gate")
    return product([MATRICES[letter] for letter in word])


def _check_size(qubits: int, kind: Kind) -> None:
    most = limits.VECTOR_QUBITS if kind == "state" else limits.GATE_QUBITS
    if qubits > most:
        raise _refusal(f"cannot check a {kind} of {counted(qubits, 'qubit')}; the limit is {most}")


def _refusal(message: str, hint: str | None = None) -> FtqpcError:
    return error(Code.CANNOT_VERIFY, message, Location("ftqpc"), help=hint)
