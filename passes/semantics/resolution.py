"""Names and lifetimes: the checks that need no instantiation. This verifies the source IR."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import assert_never

from ftqpc.ir import source as ir
from ftqpc.ir.body import Body, in_bulk
from ftqpc.passes.semantics.declarations import Declarations, collect, unknown
from ftqpc.passes.semantics.expressions import check_call
from ftqpc.passes.semantics.recursion import refuse_recursion
from ftqpc.passes.semantics.scheme_table import check_scheme_use
from ftqpc.passes.semantics.symbols import Role, Symbol, Symbols
from ftqpc.passes.semantics.words import split_word
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, Report, counted, diagnose
from ftqpc.support.numbers import TIME_UNITS
from ftqpc.support.spans import Span
from ftqpc.support.stack import deep


def resolve(unit: ir.Unit, report: Report) -> Declarations:
    declarations = collect(unit, report)
    for scheme in declarations.schemes.values():
        _check_scheme(scheme, declarations, report)
    calls = {}
    for name, definition in declarations.definitions.items():
        calls[name] = _BodyCheck(declarations, report, definition).check(definition.body)
    if declarations.main:
        _BodyCheck(declarations, report, declarations.main).check(declarations.main.body)
    declarations.recursive = refuse_recursion(calls, declarations.definitions, report)
    return declarations


def _check_scheme(scheme: ir.SchemeDeclaration, declarations: Declarations, report: Report) -> None:
    names = [parameter.text for parameter in scheme.parameters]
    for index, parameter in enumerate(scheme.parameters):
        if parameter.text in names[:index]:
            message = f"parameter `{parameter.text}` is declared twice"
            report.add(diagnose(Code.DUPLICATE_NAME, message, parameter.span))
    if isinstance(scheme.basis, ir.SchemeUse):
        use, count = scheme.basis, len(scheme.basis.arguments)
        _guarded(report, check_scheme_use, use.name, count, use.span, declarations.schemes)
    elif scheme.basis.text not in declarations.hardware and scheme.basis.text not in names:
        report.add(unknown("hardware", scheme.basis, declarations.hardware))


def _guarded(report: Report, check: Callable[..., None], *arguments: object) -> None:
    try:
        check(*arguments)
    except FtqpcError as failure:
        report.add(*failure.diagnostics)


class _BodyCheck(Symbols):
    def __init__(
        self, declarations: Declarations, report: Report, owner: ir.Definition | ir.Main
    ) -> None:
        super().__init__(declarations, report, owner)
        self._calls: dict[str, ir.Step] = {}
        # Counts the lists that stay regions of their own in the circuit.
        self._depth = 0

    def check(self, body: ir.Steps) -> dict[str, ir.Step]:
        """Returns the first call of each def that the body calls."""
        self._list(body)
        return self._calls

    @deep
    def _list(
        self, steps: ir.Steps, then: Callable[[], None] | None = None, is_inline: bool = False
    ) -> dict[str, Symbol]:
        """Check a statement list, and end the scope of what it declares. Returns its bits."""
        own: dict[str, Symbol] = {}
        self._depth += not is_inline
        for part in in_bulk(steps):
            if isinstance(part, Body):
                for step in self._suspects(part):
                    self._statement(step, own)
            else:
                self._statement(part, own)
        for name, symbol in list(own.items()):
            if symbol.role is Role.BLOCK:
                hint = f"add `release({name})` before the end of this statement list"
                span = self._declared_at(name, symbol)
                self._error(Code.MISSING_RELEASE, f"`{name}` is never released", span, help=hint)
                del own[name], self._scope[name]
        if then:
            then()
        self._depth -= not is_inline
        for name, symbol in own.items():
            del self._scope[name]
            self._end_bit(name, symbol, "is not in scope here", "its scope ends with this list")
        return own

    def _suspects(self, stretch: Body[ir.Op]) -> Iterator[ir.Step]:
        """One step for each op and number of operands, and those whose names may be unknown."""
        columns = stretch.columns()
        is_doubtful = [
            not (type(item) is ir.Operand and not item[1] and item[0] in self._scope)
            and any(self._problems(item, ir.NOWHERE, "block"))
            for item in columns.values
        ]
        return map(stretch.step, columns.unlike_rows(is_doubtful))

    def _statement(self, step: ir.Step, own: dict[str, Symbol]) -> None:
        op, operands, _, arms = step
        match op:
            case ir.Operation() | ir.Prepare():
                self._operands(step)
            case ir.Call():
                self._operands(step, noun="argument")
                self._callee(step, op.name)
            case ir.Bit():
                self._operands(step, 1)
                self._declare(operands[0].name, Symbol(Role.BIT, step), own)
            case ir.If():
                self._conditional(step, op, own)
            case ir.Allocate():
                self._allocate(step, op, own)
            case ir.Release():
                for index in range(len(operands)):
                    self._release(step, index, own)
            case ir.Group():
                self._list(arms[0], is_inline=True)
            case ir.Parallel():
                bits: list[tuple[str, Symbol]] = []
                for branch in arms[0]:
                    if branch.op.is_plain:
                        self._statement(branch, own)
                    else:
                        bits += self._list(ir.ungrouped(branch)).items()
                for name, symbol in bits:
                    self._declare(name, symbol, own)
            case ir.Retry():
                self._retry(step, op)
            case ir.Repeat():
                self._operands(step, noun="name")
                self._list(arms[0])
            case ir.For():
                self._operands(step, 1, noun="name")
                is_new = self._declare(operands[0].name, Symbol(Role.INDEX, step), {})
                self._list(arms[0], is_inline=op.uses_index and not op.is_parallel)
                if is_new:
                    del self._scope[operands[0].name]
            case ir.Xor():
                self._operands(step, 1, 2)
                self._operands(step, 2, noun="name")
            case _:
                assert_never(op)

    def _allocate(self, step: ir.Step, op: ir.Allocate, own: dict[str, Symbol]) -> None:
        self._operands(step, 0, 1, "new")
        self._operands(step, 1, noun="block" if op.name is None else "hardware")
        schemes, count = self._declarations.schemes, len(step.operands) - 1
        if op.name is not None and not (
            op.name in schemes and len(schemes[op.name].parameters) == count
        ):
            at = self._spell(step)
            _guarded(
                self._report, check_scheme_use, ir.Name(op.name, at.name), count, at.part, schemes
            )
        name = step.operands[0].name
        is_new = self._declare(name, Symbol(Role.BLOCK, step), {} if step.arms else own)
        if step.arms:
            self._list(step.arms[0], is_inline=True)
            if is_new:
                self._end_block(name, *step.arms[1])

    def _release(self, step: ir.Step, index: int, own: dict[str, Symbol]) -> None:
        name, indices = step.operands[index]
        symbol, ended = self._scope.get(name), self._ended.get(name)
        is_own = symbol is not None and symbol.role is Role.BLOCK and name in own
        span = ir.NOWHERE if is_own and not indices else self._spell(step).span(index)
        if is_own:
            if indices:
                message = "a register is released as a whole"
                self._error(Code.BAD_RELEASE, message, span, help=f"write `release({name})`")
            del own[name]
            self._end_block(name, step)
        elif symbol:
            message = (
                f"`{name}` is {symbol.role.value}, and this statement list did not allocate it"
            )
            hint = "release a block in the list that allocates it; braces release it themselves"
            note = ("declared here", self._declared_at(name, symbol))
            self._error(Code.BAD_RELEASE, message, span, note, help=hint)
        elif ended and ended.step and ended.code is Code.USE_AFTER_RELEASE:
            note = ("first released here", self._spell(ended.step).whole)
            self._error(Code.BAD_RELEASE, f"`{name}` is released twice", span, note)
        else:
            self._missing(ir.Name(name, span), "block")

    def _conditional(self, step: ir.Step, op: ir.If, own: dict[str, Symbol]) -> None:
        arms: list[dict[str, Symbol]] = []
        self._guard(step, op)
        if step.arms[0]:
            self._list(step.arms[0], lambda: arms.extend(map(self._list, step.arms[1:])))
        else:
            arms.extend(map(self._list, step.arms[1:]))
        then, otherwise = arms[0], arms[1] if arms[1:] else {}
        for name, symbol in (otherwise | then).items():
            if name in then and name in otherwise:
                self._declare(name, symbol, own)
            else:
                problem = "is measured in only some branches"
                self._end_bit(
                    name, symbol, problem, "this branch measures it, but the other does not"
                )

    def _retry(self, step: ir.Step, op: ir.Retry) -> None:
        self._guard(step, op)
        if self._definition is None or not self._definition.is_factory:
            message = "`retry` starts a factory again, and this is not in one"
            hint = "declare the def as `factory NAME(...) { ... }`"
        elif self._depth > 1:
            message = "`retry` cannot be inside an `if`, a branch, or a loop that is not unrolled"
            hint = "measure into bits here, and test them afterwards with `retry if a | b`"
        else:
            return
        self._error(Code.MISPLACED_RETRY, message, self._spell(step).whole, help=hint)

    def _guard(self, step: ir.Step, op: ir.Guarded) -> None:
        if op.name is not None:
            self._operands(step)
            return
        for index, (name, _) in enumerate(step.operands):
            symbol = self._scope.get(name)
            if symbol is None:
                self._missing(ir.Name(name, self._spell(step).span(index)), "bit")
            elif symbol.role is not Role.BIT:
                message = f"`{name}` is {symbol.role.value}, but a condition reads bits"
                note = ("declared here", self._declared_at(name, symbol))
                self._error(Code.WRONG_KIND, message, self._spell(step).span(index), note)

    def _callee(self, step: ir.Step, name: str) -> None:
        definitions = self._declarations.definitions
        if name not in definitions:
            self._report.add(unknown("def", ir.Name(name, self._spell(step).name), definitions))
            return
        self._calls.setdefault(name, step)
        wanted, given = len(definitions[name].signature.names), len(step.operands)
        if wanted != given:
            message = f"`{name}` takes {counted(wanted, 'argument')}, but it is given {given}"
            note = ("declared here", definitions[name].name.span)
            self._error(Code.ARGUMENT_COUNT, message, self._spell(step).whole, note)

    def _operands(
        self, step: ir.Step, start: int = 0, stop: int | None = None, noun: str = "block"
    ) -> None:
        """`noun` is what they are: a block, a call's argument, a hardware or other name, or new."""
        for index, item in enumerate(step.operands[start:stop], start):
            if type(item) is ir.Operand and item.name in self._scope:
                if not item.indices or type(item.indices[0]) is int is type(item.indices[-1]):
                    continue
            if any(self._problems(item, ir.NOWHERE, noun)):
                at = self._spell(step)
                for report in self._problems(at.operands[index], at.span(index), noun):
                    report()

    def _problems(self, item: ir.Argument, span: Span, noun: str) -> Iterator[Callable[[], None]]:
        declarations, scope = self._declarations, self._scope
        if isinstance(item, ir.Operand) and noun in ("name", "hardware"):
            item = ir.Name(item.name, span)
        if isinstance(item, ir.Name) and noun == "hardware" and item.text in declarations.hardware:
            return
        if isinstance(item, ir.Operand) and noun != "new":
            name, is_argument = item.name, noun == "argument"
            if name not in scope and name not in declarations.params:
                if not is_argument or name in self._ended or not split_word(name, self._parameters):
                    missing = ir.Name(name, span._replace(end=span.start + len(name)))
                    yield partial(self._missing, missing, "name" if is_argument else "block")
        for part in item.indices if isinstance(item, ir.Operand) else [item]:
            for node in () if isinstance(part, int | str) else ir.subexpressions(part):
                if isinstance(node, ir.FunctionCall):
                    try:
                        check_call(node)
                    except FtqpcError as failure:
                        yield partial(self._report.add, *failure.diagnostics)
                elif isinstance(node, ir.Name) and node.text not in scope:
                    if node.text not in declarations.params and node.text not in TIME_UNITS:
                        yield partial(self._missing, node, "name")
