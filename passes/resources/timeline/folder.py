"""Folds a circuit into a timeline whose size is bounded, whatever the program's.

Calls and loops open down to a depth. Once the steps are used up, what is left of each open
body becomes one box.
"""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from attrs import evolve

from ftqpc.ir import dynamic
from ftqpc.ir.condition import Condition, condition_text, outcomes_in, rename_outcomes
from ftqpc.ir.dynamic import Body, Instruction, Run
from ftqpc.ir.wires import Binding, Register, Wire
from ftqpc.passes.resources.rules import fault_probability
from ftqpc.passes.resources.timeline.events import changed, qubits_needed
from ftqpc.passes.resources.timeline.sheet import Draft, Sheet
from ftqpc.passes.resources.totals import Cost, Costing, Counts
from ftqpc.results.events import Event
from ftqpc.results.timeline import Bracket, Control, Kind, Moment, Timeline
from ftqpc.support.diagnostics import counted
from ftqpc.support.numbers import brief, human_time

_DEEPEST_BY_DEFAULT = 8
_PRIMITIVES = (dynamic.Gate, dynamic.Prepare, dynamic.Measure)


def fold(costing: Costing, depth: int | None, steps: int, wires: int) -> Timeline:
    """With no depth given, take the deepest at which the whole program fits into the steps."""
    if depth is not None:
        return _Folder(costing, depth, steps, wires).timeline()
    chosen = _Folder(costing, 0, steps, wires).timeline()
    while chosen.goes_deeper and not chosen.is_cut_short and chosen.depth < _DEEPEST_BY_DEFAULT:
        deeper = _Folder(costing, chosen.depth + 1, steps, wires).timeline()
        boxes = {(mark.start, mark.end) for mark in chosen.marks if mark.kind != Kind.EXTRACTION}
        # The start of a long body says more than a lone box.
        if deeper.is_cut_short and len(boxes) > 3:
            break
        chosen = deeper
    return chosen


class _Frame(NamedTuple):
    binding: Binding
    # The live blocks of the program or of the present branch, counted and by name.
    live: Counts
    blocks: dict[Wire, None]
    # Those of them that the present region may act on.
    scope: dict[Wire, None]
    outcomes: dict[str, Draft]
    depth: int = 0
    prefix: str = ""
    # Within a parallel composition, the qubits of the whole.
    qubits: int | None = None
    in_factory: bool = False

    def actual(self, wires: Iterable[Wire]) -> list[Wire]:
        return [self.binding(wire).block for wire in wires]

    def within(self, blocks: Iterable[Wire]) -> "_Frame":
        return self._replace(scope=dict.fromkeys(blocks), outcomes=dict(self.outcomes))


