"""The routines that decomposition makes, and the native gates under them."""

from collections.abc import Callable, Hashable, Sequence

from attrs import evolve

from ftqpc.ir.body import Body, Step
from ftqpc.ir.logical import Call, Counts, LogicalCircuit, Repeat, Routine, Steps
from ftqpc.passes.logical.counts import counts_of
from ftqpc.passes.logical.gate_set import GATE_PREFIX, GateSet
from ftqpc.passes.logical.names import Names
from ftqpc.quantum.gates import GATES, Kind
from ftqpc.quantum.standard_gates import parts_of
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import counted, error

# The Clifford and T gates, in order, that approximate a Z rotation.
Synthesiser = Callable[[float], Sequence[str]]

# For a gate set that lacks one of these.
_FALLBACKS = {
    "y": "z 0, x 0",
    "sdg": "s 0, z 0",
    "tdg": "t 0, sdg 0",
    "cz": "h 1, cx 0 1, h 1",
    "ccx": "h 2, cx 1 2, tdg 2, cx 0 2, t 2, cx 1 2, tdg 2, cx 0 2, t 1, t 2, h 2, cx 0 1, t 0,"
    "tdg 1, cx 0 1",
}
BASIC_GATES = ("x", "z", "h", "s", "t", "cx", "rz", "reset", "approximation", *_FALLBACKS)
_TABLE = {name.lower(): gate for name, gate in GATES.items()}
# By kind and arity.
_COUNTED_AS = {(Kind.T, 1): "t", (Kind.CLIFFORD, 2): "cx", (Kind.TOFFOLI, 3): "ccx"}


def plain_formals(count: int) -> tuple[str, ...]:
    return tuple("abcde"[:count]) if count < 4 else tuple([f"q{index}" for index in range(count)])


class Routines:
    def __init__(
        self, circuit: LogicalCircuit, gate_set: GateSet, synthesiser: Synthesiser | None
    ) -> None:
        self._span, self._gate_set, self._synthesiser = circuit.span, gate_set, synthesiser
        self.by_name: dict[str, Routine] = {}
        self.natives: dict[str, int] = {}
        self.counts: dict[str, Counts] = {}
        basic = [prefix + name for name in BASIC_GATES for prefix in ("", GATE_PREFIX)]
        self._names = Names([*gate_set.reserved, *gate_set.gates, *basic])
        self._by_structure: dict[Hashable, Call] = {}
        self._synthesised: dict[float, Call] = {}

    def basic(self, name: str, position: int) -> Call:
        """One of BASIC_GATES, ready to call."""
        if name in self.counts:
            return Call(name)
        arity, counts = 1, Counts(["rotations"] if name == "rz" else [])
        if gate := _TABLE.get(name):
            arity, key = gate.arity, _COUNTED_AS.get((gate.kind, gate.arity))
            counts = Counts([key] if key else [])
        if name not in _FALLBACKS or name in self._gate_set.gates:
            return self.native(name, arity, counts, position)
        body = Body.of(
            Step(self.basic(part.gate.name, position), part.qubits, position)
            for part in parts_of(_FALLBACKS[name])
        )
        routine = Routine(name, plain_formals(arity), body, self._span(position), is_standard=True)
        self.by_name[name], self.counts[name] = routine, counts
        return Call(name)

    def native(self, name: str, arity: int, counts: Counts, position: int) -> Call:
        found, span = self._gate_set.gates.get(name), self._span(position)
        if found is None:
            message = f"this needs `{name}`, and the target {self._gate_set.name} has no def for it"
            heading = f"def {GATE_PREFIX}{name}({', '.join(plain_formals(arity))})"
            hint = f"add `{heading} {{ ... }}` to a target file"
            raise error(Code.BAD_TARGET, message, span, help=f"{hint}, and pass that as --target")
        if found.arity != arity:
            message = f"`{name}` acts on {counted(arity, 'qubit')}, but the target's def does not"
            raise error(Code.BAD_TARGET, message, span, ("declared here", found.span))
        self.natives[name] = arity
        self.counts.setdefault(name, counts)
        return Call(name)

    def rotation(self, angle: float, position: int) -> Call:
        if self._synthesiser is None:
            return self.basic("rz", position)
        if angle not in self._synthesised:
            gates = [*self._synthesiser(angle), "approximation"]
            body = Body.of(Step(self.basic(gate, position), (0,), position) for gate in gates)
            name = self._names.fresh("synthesised_rz")
            self.by_name[name] = Routine(name, plain_formals(1), body, self._span(position))
            self.counts[name], self._synthesised[angle] = Counts(rotations=1), Call(name)
        return self._synthesised[angle]

    def add(self, routine: Routine, may_recur: bool = True) -> Call:
        """Equal routines of one origin are one."""
        structure = _structure(routine.body) if may_recur else object()
        key = (routine.origin, routine.name, len(routine.formals), structure)
        if key not in self._by_structure:
            name = self._names.fresh(routine.name)
            self.by_name[name], self._by_structure[key] = evolve(routine, name=name), Call(name)
            self.counts[name] = counts_of(routine.body, self.counts)
        return self._by_structure[key]


def inline_parts(routine: Routine | None) -> list[tuple[Call, tuple[int, ...]]] | None:
    """The calls that a standard gate is made of, if they can stand in its place."""
    if not routine or not routine.is_standard or routine.scratch or routine.name in BASIC_GATES:
        return None
    parts = [(op, qubits) for op, qubits, _, _ in routine.body if isinstance(op, Call)]
    return parts if len(parts) == len(routine.body) else None


def _structure(steps: Steps) -> Hashable:
    """Only calls and repeats can be equal."""
    rows: list[Hashable] = []
    stack = [steps]
    while stack:
        for op, qubits, _, arms in stack.pop():
            rows.append((op, qubits) if isinstance(op, Call | Repeat) else object())
            stack += arms
        rows.append(None)
    return tuple(rows)
