"""A timeline as text."""

import textwrap
from collections.abc import Iterator
from typing import NamedTuple

from ftqpc.backends.pictures.layout import Piece, Strip, lay_out
from ftqpc.backends.pictures.words import KINDS, cells_of, columns_of, remarks, shortened
from ftqpc.results.timeline import Control, Kind, Mark, Signal, Timeline

# With more lanes than this, empty lines between them are left out.
_MOST_SPACED_LANES = 8
_ENDS = {Kind.OPERATION: "[]", Kind.MEASUREMENT: "()", Kind.FOLDED: "{}"}


class _Glyphs(NamedTuple):
    wire: str
    allocation: str
    release: str
    wait: str
    tie: str
    tie_over_wire: str
    dot: str
    signal: str
    source: str
    riser: str
    riser_over_wire: str
    # Where an arrow leaves a signal that ends there: upwards, downwards, or both.
    corners: str
    junctions: str
    head: str
    bracket: str
    tick: str


_UNICODE = _Glyphs(
    "─", "├", "┤", "░", "│", "┼", "•", "═", "╚", "║", "╫", "╝╗╣", "╩╦╬", "►", "┌┐", "╵"
)
_ASCII = _Glyphs(
    "-", "|", "|", ":", "|", "+", "*", "=", "\\", "!", "!", "/\\#", "###", ">", "..", "'"
)
GLYPHS = "".join(_UNICODE)


