"""Branches and loops. Whatever is known before the program runs is evaluated."""

import re
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from functools import partial

from ftqpc.frontends.qasm import arithmetic, bits, limits
from ftqpc.frontends.qasm.bits import Bit, Formula, Outcome, Unknown
from ftqpc.frontends.qasm.limits import over_limit, unsupported
from ftqpc.frontends.qasm.logical import (
    Body,
    Branch,
    Loop,
    Measure,
    Op,
    Repeat,
    Zero,
)
from ftqpc.frontends.qasm.routines import Routines
from ftqpc.frontends.qasm.scope import Scope, Value, Variable
from ftqpc.frontends.qasm.statements import Statements
from ftqpc.frontends.qasm.syntax import ast, name_of, span_of
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error
from ftqpc.support.limits import REPEAT_COUNT
from ftqpc.support.spans import Span

_JUMP = re.compile(r"\b(?:break|return|end)\b")
# A loop is refused as soon as its remaining passes cannot fit in the budget. Early passes also
# compile gates, and later ones may be shorter, so in those cases it has a margin.
_PASSES_TO_SETTLE = 4
_MARGIN = 4
# Where the end cannot be foreseen, each pass or call costs more, so that a refusal comes as soon.
UNFORESEEN_STEPS = 12


class Jump(Exception):
    """`break`, `continue`, `return` or `end`."""

    def __init__(self, node: ast.Statement, value: Value = None) -> None:
        self.node, self.value = node, value


