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
    span: Span | None = None


class _Ended(NamedTuple):
    """Why a name that was once in scope no longer is."""

    code: Code
    message: str
    note: str
    span: Span


_PARAMETER = Symbol(Role.PARAMETER)


class Symbols:
    def __init__(
        self, declarations: Declarations, report: Report, definition: ir.Definition | None
    ) -> None:
        self._declarations, self._report, self._definition = declarations, report, definition
        self._parameters = definition.signature.names if definition else ()
        self._scope = dict.fromkeys(self._parameters, _PARAMETER)
        self._ended: dict[str, _Ended] = {}
        if definition and len(self._scope) < len(self._parameters):
            name = Counter(self._parameters).most_common(1)[0][0]
            again = self._parameters.index(name, self._parameters.index(name) + 1)
            span = definition.parameters.span(again)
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
        if symbol.span:
            self._ended[name] = _Ended(Code.BIT_SCOPE, f"bit `{name}` {problem}", note, symbol.span)

    def _declare(self, name: str, symbol: Symbol, own: dict[str, Symbol]) -> bool:
        earlier = self._scope.get(name)
        if earlier is None:
            self._scope[name] = own[name] = symbol
        elif symbol.span:
            message = f"`{name}` is already {earlier.role.value}"
            note = ("declared here", self._declared_at(name, earlier))
            self._error(Code.DUPLICATE_NAME, message, symbol.span, note)
        return earlier is None

    def _declared_at(self, name: str, symbol: Symbol) -> Span:
        if symbol.span:
            return symbol.span
        assert self._definition is not None
        return self._definition.parameters.span(self._parameters.index(name))

    def _end_block(self, name: str, released_at: Span) -> None:
        del self._scope[name]
        message = f"`{name}` is used after its release"
        self._ended[name] = _Ended(Code.USE_AFTER_RELEASE, message, "released here", released_at)

    def _missing(self, name: ir.Name, noun: str) -> None:
        if ended := self._ended.get(name.text):
            self._error(ended.code, ended.message, name.span, (ended.note, ended.span))
            return
        hint = did_you_mean(name.text, [*self._scope, *self._declarations.params])
        if hint is None and self._definition:
            hint = "a def sees only its parameters and what it declares itself"
        self._error(Code.UNKNOWN_NAME, f"unknown {noun} `{name.text}`", name.span, help=hint)
