"""Turns circuit bodies into plans: steps on numbered variables, with idling made explicit."""

from collections import ChainMap
from collections.abc import Iterable, Sequence
from functools import partial
from typing import NamedTuple

from ftqpc.ir import dynamic
from ftqpc.ir.condition import outcomes_in
from ftqpc.ir.dynamic import Body, Instruction
from ftqpc.ir.wires import Register, Wire
from ftqpc.passes.resources.idle_ledger import IdleLedger
from ftqpc.passes.resources.rules import fault_weight, scalar_joint_weight
from ftqpc.passes.resources.steps import Join, Keep, Kernel, Narrow, Reset, Spans, Spread, Wide
from ftqpc.passes.resources.totals import Costing
from ftqpc.passes.resources.transfers import NARROW, Delivery, Either, Loop, Plan, Step, Transfer
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Diagnostic, diagnose, error


class Outcome(NamedTuple):
    variable: int
    # The blocks that were measured. For `scalar_error`, they share its faults already.
    measured: frozenset[Wire]


class Summaries:
    """The transfer of each subcircuit. Narrow ones are computed now, callees first."""

    def __init__(self, costing: Costing) -> None:
        self.costing = costing
        self.blocks_followed = 0
        self.warnings: list[Diagnostic] = []
        self.calls: dict[str, Kernel | Transfer] = {}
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
            self.calls[name] = laid_out(transfer)

    def give_up(self, position: dynamic.Position, figure: str) -> None:
        message = f"errors spread too widely here to follow, so `{figure}` is only an upper bound"
        hint = "time, qubits and `failure_probability` are not affected"
        where = self.costing.circuit.locate(position)
        self.warnings.append(diagnose(Code.APPROXIMATION, message, where, help=hint))


def laid_out(transfer: Transfer) -> Kernel | Transfer:
    return Kernel(transfer) if transfer.width <= NARROW else transfer


