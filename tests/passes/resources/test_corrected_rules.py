"""Joint measurements, wrong outcomes, retries side by side and params, against derivations."""

import math
import random

import pytest

import ftqpc
from support.programs import EXAMPLES, close, errors, figures, invoke, program

PL = 1e-9


def analyse(body, declarations="", **options):
    return ftqpc.analyse(program(body, declarations), **options)


def any_of(*chances):
    return -math.expm1(sum(math.log1p(-each) for each in chances))


def measuring(word, operands, scheme="patch"):
    size = len(word)
    return f"logical q[{size}] := new {scheme}; bit m := M({word})[{operands}]; release(q)"


@pytest.mark.parametrize("width", [1, 2, 10])
def test_each_operand_adds_its_rounds_and_its_surgery(width):
    estimate = analyse(measuring("Z" * width, ", ".join(f"q[{i}]" for i in range(width))))
    assert estimate.failure_probability == close(any_of(*[10 * PL, 5 * PL] * width))
    assert estimate.block("q[0]").error == close(estimate.failure_probability)
    assert estimate.block("q[0]").scalar_error == close(5 * PL)


def test_operands_in_one_block_share_its_rounds():
    estimate = analyse("logical q := new quad; bit m := M(ZIX)[q[0], q[1], q[2]]; release(q)")
    assert estimate.failure_probability == close(any_of(10 * PL, 5 * PL, 5 * PL))


def test_a_fast_block_runs_more_rounds_beside_a_slow_one():
    slow = 'qecc slow = patch with { SE: { "#ancilla": 24, tSE: 100us } };'
    body = "logical a := new patch; logical b := new slow; bit m := M(ZZ)[a, b]; release(a, b)"
    assert analyse(body, slow).failure_probability == close(
        any_of(1000 * PL, 10 * PL, 5 * PL, 5 * PL)
    )


def test_a_scheme_describes_its_surgery():
    declarations = """qecc quick = patch with { JOINT: { "#SE": d, pJ: 1e-4 } };
                      qecc better = quick with { JOINT: { pJ: 1e-6 } };"""
    source = program(measuring("ZZ", "q[0], q[1]", "better"), declarations)
    estimate = ftqpc.analyse(source)
    assert estimate.time_cycles == 5
    assert estimate.failure_probability == close(any_of(5 * PL, 5 * PL, 1e-6, 1e-6))
    text = ftqpc.circuit_text(ftqpc.build(source))
    assert "joint rounds=5 error=1e-06" in text
    assert figures(ftqpc.analyse(text)) == figures(estimate)


@pytest.mark.parametrize(
    ("record", "code"),
    [("{ pJ: 2 }", "E304"), ('{ "#SE": 0 }', "E304"), ("{ pj2: 0 }", "E301"), ("3", "E304")],
)
def test_a_bad_joint_record_is_refused(record, code):
    found = errors(program("skip", f"qecc bad = patch with {{ JOINT: {record} }};"))
    assert [each.code for each in found] == [code]


@pytest.mark.parametrize(
    "statement",
    [
        "if M(rough)[q]; prepare(q) then X[q]",
        "bit m := M(rough)[q]; prepare(q); if m then X[q] else Z[q]",
        "bit m := M(rough)[q]; prepare(q); repeat 3 { prepare(q); if !m then X[q] }",
        "bit m := M(rough)[q]; prepare(q); if m then prepare(q)",
    ],
)
def test_a_wrong_outcome_reaches_the_block_that_gave_it(statement):
    rough = """qecc noisy = patch with {
      OPF: { rough: { arity: 1, time: tSE, pF: 0.25, "#ancilla": 0, means: "Z" } } };"""
    block = analyse(f"logical q := new noisy; {statement}; release(q)", rough).block("q")
    assert block.error == close(0.25, rel=1e-6)
    assert block.scalar_error < 1e-6


# Without faults. An attempt of `coin` takes 35 cycles, and is accepted half of the time. One of
# `pair` takes two calls of `coin` and 30 cycles more.
RETRYING = """
qecc clean = code(1, 5, 0);
factory coin(q) { prepare(q); retry if M(X)[q] }
factory pair(q) { call coin(q); call coin(q); retry if M(Z)[q] }
"""


def side_by_side(branches, scheme="clean"):
    parts = " || ".join(f"{{ {each.replace('@', f'q[{i}]')} }}" for i, each in enumerate(branches))
    return program(f"logical q[{len(branches)}] := new {scheme}; {parts}; release(q)", RETRYING)


@pytest.mark.parametrize("count", [1, 2, 10, 100])
def test_equal_factories_take_the_time_of_the_slowest(count):
    source = side_by_side(["call coin(@)"] * count)
    estimate = ftqpc.analyse(source, breakdown=True)
    attempts = sum(1 - (1 - 0.5**k) ** count for k in range(200))
    assert estimate.time_cycles == close(35 * attempts, rel=1e-11)
    assert not estimate.time_is_bound
    assert sum(row.own_seconds for row in estimate.breakdown.definitions) == close(
        estimate.time_seconds
    )
    for flat in (False, True):
        circuit = ftqpc.build(source, flat=flat)
        assert ftqpc.build(ftqpc.circuit_text(circuit)) == circuit


