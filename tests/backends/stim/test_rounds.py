"""Each patch runs the rounds that the cost model charges it, and limits are refused."""

from collections import Counter

import pytest
import stim

import ftqpc
from ftqpc.api.stim import export_stim
from ftqpc.backends.stim.traits import Traits
from ftqpc.support import limits
from support.clifford_programs import fault_distance, program
from support.programs import EXAMPLES

# At d = 3, patch i has the qubits from 17i on, and its last one is a check.
END = "; bit last := M(Z)[q[0]]"


def measured(circuit):
    counts = Counter()
    for step in circuit:
        if isinstance(step, stim.CircuitRepeatBlock):
            for qubit, count in measured(step.body_copy()).items():
                counts[qubit] += step.repeat_count * count
        elif step.name == "M":
            counts.update(target.value for target in step.targets_copy())
    return counts


@pytest.mark.parametrize(
    ("body", "rounds"),
    [
        ("skip", [0, 0, 0]),
        # A gate takes 3 cycles and 10 ns, so that bystanders need a fourth round.
        ("H[q[1]]", [4, 3, 4]),
        ("if M(ZZ)[q[0], q[1]]; then skip", [6 + 8] * 3),
        ("if M(X)[q[1]]; then Z[q[1]] else I[q[0]]", [6 + 4 + 4, 6 + 4 + 3, 6 + 4 + 4]),
        ("if M(Z)[q[1]]; then H[q[1]]", [6 + 4 + 4] * 3),
        ("{ X[q[0]]; X[q[0]] } || X[q[1]]", [6, 3 + 4, 7]),
        ("repeat 1e6 { X[q[1]] }", [4e6, 3e6, 4e6]),
        ("repeat 1e6 { X[q[0]] } || repeat 1e6 { H[q[1]]; I[q[1]] }", [4e6, 4e6, 4.01e6]),
        ("repeat 1e3 { repeat 1e3 { I[q[0]] } }", [1e6] * 3),
    ],
)
def test_rounds_of_each_patch(body, rounds):
    export = export_stim(program(body + END, size=3))
    counts = measured(export.to_stim())
    assert [counts[17 * index + 16] - 6 for index in range(3)] == rounds
    assert export.to_stim().num_detectors == export.detectors
    assert len(export.text) < 300_000


def test_parallel_branches_share_their_rounds():
    assert export_stim(program("X[q[0]] || H[q[1]]" + END)).rounds == 3 + 6


def test_a_merge_lasts_the_largest_distance():
    for distance, rounds in ((5, 6), (7, 7)):
        body = f"logical r := new patch({distance}) {{ bit m := M(ZZ)[q[0], r] }}"
        counts = measured(export_stim(program(body)).to_stim())
        assert counts[16] == counts[33] == rounds


def test_a_decoding_wait_is_one_repeat_block():
    source = program("if M(Z)[q[0]]; then skip").replace("tdec: 4tSE", "tdec: 1s")
    export = export_stim(source)
    assert "REPEAT 999999 {" in export.text
    assert export.rounds == 1_000_006


def test_released_qubits_serve_again():
    once, often = (
        export_stim(program(f"repeat {n} {{ call cnot(q[0], q[1]) }}{END}")) for n in (1, 4)
    )
    assert once.qubits == often.qubits == 3 * 17 + 5
    assert fault_distance(often) == 3


@pytest.mark.parametrize(
    "loops",
    [
        "repeat 17 { H[q[0]]; if a then X[q[0]] }",
        "repeat 4 { Y[q[0]]; prepare(q[1]); repeat 7 { H[q[1]] } }",
        "repeat 13 { H[q[0]] } || repeat 9 { X[q[1]]; X[q[1]] }",
        "repeat 25 { H[q[0]] } || { Z[q[1]]; I[q[1]]; repeat 7 { Y[q[1]] } }",
        "repeat 13 { H[q[0]] } || bit b := M(X)[q[1]]",
    ],
)
def test_repeat_blocks_equal_the_unrolled_loops(loops, monkeypatch):
    ends = "bit y0 := M(Y)[q[0]]; bit y1 := M(Y)[q[1]]"
    source = program(f"bit a := M(YY)[q[0], q[1]]; {loops}; {ends}; repeat 2 {{ skip{END} }}")
    folded = export_stim(source)
    monkeypatch.setattr(Traits, "period", None)
    unrolled = export_stim(source)
    assert len(folded.text) < len(unrolled.text)
    assert folded.observables == unrolled.observables
    assert measured(folded.to_stim()) == measured(unrolled.to_stim())
    assert folded.records("y0") == unrolled.records("y0")
    assert error_model(folded).approx_equals(error_model(unrolled), atol=1e-12)