class Control(Statements):
    def __init__(self, routines: Routines) -> None:
        super().__init__(routines)
        self._depth = 0

    def run(self, node: ast.Statement) -> None:
        match node:
            case ast.If():
                self._branch(
                    lambda: self.evaluator.value(node.condition),
                    node.then_body,
                    lambda: self._block(node.else_body, span_of(node)),
                    span_of(node),
                )
            case ast.For():
                self._loop(node)
            case ast.Switch():
                self._switch(node, 0)
            case ast.Block():
                self._block(node.statements, span_of(node))
            case ast.Box() if node.duration is None:
                self._block(node.body, span_of(node))
            case ast.Return():
                raise Jump(node, None if node.value is None else self.result(node.value))
            case ast.Break() | ast.Continue() | ast.End():
                raise Jump(node)
            case _:
                self.simple(node)

    @contextmanager
    def _inside(self, scope: Scope, span: Span) -> Iterator[None]:
        if self._depth >= limits.NESTING:
            raise over_limit("blocks and calls are nested too deeply", limits.NESTING, span)
        outer, self.evaluator.scope = self.evaluator.scope, scope
        self._depth += 1
        try:
            yield
        finally:
            self.evaluator.scope = outer
            self._depth -= 1

    def _block(self, statements: list[ast.Statement], span: Span) -> None:
        self.budget.spend(len(statements), span)
        with self._inside(Scope(self.evaluator.scope), span):
            for statement in statements:
                self.run(statement)

    @contextmanager
    def _collecting(self, body: Body) -> Iterator[None]:
        outer, self.body = self.body, body
        try:
            yield
        finally:
            self.body = outer

    def _switch(self, node: ast.Switch, first: int) -> None:
        span, evaluator = span_of(node), self.evaluator
        if first == len(node.cases):
            self._block(node.default or [], span)
            return

        def matches() -> Value:
            target, found = evaluator.value(node.target), False
            for label in node.cases[first].values:
                same = evaluator.combined("==", target, evaluator.integer(label, "a case"), span)
                found = evaluator.combined("||", found, same, span)
            return found

        def others() -> None:
            with self._inside(evaluator.scope, span):
                self._switch(node, first + 1)

        self._branch(matches, node.cases[first].body, others, span)

    def _branch(
        self,
        test: Callable[[], Value],
        then: list[ast.Statement],
        otherwise: Callable[[], None],
        span: Span,
    ) -> None:
        with self.evaluator.watching() as read:
            condition = arithmetic.truth(test(), span)
        if isinstance(condition, Unknown):
            message = "this condition cannot be traced to measured bits"
            hint = "test bits and registers with ==, <, &, |, ^ and !"
            note = (condition.reason, condition.span)
            raise error(Code.UNSUPPORTED_QASM, message, span, note, help=hint)
        # A test of measured bits counts as taken, even where it happens to be decided already.
        registers = [variable for variable in read if variable.is_measured_into]
        if isinstance(condition, bool) and not registers:
            self._block(then, span) if condition else otherwise()
            return
        self._weigh(condition, span)
        arms, writes = (Body(), Body()), []
        runs: list[Callable[[], None]] = [partial(self._block, then, span), otherwise]
        for arm, run in zip(arms, runs, strict=True):
            try:
                with self._collecting(arm), self.memory.recording() as journal:
                    run()
            except Jump as jump:
                message = "a jump that depends on a measurement cannot be costed"
                hint = "put what it would skip in the other arm of the `if`"
                raise unsupported(message, span_of(jump.node), hint) from None
            writes.append(journal.after())
            self.memory.undo(journal)
        if condition is True and not arms[1]:
            self.body += arms[0]
        elif any(arms):
            self.body.append(Branch(self._testable(condition, registers, span), *arms, span))
        self.memory.merge(condition, writes[0], writes[1], span)

    def _weigh(self, condition: Bit, span: Span) -> None:
        if isinstance(condition, Formula):
            if condition.size > limits.CONDITION_TERMS:
                raise over_limit("this condition has too many terms", limits.CONDITION_TERMS, span)
            if condition.depth > 2 * limits.NESTING:
                raise over_limit("this condition is nested too deeply", 2 * limits.NESTING, span)
            self.evaluator.spend_on_items(condition.size, span)

    def _testable(self, condition: Bit, registers: list[Variable], span: Span) -> Bit:
        """The language has no constant conditions, so one is made from an outcome."""
        if not isinstance(condition, bool):
            return condition
        cells = (cell for variable in registers for cell in variable.cells)
        if outcome := next((cell for cell in cells if isinstance(cell, Outcome)), None):
            return bits.joined("|" if condition else "&", (outcome, bits.negated(outcome)))
        never = Outcome(self.new_outcome("never"))
        self.body.append(Zero(never.number, span))
        return bits.negated(never) if condition else never

    def _loop(self, node: ast.For) -> None:
        span = span_of(node)
        values, count = self.evaluator.loop_values(node.iterable)
        kind = self.evaluator.type_of(node.type)
        is_counting = isinstance(values, range) and values.step == 1
        loop = Loop(name_of(node.variable), values[0] if is_counting and count else 0, [], span)
        self.body.append(loop)
        previous: Hashable = None
        costliest, can_jump = 0.0, _can_jump(node.body)
        for done, value in enumerate(values, 1):
            loop.passes.append([])
            left, first_outcome = self.budget.left, len(self.outcome_names)
            self.budget.spend(1, span)
            with (
                self._inside(Scope(self.evaluator.scope), span),
                self._collecting(loop.passes[-1]),
                self.memory.recording() as journal,
                self.evaluator.watching() as read,
            ):
                index = self.memory.declare(node.variable, kind, value)
                jump = self._pass(node.body, span)
            if jump is not None and not isinstance(jump.node, ast.Continue):
                if isinstance(jump.node, ast.Break):
                    return
                raise jump
            after, passes_left = journal.after(), count - done
            if index in read:
                previous = None
            elif passes_left:
                if all(after[cell] == before for cell, before in journal.before.items()):
                    self._repeat(loop, passes_left + 1, keeps_last=False)
                    return
                current = _relative((loop.passes[-1], list(after.items())), first_outcome)
                if current == previous:
                    self._repeat(loop, passes_left + 1, keeps_last=True)
                    return
                previous = current
            if can_jump:
                self.budget.spend(UNFORESEEN_STEPS, span)
            elif index in read or done > _PASSES_TO_SETTLE:
                cost = left - self.budget.left
                costliest = max(costliest, cost) if done > _PASSES_TO_SETTLE else 0.0
                margin = 1 if cost >= 0.99 * costliest and done > _PASSES_TO_SETTLE else _MARGIN
                if cost * min(passes_left, 1e18) > margin * self.budget.left:
                    raise self.budget.exhausted(span)

    def _pass(self, statements: list[ast.Statement], span: Span) -> Jump | None:
        self.budget.spend(len(statements), span)
        try:
            for statement in statements:
                self.run(statement)
        except Jump as jump:
            return jump
        return None

    def _repeat(self, loop: Loop, times: int, keeps_last: bool) -> None:
        """Every further pass is like the last, which stays apart if it leaves outcomes behind."""
        if times > REPEAT_COUNT:
            raise over_limit("this loop runs too often", REPEAT_COUNT, loop.span, "nest two loops")
        last = [loop.passes.pop()] if keeps_last else []
        self.body.append(Repeat(times, loop.passes.pop(), loop.span))
        self.body += last[0] if last else ()


def _can_jump(statements: list[ast.Statement]) -> bool:
    return any(_JUMP.search(span_of(statement).text) for statement in statements)


def _relative(item: object, first: int) -> Hashable:
    """A pass or a value, with its own outcomes numbered from the pass's first."""
    if isinstance(item, Outcome):
        return ("own", item.number - first) if item.number >= first else ("older", item.number)
    if isinstance(item, Measure | Zero):
        return (*item[:-2], item.outcome - first)
    if isinstance(item, Span):
        return None
    if isinstance(item, list | tuple) and not isinstance(item, Op):
        return tuple([_relative(each, first) for each in item])
    return item[:2] if isinstance(item, Op) else item
