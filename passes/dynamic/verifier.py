"""Checks a dynamic circuit: operands are live and supported, and outcomes are in scope."""

from collections.abc import Sequence
from typing import Any, assert_never

from ftqpc.ir import dynamic
from ftqpc.ir.body import Body, in_bulk
from ftqpc.ir.dynamic import Circuit, Step, Steps, Subcircuit, blocks_of
from ftqpc.ir.wires import SHORTEST_COMMON, Register, Wire, aliasing, common_block, distinct_blocks
from ftqpc.support import limits
from ftqpc.support.stack import deep


class Unsound(Exception):
    """A fault of a pass, or of a circuit file."""

    def __init__(self, step: Step, message: str) -> None:
        super().__init__(message)
        self.position = step.position


def verify(circuit: Circuit) -> None:
    verifier = _Verifier(circuit)
    for subcircuit in circuit.subcircuits.values():
        verifier.body(subcircuit.body, subcircuit)
    verifier.body(circuit.body, None)


class _Verifier:
    def __init__(self, circuit: Circuit) -> None:
        self._circuit = circuit
        self._call_depths: dict[str, int] = {}
        self._sound: set[tuple[dynamic.Op, Any]] = set()

    def body(self, body: dynamic.Body, owner: Subcircuit | None) -> None:
        self._owner, self._call_depth = owner, 0
        # For each outcome in scope, the depth of the list that measured it.
        self._outcomes: dict[str, int] = {}
        blocks = owner.blocks if owner else ()
        self._live = {wire.register.name for wire in blocks}
        self._live_blocks = sum([wire.block_count for wire in blocks])
        self._list(body, set(blocks), 0)
        self._call_depths[owner.name if owner else ""] = self._call_depth

    @deep
    def _list(self, steps: Steps, allowed: set[Wire], depth: int) -> list[str]:
        """`allowed` is what the region may act on. Returns the outcomes that it measures."""
        allocated: dict[Wire, Step] = {}
        measured: dict[str, Step] = {}
        for step in in_bulk(steps):
            if isinstance(step, Body):
                for example in self._examples(step, allowed):
                    self._step(example, allowed, depth)
                continue
            op = step.op
            if op.allocates:
                self._lifetime(step, allowed, allocated, depth)
                continue
            for name in step.reads if op.reads else ():
                self._read(name, step, measured)
            self._step(step, allowed, depth)
            for name in step.gives if op.gives else ():
                if name[0] == "~" and name in measured:
                    raise Unsound(step, f"`{name[:40]}` cannot name this outcome")
                measured[name], self._outcomes[name] = step, self._outcomes.get(name, depth)
        for wire, step in allocated.items():
            raise Unsound(step, f"`${wire}` is not released before the end of its region")
        for name, step in measured.items():
            if name[0] == "~":
                raise Unsound(step, f"outcome `{name}` is never read")
            if self._outcomes[name] == depth:
                del self._outcomes[name]
        return list(measured)

    def _examples(self, stretch: Body[dynamic.Op], allowed: set[Wire]) -> list[Step]:
        from ftqpc.ir.columns import classify

        columns = stretch.columns()
        if not all(_is_among(block, allowed) for block in distinct_blocks(columns.values)):
            return list(stretch)
        return list(map(stretch.step, classify(columns, columns.values)[1]))

    def _lifetime(
        self, step: Step, allowed: set[Wire], allocated: dict[Wire, Step], depth: int
    ) -> None:
        (wire,) = step.operands
        self._live_blocks += step.op.allocates * wire.block_count
        if not isinstance(step.op, dynamic.Allocate):
            if allocated.pop(wire, None) is None:
                raise Unsound(step, f"this region has no live `${wire}` to release")
            self._live.remove(wire.register.name)
            allowed.remove(wire)
            return
        if step.op.is_data and (self._owner or depth):
            raise Unsound(step, "only the program's outermost list has data blocks")
        if wire.register.name in self._live:
            raise Unsound(step, f"`${wire}` is already live")
        if self._live_blocks > limits.LIVE_BLOCKS:
            raise Unsound(step, f"more than {limits.LIVE_BLOCKS:,} blocks are live")
        self._live.add(wire.register.name)
        allowed.add(wire)
        allocated[wire] = step

    def _read(self, name: str, step: Step, measured: dict[str, Step]) -> None:
        """An unnamed outcome is read once, by itself, in the list that measures it."""
        is_used_up = name[0] == "~" and isinstance(step.op, dynamic.If | dynamic.Retry)
        is_alone = name in measured and isinstance(getattr(step.op, "condition", ""), str)
        if name not in self._outcomes or (is_used_up and not is_alone):
            raise Unsound(step, f"outcome `{name[:40]}` is not in scope")
        if is_used_up:
            del measured[name]
            self._outcomes.pop(name)

    def _step(self, step: Step, allowed: set[Wire], depth: int) -> None:
        op = step.op
        wires = step.wires if op.reads or op.gives else step.operands
        for wire in wires if len(wires) < SHORTEST_COMMON else distinct_blocks(wires):
            if wire not in allowed and (wire[0], None, None) not in allowed:
                if not _is_among(wire, allowed):
                    raise Unsound(step, f"`${wire}` is not a live block or qubit of this region")
        if step.arms:
            self._region(step, wires, depth + 1)
            return
        key = (op, aliasing(wires))
        if key not in self._sound:
            if message := self._fault(op, wires):
                raise Unsound(step, message)
            self._sound.update([key] * (key[1] is not None))
        if type(op) is dynamic.Call:
            self._call_depth = max(self._call_depth, depth + 1 + self._call_depths[op.subcircuit])
            if self._call_depth > 2 * limits.CALL_DEPTH:
                raise Unsound(step, f"calls nest more than {limits.CALL_DEPTH:,} deep")
        elif type(op) is dynamic.Retry and (depth or not (self._owner and self._owner.factory)):
            raise Unsound(step, "this is not an instruction")

    def _region(self, step: Step, blocks: tuple[Wire, ...], depth: int) -> None:
        if depth > 2 * limits.NESTING + 4:
            raise Unsound(step, f"regions nest more than {limits.NESTING} deep")
        is_parallel = isinstance(step.op, dynamic.Parallel)
        if distinct_blocks(blocks) != blocks or (is_parallel and not step.arms[0]):
            problem = "a parallel region needs branches that do not overlap" * is_parallel
            raise Unsound(
                step, problem or "expected whole blocks and registers that do not overlap"
            )
        if is_parallel:
            if dynamic.parallel(step.arms[0], 0).operands != step.operands:
                raise Unsound(step, "a parallel region needs branches that do not overlap")
            for branch in step.arms[0]:
                if branch.arms and not isinstance(branch.op, dynamic.Branch):
                    raise Unsound(branch, "a region is a branch only inside `branch`")
                self._step(branch, set(blocks_of(branch)), depth - 1)
        for arm in () if is_parallel else step.arms:
            measured = self._list(arm, set(blocks), depth)
            if step.op.gives and not set(step.gives) <= set(measured):
                raise Unsound(step, "this region does not measure each outcome that it gives")
        if step.op.gives and isinstance(step.op, dynamic.If) and len(step.arms) == 1:
            raise Unsound(step, "only a conditional with `else` can give outcomes")
        if len(set(step.gives)) < step.op.gives:
            raise Unsound(step, "a parallel region needs branches that do not overlap")

    def _fault(self, op: dynamic.Op, wires: Sequence[Wire]) -> str | None:
        """What is wrong with a simple step, whichever live wires it has."""
        if len(set(wires)) < len(wires):
            return "an operand is given twice"
        match op:
            case dynamic.Gate() | dynamic.Measure():
                return self._qubits_fault(op, wires)
            case dynamic.Prepare():
                is_block = len(wires) == 1 and not wires[0].is_register and not wires[0].is_part
                return None if is_block and wires[0].scheme == op.scheme else "this needs one block"
            case dynamic.Call() if op.subcircuit not in self._call_depths:
                return f"no subcircuit `{op.subcircuit[:40]}` comes before this call"
            case dynamic.Call():
                fits = _fit(wires, self._circuit.subcircuits[op.subcircuit].parameters)
                if fits and op == dynamic.Call.on(op.subcircuit, wires):
                    return None
                return f"these arguments do not fit the parameters of `{op.subcircuit}`"
            case dynamic.Wait() | dynamic.Retry() | dynamic.Allocate() | dynamic.Release():
                return None
            case dynamic.If() | dynamic.Parallel() | dynamic.Branch() | dynamic.Repeat():
                return "a region needs a body"
            case _:
                assert_never(op)

    def _qubits_fault(
        self, op: dynamic.Gate | dynamic.Measure, wires: Sequence[Wire]
    ) -> str | None:
        schemes = self._circuit.schemes
        for wire in wires:
            if wire.is_register or not (wire.is_part or schemes[wire.scheme].k == 1):
                return f"`{wire}` is not a single qubit"
        if not wires or op.scheme != wires[0].scheme:
            return "this instruction has no operands of its scheme"
        if isinstance(op, dynamic.Measure) and op != dynamic.Measure.on(
            op.name, op.is_joint, wires
        ):
            return "this measurement does not have the schemes of its operands"
        if isinstance(op, dynamic.Measure) and op.is_joint:
            is_word = not op.name.strip("XYZ") and len(op.name) == len(wires)
            return (
                None if is_word else "a joint measurement needs one of X, Y and Z for each operand"
            )
        primitive = schemes[op.scheme].primitives.get(op.name)
        if primitive is None or primitive.arity != len(wires):
            return f"scheme `{op.scheme}` has no primitive `{op.name[:40]}` of arity {len(wires)}"
        return "a primitive acts within one block" if len(distinct_blocks(wires)) > 1 else None


def _is_among(wire: Wire, allowed: set[Wire]) -> bool:
    return wire.block in allowed or Wire(wire.register) in allowed


def _fit(wires: Sequence[Wire], parameters: Sequence[Register]) -> bool:
    if (block := common_block(wires)) and len(wires) == len(parameters):
        kinds = {parameter[1:] for parameter in parameters}
        if kinds == {(block.scheme, None, parameters[0].home)} and parameters[0].home:
            return True
    homes: dict[Register, Wire] = {}
    for parameter, wire in zip(parameters, wires, strict=False):
        size, block = wire.register.size if wire.block_index is None else None, wire.block
        wanted = (parameter.scheme, parameter.size, parameter.home is None, block)
        if wanted != (
            wire.scheme,
            size,
            block is wire,
            homes.setdefault(parameter.home or parameter, block),
        ):
            return False
    return len(wires) == len(parameters) and len(distinct_blocks(homes.values())) == len(homes)
