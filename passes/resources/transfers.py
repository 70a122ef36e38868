"""Summaries of how a subcircuit, a loop or a conditional carries errors between blocks.

Each works three ways. Forwards it maps the weights behind `scalar_error`. Backwards it maps
the masks of reported blocks that each block can reach, and tallies each fault under its
mask, for `error`. Its adjoint finds the coefficients of an enclosing summary.
"""

import math
from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import NamedTuple, Protocol

from ftqpc.passes.resources import affine
from ftqpc.passes.resources.affine import Affine, Budget, Column, Columns, OverBudget
from ftqpc.passes.resources.masks import Mask, Tally, Union, run_lengths, singletons
from ftqpc.support import limits
from ftqpc.support.runtime import report_progress
from ftqpc.support.stack import deep

# Up to this many variables, a summary is always held in full.
NARROW = 8
_SATURATING_PASSES = 128
_MOST_PATTERNS = 64

Runs = list[tuple[Mask, int]]
# Called with the name of a figure that is too costly to follow, and is bounded instead.
GiveUp = Callable[[str], None]


class Step(Protocol):
    def forward(self, weights: list[float]) -> None: ...
    def backward(self, masks: list[Mask], tally: Tally) -> None: ...
    def adjoint(self, columns: dict[int, Column], budget: Budget) -> None: ...


class Reach(NamedTuple):
    """The outputs that each input reaches, and the weight of faults by the outputs they reach."""

    inputs: Runs
    faults: Tally

    def through(self, outputs: Runs) -> "Reach":
        """The same, in terms of the masks that the outputs have."""
        union, faults = Union(outputs), defaultdict[Mask, float](float)
        for subset, weight in self.faults.items():
            faults[union(subset)] += weight
        inputs: Runs = []
        for subset, length in self.inputs:
            mask = union(subset)
            length += inputs.pop()[1] if inputs and inputs[-1][0] == mask else 0
            inputs.append((mask, length))
        return Reach(inputs, faults)

    def after(self, earlier: "Reach", times: int = 1) -> "Reach":
        """Both in sequence. `earlier` must already be in terms of this one's outputs."""
        faults = dict(self.faults)
        for subset, weight in earlier.faults.items():
            faults[subset] = faults.get(subset, 0.0) + times * weight
        return Reach(earlier.inputs, faults)


class Transfer(ABC):
    """Its inputs and outputs are the same `width` variables."""

    def __init__(self, width: int, resets: bool) -> None:
        self.width = width
        # Whether any variable can lose the faults that it came with.
        self.resets = resets
        self._affine: Affine | None = None
        self._reach: Reach | None = None
        self._patterns: dict[tuple[tuple[int, int], ...], Reach] = {}

    @abstractmethod
    def _find_affine(self, budget: Budget) -> Affine: ...

    @abstractmethod
    def _find_reach(self) -> Reach: ...

    @abstractmethod
    def forward(self, inputs: list[float]) -> list[float]: ...

    def affine(self, budget: Budget | None = None) -> Affine:
        if self._affine is None:
            self._affine = self._find_affine(budget or Budget(1 << 62))
        return self._affine

    def _assume_certain(self, give_up: GiveUp) -> list[float]:
        give_up("scalar_error")
        self._affine = Affine([math.inf] * self.width, {})
        return self._affine.constants.copy()

    def reach(self) -> Reach:
        if self._reach is None:
            self._reach = self._find_reach()
        return self._reach

    def backward(self, outputs: Runs) -> Reach:
        """Outputs with equal masks act as one, and calls soon repeat the same few patterns."""
        classes = {mask: number for number, mask in enumerate(dict(outputs))}
        if len(classes) == self.width:
            return self.reach().through(outputs)
        pattern = tuple([(classes[mask], length) for mask, length in outputs])
        if pattern not in self._patterns:
            if len(self._patterns) > _MOST_PATTERNS:
                self._patterns.clear()
            units = singletons(len(classes))
            self._patterns[pattern] = self.reach().through(
                [(units[n], size) for n, size in pattern]
            )
        return self._patterns[pattern].through([(mask, 1) for mask in classes])


