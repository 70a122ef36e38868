"""Expands a circuit into a plan, along one branch, with the model's round counts and faults."""

import heapq
import math
from collections.abc import Iterable
from typing import assert_never

from attrs import define, evolve, field

from ftqpc.backends.stim import plan
from ftqpc.backends.stim.flows import surviving_flows
from ftqpc.backends.stim.guards import Chooser, negated
from ftqpc.backends.stim.parities import Tracker
from ftqpc.backends.stim.plan import Block, Parity, Qubit
from ftqpc.backends.stim.support import Support
from ftqpc.backends.stim.traits import Survey
from ftqpc.ir import dynamic
from ftqpc.ir.dynamic import Position
from ftqpc.ir.wires import Register, Wire
from ftqpc.passes.dynamic.durations import idle_rounds, joint_rounds, primitive_of
from ftqpc.passes.dynamic.expansion import Expansion, Frame
from ftqpc.passes.resources.rules import fault_probability, joint_weight
from ftqpc.quantum.schemes import Primitive, Scheme, is_pauli_word
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.numbers import Number
from ftqpc.support.runtime import report_progress
from ftqpc.support.stack import deep

_ALWAYS = Parity(frozenset(), True)


@define
class _Lane:
    """Where steps go, and what names mean there. Copies share whatever they do not replace."""

    nodes: list[plan.Node] = field(factory=list)
    live: dict[Block, None] = field(factory=dict)
    frame: Frame = field(factory=Frame)
    # Pauli gates apply if this is odd.
    guard: Parity = _ALWAYS
    # False in the shorter arm of a folded conditional, whose steps take no time.
    is_costed: bool = True


def unfold(circuit: dynamic.Circuit, is_physical: bool, branch: str, with_flows: bool) -> plan.Plan:
    """`with_flows` takes a circuit from `flows.around`."""
    return _Unfolding(circuit, is_physical, branch).whole(with_flows)


