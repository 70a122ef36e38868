"""`ftqpc analyse` on large OpenQASM files, beside flat gates and beside Microsoft's estimator.

python -m tools.benchmarks.qasm [--gates N ...] [--without-peer] [--without-largest]

At a million gates, the peer needs about 13 GB.
"""

import argparse
import sys
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from ftqpc.backends.report import table
from tools.benchmarks import qasm_circuits
from tools.benchmarks.usage import Usage, ftqpc, machine, measure
from tools.reproductions import qre_peer

QUBITS = 249
LEAST_SPEED_UP, LEAST_MEMORY_RATIO, MOST_MEMORY_RATIO = 4, 20, 2
LARGEST_GATES, LARGEST_SECONDS, LARGEST_MEGABYTES = 10_000_000, 40, 2500

Verdict = tuple[str, bool]


def _analysed(path: Path, lines: Iterable[str], *flags: str) -> Usage:
    # A child's peak memory is at least its parent's, so the text is never held whole.
    with path.open("w", encoding="utf-8") as file:
        file.write(qasm_circuits.file_of(QUBITS, ()))
        file.writelines(line + "\n" for line in lines)
    return ftqpc("analyse", path, "--json", *flags)


def _compared(path: Path, gates: int, with_peer: bool) -> Iterator[Verdict]:
    def flat_lines() -> Iterator[str]:
        return qasm_circuits.clifford_t(gates, QUBITS)

    flat = _analysed(path, flat_lines())
    runs = {"flat Clifford+T": flat}
    if with_peer:
        peer = runs["qdk.qre, flat"] = measure(sys.executable, "-m", qre_peer.__name__, path, 0.01)
        speed, memory = peer.cpu_seconds / flat.cpu_seconds, peer.megabytes / flat.megabytes
        print(f"qdk.qre found (ms, qubits): {peer.output.strip()}")
        yield f"{speed:.1f} times as fast as qdk.qre", speed >= LEAST_SPEED_UP
        yield f"1/{memory:.0f} of its memory", memory >= LEAST_MEMORY_RATIO
    # With the most that each may cost in time and in memory, as multiples of flat gates.
    for name, lines, flags, most_time, most_memory in (
        ("distinct angles", qasm_circuits.distinct_angles(gates, QUBITS), (), 3, None),
        ("comments", qasm_circuits.commented(flat_lines()), (), 3, None),
        ("gate bodies", qasm_circuits.in_gate_bodies(gates, QUBITS), (), 1.5, MOST_MEMORY_RATIO),
        ("conditions", qasm_circuits.with_conditions(gates, QUBITS), (), 3, MOST_MEMORY_RATIO),
        ("parallel schedule", flat_lines(), ("--schedule", "parallel"), 4, MOST_MEMORY_RATIO),
    ):
        run = runs[name] = _analysed(path, lines, *flags)
        time, memory = run.cpu_seconds / flat.cpu_seconds, run.megabytes / flat.megabytes
        yield f"{name}, {gates:,} gates: {time:.1f} times the time", time <= most_time
        if most_memory:
            yield f"{name}, {gates:,} gates: {memory:.1f} times the memory", memory <= most_memory
    rows = [(name, f"{run.cpu_seconds:.2f}", f"{run.megabytes:,.0f}") for name, run in runs.items()]
    print(*table([(f"{gates:,} gates", "CPU s", "MB"), *rows]), sep="\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--gates", type=int, nargs="+", default=[100_000, 1_000_000])
    parser.add_argument("--without-peer", action="store_true")
    parser.add_argument("--without-largest", action="store_true")
    options = parser.parse_args()
    has_peer, verdicts = qre_peer.is_installed() and not options.without_peer, list[Verdict]()
    print(f"{QUBITS} qubits; {machine()}")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "circuit.qasm")
        for gates in options.gates:
            verdicts += _compared(path, gates, has_peer and gates == max(options.gates))
        if not options.without_largest:
            run = _analysed(path, qasm_circuits.in_gate_bodies(LARGEST_GATES, QUBITS))
            name = f"{LARGEST_GATES:,} gates in bodies"
            verdicts += [
                (f"{name}: {run.cpu_seconds:.1f} s", run.cpu_seconds <= LARGEST_SECONDS),
                (f"{name}: {run.megabytes:,.0f} MB", run.megabytes <= LARGEST_MEGABYTES),
            ]
    print("\n".join(f"{'met' if is_met else 'MISSED'}: {text}" for text, is_met in verdicts))
    sys.exit(not all(is_met for _, is_met in verdicts))


if __name__ == "__main__":
    main()
