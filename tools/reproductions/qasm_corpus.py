"""Estimate every .qasm file under a folder, and compare version 2 files with Qiskit.

python -m tools.reproductions.qasm_corpus FOLDER [--round-trip] [--target NAME] [--schedule KIND]

A version 2 file passes if Qiskit gives the same counts, or refuses it at the same line. Each
refusal is printed with its reason. `--round-trip` also analyses the imported source.
"""

import argparse
import math
import re
import sys
import time
from collections import Counter
from pathlib import Path

from attrs import asdict

import ftqpc
from ftqpc.api.qasm import import_qasm
from ftqpc.driver.formats import Qasm
from ftqpc.frontends.qasm.syntax import Text
from ftqpc.support.files import read_source
from tools.reproductions.qasm_counts import load, qiskit_counts


def _by_qiskit(text: str) -> dict[str, int] | int:
    """The counts, or the line at which Qiskit refuses the file."""
    from qiskit.qasm2 import QASM2ParseError

    try:
        return qiskit_counts(load(text))
    except QASM2ParseError as failure:
        found = re.search(r":(\d+),\d+:", failure.message)
        return int(found[1]) if found else 0


def _figures(estimate: ftqpc.Estimate) -> list[float]:
    totals = [estimate.time_seconds, estimate.qubits, estimate.failure_probability]
    return totals + [block.error for block in estimate.blocks]


def _judge(path: Path, options: argparse.Namespace) -> tuple[str, str]:
    """A verdict, in capitals if it is a failure, and its detail."""
    program, version = Qasm(path, target=options.target, schedule=options.schedule), 3
    expected = None
    try:
        source = read_source(path)
        version = Text(source).version
        expected = _by_qiskit(source.text) if version == 2 else None
        estimate = ftqpc.analyse(program)
    except ftqpc.FtqpcError as failure:
        first = failure.diagnostics[0]
        detail = f"line {first.location.line}: {first.message}"
        if expected not in (None, first.location.line):
            return "REFUSED UNLIKE QISKIT", f"{detail}; Qiskit: {expected}"
        return f"version {version} refused" + " at Qiskit's line" * (version == 2), detail
    assert estimate.logical
    if expected not in (None, asdict(estimate.logical)):
        return "COUNTS UNLIKE QISKIT'S", f"{asdict(estimate.logical)}; Qiskit: {expected}"
    if options.round_trip:
        again = ftqpc.analyse(import_qasm(program))
        pairs = zip(_figures(estimate), _figures(again), strict=True)
        if not all(math.isclose(a, b, rel_tol=1e-9) for a, b in pairs):
            return "IMPORTED SOURCE DIFFERS", ""
    return f"version {version} estimated" + " with Qiskit's counts" * (version == 2), ""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--round-trip", action="store_true")
    parser.add_argument("--target", default="surface")
    parser.add_argument("--schedule", default="sequential")
    options, verdicts, start = parser.parse_args(), Counter[str](), time.process_time()
    for path in sorted(options.folder.rglob("*.[qQ][aA][sS][mM]")):
        verdict, detail = _judge(path, options)
        verdicts[verdict] += 1
        if detail or verdict.isupper():
            print(f"{path.relative_to(options.folder)}: {verdict}: {detail}", flush=True)
    print(*[f"{count:5} {verdict}" for verdict, count in sorted(verdicts.items())], sep="\n")
    print(f"{time.process_time() - start:.0f} s of CPU, with Qiskit's share")
    if not verdicts or any(map(str.isupper, verdicts)):
        sys.exit(1 if verdicts else "there is no .qasm file in that folder")


if __name__ == "__main__":
    main()
