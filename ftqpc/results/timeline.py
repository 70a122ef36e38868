"""A timeline that is folded small enough to draw, and a program's history for charts."""

from collections.abc import Mapping
from enum import StrEnum
from typing import NamedTuple

from attrs import frozen

from ftqpc.results.events import Event
from ftqpc.support.numbers import Number


class Moment(NamedTuple):
    """A time. Ticks put in order the things that happen at once and take no time."""

    time: Number
    tick: int = 0

    def after(self, duration: Number) -> "Moment":
        return Moment(self.time + duration) if duration else Moment(self.time, self.tick + 1)

    @property
    def before(self) -> "Moment":
        """Where the tick that ends here began."""
        return Moment(self.time, self.tick - 1)


class Kind(StrEnum):
    OPERATION = "operation"
    MEASUREMENT = "measurement"
    EXTRACTION = "extraction"
    WAIT = "wait"
    FOLDED = "folded"


@frozen
class Lane:
    """The wire of one block, or one that several blocks share."""

    name: str
    schemes: tuple[str, ...]
    # From each allocation to its release.
    lifetimes: tuple[tuple[Moment, Moment], ...]


@frozen
class Mark:
    """A box on some lanes. No two marks overlap on a lane."""

    kind: Kind
    start: Moment
    end: Moment
    # The text on each of its lanes.
    labels: Mapping[int, str]
    # Its figures and position. Within a factory the error is NaN, since faults there do not count.
    event: Event | None = None
    # What it stands for, if that is not the event's instruction.
    title: str | None = None


@frozen
class Bracket:
    """A call, loop or conditional whose inside is drawn."""

    start: Moment
    end: Moment
    label: str
    event: Event
    note: str | None = None


@frozen
class Control:
    """An outcome is read at `moment`, and decides what runs on some lanes from `onset`."""

    moment: Moment
    onset: Moment
    lanes: tuple[int, ...]
    event: Event


@frozen
class Signal:
    """An outcome, from the end of the mark that measures it to each place that reads it."""

    # Empty for an outcome that has no name in the source.
    name: str
    start: Moment
    lane: int
    controls: tuple[Control, ...]

    @property
    def end(self) -> Moment:
        return max(control.onset for control in self.controls)


@frozen
class Timeline:
    lanes: tuple[Lane, ...]
    marks: tuple[Mark, ...]
    brackets: tuple[Bracket, ...]
    signals: tuple[Signal, ...]
    end: Moment
    # How many levels of calls and loops are opened, and whether any lie deeper.
    depth: int
    goes_deeper: bool
    # Whether the limit on steps, or on wires, has folded anything.
    is_cut_short: bool
    shares_wires: bool


class Stretch(NamedTuple):
    """Consecutive steps: their time, the most qubits that any needs, and their fault weight."""

    seconds: float
    qubits: int
    weight: float
