"""Confidence intervals, and the fit of a logical error rate against the distance."""

import math
from collections.abc import Sequence
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from ftqpc.backends.stim.collector import Tally
from ftqpc.results.sample import CONFIDENCE

_TAIL = (1 - CONFIDENCE) / 2
_SIGMAS = NormalDist().inv_cdf(1 - _TAIL)
_NEWTON_STEPS = 50


def binomial_interval(tally: Tally) -> tuple[float, float]:
    """Clopper and Pearson's exact interval."""
    from scipy.special import betaincinv

    errors, passes = tally.errors, tally.shots - tally.errors
    low = betaincinv(errors, passes + 1, _TAIL) if errors else 0
    high = betaincinv(errors + 1, passes, 1 - _TAIL) if passes else 1
    return float(low), float(high)


def weighted_rate(parts: Sequence[tuple[float, Tally]]) -> tuple[float, tuple[float, float]]:
    """The weighted sum of independent rates. Their distances to each end add in quadrature."""
    total, below, above = 0.0, [], []
    for weight, tally in parts:
        rate = tally.errors / tally.shots if tally.shots else 0.0
        low, high = binomial_interval(tally)
        total += weight * rate
        below.append(weight * (rate - low))
        above.append(weight * (high - rate))
    unsampled = sum(weight for weight, tally in parts if not tally.shots)
    high = max(total + math.hypot(*above), total + unsampled)
    return total, (max(0.0, total - math.hypot(*below)), min(1.0, high))


def per_round(failure: float, rounds: int) -> float:
    """The chance of any logical error in one round, from that of being wrong after all of them.

    X and Z flips are taken as independent and equally likely; two of a kind cancel.
    """
    if failure >= 3 / 4:
        return 3 / 4
    one_kind = -math.expm1(math.log1p(-failure) / 2)
    flip = -math.expm1(math.log1p(-2 * one_kind) / rounds) / 2
    return flip * (2 - flip)


class Line(NamedTuple):
    """log(rate) = intercept + slope * x."""

    intercept: float
    slope: float
    # The variance of the intercept, that of the slope, and their covariance.
    covariance: tuple[float, float, float]
    # How much wider the scatter of the points has made the errors; at least 1.
    widening: float

    def factor(self, of_intercept: float, of_slope: float) -> float:
        """By what factor exp of this mix of the two is uncertain."""
        first, second, both = self.covariance
        variance = of_intercept**2 * first + of_slope**2 * second
        return math.exp(_SIGMAS * math.sqrt(variance + 2 * of_intercept * of_slope * both))


def fit_line(xs: Sequence[float], counts: Sequence[int], exposures: Sequence[float]) -> Line:
    """The likeliest line for Poisson counts of mean exposure * rate. Two must be above 0.

    Unlike a fit to logarithms, this makes right use of a point with few failures or none.
    """
    design = np.column_stack([np.ones(len(xs)), xs])
    seen, exposure = np.array(counts, float), np.array(exposures, float)
    some = seen > 0
    line = np.linalg.lstsq(design[some], np.log(seen[some] / exposure[some]), rcond=None)[0]
    for _ in range(_NEWTON_STEPS):
        expected = exposure * np.exp(design @ line)
        inverse = np.linalg.inv(design.T @ (expected[:, None] * design))
        line = line + inverse @ design.T @ (seen - expected)
    freedom = len(xs) - 2
    scatter = float(np.sum((seen - expected) ** 2 / expected)) / freedom if freedom else 1.0
    scaled = inverse * max(1.0, scatter)
    covariance = (float(scaled[0, 0]), float(scaled[1, 1]), float(scaled[0, 1]))
    return Line(float(line[0]), float(line[1]), covariance, math.sqrt(max(1.0, scatter)))
