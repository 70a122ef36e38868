"""A sweep as text for the terminal, and as CSV."""

import csv
import io
import math
import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from ftqpc.backends.report import table
from ftqpc.results.sweep import LIMITED_FIGURES, Cell, Figures, Sweep, SweepPoint, objective_value
from ftqpc.support.diagnostics import counted, listing, printable
from ftqpc.support.numbers import human_probability, human_time

_MOST_ROWS = 200
_MOST_PROBLEMS = 5
_MOST_POINTS_NAMED = 4

# The heading and the format of each figure.
_SHOWN: dict[str, tuple[str, Callable[[Any], str]]] = {
    "qubits": ("qubits", "{:,}".format),
    "time_seconds": ("time", human_time),
    "failure_probability": ("failure", human_probability),
}
# Where a spreadsheet may start a cell: some locales split on `;`.
_FORMULA_START = re.compile(r'(^|;)(?=[\s"]*[=+\-@])')


def csv_text(sweep: Sweep) -> str:
    """Until the sweep is complete, nobody knows `pareto` and `best`, so they stay empty."""
    rows, text = sweep.rows, io.StringIO()
    unknown = {} if sweep.is_complete else dict.fromkeys(("pareto", "best"))
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(map(_inert, rows[0]))
    writer.writerows(map(_inert, (row | unknown).values()) for row in rows)
    return text.getvalue()


def _inert(cell: Cell) -> Cell:
    """Text that a spreadsheet will not run as a formula."""
    return _FORMULA_START.sub(r"\1'", printable(cell)) if isinstance(cell, str) else cell


def params_text(point: SweepPoint) -> str:
    pairs = (f"{name}={value_text(value)}" for name, value in point.params.items())
    return ", ".join(pairs) or "the default params"


def verdict(sweep: Sweep) -> str:
    so_far = "" if sweep.is_complete else " so far"
    if sweep.best:
        return f"Best{so_far}, minimising {sweep.objective}: {params_text(sweep.best)}"
    if sweep.nearest:
        return f"Nothing fits{so_far}. The nearest point: {params_text(sweep.nearest)}"
    return "No point is valid"


def sweep_text(sweep: Sweep) -> str:
    """The answer comes last, where a long front cannot push it off the screen."""
    sections = [_front(sweep), _summary(sweep), answer_lines(sweep)]
    if sweep.assumptions:
        sections.insert(0, ["Assumed:", *(f"- {text}" for text in sweep.assumptions)])
    return "\n\n".join("\n".join(map(printable, lines)) for lines in sections if lines) + "\n"


def invalid_lines(sweep: Sweep) -> list[str]:
    """The invalid points, grouped by where they go wrong."""
    groups: dict[object, list[SweepPoint]] = {}
    for point in sweep.points:
        if not point.figures:
            cause = point.diagnostics[0]
            groups.setdefault((cause.code, cause.location), []).append(point)
    lines = []
    for first, *others in list(groups.values())[:_MOST_PROBLEMS]:
        lines.append(f"invalid point {params_text(first)}: {first.problem}")
        if others:
            named = listing([f"({params_text(p)})" for p in others], _MOST_POINTS_NAMED)
            lines.append(f"  likewise {named}")
    if len(groups) > _MOST_PROBLEMS:
        lines.append("--csv and --json give the problems of the other invalid points")
    return [printable(line) for line in lines]


def value_text(value: int | float) -> str:
    return str(value) if isinstance(value, int) else f"{value:.12g}"


def _figure(name: str, value: float) -> str:
    return _SHOWN[name][1](value)


def _flag(limit: str) -> str:
    return "--" + limit.replace("_", "-")


def _limit(sweep: Sweep, limit: str) -> str:
    return f"{_flag(limit)} {_figure(LIMITED_FIGURES[limit], sweep.limits[limit])}"


def _cells(sweep: Sweep, figures: Figures) -> dict[str, str]:
    """The three figures of the front, and the objective if it is another."""
    cells = {heading: show(getattr(figures, name)) for name, (heading, show) in _SHOWN.items()}
    if ":" in sweep.objective:
        cells[sweep.objective] = human_probability(objective_value(figures, sweep.objective))
    elif sweep.objective == "volume":
        cells["volume"] = f"{figures.volume:.4g} qubit-s"
    return cells


