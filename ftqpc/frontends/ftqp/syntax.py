"""Runs the generated parser, and words its errors."""

from collections.abc import Iterator
from typing import Any

from antlr4 import PredictionMode
from antlr4.error.Errors import InputMismatchException
from antlr4.error.ErrorStrategy import DefaultErrorStrategy

from ftqpc.frontends.ftqp.generated.FtqpParser import FtqpParser
from ftqpc.frontends.ftqp.tokens import EOF, KEYWORDS, RESERVED, TYPE_OF, Token, token_stream
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Diagnostic, FtqpcError, diagnose, did_you_mean, error
from ftqpc.support.spans import Source, Span
from ftqpc.support.stack import deep

_NESTING_RULES = frozenset(
    (FtqpParser.RULE_statement, FtqpParser.RULE_factor, FtqpParser.RULE_negation)
) | {FtqpParser.RULE_value}
_STATEMENT_KEYWORDS = ("skip", "prepare", "reset", "release", "logical", "call", "if", "repeat")
_DECLARATIONS = ("def", "program", "qecc", "hardware")
_CONTEXTUAL_DECLARATIONS = ("param", "include", "factory")
_MOST_SYNTAX_ERRORS = 20


class _Mismatch(Exception):
    def __init__(self, token: Token, expected: list[int]) -> None:
        self.token, self.expected = token, expected


class _StopAtFirstError(DefaultErrorStrategy):  # type: ignore[misc]
    def sync(self, parser: Any) -> None:
        pass

    def recoverInline(self, parser: Any) -> None:
        raise InputMismatchException(parser)

    def reportError(self, parser: Any, cause: Any) -> None:
        token = cause.offendingToken
        at_decision = getattr(cause, "startToken", token) is token
        raise _Mismatch(token, list(cause.getExpectedTokens()) if at_decision else [])


class Parser(FtqpParser):
    def __init__(self, source: Source, code: str, tokens: Iterator[Token]) -> None:
        super().__init__(token_stream(tokens, code))
        self.removeErrorListeners()
        self._errHandler = _StopAtFirstError()
        self._interp.predictionMode = PredictionMode.SLL
        self.source = source
        self.tokens: list[Token] = self._input.tokens
        self.depth = 0
        self._expression_start: int | None = None

    statement, factor = deep(FtqpParser.statement), deep(FtqpParser.factor)
    negation, value = deep(FtqpParser.negation), deep(FtqpParser.value)

    def enterRule(self, context: Any, state: int, rule: int) -> None:
        super().enterRule(context, state, rule)
        if rule in _NESTING_RULES:
            self.depth += 1
            if self.depth > limits.NESTING:
                message = f"this is nested more than {limits.NESTING} deep"
                raise error(Code.LIMIT, message, self._span(context.start))
        if rule == FtqpParser.RULE_factor:
            self._limit_expression(context.start)
        elif rule in (
            FtqpParser.RULE_statement,
            FtqpParser.RULE_field,
            FtqpParser.RULE_declaration,
        ) or rule in (FtqpParser.RULE_operand, FtqpParser.RULE_argument):
            self._expression_start = None

    def exitRule(self) -> None:
        self.depth -= self._ctx.getRuleIndex() in _NESTING_RULES
        super().exitRule()

    def _limit_expression(self, token: Token) -> None:
        if self._expression_start is None:
            self._expression_start = token.tokenIndex
        elif token.tokenIndex - self._expression_start > limits.EXPRESSION_TOKENS:
            message = f"this expression has more than {limits.EXPRESSION_TOKENS:,} tokens"
            raise error(Code.LIMIT, message, self._span(self.tokens[self._expression_start]))

    def parse(self, rule: str) -> Any:
        try:
            return getattr(self, rule)()
        except _Mismatch as first:
            later = self._later_mismatches(first) if rule == "unit" else []
            raise FtqpcError(*map(self._explain, [first, *later])) from None

    def _later_mismatches(self, last: _Mismatch) -> list[_Mismatch]:
        """Start again at each later declaration, or statement on a line of its own."""
        found: list[_Mismatch] = []
        stream, failed = self._input, last.token
        stream.seek(failed.tokenIndex)
        opened = [t for t in self.tokens[: failed.tokenIndex] if self._starts_declaration(t)]
        in_body = bool(opened) and opened[-1].text in ("def", "program", "factory")
        while len(found) < _MOST_SYNTAX_ERRORS and (token := stream.LT(1)).type != EOF:
            previous = stream.LT(-1)
            is_declaration = token is not failed and self._starts_declaration(token)
            if not is_declaration and not (in_body and self._starts_line(token, previous, failed)):
                stream.consume()
                continue
            try:
                if is_declaration:
                    in_body = token.text in ("def", "program", "factory")
                if token.type != FtqpParser.DEFINITIONS:
                    getattr(self, "declaration" if is_declaration else "sequence")()
                if stream.LT(1) is token:
                    stream.consume()
            except _Mismatch as mismatch:
                failed = mismatch.token
                stream.seek(failed.tokenIndex)
                if failed.type != EOF and not self._starts_declaration(failed):
                    found.append(mismatch)
        return found

    def _starts_declaration(self, token: Token) -> bool:
        at_margin = self.source.text[token.start - 1 : token.start] in ("\n", "")
        return token.text in _DECLARATIONS or (at_margin and token.text in _CONTEXTUAL_DECLARATIONS)

    def _starts_line(self, token: Token, previous: Token | None, failed: Token) -> bool:
        if previous is None or token is failed or token.text in ("else", "until"):
            return False
        ends_statement = previous.text == ";" or previous.type == FtqpParser.STATEMENTS
        return ends_statement and "\n" in self.source.text[previous.stop : token.start]

    def _span(self, token: Token) -> Span:
        return Span(self.source, token.start, token.start + max(1, len(token.text)))

    def _explain(self, mismatch: _Mismatch) -> Diagnostic:
        index = mismatch.token.tokenIndex
        if not mismatch.token.text and mismatch.token.type != EOF:
            self._input.sync(index + 1)
            index += 1
        token = self.tokens[index]
        written = [t for t in self.tokens[max(0, index - 8) : index] if t.text]
        message = f"unexpected `{token.text[:40]}`" if token.text else "the text ends too soon"
        expected = _describe(mismatch.expected)
        if token.text in ("'", '"'):
            message, expected = "this string is not closed on its line", None
        elif expected == "`}`" and token.type != EOF:
            expected = "`;` or `}`"
        message += f"; expected {expected}" if expected else ""
        hint = _hint(token, written, mismatch.expected, self.source.plain)
        return diagnose(Code.SYNTAX, message, self._span(token), help=hint)


