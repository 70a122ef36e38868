"""Stim text, with its measurement record.

A `group` is a parity of nearby records, such as an outcome before its frame is folded in.
Frames and outcomes are bit masks of groups. An observable includes each group right where it
is measured, so that it never has to reach far back.
"""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

from ftqpc.backends.stim.support import Support
from ftqpc.ir.dynamic import START, Position
from ftqpc.quantum.pauli import bits_of
from ftqpc.support import limits


def instruction(name: str, targets: Iterable[object], rate: float | None = None) -> str:
    """One line, or nothing if there are no targets."""
    listed = " ".join(map(str, targets))
    argument = f"({rate:.12g})" if rate else ""
    return f"{name}{argument} {listed}\n" if listed else ""


def noise(name: str, targets: Iterable[object], rate: float) -> str:
    return instruction(name, targets, rate) if rate else ""


def product_text(factors: Iterable[tuple[str, int]]) -> str:
    return "*".join(f"{pauli}{qubit}" for pauli, qubit in factors)


class Writer:
    def __init__(self, support: Support) -> None:
        self._support = support
        self._pieces: list[str] = []
        self._bytes = self._depth = 0
        # For each group: how many pieces come before its place, and its targets there.
        self._places: list[tuple[int, str]] = []
        self.groups: list[tuple[int, ...]] = []
        self.measurements = self.detectors = 0
        self.position = START
        # What running a plan leaves. Outcomes and their witnesses are masks of groups.
        self.outcomes: dict[int, int] = {}
        self.witnesses: dict[int, int] = {}
        self.coordinates: list[tuple[int, int]] = []
        self.rounds: int | None = None
        self.saturated_at: Position | None = None

    def within(self, amount: int, limit: int, what: str) -> None:
        self._support.within(amount, limit, what, self.position)

    def write(self, lines: str) -> None:
        if lines and self._depth:
            margin = "    " * self._depth
            lines = margin + lines[:-1].replace("\n", "\n" + margin) + "\n"
        self._pieces.append(self._counted(lines))

    def _counted(self, lines: str) -> str:
        self._bytes += len(lines)
        self.within(self._bytes, limits.TEXT_BYTES, "bytes")
        return lines

    def measure(self, name: str, targets: Sequence[object], rate: float = 0.0) -> range:
        self.write(instruction(name, targets, rate))
        self.measurements += len(targets)
        return range(self.measurements - len(targets), self.measurements)

    def targets(self, records: Sequence[int]) -> list[str]:
        if records and (reach := self.measurements - min(records)) > limits.LOOKBACK:
            self.within(reach, limits.LOOKBACK, "measurements between a record and its use")
        return [f"rec[{record - self.measurements}]" for record in records]

    def detect(self, detectors: Iterable[tuple[tuple[int, int], Sequence[int]]]) -> None:
        lines = [
            f"DETECTOR({x}, {y}, 0) {' '.join(self.targets(records))}\n"
            for (x, y), records in detectors
        ]
        self.detectors += len(lines)
        self.write("".join(lines))

    def group(self, records: Sequence[int]) -> int:
        """Returns its mask."""
        if not records:
            return 0
        self._places.append((len(self._pieces), " ".join(self.targets(records))))
        self.groups.append(tuple(records))
        return 1 << (len(self.groups) - 1)

    @contextmanager
    def repeating(self, count: int) -> Iterator[None]:
        """Write one pass. Afterwards the counters stand as they do after the last one."""
        if count == 1:
            yield
            return
        measurements, detectors = self.measurements, self.detectors
        self.write(f"REPEAT {count} {{\n")
        self._depth += 1
        yield
        self._depth -= 1
        self.write("}\n")
        self.measurements += (count - 1) * (self.measurements - measurements)
        self.detectors += (count - 1) * (self.detectors - detectors)

    def text(self, observables: Sequence[int]) -> str:
        included: dict[int, list[str]] = {}
        for index, mask in enumerate(observables):
            for group in bits_of(mask):
                place, targets = self._places[group]
                line = self._counted(f"OBSERVABLE_INCLUDE({index}) {targets}\n")
                included.setdefault(place - 1, []).append(line)
        return "".join(
            piece + "".join(included.get(index, ())) for index, piece in enumerate(self._pieces)
        )
