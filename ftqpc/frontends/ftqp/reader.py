"""One source file to its declarations."""

from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from ftqpc.frontends.ftqp.builder import Builder
from ftqpc.frontends.ftqp.expressions import ExpressionBuilder
from ftqpc.frontends.ftqp.syntax import Parser
from ftqpc.frontends.ftqp.tokens import Token, antlr_scan, code_of, scan
from ftqpc.ir import source as ir
from ftqpc.support.diagnostics import Report
from ftqpc.support.spans import Source, Span

if TYPE_CHECKING:
    from ftqpc.frontends.ftqp.statements import Statements

# Below this many characters, compiling the scanner's patterns costs more than it saves.
SHORTEST_SCANNED_SOURCE = 16_000


def parse_file(
    source: Source, report: Report, *, plain: bool = False
) -> list[ir.Declaration | ir.Include]:
    """With `plain`, ANTLR alone reads the text. It is the definition that tests compare with."""
    file = _File(source, plain)
    parser, builder = file.parser(0, len(file.code), report)
    declarations: list[ir.Declaration | ir.Include] = []
    for node in parser.parse("unit").children:
        is_token = hasattr(node, "symbol")
        declarations += node.symbol.payload or () if is_token else [builder.declaration(node)]
    file.shrink(parser)
    return declarations


def parse_expression(source: Source, report: Report) -> ir.Expression:
    code = code_of(source)
    parser = Parser(source, code, scan(code, 0, len(code)))
    tree = parser.parse("loneExpression")
    return ExpressionBuilder(parser, report).expression(tree.expression())


class _File:
    def __init__(self, source: Source, plain: bool = False) -> None:
        self.code, self._source, self._plain = code_of(source), source, plain
        self._origin = ir.Origin((source,), self._spelling)

    @cached_property
    def _statements(self) -> "Statements":
        from ftqpc.frontends.ftqp.statements import Statements

        return Statements(self.code, self._origin, _lone_statement)

    def parser(self, start: int, end: int, report: Report) -> tuple[Parser, Builder]:
        def shortcut(offset: int) -> Token | None:
            # A short statement is quicker to parse again than the file is to scan again.
            is_worth_it = start == 0 or offset - start > 2000
            return self._statements.token(offset, parser.depth) if is_worth_it else None

        def quoted(span: Span) -> ir.Expression:
            inner, builder = self.parser(span.start, span.end, report)
            return builder.expression(inner.parse("loneExpression").expression())

        is_long = end == len(self.code) >= SHORTEST_SCANNED_SOURCE
        tokens: Iterator[Token] = scan(self.code, start, end, shortcut if is_long else None)
        if self._plain:
            tokens = antlr_scan(self._source.plain, start, end)
        parser = Parser(self._source, self.code, tokens)
        return parser, Builder(parser, report, quoted, self._origin)

    def shrink(self, parser: Parser) -> None:
        """Only a diagnostic needs the scanner's rows again."""
        # Both refer to themselves, and would wait for the collector.
        parser.__dict__.clear()
        if statements := vars(self).pop("_statements", None):
            vars(statements).clear()

    def _spelling(self, offset: int) -> ir.Spelling:
        parser, builder = self.parser(offset, len(self.code), Report())
        return builder.head(parser.parse("statement"))[1]


def _lone_statement(text: str, report: Report) -> ir.Step:
    parser, builder = _File(Source(text)).parser(0, len(text), report)
    return builder.composition(parser.parse("loneStatement").composition())
