"""Folds a circuit into a timeline whose size is bounded, whatever the program's.

Calls and loops open down to a depth. Once the steps are used up, what is left of each open
body becomes one box.
"""

import math
from collections.abc import Iterable
from itertools import islice
from typing import NamedTuple, assert_never

from ftqpc.ir import dynamic
from ftqpc.ir.body import Body, with_counts
from ftqpc.ir.condition import condition_text, rename_outcomes
from ftqpc.ir.dynamic import Step, Steps
from ftqpc.ir.wires import Binding, Register, Wire
from ftqpc.passes.resources.rules import fault_probability
from ftqpc.passes.resources.timeline.sheet import Draft, Sheet
from ftqpc.passes.resources.totals import Cost, Costing, Counts
from ftqpc.results.events import Event
from ftqpc.results.timeline import Bracket, Control, Kind, Moment, Timeline
from ftqpc.support.diagnostics import counted
from ftqpc.support.numbers import brief, human_time
from ftqpc.support.stack import deep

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

    def _event(self, step: Step, cost: Cost, frame: _Frame, now: Moment) -> Event:
        qubits = frame.qubits or self._costing.qubits(cost, frame.live)
        weight = self._costing.weight(cost, frame.live, step.position)
        error = math.nan if frame.in_factory else fault_probability(weight)
        return Event(step, frame.binding, frame.depth, now.time, cost.time, qubits, error)

    def _claimed(self, wires: Iterable[Wire], frame: _Frame) -> list[Wire]:
        blocks = frame.actual(wires)
        for block in blocks:
            self._lanes.claim(block)
        return blocks

    @deep
    def _body(self, steps: Steps, frame: _Frame, now: Moment) -> Moment:
        local: dict[Register, None] = {}
        drawn: list[Step] = []
        before = now
        for step in steps:
            allocates = step.op.allocates
            if self._sheet.is_full and allocates >= 0:
                rest = steps.after(drawn) if isinstance(steps, Body) else steps[len(drawn) :]
                now = self._rest(rest, step, frame, now).after(0)
                for register in local:
                    self._release(register, frame, now)
                break
            if allocates:
                register = step.operands[0].register
                # Neighbouring allocations, or releases, share a tick.
                if not drawn or drawn[-1].op.allocates != allocates:
                    before, now = now, now.after(0)
                    self._sheet.spend()
                    # Earlier events keep the binding that they saw.
                    frame = frame._replace(binding=Binding(frame.binding))
                if isinstance(step.op, dynamic.Allocate):
                    named = self._lanes.allocate(register, frame.prefix, step.op.is_data, before)
                    wire = frame.binding[register] = Wire(named)
                    local[register] = frame.blocks[wire] = frame.scope[wire] = None
                else:
                    self._release(register, frame, now)
                    del local[register]
                frame = frame._replace(live=self._costing.changed(frame.live, step))
            else:
                now = self._step(step, frame, now)
            drawn.append(step)
        return now

    def _release(self, register: Register, frame: _Frame, now: Moment) -> None:
        wire = frame.binding(Wire(register))
        self._lanes.release(wire.register, now)
        del frame.blocks[wire], frame.scope[wire]

    def _rest(self, rest: Steps, first: Step, frame: _Frame, now: Moment) -> Moment:
        self._sheet.is_cut_short = True
        count = sum([times for step, times in with_counts(rest) if step.op.allocates >= 0])
        event = self._event(first, self._costing.body(rest, frame.live), frame, now)
        title = f"{counted(count, 'more step')}, from here to the end of the statement list"
        return self._sheet.folded(event, now, frame.scope, f"{count:,} more", title)

    def _step(self, step: Step, frame: _Frame, now: Moment) -> Moment:
        event = self._event(step, self._costing.of(step), frame, now)
        match op := step.op:
            case dynamic.Call() | dynamic.Repeat():
                return self._call_or_loop(step, op, event, frame, now)
            case dynamic.If():
                return self._conditional(step, event, frame, now)
            case dynamic.Parallel():
                return self._parallel(step, op, event, frame._replace(qubits=event.qubits), now)
            case dynamic.Wait():
                return self._sheet.box(Kind.WAIT, event, now, dict.fromkeys(frame.blocks, ""))
            case dynamic.Retry():
                now = self._control(step, list(frame.scope), event, frame, now)
                labels = dict.fromkeys(frame.scope, "retry")
                return self._sheet.box(Kind.OPERATION, event, now, labels)
            case dynamic.Gate() | dynamic.Prepare() | dynamic.Measure():
                self._claimed(dynamic.blocks_of(step), frame)
                kind = Kind.MEASUREMENT if op.gives else Kind.OPERATION
                end = self._sheet.box(
                    kind, event, now, _labels(op, list(map(frame.binding, step.wires)))
                )
                frame.outcomes.update(dict.fromkeys(step.gives, self._sheet.drafts[-1]))
                return end
            case dynamic.Allocate() | dynamic.Release() | dynamic.Branch():
                raise AssertionError("its list or its composition draws it")
            case _:
                assert_never(op)

    def _call_or_loop(
        self,
        step: Step,
        op: dynamic.Call | dynamic.Repeat,
        event: Event,
        frame: _Frame,
        start: Moment,
    ) -> Moment:
        blocks = self._claimed(dynamic.blocks_of(step), frame)
        inner = frame.within(blocks)._replace(depth=frame.depth + 1)
        if isinstance(op, dynamic.Repeat):
            body, label = step.arms[0], f"repeat {brief(op.count)}"
        else:
            callee = self._costing.circuit.subcircuits[op.subcircuit]
            body, label = callee.body, callee.definition
            binding = Binding.of(callee.parameters, map(frame.binding, step.operands))
            in_factory = frame.in_factory or callee.factory is not None
            inner = inner._replace(binding=binding, prefix=f"{label}.", in_factory=in_factory)
        if frame.depth >= self._depth or not body:
            self._sheet.goes_deeper |= bool(body)
            return self._sheet.folded(event, start, blocks, label, None)
        self._sheet.spend((start, frame.depth))
        end = self._body(body, inner, start)
        if isinstance(op, dynamic.Repeat) and op.count > 1:
            others = step._replace(op=dynamic.Repeat(op.count - 1))
            later = self._event(others, self._costing.of(others), frame, end)
            title = f"the other passes of the loop: {op.count - 1:,} of {op.count:,}"
            end = self._sheet.folded(later, end, blocks, f"{brief(op.count - 1)} more", title)
        elif left := start.time + event.duration - end.time:
            later = event._replace(start=end.time, duration=left, error=math.nan)
            title = f"the time that discarded attempts of {label} take, on average"
            end = self._sheet.folded(later, end, blocks, "retries", title)
        self._sheet.brackets.append(Bracket(start, end, label, event))
        return end

    def _control(
        self, step: Step, targets: list[Wire], event: Event, frame: _Frame, now: Moment
    ) -> Moment:
        control = Control(now, now.after(0), (), event)
        for name in step.reads:
            if source := frame.outcomes.get(name):
                source.readers.append((name, control, targets))
        self._sheet.spend()
        return control.onset

    def _conditional(self, step: Step, event: Event, frame: _Frame, now: Moment) -> Moment:
        """The arms share their wires and their start, so only the one that is timed is drawn."""
        targets, condition = self._claimed(step.wires, frame), dynamic.condition_of(step)
        start = self._control(step, targets, event, frame, now)
        named = rename_outcomes(condition, lambda name: _outcome_label(name, frame))
        arm, label, note = step.arms[0], f"if {condition_text(named)}", None
        if step.arms[1:]:
            counts = self._costing.counts(step.wires)
            then, otherwise = (self._costing.body(each, counts).time for each in step.arms)
            if otherwise > then or not arm:
                arm, label = step.arms[1], f"else of {label}"
            else:
                label += ", has else"
            note = (
                f"The other arm takes {human_time(float(min(then, otherwise)))}, and is not drawn."
            )
        is_plain = note is None and isinstance(condition, str) and _is_one_step(arm)
        if not is_plain:
            self._sheet.spend((start, None))
        inner = frame.within(targets)
        end = self._body(arm, inner, start)
        frame.outcomes.update({n: inner.outcomes[n] for n in step.gives if n in inner.outcomes})
        if not is_plain:
            end = max(end, start.after(0))
            self._sheet.brackets.append(Bracket(start, end, label, event, note))
        return end

    def _parallel(
        self, step: Step, op: dynamic.Parallel, event: Event, frame: _Frame, now: Moment
    ) -> Moment:
        ends, folded = [now], []
        for lane in dynamic.lanes_of(step):
            blocks = frame.actual(lane.blocks)
            self._sheet.is_cut_short |= self._sheet.is_full
            if self._sheet.is_full or (blocks and not sum(map(self._lanes.claim, blocks))):
                folded.append(lane)
            else:
                live, own = self._costing.counts(lane.blocks), dict.fromkeys(blocks)
                inner = frame._replace(live=live, blocks=own, scope=dict(own))
                ends.append(self._body(lane.steps, inner, now))
        if folded:
            paddings = [lane.padding for lane in folded]
            others = dynamic.parallel([lane.step for lane in folded], step.position, paddings)
            cost = self._costing.of(others)
            whole = self._event(others, cost, frame._replace(live=cost.blocks), now)
            text = f"{len(folded):,} branch{'es' * (len(folded) > 1)}"
            title = f"{text} of {len(op.paddings):,} in parallel"
            ends.append(self._sheet.folded(whole, now, frame.actual(others.wires), text, title))
            frame.outcomes.update(dict.fromkeys(others.gives, self._sheet.drafts[-1]))
        end = max(ends)
        if left := op.straggling and now.time + event.duration - end.time:
            later = event._replace(start=end.time, duration=left, error=math.nan)
            title = "the time until the slowest of these factories is accepted, on average"
            return self._sheet.folded(later, end, frame.actual(step.wires), "retries", title)
        return end


