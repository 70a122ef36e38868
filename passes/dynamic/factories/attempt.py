"""One attempt of a factory as operations, with a channel for each fault of the cost model."""

from collections.abc import Callable, Iterable
from itertools import count

from attrs import Factory, define

from ftqpc.ir import dynamic
from ftqpc.ir.clock import primitive_of
from ftqpc.ir.condition import Condition, rename_outcomes
from ftqpc.ir.wires import Register, Wire
from ftqpc.passes.dynamic.factories import operations as op
from ftqpc.passes.dynamic.factories.operations import Constants
from ftqpc.passes.dynamic.factories.outputs import Delivery
from ftqpc.passes.dynamic.meanings import meaning_of
from ftqpc.passes.resources.totals import Cost, Costing
from ftqpc.quantum.pauli import Pauli
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, error
from ftqpc.support.numbers import Number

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


@define
class _Frame:
    """What the names of one call stand for."""

    registers: dict[Register, list[_Block]] = Factory(dict)
    qubits: dict[Register, int] = Factory(dict)
    outcomes: dict[str, int] = Factory(dict)
    # The outcomes that both arms of an open conditional must write to the same wire.
    shared: dict[str, int] = Factory(dict)

    def blocks(self, wires: Iterable[Wire]) -> list[_Block]:
        found = []
        for wire in wires:
            blocks = self.registers[wire.block.register]
            found += blocks if wire.block_index is None else [blocks[wire.block_index]]
        return found

    def index(self, qubit: Wire) -> int:
        return self.qubits.get(qubit.register, qubit.qubit_index or 0)

    def renamed(self, condition: Condition) -> Condition:
        return rename_outcomes(condition, lambda name: str(self.outcomes[name]))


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
        self._open_arms = 0

    def attempt(
        self, factory: dynamic.Subcircuit, declared_at: dynamic.Position
    ) -> list[list[int]]:
        """Unrolls the body, and gives the wires of each output block."""
        frame = _Frame({each: self._new_blocks(each) for each in factory.parameters})
        outputs = frame.blocks(factory.blocks)
        self._body(factory.body, frame, outputs)
        self._settle(outputs, declared_at)
        return [block.wires for block in outputs]

    def _new_blocks(self, register: Register) -> list[_Block]:
        self._spend(register.block_count)
        return [_Block(str(wire), register.scheme) for wire in Wire(register).blocks()]

    def _body(self, body: dynamic.Body, frame: _Frame, given: list[_Block]) -> None:
        live = dict.fromkeys(given)
        for instruction in body:
            self._spend(1 + len(live) // 32)
            if isinstance(instruction, dynamic.Allocate):
                blocks = self._new_blocks(instruction.register)
                frame.registers[instruction.register] = blocks
                for block in blocks:
                    live[block] = None
                    self.operations += map(op.Reset, self._renewed(block))
            elif isinstance(instruction, dynamic.Release):
                for block in frame.registers.pop(instruction.register):
                    del live[block]
            else:
                cost = self._costing.of(instruction)
                active = frame.blocks(dynamic.active_blocks(instruction))
                for block in live.keys() - active:
                    block.storage += cost.idle[self._costing.scheme_number[block.scheme]]
                self._instruction(instruction, cost, frame, active)

    def _instruction(
        self, instruction: dynamic.Instruction, cost: Cost, frame: _Frame, active: list[_Block]
    ) -> None:
        match instruction:
            case dynamic.Prepare():
                self.operations += map(op.Reset, self._renewed(active[0]))
                active[0].storage = cost.weight
            case dynamic.Gate():
                self._gate(instruction, cost, frame, active[0])
            case dynamic.Measure():
                self._measure(instruction, cost, frame, active)
            case dynamic.Conditional():
                self._conditional(instruction, cost, frame, active)
            case dynamic.Parallel():
                for branch in instruction.branches:
                    blocks = frame.blocks(branch.blocks)
                    self._body(branch.body, frame, blocks)
                    self._idle(blocks, branch.padding, instruction.position)
            case dynamic.Repeat():
                self._spend(instruction.count)
                for _ in range(instruction.count):
                    self._body(instruction.body, frame, active)
            case dynamic.Call():
                self._call(instruction, frame, active)
            case dynamic.Retry():
                self.operations.append(op.Reject(frame.renamed(instruction.condition)))

    def _gate(self, gate: dynamic.Gate, cost: Cost, frame: _Frame, block: _Block) -> None:
        self._use(block, gate.position)
        meaning = meaning_of(gate, self._circuit)
        wires = [block.wires[frame.index(qubit)] for qubit in gate.qubits]
        self.operations += op.rotations_of(meaning, wires)
        probability = primitive_of(gate, self._circuit.schemes)[1].faulty_error
        if probability is None:
            block.storage += cost.weight
        else:
            self._fault(wires, probability, is_dephasing=meaning in _DEPHASING)

    def _measure(
        self, measure: dynamic.Measure, cost: Cost, frame: _Frame, blocks: list[_Block]
    ) -> None:
        self._settle(blocks, measure.position)
        word = meaning_of(measure, self._circuit)
        wires = [frame.blocks([qubit])[0].wires[frame.index(qubit)] for qubit in measure.qubits]
        outcome = frame.shared.get(measure.outcome, next(self._numbers))
        frame.outcomes[measure.outcome] = outcome
        probability = None
        if not measure.is_joint:
            probability = primitive_of(measure, self._circuit.schemes)[1].faulty_error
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
        self, conditional: dynamic.Conditional, cost: Cost, frame: _Frame, blocks: list[_Block]
    ) -> None:
        self._settle(blocks, conditional.position)
        condition = frame.renamed(conditional.condition)
        before, shared, arms = self.operations, frame.shared, []
        frame.shared = {name: next(self._numbers) for name in conditional.gives} | shared
        self._open_arms += 1
        for arm in (conditional.then, conditional.otherwise):
            self.operations, rest = [], cost.time
            if arm is not None:
                self._body(arm, frame, blocks)
                rest -= self._costing.body(arm, cost.blocks).time
            self._idle(blocks, rest, conditional.position)
            self._settle(blocks, conditional.position)
            arms.append(tuple(self.operations))
        self._open_arms -= 1
        self.operations, frame.shared = before, shared
        self.operations.append(op.Choose(condition, arms[0], arms[1]))

    def _call(self, call: dynamic.Call, frame: _Frame, blocks: list[_Block]) -> None:
        callee, inner = self._circuit.subcircuits[call.subcircuit], _Frame()
        for parameter, argument in zip(callee.parameters, call.arguments, strict=True):
            inner.registers[parameter.home or parameter] = frame.blocks([argument])
            if parameter.home:
                inner.qubits[parameter] = frame.index(argument)
        if callee.factory:
            self._deliver(self._nested(callee), inner.blocks(callee.blocks))
        else:
            self._body(callee.body, inner, blocks)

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
