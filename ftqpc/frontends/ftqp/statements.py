"""Puts the rows of a source together as statements, so that ANTLR gets one token for many.

It follows the grammar's rules for sequences, compositions and conditionals. Whatever it does not
accept, ANTLR reads token by token, and words the error for.
"""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import accumulate
from typing import Any

from ftqpc.frontends.ftqp.builder import KINDS
from ftqpc.frontends.ftqp.generated.FtqpParser import FtqpParser
from ftqpc.frontends.ftqp.shapes import DIALECT, GAP, MARKS, NAME, Row, Template, Templates
from ftqpc.frontends.ftqp.tokens import TOKEN, Token
from ftqpc.frontends.scanner import scanned
from ftqpc.ir import source as ir
from ftqpc.ir.body import Body, BodyBuilder, Step, in_bulk, new_step
from ftqpc.support import limits
from ftqpc.support.diagnostics import Report
from ftqpc.support.spans import Span

_DEEPEST = 24
_PARAMETER = rf"{GAP}{NAME}{GAP}(?::{GAP}(?:{'|'.join(KINDS)}){GAP})?"
_DEFINITION = re.compile(
    rf"[ \t\n;]*+def[ \t\n]++({NAME}){GAP}\(((?:{_PARAMETER}(?:,{_PARAMETER})*+)?){GAP}\){GAP}\{{"
)
_GAP, _PARENTHESIS = re.compile(GAP), re.compile(rf"\({GAP}")
_FILLER = re.compile(r"[ \t\n;]*+")
_GROUP, _PARALLEL = ir.Group(), ir.Parallel()


class _NotAccepted(Exception):
    pass