def test_a_factory_can_outlast_a_longer_branch():
    estimate = ftqpc.analyse(side_by_side(["call coin(@)", "repeat 20 { H[@] }"]))
    assert estimate.time_cycles == close(sum(max(100, 35 * k) * 0.5**k for k in range(1, 200)))


def test_finished_outputs_idle_until_the_slowest_is_done():
    one, two = (ftqpc.analyse(side_by_side(["call coin(@)"] * n, "patch")) for n in (1, 2))
    waited = math.ceil(35 * (8 / 3 - 2))
    assert two.block("q[0]").error == close(one.block("q[0]").error + waited * PL, rel=1e-6)


def coin(rng):
    return 35 + (coin(rng) if rng.random() < 0.5 else 0)


def pair(rng):
    return coin(rng) + coin(rng) + 30 + (pair(rng) if rng.random() < 0.5 else 0)


@pytest.mark.parametrize(
    ("branch", "draw"),
    [
        ("call coin(@); H[@]; call coin(@)", lambda rng: coin(rng) + 5 + coin(rng)),
        ("repeat 30 { call coin(@) }", lambda rng: sum(coin(rng) for _ in range(30))),
        ("call pair(@)", pair),
        (
            "logical a := new clean { call coin(a) || call coin(@) }; call pair(@)",
            lambda rng: max(coin(rng), coin(rng)) + pair(rng),
        ),
    ],
)
def test_several_retrying_steps_agree_with_drawn_times(branch, draw):
    rng, shots = random.Random(1), 4000
    times = [max(draw(rng) for _ in range(5)) for _ in range(shots)]
    mean = sum(times) / shots
    error = math.sqrt(sum((time - mean) ** 2 for time in times)) / shots
    assert abs(ftqpc.analyse(side_by_side([branch] * 5)).time_cycles - mean) < 4 * error


def test_a_long_loop_of_factories_is_bounded_and_the_report_says_so(tmp_path):
    """The greater of two normal variables exceeds their mean by sigma / sqrt(pi)."""
    passes = 10**12
    path = tmp_path / "loops.ftqp"
    path.write_text(side_by_side([f"repeat {passes} {{ call coin(@) }}"] * 2))
    estimate = ftqpc.analyse(path)
    excess = 35 * math.sqrt(2 * passes) / math.sqrt(math.pi)
    assert excess <= estimate.time_cycles - 70 * passes <= 1.05 * excess
    assert (
        estimate.time_is_bound and ftqpc.analyse(ftqpc.circuit_text(ftqpc.build(path))) == estimate
    )
    assert "upper bound" in invoke("analyse", path)[1].splitlines()[0]


def lagging(statements):
    """Decoding takes 80 cycles, and a measurement of one qubit 10."""
    declarations = RETRYING + "qecc lag = clean with { tdec: 80 * tSE };"
    blocks = "logical a := new lag; logical c := new lag; logical b := new clean"
    return program(f"{blocks}; {statements}; release(a, b, c)", declarations)


@pytest.mark.parametrize("again", ["", "; if m then X[a]"])
def test_a_factory_during_a_decoding_wait_gives_the_expected_maximum(again):
    measured = ftqpc.analyse(lagging("bit m := M(Z)[a]; X[a]" + again.replace("if m then", "")))
    source = lagging("bit m := M(Z)[a]; call coin(b); if m then X[a]" + again)
    estimate = ftqpc.analyse(source)
    waited = sum(max(80, 35 * k) * 0.5**k for k in range(1, 200))
    assert estimate.time_cycles == close(measured.time_cycles + waited, rel=1e-11)
    assert not estimate.time_is_bound
    for flat in (False, True):
        assert figures(ftqpc.analyse(ftqpc.circuit_text(ftqpc.build(source, flat=flat)))) == close(
            figures(estimate)
        )


def staggered(rng):
    first = coin(rng) + 10
    return 10 + max(first + coin(rng), 160, first + 80)


def from_a_branch(rng):
    return max(coin(rng), coin(rng) + 10 + 80)


@pytest.mark.parametrize(
    ("statements", "draw"),
    [
        ("bit m := M(ZZ)[a, c]; call coin(b); bit n := M(Z)[c]; call coin(b); if m ^ n", staggered),
        ("call coin(b) || { call coin(e); bit m := M(Z)[a] }; if m", from_a_branch),
    ],
)
def test_a_wait_among_several_factories_is_bounded(statements, draw):
    statements = f"logical e := new clean {{ {statements} then skip }}"
    rng, shots = random.Random(1), 40_000
    mean = sum(draw(rng) for _ in range(shots)) / shots
    circuit = ftqpc.build(lagging(statements))
    estimate = ftqpc.analyse(ftqpc.circuit_text(circuit))
    assert estimate.time_is_bound and mean - 1 < estimate.time_cycles < 1.25 * mean


