"""Qubits and faults over a program's whole time, at a fixed resolution."""

import math
from collections.abc import Iterable, Iterator

from ftqpc.ir import dynamic
from ftqpc.ir.dynamic import Body, Instruction, Position
from ftqpc.passes.resources.timeline.events import changed, data_qubits, qubits_needed
from ftqpc.passes.resources.totals import Cost, Costing, Counts
from ftqpc.results.timeline import Stretch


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

    def body(self, body: Body, live: Counts) -> list[Stretch]:
        merged: list[Stretch] = []
        for stretch in self._parts(body, live):
            if merged and merged[-1].seconds + stretch.seconds <= self._shortest:
                seconds, qubits, weight = merged.pop()
                qubits = max(qubits, stretch.qubits)
                stretch = Stretch(seconds + stretch.seconds, qubits, weight + stretch.weight)
            merged.append(stretch)
        return merged

    def _parts(self, body: Body, live: Counts) -> Iterator[Stretch]:
        for part in body.parts:
            if isinstance(part, dynamic.Run):
                yield from self._run(part, live)
            elif isinstance(part, dynamic.Allocate | dynamic.Release):
                live = changed(self._costing, live, part)
                if isinstance(part, dynamic.Allocate):
                    yield Stretch(0.0, data_qubits(self._costing, live), 0.0)
            else:
                yield from self._instruction(part, live)

    def _whole(self, cost: Cost, live: Counts, position: Position) -> Stretch:
        if (cost, live) not in self._wholes:
            qubits = qubits_needed(self._costing, cost, live)
            weight = self._costing.weight(cost, live, position)
            self._wholes[cost, live] = Stretch(float(cost.time), qubits, weight)
        return self._wholes[cost, live]

    def _instruction(self, step: Instruction, live: Counts) -> Iterable[Stretch]:
        whole = self._whole(self._costing.of(step), live, step.position)
        if whole.seconds <= self._shortest:
            return [whole]
        match step:
            case dynamic.Call(subcircuit=name) if not self._costing.circuit.subcircuits[
                name
            ].factory:
                if (name, live) not in self._calls:
                    body = self._costing.circuit.subcircuits[name].body
                    self._calls[name, live] = self.body(body, live)
                return self._calls[name, live]
            case dynamic.Repeat() if whole.seconds / step.count > self._shortest:
                return self.body(step.body, live) * step.count
            case dynamic.Conditional(otherwise=None):
                return self.body(step.then, live)
        return [whole]

    def _run(self, run: dynamic.Run, live: Counts) -> Iterator[Stretch]:
        """Short rows are summed in columns."""
        import numpy as np

        wholes = [
            self._whole(self._costing.template(each), live, each.instructions[0].position)
            for each in run.templates
        ]
        shapes = run.rows.shapes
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
                yield from self.body(Body(run.templates[shapes[row]].instructions), live)
            else:
                yield Stretch(time, levels[rank], weight)
