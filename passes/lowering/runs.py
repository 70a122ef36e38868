"""Lowers a run in columns: one example for each class of rows goes the plain way."""

from collections.abc import Callable

import numpy as np

from ftqpc.ir import dynamic
from ftqpc.ir import source as ir
from ftqpc.ir.clock import Duration
from ftqpc.ir.columns import Ints, classify, stretches
from ftqpc.ir.wires import Wire, common_block, distinct_blocks, kinds_and_blocks
from ftqpc.passes.lowering.scope import Scope, Value
from ftqpc.passes.lowering.steps import Region, StepLowering
from ftqpc.passes.semantics.declarations import AlreadyReported
from ftqpc.support.diagnostics import FtqpcError
from ftqpc.support.runtime import report_progress

LowerRow = Callable[[ir.Statement, Region], None]
# Stands for an operand whose error is already known. It is no Pauli word.
_UNKNOWN = "?"


def lower_run(run: ir.Run, lowering: StepLowering, lower_row: LowerRow, region: Region) -> None:
    values = _values(run, lowering.scope)
    wires = [value if type(value) is Wire else None for value in values]
    kinds, blocks = kinds_and_blocks(wires)
    described = [kind or value for kind, value in zip(kinds, values, strict=True)]
    rows, examples = classify(run.rows, described, blocks, wires, run.memo)
    operands = [list(map(values.__getitem__, rows.operands_of(row))) for row in examples]
    is_moot = [_UNKNOWN in each for each in operands] if _UNKNOWN in values else []
    found = [
        _example(run.statement(row), each, lowering, lower_row)
        for row, each in zip(examples, operands, strict=True)
    ]
    is_regular = np.array([each is not None for each in found])
    for start, stop, is_long in stretches(is_regular[rows.shapes], dynamic.SHORTEST_RUN):
        if not is_long:
            for row in range(start, stop):
                if not (is_moot and is_moot[rows.shapes[row]]):
                    lower_row(run.statement(row), region)
            continue
        part, shapes, used = rows.part(start, stop)
        templates, durations = zip(*filter(None, [found[shape] for shape in shapes]), strict=True)
        lines, columns = _positions(run, start, stop, lowering.anchor)
        file, touched = lowering.context.position(run.span).file, tuple([wires[i] for i in used])
        region.parts.append(dynamic.Run(part, templates, touched, lines, columns, file))
        region.touch(filter(None, touched), run.span)
        for duration, count in zip(durations, part.counts(), strict=True):
            region.clock.add(duration, count)
    report_progress("compiling", run.span.end, len(run.span.source.text))


def _values(run: ir.Run, scope: Scope) -> list[Value | None]:
    """The value of each distinct operand, or None where the plain way has an error to report."""
    nowhere = ir.Arguments((), run.span.source, (run.span.start, run.span.start + 1))
    values: list[Value | None] = []
    for item in run.operands:
        value = scope.known(item)
        try:
            values.append(scope.argument(item, nowhere, 0) if value is None else value)
        except FtqpcError:
            values.append(None)
        except AlreadyReported:
            values.append(_UNKNOWN)
    return values


def _example(
    statement: ir.Statement, values: list[Value | None], lowering: StepLowering, lower_row: LowerRow
) -> tuple[dynamic.Template, Duration] | None:
    """The template and duration of a class, if kinds and aliasing alone decide its rows."""
    operands = tuple([value if type(value) is Wire else None for value in values])
    wires = list(filter(None, operands))
    # A row has one position, which a statement over several lines does not.
    if not isinstance(statement, ir.Operation | ir.Call | ir.Prepare):
        if "\n" in statement.span.text or isinstance(statement, ir.Group):
            return None
    blocks = set(distinct_blocks(wires))
    if len(wires) < len(values) and (None in values or _UNKNOWN in values):
        return None
    # Where one operand holds another, the indices matter too.
    if not common_block(wires):
        holders = {wire.block for wire in wires if wire.is_part}
        if any(wire.is_register or wire in holders for wire in wires):
            return None
    report, example = lowering.context.report, Region(Region())
    errors = report.error_count
    lower_row(statement, example)
    is_whole = bool(blocks) and (errors > 0 or set(example.blocks()) == blocks)
    if report.error_count > errors or not is_whole:
        return None
    return dynamic.Template(tuple(example.body()), operands), example.clock.elapsed


def _positions(
    run: ir.Run, start: int, stop: int, anchor: dynamic.Position | None
) -> tuple[Ints, Ints]:
    offsets = run.offsets[start:stop]
    line_starts = np.frombuffer(run.span.source.line_starts, np.int64)
    lines = np.searchsorted(line_starts, offsets, side="right")
    columns = offsets - line_starts[lines - 1] + 1
    if anchor:
        columns[lines == anchor.line] = anchor.column
    return lines.astype(np.int32), columns.astype(np.int32)
