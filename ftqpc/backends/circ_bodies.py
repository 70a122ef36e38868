"""Prints the instructions of a .circ file."""

from collections.abc import Callable, Iterator
from itertools import count

from ftqpc.ir import dynamic
from ftqpc.ir.condition import condition_text
from ftqpc.ir.dynamic import Body, Instruction, Position
from ftqpc.ir.wires import Register, Wire
from ftqpc.results.events import Event
from ftqpc.support.numbers import exact_text
from ftqpc.support.runtime import report_progress

INDENT = "  "
_LINES_PER_PIECE = 4096
_LINE, _COLUMN = -1, -2


def declared(register: Register) -> str:
    size = "" if register.size is None else f"[{register.size}]"
    return f"${register.name}{size} {register.scheme}"


class WireTexts(dict[Wire, str]):
    def __missing__(self, wire: Wire) -> str:
        register, block, qubit = wire
        text = f"${register.name}" if block is None else f"${register.name}[{block}]"
        self[wire] = text if qubit is None else f"{text}.{qubit}"
        return self[wire]


class BodyPrinter:
    def __init__(self, wire: Callable[[Wire], str], events: Iterator[Event] | None = None) -> None:
        self._wire, self._events = wire, events
        self._position: Position | None = None
        self._lines: list[str] = []

    def top(self, body: Body, stage: str | None = None) -> Iterator[str]:
        unnamed = 0
        for done, part in enumerate(body if self._events else body.parts):
            unnamed = self._part(part, INDENT, unnamed, None)
            if len(self._lines) > _LINES_PER_PIECE or isinstance(part, dynamic.Run):
                if stage and not self._events:
                    report_progress(stage, done, len(body.parts))
                yield "".join(self._lines)
                self._lines.clear()
        yield "".join(self._lines)

    def _body(self, body: Body, indent: str, enclosing: Position) -> None:
        unnamed = 0
        for part in body if self._events else body.parts:
            unnamed = self._part(part, indent, unnamed, enclosing)

    def _part(
        self, part: Instruction | dynamic.Run, indent: str, unnamed: int, enclosing: Position | None
    ) -> int:
        """`unnamed` counts the unnamed outcomes that are yet to be read."""
        if isinstance(part, dynamic.Run):
            self._lines.append(self._run(part, indent))
            self._position = part.position(-1)
            return unnamed
        # An instruction that starts a statement always shows its position.
        continues = part.position == self._position and (unnamed or part.position == enclosing)
        self._position = part.position
        self._instruction(part, indent, "" if continues else self._mark(part.position))
        if isinstance(part, dynamic.Measure):
            return unnamed + (part.outcome[0] == "~")
        if isinstance(part, dynamic.Conditional | dynamic.Retry) and isinstance(
            part.condition, str
        ):
            return unnamed - (part.condition[0] == "~")
        return unnamed

    def _mark(self, position: Position) -> str:
        line, column, file = position
        return f"@{line}:{column}/{file} " if file else f"@{line}:{column} "

    def _line(self, text: str) -> None:
        """A line that has an event."""
        if self._events:
            event = next(self._events)
            times = f"start={float(event.start):.9g} duration={float(event.duration):.9g}"
            text += f"  # {times} qubits={event.qubits} error={event.error:.6g}"
        self._lines.append(text + "\n")

    def _wires(self, wires: tuple[Wire, ...]) -> str:
        return " " + " ".join(map(self._wire, wires)) if wires else ""

    def _interface(self, blocks: tuple[Wire, ...], gives: tuple[str, ...] = ()) -> str:
        return f"on{self._wires(blocks)}{' gives ' * bool(gives)}{' '.join(gives)} {{"

    def _instruction(self, instruction: Instruction, indent: str, mark: str) -> None:
        start, inner, position = indent + mark, indent + INDENT, instruction.position
        match instruction:
            case dynamic.Gate():
                operands = self._wires(instruction.qubits)
                self._line(f"{start}gate {instruction.name}{operands} | extract others")
            case dynamic.Call():
                self._line(
                    f"{start}call {instruction.subcircuit}{self._wires(instruction.arguments)}"
                )
            case dynamic.Measure(outcome=outcome, name=name):
                kind, qubits = "joint" if instruction.is_joint else "primitive", instruction.qubits
                self._line(
                    f"{start}measure {outcome} {kind} {name}{self._wires(qubits)} | extract others"
                )
            case dynamic.Wait(outcomes=outcomes):
                duration = exact_text(instruction.duration)
                self._line(f"{start}wait {duration} decoding {' '.join(outcomes)} | extract all")
            case dynamic.Prepare():
                self._line(f"{start}prepare {self._wire(instruction.block)} | extract others")
            case dynamic.Allocate():
                role = " data" if instruction.is_data else ""
                self._line(f"{start}allocate {declared(instruction.register)}{role}")
            case dynamic.Release():
                self._line(f"{start}release ${instruction.register.name}")
            case dynamic.Retry():
                self._line(f"{start}retry ({condition_text(instruction.condition)})")
            case dynamic.Conditional():
                interface = self._interface(instruction.blocks, instruction.gives)
                self._line(f"{start}if ({condition_text(instruction.condition)}) {interface}")
                self._body(instruction.then, inner, position)
                if instruction.otherwise is not None:
                    self._line(f"{indent}}} else {{")
                    self._body(instruction.otherwise, inner, position)
            case dynamic.Repeat():
                self._line(
                    f"{start}repeat {instruction.count} {self._interface(instruction.blocks)}"
                )
                self._body(instruction.body, inner, position)
            case dynamic.Parallel():
                self._line(f"{start}parallel | extract others {{")
                for branch in instruction.branches:
                    self._lines.append(
                        f"{inner}branch {self._interface(branch.blocks, branch.gives)}\n"
                    )
                    self._body(branch.body, inner + INDENT, position)
                    if branch.padding:
                        self._line(f"{inner}{INDENT}extract {exact_text(branch.padding)}")
                    self._lines.append(f"{inner}}}\n")
        if isinstance(instruction, dynamic.Conditional | dynamic.Repeat | dynamic.Parallel):
            self._lines.append(f"{indent}}}\n")

    def _run(self, run: dynamic.Run, indent: str) -> str:
        """One `%` fills the formats of all rows."""
        import numpy as np

        from ftqpc.ir.columns import gather

        printers = [_TemplatePrinter(template, indent) for template in run.templates]
        fields, owners = gather([printer.fields for printer in printers], run.rows.shapes)
        operands = run.rows.operands[run.rows.starts[owners] + (np.maximum(fields, 0) >> 1)]
        texts = [self._wire(wire) if wire else "" for wire in run.wires]
        blocks = texts
        if ((fields > 0) & (fields & 1)).any():
            blocks = [self._wire(wire.block) if wire else "" for wire in run.wires]
        values = np.array(texts + blocks, object)[operands + len(texts) * (fields & 1)]
        for field, numbers in ((_LINE, run.lines), (_COLUMN, run.columns)):
            places = np.flatnonzero(fields == field)
            values[places] = numbers[owners[places]].astype(object)
        formats = [printer.format for printer in printers]
        return "".join(map(formats.__getitem__, run.rows.shapes.tolist())) % tuple(values.tolist())


class _TemplatePrinter(BodyPrinter):
    """A row as a `%` format. Field 2i is operand i, and field 2i + 1 its block."""

    def __init__(self, template: dynamic.Template, indent: str) -> None:
        super().__init__(self._field)
        self.fields: list[int] = []
        self._slots = dict(zip(template.operands, count(0, 2), strict=False))
        if not isinstance(template.instructions[0], dynamic.Call) or template.instructions[1:]:
            blocks = {wire.block: field + 1 for wire, field in self._slots.items() if wire}
            self._slots.update({b: field for b, field in blocks.items() if b not in self._slots})
        unnamed = 0
        for instruction in template.instructions:
            unnamed = self._part(instruction, indent, unnamed, None)
        self.format = "".join(self._lines)

    def _wires(self, wires: tuple[Wire, ...]) -> str:
        self.fields += map(self._slots.__getitem__, wires)
        return " %s" * len(wires)

    def _field(self, wire: Wire) -> str:
        self.fields.append(self._slots[wire])
        return "%s"

    def _mark(self, position: Position) -> str:
        self.fields += [_LINE, _COLUMN]
        return f"@%d:%d/{position.file} " if position.file else "@%d:%d "
