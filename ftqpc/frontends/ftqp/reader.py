"""One source file to its declarations."""

from collections.abc import Iterator

from ftqpc.frontends.ftqp.builder import Builder
from ftqpc.frontends.ftqp.expressions import ExpressionBuilder
from ftqpc.frontends.ftqp.syntax import Parser
from ftqpc.frontends.ftqp.tokens import Token, antlr_scan, code_of, scan
from ftqpc.ir import source as ir
from ftqpc.ir.dynamic import SHORTEST_RUN
from ftqpc.support.diagnostics import Report
from ftqpc.support.spans import Source, Span

# Below this many characters, compiling the shape cache's patterns costs more than it saves.
SHORTEST_CACHED_SOURCE = 16_000


def parse_file(
    source: Source, report: Report, *, plain: bool = False
) -> list[ir.Declaration | ir.Include]:
    """With `plain`, ANTLR alone reads the text. It is the definition that tests compare with."""
    code = code_of(source)

    def tokens(start: int, end: int) -> Iterator[Token]:
        return antlr_scan(source.plain, start, end) if plain else scan(code, start, end)

    def quoted(span: Span) -> ir.Expression:
        parser = Parser(source, code, tokens(span.start, span.end))
        tree = parser.parse("loneExpression")
        return ExpressionBuilder(parser, report).expression(tree.expression())

    def shape(text: str) -> ir.Statement:
        parser = Parser(Source(text), text, scan(text, 0, len(text)))
        tree = parser.parse("loneStatement")
        return Builder(parser, report, quoted).composition(tree.composition())

    if plain or len(code) < SHORTEST_CACHED_SOURCE:
        stream = tokens(0, len(code))
    else:
        from ftqpc.frontends.ftqp.shapes import ShapeCache

        stream = scan(code, 0, len(code), ShapeCache(source, code, shape, SHORTEST_RUN))
    parser = Parser(source, code, stream)
    tree = parser.parse("unit")
    builder = Builder(parser, report, quoted)
    declarations: list[ir.Declaration | ir.Include] = []
    for node in tree.children:
        is_token = hasattr(node, "symbol")
        declarations += node.symbol.payload or () if is_token else [builder.declaration(node)]
    return declarations


def parse_expression(source: Source, report: Report) -> ir.Expression:
    code = code_of(source)
    parser = Parser(source, code, scan(code, 0, len(code)))
    tree = parser.parse("loneExpression")
    return ExpressionBuilder(parser, report).expression(tree.expression())
