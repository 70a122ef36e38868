"""The shape cache: ANTLR parses each distinct statement shape once.

A shape is a statement's text without its operand lists. The patterns only find
statements whose shape can be reused; whatever they pass over goes to ANTLR token by token.
"""

import re
from bisect import bisect_left
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import accumulate
from typing import Any

from ftqpc.frontends.ftqp import patterns
from ftqpc.frontends.ftqp.builder import KINDS
from ftqpc.frontends.ftqp.generated.FtqpParser import FtqpParser
from ftqpc.frontends.ftqp.slabs import Slab
from ftqpc.frontends.ftqp.tokens import Token
from ftqpc.ir import source as ir
from ftqpc.support.diagnostics import FtqpcError
from ftqpc.support.runtime import report_progress
from ftqpc.support.spans import Source, Span

_WORD = re.compile(r"\w+")


class _Operands(dict[str, ir.Argument]):
    def __missing__(self, text: str) -> ir.Argument:
        name, *indices = text.strip().replace("]", "").split("[")
        operand = int(name) if name.isdigit() else ir.Operand(name, tuple(map(int, indices)))
        self[text] = operand
        return operand


class ShapeCache:
    """`parse_shape` is ANTLR, on the text of one statement."""

    def __init__(
        self,
        source: Source,
        code: str,
        parse_shape: Callable[[str], ir.Statement],
        shortest_run: int,
    ) -> None:
        self._source, self._code = source, code
        self._parse_shape = parse_shape
        self._shortest_run = shortest_run
        self._slab: Slab | None = None
        self._operands = _Operands()
        self._templates: dict[str, tuple[ir.Statement, list[int]]] = {}
        self._signatures: dict[str, tuple[ir.Signature, list[int]]] = {}

    def run(self, offset: int) -> Token | None:
        statements: list[Any] = []
        end = offset
        while True:
            if scoped := patterns.SCOPED.match(self._code, end):
                statements.append(self._scoped(scoped))
                end = scoped.end()
            elif rows := self._rows(end):
                statements += rows[0]
                end = rows[1]
            elif statements:
                return self._token(FtqpParser.RUN, statements[0].span.start, end, statements)
            else:
                return None

    def _scoped(self, found: re.Match[str]) -> ir.Statement:
        def span(group: str) -> Span:
            return Span(self._source, *found.span(group))

        def name(group: str) -> ir.Name:
            return ir.Name(found[group], span(group))

        def listed(group: str) -> ir.Arguments:
            return self._listed(found[group], found.start(group))

        whole = span("statement")
        if found["bit"]:
            measurement = ir.Measurement(name("word"), listed("operands"), span("measurement"))
            return ir.Bit(name("bit"), measurement, whole)
        if found["test"]:
            test = ir.BitTest(found["test"], (name("test"),))
            return ir.If(test, (), self._fill(*found.span("then")), None, whole)
        if found["mask"]:
            start, width = (ir.Constant(int(found[key]), span(key)) for key in ("start", "width"))
            return ir.Xor(int(found["mask"], 16), listed("target"), start, width, whole)
        if found["released"]:
            return ir.Release(listed("released"), whole)
        scheme = (
            listed("like") if found["like"] else ir.SchemeUse(name("scheme"), (), span("scheme"))
        )
        return ir.Allocate(name("block"), None, scheme, None, whole)

    def _listed(self, text: str, start: int) -> ir.Arguments:
        texts = text.split(",")
        bounds = accumulate(map((1).__add__, map(len, texts)), initial=start)
        return ir.Arguments(
            tuple(map(self._operands.__getitem__, texts)), self._source, tuple(bounds)
        )

    def _rows(self, offset: int) -> tuple[Sequence[ir.Statement | ir.Run], int] | None:
        """The rows that start here, and where they end."""
        if self._slab is None or offset >= self._slab.end:
            report_progress("reading", offset, len(self._code))
            operand = self._operands.__getitem__
            self._slab = Slab(self._code, offset, patterns.PIECE, operand, self._is_row)
        slab, rows = self._slab, self._slab.rows_at(offset)
        if rows and patterns.CONTINUATION.match(self._code, slab.edges[rows.stop]):
            rows = rows[:-1]
        if not rows:
            return None
        starts, ends = (
            slab.starts[rows.start : rows.stop],
            slab.edges[rows.start + 1 : rows.stop + 1],
        )
        span = Span(self._source, int(starts[0]), int(ends[-1]))

        def statement(row: int) -> ir.Statement:
            return self._fill(int(starts[row]), int(ends[row]))

        if len(rows) < self._shortest_run:
            return list(map(statement, range(len(rows)))), span.end
        columns, _, used = slab.rows.part(rows.start, rows.stop)
        operands = tuple([slab.operands[index] for index in used])
        # Each pass asks for the same few examples.
        return [ir.Run(columns, operands, starts, lru_cache(2048)(statement), span)], span.end

    def _is_row(self, text: str, operands: int) -> bool:
        if not operands or text.count("{") != text.count("}") or not patterns.ROW.fullmatch(text):
            return False
        pieces = patterns.LIST.split(text)
        if operands != sum(listed.count(",") + 1 for listed in pieces[1::2]):
            return False
        if _head(pieces):
            return True
        try:
            self._template(text)
        except FtqpcError:
            return False
        return True

    def branches(self, offset: int) -> Token | None:
        statements: list[ir.Statement] = []
        while found := patterns.SIMPLE.match(self._code, offset):
            statements.append(self._fill(*found.span(1)))
            if not (bars := patterns.BARS.match(self._code, found.end())):
                break
            offset = bars.end()
        if not statements:
            return None
        start, end = statements[0].span.start, statements[-1].span.end
        return self._token(FtqpParser.BRANCHES, start, end, statements)

    def parameters(self, offset: int) -> Token | None:
        found = patterns.PARAMETERS.match(self._code, offset)
        if not found:
            return None
        if found[0] not in self._signatures:
            pieces = found[0].split(",")
            pairs = [piece.partition(":") for piece in pieces]
            names = tuple([name.strip() for name, _, _ in pairs])
            kinds = tuple([KINDS.get(kind.strip()) for _, _, kind in pairs])
            self._signatures[found[0]] = ir.Signature(names, kinds), [len(p) + 1 for p in pieces]
        signature, lengths = self._signatures[found[0]]
        places = ir.Arguments((), self._source, tuple(accumulate(lengths, initial=offset)))
        return Token(FtqpParser.PARAMETERS, found[0], offset, found.end(), (signature, places))

    def definitions(self, offset: int) -> Token | None:
        found: list[ir.Definition] = []
        start = end = offset
        while head := patterns.SHORT_DEFINITION.match(self._code, end):
            parameters = self.parameters(head.end())
            opening = parameters and patterns.BODY_START.match(self._code, parameters.stop + 1)
            body = self._short_body(opening.end()) if opening else None
            if parameters is None or body is None:
                break
            name = ir.Name(head[2], Span(self._source, *head.span(2)))
            start, end = start if found else head.start(1), body[1]
            found.append(ir.Definition(name, parameters.payload[0], parameters.payload[1], body[0]))
        return self._token(FtqpParser.DEFINITIONS, start, end, found) if found else None

    def _short_body(self, offset: int) -> tuple[ir.Body, int] | None:
        """Simple statements up to a `}`, and where that ends."""
        body: list[ir.Statement] = []
        while not (closing := patterns.BODY_END.match(self._code, offset)):
            simple = patterns.SIMPLE.match(self._code, offset)
            ending = simple and patterns.STATEMENT_END.match(self._code, simple.end())
            if not simple or not ending:
                return None
            body.append(self._fill(*simple.span(1)))
            offset = ending.end()
        return tuple(body), closing.end()

    def _token(self, kind: int, start: int, end: int, statements: list[Any]) -> Token:
        first_word = _WORD.match(self._code, start)
        return Token(kind, first_word[0] if first_word else "", start, end, statements)

    def _named(self, head: re.Match[str], listed: str, start: int) -> ir.Statement:
        """Calls and primitives differ only in their names, so they need no template each."""
        name = ir.Name(head[2], Span(self._source, start + head.start(2), start + head.end(2)))
        operands = self._listed(listed, start + head.end() + 1)
        span = Span(self._source, start, operands.bounds[-1])
        if head[1] == "call":
            return ir.Call(name, operands, span)
        return ir.Operation(name, operands, span, head[1] == "map")

    def _template(self, text: str) -> tuple[ir.Statement, list[int]]:
        """The statement with `_` for each operand list, and the offsets of those."""
        shape = patterns.LIST.sub(lambda found: f"{found[0][0]}_{found[0][-1]}", text)
        if shape not in self._templates:
            holes = [found.start(1) for found in patterns.LIST.finditer(shape)]
            self._templates[shape] = self._parse_shape(shape), holes
        return self._templates[shape]

    def _fill(self, start: int, end: int) -> ir.Statement:
        text = self._code[start:end]
        pieces = patterns.LIST.split(text)
        if head := _head(pieces):
            return self._named(head, pieces[1], start)
        template, holes = self._template(text)
        shifts, lists = [start], []
        for hole, listed in zip(holes, pieces[1::2], strict=True):
            lists.append(self._listed(listed, hole + shifts[-1]))
            shifts.append(shifts[-1] + len(listed) - 1)
        return _Filling(self._source, holes, shifts, lists).statement(template)


