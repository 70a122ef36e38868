"""Counts what a `for` will unroll to, so that a hopeless one is refused before it starts."""

from collections.abc import Mapping
from functools import partial

from ftqpc.ir import source as ir
from ftqpc.ir.body import at_any_depth, with_counts
from ftqpc.ir.wires import Wire
from ftqpc.passes.lowering.scope import Scope
from ftqpc.passes.semantics.constants import Constants
from ftqpc.passes.semantics.declarations import AlreadyReported
from ftqpc.passes.semantics.expressions import evaluate
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, error
from ftqpc.support.numbers import Number, brief
from ftqpc.support.spans import Span
from ftqpc.support.stack import deep

# The numbers in scope, and under "len(name)" the lengths.
_Numbers = Mapping[str, Number]
_WAY_OUT = (
    "use `repeat`, or a `for` that ignores its index, or move the inner loop into a def "
    "that takes whole registers"
)


def too_many_statements(at: ir.Spelling, count: str) -> FtqpcError:
    message = f"this loop unrolls the program to {count} statements"
    limit = f"the limit is {limits.UNROLLED_STATEMENTS:,}"
    header = at.whole._replace(end=at.span(2).end)
    return error(Code.LIMIT, f"{message}; {limit}", header, help=_WAY_OUT)


def too_many_instantiations(callee: Span) -> FtqpcError:
    message = f"the program instantiates its defs in more than {limits.INSTANTIATIONS:,} ways"
    hint = "each distinct integer or Pauli argument makes one; pass `q[i]` in place of `q` and `i`"
    return error(Code.LIMIT, message, callee, help=hint)


def refuse_hopeless(
    loop: ir.Step, origin: ir.Origin, scope: Scope, constants: Constants, so_far: int
) -> None:
    numbers: dict[str, Number] = {}
    for name, value in scope.values.items():
        if isinstance(value, Wire | str):
            numbers[f"len({name})"] = scope.length(value)
        elif value is not None:
            numbers[name] = value
    counter = _Counter(constants, origin, limits.UNROLLED_STATEMENTS - so_far)
    count = counter.statement(loop, numbers)
    if count > counter.allowance:
        raise too_many_statements(origin.spell(loop), counter.qualifier + brief(count + so_far))


class _Counter:
    """A lower bound: whatever it cannot evaluate counts as one statement."""

    def __init__(self, constants: Constants, origin: ir.Origin, allowance: int) -> None:
        self.allowance = allowance
        self.qualifier = ""
        self._constants = constants
        self._instantiated: set[tuple[str, tuple[tuple[str, Number], ...]]] = set()
        self._origins = [origin]

    def _lookup(self, numbers: _Numbers, name: ir.Name | ir.FunctionCall) -> Number:
        key = (
            name.text
            if isinstance(name, ir.Name)
            else f"len({getattr(name.arguments[0], 'text', '')})"
        )
        return numbers[key] if key in numbers else self._constants.lookup(name)

    def _value(self, item: ir.Argument, numbers: _Numbers) -> Number | None:
        if isinstance(item, ir.Operand) and not item.indices:
            item = ir.Name(item.name, ir.NOWHERE)
        if isinstance(item, int | str | ir.Operand):
            return item if isinstance(item, int) else None
        try:
            return evaluate(item, partial(self._lookup, numbers))
        except (FtqpcError, AlreadyReported):
            return None

    @deep
    def _body(self, steps: ir.Steps, numbers: _Numbers) -> int:
        return sum([count * self.statement(step, numbers) for step, count in with_counts(steps)])

    def statement(self, step: ir.Step, numbers: _Numbers) -> int:
        op, operands, _, arms = step
        if isinstance(op, ir.For):
            return self._loop(step, op, numbers)
        if not arms or (isinstance(op, ir.Repeat) and self._value(operands[0], numbers) == 0):
            return 1
        own = not isinstance(op, ir.Group | ir.Parallel | ir.AllocateWithin)
        return own + sum([self._body(arm, numbers) for arm in arms])

    def _loop(self, loop: ir.Step, op: ir.For, numbers: _Numbers) -> int:
        start, stop = [self._value(bound, numbers) for bound in loop.operands[1:]]
        if not isinstance(start, int) or not isinstance(stop, int) or stop <= start:
            return 1
        index, body = loop.operands[0].name, loop.arms[0]
        inner = {**numbers, index: start}
        if not op.uses_index and not op.is_parallel:
            return self._body(body, inner)
        if stop - start > self.allowance or not _size_depends_on(index, body):
            return (stop - start) * max(1, self._body(body, inner))
        total = 0
        for inner[index] in range(start, stop):
            total += self._body(body, inner) + self._callees(body, inner)
            if total > self.allowance:
                self.qualifier = "at least "
                break
        return total

    @deep
    def _callees(self, steps: ir.Steps, numbers: _Numbers) -> int:
        """The size of the instantiations that the calls in a list are the first to need."""
        total, declarations = 0, self._constants.declarations
        for call, _ in with_counts(steps):
            if not isinstance(call.op, ir.Call) or call.op.name in declarations.recursive:
                continue
            definition = declarations.definitions.get(call.op.name)
            if definition is None or len(self._origins) > limits.NESTING:
                continue
            bound: dict[str, Number] = {}
            for name, item in zip(definition.signature.names, call.operands, strict=False):
                if isinstance(item, ir.Operand) and f"len({item.name})" in numbers:
                    bound |= {} if item.indices else {f"len({name})": numbers[f"len({item.name})"]}
                elif (value := self._value(item, numbers)) is not None:
                    bound[name] = value
            key = (call.op.name, tuple(bound.items()))
            if key not in self._instantiated:
                self._instantiated.add(key)
                if len(self._instantiated) > limits.INSTANTIATIONS:
                    raise too_many_instantiations(self._origins[-1].spell(call).name)
                self._origins.append(definition.origin)
                total += self._body(definition.body, bound) + self._callees(definition.body, bound)
                self._origins.pop()
        return total


def _size_depends_on(index: str, steps: ir.Steps) -> bool:
    for step in at_any_depth(steps):
        for item in step.operands if isinstance(step.op, ir.For | ir.Call) else ():
            if item.name == index if isinstance(item, ir.Operand) else index in ir.names_in(item):
                return True
    return False
