"""Follows an attempt's operations, to the arithmetic that gives its accepted state."""

from collections.abc import Collection, Iterable, Sequence
from functools import lru_cache, reduce
from operator import xor
from typing import Any, NamedTuple

from attrs import frozen

from ftqpc.ir.condition import Condition, Formula, folded
from ftqpc.passes.dynamic.factories import operations as op
from ftqpc.passes.dynamic.factories.lifetimes import Lifetimes, in_order, wires_read, wires_written
from ftqpc.passes.dynamic.factories.operations import ONE
from ftqpc.passes.dynamic.factories.tape import Tape, Values
from ftqpc.passes.dynamic.factories.terms import Algebra, Terms
from ftqpc.quantum.pauli import LETTERS
from ftqpc.support.stack import deep

_X, _Y, _Z = LETTERS["X"], LETTERS["Y"], LETTERS["Z"]


@frozen(eq=False)
class Recording:
    """The accepted state, not normalised. In `keys`, slot i is output i."""

    keys: list[int]
    values: Values
    tape: Tape
    # Bounds the trace norm of the error that rounding leaves, in units of the last place.
    rounding: int


class _Part(NamedTuple):
    """Some wires that are independent of all others."""

    wires: frozenset[int]
    terms: Terms


@lru_cache(maxsize=16)
def record(
    operations: tuple[op.Operation, ...], outputs: tuple[int, ...], constants: int
) -> Recording:
    algebra, lifetimes = Algebra(Tape(constants)), Lifetimes(operations, outputs)
    evolution = _Evolution(algebra, lifetimes)
    evolution.run(operations)
    keys, values = algebra.settled(evolution.whole().terms)
    renumbered = keys & 0
    for place, wire in enumerate(outputs):
        renumbered |= (keys >> 2 * lifetimes.slot[wire] & 3) << 2 * place
    tape, wanted = algebra.tape.pruned(values)
    # No step stretches the trace norm, and an error of one unit in one term has trace norm 1.
    return Recording(renumbered.tolist(), wanted, tape, 32 * algebra.work)


