"""Which outcomes, and which sign, give the result of a def that measures."""

import json
import random

import pytest

import ftqpc
from ftqpc.backends.simulator.text import verification_text
from support.programs import invoke, program

# Leaves Z on `a` equal to Z on `q`, times the eigenvalue of `zz`.
LINK = "H[a]; bit zz := M(ZZ)[q, a];"
TOSS = "prepare(a); bit {} := M(X)[a]; prepare(a);"


def source_of(body):
    return f"def f(q) {{ logical a := new like q {{ {body} }} }}"


@pytest.mark.parametrize(
    ("body", "target", "result"),
    [
        ("bit m := M(Z)[q]", "M(Z)", "m (sign +1)"),
        ("Z[q]; bit m := M(Y)[q]; Z[q]", "M(Y)", "m ^ 1 (sign -1)"),
        ("H[q]; bit m := M(Y)[q]; H[q]", "M(Y)", "m ^ 1 (sign -1)"),
        (f"{LINK} bit z := M(Z)[a]", "M(Z)", "zz ^ z (sign +1)"),
        (f"{LINK} if zz then X[a]; X[a]; bit z := M(Z)[a]", "M(Z)", "z ^ 1 (sign -1)"),
        ("X[a]; bit one := M(Z)[a]; bit m := M(ZZ)[q, a]", "M(Z)", "m ^ 1 (sign -1)"),
        ("repeat 2 { bit m := M(Z)[q] }", "M(Z)", "m[0] (sign +1)"),
        ("if M(Z)[q]; then X[a]", "M(Z)", "M(Z)[q] (sign +1)"),
        (
            "if M(X)[a]; then { bit u := M(Z)[q] } else { bit v := M(Z)[q] }",
            "M(Z)",
            "u ^ v (sign +1)",
        ),
        ("skip", "M(I)", "0 (sign +1)"),
    ],
)
def test_the_result_is_stated(body, target, result):
    text = verification_text(ftqpc.verify(source_of(body), "f", target))
    assert f"\nthe result is {result}\n" in text


def test_a_result_that_is_no_parity_is_not_given_as_one():
    body = TOSS.format("u") + TOSS.format("v") + "if u & v then X[a]; bit m := M(ZZ)[q, a]"
    result = ftqpc.verify(source_of(body), "f", "M(Z)")
    assert (result.passed, result.bindings[0].measures, result.bindings[0].parity) == (
        True,
        True,
        None,
    )
    assert "no parity" in verification_text(result)


def test_the_parity_is_found_across_merged_branches():
    """Each toss of an odd number flips the qubit that the data is compared with."""
    body = "".join(TOSS.format(f"t{i}") + f"if t{i} then X[b];" * (i % 2) for i in range(60))
    body = f"logical b := new like q {{ {body} bit m := M(ZZ)[q, b] }}"
    result = ftqpc.verify(source_of(body), "f", "M(Z)")
    assert result.branches == 2**61
    names = [each.name for each in result.bindings[0].parity.outcomes]
    assert names == [*[f"t{i}" for i in range(1, 60, 2)], "m"]


@pytest.mark.parametrize("seed", range(12))
def test_the_parity_gives_the_input_in_every_simulated_shot(seed):
    draw = random.Random(seed)
    pieces = [
        TOSS.format(f"t{i}") + draw.choice(["", "X[b];", f"if t{draw.randint(0, i)} then X[b];"])
        for i in range(6)
    ]
    body = f"logical b := new like q {{ {''.join(pieces)} bit m := M(ZZ)[q, b] }}"
    for value in (0, 1):
        source = program(
            f"logical q := new patch {{ {'X[q];' * value} call f(q) }}", source_of(body)
        )
        parity = ftqpc.verify(source, "f", "M(Z)").bindings[0].parity
        shots = ftqpc.simulate(source, shots=200, seed=seed, all_outcomes=True)
        columns = [shots.outcomes.index(each.name) for each in parity.outcomes]
        found = {
            (sum(int(row[at]) for at in columns) + (parity.sign < 0)) % 2 for row in shots.counts
        }
        assert found == {value}


def test_each_binding_has_its_own_sign(tmp_path):
    path = tmp_path / "signs.ftqp"
    read = "def read(n, q) { repeat n { X[q] } bit m := M(Z)[q]; repeat n { X[q] } }"
    path.write_text(program("logical q := new patch { call read(2, q); call read(3, q) }", read))
    status, text, _ = invoke("verify", path, "read", "--as", "M(Z)", "--json")
    assert (status, [each["parity"]["sign"] for each in json.loads(text)["bindings"]]) == (
        0,
        [1, -1],
    )
    text = invoke("verify", path, "read", "--as", "M(Z)")[1]
    assert "in read(n=3, q: patch), the result is m ^ 1 (sign -1)" in text
