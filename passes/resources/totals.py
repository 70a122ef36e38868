"""Time, peak qubits and total fault weight. A subcircuit is costed once, whoever calls it."""

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction
from operator import mul
from typing import Any

from attrs import evolve, frozen

from ftqpc.ir import dynamic
from ftqpc.ir.clock import primitive_of, step_time
from ftqpc.ir.dynamic import Body, Circuit, Instruction, Position
from ftqpc.ir.wires import Register, Wire, distinct_blocks
from ftqpc.passes.resources import rules
from ftqpc.passes.resources.rules import Space
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, error
from ftqpc.support.numbers import Number

# One number for each scheme of the circuit.
Counts = tuple[int, ...]
Weights = tuple[float, ...]

_MOST_REMEMBERED = 500_000


@frozen(eq=False)
class Cost:
    """What an instruction or a body costs when only its own `blocks` are live."""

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
    # Whether the time is only an upper bound on its expectation.
    is_bound: bool = False


class Costing:
    def __init__(self, circuit: Circuit) -> None:
        self.circuit = circuit
        self.schemes = list(circuit.schemes.values())
        self.scheme_number = {name: number for number, name in enumerate(circuit.schemes)}
        self.no_blocks: Counts = (0,) * len(self.schemes)
        self._syndrome_qubits = [scheme.syndrome_qubits for scheme in self.schemes]
        self._idles: dict[tuple[int, int], Weights] = {}
        self._steps: dict[Any, Cost] = {}
        self._regions: dict[int, tuple[object, Cost]] = {}
        self.calls: dict[str, Cost] = {}
        for name, subcircuit in circuit.subcircuits.items():
            cost = self.body(subcircuit.body, self.counts(subcircuit.blocks))
            self.calls[name] = _factory(cost, subcircuit.factory) if subcircuit.factory else cost

    def total(self) -> Cost:
        return self.body(self.circuit.body, self.no_blocks)

    def counts(self, blocks: Iterable[Wire]) -> Counts:
        counts = list(self.no_blocks)
        for wire in blocks:
            counts[self.scheme_number[wire.scheme]] += wire.block_count
        return tuple(counts)

    def syndrome(self, counts: Sequence[int]) -> Space:
        """The paper's AncSE."""
        qubits = sum(map(mul, counts, self._syndrome_qubits))
        return Space(total=qubits, syndrome=qubits)

    def idle(self, duration: Number) -> Weights:
        key = (duration.numerator, duration.denominator)
        if key not in self._idles:
            self._idles[key] = tuple([rules.idle_weight(duration, each) for each in self.schemes])
        return self._idles[key]

    def peak(self, cost: Cost, live: Sequence[int]) -> Space:
        """The paper's N: the qubits needed beyond the data qubits of the live blocks."""
        if cost.busy is None:
            return cost.floor
        busy = cost.busy.plus(self.syndrome(live), cost.busy.position)
        return busy if busy.total >= cost.floor.total else cost.floor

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
        standing_by = [count - own for count, own in zip(live, cost.blocks, strict=True)]
        return cost.weight + self.idling(standing_by, cost.idle, position)

    def of(self, instruction: Instruction) -> Cost:
        """Not for Allocate and Release, which change the live blocks."""
        key: Any
        match instruction:
            case dynamic.Call():
                return self.calls[instruction.subcircuit]
            case dynamic.Measure(is_joint=True):
                blocks = self.counts(distinct_blocks(instruction.qubits))
                key = (blocks, *[qubit.scheme for qubit in instruction.qubits])
            case dynamic.Gate() | dynamic.Measure():
                key = (instruction.name, instruction.qubits[0].scheme)
            case dynamic.Prepare():
                key = instruction.block.scheme
            case dynamic.Wait():
                key = (instruction.duration.numerator, instruction.duration.denominator)
            case dynamic.Conditional() | dynamic.Parallel() | dynamic.Repeat():
                known = self._regions.get(id(instruction))
                return known[1] if known else self._remember(instruction, self._region(instruction))
            case _:
                key = None
        if key not in self._steps:
            self._steps[key] = self._step(instruction)
        return self._steps[key]

    def _remember(self, owner: object, cost: Cost) -> Cost:
        if len(self._regions) > _MOST_REMEMBERED:
            self._regions.clear()
        self._regions[id(owner)] = (owner, cost)
        return cost

    def _step(self, step: Instruction) -> Cost:
        schemes = self.circuit.schemes
        time: Number = 0
        weight, space = 0.0, None
        if isinstance(step, dynamic.Wait):
            time, space = step.duration, Space()
        elif isinstance(step, dynamic.Measure) and step.is_joint:
            joined = [schemes[qubit.scheme] for qubit in step.qubits]
            time, weight = step_time(step, schemes), rules.joint_weight(step, schemes)
            space = rules.joint_space(joined)
        elif isinstance(step, dynamic.Prepare | dynamic.Gate | dynamic.Measure):
            scheme, primitive = primitive_of(step, schemes)
            time, weight = primitive.time, rules.primitive_weight(primitive, scheme)
            space = rules.primitive_space(primitive, scheme)
        blocks = self.counts(dynamic.active_blocks(step))
        return Cost(time, weight, blocks, self.idle(time), space, Space(), 1)

    def _region(self, region: dynamic.Conditional | dynamic.Parallel | dynamic.Repeat) -> Cost:
        if isinstance(region, dynamic.Parallel):
            return self._parallel(region)
        blocks = self.counts(region.blocks)
        arms = [self.body(body, blocks) for body in dynamic.inner_bodies(region)]
        if isinstance(region, dynamic.Repeat):
            return _repeated(arms[0], region.count)
        return arms[0] if len(arms) == 1 else _worse(*arms)

    def _parallel(self, parallel: dynamic.Parallel) -> Cost:
        # Wide compositions have few distinct branches.
        alike: dict[tuple[Cost, int, int], int] = {}
        for branch in parallel.branches:
            key = (self._branch(branch), branch.padding.numerator, branch.padding.denominator)
            alike[key] = alike.get(key, 0) + 1
        time: Number = 0
        weight, steps, space, blocks = 0.0, 1, [0] * 4, list(self.no_blocks)
        for (cost, *ratio), count in alike.items():
            padding = Fraction(*ratio) if ratio[0] else 0
            time, steps = cost.time + padding, steps + count * cost.steps
            weight += count * (
                cost.weight + self.idling(cost.blocks, self.idle(padding), parallel.position)
            )
            needed, waiting = self.peak(cost, cost.blocks), self.syndrome(cost.blocks)
            needed = waiting if padding and waiting.total > needed.total else needed
            parts = zip(space, needed[:4], waiting[:4], strict=True)
            space = [total + count * (part - shared) for total, part, shared in parts]
            blocks = [total + count * own for total, own in zip(blocks, cost.blocks, strict=True)]
        busy = Space(space[0], space[1], space[2], space[3])
        is_bound = parallel.is_bound or any(cost.is_bound for cost, _, _ in alike)
        return Cost(time, weight, tuple(blocks), self.idle(time), busy, Space(), steps, is_bound)

    def _branch(self, branch: dynamic.Branch) -> Cost:
        blocks, parts = self.counts(branch.blocks), branch.body.parts
        if len(parts) == 1 and not isinstance(parts[0], dynamic.Run):
            if (cost := self.of(parts[0])).blocks == blocks:
                return cost
        return self.body(branch.body, blocks)

    def template(self, template: dynamic.Template) -> Cost:
        known = self._regions.get(id(template))
        if known:
            return known[1]
        if len(template.instructions) == 1:
            return self.of(template.instructions[0])
        blocks = self.counts(distinct_blocks(filter(None, template.operands)))
        return self._remember(template, self.body(Body(template.instructions), blocks))

    def body(self, body: Body, blocks: Counts) -> Cost:
        known = self._regions.get(id(body))
        if known and known[1].blocks == blocks:
            return known[1]
        total = _Sum(self, blocks)
        for part in body.parts:
            if isinstance(part, dynamic.Run):
                for template, count in zip(part.templates, part.rows.counts(), strict=True):
                    total.add(self.template(template), count, template.instructions[0].position)
            elif isinstance(part, dynamic.Allocate):
                total.allocate(part)
            elif isinstance(part, dynamic.Release):
                total.release(part)
            else:
                total.add(self.of(part), 1, part.position)
        return self._remember(body, total.cost())


