"""Finds the parities of logical outcomes that do not depend on chance.

One noiseless run gives reference outcomes. Every other run differs from it by a Pauli frame,
which gains a random factor of P whenever P becomes a stabiliser. Here those coin flips stay
symbolic: a `form` is a bit mask of the coins whose XOR flips something. A parity is
deterministic exactly when the forms of its outcomes cancel.
"""

from collections.abc import Iterable

import stim

from ftqpc.backends.stim import plan
from ftqpc.backends.stim.plan import Parity, Product
from ftqpc.quantum.gates import GATES
from ftqpc.quantum.pauli import Frames, bits_of


def xor_of(masks: Iterable[int]) -> int:
    total = 0
    for mask in masks:
        total ^= mask
    return total


class Span:
    """Vectors over GF(2). Each has a tag, and tags add up as their vectors do."""

    def __init__(self) -> None:
        self._rows: dict[int, tuple[int, int]] = {}

    def reduce(self, vector: int, tag: int = 0) -> tuple[int, int]:
        while row := self._rows.get(vector.bit_length()):
            vector, tag = vector ^ row[0], tag ^ row[1]
        return vector, tag

    def add(self, vector: int, tag: int = 0) -> int | None:
        """Returns None for a new vector, and otherwise the tag of the sum that cancels."""
        vector, tag = self.reduce(vector, tag)
        if not vector:
            return tag
        self._rows[vector.bit_length()] = (vector, tag)
        return None


class Tracker:
    def __init__(self) -> None:
        self._reference = stim.TableauSimulator(seed=0)
        self._frames = Frames()
        self._coins = 0
        self._assumed = Span()
        self._values: list[bool] = []
        self.forms: list[int] = []

    def run(self, action: plan.Action) -> None:
        match action:
            case plan.Open(block) | plan.Reset(block):
                self._reset(block.wires)
            case plan.Apply(gate, qubits):
                self._gate(gate, *[qubit.wire for qubit in qubits])
            case plan.Feedback(pauli, qubit, outcomes):
                form, value = self._parity(Parity(outcomes))
                self._frames.multiply(pauli, qubit.wire, form)
                if value:
                    self._gate(pauli, qubit.wire)
            case plan.Measure(_, product) | plan.Probe(_, product):
                self._measure(product)
            case plan.Entangle(block, reference):
                self._reset(block.wires + reference.wires)
                for wire, partner in zip(block.wires, reference.wires, strict=True):
                    self._gate("H", partner)
                    self._gate("CX", partner, wire)

    def form_of(self, product: Product) -> int:
        """The coins that would flip a measurement of `product` now."""
        return self._frames.flipping((pauli, qubit.wire) for pauli, qubit in product)

    def value_of(self, parity: Parity) -> bool | None:
        """The parity's value on this branch, or None if both are equally likely."""
        left, value = self._assumed.reduce(*self._parity(parity))
        return None if left else bool(value)

    def assume(self, parity: Parity, value: bool) -> None:
        form, reference = self._parity(parity)
        self._assumed.add(form, reference ^ value)

    def checks(self) -> tuple[Parity, ...]:
        """A basis: each outcome that earlier random ones determine, with those."""
        span, found = Span(), []
        for index, form in enumerate(self.forms):
            if cancelling := span.add(form, 1 << index):
                outcomes = frozenset(bits_of(cancelling))
                found.append(Parity(outcomes, self._parity(Parity(outcomes))[1]))
        return tuple(found)

    def _parity(self, parity: Parity) -> tuple[int, bool]:
        value = xor_of(self._values[outcome] for outcome in parity.outcomes) ^ parity.constant
        return xor_of(self.forms[outcome] for outcome in parity.outcomes), bool(value)

    def _coin(self) -> int:
        self._coins += 1
        return 1 << (self._coins - 1)

    def _reset(self, wires: tuple[int, ...]) -> None:
        self._reference.reset(*wires)
        for wire in wires:
            self._frames.reset(wire, self._coin())

    def _gate(self, gate: str, *wires: int) -> None:
        getattr(self._reference, GATES[gate].stim.lower())(*wires)
        self._frames.conjugate(gate, wires)

    def _measure(self, product: Product) -> None:
        observable = stim.PauliString(1 + max((qubit.wire for _, qubit in product), default=0))
        for pauli, qubit in product:
            observable[qubit.wire] = pauli
        self._values.append(bool(product) and self._reference.measure_observable(observable))
        self.forms.append(self.form_of(product))
        coin = self._coin()
        for pauli, qubit in product:
            self._frames.multiply(pauli, qubit.wire, coin)
