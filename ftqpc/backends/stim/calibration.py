"""Fits pL to memory experiments on one hardware, and pJ to joint measurements."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from attrs import asdict

from ftqpc.backends.stim.collector import Collected, Job, Tally, collect
from ftqpc.backends.stim.export import Request, export
from ftqpc.backends.stim.flows import around
from ftqpc.backends.stim.sampler import Effort
from ftqpc.backends.stim.statistics import Line, binomial_interval, fit_line, per_round
from ftqpc.ir.dynamic import Circuit
from ftqpc.quantum.schemes import Hardware
from ftqpc.results.sample import (
    CONFIDENCE,
    Calibration,
    CalibrationPoint,
    JointFit,
    JointPoint,
)
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, counted, error
from ftqpc.support.numbers import exact_text
from ftqpc.support.spans import Location

# Long enough that the noiseless first and last rounds hardly lower the rate.
ROUNDS_PER_DISTANCE = 10
# One pJ serves all words, but the error of surgery goes with the area of its grid. This is the
# shortest word that fills a grid of full height with the widest ports: no word of two or more
# operands has over 4/3 of its area an operand.
JOINT_WORD = "YY"
# A distance with fewer failures enters the fit, but does not count as support for it.
FEWEST_ERRORS = 10
# At 3/4 the qubit is fully random, and says nothing about the rate.
_MOST_FAILURES = 0.65
_EXAMPLE_DISTANCES = (15, 25)
_NOTABLE_WIDENING = 2


class _Law(NamedTuple):
    """prefactor * (physical / threshold)^((d + 1)/2), supported by the distances in `covered`."""

    line: Line
    physical: float
    covered: tuple[int, int]

    @property
    def prefactor(self) -> tuple[float, tuple[float, float]]:
        return _either_way(math.exp(self.line.intercept), self.line.factor(1, 0))

    @property
    def threshold(self) -> tuple[float, tuple[float, float]]:
        return _either_way(self.physical / math.exp(self.line.slope), self.line.factor(0, 1))

    @property
    def clearly_falls(self) -> bool:
        return math.exp(self.line.slope) * self.line.factor(0, 1) < 1

    @property
    def formula(self) -> str:
        return f"{self.prefactor[0]:.5g} * (max(p1, p2, pm) / {self.threshold[0]:.5g})^((d + 1)/2)"

    def at(self, distance: int, times: float = 1) -> tuple[float, tuple[float, float]]:
        power = (distance + 1) / 2
        value = times * math.exp(self.line.intercept + self.line.slope * power)
        return _either_way(value, self.line.factor(1, power))


def _hardware_source(name: str, hardware: Hardware) -> str:
    rates = [f"{key}: {getattr(hardware, key)!r}" for key in ("p1", "p2", "pm")]
    times = [f"{key}: {exact_text(getattr(hardware, key))}" for key in ("t1", "t2", "tm")]
    return f"hardware {name} = {{ {', '.join(rates + times)} }};\n"


def experiment_source(hardware: Hardware, distance: int) -> str:
    """A program with the defs `memory` and `joint`. Only their rounds matter, not their times."""
    rounds = ROUNDS_PER_DISTANCE * distance
    return f"""{_hardware_source("chip", hardware)}
