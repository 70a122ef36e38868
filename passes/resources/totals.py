"""Time, peak qubits and total fault weight. Each op and each shape of region is costed once."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from operator import mul, sub
from typing import Any, assert_never

from attrs import evolve, frozen

from ftqpc.ir import dynamic
from ftqpc.ir.body import Body, with_counts
from ftqpc.ir.dynamic import Circuit, Position, Step, Steps
from ftqpc.ir.wires import Wire
from ftqpc.passes.dynamic.durations import primitive_of, step_time
from ftqpc.passes.resources import rules
from ftqpc.passes.resources.rules import Space
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error
from ftqpc.support.numbers import Number
from ftqpc.support.stack import deep

# One number for each scheme of the circuit.
Counts = tuple[int, ...]
Weights = tuple[float, ...]
# A step's cost, or None for an allocation, with the live blocks and the data qubits among them.
_Use = tuple["Cost | None", Counts, int]

_MOST_REMEMBERED = 500_000


@frozen(eq=False)
class Cost:
    """What a step or a list costs when only its own `blocks` are live."""

    time: Number
    weight: float
    blocks: Counts
    # The weight that each further live block gains meanwhile.
    idle: Weights
    # The peak beyond the syndrome qubits of the live blocks; None if no step runs.
    busy: Space | None
    # The peak of allocation alone, which counts no syndrome qubits.
    floor: Space
    steps: int


class Costing:
    def __init__(self, circuit: Circuit) -> None:
        self.circuit = circuit
        self.schemes = list(circuit.schemes.values())
        self.scheme_number = {name: number for number, name in enumerate(circuit.schemes)}
        self.no_blocks: Counts = (0,) * len(self.schemes)
        self._syndrome_qubits = [scheme.syndrome_qubits for scheme in self.schemes]
        self._data_qubits = [scheme.n for scheme in self.schemes]
        self._idles: dict[tuple[int, int], Weights] = {}
        self._known: dict[Any, Cost] = {}
        self.calls: dict[str, Cost] = {}
        for name, subcircuit in circuit.subcircuits.items():
            cost = self.body(subcircuit.body, self.counts(subcircuit.blocks))
            self.calls[name] = _factory(cost, subcircuit.factory) if subcircuit.factory else cost

    def total(self) -> Cost:
        return self.body(self.circuit.body, self.no_blocks)

    def counts(self, blocks: Iterable[Wire]) -> Counts:
        counts = list(self.no_blocks)
        for (_, scheme, size, _), index, _ in blocks:
            counts[self.scheme_number[scheme]] += size if index is None and size else 1
        return tuple(counts)

    def changed(self, live: Counts, step: Step) -> Counts:
        """The live blocks after an allocation or a release."""
        counts, (wire,) = list(live), step.operands
        counts[self.scheme_number[wire.scheme]] += step.op.allocates * wire.block_count
        return tuple(counts)

    def syndrome(self, counts: Sequence[int]) -> Space:
        """The paper's AncSE."""
        qubits = sum(map(mul, counts, self._syndrome_qubits))
        return Space(total=qubits, syndrome=qubits)

    def data_qubits(self, counts: Iterable[int]) -> int:
        return sum(map(mul, counts, self._data_qubits))

    def idle(self, duration: Number) -> Weights:
        if (key := duration.as_integer_ratio()) not in self._idles:
            self._idles[key] = tuple([rules.idle_weight(duration, each) for each in self.schemes])
        return self._idles[key]

    def peak(self, cost: Cost, live: Sequence[int]) -> Space:
        """The paper's N: the qubits needed beyond the data qubits of the live blocks."""
        busy = cost.busy and cost.busy.plus(self.syndrome(live))
        return busy if busy and busy.total >= cost.floor.total else cost.floor

    def qubits(self, cost: Cost, live: Counts) -> int:
        """All the physical qubits in use at a step's peak."""
        return self.data_qubits(live) + self.peak(cost, live).total

    def idling(self, counts: Iterable[int], idle: Weights, position: Position) -> float:
        weight = sum([count * each for count, each in zip(counts, idle, strict=True) if count])
        if weight == math.inf:
            stuck = next(
                s.name for s, each in zip(self.schemes, idle, strict=True) if each == weight
            )
            message = f"a block of scheme `{stuck}` has to idle here, but its tSE is 0"
            hint = "give tSE a value, or make every time in the program 0"
            raise error(Code.CANNOT_IDLE, message, self.circuit.locate(position), help=hint)
        return weight

    def weight(self, cost: Cost, live: Sequence[int], position: Position) -> float:
        """The weight of all faults, with the live blocks that stand by."""
        return cost.weight + self.idling(map(sub, live, cost.blocks), cost.idle, position)

    def of(self, step: Step) -> Cost:
        """Not for Allocate and Release, which change the live blocks."""
        op = step.op
        if not step.arms:
            return self._known.get(op) or self._known.setdefault(op, self._simple(op))
        if isinstance(op, dynamic.Parallel):
            key: Any = (op, *map(self.of, step.arms[0]))
            return self._known.get(key) or self._remember(key, self._parallel(step, op, key[1:]))
        blocks = self.counts(step.wires)
        arms = [self.body(arm, blocks) for arm in step.arms]
        if isinstance(op, dynamic.Repeat):
            key = (op, *arms)
            return self._known.get(key) or self._remember(key, _repeated(arms[0], op.count))
        if len(arms) == 1:
            return arms[0]
        return self._known.get(key := tuple(arms)) or self._remember(key, _worse(*arms))

    def _remember(self, key: Any, cost: Cost) -> Cost:
        if len(self._known) > _MOST_REMEMBERED:
            self._known.clear()
        self._known[key] = cost
        return cost

    def _simple(self, op: dynamic.Op) -> Cost:
        schemes = self.circuit.schemes
        time: Number = 0
        weight, space, blocks = 0.0, None, tuple[str, ...]()
        match op:
            case dynamic.Call():
                return self.calls[op.subcircuit]
            case dynamic.Measure(is_joint=True):
                time, weight = step_time(op, schemes), rules.joint_weight(op, schemes)
                space, blocks = rules.joint_space([schemes[s] for s in op.schemes]), op.blocks
            case dynamic.Gate() | dynamic.Prepare() | dynamic.Measure():
                scheme, primitive = schemes[op.scheme], primitive_of(op, schemes)
                time, weight = primitive.time, rules.primitive_weight(primitive, scheme)
                space, blocks = rules.primitive_space(primitive, scheme), (op.scheme,)
            case dynamic.Wait():
                time, space = op.duration, Space()
            case dynamic.Retry() | dynamic.Allocate() | dynamic.Release():
                pass
            case dynamic.If() | dynamic.Parallel() | dynamic.Branch() | dynamic.Repeat():
                raise AssertionError("a region has arms")
            case _:
                assert_never(op)
        counts = tuple(map(blocks.count, schemes))
        return Cost(time, weight, counts, self.idle(time), space, Space(), 1)

    def _parallel(self, step: Step, op: dynamic.Parallel, costs: Sequence[Cost]) -> Cost:
        # Wide compositions have few distinct branches. All with one cost have one padding.
        paddings = dict(zip(costs, op.paddings, strict=True))
        weight, steps, space, blocks = 0.0, 1, [0] * 4, list(self.no_blocks)
        for cost, count in Counter(costs).items():
            padding, steps = paddings[cost], steps + count * cost.steps
            idling = self.idling(cost.blocks, self.idle(padding), step.position)
            weight += count * (cost.weight + idling)
            needed, waiting = self.peak(cost, cost.blocks), self.syndrome(cost.blocks)
            needed = waiting if padding and waiting.total > needed.total else needed
            parts = zip(space, needed, waiting, strict=True)
            space = [total + count * (part - shared) for total, part, shared in parts]
            blocks = [total + count * own for total, own in zip(blocks, cost.blocks, strict=True)]
        time = costs[-1].time + op.paddings[-1]
        return Cost(time, weight, tuple(blocks), self.idle(time), Space(*space), Space(), steps)

    def uses(self, steps: Steps, live: Counts) -> Iterator[tuple[Step, int, _Use]]:
        """As `with_counts`, with each step's use. A release has none, and is left out."""
        data, held = 0, dict[Wire, int]()
        for step, count in with_counts(steps):
            op = step.op
            if not op.allocates:
                yield step, count, (self._known.get(op) or self.of(step), live, data)
                continue
            live, (wire,) = self.changed(live, step), step.operands
            if not isinstance(op, dynamic.Allocate):
                data -= held.pop(wire, 0)
                continue
            if op.is_data:
                held[wire] = wire.block_count * self.circuit.schemes[wire.scheme].n
                data += held[wire]
            yield step, count, (None, live, data)

    def spaces(self, use: _Use, blocks: Counts) -> tuple[Space | None, Space]:
        """What a use makes of the `busy` and the `floor` of a list on some blocks."""
        cost, added = use[0], list(map(sub, use[1], blocks))
        held = Space(self.data_qubits(added), use[2])
        if cost is None:
            return None, held
        return cost.busy and held.plus(self.syndrome(added)).plus(cost.busy), held.plus(cost.floor)

    def body(self, steps: Steps, blocks: Counts) -> Cost:
        if isinstance(steps, Body):
            key = (steps.key, blocks)
            return self._known.get(key) or self._remember(key, self._list(steps, blocks))
        if len(steps) == 1 and (only := self._known.get(steps[0].op)) and only.blocks == blocks:
            return only
        return self._list(steps, blocks)

    @deep
    def _list(self, steps: Steps, blocks: Counts) -> Cost:
        counts: dict[_Use, int] = {}
        firsts: list[Position] = []
        for step, count, use in self.uses(steps, blocks):
            if use not in counts:
                firsts.append(step.position)
            counts[use] = counts.get(use, 0) + count
        key = (blocks, *counts.items())
        return self._known.get(key) or self._remember(key, self._sum(counts, firsts, blocks))

    def _sum(self, counts: dict[_Use, int], firsts: list[Position], blocks: Counts) -> Cost:
        """The rule for sequences, with allocation and release."""
        weight, steps, busy, floor = 0.0, 0, None, Space()
        times = Counter[Cost]()
        for (use, count), position in zip(counts.items(), firsts, strict=True):
            own_busy, own_floor = self.spaces(use, blocks)
            busy = own_busy if own_busy and (not busy or own_busy.total > busy.total) else busy
            floor = own_floor if own_floor.total > floor.total else floor
            if cost := use[0]:
                each = self.weight(cost, use[1], position)
                if (steps := steps + count * cost.steps) > limits.EXECUTED_INSTRUCTIONS:
                    message = "this takes the program past the limit of 1e100 executed instructions"
                    raise error(Code.LIMIT, message, self.circuit.locate(position))
                weight += count * each
                times[cost] += count
        time = sum([cost.time if n == 1 else cost.time * n for cost, n in times.items()])
        idle = [sum([cost.idle[s] * n for cost, n in times.items()]) for s in range(len(blocks))]
        return Cost(time, weight, blocks, tuple(idle), busy, floor, steps)


def _repeated(once: Cost, count: Number) -> Cost:
    idle = tuple([weight * float(count) for weight in once.idle])
    steps = once.steps * math.ceil(count)
    return evolve(
        once, time=once.time * count, weight=once.weight * float(count), idle=idle, steps=steps
    )


def _factory(attempt: Cost, factory: dynamic.Factory) -> Cost:
    return evolve(_repeated(attempt, factory.attempts), weight=rules.factory_weight(factory))


def _worse(first: Cost, second: Cost) -> Cost:
    """Each figure of the arm that is worse in it."""
    busy = [space for space in (first.busy, second.busy) if space]
    return Cost(
        max(first.time, second.time),
        max(first.weight, second.weight),
        first.blocks,
        tuple(map(max, first.idle, second.idle)),
        max(busy, key=lambda space: space.total, default=None),
        max(first.floor, second.floor, key=lambda space: space.total),
        first.steps + second.steps,
    )
