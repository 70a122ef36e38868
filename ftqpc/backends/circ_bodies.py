"""Prints the instructions of a .circ file."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import repeat
from typing import assert_never

from ftqpc.ir import dynamic
from ftqpc.ir.body import FILE_SHIFT, PLACE_MASK, Body, in_bulk, shared
from ftqpc.ir.condition import condition_text, rename_outcomes
from ftqpc.ir.dynamic import COLUMN_MASK, LINE_SHIFT, Position, Step, Steps
from ftqpc.ir.wires import Register, Wire
from ftqpc.results.events import Event
from ftqpc.support.numbers import exact_text
from ftqpc.support.stack import deep

INDENT = "  "
_LINES_PER_PIECE = 4096


def declared(register: Register) -> str:
    size = "" if register.size is None else f"[{register.size}]"
    return f"${register.name}{size} {register.scheme}"


class OperandTexts(dict[Wire | str, str]):
    def __missing__(self, operand: Wire | str) -> str:
        if isinstance(operand, str):
            return operand
        register, block, qubit = operand
        text = f"${register.name}" if block is None else f"${register.name}[{block}]"
        return self.setdefault(operand, text if qubit is None else f"{text}.{qubit}")


class _Formats(dict[tuple[dynamic.Op, int], str]):
    """For an op and a number of operands, its first line with a field for each of them."""

    def __missing__(self, key: tuple[dynamic.Op, int]) -> str:
        op, fields = key[0], [f" {{{index}}}" for index in range(key[1])]
        cut = len(fields) - op.gives
        reads, wires, gives = [
            "".join(some) for some in (fields[: op.reads], fields[op.reads : cut], fields[cut:])
        ]
        interface = f"on{wires}{' gives' * bool(gives)}{gives} {{{{"
        match op:
            case dynamic.Gate():
                text = f"gate {op.name}{wires} | extract others"
            case dynamic.Call():
                text = f"call {op.subcircuit}{wires}"
            case dynamic.Measure():
                kind = "joint" if op.is_joint else "primitive"
                text = f"measure{gives} {kind} {op.name}{wires} | extract others"
            case dynamic.Wait():
                text = f"wait {exact_text(op.duration)} decoding{reads} | extract all"
            case dynamic.Prepare():
                text = f"prepare{wires} | extract others"
            case dynamic.Allocate():
                text = f"allocate{wires}{' data' * op.is_data}"
            case dynamic.Release():
                text = f"release{wires}"
            case dynamic.Retry() | dynamic.If():
                test = condition_text(rename_outcomes(op.condition, "{{{}}}".format))
                text = (
                    f"if ({test}) {interface}" if isinstance(op, dynamic.If) else f"retry ({test})"
                )
            case dynamic.Repeat():
                text = f"repeat {op.count} {interface}"
            case dynamic.Parallel():
                text = "parallel | extract others {{"
            case dynamic.Branch():
                text = f"branch {interface}"
            case _:
                assert_never(op)
        return self.setdefault(key, text)


class BodyPrinter:
    def __init__(self) -> None:
        self.texts, self._formats = OperandTexts(), _Formats()
        self._lines: list[str] = []

    def pieces(self, body: dynamic.Body, events: Iterator[Event] | None) -> Iterator[str]:
        """With `events`, each line says what its own costs."""
        self._events, self._position, unnamed = events, 0, 0
        for part in body if events else in_bulk(body):
            if isinstance(part, Body):
                yield self._taken()
                yield from self._stretch(part, INDENT)
                continue
            unnamed = self._step(part, INDENT, unnamed, 0)
            if len(self._lines) > _LINES_PER_PIECE:
                yield self._taken()
        yield self._taken()

    def _taken(self) -> str:
        lines, self._lines = self._lines, []
        return "".join(lines)

    @deep
    def _list(self, steps: Steps, indent: str, enclosing: Position) -> None:
        unnamed = 0
        for part in steps if self._events else in_bulk(steps):
            if isinstance(part, Body):
                self._lines += self._stretch(part, indent)
            else:
                unnamed = self._step(part, indent, unnamed, enclosing)

    def _step(self, step: Step, indent: str, unnamed: int, enclosing: Position) -> int:
        """`unnamed` counts the unnamed outcomes that are yet to be read."""
        op, operands, position, arms = step
        start = indent
        # An instruction that starts a statement always shows its position.
        if position != self._position or not (unnamed or position == enclosing):
            start = f"{indent}@{position >> LINE_SHIFT & COLUMN_MASK}:{position & COLUMN_MASK} "
            if position > PLACE_MASK:
                start = f"{start[:-1]}/{position >> FILE_SHIFT} "
        self._position = position
        texts = (
            [declared(operands[0].register)]
            if op.allocates > 0
            else map(self.texts.__getitem__, operands)
        )
        self._line(start + self._formats[op, len(operands)].format(*texts))
        if arms:
            self._arms(step, indent)
        if type(op) is dynamic.Measure:
            return unnamed + bool(operands[-1][0] == "~")
        if op.reads == 1 and type(op) is not dynamic.Wait:
            return unnamed - bool(operands[0][0] == "~")
        return unnamed

    def _line(self, text: str) -> None:
        """A line that has an event."""
        if self._events:
            event = next(self._events)
            times = f"start={float(event.start):.9g} duration={float(event.duration):.9g}"
            text += f"  # {times} qubits={event.qubits} error={event.error:.6g}"
        self._lines.append(text + "\n")

    def _arms(self, step: Step, indent: str) -> None:
        inner = indent + INDENT
        if isinstance(step.op, dynamic.Parallel):
            for branch, steps, blocks, padding in dynamic.lanes_of(step):
                operands = blocks + branch.gives
                heading = self._formats[shared(dynamic.Branch, branch.op.gives), len(operands)]
                self._lines.append(
                    f"{inner}{heading.format(*map(self.texts.__getitem__, operands))}\n"
                )
                self._list(steps, inner + INDENT, step.position)
                if padding:
                    self._line(f"{inner}{INDENT}extract {_seconds(padding)}")
                self._lines.append(f"{inner}}}\n")
        else:
            self._list(step.arms[0], inner, step.position)
            for otherwise in step.arms[1:]:
                self._line(f"{indent}}} else {{")
                self._list(otherwise, inner, step.position)
        self._lines.append(f"{indent}}}\n")

    def _stretch(self, stretch: dynamic.Body, indent: str) -> Iterator[str]:
        """The bulk kernel: one `%` fills the formats of many rows."""
        import numpy as np

        _, values, rows, places, files = stretch.columns()
        texts = [
            self._formats[s.op, len(s.operands)].format(*repeat("%s", len(s.operands)))
            for s, _ in stretch.examples()
        ]
        marks = [f"/{file}" if file else "" for file in range(files.max() + 1)]
        formats = np.array([f"{indent}@%d:%d{m} {text}\n" for m in marks for text in texts], object)
        fields = np.empty(len(rows.operands) + 2 * len(rows), object)
        firsts = rows.starts[:-1] + 2 * np.arange(len(rows))
        fields[firsts], fields[firsts + 1] = places >> LINE_SHIFT, places & COLUMN_MASK
        operands = np.array(list(map(self.texts.__getitem__, values)), object)[rows.operands]
        fields[np.arange(len(operands)) + 2 * rows.owners() + 2] = operands
        yield "".join(formats[files * len(texts) + rows.shapes].tolist()) % tuple(fields.tolist())
        self._position = stretch.step(len(stretch) - 1).position


_seconds = lru_cache(maxsize=1024)(exact_text)
