"""What instructions act on. These are tuples, because millions of them are hashed."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from operator import attrgetter
from typing import Any, NamedTuple

SHORTEST_COMMON = 8


class Register(NamedTuple):
    """A name for a lone block, for `size` blocks, or for a qubit parameter.

    A qubit parameter lives in the block `home`, which a call binds together with the qubit.
    """

    name: str
    scheme: str
    size: int | None = None
    home: "Register | None" = None

    @property
    def block_count(self) -> int:
        return 1 if self.size is None else self.size


class Wire(NamedTuple):
    """A whole register, a block or a qubit. A block with k = 1 stands for its qubit."""

    register: Register
    block_index: int | None = None
    qubit_index: int | None = None

    @property
    def scheme(self) -> str:
        return self.register.scheme

    @property
    def is_register(self) -> bool:
        return self.block_index is None and self.register.size is not None

    @property
    def is_part(self) -> bool:
        """Whether this is one qubit of a block with k > 1."""
        return self.qubit_index is not None or self.register.home is not None

    @property
    def block(self) -> "Wire":
        """The block that holds a qubit. A block or a register gives itself."""
        return self if self[2] is None and self[0][3] is None else _holder(self)

    @property
    def kind(self) -> tuple[str, bool, bool]:
        """All that a check can tell of a wire, apart from which others it overlaps."""
        (_, scheme, size, home), block_index, qubit_index = self
        is_part = qubit_index is not None or home is not None
        return scheme, is_part, block_index is None and size is not None

    @property
    def block_count(self) -> int:
        return self.register.block_count if self.block_index is None else 1

    def blocks(self) -> list["Wire"]:
        """The single blocks that the wire lies in."""
        if self.is_register:
            return [Wire(self.register, index) for index in range(self.block_count)]
        return [self.block]

    def __str__(self) -> str:
        indices = (index for index in self[1:] if index is not None)
        return self.register.name + "".join(f"[{index}]" for index in indices)


@lru_cache(maxsize=1 << 14)
def _holder(qubit: Wire) -> Wire:
    return Wire(qubit.register.home or qubit.register, qubit.block_index)


_kind = lru_cache(maxsize=1 << 14)(attrgetter("kind"))


def common_block(wires: Sequence[Wire]) -> Wire | None:
    """A shortcut for the many qubits of one block that generated programs pass to a def.

    Gives their block. None says nothing: the wires must then be looked at one by one.
    """
    if len(wires) < SHORTEST_COMMON:
        return None
    registers, block_indices, qubit_indices = zip(*wires, strict=True)
    holders = registers if None not in qubit_indices else [register[3] for register in registers]
    is_one = holders.count(holders[0]) == block_indices.count(block_indices[0]) == len(wires)
    return wires[0].block if is_one and holders[0] is not None else None


def blocks_under(wires: Sequence[Wire]) -> list[Wire]:
    """The block of each wire."""
    if block := common_block(wires):
        return [block] * len(wires)
    return [w if w[2] is None and w[0][3] is None else _holder(w) for w in wires]


def kinds_and_blocks(
    wires: Sequence[Wire | None],
) -> tuple[Sequence[tuple[str, bool, bool] | None], Sequence[Wire | None]]:
    present = list(filter(None, wires))
    if len(present) == len(wires):
        if block := common_block(present):
            return [present[0].kind] * len(wires), [block] * len(wires)
        return list(map(_kind, present)), blocks_under(present)
    return [wire and wire.kind for wire in wires], [wire and wire.block for wire in wires]


def distinct_blocks(wires: Iterable[Wire]) -> tuple[Wire, ...]:
    """The blocks and whole registers under some wires, each block once, in order."""
    wires = tuple(wires)
    if len(wires) == 1:
        return wires if wires[0][2] is None and wires[0][0][3] is None else (_holder(wires[0]),)
    if len(wires) == 2:
        (first, i, j), (second, k, m) = wires
        is_apart = first != second or (i != k and None not in (i, k))
        if is_apart and j is None and m is None and not (first[3] or second[3]):
            return wires
    found = dict.fromkeys(blocks_under(wires))
    return tuple([w for w in found if w[1] is None or (w[0], None, None) not in found])


def aliasing(values: Sequence[Any]) -> tuple[object, ...] | None:
    """All that a check can tell of some operands: their kinds, and which of them overlap.

    None if one is a whole register, since then the indices of the others matter too. For distinct
    single blocks, it is `Register` and their schemes.
    """
    if len(values) < SHORTEST_COMMON or _scheme_of_block(values[0]):
        schemes = tuple(map(_scheme_of_block, values))
        if None not in schemes and (len(values) < 2 or len(set(values)) == len(values)):
            return (Register, *schemes)
    elif set(map(type, values)) == {Wire}:
        if (block := common_block(values)) and len(set(values)) == len(values):
            return (Wire, block.scheme, len(values))
    found: list[object] = []
    seen: dict[object, int] = {}
    for value in values:
        if type(value) is not Wire:
            found.append(value)
            continue
        (_, scheme, size, home), block_index, qubit_index = value
        if block_index is None and size is not None:
            return None
        is_part = qubit_index is not None or home is not None
        holder = seen.setdefault(_holder(value), len(seen)) if is_part else None
        found.append((scheme, holder, seen.setdefault(value, len(seen))))
    return tuple(found)


@lru_cache(maxsize=1 << 12)
def _scheme_of_block(value: object) -> str | None:
    if type(value) is Wire and not value.is_register and not value.is_part:
        return value.scheme
    return None


class Binding(dict[Register, Wire]):
    """What a subcircuit's parameters stand for in one call. Other wires pass unchanged."""

    @classmethod
    def of(cls, parameters: Iterable[Register], arguments: Iterable[Wire]) -> "Binding":
        binding = cls(zip(parameters, arguments, strict=True))
        binding.update({p.home: wire.block for p, wire in binding.items() if p.home is not None})
        return binding

    def __call__(self, wire: Wire) -> Wire:
        actual = self.get(wire.register)
        if actual is None:
            return wire
        return Wire(
            actual.register,
            actual.block_index if wire.block_index is None else wire.block_index,
            actual.qubit_index if wire.qubit_index is None else wire.qubit_index,
        )
