"""One attempt of a factory as operations, with a channel for each fault of the cost model."""

from collections.abc import Callable, Iterable
from itertools import count
from typing import assert_never

from attrs import Factory, define

from ftqpc.ir import dynamic
from ftqpc.ir.condition import Condition, rename_outcomes
from ftqpc.ir.wires import Register, Wire
from ftqpc.passes.dynamic.durations import primitive_of
from ftqpc.passes.dynamic.expansion import Expansion, Frame
from ftqpc.passes.dynamic.factories import operations as op
from ftqpc.passes.dynamic.factories.operations import Constants
from ftqpc.passes.dynamic.factories.outputs import Delivery
from ftqpc.passes.dynamic.meanings import meaning_of
from ftqpc.passes.resources.totals import Cost, Costing
from ftqpc.quantum.pauli import Pauli
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, error
from ftqpc.support.numbers import Number
from ftqpc.support.stack import deep

# These are made from magic states, whose errors twirl to Z.
_DEPHASING = ("T", "Tdg", "faultyT", "CCZ")


@define(eq=False)
class _Block:
    name: str
    scheme: str
    # Empty for a parameter that has not been prepared.
    wires: list[int] = Factory(list)
    # The weight of storage faults not yet applied. They commute with all gates in the block.
    storage: float = 0.0
    orientation: op.Orient | None = None


