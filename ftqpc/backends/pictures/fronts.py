"""What a picture of a sweep shows, whether a page or matplotlib draws it."""

from collections.abc import Callable
from enum import StrEnum
from typing import NamedTuple

from ftqpc.backends.pictures.charts import time_unit
from ftqpc.results.sweep import Figures, Sweep, SweepPoint, objective_value


class Standing(StrEnum):
    """In the order of drawing, so that the best lies on top."""

    INVALID = "invalid"
    OVER = "over a limit"
    BEATEN = "beaten"
    FRONT = "Pareto front"
    NEAREST = "nearest"
    BEST = "best"


class Quantity(NamedTuple):
    """What an axis shows, and the limit on it, in the unit that its title names."""

    title: str
    of: Callable[[Figures], float]
    limit: float | None


def standings(sweep: Sweep) -> list[tuple[SweepPoint, Standing]]:
    on_front = set(map(id, sweep.pareto))

    def standing(point: SweepPoint) -> Standing:
        if point is sweep.chosen:
            return Standing.BEST if point is sweep.best else Standing.NEAREST
        if id(point) in on_front:
            return Standing.FRONT
        if point.figures is None:
            return Standing.INVALID
        return Standing.BEATEN if point.fits else Standing.OVER

    return [(point, standing(point)) for point in sweep.points]


def valid_points(sweep: Sweep) -> dict[Standing, list[tuple[SweepPoint, Figures]]]:
    groups: dict[Standing, list[tuple[SweepPoint, Figures]]] = {each: [] for each in Standing}
    for point, standing in standings(sweep):
        if point.figures:
            groups[standing].append((point, point.figures))
    return {standing: points for standing, points in groups.items() if points}


def quantities(sweep: Sweep) -> list[Quantity]:
    """Qubits, which go across every panel; then what goes up each, with a block's objective."""
    times = [point.figures.time_seconds for point in sweep.points if point.figures]
    size, unit = time_unit(max(times, default=0))
    limit = sweep.limits.get
    longest = limit("max_time")
    found = [
        Quantity("physical qubits", lambda figures: float(figures.qubits), limit("max_qubits")),
        Quantity("failure probability", lambda each: each.failure_probability, limit("max_error")),
        Quantity(
            f"time ({unit})", lambda each: each.time_seconds / size, longest and longest / size
        ),
    ]
    if ":" in sweep.objective:
        found.append(
            Quantity(sweep.objective, lambda each: objective_value(each, sweep.objective), None)
        )
    return found


def reach(quantity: Quantity, values: list[float]) -> list[float]:
    """The values that an axis must cover: a limit too, unless it is far above them all."""
    limit = quantity.limit
    return [*values, limit] if limit is not None and limit <= 2 * max(values) else values
