"""Walks a circuit in program order, and says when each instruction runs and what it costs."""

from collections.abc import Iterator
from typing import NamedTuple

from ftqpc.ir import dynamic
from ftqpc.ir.body import Step
from ftqpc.ir.wires import Binding, Wire
from ftqpc.passes.resources.rules import fault_probability
from ftqpc.passes.resources.totals import Cost, Costing, Counts
from ftqpc.results.events import Event, Otherwise, Padding
from ftqpc.support.numbers import Number

_Items = Iterator["Event | _Items"]


class _Frame(NamedTuple):
    start: Number
    live: Counts
    binding: Binding
    depth: int = 0
    # Put before the names of blocks that are allocated here.
    prefix: str = ""
    # Within a parallel composition, the qubits of the whole.
    qubits: int | None = None


def walk(
    costing: Costing, subcircuit: dynamic.Subcircuit | None = None, call_depth: int | None = None
) -> Iterator[Event]:
    """The events of the program, or of one subcircuit with only its own blocks live.

    A region's event comes before those inside it. A loop or a factory appears once. Calls are
    entered only while the depth is below `call_depth`.
    """
    live = costing.counts(subcircuit.blocks) if subcircuit else costing.no_blocks
    body = subcircuit.body if subcircuit else costing.circuit.body
    stack = [_Walk(costing, call_depth).body(body, _Frame(0, live, Binding()))]
    while stack:
        item = next(stack[-1], None)
        if item is None:
            stack.pop()
        elif isinstance(item, Event):
            yield item
        else:
            stack.append(item)


class _Walk:
    def __init__(self, costing: Costing, call_depth: int | None) -> None:
        self._costing, self._call_depth = costing, call_depth
        self._known: dict[tuple[object, Counts], tuple[int, float]] = {}

    def body(self, steps: dynamic.Steps, frame: _Frame) -> _Items:
        costing, now, live = self._costing, frame.start, frame.live
        for step in steps:
            if step.op.allocates:
                register, live = step.operands[0].register, costing.changed(live, step)
                if frame.prefix:
                    named = register._replace(name=frame.prefix + register.name)
                    frame.binding[register] = Wire(named)
                qubits = frame.qubits or costing.data_qubits(live)
                yield Event(step, frame.binding, frame.depth, now, 0, qubits, 0.0)
                continue
            cost = costing.of(step)
            qubits, error = self._figures(cost, live, frame, step.position)
            yield Event(step, frame.binding, frame.depth, now, cost.time, qubits, error)
            if step.arms or isinstance(step.op, dynamic.Call):
                inner = frame._replace(start=now, live=live, depth=frame.depth + 1)
                yield self._inside(step, cost, inner, qubits)
            now += cost.time

    def _figures(self, cost: Cost, live: Counts, frame: _Frame, at: int) -> tuple[int, float]:
        if (cost, live) not in self._known:
            if len(self._known) > 10_000:
                self._known.clear()
            weight = self._costing.weight(cost, live, at)
            self._known[cost, live] = self._costing.qubits(cost, live), fault_probability(weight)
        qubits, error = self._known[cost, live]
        return frame.qubits or qubits, error

    def _inside(self, step: dynamic.Step, cost: Cost, frame: _Frame, qubits: int) -> _Items:
        op, costing, position = step.op, self._costing, step.position
        if isinstance(op, dynamic.Parallel):
            for _, steps, blocks, padding in dynamic.lanes_of(step):
                live = costing.counts(blocks)
                yield self.body(steps, frame._replace(live=live, qubits=qubits))
                if padding:
                    start, marker = (
                        frame.start + cost.time - padding,
                        Step(Padding(), blocks, position),
                    )
                    error = fault_probability(costing.idling(live, costing.idle(padding), position))
                    yield Event(marker, frame.binding, frame.depth, start, padding, qubits, error)
        elif isinstance(op, dynamic.Call):
            if self._call_depth is None or frame.depth <= self._call_depth:
                callee = costing.circuit.subcircuits[op.subcircuit]
                binding = Binding.of(callee.parameters, map(frame.binding, step.operands))
                prefix = f"{callee.definition}."
                yield self.body(callee.body, frame._replace(binding=binding, prefix=prefix))
        else:
            yield self.body(step.arms[0], frame)
            for otherwise in step.arms[1:]:
                own, other = costing.body(otherwise, cost.blocks), Step(Otherwise(), (), position)
                figures = self._figures(own, frame.live, frame, position)
                yield Event(other, frame.binding, frame.depth - 1, frame.start, own.time, *figures)
                yield self.body(otherwise, frame)
