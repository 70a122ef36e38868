"""A statement list of any IR, held as a table of rows. A pass reads and writes `Step`s.

Each distinct op and operand is held once, so that work on an op is done once. A region is the row
that opens it, the rows of its arms with a separator between them, and a row that closes it.
"""

from __future__ import annotations

import re
import sys
import threading
from array import array
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from copy import copy
from functools import cached_property, lru_cache, partial
from itertools import accumulate, chain, compress, count, pairwise, repeat
from operator import and_, itemgetter, lshift, or_, rshift, sub
from typing import TYPE_CHECKING, Any, ClassVar, Generic, NamedTuple, TypeVar
from weakref import WeakValueDictionary

from attrs import astuple, frozen

from ftqpc.support.stack import deep

if TYPE_CHECKING:
    from ftqpc.ir.columns import Columns

# A stretch has at least so many rows, and an arm of as many is read only on demand.
SHORTEST_STRETCH = 128
# A position is the number of a file, shifted by this much, plus a place in that file.
FILE_SHIFT = 60
PLACE_MASK = (1 << FILE_SHIFT) - 1
LEAF, REGION, _NEXT_ARM, _END = range(4)
_BATCH = 512
_SLAB = 1 << 17
_ARMS = itemgetter(3)


class Op:
    """What a step does, apart from its operands. Ops are frozen, and compare by value."""

    __slots__ = ()
    role: ClassVar[int] = LEAF

    if TYPE_CHECKING:

        @property
        def reads(self) -> int:
            """How many of its first operands are outcomes that it reads."""

        @property
        def gives(self) -> int:
            """How many of its last operands are outcomes that it brings into scope."""

        @property
        def is_plain(self) -> bool:
            """Whether it only acts on its operands, so that a bulk kernel can take it."""

    else:
        reads = gives = 0
        is_plain = False


class _Interning(type):
    _live: ClassVar[WeakValueDictionary[Any, Any]] = WeakValueDictionary()
    _lock = threading.Lock()

    def __call__(cls, *fields: Any, **named: Any) -> Any:
        op = super().__call__(*fields, **named)
        key = op.identity()
        with cls._lock:
            return cls._live.setdefault(key, op)


class UniqueOp(Op, metaclass=_Interning):
    """For `frozen(eq=False)`. Equal ops are one object, so no Python code runs to look one up."""

    __slots__ = ()

    def identity(self) -> object:
        return self.__reduce__()

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), astuple(self, recurse=False)  # type: ignore[arg-type]


@frozen(eq=False)
class _NextArm(UniqueOp):
    role = _NEXT_ARM


@frozen(eq=False)
class _End(UniqueOp):
    role = _END


AnyOp = TypeVar("AnyOp", bound=Op, covariant=True)


class Step(NamedTuple, Generic[AnyOp]):
    op: AnyOp
    operands: tuple[Any, ...]
    position: int
    # The statement lists of a region.
    arms: tuple[Steps[Any], ...] = ()

    @property
    def reads(self) -> tuple[Any, ...]:
        return self.operands[: self.op.reads]

    @property
    def wires(self) -> tuple[Any, ...]:
        """The operands that are no outcomes."""
        return self.operands[self.op.reads : len(self.operands) - self.op.gives]

    @property
    def gives(self) -> tuple[Any, ...]:
        return self.operands[len(self.operands) - self.op.gives :]


# Takes all four fields as one tuple, in a third of the time of `Step(...)`.
new_step: Callable[[tuple[Any, ...]], Step[Any]] = partial(tuple.__new__, Step)
_SEPARATOR, _CLOSER = Step(_NextArm(), (), 0), Step(_End(), (), 0)


