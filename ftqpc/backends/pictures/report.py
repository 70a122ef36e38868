"""An estimate as HTML: the whole report, and the short form for notebooks."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from attrs import asdict

from ftqpc.backends.pictures import pages
from ftqpc.backends.pictures.charts import failure_chart, qubits_chart
from ftqpc.backends.pictures.markup import Content, Markup, tag
from ftqpc.backends.pictures.pages import Cell, figure, remark, section, side_by_side, table
from ftqpc.backends.pictures.svg import timeline_svg
from ftqpc.backends.report import factory_rows, headline
from ftqpc.ir.dynamic import Circuit
from ftqpc.passes.resources.timeline.folder import fold
from ftqpc.passes.resources.timeline.history import history
from ftqpc.passes.resources.totals import Costing
from ftqpc.results.estimate import Breakdown, Estimate
from ftqpc.results.timeline import Timeline
from ftqpc.support.diagnostics import Diagnostic
from ftqpc.support.numbers import Number, brief, human_probability, human_time

_TIMELINE_WIDTH = 1100
_STRETCHES = 400
_MOST_ROWS = 500
_MOST_NOTEBOOK_ROWS = 12
_WHICH_TO_TRUST = (
    "Trust the failure probability for the whole program and the error for one block: both count "
    "each fault once. The scalar error is the paper's figure, which counts a shared fault again "
    "and again."
)
_RULES = (
    "Every conditional is costed as taken; with an else, each figure is that of the worse arm.",
    "A condition waits until its outcomes are decoded. One that is never read costs no wait.",
    "A live block that does nothing else runs syndrome extraction, and can fail meanwhile.",
    "Faults are independent, and any one fault counts as a failure.",
    "The physical qubits are the program's peak, and cycles are those of the slowest scheme.",
)


def report_page(circuit: Circuit, estimate: Estimate, steps: int, wires: int) -> str:
    assert estimate.breakdown
    costing = Costing(circuit)
    return pages.page(
        "Resource estimate",
        circuit.files[0],
        _headline(estimate),
        section("timeline", "Timeline", _timelines(costing, steps, wires)),
        section("history", "Qubits and error over time", _history(costing, estimate)),
        section("breakdown", "Breakdown", _breakdown(estimate.breakdown, _MOST_ROWS)),
        section("blocks", "Blocks", _blocks(estimate, _MOST_ROWS)) if estimate.blocks else None,
        section("factories", "Factories", _factories(estimate)) if estimate.factories else None,
        section(
            "assumptions",
            "Assumptions",
            pages.bullets([*estimate.assumptions, *_RULES]),
            _machine(circuit) if circuit.schemes else None,
        ),
    )


def estimate_fragment(estimate: Estimate) -> str:
    return pages.fragment(
        _headline(estimate),
        _blocks(estimate, _MOST_NOTEBOOK_ROWS) if estimate.blocks else None,
        _factories(estimate) if estimate.factories else None,
        pages.bullets(f"Assumed: {text}" for text in estimate.assumptions),
        _breakdown(estimate.breakdown, _MOST_NOTEBOOK_ROWS) if estimate.breakdown else None,
    )


def drawing_fragment(
    timeline: Timeline, circuit: Circuit, width: int, warnings: Sequence[Diagnostic]
) -> str:
    return pages.fragment(timeline_svg(timeline, circuit, width), pages.warning_list(warnings))


def _headline(estimate: Estimate) -> Content:
    rows = headline(estimate)
    split = [(name, *text.removesuffix(")").partition(" (")[::2]) for name, text in rows[:3]]
    return [
        pages.cards((name, value, aside) for name, value, aside in split),
        [remark(f"{name}: {text}") for name, text in rows[3:]],
        pages.warning_list(estimate.warnings),
    ]


def _timelines(costing: Costing, steps: int, wires: int) -> Content:
    """The reader can choose among the depths, and first sees the deepest that fits."""
    first, views = fold(costing, None, steps, wires), []
    for depth in range(first.depth + 1 + (first.goes_deeper and not first.is_cut_short)):
        each = first if depth == first.depth else fold(costing, depth, steps, wires)
        svg = timeline_svg(each, costing.circuit, _TIMELINE_WIDTH)
        hidden = None if each.depth == first.depth else ""
        views.append(tag("div", svg, kind="view", data_depth=each.depth, hidden=hidden))
    return [remark("Rest the pointer on any part for its times, qubits, error and source."), views]


def _history(costing: Costing, estimate: Estimate) -> Content:
    if not estimate.time_seconds:
        return remark("The program takes no time.")
    stretches = history(costing, _STRETCHES)
    return [
        side_by_side(
            figure("Physical qubits in use", qubits_chart(stretches)),
            figure("Chance of any fault so far", failure_chart(stretches)),
        ),
        remark(
            "Very short steps are taken together, as are the insides of parallel steps, factories "
            "and conditionals with an else: there the qubits are the peak, and the error is exact "
            "at both ends."
        ),
    ]


def _chance(probability: float) -> Cell:
    return Cell(human_probability(probability), probability)


def _time(seconds: Number | float) -> Cell:
    return Cell(human_time(float(seconds)), float(seconds))


def _count(count: int | float) -> Cell:
    return Cell(brief(count), count)


def _small(value: float) -> Cell:
    return Cell(f"{value:.4g}", value)


def _blocks(estimate: Estimate, most: int) -> Content:
    shown, cut = list(estimate.blocks), None
    if len(shown) > most:
        cut = remark(f"These are the {most} worst of {len(shown):,} blocks.")
        shown = sorted(shown, key=lambda block: -block.error)[:most]
    rows = [(b.name, b.scheme, _chance(b.error), _chance(b.scalar_error)) for b in shown]
    return [table(("block", "scheme", "error", "scalar error"), rows), cut, remark(_WHICH_TO_TRUST)]


def _factories(estimate: Estimate) -> Content:
    headings, *rows = factory_rows(estimate.factories)

    def figure_of(text: str) -> Cell:
        return Cell(text, float(text.removesuffix("%")) / (100 if text.endswith("%") else 1))

    return table(headings, [[*row[:2], *map(figure_of, row[2:])] for row in rows])


def _breakdown(breakdown: Breakdown, most: int) -> Content:
    peak = asdict(breakdown.peak)
    statement = peak.pop("statement")
    splits = side_by_side(
        _split("Time", asdict(breakdown.time_seconds), human_time),
        _split("Fault weight, -log(1 - p)", asdict(breakdown.fault_weight), "{:.4g}".format),
        _split("Qubits at their peak", peak, "{:,}".format),
    )
    rows: list[Sequence[str | Cell]] = [
        (
            row.name,
            _count(row.calls),
            *map(_time, (row.own_seconds, row.inclusive_seconds)),
            *map(_small, (row.own_fault_weight, row.inclusive_fault_weight)),
        )
        for row in breakdown.definitions[:most]
    ]
    headings = ("def", "calls", "own time", "inclusive time", "own faults", "inclusive faults")
    count = len(breakdown.definitions)
    cut = remark(f"These are the {most} slowest of {count:,} defs.") if count > most else None
    return [
        splits,
        statement and remark(f"The peak is at {statement}."),
        table(headings, rows),
        cut,
    ]


def _split(caption: str, parts: Mapping[str, float], show: Callable[[Any], str]) -> Markup:
    whole, rows = sum(parts.values()), []
    for name, value in parts.items():
        share = f"{100 * value / whole if whole else 0:.1f}%"
        bar = tag("span", tag("span", style=f"width: {share}"), kind="bar")
        figures = [tag("span", text, kind="figure") for text in (show(value), share)]
        rows.append([tag("span", name.replace("_", " ")), figures, bar])
    return figure(caption, tag("div", rows, kind="split"))


def _machine(circuit: Circuit) -> Content:
    schemes: list[Sequence[str | Cell]] = [
        (
            scheme.name,
            scheme.hardware.name,
            f"[[{scheme.n}, {scheme.k}, {scheme.d}]]",
            *map(_count, (scheme.syndrome_qubits, scheme.surgery_qubits)),
            *map(_time, (scheme.cycle_time, scheme.decoding_time)),
            _small(scheme.cycle_error),
        )
        for scheme in circuit.schemes.values()
    ]
    figures = ("syndrome qubits", "surgery qubits", "cycle", "decoding", "error per cycle")
    hardware: list[Sequence[str | Cell]] = [
        (
            chip.name,
            *map(_small, (chip.p1, chip.p2, chip.pm)),
            *map(_time, (chip.t1, chip.t2, chip.tm)),
        )
        for chip in dict.fromkeys(scheme.hardware for scheme in circuit.schemes.values())
    ]
    return [
        table(("scheme", "hardware", "[[n, k, d]]", *figures), schemes),
        table(("hardware", "p1", "p2", "pm", "t1", "t2", "tm"), hardware),
    ]
