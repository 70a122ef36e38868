"""Published protocols, against their papers and against counting fault patterns."""

import math
from fractions import Fraction
from functools import reduce
from itertools import combinations
from operator import xor

import pytest

import ftqpc
from support.factories import PRELUDE, calling, derived
from support.programs import EXAMPLES, close

RATES = [1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8]

START = """
  logical c[4] := new patch;
  { prepare(out); H[out] } || parallel for i in 0..4 { prepare(c[i]); H[c[i]] }
"""
CHECK = """
  bit m0 := M(X)[c[0]]; bit m1 := M(X)[c[1]]; bit m2 := M(X)[c[2]]; bit m3 := M(X)[c[3]];
  retry if m0 | m1 | m2 | m3;
  release(c)
"""
# The qubits of each rotation of 15-to-1. Qubit 0 is the output.
SUPPORTS = [s for size in (1, 3, 5) for s in combinations(range(5), size) if s != (0,)]
NAMES = ["out", "c[0]", "c[1]", "c[2]", "c[3]"]


def exact_15_to_1(p):
    """Bravyi and Kitaev's closed forms for the acceptance and the output error."""
    x = 1 - 2 * Fraction(p)
    return (1 + 15 * x**8) / 16, (1 - 15 * x**7 + 15 * x**8 - x**15) / (2 * (1 + 15 * x**8))


def variant(rotation, before="", after=""):
    steps = [rotation(i, [NAMES[q] for q in support]) for i, support in enumerate(SUPPORTS)]
    return f"factory f(out) {{ {START} {before} {'; '.join(steps)}; {after} {CHECK} }}"


def injection(qubits, magic):
    """Tdg on a parity, from T|+>."""
    return (
        f"{{ bit zz := M({'Z' * len(qubits)}Z)[{', '.join(qubits)}, {magic}];"
        f"if zz then bit x := M(X)[{magic}] else bit x := M(Y)[{magic}];"
        f"if x then {'Z' * len(qubits)}[{', '.join(qubits)}] }}"
    )


def spread(sources):
    """The chance of each product of Zs, from independent sources that each give one."""
    chances = {0: Fraction(1)}
    for source in sources:
        after = {}
        for old, chance in chances.items():
            for flip, share in source.items():
                after[old ^ flip] = after.get(old ^ flip, 0) + chance * share
        chances = after
    return chances


def accepted(chances, outputs):
    """The acceptance, and the chance of each pattern of errors on the lowest qubits."""
    kept = {flips: chance for flips, chance in chances.items() if flips < 1 << outputs}
    total = sum(kept.values())
    return total, {flips: chance / total for flips, chance in kept.items()}


def counted_20_to_4(p):
    """From Bravyi and Haah's matrix, which is not the form that the library uses."""
    columns = [c << 4 | out for c in (4, 5, 6, 7) for out in (0, 15)]
    columns += [c << 4 | 1 << out for c in (1, 2, 3) for out in range(4)]
    return accepted(spread({0: 1 - Fraction(p), c: Fraction(p)} for c in columns), 4)


@pytest.mark.parametrize("p", RATES)
def test_15_to_1(p):
    found = derived(calling("distil_15_to_1"), p=p)
    assert found.output_error == close(35 * p**3, rel=4 * p)
    assert 1 - found.acceptance == close(15 * p, rel=8 * p)
    assert [found.acceptance, found.output_error] == close(
        list(map(float, exact_15_to_1(p))), 1e-14
    )


@pytest.mark.parametrize("p", RATES)
def test_20_to_4(p):
    estimate = ftqpc.analyse(calling("distil_20_to_4", outputs=4), params={"p": p})
    assert estimate.failure_probability == close(22 * p**2, rel=10 * p)
    assert [block.error for block in estimate.blocks] == close([13 * p**2] * 4, rel=10 * p)
    acceptance, errors = counted_20_to_4(p)
    assert estimate.factories[0].acceptance == close(float(acceptance), 1e-14)
    assert estimate.failure_probability == close(float(1 - errors[0]), 200 * p**2 + 1e-14)


@pytest.mark.parametrize("p", [1e-3, 1e-5, 1e-8, 1e-20])
def test_two_levels(p):
    found = derived(calling("distil_225_to_1"), p=p)
    assert found.output_error == close(35 * (35 * p**3) ** 3, rel=10 * p + 1e-14)
    expected = list(map(float, exact_15_to_1(exact_15_to_1(p)[1])))
    assert [found.acceptance, found.output_error] == close(expected, 1e-14)


@pytest.mark.parametrize("p", [0, 0.1, 0.5, 1])
def test_any_error_rate(p):
    found = derived(calling("distil_15_to_1"), p=p)
    assert [found.acceptance, found.output_error] == close(list(map(float, exact_15_to_1(p))))


@pytest.mark.parametrize(
    ("name", "outputs", "floor"),
    [("distil_15_to_1", "", 35e-12), ("distil_20_to_4", "[4]", 22e-8)],
)
def test_the_error_falls_with_distance_to_its_floor(name, outputs, floor):
    source = f"""include "codes.ftqp"; include "factories.ftqp";
    program {{ for i in 1..9 {{
      logical q{outputs} := new surface_qdk(gate_ns_e4, 2i + 1) {{ call {name}(q) }}
    }} }}"""
    errors = [factory.output_error for factory in ftqpc.analyse(source).factories]
    assert errors == sorted(set(errors), reverse=True)
    assert errors[0] > 100 * floor
    assert errors[-1] == close(floor, rel=2e-3)


