"""Times sweeps, beside calling `analyse` for each point: python -m tools.benchmarks.sweep"""

import argparse
import itertools
import random
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import ftqpc
from ftqpc.support.runtime import progress_listener
from tools.benchmarks import programs
from tools.benchmarks import usage as measuring

STUDY = measuring.ROOT / "examples" / "t_autocorrected.ftqp"
GRID = {**dict.fromkeys(("d", "d_a", "d_b"), range(23, 32, 2)), "hadamards": range(1, 65, 8)}
STUDY_TARGET_SECONDS = 5
# "Far less": a further point may cost at most this share of the first.
FURTHER_TARGET_SHARE = 1 / 4
LARGE_DISTANCES = range(57, 66, 2)


def study() -> bool:
    flags = [f"--vary={name}={r.start}:{r[-1]}:{r.step}" for name, r in GRID.items()]
    points = [dict(zip(GRID, each, strict=True)) for each in itertools.product(*GRID.values())]
    command = measuring.ftqpc("explore", STUDY, *flags)
    sample, start = random.Random(1).sample(points, 100), time.process_time()
    for point in sample:
        ftqpc.analyse(STUDY, params=point)
    looped = (time.process_time() - start) * len(points) / len(sample)
    print(f"{len(points):,} points of the auto-corrected T study")
    print(f"  ftqpc explore    {command.cpu_seconds:6.2f} s ({command.wall_seconds:.2f} s wall)")
    print(f"  analyse, looped  {looped:6.2f} s (scaled from {len(sample)} points)")
    return command.cpu_seconds < STUDY_TARGET_SECONDS


def qasm(lines: int) -> Iterator[str]:
    rng = random.Random(3)
    yield 'OPENQASM 2.0;\ninclude "qelib1.inc";\nqreg q[100];\n'
    for _ in range(lines):
        gate, arity = rng.choice([("h", 1), ("t", 1), ("cx", 2), ("ccx", 3)])
        yield f"{gate} {','.join(f'q[{index}]' for index in rng.sample(range(100), arity))};\n"


def hierarchical(lines: int) -> Iterator[str]:
    pieces = programs.hierarchical(lines)
    yield "param d = 65;\n" + next(pieces).replace("[1052025, 249, 65]", "[249d^2, 249, d]")
    yield from pieces


def large(path: Path) -> bool:
    finished: dict[float, float] = {}
    token = progress_listener.set(lambda stage, done, _: _note(finished, stage, done))
    start = time.process_time()
    sweep = ftqpc.explore(path, {"d": LARGE_DISTANCES}, workers=1)
    progress_listener.reset(token)
    first = finished[1] - start
    further = (finished[len(LARGE_DISTANCES)] - finished[1]) / (len(LARGE_DISTANCES) - 1)
    start = time.process_time()
    alone = ftqpc.analyse(path, params=sweep.points[-1].params)
    analysing = time.process_time() - start
    if alone.failure_probability != sweep.points[-1].figures.failure_probability:
        sys.exit(f"{path.name}: the sweep and analyse disagree")
    share = further / first
    print(f"  {path.name:18} {first:7.2f} s {further:7.3f} s {share:6.1%} {analysing:7.2f} s")
    return share <= FURTHER_TARGET_SHARE


def _note(finished: dict[float, float], stage: str, done: float) -> None:
    if stage.startswith("exploring"):
        finished.setdefault(done, time.process_time())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lines", type=int, default=500_000, help="the size of a large program")
    lines = parser.parse_args().lines
    print(f"CPU time on {measuring.machine()}")
    met = {f"the study in under {STUDY_TARGET_SECONDS} s": study()}
    print(f"{f'{lines:,} lines':20} {'first':>9} {'further':>9} {'share':>6} {'analyse':>9}")
    makers = {"flat.ftqp": programs.flat, "hierarchical.ftqp": hierarchical, "gates.qasm": qasm}
    with tempfile.TemporaryDirectory() as folder:
        for name, make in makers.items():
            (path := Path(folder, name)).write_text("".join(make(lines)))
            met[f"a further point of {name} in {FURTHER_TARGET_SHARE:.0%} of the first"] = large(
                path
            )
    if missed := [target for target, is_met in met.items() if not is_met]:
        sys.exit("missed: " + "; ".join(missed))


if __name__ == "__main__":
    main()
