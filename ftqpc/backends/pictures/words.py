"""The words of a drawing: labels, details and remarks."""

import math
import unicodedata

from ftqpc.backends.trace import describe
from ftqpc.ir import dynamic
from ftqpc.results.events import Event
from ftqpc.results.timeline import Bracket, Kind, Lane, Mark, Signal, Timeline
from ftqpc.support.diagnostics import listing, printable
from ftqpc.support.numbers import Number, human_probability, human_time

LONGEST_LABEL = 28
_LONGEST_DETAIL = 300

KINDS = {
    Kind.OPERATION: "operation",
    Kind.MEASUREMENT: "(joint) measurement",
    Kind.EXTRACTION: "syndrome extraction",
    Kind.WAIT: "decoding wait",
    Kind.FOLDED: "folded",
}


def cells_of(text: str) -> list[str]:
    """What each column of a terminal holds. A wide character leaves the next one empty."""
    cells: list[str] = []
    for character in text:
        if unicodedata.category(character) in ("Mn", "Me") and cells:
            cells[-1 if cells[-1] else -2] += character
        else:
            cells += [character, *[""] * (unicodedata.east_asian_width(character) in "WF")]
    return cells


def columns_of(text: str) -> int:
    return len(text) if text.isascii() else len(cells_of(text))


def shortened(text: str, most: int = LONGEST_LABEL) -> str:
    """Printable text of at most so many columns. Both ends stay, since names differ at either."""
    text = printable(text if len(text) <= 4 * most else text[: 2 * most] + text[-2 * most :])
    if columns_of(text) <= most:
        return text
    for kept in range(most - 2, 2, -1):
        short = f"{text[: (kept + 1) // 2]}..{text[len(text) - kept // 2 :]}"
        if columns_of(short) <= most:
            return short
    return ""


def remarks(timeline: Timeline, names_flags: bool) -> list[str]:
    """What the drawing leaves out, and perhaps how to see it."""
    if not timeline.lanes:
        return ["The program has no blocks, so there is nothing to draw."]
    folds = (
        (timeline.goes_deeper, f"Calls and loops are open to depth {timeline.depth}", "depth"),
        (timeline.is_cut_short, "Later steps are folded together", "steps"),
        (timeline.shares_wires, "Some blocks share a wire", "wires"),
    )
    found = [text + f"; --{flag} shows more" * names_flags + "." for so, text, flag in folds if so]
    return ["Widths are only roughly to scale; the axis gives the true times.", *found]


def mark_details(mark: Mark, circuit: dynamic.Circuit) -> list[str]:
    if mark.event is None:
        return [mark.title or "", _when(mark.start.time, mark.end.time - mark.start.time)]
    step, lines = mark.event.step, event_details(mark.event, circuit)
    if mark.title:
        lines[0] = mark.title
    elif isinstance(step.op, dynamic.Measure):
        kind = "joint measurement" if step.op.is_joint else "measurement"
        lines[0] = (
            f"{kind} {lines[0].removeprefix(f'{step.gives[0]} := ' * (step.gives[0][0] == '~'))}"
        )
    elif isinstance(step.op, dynamic.Wait) and all(name[0] == "~" for name in step.reads):
        lines[0] = "wait for decoding"
    return lines


def bracket_details(bracket: Bracket, circuit: dynamic.Circuit) -> list[str]:
    lines = event_details(bracket.event, circuit)
    if isinstance(bracket.event.step.op, dynamic.If):
        lines[0] = shortened(bracket.label, _LONGEST_DETAIL)
    return [*lines, *filter(None, [bracket.note])]


def event_details(event: Event, circuit: dynamic.Circuit) -> list[str]:
    figures = f"{event.qubits:,} physical qubits in use"
    if not math.isnan(event.error):
        figures += f", chance of a fault {human_probability(event.error)}"
    heading = shortened(describe(event, circuit), _LONGEST_DETAIL)
    return [
        heading,
        _when(event.start, event.duration),
        figures,
        circuit.label(event.step.position),
    ]


def signal_details(signal: Signal, circuit: dynamic.Circuit) -> list[str]:
    places = dict.fromkeys(
        circuit.label(control.event.step.position) for control in signal.controls
    )
    heading = f"outcome {shortened(signal.name, _LONGEST_DETAIL)}".rstrip()
    return [heading, f"measured at {_time(signal.start.time)}", f"read at {listing(places, 3)}"]


def lane_details(lane: Lane) -> list[str]:
    return [shortened(lane.name, _LONGEST_DETAIL), f"scheme {listing(lane.schemes, 3)}"]


def _time(seconds: Number) -> str:
    return human_time(float(seconds))


def _when(start: Number, duration: Number) -> str:
    return f"starts at {_time(start)}, takes {_time(duration)}"
