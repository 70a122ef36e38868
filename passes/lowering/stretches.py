"""The bulk kernel of lowering: one example for each class of rows goes the plain way."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ftqpc.ir import body, dynamic
from ftqpc.ir import source as ir
from ftqpc.ir.columns import Columns, classify, stretches
from ftqpc.ir.dynamic import COLUMN_MASK, LINE_SHIFT
from ftqpc.ir.wires import Wire
from ftqpc.passes.lowering.steps import Output, StepLowering
from ftqpc.passes.semantics.declarations import AlreadyReported
from ftqpc.support.diagnostics import FtqpcError


def lower_stretch(
    stretch: body.Body[ir.Op],
    lowering: StepLowering,
    lower: Callable[[ir.Step, Output], dynamic.Op | None],
    out: Output,
) -> None:
    """`lower` gives the op that a step becomes, if all that are like it become that one too."""
    columns = stretch.columns()
    named = lowering.scope.values
    values = [
        (type(item) is ir.Operand and not item[1] and named.get(item[0])) or _value(item, lowering)
        for item in columns.values
    ]
    rows, examples = classify(columns, values)
    ops = [lower(stretch.step(row), Output()) for row in examples]
    columns = columns._replace(ops=ops, values=values, rows=rows)
    is_regular = np.array([op is not None for op in ops])[rows.shapes]
    is_regular &= columns.files == columns.files[0]
    for start, stop, is_long in stretches(is_regular, body.SHORTEST_STRETCH):
        if is_long:
            part = columns.part(start, stop) if stop - start < len(stretch) else columns
            out.add_columns(_positioned(_only_wires(part), lowering))
        else:
            for step in stretch.part(start, stop):
                lower(step, out)


def _value(item: ir.Argument, lowering: StepLowering) -> Any:
    """None where the plain way has an error to report."""
    try:
        return lowering.scope.wires.get(item) or lowering.scope.argument(item, ir.NOWHERE)
    except (FtqpcError, AlreadyReported):
        return None


def _only_wires(columns: Columns) -> Columns:
    is_wire = [type(value) is Wire for value in columns.values]
    return columns if all(is_wire) else columns.keeping(is_wire).part(0, len(columns.rows))


def _positioned(columns: Columns, lowering: StepLowering) -> Columns:
    source = lowering.origin.sources[columns.files[0]]
    line_starts = np.frombuffer(source.line_starts, np.int64)
    lines = np.searchsorted(line_starts, columns.places, side="right")
    places = lines << LINE_SHIFT | columns.places - line_starts[lines - 1] + 1
    places[lines == lowering.anchor >> LINE_SHIFT & COLUMN_MASK] = lowering.anchor & body.PLACE_MASK
    return columns._replace(
        places=places, files=np.full(len(places), lowering.instances.files[source])
    )
