"""The analysis against dense density matrices, at error rates that floats can resolve."""

import math
import random
from itertools import combinations

import numpy as np
import pytest

import ftqpc
from ftqpc.driver.formats import settings_of
from ftqpc.driver.pipeline import wants_costs
from ftqpc.driver.program import open_program
from ftqpc.support.runtime import setting
from support.dense_factory import accepted_state, infidelity, reduced
from support.factories import calling, program
from support.programs import close

NOISE = {"p": 2e-3, "rate": 1e-4}

INNER = """
factory pair(a: Codeblock, b: Codeblock) {
  prepare(a) || prepare(b); H[a]; call cnot(a, b); T[b];
  retry if M(ZZ)[a, b]
}
factory twins(a: Codeblock, b: Codeblock) {
  prepare(a); prepare(b); H[a]; call cnot(a, b); T[b]; H[b]; call cz(a, b); H[b];
  H[b]; T[b]; H[b];
  retry if M(Z)[a]
}
"""


def compare(circuit, name):
    subcircuit = circuit.subcircuits[name]
    acceptance, actual = accepted_state(circuit, name)
    _, ideal = accepted_state(circuit, name, noisy=False)
    assert subcircuit.factory.acceptance == close(acceptance)
    blocks = [block for wire in subcircuit.blocks for block in wire.blocks()]
    homes = [block for block in blocks for _ in range(circuit.schemes[block.scheme].k)]
    for size in range(1, len(blocks) + 1):
        for chosen in combinations(blocks, size):
            qubits = [index for index, home in enumerate(homes) if home in chosen]
            alone = reduced(ideal, qubits)
            if np.allclose(alone @ alone, alone):
                faults = [f for f in subcircuit.factory.faults if set(f.blocks) & set(chosen)]
                found = 1 - math.prod(1 - fault.probability for fault in faults)
                expected = infidelity(ideal, actual, qubits)
                # Errors that exclude each other are counted as if they did not.
                slack = 0 if len(blocks) == 1 else infidelity(ideal, actual, range(len(homes))) ** 2
                assert expected - 1e-11 <= found <= expected + slack + 1e-11


def random_factory(rng):
    """Random steps on two outputs and an ancilla. Some have no definite output, and must say so."""
    names = ["a", "b", "c"]
    bits = []

    def condition(depth=2):
        if not depth or rng.random() < 0.3:
            return rng.choice(["", "!"]) + rng.choice(bits)
        terms = [condition(depth - 1) for _ in range(rng.choice([2, 2, 3]))]
        return rng.choice(["", "!"]) + "(" + f" {rng.choice('&|^')} ".join(terms) + ")"

    def measurement():
        if rng.random() < 0.4:
            return f"M({rng.choice(['faultyT', 'read', 'peek'])})[{rng.choice(names)}]"
        operands = rng.sample(names, rng.randint(1, 3))
        return f"M({''.join(rng.choice('XYZ') for _ in operands)})[{', '.join(operands)}]"

    def gate(name=None):
        chosen = rng.choice(["X", "Y", "Z", "H", "H", "S", "Sdg", "T", "Tdg"])
        return f"{chosen}[{name or rng.choice(names)}]"

    def simple():
        first, second = rng.sample(names, 2)
        return rng.choice(
            [
                gate(),
                gate(),
                f"{{ {gate(first)}; {gate(first)} }} || {gate(second)}",
                f"repeat 2 {{ {gate()} }}",
                f"call faulty_t({first})",
                f"call cnot({first}, {second})",
                f"{{ prepare(c); H[c]; T[c]; call injected_t({rng.choice('ab')}, c) }}",
            ]
        )

    steps = ["logical c := new other", "prepare(a) || prepare(b)", "H[a]", "H[c]"]
    for _ in range(rng.randint(3, 7)):
        kind = rng.random()
        if kind < 0.3 and len(bits) < 3:
            name = f"m{len(bits)}"
            step = f"bit {name} := {measurement()}"
            if bits and rng.random() < 0.5:
                step = (
                    f"if {condition()} then {{ {step} }} else {{ bit {name} := {measurement()} }}"
                )
            steps.append(step)
            bits.append(name)
        elif kind < 0.6 and bits:
            otherwise = rng.choice(["", f" else {{ {simple()} }}", " else prepare(c)"])
            steps.append(f"if {condition()} then {{ {simple()} }}{otherwise}")
        else:
            steps.append(simple())
    steps.append(f"retry if M({rng.choice('XYZ')})[c]")
    steps += [f"retry if {rng.choice(['', '!'])}{bit}" for bit in bits if rng.random() < 0.6]
    steps += [f"retry if {condition()}" for _ in bits[:1]]
    return "factory f(a, b) {\n" + ";\n".join([*steps, "release(c)"]) + "\n}\n"


def test_random_factories_match_or_are_refused_for_the_right_reason():
    rng, verdicts = random.Random(4), []
    for _ in range(24):
        main = "logical a := new patch; logical b := new other; call f(a, b); release(a, b)"
        opened = open_program(program(random_factory(rng), main))
        with setting(wants_costs, False):
            acceptance, ideal = accepted_state(opened.circuit(settings_of(NOISE)), "f", noisy=False)
        if acceptance < 1e-12:
            verdicts.append("never accepts")
        elif np.trace(ideal @ ideal).real < 1 - 1e-9:
            verdicts.append("one definite state")
        else:
            verdicts.append(None)
            compare(opened.circuit(settings_of(NOISE)), "f")
            continue
        with pytest.raises(ftqpc.FtqpcError, match=verdicts[-1]):
            opened.circuit(settings_of(NOISE))
    assert verdicts.count(None) >= 10
    assert len(set(verdicts)) == 3


def test_15_to_1_with_storage_and_surgery_errors():
    compare(ftqpc.build(calling("distil_15_to_1"), params=NOISE), "distil_15_to_1")


def test_blocks_of_several_qubits():
    factory = """
    def entangle(c: Qubit, t: Qubit) { H[c]; CX[c, t] }
    factory f(out: Codeblock) {
      logical spare := new triple;
      prepare(out);
      call entangle(out[2], out[0]); H[out[1]]; CCZ[out[0], out[1], out[2]]; T[out[1]];
      SWAP[out[0], out[1]]; CCX[out[2], out[0], out[1]]; CZ[out[0], out[2]];
      H[spare[1]];
      retry if M(ZXZ)[out[0], spare[1], out[1]];
      release(spare)
    }"""
    compare(ftqpc.build(calling("f", factory, scheme="triple"), params=NOISE), "f")


@pytest.mark.parametrize("inner", ["pair", "twins"])
def test_nested_factories_pass_on_their_joint_state(inner):
    factory = f"""{INNER}
    factory f(out: Codeblock) {{
      logical m[2] := new patch;
      prepare(out); H[out];
      call {inner}(m[0], m[1]);
      retry if M(ZY)[out, m[1]];
      bit first := M(X)[m[0]];
      if !first then {{ call {inner}(m[0], m[1]); bit x := M(X)[m[1]] }} else bit x := M(Z)[m[1]];
      retry if x | !first;
      release(m)
    }}"""
    circuit = ftqpc.build(calling("f", factory), params=NOISE)
    compare(circuit, inner)
    compare(circuit, "f")
