"""`sample` and `calibrate`. Sinter takes no seed, so bounds here are at least six sigma wide."""

import json
import math
import os
import re
import signal
import subprocess
import sys
import time
from fractions import Fraction

import numpy as np
import pytest
import sinter
import stim

import ftqpc
from ftqpc.api.stim import calibrate, export_stim, sample
from ftqpc.backends.stim.calibration import ROUNDS_PER_DISTANCE, fitted
from ftqpc.backends.stim.collector import Collected, Tally
from ftqpc.backends.stim.statistics import binomial_interval, per_round, weighted_rate
from ftqpc.backends.stim.text import sample_text
from ftqpc.quantum.schemes import Hardware
from ftqpc.support.spans import Location
from support.clifford_programs import SCHEMES, decoded_failures, program
from support.programs import EXAMPLES, ROOT, close, run

MEMORY = program("prepare(q[0]); repeat 6 { I[q[0]] } bit m := M(Z)[q[0]]", size=1)
BRANCHING = program(
    "bit a := M(X)[q[0]]; bit b := M(Z)[q[0]]; if a then { if b then { rough[q[1]]; X[q[1]] } "
    "else H[q[0]] } bit c := M(Z)[q[1]]"
)
CHIP = Hardware("chip", 1e-3, 2e-3, 3e-3, Fraction(1, 10**8), Fraction(1, 10**7), Fraction(1, 3))
needs_posix = pytest.mark.skipif(os.name != "posix", reason="sends signals")


def test_the_interval_is_clopper_and_pearsons():
    low, high = binomial_interval(Tally(50, 7))

    def chance(counts, p):
        return sum(math.comb(50, k) * p**k * (1 - p) ** (50 - k) for k in counts)

    assert [chance(range(7, 51), low), chance(range(8), high)] == close([0.025, 0.025])
    assert binomial_interval(Tally(1000, 0)) == close((0, 1 - 0.025 ** (1 / 1000)))


def test_the_weighted_interval_covers_the_truth():
    rng, weights, rates = np.random.default_rng(0), [0.5, 0.25, 0.25], [0.001, 0.02, 0.005]
    covered = 0
    for _ in range(400):
        tallies = [Tally(1000, int(rng.binomial(1000, rate))) for rate in rates]
        _, (low, high) = weighted_rate(list(zip(weights, tallies, strict=True)))
        covered += low <= np.dot(weights, rates) <= high
        assert high - low < 0.012
    assert covered >= 0.95 * 400


def test_sample_agrees_with_decoding_by_hand_and_resumes(tmp_path):
    saved, options = tmp_path / "shots.csv", {"params": {"p": 4e-3}, "workers": 1}
    first = sample(MEMORY, max_shots=20_000, max_errors=10**6, save=saved, **options)
    expected = decoded_failures(export_stim(MEMORY, params={"p": 4e-3}).to_stim(), 20_000)
    assert first.shots == 20_000
    assert abs(first.errors - expected) < 6 * math.sqrt(2 * expected)
    assert first.estimate == ftqpc.analyse(MEMORY).failure_probability
    assert first.ratio == close(first.errors / first.shots / first.estimate)
    again = sample(MEMORY, max_errors=first.errors, save=saved, **options)
    assert (again.shots, again.resumed_shots, again.errors) == (20_000, 20_000, first.errors)
    more = sample(MEMORY, max_shots=10**9, max_errors=first.errors + 50, save=saved, **options)
    (stats,) = sinter.read_stats_from_csv_files(saved)
    assert (stats.shots, stats.errors, stats.decoder) == (more.shots, more.errors, "pymatching")
    assert first.errors + 50 <= more.errors < first.errors + 5000


def test_zero_failures_give_a_bound_and_other_circuits_do_not_count(tmp_path):
    saved = tmp_path / "shots.csv"
    other = sinter.TaskStats(strong_id="ab", decoder="x", json_metadata={}, shots=9, errors=9)
    saved.write_text(f"{sinter.CSV_HEADER}\n{other.to_csv_line()}")
    found = sample(MEMORY, max_shots=1000, params={"p": 0}, workers=1, save=saved)
    assert (found.errors, found.failure_rate, found.ratio) == (0, 0, None)
    assert "below 0.3682%" in sample_text(found)
    assert "only other circuits" in found.notes[0]
    assert len(sinter.read_stats_from_csv_files(saved)) == 2