class _Folder:
    def __init__(self, costing: Costing, depth: int, steps: int, wires: int) -> None:
        self._costing, self._depth, self._sheet = costing, depth, Sheet(steps, wires)
        self._lanes = self._sheet.lanes

    def timeline(self) -> Timeline:
        frame = _Frame(Binding(), self._costing.no_blocks, {}, {}, {})
        end = self._body(self._costing.circuit.body, frame, Moment(0))
        return self._sheet.timeline(end, self._depth)

    def _event(self, instruction: Instruction, cost: Cost, frame: _Frame, now: Moment) -> Event:
        qubits = frame.qubits or qubits_needed(self._costing, cost, frame.live)
        weight = self._costing.weight(cost, frame.live, instruction.position)
        error = math.nan if frame.in_factory else fault_probability(weight)
        return Event(instruction, frame.binding, frame.depth, now.time, cost.time, qubits, error)

    def _claimed(self, wires: Iterable[Wire], frame: _Frame) -> list[Wire]:
        blocks = frame.actual(wires)
        for block in blocks:
            self._lanes.claim(block)
        return blocks

    def _body(self, body: Body, frame: _Frame, now: Moment) -> Moment:
        local: dict[Register, None] = {}
        last: type | None = None
        before = now
        for step, index, row in _steps(body):
            if self._sheet.is_full and row is not None:
                now = self._rest(_tail(body, index, row), step, frame, now).after(0)
                for register in local:
                    self._release(register, frame, now)
                break
            if isinstance(step, dynamic.Allocate | dynamic.Release):
                # Neighbouring allocations, or releases, share a tick.
                if type(step) is not last:
                    before, now = now, now.after(0)
                    self._sheet.spend()
                    # Earlier events keep the binding that they saw.
                    frame = frame._replace(binding=Binding(frame.binding))
                if isinstance(step, dynamic.Allocate):
                    named = self._lanes.allocate(step.register, frame.prefix, step.is_data, before)
                    wire = frame.binding[step.register] = Wire(named)
                    local[step.register] = frame.blocks[wire] = frame.scope[wire] = None
                else:
                    self._release(step.register, frame, now)
                    del local[step.register]
                frame = frame._replace(live=changed(self._costing, frame.live, step))
            else:
                now = self._instruction(step, frame, now)
            last = type(step)
        return now

    def _release(self, register: Register, frame: _Frame, now: Moment) -> None:
        wire = frame.binding(Wire(register))
        self._lanes.release(wire.register, now)
        del frame.blocks[wire], frame.scope[wire]

    def _rest(self, rest: Body, first: Instruction, frame: _Frame, now: Moment) -> Moment:
        self._sheet.is_cut_short = True
        count = sum(
            len(part.rows) if isinstance(part, Run) else not isinstance(part, dynamic.Release)
            for part in rest.parts
        )
        event = self._event(first, self._costing.body(rest, frame.live), frame, now)
        title = f"{counted(count, 'more step')}, from here to the end of the statement list"
        return self._sheet.folded(event, now, frame.scope, f"{count:,} more", title)

    def _instruction(self, step: Instruction, frame: _Frame, now: Moment) -> Moment:
        event = self._event(step, self._costing.of(step), frame, now)
        match step:
            case dynamic.Call() | dynamic.Repeat():
                return self._call_or_loop(step, event, frame, now)
            case dynamic.Conditional():
                return self._conditional(step, event, frame, now)
            case dynamic.Parallel():
                return self._parallel(step, event, frame._replace(qubits=event.qubits), now)
            case dynamic.Wait():
                return self._sheet.box(Kind.WAIT, event, now, dict.fromkeys(frame.blocks, ""))
            case dynamic.Retry():
                now = self._control(step.condition, list(frame.scope), event, frame, now)
                labels = dict.fromkeys(frame.scope, "retry")
                return self._sheet.box(Kind.OPERATION, event, now, labels)
        assert isinstance(step, _PRIMITIVES)
        self._claimed(dynamic.active_blocks(step), frame)
        kind = Kind.MEASUREMENT if isinstance(step, dynamic.Measure) else Kind.OPERATION
        end = self._sheet.box(kind, event, now, _labels(step, frame.binding))
        frame.outcomes.update(dict.fromkeys(dynamic.outcomes_given(step), self._sheet.drafts[-1]))
        return end

    def _call_or_loop(
        self, step: dynamic.Call | dynamic.Repeat, event: Event, frame: _Frame, start: Moment
    ) -> Moment:
        blocks = self._claimed(dynamic.active_blocks(step), frame)
        inner = frame.within(blocks)._replace(depth=frame.depth + 1)
        if isinstance(step, dynamic.Repeat):
            body, label = step.body, f"repeat {brief(step.count)}"
        else:
            callee = self._costing.circuit.subcircuits[step.subcircuit]
            body, label = callee.body, callee.definition
            binding = Binding.of(callee.parameters, map(frame.binding, step.arguments))
            in_factory = frame.in_factory or callee.factory is not None
            inner = inner._replace(binding=binding, prefix=f"{label}.", in_factory=in_factory)
        can_open = bool(body) and not (isinstance(step, dynamic.Repeat) and step.count == 0)
        if frame.depth >= self._depth or not can_open:
            self._sheet.goes_deeper |= can_open
            return self._sheet.folded(event, start, blocks, label, None)
        self._sheet.spend((start, frame.depth))
        end = self._body(body, inner, start)
        if isinstance(step, dynamic.Repeat) and step.count > 1:
            others = evolve(step, count=step.count - 1)
            later = self._event(others, self._costing.of(others), frame, end)
            title = f"the other passes of the loop: {others.count:,} of {step.count:,}"
            end = self._sheet.folded(later, end, blocks, f"{brief(others.count)} more", title)
        elif left := start.time + event.duration - end.time:
            later = event._replace(start=end.time, duration=left, error=math.nan)
            title = f"the time that discarded attempts of {label} take, on average"
            end = self._sheet.folded(later, end, blocks, "retries", title)
        self._sheet.brackets.append(Bracket(start, end, label, event))
        return end

    def _control(
        self, condition: Condition, targets: list[Wire], event: Event, frame: _Frame, now: Moment
    ) -> Moment:
        control = Control(now, now.after(0), (), event)
        for name in outcomes_in(condition):
            if source := frame.outcomes.get(name):
                source.readers.append((name, control, targets))
        self._sheet.spend()
        return control.onset

    def _conditional(
        self, step: dynamic.Conditional, event: Event, frame: _Frame, now: Moment
    ) -> Moment:
        """The arms share their wires and their start, so only the one that is timed is drawn."""
        targets = self._claimed(step.blocks, frame)
        start = self._control(step.condition, targets, event, frame, now)
        named = rename_outcomes(step.condition, lambda name: _outcome_label(name, frame))
        arm, label, note = step.then, f"if {condition_text(named)}", None
        if step.otherwise is not None:
            counts = self._costing.counts(step.blocks)
            then, otherwise = (
                self._costing.body(b, counts).time for b in dynamic.inner_bodies(step)
            )
            if otherwise > then or not step.then:
                arm, label = step.otherwise, f"else of {label}"
            else:
                label += ", has else"
            note = (
                f"The other arm takes {human_time(float(min(then, otherwise)))}, and is not drawn."
            )
        is_plain = note is None and isinstance(step.condition, str) and _is_one_step(arm)
        if not is_plain:
            self._sheet.spend((start, None))
        inner = frame.within(targets)
        end = self._body(arm, inner, start)
        frame.outcomes.update({n: inner.outcomes[n] for n in step.gives if n in inner.outcomes})
        if not is_plain:
            end = max(end, start.after(0))
            self._sheet.brackets.append(Bracket(start, end, label, event, note))
        return end

    def _parallel(self, step: dynamic.Parallel, event: Event, frame: _Frame, now: Moment) -> Moment:
        ends, folded = [now], []
        for branch in step.branches:
            blocks = frame.actual(branch.blocks)
            if self._sheet.is_full:
                self._sheet.is_cut_short = True
                folded.append(branch)
            elif blocks and not sum(map(self._lanes.claim, blocks)):
                folded.append(branch)
            else:
                live = self._costing.counts(branch.blocks)
                own = dict.fromkeys(blocks)
                inner = frame._replace(live=live, blocks=own, scope=dict(own))
                ends.append(self._body(branch.body, inner, now))
        if folded:
            others = evolve(step, branches=tuple(folded))
            blocks = frame.actual(dynamic.active_blocks(others))
            cost = self._costing.of(others)
            whole = self._event(others, cost, frame._replace(live=cost.blocks), now)
            text = f"{len(folded):,} branch{'es' * (len(folded) > 1)}"
            title = f"{text} of {len(step.branches):,} in parallel"
            ends.append(self._sheet.folded(whole, now, blocks, text, title))
            frame.outcomes.update(
                dict.fromkeys(dynamic.outcomes_given(others), self._sheet.drafts[-1])
            )
        end = max(ends)
        if left := step.straggling and now.time + event.duration - end.time:
            later = event._replace(start=end.time, duration=left, error=math.nan)
            title = "the time until the slowest of these factories is accepted, on average"
            blocks = frame.actual(dynamic.active_blocks(step))
            return self._sheet.folded(later, end, blocks, "retries", title)
        return end


