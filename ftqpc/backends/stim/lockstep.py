"""Lays a plan out in rounds of syndrome extraction, so that parallel lanes share them."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from attrs import evolve, frozen

from ftqpc.backends.stim import plan
from ftqpc.backends.stim.plan import Block
from ftqpc.backends.stim.support import Support
from ftqpc.ir.dynamic import Position
from ftqpc.support import limits
from ftqpc.support.stack import deep

# Loops in parallel lanes share a REPEAT block if this many passes bring them back in step.
_MOST_PASSES = 16


class Instant(NamedTuple):
    """An action between rounds. A measurement here is its merge."""

    action: plan.Action | Split
    position: Position


@frozen
class Split:
    measure: plan.Measure


@frozen
class Rounds:
    count: int
    blocks: frozenset[Block]
    position: Position


@frozen
class Cycle:
    """`count` passes through a body of `length` rounds."""

    count: int
    body: tuple[Item, ...]
    length: int
    position: Position


Item = Instant | Rounds | Cycle


def length_of(items: Iterable[Item]) -> int:
    return sum(item.count * _period(item) for item in items if not isinstance(item, Instant))


def _period(item: Rounds | Cycle) -> int:
    return item.length if isinstance(item, Cycle) else 1


def _append(items: list[Item], item: Item) -> None:
    last = items[-1] if items else None
    if isinstance(item, Rounds) and isinstance(last, Rounds) and last.blocks == item.blocks:
        items[-1] = evolve(last, count=last.count + item.count)
    else:
        items.append(item)


def _repeated(count: int, body: list[Item], position: Position) -> list[Item]:
    if count == 1 or not body:
        return body
    if len(body) == 1 and isinstance(body[0], Rounds):
        return [evolve(body[0], count=count * body[0].count, position=position)]
    return [Cycle(count, tuple(body), length_of(body), position)]


def _staircase(counts: Sequence[tuple[Block, int]], position: Position) -> list[Item]:
    """All blocks start together, and each stops after its own count."""
    items: list[Item] = []
    done = 0
    for end in sorted({count for _, count in counts if count > 0}):
        blocks = frozenset(block for block, count in counts if count >= end)
        items.append(Rounds(end - done, blocks, position))
        done = end
    return items


class Lockstep:
    def __init__(self, support: Support) -> None:
        self._support = support
        self._unrolled = 0

    @deep
    def items(self, nodes: Iterable[plan.Node]) -> list[Item]:
        items: list[Item] = []
        for node in nodes:
            match node:
                case plan.Step():
                    more = self._step(node)
                case plan.Together():
                    more = self._zipped([self.items(lane) for lane in node.lanes], node.position)
                case plan.Loop():
                    more = _repeated(node.count, self.items(node.body), node.position)
            for item in more:
                _append(items, item)
        return items

    def _step(self, step: plan.Step) -> list[Item]:
        position = step.position
        own: list[Item] = [Instant(action, position) for action in step.actions]
        measure = step.actions[0] if step.actions else None
        if not isinstance(measure, plan.Measure):
            return own + _staircase(step.active + step.idle, position)
        merged = max(block.scheme.d for block, _ in step.active)
        # The merge comes last, so that errors in any of the model's rounds can reach it.
        own[:0] = _staircase([(block, count - merged) for block, count in step.active], position)
        blocks = frozenset(block for block, _ in step.active)
        own += [Rounds(merged, blocks, position), Instant(Split(measure), position)]
        return self._zipped([own, _staircase(step.idle, position)], position)

    def _zipped(self, lanes: Iterable[Iterable[Item]], position: Position) -> list[Item]:
        items: list[Item] = []
        queues = [deque(lane) for lane in lanes]
        while True:
            for queue in queues:
                while queue and not length_of([queue[0]]):
                    items.append(queue.popleft())
            queues = [queue for queue in queues if queue]
            if len(queues) < 2:
                for item in queues[0] if queues else ():
                    _append(items, item)
                return items
            for item in self._advance(queues, position):
                _append(items, item)

    def _advance(self, queues: list[deque[Item]], position: Position) -> list[Item]:
        """Take as many rounds as possible from the head of every lane."""
        heads = [queue[0] for queue in queues if not isinstance(queue[0], Instant)]
        cycles = [head for head in heads if isinstance(head, Cycle)]
        period = math.lcm(*map(_period, heads))
        count = min(length_of([head]) for head in heads) // period
        if not count or any(period > _MOST_PASSES * cycle.length for cycle in cycles):
            self._unroll_longest(queues, max(cycles, key=_period))
            return []
        for queue, head in zip(queues, heads, strict=True):
            queue.popleft()
            if left := head.count - count * period // _period(head):
                queue.appendleft(evolve(head, count=left))
        if not cycles:
            blocks = [head.blocks for head in heads if isinstance(head, Rounds)]
            return [Rounds(count, frozenset().union(*blocks), position)]
        passes = [
            head.body * (period // head.length)
            if isinstance(head, Cycle)
            else (evolve(head, count=period),)
            for head in heads
        ]
        return _repeated(count, self._zipped(passes, position), position)

    def _unroll_longest(self, queues: list[deque[Item]], cycle: Cycle) -> None:
        self._unrolled += len(cycle.body) * len(queues)
        what = "steps, since this loop is out of step with a parallel one,"
        self._support.within(self._unrolled, limits.EXPORTED_STEPS, what, cycle.position)
        queue = next(queue for queue in queues if queue[0] is cycle)
        queue.popleft()
        if cycle.count > 1:
            queue.appendleft(evolve(cycle, count=cycle.count - 1))
        queue.extendleft(reversed(cycle.body))
