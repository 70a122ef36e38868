"""Walks a circuit in program order, and says when each instruction runs and what it costs."""

from collections.abc import Iterator
from typing import NamedTuple

from ftqpc.ir import dynamic
from ftqpc.ir.dynamic import Body, Instruction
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


def data_qubits(costing: Costing, live: Counts) -> int:
    return sum(count * scheme.n for count, scheme in zip(live, costing.schemes, strict=True))


def qubits_needed(costing: Costing, cost: Cost, live: Counts) -> int:
    """All the physical qubits in use at a step's peak."""
    return data_qubits(costing, live) + costing.peak(cost, live).total


def changed(costing: Costing, live: Counts, step: dynamic.Allocate | dynamic.Release) -> Counts:
    """The live blocks after an allocation or a release."""
    counts, sign = list(live), 1 if isinstance(step, dynamic.Allocate) else -1
    counts[costing.scheme_number[step.register.scheme]] += sign * step.register.block_count
    return tuple(counts)


class _Walk:
    def __init__(self, costing: Costing, call_depth: int | None) -> None:
        self._costing, self._call_depth = costing, call_depth
        self._figures: dict[tuple[object, Counts], tuple[int, float]] = {}

    def body(self, body: Body, frame: _Frame) -> _Items:
        costing, now, live = self._costing, frame.start, frame.live
        for instruction in body:
            if isinstance(instruction, dynamic.Allocate | dynamic.Release):
                live = self._change(instruction, live, frame)
                qubits = frame.qubits or data_qubits(costing, live)
                yield Event(instruction, frame.binding, frame.depth, now, 0, qubits, 0.0)
                continue
            cost = costing.of(instruction)
            if (cost, live) not in self._figures:
                if len(self._figures) > 10_000:
                    self._figures.clear()
                qubits = qubits_needed(costing, cost, live)
                weight = costing.weight(cost, live, instruction.position)
                self._figures[cost, live] = qubits, fault_probability(weight)
            qubits, error = self._figures[cost, live]
            qubits = frame.qubits or qubits
            yield Event(instruction, frame.binding, frame.depth, now, cost.time, qubits, error)
            if not isinstance(
                instruction, dynamic.Gate | dynamic.Measure | dynamic.Wait | dynamic.Prepare
            ):
                inner = frame._replace(start=now, live=live, depth=frame.depth + 1)
                yield self._inside(instruction, inner, qubits)
            now += cost.time

    def _change(
        self, step: dynamic.Allocate | dynamic.Release, live: Counts, frame: _Frame
    ) -> Counts:
        register = step.register
        if frame.prefix:
            frame.binding[register] = Wire(register._replace(name=frame.prefix + register.name))
        return changed(self._costing, live, step)

    def _inside(self, instruction: Instruction, frame: _Frame, qubits: int) -> _Items:
        if isinstance(instruction, dynamic.Parallel):
            for branch in instruction.branches:
                yield self._branch(branch, instruction.position, frame._replace(qubits=qubits))
        elif isinstance(instruction, dynamic.Call):
            if self._call_depth is None or frame.depth <= self._call_depth:
                callee = self._costing.circuit.subcircuits[instruction.subcircuit]
                binding = Binding.of(callee.parameters, map(frame.binding, instruction.arguments))
                prefix = f"{callee.definition}."
                yield self.body(callee.body, frame._replace(binding=binding, prefix=prefix))
        else:
            for index, body in enumerate(dynamic.inner_bodies(instruction)):
                if index:
                    yield self._otherwise(body, instruction, frame)
                yield self.body(body, frame)

    def _otherwise(self, body: Body, instruction: Instruction, frame: _Frame) -> _Items:
        costing = self._costing
        cost = costing.body(body, costing.of(instruction).blocks)
        qubits = frame.qubits or qubits_needed(costing, cost, frame.live)
        error = fault_probability(costing.weight(cost, frame.live, instruction.position))
        marker = Otherwise(instruction.position)
        yield Event(marker, frame.binding, frame.depth - 1, frame.start, cost.time, qubits, error)

    def _branch(self, branch: dynamic.Branch, position: dynamic.Position, frame: _Frame) -> _Items:
        costing = self._costing
        live = costing.counts(branch.blocks)
        yield self.body(branch.body, frame._replace(live=live))
        if branch.padding:
            start = frame.start + costing.body(branch.body, live).time
            error = fault_probability(costing.idling(live, costing.idle(branch.padding), position))
            padding, qubits = Padding(branch.blocks, position), frame.qubits or 0
            yield Event(padding, frame.binding, frame.depth, start, branch.padding, qubits, error)
