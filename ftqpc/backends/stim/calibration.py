"""Fits pL = prefactor * (p / threshold)^((d + 1)/2) to memory experiments on one hardware."""

import math
from collections.abc import Iterator, Mapping, Sequence

from attrs import asdict

from ftqpc.backends.stim.collector import Collected, Job, Tally, collect
from ftqpc.backends.stim.export import Request, export
from ftqpc.backends.stim.flows import around
from ftqpc.backends.stim.sampler import Effort
from ftqpc.backends.stim.statistics import Line, binomial_interval, fit_line, per_round
from ftqpc.ir.dynamic import Circuit
from ftqpc.quantum.schemes import Hardware
from ftqpc.results.sample import CONFIDENCE, Calibration, CalibrationPoint
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import counted, error
from ftqpc.support.numbers import exact_text
from ftqpc.support.spans import Location

# Long enough that the noiseless first and last rounds hardly lower the rate.
ROUNDS_PER_DISTANCE = 10
# A distance with fewer failures enters the fit, but does not count as support for it.
FEWEST_ERRORS = 10
# At 3/4 the qubit is fully random, and says nothing about the rate.
_MOST_FAILURES = 0.65
_EXAMPLE_DISTANCES = (15, 25)
_NOTABLE_WIDENING = 2


def _hardware_source(name: str, hardware: Hardware) -> str:
    rates = [f"{key}: {getattr(hardware, key)!r}" for key in ("p1", "p2", "pm")]
    times = [f"{key}: {exact_text(getattr(hardware, key))}" for key in ("t1", "t2", "tm")]
    return f"hardware {name} = {{ {', '.join(rates + times)} }};\n"


def memory_source(hardware: Hardware, distance: int) -> str:
    """A program whose def `memory` idles one patch. Only its rounds matter, not its times."""
    rounds = ROUNDS_PER_DISTANCE * distance
    return f"""{_hardware_source("chip", hardware)}
qecc patch using chip = {{
  [[n,k,d]]: [d^2, 1, {distance}], SE: {{ "#ancilla": n - 1, tSE: 1 }}, tdec: 0, pL: 0, naux: 0,
  PREP: {{ time: 0, "#SE": 0, "#ancilla": 0 }},
  OPL: {{ I: {{ arity: 1, time: {rounds}, "#SE": {rounds}, "#ancilla": 0 }} }},
}};
def memory(q) {{ I[q] }}
program {{ logical q := new patch {{ call memory(q) }} }}
"""


def calibrate_hardware(
    hardware: Hardware, memories: Mapping[int, Circuit], name: str, effort: Effort, where: Location
) -> Calibration:
    """`memories` holds the built `memory_source` of each distance."""
    rates = {key: getattr(hardware, key) for key in ("p1", "p2", "pm")}
    jobs = []
    for distance, circuit in memories.items():
        request = Request(around(circuit, "memory"), flows="memory")
        metadata = {"d": distance, "rounds": ROUNDS_PER_DISTANCE * distance, **rates}
        memory = export(request, request.plan(""))
        jobs.append(Job(memory, metadata, effort.max_shots, effort.max_errors))
    found = collect(jobs, effort.workers, effort.save, where)
    return fitted(hardware, list(memories), found, name, where)


def fitted(
    hardware: Hardware, distances: Sequence[int], found: Collected, name: str, where: Location
) -> Calibration:
    points = [_point(d, t) for d, t in zip(distances, found.tallies, strict=True) if t.shots]
    supported = [point.distance for point in points if point.errors >= FEWEST_ERRORS]
    seen = "; ".join(f"d = {p.distance}: {p.errors:,} in {p.shots:,} shots" for p in points)
    if len(supported) < 2:
        if found.interrupted:
            raise KeyboardInterrupt
        message = f"a fit needs {FEWEST_ERRORS} failures at each of two distances ({seen})"
        hint = "good hardware needs more, as in --distances 3,5 --max-shots 1e8 --save shots.csv"
        raise error(Code.CANNOT_SAMPLE, message, where, help=hint)
    exposures = [p.errors / p.cycle_error if p.errors else p.shots * p.rounds for p in points]
    line = fit_line([(p.distance + 1) / 2 for p in points], [p.errors for p in points], exposures)
    is_random = any(p.errors > _MOST_FAILURES * p.shots for p in points)
    if is_random or math.exp(line.slope) * line.factor(0, 1) >= 1:
        message = f"the error per round does not clearly fall with the distance ({seen})"
        hint = f"hardware `{hardware.name}` is near or above the threshold, or needs more shots"
        raise error(Code.CANNOT_SAMPLE, message, where, help=hint)
    physical = max(hardware.p1, hardware.p2, hardware.pm)
    prefactor, threshold = math.exp(line.intercept), physical / math.exp(line.slope)
    covered = (min(supported), max(supported))
    notes = (*_notes(distances, points, line), *found.notes)
    return Calibration(
        name,
        {key: float(value) for key, value in asdict(hardware).items() if key != "name"},
        physical,
        prefactor,
        _either_way(prefactor, line.factor(1, 0)),
        threshold,
        _either_way(threshold, line.factor(0, 1)),
        covered,
        tuple(points),
        line.covariance,
        _source(name, hardware, line, points, covered, notes),
        found.interrupted,
        notes,
    )


