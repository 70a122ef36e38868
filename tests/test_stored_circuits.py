"""Circuits of format 1, as released, still open and give their results."""

import json

import attrs
import pytest

import ftqpc
from support.circuits import expected_of
from support.programs import close, figures
from tools.store_circuits import EXAMPLES, ROOT, STORED


def assert_kept(found, stored):
    """Later releases may add keys, and may reword messages."""
    if isinstance(stored, dict):
        for key in stored.keys() - {"message"}:
            assert_kept(found[key], stored[key])
    elif isinstance(stored, list):
        for pair in zip(found, stored, strict=True):
            assert_kept(*pair)
    else:
        assert found == (close(stored) if isinstance(stored, float) else stored)


@pytest.mark.parametrize("path", sorted(STORED.glob("*.circ")), ids=lambda path: path.stem)
def test_a_stored_circuit_gives_its_results(path):
    assert path.read_text("utf-8").startswith("ftqpc-circuit 1\n")
    stored = json.loads(path.with_suffix(".json").read_text())
    assert_kept(ftqpc.analyse(path, breakdown=True).to_dict(), stored)


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_each_example_is_stored_and_still_gives_its_totals(example):
    stored = json.loads((STORED / f"{example.stem}.json").read_text())
    estimate = ftqpc.analyse(example)
    assert_kept(estimate.to_dict(), {key: stored[key] for key in ("time_seconds", "qubits")})
    # A stored circuit holds the library's figures of its day, which left out some of surgery.
    schemes = ftqpc.build(STORED / f"{example.stem}.circ").schemes
    as_stored = ftqpc.analyse(attrs.evolve(ftqpc.build(example), schemes=schemes))
    assert as_stored.failure_probability == close(stored["failure_probability"])
    assert estimate.failure_probability >= as_stored.failure_probability


# The oracle unrolls every loop and derives no factory.
BEYOND_THE_ORACLE = {"modexp", "factory", "shor_modules"}


@pytest.mark.parametrize("name", sorted({each.stem for each in EXAMPLES} - BEYOND_THE_ORACLE))
def test_the_stored_errors_are_the_oracles(name):
    expected = expected_of(ftqpc.build(STORED / f"{name}.circ"))
    stored = json.loads((STORED / f"{name}.json").read_text())
    assert stored["failure_probability"] == close(expected.failure)
    found = [(block["error"], block["scalar_error"]) for block in stored["blocks"]]
    assert found == [(close(error), close(scalar)) for _, error, scalar in expected.blocks]


def test_an_older_factory_is_derived_again():
    path = STORED / "factory.circ"
    assert "makes" not in path.read_text("utf-8")
    opened, built = ftqpc.analyse(path), ftqpc.analyse(ROOT / "examples" / "factory.ftqp")
    assert opened.factories == built.factories
    assert figures(opened) == figures(built)
    assert ftqpc.build(ftqpc.circuit_text(ftqpc.build(path))) == ftqpc.build(path)


def test_older_factories_side_by_side_wait_for_the_slowest():
    """Three of acceptance 1/2 take 22/7 attempts, where the file has 2."""
    estimate = ftqpc.analyse(STORED / "other" / "coins.circ")
    attempt = ftqpc.analyse(STORED / "other" / "coins.ftqp", params={"n": 1}).time_seconds / 2
    assert estimate.time_seconds == close(22 / 7 * attempt, rel=1e-6)
