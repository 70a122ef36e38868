"""Cuts a slab of source into rows and finds their shapes, without a pattern match on each.

Cut at its separators, a generated program has few distinct pieces, such as `CX[q7,` and
` q12];`. Each is examined once. A row's shape is its pieces without their operands.
"""

import re
from collections.abc import Callable

import numpy as np

from ftqpc.ir import source as ir
from ftqpc.ir.columns import Flags, Ints, Rows, group_rows, ints, numbered, offsets_of, split_lazily

# Large, because each slab examines the same examples again.
_SIZE = 1 << 24
_SEPARATORS = (",\0", ";\0", "||\0", "] \0parallel", "}\0\n")
_KEYWORD_SEPARATORS = ("] \0then", "} \0then", "] \0else", "} \0else")
_KEYWORD = re.compile(r"\b(?:if|then|else)\b")
_MOST_JOINED = 12


class Slab:
    """Rows end in `;`, or in `}` at the end of a line.

    `is_row` says whether a statement's text is one with so many operands.
    """

    def __init__(
        self,
        code: str,
        offset: int,
        piece: re.Pattern[str],
        operand: Callable[[str], ir.Argument],
        is_row: Callable[[str, int], bool],
    ) -> None:
        self.end = min(len(code), offset + _SIZE)
        text = code[offset : self.end]
        # Searching for one character is far quicker than for several.
        has_conditionals = "h" in text and "then" in text
        for marked in _SEPARATORS + _KEYWORD_SEPARATORS * has_conditionals:
            if marked.strip("]\0 ")[0] in text:
                text = text.replace(marked.replace("\0", ""), marked)
        texts, pieces = numbered(split_lazily(text, "\0"))
        stripped = [each.lstrip() for each in texts]
        matches = list(map(piece.fullmatch, stripped))
        glue = [
            (found[1], found[2].isdigit(), found[3]) if found else each
            for found, each in zip(matches, stripped, strict=True)
        ]
        self.operands, operand_of = numbered([None, *[m and operand(m[2]) for m in matches]])
        operand_of = operand_of[1:][pieces]

        ends_row = np.array([each.endswith((";", "}")) for each in texts])[pieces]
        if has_conditionals:
            _join_conditionals(ends_row, stripped, pieces)
        bounds = np.append(0, np.flatnonzero(ends_row) + 1)
        lengths = ints(map(len, texts))
        # Row i covers edges[i] to edges[i + 1], and its statement begins at starts[i].
        self.edges = offset + offsets_of(lengths[pieces])[bounds]
        self.starts = self.edges[:-1] + (lengths - ints(map(len, stripped)))[pieces[bounds[:-1]]]
        shapes, examples = group_rows(numbered(glue)[1][pieces[: bounds[-1]]], bounds)
        has_operand = operand_of > 0
        self.rows = Rows(shapes, offsets_of(has_operand)[bounds], operand_of[has_operand])
        sizes = np.diff(self.rows.starts)
        is_valid = [is_row(code[self.starts[r] : self.edges[r + 1]], sizes[r]) for r in examples]
        self._stops = np.append(np.flatnonzero(~np.array(is_valid, bool)[shapes]), len(shapes))

    def rows_at(self, offset: int) -> range:
        """The consecutive valid rows that start here."""
        first = int(self.edges.searchsorted(offset))
        if first >= len(self.rows) or self.edges[first] != offset:
            return range(0)
        return range(first, int(self._stops[self._stops.searchsorted(first)]))


def _join_conditionals(ends_row: Flags, texts: list[str], pieces: Ints) -> None:
    """A short `if` is one row, up to where its braces are closed and each `if` has its `then`."""
    ends = np.flatnonzero(ends_row)
    bounds = np.append(0, ends + 1)
    keywords = [_KEYWORD.findall(text) for text in texts]
    braces = ints(text.count("{") - text.count("}") for text in texts)
    guards = ints(found.count("if") - found.count("then") for found in keywords)
    open_braces, open_guards = (offsets_of(each[pieces])[bounds] for each in (braces, guards))
    first = [
        found[0] if found and text.startswith(found[0]) else ""
        for found, text in zip(keywords, texts, strict=True)
    ]
    leading = pieces[np.minimum(bounds, len(pieces) - 1)]
    starts = np.flatnonzero(np.array([word == "if" for word in first])[leading[:-1]])
    starts_else = np.array([word == "else" for word in first])[leading]
    for length in range(1, _MOST_JOINED + 1):
        starts = starts[starts + length < len(bounds)]
        stops = starts + length
        is_closed = (open_braces[stops] == open_braces[starts]) & (
            open_guards[stops] == open_guards[starts]
        )
        is_whole = is_closed & ~starts_else[stops]
        for inner in range(length - 1):
            ends_row[ends[starts[is_whole] + inner]] = False
        starts = starts[~is_whole]