def _point(distance: int, tally: Tally) -> CalibrationPoint:
    rounds, (low, high) = ROUNDS_PER_DISTANCE * distance, binomial_interval(tally)
    interval = (per_round(low, rounds), per_round(high, rounds))
    rate = per_round(tally.errors / tally.shots, rounds)
    return CalibrationPoint(distance, rounds, tally.shots, tally.errors, rate, interval)


def _either_way(value: float, factor: float) -> tuple[float, float]:
    return value / factor, value * factor


def _notes(asked: Sequence[int], points: Sequence[CalibrationPoint], line: Line) -> Iterator[str]:
    errors = {point.distance: point.errors for point in points}
    for distance in asked:
        if (count := errors.get(distance, 0)) < FEWEST_ERRORS:
            yield f"d = {distance} had {counted(count, 'failure')}, too few to support the fit"
    if line.widening > _NOTABLE_WIDENING:
        yield f"the points bend away from the fit, which widens its errors {line.widening:.1f}-fold"


def _source(
    name: str,
    hardware: Hardware,
    line: Line,
    points: Sequence[CalibrationPoint],
    covered: tuple[int, int],
    notes: Sequence[str],
) -> str:
    physical = max(hardware.p1, hardware.p2, hardware.pm)
    prefactor, threshold = math.exp(line.intercept), physical / math.exp(line.slope)

    def spread(value: float, factor: float) -> str:
        return "{:.3g} ({:.3g} to {:.3g})".format(value, *_either_way(value, factor))

    def predicted(distance: int) -> float:
        return math.exp(line.intercept + line.slope * (distance + 1) / 2)

    comments = [
        f"The rotated surface code on hardware `{hardware.name}`, from `ftqpc calibrate`.",
        "pL is the chance of any logical error, X or Z, in one round.",
        f"Brackets hold {CONFIDENCE:.0%} intervals.",
        "",
        f"{'d':>3} {'rounds':>7} {'shots':>12} {'failures':>9}  {'sampled pL':<31} fitted pL",
        *[
            f"{p.distance:>3} {p.rounds:>7} {p.shots:>12,} {p.errors:>9,}  {p.cycle_error:.2e} "
            f"({p.interval[0]:.2e} to {p.interval[1]:.2e}) {predicted(p.distance):.2e}"
            for p in points
        ],
        "",
        f"prefactor {spread(prefactor, line.factor(1, 0))}",
        f"threshold {spread(threshold, line.factor(0, 1))}",
        *[
            f"extrapolated to d = {d}, pL is {spread(predicted(d), line.factor(1, (d + 1) / 2))}"
            for d in _EXAMPLE_DISTANCES
            if d > covered[1]
        ],
        *[f"note: {note}" for note in notes],
        "",
        "The fit holds for these three error rates and for decoding by matching. Its uncertainty",
        "is statistical, and does not cover a change of slope beyond the sampled distances.",
        "Only pL is measured. The other fields follow the library's `surface`; set tdec to your",
        "decoder's latency.",
    ]
    logical = '{ arity: 1, time: t1 + d*tSE, "#SE": d, "#ancilla": 0 }'
    return (
        "".join(f"// {comment}".rstrip() + "\n" for comment in comments)
        + _hardware_source(f"{name}_hardware", hardware)
        + f"""
qecc {name}(d) using {name}_hardware = {{
  [[n,k,d]]: [d^2, 1, d],
  SE: {{ "#ancilla": n - 1, tSE: 2t1 + 4t2 + tm }},
  PREP: {{ time: t1 + d*tSE, "#SE": d, "#ancilla": 0 }},
  OPL: {{
    I: {{ arity: 1, time: 0, "#SE": 0, "#ancilla": 0 }},
    X: {logical},
    Y: {logical},
    Z: {logical},
    H: {logical},
  }},
  OPF: {{ faultyT: {{ arity: 1, time: 2t1 + 2tm, pF: max(p1, p2, pm)/30, "#ancilla": 0 }} }},
  tdec: 284us * (d/23)^4,
  pL: {prefactor:.5g} * (max(p1, p2, pm) / {threshold:.5g})^((d + 1)/2),
  naux: d^2,
  range: {{
    "the distance (beyond those sampled, pL is extrapolated)": [d, {covered[0]}, {covered[1]}],
    "d % 2 (the fit is for odd distances)": [d % 2, 1, 1],
  }},
}};
"""
    )
