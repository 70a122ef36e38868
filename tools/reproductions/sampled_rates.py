"""Print the tables of docs/stim.md: calibrated estimates over sampled failure rates.

python -m tools.reproductions.sampled_rates [--max-errors N] [--workers N] [--save FILE.csv]

The exit status is 1 if a row misses its bounds.
"""

import argparse
import math
import sys
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, TypeVar

from ftqpc.api.circuits import build
from ftqpc.api.stim import calibrate, sample
from ftqpc.results.sample import Calibration, Sample
from tools.benchmarks.usage import machine

DISTANCES = (3, 5, 7)
LEAST_RATIO = 0.7
# A row whose interval holds a bound goes on to this many times both limits, on either side of it.
CLOSER_LOOK = 10
EXTRAPOLATED_DISTANCE = 25

Result = TypeVar("Result", Sample, Calibration)


class Kind(NamedTuple):
    rates: str
    greatest_ratio: float


KINDS = {
    "A": Kind("p1: 1e-3, p2: 2e-3, pm: 2e-3", 2),
    "B": Kind("p1: 2e-4, p2: 3e-3, pm: 2e-4", 2),
    "C": Kind("p1: 2e-4, p2: 5e-4, pm: 1e-2", math.inf),
}
# The library's fits are also shown on the hardware of the default target and of the paper.
PRESETS = ("gate_ns_e3", "superconducting")
CNOT = """
  logical helper := new like q0;
  prepare(helper);
  H[helper];
  if M(ZZ)[q0, helper]; { if M(XX)[helper, q1]; then Z[q0] } then X[q1];
  if M(Z)[helper]; then X[q1];
  release(helper)
"""


class Experiment(NamedTuple):
    """A body, and the scheme of each of its blocks q0, q1, ..."""

    body: str
    schemes: Sequence[str]
    is_bounded: bool = True


def measurement(word: str, *schemes: str) -> Experiment:
    operands = ", ".join(f"q{index}" for index in range(len(word)))
    body = f"bit m := M({word})[{operands}]"
    return Experiment(body, schemes or ["patch"] * len(word), is_bounded=len(word) > 1)


WORDS = ("ZZ", "YY", "XZZ", "YYY", "ZZZZ", "XZYZXZ", "ZZZZZZZZZZ", "XYZXYZXYZY")
EXPERIMENTS = {
    **{word: measurement(word) for word in WORDS},
    "ZZ at d, d + 2": measurement("ZZ", "patch", "larger"),
    "XZY at d, d + 2, d": measurement("XZY", "patch", "larger", "patch"),
    "ZZ, one block 10 times slower": measurement("ZZ", "patch", "slower"),
    "ZZZZ in d cycles": measurement("ZZZZ", *["brief"] * 4),
    "CNOT": Experiment(CNOT, ["patch"] * 2),
    "Z alone": measurement("Z"),
    "Y alone": measurement("Y"),
    "Z memory": Experiment("prepare(q0); repeat 10 { Z[q0] } bit m := M(Z)[q0]", ["patch"], False),
}


def source(calibrated: str, distance: int, experiment: Experiment) -> str:
    names = ", ".join(f"q{index}" for index in range(len(experiment.schemes)))
    blocks = "".join(f"logical q{i} := new {each};" for i, each in enumerate(experiment.schemes))
    return f"""{calibrated}
qecc patch = calibrated({distance});
qecc larger = calibrated({distance + 2});
qecc slower = patch with {{ SE: {{ "#ancilla": n - 1, tSE: 10 * (2t1 + 4t2 + tm) }} }};
qecc brief = patch with {{ JOINT: {{ "#SE": d }} }};
def run({names}) {{ {experiment.body} }}
program {{ {blocks} call run({names}); release({names}) }}
"""


def finished(result: Result) -> Result:
    if result.interrupted:
        sys.exit("interrupted; with --save, the same command resumes")
    return result


