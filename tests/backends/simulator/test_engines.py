"""Both engines against a literal oracle: full matrices, and every branch on its own."""

import random
from collections import Counter
from functools import reduce

import numpy as np
import pytest

import ftqpc
from ftqpc.backends.simulator import reference
from ftqpc.backends.simulator.branches import Branch, Walk
from ftqpc.backends.simulator.sampler import sample
from ftqpc.backends.simulator.translation import Translation
from ftqpc.backends.simulator.vector import Vector
from ftqpc.quantum.schemes import STANDARD_ARITY

WIDTH = 4
ONE = np.diag([0, 1])
MATRICES = {
    "I": np.eye(2),
    "X": np.array([[0, 1], [1, 0]]),
    "Y": np.array([[0, -1j], [1j, 0]]),
    "Z": np.diag([1, -1]),
    "H": np.array([[1, 1], [1, -1]]) / np.sqrt(2),
    "S": np.diag([1, 1j]),
    "Sdg": np.diag([1, -1j]),
    "T": np.diag([1, np.exp(0.25j * np.pi)]),
    "Tdg": np.diag([1, np.exp(-0.25j * np.pi)]),
}
CLIFFORDS = ["X", "Y", "Z", "H", "H", "H", "S", "Sdg", "CX", "CZ", "SWAP", "I"]
OTHERS = ["T", "T", "Tdg", "CCX", "CCZ"]
PRIMITIVES = ", ".join(
    f'{name}: {{ arity: {arity}, time: 0, "#SE": 0, "#ancilla": 0 }}'
    for name, arity in STANDARD_ARITY.items()
)
SCHEME = f"""
hardware chip = {{ p1: 0, p2: 0, pm: 0, t1: 1, t2: 1, tm: 1 }};
qecc code(k) using chip = {{ [[n,k,d]]: [k, k, 1], SE: {{ "#ancilla": 0, tSE: 1 }}, tdec: 0, pL: 0,
  PREP: {{ time: 0, "#SE": 0, "#ancilla": 0 }}, OPL: {{ {PRIMITIVES} }}, naux: 0 }};
"""
# The last qubit is a block of its own, so that it can be reset.
NAMES = ["q[0]", "q[1]", "q[2]", "r"]


def placed(factors):
    return reduce(np.kron, [factors.get(qubit, np.eye(2)) for qubit in range(WIDTH)])


def matrix(gate, qubits):
    if gate == "SWAP":
        return sum(placed(dict.fromkeys(qubits, MATRICES[letter])) for letter in "IXYZ") / 2
    controls = dict.fromkeys(qubits[:-1], ONE)
    return placed({}) + placed({**controls, qubits[-1]: MATRICES[gate.lstrip("C")] - np.eye(2)})


class Writer:
    """Random statements, each as its text and as a map from a branch to its successors."""

    def __init__(self, seed, gates):
        self.random, self.gates, self.count = random.Random(seed), gates, 0

    def block(self, length, bits, depth):
        bits, texts, steps = list(bits), [], []
        for _ in range(length):
            kinds = [self.gate] * 5 + [self.reset] + [self.measure] * 2 * (self.count < 6)
            kinds += [self.conditional] * 2 * (bool(bits) and depth < 2)
            text, step = self.random.choice(kinds)(bits, depth)
            texts.append(text)
            steps.append(step)

        def run(branch):
            return reduce(lambda found, step: [c for b in found for c in step(b)], steps, [branch])

        return "{ " + "; ".join(texts) + " }", run

    def gate(self, bits, depth):
        name = self.random.choice(self.gates)
        arity = STANDARD_ARITY[name]
        qubits = self.random.sample(range(WIDTH if arity == 1 else WIDTH - 1), arity)
        text = f"{name}[{', '.join(NAMES[qubit] for qubit in qubits)}]"
        return text, lambda branch: [(matrix(name, qubits) @ branch[0], branch[1])]

    def reset(self, bits, depth):
        krauses = [placed({WIDTH - 1: np.outer([1, 0], row)}) for row in np.eye(2)]
        return "prepare(r)", lambda branch: possible([(k @ branch[0], branch[1]) for k in krauses])

    def measure(self, bits, depth):
        name, self.count = f"m{self.count}", self.count + 1
        bits.append(name)
        qubits = self.random.sample(range(WIDTH), self.random.randint(1, 3))
        word, before = "".join(self.random.choices("XYZ", k=len(qubits))), placed({})
        letters = word
        if len(qubits) == 1 and "T" in self.gates and self.random.random() < 0.5:
            word, letters, before = "faultyT", "X", matrix("T", qubits)
        pauli = placed({q: MATRICES[letter] for q, letter in zip(qubits, letters, strict=True)})
        krauses = [(placed({}) + sign * pauli) @ before / 2 for sign in (1, -1)]

        def step(branch):
            state, known = branch
            return possible([(k @ state, {**known, name: v}) for v, k in enumerate(krauses)])

        return f"bit {name} := M({word})[{', '.join(NAMES[qubit] for qubit in qubits)}]", step

    def conditional(self, bits, depth):
        a, b = self.random.choice(bits), self.random.choice(bits)
        condition, holds = self.random.choice(
            [
                (a, lambda v: v[a]),
                (f"!{a} ^ {b}", lambda v: v[a] == v[b]),
                (f"{a} & !{b}", lambda v: v[a] > v[b]),
                (f"!({a} | {b})", lambda v: v[a] + v[b] == 0),
            ]
        )
        then, run_then = self.block(self.random.randint(1, 2), bits, depth + 1)
        other, run_other = self.block(self.random.randint(0, 2), bits, depth + 1)
        text = f"if {condition} then {then} else {other}"
        return text, lambda branch: (run_then if holds(branch[1]) else run_other)(branch)


