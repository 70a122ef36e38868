"""Estimates of joint measurements against seeded samples of their Stim circuits."""

from fractions import Fraction
from functools import cache

import pytest

import ftqpc
from ftqpc.backends.stim.calibration import experiment_source, fitted
from ftqpc.backends.stim.collector import Collected, Tally
from ftqpc.quantum.schemes import Hardware
from ftqpc.support.spans import Location
from support.clifford_programs import decoded_failures

EVEN, READOUT = (1.5e-3, 1.5e-3, 1.5e-3), (3e-4, 8e-4, 1.5e-2)
SHOTS, DISTANCES = 20_000, (3, 5)
WIDE = ("XZZXZZXZ", ["patch"] * 8)
MIXED_SPEEDS = ("XZ", ["patch", "slower"])


def failures(source, definition):
    return decoded_failures(ftqpc.export_stim(source, flows=definition).to_stim(), SHOTS)


@cache
def calibration(rates):
    """As `calibrate`, but seeded."""
    chip = Hardware("chip", *rates, *[Fraction(1, 10**7)] * 3)
    tallies = [
        Tally(SHOTS, failures(experiment_source(chip, d), definition))
        for definition in ("memory", "joint")
        for d in DISTANCES
    ]
    return fitted(chip, DISTANCES, Collected(tallies, 0, False, ()), "fit", Location("test"))


def estimate_over_sampled(rates, word, schemes, changes=""):
    names = ", ".join(f"b{index}" for index in range(len(word)))
    blocks = "".join(f"logical b{index} := new {each};" for index, each in enumerate(schemes))
    source = f"""{calibration(rates).source}
    qecc patch = fit(3) with {{ {changes} }};
    qecc slower = patch with {{ SE: {{ "#ancilla": 8, tSE: 25 * (2t1 + 4t2 + tm) }} }};
    def measure({names}) {{ bit m := M({word})[{names}] }}
    program {{ {blocks} call measure({names}); release({names}) }}"""
    return ftqpc.analyse(source).failure_probability * SHOTS / failures(source, "measure")


@pytest.mark.parametrize("changes", ["", "JOINT: { pJ: d*pL }", 'JOINT: { "#SE": d }'])
@pytest.mark.parametrize("measurement", [WIDE, MIXED_SPEEDS], ids=["wide", "mixed speeds"])
def test_the_estimate_is_near_the_sample(measurement, changes):
    assert 0.7 < estimate_over_sampled(EVEN, *measurement, changes) < 2


def test_where_readout_dominates_only_a_fitted_surgery_error_is_enough():
    assert estimate_over_sampled(READOUT, *WIDE) > 0.7
    assert estimate_over_sampled(READOUT, *WIDE, "JOINT: { pJ: d*pL }") < 0.5
