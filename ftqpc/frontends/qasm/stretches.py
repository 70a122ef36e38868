"""The bulk kernel for rows of gates. `RowReader._step` is its twin."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from ftqpc.frontends.qasm.heads import Heads
from ftqpc.frontends.qasm.shapes import MASK, Shape, unmasked
from ftqpc.ir import columns as bulk
from ftqpc.ir.body import SHORTEST_STRETCH, Body, Step
from ftqpc.ir.logical import Callee
from ftqpc.support.limits import QASM_QUBITS

_SLAB = 1 << 17


class Gates(NamedTuple):
    columns: bulk.Columns
    # The head and the position of the first row with each op.
    first_uses: Iterator[tuple[str, Callee, int]]


def gates_of(
    stretch: Body[Shape], qubits: Mapping[str, int], heads: Heads, file: int
) -> Iterator[Gates | Step[Shape]]:
    """A row that is not one gate on distinct qubits is left as it is, with any few around it."""
    for start in range(0, len(stretch), _SLAB):
        slab = stretch.part(start, min(len(stretch), start + _SLAB))
        shapes, values, rows, places, files = slab.columns()
        ops, choices = _ops(shapes, values, rows, int(places[0]), heads)
        owners, holes = rows.owners(), bulk.ints(shape.holes for shape in shapes)[rows.shapes]
        is_operand = np.arange(len(owners)) >= (rows.starts[:-1] + holes)[owners]
        used, operands = bulk.renumbered(rows.operands[is_operand])
        wires, owners = [qubits[values[each]] for each in used.tolist()], owners[is_operand]
        held = bulk.ints(wires)[operands]
        is_regular = np.array([op is not None for op in ops])[choices]
        is_regular[owners[held < 0]] = False
        keys = np.sort(owners * QASM_QUBITS + held.clip(0))
        is_regular[keys[1:][keys[1:] == keys[:-1]] // QASM_QUBITS] = False
        found = bulk.Rows(choices, bulk.offsets_of(np.diff(rows.starts) - holes), operands)
        whole = bulk.Columns(ops, wires, found, places, files + file)
        for first, last, is_long in bulk.stretches(is_regular, SHORTEST_STRETCH):
            if not is_long:
                yield from slab.part(first, last)
                continue
            part = whole.part(first, last)
            at = first + bulk.first_uses(part.rows.shapes)
            texts = [shapes[shape].head for shape in rows.shapes[at].tolist()]
            yield Gates(part, zip(texts, part.ops, places[at].tolist(), strict=True))


def _ops(
    shapes: list[Shape], values: list[str], rows: bulk.Rows, start: int, heads: Heads
) -> tuple[list[Any], bulk.Ints]:
    """An op or None for each distinct head, and the choice of each row."""
    ops: list[Any] = [None if shape.holes else heads.op(shape, ()) for shape in shapes]
    choices = rows.shapes.copy()
    if any(shape.holes for shape in shapes):
        texts = np.array(values, object)[rows.operands]
        is_masked = np.array([MASK in value for value in values])[rows.operands]
        texts[is_masked] = unmasked(texts[is_masked], heads.text.code, start)
        groups = np.split(np.argsort(rows.shapes, kind="stable"), np.cumsum(rows.counts())[:-1])
        for shape, group in zip(shapes, groups, strict=True):
            if shape.holes:
                holes = [texts[rows.starts[group] + at].tolist() for at in range(shape.holes)]
                distinct, numbers = bulk.numbered(zip(*holes, strict=True))
                choices[group] = len(ops) + numbers
                ops += heads.ops(shape, distinct)
    return ops, choices
