"""A sweep's answers, against `analyse` and against the definitions."""

import csv
import json
import random

import pandas
import pytest

import ftqpc
from ftqpc import explore
from ftqpc.frontends.ftqp import includes
from ftqpc.results.sweep import Figures, SweepFailed, SweepPoint
from ftqpc.search.pareto import pareto_front, valid_points
from support.programs import EXAMPLES, program

STUDY = EXAMPLES / "t_autocorrected.ftqp"
VARY = {"d": "23:31:4", "d_a": "23:31:4", "tail": "0,1"}
# A block of distance d has 2d^2 - 1 qubits, and H takes d us and fails with about d * 10^-d.
ONE_GATE = program("logical q := new code(1, d, 10^-d); H[q]; release(q)", "param d = 5;")
REGISTER = program("logical q[n] := new patch; H[q[0]]; release(q)", "param n = 2;")


@pytest.fixture(scope="module")
def analysed():
    return [ftqpc.analyse(STUDY, params=point.params) for point in explore(STUDY, VARY).points]


def test_each_point_is_what_analyse_gives(analysed):
    for point, estimate in zip(explore(STUDY, VARY).to_dict()["points"], analysed, strict=True):
        expected = estimate.to_dict()
        for key in point.keys() & expected.keys() - {"params"}:
            assert point[key] == expected[key]
        assert point["volume"] == estimate.qubits * estimate.time_seconds


@pytest.mark.parametrize(
    ("objective", "value"),
    [
        ("qubits", lambda e: e.qubits),
        ("time", lambda e: e.time_seconds),
        ("volume", lambda e: e.qubits * e.time_seconds),
        ("failure", lambda e: e.failure_probability),
        ("error:q", lambda e: e.block("q").error),
        ("scalar_error:q", lambda e: e.block("q").scalar_error),
    ],
)
def test_the_best_point_is_the_least_that_fits(analysed, objective, value):
    sweep = explore(
        STUDY, VARY, minimise=objective, max_qubits=7000, max_time="4ms", max_error=0.08
    )
    fits = [
        e.qubits <= 7000 and e.time_seconds <= 4e-3 and e.failure_probability <= 0.08
        for e in analysed
    ]
    assert [point.fits for point in sweep.points] == fits and 1 < sum(fits) < len(fits)
    assert value(sweep.best.figures) == min(
        value(e) for e, fit in zip(analysed, fits, strict=True) if fit
    )
    assert sweep.best.fits and all(point.fits for point in sweep.pareto)


def test_the_program_is_parsed_once(monkeypatch):
    parsed, parse_file = [], includes.parse_file
    monkeypatch.setattr(
        includes, "parse_file", lambda s, r: parsed.append(s.label) or parse_file(s, r)
    )
    explore(STUDY, VARY)
    assert parsed == ["t_autocorrected.ftqp", "paper/surface_code.ftqp"]


@pytest.mark.parametrize("seed", range(40))
def test_the_front_matches_its_definition(seed):
    rng = random.Random(seed)
    spread = rng.choice([2, 5, 50])
    costs = []
    for _ in range(rng.randrange(80)):
        qubits, time = rng.randrange(spread), rng.randrange(spread)
        costs.append((qubits, time, rng.randrange(spread) - qubits - time))
    points = [SweepPoint({"i": i}, Figures(*cost, None, 0)) for i, cost in enumerate(costs)]

    def beats(one, other):
        return one != other and all(a <= b for a, b in zip(one, other, strict=True))

    expected = [i for i, cost in enumerate(costs) if not any(beats(c, cost) for c in costs)]
    assert sorted(p.params["i"] for p in pareto_front(valid_points(points))) == expected


def test_a_limit_admits_its_own_value():
    sweep = explore(ONE_GATE, {"d": "3:9:2"}, max_qubits=2 * 49 - 1, max_time="7us")
    assert sweep.best.params == {"d": 7}
    assert sweep.points[-1].exceeds == ("max_qubits", "max_time")


def test_the_default_objective_follows_the_limits():
    assert explore(ONE_GATE, {"d": "3:9:2"}, max_error=1e-4).best.params == {"d": 5}
    assert explore(ONE_GATE, {"d": "3:9:2"}).best.params == {"d": 9}


