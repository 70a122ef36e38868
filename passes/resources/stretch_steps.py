"""The rows of a stretch that mix or reset blocks, as one step of a plan."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import numpy as np

from ftqpc.ir.columns import Flags, Floats, Ints, numbered
from ftqpc.passes.resources.affine import Budget, Columns
from ftqpc.passes.resources.masks import Mask, Tally
from ftqpc.passes.resources.rules import CERTAIN
from ftqpc.passes.resources.steps import Gains, Kernel, Narrow, Wide
from ftqpc.passes.resources.transfers import Step, Transfer

Summary = Kernel | Transfer

_SMALLEST_CHUNK = 1024


def _forward_pair(summary: Summary) -> tuple[float, ...] | None:
    """For up to two blocks: each output's constant and two coefficients."""
    if not isinstance(summary, Kernel) or summary.transfer.width > 2:
        return None
    constants, columns = [*summary.affine.constants, 0.0], summary.affine.columns
    rows = [(constants[o], *(columns.get(i, {}).get(o, 0.0) for i in (0, 1))) for o in (0, 1)]
    return (*rows[0], *rows[1])


def _backward_pair(summary: Summary) -> tuple[Any, ...] | None:
    """For up to two blocks: the subset that each input reaches, and the weight of each subset."""
    if not isinstance(summary, Kernel) or summary.transfer.width > 2:
        return None
    reach = summary.transfer.reach()
    subsets = [sum(1 << output for output in outputs) for outputs in summary.reached]
    return subsets[0], subsets[-1], *(reach.faults.get(subset, 0.0) for subset in (1, 2, 3))


class StretchStep:
    """Chunks in which nothing can change any more are passed over, or summed at once.

    Row i acts on `blocks[starts[i]:starts[i + 1]]`, which first gain their `idle` weights.
    """

    def __init__(
        self,
        summaries: list[Summary],
        variables: list[int],
        shapes: Ints,
        starts: Ints,
        blocks: Ints,
        idle: Floats,
    ) -> None:
        self._summaries, self._variables = summaries, variables
        self._shapes, self._starts, self._blocks, self._idle = shapes, starts, blocks, idle
        self._resets = np.array([summary.resets for summary in summaries])
        self._own = np.array([s.fault_weight if isinstance(s, Kernel) else 0.0 for s in summaries])
        self._is_wide = np.array([not isinstance(summary, Kernel) for summary in summaries])
        self._variable_of = np.array(variables)
        size = max(_SMALLEST_CHUNK, len(variables))
        self._chunks = [
            np.arange(at, min(at + size, len(shapes))) for at in range(0, len(shapes), size)
        ]

    def _plain(self, row: int) -> list[Step]:
        summary, uses = self._summaries[self._shapes[row]], slice(*self._starts[row : row + 2])
        variables, idle = self._variable_of[self._blocks[uses]].tolist(), self._idle[uses].tolist()
        if isinstance(summary, Kernel):
            return [Narrow(summary, variables, idle)]
        breaks = [0, *(np.flatnonzero(np.diff(variables) != 1) + 1).tolist(), len(variables)]
        spans = [(variables[a], variables[b - 1] + 1) for a, b in pairwise(breaks)]
        return [Gains(variables, idle), Wide(summary, spans)]

    def _pairs(self, rows: Ints) -> Iterator[tuple[int, int, int, int, float, float]]:
        """Each row, its shape, its first and last variables, and their idle weights."""
        first, last = self._starts[rows], self._starts[rows + 1] - 1
        ends = [self._variable_of[self._blocks[each]].tolist() for each in (first, last)]
        idle = [self._idle[first].tolist(), (self._idle[last] * (last > first)).tolist()]
        shapes = self._shapes[rows].tolist()
        return zip(rows.tolist(), shapes, ends[0], ends[1], idle[0], idle[1], strict=True)

    def _uses(self, rows: Ints) -> tuple[slice, Ints]:
        """The uses of blocks by consecutive rows, and where among them each row starts."""
        starts = self._starts[rows]
        return slice(starts[0], self._starts[rows[-1] + 1]), starts - starts[0]

    def forward(self, weights: list[float]) -> None:
        is_open: Flags | None = None
        for rows in self._chunks:
            if not self._resets[self._shapes[rows]].any():
                if is_open is None:
                    is_open = np.array([weights[each] for each in self._variables]) < CERTAIN
                uses, starts = self._uses(rows)
                rows = rows[np.logical_or.reduceat(is_open[self._blocks[uses]], starts)]
            if len(rows):
                self._forward_rows(rows, weights)
                is_open = None

    def _forward_rows(self, rows: Ints, weights: list[float]) -> None:
        pairs = list(map(_forward_pair, self._summaries))
        for row, shape, a, b, idle_a, idle_b in self._pairs(rows):
            if pair := pairs[shape]:
                own_a, a_from_a, a_from_b, own_b, b_from_a, b_from_b = pair
                x, y = weights[a] + idle_a, weights[b] + idle_b
                # Finite, so that a coefficient of 0 gives 0.
                x, y = x if x < CERTAIN else CERTAIN, y if y < CERTAIN else CERTAIN
                weights[b] = own_b + b_from_a * x + b_from_b * y
                weights[a] = own_a + a_from_a * x + a_from_b * y
            else:
                for step in self._plain(row):
                    step.forward(weights)

    def backward(self, masks: list[Mask], tally: Tally) -> None:
        labelled: tuple[list[Mask], Ints] | None = None
        for rows in reversed(self._chunks):
            if not (self._resets | self._is_wide)[self._shapes[rows]].any():
                labelled = labelled or numbered([masks[variable] for variable in self._variables])
                if self._tally_settled(rows, *labelled, tally):
                    continue
            self._backward_rows(rows[::-1], masks, tally)
            labelled = None

    def _backward_rows(self, rows: Ints, masks: list[Mask], tally: Tally) -> None:
        pairs = list(map(_backward_pair, self._summaries))
        for row, shape, a, b, idle_a, idle_b in self._pairs(rows):
            if pair := pairs[shape]:
                reach_a, reach_b, only_a, only_b, both = pair
                x, y = masks[a], masks[b]
                if x == y and reach_a and reach_b:
                    tally[x] += only_a + only_b + both + idle_a + idle_b
                    continue
                unions = (0, x, y, x | y)
                masks[a], masks[b] = unions[reach_a], unions[reach_b]
                tally[x] += only_a
                tally[y] += only_b
                tally[unions[3]] += both
                tally[masks[a]] += idle_a
                tally[masks[b]] += idle_b
            else:
                for step in reversed(self._plain(row)):
                    step.backward(masks, tally)

    def _tally_settled(self, rows: Ints, masks: list[Mask], labels: Ints, tally: Tally) -> bool:
        """Tally a chunk at once, if the blocks of each row already have one mask."""
        uses, starts = self._uses(rows)
        used = labels[self._blocks[uses]]
        if (np.repeat(used[starts], np.diff(starts, append=len(used))) != used).any():
            return False
        sums = np.bincount(used, self._idle[uses], len(masks))
        sums += np.bincount(used[starts], self._own[self._shapes[rows]], len(masks))
        for label in np.flatnonzero(sums).tolist():
            tally[masks[label]] += float(sums[label])
        return True

    def adjoint(self, columns: Columns, budget: Budget) -> None:
        budget.spend(len(self._shapes))
        for row in reversed(range(len(self._shapes))):
            for step in reversed(self._plain(row)):
                step.adjoint(columns, budget)
