"""Branches and loops. Whatever is known before the program runs is evaluated."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import NamedTuple

from ftqpc.frontends.qasm import arithmetic, bits
from ftqpc.frontends.qasm.bits import Bit, Formula, Outcome, Unknown
from ftqpc.frontends.qasm.errors import unsupported
from ftqpc.frontends.qasm.scope import Scope, Value, Variable
from ftqpc.frontends.qasm.statements import Statements
from ftqpc.frontends.qasm.syntax import ast, name_of, span_of
from ftqpc.ir import logical
from ftqpc.ir.body import Step
from ftqpc.ir.logical import Loop, Repeat, Zero
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error, over_limit
from ftqpc.support.limits import REPEAT_COUNT
from ftqpc.support.spans import Span
from ftqpc.support.stack import deep

_JUMP = re.compile(r"\b(?:break|return|end)\b")
# A loop is refused as soon as its remaining passes cannot fit in the budget. Early passes also
# compile gates, and later ones may be shorter, so in those cases it has a margin.
_PASSES_TO_SETTLE = 4
_MARGIN = 4
# Where the end cannot be foreseen, each pass or call costs more, so that a refusal comes as soon.
UNFORESEEN_STEPS = 12
Arm = Callable[[], None]


class Jump(Exception):
    """`break`, `continue`, `return` or `end`."""

    def __init__(self, node: ast.Statement, value: Value = None) -> None:
        self.node, self.value = node, value


class Test(NamedTuple):
    condition: Bit
    # The measured variables that it reads.
    registers: list[Variable]
    # A test of measured bits counts as taken, even where it happens to be decided already.
    is_open: bool


class Control(Statements):
    _depth = 0

    def run(self, node: ast.Statement) -> None:
        match node:
            case ast.If():
                self._branch(
                    lambda: self.evaluator.value(node.condition),
                    partial(self._block, node.then_body, span_of(node)),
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
        if self._depth >= limits.QASM_NESTING:
            raise over_limit("blocks and calls are nested too deeply", limits.QASM_NESTING, span)
        outer, self.evaluator.scope = self.evaluator.scope, scope
        self._depth += 1
        try:
            yield
        finally:
            self.evaluator.scope = outer
            self._depth -= 1

    @deep
    def _block(self, statements: list[ast.Statement], span: Span) -> None:
        self.budget.spend(len(statements), span)
        with self._inside(Scope(self.evaluator.scope), span):
            for statement in statements:
                self.run(statement)

    @contextmanager
    def collecting(self, body: list[logical.Step]) -> Iterator[None]:
        outer, self.body = self.body, body
        try:
            yield
        finally:
            self.body = outer

    @deep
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

        self._branch(matches, partial(self._block, node.cases[first].body, span), others, span)

    def _branch(self, evaluate: Callable[[], Value], then: Arm, otherwise: Arm, span: Span) -> None:
        with self.evaluator.watching() as read:
            test = self.test(evaluate(), read, span)
        self.run_arms(test, then, otherwise, span)

    def run_arms(self, test: Test, then: Arm, otherwise: Arm, span: Span) -> None:
        if not test.is_open:
            then() if test.condition else otherwise()
            return
        arms, writes = (list[logical.Step](), list[logical.Step]()), []
        for arm, run in zip(arms, (then, otherwise), strict=True):
            try:
                with self.collecting(arm), self.memory.recording() as journal:
                    run()
            except Jump as jump:
                message = "a jump that depends on a measurement cannot be costed"
                hint = "put what it would skip in the other arm of the `if`"
                raise unsupported(message, span_of(jump.node), hint) from None
            writes.append(journal.after())
            self.memory.undo(journal)
        self.body += self.branch(test, *arms, span)
        self.memory.merge(test.condition, writes[0], writes[1], span)

    def test(self, value: Value, read: Iterable[Variable], span: Span) -> Test:
        condition = arithmetic.truth(value, span)
        if isinstance(condition, Unknown):
            message = "this condition cannot be traced to measured bits"
            hint = "test bits and registers with ==, <, &, |, ^ and !"
            note = (condition.reason, condition.span)
            raise error(Code.UNSUPPORTED_QASM, message, span, note, help=hint)
        if isinstance(condition, Formula):
            if condition.size > limits.CONDITION_TERMS:
                raise over_limit("this condition has too many terms", limits.CONDITION_TERMS, span)
            if condition.depth > 2 * limits.QASM_NESTING:
                raise over_limit(
                    "this condition is nested too deeply", 2 * limits.QASM_NESTING, span
                )
            self.evaluator.spend_on_items(condition.size, span)
        registers = [variable for variable in read if variable.is_measured_into]
        return Test(condition, registers, bool(registers) or not isinstance(condition, bool))

    def branch(
        self, test: Test, then: list[logical.Step], otherwise: list[logical.Step], span: Span
    ) -> list[logical.Step]:
        condition, position = test.condition, self.shared.position(span)
        steps: list[logical.Step] = []
        if not otherwise and (condition is True or not then):
            return then
        if isinstance(condition, bool):
            # The language has no constant conditions, so one is made from an outcome.
            cells = (cell for variable in test.registers for cell in variable.cells)
            if outcome := next((cell for cell in cells if isinstance(cell, Outcome)), None):
                condition = bits.joined("|" if condition else "&", (outcome, bits.negated(outcome)))
            else:
                steps.append(Step(Zero(), (never := self.new_outcome("never"),), position))
                condition = bits.negated(never) if condition else never
        arms = ([], then, otherwise) if otherwise else ([], then)
        return [*steps, Step(*bits.branch_on(condition), position, arms)]

    def _loop(self, node: ast.For) -> None:
        values, count = self.evaluator.loop_values(node.iterable)
        is_counting = isinstance(values, range) and values.step == 1
        op = Loop(name_of(node.variable), values[0] if is_counting and count else 0)
        passes: list[list[logical.Step]] = []
        rest = []
        try:
            rest = self._passes(node, values, count, passes)
        finally:
            position = self.shared.position(span_of(node))
            self.body += [Step(op, (), position, tuple(passes or [[]])), *rest]

    def _passes(
        self, node: ast.For, values: Iterable[Value], count: int, passes: list[list[logical.Step]]
    ) -> list[logical.Step]:
        """Fills in `passes` until they are all alike, and gives the steps for the rest."""
        span, kind, previous = span_of(node), self.evaluator.type_of(node.type), None
        costliest, can_jump = 0.0, _can_jump(node.body)
        for done, value in enumerate(values, 1):
            passes.append([])
            left, first_outcome = self.budget.left, len(self.outcome_names)
            self.budget.spend(1, span)
            with (
                self._inside(Scope(self.evaluator.scope), span),
                self.collecting(passes[-1]),
                self.memory.recording() as journal,
                self.evaluator.watching() as read,
            ):
                index = self.memory.declare(node.variable, kind, value)
                jump = self._pass(node.body, span)
            if jump is not None and not isinstance(jump.node, ast.Continue):
                if isinstance(jump.node, ast.Break):
                    return []
                raise jump
            after, passes_left = journal.after(), count - done
            if index in read:
                previous = None
            elif passes_left:
                if all(after[cell] == before for cell, before in journal.before.items()):
                    return [self._repeat(passes_left + 1, passes.pop(), span)]
                current = _relative((passes[-1], list(after.items())), first_outcome)
                if current == previous:
                    # The last pass stays apart, since it leaves outcomes behind.
                    last = passes.pop()
                    return [self._repeat(passes_left + 1, passes.pop(), span), *last]
                previous = current
            if can_jump:
                self.budget.spend(UNFORESEEN_STEPS, span)
            elif index in read or done > _PASSES_TO_SETTLE:
                cost = left - self.budget.left
                costliest = max(costliest, cost) if done > _PASSES_TO_SETTLE else 0.0
                margin = 1 if cost >= 0.99 * costliest and done > _PASSES_TO_SETTLE else _MARGIN
                if cost * min(passes_left, 1e18) > margin * self.budget.left:
                    raise self.budget.exhausted(span)
        return []

    @deep
    def _pass(self, statements: list[ast.Statement], span: Span) -> Jump | None:
        self.budget.spend(len(statements), span)
        try:
            for statement in statements:
                self.run(statement)
        except Jump as jump:
            return jump
        return None

    def _repeat(self, times: int, steps: list[logical.Step], span: Span) -> logical.Step:
        if times > REPEAT_COUNT:
            raise over_limit("this loop runs too often", REPEAT_COUNT, span, "nest two loops")
        return Step(Repeat(times), (), self.shared.position(span), (steps,))


def _can_jump(statements: list[ast.Statement]) -> bool:
    return any(_JUMP.search(span_of(statement).text) for statement in statements)


def _relative(whole: object, first: int) -> list[object]:
    """A pass and its values, flat, with its own outcomes numbered from the pass's first."""
    flat: list[object] = []
    stack = [whole]
    while stack:
        if isinstance(item := stack.pop(), Outcome):
            flat.append((True, item.number - first) if item.number >= first else item)
        elif isinstance(item, Step):
            flat.append(item.op)
            stack += (item.operands, item.arms)
        elif not isinstance(item, list | tuple):
            flat.append(item)
        elif not isinstance(item, Span):
            flat.append([len(item)])
            stack += item
    return flat
