"""Places a timeline on the strips of a page, for the terminal and for SVG alike."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import Generic, NamedTuple, TypeVar

from attrs import evolve, frozen

from ftqpc.backends.pictures.axis import Axis, Need
from ftqpc.backends.pictures.words import columns_of, shortened
from ftqpc.results.timeline import Bracket, Control, Kind, Mark, Moment, Signal, Timeline
from ftqpc.support.numbers import human_time

_Item = TypeVar("_Item")


class Piece(NamedTuple, Generic[_Item]):
    """The part of something that lies on one strip."""

    item: _Item
    left: int
    right: int
    # Whether it starts, and whether it ends, on this strip.
    opens: bool
    closes: bool
    # A bracket's row, a signal's row under its lane, or the place of a mark's tie or of an arrow.
    slot: int = 0


@frozen
class Strip:
    width: int
    # Each lane that shows, with the number of signal rows under it.
    lanes: dict[int, int]
    wires: list[Piece[int]]
    # The slot is 0 where a mark's tie crosses no other box, and otherwise counts from its end.
    marks: list[Piece[Mark]]
    brackets: list[Piece[Bracket]]
    signals: list[Piece[Signal]]
    arrows: list[tuple[Piece[Signal], Piece[Control]]]
    ticks: list[tuple[int, str]]


def lay_out(timeline: Timeline, page: int, cell: int) -> list[Strip]:
    """All widths are in the same unit as `cell`, the width of a character."""
    return list(_Layout(timeline, page, cell).strips())


def packed(spans: Iterable[tuple[int, int]]) -> list[int]:
    """For each half-open span, the first row in which it meets no earlier one."""
    rows: list[list[tuple[int, int]]] = []
    found = []
    for low, high in spans:
        free = (n for n, row in enumerate(rows) if all(high <= a or b <= low for a, b in row))
        found.append(next(free, len(rows)))
        rows += [[]] * (found[-1] == len(rows))
        rows[found[-1]].append((low, high))
    return found


class _Layout:
    def __init__(self, timeline: Timeline, page: int, cell: int) -> None:
        self._timeline, self._cell = timeline, cell
        self._brackets = _distinct(timeline.brackets)
        self._ties = _tie_slots(timeline.marks)
        self._arrows = _arrow_slots(timeline.signals)
        lifetimes = [span for lane in timeline.lanes for span in lane.lifetimes]
        onsets = [control.onset for signal in timeline.signals for control in signal.controls]
        # No strip should end on an arrow or an allocation, nor start on a release.
        glued = [*onsets, *(born.after(0) for born, _ in lifetimes)]
        glued += [end.before for _, end in lifetimes]
        self._axis = Axis(self._needs(), set(glued), page, cell)

    def _needs(self) -> Iterator[Need]:
        cell = self._cell
        for mark in self._timeline.marks:
            if mark.kind == Kind.EXTRACTION:
                yield Need(mark.start, mark.end, 0)
            else:
                label = max(columns_of(shortened(text)) for text in mark.labels.values())
                slot = self._ties.get(id(mark), 0)
                yield Need(mark.start, mark.end, (label + 2 + slot + bool(slot)) * cell, 100)
        for bracket in self._brackets:
            label = columns_of(shortened(bracket.label))
            yield Need(bracket.start, bracket.end, (label + 4) * cell, 1)
        for signal in self._timeline.signals:
            yield Need(signal.start, signal.end, 0, 1)
            for control in signal.controls:
                width = (2 + self._arrows[id(control)]) * cell
                yield Need(control.moment, control.onset, width if control.lanes else 0)
        for lane in self._timeline.lanes:
            yield from (Need(start, end, 0) for start, end in lane.lifetimes)

    def strips(self) -> Iterator[Strip]:
        x, timeline = self._axis.x, self._timeline
        lifetimes = [(n, span) for n, lane in enumerate(timeline.lanes) for span in lane.lifetimes]
        pieces = (
            self._cut((number, x[start], x[end]) for number, (start, end) in lifetimes),
            self._cut((each, x[each.start], x[each.end]) for each in timeline.marks),
            self._cut((each, x[each.start], x[each.end]) for each in self._brackets),
            self._cut((s, x[s.start] - self._cell, self._end(s)) for s in timeline.signals),
        )
        for bounds, wires, marks, brackets, loose in zip(self._axis.strips, *pieces, strict=True):
            shown = {piece.item for piece in wires} | {n for p in marks for n in p.item.labels}
            lanes = dict.fromkeys(sorted(shown | {piece.item.lane for piece in loose}), 0)
            signals = []
            for lane in {piece.item.lane: None for piece in loose}:
                under = _stacked([piece for piece in loose if piece.item.lane == lane])
                lanes[lane] = 1 + max(piece.slot for piece in under)
                signals += under
            marks = [piece._replace(slot=self._ties.get(id(piece.item), 0)) for piece in marks]
            arrows = [(each, arrow) for each in signals for arrow in self._arrows_of(each, *bounds)]
            width, ticks = bounds[1] - bounds[0], self._ticks(*bounds)
            yield Strip(width, lanes, wires, marks, _stacked(brackets), signals, arrows, ticks)

    def _cut(self, spans: Iterable[tuple[_Item, int, int]]) -> list[list[Piece[_Item]]]:
        """The pieces on each strip."""
        strips = self._axis.strips
        lefts = [left for left, _ in strips]
        pieces: list[list[Piece[_Item]]] = [[] for _ in strips]
        for item, a, b in spans:
            for number in range(bisect_right(lefts, a) - 1, bisect_left(lefts, b)):
                left, right = strips[number]
                piece = Piece(
                    item, max(a, left) - left, min(b, right) - left, a >= left, b <= right
                )
                pieces[number].append(piece)
        return pieces

    def _arrows_of(self, signal: Piece[Signal], left: int, right: int) -> Iterator[Piece[Control]]:
        for control in signal.item.controls:
            start, end = self._axis.x[control.moment], self._axis.x[control.onset]
            if control.lanes and left <= start < right:
                slot = self._arrows[id(control)]
                yield Piece(control, start - left, min(end, right) - left, True, True, slot)

    def _end(self, signal: Signal) -> int:
        """A signal runs to the far side of the cell where its last arrow leaves it."""
        x, slots = self._axis.x, self._arrows
        return max(x[c.moment] + (slots[id(c)] + 1) * self._cell for c in signal.controls)

    def _ticks(self, left: int, right: int) -> list[tuple[int, str]]:
        """Times whose labels, written from the tick rightwards, keep apart. The end comes last."""
        places = [(at - left, m) for m, at in self._axis.x.items() if left <= at <= right]
        final = (right - left, human_time(float(places[-1][1].time)))
        ticks: list[tuple[int, str]] = []
        free, stop = 0, final[0] - (len(final[1]) + 4) * self._cell
        for at, moment in places:
            text = human_time(float(moment.time))
            is_new = not ticks or text not in (ticks[-1][1], final[1])
            if is_new and at >= free and at + len(text) * self._cell <= stop:
                ticks.append((at, text))
                free = at + (len(text) + 3) * self._cell
        return [*ticks, final]


def _stacked(pieces: Sequence[Piece[_Item]]) -> list[Piece[_Item]]:
    rows = packed((piece.left, piece.right) for piece in pieces)
    return [piece._replace(slot=row) for piece, row in zip(pieces, rows, strict=True)]


def _distinct(brackets: Sequence[Bracket]) -> list[Bracket]:
    """Outer brackets first. Like ones in parallel branches are drawn once."""
    alike = defaultdict[tuple[Moment, Moment, str, int], list[Bracket]](list)
    for bracket in reversed(brackets):
        alike[bracket.start, bracket.end, bracket.label, bracket.event.depth].append(bracket)
    distinct = [
        evolve(same[-1], label=f"{same[-1].label} ({len(same)} at once)") if same[1:] else same[0]
        for same in alike.values()
    ]
    return sorted(sorted(distinct, key=lambda b: b.end, reverse=True), key=lambda b: b.start)


def _tie_slots(marks: Sequence[Mark]) -> dict[int, int]:
    """A tie joins the boxes of a mark. Ties that cross other boxes are set side by side."""
    boxes = defaultdict[int, list[tuple[Moment, Moment]]](list)
    for mark in sorted(marks, key=lambda mark: mark.start):
        for lane in mark.labels if mark.kind != Kind.EXTRACTION else ():
            boxes[lane].append((mark.start, mark.end))

    def crosses(mark: Mark) -> bool:
        passed = (boxes[n] for n in range(*_reach(mark.labels)) if n not in mark.labels)
        before = (spans[: bisect_left(spans, (mark.end,))][-1:] for spans in passed)
        return any(end > mark.start for last in before for _, end in last)

    crossing = [mark for mark in marks if mark.kind != Kind.WAIT and crosses(mark)]
    slots = {}
    for _, group in groupby(sorted(crossing, key=lambda m: m.end), key=lambda m: m.end):
        together = list(group)
        rows = packed(_reach(mark.labels) for mark in together)
        slots.update({id(mark): row + 1 for mark, row in zip(together, rows, strict=True)})
    return slots


def _arrow_slots(signals: Sequence[Signal]) -> dict[int, int]:
    """The outcomes of one condition share an arrow. Other arrows at that moment step aside."""
    readers = defaultdict[Moment, dict[int, list[tuple[Control, int]]]](dict)
    for signal in signals:
        for control in signal.controls:
            readers[control.moment].setdefault(id(control.event), []).append((control, signal.lane))
    slots = {}
    for conditions in readers.values():
        groups = list(conditions.values())
        reaches = (_reach([n for c, lane in group for n in (*c.lanes, lane)]) for group in groups)
        for group, row in zip(groups, packed(reaches), strict=True):
            slots.update({id(control): row if control.lanes else 0 for control, _ in group})
    return slots


def _reach(lanes: Iterable[int]) -> tuple[int, int]:
    numbers = list(lanes)
    return min(numbers), max(numbers) + 1
