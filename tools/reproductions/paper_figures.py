"""Print the paper's 52 results beside those that ftqpc computes.

    python -m tools.reproductions.paper_figures

The figures are from the tables and plots of Su, Feng, Zhou and Ying, "Resource Estimation for
Fault-Tolerant Quantum Programs".
"""

import math
import sys
from pathlib import Path
from typing import NamedTuple

import ftqpc
from ftqpc.backends.report import table

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
# The authors' floating-point rounding sometimes adds an idle cycle.
TOLERANCE_PERCENT = 0.03


class Published(NamedTuple):
    """`distances` lists the data block, then the ancillas. `auxiliary` leaves out its n."""

    distances: tuple[int, ...]
    cycles: int
    error_percent: float | None = None
    qubits: int | None = None
    auxiliary: int | None = None


# For each study: its file, the params that take the distances, and its other params.
STUDIES = {
    "injected": ("t_injected.ftqp", ("d", "d_ancilla"), {}),
    "injected+36H": ("t_injected.ftqp", ("d", "d_ancilla"), {"hadamards": 36}),
    "autocorrected+36H": ("t_autocorrected.ftqp", ("d", "d_a", "d_b"), {}),
    "distillation": ("distillation.ftqp", ("d",), {}),
}
RESULTS = {
    ("injected", "mean"): [
        Published((27, 27), 2247, error_percent=5.23, qubits=4453),
        Published((29, 27), 2769, error_percent=4.31, qubits=4789),
        Published((31, 29), 3561, error_percent=2.89, qubits=5491),
        Published((31, 31), 3741, error_percent=2.4, qubits=5857),
    ],
    ("injected+36H", "mean"): [
        Published((23, 23), 2081, error_percent=13.83, auxiliary=2712),
        Published((25, 25), 2575, error_percent=9.38, auxiliary=3198),
        Published((27, 27), 3219, error_percent=6.37, auxiliary=3724),
        Published((29, 29), 3963, error_percent=4.23, auxiliary=4290),
        Published((31, 31), 4857, error_percent=2.78, auxiliary=4896),
        Published((25, 23), 2475, error_percent=10.94, auxiliary=2904),
        Published((27, 25), 3089, error_percent=7.45, auxiliary=3406),
        Published((29, 27), 3813, error_percent=4.97, auxiliary=3948),
        Published((31, 29), 4677, error_percent=3.27, auxiliary=4530),
    ],
    ("injected+36H", "p99.9"): [
        Published((23, 23), 1150, error_percent=7.07, auxiliary=2712),
        Published((25, 25), 1250, error_percent=4.10, auxiliary=3198),
        Published((27, 27), 2544, error_percent=4.93, auxiliary=3724),
        Published((29, 29), 3713, error_percent=3.94, auxiliary=4290),
        Published((31, 31), 10257, error_percent=6.02, auxiliary=4896),
        Published((25, 23), 1226, error_percent=4.76, auxiliary=2904),
        Published((27, 25), 2269, error_percent=5.56, auxiliary=3406),
        Published((29, 27), 3478, error_percent=4.57, auxiliary=3948),
        Published((31, 29), 8947, error_percent=6.77, auxiliary=4530),
    ],
    ("autocorrected+36H", "mean"): [
        Published((23, 23, 23), 1458, error_percent=10.74, auxiliary=3769),
        Published((25, 25, 25), 1710, error_percent=6.55, auxiliary=4447),
        Published((27, 27, 27), 2022, error_percent=3.99, auxiliary=5181),
        Published((29, 29, 29), 2374, error_percent=2.40, auxiliary=5971),
        Published((31, 31, 31), 3030, error_percent=1.61, auxiliary=6817),
        Published((25, 23, 23), 1532, error_percent=8.45, auxiliary=3961),
        Published((27, 25, 25), 1784, error_percent=5.03, auxiliary=4655),
        Published((29, 27, 27), 2096, error_percent=3.00, auxiliary=5405),
        Published((31, 29, 29), 2448, error_percent=1.76, auxiliary=6211),
        Published((25, 25, 23), 1620, error_percent=6.6387),
        Published((27, 25, 25), 1784, error_percent=5.0343),
        Published((29, 27, 23), 1886, error_percent=3.3453),
        Published((29, 29, 25), 2114, error_percent=2.5067),
        Published((31, 29, 27), 2308, error_percent=1.8129),
        Published((31, 31, 27), 2720, error_percent=1.6618),
    ],
    ("autocorrected+36H", "p99.9"): [
        Published((23, 23, 23), 1058, error_percent=9.11, auxiliary=3769),
        Published((25, 25, 25), 1150, error_percent=5.29, auxiliary=4447),
        Published((27, 27, 27), 1752, error_percent=3.66, auxiliary=5181),
        Published((29, 29, 29), 2274, error_percent=2.34, auxiliary=5971),
        Published((31, 31, 31), 7350, error_percent=3.81, auxiliary=6817),
        Published((25, 23, 23), 1132, error_percent=7.57, auxiliary=3961),
        Published((27, 25, 25), 1224, error_percent=4.37, auxiliary=4655),
        Published((29, 27, 27), 1826, error_percent=2.82, auxiliary=5405),
        Published((31, 29, 29), 4135, error_percent=2.34, auxiliary=6211),
    ],
    ("distillation", "none"): [
        Published((11,), 589, qubits=4237),
        Published((21,), 1109, qubits=15237),
        Published((31,), 1629, qubits=33037),
        Published((41,), 2149, qubits=57637),
        Published((51,), 2669, qubits=89037),
        Published((61,), 3189, qubits=127237),
    ],
}
ROWS = [(study, decoding, row) for (study, decoding), rows in RESULTS.items() for row in rows]


def compute(study: str, decoding: str, row: Published) -> Published:
    """The same figures as `row` has, through a .circ file."""
    file, names, params = STUDIES[study]
    params = {
        **params,
        **dict(zip(names, row.distances, strict=True)),
        "tail": int(decoding == "p99.9"),
    }
    estimate = ftqpc.analyse(ftqpc.circuit_text(ftqpc.build(EXAMPLES / file, params=params)))
    return Published(
        row.distances,
        math.floor(estimate.time_cycles or 0),
        row.error_percent and 100 * estimate.block("q").scalar_error,
        row.qubits and estimate.qubits,
        row.auxiliary and estimate.qubits - estimate.data_qubits,
    )


def agree(published: Published, computed: Published) -> bool:
    difference = abs((published.error_percent or 0) - (computed.error_percent or 0))
    rest_is_equal = published._replace(error_percent=None) == computed._replace(error_percent=None)
    return rest_is_equal and difference <= TOLERANCE_PERCENT


def main() -> None:
    lines = [("study", "decoding", "distances", "cycles", "error %", "qubits", "auxiliary", "")]
    for study, decoding, published in ROWS:
        computed = compute(study, decoding, published)
        pairs = zip(published[1:], computed[1:], strict=True)
        cells = [f"{theirs:g} | {round(ours, 4):g}" if theirs else "" for theirs, ours in pairs]
        verdict = "ok" if agree(published, computed) else "DIFFERS"
        lines.append((study, decoding, ",".join(map(str, published.distances)), *cells, verdict))
    print("Each cell is: published | computed", *table(lines, left=3), sep="\n")
    agreeing = sum(line[-1] == "ok" for line in lines)
    print(f"{agreeing} of {len(ROWS)} rows agree.")
    sys.exit(agreeing != len(ROWS))


if __name__ == "__main__":
    main()