class Plan(Transfer):
    """Steps on `size` variables, of which the first `width` are the inputs and outputs."""

    def __init__(self, steps: Sequence[Step], width: int, size: int, resets: bool) -> None:
        super().__init__(width, resets)
        self.steps, self.size = steps, size
        self.work = len(steps) + size
        self._constants: list[float] | None = None
        self._uses, self._was_replayed = 0, False

    @deep
    def replay(self, inputs: list[float], stage: str | None = None) -> list[float]:
        """Returns the weights of all variables."""
        weights = inputs + [0.0] * (self.size - len(inputs))
        for count, step in enumerate(self.steps):
            step.forward(weights)
            if stage and count % 1024 == 0:
                report_progress(stage, count, 2 * len(self.steps))
        return weights

    @deep
    def replay_backward(
        self, masks: list[Mask], tally: Tally, stage: str | None = None
    ) -> list[Mask]:
        masks = masks + [0] * (self.size - len(masks))
        for count, step in enumerate(reversed(self.steps)):
            step.backward(masks, tally)
            if stage and count % 1024 == 0:
                report_progress(stage, len(self.steps) + count, 2 * len(self.steps))
        return masks[: self.width]

    def forward(self, inputs: list[float]) -> list[float]:
        """Applies the steps, until they have cost about as much as finding the map would."""
        self._uses += 1
        if self._affine is None and self._uses > 1 and self._uses.bit_count() == 1:
            with suppress(OverBudget):
                self.affine(Budget(8 * self._uses * self.work))
        return self._affine(inputs) if self._affine else self.replay(inputs)[: self.width]

    def backward(self, outputs: Runs) -> Reach:
        """For a single use, the steps are quicker than a summary of them."""
        if self._reach or self._was_replayed:
            return super().backward(outputs)
        self._was_replayed, faults = True, defaultdict[Mask, float](float)
        return Reach(run_lengths(self.replay_backward(expanded(outputs), faults)), faults)

    def constants(self) -> list[float]:
        if self._constants is None:
            self._constants = affine.saturated(self.replay([])[: self.width])
        return self._constants

    @deep
    def affine_from(self, constants: list[float], budget: Budget) -> Affine:
        """The map, with coefficients only for outputs whose constant is finite."""
        columns: Columns = {i: {i: 1.0} for i, weight in enumerate(constants) if weight < math.inf}
        for step in reversed(self.steps) if columns else ():
            step.adjoint(columns, budget)
        return Affine(constants, {i: c for i, c in columns.items() if c and i < self.width})

    def _find_affine(self, budget: Budget) -> Affine:
        return self.affine_from(self.constants(), budget)

    def _find_reach(self) -> Reach:
        faults = defaultdict[Mask, float](float)
        return Reach(run_lengths(self.replay_backward(singletons(self.width), faults)), faults)