qecc patch using chip = {{
  [[n,k,d]]: [d^2, 1, {distance}], SE: {{ "#ancilla": n - 1, tSE: 1 }}, tdec: 0, pL: 0, naux: 0,
  PREP: {{ time: 0, "#SE": 0, "#ancilla": 0 }},
  OPL: {{ I: {{ arity: 1, time: {rounds}, "#SE": {rounds}, "#ancilla": 0 }} }},
}};
def memory(q) {{ I[q] }}
def joint(a, b) {{ bit m := M({JOINT_WORD})[a, b] }}
program {{ logical q[2] := new patch {{ call memory(q[0]); call joint(q[0], q[1]) }} }}
"""


def calibrate_hardware(
    hardware: Hardware, circuits: Mapping[int, Circuit], name: str, effort: Effort, where: Location
) -> Calibration:
    """`circuits` holds the built `experiment_source` of each distance."""
    rates = {key: getattr(hardware, key) for key in ("p1", "p2", "pm")}

    def job(definition: str, distance: int, **metadata: object) -> Job:
        request = Request(around(circuits[distance], definition), flows=definition)
        exported, described = export(request, request.plan("")), {"d": distance, **metadata}
        return Job(exported, described | rates, effort.max_shots, effort.max_errors)

    jobs = [job("memory", d, rounds=ROUNDS_PER_DISTANCE * d) for d in circuits]
    jobs += [job("joint", d, word=JOINT_WORD) for d in circuits]
    found = collect(jobs, effort.workers, effort.save, where)
    try:
        return fitted(hardware, list(circuits), found, name, where)
    except FtqpcError as failure:
        raise FtqpcError(*failure.with_notes((note, where) for note in found.notes)) from None


def fitted(
    hardware: Hardware, distances: Sequence[int], found: Collected, name: str, where: Location
) -> Calibration:
    """`found` has the memory of each distance, and then the joint measurement of each."""
    memories = dict(zip(distances, found.tallies[: len(distances)], strict=True))
    joints = dict(zip(distances, found.tallies[len(distances) :], strict=True))
    physical = max(hardware.p1, hardware.p2, hardware.pm)
    points = [_point(d, tally) for d, tally in memories.items() if tally.shots]
    exposures = [p.errors / p.cycle_error if p.errors else p.shots * p.rounds for p in points]
    memory = _law(points, exposures, physical)
    if not memory:
        if found.interrupted:
            raise KeyboardInterrupt
        message = f"a fit needs {_support(memories)}"
        hint = "good hardware needs more, as in --distances 3,5 --max-shots 1e8 --save shots.csv"
        raise error(Code.CANNOT_SAMPLE, message, where, help=hint)
    if any(map(_is_random, memories.values())) or not memory.clearly_falls:
        message = f"the error per round does not clearly fall with the distance ({_seen(memories)})"
        hint = f"hardware `{hardware.name}` is near or above the threshold, or needs more shots"
        raise error(Code.CANNOT_SAMPLE, message, where, help=hint)
    joint_points = [_joint_point(d, t) for d, t in joints.items() if t.shots and not _is_random(t)]
    exposures = [
        p.distance * (p.errors / p.operand_error if p.errors else p.shots * len(JOINT_WORD))
        for p in joint_points
    ]
    joint = _law(joint_points, exposures, physical)
    notes = (*_notes("", memories, memory), *_joint_notes(joints, joint), *found.notes)
    comments = _comments(hardware, memory, points, joint, joint_points, notes)
    return Calibration(
        name,
        {key: float(value) for key, value in asdict(hardware).items() if key != "name"},
        physical,
        *memory.prefactor,
        *memory.threshold,
        memory.covered,
        tuple(points),
        memory.line.covariance,
        "".join(f"// {comment}".rstrip() + "\n" for comment in comments)
        + _declarations(name, hardware, memory, joint),
        found.interrupted,
        notes,
        joint
        and JointFit(
            JOINT_WORD,
            *joint.prefactor,
            *joint.threshold,
            joint.covered,
            tuple(joint_points),
            joint.line.covariance,
        ),
    )


def _point(distance: int, tally: Tally) -> CalibrationPoint:
    rounds, (low, high) = ROUNDS_PER_DISTANCE * distance, binomial_interval(tally)
    interval = (per_round(low, rounds), per_round(high, rounds))
    rate = per_round(tally.errors / tally.shots, rounds)
    return CalibrationPoint(distance, rounds, tally.shots, tally.errors, rate, interval)


def _joint_point(distance: int, tally: Tally) -> JointPoint:
    """As a weight, because those of independent faults add."""
    failures = (tally.errors / tally.shots, *binomial_interval(tally))
    weight, low, high = (-math.log1p(-failure) / len(JOINT_WORD) for failure in failures)
    return JointPoint(distance, tally.shots, tally.errors, weight, (low, high))


def _law(
    points: Sequence[CalibrationPoint | JointPoint], exposures: Sequence[float], physical: float
) -> _Law | None:
    supported = [point.distance for point in points if point.errors >= FEWEST_ERRORS]
    if len(supported) < 2:
        return None
    line = fit_line([(p.distance + 1) / 2 for p in points], [p.errors for p in points], exposures)
    return _Law(line, physical, (min(supported), max(supported)))


def _is_random(tally: Tally) -> bool:
    return tally.errors > _MOST_FAILURES * tally.shots


def _either_way(value: float, factor: float) -> tuple[float, tuple[float, float]]:
    return value, (value / factor, value * factor)


def _seen(tallies: Mapping[int, Tally]) -> str:
    return "; ".join(f"d = {d}: {t.errors:,} in {t.shots:,} shots" for d, t in tallies.items())


def _support(tallies: Mapping[int, Tally]) -> str:
    return f"{FEWEST_ERRORS} failures at each of two distances ({_seen(tallies)})"


def _notes(of: str, tallies: Mapping[int, Tally], law: _Law) -> Iterator[str]:
    for distance, tally in tallies.items():
        if tally.errors < FEWEST_ERRORS:
            failures = counted(tally.errors, "failure")
            yield f"d = {distance}{of} had {failures}, too few to support the fit"
    if (widening := law.line.widening) > _NOTABLE_WIDENING:
        yield f"the points{of} bend away from the fit, which widens its errors {widening:.1f}-fold"


def _joint_notes(tallies: Mapping[int, Tally], law: _Law | None) -> Iterator[str]:
    of = f" of M({JOINT_WORD})"
    for distance, tally in tallies.items():
        if _is_random(tally):
            yield f"d = {distance}{of} failed too often to show a rate, and is left out"
    if not law:
        yield f"pJ is not fitted: that needs a rate{of} from {_support(tallies)}"
        return
    yield from _notes(of, tallies, law)
    if not law.clearly_falls:
        yield f"the error{of} does not clearly fall with the distance"


def _spread(value: float, interval: tuple[float, float], form: str = ".3g") -> str:
    return f"{value:{form}} ({interval[0]:{form}} to {interval[1]:{form}})"


def _surgery(memory: _Law, joint: _Law, distance: int) -> tuple[float, tuple[float, float]]:
    """pJ. The two fits are independent, so their distances to each end add in quadrature."""
    whole, (whole_low, whole_high) = joint.at(distance, distance)
    own, (own_low, own_high) = memory.at(distance, 2 * distance)
    low = whole - own - math.hypot(whole - whole_low, own_high - own)
    high = whole - own + math.hypot(whole_high - whole, own - own_low)
    least = own / 2 if distance > joint.covered[1] else 0
    value, low, high = (min(1, max(least, each)) for each in (whole - own, low, high))
    return value, (low, high)


def _comments(
    hardware: Hardware,
    memory: _Law,
    points: Sequence[CalibrationPoint],
    joint: _Law | None,
    joint_points: Sequence[JointPoint],
    notes: Sequence[str],
) -> Iterator[str]:
    def constants(law: _Law) -> list[str]:
        return ["", f"prefactor {_spread(*law.prefactor)}", f"threshold {_spread(*law.threshold)}"]

    yield f"The rotated surface code on hardware `{hardware.name}`, from `ftqpc calibrate`."
    yield "pL is the chance of any logical error, X or Z, in one round."
    yield f"Brackets hold {CONFIDENCE:.0%} intervals."
    yield ""
    yield f"{'d':>3} {'rounds':>7} {'shots':>12} {'failures':>9}  {'sampled pL':<31} fitted pL"
    for p in points:
        sampled = f"{p.shots:>12,} {p.errors:>9,}  {_spread(p.cycle_error, p.interval, '.2e')}"
        yield f"{p.distance:>3} {p.rounds:>7} {sampled} {memory.at(p.distance)[0]:.2e}"
    yield from constants(memory)
    for d in _EXAMPLE_DISTANCES:
        if d > memory.covered[1]:
            yield f"extrapolated to d = {d}, pL is {_spread(*memory.at(d))}"
    if joint:
        yield ""
        yield f"The error of M({JOINT_WORD}) an operand is fitted as d times the same form."
        yield "pJ is what the operand's own 2d rounds leave of that, or 0 if they cover it."
        yield "Beyond the sampled distances, it is at least the default of d*pL."
        yield ""
        yield f"{'d':>3} {'shots':>12} {'failures':>9}  {'sampled, an operand':<31} fitted pJ"
        for j in joint_points:
            sampled = (
                f"{j.shots:>12,} {j.errors:>9,}  {_spread(j.operand_error, j.interval, '.2e')}"
            )
            surgery = _spread(*_surgery(memory, joint, j.distance), ".2e")
            yield f"{j.distance:>3} {sampled} {surgery}"
        yield from constants(joint)
        for d in _EXAMPLE_DISTANCES:
            if d > joint.covered[1]:
                yield f"extrapolated to d = {d}, pJ is {_spread(*_surgery(memory, joint, d))}"
    yield from (f"note: {note}" for note in notes)
    yield ""
    yield "A fit holds for these three error rates and for decoding by matching. Its uncertainty"
    yield "is statistical, and does not cover a change of slope beyond the sampled distances."
    yield "The fields that are not fitted follow the library's `surface`; set tdec to your"
    yield "decoder's latency."


def _declarations(name: str, hardware: Hardware, memory: _Law, joint: _Law | None) -> str:
    logical = '{ arity: 1, time: t1 + d*tSE, "#SE": d, "#ancilla": 0 }'
    surgery = 'caution: "its pJ is not fitted, so the error of joint measurements may be too low"'
    fits = {"pL": memory.covered}
    if joint:
        # A difference of two extrapolations could fall to 0 by chance, hence the floor.
        least = f"d*pL * min(1, max(0, d - {joint.covered[1]}))"
        excess = f"d * {joint.formula} - 2d*pL"
        surgery = f"JOINT: {{\n    pJ: min(1, max({excess},\n      {least})),\n  }}"
        fits = {"pL": memory.covered, "pJ": joint.covered}
        if joint.covered == memory.covered:
            fits = {"the fit": memory.covered}
    ranges = "\n    ".join(
        f'"the distance (beyond those sampled, {fit} is extrapolated)": [d, {low}, {high}],'
        for fit, (low, high) in fits.items()
    )
    return f"""{_hardware_source(f"{name}_hardware", hardware)}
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
  pL: {memory.formula},
  {surgery},
  naux: d^2,
  range: {{
    {ranges}
    "d % 2 (the fit is for odd distances)": [d % 2, 1, 1],
  }},
}};
"""