def _steps(body: Body) -> Iterator[tuple[Instruction, int, int | None]]:
    """Each instruction, with its part and its row. The row is None where a body cannot be cut."""
    for index, part in enumerate(body.parts):
        if isinstance(part, Run):
            for row in range(len(part.rows)):
                for place, step in enumerate(part.row(row)):
                    yield step, index, None if place else row
        else:
            yield part, index, None if isinstance(part, dynamic.Release) else 0


def _tail(body: Body, index: int, row: int) -> Body:
    first = body.parts[index]
    if isinstance(first, Run) and row:
        rows, shapes, operands = first.rows.part(row, len(first.rows))
        templates = tuple([first.templates[shape] for shape in shapes])
        wires = tuple([first.wires[operand] for operand in operands])
        first = Run(rows, templates, wires, first.lines[row:], first.columns[row:], first.file)
    return Body((first, *body.parts[index + 1 :]))


def _is_one_step(arm: Body) -> bool:
    match arm.parts:
        case (dynamic.Parallel(branches=branches),):
            return all(_is_one_step(branch.body) for branch in branches)
    return len(arm.parts) <= 1 and all(isinstance(part, _PRIMITIVES) for part in arm.parts)


def _labels(
    step: dynamic.Gate | dynamic.Prepare | dynamic.Measure, binding: Binding
) -> dict[Wire, str]:
    """A joint measurement shows each block's letters, and any other step its qubits' indices."""
    if isinstance(step, dynamic.Prepare):
        return {binding(step.block): "prep"}
    qubits = [binding(qubit) for qubit in step.qubits]
    if isinstance(step, dynamic.Measure) and step.is_joint:
        labels: dict[Wire, str] = {}
        for letter, qubit in zip(step.name, qubits, strict=True):
            index = "" if qubit.qubit_index is None else qubit.qubit_index
            labels[qubit.block] = f"{labels.get(qubit.block, '')}{letter}{index}"
        return labels
    indices = ",".join(str(qubit.qubit_index) for qubit in qubits if qubit.qubit_index is not None)
    return {qubits[0].block: f"{step.name} {indices}".rstrip()}


def _outcome_label(name: str, frame: _Frame) -> str:
    source = frame.outcomes.get(name)
    step = source.mark.event.instruction if source and source.mark.event else None
    return f"M({step.name})" if name[0] == "~" and isinstance(step, dynamic.Measure) else name
