"""The verifier refuses each way in which a pass could break a circuit."""

import pytest
from attrs import evolve

import ftqpc
from ftqpc.ir import dynamic
from ftqpc.ir.dynamic import Body
from ftqpc.passes.dynamic.timing import check_timed, timed
from ftqpc.passes.dynamic.verifier import Unsound, verify
from support.programs import program

SOURCE = program("""logical q[3] := new patch; H[q[0]]; call cnot(q[0], q[1]);
  bit m := M(ZZ)[q[0], q[1]]; if m then X[q[2]]; X[q[0]] || call cnot(q[1], q[2]); release(q)""")


def changed(kind, change):
    circuit = ftqpc.build(SOURCE)
    steps = [change(step) if isinstance(step.op, kind) else step for step in circuit.body]
    return evolve(circuit, body=Body.of(filter(None, steps)))


def first_twice(step):
    return step._replace(operands=(step.operands[0], step.operands[0], *step.operands[2:]))


@pytest.mark.parametrize(
    ("kind", "change", "message"),
    [
        (dynamic.Allocate, lambda _: None, "not a live block"),
        (dynamic.Release, lambda _: None, "not released"),
        (dynamic.Measure, lambda _: None, "not in scope"),
        (dynamic.Measure, first_twice, "given twice"),
        (dynamic.Gate, lambda s: s._replace(op=evolve(s.op, name="T")), "no primitive `T`"),
        (dynamic.Call, lambda s: s._replace(operands=s.operands[:1]), "do not fit"),
        (dynamic.Call, lambda s: s._replace(op=evolve(s.op, subcircuit="f")), "no subcircuit"),
        (dynamic.If, lambda s: s._replace(operands=s.reads), "not a live block"),
        (dynamic.Parallel, lambda s: s._replace(arms=([s.arms[0][0]] * 2,)), "do not overlap"),
    ],
)
def test_a_broken_circuit_is_refused(kind, change, message):
    with pytest.raises(Unsound, match=message):
        verify(changed(kind, change))


@pytest.mark.parametrize(
    ("kind", "change", "message"),
    [
        (dynamic.Wait, lambda _: None, "before a wait"),
        (dynamic.Wait, lambda s: s._replace(op=evolve(s.op, duration=1)), "does not agree"),
        (dynamic.Parallel, lambda s: s._replace(op=evolve(s.op, paddings=(0, 0))), "end together"),
    ],
)
def test_wrong_timing_is_refused_and_timing_again_mends_it(kind, change, message):
    verify(circuit := changed(kind, change))
    with pytest.raises(Unsound, match=message):
        check_timed(circuit)
    assert timed(circuit) == ftqpc.build(SOURCE)
