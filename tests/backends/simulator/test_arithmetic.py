"""The adder and the modular exponentiation among the examples compute what they say."""

import pytest

import ftqpc
from support.programs import EXAMPLES

SCHEME = "qecc patch = surface_15to1_e3(gate_ns_e3, 15);"


def with_parts(tmp_path, body):
    path = tmp_path / "test.ftqp"
    parts = (EXAMPLES / "parts" / "modular.ftqp").as_posix()
    path.write_text(f'include "magic.ftqp"; include "{parts}"; {SCHEME} program {{ {body} }}')
    return path


@pytest.mark.parametrize(("n", "a", "b"), [(1, 1, 1), (4, 11, 14), (40, 2**39 + 12345, 2**40 - 1)])
def test_the_adder_adds(n, a, b):
    result = ftqpc.simulate(
        EXAMPLES / "adder.ftqp", shots=2, seed=1, params={"n": n, "a": a, "b": b}
    )
    assert result.values("sum") == {a + b: 2}


def test_an_input_that_does_not_fit_is_an_error():
    with pytest.raises(ftqpc.FtqpcError, match="out of range"):
        ftqpc.build(EXAMPLES / "adder.ftqp", params={"a": 16})


def test_the_adder_adds_every_pair_and_keeps_its_addend(tmp_path):
    body = """logical a[2] := new patch; logical b[3] := new patch;
        for i in 0..2 { H[a[i]]; bit x := M(Z)[a[i]] }
        for i in 0..2 { H[b[i]]; bit y := M(Z)[b[i]] }
        call add(a, b);
        for i in 0..2 { bit kept := M(Z)[a[i]] } for i in 0..3 { bit sum := M(Z)[b[i]] }
        release(a, b)"""
    result = ftqpc.simulate(with_parts(tmp_path, body), shots=80, seed=1)
    rows = set(result.values("x", "y", "kept", "sum"))
    assert rows == {(x, y, x, x + y) for x in range(4) for y in range(4)}


def test_adding_and_subtracting_is_the_identity_with_no_stray_phase(tmp_path):
    path = with_parts(tmp_path, "skip")
    path.write_text(path.read_text() + "def both(a, b) { call add(a, b); call subtract(a, b) }")
    assert ftqpc.verify(path, "both", "I", arguments={"a": "[1]", "b": "[2]"})


def test_the_modular_adder_adds_modulo_five(tmp_path):
    cases = [(0, 4, 3), (1, 0, 0), (1, 4, 4)]
    cases += [(1, y, 3) for y in range(5)]
    body = "".join(
        f"""logical c := new patch {{ logical y[4] := new patch {{ logical w[3] := new patch {{
          call load({control}, c); call load({y}, y); call add_modulo({value}, 5, c, y, w);
          for i in 0..4 {{ bit y{at} := M(Z)[y[i]] }} for i in 0..3 {{ bit work := M(Z)[w[i]] }}
        }} }} }}"""
        for at, (control, y, value) in enumerate(cases)
    )
    result = ftqpc.simulate(with_parts(tmp_path, body), shots=1, seed=1)
    assert result.values("work") == {0: 1}
    for at, (control, y, value) in enumerate(cases):
        assert result.values(f"y{at}") == {(y + control * value) % 5: 1}


def test_the_modular_adder_leaves_no_garbage(tmp_path):
    """Garbage would tell the two values of the control apart, and make its X outcome random."""
    body = """logical c := new patch; logical y[3] := new patch; logical w[2] := new patch;
        H[c]; call load(2, y);
        call add_modulo(2, 3, c, y, w); call add_modulo(1, 3, c, y, w);
        bit m := M(X)[c]; release(c, y, w)"""
    assert ftqpc.simulate(with_parts(tmp_path, body), shots=12, seed=1).counts == {"0": 12}


def test_modular_exponentiation():
    params = {"n": 2, "exponent_bits": 2, "modulus": 3, "base": 2, "inverse": 2}
    circuit = ftqpc.build(EXAMPLES / "modexp.ftqp", params=params)
    rows = set()
    for seed in (0, 2):
        rows |= set(ftqpc.simulate(circuit, shots=1, seed=seed).values("exponent", "power"))
    assert all(power == pow(2, exponent, 3) for exponent, power in rows)
    assert {power for _, power in rows} == {1, 2}
    with pytest.raises(ftqpc.FtqpcError, match="inverse_check"):
        ftqpc.build(EXAMPLES / "modexp.ftqp", params={**params, "inverse": 1})


def test_worst_cased_constants_bound_the_true_cost():
    exact = {"n": 4, "modulus": 13, "base": 7, "inverse": 2}
    true, worst = (ftqpc.analyse(EXAMPLES / "modexp.ftqp", params=p) for p in (exact, {"n": 4}))
    assert true.time_seconds < worst.time_seconds < 1.2 * true.time_seconds
    assert true.failure_probability < worst.failure_probability
    assert true.qubits == worst.qubits
