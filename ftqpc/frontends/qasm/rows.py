"""Reads the common statements from the scanner's rows, with no parser.

They are gates, barriers, measurements of one qubit, an `if` around those, and gate definitions.
Any other statement, and any that looks wrong, goes to the parser and the interpreter, which define
the language and report its errors.
"""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any

from ftqpc.frontends.qasm.arithmetic import CONSTANTS, FUNCTIONS
from ftqpc.frontends.qasm.bits import negated
from ftqpc.frontends.qasm.control import Test
from ftqpc.frontends.qasm.heads import Heads
from ftqpc.frontends.qasm.interpreter import Interpreter
from ftqpc.frontends.qasm.memory import Cell
from ftqpc.frontends.qasm.scope import Scope, Variable, Wires
from ftqpc.frontends.qasm.shapes import HOLE, Form, Kind, Shape, form_of, name_and_index
from ftqpc.frontends.qasm.stretches import Gates, gates_of
from ftqpc.frontends.qasm.syntax import Text, ast, is_name, narrowed
from ftqpc.ir import logical
from ftqpc.ir.body import FILE_SHIFT, Body, BodyBuilder, Step, in_bulk, new_step
from ftqpc.ir.logical import Apply, Defined, LogicalOp, Measure, Outcome
from ftqpc.quantum.angles import Unbatchable
from ftqpc.quantum.standard_gates import Opaque, standard_gate
from ftqpc.support.budget import ALLOWANCE
from ftqpc.support.diagnostics import FtqpcError
from ftqpc.support.spans import Span

Row = Step[Shape]
# Of the budget, for a gate that costs none of it.
_GATE_ALLOWANCE = 2
# The parser holds kilobytes for each line, so it is given little at a time.
_CHUNK = 1 << 16
# First uses are listed for about so many characters at a time.
_PAGE = 1 << 20
# Whether each holds when the bit is 1. They are most conditions, and need no arithmetic.
_TESTS_OF_ONE_BIT = {
    (f"if({HOLE})",): True,
    (f"if(!{HOLE})",): False,
    (f"if({HOLE}=={HOLE})", "1"): True,
    (f"if({HOLE}=={HOLE})", "0"): False,
}
# Once one of these is declared, a head may mean something else in a gate than outside it.
_BUILT_IN_NAMES = {*CONSTANTS, *FUNCTIONS}
_MEASURE = Measure()


class _Qubits(dict[str, int]):
    """The qubit that a value names, or -1."""

    def __init__(self, find: Callable[[str], Wires | None]) -> None:
        self._find = find

    def __missing__(self, value: str) -> int:
        wires = self._find(value)
        return -1 if wires is None or wires.is_register else self.setdefault(value, wires.qubits[0])


def _is_listed_last(form: Form, op: LogicalOp) -> bool:
    """The standard gates that take any number of operands."""
    is_standard = type(op) is Apply and not isinstance(op.gate, Defined | Opaque)
    return is_standard and ("mcx" in form[0] or "gphase" in form[0])


def _cut_at(rows: Body[Shape], offset: int) -> tuple[Body[Shape], Body[Shape]]:
    cut = bisect_left(range(len(rows)), offset, key=lambda row: rows.step(row).position)
    return rows.part(0, cut), rows.part(cut, len(rows))