class Unrolling:
    """`nested` analyses a factory that this one calls, and `spend` counts steps."""

    def __init__(
        self,
        costing: Costing,
        constants: Constants,
        nested: Callable[[dynamic.Subcircuit], Delivery],
        spend: Callable[[int], None],
    ) -> None:
        self.operations: list[op.Operation] = []
        self._costing, self._circuit = costing, costing.circuit
        self._constants, self._nested, self._spend = constants, nested, spend
        self._numbers = count()
        self._open_arms, self._expansion = 0, Expansion(costing.circuit)
        self._registers: dict[Register, list[_Block]] = {}
        self._outcomes: dict[str, int] = {}
        # The outcomes that both arms of an open conditional must write to the same wire.
        self._shared: dict[str, int] = {}

    def attempt(
        self, factory: dynamic.Subcircuit, declared_at: dynamic.Position
    ) -> list[list[int]]:
        """Unrolls the body, and gives the wires of each output block."""
        self._registers = {each: self._new_blocks(each) for each in factory.parameters}
        outputs = self._blocks(factory.blocks, frame := Frame())
        self._body(factory.body, frame, outputs)
        self._settle(outputs, declared_at)
        return [block.wires for block in outputs]

    def _new_blocks(self, register: Register) -> list[_Block]:
        self._spend(register.block_count)
        return [_Block(str(wire), register.scheme) for wire in Wire(register).blocks()]

    def _blocks(self, wires: Iterable[Wire], frame: Frame) -> list[_Block]:
        found: list[_Block] = []
        for register, index, _ in map(frame.__getitem__, wires):
            found += (
                self._registers[register] if index is None else [self._registers[register][index]]
            )
        return found

    def _wires(self, step: dynamic.Step, frame: Frame) -> list[int]:
        pairs = zip(self._blocks(step.wires, frame), frame.actual(step.wires), strict=True)
        return [block.wires[qubit.qubit_index or 0] for block, qubit in pairs]

    def _condition(self, step: dynamic.Step, frame: Frame) -> Condition:
        return rename_outcomes(frame.condition(step), lambda name: str(self._outcomes[name]))

    @deep
    def _body(self, steps: dynamic.Steps, frame: Frame, given: list[_Block]) -> None:
        live = dict.fromkeys(given)
        for step in steps:
            self._spend(1 + len(live) // 32)
            if step.op.allocates > 0:
                blocks = self._new_blocks(step.operands[0].register)
                self._registers[frame[step.operands[0]].register] = blocks
                for block in blocks:
                    live[block] = None
                    self.operations += map(op.Reset, self._renewed(block))
            elif step.op.allocates:
                for block in self._registers.pop(frame[step.operands[0]].register):
                    del live[block]
            else:
                cost, active = self._costing.of(step), self._blocks(dynamic.blocks_of(step), frame)
                for block in live.keys() - active:
                    block.storage += cost.idle[self._costing.scheme_number[block.scheme]]
                self._step(step, cost, frame, active)

    def _step(self, step: dynamic.Step, cost: Cost, frame: Frame, active: list[_Block]) -> None:
        match kind := step.op:
            case dynamic.Prepare():
                self.operations += map(op.Reset, self._renewed(active[0]))
                active[0].storage = cost.weight
            case dynamic.Gate():
                self._gate(step, kind, cost, frame, active[0])
            case dynamic.Measure():
                self._measure(step, kind, cost, frame, active)
            case dynamic.If():
                self._conditional(step, cost, frame, active)
            case dynamic.Parallel():
                for lane in dynamic.lanes_of(step):
                    self._body(lane.steps, frame, blocks := self._blocks(lane.blocks, frame))
                    self._idle(blocks, lane.padding, step.position)
            case dynamic.Repeat():
                self._spend(kind.count)
                for _ in range(kind.count):
                    self._body(step.arms[0], frame, active)
            case dynamic.Call() if self._circuit.subcircuits[kind.subcircuit].factory:
                self._deliver(self._nested(self._circuit.subcircuits[kind.subcircuit]), active)
            case dynamic.Call():
                self._body(*self._expansion.enter(step, frame), active)
            case dynamic.Retry():
                self.operations.append(op.Reject(self._condition(step, frame)))
            case dynamic.Wait() | dynamic.Allocate() | dynamic.Release() | dynamic.Branch():
                pass
            case _:
                assert_never(kind)

    def _gate(
        self, step: dynamic.Step, gate: dynamic.Gate, cost: Cost, frame: Frame, block: _Block
    ) -> None:
        self._use(block, step.position)
        meaning, wires = meaning_of(gate, step.position, self._circuit), self._wires(step, frame)
        self.operations += op.rotations_of(meaning, wires)
        probability = primitive_of(gate, self._circuit.schemes).faulty_error
        if probability is None:
            block.storage += cost.weight
        else:
            self._fault(wires, probability, is_dephasing=meaning in _DEPHASING)

    def _measure(
        self,
        step: dynamic.Step,
        measure: dynamic.Measure,
        cost: Cost,
        frame: Frame,
        blocks: list[_Block],
    ) -> None:
        self._settle(blocks, step.position)
        word, wires = meaning_of(measure, step.position, self._circuit), self._wires(step, frame)
        name = frame[step.operands[-1]]
        outcome = self._outcomes[name] = self._shared.get(name, next(self._numbers))
        probability = None
        if not measure.is_joint:
            probability = primitive_of(measure, self._circuit.schemes).faulty_error
        if word == "faultyT":
            self.operations += op.rotations_of("T", wires)
            if probability is not None:
                self._fault(wires, probability, is_dephasing=True)
            self.operations.append(op.Observe(Pauli.on("X", wires), outcome))
        else:
            self.operations.append(op.Observe(Pauli.on(word, wires), outcome))
            if probability is not None:
                factor = self._constants.fault(probability, 2)
                self.operations.append(op.Noise((outcome,), False, factor))
        if probability is None:
            qubits = [wire for block in blocks for wire in block.wires]
            factor = self._constants.faults(cost.weight, 2 * 4 ** len(qubits))
            self.operations.append(op.Noise((*qubits, outcome), False, factor))

    def _fault(self, wires: list[int], probability: float, is_dephasing: bool) -> None:
        factor = self._constants.fault(probability, (2 if is_dephasing else 4) ** len(wires))
        self.operations.append(op.Noise(tuple(wires), is_dephasing, factor))

    def _conditional(
        self, step: dynamic.Step, cost: Cost, frame: Frame, blocks: list[_Block]
    ) -> None:
        self._settle(blocks, step.position)
        condition = self._condition(step, frame)
        before, shared, arms = self.operations, self._shared, []
        self._shared = {name: next(self._numbers) for name in frame.actual(step.gives)} | shared
        self._open_arms += 1
        for arm in (*step.arms, [])[:2]:
            self.operations = []
            self._body(arm, frame, blocks)
            self._idle(blocks, cost.time - self._costing.body(arm, cost.blocks).time, step.position)
            self._settle(blocks, step.position)
            arms.append(tuple(self.operations))
        self._open_arms -= 1
        self.operations, self._shared = before, shared
        self.operations.append(op.Choose(condition, arms[0], arms[1]))

    def _deliver(self, delivery: Delivery, blocks: list[_Block]) -> None:
        add = self._constants.add
        self._constants.rounding += delivery.rounding
        self._constants.has_faults |= delivery.has_faults
        self._spend(len(delivery.twirled) // 8)
        wires = [wire for block in blocks for wire in self._renewed(block)]
        terms = [(key, add(*values) if key else op.ONE) for key, *values in delivery.twirled]
        self.operations.append(op.Deliver(tuple(wires), tuple(terms)))
        # Until its first use, an output stays diagonal: two terms in place of up to four.
        for qubit, axis in delivery.axes.items():
            block = next(block for block in blocks if wires[qubit] in block.wires)
            parts = tuple([(letter, add(value, value)) for letter, value in axis.items()])
            block.orientation = op.Orient(wires[qubit], parts)

    def _renewed(self, block: _Block) -> list[int]:
        """The wires for a block's new state. New wires let the old ones be dropped early."""
        size = self._circuit.schemes[block.scheme].k
        self._spend(size)
        if not (self._open_arms and block.wires):
            block.wires = [next(self._numbers) for _ in range(size)]
        block.storage, block.orientation = 0.0, None
        return block.wires

    def _idle(self, blocks: list[_Block], duration: Number, position: dynamic.Position) -> None:
        weights = self._costing.idle(duration) if duration else ()
        for block in blocks if weights else ():
            if self._circuit.schemes[block.scheme].cycle_error:
                alone = [name == block.scheme for name in self._circuit.schemes]
                block.storage += self._costing.idling(alone, weights, position)

    def _use(self, block: _Block, position: dynamic.Position) -> None:
        if not block.wires:
            raise self._unprepared(block, position)
        if block.orientation:
            self.operations.append(block.orientation)
            block.orientation = None

    def _settle(self, blocks: list[_Block], position: dynamic.Position) -> None:
        """Applies all that is still due to some blocks."""
        for block in blocks:
            self._use(block, position)
            self._spend(len(block.wires) // 8)
            if block.storage:
                factor = self._constants.faults(block.storage, 4 ** len(block.wires))
                self.operations.append(op.Noise(tuple(block.wires), False, factor))
                block.storage = 0.0

    def _unprepared(self, block: _Block, position: dynamic.Position) -> FtqpcError:
        message = f"the factory has not prepared its output `{block.name}`"
        hint = (
            "a retry cannot bring back the state that a block came with, "
            f"so begin with `prepare({block.name})`, outside any `if`"
        )
        return error(Code.BAD_FACTORY, message, self._circuit.locate(position), help=hint)