def possible(branches):
    return [branch for branch in branches if np.linalg.norm(branch[0]) > 1e-9]


def case(seed, gates):
    """A circuit, and the probability of each row of its outcomes."""
    writer = Writer(seed, gates)
    text, run = writer.block(22, [], 0)
    blocks = f"logical q := new code(3) {{ logical r := new code(1) {text} }}"
    expected = Counter()
    for state, known in run((np.eye(2**WIDTH)[0], {})):
        row = "".join(str(known.get(f"m{index}", "-")) for index in range(writer.count))
        expected[row] += np.linalg.norm(state) ** 2
    return ftqpc.build(f"{SCHEME}program {{ {blocks} }}"), expected


class Exact(Walk):
    def shares(self, branch, index, chances):
        return {outcome: branch.weight * chance for outcome, chance in chances.items()}


def assert_drawn_from(result, expected):
    assert sum(result.counts.values()) == result.shots
    assert set(result.counts) <= set(expected)
    for row, chance in expected.items():
        spread = (result.shots * chance * abs(1 - chance)) ** 0.5
        assert abs(result.counts.get(row, 0) - result.shots * chance) <= 5 * spread + 2


@pytest.mark.parametrize("seed", range(40))
def test_vector_gives_the_exact_distribution(seed):
    circuit, expected = case(seed, CLIFFORDS + OTHERS)
    translation = Translation(circuit, "results")
    translation.add(circuit.body)
    columns = range(len(translation.script.columns))
    for merge in (True, False):
        found = Counter()
        for branch in Exact(translation.script, merge).run(Branch(Vector(), 1.0)):
            made, ones = branch.record
            row = "".join(str(ones >> at & 1) if made >> at & 1 else "-" for at in columns)
            found[row] += branch.weight
        assert found == pytest.approx(expected, abs=1e-12)
    assert_drawn_from(ftqpc.simulate(circuit, shots=1200, seed=seed), expected)


@pytest.mark.parametrize("seed", range(100, 140))
def test_tableau_samples_the_exact_distribution(seed, monkeypatch):
    monkeypatch.setattr(reference, "WIDE", 0 if seed % 2 else 100)
    circuit, expected = case(seed, CLIFFORDS)
    result = ftqpc.simulate(circuit, shots=1200, seed=seed)
    assert result.method == "tableau"
    assert_drawn_from(result, expected)


def test_shots_that_are_set_aside_are_still_run(monkeypatch):
    monkeypatch.setattr("ftqpc.backends.simulator.branches.SHARED_MEMORY", 4)
    for seed in range(3):
        circuit, expected = case(seed, CLIFFORDS + OTHERS)
        assert_drawn_from(sample(circuit, 1000, seed, False, "vector"), expected)


@pytest.mark.parametrize("method", ["tableau", "vector"])
def test_a_factory_starts_again_and_only_its_last_attempt_is_reported(method):
    circuit = ftqpc.build(
        SCHEME
        + """
        factory ones(out: Codeblock) {
          prepare(out);
          logical coin := new like out;
          H[coin];
          bit toss := M(Z)[coin];
          if !toss then { bit tails := M(Z)[coin] }
          retry if !toss;
          X[out];
          release(coin)
        }
        program { logical q := new code(1) { H[q]; call ones(q); bit m := M(Z)[q] } }
        """
    )
    result = sample(circuit, 500, 1, True, method)
    assert result.outcomes == ("toss", "tails", "m")
    assert result.counts == {"1-1": 500}
