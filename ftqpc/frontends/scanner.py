"""Cuts a text into rows and lifts out their operands, so that a parser sees each shape once.

Cut at its separators, a generated file has few distinct pieces, such as `CX[q7,` and ` q12];`.
Each is examined once. A row's shape is the text of its pieces without their operands.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, lru_cache
from typing import Any, Generic, NamedTuple

from ftqpc.ir.body import AnyOp, Body, BodyBuilder, Step
from ftqpc.support.runtime import report_progress

# What a dialect's `cut` writes into the text, which must hold neither character.
PIECE_END, ROW_END = "\0", "\1\0"
# Below this many characters, loading numpy costs more than it saves.
SHORTEST_BULK_TEXT = 30_000
_SLAB = 1 << 21


class Dialect(NamedTuple, Generic[AnyOp]):
    # Marks the end of each row and piece. Every row that ends in `terminator` must be marked.
    cut: Callable[[str], str]
    terminator: str
    # A piece's text without its operands, and their values.
    lift: Callable[[str], tuple[str, Sequence[Any]]]
    # The op for a row's shape.
    shape: Callable[[str], AnyOp]


def scanned(text: str, dialect: Dialect[AnyOp], start: int = 0) -> Body[AnyOp]:
    """A step for each row, at the offset where its text starts. The last row needs its end too."""
    rows, dialect = (
        BodyBuilder[AnyOp](),
        dialect._replace(lift=lru_cache(1 << 14)(dialect.lift), shape=cache(dialect.shape)),
    )
    while start < len(text):
        stop = text.find(dialect.terminator, start + _SLAB) + 1 or len(text)
        marked = dialect.cut(text[start:stop])
        if len(text) < SHORTEST_BULK_TEXT:
            rows.add_all(list(_one_by_one(marked, start, dialect)))
        elif ROW_END in marked:
            rows.add_columns(_together(marked, start, dialect))
        report_progress("reading", start := stop, len(text))
    return rows.body()


def _one_by_one(marked: str, offset: int, dialect: Dialect[AnyOp]) -> Iterator[Step[AnyOp]]:
    for row in marked.split(ROW_END)[:-1]:
        pieces = row.split(PIECE_END)
        glue, values = zip(*map(dialect.lift, pieces), strict=True)
        start = offset + len(pieces[0]) - len(pieces[0].lstrip(" \t\n"))
        yield Step(dialect.shape("".join(glue)), tuple([v for some in values for v in some]), start)
        offset += len(row) - len(pieces) + 1


def _together(marked: str, offset: int, dialect: Dialect[Any]) -> Any:
    import numpy as np

    from ftqpc.ir import columns as bulk

    texts, pieces = bulk.numbered(bulk.split_lazily(marked, PIECE_END))
    bare = [text.removesuffix(ROW_END[0]) for text in texts]
    lengths = bulk.ints(map(len, bare))
    bounds = np.append(0, np.flatnonzero((bulk.ints(map(len, texts)) > lengths)[pieces]) + 1)
    pieces = pieces[: bounds[-1]]
    glue, lifted = zip(*map(dialect.lift, bare), strict=True)
    shapes, examples = bulk.group_rows(bulk.numbered(glue)[1][pieces], bounds)
    ops = [
        dialect.shape("".join(map(glue.__getitem__, pieces[bounds[r] : bounds[r + 1]].tolist())))
        for r in examples
    ]
    values, numbers = bulk.numbered([value for some in lifted for value in some])
    sizes = bulk.ints(map(len, lifted))
    operands = numbers[bulk.spread(bulk.offsets_of(sizes)[pieces], sizes[pieces])]
    rows = bulk.Rows(shapes, bulk.offsets_of(sizes[pieces])[bounds], operands)
    indents = lengths - bulk.ints([len(text.lstrip(" \t\n")) for text in bare])
    starts = offset + bulk.offsets_of(lengths[pieces])[bounds[:-1]] + indents[pieces[bounds[:-1]]]
    return bulk.Columns(ops, values, rows, starts, np.zeros(len(starts), np.int32))