class _Evolution:
    def __init__(self, algebra: Algebra, lifetimes: Lifetimes) -> None:
        self._algebra, self._lifetimes = algebra, lifetimes
        self._parts: list[_Part] = []
        self._time = -1

    def whole(self) -> _Part:
        parts, self._parts = self._parts, []
        return self._joined(parts)

    @deep
    def run(self, operations: Sequence[op.Operation]) -> None:
        for operation in operations:
            self._time += 1
            written = [wire for wire in wires_written(operation) if self._is_needed(wire)]
            if written:
                self._parts = [self._without(part, written) for part in self._parts]
            match operation:
                case op.Reset(wire) if written:
                    self._put(written, Terms.of({0: ONE, self._key([(wire, _Z)]): ONE}))
                case op.Deliver() if written:
                    self._put(written, self._delivered(operation, written))
                case op.Noise():
                    self._add_noise(operation)
                case op.Choose():
                    self._choose(operation)
                case op.Rotate() | op.Observe() | op.Reject() | op.Orient():
                    wires, terms = self._take(wires_read(operation))
                    self._put([*wires, *written], self._applied(operation, terms, written))

    def _applied(
        self,
        operation: op.Rotate | op.Observe | op.Reject | op.Orient,
        terms: Terms,
        written: list[int],
    ) -> Terms:
        algebra = self._algebra
        match operation:
            case op.Rotate():
                return algebra.rotated(
                    terms, self._key(operation.pauli.letters()), operation.eighths
                )
            case op.Observe() if written:
                outcome = self._key([(operation.outcome, _Z)])
                return algebra.observed(terms, self._key(operation.pauli.letters()), outcome)
            case op.Observe():
                return algebra.dephased(terms, self._key(operation.pauli.letters()))
            case op.Reject():
                return self._split(terms, operation.condition, with_true=False)[1]
            case op.Orient():
                return algebra.oriented(terms, self._lifetimes.slot[operation.wire], operation.axis)

    def _delivered(self, delivery: op.Deliver, needed: list[int]) -> Terms:
        values = {}
        for key, constant in delivery.terms:
            letters = [(wire, key >> 2 * place & 3) for place, wire in enumerate(delivery.wires)]
            if all(wire in needed for wire, letter in letters if letter):
                values[self._key([pair for pair in letters if pair[1]])] = constant
        return Terms.of(values)

    def _add_noise(self, noise: op.Noise) -> None:
        live = [w for part in self._parts for w in part.wires.intersection(noise.wires)]
        if live:
            wires, terms = self._take(live)
            mask = self._key([(wire, _X if noise.is_dephasing else _Y) for wire in live])
            self._parts.append(_Part(wires, terms.scaled(mask, noise.factor)))

    def _choose(self, choice: op.Choose) -> None:
        touched: set[int] = set()
        for inner in in_order([choice]):
            touched.update(inner.wires if isinstance(inner, op.Noise) else ())
            touched.update(wires_read(inner), wires_written(inner))
        wires, terms = self._take(touched)
        others, ends = self._parts, []
        starts = self._split(terms, choice.condition)
        for arm, start in zip((choice.then, choice.otherwise), starts, strict=True):
            self._parts = []
            self._put(wires, start)
            self.run(arm)
            ends.append(self.whole())
        first, second = map(self._trimmed, ends)
        self._parts = others
        self._put(first.wires | second.wires, self._algebra.mixed(first.terms, second.terms))

    @deep
    def _split(
        self, terms: Terms, condition: Condition, with_true: bool = True
    ) -> tuple[Terms, Terms]:
        """The parts in which a condition holds and fails. Without `with_true`, only the second."""
        names = _parity(condition)
        if names is not None:
            key = self._key([(int(name), _Z) for name in names])
            return self._algebra.split(terms, key) if key else (Terms.of({}), terms)
        assert isinstance(condition, Formula)
        true, false = self._split(terms, condition.terms[0])
        if condition.operator == "!":
            return false, true
        mixed = self._algebra.mixed
        for term in condition.terms[1:]:
            if condition.operator == "|":
                more, false = self._split(false, term)
                true = mixed(true, more) if with_true else true
            elif condition.operator == "&":
                true, more = self._split(true, term)
                false = mixed(false, more)
            else:
                both, first = self._split(true, term)
                second, neither = self._split(false, term)
                true, false = mixed(first, second), mixed(both, neither)
        return true, false

    def _take(self, wires: Collection[int]) -> _Part:
        """Removes the parts that hold any of the wires, and joins them."""
        taken = [part for part in self._parts if not part.wires.isdisjoint(wires)]
        self._parts = [part for part in self._parts if part.wires.isdisjoint(wires)]
        return self._joined(taken)

    def _joined(self, parts: list[_Part]) -> _Part:
        if len(parts) == 1:
            return parts[0]
        largest_first = sorted([part.terms for part in parts], key=lambda terms: -len(terms.keys))
        terms = reduce(self._algebra.joined, largest_first or [Terms.of({0: ONE})])
        return _Part(frozenset([wire for part in parts for wire in part.wires]), terms)

    def _put(self, wires: Iterable[int], terms: Terms) -> None:
        part = self._trimmed(_Part(frozenset(wires), terms))
        if not part.wires:
            # A part without wires is a mere probability. One of those is enough.
            part = self._joined([part, *[each for each in self._parts if not each.wires]])
            self._parts = [each for each in self._parts if each.wires]
        self._parts.append(part)

    def _trimmed(self, part: _Part) -> _Part:
        return self._without(part, [wire for wire in part.wires if not self._is_needed(wire)])

    def _without(self, part: _Part, wires: Collection[int]) -> _Part:
        dropped = part.wires.intersection(wires)
        if not dropped:
            return part
        mask = self._key([(wire, _Y) for wire in dropped])
        return _Part(part.wires - dropped, part.terms.without(mask))

    def _is_needed(self, wire: int) -> bool:
        return self._lifetimes.is_needed(wire, self._time)

    def _key(self, pauli: Iterable[tuple[int, int]]) -> int:
        return sum([letter << 2 * self._lifetimes.slot[wire] for wire, letter in pauli])


def _parity(condition: Condition) -> Any:
    """The outcomes whose parity a condition is, or None."""

    def combined(operator: str, terms: list[Any]) -> Any:
        return reduce(xor, terms) if operator == "^" and None not in terms else None

    return folded(condition, lambda name: {name}, combined)
