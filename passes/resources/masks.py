"""Sets of blocks: integer bit masks, or among many blocks, lists of intervals."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import accumulate, groupby
from typing import Any, TypeVar

# Python hashes an int modulo 2^61 - 1, so wide masks of few intervals would collide in a dict.
WIDEST_BITS = 256
_MOST_INTERVALS = 24
_FEW_VALUES = 32
_FRAGMENTED_WORK = 400_000
_Item = TypeVar("_Item")


class Intervals(tuple[tuple[int, int], ...]):
    """Sorted half-open intervals that do not touch. `|` mixes freely with bit masks."""

    __slots__ = ()

    def __or__(self, other: "Mask") -> "Mask":
        if not other or other is self:
            return self
        if isinstance(other, int):
            return other | _bits(self)
        if other == self:
            return self
        if len(self) == len(other) == 1:
            (start, stop), (other_start, other_stop) = self[0], other[0]
            if start <= other_stop and other_start <= stop:
                if start <= other_start and other_stop <= stop:
                    return self
                return Intervals(((min(start, other_start), max(stop, other_stop)),))
        merged: list[tuple[int, int]] = []
        for start, stop in sorted([*self, *other]):
            if merged and start <= merged[-1][1]:
                merged[-1] = (merged[-1][0], max(stop, merged[-1][1]))
            else:
                merged.append((start, stop))
        return Intervals(merged) if len(merged) <= _MOST_INTERVALS else _bits(merged)

    __ror__ = __or__


Mask = int | Intervals
Tally = dict[Mask, float]


def _bits(intervals: Iterable[tuple[int, int]]) -> int:
    return sum(((1 << stop - start) - 1) << start for start, stop in intervals)


def _is_fragmented(mask: int) -> bool:
    return (mask ^ (mask << 1)).bit_count() > 2 * _MOST_INTERVALS


def singletons(width: int) -> list[Mask]:
    if width <= WIDEST_BITS:
        return [1 << index for index in range(width)]
    return [Intervals(((index, index + 1),)) for index in range(width)]


def intervals(mask: Mask) -> Iterable[tuple[int, int]]:
    return mask if isinstance(mask, Intervals) else _runs_of_ones(mask)


def _runs_of_ones(mask: int) -> Iterator[tuple[int, int]]:
    edges = mask ^ (mask << 1)
    while edges:
        stop = edges.bit_length() - 1
        edges ^= 1 << stop
        start = edges.bit_length() - 1
        edges ^= 1 << start
        yield start, stop


def members(mask: Mask) -> list[int]:
    return [index for start, stop in intervals(mask) for index in range(start, stop)]


def run_lengths(items: list[_Item]) -> list[tuple[_Item, int]]:
    if items and items[0] == items[-1] and items.count(items[0]) == len(items):
        return [(items[0], len(items))]
    return [(item, len(list(group))) for item, group in groupby(items)]


class Union:
    """Maps a set of indices to the union of the masks at them."""

    def __init__(self, runs: Sequence[tuple[Mask, int]]) -> None:
        self._runs = runs
        self._known: dict[Mask, Mask] = {0: 0}
        self._bytes: dict[tuple[int, int], Mask] = {}
        self._ends: list[int] = []
        self._levels: list[list[Mask]] = []
        self._holders: dict[Mask, int] | None = None
        if len({mask for mask, _ in runs[: 4 * _FEW_VALUES]}) <= _FEW_VALUES:
            self._holders, start = {}, 0
            for mask, length in runs:
                self._holders[mask] = self._holders.get(mask, 0) | _bits([(start, start + length)])
                start += length
                if len(self._holders) > _FEW_VALUES:
                    self._holders = None
                    break

    def __call__(self, subset: Mask) -> Mask:
        if subset not in self._known:
            union: Mask = 0
            if self._holders is not None and isinstance(subset, int):
                for mask, holders in self._holders.items():
                    if holders & subset:
                        union |= mask
            elif isinstance(subset, int) and _is_fragmented(subset):
                for key in enumerate(subset.to_bytes((subset.bit_length() + 7) // 8, "little")):
                    if key[1]:
                        union |= self._bytes.get(key) or self._byte(*key)
            else:
                for start, stop in intervals(subset):
                    union |= self._between(start, stop)
            self._known[subset] = union
        return self._known[subset]

    def _byte(self, index: int, byte: int) -> Mask:
        union: Mask = 0
        for start, stop in intervals(byte):
            union |= self._between(8 * index + start, 8 * index + stop)
        self._bytes[index, byte] = union
        return union

    def _between(self, start: int, stop: int) -> Mask:
        """Climbs a tree over the runs, in which each node is the union of its two children."""
        if not self._levels:
            self._levels.append([mask for mask, _ in self._runs])
            self._ends = list(accumulate([length for _, length in self._runs]))
        start, stop = bisect_right(self._ends, start), bisect_left(self._ends, stop) + 1
        union: Mask = 0
        height = 0
        while start < stop:
            if height == len(self._levels):
                below = self._levels[-1]
                self._levels.append([a | b for a, b in zip(below[::2], below[1::2], strict=False)])
            if start & 1:
                union |= self._levels[height][start]
            if stop & 1:
                union |= self._levels[height][stop - 1]
            start, stop, height = (start + 1) >> 1, stop >> 1, height + 1
        return union


def weight_per_member(tally: Mapping[Mask, float], width: int) -> list[float]:
    """For each index, the total weight of the sets that hold it."""
    fragmented = {
        mask: weight
        for mask, weight in tally.items()
        if isinstance(mask, int) and _is_fragmented(mask)
    }
    if len(fragmented) * width < _FRAGMENTED_WORK:
        fragmented = {}
    # Integers, because differences of floats would lose small weights beside large ones.
    changes, least = [0] * (width + 1), min(filter(None, tally.values()), default=1.0)
    scale = 1 << max(0, 53 - math.frexp(least)[1])
    for mask, weight in tally.items():
        if weight and mask not in fragmented:
            numerator, denominator = weight.as_integer_ratio()
            exact = numerator * (scale // denominator)
            for start, stop in intervals(mask):
                changes[start] += exact
                changes[stop] -= exact
    totals = [exact / scale for exact in accumulate(changes[:-1])]
    return _add_fragmented(totals, fragmented) if fragmented else totals


def _add_fragmented(totals: list[float], tally: Mapping[int, float]) -> list[float]:
    import numpy as np

    width, result = len(totals), np.array(totals)
    size, masks, weights = (width + 7) // 8, list(tally), np.array(list(tally.values()))
    batch = max(1, (1 << 20) // width)
    for start in range(0, len(masks), batch):
        data = b"".join([mask.to_bytes(size, "little") for mask in masks[start : start + batch]])
        packed: Any = np.frombuffer(data, np.uint8).reshape(-1, size)
        holds = np.unpackbits(packed, axis=1, count=width, bitorder="little")
        result += np.einsum("m,mw->w", weights[start : start + batch], holds)
    found: list[float] = result.tolist()
    return found