def _head(pieces: list[str]) -> re.Match[str] | None:
    is_alone = len(pieces) == 3 and pieces[2].lstrip() in ("", ";")
    return patterns.HEAD.fullmatch(pieces[0]) if is_alone else None


class _Filling:
    """Copies a template, with real operand lists in its holes and its spans moved to match."""

    def __init__(
        self, source: Source, holes: list[int], shifts: list[int], lists: list[ir.Arguments]
    ) -> None:
        self._source, self._holes, self._shifts = source, holes, shifts
        self._lists = iter(lists)

    def _span(self, span: Span) -> Span:
        start = span.start + self._shifts[bisect_left(self._holes, span.start)]
        return Span(
            self._source, start, span.end + self._shifts[bisect_left(self._holes, span.end)]
        )

    def _name(self, name: ir.Name) -> ir.Name:
        return ir.Name(name.text, self._span(name.span))

    def _all(self, body: ir.Body) -> tuple[ir.Statement, ...]:
        return tuple(map(self.statement, ir.plain_statements(body)))

    def statement(self, old: ir.Statement) -> ir.Statement:
        span = self._span(old.span)
        match old:
            case ir.Operation():
                return ir.Operation(self._name(old.name), next(self._lists), span, old.each)
            case ir.Call():
                return ir.Call(self._name(old.name), next(self._lists), span)
            case ir.Prepare():
                return ir.Prepare(next(self._lists), span)
            case ir.Group():
                return ir.Group(self._all(old.body), span)
            case ir.Parallel():
                return ir.Parallel(self._all(old.branches), span)
            case ir.If(guard=ir.Measurement() as guard):
                test = ir.Measurement(
                    self._name(guard.word), next(self._lists), self._span(guard.span)
                )
                meanwhile, then = self._all(old.meanwhile), self.statement(old.then)
                otherwise = old.otherwise and self.statement(old.otherwise)
                return ir.If(test, meanwhile, then, otherwise, span)
        raise AssertionError(f"no pattern matches a {type(old).__name__}")
