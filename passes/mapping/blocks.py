"""Gives qubits their blocks, and outcomes their names, in the program or in one def."""

import re
from collections import Counter
from functools import cached_property
from typing import NamedTuple

from ftqpc.ir import source as ir
from ftqpc.ir.body import FILE_SHIFT, Step
from ftqpc.ir.logical import LogicalCircuit, Outcome, Routine
from ftqpc.passes.logical.names import Names
from ftqpc.passes.mapping.target import DATA_SCHEME, SPARE, Target
from ftqpc.support.spans import Span

_BIT_INDEX = re.compile(r"(?<=.)_[0-9]+$")


class BlockSizes(NamedTuple):
    """The k of the target's two schemes."""

    data: int
    scratch: int


def allocation(name: str, size: int | None, scheme: str, at: int) -> tuple[ir.Step, ir.Step]:
    allocate = Step(ir.Allocate(scheme), (ir.Operand(name, (size,) if size else ()),), at)
    return allocate, Step(ir.Release(), (ir.Operand(name),), at)


class Frame:
    """`qubits[-1]` is the spare qubit, if the target has one."""

    def __init__(
        self, circuit: LogicalCircuit, routine: Routine | None, target: Target, sizes: BlockSizes
    ) -> None:
        self._circuit, self._names = circuit, Names(target.reserved)
        self.allocations: list[tuple[ir.Step, ir.Step]] = []
        self.formals: tuple[str, ...] = ()
        self.qubits: list[ir.Operand] = []
        spare = (SPARE,) if target.gate_set.has_spare else ()
        if routine:
            self.formals = tuple(map(self._names.fresh, routine.formals))
            self.qubits = list(map(ir.Operand, self.formals))
            if routine.scratch:
                scheme = target.scratch_scheme
                self._allocate("scratch", routine.scratch, scheme, sizes.scratch, routine.span)
            self.formals += tuple(map(self._names.fresh, spare))
            self.qubits += map(ir.Operand, self.formals[len(routine.formals) :])
        elif sizes.data == 1:
            for each in circuit.registers:
                self._allocate(each.name, each.size, DATA_SCHEME, 1, each.span)
            for name in spare:
                self._allocate(name, None, DATA_SCHEME, 1, Span(circuit.sources[0], 0, 0))
        elif circuit.registers:
            count = circuit.qubit_count + len(spare)
            self._allocate("q", count, DATA_SCHEME, sizes.data, circuit.registers[0].span)
        if not routine:
            self.qubits = [self.qubits[at] for at in circuit.places()[: len(self.qubits)]]
        used = (routine or circuit).body.distinct_operands() if circuit.outcome_names else []
        self.bits = self._bits(sorted([each.number for each in used if type(each) is Outcome]))
        self.zero = self._names.fresh("zero")
        self._indices: dict[tuple[str, int], str] = {}
        self._shared: dict[tuple[str, int, int], str] = {}

    def _allocate(self, name: str, count: int | None, scheme: str, size: int, span: Span) -> None:
        name, file = self._names.fresh(name), self._circuit.sources.index(span.source)
        blocks = count and -(-count // size)
        self.allocations.append(allocation(name, blocks, scheme, file << FILE_SHIFT | span.start))
        if count is None:
            self.qubits.append(ir.Operand(name))
        else:
            places = [(at,) if size == 1 else divmod(at, size) for at in range(count)]
            self.qubits += [ir.Operand(name, place) for place in places]

    def _bits(self, outcomes: list[int]) -> dict[int, ir.Operand]:
        """The last outcome that is measured into a bit has the bit's own name."""
        labels, seen = self._circuit.outcome_names, Counter[str]()
        last = {labels[outcome]: outcome for outcome in outcomes}
        bits = {outcome: ir.Operand(self._names.fresh(label)) for label, outcome in last.items()}
        for outcome in outcomes:
            if outcome not in bits:
                seen[label := labels[outcome]] += 1
                bits[outcome] = ir.Operand(self._names.fresh(f"{label}_v{seen[label]}"))
        return bits

    def operand(self, value: int | Outcome) -> ir.Operand:
        return self.qubits[value] if isinstance(value, int) else self.bits[value.number]

    def index(self, wanted: str, depth: int) -> str:
        if (wanted, depth) not in self._indices:
            self._indices[wanted, depth] = self._names.fresh(wanted)
        return self._indices[wanted, depth]

    def alias(self, bit: ir.Operand, depth: int, rank: int) -> tuple[str, str]:
        """Its name, and one that the same measurement has in every pass of a loop."""
        stem = _BIT_INDEX.sub("", self._labels[bit])
        if (key := (stem, depth, rank)) not in self._shared:
            self._shared[key] = self._names.fresh(stem)
        return bit.name, self._shared[key]

    @cached_property
    def _labels(self) -> dict[ir.Operand, str]:
        return {bit: self._circuit.outcome_names[outcome] for outcome, bit in self.bits.items()}