def through_faulty_t(_, qubits):
    word, operands = "Z" * len(qubits), ", ".join(qubits)
    return (
        f"logical a := new patch {{ H[a]; if M({word}Z)[{operands}, a]; then X[a];"
        f"if M(faultyT)[a]; then {word}[{operands}] }}"
    )


def between_cnots(_, qubits):
    ladder = "".join(f"call cnot({qubit}, {qubits[0]}); " for qubit in qubits[1:])
    return f"{ladder} T[{qubits[0]}]; {ladder} skip"


def auto_corrected(_, qubits):
    ladder = "".join(f"call cnot({qubit}, {qubits[0]}); " for qubit in qubits[1:])
    gate = f"logical a := new patch {{ call t_state(a); call autocorrected_t({qubits[0]}, a) }}"
    return f"{ladder} {gate}; {ladder} skip"


ENCODED = (
    """factory f(out) {
  logical q[15] := new patch;
  prepare(out); H[out];
  for i in 0..4 { H[q[2^i - 1]] }
"""
    # Qubit n - 1 holds the parity of the bits that n picks, and of `out` if it picks an even count.
    + "".join(
        f"call cnot({source}, q[{n - 1}]);"
        for n in range(1, 16)
        if n.bit_count() > 1
        for source in [f"q[{2**i - 1}]" for i in range(4) if n >> i & 1]
        + ["out"] * (~n.bit_count() & 1)
    )
    + "".join(f"bit m{n} := M(faultyT)[q[{n - 1}]];" for n in range(1, 16))
    + "".join(
        f"retry if {' ^ '.join(f'm{n}' for n in range(1, 16) if n >> i & 1)};" for i in range(4)
    )
    + f"if {' ^ '.join(f'm{n}' for n in range(1, 16) if n.bit_count() % 2 == 0)} then Z[out];"
    + "release(q) }"
)

VARIANTS = {
    "faultyT on an ancilla": variant(through_faulty_t),
    "T between CNOTs": variant(between_cnots),
    "auto-corrected T": variant(auto_corrected),
    "all states made first": variant(
        lambda i, qubits: injection(qubits, f"m[{i}]"),
        "logical m[15] := new patch; parallel for i in 0..15 { call faulty_t_state(m[i]) };",
        "release(m);",
    ),
    "transversal T on the Reed-Muller code": ENCODED,
}


@pytest.mark.parametrize("name", VARIANTS)
def test_15_to_1_written_in_other_ways(name):
    found = derived(calling("f", VARIANTS[name]), p=1e-6)
    assert [found.acceptance, found.output_error] == close(list(map(float, exact_15_to_1(1e-6))))


def test_a_rotation_left_out_changes_the_figures():
    factory = variant(lambda i, qubits: through_faulty_t(i, qubits) if i != 9 else "skip")
    found = derived(calling("f", factory), p=1e-7)
    # The state is off by a pi/8 rotation, which the checks see as a fault of chance sin^2(pi/8).
    assert found.acceptance == close(math.cos(math.pi / 8) ** 2, 1e-5)
    # Seven of the 35 undetected triples hold that rotation.
    assert found.output_error == close(7e-14 * math.tan(math.pi / 8) ** 2, 1e-5)


def test_correlated_inputs_are_not_taken_as_independent():
    def rotation(i, qubits):
        refill = "call distil_20_to_4(m);" if i % 4 == 0 else ""
        return refill + injection(qubits, f"m[{i % 4}]")

    p = 1e-4
    found = derived(
        calling("f", variant(rotation, "logical m[4] := new patch;", "release(m);")), p=p
    )
    columns, sources = [sum(1 << q for q in support) for support in SUPPORTS] + [0], []
    for first in range(0, 16, 4):
        source = {}
        for wrong, chance in counted_20_to_4(p)[1].items():
            flip = reduce(xor, [columns[first + i] for i in range(4) if wrong >> i & 1], 0)
            source[flip] = source.get(flip, 0) + chance
        sources.append(source)
    acceptance, errors = accepted(spread(sources), 1)
    assert [found.acceptance, found.output_error] == close([float(acceptance), float(errors[1])])
    assert found.output_error > 1000 * 35 * (13 * p**2) ** 3


def test_entangled_outputs_fail_together():
    estimate = ftqpc.analyse(EXAMPLES / "factory.ftqp", params={"physical_error": 1e-5})
    # Any two of the eight faults pass the check.
    assert estimate.failure_probability == close(28e-10, 1e-3)
    assert [block.error for block in estimate.blocks] == close([estimate.failure_probability] * 3)


def test_a_call_takes_the_expected_time_and_leaves_only_the_derived_error():
    params = {"p": 0.01, "rate": 1e-6}
    factory = variant(through_faulty_t)
    plain = factory.replace("factory", "def").replace(
        "retry if m0 | m1 | m2 | m3", "if m0 | m1 | m2 | m3 then skip"
    )
    once = ftqpc.analyse(calling("f", plain), params=params)
    main = "program { logical q := new patch; T[q]; call f(q); release(q) }"
    retried = ftqpc.analyse(PRELUDE + factory + main, params=params)
    (found,) = retried.factories
    assert retried.time_seconds == close(1e-6 + once.time_seconds / found.acceptance)
    assert retried.qubits == once.qubits
    assert retried.blocks[0].error == close(found.output_error)
    assert found.output_error < once.blocks[0].error / 100
    assert 1 - found.acceptance + found.acceptance * found.output_error < once.failure_probability
