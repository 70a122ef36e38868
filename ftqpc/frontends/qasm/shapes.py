"""The shape cache: the parser sees each distinct gate once, and never its operand lists.

A row is `head operands;` outside all braces, and its shape is its text with a hole for each number
in the head. Whatever is not a row, or looks wrong as one, goes to the parser and the interpreter,
which define the language and report its errors.
"""

import re
from array import array
from collections.abc import Callable, Iterator
from itertools import repeat

import numpy as np

from ftqpc.frontends.qasm.heads import HEAD, HOLE, NUMBER, Heads, Numbers
from ftqpc.frontends.qasm.interpreter import Interpreter
from ftqpc.frontends.qasm.logical import Barrier, Ops, Qubits
from ftqpc.frontends.qasm.scope import Wires
from ftqpc.frontends.qasm.syntax import KEYWORDS, Text, ast
from ftqpc.frontends.qasm.templates import Templates
from ftqpc.ir.columns import Ints, ints, offsets_of
from ftqpc.support.runtime import report_progress
from ftqpc.support.spans import Span

_SLAB = 1 << 20
# The parser holds kilobytes for each line, so it is given little at a time.
_CHUNK = 1 << 16
_MOST_SHAPES = 400_000
_SPACE = " \t\n"
_OTHER_WORDS = "|".join(sorted(KEYWORDS - {"reset", "barrier"} | {"opaque"}))
_ROW = re.compile(rf"(?!(?:{_OTHER_WORDS})\b(?!(?:\([^()]*\))?\s*@))({HEAD})([\w$\[\],{_SPACE}]+)")
_OPERAND = re.compile(rf"[{_SPACE}]*([^\W\d]\w*)(?:\[([0-9]{{1,9}})\])?[{_SPACE}]*")
_HARDWARE_QUBIT = re.compile(rf"[{_SPACE}]*\$([0-9]{{1,9}})[{_SPACE}]*")
_ELSE = re.compile(rf"[{_SPACE}]*+else\b")
_ONE_LINE = re.compile(r"(?:if|measure|[\w\[\]]+\s*=\s*measure)\b[^{}]*")
_NOT_A_ROW = -1


class _Operands(dict[str, int]):
    """The qubit that a text names, or -1."""

    def __init__(self, interpreter: Interpreter, where: Span) -> None:
        self._interpreter, self._where = interpreter, where
        self._symbols = interpreter.evaluator.scope.symbols

    def __missing__(self, text: str) -> int:
        if hardware := _HARDWARE_QUBIT.fullmatch(text):
            self[text] = self._interpreter.hardware_qubit(int(hardware[1]), self._where)
            return self[text]
        found = _OPERAND.fullmatch(text)
        wires = self._symbols.get(found[1]) if found else None
        if not found or not isinstance(wires, Wires) or wires.is_register != bool(found[2]):
            return -1
        if int(found[2] or 0) >= len(wires.qubits):
            return -1
        self[text] = wires.qubits[int(found[2] or 0)]
        return self[text]


class _Shapes(dict[str, int]):
    """Numbers each shape, and holds a column for each thing that is known of it."""

    def __init__(self, operands: _Operands) -> None:
        self.head_numbers: dict[str, int] = {}
        self.head_texts: list[str] = []
        self.heads, self.holes, self.sizes = ints(()), ints(()), ints(())
        self.qubits = np.empty(0, object)
        self._new_heads: list[int] = []
        self._new_holes: list[int] = []
        self._lists: list[str] = []
        self._qubit = operands.__getitem__

    def __missing__(self, shape: str) -> int:
        found = _ROW.fullmatch(shape)
        if found and found[1] not in self.head_numbers:
            self.head_numbers[found[1]] = len(self.head_texts)
            self.head_texts.append(found[1])
        self._new_heads.append(self.head_numbers[found[1]] if found else _NOT_A_ROW)
        self._new_holes.append(shape.count(HOLE))
        self._lists.append(found[2] if found else "")
        number = self[shape] = len(self)
        return number

    def numbers(self, shapes: list[str]) -> Ints:
        found, added = ints(map(self.__getitem__, shapes), len(shapes)), len(self._new_heads)
        self.heads = np.append(self.heads, ints(self._new_heads))
        self.holes = np.append(self.holes, ints(self._new_holes))
        self.sizes = np.append(self.sizes, np.zeros(added, np.int32))
        self.qubits = np.append(self.qubits, np.empty(added, object))
        self._new_heads, self._new_holes = [], []
        return found

    def resolve(self, shapes: Ints) -> None:
        """Find the qubits, now that their registers are declared. A bad list keeps size 0."""
        for shape in dict.fromkeys(shapes[self.sizes[shapes] == 0].tolist()):
            qubits: Qubits = tuple(map(self._qubit, self._lists[shape].split(",")))
            if -1 not in qubits and len(set(qubits)) == len(qubits):
                self.qubits[shape], self.sizes[shape] = qubits, len(qubits)


