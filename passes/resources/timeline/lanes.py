"""Gives blocks their wires in a drawing. Those used first get their own, and the rest share."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import count

from attrs import evolve

from ftqpc.ir.wires import Register, Wire
from ftqpc.results.timeline import Kind, Lane, Mark, Moment

# A block's own lane; or the shared lane of the data blocks (True) or of the ancillas (False).
Key = Wire | bool
Span = tuple[Moment, Moment]

_LONGEST_SHARED_CHAIN = 3


class Lanes:
    def __init__(self, most: int) -> None:
        self._free = {True: most, False: most}
        self._is_data: dict[Register, bool] = {}
        self._own = defaultdict[Register, set[Wire]](set)
        self._since: dict[Register, Moment] = {}
        self._lifetimes = defaultdict[Register, list[Span]](list)

    def allocate(self, register: Register, prefix: str, is_data: bool, now: Moment) -> Register:
        """A name for new blocks. Blocks of one name share a lane, unless they live at once."""
        for number in count(1):
            suffix = f"#{number}" if number > 1 else ""
            named = register._replace(name=prefix + register.name + suffix)
            earlier = self._lifetimes[named]
            if named not in self._since and not (earlier and earlier[-1][1] > now):
                break
        self._is_data.setdefault(named, is_data)
        self._since[named] = now
        return named

    def release(self, register: Register, now: Moment) -> None:
        self._lifetimes[register].append((self._since.pop(register), now))

    def claim(self, wire: Wire) -> bool:
        """Give a block, or all of a register, lanes of its own if they are left. Has it any?"""
        own, is_data = self._own[wire.register], self._is_data[wire.register]
        if not wire.is_register and wire in own:
            return True
        missing = wire.block_count - len(own) if wire.is_register else 1
        if missing <= self._free[is_data]:
            self._free[is_data] -= missing
            own.update(wire.blocks())
            return True
        return wire.is_register and bool(own)

    def keys(self, wire: Wire) -> list[Key]:
        own, shared = self._own[wire.register], self._is_data[wire.register]
        if not wire.is_register:
            return [wire if wire in own else shared]
        return [*own, *[shared] * (len(own) < wire.block_count)]

    def finish(self, needs_spare: bool) -> dict[Key, Lane]:
        """All lanes from top to bottom. The spare one is for marks that have no block."""
        lanes: dict[Key, Lane] = {}
        for is_data in (True, False):
            sharing = {}
            for register in (r for r, data in self._is_data.items() if data == is_data):
                self.claim(Wire(register))
                own, spans = self._own[register], tuple(self._lifetimes[register])
                for wire in sorted(own, key=lambda block: block.block_index or 0):
                    lanes[wire] = Lane(str(wire), (register.scheme,), spans)
                if len(own) < register.block_count:
                    sharing[register] = register.block_count - len(own)
            if sharing or (needs_spare and not is_data):
                lanes[is_data] = self._shared(sharing, "block" if is_data else "ancilla")
        return lanes

    @property
    def are_shared(self) -> bool:
        return any(len(self._own[register]) < register.block_count for register in self._is_data)

    def _shared(self, sharing: Mapping[Register, int], noun: str) -> Lane:
        total = sum(sharing.values())
        name = f"{total:,} more {noun}{'s' * (total > 1)}" if total else "(no block)"
        if len(sharing) == 1:
            (register,) = sharing
            more = "more" if self._own[register] else "blocks"
            name = register.name + f" ({total:,} {more})" * (register.size is not None)
        spans = _united(span for register in sharing for span in self._lifetimes[register])
        return Lane(name, tuple(dict.fromkeys(r.scheme for r in sharing)), tuple(spans))


def _united(spans: Iterable[Span]) -> list[Span]:
    united: list[Span] = []
    for start, end in sorted(spans):
        if united and start < united[-1][1]:
            united[-1] = (united[-1][0], max(end, united[-1][1]))
        else:
            united.append((start, end))
    return united


def tidied(marks: Sequence[Mark], shared: int) -> list[Mark]:
    """On a shared lane, one box stands for steps that overlap, or for many that touch no other."""
    tidy = _without_overlaps(marks, shared)
    alone = sorted((m for m in tidy if list(m.labels) == [shared]), key=lambda mark: mark.start)
    chains: list[list[Mark]] = []
    for mark in alone:
        if not chains or chains[-1][-1].end != mark.start:
            chains.append([])
        chains[-1].append(mark)
    hidden = set[int]()
    for chain in (chain for chain in chains if len(chain) > _LONGEST_SHARED_CHAIN):
        hidden.update(map(id, chain))
        label = f"{len(chain):,} steps"
        title = f"{label} on blocks that share this wire"
        tidy.append(Mark(Kind.FOLDED, chain[0].start, chain[-1].end, {shared: label}, title=title))
    return [mark for mark in tidy if id(mark) not in hidden]


def _without_overlaps(marks: Sequence[Mark], lane: int) -> list[Mark]:
    on_lane = sorted((mark for mark in marks if lane in mark.labels), key=lambda mark: mark.start)
    starts = [mark.start for mark in on_lane]
    merged, hidden = [], set[int]()
    for start, end in _united((mark.start, mark.end) for mark in on_lane):
        inside = on_lane[bisect_left(starts, start) : bisect_left(starts, end)]
        if len(inside) > 1:
            hidden.update(map(id, inside))
            title = "parallel steps on blocks that share this wire"
            merged.append(Mark(Kind.FOLDED, start, end, {lane: "parallel"}, title=title))
    kept = [
        evolve(mark, labels={n: text for n, text in mark.labels.items() if n != lane})
        if id(mark) in hidden
        else mark
        for mark in marks
    ]
    return [mark for mark in kept if mark.labels] + merged


def extraction(lanes: Sequence[Lane], marks: Sequence[Mark]) -> Iterator[Mark]:
    """A live block runs syndrome extraction whenever it does nothing else."""
    in_order = sorted(marks, key=lambda mark: mark.start)
    for number, lane in enumerate(lanes):
        busy = [(mark.start, mark.end) for mark in in_order if number in mark.labels]
        title = f"syndrome extraction on {lane.name}"
        for born, released in lane.lifetimes:
            inside = busy[bisect_left(busy, (born,)) : bisect_left(busy, (released,))]
            idle_from = born.after(0)
            for start, end in [*inside, (released.before, released)]:
                if start.time > idle_from.time:
                    yield Mark(Kind.EXTRACTION, idle_from, start, {number: ""}, title=title)
                idle_from = end
