"""The names that are in scope in one body, and why others no longer are."""

from collections import Counter
from enum import Enum
from typing import NamedTuple

from ftqpc.ir import source as ir
from ftqpc.passes.semantics.declarations import Declarations
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Report, diagnose, did_you_mean
from ftqpc.support.spans import Span


class Role(Enum):
    PARAMETER = "a parameter"
    BLOCK = "a block"
    BIT = "a bit"
    INDEX = "a loop index"


class Symbol(NamedTuple):
    role: Role
    # The statement whose first operand declares it. A parameter has none.
    step: ir.Step | None = None


class _Ended(NamedTuple):
    """Why a name that was once in scope no longer is."""

    code: Code
    message: str
    note: str
    step: ir.Step | None


_PARAMETER = Symbol(Role.PARAMETER)


class Symbols:
    def __init__(
        self, declarations: Declarations, report: Report, owner: ir.Definition | ir.Main
    ) -> None:
        self._declarations, self._report, self._spell = declarations, report, owner.origin.spell
        self._definition = definition = owner if isinstance(owner, ir.Definition) else None
        self._parameters = definition.signature.names if definition else ()
        self._scope = dict.fromkeys(self._parameters, _PARAMETER)
        self._ended: dict[str, _Ended] = {}
        if definition and len(self._scope) < len(self._parameters):
            name = Counter(self._parameters).most_common(1)[0][0]
            again = self._parameters.index(name, self._parameters.index(name) + 1)
            span = definition.parameter_span(again)
            self._error(Code.DUPLICATE_NAME, f"parameter `{name}` is declared twice", span)

    def _error(
        self,
        code: Code,
        message: str,
        span: Span,
        *notes: tuple[str, Span],
        help: str | None = None,
    ) -> None:
        self._report.add(diagnose(code, message, span, *notes, help=help))

    def _end_bit(self, name: str, symbol: Symbol, problem: str, note: str) -> None:
        self._ended[name] = _Ended(Code.BIT_SCOPE, problem, note, symbol.step)

    def _declare(self, name: str, symbol: Symbol, own: dict[str, Symbol]) -> bool:
        earlier = self._scope.get(name)
        if earlier is None:
            self._scope[name] = own[name] = symbol
        else:
            message = f"`{name}` is already {earlier.role.value}"
            note = ("declared here", self._declared_at(name, earlier))
            self._error(Code.DUPLICATE_NAME, message, self._declared_at(name, symbol), note)
        return earlier is None

    def _declared_at(self, name: str, symbol: Symbol) -> Span:
        if symbol.step:
            return self._spell(symbol.step).span(0)
        assert self._definition is not None
        return self._definition.parameter_span(self._parameters.index(name))

    def _end_block(self, name: str, release: ir.Step) -> None:
        del self._scope[name]
        problem = "is used after its release"
        self._ended[name] = _Ended(Code.USE_AFTER_RELEASE, problem, "released here", release)

    def _missing(self, name: ir.Name, noun: str) -> None:
        if (ended := self._ended.get(name.text)) and ended.step:
            at, is_bit = self._spell(ended.step), ended.code is Code.BIT_SCOPE
            message = f"{'bit ' * is_bit}`{name.text}` {ended.message}"
            self._error(
                ended.code, message, name.span, (ended.note, at.span(0) if is_bit else at.whole)
            )
            return
        hint = did_you_mean(name.text, [*self._scope, *self._declarations.params])
        if hint is None and self._definition:
            hint = "a def sees only its parameters and what it declares itself"
        self._error(Code.UNKNOWN_NAME, f"unknown {noun} `{name.text}`", name.span, help=hint)
