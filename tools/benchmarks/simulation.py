"""Times the simulator beside Stim and Qiskit, and the largest arithmetic example.

python -m tools.benchmarks.simulation
"""

import random
import time
from collections.abc import Callable
from functools import partial

import stim
from qiskit import QuantumCircuit
from qiskit.quantum_info import Statevector

import ftqpc
from ftqpc.support.library import LIBRARY
from tools.benchmarks import usage as measuring

SHOTS = 1000
FREE = 'time: 0, "#SE": 0, "#ancilla": 0'
PRELUDE = f"""include "codes.ftqp"; include "gadgets.ftqp";
qecc block(qubits) = surface(superconducting, 25) with {{ [[n,k,d]]: [625 qubits, qubits, 25],
  OPL: {{ T: {{ arity: 1, {FREE} }}, CX: {{ arity: 2, {FREE} }} }} }};"""


def seconds(run: Callable[[], object]) -> float:
    start = time.process_time()
    run()
    return time.process_time() - start


def ghz(width: int) -> tuple[float, float]:
    """A chain of CNOT gadgets, and the same measurements and feedback as a Stim circuit."""
    circuit = ftqpc.build(
        f"""{PRELUDE} program {{ logical q[{width}] := new block(1); H[q[0]];
        for i in 1..{width} {{ call cnot(q[i - 1], q[i]) }}
        for i in 0..{width} {{ bit m := M(Z)[q[i]] }} release(q) }}"""
    )
    gadgets = [
        f"R {width}\nMPP X{t}*X{width} Z{t - 1}*Z{width} X{width}\n"
        f"CX rec[-2] {t}\nCZ rec[-1] {t - 1} rec[-3] {t - 1}"
        for t in range(1, width)
    ]
    peer = stim.Circuit("\n".join(["H 0", *gadgets, "M " + " ".join(map(str, range(width)))]))
    ours = seconds(partial(ftqpc.simulate, circuit, shots=SHOTS, seed=1))
    return ours, seconds(lambda: peer.compile_sampler().sample(SHOTS))


def dense(width: int, layers: int = 10) -> tuple[float, float]:
    """Layers of H and T on every qubit and CX on random pairs, then a measurement of each."""
    generator, peer, lines = random.Random(1), QuantumCircuit(width), []
    for _ in range(layers):
        order = generator.sample(range(width), width)
        for a, b in zip(order[::2], order[1::2], strict=True):
            peer.h([a, b])
            peer.t([a, b])
            peer.cx(a, b)
            lines.append(f"map H[q[{a}], q[{b}]]; map T[q[{a}], q[{b}]]; CX[q[{a}], q[{b}]];")
    lines.append(f"for i in 0..{width} {{ bit m := M(Z)[q[i]] }}")
    body = "\n".join(lines)
    circuit = ftqpc.build(f"{PRELUDE} program {{ logical q := new block({width}) {{ {body} }} }}")
    ours = seconds(partial(ftqpc.simulate, circuit, shots=SHOTS, seed=1))
    return ours, seconds(lambda: Statevector(peer).sample_counts(SHOTS))


def main() -> None:
    print(f"CPU seconds on {measuring.machine()}")
    print("GHZ state of 1,000 qubits: {:.2f}; Stim's sampler {:.2f}".format(*ghz(1000)))
    print("GHZ state of 3,000 qubits: {:.2f}; Stim's sampler {:.2f}".format(*ghz(3000)))
    print("500 gates on 20 qubits: {:.2f}; Qiskit's Statevector {:.2f}".format(*dense(20)))
    gadgets, magic = LIBRARY / "gadgets.ftqp", ("--arg", "magic=7", "--consumes", "magic=T")
    for label, *command in [
        ("check gadgets.ftqp", "check", gadgets),
        ("verify toffoli", "verify", gadgets, "toffoli", "--as", "CCX"),
        ("verify ccz_from_t", "verify", gadgets, "ccz_from_t", "--as", "CCZ", *magic),
    ]:
        print(f"{label}: {measuring.ftqpc(*command).cpu_seconds:.2f}")


if __name__ == "__main__":
    main()