def test_branches_are_weighted_by_their_probability():
    source = BRANCHING.replace("pL: 1e-3 / d", "pL: 0").replace("pF: 1e-2", "pF: 0.6")
    found = sample(source, logical=True, max_shots=8000, max_errors=10**6, workers=1)
    branches = {each.branch: (each.weight, each.shots, each.errors > 0) for each in found.branches}
    assert branches == {
        "0": (0.5, 4000, False),
        "10": (0.25, 2000, False),
        "11": (0.25, 2000, True),
    }
    # The one fault, on one branch in four, flips Z two times in three.
    assert found.failure_rate == pytest.approx(0.25 * 0.6 * 2 / 3, abs=0.017)
    with pytest.raises(ftqpc.FtqpcError, match="more than 2 branches"):
        sample(source, logical=True, max_branches=2)


def test_a_misdecoded_guard_is_a_failure():
    source = program("if M(X)[q[0]]; then H[q[0]]", size=1)
    guard = export_stim(source, branch="1", params={"p": 3e-3})
    assert [each.kind for each in guard.observables] == ["guard"]
    assert 5 < decoded_failures(guard.to_stim(), 5000) < 250


@pytest.mark.parametrize(
    ("content", "line"),
    [
        ("my,own,table\n", 1),
        (f"{sinter.CSV_HEADER}\n100,1,0,0.1,pymatching\n", 2),
        (f'{sinter.CSV_HEADER}\n100,1,0,0.1,pymatching,ab,"{{""d\n', 2),
        (f"{sinter.CSV_HEADER}\n\n1,5,0,0.1,pymatching,ab,null,\n", 3),
    ],
)
def test_a_damaged_file_is_refused_and_left_alone(tmp_path, content, line):
    saved = tmp_path / "shots.csv"
    saved.write_text(content)
    with pytest.raises(ftqpc.FtqpcError, match=rf"shots.csv:{line}:1: error\[E803\]"):
        sample(MEMORY, save=saved)
    assert saved.read_text() == content


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"max_shots": 0}, "max_shots"),
        ({"max_errors": 1.5}, "max_errors"),
        ({"workers": "many"}, "workers"),
        ({"save": "no/such/folder.csv"}, "cannot write"),
        ({"params": {"d": 75}}, "limit for sampling"),
    ],
)
def test_bad_requests(options, reason):
    with pytest.raises(ftqpc.FtqpcError, match=reason):
        sample(MEMORY, **options)


def test_an_exported_file_is_not_taken_for_a_source(tmp_path):
    path = tmp_path / "memory.stim"
    path.write_text("M 0\n", encoding="utf-8")
    with pytest.raises(ftqpc.FtqpcError, match="give the source"):
        sample(path)


def test_an_endless_logical_circuit_is_refused():
    source = program("repeat 1e18 { repeat 1e18 { X[q[0]] } } bit m := M(Z)[q[0]]")
    with pytest.raises(ftqpc.FtqpcError, match="ticks; the limit for sampling"):
        sample(source, logical=True)


