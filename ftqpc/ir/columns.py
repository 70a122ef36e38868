"""A stretch of rows as integer arrays, for the bulk kernels.

This module imports numpy, so small programs never load it.
"""

from array import array
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, count
from typing import Any, NamedTuple

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

from ftqpc.ir.wires import Wire, kinds_and_blocks

Ints = NDArray[np.signedinteger[Any]]
Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]

_SHORT_ROW = 8
_BATCH = 1 << 14


def ints(values: Iterable[int], length: int = -1) -> Ints:
    return np.fromiter(values, np.int32, length)


def offsets_of(lengths: Ints | Flags) -> Ints:
    """Where each of consecutive pieces starts, and where the last one ends."""
    offsets = np.zeros(len(lengths) + 1, np.int64)
    np.cumsum(lengths, out=offsets[1:])
    return offsets


def numbered(keys: Iterable[Any]) -> tuple[list[Any], Ints]:
    """The distinct keys in order of first use, and the number of each key."""
    numbers = defaultdict[Any, int](count().__next__)
    ids = ints(map(numbers.__getitem__, keys))
    return list(numbers), ids


def split_lazily(text: str, separator: str, start: int = 0) -> Iterator[str]:
    """Like `split`, but few pieces exist at a time, so they stay in the processor's cache."""

    def batches(start: int) -> Iterator[list[str]]:
        while (stop := text.find(separator, start + _BATCH)) >= 0:
            yield text[start:stop].split(separator)
            start = stop + len(separator)
        yield text[start:].split(separator)

    return chain.from_iterable(batches(start))


def renumbered(ids: Ints) -> tuple[Ints, Ints]:
    """Like `numbered`, for small integers."""
    if len(ids) and ids[0] == 0:
        highest = np.maximum.accumulate(ids)
        if (highest[1:] - highest[:-1]).max(initial=0) <= 1:
            return np.arange(highest[-1] + 1), ids
    if ids.max(initial=0) > 8 * len(ids) + 1000:
        distinct, ids = np.unique(ids, return_inverse=True)
        used, ids = renumbered(ids)
        return distinct[used], ids
    first = first_uses(ids)
    used = np.flatnonzero(first < len(ids))
    used = used[np.argsort(first[used])]
    numbers = np.zeros(len(first), np.int32)
    numbers[used] = np.arange(len(used))
    return used, numbers.take(ids)


def first_uses(ids: Ints) -> Ints:
    """For each number, the first index that holds it; len(ids) if none does."""
    first = np.full(int(ids.max(initial=-1)) + 1, len(ids))
    start, stop = 0, 8 * len(first)
    while start < len(ids) == first.max():
        np.minimum.at(first, ids[start:stop], np.arange(start, min(stop, len(ids))))
        start, stop = stop, 8 * stop
    return first


def uses_of(held: "array[int]") -> list[tuple[int, int, int]]:
    """Each number in order of first use, with the index of that and its count."""
    used, ids = renumbered(np.frombuffer(held, held.typecode))
    columns = (used, first_uses(ids), np.bincount(ids))
    return list(zip(*[column.tolist() for column in columns], strict=True))


def spread(starts: Ints, sizes: Ints) -> Ints:
    """The indices of some ranges, end to end."""
    offsets = offsets_of(sizes)
    found: Ints = np.repeat(starts - offsets[:-1], sizes)
    found += np.arange(offsets[-1])
    return found


def gather(pieces: Sequence[Sequence[int]], choices: Ints) -> tuple[Ints, Ints]:
    """The chosen pieces end to end, and for each item the index of its choice."""
    sizes, flat = ints(map(len, pieces)), ints(chain.from_iterable(pieces))
    items = flat[spread(offsets_of(sizes)[choices], sizes[choices])]
    return items, np.repeat(np.arange(len(choices)), sizes[choices])


@frozen(eq=False)
class Rows:
    """Row i has shape `shapes[i]` and operands `operands[starts[i]:starts[i + 1]]`.

    Both are numbered in order of first use.
    """

    shapes: Ints
    starts: Ints
    operands: Ints

    def __len__(self) -> int:
        return len(self.shapes)

    def operands_of(self, row: int) -> list[int]:
        found: list[int] = self.operands[self.starts[row] : self.starts[row + 1]].tolist()
        return found

    def counts(self) -> list[int]:
        """How many rows have each shape."""
        found: list[int] = np.bincount(self.shapes).tolist()
        return found

    def owners(self) -> Ints:
        """The row of each operand."""
        return np.repeat(np.arange(len(self)), np.diff(self.starts))

    def part(self, start: int, stop: int) -> tuple["Rows", list[int], list[int]]:
        """Some rows, numbered afresh, with the old numbers of their shapes and operands."""
        starts = self.starts[start : stop + 1]
        old_shapes, shapes = renumbered(self.shapes[start:stop])
        old_operands, operands = renumbered(self.operands[starts[0] : starts[-1]])
        rows = Rows(shapes, starts - starts[0], operands)
        return rows, old_shapes.tolist(), old_operands.tolist()