def judged(program: str, bounds: Sequence[float], limits: Mapping[str, Any]) -> tuple[str, bool]:
    """Estimate over sampled as a cell of the table, and whether it lies within the bounds."""
    found = finished(sample(program, flows="run", **limits))
    low, high = found.interval
    if any(bound * low < found.estimate < bound * high for bound in bounds):
        more = {key: CLOSER_LOOK * limits[key] for key in ("max_errors", "max_shots")}
        found = finished(sample(program, flows="run", **{**limits, **more}))
    if not found.failure_rate:
        return "no failures", False
    ratio = found.estimate / found.failure_rate
    few = f" ({found.errors})" * (found.errors < limits["max_errors"])
    return f"{ratio:.2f}{few}", bounds[0] <= ratio <= bounds[1]


def library_fit(family: str, calibration: Calibration, distance: int) -> float:
    scheme = f"{family}(calibrated_hardware,{distance})"
    program = f"program {{ logical q := new {scheme} {{ skip }} }}"
    return build(f'include "codes.ftqp";{calibration.source}{program}').schemes[scheme].cycle_error


def show(*cells: str, is_heading: bool = False) -> None:
    lines = [f"| {' | '.join(cells)} |"]
    print(*["", *lines, "|---" * len(cells) + "|"] if is_heading else lines, sep="\n", flush=True)


def show_fits(calibrations: Mapping[str, Calibration]) -> None:
    distances = (*DISTANCES, EXTRAPOLATED_DISTANCE)
    show("hardware", "figure", *[f"d = {d}" for d in distances], is_heading=True)
    for name, fit in calibrations.items():
        show(name, "calibrated pL", *[f"{fit.cycle_error(d):.1e}" for d in distances])
        surgery = [fit.joint_error(d) / (d * fit.cycle_error(d)) for d in distances]
        show("", "calibrated pJ over d pL", *map(_two_digits, surgery))
        for family in ("surface", "surface_qdk"):
            ratios = [library_fit(family, fit, d) / fit.cycle_error(d) for d in distances]
            show("", f"`{family}` over calibrated pL", *map(_two_digits, ratios))


def _two_digits(value: float) -> str:
    return f"{float(f'{value:.2g}'):g}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--max-errors", type=int, default=200, help="of a row")
    parser.add_argument("--max-shots", type=int, default=1_000_000)
    parser.add_argument("--workers", type=int)
    parser.add_argument("--save", help="keep the shots, and go on from those already there")
    limits = vars(parser.parse_args())
    # A calibration's error enters a whole column, so it runs to more failures from the start.
    closer = {**limits, "max_errors": CLOSER_LOOK * limits["max_errors"], "distances": DISTANCES}
    times = "t1: 10ns, t2: 100ns, tm: 1us"
    calibrations = {
        name: finished(calibrate(f"hardware chip = {{ {kind.rates}, {times} }};", **closer))
        for name, kind in KINDS.items()
    }
    print(machine())
    show("measured", *[f"{name}: d = 3, 5, 7" for name in KINDS], is_heading=True)
    misses = []
    for title, experiment in EXPERIMENTS.items():
        columns = []
        for name, kind in KINDS.items():
            bounds = (LEAST_RATIO, kind.greatest_ratio) if experiment.is_bounded else (0, math.inf)
            cells = []
            for d in DISTANCES:
                program = source(calibrations[name].source, d, experiment)
                cell, holds = judged(program, bounds, limits)
                cells.append(cell if holds else f"**{cell}**")
                misses += [f"{title} on {name} at d = {d}: {cell}"] * (not holds)
            columns.append(", ".join(cells))
        show(title, *columns)
    presets = {f"`{name}`": finished(calibrate(hardware=name, **closer)) for name in PRESETS}
    show_fits(calibrations | presets)
    if misses:
        sys.exit("\n".join(["outside the bounds:", *misses]))


if __name__ == "__main__":
    main()
