"""A sweep as HTML: the page with its sortable table, and the short form for notebooks."""

from collections.abc import Iterator, Mapping, Sequence

from ftqpc.backends.pictures import fronts, pages
from ftqpc.backends.pictures.charts import Chart, around
from ftqpc.backends.pictures.fronts import Quantity, Standing
from ftqpc.backends.pictures.markup import Content, Markup, details, number, tag
from ftqpc.backends.pictures.pages import Cell, remark, section
from ftqpc.backends.sweep_table import params_text, value_text, verdict
from ftqpc.results.sweep import Figures, Sweep, SweepPoint, objective_value
from ftqpc.support.diagnostics import counted
from ftqpc.support.numbers import human_probability, human_time

MOST_ROWS = 5000
_MOST_NOTEBOOK_ROWS = 15
_LIMITS = {
    "max_qubits": ("qubits", "{:,.0f}".format),
    "max_time": ("time", human_time),
    "max_error": ("failure", human_probability),
}
_RADII = {Standing.BEST: 6.5, Standing.NEAREST: 6.5, Standing.FRONT: 4}
_Groups = Mapping[Standing, Sequence[tuple[SweepPoint, Figures]]]


def sweep_page(sweep: Sweep) -> str:
    hint = remark("Click a heading to sort by its column.")
    return pages.page(
        "Sweep",
        sweep.program,
        _headline(sweep),
        section("front", "Pareto front", _charts(sweep)) if sweep.chosen else None,
        section("points", "Points", hint, _table(sweep, MOST_ROWS)),
        section("assumptions", "Assumptions", pages.bullets(sweep.assumptions))
        if sweep.assumptions
        else None,
    )


def sweep_fragment(sweep: Sweep) -> str:
    return pages.fragment(
        _headline(sweep),
        _charts(sweep) if sweep.chosen else None,
        _table(sweep, _MOST_NOTEBOOK_ROWS),
        pages.bullets(f"Assumed: {text}" for text in sweep.assumptions),
    )


def _headline(sweep: Sweep) -> Content:
    size = counted(sweep.planned, "point")
    if not sweep.is_complete:
        size = f"Incomplete: {len(sweep.points):,} of {size}"
    facts = [f"{size}, {len(sweep.pareto):,} on the front."]
    if sweep.limits:
        limits = (f"{_LIMITS[n][0]} at most {_LIMITS[n][1](v)}" for n, v in sweep.limits.items())
        facts.append(f"Limits: {', '.join(limits)}.")
    if sweep.binding_limit:
        facts.append(f"The limit that binds is the one on {_LIMITS[sweep.binding_limit][0]}.")
    if sweep.fixed:
        facts.append(f"Fixed: {', '.join(f'{n}={v:.12g}' for n, v in sweep.fixed.items())}.")
    point = sweep.chosen
    if not point or not point.figures:
        return [tag("h2", verdict(sweep)), remark(" ".join(facts))]
    figures = _figures(sweep, point.figures)
    return [
        tag("h2", verdict(sweep), kind="verdict"),
        pages.cards((name, cell.text, None) for name, cell in figures.items()),
        remark(" ".join(facts)),
        pages.warning_list(point.warnings),
    ]


def _figures(sweep: Sweep, figures: Figures) -> dict[str, Cell]:
    failure = figures.failure_probability
    cells = {
        "physical qubits": Cell(f"{figures.qubits:,}", figures.qubits),
        "time": Cell(human_time(figures.time_seconds), figures.time_seconds),
        "failure probability": Cell(human_probability(failure), failure),
        "volume (qubit-s)": Cell(f"{figures.volume:.4g}", figures.volume),
    }
    if ":" in sweep.objective:
        error = objective_value(figures, sweep.objective)
        cells[sweep.objective] = Cell(human_probability(error), error)
    return cells


def _table(sweep: Sweep, most: int) -> Content:
    order = {standing: -rank for rank, standing in enumerate(Standing)}
    ranked = sorted(
        fronts.standings(sweep),
        key=lambda pair: (order[pair[1]], pair[0].figures.qubits if pair[0].figures else 0),
    )[:most]
    example = sweep.chosen.figures if sweep.chosen else None
    names = list(_figures(sweep, example)) if example else []
    has_notes = any(point.diagnostics for point, _ in ranked)
    rows: list[list[str | Cell]] = []
    for point, standing in ranked:
        cells = _figures(sweep, point.figures) if point.figures else {}
        params = [Cell(value_text(point.params[n]), point.params[n]) for n in sweep.varied]
        figures = [cells.get(name, Cell("", None)) for name in names]
        notes = [point.problem or "; ".join(each.message for each in point.warnings)]
        rows.append([*params, *figures, _status(point, standing), *notes * has_notes])
    headings = [*sweep.varied, *names, "standing", *["notes"] * has_notes]
    cut = f"These are {most:,} of {len(sweep.points):,} points, the best first; the CSV and "
    cut += "`rows` have them all."
    kinds = [standing.name.lower() for _, standing in ranked]
    return [pages.table(headings, rows, kinds), remark(cut) if len(sweep.points) > most else None]


def _status(point: SweepPoint, standing: Standing) -> str:
    if not point.exceeds:
        return standing
    over = f"over on {', '.join(_LIMITS[limit][0] for limit in point.exceeds)}"
    return over if standing == Standing.OVER else f"{standing}; {over}"


def _charts(sweep: Sweep) -> Content:
    groups, (qubits, *others) = fronts.valid_points(sweep), fronts.quantities(sweep)
    panels = [pages.figure(up.title, _chart(sweep, groups, qubits, up)) for up in others]
    keys = [tag("span", standing, kind=f"key {standing.name.lower()}") for standing in groups]
    keys = [*reversed(keys), *[tag("span", "limit", kind="key limit")] * bool(sweep.limits)]
    return [pages.side_by_side(panels), tag("p", keys, kind="note")]


def _chart(sweep: Sweep, groups: _Groups, across: Quantity, up: Quantity) -> Markup:
    every = [figures for points in groups.values() for _, figures in points]
    xs, ys = (fronts.reach(axis, list(map(axis.of, every))) for axis in (across, up))
    chart = Chart(around(xs), around(ys), across.title, up.title)
    left, right = (number(chart.x(end)) for end in (chart.across.low, chart.across.high))
    bottom, top = (number(chart.y(end)) for end in (chart.up.low, chart.up.high))
    lines = ""
    if len(xs) > len(every):
        lines += f"M{number(chart.x(xs[-1]))} {top}V{bottom}"
    if len(ys) > len(every):
        lines += f"M{left} {number(chart.y(ys[-1]))}H{right}"

    def dots() -> Iterator[Markup]:
        for standing, points in groups.items():
            # Of points that would hide each other, one is enough.
            taken = set()
            for point, figures in points:
                x, y = chart.x(across.of(figures)), chart.y(up.of(figures))
                if (place := (x // 3, y // 3)) not in taken:
                    taken.add(place)
                    facts = [f"{name}: {c.text}" for name, c in _figures(sweep, figures).items()]
                    about = details([params_text(point), *facts, _status(point, standing)])
                    kind, radius = standing.name.lower(), _RADII.get(standing, 3)
                    yield tag("circle", about, kind=kind, cx=x, cy=y, r=radius)

    return chart.svg(tag("path", kind="limit", d=lines) if lines else None, dots())