class Statements:
    def __init__(
        self, code: str, origin: ir.Origin, parse: Callable[[str, Report], ir.Step]
    ) -> None:
        self._code, self._origin, self._templates = code, origin, Templates(parse)
        self._rows = Body[Row]() if any(map(code.__contains__, MARKS)) else scanned(code, DIALECT)
        self._signatures: dict[str, tuple[ir.Signature, list[int]]] = {}
        self._filled = lru_cache(4096)(self._fill)
        self._row: Any = None

    def token(self, offset: int, depth: int) -> Token | None:
        """Near the limit on nesting, only ANTLR keeps count."""
        if depth > limits.NESTING - 2 * _DEEPEST:
            return None
        kind, (payload, end) = FtqpParser.DEFINITIONS, self._definitions(offset)
        if not payload:
            kind, (payload, end) = FtqpParser.STATEMENTS, self._statements(offset)
        start = _FILLER.match(self._code, offset)
        first = payload and start and TOKEN.match(self._code, start.end())
        return Token(kind, first[0], first.start(), end, payload) if first else None

    def _definitions(self, end: int) -> tuple[Any, int]:
        found = []
        while head := _DEFINITION.match(self._code, end):
            try:
                self._seek(head.end())
                body = Body.of(self._list("}", 0))
            except _NotAccepted:
                break
            signature, lengths = self._signature(head[2])
            name = ir.Name(head[1], Span(self._origin.sources[0], *head.span(1)))
            bounds = tuple(accumulate(lengths, initial=head.start(2)))
            found.append(ir.Definition(name, signature, body, self._origin, bounds))
            end = self._last("}", self._row.position) + 1
        return found, end

    def _signature(self, text: str) -> tuple[ir.Signature, list[int]]:
        if text not in self._signatures:
            pieces = text.split(",") if text else []
            pairs = [piece.partition(":") for piece in pieces]
            names = tuple([name.strip() for name, _, _ in pairs])
            kinds = tuple([KINDS.get(kind.strip()) for _, _, kind in pairs])
            self._signatures[text] = ir.Signature(names, kinds), [len(p) + 1 for p in pieces]
        return self._signatures[text]

    def _statements(self, offset: int) -> tuple[Any, int]:
        """As many whole statements as it accepts, and where they end."""
        steps, after = BodyBuilder[ir.Op](), offset
        try:
            self._seek(offset)
            while True:
                step, link = self._item(steps, 0)
                if link not in (";", "}"):
                    break
                if step:
                    steps.add(step)
                after = self._row.position
                if link == "}":
                    return steps.steps(), self._last("}", after)
        except _NotAccepted:
            pass
        ends = [self._code.rfind(link, offset, after) for link in ";}"]
        return steps.steps(), max(ends) + 1

    def _last(self, link: str, before: int) -> int:
        return self._code.rindex(link, 0, before)

    def _seek(self, offset: int) -> None:
        gap = _GAP.match(self._code, offset)
        rows = self._rows.from_position(gap.end() if gap else offset)
        if rows is None:
            raise _NotAccepted
        self._next = self._from(rows).__next__
        self._row = self._next()

    def _from(self, rows: Body[Row]) -> Iterator[Step[Row]]:
        """Each parenthesis is a row of its own. A stretch is the operands of its second row."""
        for row in in_bulk(rows):
            if isinstance(row, Body):
                # The first may end an arm or a composition.
                yield row.step(0)
                rest = row.part(1, len(row))
                templates = [self._templates[op.head, False] for op in rest.distinct_ops()]
                if rest and all(each and each.is_direct for each in templates):
                    yield rest.step(0)._replace(arms=(rest,))
                else:
                    yield from rest
            elif row.op.opens or row.op.closes:
                op, operands, position, _ = row
                for _ in range(op.opens):
                    yield Step(Row("", "("), (), position)
                    opening = _PARENTHESIS.match(self._code, position)
                    position = opening.end() if opening else position
                first, *links = [")"] * op.closes + [op.link]
                yield Step(Row(op.head, first), operands, position)
                yield from [Step(Row("", link), (), position) for link in links]
            else:
                yield row
        while True:
            yield Step(Row("", ""), (), len(self._code))

    def _take(self) -> Any:
        row, self._row = self._row, self._next()
        return row

    def _list(self, closer: str, depth: int) -> ir.Steps:
        steps, link = BodyBuilder[ir.Op](), ";"
        while link == ";":
            step, link = self._item(steps, depth)
            if step:
                steps.add(step)
        if link != closer:
            raise _NotAccepted
        return steps.steps()

    def _item(self, steps: BodyBuilder[ir.Op], depth: int) -> tuple[ir.Step | None, str]:
        """The next item of a list, and the link after it. A stretch goes straight to `steps`."""
        row = self._row
        if row.arms:
            columns = self._take().arms[0].columns()
            ops = [self._template(op.head, False).step.op for op in columns.ops]
            steps.add_columns(columns._replace(ops=ops))
            return None, ";"
        if not row.op.head and row.op.link not in ("{", "("):
            return None, self._take().op.link
        if row.op.is_plain and (found := self._templates[row.op.head, False]) and found.is_direct:
            self._row = self._next()
            return new_step((found.step[0], row[1], row[2], ())), ";"
        return self._composition(depth)

    def _composition(self, depth: int) -> tuple[ir.Step, str]:
        step, link = self._statement(depth)
        if link != "||":
            return step, link
        branches, position = BodyBuilder[ir.Op]([step]), step.position
        while link == "||":
            # `parallel for` may follow `||`, but not the same link spelled `parallel`.
            if self._row.op.head.startswith("parallel"):
                raise _NotAccepted
            step, link = self._statement(depth)
            branches.add(step)
        return new_step((_PARALLEL, (), position, (branches.steps(),))), link

    def _template(self, head: str, has_braces: bool) -> Template:
        template = self._templates[head, has_braces]
        if template is None:
            raise _NotAccepted
        return template

    def _fill(self, head: str, has_braces: bool, operands: Any) -> tuple[ir.Op, tuple[Any, ...]]:
        return self._template(head, has_braces).filled(operands)

    def _statement(self, depth: int) -> tuple[ir.Step, str]:
        row, operands, position, _ = self._row
        self._row = self._next()
        head, link = row.head, row.link
        if depth > _DEEPEST or not (head or link in ("{", "(")):
            raise _NotAccepted
        if not head:
            steps = self._list("}" if link == "{" else ")", depth + 1)
            return new_step((_GROUP, (), position, (steps,))), self._link_after(link)
        template = self._template(head, link == "{")
        op, _, _, arms = template.step
        if not template.is_direct:
            op, operands = self._filled(head, link == "{", operands)
        if type(op) is ir.If:
            arms, link = self._arms(op, link, depth + 1)
        elif link == "{":
            steps = self._list("}", depth + 1)
            brace = self._last("}", self._row.position)
            return ir.enclosing(Step(op, operands, position), steps, brace), self._link_after(link)
        return new_step((op, operands, position, arms)), link

    def _link_after(self, opener: str) -> str:
        """A statement may follow a closing brace directly."""
        row = self._row.op
        if not row.head and row.link not in ("{", "(", ""):
            return str(self._take().op.link)
        if opener == "(":
            raise _NotAccepted
        return ";"

    def _arms(self, op: ir.If, link: str, depth: int) -> tuple[tuple[ir.Steps, ...], str]:
        meanwhile: ir.Steps = []
        if link == ";" and op.name is not None:
            meanwhile = self._list("then", depth)
        elif link != "then" and not (link == ";" and self._takes("then")):
            raise _NotAccepted
        then, link = self._composition(depth)
        if link != "else" and not (link == ";" and self._takes("else")):
            return (meanwhile, ir.ungrouped(then)), link
        otherwise, link = self._composition(depth)
        return (meanwhile, ir.ungrouped(then), ir.ungrouped(otherwise)), link

    def _takes(self, link: str) -> bool:
        row = self._row.op
        return not row.head and row.link == link and bool(self._take())
