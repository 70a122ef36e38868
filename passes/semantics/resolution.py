"""Names and lifetimes: the checks that need no instantiation."""

from collections.abc import Callable

from ftqpc.ir import source as ir
from ftqpc.passes.semantics.declarations import Declarations, collect, unknown
from ftqpc.passes.semantics.expressions import check_call, subexpressions
from ftqpc.passes.semantics.recursion import refuse_recursion
from ftqpc.passes.semantics.scheme_table import check_scheme_use
from ftqpc.passes.semantics.symbols import Role, Symbol, Symbols
from ftqpc.passes.semantics.words import split_word
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, Report, counted, diagnose
from ftqpc.support.numbers import TIME_UNITS
from ftqpc.support.spans import Span


def resolve(unit: ir.Unit, report: Report) -> Declarations:
    declarations = collect(unit, report)
    for scheme in declarations.schemes.values():
        _check_scheme(scheme, declarations, report)
    calls = {}
    for name, definition in declarations.definitions.items():
        calls[name] = _BodyCheck(declarations, report, definition).check(definition.body)
    if declarations.main:
        _BodyCheck(declarations, report, None).check(declarations.main.body)
    declarations.recursive = refuse_recursion(calls, report)
    return declarations


def _check_scheme(scheme: ir.SchemeDeclaration, declarations: Declarations, report: Report) -> None:
    names = [parameter.text for parameter in scheme.parameters]
    for index, parameter in enumerate(scheme.parameters):
        if parameter.text in names[:index]:
            message = f"parameter `{parameter.text}` is declared twice"
            report.add(diagnose(Code.DUPLICATE_NAME, message, parameter.span))
    if isinstance(scheme.basis, ir.SchemeUse):
        _guarded(report, check_scheme_use, scheme.basis, declarations.schemes)
    elif scheme.basis.text not in declarations.hardware and scheme.basis.text not in names:
        report.add(unknown("hardware", scheme.basis, declarations.hardware))


def _guarded(report: Report, check: Callable[..., None], *arguments: object) -> None:
    try:
        check(*arguments)
    except FtqpcError as failure:
        report.add(*failure.diagnostics)


