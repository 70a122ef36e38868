"""A laid-out circuit as IR whose spans are in the OpenQASM file. to_text.py is its twin."""

from ftqpc.frontends.qasm.layout import Allocation, Frame, Layout
from ftqpc.frontends.qasm.logical import (
    Barrier,
    Body,
    Branch,
    Layer,
    Loop,
    Measure,
    Op,
    Ops,
    Repeat,
    Routine,
    Zero,
)
from ftqpc.ir import source as ir
from ftqpc.ir.body import FILE_SHIFT, BodyBuilder
from ftqpc.ir.body import Body as Rows
from ftqpc.ir.condition import on_slots
from ftqpc.support.spans import Source, Span


def declarations(layout: Layout) -> list[ir.Declaration]:
    found: list[ir.Declaration] = []
    for routine in layout.routines():
        builder = _Builder(layout, routine)
        formals = tuple(builder.frame.formals)
        signature = ir.Signature(formals, (None,) * len(formals))
        name = ir.Name(layout.def_name(routine.name), routine.span)
        found.append(ir.Definition(name, signature, *builder.whole()))
    name = ir.Name("program", Span(layout.circuit.source, 0, 0))
    return [*found, ir.Main(name, *_Builder(layout, None).whole())]


def allocation(each: Allocation, at: int) -> tuple[ir.Step, ir.Step]:
    declared = ir.Operand(each.name, () if each.size is None else (each.size,))
    release = ir.Step(ir.Release(), (ir.Operand(each.name),), at)
    return ir.Step(ir.Allocate(each.scheme), (declared,), at), release


class _Builder:
    def __init__(self, layout: Layout, routine: Routine | None) -> None:
        self._layout, self.frame = layout, Frame(layout, routine)
        self._files: dict[Source, int] = {layout.circuit.source: 0}

    def _at(self, span: Span) -> int:
        return self._files.setdefault(span.source, len(self._files)) << FILE_SHIFT | span.start

    def whole(self) -> tuple[Rows[ir.Op], ir.Origin]:
        pairs = [allocation(each, self._at(each.span)) for each in self.frame.allocations]
        out = BodyBuilder[ir.Op]([pair[0] for pair in pairs])
        self._add(self.frame.body, out)
        out.add_all([pair[1] for pair in pairs])
        return out.body(), ir.Origin(tuple(self._files))

    def _add(self, body: Body, out: BodyBuilder[ir.Op]) -> ir.Steps:
        for node in body:
            if isinstance(node, Loop):
                for each in node.passes:
                    self._add(each, out)
            elif isinstance(node, Ops):
                self._add(list(map(node.op, range(len(node.callees)))), out)
            elif not isinstance(node, Barrier):
                out.add(self._statement(node))
        return out

    def _list(self, body: Body) -> ir.Steps:
        self._add(body, out := BodyBuilder[ir.Op]())
        return out.steps()

    def _statement(self, node: Op | Measure | Zero | Branch | Repeat | Layer) -> ir.Step:
        frame, at = self.frame, self._at(node.span)
        match node:
            case Op():
                operands = tuple([frame.operands[qubit] for qubit in frame.qubits(node)])
                return ir.Step(ir.Call(self._layout.def_name(node.callee)), operands, at)
            case Measure():
                bit = ir.Operand(frame.outcomes[node.outcome])
                return ir.Step(ir.Bit("Z"), (bit, frame.operands[node.qubit]), at)
            case Zero():
                scheme = self._layout.target.scratch_scheme
                allocate, release = allocation(Allocation(frame.zero, None, scheme, node.span), at)
                operands = (ir.Operand(frame.outcomes[node.outcome]), ir.Operand(frame.zero, (0,)))
                steps = [allocate, ir.Step(ir.Bit("Z"), operands, at), release]
                # In a branch of `||`, the block is no data block, and yet its bit stays in scope.
                groups = [ir.Step(ir.Group(), (), at, (each,)) for each in (steps, [])]
                return ir.Step(ir.Parallel(), (), at, (groups,))
            case Branch():
                condition, names = on_slots(frame.condition(node.condition))
                arms = [[], node.then, *filter(None, [node.otherwise])]
                bits = tuple(map(ir.Operand, names))
                return ir.Step(ir.If(None, condition), bits, at, tuple(map(self._list, arms)))
            case Repeat():
                return ir.Step(ir.Repeat(), (node.times,), at, (self._list(node.body),))
            case Layer():
                return ir.Step(ir.Parallel(), (), at, (self._list(node.nodes),))
