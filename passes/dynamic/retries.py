"""How the time of a body varies when factories retry, and how long the slowest of several takes.

A distribution with too many values is moved onto a grid, each value shared between its two
neighbours so that its mean stays. That only widens it, so an expected maximum can only rise.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import lru_cache, reduce
from typing import Any

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

from ftqpc.support.numbers import Number

Floats = NDArray[Any]

_GRID = 400
_MOST_PAIRS = 40_000
_MOST_ATTEMPTS = 100_000
# Even among a million branches, a tail of this chance moves no digit of the result.
_NEGLIGIBLE = 1e-22


@frozen(eq=False)
class Delay:
    """The seconds by which a step exceeds the time that it is charged. `values` ascend."""

    values: Floats
    chances: Floats
    is_widened: bool = False

    @property
    def mean(self) -> float:
        return float((self.values * self.chances).sum())

    def shifted(self, seconds: float) -> Delay:
        return Delay(self.values + seconds, self.chances, self.is_widened)


# An expected time, and the independent retrying steps in it, each with its count.
Duration = tuple[Number, tuple[tuple[Delay, int], ...]]
_NONE = Delay(np.zeros(1), np.ones(1))


def _gathered(values: Floats, chances: Floats, is_widened: bool, most: int = _MOST_PAIRS) -> Delay:
    """Sorted, with equal values together and without negligible tails. Past `most`, on a grid."""
    low, high = values.min(), values.max()
    places = (values - low) / ((high - low) or 1)
    if len(values) <= most:
        _, first, group = np.unique(places.round(13), return_index=True, return_inverse=True)
        values, chances = values[first], np.bincount(group, chances)
    else:
        below = np.minimum(places * _GRID, _GRID - 1).astype(np.int64)
        above = chances * (places * _GRID - below)
        chances = np.bincount(below, chances - above, _GRID + 1)
        chances += np.bincount(below + 1, above, _GRID + 1)
        values, is_widened = np.linspace(low, high, _GRID + 1), True
    is_kept = (chances.cumsum() > _NEGLIGIBLE) & (chances[::-1].cumsum()[::-1] > _NEGLIGIBLE)
    is_kept &= chances > 0
    return Delay(values[is_kept], chances[is_kept] / chances[is_kept].sum(), is_widened)


def _coarse(delay: Delay) -> Delay:
    return _gathered(delay.values, delay.chances, delay.is_widened, 2 * _GRID)


def _sum(first: Delay, second: Delay) -> Delay:
    if first is _NONE or second is _NONE:
        return second if first is _NONE else first
    first, second = _coarse(first), _coarse(second)
    values = np.add.outer(first.values, second.values).ravel()
    chances = np.outer(first.chances, second.chances).ravel()
    return _gathered(values, chances, first.is_widened or second.is_widened)


@lru_cache(maxsize=256)
def _repeated(delay: Delay, count: int) -> Delay:
    total = _NONE
    for digit in f"{count:b}":
        total = _sum(total, total)
        total = _sum(total, delay) if digit == "1" else total
    return total


def _total(duration: Duration) -> Delay:
    return reduce(_sum, [_repeated(*pair) for pair in duration[1]], _NONE)


@lru_cache(maxsize=256)
def until_accepted(attempt: Duration, acceptance: float) -> Delay:
    """The delay of a factory whose attempts are independent."""
    seconds, rate = float(attempt[0]), -math.log1p(-acceptance)
    most = math.ceil(-math.log(_NEGLIGIBLE) / rate) + 1
    if not attempt[1] and most <= _MOST_ATTEMPTS:
        retries = np.arange(most)
        total = Delay((retries + 1) * seconds, acceptance * np.exp(-rate * retries))
    else:
        # The binary digits of a geometric count are independent.
        total = several = _total(attempt).shifted(seconds)
        for digit in range(most.bit_length()):
            odds = math.exp(-rate * 2**digit)
            chances = np.append(1, odds * several.chances) / (1 + odds)
            maybe = _gathered(np.append(0, several.values), chances, several.is_widened)
            total, several = _sum(total, maybe), _sum(several, several)
    return total.shifted(-seconds / acceptance)


@lru_cache(maxsize=256)
def slowest(durations: tuple[tuple[Duration, int], ...]) -> Delay:
    """By how much the last of some independent bodies, each so many times, exceeds every mean."""
    longest = max(duration[0] for duration, _ in durations)
    delays = [_total(each).shifted(float(each[0] - longest)) for each, _ in durations]
    return _maximum(zip(delays, [count for _, count in durations], strict=True))


@lru_cache(maxsize=256)
def remainder(awaited: Duration, meanwhile: Duration) -> Delay:
    """How long one body runs on after another has ended."""
    other = _total(meanwhile)
    negated = Delay(-other.values[::-1], other.chances[::-1], other.is_widened)
    lead = _sum(_total(awaited), negated).shifted(float(awaited[0] - meanwhile[0]))
    return _gathered(np.maximum(lead.values, 0), lead.chances, lead.is_widened)


def _maximum(counted: Iterable[tuple[Delay, int]]) -> Delay:
    delays = list(counted)
    values = np.unique(np.concatenate([delay.values for delay, _ in delays]))
    values = values[values >= max(delay.values[0] for delay, _ in delays)]
    log_all_done = np.zeros(len(values))
    for delay, count in delays:
        later = np.append(delay.chances[::-1].cumsum()[::-1], 0)
        running = np.minimum(later[delay.values.searchsorted(values, "right")], 1 - 2.0**-53)
        log_all_done += count * np.log1p(-running)
    chances = -np.diff(-np.expm1(log_all_done), prepend=1)
    return Delay(values, chances, any(delay.is_widened for delay, _ in delays))