class _Table:
    """Row i is `ops[shapes[i]]` on the values numbered `operands[starts[i]:starts[i + 1]]`."""

    def __init__(self) -> None:
        self.ops: list[Any] = []
        self.values: list[Any] = []
        self.shapes, self.starts, self.operands = array("i"), array("q", [0]), array("i")
        self.places, self.files = array("q"), array("i")
        self.shortest_stretch = SHORTEST_STRETCH
        # For each long region: its first row, and the row that ends each arm.
        self.regions: list[tuple[int, ...]] = []
        self.uses: dict[tuple[int, int], list[tuple[Any, int, int]]] = {}

    def _for_each_row(self, of_each_op: list[int]) -> bytes:
        if len(set(of_each_op)) == 1:
            return bytes(of_each_op[:1]) * len(self.shapes)
        if len(of_each_op) > 256:
            return bytes(map(of_each_op.__getitem__, self.shapes))
        lowest = self.shapes.tobytes()[3 * (sys.byteorder == "big") :: 4]
        return lowest.translate(bytes(of_each_op).ljust(256))

    @cached_property
    def roles(self) -> bytes:
        return self._for_each_row([op.role for op in self.ops])

    @cached_property
    def stretches(self) -> list[tuple[int, int]]:
        flags = self._for_each_row([op.is_plain for op in self.ops])
        return [each.span() for each in re.finditer(b"\1{%d,}" % self.shortest_stretch, flags)]


def _picked(items: Any, keys: Sequence[Any]) -> tuple[Any, ...]:
    return itemgetter(*keys)(items) if len(keys) > 1 else tuple([items[key] for key in keys])


