"""Lazy idling: one running weight for each scheme, settled when a block is next used."""

import math
from collections.abc import Sequence
from operator import add

from ftqpc.passes.resources.masks import run_lengths
from ftqpc.passes.resources.steps import Idle, Spans
from ftqpc.quantum.schemes import Scheme

_TICKS_PER_CYCLE = 2.0**60


class IdleLedger:
    """Clocks are integers, so a short idle after a very long one keeps its precision."""

    def __init__(self, schemes: Sequence[Scheme]) -> None:
        self._tick = [(scheme.cycle_error or 1.0) / _TICKS_PER_CYCLE for scheme in schemes]
        self.clocks = [0] * len(schemes)
        self._ticks: dict[tuple[float, ...], list[int]] = {}
        # For each variable: its scheme, its clock when last settled, and weight not yet emitted.
        self._schemes: list[int] = []
        self._settled: list[int] = []
        self.pending: list[float] = []

    def new(self, count: int, scheme: int = 0) -> int:
        """Add variables, and return the first."""
        first = len(self.pending)
        self._schemes += [scheme] * count
        self._settled += [self.clocks[scheme] if self.clocks else 0] * count
        self.pending += [0.0] * count
        return first

    def scheme_of(self, variable: int) -> int:
        return self._schemes[variable]

    def _in_ticks(self, idle: tuple[float, ...]) -> list[int]:
        # The totals have already refused a program in which an infinite weight applies.
        pairs = zip(idle, self._tick, strict=True)
        return self._ticks.setdefault(idle, [int(w / t) if w < math.inf else 0 for w, t in pairs])

    def advance(self, idle: tuple[float, ...], active: Spans = ()) -> None:
        """Every block idles but the active ones, which must be settled."""
        self.clocks = [*map(add, self.clocks, self._ticks.get(idle) or self._in_ticks(idle))]
        for start, stop in active:
            self.skip(start, stop)

    def act(self, variables: Sequence[int], idle: tuple[float, ...]) -> list[float]:
        """Settle some blocks, while all others idle. Returns what each had gained."""
        before, schemes, settled, pending = self.clocks, self._schemes, self._settled, self.pending
        self.clocks = after = [*map(add, before, self._ticks.get(idle) or self._in_ticks(idle))]
        gained = []
        for variable in variables:
            scheme = schemes[variable]
            idled = (before[scheme] - settled[variable]) * self._tick[scheme]
            gained.append(pending[variable] + idled)
            settled[variable], pending[variable] = after[scheme], 0.0
        return gained

    def take(self, variable: int) -> float:
        """Settle one block, and return the weight that it has gained."""
        scheme = self._schemes[variable]
        clock = self.clocks[scheme]
        weight = self.pending[variable] + (clock - self._settled[variable]) * self._tick[scheme]
        self._settled[variable], self.pending[variable] = clock, 0.0
        return weight

    def take_span(self, start: int, stop: int) -> list[Idle]:
        """Settle blocks of one scheme."""
        if stop - start == 1:
            weight = self.take(start)
            return [Idle(start, stop, weight)] if weight else []
        scheme = self._schemes[start]
        clock, tick = self.clocks[scheme], self._tick[scheme]
        idled = [((clock - at) * tick, size) for at, size in run_lengths(self._settled[start:stop])]
        steps = []
        for runs in (idled, run_lengths(self.pending[start:stop])):
            first = start
            for weight, size in runs:
                if weight:
                    steps.append(Idle(first, first + size, weight))
                first += size
        self.pending[start:stop] = [0.0] * (stop - start)
        self.skip(start, stop)
        return steps

    def skip(self, start: int, stop: int) -> None:
        """These blocks have been active, not idle, since they were last settled."""
        self._settled[start:stop] = [self.clocks[self._schemes[start]]] * (stop - start)
