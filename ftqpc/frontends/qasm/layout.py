"""Gives qubits their blocks, and everything its name in the generated program."""

from collections import Counter
from typing import NamedTuple

from ftqpc.frontends.qasm import bits
from ftqpc.frontends.qasm.logical import Body, LogicalCircuit, Op, Ops, Qubits, Routine, all_nodes
from ftqpc.frontends.qasm.names import local_names
from ftqpc.frontends.qasm.outcomes import measured_in
from ftqpc.frontends.qasm.routines import BASIC_GATES
from ftqpc.frontends.qasm.target import DATA_SCHEME, GATE_PREFIX, SPARE, Target
from ftqpc.ir import source as ir
from ftqpc.ir.condition import Condition, Formula
from ftqpc.support.spans import Span


class Allocation(NamedTuple):
    name: str
    size: int | None
    scheme: str
    span: Span


class Frame:
    """The names of the program, or of one def. `operands[-1]` is the spare qubit, if any."""

    def __init__(self, layout: "Layout", routine: Routine | None) -> None:
        self._layout, target, circuit = layout, layout.target, layout.circuit
        self.names = local_names(target.params)
        self.allocations: list[Allocation] = []
        self.formals: list[str] = []
        self.operands: list[ir.Operand] = []
        self.body: Body = routine.body if routine else circuit.body
        whole = Span(circuit.source, 0, 0)
        if routine:
            self.formals = [self.names.fresh(name) for name in routine.formals]
            self.operands = [ir.Operand(name) for name in self.formals]
            if routine.scratch:
                scheme, size = target.scratch_scheme, layout.scratch_size
                self._allocate("scratch", routine.scratch, scheme, size, routine.span)
            if target.has_spare:
                self.formals.append(self.names.fresh(SPARE))
                self.operands.append(ir.Operand(self.formals[-1]))
        elif layout.block_size == 1:
            for each in circuit.registers:
                self._allocate(each.name, each.size, DATA_SCHEME, 1, each.span)
            if target.has_spare:
                self._allocate(SPARE, None, DATA_SCHEME, 1, whole)
        elif circuit.registers:
            count, span = circuit.qubit_count + target.has_spare, circuit.registers[0].span
            self._allocate("q", count, DATA_SCHEME, layout.block_size, span)
        if not routine:
            self.operands = [self.operands[at] for at in circuit.places()[: len(self.operands)]]
        self.outcomes = self._outcome_names(circuit.outcome_names)
        self.zero = self.names.fresh("zero")

    def _allocate(self, name: str, count: int | None, scheme: str, size: int, span: Span) -> None:
        name = self.names.fresh(name)
        self.allocations.append(Allocation(name, count and -(-count // size), scheme, span))
        if count is None:
            self.operands.append(ir.Operand(name))
        else:
            places = [(at,) if size == 1 else divmod(at, size) for at in range(count)]
            self.operands += [ir.Operand(name, place) for place in places]

    def _outcome_names(self, labels: list[str]) -> dict[int, str]:
        """The last outcome that is measured into a bit has the bit's own name."""
        outcomes = sorted(set(measured_in(self.body))) if labels else []
        last = {labels[outcome]: outcome for outcome in outcomes}
        names = {outcome: self.names.fresh(label) for label, outcome in last.items()}
        seen = Counter[str]()
        for outcome in outcomes:
            if outcome not in names:
                seen[labels[outcome]] += 1
                names[outcome] = self.names.fresh(f"{labels[outcome]}_v{seen[labels[outcome]]}")
        return names

    def qubits(self, op: Op) -> Qubits:
        return (*op.qubits, -1) if self._layout.target.takes_spare(op.callee) else op.qubits

    def condition(self, bit: bits.Bit) -> Condition:
        if isinstance(bit, bits.Formula):
            return Formula.of(bit.operator, [self.condition(term) for term in bit.terms])
        assert isinstance(bit, bits.Outcome)
        return self.outcomes[bit.number]


class Layout(NamedTuple):
    circuit: LogicalCircuit
    target: Target
    # The k of the two schemes.
    block_size: int
    scratch_size: int

    def def_name(self, callee: str) -> str:
        is_gate = callee in self.target.defs or callee in BASIC_GATES
        return GATE_PREFIX + callee if is_gate else callee

    def routines(self) -> list[Routine]:
        """Those that the program calls, callees first."""
        wanted, found = _callees(self.circuit.body), []
        for routine in reversed(self.circuit.routines.values()):
            if routine.name in wanted:
                wanted |= _callees(routine.body)
                found.append(routine)
        return found[::-1]


def _callees(body: Body) -> set[str]:
    found: set[str] = set()
    for node in all_nodes(body):
        if isinstance(node, Op):
            found.add(node.callee)
        elif isinstance(node, Ops):
            found.update(node.callees)
    return found
