"""Expands the calls and repeats of a circuit. Factories stay calls, since they start again."""

from collections.abc import Mapping

from attrs import evolve

from ftqpc.ir import dynamic
from ftqpc.ir.condition import rename_outcomes
from ftqpc.ir.dynamic import Body, Circuit, Instruction, Subcircuit
from ftqpc.ir.wires import Binding, Wire, distinct_blocks
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error
from ftqpc.support.numbers import brief

_WAY_OUT = "leave out --flat: the hierarchical circuit gives the same estimate"


def flatten(circuit: Circuit) -> Circuit:
    sizes: dict[str, tuple[int, int]] = {}
    for name, subcircuit in circuit.subcircuits.items():
        sizes[name] = (1, 0) if subcircuit.factory else _size(subcircuit.body, sizes)
    count, depth = _size(circuit.body, sizes)
    if count > limits.FLAT_INSTRUCTIONS or depth > limits.NESTING:
        largest = max(circuit.body.parts, key=lambda part: _size(Body((part,)), sizes))
        where = largest.position(0) if isinstance(largest, dynamic.Run) else largest.position
        message = f"the flat circuit nests {depth:,} deep; the limit is {limits.NESTING}"
        if count > limits.FLAT_INSTRUCTIONS:
            limit = f"the limit is {limits.FLAT_INSTRUCTIONS:,}"
            message = f"the flat circuit has {brief(count)} instructions; {limit}"
        raise error(Code.LIMIT, message, circuit.locate(where), help=_WAY_OUT)
    inlining = _Inlining(circuit.subcircuits, sizes, {}, Binding(), 0)
    body = inlining.body(circuit.body)
    kept = _factories_and_callees(body, circuit.subcircuits)
    return evolve(circuit, subcircuits=kept, body=body)


def _size(body: Body, sizes: Mapping[str, tuple[int, int]]) -> tuple[int, int]:
    """The number of flat instructions, and how deep they nest."""
    count = depth = 0
    for part in body.parts:
        if isinstance(part, dynamic.Run):
            repeats = zip(part.templates, part.rows.counts(), strict=True)
            pieces = [(times, 0, _size(Body(each.instructions), sizes)) for each, times in repeats]
        elif isinstance(part, dynamic.Call):
            pieces = [(1, 0, sizes[part.subcircuit])]
        elif isinstance(part, dynamic.Repeat):
            pieces = [(part.count, 0, _size(part.body, sizes))]
        else:
            count += 1
            pieces = [(1, 1, _size(inner, sizes)) for inner in dynamic.inner_bodies(part)]
        for times, levels, (inner_count, inner_depth) in pieces:
            count, depth = count + times * inner_count, max(depth, levels + inner_depth)
    return count, depth


def _factories_and_callees(
    body: Body, subcircuits: Mapping[str, Subcircuit]
) -> dict[str, Subcircuit]:
    needed: set[str] = set()
    pending = [body] if any(each.factory for each in subcircuits.values()) else []
    while pending:
        for instruction in pending.pop():
            pending += dynamic.inner_bodies(instruction)
            if isinstance(instruction, dynamic.Call) and instruction.subcircuit not in needed:
                needed.add(instruction.subcircuit)
                pending.append(subcircuits[instruction.subcircuit].body)
    return {name: subcircuit for name, subcircuit in subcircuits.items() if name in needed}


class _Inlining:
    """One call. Its own blocks and outcomes take its depth as a suffix, to keep names apart."""

    def __init__(
        self,
        subcircuits: Mapping[str, Subcircuit],
        sizes: Mapping[str, tuple[int, int]],
        inlined: dict[tuple[str, tuple[Wire, ...], int], Body],
        binding: Binding,
        depth: int,
    ) -> None:
        self._subcircuits, self._sizes, self._inlined = subcircuits, sizes, inlined
        self._binding, self._depth = binding, depth

    def _name(self, name: str) -> str:
        return f"{name}~{self._depth}" if self._depth else name

    def _names(self, names: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(map(self._name, names))

    def _wires(self, wires: tuple[Wire, ...]) -> tuple[Wire, ...]:
        return tuple(map(self._binding, wires))

    def body(self, body: Body) -> Body:
        parts: list[Instruction | dynamic.Run] = []
        for instruction in body:
            if isinstance(instruction, dynamic.Repeat):
                once = self.body(instruction.body).parts
                parts += once * instruction.count if once else ()
            elif isinstance(instruction, dynamic.Call):
                parts += self._call(instruction)
            else:
                parts.append(self._instruction(instruction))
        return Body(tuple(parts))

    def _call(self, call: dynamic.Call) -> tuple[Instruction | dynamic.Run, ...]:
        callee, arguments = self._subcircuits[call.subcircuit], self._wires(call.arguments)
        if callee.factory:
            return (evolve(call, arguments=arguments),)
        key = (callee.name, arguments, self._depth)
        if key not in self._inlined:
            binding = Binding.of(callee.parameters, arguments)
            inner = _Inlining(
                self._subcircuits, self._sizes, self._inlined, binding, self._depth + 1
            )
            self._inlined[key] = inner.body(callee.body) if self._sizes[callee.name][0] else Body()
        return self._inlined[key].parts

    def _instruction(self, old: Instruction) -> Instruction:
        match old:
            case dynamic.Allocate():
                register = old.register._replace(name=self._name(old.register.name))
                self._binding[old.register] = Wire(register)
                return dynamic.Allocate(register, old.is_data, old.position)
            case dynamic.Release():
                return dynamic.Release(self._binding.pop(old.register).register, old.position)
            case dynamic.Measure():
                outcome, qubits = self._name(old.outcome), self._wires(old.qubits)
                return dynamic.Measure(outcome, old.name, qubits, old.is_joint, old.position)
            case dynamic.Wait():
                return dynamic.Wait(self._names(old.outcomes), old.duration, old.position)
            case dynamic.Conditional():
                return dynamic.Conditional(
                    rename_outcomes(old.condition, self._name),
                    distinct_blocks(self._wires(old.blocks)),
                    self.body(old.then),
                    None if old.otherwise is None else self.body(old.otherwise),
                    self._names(old.gives),
                    old.position,
                )
            case dynamic.Parallel():
                branches = [
                    dynamic.Branch(
                        self._wires(b.blocks), self.body(b.body), b.padding, self._names(b.gives)
                    )
                    for b in old.branches
                ]
                return dynamic.Parallel(tuple(branches), old.position, old.is_bound)
        return dynamic.rewired(old, self._binding, old.position)
