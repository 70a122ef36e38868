"""The live blocks of a body in a .circ file, and the checks on its operands."""

import re
from collections.abc import Mapping, Sequence

from ftqpc.frontends.circ.lines import Lines
from ftqpc.ir.dynamic import Subcircuit
from ftqpc.ir.wires import Register, Wire, common_block, distinct_blocks
from ftqpc.quantum.schemes import Scheme
from ftqpc.support import limits

NAME = r"(?:[\w~]|[^\x00-\x7f])++"
_WIRE = re.compile(rf"(\${NAME})(?:\[([0-9]{{1,9}})\])?(?:\.([0-9]{{1,31}}))?")


class Wiring:
    def __init__(self, lines: Lines, schemes: Mapping[str, Scheme]) -> None:
        self._lines, self._schemes = lines, schemes
        self.named: dict[str, Wire] = {}
        self._indexed: dict[str, Wire] = {}
        self._indexed_registers: set[Register] = set()
        self._live_blocks = 0
        # What the innermost region may act on; None outside regions.
        self.allowed: set[Wire] | None = None

    def register(self, text: str, scheme: str, home: Register | None = None) -> Register:
        """Read a declaration such as `$q[4]`."""
        found = _WIRE.fullmatch(text)
        if not found or found[3] or (home and found[2]):
            raise self._lines.damaged(f"`{text[:40]}` cannot be declared")
        if scheme not in self._schemes:
            raise self._lines.damaged(f"unknown scheme `{scheme[:40]}`")
        size = self._lines.count(found[2], 1, limits.LIVE_BLOCKS) if found[2] else None
        return Register(found[1][1:], scheme, size, home)

    def add(self, register: Register) -> None:
        if f"${register.name}" in self.named:
            raise self._lines.damaged(f"`${register.name}` is already live")
        self.named[f"${register.name}"] = Wire(register)
        self._live_blocks += register.block_count
        if self._live_blocks > limits.LIVE_BLOCKS:
            raise self._lines.damaged(f"more than {limits.LIVE_BLOCKS:,} blocks are live")
        if self.allowed is not None:
            self.allowed.add(Wire(register))

    def remove(self, register: Register) -> None:
        del self.named[f"${register.name}"]
        self._live_blocks -= register.block_count
        if register in self._indexed_registers:
            self._indexed.clear()
            self._indexed_registers.clear()

    def find(self, text: str) -> Wire | None:
        """A live wire that the region may act on."""
        wire = self.named.get(text) or self._indexed.get(text) or self._parse(text)
        if wire is None or self.allowed is None:
            return wire
        return wire if wire.block in self.allowed or Wire(wire.register) in self.allowed else None

    def _parse(self, text: str) -> Wire | None:
        found = _WIRE.fullmatch(text)
        whole = self.named.get(found[1]) if found else None
        if found is None or whole is None or whole.is_part or whole.is_register != bool(found[2]):
            return None
        # The block of a qubit parameter is shared with the caller's other qubits.
        if whole.register.name[0] == "~":
            return None
        block, qubit = (int(index) if index else None for index in found.group(2, 3))
        k = self._schemes[whole.scheme].k
        if (block or 0) >= whole.block_count or (qubit is not None and not (qubit < k and k > 1)):
            return None
        self._indexed_registers.add(whole.register)
        self._indexed[text] = Wire(whole.register, block, qubit)
        return self._indexed[text]

    def wires(self, texts: Sequence[str]) -> tuple[Wire, ...]:
        seen = self._indexed if texts and texts[0] in self._indexed else self.named
        wires = tuple(filter(None, map(seen.get, texts))) if self.allowed is None else ()
        if len(wires) < len(texts):
            wires = tuple(filter(None, map(self.find, texts)))
        if len(wires) < len(texts):
            bad = next(text for text in texts if self.find(text) is None)
            raise self._lines.damaged(f"`{bad[:40]}` is not a live block or qubit of this region")
        if len(wires) > 1 and len(set(wires)) < len(wires):
            raise self._lines.damaged("an operand is given twice")
        return wires

    def qubits(self, texts: Sequence[str]) -> tuple[Wire, ...]:
        wires = self.wires(texts)
        for wire in wires:
            if wire.is_register or not (wire.is_part or self._schemes[wire.scheme].k == 1):
                raise self._lines.damaged(f"`{wire}` is not a single qubit")
        if not wires:
            raise self._lines.damaged("this instruction has no operands")
        return wires

    def blocks(self, texts: Sequence[str]) -> tuple[Wire, ...]:
        wires = self.wires(texts)
        if distinct_blocks(wires) != wires:
            raise self._lines.damaged("expected whole blocks and registers that do not overlap")
        return wires

    def arguments(self, texts: Sequence[str], callee: Subcircuit) -> tuple[Wire, ...]:
        wires = self.wires(texts)
        if common_block(wires) and len(wires) == len(callee.parameters):
            home = callee.parameters[0].home
            is_same = [parameter[3] for parameter in callee.parameters].count(home) == len(wires)
            if home and is_same and home.scheme == wires[0].scheme:
                return wires
        homes: dict[Register, Wire] = {}
        fits = len(wires) == len(callee.parameters)
        for parameter, wire in zip(callee.parameters, wires, strict=False):
            size = wire.register.size if wire.block_index is None else None
            block, home = wire.block, parameter.home
            fits &= (parameter.scheme, parameter.size, home is None) == (
                wire.scheme,
                size,
                block is wire,
            )
            fits &= homes.setdefault(home or parameter, block) == block
        if not fits or len(distinct_blocks(homes.values())) != len(homes):
            raise self._lines.damaged(
                f"these arguments do not fit the parameters of `{callee.name}`"
            )
        return wires
