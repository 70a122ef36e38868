"""Lowers the statements that are single steps: primitives, Pauli words and measurements."""

from collections.abc import Iterable

from ftqpc.ir import dynamic
from ftqpc.ir import source as ir
from ftqpc.ir.clock import Clock, step_time
from ftqpc.ir.condition import Condition, outcomes_in
from ftqpc.ir.wires import Wire
from ftqpc.passes.lowering.context import Context
from ftqpc.passes.lowering.scope import Scope
from ftqpc.passes.semantics.disjointness import Footprint
from ftqpc.passes.semantics.support import check_distinct, check_word_length
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import counted, error
from ftqpc.support.spans import Span


class Region:
    """Instructions that are being built, with their clock and their ActBlock."""

    __slots__ = ("clock", "footprint", "parts")

    def __init__(self, outer: "Region | None" = None) -> None:
        self.parts: list[dynamic.Instruction | dynamic.Run] = []
        self.clock: Clock = Clock(outer.clock if outer else None)
        # Nothing needs the ActBlock of a whole body.
        self.footprint = Footprint() if outer else None

    def body(self) -> dynamic.Body:
        return dynamic.Body(tuple(self.parts))

    def blocks(self) -> tuple[Wire, ...]:
        return self.footprint.blocks() if self.footprint else ()

    def touch(self, wires: Iterable[Wire], span: Span) -> None:
        if self.footprint:
            self.footprint.touch(wires, span)

    def absorb(self, inner: "Region") -> None:
        if self.footprint and inner.footprint:
            self.footprint.absorb(inner.footprint)

    def run_in_parallel(
        self, branches: list[tuple["Region", tuple[str, ...]]], position: dynamic.Position
    ) -> None:
        is_bound = self.clock.join([(each.clock, gives) for each, gives in branches], all_run=True)
        built = []
        for region, gives in branches:
            padding = self.clock.now - region.clock.now
            built.append(dynamic.Branch(region.blocks(), region.body(), padding, gives))
            self.absorb(region)
        self.parts.append(dynamic.Parallel(tuple(built), position, is_bound))

    def wait_for(self, condition: Condition, position: dynamic.Position) -> None:
        pending, duration = self.clock.wait_for(outcomes_in(condition))
        if pending:
            self.parts.append(dynamic.Wait(pending, duration, position))


class StepLowering:
    def __init__(self, context: Context, scope: Scope) -> None:
        self.context, self.scope = context, scope
        # The enclosing `if` or `||`. What follows it on its line shares its position.
        self.anchor: dynamic.Position | None = None

    def position(self, span: Span) -> dynamic.Position:
        position = self.context.position(span)
        return self.anchor if self.anchor and self.anchor.line == position.line else position

    def _emit(
        self,
        step: dynamic.Prepare | dynamic.Gate | dynamic.Measure,
        wires: tuple[Wire, ...],
        span: Span,
        region: Region,
    ) -> None:
        region.parts.append(step)
        region.clock.now += step_time(step, self.context.table.by_name)
        region.touch(wires, span)

    def prepare(self, statement: ir.Prepare, region: Region) -> None:
        operands = statement.operands
        if len(operands.items) > 1:
            hint = "join several with `||` or `;`"
            raise error(
                Code.OPERAND_COUNT, "`prepare` takes one block", operands.span(1), help=hint
            )
        block = self.scope.as_block(self.scope.operands(operands)[0], operands, 0)
        step = dynamic.Prepare(block, self.position(statement.span))
        self._emit(step, (block,), statement.span, region)

    def operation(self, statement: ir.Operation, region: Region) -> None:
        name, operands, span = statement.name, statement.operands, statement.span
        word = self.scope.word(name.text, name.span)
        qubits, support = self.scope.qubits(operands), self.context.support
        position = self.position(span)
        if statement.each:
            for qubit in qubits:
                self._gate(word or name.text, (qubit,), statement, position, region)
            return
        check_distinct(qubits, operands)
        is_spliced_identity = word == "I" and name.text != "I"
        if (
            word is None
            or support.defines(word, qubits)
            or (len(word) == 1 and not is_spliced_identity)
        ):
            self._gate(word or name.text, qubits, statement, position, region)
            return
        check_word_length(word, name, operands)
        # An identity factor costs nothing, unless the scheme gives it a cost.
        factors = [
            (letter, qubit)
            for letter, qubit in zip(word, qubits, strict=True)
            if letter != "I" or support.defines("I", [qubit])
        ]
        blocks = dict.fromkeys([qubit.block for _, qubit in factors])
        regions = {block: Region(region) if len(blocks) > 1 else region for block in blocks}
        for letter, qubit in factors:
            self._gate(letter, (qubit,), statement, position, regions[qubit.block])
        if len(blocks) > 1:
            region.run_in_parallel([(each, ()) for each in regions.values()], position)

    def _gate(
        self,
        name: str,
        qubits: tuple[Wire, ...],
        statement: ir.Operation,
        position: dynamic.Position,
        region: Region,
    ) -> None:
        self.context.support.check(name, qubits, statement.name.span, statement.operands)
        self._emit(dynamic.Gate(name, qubits, position), qubits, statement.span, region)

    def xor(self, statement: ir.Xor, region: Region) -> None:
        scope, span = self.scope, statement.span
        target = scope.operands(statement.target)[0]
        if not isinstance(target, Wire):
            message = f"`xor` acts on a register or a block, but this is {scope.describe(target)}"
            raise error(Code.WRONG_KIND, message, statement.target.span(0))
        start = scope.whole(statement.start, "the start", 0)
        width = scope.whole(statement.width, "the width", 0)
        if start + width > scope.length(target):
            size = counted(scope.length(target), "block" if target.is_register else "qubit")
            message = f"{width:,} from index {start:,} is out of range: `{target}` has {size}"
            raise error(Code.INDEX_RANGE, message, statement.target.span(0))
        if statement.mask >> width:
            message = (
                f"the mask needs {statement.mask.bit_length():,} bits, but the width is {width:,}"
            )
            raise error(Code.BAD_VALUE, message, statement.width.span)
        flip = ir.Operation(ir.Name("X", span), statement.target, span)
        position = self.position(span)
        for offset, digit in enumerate(reversed(f"{statement.mask:b}")):
            if digit == "1":
                qubit = scope.as_qubit(scope.element(target, start + offset), statement.target, 0)
                self._gate("X", (qubit,), flip, position, region)

    def measure(
        self, measurement: ir.Measurement, outcome: str, position: dynamic.Position, region: Region
    ) -> None:
        name, operands = measurement.word, measurement.operands
        word = self.scope.word(name.text, name.span)
        qubits = self.scope.qubits(operands)
        check_distinct(qubits, operands)
        if word is None:
            self.context.support.check(name.text, qubits, name.span, operands)
        else:
            check_word_length(word, name, operands)
            qubits = tuple(
                [qubit for letter, qubit in zip(word, qubits, strict=True) if letter != "I"]
            )
            word = word.replace("I", "")
            if not word:
                message = "this Pauli word is the identity, so there is nothing to measure"
                raise error(Code.EMPTY_MEASUREMENT, message, name.span)
        step = dynamic.Measure(outcome, word or name.text, qubits, word is not None, position)
        self._emit(step, qubits, measurement.span, region)
        region.clock.measure(step, self.context.table.by_name)
