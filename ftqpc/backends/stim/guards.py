"""Conditions as parities, and the choice of one branch where they are not enough."""

from collections.abc import Mapping

from ftqpc.backends.stim.parities import Tracker
from ftqpc.backends.stim.plan import Fork, Parity
from ftqpc.ir.condition import Condition, folded, outcomes_in
from ftqpc.ir.dynamic import Position


def as_parity(condition: Condition, terms: Mapping[str, Parity]) -> Parity | None:
    """None if `&` or `|` joins two terms that are not constants."""
    return folded(condition, terms.__getitem__, _combined)


def _combined(operator: str, parts: list[Parity | None]) -> Parity | None:
    if operator in "&|":
        settling = Parity(frozenset(), operator == "|")
        if settling in parts:
            return settling
        neutral = negated(settling)
        open_parts = {part for part in parts if part != neutral} or {neutral}
        return open_parts.pop() if len(open_parts) == 1 else None
    total = Parity(frozenset(), operator == "!")
    for part in parts:
        if part is None:
            return None
        total = Parity(total.outcomes ^ part.outcomes, total.constant ^ part.constant)
    return total


def negated(parity: Parity) -> Parity:
    return Parity(parity.outcomes, not parity.constant)


class Chooser:
    """Follows the digits of `branch` at random guards, and takes 0 once they run out."""

    def __init__(self, tracker: Tracker, branch: str) -> None:
        self._tracker, self._branch = tracker, branch
        self.forks: list[Fork] = []

    def parity(self, condition: Condition, bits: Mapping[str, int], position: Position) -> Parity:
        """The condition as a parity, after fixing as many of its outcomes as that takes."""
        terms = {name: Parity(frozenset([bits[name]])) for name in outcomes_in(condition)}
        names = iter(list(terms))
        while (parity := as_parity(condition, terms)) is None:
            name = next(names)
            terms[name] = Parity(frozenset(), self.decide(terms[name], position))
        return parity

    def decide(self, parity: Parity, position: Position) -> bool:
        value = self._tracker.value_of(parity)
        if value is None:
            value = self._branch[len(self.forks) : len(self.forks) + 1] == "1"
            self._tracker.assume(parity, value)
            self.forks.append(Fork(parity.outcomes, "01"[value], position))
        return value
