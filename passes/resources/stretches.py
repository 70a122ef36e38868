"""The bulk kernel of planning. A row that only adds weight to one block joins its idling."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ftqpc.ir import dynamic
from ftqpc.ir.columns import Flags, Floats, Ints, gather, ints, numbered, offsets_of
from ftqpc.ir.wires import Wire, blocks_under
from ftqpc.passes.resources.idle_ledger import IdleLedger
from ftqpc.passes.resources.steps import Kernel
from ftqpc.passes.resources.stretch_steps import StretchStep
from ftqpc.passes.resources.transfers import Step


class StretchPlanner:
    def __init__(self, stretch: dynamic.Body, summarise: Callable[[dynamic.Step], Any]) -> None:
        columns, examples = stretch.columns(), [step for step, _ in stretch.examples()]
        summaries = list(map(summarise, examples))
        self._rows, self._summaries = columns.rows, [each.transfer for each in summaries]
        # For each op, the first operand in each of its blocks.
        self._slots = [_first_of_each(blocks_under(step.operands)) for step in examples]
        idle = np.array([each.idle for each in summaries])
        self._idle: Floats = np.where(np.isfinite(idle), idle, 0.0)
        self.resets = any(summary.resets for summary in self._summaries)
        blocks, self._block_of = numbered(blocks_under(columns.values))
        self.blocks: list[Wire] = blocks

    def steps(self, ledger: IdleLedger, variables: list[int]) -> list[Step]:
        rows, counts = self._rows, np.array(self._rows.counts(), float)
        gained = np.array([ledger.take(variable) for variable in variables])
        is_passive = np.array([isinstance(s, Kernel) and s.only_adds for s in self._summaries])
        own = np.array([s.fault_weight if isinstance(s, Kernel) else 0.0 for s in self._summaries])
        steps: list[Step] = []
        if len(variables) == 1 and is_passive.all():
            gained += (counts * own).sum()
        else:
            slots, owners = gather(self._slots, rows.shapes)
            blocks = self._block_of[rows.operands[rows.starts[owners] + slots]]
            schemes = ints(map(ledger.scheme_of, variables))
            passive_weights = np.where(is_passive, own, 0.0)[rows.shapes[owners]]
            is_active = ~is_passive[rows.shapes[owners]]
            idle, gained = self._idling(blocks, owners, schemes, gained, passive_weights, is_active)
            active_rows, sizes = np.unique(owners[is_active], return_counts=True)
            if len(active_rows):
                shapes = rows.shapes[active_rows]
                entries = (offsets_of(sizes), blocks[is_active], idle[is_active])
                steps.append(StretchStep(self._summaries, variables, shapes, *entries))
        ledger.advance(tuple((counts[:, None] * self._idle).sum(axis=0).tolist()))
        for variable, weight in zip(variables, gained.tolist(), strict=True):
            ledger.skip(variable, variable + 1)
            ledger.pending[variable] = weight
        return steps

    def _idling(
        self,
        blocks: Ints,
        owners: Ints,
        schemes: Ints,
        before: Floats,
        passive_weights: Floats,
        is_active: Flags,
    ) -> tuple[Floats, Floats]:
        """What each active use's block gained since its last one, and each block after its last."""
        shapes = self._rows.shapes
        order = np.argsort(
            blocks.astype(np.uint16) if len(schemes) < 1 << 16 else blocks, kind="stable"
        )
        block, row = blocks[order], owners[order]
        is_first = np.diff(block, prepend=-1) != 0
        is_last = np.append(is_first[1:], True)
        since = np.where(is_first, 0, np.roll(row, 1) + 1)
        gains, after = passive_weights[order], np.zeros(len(schemes))
        for scheme in np.unique(schemes).tolist():
            clock = _Clock(self._idle[shapes, scheme])
            mine = schemes[block] == scheme
            gains[mine] += clock.between(since[mine], row[mine])
            last = mine & is_last
            after[block[last]] = clock.between(row[last] + 1, np.full(last.sum(), len(shapes)))
        gains[is_first] += before[block[is_first]]
        ends = np.flatnonzero(is_active[order] | is_last)
        sums = np.add.reduceat(gains, np.append(0, ends[:-1] + 1))
        is_tail = ~is_active[order[ends]]
        after[block[ends[is_tail]]] += sums[is_tail]
        idle = np.zeros(len(blocks))
        idle[order[ends]] = sums
        return idle, after


def _first_of_each(blocks: list[Wire]) -> list[int]:
    return sorted(dict(zip(reversed(blocks), reversed(range(len(blocks))), strict=True)).values())


class _Clock:
    """Running sums with their rounding errors, so that differences stay precise."""

    def __init__(self, weights: Floats) -> None:
        self._high = np.append(0.0, np.cumsum(weights))
        added = np.diff(self._high)
        lost = (self._high[:-1] - (self._high[1:] - added)) + (weights - added)
        self._low = np.append(0.0, np.cumsum(lost))

    def between(self, start: Ints, stop: Ints) -> Floats:
        high: Floats = self._high[stop] - self._high[start]
        high += self._low[stop] - self._low[start]
        return high
