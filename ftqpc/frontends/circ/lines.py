"""A cursor over the lines of a .circ file, and readers for the values on them."""

import json
import re
from collections.abc import Collection
from fractions import Fraction

from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, error, listing
from ftqpc.support.files import refuse_undecoded
from ftqpc.support.numbers import Number, simplest
from ftqpc.support.spans import Source, Span

_LINE = re.compile(r"\s*+([^\n]*+)\n?")
_COMMENT = re.compile(r"#[^\n]*")
_NUMBER = re.compile(
    r"-?[0-9]{1,4000}(?:/[1-9][0-9]{0,3999}|(?:\.[0-9]{1,4000})?(?:e[+-]?[0-9]{1,3})?)"
)


class Lines:
    """Comments and blank lines are passed over."""

    def __init__(self, source: Source) -> None:
        text = source.plain.replace("\t", " ")
        if "#" in text:
            text = _COMMENT.sub("", text)
            source = Source(text, source.name)
        refuse_undecoded(source, text)
        self.source, self.text = source, text
        self.offset = 0
        self._start = self._end = 0

    def next(self) -> str:
        found = _LINE.match(self.text, self.offset)
        assert found is not None
        self._start, self._end = found.span(1)
        self.offset = found.end()
        if not found[1]:
            self._start = self._end = len(self.text.rstrip())
            raise self.damaged("the file ends too soon; it has been cut short")
        return found[1].rstrip()

    def peek(self) -> str:
        offset = self.offset
        line = self.next()
        self.offset = offset
        return line

    def next_if(self, keyword: str) -> str | None:
        """The rest of the next line, if it starts with this word."""
        return self.next()[len(keyword) + 1 :] if self.peek().split(None, 1)[0] == keyword else None

    def expect(self, keyword: str) -> str:
        rest = self.next_if(keyword)
        if rest is None:
            raise self.damaged(f"expected `{keyword}` here")
        return rest

    @property
    def span(self) -> Span:
        return Span(self.source, self._start, self._end)

    def damaged(self, message: str, span: Span | None = None) -> FtqpcError:
        hint = "build the circuit again from its source"
        return error(Code.DAMAGED_CIRCUIT, message, span or self.span, help=hint)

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
