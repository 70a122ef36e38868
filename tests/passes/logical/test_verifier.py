"""Each pass gives a valid logical circuit, and the verifier knows one that is not."""

import pytest
from attrs import evolve

from ftqpc.backends.logical import logical_text
from ftqpc.driver.target import LoadedTarget
from ftqpc.frontends.qasm.reader import Reader
from ftqpc.ir.body import Body, Step
from ftqpc.ir.logical import Apply, Branch, Call, Layer, Loop, Measure, Outcome
from ftqpc.passes.logical.decomposition import decomposed
from ftqpc.passes.logical.schedule import scheduled
from ftqpc.passes.logical.verifier import verify
from ftqpc.quantum.standard_gates import GATES
from ftqpc.support.spans import Source
from support.programs import ROOT
from support.qasm import SMALL, V3

H, FIRST = Apply(GATES["h"]), Outcome(0)
MEASURE, TEST = Step(Measure(), (FIRST, 0), 0), Step(Branch("0"), (FIRST,), 0, ([], []))


def read(text):
    return Reader(Source(text)).read()


def test_the_reader_keeps_angles_and_needs_no_target():
    text = f"{V3}qubit[2] q; bit c = measure q[1]; if (!c) negctrl @ inv @ rz(0.25) q[1], q[0];"
    assert "".join(logical_text(read(text))).splitlines()[1:] == [
        "circuit on 2 {",
        "  measure m0 q1",
        "  if !0 of m0 {",
        "  } {",
        "    negctrl pow(-1) rz(0.25) q1 q0",
        "  }",
        "}",
    ]


@pytest.mark.parametrize("name", ["version2", "version3"])
def test_passes_give_valid_circuits_that_they_leave_alone(name):
    gate_set = LoadedTarget(SMALL).target.gate_set
    circuit = read((ROOT / "tools" / "fuzz_seeds" / f"{name}.qasm").read_text("utf-8"))
    native = decomposed(circuit, gate_set)
    packed = scheduled(native, gate_set, 1, None)
    for each in (circuit, native, packed):
        verify(each)
    assert Layer() in packed.body.distinct_ops()
    assert decomposed(native, gate_set).body == native.body


@pytest.mark.parametrize(
    ("steps", "words"),
    [
        ([Step(H, (2,), 0)], "out of range"),
        ([Step(Apply(GATES["cx"]), (1, 1), 0)], "2 distinct qubits"),
        ([Step(Apply(GATES["rz"]), (1,), 0)], "wrong angles"),
        ([Step(Call("later"), (0,), 0)], "before its callee"),
        ([TEST, MEASURE], "not in scope"),
        ([Step(Loop("i", 0), (), 0, ([MEASURE], [])), TEST], "not in scope"),
        ([MEASURE, MEASURE], "again"),
        ([Step(Layer(), (), 0, ([MEASURE, Step(H, (0,), 0)],))], "a qubit twice"),
    ],
)
def test_what_the_verifier_refuses(steps, words):
    circuit = read(f"{V3}qubit[2] q;")
    verify(evolve(circuit, body=Body.of([MEASURE, TEST, Step(H, (1,), 0)])))
    with pytest.raises(AssertionError, match=words):
        verify(evolve(circuit, body=Body.of(steps)))