class Columns(NamedTuple):
    """Rows with the ops and values that they number, and the two parts of their positions."""

    ops: list[Any]
    values: list[Any]
    rows: Rows
    places: Ints
    files: Ints

    @classmethod
    def of(cls, ops: list[Any], values: list[Any], *held: "array[int]") -> "Columns":
        shapes, starts, operands, places, files = (np.frombuffer(a, a.typecode) for a in held)
        rows = Rows(shapes, starts - starts[0], operands)
        return cls(ops, values, rows, places, files).part(0, len(rows))

    def part(self, start: int, stop: int) -> "Columns":
        rows, ops, values = self.rows.part(start, stop)
        ops, values = [self.ops[i] for i in ops], [self.values[i] for i in values]
        return Columns(ops, values, rows, self.places[start:stop], self.files[start:stop])

    def unlike_rows(self, is_special: Sequence[bool]) -> list[int]:
        """The first row with each op and number of operands, and all that have a special value."""
        sizes = np.diff(self.rows.starts)
        found = first_uses(renumbered(sizes * len(self.ops) + self.rows.shapes)[1]).tolist()
        if any(is_special):
            found += self.rows.owners()[np.array(is_special)[self.rows.operands]].tolist()
        return sorted(set(found))

    def keeping(self, is_kept: Sequence[bool]) -> "Columns":
        """Without the operands that have some of the values."""
        kept = np.array(is_kept, bool)[self.rows.operands]
        rows = Rows(self.rows.shapes, offsets_of(kept)[self.rows.starts], self.rows.operands[kept])
        return self._replace(rows=rows)

    def as_bytes(
        self, ops: Mapping[Any, int], values: Mapping[Any, int], first_operand: int
    ) -> Iterator[bytes]:
        """The five columns of a table that numbers ops and values so."""
        yield ints(map(ops.__getitem__, self.ops)).take(self.rows.shapes).tobytes()
        yield (self.rows.starts[1:].astype(np.int64) + first_operand).tobytes()
        yield ints(map(values.__getitem__, self.values)).take(self.rows.operands).tobytes()
        yield self.places.astype(np.int64, copy=False).tobytes()
        yield self.files.astype(np.int32, copy=False).tobytes()


def classify(columns: Columns, values: Sequence[Any]) -> tuple[Rows, list[int]]:
    """Split ops by the kind of each operand, and by which operands share a block or are equal.

    `values` stand for `columns.values`. The first row of each class, which stands for all of it,
    comes too. A row with a whole register is alike only in that.
    """
    rows, wires = columns.rows, [value if type(value) is Wire else None for value in values]
    kinds, blocks = kinds_and_blocks(wires)
    described = [kind or (value,) for kind, value in zip(kinds, values, strict=True)]
    codes, owners = numbered(described)[1][rows.operands].astype(np.int64), rows.owners()
    for identities in (blocks, wires) if len(owners) else ():
        column = _first_equal(rows, owners, numbered(identities)[1])
        codes = codes * (int(column.max()) + 1) + column
        if codes.max() >= 1 << 31:
            codes = np.unique(codes, return_inverse=True)[1]
    alike = group_rows(codes, rows.starts)[0].astype(np.int64)
    shapes = renumbered(alike * len(columns.ops) + rows.shapes)[1]
    return Rows(shapes, rows.starts, rows.operands), first_uses(shapes).tolist()


def group_rows(codes: Ints, starts: Ints) -> tuple[Ints, list[int]]:
    """Number rows by their codes, in order of first use. Also gives the first row of each."""
    sizes = np.diff(starts)
    if not len(sizes):
        return ints(()), []
    # A short row is the digits of one integer. Longer rows are compared as bytes.
    bits = (int(codes.max(initial=0)) + 1).bit_length()
    keys = np.zeros(len(sizes), np.int64)
    is_long = sizes > 62 // bits
    longer = np.flatnonzero(~is_long)
    for place in range(int(sizes[longer].max(initial=0))):
        longer = longer[sizes[longer] > place]
        keys[longer] |= (codes[starts[longer] + place].astype(np.int64) + 1) << bits * place
    long = np.flatnonzero(is_long)
    if len(long):
        data = codes.astype(np.int32).tobytes()
        slices = map(slice, (4 * starts[long]).tolist(), (4 * starts[long + 1]).tolist())
        keys[long] = -1 - numbered(list(map(data.__getitem__, slices)))[1]
    # There are few distinct keys, so sorting them without their places is much quicker.
    ordered = np.sort(keys)
    distinct = ordered[np.append(True, ordered[1:] != ordered[:-1])]
    shapes = renumbered(distinct.searchsorted(keys))[1]
    return shapes, first_uses(shapes).tolist()


def _first_equal(rows: Rows, owners: Ints, identities: Ints) -> Ints:
    """For each operand, the first place in its row that has the same identity."""
    if not identities.any():
        return np.zeros(len(owners), np.int64)
    held = identities[rows.operands]
    places = np.arange(len(owners)) - rows.starts[owners]
    if places.max() < _SHORT_ROW:
        nearest = places.copy()
        for back in range(1, int(places.max()) + 1):
            same = np.flatnonzero((held[back:] == held[:-back]) & (places[back:] >= back)) + back
            nearest[same] = places[same] - back
        return nearest
    # Sorting values is much quicker than sorting indices, so each key carries its place.
    width = int(places.max()) + 1
    keys = np.sort((owners * (int(identities.max()) + 1) + held) * width + places)
    groups, ordered = np.divmod(keys, width)
    is_first = np.append(True, groups[1:] != groups[:-1])
    if is_first.all():
        return places
    first = np.empty(len(keys), np.int64)
    first[rows.starts[owners] + ordered] = ordered[is_first][np.cumsum(is_first) - 1]
    return first


def stretches(regular: Flags, shortest: int) -> Iterator[tuple[int, int, bool]]:
    """Cover all rows with (start, stop, is a long enough stretch of regular rows)."""
    edges = np.flatnonzero(np.diff(regular, prepend=False, append=False)).reshape(-1, 2)
    done = 0
    for start, stop in edges[edges[:, 1] - edges[:, 0] >= shortest].tolist():
        if done < start:
            yield done, start, False
        yield start, stop, True
        done = stop
    if done < len(regular):
        yield done, len(regular), False
