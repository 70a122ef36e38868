"""Turns circuit bodies into plans: steps on numbered variables, with idling made explicit."""

from collections.abc import Iterable, Sequence
from functools import cache, partial
from typing import Any, NamedTuple, assert_never

from ftqpc.ir import dynamic
from ftqpc.ir.body import Body, in_bulk, with_counts
from ftqpc.ir.dynamic import Position, Step, Steps, blocks_of
from ftqpc.ir.wires import Wire, distinct_blocks
from ftqpc.passes.resources import transfers
from ftqpc.passes.resources.idle_ledger import IdleLedger
from ftqpc.passes.resources.rules import fault_weight, scalar_joint_weight
from ftqpc.passes.resources.steps import (
    Idle,
    Join,
    Keep,
    Kernel,
    Narrow,
    Reset,
    Spans,
    Spread,
    Wide,
)
from ftqpc.passes.resources.totals import Costing, Weights
from ftqpc.passes.resources.transfers import Delivery, Either, Loop, Plan, Transfer
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Diagnostic, diagnose, error
from ftqpc.support.stack import deep


class Outcome(NamedTuple):
    variable: int
    # The blocks that were measured. For `scalar_error`, they share its faults already.
    measured: tuple[int, ...]


class Summary(NamedTuple):
    """How a step carries errors, and the weight that other blocks gain meanwhile."""

    transfer: Kernel | Transfer
    idle: Weights
    # For each outcome that it gives, which of its blocks were measured.
    measured: Sequence[Iterable[int]] = ()


class Summaries:
    """Of each op, and of each narrow shape of region. Callees are summarised first."""

    def __init__(self, costing: Costing) -> None:
        self.costing = costing
        self.blocks_followed = 0
        self.warnings: list[Diagnostic] = []
        self.known: dict[Any, Summary] = {}
        schemes = costing.circuit.schemes
        self.scalar_weight = cache(lambda names: scalar_joint_weight([schemes[n] for n in names]))
        self.free_outcomes: dict[object, dict[str, None]] = {}
        self._calls: dict[str, Kernel | Transfer] = {}
        for name, subcircuit in costing.circuit.subcircuits.items():
            planner = Planner(self, subcircuit.blocks)
            transfer: Transfer
            if subcircuit.factory:
                faults = [
                    (planner.variables(fault.blocks), fault_weight(fault.probability))
                    for fault in subcircuit.factory.faults
                ]
                transfer = Delivery(planner.width, faults)
            else:
                transfer = planner.plan(subcircuit.body)
            self._calls[name] = laid_out(transfer)

    def of(self, step: Step) -> Summary:
        """For a gate, a preparation or a call."""
        op, cost = step.op, self.costing.of(step)
        if isinstance(op, dynamic.Call):
            transfer = self._calls[op.subcircuit]
        else:
            resets = isinstance(op, dynamic.Prepare)
            transfer = Kernel(Plan([*[Reset(0)] * resets, Idle(0, 1, cost.weight)], 1, 1, resets))
        return self.known.setdefault(op, Summary(transfer, cost.idle))

    def give_up(self, position: Position, figure: str) -> None:
        message = f"errors spread too widely here to follow, so `{figure}` is only an upper bound"
        hint = "time, qubits and `failure_probability` are not affected"
        where = self.costing.circuit.locate(position)
        self.warnings.append(diagnose(Code.APPROXIMATION, message, where, help=hint))


def laid_out(transfer: Transfer) -> Kernel | Transfer:
    return Kernel(transfer) if transfer.width <= transfers.NARROW else transfer


