"""The bulk kernel for rows of gates. `RowReader._step` is its twin."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from ftqpc.frontends.qasm.heads import Heads
from ftqpc.frontends.qasm.shapes import MASK, Form, Shape, form_of, is_number, unmasked
from ftqpc.ir import columns as bulk
from ftqpc.ir.body import SHORTEST_STRETCH, Body, Step
from ftqpc.ir.logical import Apply, LogicalOp, Tabulated
from ftqpc.quantum.angles import SMALLEST_BATCH
from ftqpc.support.limits import QASM_QUBITS


class Gates(NamedTuple):
    columns: bulk.Columns
    # The form and the position of the first row with each op.
    first_uses: Iterator[tuple[Form, LogicalOp, int]]


def gates_of(
    stretch: Body[Shape], qubits: Mapping[str, int], heads: Heads, file: int, tabulate: bool = False
) -> Iterator[Gates | Step[Shape]]:
    """A row that is not one gate on distinct qubits is left as it is, with any few around it."""
    shapes, values, rows, places, files = columns = stretch.columns()
    owners, holes = rows.owners(), bulk.ints(shape.holes for shape in shapes)[rows.shapes]
    is_operand = np.arange(len(owners)) >= (rows.starts[:-1] + holes)[owners]
    ops, forms, choices = _ops(columns, is_operand, heads, tabulate)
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
            yield from stretch.part(first, last)
            continue
        part = whole.part(first, last)
        at = first + bulk.first_uses(part.rows.shapes)
        own = map(forms.__getitem__, choices[at].tolist())
        yield Gates(part, zip(own, part.ops, places[at].tolist(), strict=True))


def _ops(
    columns: bulk.Columns, is_operand: bulk.Flags, heads: Heads, tabulate: bool
) -> tuple[list[Any], list[Form], bulk.Ints]:
    """An op or None for each distinct head, the form of each, and the choice of each row."""
    shapes, values, rows, places, _ = columns
    ops: list[Any] = [None if shape.holes else heads.op(shape, ()) for shape in shapes]
    forms, choices = [form_of(shape, ()) for shape in shapes], rows.shapes.copy()
    if is_operand.all():
        return ops, forms, choices
    texts, code = np.array(values, object)[rows.operands], heads.text.code
    is_masked = np.array([MASK in value for value in values])[rows.operands]
    texts[is_masked] = list(unmasked(texts[is_masked].tolist(), code, places[0], places[-1]))
    is_name = ~(np.array(list(map(is_number, values)))[rows.operands] | is_operand)
    names = bulk.group_rows((rows.operands + 1) * is_name, rows.starts)[0].astype(np.int64)
    kinds = bulk.renumbered(names * len(shapes) + rows.shapes)[1]
    for group in np.split(np.argsort(kinds, kind="stable"), np.cumsum(np.bincount(kinds))[:-1]):
        if not (shape := shapes[rows.shapes[group[0]]]).holes:
            continue
        holes = [texts[rows.starts[group] + at].tolist() for at in range(shape.holes)]
        found: list[Any]
        if family := heads.family(shape, holes) if len(group) >= SMALLEST_BATCH else None:
            family, numbers = _without_repeats(family)
        if not family or len(family.angles[0]) < SMALLEST_BATCH:
            distinct, numbers = bulk.numbered(zip(*holes, strict=True))
            found = [heads.op(shape, each) for each in distinct]
        elif tabulate:
            found, numbers = [Tabulated(family, places[group], numbers)], np.zeros_like(numbers)
        else:
            angles = zip(*[each.tolist() for each in family.angles], strict=True)
            found = [Apply(family.gate, each, *family[2:]) for each in angles]
        choices[group] = len(ops) + numbers
        ops += found
        forms += [form_of(shape, [column[0] for column in holes])] * len(found)
    return ops, forms, choices


def _without_repeats(family: Apply) -> tuple[Apply, bulk.Ints]:
    """Also gives the number of each old member."""
    numbers: bulk.Ints = np.zeros(len(family.angles[0]), np.int64)
    for angles in family.angles:
        ranks = np.unique(angles, return_inverse=True)[1]
        numbers = bulk.renumbered(ranks * len(ranks) + numbers if numbers.any() else ranks)[1]
    kept = bulk.first_uses(numbers)
    return family._replace(angles=tuple([each[kept] for each in family.angles])), numbers
