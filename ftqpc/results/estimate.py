"""The results of the resource pass. docs/commands.md defines each figure."""

from collections.abc import Mapping
from typing import Any

from attrs import field, frozen

from ftqpc.ir.dynamic import LogicalCounts
from ftqpc.support.diagnostics import Diagnostic
from ftqpc.support.display import Displayed
from ftqpc.support.json import document


@frozen
class BlockEstimate:
    """A block of the program's outermost statement list, at its release."""

    name: str
    scheme: str
    error: float
    scalar_error: float


class WithBlocks:
    __slots__ = ()
    blocks: tuple[BlockEstimate, ...]

    def block(self, name: str) -> BlockEstimate:
        """The last block with this name, such as `q` or `q[0]`. Raises KeyError."""
        for block in reversed(self.blocks):
            if block.name == name:
                return block
        raise KeyError(name)


@frozen
class FactoryOutput:
    name: str
    scheme: str
    error: float


@frozen
class FactoryEstimate:
    """One instantiation of a factory. `output_error` is the chance that any output is wrong."""

    name: str
    acceptance: float
    attempts: float
    output_error: float
    outputs: tuple[FactoryOutput, ...]
    # What it makes, such as "CCZ", "T, T" or "no standard state". None if that is not known.
    state: str | None = None


@frozen
class DefinitionCost:
    """All calls of one def. A fault's weight is -log(1 - p), so weights add."""

    name: str
    calls: int | float
    own_seconds: float
    inclusive_seconds: float
    own_fault_weight: float
    inclusive_fault_weight: float


@frozen
class TimeSplit:
    operations: float
    joint_measurements: float
    decoding_waits: float


@frozen
class FaultSplit:
    operations: float
    measurements: float
    idling: float


@frozen
class QubitPeak:
    # `file:line:column` of the first statement that needs the most qubits.
    statement: str | None
    data: int
    syndrome: int
    surgery: int
    other_ancillas: int


@frozen
class Breakdown:
    """Where time, faults and qubits go. The parts add up to the estimate's totals."""

    definitions: tuple[DefinitionCost, ...]
    time_seconds: TimeSplit
    fault_weight: FaultSplit
    peak: QubitPeak


@frozen
class Estimate(Displayed, WithBlocks):
    """The time, physical qubits and error of a program."""

    time_seconds: float
    # None if time passes, but every scheme's cycle time is 0.
    time_cycles: float | None
    qubits: int
    data_qubits: int
    failure_probability: float
    blocks: tuple[BlockEstimate, ...]
    params: Mapping[str, int | float] = field(factory=dict, hash=False)
    factories: tuple[FactoryEstimate, ...] = ()
    breakdown: Breakdown | None = None
    logical: LogicalCounts | None = None
    assumptions: tuple[str, ...] = ()
    warnings: tuple[Diagnostic, ...] = field(default=(), eq=False)
    # Whether retries side by side make the time an upper bound on its expectation.
    time_is_bound: bool = False
    # The params that have no effect on any figure.
    unused_params: tuple[str, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        """What `ftqpc analyse --json` prints."""
        keys = (
            "time_seconds time_cycles time_is_bound qubits data_qubits failure_probability blocks "
            "factories params unused_params assumptions warnings"
        )
        optional = [key for key in ("logical", "breakdown") if getattr(self, key)]
        return document(self, " ".join([keys, *optional]))


@frozen
class TraceRow:
    """One step of the program, or the heading of a call, loop, conditional or branch."""

    start_seconds: float
    duration_seconds: float
    qubits: int
    # The chance of any fault in this row, idle blocks included.
    error: float
    depth: int
    source: str
    text: str
