"""Packs gates on disjoint blocks into layers, each gate as early as it can go."""

from collections.abc import Iterator, Sequence

from attrs import evolve

from ftqpc.frontends.qasm.bits import outcomes_in
from ftqpc.frontends.qasm.logical import (
    Barrier,
    Body,
    Branch,
    Layer,
    LogicalCircuit,
    Loop,
    Measure,
    Node,
    Op,
    Ops,
    Repeat,
    Routine,
    Zero,
    all_nodes,
    inner_bodies,
)
from ftqpc.frontends.qasm.routines import BASIC_GATES, spliced
from ftqpc.frontends.qasm.target import Target


def scheduled(
    circuit: LogicalCircuit, target: Target, block_size: int, most_t: int | None
) -> LogicalCircuit:
    scheduler = _Scheduler(circuit, target, most_t)
    for name, routine in circuit.routines.items():
        # Inside a def, only k = 1 tells that two qubits are in different blocks.
        if block_size == 1 and not target.has_spare and not routine.is_standard:
            blocks = range(len(routine.formals) + routine.scratch)
            routine = evolve(routine, body=scheduler.pack(routine.body, blocks))
        scheduler.add(name, routine)
    body = scheduler.pack(circuit.body, [place // block_size for place in circuit.places()])
    return evolve(circuit, routines=scheduler.routines, body=body)


class _Scheduler:
    def __init__(self, circuit: LogicalCircuit, target: Target, most_t: int | None) -> None:
        self.routines: dict[str, Routine] = {}
        self._target, self._most_t, self._spare = target, most_t, circuit.qubit_count
        # How many T gates each callee may have running at once. An opaque gate may have one.
        self._widths = {
            name: int(
                bool(counts["t"] or counts["ccx"] or counts["rotations"])
                or (not counts and name not in BASIC_GATES)
            )
            for name, counts in circuit.counts.items()
        }

    def add(self, name: str, routine: Routine) -> None:
        self.routines[name] = routine
        self._widths[name] = max(map(self._width, routine.body), default=0)

    def _width(self, node: Node) -> int:
        if isinstance(node, Op):
            return self._widths[node.callee]
        widths = [self._width(inner) for body in inner_bodies(node) for inner in body]
        return sum(widths) if isinstance(node, Layer) else max(widths, default=0)

    def _items(self, body: Body, blocks: Sequence[int]) -> Iterator[Node]:
        """Loops and standard gates are opened, and the bodies of the rest are packed."""
        for node in body:
            if isinstance(node, Ops):
                yield from self._items(list(map(node.op, range(len(node.callees)))), blocks)
            elif isinstance(node, Op) and node.callee in self.routines:
                yield from (
                    spliced(self.routines[node.callee], node)
                    if node.callee not in BASIC_GATES
                    else [node]
                )
            elif isinstance(node, Loop):
                yield from self._items([inner for each in node.passes for inner in each], blocks)
            elif isinstance(node, Repeat):
                yield node._replace(body=self.pack(node.body, blocks))
            elif isinstance(node, Branch):
                then, otherwise = (self.pack(arm, blocks) for arm in inner_bodies(node))
                yield node._replace(then=then, otherwise=otherwise)
            else:
                yield node

    def _needs(self, item: Node, blocks: Sequence[int]) -> set[int]:
        """Its blocks, and the outcomes that it makes or reads as negative numbers."""
        needs: set[int] = set()
        for node in [item] if isinstance(item, Op) else all_nodes([item]):
            if isinstance(node, Op | Barrier):
                needs.update([blocks[qubit] for qubit in node.qubits])
            if isinstance(node, Op) and self._target.takes_spare(node.callee):
                needs.add(blocks[self._spare])
            elif isinstance(node, Measure):
                needs.update((blocks[node.qubit], ~node.outcome))
            elif isinstance(node, Zero):
                needs.add(~node.outcome)
            elif isinstance(node, Branch):
                needs.update([~outcome for outcome in outcomes_in(node.condition)])
        return needs

    def pack(self, body: Body, blocks: Sequence[int]) -> Body:
        layers: list[Body] = []
        loads: list[int] = []
        # For each width, layers known to have no room for it point to a later one.
        skips: dict[int, dict[int, int]] = {}
        free_from: dict[int, int] = {}
        floor = 0
        for item in self._items(body, blocks):
            needs = self._needs(item, blocks)
            layer = max([floor, *[free_from.get(need, 0) for need in needs]])
            if isinstance(item, Barrier):
                floor = floor if item.qubits else len(layers)
                free_from.update(dict.fromkeys(needs, layer))
                continue
            if width := self._width(item) if self._most_t else 0:
                layer = self._with_room(layer, width, loads, skips.setdefault(width, {}))
            if layer == len(layers):
                layers.append([])
                loads.append(0)
            layers[layer].append(item)
            loads[layer] += width
            # Many conditions may read one outcome at once.
            is_reader = isinstance(item, Branch | Repeat)
            free_from.update(
                {n: layer + 1 for n in needs if n >= 0 or not is_reader or n not in free_from}
            )
        return [nodes[0] if len(nodes) == 1 else Layer(nodes, nodes[0].span) for nodes in layers]  # type: ignore[union-attr]

    def _with_room(self, layer: int, width: int, loads: list[int], skips: dict[int, int]) -> int:
        assert self._most_t is not None
        full = []
        while layer < len(loads) and loads[layer] + width > self._most_t:
            full.append(layer)
            layer = skips.get(layer, layer + 1)
        skips.update(dict.fromkeys(full, layer))
        return layer
