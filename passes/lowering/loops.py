"""Counts what a `for` will unroll to, so that a hopeless one is refused before it starts."""

from collections.abc import Mapping
from functools import partial

from ftqpc.ir import source as ir
from ftqpc.ir.wires import Wire
from ftqpc.passes.lowering.scope import Scope
from ftqpc.passes.semantics.constants import Constants
from ftqpc.passes.semantics.declarations import AlreadyReported
from ftqpc.passes.semantics.expressions import evaluate, free_names
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, error
from ftqpc.support.numbers import Number, brief
from ftqpc.support.spans import Span

# The numbers in scope, and under "len(name)" the lengths.
_Numbers = Mapping[str, Number]
_WAY_OUT = (
    "use `repeat`, or a `for` that ignores its index, or move the inner loop into a def "
    "that takes whole registers"
)


def too_many_statements(loop: ir.For, count: str) -> FtqpcError:
    message = f"this loop unrolls the program to {count} statements"
    limit = f"the limit is {limits.UNROLLED_STATEMENTS:,}"
    return error(Code.LIMIT, f"{message}; {limit}", _header(loop), help=_WAY_OUT)


def too_many_instantiations(callee: ir.Name) -> FtqpcError:
    message = f"the program instantiates its defs in more than {limits.INSTANTIATIONS:,} ways"
    hint = "each distinct integer or Pauli argument makes one; pass `q[i]` in place of `q` and `i`"
    return error(Code.LIMIT, message, callee.span, help=hint)


def _header(loop: ir.For) -> Span:
    return loop.span._replace(end=loop.stop.span.end)


def refuse_hopeless(loop: ir.For, scope: Scope, constants: Constants, so_far: int) -> None:
    numbers: dict[str, Number] = {}
    for name, value in scope.values.items():
        if isinstance(value, Wire | str):
            numbers[f"len({name})"] = scope.length(value)
        elif value is not None:
            numbers[name] = value
    counter = _Counter(constants, limits.UNROLLED_STATEMENTS - so_far)
    count = counter.statement(loop, numbers)
    if count > counter.allowance:
        raise too_many_statements(loop, counter.qualifier + brief(count + so_far))


class _Counter:
    """A lower bound: whatever it cannot evaluate counts as one statement."""

    def __init__(self, constants: Constants, allowance: int) -> None:
        self.allowance = allowance
        self.qualifier = ""
        self._constants = constants
        self._instantiated: set[tuple[str, tuple[tuple[str, Number], ...]]] = set()
        self._depth = 0

    def _lookup(self, numbers: _Numbers, name: ir.Name | ir.FunctionCall) -> Number:
        key = name.text if isinstance(name, ir.Name) else f"len({name.arguments[0].span.text})"
        return numbers[key] if key in numbers else self._constants.lookup(name)

    def _value(self, item: ir.Argument, numbers: _Numbers) -> Number | None:
        if isinstance(item, ir.Operand):
            return None if item.indices else numbers.get(item.name)
        if isinstance(item, int | str):
            return item if isinstance(item, int) else None
        try:
            return evaluate(item, partial(self._lookup, numbers))
        except (FtqpcError, AlreadyReported):
            return None

    def _body(self, body: ir.Body, numbers: _Numbers) -> int:
        return sum([self.statement(statement, numbers) for statement in body])

    def statement(self, statement: ir.Statement | ir.Run, numbers: _Numbers) -> int:
        if isinstance(statement, ir.For):
            return self._loop(statement, numbers)
        if isinstance(statement, ir.Run):
            return len(statement.rows)
        if isinstance(statement, ir.Repeat) and self._value(statement.count, numbers) == 0:
            return 1
        own = not isinstance(statement, ir.Group | ir.Parallel)
        return own + sum([self._body(body, numbers) for body in ir.inner_bodies(statement)])

    def _loop(self, loop: ir.For, numbers: _Numbers) -> int:
        start, stop = self._value(loop.start, numbers), self._value(loop.stop, numbers)
        if not isinstance(start, int) or not isinstance(stop, int) or stop <= start:
            return 1
        index = loop.index.text
        inner = {**numbers, index: start}
        if not loop.uses_index and not loop.is_parallel:
            return self._body(loop.body, inner)
        if stop - start > self.allowance or not _size_depends_on(index, loop.body):
            return (stop - start) * max(1, self._body(loop.body, inner))
        total = 0
        for inner[index] in range(start, stop):
            total += self._body(loop.body, inner) + self._callees(loop.body, inner)
            if total > self.allowance:
                self.qualifier = "at least "
                break
        return total

    def _callees(self, body: ir.Body, numbers: _Numbers) -> int:
        """The size of the instantiations that the calls in a body are the first to need."""
        total = 0
        for call in body:
            declarations = self._constants.declarations
            if not isinstance(call, ir.Call) or call.name.text in declarations.recursive:
                continue
            definition = declarations.definitions.get(call.name.text)
            if definition is None or self._depth > limits.NESTING:
                continue
            bound: dict[str, Number] = {}
            for name, item in zip(definition.signature.names, call.operands.items, strict=False):
                if (value := self._value(item, numbers)) is not None:
                    bound[name] = value
                elif isinstance(item, ir.Operand) and f"len({item.name})" in numbers:
                    bound.update(
                        {} if item.indices else {f"len({name})": numbers[f"len({item.name})"]}
                    )
            key = (call.name.text, tuple(bound.items()))
            if key not in self._instantiated:
                self._instantiated.add(key)
                if len(self._instantiated) > limits.INSTANTIATIONS:
                    raise too_many_instantiations(call.name)
                self._depth += 1
                total += self._body(definition.body, bound) + self._callees(definition.body, bound)
                self._depth -= 1
        return total


def _size_depends_on(index: str, body: ir.Body) -> bool:
    for statement in body:
        items: tuple[ir.Argument, ...] = ()
        if isinstance(statement, ir.For):
            items = (statement.start, statement.stop)
        elif isinstance(statement, ir.Call):
            items = statement.operands.items
        for item in items:
            if isinstance(item, ir.Operand):
                if item.name == index:
                    return True
            elif not isinstance(item, int | str) and any(n.text == index for n in free_names(item)):
                return True
        if any(_size_depends_on(index, inner) for inner in ir.inner_bodies(statement)):
            return True
    return False