@deep
def _is_one_step(arm: Steps) -> bool:
    steps = list(islice(arm, 2))
    if len(steps) == 1 and isinstance(steps[0].op, dynamic.Parallel):
        return all(_is_one_step(lane.steps) for lane in dynamic.lanes_of(steps[0]))
    return len(steps) <= 1 and all(isinstance(step.op, _PRIMITIVES) for step in steps)


def _labels(
    op: dynamic.Gate | dynamic.Prepare | dynamic.Measure, qubits: list[Wire]
) -> dict[Wire, str]:
    """A joint measurement shows each block's letters, and any other step its qubits' indices."""
    if isinstance(op, dynamic.Prepare):
        return {qubits[0]: "prep"}
    if isinstance(op, dynamic.Measure) and op.is_joint:
        labels: dict[Wire, str] = {}
        for letter, qubit in zip(op.name, qubits, strict=True):
            index = "" if qubit.qubit_index is None else qubit.qubit_index
            labels[qubit.block] = f"{labels.get(qubit.block, '')}{letter}{index}"
        return labels
    indices = ",".join(str(qubit.qubit_index) for qubit in qubits if qubit.qubit_index is not None)
    return {qubits[0].block: f"{op.name} {indices}".rstrip()}


def _outcome_label(name: str, frame: _Frame) -> str:
    source = frame.outcomes.get(name)
    op = source.mark.event.step.op if source and source.mark.event else None
    return f"M({op.name})" if name[0] == "~" and isinstance(op, dynamic.Measure) else name
