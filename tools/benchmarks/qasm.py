"""`ftqpc analyse` on large flat OpenQASM files, beside Microsoft's estimator.

python -m tools.benchmarks.qasm [--gates N] [--without-peer]

At the full size, the peer needs about 13 GB.
"""

import argparse
import sys
import tempfile
from pathlib import Path

from ftqpc.backends.report import table
from tools.benchmarks import qasm_circuits
from tools.benchmarks.usage import ftqpc, machine, measure
from tools.reproductions import qre_peer

QUBITS = 249
LEAST_SPEED_UP, LEAST_MEMORY_RATIO, MOST_COST_A_LINE = 4, 20, 3


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--gates", type=int, default=1_000_000)
    parser.add_argument("--without-peer", action="store_true")
    options = parser.parse_args()
    files = {
        "flat Clifford+T": qasm_circuits.clifford_t(options.gates, QUBITS),
        "distinct angles": qasm_circuits.distinct_angles(options.gates, QUBITS),
        "comments": qasm_circuits.commented(qasm_circuits.clifford_t(options.gates, QUBITS)),
    }
    runs, verdicts = {}, []
    with tempfile.TemporaryDirectory() as folder:
        paths = {name: Path(folder, f"{at}.qasm") for at, name in enumerate(files)}
        for name, lines in files.items():
            # A child's peak memory is at least its parent's, so the text is never held whole.
            with paths[name].open("w", encoding="utf-8") as file:
                file.write(qasm_circuits.file_of(QUBITS, ()))
                file.writelines(line + "\n" for line in lines)
            runs[name] = ftqpc("analyse", paths[name], "--json")
        flat = runs["flat Clifford+T"]
        for name in ("distinct angles", "comments"):
            ratio = runs[name].cpu_seconds / flat.cpu_seconds
            verdicts.append(
                (f"{name}: {ratio:.1f} times the cost a gate", ratio <= MOST_COST_A_LINE)
            )
        if qre_peer.is_installed() and not options.without_peer:
            path = paths["flat Clifford+T"]
            peer = runs["qdk.qre, flat"] = measure(
                sys.executable, "-m", "tools.reproductions.qre_peer", path, 0.01
            )
            speed, memory = peer.cpu_seconds / flat.cpu_seconds, peer.megabytes / flat.megabytes
            print(f"qdk.qre found (ms, qubits): {peer.output.strip()}")
            verdicts.append((f"{speed:.1f} times as fast as qdk.qre", speed >= LEAST_SPEED_UP))
            verdicts.append((f"1/{memory:.0f} of its memory", memory >= LEAST_MEMORY_RATIO))
    rows = [(name, f"{run.cpu_seconds:.2f}", f"{run.megabytes:,.0f}") for name, run in runs.items()]
    print(f"{options.gates:,} gates on {QUBITS} qubits; {machine()}")
    print("\n".join(table([("file", "CPU s", "MB"), *rows])))
    print("\n".join(f"{'met' if is_met else 'MISSED'}: {text}" for text, is_met in verdicts))
    sys.exit(not all(is_met for _, is_met in verdicts))


if __name__ == "__main__":
    main()
