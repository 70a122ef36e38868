"""A laid-out circuit as source text. to_ir.py is its twin."""

import re
from collections.abc import Iterator

from ftqpc.frontends.qasm.folding import HOLE, Affine, Lines, folded
from ftqpc.frontends.qasm.layout import Allocation, Frame, Layout
from ftqpc.frontends.qasm.logical import (
    Body,
    Branch,
    Layer,
    Loop,
    Measure,
    Node,
    Op,
    Ops,
    Repeat,
    Routine,
    Zero,
)
from ftqpc.frontends.qasm.outcomes import measured_in
from ftqpc.ir import source as ir
from ftqpc.ir.condition import condition_text
from ftqpc.support.diagnostics import printable

_WITH_ANGLES = re.compile(r"(?:\w+(?:\([^()]*\))?\s*@\s*)*\w+\s*\([^;{}]*\)")
_BIT_INDEX = re.compile(r"(?<=.)_[0-9]+$")
_LONGEST_COMMENT = 80


def program_text(layout: Layout) -> Iterator[str]:
    for routine in layout.routines():
        writer = _Writer(layout, routine)
        yield f"\ndef {layout.def_name(routine.name)}({', '.join(writer.frame.formals)}) {{\n"
        yield from writer.whole()
    yield "\nprogram {\n"
    if layout.block_size > 1:
        yield f"  // {layout.block_size:,} qubits a block, in this order:\n"
        for name, _, size, *_ in layout.circuit.registers:
            yield f"  //   {name}{f'[{size}]' if size else ''}\n"
    yield from _Writer(layout, None).whole()


def _allocation(each: Allocation) -> str:
    return f"logical {each.name}{f'[{each.size}]' if each.size else ''} := new {each.scheme};"


class _Writer:
    def __init__(self, layout: Layout, routine: Routine | None) -> None:
        self._layout, self.frame = layout, Frame(layout, routine)
        self._shows_angles = routine is None or not routine.is_standard
        self._indices: dict[tuple[str, int], str] = {}
        self._shared: dict[tuple[str, int, int], str] = {}
        self._depth = 0

    def whole(self) -> Iterator[str]:
        allocations = self.frame.allocations
        yield from [f"  {_allocation(each)}\n" for each in allocations]
        for node in self.frame.body:
            if isinstance(node, Ops):
                yield from self._rows(node)
            else:
                yield from ("  " + line for line in self._lines([node]).filled())
        if allocations:
            yield f"  release({', '.join([each.name for each in allocations])});\n"
        yield "}\n"

    def _rows(self, ops: Ops) -> Iterator[str]:
        """Like `_call` on each row, but quicker."""
        operands = _Texts(self.frame.operands)
        starts = {callee: f"  call {self._layout.def_name(callee)}(" for callee in set(ops.callees)}
        takes_spare = self._layout.target.takes_spare
        ends = {callee: f", {operands[-1]});" if takes_spare(callee) else ");" for callee in starts}
        text, lines = ops.source.plain, []
        for callee, qubits, offset in zip(ops.callees, ops.qubits, ops.offsets, strict=True):
            listed = ", ".join(map(operands.__getitem__, qubits))
            lines.append(f"{starts[callee]}{listed}{ends[callee]}{_angles(text, offset)}\n")
        yield "".join(lines)

    def _operand(self, qubit: int, into: Lines) -> str:
        name, indices = self.frame.operands[qubit]
        into.numbers.extend([Affine(index) for index in indices if isinstance(index, int)])
        return name + f"[{HOLE}]" * len(indices)

    def _call(self, op: Op, into: Lines) -> None:
        operands = ", ".join([self._operand(qubit, into) for qubit in self.frame.qubits(op)])
        comment = _angles(op.span.source.plain, op.span.start) if self._shows_angles else ""
        into.texts.append(f"call {self._layout.def_name(op.callee)}({operands});{comment}")

    def _lines(self, body: Body) -> Lines:
        lines = Lines([], [])
        for node in body:
            self._node(node, lines)
        return lines

    def _node(self, node: Node, into: Lines) -> None:
        frame = self.frame
        match node:
            case Op():
                self._call(node, into)
            case Measure():
                operand = self._operand(node.qubit, into)
                into.texts.append(f"bit {frame.outcomes[node.outcome]} := M(Z)[{operand}];")
            case Zero():
                scheme = self._layout.target.scratch_scheme
                steps = [
                    _allocation(Allocation(frame.zero, None, scheme, node.span)),
                    f"bit {frame.outcomes[node.outcome]} := M(Z)[{frame.zero}[0]];",
                    f"release({frame.zero});",
                ]
                into.texts.extend(["{", *["  " + step for step in steps], "} || skip;"])
            case Branch():
                into.texts.append(f"if {condition_text(frame.condition(node.condition))} then {{")
                into.extend(self._lines(node.then), "  ")
                if node.otherwise:
                    into.texts.append("} else {")
                    into.extend(self._lines(node.otherwise), "  ")
                into.texts.append("}")
            case Repeat():
                into.extend(Lines([f"repeat {HOLE} {{"], [Affine(node.times)]))
                into.extend(self._lines(node.body), "  ")
                into.texts.append("}")
            case Loop():
                into.extend(self._loop(node))
            case Layer():
                self._layer(node, into)

    def _layer(self, layer: Layer, into: Lines) -> None:
        for at, inner in enumerate(layer.nodes):
            lines = self._lines([inner])
            if len(lines.texts) > 1:
                lines = Lines(["{", *["  " + text for text in lines.texts], "}"], lines.numbers)
            if at + 1 < len(layer.nodes):
                lines.texts[-1] = lines.texts[-1].replace(";", "", 1)
            lines.texts[0] = "|| " * (at > 0) + lines.texts[0]
            into.extend(lines, "  " * (at > 0))

    def _loop(self, loop: Loop) -> Lines:
        key = (loop.variable, self._depth)
        if key not in self._indices:
            self._indices[key] = self.frame.names.fresh(loop.variable)
        measuring = [self._rename_outcomes(each) for each in loop.passes if self.frame.outcomes]
        self._depth += 1
        passes = [self._lines(each) for each in loop.passes]
        self._depth -= 1
        return folded(passes, self._indices[key], loop.first, needs_braces=any(measuring))

    def _rename_outcomes(self, body: Body) -> bool:
        """No outcome leaves a pass, so all passes can use the same names."""
        outcomes = dict.fromkeys(measured_in(body))
        for at, outcome in enumerate(outcomes):
            stem = _BIT_INDEX.sub("", self._layout.circuit.outcome_names[outcome])
            if (key := (stem, self._depth, at)) not in self._shared:
                self._shared[key] = self.frame.names.fresh(stem)
            self.frame.outcomes[outcome] = self._shared[key]
        return bool(outcomes)


class _Texts(dict[int, str]):
    def __init__(self, operands: list[ir.Operand]) -> None:
        self._operands = operands

    def __missing__(self, qubit: int) -> str:
        name, indices = self._operands[qubit]
        self[qubit] = name + "".join([f"[{index}]" for index in indices])
        return self[qubit]


def _angles(text: str, offset: int) -> str:
    """A comment with the gate as the file wrote it, since the call has no angles."""
    found = _WITH_ANGLES.match(text, offset, offset + _LONGEST_COMMENT)
    return f"  // {printable(' '.join(found[0].split()))}" if found else ""
