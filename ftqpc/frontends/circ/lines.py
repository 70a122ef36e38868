"""A cursor over the lines of a .circ file, and readers for the values on them."""

import json
import re
from array import array
from collections.abc import Collection, Iterator
from fractions import Fraction
from itertools import chain
from typing import Any

from attrs import frozen

from ftqpc.frontends import scanner
from ftqpc.frontends.scanner import PIECE_END, ROW_END, Dialect, scanned
from ftqpc.ir.body import Body, Op, Step, in_bulk
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, error, listing
from ftqpc.support.files import refuse_undecoded
from ftqpc.support.numbers import Number, simplest
from ftqpc.support.spans import Source, Span

NAME = r"(?:[\w~]|[^\x00-\x7f])++"
# In a shape, these stand for a wire, an outcome and a source position.
WIRE, OUTCOME, MARK = "\2", "\3", "\4"
_HOLE = re.compile(f"[{WIRE}{OUTCOME}]")
_CONTROL = dict.fromkeys(range(5), "\ufffd")
_COMMENT, _STRING = re.compile(r"#[^\n]*"), re.compile(r'"[^\n]*')
_POSITION = re.compile(r"@([1-9][0-9]{0,8}+:[1-9][0-9]{0,8}+)")
_OUTCOMES = re.compile(
    rf"^(?:{MARK}\S* )?(?:measure (\S+)|wait \S+ decoding ([^|]*)|(?:if|retry) ?(\(.*\)))"
    rf"|(?:^{WIRE}|\bon) gives ([^{{]*)"
)
_NAME = re.compile(f"({NAME})")
_PLAIN = re.compile(rf"{MARK}(?:/[0-9]+)? (?:gate \S+|call \S+|prepare)(?: {WIRE})+(?: \|.*)?")
_NUMBER = re.compile(
    r"-?[0-9]{1,4000}(?:/[1-9][0-9]{0,3999}|(?:\.[0-9]{1,4000})?(?:e[+-]?[0-9]{1,3})?)"
)


@frozen(cache_hash=True)
class Shape(Op):
    text: str
    is_plain: bool


def _lift(piece: str) -> tuple[str, list[str]]:
    """The cut has taken the space before a wire."""
    if '"' in piece:
        return " " + piece.lstrip(), []
    words, values = piece.split(), []
    if piece[:1] == "$":
        values, words[0] = [words[0]], WIRE
    text = " ".join(words)
    for found in reversed([*_OUTCOMES.finditer(text)]):
        start, end = found.span(found.lastindex or 0)
        parts = _NAME.split(text[start:end])
        text = text[:start] + OUTCOME.join(parts[::2]) + text[end:]
        values[piece[:1] == "$" : piece[:1] == "$"] = parts[1::2]
    return " " + text, values


def _shape(text: str) -> Shape:
    return Shape(text := text.strip(), bool(_PLAIN.fullmatch(text)))


