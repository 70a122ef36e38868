"""A timeline as SVG. It has no script, and each part carries its details as a title."""

import textwrap
from collections.abc import Iterator

from ftqpc.backends.pictures import words
from ftqpc.backends.pictures.layout import Piece, Strip, lay_out
from ftqpc.backends.pictures.markup import (
    Content,
    Markup,
    asset,
    details,
    joined,
    number,
    on_lines,
    tag,
)
from ftqpc.backends.pictures.words import columns_of, shortened
from ftqpc.ir.dynamic import Circuit
from ftqpc.results.timeline import Bracket, Control, Kind, Mark, Signal, Timeline

# In pixels. A character of the labels' font is a little narrower than a cell.
_CELL = 7
_PADDING = 12
_BOX = 20
_LANE = 32
_SIGNAL = 9
_BRACKET = 19
_AXIS = 40


def timeline_svg(timeline: Timeline, circuit: Circuit, width: int) -> Markup:
    names = [shortened(lane.name, min(28, width // _CELL // 4)) for lane in timeline.lanes]
    left = _PADDING + (max(map(columns_of, names), default=0) + 1) * _CELL
    parts: list[Content] = [tag("style", asset("timeline.css"))]
    parts.append(tag("rect", kind="paper", width="100%", height="100%"))
    top = _PADDING
    for strip in lay_out(timeline, width - left - _PADDING, _CELL):
        drawn = _Strip(strip, timeline, circuit)
        parts.append(tag("g", on_lines(drawn.parts(names)), transform=f"translate({left} {top})"))
        top += drawn.bottom + _AXIS
    if timeline.lanes:
        legend, top = _legend(top, width)
        parts += legend
    for line in textwrap.wrap(
        " ".join(words.remarks(timeline, False)), (width - 2 * _PADDING) * 2 // 13
    ):
        parts.append(tag("text", line, kind="remark", x=_PADDING, y=top + 10))
        top += 16
    height = top + _PADDING
    return tag(
        "svg",
        on_lines(parts),
        xmlns="http://www.w3.org/2000/svg",
        kind="ftqpc-timeline",
        width=width,
        height=height,
        viewBox=f"0 0 {width} {height}",
        role="img",
        aria_label=f"The timeline of {circuit.files[0]}",
    )


def _shape(kind: Kind, left: float, right: float, middle: float) -> Markup:
    """Kinds differ in shape as well as in colour."""
    height = {Kind.EXTRACTION: 7, Kind.WAIT: 14}.get(kind, _BOX)
    inset = 0 if kind == Kind.EXTRACTION else 1
    radius = {Kind.MEASUREMENT: 9, Kind.OPERATION: 2}.get(kind)
    size = max(right - left - 2 * inset, 1)
    box = tag("rect", x=left + inset, y=middle - height / 2, width=size, height=height, rx=radius)
    # A wide dashed line makes stripes. A pattern would need an id, unique in the whole page.
    stripes = tag("path", d=f"M{number(left + 3)} {number(middle)}H{number(right - 2)}")
    return joined(box, stripes if kind == Kind.WAIT else None)


def _head(tip: float, middle: float) -> Markup:
    return tag("path", kind="head", d=f"M{number(tip)} {number(middle)}l-7 -4v8z")


def _legend(top: int, width: int) -> tuple[list[Markup], int]:
    entries, x = [], _PADDING
    for kind, text in [*words.KINDS.items(), (None, "control")]:
        size = 56 + len(text) * 6
        if x + size > width:
            x, top = _PADDING, top + 26
        if kind is None:
            sample = tag(
                "g", tag("path", d=f"M{x} {top + 10}h20"), _head(x + 26, top + 10), kind="control"
            )
        else:
            sample = tag("g", _shape(kind, x, x + 26, top + 10), kind=kind)
        label = tag("text", text, kind="remark", x=x + 32, y=top + 14)
        entries.append(tag("g", sample, label, kind="legend"))
        x += size
    return entries, top + 28


class _Strip:
    def __init__(self, strip: Strip, timeline: Timeline, circuit: Circuit) -> None:
        self._strip, self._timeline, self._circuit = strip, timeline, circuit
        self.bottom = _BRACKET * max((piece.slot + 1 for piece in strip.brackets), default=0) + 2
        self._y: dict[int, int] = {}
        for lane, signals in strip.lanes.items():
            self._y[lane] = self.bottom + _BOX // 2
            self.bottom += _LANE + _SIGNAL * signals - 3 * bool(signals)

    def parts(self, names: list[str]) -> Iterator[Markup]:
        strip = self._strip
        yield from self._axis()
        yield from map(self._bracket, strip.brackets)
        for lane, y in self._y.items():
            about = details(words.lane_details(self._timeline.lanes[lane]))
            yield tag("g", about, tag("text", names[lane], x=-_CELL, y=y + 4), kind="name")
        yield from (self._mark(p) for p in strip.marks if p.item.kind == Kind.EXTRACTION)
        yield from map(self._wire, strip.wires)
        boxes = [piece for piece in strip.marks if piece.item.kind != Kind.EXTRACTION]
        yield from map(self._mark, boxes)
        yield from (self._crossing_tie(piece) for piece in boxes if piece.slot)
        yield from map(self._signal, strip.signals)

    def _axis(self) -> Iterator[Markup]:
        y, top = self.bottom, min(self._y.values(), default=0) - _BOX // 2
        for at, text in self._strip.ticks:
            is_last = at == self._strip.width
            yield tag("path", kind="grid", d=f"M{at} {top}V{y + 14}")
            x = at - 3 if is_last else at + 3
            yield tag("text", text, kind="time end" if is_last else "time", x=x, y=y + 13)
        yield tag("path", kind="axis", d=f"M0 {y}H{self._strip.width}")

    def _bracket(self, piece: Piece[Bracket]) -> Markup:
        y, left, right = piece.slot * _BRACKET, piece.left + 1, piece.right - 1
        label = shortened(shortened(piece.item.label), (piece.right - piece.left) // _CELL - 1)
        outline = f"M{left} {y + 16 * piece.opens}V{y}H{right}v{16 * piece.closes}"
        return tag(
            "g",
            details(words.bracket_details(piece.item, self._circuit)),
            tag("rect", x=left, y=y, width=right - left, height=16),
            tag("path", d=outline),
            tag("text", label, x=left + 5, y=y + 12),
            kind="bracket",
        )

    def _wire(self, piece: Piece[int]) -> Markup:
        y = self._y[piece.item]
        left, right = piece.left + 2 * piece.opens, piece.right - 2 * piece.closes
        caps = f"M{left} {y - 5}v10" * piece.opens + f"M{right} {y - 5}v10" * piece.closes
        return tag("path", kind="wire", d=f"M{left} {y}H{right}{caps}")

    def _mark(self, piece: Piece[Mark]) -> Markup:
        mark, rows = piece.item, [self._y[lane] for lane in piece.item.labels]
        content = [details(words.mark_details(mark, self._circuit))]
        room = piece.right - piece.left - piece.slot * _CELL
        middle = piece.left + room / 2
        if len(rows) > 1 and mark.kind != Kind.WAIT and not piece.slot:
            content.append(tag("path", d=f"M{number(middle)} {min(rows)}V{max(rows)}"))
        for y, label in zip(rows, mark.labels.values(), strict=True):
            content.append(_shape(mark.kind, piece.left, piece.right, y))
            if text := shortened(shortened(label), room // _CELL - 1):
                x = piece.left + _CELL if piece.slot else middle
                content.append(
                    tag("text", text, kind="start" if piece.slot else None, x=x, y=y + 4)
                )
        return tag("g", content, kind=mark.kind)

    def _crossing_tie(self, piece: Piece[Mark]) -> Markup:
        """Dots tell the boxes that it joins from those that it passes."""
        x = max(piece.right - 2 - piece.slot * _CELL, piece.left + 2)
        rows = [self._y[lane] for lane in piece.item.labels]
        dots = [tag("circle", cx=x, cy=y, r=3) for y in rows]
        line = tag("path", d=f"M{x} {min(rows)}V{max(rows)}")
        return tag("g", line, dots, kind=f"tie {piece.item.kind}")

    def _signal(self, piece: Piece[Signal]) -> Markup:
        edge = self._y[piece.item.lane] + _BOX // 2
        y = edge + 7 + piece.slot * _SIGNAL
        start = f"M{piece.left} {edge - 1}V{y}" if piece.opens else f"M{piece.left} {y}"
        path, heads = f"{start}H{piece.right - 4 * piece.closes}", []
        for arrow in (arrow for signal, arrow in self._strip.arrows if signal is piece):
            rows = [self._y[lane] for lane in arrow.item.lanes if lane in self._y]
            path += _riser(arrow, y, rows)
            heads += [_head(arrow.right + 1, row) for row in rows]
        if piece.closes and not max(piece.item.controls, key=lambda each: each.moment).lanes:
            heads.append(tag("circle", kind="head", cx=piece.right - 4, cy=y, r=2.5))
        name = shortened(piece.item.name)
        if name and (columns_of(name) + 2) * _CELL <= piece.right - piece.left:
            heads.append(tag("text", name, x=piece.left + _CELL, y=y + 3))
        about = details(words.signal_details(piece.item, self._circuit))
        return tag("g", about, tag("path", d=path), heads, kind="control")


def _riser(arrow: Piece[Control], source: int, rows: list[int]) -> str:
    x = arrow.left + arrow.slot * _CELL + 3
    branches = "".join(f"M{x} {row}H{arrow.right - 3}" for row in rows)
    return f"M{x} {min([source, *rows])}V{max([source, *rows])}{branches}"
