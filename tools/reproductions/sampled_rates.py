"""Print the table of docs/stim.md: sampled failure rates beside two estimates.

python -m tools.reproductions.sampled_rates [--max-errors N] [--save FILE.csv]
"""

import argparse

from ftqpc.api.circuits import analyse, build
from ftqpc.api.stim import calibrate, sample
from ftqpc.backends.stim.flows import around
from tools.benchmarks.usage import machine

DISTANCES = (3, 5, 7)
PAPER = "pL: 0.1 * (max(p1, p2, pm) / 0.0057)^((d + 1)/2),"
CNOT = """
def cnot(control, target) {
  logical helper := new like control;
  prepare(helper);
  H[helper];
  if M(ZZ)[control, helper]; { if M(XX)[helper, target]; then Z[control] } then X[target];
  if M(Z)[helper]; then X[target];
  release(helper)
}
"""
# Each with its number of patches, its statements, and the def whose flows are checked.
EXPERIMENTS = {
    "memory": (1, "prepare(q[0]); repeat 10d { I[q[0]] } bit m := M(Z)[q[0]]", None),
    "Bell pair": (
        2,
        "prepare(q[0]) || prepare(q[1]); if M(XX)[q[0], q[1]]; then Z[q[0]];"
        "bit first := M(Z)[q[0]] || bit second := M(Z)[q[1]]",
        None,
    ),
    "CNOT": (2, "call cnot(q[0], q[1])", "cnot"),
}


def source(calibrated: str, rate: str, distance: int, patches: int, body: str) -> str:
    idle = 'OPL: { I: { arity: 1, time: tSE, "#SE": 1, "#ancilla": 0 } }'
    scheme = f"param d = {distance};\nqecc patch = calibrated(d) with {{ {rate} {idle} }};"
    return f"{calibrated}{scheme}{CNOT}program {{ logical q[{patches}] := new patch {{ {body} }} }}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--max-errors", type=int, default=500)
    parser.add_argument("--save", help="keep the shots, and go on from those already there")
    options = parser.parse_args()
    limits = {"max_errors": options.max_errors, "save": options.save}
    calibration = calibrate(hardware="superconducting", distances=DISTANCES, **limits)
    print(machine(), calibration.source.partition("\nhardware")[0], sep="\n\n", end="\n\n")
    print("| program | d | shots | sampled (95% interval) | paper's pL | ratio |", end="")
    print(" calibrated pL | ratio |\n" + "|---" * 8 + "|")
    for name, (patches, body, flows) in EXPERIMENTS.items():
        for d in DISTANCES:
            found = sample(
                source(calibration.source, PAPER, d, patches, body), flows=flows, **limits
            )
            fitted = build(source(calibration.source, "", d, patches, body))
            estimate = analyse(around(fitted, flows) if flows else fitted).failure_probability
            rate, (low, high) = found.failure_rate or 0.0, found.interval
            print(
                f"| {name} | {d} | {found.shots:,} | {rate:.2e} ({low:.2e} to {high:.2e}) "
                f"| {found.estimate:.3g} | {rate / found.estimate:.2g} "
                f"| {estimate:.2e} | {rate / estimate:.2f} |",
                flush=True,
            )


if __name__ == "__main__":
    main()