class RowReader:
    """Reads one file. `run` takes parsed statements, and `add` steps that may hide outcomes."""

    def __init__(
        self,
        text: Text,
        interpreter: Interpreter,
        body: BodyBuilder[LogicalOp],
        run: Callable[[list[ast.Statement]], None],
        add: Callable[[list[logical.Step]], None],
    ) -> None:
        self._text, self._interpreter, self._body, self._run = text, interpreter, body, run
        self._symbols, self._budget = interpreter.shared.scope.symbols, interpreter.budget
        self._add_regions = add
        self._start = Span(text.source, 0, 0)
        self._origin = interpreter.shared.position(self._start)
        self._heads = Heads(text, interpreter.shared, self._budget)
        self._has_angles = "(" in text.code
        self._qubits, self._older_qubits = _Qubits(self._allocated), _Qubits(self._wires)
        self._bits: dict[str, tuple[Cell, str]] = {}
        # Where the text that waits for the parser starts.
        self._unread: int | None = None
        # Among consecutive gates, first uses are listed form by form. That fixes routines' names.
        self._uses: dict[Form, list[tuple[LogicalOp, int]]] = {}
        self._last_uses: list[tuple[LogicalOp, int]] = []
        self._page_end = 0

    def read(self, rows: Body[Shape]) -> None:
        held: list[Any] = []
        depth, joins_next = 0, False
        for part in in_bulk(rows):
            rest = None
            if isinstance(part, Body):
                if depth:
                    held.append(part)
                    continue
                # Its first row may complete a statement.
                rest, part = part.part(1, len(part)), part.step(0)
            # A gate just after a brace is not listed with the gates that follow it.
            shape, is_apart = part.op, False
            if held and not (depth or joins_next or shape.joins_last):
                self._statement(held, part.position)
                held, is_apart = [], held[-1].op.kind is Kind.CLOSE
            if not (held or is_apart) and shape.is_plain:
                self._gate(part)
            else:
                held.append(part)
                depth, joins_next = max(0, depth + shape.nesting), shape.joins_next
            if rest:
                if held:
                    self._statement(held, rest.step(0).position)
                    held = []
                self._stretch(rest)
        if held:
            self._statement(held, len(self._text.code))
        self._parse_to(len(self._text.code))
        self._list_uses()

    def _list_uses(self) -> None:
        for uses in [*self._uses.values(), self._last_uses]:
            for op, position in uses:
                self._interpreter.first_uses.setdefault(op, position)
        self._uses, self._last_uses = {}, []

    def _use(self, form: Form, op: LogicalOp, position: int) -> None:
        """Gates on hardware qubits are listed as they come, and so are some after the others."""
        if self._interpreter.hardware_qubits or _is_listed_last(form, op):
            self._last_uses.append((op, position))
        else:
            self._uses.setdefault(form, []).append((op, position))

    def _turn_to(self, offset: int) -> None:
        """Before a gate that starts there."""
        self._parse_to(offset)
        while offset >= self._page_end:
            self._list_uses()
            code = self._text.code
            self._page_end = code.find(";", self._page_end + _PAGE) + 1 or len(code)

    def _parse_to(self, end: int) -> None:
        if (start := self._unread) is not None:
            self._unread = None
            self._list_uses()
            self._parse(start, end)

    def _parse(self, start: int, end: int) -> None:
        declared = len(self._symbols), len(self._interpreter.shared.gates)
        self._run(self._text.statements(start, end))
        if declared != (len(self._symbols), len(self._interpreter.shared.gates)):
            self._heads.known.clear()

    def _wires(self, value: str) -> Wires | None:
        if value[0] == "$":
            qubit = self._interpreter.hardware_qubits.get(int(value[1:]))
            return None if qubit is None else Wires([qubit], False)
        name, index = name_and_index(value)
        if not isinstance(wires := self._symbols.get(name), Wires):
            return None
        if index is None:
            return wires
        is_valid = wires.is_register and index < len(wires.qubits)
        return Wires([wires.qubits[index]], False) if is_valid else None

    def _allocated(self, value: str) -> Wires | None:
        """In a file with no angles, a hardware qubit is declared at the start of the file."""
        if value[0] == "$" and not self._has_angles:
            self._interpreter.hardware_qubit(int(value[1:]), self._start)
        return self._wires(value)

    def _step(self, row: Row, qubits: Mapping[str, int]) -> logical.Step | None:
        """None unless the row is one gate or barrier on distinct qubits."""
        shape, values, offset, _ = row
        if not shape.is_plain or (op := self._heads.of_row(row)) is None:
            return None
        values = values[shape.holes :]
        operands = (qubits[values[0]],) if len(values) == 1 else tuple([qubits[v] for v in values])
        if -1 in operands or (len(operands) > 1 and len(set(operands)) < len(operands)):
            return None
        return new_step((op, operands, self._origin + offset, ()))

    def _stretch(self, rows: Body[Shape]) -> None:
        while rows:
            self._turn_to(rows.step(0).position)
            page, rows = _cut_at(rows, self._page_end)
            # A table's members are listed together, which gates on hardware qubits are not.
            file, tabulate = self._origin >> FILE_SHIFT, not self._interpreter.hardware_qubits
            for part in gates_of(page, self._qubits, self._heads, file, tabulate):
                if isinstance(part, Gates):
                    self._budget.left += _GATE_ALLOWANCE * len(part.columns.rows)
                    self._body.add_columns(part.columns)
                    for form, op, offset in part.first_uses:
                        self._use(form, op, self._origin + offset)
                else:
                    self._gate(part)

    def _gate(self, row: Row) -> None:
        shape, values, start, _ = row
        if self._unread is not None or start >= self._page_end:
            self._turn_to(start)
        self._budget.left += _GATE_ALLOWANCE
        uses = self._interpreter.first_uses
        if step := self._step(row, self._qubits) or self._broadcast(row):
            self._body.add(step)
            op: Any = next(iter(step.arms[0])).op if step.arms else step.op
            if shape.holes or op not in uses:
                self._use(form_of(shape, values), op, step.position)
            return
        listed = len(uses)
        self._parse(start, self._text.code.index(";", start) + 1)
        for op, position in reversed([uses.popitem() for _ in range(listed, len(uses))]):
            self._use(form_of(shape, values), op, position)

    def _broadcast(self, row: Row) -> logical.Step | None:
        shape, values, start, _ = row
        operands = list(filter(None, map(self._allocated, values[shape.holes :])))
        if len(operands) < shape.arity:
            return None
        calls, op = self._interpreter.calls, self._heads.of_row(row)
        span = Span(self._text.source, start, self._text.code.index(";", start) + 1)
        self._budget.left += ALLOWANCE
        if shape.kind is Kind.BARRIER:
            return calls.barrier(operands, span)
        rows = calls.applications(operands, span) if op else []
        is_valid = all(len(set(qubits)) == shape.arity for qubits in rows)
        return calls.broadcast(op, rows, span) if op and is_valid else None

    def _statement(self, parts: list[Any], end: int) -> None:
        """Its parts are rows, and stretches of them."""
        first: Row = parts[0]
        kind, is_read = first.op.kind, False
        if self._uses or self._last_uses:
            self._list_uses()
        if self._unread is not None and (kind is not Kind.OTHER or end - self._unread > _CHUNK):
            self._parse_to(first.position)
        try:
            if kind is Kind.IF:
                is_read = self._conditional(parts, end)
            elif kind is Kind.DEFINITION:
                is_read = self._definition(parts)
            elif len(parts) == 1 and (step := self._simple(first)):
                self._budget.left += ALLOWANCE * (step.op is _MEASURE)
                self._body.add(self._performed(step))
                is_read = True
        except (FtqpcError, Unbatchable):
            pass
        if not is_read and self._unread is None:
            self._unread = first.position

    def _simple(self, row: Row) -> logical.Step | None:
        """A gate, or a measurement with its bit in place of an outcome. It has no effect yet."""
        shape, values, offset, _ = row
        if shape.kind is Kind.ASSIGNED_MEASUREMENT:
            values, code = values[::-1], self._text.code
            offset = code.index("measure", code.index("=", offset))
        elif shape.kind is not Kind.MEASUREMENT:
            return self._step(row, self._older_qubits)
        qubit, bit = self._older_qubits[values[0]], values[1:] and self._bit(values[1])
        if qubit < 0 or bit is None:
            return None
        return new_step((_MEASURE, (bit, qubit), self._origin + offset, ()))

    def _performed(self, step: logical.Step) -> logical.Step:
        op, operands, position, _ = step
        if op is not _MEASURE:
            self._interpreter.first_uses.setdefault(op, position)
            return step
        outcome = self._interpreter.new_outcome(bit[1] if (bit := operands[0]) else "outcome")
        if bit:
            self._interpreter.memory.write(bit[0], outcome, self._start)
        return new_step((op, (outcome, operands[1]), position, ()))

    def _bit(self, value: str) -> tuple[Cell, str] | None:
        """The cell that a value names, and the label of its outcomes."""
        if value not in self._bits:
            name, index = name_and_index(value)
            found = self._symbols.get(name)
            if not isinstance(found, Variable) or found.type.kind != "bit" or found.is_constant:
                return None
            width = found.type.width
            if (index or 0) >= (width or 1) or (width != 1 and (index is None) != (width is None)):
                return None
            label = found.name if width is None else f"{found.name}_{index or 0}"
            self._bits[value] = (found, index or 0), label
        return self._bits[value]

    def _conditional(self, parts: list[Any], end: int) -> bool:
        rows: list[Row] = [r for part in parts for r in (part if type(part) is Body else [part])]
        kinds = [row.op.kind for row in rows]
        cut = kinds.index(Kind.ELSE) if Kind.ELSE in kinds else len(rows)
        then = self._arm(rows[1:cut])
        otherwise = self._arm(rows[cut + 1 :]) if cut < len(rows) else []
        if then is None or otherwise is None:
            return False
        interpreter, span = self._interpreter, Span(self._text.source, rows[0].position, end)
        self._budget.left += ALLOWANCE * (len(then) + len(otherwise))
        shape, values, _, _ = rows[0]
        sense = _TESTS_OF_ONE_BIT.get((shape.head.replace(" ", ""), *values[1:]))
        bit = None if sense is None else self._bit(values[0])
        if bit and isinstance(outcome := bit[0][0].cells[bit[0][1]], Outcome):
            test = Test(outcome if sense else negated(outcome), [], is_open=True)
        else:
            test = interpreter.test(*self._heads.condition(rows[0]), span)
        if not test.is_open:
            steps = list(map(self._performed, then if test.condition else otherwise))
        elif not any(step.op is _MEASURE for step in then + otherwise):
            arms = [list(map(self._performed, arm)) for arm in (then, otherwise)]
            steps = interpreter.branch(test, arms[0], arms[1], span)
        else:
            with interpreter.collecting(steps := []):
                runs = [partial(self._run_arm, arm) for arm in (then, otherwise)]
                interpreter.run_arms(test, runs[0], runs[1], span)
            self._add_regions(steps)
            return True
        for step in steps:
            self._body.add(step)
        return True

    def _run_arm(self, steps: list[logical.Step]) -> None:
        self._interpreter.body += map(self._performed, steps)

    def _arm(self, rows: list[Row]) -> list[logical.Step] | None:
        if len(rows) != 1:
            if not rows or rows[0].op.kind is not Kind.OPEN or rows[-1].op.kind is not Kind.CLOSE:
                return None
            rows = rows[1:-1]
        steps = [step for row in rows if (step := self._simple(row))]
        return steps if len(steps) == len(rows) else None

    def _definition(self, parts: list[Any]) -> bool:
        (shape, names, start, _), inner, last = parts[0], parts[1:-1], parts[-1]
        name, heads = shape.head.partition("(")[0].strip(), self._heads
        if isinstance(last, Body) or last.op.kind is not Kind.CLOSE:
            return False
        if not all(map(is_name, (name, *names))) or len(set(names)) < len(names):
            return False
        parameters, formals = names[: shape.holes], names[shape.holes :]
        # In this scope, a head that uses a parameter is irregular.
        outer, heads.scope = (heads.scope, heads.known), Scope(heads.scope, is_closed=True)
        heads.scope.symbols.update(dict.fromkeys(names, Wires((), False)))
        if _BUILT_IN_NAMES.intersection(names) or self._symbols.keys() & _BUILT_IN_NAMES:
            heads.known = {}
        try:
            body = list(self._gate_body(inner, parameters, formals))
        finally:
            heads.scope, heads.known = outer
        span, size = Span(self._text.source, start, last.position + 1), len(parts)
        size += sum([len(part) for part in inner if isinstance(part, Body)])
        self._interpreter.definitions.add(narrowed(name), parameters, formals, body, size, span)
        self._budget.left += ALLOWANCE * size
        if standard_gate(name, len(formals)):
            heads.known.clear()
        return True

    def _gate_body(
        self, parts: list[Any], parameters: Sequence[str], formals: Sequence[str]
    ) -> Iterator[Any]:
        """Steps, and what is left to evaluate at the gate's angles."""
        qubits, steps = _Qubits(lambda _: None), BodyBuilder[LogicalOp]()
        qubits.update(zip(formals, range(len(formals)), strict=True))
        file = self._origin >> FILE_SHIFT
        for part in parts:
            for each in gates_of(part, qubits, self._heads, file) if type(part) is Body else [part]:
                if isinstance(each, Gates):
                    steps.add_columns(each.columns)
                elif step := self._step(each, qubits):
                    steps.add(step)
                elif each.op.nesting or each.op.joins_next:
                    raise Unbatchable
                else:
                    operands = tuple([qubits[value] for value in each.operands[each.op.holes :]])
                    deferred = self._heads.deferred(each, operands, parameters)
                    yield steps.steps()
                    yield from [deferred] if deferred else self._text.in_gate(each.position)
                    steps = BodyBuilder()
        yield steps.steps()
