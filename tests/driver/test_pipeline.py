"""Each pass is verified in the tests, and can be dumped."""

import re

import pytest
from attrs import evolve

import ftqpc
from ftqpc.driver import pipeline
from ftqpc.ir.dynamic import Body
from support.programs import EXAMPLES, invoke

CNOT = EXAMPLES / "cnot.ftqp"


def test_a_pass_that_breaks_the_circuit_is_named():
    def without_releases(circuit, _):
        return evolve(circuit, body=Body.of(s for s in circuit.body if s.op.allocates >= 0))

    broken = pipeline.TIME._replace(name="forgetful", transform=without_releases)
    with pytest.raises(AssertionError, match="`forgetful`") as caught:
        pipeline.after(broken, ftqpc.build(CNOT))
    assert "is not released" in str(caught.value.__cause__)


def test_timing_writes_the_waits(tmp_path):
    output = tmp_path / "out.circ"
    status, _, said = invoke("build", CNOT, "-o", output, "--dump-after=lower", "--dump-after=time")
    _, lowered, timed = said.split("# after ")
    assert status == 0 and timed == "time\n" + output.read_text("utf-8")
    assert "wait " in timed and "wait " not in lowered and "measure " in lowered


def test_an_import_runs_every_pass_in_the_listed_order(tmp_path):
    path = tmp_path / "bell.qasm"
    path.write_text('OPENQASM 3; include "stdgates.inc"; qubit[2] q; h q[0]; swap q[0], q[1];')
    flags = [f"--dump-after={name}" for name in pipeline.NAMES]
    status, _, said = invoke("build", path, "--flat", "--schedule=parallel", *flags)
    assert status == 0 and tuple(re.findall(r"^# after (\w+)$", said, re.M)) == pipeline.NAMES


def test_a_pass_that_does_not_exist_or_does_not_run_is_an_error():
    status, _, said = invoke("analyse", CNOT, "--dump-after", "tiem")
    assert status == 2 and "lower, time" in said
    status, _, said = invoke("analyse", CNOT, "--dump-after", "flatten")
    assert status == 1 and "did not run flatten" in said.replace("`", "")
