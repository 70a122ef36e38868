"""Generated OpenQASM 2 circuits, for benchmarks and tests."""

import random
from collections.abc import Iterable, Iterator

_ONE_QUBIT = ("h", "s", "t", "tdg", "x", "z")


def file_of(qubits: int, lines: Iterable[str]) -> str:
    header = f'OPENQASM 2.0;\ninclude "qelib1.inc";\nqreg q[{qubits}];\n'
    return header + "".join([line + "\n" for line in lines])


def clifford_t(gates: int, qubits: int, seed: int = 1) -> Iterator[str]:
    """Two gates in five are CX."""
    draw = random.Random(seed)
    for _ in range(gates):
        first, second = draw.sample(range(qubits), 2)
        if draw.random() < 0.4:
            yield f"cx q[{first}],q[{second}];"
        else:
            yield f"{draw.choice(_ONE_QUBIT)} q[{first}];"


def distinct_angles(gates: int, qubits: int, seed: int = 1) -> Iterator[str]:
    draw = random.Random(seed)
    for _ in range(gates):
        first, second = draw.sample(range(qubits), 2)
        angle, kind = draw.uniform(-3, 3), draw.random()
        if kind < 0.3:
            yield f"cp({angle}) q[{first}],q[{second}];"
        elif kind < 0.4:
            yield f"u3({angle},{draw.random()},pi*{draw.random()}) q[{first}];"
        else:
            yield f"r{draw.choice('xyz')}({angle}) q[{first}];"


def commented(lines: Iterable[str]) -> Iterator[str]:
    """Every other gate has a comment after it, and the rest a comment or a blank line before."""
    for number, line in enumerate(lines):
        if number % 2:
            yield f"{line}  // step {number}; see (a)"
        else:
            yield from ("" if number % 4 else f"/* part {number} */", line)


# The circuits that the paper compares with Microsoft's estimator write each Tdg as seven T gates.


def _steps(script: str, *qubits: int) -> Iterator[str]:
    for name, *places in map(str.split, script.split(",")):
        operands = ",".join([f"q[{qubits[int(place)]}]" for place in places])
        yield from [f"t {operands};"] * 7 if name == "tdg" else [f"{name} {operands};"]


def nearest_neighbour_qft(n: int) -> Iterator[str]:
    for qubit in range(n):
        yield f"h q[{qubit}];"
        if qubit + 1 < n:
            yield from _steps("t 0, t 1, cx 0 1, tdg 1, cx 0 1", qubit + 1, qubit)
    for qubit in range(n // 2):
        yield from _steps("cx 0 1, cx 1 0, cx 0 1", qubit, n - 1 - qubit)


def bernstein_vazirani(n: int) -> Iterator[str]:
    yield f"x q[{n - 1}];"
    yield from [f"h q[{qubit}];" for qubit in range(n)]
    yield from [f"cx q[{qubit}],q[{n - 1}];" for qubit in range(0, n - 1, 2)]
    yield from [f"h q[{qubit}];" for qubit in range(n - 1)]


def cuccaro_adder(n: int) -> Iterator[str]:
    toffoli = "h 2, cx 1 2, tdg 2, cx 0 2, t 2, cx 1 2, tdg 2, cx 0 2, t 1, t 2, h 2, cx 0 1, t 0,"
    toffoli += "tdg 1, cx 0 1"
    triples = [(at, at + 1, at + 2) for at in range(0, n - 2, 2)]
    for triple in triples:
        yield from _steps(f"cx 2 1, cx 2 0, {toffoli}", *triple)
    yield f"cx q[{n - 2}],q[{n - 1}];"
    for triple in reversed(triples):
        yield from _steps(f"{toffoli}, cx 2 0, cx 0 1", *triple)


def in_gate_bodies(gates: int, qubits: int, per_body: int = 2000) -> Iterator[str]:
    """The gates of `clifford_t`, inside definitions that are each called once."""
    formals = ",".join(f"a{qubit}" for qubit in range(qubits))
    for number, line in enumerate(clifford_t(gates, qubits)):
        if number % per_body == 0:
            yield f"gate part{number // per_body} {formals} {{"
        yield "  " + line.replace("q[", "a").replace("]", "")
        if (number + 1) % per_body == 0 or number + 1 == gates:
            yield "}"
    operands = ",".join(f"q[{qubit}]" for qubit in range(qubits))
    yield from (f"part{part} {operands};" for part in range(-(-gates // per_body)))


def with_conditions(gates: int, qubits: int, seed: int = 1) -> Iterator[str]:
    """One line in ten measures into a register of its own qubit, and one in ten tests one."""
    draw = random.Random(seed)
    yield from (f"creg c{qubit}[1];\nmeasure q[{qubit}] -> c{qubit}[0];" for qubit in range(qubits))
    for line in clifford_t(gates, qubits):
        kind, qubit = draw.randrange(10), draw.randrange(qubits)
        if kind == 0:
            yield f"measure q[{qubit}] -> c{qubit}[0];"
        else:
            yield f"if(c{qubit}==1) {line}" if kind == 1 else line
