"""The profile of a circuit. Multiplicities flow from callers to callees, so each is walked once."""

from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction
from typing import assert_never

from attrs import define, evolve

from ftqpc.ir import dynamic
from ftqpc.passes.resources.rules import Space
from ftqpc.passes.resources.totals import Cost, Costing, Counts
from ftqpc.results.estimate import Breakdown, DefinitionCost, FaultSplit, QubitPeak, TimeSplit
from ftqpc.support.numbers import Number, simplest
from ftqpc.support.stack import deep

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
    position = _peak_position(costing, total, is_busy=peak is not total.floor)
    statement = None if position is None else costing.circuit.label(position)
    other = peak.total - peak.data - peak.syndrome - peak.surgery
    return Breakdown(
        tuple(definitions),
        TimeSplit(**profile.time),
        FaultSplit(**profile.faults),
        QubitPeak(statement, peak.data, peak.syndrome, peak.surgery, other),
    )


def _peak_position(costing: Costing, cost: Cost, is_busy: bool) -> dynamic.Position | None:
    """The first statement that needs the most qubits, within calls, loops and conditionals."""
    lists: Sequence[dynamic.Steps] = [costing.circuit.body]
    wanted, blocks = cost.busy if is_busy else cost.floor, cost.blocks
    while wanted and (is_busy or wanted.total):
        step, inner = next(
            (step, use[0])
            for steps in lists
            for step, _, use in costing.uses(steps, blocks)
            if costing.spaces(use, blocks)[not is_busy] == wanted
        )
        lists = () if isinstance(step.op, dynamic.Parallel) else step.arms
        if isinstance(step.op, dynamic.Call):
            lists = [costing.circuit.subcircuits[step.op.subcircuit].body]
        if not (lists and inner):
            return step.position
        wanted, blocks = inner.busy if is_busy else inner.floor, inner.blocks
    return None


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
        body: dynamic.Body,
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

    @deep
    def _body(self, steps: dynamic.Steps, blocks: Counts, times: _Times) -> None:
        for step, count, (cost, live, _) in self._costing.uses(steps, blocks):
            if cost:
                counts = zip(times.bystanders, live, cost.blocks, strict=True)
                bystanders = [outer + times.faults * (n - own) for outer, n, own in counts]
                own = _Times(times.calls, times.time, times.faults, bystanders)
                self._step(step, cost, own.scaled(count) if count > 1 else own)

    def _step(self, step: dynamic.Step, cost: Cost, times: _Times) -> None:
        match op := step.op:
            case dynamic.Call(subcircuit=name):
                if self.callees.setdefault(name, times) is not times:
                    self.callees[name].add(times)
            case dynamic.Repeat():
                self._body(step.arms[0], cost.blocks, times.scaled(op.count))
            case dynamic.If() | dynamic.Branch():
                self._arms(step.arms, cost, times)
            case dynamic.Parallel():
                self._parallel(step, op, cost, times)
            case dynamic.Measure():
                kind = "joint_measurements" if op.is_joint else "operations"
                self._simple(kind, "measurements", cost, times)
            case dynamic.Wait():
                self._simple("decoding_waits", "operations", cost, times)
            case (
                dynamic.Gate()
                | dynamic.Prepare()
                | dynamic.Retry()
                | dynamic.Allocate()
                | dynamic.Release()
            ):
                self._simple("operations", "operations", cost, times)
            case _:
                assert_never(op)

    def _simple(self, time_kind: str, fault_kind: str, cost: Cost, times: _Times) -> None:
        self._time(time_kind, times.time * float(cost.time))
        self._fault(fault_kind, times.faults * cost.weight)
        self._fault("idling", times.idling(cost.idle))

    def _time(self, kind: str, seconds: float) -> None:
        self.time[kind] += seconds
        self._row.own_time += seconds

    def _arms(self, arms: Sequence[dynamic.Steps], cost: Cost, times: _Times) -> None:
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

    def _parallel(
        self, step: dynamic.Step, op: dynamic.Parallel, cost: Cost, times: _Times
    ) -> None:
        costing, time, straggling = self._costing, times.time, op.straggling
        self._fault("idling", times.idling(cost.idle))
        self._time("operations", time * float(straggling))
        for lane in dynamic.lanes_of(step):
            blocks = costing.counts(lane.blocks)
            taken = 0.0 if lane.padding > straggling else time
            time -= taken
            own = _Times(times.calls, taken, times.faults, [0.0] * len(blocks))
            self._body(lane.steps, blocks, own)
            padding = costing.idling(blocks, costing.idle(lane.padding), step.position)
            self._fault("idling", times.faults * padding)