class Planner:
    """Plans one body. Its first variables are `blocks`, then the outcomes that enter or leave."""

    def __init__(
        self,
        summaries: Summaries,
        blocks: Sequence[Wire],
        reads: Iterable[tuple[str, frozenset[Wire]]] = (),
        gives: Sequence[str] = (),
    ) -> None:
        self._summaries, self._costing = summaries, summaries.costing
        self.ledger = IdleLedger(self._costing.schemes)
        self.steps: list[Step] = []
        self.data: list[tuple[Register, int]] = []
        self._first: dict[Wire, int] = {}
        self._blocks = blocks
        self._resets = 0
        self._resets_own_blocks = False
        for wire in blocks:
            self._add(wire)
        self.outcomes = ChainMap(
            {name: Outcome(self.ledger.new(1), blocks) for name, blocks in reads}
        )
        self._measuring: dict[Register, set[str]] = {}
        self._given = {name: self.ledger.new(1) for name in gives}
        self.width = len(self.ledger.pending)

    def plan(self, body: Body) -> Plan:
        self._body(body)
        self._settle(self._spans(self._blocks))
        self.steps += [Spread(self.outcomes[name].variable, [v]) for name, v in self._given.items()]
        return Plan(self.steps, self.width, len(self.ledger.pending), self._resets_own_blocks)

    def _note_reset(self, variable: int) -> None:
        self._resets += 1
        self._resets_own_blocks |= variable < self.width

    def _add(self, wire: Wire, position: dynamic.Position | None = None) -> int:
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
        return (
            self._first[Wire(block.register)] + (block.block_index or 0) if first is None else first
        )

    def variables(self, blocks: Iterable[Wire]) -> list[int]:
        return [variable for start, stop in self._spans(blocks) for variable in range(start, stop)]

    def _spans(self, blocks: Iterable[Wire]) -> list[tuple[int, int]]:
        spans: list[tuple[int, int]] = []
        register = None
        for wire in blocks:
            start = self.variable(wire)
            stop = start + wire.block_count
            if wire.register == register and spans[-1][1] == start:
                start = spans.pop()[0]
            spans.append((start, stop))
            register = wire.register
        return spans

    def _settle(self, spans: Spans) -> None:
        for start, stop in spans:
            self.steps += self.ledger.take_span(start, stop)

    def _elapse(self, idle: Sequence[float], active: Spans) -> None:
        self.ledger.advance(idle)
        for start, stop in active:
            self.ledger.skip(start, stop)

    def _body(self, body: Body) -> None:
        for part in body.parts:
            match part:
                case dynamic.Gate() | dynamic.Prepare():
                    self._primitive(part)
                case dynamic.Call():
                    spans = self._spans(dynamic.active_blocks(part))
                    self._apply(self._summaries.calls[part.subcircuit], spans, [], part)
                case dynamic.Measure():
                    self._measure(part)
                case dynamic.Wait():
                    self.ledger.advance(self._costing.of(part).idle)
                case dynamic.Conditional():
                    self._conditional(part)
                case dynamic.Allocate():
                    first = self._add(Wire(part.register), part.position)
                    self.data += [(part.register, first)] * part.is_data
                case dynamic.Release():
                    self._release(part.register)
                case dynamic.Parallel():
                    self._parallel(part)
                case dynamic.Repeat():
                    self._repeat(part)
                case dynamic.Run():
                    self._run(part)

    def _release(self, register: Register) -> None:
        self._settle(self._spans([Wire(register)]))
        del self._first[Wire(register)]
        # A later block may take the same name.
        for name in self._measuring.pop(register, ()):
            if outcome := self.outcomes.get(name):
                kept = frozenset(wire for wire in outcome.measured if wire.register != register)
                self.outcomes[name] = Outcome(outcome.variable, kept)

    def _name(self, name: str, outcome: Outcome) -> None:
        self.outcomes[name] = outcome
        for wire in outcome.measured:
            self._measuring.setdefault(wire.register, set()).add(name)

    def _primitive(self, step: dynamic.Gate | dynamic.Prepare) -> None:
        cost, ledger = self._costing.of(step), self.ledger
        variable = self.variable(dynamic.active_blocks(step)[0])
        gained = ledger.take(variable)
        if isinstance(step, dynamic.Prepare):
            self.steps.append(Reset(variable))
            self._note_reset(variable)
            gained = 0.0
        ledger.pending[variable] = gained + cost.weight
        self._elapse(cost.idle, [(variable, variable + 1)])

    def _measure(self, step: dynamic.Measure) -> None:
        cost, blocks = self._costing.of(step), dynamic.active_blocks(step)
        variables = [self.variable(block) for block in blocks]
        gained = sum([self.ledger.take(variable) for variable in variables])
        outcome = self.ledger.new(1)
        scalar = cost.weight
        if step.is_joint:
            schemes = self._costing.circuit.schemes
            scalar = scalar_joint_weight([schemes[block.scheme] for block in blocks])
        self.steps.append(Join((*variables, outcome), gained + cost.weight, gained + scalar))
        self._name(step.outcome, Outcome(outcome, frozenset(blocks)))
        self._elapse(cost.idle, [(variable, variable + 1) for variable in variables])

    def _apply(
        self,
        summary: Kernel | Transfer,
        spans: Spans,
        outcomes: list[int],
        instruction: Instruction,
    ) -> None:
        if isinstance(summary, Kernel):
            blocks = [variable for start, stop in spans for variable in range(start, stop)]
            idle = [self.ledger.take(variable) for variable in blocks]
            if summary.only_adds and blocks:
                self.ledger.pending[blocks[0]] = idle[0] + summary.fault_weight
            else:
                self.steps.append(Narrow(summary, blocks + outcomes, idle + [0.0] * len(outcomes)))
        else:
            self._settle(spans)
            self.steps.append(Wide(summary, [*spans, *[(v, v + 1) for v in outcomes]]))
        if summary.resets:
            self._note_reset(min((start for start, _ in spans), default=self.width))
        self._elapse(self._costing.of(instruction).idle, spans)

    def _region(self, body: Body, gives: Sequence[str]) -> dict[str, Outcome]:
        """Plan a body in line, in a scope of its own. Returns the outcomes that it gives."""
        outer = self.outcomes
        self.outcomes = outer.new_child()
        self._body(body)
        inner, self.outcomes = self.outcomes, outer
        return {name: inner[name] for name in gives}

    def _parallel(self, parallel: dynamic.Parallel) -> None:
        start, spans, given = self.ledger.clocks, [], {}
        for branch in parallel.branches:
            given.update(self._region(branch.body, branch.gives))
            if branch.padding:
                self.ledger.advance(self._costing.idle(branch.padding))
            for first, stop in self._spans(branch.blocks):
                spans.append((first, stop))
                if stop - first == 1:
                    self.ledger.pending[first] = self.ledger.take(first)
                else:
                    self._settle([(first, stop)])
            self.ledger.clocks = start
        self._elapse(self._costing.of(parallel).idle, spans)
        for name, outcome in given.items():
            self._name(name, outcome)

    def _conditional(self, conditional: dynamic.Conditional) -> None:
        blocks = self.variables(conditional.blocks)
        outcomes = [self.outcomes[name] for name in outcomes_in(conditional.condition)]
        self._settle(self._spans(conditional.blocks))
        start, resets, given = len(self.steps), self._resets, {}
        if conditional.otherwise is None:
            self._region(conditional.then, ())
        else:
            given = self._either(conditional, conditional.otherwise)
        if self._resets > resets:
            first = self.ledger.new(len(blocks))
            kept = range(first, first + len(blocks))
            self.steps.insert(start, Keep(blocks, kept))
            self.steps.append(Keep(kept, blocks))
        for variable, measured in outcomes:
            exempt = {self.variable(wire) for wire in measured}
            targets = [block for block in blocks if block not in exempt]
            if targets := targets + [outcome.variable for outcome in given.values()]:
                self.steps.append(Spread(variable, targets))
            if steered := [block for block in blocks if block in exempt]:
                self.steps.append(Keep([variable] * len(steered), steered))
        for name, outcome in given.items():
            self._name(name, outcome)

    def _inner_planners(
        self, region: dynamic.Conditional | dynamic.Repeat, gives: Sequence[str]
    ) -> tuple[list["Planner"], Spans, list[int]]:
        """A planner for each body of a region, and the spans and outcomes that they start with."""
        blocks = sorted(region.blocks, key=self.variable)
        inside = set(blocks)
        bodies = dynamic.inner_bodies(region)
        names = {name: None for body in bodies for name in _free_outcomes(body)}
        reads = [
            (
                name,
                frozenset(
                    w for w in self.outcomes[name].measured if {w, Wire(w.register)} & inside
                ),
            )
            for name in names
        ]
        planners = [Planner(self._summaries, blocks, reads, gives) for _ in bodies]
        return planners, self._spans(blocks), [self.outcomes[name].variable for name in names]

    def _either(self, conditional: dynamic.Conditional, otherwise: Body) -> dict[str, Outcome]:
        (first, second), spans, reads = self._inner_planners(conditional, conditional.gives)
        give_up = partial(self._summaries.give_up, conditional.position)
        either = Either(first.plan(conditional.then), second.plan(otherwise), give_up)
        given = {
            name: Outcome(
                self.ledger.new(1), first.outcomes[name].measured & second.outcomes[name].measured
            )
            for name in conditional.gives
        }
        outcomes = reads + [outcome.variable for outcome in given.values()]
        self._apply(laid_out(either), spans, outcomes, conditional)
        return given

    def _repeat(self, repeat: dynamic.Repeat) -> None:
        (planner,), spans, reads = self._inner_planners(repeat, ())
        loop = Loop(
            planner.plan(repeat.body),
            repeat.count,
            partial(self._summaries.give_up, repeat.position),
        )
        self._apply(laid_out(loop), spans, reads, repeat)

    def _run(self, run: dynamic.Run) -> None:
        from ftqpc.passes.resources.runs import RunPlanner

        def summarise(
            instructions: tuple[Instruction, ...], blocks: Sequence[Wire]
        ) -> Kernel | Transfer:
            only = instructions[0]
            if len(instructions) == 1 and isinstance(only, dynamic.Call):
                if dynamic.active_blocks(only) == blocks:
                    return self._summaries.calls[only.subcircuit]
            return laid_out(Planner(self._summaries, blocks).plan(Body(instructions)))

        planner = RunPlanner(run, self._costing, summarise)
        variables = [self.variable(block) for block in planner.blocks]
        self.steps += planner.steps(self.ledger, variables)
        if planner.resets:
            self._note_reset(min(variables))


def _free_outcomes(body: Body) -> list[str]:
    """The outcomes that a body reads but does not measure."""
    free: dict[str, None] = {}
    measured: set[str] = set()
    for part in body.parts:
        if isinstance(part, dynamic.Measure):
            measured.add(part.outcome)
        elif isinstance(part, dynamic.Conditional | dynamic.Parallel | dynamic.Repeat):
            read = [name for inner in dynamic.inner_bodies(part) for name in _free_outcomes(inner)]
            read += outcomes_in(part.condition) if isinstance(part, dynamic.Conditional) else ()
            free.update({name: None for name in read if name not in measured})
            measured.update(dynamic.outcomes_given(part))
    return list(free)
