"""What `export_stim`, `sample` and `calibrate` return. docs/stim.md defines each figure."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

from attrs import field, frozen

from ftqpc.support.diagnostics import Diagnostic
from ftqpc.support.display import Displayed
from ftqpc.support.files import write_output
from ftqpc.support.json import Record, document, record

if TYPE_CHECKING:
    import stim

CONFIDENCE = 0.95


@frozen
class Observable(Record):
    """One of a circuit's observables. Without noise, the parity of its records is `value`."""

    # "parity" of outcomes, "flow" of a def, or "guard": that a branch was decoded rightly.
    kind: str
    text: str
    outcomes: tuple[str, ...]
    value: int


@frozen
class StimExport(Displayed):
    """A Stim circuit, and how to read it."""

    text: str = field(repr=False)
    qubits: int
    # None for a logical export.
    rounds: int | None
    measurements: int
    detectors: int
    observables: tuple[Observable, ...]
    # The program's logical outcomes, in its order.
    outcomes: tuple[str, ...]
    branch: str
    _records: Callable[[str], tuple[int, ...]] = field(repr=False, eq=False)
    notes: tuple[str, ...] = ()
    warnings: tuple[Diagnostic, ...] = field(default=(), eq=False)

    def to_stim(self) -> stim.Circuit:
        import stim

        return stim.Circuit(self.text)

    def records(self, outcome: str) -> tuple[int, ...]:
        """The measurements whose parity is an outcome, before decoding. Raises KeyError."""
        return self._records(outcome)

    def save(self, path: str | os.PathLike[str]) -> None:
        write_output(path, self.text)

    def to_dict(self) -> dict[str, Any]:
        """What `ftqpc export --json` prints."""
        keys = "qubits rounds measurements detectors observables outcomes branch notes warnings"
        return document(self, keys)


@frozen
class BranchSample:
    """`weight` is the branch's probability without noise."""

    branch: str
    weight: float
    shots: int
    errors: int
    observables: tuple[Observable, ...]


@frozen
class Sample(Displayed):
    """How often decoding leaves any observable wrong, beside the model's failure probability."""

    # None if some branch has no shots yet.
    failure_rate: float | None
    interval: tuple[float, float]
    estimate: float
    branches: tuple[BranchSample, ...]
    # How many of the shots were read from the saved file.
    resumed_shots: int = 0
    interrupted: bool = False
    notes: tuple[str, ...] = ()
    warnings: tuple[Diagnostic, ...] = field(default=(), eq=False)

    @property
    def shots(self) -> int:
        return sum(branch.shots for branch in self.branches)

    @property
    def errors(self) -> int:
        return sum(branch.errors for branch in self.branches)

    @property
    def ratio(self) -> float | None:
        """Sampled over estimated. None without a failure: `ratio_interval` then bounds it."""
        return self.failure_rate / self.estimate if self.failure_rate and self.estimate else None

    @property
    def ratio_interval(self) -> tuple[float, float] | None:
        low, high = self.interval
        return (low / self.estimate, high / self.estimate) if self.estimate else None

    def to_dict(self) -> dict[str, Any]:
        """What `ftqpc sample --json` prints."""
        keys = (
            "shots errors failure_rate interval confidence estimate ratio ratio_interval branches "
            "resumed_shots interrupted notes warnings"
        )
        return document(self, keys, confidence=CONFIDENCE)


@frozen
class CalibrationPoint:
    """One memory experiment. `cycle_error` is its chance of any logical error in one round."""

    distance: int
    rounds: int
    shots: int
    errors: int
    cycle_error: float
    interval: tuple[float, float]


@frozen
class JointPoint:
    """One joint measurement. `operand_error` is -log(1 - its failure rate) over its operands."""

    distance: int
    shots: int
    errors: int
    operand_error: float
    interval: tuple[float, float]


@frozen
class JointFit:
    """The fit operand_error = d * prefactor * (physical_error / threshold)^((d + 1)/2)."""

    word: str
    prefactor: float
    prefactor_interval: tuple[float, float]
    threshold: float
    threshold_interval: tuple[float, float]
    distance_range: tuple[int, int]
    points: tuple[JointPoint, ...]
    covariance: tuple[float, float, float]


@frozen
class Calibration(Displayed):
    """The fit pL = prefactor * (physical_error / threshold)^((d + 1)/2) for one hardware."""

    name: str
    hardware: Mapping[str, float] = field(hash=False)
    physical_error: float
    prefactor: float
    prefactor_interval: tuple[float, float]
    threshold: float
    threshold_interval: tuple[float, float]
    # The least and the greatest distance with enough failures to support the fit.
    distance_range: tuple[int, int]
    points: tuple[CalibrationPoint, ...]
    # Of log(prefactor) and log(physical_error / threshold): both variances, then the covariance.
    covariance: tuple[float, float, float]
    # The declarations to include.
    source: str = field(repr=False)
    interrupted: bool = False
    notes: tuple[str, ...] = ()
    # None if the joint measurements do not support a fit. A note then says why.
    joint: JointFit | None = None

    def cycle_error(self, distance: int) -> float:
        """The fitted pL."""
        suppression = self.physical_error / self.threshold
        return float(self.prefactor * suppression ** ((distance + 1) / 2))

    def joint_error(self, distance: int) -> float:
        """The scheme's pJ: what 2d rounds leave of `joint`, and at least d pL beyond its range."""
        memory = distance * self.cycle_error(distance)
        if self.joint is None:
            return min(1.0, memory)
        suppression = self.physical_error / self.joint.threshold
        whole = distance * self.joint.prefactor * float(suppression ** ((distance + 1) / 2))
        least = memory if distance > self.joint.distance_range[1] else 0.0
        return min(1.0, max(least, whole - 2 * memory))

    def save(self, path: str | os.PathLike[str]) -> None:
        write_output(path, self.source)

    def to_dict(self) -> dict[str, Any]:
        """What `ftqpc calibrate --json` prints."""
        return document(self, "confidence", confidence=CONFIDENCE) | record(self)
