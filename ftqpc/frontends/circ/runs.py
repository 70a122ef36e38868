"""Reads long stretches of a .circ file into columns. One row of each class goes the plain way.

A row runs from one source position to the next. Cut before each operand, rows have few
distinct pieces, and each of those is examined once.
"""

import re
from itertools import accumulate
from typing import TYPE_CHECKING

import numpy as np

from ftqpc.frontends.circ.lines import Lines
from ftqpc.ir import dynamic
from ftqpc.ir.clock import Clock, Duration
from ftqpc.ir.columns import (
    Rows,
    classify,
    group_rows,
    ints,
    numbered,
    offsets_of,
    split_lazily,
    stretches,
)
from ftqpc.ir.wires import Wire, kinds_and_blocks
from ftqpc.support.diagnostics import FtqpcError

if TYPE_CHECKING:
    from ftqpc.frontends.circ.bodies import BodyReader, Region

# Large, because each slab examines the same examples again.
_SIZE = 1 << 24
_POSITION = re.compile(r"@([1-9][0-9]{0,8}+:[1-9][0-9]{0,8}+)")
_START = re.compile(r"\s*+(?=@)")
_ROW = re.compile(r"(?:/([0-9]{1,9}))? (?:gate|call|prepare|measure ~|parallel)[^@]*\n[ \t]*")
_BRACE = re.compile(r"[{}]")
_OPERAND = re.compile(r"\S*")


class _Slab:
    def __init__(self, text: str, offset: int) -> None:
        parts = _POSITION.split(text[offset : offset + _SIZE])
        # The last row may go on past the slab.
        places, texts = parts[1:-2:2], parts[2:-1:2]
        lengths = ints(map(len, places), len(places)) + ints(map(len, texts), len(texts)) + 1
        self.edges = offset + len(parts[0]) + offsets_of(lengths)
        self.end = int(self.edges[-1]) if places else offset + _SIZE
        self.places = np.fromstring(":".join(places), np.int32, sep=":").reshape(-1, 2)
        joined = " $\0".join(["", *texts])
        distinct, pieces = numbered(split_lazily(joined, " $", 2) if texts else ())
        names = [found[0] if (found := _OPERAND.match(each)) else "" for each in distinct]
        is_head = np.array([each.startswith("\0") for each in distinct], bool)
        glue = [
            e if e.startswith("\0") else e[len(n) :] for e, n in zip(distinct, names, strict=True)
        ]
        bounds = np.append(np.flatnonzero(is_head[pieces]), len(pieces))
        shapes, examples = group_rows(numbered(glue)[1][pieces], bounds)
        self.names, name_of = numbered(["$" + name for name in names])
        operands = name_of[pieces[~is_head[pieces]]]
        self.rows = Rows(shapes, bounds - np.arange(len(bounds)), operands)
        self.files = np.array([_file_of(texts[row]) for row in examples], int)[shapes]
        changes = (self.files < 0) | (np.diff(self.files, prepend=-1) != 0)
        self._stops = np.append(np.flatnonzero(changes), len(shapes))

    def rows_at(self, offset: int) -> range:
        """The consecutive rows from one file that start here and look as if they stand alone."""
        first = int(self.edges.searchsorted(offset))
        if first >= len(self.rows) or self.edges[first] != offset or self.files[first] < 0:
            return range(0)
        return range(first, int(self._stops[self._stops.searchsorted(first, "right")]))


def _file_of(row: str) -> int:
    found = _ROW.fullmatch(row)
    depths = [0, *accumulate(1 if brace == "{" else -1 for brace in _BRACE.findall(row))]
    is_closed = min(depths) == depths[-1] == 0 and " $" in row and "allocate" not in row
    # An operand after any other kind of space would not have been cut out.
    is_cut = row.count("$") == row.count(" $")
    return int(found[1] or 0) if found and is_closed and is_cut else -1


class RunReader:
    def __init__(self, lines: Lines) -> None:
        self._lines = lines
        self._slab: _Slab | None = None

    def read(self, reader: "BodyReader", region: "Region") -> int:
        """Read the rows at the cursor. Returns the offset before which no other run starts."""
        lines = self._lines
        found = _START.match(lines.text, lines.offset)
        if found is None:
            return lines.offset + 1
        if self._slab is None or found.end() >= self._slab.end:
            self._slab = _Slab(lines.text, found.end())
        slab, rows = self._slab, self._slab.rows_at(found.end())
        if len(rows) >= dynamic.SHORTEST_RUN:
            self._read_rows(slab, rows, reader, region)
        return max(int(slab.edges[rows.stop]) - 1 if rows else 0, found.end() + 1)

    def _read_rows(self, slab: _Slab, span: range, reader: "BodyReader", region: "Region") -> None:
        lines, edges = self._lines, slab.edges[span.start : span.stop + 1]
        rows, _, names = slab.rows.part(span.start, span.stop)
        wires = list(map(reader.wiring.find, map(slab.names.__getitem__, names)))
        kinds, blocks = kinds_and_blocks(wires)
        rows, examples = classify(rows, kinds, blocks, wires, {})
        unfit = {index for index, kind in enumerate(kinds) if kind is None or kind[2]}
        found: list[tuple[dynamic.Template, Duration] | None] = []
        for row in examples:
            used = rows.operands_of(row)
            if not unfit.isdisjoint(used):
                found.append(None)
                continue
            operands = tuple(map(wires.__getitem__, used))
            found.append(
                self._example(operands, int(edges[row]), int(edges[row + 1]), reader, region)
            )
        is_regular = np.array([each is not None for each in found])
        lines.offset = int(edges[0])
        for start, stop, is_long in stretches(is_regular[rows.shapes], dynamic.SHORTEST_RUN):
            if not self._is_at(int(edges[start])):
                return
            if not is_long:
                end = int(edges[stop])
                while lines.offset < end and not self._is_at(end) and lines.peek()[0] not in "}e":
                    reader.instruction(lines.next(), region)
                continue
            part, shapes, used = rows.part(start, stop)
            templates, times = zip(*filter(None, [found[shape] for shape in shapes]), strict=True)
            places = slab.places[span.start + start : span.start + stop]
            file, touched = int(slab.files[span.start]), tuple([wires[index] for index in used])
            run = dynamic.Run(part, templates, touched, places[:, 0], places[:, 1], file)
            region.parts.append(run)
            for duration, count in zip(times, part.counts(), strict=True):
                region.clock.add(duration, count)
            reader.position, lines.offset = run.position(-1), int(edges[stop])

    def _is_at(self, offset: int) -> bool:
        found = _START.match(self._lines.text, self._lines.offset)
        return found is not None and found.end() == offset

    def _example(
        self,
        operands: tuple[Wire | None, ...],
        start: int,
        end: int,
        reader: "BodyReader",
        outer: "Region",
    ) -> tuple[dynamic.Template, Duration] | None:
        """The row's template and duration, if it stands alone and is sound."""
        lines, position = self._lines, reader.position
        region = type(outer)(Clock(), outer.depth + 1)
        lines.offset, reader.runs = start, None
        try:
            while lines.offset < end and not self._is_at(end):
                reader.instruction(lines.next(), region)
        except FtqpcError:
            return None
        finally:
            reader.position, reader.runs = position, self
        if not self._is_at(end) or region.clock.decoded_at:
            return None
        return dynamic.Template(
            tuple(dynamic.Body(tuple(region.parts))), operands
        ), region.clock.elapsed
