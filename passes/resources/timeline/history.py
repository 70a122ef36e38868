"""Qubits and faults over a program's whole time, at a fixed resolution."""

import math
from collections.abc import Iterable, Iterator

from ftqpc.ir import dynamic
from ftqpc.ir.body import Body, in_bulk
from ftqpc.ir.dynamic import Position
from ftqpc.passes.resources.totals import Cost, Costing, Counts
from ftqpc.results.timeline import Stretch
from ftqpc.support.stack import deep


def history(costing: Costing, resolution: int) -> list[Stretch]:
    """Stretches whose times and weights add up to the program's, and whose peak is its own.

    Steps shorter than 1/resolution of the program are taken together. So are the insides of a
    parallel composition, of a factory and of an `if` with an `else`, which the rules cost whole.
    """
    shortest = float(costing.total().time) / resolution
    return _History(costing, shortest).body(costing.circuit.body, costing.no_blocks)


class _History:
    def __init__(self, costing: Costing, shortest: float) -> None:
        self._costing, self._shortest = costing, shortest
        self._calls: dict[tuple[str, Counts], list[Stretch]] = {}
        self._wholes: dict[tuple[Cost, Counts], Stretch] = {}

    @deep
    def body(self, body: dynamic.Steps, live: Counts) -> list[Stretch]:
        merged: list[Stretch] = []
        for stretch in self._parts(body, live):
            if merged and merged[-1].seconds + stretch.seconds <= self._shortest:
                seconds, qubits, weight = merged.pop()
                qubits = max(qubits, stretch.qubits)
                stretch = Stretch(seconds + stretch.seconds, qubits, weight + stretch.weight)
            merged.append(stretch)
        return merged

    def _parts(self, body: dynamic.Steps, live: Counts) -> Iterator[Stretch]:
        for part in in_bulk(body):
            if isinstance(part, Body):
                yield from self._together(part, live)
            elif part.op.allocates:
                live = self._costing.changed(live, part)
                if part.op.allocates > 0:
                    yield Stretch(0.0, self._costing.data_qubits(live), 0.0)
            else:
                yield from self._step(part, live)

    def _whole(self, cost: Cost, live: Counts, position: Position) -> Stretch:
        if (cost, live) not in self._wholes:
            qubits = self._costing.qubits(cost, live)
            weight = self._costing.weight(cost, live, position)
            self._wholes[cost, live] = Stretch(float(cost.time), qubits, weight)
        return self._wholes[cost, live]

    def _step(self, step: dynamic.Step, live: Counts) -> Iterable[Stretch]:
        op, whole = step.op, self._whole(self._costing.of(step), live, step.position)
        if whole.seconds <= self._shortest:
            return [whole]
        if isinstance(op, dynamic.Call):
            callee = self._costing.circuit.subcircuits[op.subcircuit]
            if (callee.name, live) not in self._calls:
                self._calls[callee.name, live] = (
                    [whole] if callee.factory else self.body(callee.body, live)
                )
            return self._calls[callee.name, live]
        if isinstance(op, dynamic.Repeat) and whole.seconds / op.count > self._shortest:
            return self.body(step.arms[0], live) * op.count
        is_plain_if = isinstance(op, dynamic.If) and len(step.arms) == 1
        return self.body(step.arms[0], live) if is_plain_if else [whole]

    def _together(self, stretch: dynamic.Body, live: Counts) -> Iterator[Stretch]:
        """Short steps are summed in columns."""
        import numpy as np

        wholes = [self._whole(self._costing.of(s), live, s.position) for s, _ in stretch.examples()]
        shapes = stretch.columns().rows.shapes
        seconds = np.array([whole.seconds for whole in wholes])[shapes]
        weights = np.array([whole.weight for whole in wholes])[shapes]
        # Ranks, because a count of qubits need not fit a machine integer.
        levels = sorted({whole.qubits for whole in wholes})
        ranks = np.array([levels.index(whole.qubits) for whole in wholes])[shapes]
        is_long = seconds > self._shortest
        bins = np.cumsum(seconds) // (self._shortest or math.inf)
        starts = np.flatnonzero((np.diff(bins, prepend=-1) != 0) | is_long | np.roll(is_long, 1))
        sums = (np.add.reduceat(column, starts).tolist() for column in (seconds, weights))
        peaks = np.maximum.reduceat(ranks, starts).tolist()
        for row, rank, time, weight in zip(starts.tolist(), peaks, *sums, strict=True):
            if is_long[row]:
                yield from self.body([stretch.step(row)], live)
            else:
                yield Stretch(time, levels[rank], weight)
