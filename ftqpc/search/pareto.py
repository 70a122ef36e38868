"""The best point, the nearest point and the Pareto front. Nothing is assumed to be monotonic."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from itertools import groupby

from ftqpc.results.sweep import Figures, SweepPoint, objective_value
from ftqpc.search.goal import Goal

Valid = tuple[SweepPoint, Figures]


def valid_points(points: Iterable[SweepPoint]) -> list[Valid]:
    return [(point, point.figures) for point in points if point.figures]


def closest(points: Iterable[Valid], goal: Goal) -> SweepPoint | None:
    """The best point that fits, or else the one that breaks its worst limit by the least factor.

    Ties go to fewer qubits, then less failure, then less time, then the earlier point.
    """

    def rank(valid: Valid) -> tuple[object, ...]:
        point, figures = valid
        # Near an error floor, a far larger machine is nearer only in the late digits.
        factors = goal.excesses(figures).values() if point.exceeds else ()
        excesses = [float(f"{factor:.4g}") for factor in factors]
        ties = (figures.qubits, figures.failure_probability, figures.time_seconds)
        return (excesses, objective_value(figures, goal.objective), *ties)

    found = min(points, key=rank, default=None)
    return found[0] if found else None


def pareto_front(points: Iterable[Valid]) -> list[SweepPoint]:
    """A point is beaten by one that is no worse on qubits, time and failure, and better on one."""

    def costs(valid: Valid) -> tuple[int, float, float]:
        return valid[1].qubits, valid[1].time_seconds, valid[1].failure_probability

    front: list[SweepPoint] = []
    # The front so far as a staircase: times rise, and failures fall.
    times: list[float] = []
    failures: list[float] = []
    for (_, time, failure), equals in groupby(sorted(points, key=costs), key=costs):
        no_slower = bisect_right(times, time)
        if no_slower and failures[no_slower - 1] <= failure:
            continue
        front += [point for point, _ in equals]
        start = stop = bisect_left(times, time)
        while stop < len(times) and failures[stop] >= failure:
            stop += 1
        times[start:stop], failures[start:stop] = [time], [failure]
    return front
