"""Packs gates on disjoint blocks into layers, each gate as early as it can go."""

from collections.abc import Iterator, Sequence
from itertools import chain
from typing import assert_never

from attrs import evolve

from ftqpc.ir import logical
from ftqpc.ir.body import Body, Step, new_step
from ftqpc.ir.logical import Barrier, Call, Layer, LogicalCircuit, Outcome, Steps
from ftqpc.passes.logical.gate_set import GateSet
from ftqpc.passes.logical.routines import BASIC_GATES, inline_parts
from ftqpc.support.stack import deep


def scheduled(
    circuit: LogicalCircuit, gate_set: GateSet, block_size: int, most_t: int | None
) -> LogicalCircuit:
    """The circuit must be decomposed."""
    scheduler, routines = _Scheduler(circuit, gate_set, most_t), {}
    for name, routine in circuit.routines.items():
        # Inside a def, only k = 1 tells that two qubits are in different blocks.
        if block_size == 1 and not gate_set.has_spare and not routine.is_standard:
            blocks = range(len(routine.formals) + routine.scratch)
            routine = evolve(routine, body=Body.of(scheduler.packed(routine.body, blocks)))
        routines[name] = routine
        if most_t:
            scheduler.widths[name] = max(map(scheduler.width, routine.body), default=0)
    steps = scheduler.packed(circuit.body, [place // block_size for place in circuit.places()])
    return evolve(circuit, routines=routines, body=Body.of(steps))


class _Scheduler:
    def __init__(self, circuit: LogicalCircuit, gate_set: GateSet, most_t: int | None) -> None:
        self._most_t = most_t
        self._parts = {name: inline_parts(routine) for name, routine in circuit.routines.items()}
        self._take_spare = set(filter(gate_set.takes_spare, circuit.counts))
        # How many T gates each callee may have running at once. An opaque gate may have one.
        self.widths = {
            name: int(
                bool(counts["t"] or counts["ccx"] or counts["rotations"])
                or (not counts and name not in BASIC_GATES)
            )
            for name, counts in circuit.counts.items()
        }

    def width(self, step: logical.Step) -> int:
        return self.widths[step.op.name] if type(step.op) is Call else self._inner_width(step)

    @deep
    def _inner_width(self, step: logical.Step) -> int:
        widths = [self.width(inner) for arm in step.arms for inner in arm]
        return sum(widths) if isinstance(step.op, Layer) else max(widths, default=0)

    def _items(self, steps: Steps, blocks: Sequence[int]) -> Iterator[logical.Step]:
        """Loops and standard gates are opened, and the arms of the rest are packed."""
        stack = [iter(steps)]
        while stack:
            for step in stack[-1]:
                op, qubits, position, arms = step
                match op:
                    case Call() if (parts := self._parts.get(op.name)) is not None:
                        for call, on in parts:
                            yield new_step((call, tuple([qubits[at] for at in on]), position, ()))
                    case Call() | logical.Measure() | logical.Zero() | Barrier():
                        yield step
                    case logical.Branch() | logical.Repeat():
                        packed = tuple([self.packed(arm, blocks) if arm else [] for arm in arms])
                        # An `else` of barriers alone is now empty.
                        yield Step(op, qubits, position, packed if packed[-1] else packed[:2])
                    case logical.Loop() | Layer():
                        stack.append(chain.from_iterable(arms))
                        break
                    case logical.Apply() | logical.Tabulated() | logical.Reset():
                        raise AssertionError("a gate is scheduled once it is decomposed")
                    case _:
                        assert_never(op)
            else:
                stack.pop()

    def _needs(self, item: logical.Step, blocks: Sequence[int]) -> list[int]:
        """Its blocks, and the outcomes that it makes or reads as negative numbers."""
        needs, stack = [], [item]
        while stack:
            op, operands, _, arms = stack.pop()
            needs += [~each.number if type(each) is Outcome else blocks[each] for each in operands]
            if type(op) is Call and op.name in self._take_spare:
                needs.append(blocks[-1])
            for arm in arms:
                stack += arm
        return needs

    @deep
    def packed(self, steps: Steps, blocks: Sequence[int]) -> list[logical.Step]:
        layers: list[list[logical.Step]] = []
        loads: list[int] = []
        # For each width, layers known to have no room for it point to a later one.
        skips: dict[int, dict[int, int]] = {}
        free_from: dict[int, int] = {}
        floor, most_t, has_spare = 0, self._most_t, bool(self._take_spare)
        for item in self._items(steps, blocks):
            op, operands, _, arms = item
            if type(op) is Call and not has_spare:
                needs = [blocks[qubit] for qubit in operands]
            else:
                needs = self._needs(item, blocks)
            layer = floor
            for need in needs:
                if free_from.get(need, 0) > layer:
                    layer = free_from[need]
            if type(op) is Barrier:
                floor = floor if operands else len(layers)
                free_from.update(dict.fromkeys(needs, layer))
                continue
            if width := self.width(item) if most_t else 0:
                layer = self._with_room(layer, width, loads, skips.setdefault(width, {}))
            if layer == len(layers):
                layers.append([])
                loads.append(0)
            layers[layer].append(item)
            loads[layer] += width
            for need in needs:
                # Many conditions may read one outcome at once.
                if need >= 0 or not arms or need not in free_from:
                    free_from[need] = layer + 1
        return [
            items[0] if len(items) == 1 else Step(Layer(), (), items[0].position, (items,))
            for items in layers
        ]

    def _with_room(self, layer: int, width: int, loads: list[int], skips: dict[int, int]) -> int:
        assert self._most_t is not None
        full = []
        while layer < len(loads) and loads[layer] + width > self._most_t:
            full.append(layer)
            layer = skips.get(layer, layer + 1)
        skips.update(dict.fromkeys(full, layer))
        return layer
