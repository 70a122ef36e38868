"""Exports and samples as text for the terminal."""

from collections.abc import Sequence

from ftqpc.backends.report import table
from ftqpc.results.sample import CONFIDENCE, Observable, Sample, StimExport
from ftqpc.support.diagnostics import counted
from ftqpc.support.numbers import human_probability

_MOST_OBSERVABLES = 12
_LONGEST_TEXT = 160
_WHAT_IS_COMPARED = """\
A shot fails if any observable is wrong after decoding. The estimate is the model's chance of any
fault at all, even one that no observable sees."""


def _observables(observables: Sequence[Observable]) -> list[tuple[str, str]]:
    rows = [
        (f"L{index}", each.text[:_LONGEST_TEXT] + "..." * (len(each.text) > _LONGEST_TEXT))
        for index, each in enumerate(observables[:_MOST_OBSERVABLES])
    ]
    hidden = len(observables) - len(rows)
    return rows + [("", f"and {hidden:,} more; --json lists all")] * (hidden > 0)


def export_text(export: StimExport) -> str:
    counts = {
        "qubit": export.qubits,
        "round": export.rounds,
        "detector": export.detectors,
        "observable": len(export.observables),
    }
    summary = ", ".join(counted(count, noun) for noun, count in counts.items() if count is not None)
    return "\n".join([summary, *table(_observables(export.observables), left=2)]) + "\n"


def sample_text(sample: Sample) -> str:
    low, high = map(human_probability, sample.interval)
    level, ratios = f"{CONFIDENCE:.0%} interval", sample.ratio_interval
    sampled, ratio = f"below {high} (the upper bound of a {level})", "none: the estimate is 0"
    if sample.failure_rate:
        sampled = f"{human_probability(sample.failure_rate)} ({level} {low} to {high})"
    if ratios:
        ratio = f"below {ratios[1]:.3g}"
        if sample.ratio:
            ratio = f"{sample.ratio:.3g} ({ratios[0]:.3g} to {ratios[1]:.3g})"
    resumed = f" ({sample.resumed_shots:,} resumed)" if sample.resumed_shots else ""
    rows = [
        ("shots", f"{sample.shots:,}{resumed}"),
        ("failures", f"{sample.errors:,}"),
        ("sampled failure rate", sampled),
        ("estimate", human_probability(sample.estimate)),
        ("ratio, sampled/estimate", ratio),
    ]
    if len(sample.branches) == 1:
        details = table(_observables(sample.branches[0].observables), left=2)
    else:
        heading = ("branch", "weight", "shots", "failures", "observables")
        branches = [
            (b.branch, f"{b.weight:g}", f"{b.shots:,}", f"{b.errors:,}", f"{len(b.observables):,}")
            for b in sample.branches
        ]
        details = table([heading, *branches])
    return "\n".join([*table(rows, left=2), "", *details, "", _WHAT_IS_COMPARED]) + "\n"
