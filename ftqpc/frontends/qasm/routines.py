"""The routines of a circuit, and the target's defs under them."""

from collections.abc import Callable, Hashable, Sequence

from attrs import evolve

from ftqpc.frontends.qasm.logical import Body, Counts, Op, Repeat, Routine, counts_of
from ftqpc.frontends.qasm.names import Names
from ftqpc.frontends.qasm.target import GATE_PREFIX, Target
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import counted, error
from ftqpc.support.spans import Span

# The Clifford and T gates, in order, that approximate a Z rotation.
Synthesiser = Callable[[float], Sequence[str]]

_ARITY = {"cx": 2, "cz": 2, "ccx": 3}
_COUNTED_AS = {"t": "t", "tdg": "t", "cx": "cx", "cz": "cx", "ccx": "ccx", "rz": "rotations"}
# For a target that has no def of its own for one of these.
_FALLBACKS = {
    "y": "z 0, x 0",
    "sdg": "s 0, z 0",
    "tdg": "t 0, sdg 0",
    "cz": "h 1, cx 0 1, h 1",
    "ccx": "h 2, cx 1 2, tdg 2, cx 0 2, t 2, cx 1 2, tdg 2, cx 0 2, t 1, t 2, h 2, cx 0 1, t 0,"
    "tdg 1, cx 0 1",
}
BASIC_GATES = ("x", "z", "h", "s", "t", "cx", "rz", "reset", "approximation", *_FALLBACKS)


def plain_formals(count: int) -> tuple[str, ...]:
    return tuple("abcde"[:count]) if count < 4 else tuple([f"q{index}" for index in range(count)])


class Routines:
    def __init__(self, target: Target, synthesiser: Synthesiser | None) -> None:
        self.target, self.synthesiser = target, synthesiser
        self.by_name: dict[str, Routine] = {}
        self.counts: dict[str, Counts] = {}
        self._names = Names(
            [
                *target.all_def_names,
                *target.defs,
                *BASIC_GATES,
                *[GATE_PREFIX + name for name in BASIC_GATES],
            ]
        )
        self._by_structure: dict[Hashable, str] = {}
        self._synthesised: dict[float, str] = {}

    def basic(self, name: str, span: Span) -> str:
        """One of BASIC_GATES, ready to call."""
        if name not in self.counts:
            arity = _ARITY.get(name, 1)
            if name in _FALLBACKS and name not in self.target.defs:
                steps = map(str.split, _FALLBACKS[name].split(","))
                body: Body = [
                    Op(self.basic(gate, span), tuple(map(int, on)), span) for gate, *on in steps
                ]
                self.by_name[name] = Routine(name, plain_formals(arity), body, span, 0, True)
                self.counts[name] = Counts([_COUNTED_AS[name]] if name in _COUNTED_AS else [])
            else:
                self.native(
                    name, arity, Counts([_COUNTED_AS[name]] if name in _COUNTED_AS else []), span
                )
        return name

    def native(self, name: str, arity: int, counts: Counts, span: Span) -> str:
        """A def of the target."""
        found = self.target.defs.get(name)
        if found is None:
            message = f"this needs `{name}`, and the target {self.target.name} has no def for it"
            heading = f"def {GATE_PREFIX}{name}({', '.join(plain_formals(arity))})"
            hint = f"add `{heading} {{ ... }}` to a target file"
            raise error(Code.BAD_TARGET, message, span, help=f"{hint}, and pass that as --target")
        if found.arity != arity:
            message = f"`{name}` acts on {counted(arity, 'qubit')}, but the target's def does not"
            raise error(Code.BAD_TARGET, message, span, ("declared here", found.span))
        self.counts.setdefault(name, counts)
        return name

    def rotation(self, angle: float, span: Span) -> str:
        if self.synthesiser is None:
            return self.basic("rz", span)
        if angle not in self._synthesised:
            gates = [*self.synthesiser(angle), "approximation"]
            body: Body = [Op(self.basic(gate, span), (0,), span) for gate in gates]
            name = self._synthesised[angle] = self._names.fresh("synthesised_rz")
            self.by_name[name] = Routine(name, plain_formals(1), body, span)
            self.counts[name] = Counts(rotations=1)
        return self._synthesised[angle]

    def add(self, routine: Routine, origin: Hashable) -> str:
        """The name to call it by. Equal routines of one origin are one."""
        structure = (origin, routine.name, len(routine.formals), _structure(routine.body))
        if structure not in self._by_structure:
            name = self._by_structure[structure] = self._names.fresh(routine.name)
            self.by_name[name] = evolve(routine, name=name)
            self.counts[name] = counts_of(routine.body, self.counts)
        return self._by_structure[structure]

    def parts(self, op: Op) -> list[Op]:
        """The body of a standard gate on the op's own qubits, or else the op."""
        routine = self.by_name.get(op.callee)
        if routine is None or op.callee in BASIC_GATES:
            return [op]
        return spliced(routine, op)


def spliced(routine: Routine, op: Op) -> list[Op]:
    inner = [node for node in routine.body if isinstance(node, Op)]
    if not routine.is_standard or routine.scratch or len(inner) < len(routine.body):
        return [op]
    return [Op(n.callee, tuple([op.qubits[q] for q in n.qubits]), op.span) for n in inner]


def _structure(body: Body) -> Hashable:
    return tuple(
        [
            (node.times, _structure(node.body))
            if isinstance(node, Repeat)
            else node[:2]
            if isinstance(node, Op)
            else object()
            for node in body
        ]
    )
