"""Parallel branches must act on disjoint blocks."""

from collections.abc import Callable, Iterable, Iterator, Mapping

from ftqpc.ir import source as ir
from ftqpc.ir.wires import Register, Wire
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Diagnostic, diagnose


def overlaps(
    branches: Iterable[Mapping[Wire, ir.Step]], spell: Callable[[ir.Step], ir.Spelling]
) -> Iterator[Diagnostic]:
    """A diagnostic for each branch that acts on a block of an earlier one, at its first use."""
    taken: dict[Wire, ir.Step] = {}
    partly_taken: dict[Register, Wire] = {}
    for branch in branches:
        for block, step in branch.items():
            rivals = (block, Wire(block.register))
            if block.is_register:
                rivals = (block, partly_taken.get(block.register, block))
            rival = next((each for each in rivals if each in taken), None)
            if rival is not None:
                shared = rival if block.is_register else block
                name = "one block" if shared.register.name.startswith("~") else f"`{shared}`"
                message = f"parallel branches both act on {name}"
                hint = "branches need disjoint blocks; run these in sequence with `;`"
                note = ("an earlier branch acts on it here", spell(taken[rival]).part)
                yield diagnose(
                    Code.OVERLAPPING_BRANCHES, message, spell(step).part, note, help=hint
                )
                break
        for block, step in branch.items():
            taken.setdefault(block, step)
            partly_taken.setdefault(block.register, block)
