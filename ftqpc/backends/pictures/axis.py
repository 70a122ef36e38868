"""The time axis of a drawing: proportional to time, but with room for every label."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence, Set
from itertools import accumulate, pairwise
from typing import NamedTuple

from ftqpc.results.timeline import Moment

# A drawing that has to wrap gets this much more room than its labels need, to show durations.
_ROOM_FOR_TIME = 1.25
_LEAST_FILL = 0.7
_GLUE = 20
_BISECTIONS = 24


class Need(NamedTuple):
    """The least width between two moments."""

    start: Moment
    end: Moment
    width: int
    # How bad it is to break a line inside it.
    penalty: int = 0


class Axis:
    """`x` places each moment on one long line, and `strips` cuts that line to a page's width.

    It avoids cutting at the `glued` moments.
    """

    def __init__(self, needs: Iterable[Need], glued: Set[Moment], page: int, least: int) -> None:
        needs = list(needs)
        moments = sorted({Moment(0), *(moment for need in needs for moment in need[:2])})
        number = {moment: index for index, moment in enumerate(moments)}
        spans = [(number[need.start], number[need.end], need) for need in needs]
        whole = moments[-1].time or 1
        self._page = page
        self._shares = [float((b.time - a.time) / whole) for a, b in pairwise(moments)]
        self._least = [least] * len(self._shares)
        changes = [0] * (len(moments) + 1)
        for first, last, need in sorted(spans, key=lambda span: span[1] - span[0]):
            if first < last and (lack := min(need.width, page) - sum(self._least[first:last])) > 0:
                self._least[max(range(first, last), key=self._shares.__getitem__)] += lack
            if first < last:
                changes[first + 1] += need.penalty
                changes[last] -= need.penalty
        self._penalties = [
            penalty + _GLUE * (moment in glued)
            for penalty, moment in zip(accumulate(changes), moments, strict=False)
        ]
        # Where a drawing wraps anyway, one long step should not take a strip to itself.
        self._widest = page if sum(self._least) <= page else page // 3
        places = self._places(self._scale())
        self.x = dict(zip(moments, places, strict=True))
        self.strips = self._wrapped(places)

    def _places(self, scale: float) -> list[int]:
        pairs = zip(self._least, self._shares, strict=True)
        widths = (
            min(self._page, max(least, min(self._widest, int(scale * share))))
            for least, share in pairs
        )
        return list(accumulate(widths, initial=0))

    def _scale(self) -> float:
        """The largest that takes no more strips than the labels call for."""
        needed = sum(self._least)
        fewest = len(self._wrapped(self._places(0)))
        allowed = max(fewest, round(_ROOM_FOR_TIME * needed / self._page))
        low, high = 0.0, float(allowed * self._page)
        for _ in range(_BISECTIONS):
            middle = (low + high) / 2
            fits = len(self._wrapped(self._places(middle))) <= allowed
            low, high = (middle, high) if fits else (low, middle)
        return low

    def _wrapped(self, places: Sequence[int]) -> list[tuple[int, int]]:
        strips, first = [], 0
        while first < len(places) - 1:
            last = bisect_right(places, places[first] + self._page) - 1
            if last < len(places) - 1:
                earliest = places[first] + self._page * _LEAST_FILL
                late = (at for at in range(last, first, -1) if places[at] >= earliest)
                last = min(late, key=self._penalties.__getitem__, default=last)
            strips.append((places[first], places[last]))
            first = last
        return strips
