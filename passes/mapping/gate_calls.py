"""A decomposed circuit as source IR: calls of the target's defs, at the input's positions."""

from typing import Any, assert_never

import numpy as np

from ftqpc.ir import logical
from ftqpc.ir import source as ir
from ftqpc.ir.body import Body, BodyBuilder, Step, Steps, at_any_depth, in_bulk
from ftqpc.ir.columns import Columns, Rows, offsets_of
from ftqpc.ir.logical import LogicalCircuit, LogicalOp, Routine
from ftqpc.passes.logical.gate_set import GATE_PREFIX
from ftqpc.passes.logical.routines import BASIC_GATES
from ftqpc.passes.mapping.blocks import BlockSizes, Frame, allocation
from ftqpc.passes.mapping.target import Target
from ftqpc.support.spans import Span
from ftqpc.support.stack import deep

_MEASURE = ir.Bit("Z")
# These become no statement, or one with other operands or arms.
_Rewritten = logical.Barrier | logical.Zero | logical.Repeat | logical.Loop


def mapped(
    circuit: LogicalCircuit, target: Target, sizes: BlockSizes
) -> list[ir.Definition | ir.Main]:
    """The defs that the program calls, callees first, and then the program."""
    origin, found = ir.Origin(tuple(circuit.sources)), list[ir.Definition | ir.Main]()
    for routine in _called(circuit):
        frame = Frame(circuit, routine, target, sizes)
        name = ir.Name(def_name(routine.name, target), routine.span)
        signature = ir.Signature(frame.formals, (None,) * len(frame.formals))
        body = _Mapper(frame, target).whole(routine.body)
        found.append(ir.Definition(name, signature, body, origin))
    body = _Mapper(Frame(circuit, None, target, sizes), target).whole(circuit.body)
    return [*found, ir.Main(ir.Name("program", Span(circuit.sources[0], 0, 0)), body, origin)]


def def_name(callee: str, target: Target) -> str:
    is_gate = callee in target.gate_set.gates or callee in BASIC_GATES
    return GATE_PREFIX + callee if is_gate else callee


def _called(circuit: LogicalCircuit) -> list[Routine]:
    wanted, found = set(circuit.body.distinct_ops()), []
    for name, routine in reversed(list(circuit.routines.items())):
        if logical.Call(name) in wanted:
            wanted.update(routine.body.distinct_ops())
            found.append(routine)
    return found[::-1]


class _Mapper:
    def __init__(self, frame: Frame, target: Target) -> None:
        self._frame, self._target, self._depth = frame, target, 0
        self._take_spare: set[ir.Call] = set()

    def whole(self, body: logical.Body) -> Body[ir.Op]:
        renamed = body.with_ops(self._op).renamed(self._frame.operand)
        steps, pairs = BodyBuilder[ir.Op](), self._frame.allocations
        steps += [allocate for allocate, _ in pairs]
        if self._take_spare or any(isinstance(op, _Rewritten) for op in renamed.distinct_ops()):
            self._add(renamed, steps)
        elif pairs:
            steps.add_all(renamed)
        else:
            return renamed
        steps += [release for _, release in pairs]
        return steps.body()

    def _op(self, op: LogicalOp) -> ir.Op | _Rewritten:
        match op:
            case logical.Call():
                call = ir.Call(def_name(op.name, self._target))
                if self._target.gate_set.takes_spare(op.name):
                    self._take_spare.add(call)
                return call
            case logical.Measure():
                return _MEASURE
            case logical.Branch():
                return ir.If(None, op.condition)
            case logical.Layer():
                return ir.Parallel()
            case logical.Barrier() | logical.Zero() | logical.Repeat() | logical.Loop():
                return op
            case logical.Apply() | logical.Tabulated() | logical.Reset():
                raise AssertionError("a gate is mapped once it is decomposed")
            case _:
                assert_never(op)

    @deep
    def _add(self, steps: Steps[Any], into: BodyBuilder[ir.Op]) -> int:
        """Gives the number of statements."""
        count = 0
        for step in in_bulk(steps):
            if isinstance(step, Body):
                into.add_columns(self._with_spare(step.columns()))
                count += len(step)
                continue
            op, operands, position, arms = step
            if isinstance(op, logical.Barrier):
                continue
            if isinstance(op, logical.Loop):
                step = self._loop(op, step)
            elif isinstance(op, logical.Zero):
                step = self._zero(operands[0], position)
            elif isinstance(op, logical.Repeat):
                step = Step(ir.Repeat(), (op.times,), position, (self._arm(arms[0]),))
            elif arms:
                step = Step(op, operands, position, tuple(map(self._arm, arms)))
            elif self._take_spare and op in self._take_spare:
                step = Step(op, (*operands, self._frame.qubits[-1]), position)
            into.add(step)
            count += 1
        return count

    def _arm(self, steps: Steps[Any]) -> ir.Steps:
        self._add(steps, arm := BodyBuilder[ir.Op]())
        return arm.steps()

    def _with_spare(self, columns: Columns) -> Columns:
        ops, values, rows, _, _ = columns
        takes = np.array([op in self._take_spare for op in ops])[rows.shapes]
        if not takes.any():
            return columns
        operands = np.insert(rows.operands, rows.starts[1:][takes], len(values))
        rows = Rows(rows.shapes, rows.starts + offsets_of(takes), operands)
        return columns._replace(values=[*values, self._frame.qubits[-1]], rows=rows)

    def _loop(self, loop: logical.Loop, step: Step[Any]) -> ir.Step:
        frame, passes, aliases = self._frame, BodyBuilder[ir.Op](), list[tuple[str, str]]()
        index = frame.index(loop.index, self._depth)
        for arm in step.arms if frame.bits else ():
            inner = at_any_depth(arm)
            bits = dict.fromkeys(s.operands[0] for s in inner if s.op in (_MEASURE, logical.Zero()))
            aliases += [frame.alias(bit, self._depth, rank) for rank, bit in enumerate(bits)]
        self._depth += 1
        sizes = tuple([self._add(arm, passes) for arm in step.arms])
        self._depth -= 1
        op = ir.Unrolled(index, loop.first, sizes, tuple(aliases))
        return Step(op, (), step.position, (passes.steps(),))

    def _zero(self, bit: ir.Operand, position: int) -> ir.Step:
        """A fresh block is measured. Beside `skip` it is no data block, yet its bit stays."""
        name = self._frame.zero
        allocate, release = allocation(name, None, self._target.scratch_scheme, position)
        measure = Step(_MEASURE, (bit, ir.Operand(name, (0,))), position)
        arms: tuple[ir.Steps, ...] = ([allocate, measure, release], [])
        branches: ir.Steps = [Step(ir.Group(), (), position, (arm,)) for arm in arms]
        return Step(ir.Parallel(), (), position, (branches,))