def _visibly_better(sweep: Sweep) -> Iterator[SweepPoint]:
    """Near an error floor, the front goes on with larger machines that gain only in late digits."""
    quickest: dict[str, float] = {}
    for point in sweep.pareto:
        assert point.figures
        failure = human_probability(point.figures.failure_probability)
        if point.figures.time_seconds < quickest.get(failure, math.inf):
            quickest[failure] = point.figures.time_seconds
            yield point
        elif point is sweep.best:
            yield point


def _front(sweep: Sweep) -> list[str]:
    rows: list[Sequence[str]] = []
    distinct = list(_visibly_better(sweep))
    shown = distinct[:_MOST_ROWS]
    has_warnings = any(point.warnings for point in shown)
    for point in shown:
        assert point.figures
        cells = _cells(sweep, point.figures)
        if has_warnings:
            cells["warnings"] = " ".join(dict.fromkeys(each.code for each in point.warnings))
        mark = "*" if point is sweep.best else " "
        rows = rows or [(" ", *sweep.varied, *cells)]
        rows.append((mark, *map(value_text, point.params.values()), *cells.values()))
    if not rows:
        return []
    scope = ", within the limits" if sweep.limits else ""
    lines = [f"Pareto front over qubits, time and failure probability{scope}:", *table(rows)]
    if hidden := len(sweep.pareto) - len(shown):
        which = "" if len(distinct) > len(shown) else ", no better at this precision,"
        lines.append(f"({hidden:,} more{which} in --csv and --json)")
    return lines


def _summary(sweep: Sweep) -> list[str]:
    size = counted(sweep.planned, "point")
    if not sweep.is_complete:
        size = f"INCOMPLETE: {len(sweep.points):,} of {size}"
    counts = [f"{len(sweep.pareto):,} on the front"]
    if sweep.limits:
        limits = ", ".join(_limit(sweep, limit) for limit in sweep.limits)
        counts.insert(0, f"{sum(point.fits for point in sweep.points):,} within {limits}")
    if invalid := sum(not point.figures for point in sweep.points):
        counts.append(f"{invalid:,} invalid")
    return [f"{size}: {'; '.join(counts)}."]


def answer_lines(sweep: Sweep) -> list[str]:
    point = sweep.chosen
    if not point or not point.figures:
        return []
    cells = _cells(sweep, point.figures)
    if (cycles := point.figures.time_cycles) is not None:
        cells["time"] += f" ({cycles:.6g} cycles)" if cycles >= 1e12 else f" ({cycles:,.1f} cycles)"
    for limit in point.exceeds:
        name = LIMITED_FIGURES[limit]
        factor = getattr(point.figures, name) / sweep.limits[limit]
        over = f"{factor:.3g} times" if factor >= 2 else f"{100 * (factor - 1):.3g}% over"
        cells[_SHOWN[name][0]] += f", {over} {_limit(sweep, limit)}"
    rows = table([(f"  {heading}", text) for heading, text in cells.items()], left=2)
    if sweep.best and not any(each is point for each in sweep.pareto):
        rows.append("It is not on the front, which counts the whole program's failure.")
    return [verdict(sweep), *rows, *_binding(sweep)]


def _binding(sweep: Sweep) -> list[str]:
    """The limit that binds, and how far each limit alone would have to give."""
    if not sweep.binding_limit:
        return []
    lines = [f"The limit that binds is {_limit(sweep, sweep.binding_limit)}."]
    for limit in sweep.limits if len(sweep.limits) > 1 else ():
        name = LIMITED_FIGURES[limit]
        near = [(getattr(p.figures, name), p) for p in sweep.points if p.exceeds == (limit,)]
        if near:
            least, point = min(near, key=lambda pair: pair[0])
            reach = f"{_figure(name, least)} ({params_text(point)})"
            lines.append(f"To keep the other limits, {_flag(limit)} would have to rise to {reach}.")
    return lines