class ShapeCache:
    """Reads one file. `run` takes the statements that the parser reads."""

    def __init__(
        self, text: Text, interpreter: Interpreter, run: Callable[[list[ast.Statement]], None]
    ) -> None:
        self._text, self._interpreter, self._run = text, interpreter, run
        self._operands = _Operands(interpreter, Span(text.source, 0, 0))
        self._shapes = _Shapes(self._operands)
        self._heads = Heads(text, interpreter)
        self._templates = Templates(text)
        self._parsed_to = self._depth = 0

    def read(self) -> None:
        code = self._text.code
        offset, last = 0, code.rfind(";") + 1 if HOLE not in code else 0
        while offset < last:
            end = code.find(";", offset + _SLAB) + 1 or last
            if len(self._shapes) > _MOST_SHAPES:
                self._shapes = _Shapes(self._operands)
            self._slab(offset, end)
            report_progress("reading", offset := end, last)
        self._parse_to(len(code))

    def _slab(self, offset: int, end: int) -> None:
        code = self._text.code
        text, numbers = code[offset : end - 1], []
        pieces = text.split(";")
        lengths = ints(map(len, pieces), len(pieces))
        bounds = offset + offsets_of(lengths + 1)
        if "(" in text:
            parts = NUMBER.split(text)
            numbers, pieces = parts[1::2], HOLE.join(parts[::2]).split(";")
            lengths = ints(map(len, pieces), len(pieces))
        stripped = list(map(str.lstrip, pieces, repeat(_SPACE)))
        starts = bounds[:-1] + lengths - ints(map(len, stripped), len(pieces))
        shapes = self._shapes.numbers(stripped)
        first_numbers = offsets_of(self._shapes.holes[shapes])
        others = np.flatnonzero(self._shapes.heads[shapes] == _NOT_A_ROW).tolist()
        held, first = Numbers(numbers), 0
        for row in [*others, len(shapes)]:
            if first < row and self._depth <= 0:
                self._parse_to(int(starts[first]))
                self._rows(shapes[first:row], starts[first:row], held, first_numbers[first:row])
                self._parsed_to = int(bounds[row])
            if row < len(shapes):
                self._depth += pieces[row].count("{") - pieces[row].count("}")
                start, stop = int(starts[row]), int(bounds[row + 1])
                is_whole = not self._depth and not _ELSE.match(code, stop)
                if is_whole and _ONE_LINE.fullmatch(code, start, stop):
                    self._parse_to(start)
                    self._run(self._templates.statements(start, stop))
                    self._parsed_to = stop
                elif is_whole and stop - self._parsed_to > _CHUNK:
                    self._parse_to(stop)
            first = row + 1

    def _parse_to(self, end: int) -> None:
        start, self._parsed_to = self._parsed_to, end
        if start < end and not self._text.code[start:end].isspace():
            self._run(self._text.statements(start, end))

    def _rows(self, shapes: Ints, starts: Ints, numbers: Numbers, first_numbers: Ints) -> None:
        interpreter, source, known = self._interpreter, self._text.source, self._shapes
        # What the file spells out is not expansion.
        interpreter.budget.left += 2 * len(shapes)
        known.resolve(shapes)
        callees, arities = np.empty(len(shapes), object), np.zeros(len(shapes), np.int32)
        with self._heads.stretch():
            for head, rows in _grouped(known.heads[shapes]):
                callees[rows], arities[rows] = self._heads.of(
                    known.head_texts[head], starts[rows], numbers, first_numbers[rows]
                )
        qubits, first = known.qubits[shapes].tolist(), 0
        for row in [*np.flatnonzero(arities != known.sizes[shapes]).tolist(), len(shapes)]:
            if first < row:
                offsets = array("q", starts[first:row].astype(np.int64).tobytes())
                ops = Ops(callees[first:row].tolist(), qubits[first:row], offsets, source)
                interpreter.body.append(ops)
            if row < len(shapes):
                start = int(starts[row])
                end = self._text.code.index(";", start) + 1
                if qubits[row] and known.head_texts[known.heads[shapes[row]]] == "barrier":
                    interpreter.body.append(Barrier(qubits[row], Span(source, start, end)))
                else:
                    self._run(self._templates.statements(start, end))
            first = row + 1


def _grouped(keys: Ints) -> Iterator[tuple[int, Ints]]:
    """Each key with its rows, in order of first use."""
    order = np.argsort(keys, kind="stable")
    groups = np.split(order, np.flatnonzero(np.diff(keys[order])) + 1)
    return ((int(keys[rows[0]]), rows) for rows in sorted(groups, key=lambda rows: int(rows[0])))