class Loop(Transfer):
    def __init__(self, body: Plan, count: int, give_up: GiveUp) -> None:
        super().__init__(body.width, body.resets)
        self._body, self._count, self._give_up = body, count, give_up
        self._must_replay = False

    def forward(self, inputs: list[float]) -> list[float]:
        work = self._count * self._body.work
        if not self._must_replay:
            with suppress(OverBudget):
                return self.affine(Budget(min(20 * work, limits.PROPAGATION_WORK)))(inputs)
        if work > limits.PROPAGATION_WORK:
            return self._assume_certain(self._give_up)
        self._must_replay = True
        for _ in range(self._count):
            inputs = self._body.forward(inputs)
        return inputs

    def _find_affine(self, budget: Budget) -> Affine:
        body = self._body
        if self.width <= NARROW:
            return affine.power(body.affine(budget), self._count, budget)
        with suppress(OverBudget):
            small = Budget(_SATURATING_PASSES * body.work)
            return affine.power(body.affine(small), self._count, small)
        lost = self._lost_outputs()
        constants = [math.inf if i in lost else w for i, w in enumerate(body.constants())]
        return affine.power(body.affine_from(constants, budget), self._count, budget)

    def _lost_outputs(self) -> set[int]:
        """Outputs that the loop's own faults make certain, and that feed no others."""
        weights = [0.0] * self.width
        closed: set[int] = set()
        previous: set[int] = set()
        for _ in range(min(self._count, _SATURATING_PASSES)):
            weights = affine.saturated(self._body.forward(weights))
            lost = {index for index, weight in enumerate(weights) if weight == math.inf}
            if len(lost) == self.width:
                return lost
            closed, previous = lost if lost == previous else closed, lost
        return closed

    def _find_reach(self) -> Reach:
        """By squaring, until further passes reach nothing new."""
        passes, count = self._body.reach(), self._count
        allowed = 8 * len(passes.faults) + limits.FOLLOWED_SUBSETS
        result: Reach | None = None
        while True:
            if len(passes.faults) > allowed:
                return self._assume_all_reached()
            earlier = passes.through(passes.inputs) if count > 1 else passes
            if count > 1 and earlier.inputs == passes.inputs:
                passes, count = passes.after(earlier, count - 1), 1
            if count & 1:
                result = result.after(passes.through(result.inputs)) if result else passes
            count >>= 1
            if result and not count:
                return result
            passes = passes.after(earlier)

    def _assume_all_reached(self) -> Reach:
        self._give_up("error")
        everything = (1 << self.width) - 1
        weight = sum(weight for subset, weight in self._body.reach().faults.items() if subset)
        return Reach([(everything, self.width)], {everything: self._count * weight})


class Either(Transfer):
    """Bounds both arms of a conditional."""

    def __init__(self, first: Plan, second: Plan, give_up: GiveUp) -> None:
        super().__init__(first.width, first.resets or second.resets)
        self._first, self._second, self._give_up = first, second, give_up

    def forward(self, inputs: list[float]) -> list[float]:
        try:
            return self.affine(Budget(limits.PROPAGATION_WORK))(inputs)
        except OverBudget:
            return self._assume_certain(self._give_up)

    def _find_affine(self, budget: Budget) -> Affine:
        return affine.upper_bound(self._first.affine(budget), self._second.affine(budget))

    def _find_reach(self) -> Reach:
        first, second = self._first.reach(), self._second.reach()
        pairs = zip(expanded(first.inputs), expanded(second.inputs), strict=True)
        faults = dict(first.faults)
        faults.update({m: max(w, faults.get(m, 0.0)) for m, w in second.faults.items()})
        return Reach(run_lengths([mine | theirs for mine, theirs in pairs]), faults)


class Delivery(Transfer):
    """A factory: its outputs forget their past, and have only the derived faults."""

    def __init__(self, width: int, faults: list[tuple[list[int], float]]) -> None:
        super().__init__(width, resets=True)
        self._faults = faults

    def forward(self, inputs: list[float]) -> list[float]:
        return self.affine()(inputs)

    def _find_affine(self, budget: Budget) -> Affine:
        constants = [0.0] * self.width
        for outputs, weight in self._faults:
            for output in outputs:
                constants[output] += weight
        return affine.pruned(constants, {})

    def _find_reach(self) -> Reach:
        faults = defaultdict[Mask, float](float)
        for outputs, weight in self._faults:
            faults[sum(1 << output for output in outputs)] += weight
        return Reach([(0, self.width)] if self.width else [], faults)


def expanded(runs: Runs) -> list[Mask]:
    masks: list[Mask] = []
    for mask, length in runs:
        masks += [mask] * length
    return masks
