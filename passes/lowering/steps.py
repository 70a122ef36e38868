"""Lowers the statements that are single steps: primitives, Pauli words and measurements."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from typing import Any

from ftqpc.ir import dynamic
from ftqpc.ir import source as ir
from ftqpc.ir.body import FILE_SHIFT, PLACE_MASK, BodyBuilder, new_step, shared
from ftqpc.ir.dynamic import LINE_SHIFT, Position
from ftqpc.ir.wires import Wire, aliasing
from ftqpc.passes.lowering.instances import Instances
from ftqpc.passes.lowering.scope import Scope
from ftqpc.passes.semantics.declarations import AlreadyReported
from ftqpc.passes.semantics.support import check_distinct, check_word_length
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, Halt, counted, error

Output = BodyBuilder[dynamic.Op]
_MOST_REMEMBERED = 200_000


class StepLowering:
    def __init__(self, instances: Instances, scope: Scope, origin: ir.Origin) -> None:
        self.instances, self.scope, self.origin = instances, scope, origin
        # The enclosing `if` or `||`. What follows it on its line shares its position.
        self.anchor: Position = 0
        # Inside a parallel composition: each statement with its wires, to explain an overlap.
        self.trail: list[tuple[ir.Step, tuple[Wire, ...]]] | None = None
        # A Pauli parameter changes what the name of a primitive means.
        self._ops = {} if scope.has_words else instances.ops

    def position(self, place: int) -> Position:
        source, files = self.origin.sources[place >> FILE_SHIFT], self.instances.files
        starts, offset = source.line_starts, place & PLACE_MASK
        line = bisect_right(starts, offset)
        row = files.setdefault(source, len(files)) << FILE_SHIFT - LINE_SHIFT | line
        if row == self.anchor >> LINE_SHIFT:
            return self.anchor
        return row << LINE_SHIFT | offset - starts[line - 1] + 1

    def attempt(self, lower: Callable[..., Any], step: ir.Step, *more: Any) -> Any:
        """Reports a failure, and gives None for it. Only then are the statement's spans needed."""
        try:
            try:
                return lower(step, ir.UNSPELLED, *more)
            except Halt:
                raise
            except FtqpcError:
                at = self.origin.spell(step)
                return lower(step._replace(operands=at.operands), at, *more)
        except AlreadyReported:
            pass
        except Halt:
            raise
        except FtqpcError as failure:
            if failure.diagnostics[0].code is Code.LIMIT:
                raise self.instances.halt(failure) from None
            self.instances.add(failure.diagnostics)
        return None

    def emit(
        self, op: dynamic.Op, wires: tuple[Wire, ...], step: ir.Step, out: Output, *gives: str
    ) -> None:
        out.add(new_step((op, wires + gives, self.position(step.position), ())))
        if self.trail is not None:
            self.trail.append((step, wires))

    def once_per_shape(
        self, lower: Callable[..., None], step: ir.Step, out: Output, *gives: str
    ) -> dynamic.Op | None:
        """A statement that gave one step on its own wires gives that op on all like operands."""
        source_op, items, place, _ = step
        if gives and type(source_op) is ir.Bit:
            items = items[1:]
        values: Sequence[Any] = tuple(map(self.scope.wires.get, items))
        wires = values
        if None in values:
            try:
                values = self.scope.arguments(items, ir.UNSPELLED)
            except (FtqpcError, AlreadyReported):
                self.attempt(lower, step, out, *gives)
                return None
            wires = [value for value in values if type(value) is Wire]
        key = (source_op, aliasing(values))
        if op := self._ops.get(key):
            out.add(new_step((op, (*wires, *gives), self.position(place), ())))
            if self.trail is not None:
                self.trail.append((step, tuple(wires)))
            return op
        errors, lowered = self.instances.report.error_count, Output()
        self.attempt(lower, step, lowered, *gives)
        out.add_all(steps := lowered.steps())
        if len(steps) != 1 or key[1] is None or errors < self.instances.report.error_count:
            return None
        (only,) = steps
        if only.arms or only.wires != tuple(wires):
            return None
        if len(self._ops) < _MOST_REMEMBERED:
            self._ops[key] = only.op
        return only.op

    def prepare(self, step: ir.Step, at: ir.Spelling, out: Output) -> None:
        if len(step.operands) > 1:
            hint = "join several with `||` or `;`"
            raise error(Code.OPERAND_COUNT, "`prepare` takes one block", at.span(1), help=hint)
        block = self.scope.as_block(self.scope.operands(step.operands, at)[0], at.span(0))
        self.emit(dynamic.Prepare(block.scheme), (block,), step, out)

    def operation(self, step: Any, at: ir.Spelling, out: Output) -> None:
        name, support = step.op.name, self.instances.support
        word = self.scope.word(name, at.name)
        qubits, position = self.scope.qubits(step.operands, at), self.position(step.position)
        if step.op.each:
            for qubit in qubits:
                self._gate(word or name, (qubit,), step, at, out)
            return
        check_distinct(qubits, at)
        is_spliced_identity = word == "I" and name != "I"
        if (
            word is None
            or support.defines(word, qubits)
            or (len(word) == 1 and not is_spliced_identity)
        ):
            self._gate(word or name, qubits, step, at, out)
            return
        check_word_length(word, name, len(qubits), at)
        by_block: dict[Wire, Output] = {}
        for letter, qubit in zip(word, qubits, strict=True):
            # An identity factor costs nothing, unless the scheme gives it a cost.
            if letter != "I" or support.defines("I", [qubit]):
                self._gate(letter, (qubit,), step, at, by_block.setdefault(qubit.block, Output()))
        if len(by_block) > 1:
            branches = [dynamic.branch(s.steps(), (b,), (), position) for b, s in by_block.items()]
            out.add(dynamic.parallel(branches, position))
        elif by_block:
            out.add_all(by_block.popitem()[1].steps())

    def _gate(
        self, name: str, qubits: tuple[Wire, ...], step: ir.Step, at: ir.Spelling, out: Output
    ) -> None:
        self.instances.support.check(name, qubits, at)
        self.emit(shared(dynamic.Gate, name, qubits[0].scheme), qubits, step, out)

    def xor(self, step: ir.Step, at: ir.Spelling, out: Output) -> None:
        scope, mask, span = self.scope, step.operands[0], at.span(1)
        target = scope.operands(step.operands[1:2], at.after(1))[0]
        if not isinstance(target, Wire):
            message = f"`xor` acts on a register or a block, but this is {scope.describe(target)}"
            raise error(Code.WRONG_KIND, message, span)
        start = scope.whole(step.operands[2], at.span(2), "the start", 0)
        width = scope.whole(step.operands[3], at.span(3), "the width", 0)
        if start + width > scope.length(target):
            size = counted(scope.length(target), "block" if target.is_register else "qubit")
            message = f"{width:,} from index {start:,} is out of range: `{target}` has {size}"
            raise error(Code.INDEX_RANGE, message, span)
        if mask >> width:
            message = f"the mask needs {mask.bit_length():,} bits, but the width is {width:,}"
            raise error(Code.BAD_VALUE, message, at.span(3))
        self.position(step.position)
        for offset, digit in enumerate(reversed(f"{mask:b}")):
            if digit == "1":
                qubit = scope.as_qubit(scope.element(target, start + offset), span)
                self._gate("X", (qubit,), step, at, out)

    def measure(self, step: Any, at: ir.Spelling, out: Output, outcome: str) -> None:
        name, first = step.op.name, isinstance(step.op, ir.Bit)
        word, at = self.scope.word(name, at.name), at.after(first)
        qubits = self.scope.qubits(step.operands[first:], at)
        check_distinct(qubits, at)
        if word is None:
            self.instances.support.check(name, qubits, at)
        else:
            check_word_length(word, name, len(qubits), at)
            qubits = tuple(
                [qubit for letter, qubit in zip(word, qubits, strict=True) if letter != "I"]
            )
            word = word.replace("I", "")
            if not word:
                message = "this Pauli word is the identity, so there is nothing to measure"
                raise error(Code.EMPTY_MEASUREMENT, message, at.name)
        op = dynamic.Measure.on(word or name, word is not None, qubits)
        self.emit(op, qubits, step, out, outcome)