@pytest.mark.parametrize(
    ("limits", "d", "exceeds"),
    [
        ({"max_qubits": 10}, 3, ("max_qubits",)),
        ({"max_error": 1e-20}, 9, ("max_error",)),
        ({"max_qubits": 60, "max_error": 1e-6}, 7, ("max_qubits",)),
        ({"max_qubits": 60, "max_error": 1e-6, "max_time": "1us"}, 7, ("max_time", "max_qubits")),
        ({"max_qubits": 60, "max_error": 4e-5}, 5, ("max_error",)),
    ],
)
def test_the_nearest_point_and_the_binding_limit(limits, d, exceeds):
    sweep = explore(ONE_GATE, {"d": "3:9:2"}, **limits)
    assert (sweep.best, sweep.pareto) == (None, ())
    assert (sweep.nearest.params, sweep.nearest.exceeds) == ({"d": d}, exceeds)
    assert sweep.to_dict()["binding_limit"] == exceeds[0]


def test_an_invalid_point_does_not_end_the_sweep():
    sweep = explore(STUDY, {"d": "21:25:2"})
    assert [point.fits for point in sweep.points] == [False, True, True]
    assert "surface_code.ftqp:" in sweep.points[0].problem and "E307" in sweep.points[0].problem
    assert json.loads(json.dumps(sweep.to_dict()))["points"][0]["qubits"] is None


def test_no_valid_point_is_an_error_that_spares_an_earlier_csv(tmp_path):
    (path := tmp_path / "rows.csv").write_text("earlier")
    with pytest.raises(SweepFailed, match="no point of the sweep is valid") as caught:
        explore(STUDY, {"d": "3,5"}, csv=path)
    assert len(caught.value.sweep.points) == 2 and "E307" in str(caught.value)
    assert path.read_text() == "earlier"


def test_a_block_may_exist_at_some_points_only():
    sweep = explore(REGISTER, {"n": "1:3"}, minimise="error:q[1]")
    assert [point.fits for point in sweep.points] == [False, True, True]
    assert [row["error:q[2]"] is None for row in sweep.rows] == [True, True, False]


def test_a_wide_program_keeps_only_the_block_that_is_asked_for():
    expected = ftqpc.analyse(REGISTER, params={"n": 40})
    figures = explore(REGISTER, {"n": 40}).best.figures
    assert (figures.blocks, figures.failure_probability) == ((), expected.failure_probability)
    figures = explore(REGISTER, {"n": 40}, minimise="error:q[7]").best.figures
    assert figures.blocks == (expected.block("q[7]"),)


def test_rows_go_into_pandas_and_the_csv_holds_the_same(tmp_path):
    sweep = explore(STUDY, {"d": "21:27:2"}, max_qubits=5500, csv=tmp_path / "rows.csv")
    frame = pandas.DataFrame(sweep.rows)
    assert frame["d"].tolist() == [21, 23, 25, 27]
    assert frame[frame.best].qubits.item() == sweep.best.figures.qubits == 4447 + 25**2
    assert frame["scalar_error:q"].dtype == float
    read = pandas.read_csv(tmp_path / "rows.csv")
    pandas.testing.assert_frame_equal(read.drop(columns="warnings"), frame.drop(columns="warnings"))


def test_a_param_cannot_shadow_a_column():
    source = program("logical q[qubits] := new patch; H[q[0]]; release(q)", "param qubits = 1;")
    (row,) = explore(source, {"qubits": 2}).rows
    assert (row["param:qubits"], row["qubits"]) == (2, 98)


@pytest.mark.parametrize("name", ["=1+1", "+a", "-a", "@a", " =a", "a;=1+1"])
def test_csv_text_is_never_a_formula(tmp_path, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    (path := tmp_path.joinpath(f"{name}.ftqp")).write_text(REGISTER)
    explore(path.relative_to(tmp_path), {"n": "-1,1"}, csv="rows.csv")
    with open("rows.csv", newline="") as file:
        row = next(csv.DictReader(file))
    assert row["n"] == "-1" and row["problem"].replace("'", "").startswith(name)
    assert not any(cell.strip()[0] in "=+-@" for cell in row["problem"].split(";"))


def test_the_default_grid_fits_the_accuracy_of_rotations_to_the_error_limit():
    def swept(rotations, **params):
        text = f"OPENQASM 3; qubit q; for int i in [1:{rotations}] rz(0.1) q;"
        return explore(text, params={"d": 31, **params}, max_error=1e-3)

    def accuracies(sweep):
        return {point.params.get("accuracy") for point in sweep.points}

    # At the default of 1e-8, a million rotations alone fail 1% of the time.
    many = swept(10**6)
    assert many.best.params == {"factory_levels": 2, "accuracy": 1e-10}
    assert accuracies(many) == {1e-10}
    assert accuracies(swept(50_000)) == {1e-8, 1e-9}
    assert accuracies(swept(10_000)) == {None}
    assert swept(10**6, accuracy=1e-8).best is None