class Planner:
    """Plans one list. Its first variables are `blocks`, then the outcomes that enter or leave."""

    def __init__(
        self,
        summaries: Summaries,
        blocks: Sequence[Wire],
        reads: Iterable[tuple[str, tuple[int, ...]]] = (),
        gives: Sequence[str] = (),
    ) -> None:
        self._summaries, self._costing = summaries, summaries.costing
        self.ledger = IdleLedger(self._costing.schemes)
        self.steps: list[transfers.Step] = []
        self.data: list[tuple[Wire, int]] = []
        self._first: dict[Any, int] = {}
        self._blocks = blocks
        self._resets = 0
        self._resets_own_blocks = False
        for wire in blocks:
            self._add(wire)
        self.outcomes = {name: Outcome(self.ledger.new(1), measured) for name, measured in reads}
        self._given = {name: self.ledger.new(1) for name in gives}
        self.width = len(self.ledger.pending)

    def plan(self, steps: Steps) -> Plan:
        self._list(steps)
        self._settle(self._spans(self._blocks))
        self.steps += [Spread(self.outcomes[name].variable, [v]) for name, v in self._given.items()]
        return Plan(self.steps, self.width, len(self.ledger.pending), self._resets_own_blocks)

    def _note_reset(self, variables: Iterable[int]) -> None:
        self._resets += 1
        self._resets_own_blocks |= min(variables, default=self.width) < self.width

    def _add(self, wire: Wire, position: Position | None = None) -> int:
        self._summaries.blocks_followed += wire.block_count
        if self._summaries.blocks_followed > limits.FOLLOWED_BLOCKS:
            message = (
                f"over all its bodies, the program has more than {limits.FOLLOWED_BLOCKS:,} blocks"
            )
            hint = (
                "allocate a large register once, outside the loop, and pass only what a def needs"
            )
            raise error(Code.LIMIT, message, self._costing.circuit.locate(position), help=hint)
        scheme = self._costing.scheme_number[wire.scheme]
        self._first[wire] = self.ledger.new(wire.block_count, scheme)
        return self._first[wire]

    def variable(self, block: Wire) -> int:
        """The variable of a block, or the first of a register."""
        first = self._first.get(block)
        return self._first[block[0], None, None] + (block[1] or 0) if first is None else first

    def variables(self, blocks: Iterable[Wire]) -> list[int]:
        found: list[int] = []
        for wire in blocks:
            first = self.variable(wire)
            found += (
                range(first, first + wire[0][2]) if wire[1] is None and wire[0][2] else (first,)
            )
        return found

    def _spans(self, blocks: Iterable[Wire]) -> list[tuple[int, int]]:
        spans: list[tuple[int, int]] = []
        register = None
        for wire in blocks:
            start = self.variable(wire)
            stop = start + (wire.block_count if wire[1] is None else 1)
            if wire[0] == register and spans[-1][1] == start:
                start = spans.pop()[0]
            spans.append((start, stop))
            register = wire[0]
        return spans

    def _settle(self, spans: Spans) -> None:
        for start, stop in spans:
            self.steps += self.ledger.take_span(start, stop)

    @deep
    def _list(self, steps: Steps) -> None:
        for step in in_bulk(steps):
            if isinstance(step, Body):
                self._stretch(step)
            else:
                self._step(step)

    def _step(self, step: Step) -> None:
        match op := step.op:
            case dynamic.Gate() | dynamic.Call() | dynamic.Prepare():
                summary = self._summaries.known.get(op) or self._summaries.of(step)
                self._apply(summary, distinct_blocks(step.operands), [])
            case dynamic.Measure():
                self._measure(step, op)
            case dynamic.Wait():
                self.ledger.advance(self._costing.of(step).idle)
            case dynamic.If():
                self._conditional(step)
            case dynamic.Allocate():
                first = self._add(step.operands[0], step.position)
                self.data += [(step.operands[0], first)] * op.is_data
            case dynamic.Release():
                self._settle(self._spans(step.operands))
                del self._first[step.operands[0]]
            case dynamic.Parallel():
                self._parallel(step, op)
            case dynamic.Branch():
                self._list(step.arms[0])
            case dynamic.Repeat():
                self._summarised(step)
            case dynamic.Retry():
                pass
            case _:
                assert_never(op)

    def _measure(self, step: Step, op: dynamic.Measure) -> None:
        cost, ledger = self._costing.of(step), self.ledger
        variables = tuple(map(self.variable, blocks_of(step)))
        gained, outcome = sum(ledger.act(variables, cost.idle)), ledger.new(1)
        scalar = self._summaries.scalar_weight(op.blocks) if op.is_joint else cost.weight
        self.steps.append(Join((*variables, outcome), gained + cost.weight, gained + scalar))
        self.outcomes[step.operands[-1]] = Outcome(outcome, variables)

    def _apply(self, summary: Summary, blocks: Sequence[Wire], outcomes: list[int]) -> None:
        transfer, ledger = summary.transfer, self.ledger
        if isinstance(transfer, Kernel):
            variables = self.variables(blocks)
            idle = ledger.act(variables, summary.idle)
            if transfer.only_adds and variables:
                ledger.pending[variables[0]] = idle[0] + transfer.fault_weight
                return
            self.steps.append(Narrow(transfer, variables + outcomes, idle + [0.0] * len(outcomes)))
        else:
            self._settle(spans := self._spans(blocks))
            self.steps.append(Wide(transfer, [*spans, *[(v, v + 1) for v in outcomes]]))
            ledger.advance(summary.idle, spans)
            variables = [start for start, _ in spans]
        if transfer.resets:
            self._note_reset(variables)

    def _parallel(self, step: Step, op: dynamic.Parallel) -> None:
        ledger, start = self.ledger, self.ledger.clocks
        whole, idles = self._costing.of(step).idle, map(self._costing.idle, op.paddings)
        for branch, idle in zip(step.arms[0], idles, strict=True):
            self._step(branch)
            ledger.advance(idle)
            for wire in blocks_of(branch):
                if wire[1] is None and wire.is_register:
                    self._settle(self._spans([wire]))
                else:
                    variable = self.variable(wire)
                    ledger.pending[variable] = ledger.take(variable)
            ledger.clocks = start
        ledger.advance(whole, self._spans(step.wires))

    def _conditional(self, step: Step) -> None:
        blocks = self.variables(step.wires)
        outcomes = [self.outcomes[name] for name in step.reads]
        self._settle(self._spans(step.wires))
        start, resets = len(self.steps), self._resets
        if len(step.arms) == 1:
            self._list(step.arms[0])
        else:
            self._summarised(step)
        if self._resets > resets:
            first = self.ledger.new(len(blocks))
            kept = range(first, first + len(blocks))
            self.steps.insert(start, Keep(blocks, kept))
            self.steps.append(Keep(kept, blocks))
        given = [self.outcomes[name].variable for name in step.gives]
        for variable, measured in outcomes:
            if targets := [block for block in blocks if block not in measured] + given:
                self.steps.append(Spread(variable, targets))
            if steered := [block for block in blocks if block in measured]:
                self.steps.append(Keep([variable] * len(steered), steered))

    def _summarised(self, step: Step) -> None:
        """A loop, or both arms of a conditional, planned apart. Narrow ones of one shape share."""
        blocks = step.wires
        variables, key = self.variables(blocks), None
        if len(variables) > transfers.NARROW:
            variables = self.variables(blocks := tuple(sorted(blocks, key=self.variable)))
        reads: dict[str, tuple[int, ...]] = {}
        for name in _free_outcomes(step, self._summaries.free_outcomes):
            measured = self.outcomes[name].measured
            reads[name] = tuple([variables.index(v) for v in measured if v in variables])
        width = len(variables) + len(reads) + step.op.gives
        if width <= transfers.NARROW and not any(isinstance(arm, Body) for arm in step.arms):
            numbers = {each: number for number, each in enumerate([*blocks, *reads, *step.gives])}
            kinds = tuple([(wire.scheme, wire.block_count) for wire in blocks])
            key = (step.op, kinds, *reads.values(), *[_shape(arm, numbers) for arm in step.arms])
        summary = self._summaries.known.get(key) or self._summary(step, blocks, reads)
        if key:
            self._summaries.known[key] = summary
        outcomes = [self.outcomes[name].variable for name in reads]
        for name, places in zip(step.gives, summary.measured, strict=True):
            self.outcomes[name] = Outcome(self.ledger.new(1), tuple([variables[i] for i in places]))
            outcomes.append(self.outcomes[name].variable)
        self._apply(summary, blocks, outcomes)

    def _summary(self, step: Step, blocks: Sequence[Wire], reads: dict[str, Any]) -> Summary:
        planners = [Planner(self._summaries, blocks, reads.items(), step.gives) for _ in step.arms]
        plans = [planner.plan(arm) for planner, arm in zip(planners, step.arms, strict=True)]
        give_up, op = partial(self._summaries.give_up, step.position), step.op
        transfer: Transfer = Either(plans[0], plans[-1], give_up)
        if isinstance(op, dynamic.Repeat):
            transfer = Loop(plans[0], op.count, give_up)
        own = range(sum([wire.block_count for wire in blocks]))
        measured = [
            [
                v
                for v in planners[0].outcomes[name].measured
                if v in own and v in planners[1].outcomes[name].measured
            ]
            for name in step.gives
        ]
        return Summary(laid_out(transfer), self._costing.of(step).idle, measured)

    def _stretch(self, stretch: Body[dynamic.Op]) -> None:
        from ftqpc.passes.resources.stretches import StretchPlanner

        planner = StretchPlanner(stretch, self._summaries.of)
        variables = [self.variable(block) for block in planner.blocks]
        self.steps += planner.steps(self.ledger, variables)
        if planner.resets:
            self._note_reset(variables)


