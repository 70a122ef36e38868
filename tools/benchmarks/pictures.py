"""How long huge programs take to draw, beside `ftqpc analyse`, and how large the pictures are.

Run it as `python -m tools.benchmarks.pictures`.
"""

import argparse
import tempfile
from collections.abc import Iterator
from pathlib import Path

from tools.benchmarks import programs
from tools.benchmarks.usage import ftqpc, machine


def wide(blocks: int) -> Iterator[str]:
    """A CNOT on each pair of blocks, all at once."""
    yield f"{programs.PATCH}program {{\n  logical q[{blocks}] := new patch;\n"
    yield f"  parallel for i in 0..{blocks // 2} {{ call cnot(q[2*i], q[2*i + 1]) }}\n"
    yield "  release(q);\n}\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lines", type=int, default=2_000_000, help="of the flat program")
    lines = parser.parse_args().lines
    cases = {
        f"{lines:,} flat lines": programs.flat(lines),
        "60 levels of doubling defs": programs.doubling(60),
        "`repeat 10^12` on 250 blocks": programs.long_loop("repeat 10^12"),
        "5,000 blocks in parallel": wide(5000),
    }
    print(f"CPU time of whole commands, on {machine()}\n")
    print("| program | `analyse` | `draw -o` | SVG | `analyse --html` | page |")
    print("|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        source, svg, page = (Path(scratch, f"big.{end}") for end in ("ftqp", "svg", "html"))
        for name, text in cases.items():
            with source.open("w", encoding="utf-8") as file:
                file.writelines(text)
            cells = [name, f"{ftqpc('analyse', source).cpu_seconds:.1f} s"]
            for command, flag, output in (("draw", "-o", svg), ("analyse", "--html", page)):
                cells.append(f"{ftqpc(command, source, flag, output).cpu_seconds:.1f} s")
                cells.append(f"{output.stat().st_size / 1000:.0f} kB")
            print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