class _Unfolding:
    def __init__(self, circuit: dynamic.Circuit, is_physical: bool, branch: str) -> None:
        self._circuit = circuit
        self._support, self._survey = Support(circuit, is_physical), Survey(circuit, is_physical)
        self._tracker, self._expansion = Tracker(), Expansion(circuit)
        self._registers: dict[Register, tuple[Block, ...]] = {}
        self._bits: dict[str, int] = {}
        self._chooser = Chooser(self._tracker, branch)
        self._outcomes: list[tuple[str, Position]] = []
        self._free_wires: list[int] = []
        self._wire_count = self._steps = self._block_steps = 0

    def whole(self, with_flows: bool) -> plan.Plan:
        lane, flows = _Lane(), {}
        if with_flows:
            flows = self._between_bell_pairs(lane)
        else:
            self._body(self._circuit.body, lane)
        checks, forks = self._tracker.checks(), tuple(self._chooser.forks)
        return plan.Plan(tuple(lane.nodes), tuple(self._outcomes), checks, forks, flows)

    def _between_bell_pairs(self, lane: _Lane) -> dict[int, plan.Flow]:
        *allocations, call = [step for step in self._circuit.body if step.op.allocates >= 0]
        self._body(allocations, lane)
        position = call.position
        pairs = {b: self._new_block(f"{b.name} reference", b.scheme, position) for b in lane.live}
        lane.nodes.clear()
        self._instant([plan.Entangle(*pair) for pair in pairs.items()], position, lane)
        self._body([call], lane)
        self._instant(map(plan.Settle, pairs), position, lane)
        flows = {}
        for flow, product in surviving_flows(self._tracker, pairs):
            outcome = self._new_outcome(f"{flow.before} -> {flow.after}", position)
            self._instant([plan.Probe(outcome, product)], position, lane)
            flows[outcome] = flow
        return flows

    def _blocks(self, wires: Iterable[Wire], lane: _Lane) -> list[Block]:
        found: list[Block] = []
        for register, index, _ in map(lane.frame.__getitem__, wires):
            blocks = self._registers[register]
            found += blocks if index is None else [blocks[index]]
        return found

    def _qubits(self, step: dynamic.Step, lane: _Lane) -> tuple[Qubit, ...]:
        offsets = [wire.qubit_index or 0 for wire in lane.frame.actual(step.wires)]
        return tuple(map(Qubit, self._blocks(step.wires, lane), offsets))

    @deep
    def _body(self, steps: dynamic.Steps, lane: _Lane) -> None:
        for step in steps:
            self._steps += 1
            self._support.within(self._steps, limits.EXPORTED_STEPS, "steps", step.position)
            if self._steps % 4096 == 0:
                report_progress("expanding", self._steps, limits.EXPORTED_STEPS)
            self._step(step, lane)

    def _step(self, step: dynamic.Step, lane: _Lane) -> None:
        position = step.position
        match op := step.op:
            case dynamic.Allocate():
                self._allocate(step.operands[0], position, lane)
            case dynamic.Release():
                blocks = self._registers.pop(lane.frame[step.operands[0]].register)
                for block in blocks:
                    del lane.live[block]
                    for wire in block.wires:
                        heapq.heappush(self._free_wires, wire)
                self._instant(map(plan.Close, blocks), position, lane)
            case dynamic.Prepare():
                (block,) = self._blocks(step.operands, lane)
                self._primitive([plan.Reset(block)], op, block, position, lane)
            case dynamic.Gate():
                self._gate(op, self._qubits(step, lane), position, lane)
            case dynamic.Measure():
                self._measure(step, op, lane)
            case dynamic.Wait():
                self._wait(op.duration, lane.live, position, lane)
            case dynamic.If():
                self._conditional(step, lane)
            case dynamic.Parallel():
                self._parallel(step, op, lane)
            case dynamic.Branch():
                self._body(step.arms[0], lane)
            case dynamic.Call():
                self._call(step, op, lane)
            case dynamic.Repeat():
                self._repeat(step, op, lane)
            case dynamic.Retry():
                forks = len(self._chooser.forks)
                parity = self._chooser.parity(lane.frame.condition(step), self._bits, position)
                if self._chooser.decide(parity, position) or len(self._chooser.forks) > forks:
                    message = "this can retry without any fault, and Stim cannot start again"
                    raise self._support.refusal(message, position)
            case _:
                assert_never(op)

    def _new_block(self, name: str, scheme: Scheme, position: Position) -> Block:
        reused = min(scheme.k, len(self._free_wires))
        first, self._wire_count = self._wire_count, self._wire_count + scheme.k - reused
        self._support.within(self._wire_count, limits.LOGICAL_QUBITS, "logical qubits", position)
        wires = [heapq.heappop(self._free_wires) for _ in range(reused)]
        return Block(name, scheme, (*wires, *range(first, self._wire_count)), position)

    def _new_outcome(self, name: str, position: Position) -> int:
        self._outcomes.append((name, position))
        self._support.within(len(self._outcomes), limits.OUTCOMES, "outcomes", position)
        return len(self._outcomes) - 1

    def _allocate(self, wire: Wire, position: Position, lane: _Lane) -> None:
        scheme = self._circuit.schemes[wire.scheme]
        self._support.check_scheme(scheme, position)
        blocks = [self._new_block(str(each), scheme, position) for each in wire.blocks()]
        self._registers[lane.frame[wire].register] = tuple(blocks)
        lane.live.update(dict.fromkeys(blocks))
        self._instant(map(plan.Open, blocks), position, lane)

    def _instant(self, actions: Iterable[plan.Action], position: Position, lane: _Lane) -> None:
        self._add(plan.Step(tuple(actions), position), lane)

    def _add(self, step: plan.Step, lane: _Lane) -> None:
        for action in step.actions:
            self._tracker.run(action)
        lane.nodes.append(step if lane.is_costed else plan.Step(step.actions, step.position))

    def _rounds(
        self, duration: Number, blocks: Iterable[Block], position: Position
    ) -> tuple[tuple[Block, int], ...]:
        if not duration:
            return ()
        rounds: dict[str, int] = {}
        found = []
        for block in blocks:
            scheme = block.scheme
            if scheme.name not in rounds:
                if not scheme.cycle_time:
                    message = f"`{block.name}` must idle here, but its scheme's tSE is 0"
                    raise self._support.refusal(message, position, code=Code.CANNOT_IDLE)
                rounds[scheme.name] = idle_rounds(duration, scheme)
            found.append((block, rounds[scheme.name]))
        self._block_steps += len(found)
        self._support.within(self._block_steps, limits.BLOCK_STEPS, "steps of blocks", position)
        return tuple(found)

    def _wait(self, time: Number, blocks: Iterable[Block], position: Position, lane: _Lane) -> None:
        if idle := self._rounds(time, blocks, position):
            self._add(plan.Step((), position, idle=idle), lane)

    def _primitive(
        self,
        actions: Iterable[plan.Action],
        op: dynamic.Prepare | dynamic.Gate | dynamic.Measure,
        block: Block,
        position: Position,
        lane: _Lane,
    ) -> None:
        others, primitive = [b for b in lane.live if b is not block], self._primitive_of(op)
        idle = self._rounds(self._survey.duration(op), others, position)
        fault = primitive.faulty_error or float(primitive.rounds) * block.scheme.cycle_error
        active = ((block, math.ceil(primitive.rounds)),)
        self._add(plan.Step(tuple(actions), position, active, idle, fault), lane)

    def _primitive_of(self, op: dynamic.Prepare | dynamic.Gate | dynamic.Measure) -> Primitive:
        return primitive_of(op, self._circuit.schemes)

    def _gate(
        self, op: dynamic.Gate, qubits: tuple[Qubit, ...], position: Position, lane: _Lane
    ) -> None:
        meaning = self._support.meaning(op, self._primitive_of(op), position)
        actions: list[plan.Action] = []
        if is_pauli_word(meaning):
            for pauli, qubit in _product(meaning, qubits):
                if lane.guard.constant:
                    actions.append(plan.Apply(pauli, (qubit,)))
                if lane.guard.outcomes:
                    actions.append(plan.Feedback(pauli, qubit, lane.guard.outcomes))
        else:
            actions.append(plan.Apply(meaning, qubits))
        self._primitive(actions, op, qubits[0].block, position, lane)

    def _measure(self, step: dynamic.Step, op: dynamic.Measure, lane: _Lane) -> None:
        position, qubits, (name,) = step.position, self._qubits(step, lane), step.gives
        label = name.partition("~")[0] or f"M({op.name})[{','.join(map(str, qubits))}]"
        outcome = self._bits[lane.frame[name]] = self._new_outcome(label, position)
        if not op.is_joint:
            product = _product(self._support.meaning(op, self._primitive_of(op), position), qubits)
            if not product:
                message = f"`{op.name}` means the identity, so there is nothing to measure"
                raise self._support.refusal(message, position)
            self._primitive([plan.Measure(outcome, product)], op, qubits[0].block, position, lane)
            return
        joined, duration = dict.fromkeys([q.block for q in qubits]), self._survey.duration(op)
        active = tuple((block, joint_rounds(duration, block.scheme)) for block in joined)
        idle = self._rounds(duration, [b for b in lane.live if b not in joined], position)
        fault = fault_probability(joint_weight(op, self._circuit.schemes))
        action = plan.Measure(outcome, _product(op.name, qubits))
        self._add(plan.Step((action,), position, active, idle, fault), lane)

    def _conditional(self, step: dynamic.Step, lane: _Lane) -> None:
        position, arms = step.position, (*step.arms, [])[:2]
        traits = [self._survey.body(arm) for arm in arms]
        longer = 0 if traits[0].duration >= traits[1].duration else 1
        if all(each.kinds <= {"I"} for each in traits):
            self._body(arms[longer], lane)
            return
        parity = self._chooser.parity(lane.frame.condition(step), self._bits, position)
        if all(each.is_pauli for each in traits):
            for index, guard in enumerate((parity, negated(parity))):
                is_costed = lane.is_costed and index == longer
                self._body(arms[index], evolve(lane, guard=guard, is_costed=is_costed))
            return
        taken = 0 if self._chooser.decide(parity, position) else 1
        self._body(arms[taken], lane)
        self._wait(traits[longer].duration - traits[taken].duration, lane.live, position, lane)

    def _parallel(self, step: dynamic.Step, op: dynamic.Parallel, lane: _Lane) -> None:
        branches, position = list(dynamic.lanes_of(step)), step.position
        durations = [self._survey.body(branch.steps).duration for branch in branches]
        longest, lanes, outside = max(durations) + op.straggling, [], dict(lane.live)
        for branch, duration in zip(branches, durations, strict=True):
            live = {block: outside.pop(block) for block in self._blocks(branch.blocks, lane)}
            lanes.append(evolve(lane, nodes=[], live=live))
            self._body(branch.steps, lanes[-1])
            self._wait(longest - duration, live, position, lanes[-1])
        lanes.append(evolve(lane, nodes=[]))
        self._wait(longest, outside, position, lanes[-1])
        lane.nodes.append(plan.Together(tuple(tuple(each.nodes) for each in lanes), position))

    def _repeat(self, step: dynamic.Step, op: dynamic.Repeat, lane: _Lane) -> None:
        period, left = self._survey.body(step.arms[0]).period, op.count
        if period and left >= 3 * period:
            inner = evolve(lane, nodes=[])
            for _ in range(period):
                self._body(step.arms[0], inner)
            lane.nodes.append(plan.Loop(left // period, tuple(inner.nodes), step.position))
            left %= period
        what = "steps, since this loop must be unrolled,"
        self._support.within(self._steps + left, limits.EXPORTED_STEPS, what, step.position)
        for _ in range(left):
            self._body(step.arms[0], lane)

    def _call(self, call: dynamic.Step, op: dynamic.Call, lane: _Lane) -> None:
        callee, (steps, frame) = (
            self._circuit.subcircuits[op.subcircuit],
            self._expansion.enter(call, lane.frame),
        )
        inner = evolve(lane, frame=frame, nodes=[] if callee.factory else lane.nodes)
        if callee.factory:
            self._support.check_factory(callee.definition, call.position)
        self._support.frame = frame
        self._body(steps, inner)
        self._support.frame = lane.frame
        if callee.factory:
            others = set(lane.live).difference(self._blocks(call.operands, lane))
            lane.nodes += plan.accepted(inner.nodes, others, float(callee.factory.attempts))
            for fault in callee.factory.faults:
                wrong = tuple((block, 0) for block in self._blocks(fault.blocks, inner))
                self._add(plan.Step((), call.position, wrong, fault=fault.probability), lane)


def _product(word: str, qubits: tuple[Qubit, ...]) -> plan.Product:
    return tuple(pair for pair in zip(word, qubits, strict=True) if pair[0] != "I")