class Lines:
    """It skips comments and blank lines. `row` is the next line, with `index` lines before it."""

    def __init__(self, source: Source) -> None:
        text = source.plain
        if not text.isascii() or any(map(text.__contains__, "\t\v\f\r\x1c\x1d\x1e\x1f")):
            text = re.sub(r"[^\S \n]", " ", text)
        if "#" in text:
            text = _COMMENT.sub("", text)
            source = Source(text, source.name)
        refuse_undecoded(source, text)
        if any(map(text.__contains__, map(chr, _CONTROL))):
            text = text.translate(_CONTROL)
        self.source = source
        # The line and the column of each source position, in turn.
        self.marks = array("i")
        rows = scanned(
            text if text.endswith("\n") else text + "\n", Dialect(self._cut, "\n", _lift, _shape)
        )
        self._rows: Iterator[Any] = iter(in_bulk(rows))
        self.index = self.blank = self.last = 0
        self.row: Any = None
        self.advance(0)

    def _cut(self, text: str) -> str:
        parts = _POSITION.split(text)
        numbers = ":".join(parts[1::2])
        if len(text) < scanner.SHORTEST_BULK_TEXT or not numbers:
            self.marks.extend(map(int, filter(None, numbers.split(":"))))
        else:
            import numpy as np

            self.marks.frombytes(np.fromstring(numbers, np.int32, sep=":").tobytes())
        text = MARK.join(parts[::2])
        if '"' in text:
            text = _STRING.sub(lambda found: found[0].replace("$", "\\u0024"), text)
        return text.replace(" $", f"{PIECE_END}$").replace("\n", "\n" + ROW_END)

    def advance(self, rows: int = 1) -> None:
        self.last, self.index = self.index, self.index + rows
        for row in self._rows:
            if type(row) is Body or row[0].text:
                self.row = row
                return
            self.index, self.blank = self.index + 1, self.blank + 1
        self.row = None

    def one_by_one(self) -> None:
        """Take the stretch in `row` a line at a time."""
        rows = iter(self.row)
        self._rows, self.row = chain(rows, self._rows), next(rows)

    def take(self) -> Step[Shape]:
        if type(self.row) is Body:
            self.one_by_one()
        row: Step[Shape] | None = self.row
        if row is None:
            end = len(self.source.text.rstrip())
            raise self.damaged(
                "the file ends too soon; it has been cut short", Span(self.source, end, end)
            )
        self.advance()
        return row

    def next(self) -> str:
        op, operands, _, _ = self.take()
        values = iter(operands)
        return _HOLE.sub(lambda _: next(values), op.text)

    def starts_with(self, keyword: str) -> bool:
        """Whether the next line does."""
        if self.row is None:
            self.take()
        return not isinstance(self.row, Body) and self.row.op.text.partition(" ")[0] == keyword

    def next_if(self, keyword: str) -> str | None:
        """The rest of the next line, if it starts with this word."""
        return self.next()[len(keyword) + 1 :] if self.starts_with(keyword) else None

    def expect(self, keyword: str) -> str:
        rest = self.next_if(keyword)
        if rest is None:
            self.take()
            raise self.damaged(f"expected `{keyword}` here")
        return rest

    def damaged(self, message: str, span: Span | None = None) -> FtqpcError:
        """At the line that was taken last."""
        return damaged(message, span or line_span(self.source, self.last))

    def settings(self, text: str, keys: Collection[str], *optional: str) -> dict[str, str]:
        pairs = [word.partition("=") for word in text.split()]
        values = {key: value for key, _, value in pairs}
        if len(values) < len(pairs) or values.keys() - set(optional) != set(keys):
            raise self.damaged(f"expected a value for each of {listing(keys)}")
        return values

    def number(self, text: str) -> Number:
        if not _NUMBER.fullmatch(text):
            raise self.damaged(f"`{text[:40]}` is not a number")
        return simplest(Fraction(text))

    def amount(self, text: str, most: int = limits.LARGEST_FIGURE, least: float = 0) -> Number:
        value = self.number(text)
        if not 0 <= value <= most or 0 < value < least / 2:
            raise self.damaged(f"`{text[:40]}` is out of range")
        return value

    def time(self, text: str) -> Number:
        return self.amount(text, least=limits.SMALLEST_TIME)

    def probability(self, text: str) -> float:
        return float(self.amount(text, 1, limits.SMALLEST_PROBABILITY))

    def count(self, text: str, least: int = 0, most: int = limits.LARGEST_FIGURE) -> int:
        if not (
            text.isascii() and text.isdigit() and len(text) < 120 and least <= int(text) <= most
        ):
            raise self.damaged(f"`{text[:40]}` is not a whole number from {least} to {most:.3g}")
        return int(text)

    def string(self, text: str) -> str:
        try:
            value = json.loads(text) if text.startswith('"') else None
        except ValueError:
            value = None
        if not isinstance(value, str):
            raise self.damaged("expected a quoted string")
        return value


def line_span(source: Source, index: int) -> Span:
    start = source.line_starts[index]
    line = source.text[start : source.text.find("\n", start) + 1 or None]
    return Span(source, start + len(line) - len(line.lstrip()), start + len(line.rstrip()))


def damaged(message: str, span: Span) -> FtqpcError:
    hint = "build the circuit again from its source"
    return error(Code.DAMAGED_CIRCUIT, message, span, help=hint)