class Body(Generic[AnyOp]):
    """Some consecutive rows of a table. Iterating gives the outermost steps."""

    __slots__ = ("_listed", "_start", "_stop", "_table")

    def __init__(self, table: _Table | None = None, start: int = 0, stop: int | None = None):
        self._table, self._start = table or _Table(), start
        self._stop = len(self._table.shapes) if stop is None else stop
        self._listed: list[Step[AnyOp]] | None = None

    @staticmethod
    def of(steps: Iterable[Step[AnyOp]]) -> Body[AnyOp]:
        if isinstance(steps, Body):
            return steps
        builder = BodyBuilder[AnyOp]()
        for step in steps:
            builder.add(step)
        return builder.body()

    def __len__(self) -> int:
        """The number of rows."""
        return self._stop - self._start

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Body):
            return NotImplemented
        if len(self) != len(other):
            return False
        return self.key == other.key or all(
            self._rows(self._start + first, self._start + last)
            == other._rows(other._start + first, other._start + last)
            for first, last in pairwise([*range(0, len(self), _BATCH), len(self)])
        )

    def __repr__(self) -> str:
        return f"<Body of {len(self):,} rows>"

    def __iter__(self) -> Iterator[Step[AnyOp]]:
        return self._iterate(in_bulk=False)

    def _iterate(self, in_bulk: bool) -> Iterator[Any]:
        if self._listed is None:
            steps = chain.from_iterable(self._parts(in_bulk))
            if 8 * len(self) > self._table.shortest_stretch:
                return steps
            # Reading a few rows again would cost more than keeping them.
            self._listed = list(steps)
        return iter(self._listed)

    def _rows(self, start: int, stop: int) -> list[Step[Any]]:
        """Each as a step without arms. No Python code runs for a row."""
        table, starts = self._table, self._table.starts[start : stop + 1]
        values = _picked(table.values, table.operands[starts[0] : starts[-1]])
        bounds = [*map(sub, starts, repeat(starts[0]))]
        operands = _picked(values, [*map(slice, bounds, bounds[1:])])
        positions: Iterable[int] = table.places[start:stop]
        if any(files := table.files[start:stop]):
            positions = map(or_, positions, map(lshift, files, repeat(FILE_SHIFT)))
        rows = zip(_picked(table.ops, table.shapes[start:stop]), operands, positions, repeat(()))
        return [*map(tuple.__new__, repeat(Step), rows)]

    def _batches(self, start: int, stop: int) -> Iterator[list[Step[AnyOp]]]:
        """The outermost steps, some at a time."""
        opened: list[tuple[Step[Any], list[Any], list[Any]]] = []
        outermost: list[Any] = []
        arm = outermost
        # A reader that stops after a few rows should not pay for many.
        early = [start + 8] * (start + 64 < stop)
        for first, last in pairwise(chain([start], early, range(start + 64, stop, _BATCH), [stop])):
            rows, roles, done = self._rows(first, last), self._table.roles[first:last], 0
            for row in compress(count(), roles):
                arm += rows[done:row]
                role, done = roles[row], row + 1
                if role == REGION:
                    opened.append((rows[row], [], arm))
                    arm = []
                elif role == _NEXT_ARM:
                    opened[-1][1].append(arm)
                    arm = []
                else:
                    (op, operands, position, _), arms, outer = opened.pop()
                    outer.append(new_step((op, operands, position, (*arms, arm))))
                    arm = outer
            arm += rows[done:]
            yield outermost
            outermost.clear()

    def _parts(self, in_bulk: bool) -> Iterator[list[Any]]:
        table, row, regions = self._table, self._start, self._table.regions
        while row < self._stop:
            index = bisect_left(regions, (row,))
            stop = min(regions[index][0], self._stop) if index < len(regions) else self._stop
            for first, last in self._stretches(row, stop) if in_bulk else ():
                yield from self._batches(row, first) if row < first else ()
                yield [Body(table, first, row := last)]
            yield from self._batches(row, stop) if row < stop else ()
            if stop == self._stop:
                return
            arms = [Body[Any](table, start + 1, end) for start, end in pairwise(regions[index])]
            yield [self.step(stop - self._start)._replace(arms=tuple(arms))]
            row = regions[index][-1] + 1

    def _stretches(self, start: int, stop: int) -> Iterator[tuple[int, int]]:
        table = self._table
        if stop - start < table.shortest_stretch:
            return
        for index in range(
            max(0, bisect_left(table.stretches, (start,)) - 1), len(table.stretches)
        ):
            first, last = table.stretches[index]
            if first >= stop:
                return
            first, last = max(first, start), min(last, stop)
            if last - first >= table.shortest_stretch:
                # In slabs, so that a kernel's arrays stay small.
                yield from pairwise([first, *range(first + _SLAB, last - _SLAB // 2, _SLAB), last])

    def with_ops(self, replace: Callable[[AnyOp], Any]) -> Body[Any]:
        """The same steps with other ops. `replace` sees every op of the whole table, once."""
        table, numbers = copy(self._table), defaultdict[Any, int](count().__next__)
        vars(table).pop("stretches", None)
        shapes = [numbers[replace(op) if op.role <= REGION else op] for op in table.ops]
        if len(numbers) < len(shapes):
            table.shapes = array("i", map(shapes.__getitem__, table.shapes))
        table.ops, table.uses = list(numbers), {}
        return Body(table, self._start, self._stop)

    def renamed(self, rename: Callable[[Any], Any]) -> Body[AnyOp]:
        """The same steps on other operands. `rename` sees every operand of the whole table."""
        table = copy(self._table)
        table.values = list(map(rename, table.values))
        return Body(table, self._start, self._stop)

    def _regions(self, first_row: int) -> list[tuple[int, ...]]:
        """Its long regions, as they are numbered in a table where it starts at that row."""
        regions, shift = self._table.regions, first_row - self._start
        own = slice(bisect_left(regions, (self._start,)), bisect_left(regions, (self._stop,)))
        return [tuple([edge + shift for edge in edges]) for edges in regions[own]]

    def _uses(self) -> list[tuple[Any, int, int]]:
        """Each op at any depth, in order of first use, with its first row and its count."""
        table, found = self._table, self._table.uses.get((self._start, self._stop))
        if found is None:
            shapes, row = table.shapes[self._start : self._stop], 0
            if len(shapes) < 8 * table.shortest_stretch:
                uses = [(s, row := shapes.index(s, row), n) for s, n in Counter(shapes).items()]
            else:
                from ftqpc.ir.columns import uses_of

                uses = uses_of(shapes)
            found = [(op, row, n) for s, row, n in uses if (op := table.ops[s]).role <= REGION]
            table.uses[self._start, self._stop] = found
        return found

    def first_uses(self) -> dict[AnyOp, int]:
        """The position of the first step with each op, at any depth, in order."""
        return {op: self.step(row).position for op, row, _ in self._uses()}

    def tally(self) -> dict[AnyOp, int]:
        """How many steps have each op, at any depth."""
        return {op: times for op, _, times in self._uses()}

    def distinct_ops(self) -> list[AnyOp]:
        """At any depth, in order of first use."""
        return [op for op, _, _ in self._uses()]

    def distinct_operands(self) -> list[Any]:
        """At any depth, in order of first use."""
        table = self._table
        used = table.operands[table.starts[self._start] : table.starts[self._stop]]
        return list(map(table.values.__getitem__, dict.fromkeys(used)))

    def after(self, first: list[Step[Any]]) -> Body[AnyOp]:
        """What is left after its first steps."""
        return self.part(len(Body.of(first)), len(self))

    @property
    def key(self) -> object:
        """Equal for two views of the same rows."""
        return self._table, self._start, self._stop

    # The rest is for bodies without regions, where each row is a step.

    def from_position(self, position: int) -> Body[AnyOp] | None:
        """The steps from the one at a position on, if positions ascend and one is there."""
        row = bisect_left(self._table.places, position, self._start, self._stop)
        is_there = row < self._stop and self._table.places[row] == position
        return Body(self._table, row, self._stop) if is_there else None

    def step(self, row: int) -> Step[AnyOp]:
        table, row = self._table, self._start + row
        operands = _picked(table.values, table.operands[table.starts[row] : table.starts[row + 1]])
        position = table.files[row] << FILE_SHIFT | table.places[row]
        return new_step((table.ops[table.shapes[row]], operands, position, ()))

    def part(self, start: int, stop: int) -> Body[AnyOp]:
        return Body(self._table, self._start + start, self._start + stop)

    def examples(self) -> Iterator[tuple[Step[AnyOp], int]]:
        """The first step with each op, and how many have it."""
        return ((self.step(row), times) for _, row, times in self._uses())

    def columns(self) -> Columns:
        from ftqpc.ir.columns import Columns

        table, rows = self._table, slice(self._start, self._stop)
        starts = table.starts[self._start : self._stop + 1]
        held = (table.shapes[rows], starts, table.operands[starts[0] : starts[-1]])
        return Columns.of(table.ops, table.values, *held, table.places[rows], table.files[rows])


# A short arm is a plain list.
Steps = Body[AnyOp] | list[Step[AnyOp]]


def in_bulk(steps: Steps[AnyOp]) -> Iterable[Step[AnyOp] | Body[AnyOp]]:
    """The steps, with each long stretch of plain ones as a body of its own, for a bulk kernel."""
    return steps._iterate(in_bulk=True) if isinstance(steps, Body) else steps


def with_counts(steps: Steps[AnyOp]) -> Iterator[tuple[Step[AnyOp], int]]:
    """For a pass that needs only ops: within a stretch, one step stands for all with its op."""
    for part in in_bulk(steps):
        if isinstance(part, Body):
            yield from part.examples()
        else:
            yield part, 1


def at_any_depth(steps: Steps[AnyOp]) -> Iterator[Step[AnyOp]]:
    """Like `with_counts`, with each region followed by the steps inside it."""
    stack = [with_counts(steps)]
    while stack:
        for step, _ in stack[-1]:
            yield step
            if step.arms:
                stack += map(with_counts, reversed(step.arms))
                break
        else:
            stack.pop()


def operands_in(steps: Steps[Any]) -> Iterator[Any]:
    """At any depth. Some come more than once."""
    lists = [steps]
    for each in lists:
        if isinstance(each, Body):
            yield from each.distinct_operands()
        else:
            for step in each:
                yield from step.operands
                lists += step.arms


@lru_cache(maxsize=4096)
def _shared(kind: Any, *fields: Any) -> Any:
    return kind(*fields)


if TYPE_CHECKING:

    def shared(kind: Callable[..., AnyOp], *fields: Any) -> AnyOp:
        """Like `kind(*fields)`, and quicker for an op that was made lately."""

else:
    shared = _shared


class BodyBuilder(list[Step[AnyOp]]):
    """Collects steps with `add`, and packs them into a table as they grow many."""

    _packer: _Packer | None = None

    if not TYPE_CHECKING:
        # Calling a subscripted alias would take five times as long.
        __class_getitem__ = classmethod(lambda cls, _: cls)

    def add(self, step: Step[Any]) -> None:
        self.append(step)
        if len(self) > _BATCH:
            self._packed()

    def add_all(self, steps: Steps[AnyOp]) -> None:
        if isinstance(steps, Body):
            self._packed().add(steps)
        else:
            self.extend(steps)

    def add_columns(self, columns: Columns) -> None:
        self._packed().add_columns(columns)

    def steps(self) -> Steps[AnyOp]:
        return self.body() if self._packer else self

    def body(self) -> Body[AnyOp]:
        return self._packed().body()

    def _packed(self) -> _Packer:
        self._packer = self._packer or _Packer()
        self._packer.add(self)
        self.clear()
        return self._packer


class _Packer:
    def __init__(self) -> None:
        self._table, self._rows = _Table(), list[Step[Any]]()
        self._ops = defaultdict[Any, int](count().__next__)
        self._values = defaultdict[Any, int](count().__next__)

    @deep
    def add(self, steps: Steps[Any]) -> None:
        rows, table = self._rows, self._table
        if isinstance(steps, Body) and len(steps) >= table.shortest_stretch:
            table.regions += steps._regions(len(table.shapes) + len(rows))
            for start in range(0, len(steps), _SLAB):
                self.add_columns(steps.part(start, min(len(steps), start + _SLAB)).columns())
            return
        for step in steps:
            rows.append(step)
            if arms := step[3]:
                edges, is_long = [len(table.shapes) + len(rows) - 1], False
                for arm in arms:
                    if type(arm) is Body or any(map(_ARMS, arm)):
                        self.add(arm)
                    else:
                        rows += arm
                    edges.append(edge := len(table.shapes) + len(rows))
                    is_long = is_long or edge - edges[-2] > table.shortest_stretch
                    rows.append(_SEPARATOR)
                rows[-1] = _CLOSER
                if is_long:
                    table.regions.append(tuple(edges))
        if len(rows) > _BATCH:
            self._flush()

    def _flush(self) -> None:
        if not self._rows:
            return
        table, (ops, operands, positions, _) = self._table, zip(*self._rows, strict=True)
        self._rows.clear()
        table.shapes += array("i", _picked(self._ops, ops))
        table.starts.fromlist([*accumulate(map(len, operands), initial=table.starts.pop())])
        table.operands += array("i", _picked(self._values, [*chain.from_iterable(operands)]))
        if max(positions) > PLACE_MASK:
            table.places.extend(map(and_, positions, repeat(PLACE_MASK)))
            table.files.extend(map(rshift, positions, repeat(FILE_SHIFT)))
        else:
            table.places += array("q", positions)
            table.files += array("i", [0]) * len(positions)

    def add_columns(self, columns: Columns) -> None:
        self._flush()
        table = self._table
        arrays = (table.shapes, table.starts, table.operands, table.places, table.files)
        numbered = columns.as_bytes(self._ops, self._values, len(table.operands))
        for column, data in zip(arrays, numbered, strict=True):
            column.frombytes(data)

    def body(self) -> Body[Any]:
        self._flush()
        self._table.ops, self._table.values = list(self._ops), list(self._values)
        self._table.regions.sort()
        return Body(self._table)