class _Sum:
    """The rule for sequences, with allocation and release."""

    def __init__(self, costing: Costing, blocks: Counts) -> None:
        self._costing, self._blocks = costing, blocks
        self._live = list(blocks)
        self._counts: dict[Cost, int] = {}
        # The weight of each cost that has been seen since the live blocks last changed.
        self._weights: dict[Cost, float] = {}
        self._weight, self._steps = 0.0, 0
        self._data: set[Register] = set()
        self._held = self._extracting = self._floor = Space()
        self._busy: Space | None = None

    def allocate(self, allocate: dynamic.Allocate) -> None:
        self._change(allocate.register, allocate.is_data, 1)
        if self._held.total > self._floor.total:
            self._floor = self._held._replace(position=allocate.position)

    def release(self, release: dynamic.Release) -> None:
        self._change(release.register, release.register in self._data, -1)

    def _change(self, register: Register, is_data: bool, sign: int) -> None:
        number = self._costing.scheme_number[register.scheme]
        scheme, count = self._costing.schemes[number], sign * register.block_count
        (self._data.add if is_data and sign > 0 else self._data.discard)(register)
        self._live[number] += count
        self._weights.clear()
        qubits, syndrome = count * scheme.n, count * scheme.syndrome_qubits
        self._held = self._held.plus(Space(qubits, qubits * is_data), None)
        added = Space(qubits + syndrome, qubits * is_data, syndrome)
        self._extracting = self._extracting.plus(added, None)

    def add(self, cost: Cost, count: int, position: Position) -> None:
        if cost not in self._weights:
            self._weights[cost] = self._costing.weight(cost, self._live, position)
            self._raise_peaks(cost, position)
        self._steps += count * cost.steps
        if self._steps > limits.EXECUTED_INSTRUCTIONS:
            raise too_many_steps(self._costing.circuit, position)
        self._weight += count * self._weights[cost]
        self._counts[cost] = self._counts.get(cost, 0) + count

    def _raise_peaks(self, cost: Cost, position: Position) -> None:
        busy, floor = cost.busy, cost.floor
        if busy and (self._busy is None or self._extracting.total + busy.total > self._busy.total):
            self._busy = self._extracting.plus(busy, busy.position or position)
        if self._held.total + floor.total > self._floor.total:
            self._floor = self._held.plus(floor, floor.position)

    def cost(self) -> Cost:
        counted = self._counts.items()
        time = sum([cost.time if count == 1 else cost.time * count for cost, count in counted])
        idle = [
            sum([cost.idle[n] * count for cost, count in counted]) for n in range(len(self._live))
        ]
        space, is_bound = (self._busy, self._floor), any(cost.is_bound for cost in self._counts)
        return Cost(time, self._weight, self._blocks, tuple(idle), *space, self._steps, is_bound)


def too_many_steps(circuit: Circuit, position: Position) -> FtqpcError:
    message = "this takes the program past the limit of 1e100 executed instructions"
    return error(Code.LIMIT, message, circuit.locate(position))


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
        first.is_bound or second.is_bound,
    )
