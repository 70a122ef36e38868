"""Measure `build` plus `analyse` against the project's speed targets, beside a yardstick.

python -m tools.benchmarks.compiler [--lines N]
"""

import argparse
import math
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from ftqpc.backends.report import table
from tools.benchmarks import programs
from tools.benchmarks.usage import ROOT, ftqpc, machine, yardstick


class Result(NamedTuple):
    seconds: float
    megabytes: float
    yardstick: float
    circuit_bytes: int


def build_and_analyse(lines: Iterable[str], scratch: Path) -> Result:
    source, circuit = scratch / "program.ftqp", scratch / "program.circ"
    with source.open("w", encoding="utf-8") as file:
        file.writelines(lines)
    before = yardstick(source)
    runs = [ftqpc("build", source), ftqpc("analyse", circuit)]
    seconds, megabytes = sum(r.cpu_seconds for r in runs), max(r.megabytes for r in runs)
    return Result(seconds, megabytes, (before + yardstick(source)) / 2, circuit.stat().st_size)


def measurements(lines: int, scratch: Path) -> Iterable[tuple[str, float, float]]:
    """Each is a name, a figure and the most that the figure may be."""
    mixed, tenfold = (build_and_analyse(programs.mixed(n), scratch) for n in (60_000, 600_000))
    yield "60,000 mixed lines: CPU s", mixed.seconds, math.inf
    yield "mixed: ratio to the yardstick", mixed.seconds / mixed.yardstick, 40
    yield "mixed: peak MB", mixed.megabytes, 120
    yield "ten times the mixed lines: ratio in time", tenfold.seconds / mixed.seconds, 11
    yield "ten times the mixed lines: ratio in memory", tenfold.megabytes / mixed.megabytes, 11
    large = {}
    for name, generate, ratio in (
        ("flat", programs.flat, 8),
        ("hierarchical", programs.hierarchical, 10),
    ):
        tenth = build_and_analyse(generate(lines // 10), scratch)
        large[name] = whole = build_and_analyse(generate(lines), scratch)
        yield f"{name}, {lines:,} lines: CPU s", whole.seconds, 20
        yield f"{name}: peak MB", whole.megabytes, 1500
        yield (
            f"{name}: ratio to the yardstick's {whole.yardstick:.1f} s",
            whole.seconds / whole.yardstick,
            ratio,
        )
        yield f"{name}: ratio to a tenth of the lines", whole.seconds / tenth.seconds, 12
    crowded = build_and_analyse(programs.flat(lines, idle=10_000), scratch)
    # Idle blocks should add nothing; the margin is for noise and for reporting them.
    yield (
        "flat with 10,000 idle blocks: ratio to flat",
        crowded.seconds / large["flat"].seconds,
        1.25,
    )
    yield (
        "60 levels of doubling defs: CPU s",
        build_and_analyse(programs.doubling(60), scratch).seconds,
        1,
    )
    for header in ("repeat 1000000000000", "for i in 0..1000000000000"):
        loop = build_and_analyse(programs.long_loop(header), scratch)
        yield f"{header} on 250 blocks ({loop.circuit_bytes // 1000} kB): CPU s", loop.seconds, 2
    modexp = ftqpc("analyse", ROOT / "examples" / "modexp.ftqp", "--set", "n=2048")
    yield "examples/modexp.ftqp at 2,048 bits: CPU s", modexp.cpu_seconds, 10
    small = sorted(ftqpc("analyse", ROOT / "examples" / "cnot.ftqp").wall_seconds for _ in range(7))
    yield "examples/cnot.ftqp from start to exit: median s", small[3], 0.5


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lines", type=int, default=2_000_000)
    lines = parser.parse_args().lines
    print(machine())
    with tempfile.TemporaryDirectory() as scratch:
        rows = [
            (name, f"{figure:.3g}", f"{most:g}", "ok" if figure <= most else "MISSED")
            for name, figure, most in measurements(lines, Path(scratch))
        ]
    print(*table([("", "measured", "target", ""), *rows]), sep="\n")
    sys.exit(any(row[-1] == "MISSED" for row in rows))


if __name__ == "__main__":
    main()