def timeline_text(timeline: Timeline, width: int, is_ascii: bool) -> str:
    glyphs = _ASCII if is_ascii else _UNICODE
    names = [shortened(lane.name, width // 4) for lane in timeline.lanes]
    margin = max(map(columns_of, names), default=0) + 1
    lines = []
    for strip in lay_out(timeline, width - margin, 1):
        lines += [*_Canvas(strip, glyphs).lines(names, margin), ""]
    if timeline.lanes:
        lines += _legend(glyphs, width)
    lines += [line for remark in remarks(timeline, True) for line in textwrap.wrap(remark, width)]
    text = "\n".join(lines) + "\n"
    if is_ascii and not text.isascii():
        return "".join(cell if cell.isascii() and cell else "?" for cell in cells_of(text))
    return text


def _legend(glyphs: _Glyphs, width: int) -> list[str]:
    samples = {kind: f"{ends[0]} {ends[1]}" for kind, ends in _ENDS.items()}
    samples |= {Kind.EXTRACTION: glyphs.wire * 3, Kind.WAIT: glyphs.wait * 3}
    entries = [f"{samples[kind]} {text}" for kind, text in KINDS.items()]
    lines = [entries[0]]
    for entry in [*entries[1:], f"{glyphs.signal * 2}{glyphs.head} control"]:
        if len(lines[-1]) + 3 + len(entry) <= width:
            lines[-1] += f"   {entry}"
        else:
            lines.append(entry)
    return lines


class _Canvas:
    def __init__(self, strip: Strip, glyphs: _Glyphs) -> None:
        self._strip, self._glyphs = strip, glyphs
        height = max((piece.slot + 1 for piece in strip.brackets), default=0)
        self._row: dict[int, int] = {}
        for lane, signals in strip.lanes.items():
            self._row[lane] = height
            height += 1 + max(signals, 1)
        self._grid = [[" "] * strip.width for _ in range(height + 1)]
        self._draw()

    def lines(self, names: list[str], margin: int) -> Iterator[str]:
        labels = {row: names[lane] for lane, row in self._row.items()}
        is_spaced = len(labels) <= _MOST_SPACED_LANES
        for row, cells in enumerate(self._grid):
            name = labels.get(row, "")
            line = (name + " " * (margin - columns_of(name)) + "".join(cells)).rstrip()
            if line or (is_spaced and row < len(self._grid) - 2):
                yield line

    def _put(self, row: int, left: int, text: str) -> None:
        cells = cells_of(text)[: max(0, self._strip.width - left)]
        self._grid[row][left : left + len(cells)] = cells

    def _draw(self) -> None:
        strip, glyphs = self._strip, self._glyphs
        for bracket in strip.brackets:
            size = bracket.right - bracket.left
            label = shortened(shortened(bracket.item.label), size - 4)
            middle = f" {label} " if label else ""
            ends = (glyphs.bracket[0] * bracket.opens, glyphs.bracket[1] * bracket.closes)
            self._put(bracket.slot, bracket.left, glyphs.wire * size)
            self._put(bracket.slot, bracket.left, (ends[0] or glyphs.wire) + middle)
            self._put(bracket.slot, bracket.right - 1, ends[1])
        for wire in strip.wires:
            row = self._row[wire.item]
            self._put(row, wire.left, glyphs.wire * (wire.right - wire.left))
            self._put(row, wire.left, glyphs.allocation * wire.opens)
            self._put(row, wire.right - 1, glyphs.release * wire.closes)
        for signal in strip.signals:
            self._signal(signal)
        boxes = [piece for piece in strip.marks if piece.item.kind != Kind.EXTRACTION]
        for box in boxes:
            self._box(box)
        for box in boxes:
            if box.item.kind != Kind.WAIT and len(box.item.labels) > 1:
                self._tie(box)
        for signal, arrow in strip.arrows:
            self._arrow(signal, arrow)
        for at, text in strip.ticks[:-1]:
            self._put(-1, at, glyphs.tick + text)
        at, text = strip.ticks[-1]
        self._put(-1, max(0, at - len(text) - 1), text + glyphs.tick)

    def _box(self, piece: Piece[Mark]) -> None:
        mark, size = piece.item, piece.right - piece.left
        for lane, label in mark.labels.items():
            row = self._row[lane]
            if mark.kind == Kind.WAIT:
                self._put(row, piece.left, self._glyphs.wait * size)
                continue
            first, last = _ENDS[mark.kind][0], _ENDS[mark.kind][1]
            self._put(row, piece.left, " " * size)
            self._put(row, piece.left + 1, shortened(shortened(label), size - 2))
            self._put(row, piece.left, first * piece.opens)
            self._put(row, piece.right - 1, last * piece.closes)

    def _tie(self, piece: Piece[Mark]) -> None:
        glyphs, rows = self._glyphs, [self._row[lane] for lane in piece.item.labels]
        column = (
            piece.right - 1 - piece.slot if piece.slot else min(piece.left + 1, piece.right - 1)
        )
        column = max(column, piece.left)
        for row in range(min(rows), max(rows) + 1):
            cell = self._grid[row][column]
            if row in rows:
                self._grid[row][column] = glyphs.dot if piece.slot and cell == " " else cell
            elif cell == glyphs.wire:
                self._grid[row][column] = glyphs.tie_over_wire
            elif cell in (" ", glyphs.signal, glyphs.wait):
                self._grid[row][column] = glyphs.tie

    def _signal_row(self, signal: Piece[Signal]) -> int:
        return self._row[signal.item.lane] + 1 + signal.slot

    def _signal(self, signal: Piece[Signal]) -> None:
        glyphs, row, size = self._glyphs, self._signal_row(signal), signal.right - signal.left
        self._put(row, signal.left, glyphs.signal * size)
        if columns_of(signal.item.name) <= size - 3:
            self._put(row, signal.left + 2, shortened(signal.item.name))
        if signal.opens:
            self._put(row, signal.left, glyphs.source)
            self._rise(signal.left, row - signal.slot, row)

    def _rise(self, column: int, top: int, bottom: int) -> None:
        glyphs = self._glyphs
        for cells in self._grid[top:bottom]:
            if cells[column] == glyphs.wire:
                cells[column] = glyphs.riser_over_wire
            elif cells[column] in (" ", glyphs.signal, glyphs.wait):
                cells[column] = glyphs.riser

    def _arrow(self, signal: Piece[Signal], arrow: Piece[Control]) -> None:
        glyphs, source = self._glyphs, self._signal_row(signal)
        column = min(arrow.left + arrow.slot, arrow.right - 1)
        rows = [self._row[lane] for lane in arrow.item.lanes if lane in self._row]
        top, bottom = min([source, *rows]), max([source, *rows])
        self._rise(column, top, bottom + 1)
        joints = glyphs.corners if column == signal.right - 1 else glyphs.junctions
        self._put(source, column, joints[(bottom > source) * (1 + (top < source))])
        for row in rows:
            self._put(row, column, (glyphs.signal * (arrow.right - column - 1)) + glyphs.head)
