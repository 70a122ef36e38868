"""Time `ftqpc export` of the CNOT, beside Stim's own generator and its error analysis.

python -m tools.benchmarks.stim_export
"""

import sys
import tempfile
import time
from pathlib import Path

import stim

from tools.benchmarks.usage import ftqpc, machine, measure

DISTANCES = (3, 7, 15, 25)
TARGET_DISTANCE, TARGET_SECONDS = 7, 2.0
RUNS = 3
# The peer writes a memory experiment with about as many qubits and rounds.
PEER = """import stim, sys
stim.Circuit.generated("surface_code:rotated_memory_z", distance={distance}, rounds={rounds},
    after_clifford_depolarization=1e-3).to_file(sys.argv[1])"""


def main() -> None:
    print(machine(), f"CPU seconds, start-up included, the best of {RUNS}", sep="\n")
    print("| d | qubits | rounds | MB | `ftqpc export` | Stim's generator | Stim's error model |")
    print("|---" * 7 + "|")
    seconds = {}
    with tempfile.TemporaryDirectory() as scratch:
        ours, theirs = Path(scratch, "cnot.stim"), Path(scratch, "memory.stim")
        for d in DISTANCES:
            command = ("export", "examples/cnot.ftqp", "--set", f"d={d}", "-o", ours)
            seconds[d] = min(ftqpc(*command).cpu_seconds for _ in range(RUNS))
            circuit = stim.Circuit.from_file(ours)
            rounds = sum(step.name == "SHIFT_COORDS" for step in _unrolled(circuit))
            script = PEER.format(distance=round((circuit.num_qubits / 2) ** 0.5), rounds=rounds)
            peer = min(measure(sys.executable, "-c", script, theirs)[0] for _ in range(RUNS))
            start = time.process_time()
            circuit.detector_error_model(decompose_errors=True)
            print(
                f"| {d} | {circuit.num_qubits:,} | {rounds} | {ours.stat().st_size / 1e6:.1f} "
                f"| {seconds[d]:.2f} | {peer:.2f} | {time.process_time() - start:.2f} |",
                flush=True,
            )
    if seconds[TARGET_DISTANCE] >= TARGET_SECONDS:
        sys.exit(f"missed: d = {TARGET_DISTANCE} should export in under {TARGET_SECONDS} s")


def _unrolled(circuit: stim.Circuit) -> list[stim.CircuitInstruction]:
    steps = []
    for step in circuit:
        is_block = isinstance(step, stim.CircuitRepeatBlock)
        steps += _unrolled(step.body_copy()) * step.repeat_count if is_block else [step]
    return steps


if __name__ == "__main__":
    main()
