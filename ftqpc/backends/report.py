"""An estimate as text for the terminal."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from attrs import asdict

from ftqpc.results.estimate import BlockEstimate, Breakdown, Estimate, FactoryEstimate
from ftqpc.support.diagnostics import printable
from ftqpc.support.numbers import brief, human_probability, human_time

_MOST_BLOCKS = 16
_MOST_DEFINITIONS = 40
_WHICH_TO_TRUST = """\
Trust `failure probability` for the whole program and `error` for one block: both count each
fault once. `scalar error` is the paper's figure, which counts a shared fault again and again."""


def table(rows: Iterable[Sequence[str]], left: int = 1) -> list[str]:
    """Aligned lines. The first `left` columns are flush left, and the rest flush right."""
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return [
        "  ".join(
            cell.ljust(width) if index < left else cell.rjust(width)
            for index, (cell, width) in enumerate(zip(row, widths, strict=True))
        ).rstrip()
        for row in cells
    ]


def headline(estimate: Estimate) -> list[tuple[str, str]]:
    time, cycles = human_time(estimate.time_seconds), estimate.time_cycles
    if cycles is not None:
        time += (
            f" ({f'{cycles:,.1f}'.removesuffix('.0') if cycles < 1e12 else brief(cycles)} cycles)"
        )
    if estimate.time_is_bound:
        time += ", an upper bound for retries side by side"
    rows = [
        ("time", time),
        ("physical qubits", f"{estimate.qubits:,} ({estimate.data_qubits:,} data)"),
        ("failure probability", human_probability(estimate.failure_probability)),
    ]
    if estimate.logical:
        counts = asdict(estimate.logical)
        rows.append(
            ("logical counts", ", ".join(f"{key} {count:,}" for key, count in counts.items()))
        )
    params = {n: v for n, v in estimate.params.items() if n not in estimate.unused_params}
    if params:
        texts = [f"{name}={brief(value).replace(',', '')}" for name, value in params.items()]
        rows.append(("params", ", ".join(texts)))
    return rows


def report_text(estimate: Estimate) -> str:
    sections = [table(headline(estimate), left=2)]
    if estimate.blocks:
        sections.append(_blocks(estimate.blocks))
    if estimate.factories:
        sections.append(table(factory_rows(estimate.factories), left=2))
    sections.append(_WHICH_TO_TRUST.splitlines())
    if estimate.assumptions:
        sections.append(["Assumed:", *(f"- {printable(text)}" for text in estimate.assumptions)])
    if estimate.breakdown:
        sections += _breakdown(estimate.breakdown)
    return "\n\n".join("\n".join(lines) for lines in sections) + "\n"


def _blocks(blocks: Sequence[BlockEstimate]) -> list[str]:
    shown, footer = list(blocks), []
    if len(blocks) > _MOST_BLOCKS:
        registers = groupby(blocks, key=lambda block: block.name.partition("[")[0])
        shown = [max(members, key=lambda block: block.error) for _, members in registers]
        shown = sorted(shown, key=lambda block: -block.error)[:_MOST_BLOCKS]
        footer = [f"(the worst of each register; --json lists all {len(blocks):,} blocks)"]
    rows = [
        (
            block.name,
            block.scheme,
            human_probability(block.error),
            human_probability(block.scalar_error),
        )
        for block in shown
    ]
    return table([("block", "scheme", "error", "scalar error"), *rows], left=2) + footer


def factory_rows(factories: Sequence[FactoryEstimate]) -> list[Sequence[str]]:
    headings = ("factory", "makes", "acceptance", "attempts", "any output", "one output")
    rows: list[Sequence[str]] = [headings]
    for factory in factories:
        worst = max((output.error for output in factory.outputs), default=0.0)
        errors = map(human_probability, (factory.output_error, worst))
        rates = f"{factory.acceptance:.6g}", f"{factory.attempts:.6g}"
        rows.append((factory.name, factory.state or "not recorded", *rates, *errors))
    return rows


def _share(part: float, whole: float) -> str:
    return f"{100 * part / whole:.1f}%" if whole else "-"


def _breakdown(breakdown: Breakdown) -> list[list[str]]:
    heading = ("def", "calls", "own time", "inclusive time", "own faults", "inclusive faults")
    definitions: list[Sequence[str]] = [heading]
    for row in breakdown.definitions[:_MOST_DEFINITIONS]:
        times = map(human_time, (row.own_seconds, row.inclusive_seconds))
        weights = (f"{weight:.4g}" for weight in (row.own_fault_weight, row.inclusive_fault_weight))
        definitions.append((row.name, brief(row.calls), *times, *weights))
    hidden = len(breakdown.definitions) - _MOST_DEFINITIONS
    sections = [table(definitions) + [f"({hidden:,} quicker defs are in --json)"] * (hidden > 0)]
    peak = asdict(breakdown.peak)
    splits = (
        ("time", asdict(breakdown.time_seconds), human_time),
        ("fault weight, -log(1 - p)", asdict(breakdown.fault_weight), "{:.4g}".format),
        (f"qubits at their peak, {peak.pop('statement') or 'nowhere'}", peak, "{:,}".format),
    )
    for title, parts, show in splits:
        whole = sum(parts.values())
        rows = [
            ("  " + key.replace("_", " "), show(v), _share(v, whole)) for key, v in parts.items()
        ]
        sections.append([printable(title), *table(rows)])
    return sections
