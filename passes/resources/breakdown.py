"""The profile of a circuit. Multiplicities flow from callers to callees, so each is walked once."""

from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction

from attrs import define, evolve

from ftqpc.ir import dynamic
from ftqpc.ir.dynamic import Body, Instruction
from ftqpc.passes.resources.rules import Space
from ftqpc.passes.resources.timeline.events import changed
from ftqpc.passes.resources.totals import Cost, Costing, Counts
from ftqpc.results.estimate import Breakdown, DefinitionCost, FaultSplit, QubitPeak, TimeSplit
from ftqpc.support.numbers import Number, simplest

_PROGRAM = "program"


@define
class _Times:
    """How many times a body counts: as calls, towards time, and towards faults.

    Only the longest branch counts towards time, and only the worse arm towards faults.
    `bystanders` is, for each scheme, how many outer blocks idle through its steps in all.
    """

    calls: Number
    time: float
    faults: float
    bystanders: list[float]

    def scaled(self, factor: Number) -> "_Times":
        real = float(factor)
        bystanders = [count * real for count in self.bystanders]
        return _Times(self.calls * factor, self.time * real, self.faults * real, bystanders)

    def add(self, other: "_Times") -> None:
        self.calls, self.time = self.calls + other.calls, self.time + other.time
        self.faults += other.faults
        self.bystanders = [a + b for a, b in zip(self.bystanders, other.bystanders, strict=True)]

    def idling(self, idle: Sequence[float]) -> float:
        return sum(
            count * weight for count, weight in zip(self.bystanders, idle, strict=True) if count
        )


@define
class _Row:
    calls: Number = 0
    own_time: float = 0.0
    time: float = 0.0
    own_weight: float = 0.0
    weight: float = 0.0


def break_down(costing: Costing, total: Cost, peak: Space) -> Breakdown:
    profile = _Profile(costing)
    profile.enter(
        _PROGRAM, costing.circuit.body, total, _Times(1, 1, 1, [0.0] * len(costing.schemes))
    )
    for name, subcircuit in reversed(list(costing.circuit.subcircuits.items())):
        if name in profile.callees:
            cost, times = costing.calls[name], profile.callees[name]
            profile.enter(subcircuit.definition, subcircuit.body, cost, times, subcircuit.factory)
    definitions = [
        DefinitionCost(name, _plain(row.calls), row.own_time, row.time, row.own_weight, row.weight)
        for name, row in sorted(profile.rows.items(), key=lambda pair: -pair[1].time)
    ]
    statement = None
    if peak.position:
        line, column, file = peak.position
        statement = f"{costing.circuit.files[file]}:{line}:{column}"
    other = peak.total - peak.data - peak.syndrome - peak.surgery
    return Breakdown(
        tuple(definitions),
        TimeSplit(**profile.time),
        FaultSplit(**profile.faults),
        QubitPeak(statement, peak.data, peak.syndrome, peak.surgery, other),
    )


def _plain(count: Number) -> int | float:
    count = simplest(count)
    return float(count) if isinstance(count, Fraction) else count


class _Profile:
    def __init__(self, costing: Costing) -> None:
        self._costing = costing
        self.rows = defaultdict[str, _Row](_Row)
        self.callees: dict[str, _Times] = {}
        self.time = dict.fromkeys(("operations", "joint_measurements", "decoding_waits"), 0.0)
        self.faults = dict.fromkeys(("operations", "measurements", "idling"), 0.0)
        self._row = _Row()

    def enter(
        self,
        name: str,
        body: Body,
        cost: Cost,
        times: _Times,
        factory: dynamic.Factory | None = None,
    ) -> None:
        self._row = row = self.rows[name]
        row.calls += times.calls
        row.time += times.time * float(cost.time)
        row.weight += times.faults * cost.weight + times.idling(cost.idle)
        if factory:
            self._fault("operations", times.faults * cost.weight)
            times = evolve(times.scaled(factory.attempts), faults=0.0)
        self._body(body, cost.blocks, times)

    def _fault(self, kind: str, weight: float) -> None:
        self.faults[kind] += weight
        self._row.own_weight += weight

    def _body(self, body: Body, blocks: Counts, times: _Times) -> None:
        costing, live = self._costing, blocks
        for part in body.parts:
            if isinstance(part, dynamic.Run):
                for template, count in zip(part.templates, part.rows.counts(), strict=True):
                    self._body(Body(template.instructions), live, times.scaled(count))
            elif isinstance(part, dynamic.Allocate | dynamic.Release):
                live = changed(costing, live, part)
            else:
                cost = costing.of(part)
                counts = zip(times.bystanders, live, cost.blocks, strict=True)
                bystanders = [outer + times.faults * (count - own) for outer, count, own in counts]
                self._instruction(
                    part, cost, _Times(times.calls, times.time, times.faults, bystanders)
                )

    def _instruction(self, instruction: Instruction, cost: Cost, times: _Times) -> None:
        match instruction:
            case dynamic.Call(subcircuit=name):
                if self.callees.setdefault(name, times) is not times:
                    self.callees[name].add(times)
            case dynamic.Repeat():
                self._body(instruction.body, cost.blocks, times.scaled(instruction.count))
            case dynamic.Conditional():
                self._arms(dynamic.inner_bodies(instruction), cost, times)
            case dynamic.Parallel():
                self._parallel(instruction, cost, times)
            case _:
                is_measure = isinstance(instruction, dynamic.Measure)
                kind = "decoding_waits" if isinstance(instruction, dynamic.Wait) else "operations"
                if isinstance(instruction, dynamic.Measure) and instruction.is_joint:
                    kind = "joint_measurements"
                self.time[kind] += times.time * float(cost.time)
                self._row.own_time += times.time * float(cost.time)
                self._fault(
                    "measurements" if is_measure else "operations", times.faults * cost.weight
                )
                self._fault("idling", times.idling(cost.idle))

    def _arms(self, arms: Sequence[Body], cost: Cost, times: _Times) -> None:
        left = times.scaled(1)
        for arm in arms:
            own = self._costing.body(arm, cost.blocks)
            pairs = zip(left.bystanders, own.idle, cost.idle, strict=True)
            taken = _Times(
                times.calls,
                left.time * (own.time == cost.time),
                left.faults * (own.weight == cost.weight),
                [count * (mine == worst) for count, mine, worst in pairs],
            )
            self._body(arm, cost.blocks, taken)
            left.add(taken.scaled(-1))

    def _parallel(self, parallel: dynamic.Parallel, cost: Cost, times: _Times) -> None:
        costing, time = self._costing, times.time
        self._fault("idling", times.idling(cost.idle))
        straggling = parallel.straggling
        self.time["operations"] += time * float(straggling)
        self._row.own_time += time * float(straggling)
        for branch in parallel.branches:
            blocks = costing.counts(branch.blocks)
            taken = 0.0 if branch.padding > straggling else time
            time -= taken
            self._body(
                branch.body, blocks, _Times(times.calls, taken, times.faults, [0.0] * len(blocks))
            )
            padding = costing.idling(blocks, costing.idle(branch.padding), parallel.position)
            self._fault("idling", times.faults * padding)
