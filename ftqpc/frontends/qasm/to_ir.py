"""A laid-out circuit as IR whose spans are in the OpenQASM file. to_text.py is its twin."""

from array import array
from collections.abc import Iterator
from itertools import chain, groupby

import numpy as np

from ftqpc.frontends.qasm.layout import Allocation, Frame, Layout
from ftqpc.frontends.qasm.logical import (
    Barrier,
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
from ftqpc.ir import source as ir
from ftqpc.ir.columns import Rows, ints, numbered, offsets_of, renumbered
from ftqpc.ir.condition import outcomes_in
from ftqpc.ir.dynamic import SHORTEST_RUN
from ftqpc.support.spans import Source, Span


def declarations(layout: Layout) -> list[ir.Declaration]:
    found: list[ir.Declaration] = []
    for routine in layout.routines():
        builder = _Builder(layout, routine)
        formals = tuple(builder.frame.formals)
        signature = ir.Signature(formals, (None,) * len(formals))
        name = ir.Name(layout.def_name(routine.name), routine.span)
        places = _arguments([ir.Operand(each) for each in formals], routine.span)
        found.append(ir.Definition(name, signature, places, builder.whole()))
    name = ir.Name("program", Span(layout.circuit.source, 0, 0))
    return [*found, ir.Main(name, _Builder(layout, None).whole())]


def allocation(each: Allocation) -> tuple[ir.Allocate, ir.Release]:
    span = each.span
    size = None if each.size is None else ir.Constant(each.size, span)
    scheme = ir.SchemeUse(ir.Name(each.scheme, span), (), span)
    release = ir.Release(_arguments([ir.Operand(each.name)], span), span)
    return ir.Allocate(ir.Name(each.name, span), size, scheme, None, span), release


def _arguments(operands: list[ir.Operand], span: Span) -> ir.Arguments:
    return ir.Arguments(tuple(operands), span.source, (span.start,) * len(operands) + (span.end,))


def _unrolled(body: Body) -> Iterator[Node]:
    for node in body:
        if isinstance(node, Loop):
            for each in node.passes:
                yield from _unrolled(each)
        elif not isinstance(node, Barrier):
            yield node


def _source_of_calls(node: Node) -> Source | None:
    return node.source if isinstance(node, Ops) else node.span.source if type(node) is Op else None


class _Builder:
    def __init__(self, layout: Layout, routine: Routine | None) -> None:
        self._layout, self.frame = layout, Frame(layout, routine)

    def whole(self) -> ir.Body:
        pairs = [allocation(each) for each in self.frame.allocations]
        body = self._body(self.frame.body)
        return (*[pair[0] for pair in pairs], *body, *[pair[1] for pair in pairs])

    def _body(self, body: Body) -> ir.Body:
        statements: list[ir.Statement | ir.Run] = []
        for source, nodes in groupby(_unrolled(body), _source_of_calls):
            if source is None:
                statements += [self._statement(node) for node in nodes]
            else:
                statements += self._calls(list(nodes), source)
        return tuple(statements)

    def _call(self, op: Op) -> ir.Call:
        operands = [self.frame.operands[qubit] for qubit in self.frame.qubits(op)]
        name = ir.Name(self._layout.def_name(op.callee), op.span)
        return ir.Call(name, _arguments(operands, op.span), op.span)

    def _calls(self, nodes: Body, source: Source) -> list[ir.Call] | list[ir.Run]:
        ops = Ops([], [], offsets := array("q"), source)
        for node in nodes:
            if isinstance(node, Ops):
                ops.callees.extend(node.callees)
                ops.qubits.extend(node.qubits)
                offsets.extend(node.offsets)
            elif isinstance(node, Op):
                ops.callees.append(node.callee)
                ops.qubits.append(node.qubits)
                offsets.append(node.span.start)
        if len(offsets) < SHORTEST_RUN:
            return [self._call(ops.op(row)) for row in range(len(offsets))]
        callees, shapes = numbered(ops.callees)
        sizes, qubits = ints(map(len, ops.qubits)), ints(chain.from_iterable(ops.qubits))
        if self._layout.target.has_spare:
            takes = np.array([self._layout.target.takes_spare(name) for name in callees])[shapes]
            qubits = np.insert(qubits, offsets_of(sizes)[1:][takes], len(self.frame.operands) - 1)
            sizes = sizes + takes
        used, numbers = (
            numbered(qubits.tolist())
            if len(qubits) < len(self.frame.operands)
            else renumbered(qubits)
        )
        operands = tuple([self.frame.operands[qubit] for qubit in used])
        rows, span = Rows(shapes, offsets_of(sizes), numbers), Span(source, offsets[0], offsets[-1])
        starts = np.frombuffer(offsets, np.int64)
        return [ir.Run(rows, operands, starts, lambda row: self._call(ops.op(row)), span)]

    def _bit(self, outcome: int, operand: ir.Operand, span: Span) -> ir.Bit:
        measurement = ir.Measurement(ir.Name("Z", span), _arguments([operand], span), span)
        return ir.Bit(ir.Name(self.frame.outcomes[outcome], span), measurement, span)

    def _statement(self, node: Node) -> ir.Statement:
        match node:
            case Op():
                return self._call(node)
            case Measure():
                return self._bit(node.outcome, self.frame.operands[node.qubit], node.span)
            case Zero(span=span):
                name, scheme = self.frame.zero, self._layout.target.scratch_scheme
                allocate, release = allocation(Allocation(name, None, scheme, span))
                body = (allocate, self._bit(node.outcome, ir.Operand(name, (0,)), span), release)
                # In a branch of `||`, the block is no data block, and yet its bit stays in scope.
                return ir.Parallel((ir.Group(body, span), ir.Group((), span)), span)
            case Branch(span=span):
                condition = self.frame.condition(node.condition)
                names = tuple([ir.Name(name, span) for name in outcomes_in(condition)])
                then = ir.Group(self._body(node.then), span)
                otherwise = ir.Group(self._body(node.otherwise), span) if node.otherwise else None
                return ir.If(ir.BitTest(condition, names), (), then, otherwise, span)
            case Repeat(span=span):
                return ir.Repeat(ir.Constant(node.times, span), self._body(node.body), span)
            case Layer(span=span):
                return ir.Parallel(tuple([self._statement(inner) for inner in node.nodes]), span)
        raise AssertionError(f"a {type(node).__name__} is not a statement")