@deep
def _free_outcomes(region: Step, known: dict[object, dict[str, None]]) -> dict[str, None]:
    """The outcomes that its arms read but do not measure."""
    key = region.arms[-1].key if isinstance(region.arms[-1], Body) else None
    if key in known:
        return known[key]
    free: dict[str, None] = {}
    for arm in region.arms:
        measured: set[str] = set()
        for step, _ in with_counts(arm):
            if step.arms:
                names = (*step.reads, *_free_outcomes(step, known))
                free |= {name: None for name in names if name not in measured}
            if step.op.gives:
                measured.update(step.gives)
    return known.setdefault(key, free) if key else free


@deep
def _shape(steps: Steps, numbers: dict[Any, int]) -> tuple[Any, ...]:
    """The same for lists that differ only in names, and in which qubit of a block they use."""
    found: list[Any] = []
    for op, operands, _, arms in steps:
        found.append(op)
        for each in operands:
            if isinstance(each, str) or (each := each.block) in numbers:
                found.append(numbers.setdefault(each, len(numbers)))
            else:
                register, index, _ = each
                whole = (register, None, None)
                found.append((numbers.setdefault(whole, len(numbers)), index, *register[1:3]))
        found += [_shape(arm, numbers) for arm in arms]
    return tuple(found)