class _BodyCheck(Symbols):
    def __init__(
        self, declarations: Declarations, report: Report, definition: ir.Definition | None
    ) -> None:
        super().__init__(declarations, report, definition)
        self._calls: dict[str, Span] = {}
        # Counts the lists that stay regions of their own in the circuit.
        self._depth = 0

    def check(self, body: ir.Body) -> dict[str, Span]:
        """Returns the first call of each def that the body calls."""
        self._list(body)
        return self._calls

    def _list(
        self, body: ir.Body, then: Callable[[], None] | None = None, is_inline: bool = False
    ) -> dict[str, Symbol]:
        """Check a statement list, and end the scope of what it declares. Returns its bits."""
        own: dict[str, Symbol] = {}
        self._depth += not is_inline
        for statement in body:
            self._statement(statement, own)
        for name, symbol in list(own.items()):
            if symbol.role is Role.BLOCK and symbol.span:
                hint = f"add `release({name})` before the end of this statement list"
                self._error(
                    Code.MISSING_RELEASE, f"`{name}` is never released", symbol.span, help=hint
                )
                del own[name], self._scope[name]
        if then:
            then()
        self._depth -= not is_inline
        for name, symbol in own.items():
            del self._scope[name]
            self._end_bit(name, symbol, "is not in scope here", "its scope ends with this list")
        return own

    def _statement(self, statement: ir.Statement | ir.Run, own: dict[str, Symbol]) -> None:
        match statement:
            case ir.Operation():
                self._arguments(statement.operands)
            case ir.Call():
                self._call(statement)
            case ir.Run():
                self._run(statement, own)
            case ir.Prepare():
                self._arguments(statement.operands)
            case ir.Allocate():
                self._allocate(statement, own)
            case ir.Release():
                for index in range(len(statement.operands.items)):
                    self._release(statement, index, own)
            case ir.Group():
                self._list(statement.body, is_inline=True)
            case ir.Parallel():
                bits = [self._list(ir.ungrouped(branch)) for branch in statement.branches]
                for name, symbol in [pair for each in bits for pair in each.items()]:
                    self._declare(name, symbol, own)
            case ir.Bit():
                self._guard(statement.measurement)
                self._declare(statement.name.text, Symbol(Role.BIT, statement.name.span), own)
            case ir.If():
                self._conditional(statement, own)
            case ir.Retry():
                self._retry(statement)
            case ir.Repeat():
                self._expression(statement.count)
                self._list(statement.body)
            case ir.For():
                self._expression(statement.start)
                self._expression(statement.stop)
                is_new = self._declare(
                    statement.index.text, Symbol(Role.INDEX, statement.index.span), {}
                )
                self._list(
                    statement.body, is_inline=statement.uses_index and not statement.is_parallel
                )
                if is_new:
                    del self._scope[statement.index.text]
            case ir.Xor():
                self._arguments(statement.target)
                self._expression(statement.start)
                self._expression(statement.width)

    def _run(self, run: ir.Run, own: dict[str, Symbol]) -> None:
        """Check one row of each shape, and each row with a name that might be unknown."""
        import numpy as np

        from ftqpc.ir.columns import first_uses

        examples = {row: run.statement(row) for row in first_uses(run.rows.shapes).tolist()}
        names = [
            operand.name if isinstance(operand, ir.Operand) else "" for operand in run.operands
        ]
        doubtful = set(names) - self._scope.keys() - self._declarations.params.keys() - {""}
        suspects: list[int] = []
        if doubtful:
            words = {name for name in doubtful if name not in self._ended and self._is_word(name)}
            is_call = np.array([isinstance(each, ir.Call) for each in examples.values()])
            owners = run.rows.owners()
            is_doubtful = np.array([name in doubtful for name in names])[run.rows.operands]
            is_word = np.array([name in words for name in names])[run.rows.operands]
            suspects = owners[is_doubtful & ~(is_word & is_call[run.rows.shapes[owners]])].tolist()
        for example in examples.values():
            if isinstance(example, ir.Call):
                self._callee(example)
            elif not isinstance(example, ir.Operation):
                self._statement(example, own)
        for row in dict.fromkeys(suspects):
            self._statement(run.statement(row), own)

    def _allocate(self, statement: ir.Allocate, own: dict[str, Symbol]) -> None:
        if statement.size is not None:
            self._expression(statement.size)
        if isinstance(statement.scheme, ir.Arguments):
            self._arguments(statement.scheme)
        else:
            _guarded(self._report, check_scheme_use, statement.scheme, self._declarations.schemes)
            for argument in statement.scheme.arguments:
                if not (
                    isinstance(argument, ir.Name) and argument.text in self._declarations.hardware
                ):
                    self._expression(argument)
        name, symbol = statement.name.text, Symbol(Role.BLOCK, statement.name.span)
        is_new = self._declare(name, symbol, own if statement.body is None else {})
        if statement.body is not None:
            self._list(statement.body, is_inline=True)
            if is_new:
                brace = statement.span._replace(start=statement.span.end - 1)
                self._end_block(name, brace)

    def _release(self, statement: ir.Release, index: int, own: dict[str, Symbol]) -> None:
        operand, span = statement.operands.items[index], statement.operands.span(index)
        assert isinstance(operand, ir.Operand)
        name = operand.name
        symbol, ended = self._scope.get(name), self._ended.get(name)
        if symbol is None and ended and ended.code is Code.USE_AFTER_RELEASE:
            note = ("first released here", ended.span)
            self._error(Code.BAD_RELEASE, f"`{name}` is released twice", span, note)
        elif symbol is None:
            self._missing(ir.Name(name, span), "block")
        elif symbol.role is not Role.BLOCK or name not in own:
            message = (
                f"`{name}` is {symbol.role.value}, and this statement list did not allocate it"
            )
            hint = "release a block in the list that allocates it; braces release it themselves"
            note = ("declared here", self._declared_at(name, symbol))
            self._error(Code.BAD_RELEASE, message, span, note, help=hint)
        else:
            if operand.indices:
                message = "a register is released as a whole"
                self._error(Code.BAD_RELEASE, message, span, help=f"write `release({name})`")
            del own[name]
            self._end_block(name, statement.span)

    def _conditional(self, statement: ir.If, own: dict[str, Symbol]) -> None:
        arms: list[dict[str, Symbol]] = []

        def check_arms() -> None:
            arms.append(self._list(ir.ungrouped(statement.then)))
            arms.append(
                self._list(ir.ungrouped(statement.otherwise)) if statement.otherwise else {}
            )

        self._guard(statement.guard)
        self._list(statement.meanwhile, check_arms)
        then, otherwise = arms
        for name, symbol in (otherwise | then).items():
            if name in then and name in otherwise:
                self._declare(name, symbol, own)
            else:
                problem = "is measured in only some branches"
                self._end_bit(
                    name, symbol, problem, "this branch measures it, but the other does not"
                )

    def _retry(self, statement: ir.Retry) -> None:
        self._guard(statement.guard)
        if self._definition is None or not self._definition.is_factory:
            message = "`retry` starts a factory again, and this is not in one"
            hint = "declare the def as `factory NAME(...) { ... }`"
            self._error(Code.MISPLACED_RETRY, message, statement.span, help=hint)
        elif self._depth > 1:
            message = "`retry` cannot be inside an `if`, a branch, or a loop that is not unrolled"
            hint = "measure into bits here, and test them afterwards with `retry if a | b`"
            self._error(Code.MISPLACED_RETRY, message, statement.span, help=hint)

    def _guard(self, guard: ir.Measurement | ir.BitTest) -> None:
        if isinstance(guard, ir.Measurement):
            self._arguments(guard.operands)
            return
        for bit in guard.bits:
            symbol = self._scope.get(bit.text)
            if symbol is None:
                self._missing(bit, "bit")
            elif symbol.role is not Role.BIT:
                message = f"`{bit.text}` is {symbol.role.value}, but a condition reads bits"
                note = ("declared here", self._declared_at(bit.text, symbol))
                self._error(Code.WRONG_KIND, message, bit.span, note)

    def _call(self, call: ir.Call) -> None:
        self._arguments(call.operands, in_call=True)
        self._callee(call)

    def _callee(self, call: ir.Call) -> None:
        definition = self._declarations.definitions.get(call.name.text)
        if definition is None:
            self._report.add(unknown("def", call.name, self._declarations.definitions))
            return
        self._calls.setdefault(call.name.text, call.span)
        wanted, given = len(definition.signature.names), len(call.operands.items)
        if wanted != given:
            message = (
                f"`{call.name.text}` takes {counted(wanted, 'argument')}, but it is given {given}"
            )
            self._error(
                Code.ARGUMENT_COUNT, message, call.span, ("declared here", definition.name.span)
            )

    def _is_word(self, name: str) -> bool:
        return split_word(name, self._parameters) is not None

    def _arguments(self, arguments: ir.Arguments, in_call: bool = False) -> None:
        scope = self._scope
        for index, item in enumerate(arguments.items):
            if isinstance(item, ir.Operand):
                if item.name not in scope and item.name not in self._declarations.params:
                    if not in_call or item.name in self._ended or not self._is_word(item.name):
                        start = arguments.span(index).start
                        span = Span(arguments.source, start, start + len(item.name))
                        self._missing(ir.Name(item.name, span), "name" if in_call else "block")
                for each in item.indices:
                    if not isinstance(each, int):
                        self._expression(each)
            elif not isinstance(item, int | str):
                self._expression(item)

    def _expression(self, expression: ir.Expression) -> None:
        for node in subexpressions(expression):
            if isinstance(node, ir.FunctionCall):
                _guarded(self._report, check_call, node)
            elif isinstance(node, ir.Name) and node.text not in self._scope:
                if node.text not in self._declarations.params and node.text not in TIME_UNITS:
                    self._missing(node, "name")
