"""Expands a circuit into a plan, along one branch, with the model's round counts and faults."""

import heapq
import math
from collections.abc import Iterable
from functools import reduce

from attrs import define, evolve, field

from ftqpc.backends.stim import plan
from ftqpc.backends.stim.flows import surviving_flows
from ftqpc.backends.stim.guards import Chooser, negated
from ftqpc.backends.stim.parities import Tracker
from ftqpc.backends.stim.plan import Block, Parity, Qubit
from ftqpc.backends.stim.support import Support
from ftqpc.backends.stim.traits import Survey
from ftqpc.ir import dynamic
from ftqpc.ir.clock import idle_rounds, joint_faults, joint_rounds, primitive_of
from ftqpc.ir.dynamic import Position
from ftqpc.ir.wires import Register, Wire
from ftqpc.quantum.schemes import Primitive, Scheme, is_pauli_word
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.numbers import Number
from ftqpc.support.runtime import report_progress

_ALWAYS = Parity(frozenset(), True)


@define
class _Lane:
    """Where steps go, and what names mean there. Copies share whatever they do not replace."""

    nodes: list[plan.Node] = field(factory=list)
    live: dict[Block, None] = field(factory=dict)
    registers: dict[Register, tuple[Block, ...]] = field(factory=dict)
    offsets: dict[Register, int] = field(factory=dict)
    bits: dict[str, int] = field(factory=dict)
    # Pauli gates apply if this is odd.
    guard: Parity = _ALWAYS
    # False in the shorter arm of a folded conditional, whose steps take no time.
    is_costed: bool = True

    def blocks(self, wire: Wire) -> tuple[Block, ...]:
        register, index, _ = wire.block
        return self.registers[register] if index is None else (self.registers[register][index],)

    def qubit(self, wire: Wire) -> Qubit:
        return Qubit(self.blocks(wire)[0], self.offsets.get(wire.register, wire.qubit_index or 0))


def unfold(circuit: dynamic.Circuit, is_physical: bool, branch: str, with_flows: bool) -> plan.Plan:
    """`with_flows` takes a circuit from `flows.around`."""
    return _Unfolding(circuit, is_physical, branch).whole(with_flows)