@pytest.fixture
def endless_run(tmp_path):
    """A `ftqpc sample` in a process group of its own, once it has saved some shots."""
    source, saved = tmp_path / "memory.ftqp", tmp_path / "shots.csv"
    source.write_text(MEMORY)
    arguments = ["sample", source, "--max-errors=1e12", "--workers=1", "--save", saved, "--json"]
    process = subprocess.Popen(
        [sys.executable, "-m", "ftqpc", *arguments, "--max-shots=1e12"],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        cwd=ROOT,
        start_new_session=True,
        # A test run in the background would pass on that Ctrl-C is ignored.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    try:
        while not saved.exists() or saved.read_text().count("\n") < 2:
            assert process.poll() is None, process.stderr.read()
            time.sleep(0.05)
        yield process, saved, arguments
    finally:
        if process.poll() is None:
            os.killpg(process.pid, signal.SIGKILL)


@needs_posix
@pytest.mark.parametrize("how", ["Ctrl-C", "kill"])
def test_an_interruption_keeps_the_shots(endless_run, how):
    process, saved, arguments = endless_run
    if how == "Ctrl-C":
        os.killpg(process.pid, signal.SIGINT)
    else:
        process.terminate()
    # This returns only once the workers, which share the pipes, are gone too.
    output, errors = process.communicate(timeout=120)
    result, (stats,) = json.loads(output), sinter.read_stats_from_csv_files(saved)
    assert (process.returncode, result["interrupted"]) == (130, True)
    assert 0 < result["shots"] == stats.shots
    assert "resumes from" in errors
    assert "Traceback" not in errors
    if how == "Ctrl-C":
        resumed = json.loads(run(*arguments, "--max-shots", stats.shots + 100).stdout)
        assert (resumed["resumed_shots"], resumed["shots"]) == (stats.shots, stats.shots + 100)


def test_only_sampling_needs_the_extra(tmp_path):
    for package in ("sinter", "pymatching", "scipy"):
        (tmp_path / f"{package}.py").write_text("raise ImportError")
    bare, output = {"PYTHONPATH": f"{tmp_path}{os.pathsep}{ROOT}"}, tmp_path / "cnot.stim"
    exported = run("export", EXAMPLES / "cnot.ftqp", "--set", "d=3", "-o", output, env=bare)
    assert "first ^ second = 0" in exported.stdout
    assert stim.Circuit.from_file(output).num_observables == 1
    refused = run("sample", EXAMPLES / "cnot.ftqp", env=bare)
    assert refused.returncode == 1
    assert "needs the `sample` extra" in refused.stderr


def failure_after(rate, distance):
    """Of a qubit whose X and Z each flip independently, with `rate` for either or both."""
    flip, wrong = 1 - math.sqrt(1 - rate), 0.0
    for _ in range(ROUNDS_PER_DISTANCE * distance):
        wrong = wrong * (1 - flip) + (1 - wrong) * flip
    return 1 - (1 - wrong) ** 2


def fit(memories, joints=None):
    found = Collected(memories + (joints or memories), 0, False, ())
    return fitted(CHIP, (3, 5, 7), found, "fit", Location("test"))


def scheme_of(calibration, distance):
    main = f"program {{ logical q := new fit({distance}) {{ skip }} }}"
    return ftqpc.build(calibration.source + main).schemes[f"fit({distance})"]


def memory_error(distance):
    return 0.04 * (3e-3 / 0.015) ** ((distance + 1) / 2)


def operand_error(distance):
    return distance * 0.3 * (3e-3 / 0.02) ** ((distance + 1) / 2)


MEMORY_FAILURES = [failure_after(memory_error(d), d) for d in (3, 5, 7)]
JOINT_FAILURES = [-math.expm1(-2 * operand_error(d)) for d in (3, 5, 7)]


def exactly(chances):
    return [Tally(10**9, round(10**9 * chance)) for chance in chances]


def test_the_rate_per_round_undoes_the_rounds():
    assert per_round(failure_after(0.01, 5), 5 * ROUNDS_PER_DISTANCE) == close(0.01)


def test_the_fit_recovers_a_known_law_within_its_intervals():
    rng, hits = np.random.default_rng(1), np.zeros(5)

    def drawn(chances):
        return [Tally(20_000, int(rng.binomial(20_000, chance))) for chance in chances]

    for _ in range(100):
        found = fit(drawn(MEMORY_FAILURES), drawn(JOINT_FAILURES))
        (a, b), (c, d) = found.prefactor_interval, found.threshold_interval
        (e, f), (g, h) = found.joint.prefactor_interval, found.joint.threshold_interval
        row = re.search(r"//   5 +20,000 .*\((\S+) to (\S+)\)\n", found.source)
        low, high = map(float, row.groups())
        surgery = operand_error(5) - 10 * memory_error(5)
        hits += [a < 0.04 < b, c < 0.015 < d, e < 0.3 < f, g < 0.02 < h, low < surgery < high]
        assert max(d / c, h / g) < 2
        assert high - low < operand_error(5)
    assert (hits >= 90).all()


def test_surgery_is_what_the_own_rounds_leave_and_beyond_the_samples_at_least_the_default():
    found = fit(exactly(MEMORY_FAILURES), exactly(JOINT_FAILURES))
    expected = {d: operand_error(d) - 2 * d * memory_error(d) for d in (3, 7)}
    for d, surgery in {**expected, 9: 9 * memory_error(9), 25: 25 * memory_error(25)}.items():
        assert [found.joint_error(d), scheme_of(found, d).joint_error] == close([surgery] * 2, 1e-3)
    worse = fit(exactly(MEMORY_FAILURES), exactly(1 - (1 - f) ** 9 for f in JOINT_FAILURES))
    surgery = 9 * operand_error(9) - 18 * memory_error(9)
    assert [worse.joint_error(9), scheme_of(worse, 9).joint_error] == close([surgery] * 2, 1e-3)
    better = fit(exactly(MEMORY_FAILURES), exactly(f / 9 for f in JOINT_FAILURES))
    assert better.joint_error(5) == scheme_of(better, 5).joint_error == 0


@pytest.mark.parametrize(
    ("joints", "note"),
    [
        ([Tally(1000, 50), Tally(1000, 9), Tally()], "d = 5: 9 in 1,000 shots"),
        ([Tally(10, 10), Tally(100, 90), Tally(100, 30)], "d = 5 of M(YY) failed too often"),
    ],
)
def test_a_scheme_warns_if_its_surgery_is_not_fitted(joints, note):
    found = fit(exactly(MEMORY_FAILURES), joints)
    scheme = scheme_of(found, 5)
    assert found.to_dict()["joint"] is None
    assert note in found.source
    assert [found.joint_error(5), scheme.joint_error] == close([5 * memory_error(5)] * 2, 1e-3)
    assert "pJ is not fitted" in scheme.cautions[0]


def test_surgery_has_its_own_range_and_notes():
    found = fit(exactly(MEMORY_FAILURES), [Tally(1000, 50), Tally(1000, 90), Tally(10, 1)])
    assert "the error of M(YY) does not clearly fall with the distance" in found.notes
    (caution,) = scheme_of(found, 7).cautions
    assert "pJ is extrapolated" in caution
    assert scheme_of(found, 99).joint_error == 1


def test_a_distance_without_failures_does_not_extend_the_range():
    found = fit([Tally(10**6, 600), Tally(10**6, 20), Tally(10**6, 0)])
    assert found.distance_range == (3, 5)
    assert "d = 7 had 0 failures" in found.source


@pytest.mark.parametrize(
    ("errors", "reason"),
    [((50, 3, 0), "--max-shots"), ((100, 200, 400), "threshold"), ((750, 750, 750), "threshold")],
)
def test_no_fit_without_support(errors, reason):
    with pytest.raises(ftqpc.FtqpcError, match=reason):
        fit([Tally(1000, count) for count in errors])


def test_a_calibrated_scheme_is_ready_to_include(tmp_path):
    options = {"distances": [3, 5], "max_errors": 150, "workers": 1, "save": tmp_path / "shots.csv"}
    found = calibrate(SCHEMES, params={"p": 3e-3}, **options)
    assert [point.errors >= 150 for point in found.joint.points] == [True, True]
    assert calibrate(SCHEMES, params={"p": 3e-3}, **options) == found
    found.save(tmp_path / "fit.ftqp")
    main = tmp_path / "main.ftqp"
    main.write_text('include "fit.ftqp";' + program("H[q[0]]", 1, "calibrated(d)"))
    inside, outside = (ftqpc.analyse(main, params={"d": d}) for d in (5, 9))
    assert inside.failure_probability == close(5 * found.cycle_error(5), rel=1e-3)
    assert not inside.warnings
    assert "extrapolated" in outside.warnings[0].message
    peer = stim.Circuit.generated(
        "surface_code:rotated_memory_z",
        distance=3,
        rounds=15,
        after_clifford_depolarization=3e-3,
        after_reset_flip_probability=3e-3,
        before_measure_flip_probability=3e-3,
        before_round_data_depolarization=3e-3,
    )
    both_kinds = 2 * decoded_failures(peer, 20_000) / 20_000 / 15
    assert 1 / 2 < found.cycle_error(3) / both_kinds < 2
    assert json.loads(json.dumps(found.to_dict())) == found.to_dict()


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({}, "name a hardware with --hardware: the built-in library has superconducting"),
        ({"hardware": "superconductor"}, "did you mean `superconducting`"),
        ({"program": SCHEMES, "distances": [3]}, "two or more odd distances"),
        ({"program": SCHEMES, "distances": [3, 4]}, "two or more odd distances"),
        ({"program": SCHEMES, "name": "new"}, "cannot name a scheme"),
        ({"program": SCHEMES, "params": {"p": 0}}, "largest error rate"),
    ],
)
def test_bad_calibrations(options, reason):
    with pytest.raises(ftqpc.FtqpcError, match=reason):
        calibrate(**options)
