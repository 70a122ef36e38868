"""Source text and positions in it."""

import re
from array import array
from bisect import bisect_right
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from attrs import frozen

_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("\f\v\xa0\xad\u202f\u205f\u2060\u2028\u2029\u3000\ufeff", " ")
    | dict.fromkeys(map(chr, range(0x2000, 0x200C)), " ")
    | dict.fromkeys("“”„‟″«»", '"')
    | dict.fromkeys("‘’‚‛", "'")
    | dict.fromkeys("−‐‑‒–", "-")
    | dict.fromkeys("×·⋅∗", "*")
    | dict.fromkeys("ˆ∧", "^")
)
_LONG_TEXT = 30_000
_EXCERPT = 160


@frozen
class Location:
    """A place in a file. Lines and columns count from 1."""

    path: str
    line: int = 1
    column: int = 1
    # The source line, or the part of a long one that starts at `excerpt_column`.
    excerpt: str | None = None
    excerpt_column: int = 1
    length: int = 1

    def __str__(self) -> str:
        return f"{self.path}:{self.line}:{self.column}"


class Source:
    """One file's text, with `\\n` line ends.

    `name` is what messages show. `label` is what a circuit records: it does not depend on
    the folder that the file is in.
    """

    def __init__(
        self, text: str, name: str = "<string>", path: Path | None = None, label: str | None = None
    ) -> None:
        if "\r" in text:
            text = text.replace("\r\n", "\n").replace("\r", "\n")
        self.text = text.removeprefix("\ufeff").removesuffix("\x1a")
        self.name = name
        self.path = path
        self.label = label or (path.name if path else name)

    @cached_property
    def plain(self) -> str:
        """The text with typeset spaces, quotes and signs made ASCII. Offsets do not change."""
        text = self.text
        if text.isascii() and "\f" not in text and "\v" not in text:
            return text
        for code, replacement in _TYPOGRAPHY.items():
            text = text.replace(chr(code), replacement)
        return text

    @cached_property
    def line_starts(self) -> "array[int]":
        starts = array("q", [0])
        if len(self.text) > _LONG_TEXT and self.text.isascii():
            import numpy as np

            for start in range(0, len(self.text), _LONG_TEXT):
                piece = np.frombuffer(self.text[start : start + _LONG_TEXT].encode(), np.uint8)
                breaks = np.flatnonzero(piece == ord("\n")).astype(np.int64)
                starts.frombytes((breaks + (start + 1)).tobytes())
        else:
            starts.extend(found.end() for found in re.finditer("\n", self.text))
        return starts

    def line_and_column(self, offset: int) -> tuple[int, int]:
        line = bisect_right(self.line_starts, offset)
        return line, offset - self.line_starts[line - 1] + 1

    def locate(self, line: int, column: int = 1, length: int = 1) -> Location:
        starts = self.line_starts
        if not 1 <= line <= len(starts):
            return Location(self.name, line, column)
        end = starts[line] - 1 if line < len(starts) else len(self.text)
        first = 1 if column < _EXCERPT - 40 else column - 40
        start = starts[line - 1] + first - 1
        excerpt = self.text[start : min(end, start + _EXCERPT)]
        length = max(1, min(length, len(excerpt) - (column - first)))
        return Location(self.name, line, column, excerpt, first, length)


class Span(NamedTuple):
    source: Source
    start: int
    end: int

    @property
    def text(self) -> str:
        return self.source.text[self.start : self.end]

    def locate(self) -> Location:
        return self.source.locate(*self.source.line_and_column(self.start), self.end - self.start)