class _Unfolding:
    def __init__(self, circuit: dynamic.Circuit, is_physical: bool, branch: str) -> None:
        self._circuit = circuit
        self._support, self._survey = Support(circuit, is_physical), Survey(circuit, is_physical)
        self._tracker = Tracker()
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
        *allocations, call = [i for i in self._circuit.body if not isinstance(i, dynamic.Release)]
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

    def _body(self, body: Iterable[dynamic.Instruction] | None, lane: _Lane) -> None:
        for instruction in body or ():
            self._steps += 1
            self._support.within(self._steps, limits.EXPORTED_STEPS, "steps", instruction.position)
            if self._steps % 4096 == 0:
                report_progress("expanding", self._steps, limits.EXPORTED_STEPS)
            self._instruction(instruction, lane)

    def _instruction(self, instruction: dynamic.Instruction, lane: _Lane) -> None:
        match instruction:
            case dynamic.Allocate():
                self._allocate(instruction, lane)
            case dynamic.Release(register, position):
                blocks = lane.registers.pop(register)
                for block in blocks:
                    del lane.live[block]
                    for wire in block.wires:
                        heapq.heappush(self._free_wires, wire)
                self._instant(map(plan.Close, blocks), position, lane)
            case dynamic.Prepare():
                (block,) = lane.blocks(instruction.block)
                preparation = block.scheme.preparation
                self._primitive([plan.Reset(block)], instruction, block, preparation, lane)
            case dynamic.Gate():
                self._gate(instruction, lane)
            case dynamic.Measure():
                self._measure(instruction, lane)
            case dynamic.Wait(_, duration, position):
                self._wait(duration, lane.live, position, lane)
            case dynamic.Conditional():
                self._conditional(instruction, lane)
            case dynamic.Parallel():
                self._parallel(instruction, lane)
            case dynamic.Call():
                self._call(instruction, lane)
            case dynamic.Repeat():
                self._repeat(instruction, lane)
            case dynamic.Retry(condition, position):
                forks = len(self._chooser.forks)
                parity = self._chooser.parity(condition, lane.bits, position)
                if self._chooser.decide(parity, position) or len(self._chooser.forks) > forks:
                    message = "this can retry without any fault, and Stim cannot start again"
                    raise self._support.refusal(message, position)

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

    def _allocate(self, allocate: dynamic.Allocate, lane: _Lane) -> None:
        register, position = allocate.register, allocate.position
        scheme = self._circuit.schemes[register.scheme]
        self._support.check_scheme(scheme, position)
        blocks = [self._new_block(str(w), scheme, position) for w in Wire(register).blocks()]
        lane.registers[register] = tuple(blocks)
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
        step: dynamic.Prepare | dynamic.Gate | dynamic.Measure,
        block: Block,
        primitive: Primitive,
        lane: _Lane,
    ) -> None:
        others = [other for other in lane.live if other is not block]
        idle = self._rounds(self._survey.duration(step), others, step.position)
        fault = primitive.faulty_error or float(primitive.rounds) * block.scheme.cycle_error
        active = ((block, math.ceil(primitive.rounds)),)
        self._add(plan.Step(tuple(actions), step.position, active, idle, fault), lane)

    def _gate(self, gate: dynamic.Gate, lane: _Lane) -> None:
        _, primitive = primitive_of(gate, self._circuit.schemes)
        meaning = self._support.meaning(gate, primitive)
        qubits = tuple(map(lane.qubit, gate.qubits))
        actions: list[plan.Action] = []
        if is_pauli_word(meaning):
            for pauli, qubit in _product(meaning, qubits):
                if lane.guard.constant:
                    actions.append(plan.Apply(pauli, (qubit,)))
                if lane.guard.outcomes:
                    actions.append(plan.Feedback(pauli, qubit, lane.guard.outcomes))
        else:
            actions.append(plan.Apply(meaning, qubits))
        self._primitive(actions, gate, qubits[0].block, primitive, lane)

    def _measure(self, measure: dynamic.Measure, lane: _Lane) -> None:
        position, qubits = measure.position, tuple(map(lane.qubit, measure.qubits))
        name = measure.outcome.partition("~")[0]
        name = name or f"M({measure.name})[{','.join(map(str, qubits))}]"
        outcome = lane.bits[measure.outcome] = self._new_outcome(name, position)
        if not measure.is_joint:
            _, primitive = primitive_of(measure, self._circuit.schemes)
            product = _product(self._support.meaning(measure, primitive), qubits)
            if not product:
                message = f"`{measure.name}` means the identity, so there is nothing to measure"
                raise self._support.refusal(message, position)
            action = plan.Measure(outcome, product)
            self._primitive([action], measure, qubits[0].block, primitive, lane)
            return
        joined = dict.fromkeys([qubit.block for qubit in qubits])
        duration = self._survey.duration(measure)
        active = tuple((block, joint_rounds(duration, block.scheme)) for block in joined)
        idle = self._rounds(duration, [b for b in lane.live if b not in joined], position)
        fault = reduce(lambda a, b: a + b - a * b, joint_faults(measure, self._circuit.schemes))
        action = plan.Measure(outcome, _product(measure.name, qubits))
        self._add(plan.Step((action,), position, active, idle, fault), lane)

    def _conditional(self, conditional: dynamic.Conditional, lane: _Lane) -> None:
        position, arms = conditional.position, (conditional.then, conditional.otherwise)
        traits = [self._survey.body(arm) for arm in arms]
        longer = 0 if traits[0].duration >= traits[1].duration else 1
        if all(each.kinds <= {"I"} for each in traits):
            self._body(arms[longer], lane)
            return
        parity = self._chooser.parity(conditional.condition, lane.bits, position)
        if all(each.is_pauli for each in traits):
            for index, guard in enumerate((parity, negated(parity))):
                is_costed = lane.is_costed and index == longer
                self._body(arms[index], evolve(lane, guard=guard, is_costed=is_costed))
            return
        taken = 0 if self._chooser.decide(parity, position) else 1
        self._body(arms[taken], lane)
        self._wait(traits[longer].duration - traits[taken].duration, lane.live, position, lane)

    def _parallel(self, parallel: dynamic.Parallel, lane: _Lane) -> None:
        durations = [self._survey.body(branch.body).duration for branch in parallel.branches]
        longest, position = max(durations, default=0) + parallel.straggling, parallel.position
        lanes, outside = [], dict(lane.live)
        for branch, duration in zip(parallel.branches, durations, strict=True):
            live = {block: outside.pop(block) for w in branch.blocks for block in lane.blocks(w)}
            lanes.append(evolve(lane, nodes=[], live=live))
            self._body(branch.body, lanes[-1])
            self._wait(longest - duration, live, position, lanes[-1])
        lanes.append(evolve(lane, nodes=[]))
        self._wait(longest, outside, position, lanes[-1])
        lane.nodes.append(plan.Together(tuple(tuple(each.nodes) for each in lanes), position))

    def _repeat(self, repeat: dynamic.Repeat, lane: _Lane) -> None:
        period, left = self._survey.body(repeat.body).period, repeat.count
        if period and left >= 3 * period:
            inner = evolve(lane, nodes=[])
            for _ in range(period):
                self._body(repeat.body, inner)
            lane.nodes.append(plan.Loop(left // period, tuple(inner.nodes), repeat.position))
            left %= period
        what = "steps, since this loop must be unrolled,"
        self._support.within(self._steps + left, limits.EXPORTED_STEPS, what, repeat.position)
        for _ in range(left):
            self._body(repeat.body, lane)

    def _call(self, call: dynamic.Call, lane: _Lane) -> None:
        callee = self._circuit.subcircuits[call.subcircuit]
        inner = evolve(lane, registers={}, offsets={}, bits={})
        for parameter, argument in zip(callee.parameters, call.arguments, strict=True):
            inner.registers[parameter.home or parameter] = lane.blocks(argument)
            if parameter.home:
                inner.offsets[parameter] = lane.qubit(argument).offset
        if callee.factory:
            self._support.check_factory(call)
            inner.nodes = []
        self._support.calls.append(call)
        self._body(callee.body, inner)
        self._support.calls.pop()
        if callee.factory:
            others = set(lane.live).difference(*map(lane.blocks, call.arguments))
            lane.nodes += plan.accepted(inner.nodes, others, float(callee.factory.attempts))
            for fault in callee.factory.faults:
                wrong = tuple((block, 0) for w in fault.blocks for block in inner.blocks(w))
                self._add(plan.Step((), call.position, wrong, fault=fault.probability), lane)


def _product(word: str, qubits: tuple[Qubit, ...]) -> plan.Product:
    return tuple(pair for pair in zip(word, qubits, strict=True) if pair[0] != "I")
