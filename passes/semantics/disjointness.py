"""ActBlock: the blocks that a region acts on, and their disjointness across parallel branches."""

from collections.abc import Iterable, Iterator

from ftqpc.ir.wires import Register, Wire, distinct_blocks
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Diagnostic, diagnose
from ftqpc.support.spans import Span


class Footprint:
    """The outer blocks and registers that a region acts on, each with its first use."""

    __slots__ = ("_local", "uses")

    def __init__(self) -> None:
        self.uses: dict[Wire, Span] = {}
        self._local: set[Register] = set()

    def allocate(self, register: Register) -> None:
        self._local.add(register)

    def touch(self, wires: Iterable[Wire], span: Span) -> None:
        for block in distinct_blocks(wires):
            if block.register not in self._local:
                self.uses.setdefault(block, span)

    def absorb(self, inner: "Footprint") -> None:
        for block, span in inner.uses.items():
            if block.register not in self._local:
                self.uses.setdefault(block, span)

    def blocks(self) -> tuple[Wire, ...]:
        return distinct_blocks(self.uses)


def overlaps(branches: Iterable[Footprint]) -> Iterator[Diagnostic]:
    """A diagnostic for each branch that acts on a block of an earlier one."""
    taken: dict[Wire, Span] = {}
    partly_taken: dict[Register, Wire] = {}
    for branch in branches:
        for block, span in branch.uses.items():
            rivals = (block, Wire(block.register))
            if block.is_register:
                rivals = (block, partly_taken.get(block.register, block))
            rival = next((each for each in rivals if each in taken), None)
            if rival is not None:
                shared = rival if block.is_register else block
                name = "one block" if shared.register.name.startswith("~") else f"`{shared}`"
                message = f"parallel branches both act on {name}"
                hint = "branches need disjoint blocks; run these in sequence with `;`"
                note = ("an earlier branch acts on it here", taken[rival])
                yield diagnose(Code.OVERLAPPING_BRANCHES, message, span, note, help=hint)
                break
        for block, span in branch.uses.items():
            taken.setdefault(block, span)
            partly_taken.setdefault(block.register, block)
