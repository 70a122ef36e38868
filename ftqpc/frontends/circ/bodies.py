"""The instructions of a .circ file. Each shape is parsed once; the verifier checks the result."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from attrs import evolve

from ftqpc.frontends.circ.conditions import read_condition
from ftqpc.frontends.circ.lines import MARK, NAME, OUTCOME, WIRE, Lines
from ftqpc.ir import dynamic
from ftqpc.ir.body import FILE_SHIFT, Body, BodyBuilder, new_step, shared
from ftqpc.ir.condition import on_outcomes, on_slots
from ftqpc.ir.dynamic import LINE_SHIFT
from ftqpc.ir.wires import Register, Wire, aliasing
from ftqpc.quantum.schemes import Scheme
from ftqpc.support import limits
from ftqpc.support.diagnostics import FtqpcError
from ftqpc.support.stack import deep

_WIRE = re.compile(rf"(\${NAME})(?:\[([0-9]{{1,9}})\])?(?:\.([0-9]{{1,31}}))?")
_MARK = re.compile(rf"{MARK}(?:/([0-9]{{1,9}}))?")
_WIRES, _OUTCOMES, _OTHERS = f"(?: {WIRE})*", f"(?: {OUTCOME})*", r" \| extract others"
_INTERFACE = f"on{_WIRES}(?: gives{_OUTCOMES})? {{"
_INSTRUCTION = re.compile(
    rf"gate (?P<gate>\S+)(?: {WIRE})+{_OTHERS}|call (?P<call>\S+){_WIRES}"
    rf"|measure {OUTCOME} (?P<measure>(?:joint|primitive) \S+)(?: {WIRE})+{_OTHERS}"
    rf"|wait (?P<wait>\S+) decoding(?: {OUTCOME})+ \| extract all"
    rf"|(?P<prepare>prepare) {WIRE}{_OTHERS}"
    rf"|allocate {WIRE} (?P<allocate>\S+(?: data)?)|(?P<release>release) {WIRE}"
    rf"|if (?P<if>\(.*\)) {_INTERFACE}|retry (?P<retry>.*)|(?P<branch>branch) {_INTERFACE}"
    rf"|(?P<parallel>parallel){_OTHERS} {{|repeat (?P<repeat>\S+) on{_WIRES} {{"
    r"|(?P<close>\}(?: else \{)?)|extract (?P<extract>.*)"
)
# An instruction that would be whole, if one word among its operands were a wire.
_STRAY = re.compile(
    r"(?:(?:gate \S+|measure \S+ \S+ \S+|prepare)(?=.* \| extract others$)|call \S+"
    r"|(?:if \(.*\)|branch|repeat \S+) on(?=.* \{$))"
    rf"{_WIRES} (?!\| extract|gives |\{{$)([^\s{WIRE}]\S*)"
)
_Output = BodyBuilder[dynamic.Op]


class _Line(NamedTuple):
    # The number of its source file, if it has a position.
    file: int | None
    kind: str
    text: str
    # Its op, if that does not depend on its wires.
    op: Any
    reads: int
    gives: int


class BodyReader:
    def __init__(
        self, lines: Lines, schemes: Mapping[str, Scheme], files: int, by_line: bool
    ) -> None:
        self._lines, self._schemes, self._files, self._by_line = lines, schemes, files, by_line
        self._parsed: dict[str, _Line] = {}
        self._ops: dict[tuple[str, Any], dynamic.Op] = {}
        self._headers: dict[int, dict[str, Wire]] = {}
        self._marks = 0

    def register(self, text: str, scheme: str, home: Register | None = None) -> Register:
        """Read a declaration such as `$q[4]`."""
        found = _WIRE.fullmatch(text)
        if not found or found[3] or (home and found[2]):
            raise self._lines.damaged(f"`{text[:40]}` cannot be declared")
        if scheme not in self._schemes:
            raise self._lines.damaged(f"unknown scheme `{scheme[:40]}`")
        size = self._lines.count(found[2], 1, limits.LIVE_BLOCKS) if found[2] else None
        return Register(found[1][1:], scheme, size, home)

    def begin(self, parameters: tuple[Register, ...]) -> None:
        """Start a body. Equal lists of parameters must be one object."""
        if id(parameters) not in self._headers:
            registers = [*dict.fromkeys([p.home for p in parameters if p.home]), *parameters]
            self._headers[id(parameters)] = {f"${each.name}": Wire(each) for each in registers}
            if len(self._headers[id(parameters)]) < len(registers):
                raise self._lines.damaged("two parameters have one name")
        self._wires, self._position = dict(self._headers[id(parameters)]), 0
        self._indexed: dict[str, list[str]] = {}

    def body(self) -> dynamic.Body:
        steps, closing = self._list(0)
        self._close(closing)
        return dynamic.Body.of(steps)

    def wires(self, texts: Sequence[str]) -> tuple[Wire, ...]:
        if None in (wires := tuple(map(self._wires.get, texts))):
            wires = tuple([self._wires.get(text) or self._find(text) for text in texts])
            if None in wires:
                raise self._not_live(texts[wires.index(None)])
        return wires  # type: ignore[return-value]

    def _not_live(self, text: str) -> FtqpcError:
        return self._lines.damaged(f"`{text[:40]}` is not a live block or qubit of this region")

    def _find(self, text: str) -> Wire | None:
        found = _WIRE.fullmatch(text)
        whole = self._wires.get(found[1]) if found else None
        if found is None or whole is None or whole.is_part or whole.is_register != bool(found[2]):
            return None
        block, qubit = (int(index) if index else None for index in found.group(2, 3))
        k = self._schemes[whole.scheme].k
        # The block of a qubit parameter, named with `~`, is shared with the caller's other qubits.
        is_outside = qubit is not None and not (qubit < k and k > 1 and text[1] != "~")
        if is_outside or (block or 0) >= whole.block_count:
            return None
        self._indexed.setdefault(found[1], []).append(text)
        return self._wires.setdefault(text, Wire(whole.register, block, qubit))

    def _parse(self, shape: str) -> _Line:
        lines, file, rest = self._lines, None, shape
        if shape[0] in (MARK, "@"):
            first, _, rest = shape.partition(" ")
            mark = _MARK.fullmatch(first)
            if not mark or (file := int(mark[1] or 0)) >= self._files:
                raise lines.damaged("this source position is not valid")
        found = None if MARK in rest else _INSTRUCTION.fullmatch(rest)
        if not found and (stray := _STRAY.match(rest)):
            raise self._not_live(stray[1].replace(MARK, "@"))
        if not found or (file is not None and found.lastgroup in ("close", "extract", "branch")):
            raise lines.damaged("this is not an instruction")
        kind, op = str(found.lastgroup), None
        text, gives = found[kind], rest.partition(" gives ")[2].count(OUTCOME)
        reads = rest.count(OUTCOME) - gives
        parsers: dict[str, Callable[[], Any]] = {
            "wait": lambda: shared(dynamic.Wait, lines.number(text), reads),
            "if": lambda: shared(dynamic.If, read_condition(text, lines), reads, gives),
            "retry": lambda: dynamic.Retry(read_condition(text, lines), reads),
            "repeat": lambda: shared(dynamic.Repeat, lines.count(text, 1, limits.REPEAT_COUNT)),
            "extract": lambda: lines.number(text),
        }
        op = parsers[kind]() if kind in parsers else None
        return self._parsed.setdefault(shape, _Line(file, kind, text, op, reads, gives))

    def _next(self) -> tuple[_Line, tuple[Any, ...]]:
        shape, operands, _, _ = self._lines.take()
        line = self._parsed.get(shape.text) or self._parse(shape.text)
        if line.file is not None:
            marks, at = self._lines.marks, self._marks
            self._position = line.file << FILE_SHIFT | marks[at] << LINE_SHIFT | marks[at + 1]
            self._marks = at + 2
        return line, operands

    def _close(self, closing: _Line) -> None:
        if closing.text != "}":
            raise self._lines.damaged("expected `}` here")

    @deep
    def _list(self, depth: int) -> tuple[dynamic.Steps, _Line]:
        """Read up to the line that closes a region, and return that line too."""
        lines, out = self._lines, _Output()
        if depth > limits.NESTING + 2:
            raise lines.damaged(f"regions nest more than {limits.NESTING} deep")
        while True:
            if isinstance(lines.row, Body) and self._stretch(lines.row, out):
                continue
            line, operands = self._next()
            if line.kind in ("close", "extract"):
                return out.steps(), line
            if not self._position:
                raise lines.damaged("this instruction has no source position")
            out.add(
                self._step(line, operands, lines.last if self._by_line else self._position, depth)
            )

    def _step(self, line: _Line, operands: tuple[Any, ...], at: int, depth: int) -> dynamic.Step:
        _, kind, text, op, reads, gives = line
        arms: tuple[dynamic.Steps, ...] = ()
        if kind in ("gate", "call", "prepare", "measure"):
            wires = self.wires(operands[reads:])
            return new_step((self._op(line, wires), wires + operands[:reads], at, ()))
        if kind == "allocate":
            scheme, _, is_data = text.partition(" ")
            wire = Wire(self.register(operands[0], scheme))
            self._wires[f"${wire.register.name}"] = wire
            return new_step((shared(dynamic.Allocate, bool(is_data)), (wire,), at, ()))
        if kind == "release":
            if (name := operands[0]) not in self._wires or "[" in name or "." in name:
                raise self._lines.damaged(f"this region has no live `{name[:40]}` to release")
            for each in self._indexed.pop(name, ()):
                del self._wires[each]
            return new_step((shared(dynamic.Release), (self._wires.pop(name),), at, ()))
        if kind == "parallel":
            return self._parallel(at, depth)
        if kind == "branch":
            raise self._lines.damaged("this is not an instruction")
        outcomes, cut = operands[:reads], len(operands) - gives
        if reads > 1 and kind != "wait" and len(set(outcomes)) < reads:
            condition, outcomes = on_slots(on_outcomes(op.condition, outcomes))
            op = evolve(op, condition=condition, reads=len(outcomes))
        operands = outcomes + self.wires(operands[reads:cut]) + operands[cut:]
        if op.role:
            steps, closing = self._list(depth + 1)
            arms = (steps,)
            if kind == "if" and closing.text == "} else {":
                steps, closing = self._list(depth + 1)
                arms += (steps,)
            self._close(closing)
        return new_step((op, operands, at, arms))

    def _op(self, line: _Line, wires: tuple[Wire, ...]) -> dynamic.Op:
        if line.kind == "call":
            return dynamic.Call.on(line.text, wires)
        if line.kind == "measure":
            if (key := (line.text, aliasing(wires))) not in self._ops:
                kind, name = line.text.split()
                self._ops[key] = dynamic.Measure.on(name, kind == "joint", wires)
            return self._ops[key]
        if line.kind == "gate":
            return shared(dynamic.Gate, line.text, wires[0].scheme)
        return shared(dynamic.Prepare, wires[0].scheme)

    def _parallel(self, at: int, depth: int) -> dynamic.Step:
        branches, paddings = _Output(), []
        while self._lines.starts_with("branch"):
            line, operands = self._next()
            cut, start = len(operands) - line.gives, self._lines.last if self._by_line else at
            blocks = self.wires(operands[:cut])
            steps, closing = self._list(depth + 1)
            paddings.append(closing.op or 0)
            self._close(self._next()[0] if closing.kind == "extract" else closing)
            branches.add(dynamic.branch(steps, blocks, operands[cut:], start))
        if self._lines.next() != "}":
            raise self._lines.damaged("expected `branch on ... {` or `}`")
        return dynamic.parallel(branches.steps(), at, paddings)

    def _stretch(self, stretch: Body[Any], out: _Output) -> bool:
        """The bulk kernel. If a line looks wrong, it leaves them all to be read one by one."""
        import numpy as np

        from ftqpc.ir.columns import Columns, Rows, first_uses, ints, numbered, renumbered

        lines, (shapes, names, rows, _, _) = self._lines, stretch.columns()
        wires: list[Any] = [self._wires.get(text) or self._find(text) for text in names]
        try:
            parsed = [self._parsed.get(shape.text) or self._parse(shape.text) for shape in shapes]
        except FtqpcError:
            return False
        if self._by_line or None in wires or any(wire.is_register for wire in wires):
            return False
        schemes = numbered([wire.scheme for wire in wires])[1][rows.operands[rows.starts[:-1]]]
        classes = renumbered(schemes.astype(np.int64) * len(shapes) + rows.shapes)[1]
        ops = [
            self._op(parsed[rows.shapes[row]], tuple([wires[i] for i in rows.operands_of(row)]))
            for row in first_uses(classes).tolist()
        ]
        marks = np.frombuffer(lines.marks, np.int32, 2 * len(rows), 4 * self._marks).astype(
            np.int64
        )
        places, files = (
            marks[::2] << LINE_SHIFT | marks[1::2],
            ints([line.file or 0 for line in parsed])[rows.shapes],
        )
        out.add_columns(
            Columns(ops, wires, Rows(classes, rows.starts, rows.operands), places, files)
        )
        self._marks += 2 * len(rows)
        self._position = int(files[-1]) << FILE_SHIFT | int(places[-1])
        lines.advance(len(rows))
        return True