def _describe(expected: list[int]) -> str | None:
    if TYPE_OF["hardware"] in expected or (expected == [EOF]):
        return None
    if TYPE_OF["skip"] in expected:
        return "a statement"
    if FtqpParser.NUMBER in expected:
        return "a value"
    if FtqpParser.NAME in expected:
        return "a name"
    texts = [f"`{text}`" for text, kind in TYPE_OF.items() if kind in expected]
    texts += ["a string"] * (FtqpParser.STRING in expected)
    return " or ".join(texts) if 0 < len(texts) <= 4 else None


def _hint(token: Token, written: list[Token], expected: list[int], text: str) -> str | None:
    recent = [token]
    for earlier in reversed(written):
        if earlier.text in (";", "{", "}") or earlier.payload is not None:
            break
        recent.append(earlier)
    for word in (each.text for each in recent):
        if len(word) > 1 and word not in KEYWORDS and word.lower() in KEYWORDS:
            return f"keywords are lower case: write `{word.lower()}`"
    comma = token.start if token.text == "," else token.start - 1
    if comma > 0 and text[comma] == "," and text[comma - 1 : comma + 2 : 2].isdigit():
        return "write numbers with a decimal point and no separators, as in 0.001 or 9700"
    if token.text in RESERVED and FtqpParser.NAME in expected and TYPE_OF["skip"] not in expected:
        return f"`{token.text}` is a keyword, and cannot be a name"
    if (
        expected == [EOF]
        and token.type != EOF
        and (not written or written[-1].text in ";}" or written[-1].payload is not None)
    ):
        return did_you_mean(token.text, _DECLARATIONS + _CONTEXTUAL_DECLARATIONS) or (
            "a file holds declarations; statements go inside `program { ... }` or a `def`"
        )
    if written and written[-1].text == token.text and token.text in "&|":
        return f"conditions use a single `{token.text}`"
    if len(recent) == 2 and (recent[1].text, token.text) == ("M", "("):
        return "a measurement is written `bit m := M(...)[...]` or `if M(...)[...]; then ...`"
    if len(recent) == 2 and recent[1].type == FtqpParser.NAME:
        close = did_you_mean(recent[1].text, _STATEMENT_KEYWORDS)
        if close or token.text == "(":
            name = recent[1].text
            return close or f"write `call {name}(...)` for a def, or `{name}[...]` for a primitive"
    if written and expected == [TYPE_OF["}"]] and "\n" in text[written[-1].stop : token.start]:
        return "a `;` or `,` may be missing at the end of the line before" if token.text else None
    return None