def error_model(export):
    return export.to_stim().flattened().detector_error_model()


@pytest.mark.parametrize("logical", [False, True])
def test_loops_that_take_no_time(logical):
    loops = "repeat 1e18 { repeat 1e18 { if a then X[q[0]] } } repeat 1e9 + 1 { if a then X[q[0]] }"
    source = program(f"H[q[0]]; bit a := M(Z)[q[0]]; {loops}{END}", scheme="instant(3)")
    export = export_stim(source, logical=logical)
    assert [each.text for each in export.observables] == ["last = 0"]
    assert export.to_stim().num_observables == 1


REFUSALS = [
    ("T[q[0]]", {}, "E801", "not a Clifford operation"),
    ("T[q[0]]", {"logical": True}, "E801", "not a Clifford operation"),
    ("if M(faultyT)[q[0]]; then skip", {"logical": True}, "E801", "not a Clifford operation"),
    ("S[q[0]]", {}, "E801", "--logical"),
    ("rough[q[0]]", {}, "E801", "faulty primitive"),
    ("mystery[q[0]]", {}, "E801", "no meaning"),
    ("logical w := new triple { skip }", {}, "E801", "[[30,3,3]]"),
    ("if M(X)[q[0]]; then H[q[1]]", {}, "E801", "--branch 0 or --branch 1"),
    ("logical w := new patch(100001) { skip }", {}, "E004", "physical qubits"),
    ("logical w[5000] := new patch(3) { skip }", {"logical": True}, "E004", "logical qubits"),
    ("repeat 1e9 { bit m := M(Z)[q[0]] }", {}, "E004", "must be unrolled"),
    ("repeat 1e18 { I[q[0]] }", {}, "E004", "rounds"),
]


@pytest.mark.parametrize(("statement", "options", "code", "reason"), REFUSALS)
def test_refusals_give_the_position_and_the_reason(statement, options, code, reason):
    source = program(f"skip;\n{statement}\n{END}")
    with pytest.raises(ftqpc.FtqpcError) as raised:
        export_stim(source, **options)
    (found,) = raised.value.diagnostics
    assert found.code == code
    assert reason in str(found)
    assert source.splitlines()[found.location.line - 1] == statement


@pytest.mark.parametrize(
    "name", ["OUTCOMES", "EXPORTED_STEPS", "BLOCK_STEPS", "TEXT_BYTES", "LOOKBACK"]
)
def test_every_limit_holds(name, monkeypatch):
    monkeypatch.setattr(limits, name, 3)
    with pytest.raises(ftqpc.FtqpcError, match=r"cnot.ftqp:\d\d:.* the limit is 3"):
        export_stim(EXAMPLES / "cnot.ftqp", params={"d": 3})


def test_a_refusal_inside_a_def_shows_the_call():
    with pytest.raises(ftqpc.FtqpcError, match="in this call of `t`"):
        export_stim(program("call t(q[0])", declarations="def t(a) { T[a] }"))


def test_no_observables_points_to_flows():
    source = program("call cnot(q[0], q[1]); bit m := M(X)[q[0]]")
    with pytest.raises(ftqpc.FtqpcError, match=r"(?s)E802.*--flows DEF.*calls cnot"):
        export_stim(source)
    assert "--flows DEF" in export_stim(source, logical=True).notes[0]


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"branch": "2"}, "digits 0 and 1"),
        ({"branch": "1"}, "meets 0 random guards"),
        ({"flows": "cnto"}, "did you mean `cnot`"),
        ({"scheme": "patch(3)"}, "--flows"),
        ({"params": {"p": 0.8}}, "fully mixing"),
    ],
)
def test_bad_options(options, reason):
    with pytest.raises(ftqpc.FtqpcError, match=reason):
        export_stim(program("skip" + END), **options)


def test_flows_never_guess_a_scheme():
    with pytest.raises(ftqpc.FtqpcError, match="--scheme"):
        export_stim('include "gadgets.ftqp";', flows="cnot")