def test_a_flat_circuit_with_a_bounded_time_opens():
    source = side_by_side(["repeat 30 { call pair(@) }"] * 2)
    flat = ftqpc.analyse(ftqpc.circuit_text(ftqpc.build(source, flat=True)))
    assert flat.time_is_bound
    assert flat.time_seconds == close(ftqpc.analyse(source).time_seconds, rel=1e-3)


@pytest.mark.parametrize("own_params", ["", "param pJ = 0.5; param rJ = 1;"])
def test_a_library_t_gate_follows_the_schemes_joint_record(own_params):
    source = f"""include "magic.ftqp"; {own_params}
    qecc s = surface_with_t(gate_ns, 5, 1e-6, 100, 7)
      with {{ pL: 1e-9, JOINT: {{ "#SE": 3, pJ: 1e-5 }} }};
    program {{ logical q := new s; T[q]; release(q) }}"""
    circuit = ftqpc.build(source)
    scheme = circuit.schemes["s"]
    assert ({"pJ", "rJ"} <= set(circuit.unused_params)) == bool(own_params)
    assert scheme.primitives["T"].time == (7 + 3) * scheme.cycle_time
    assert scheme.primitives["T"].faulty_error == close(1e-6 + 7e-9 + 2 * (3e-9 + 1e-5))


@pytest.mark.parametrize(
    ("statement", "matters"),
    [
        ("bit m := M(Z)[q]", False),
        ("bit m := M(Z)[q]; if M(Z)[o] then X[q]", False),
        ("if M(rough)[q] then X[q]", False),
        ("if M(Z)[q] then X[o]", True),
        ("if M(Z)[o] then { bit m := M(ZZ)[o, q]; if m then X[o] }", True),
    ],
)
def test_a_decoding_time_matters_only_if_an_outcome_of_its_scheme_is_read(statement, matters):
    declarations = """param lag = 1us; qecc slow = patch with {
      tdec: lag, OPF: { rough: { arity: 1, time: tSE, pF: 0.25, "#ancilla": 0 } } };"""
    body = f"logical q := new slow; logical o := new patch; {statement}; release(q, o)"
    estimates = [ftqpc.analyse(program(body, declarations), params={"lag": n}) for n in (1, 2)]
    assert (estimates[0].time_seconds != estimates[1].time_seconds) == matters
    assert ("lag" not in estimates[0].unused_params) == matters


def test_the_picture_of_factories_side_by_side_shows_the_wait():
    assert "until the slowest" in ftqpc.draw(side_by_side(["call coin(@)"] * 2)).svg()


PARAMS = """
param base = 1e-9; param rate = 2 * base; param spare = 1; param t_error = 1e-4; param lag = 1us;
param noise = 1e-3; param passes = 2; param d = 9; param quick = 1us;
hardware own = { p1: noise, p2: p1, pm: p1, t1: quick, t2: t1, tm: 1us };
qecc family(hw, error) using hw = {
  [[n,k,d]]: [25, 1, 5], SE: { "#ancilla": 24, tSE: t2 }, tdec: lag, pL: rate, naux: d^2,
  PREP: { time: d*tSE, "#SE": d, "#ancilla": 0 },
  OPL: { H: { arity: 1, time: d*tSE, "#SE": d, "#ancilla": 0 } },
  OPF: { T: { arity: 1, time: tSE, pF: error, "#ancilla": 0 } } };
qecc mine = family(own, t_error);
"""


def with_params(statements):
    return program(f"logical q := new mine; {statements}; release(q)", PARAMS)


@pytest.mark.parametrize(
    "statements", ["H[q]", "H[q]; repeat passes { T[q] }", "if M(Z)[q] then H[q]"]
)
def test_a_param_is_unused_just_if_changing_it_changes_nothing(statements):
    source = with_params(statements)
    estimate = ftqpc.analyse(source)
    assert ftqpc.analyse(ftqpc.circuit_text(ftqpc.build(source))) == estimate
    for name, value in estimate.params.items():
        changed = ftqpc.analyse(source, params={name: 2 * value})
        is_same = figures(changed) == figures(estimate)
        assert (name in estimate.unused_params) == is_same, name
        assert [each.code for each in changed.warnings] == ["W005"] * is_same


def test_a_setting_cuts_a_param_off_from_its_default():
    (warning,) = ftqpc.check(with_params("H[q]"), params={"rate": 1e-8, "base": 1e-8})
    assert "`base` changes nothing:" in warning.message


def test_a_param_that_only_stim_sees_says_so():
    (warning,) = ftqpc.check(with_params("H[q]"), params={"noise": 1e-4})
    assert "only the noise for Stim" in warning.message


def test_the_report_shows_only_params_that_matter():
    _, text, _ = invoke("analyse", EXAMPLES / "modexp.ftqp", "--set", "n=3")
    assert "d=21" in text and "physical_error" not in text


def test_varying_a_param_warns_only_if_it_never_matters():
    source = with_params("repeat passes { T[q] }")
    sweep = ftqpc.explore(source, {"passes": [0, 1], "t_error": [1e-4, 1e-3], "spare": [1, 2]})
    assert [each.message.split("`")[1] for each in sweep.best.warnings] == ["spare"]
