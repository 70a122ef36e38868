"""How long steps take, and when outcomes are decoded. All times are exact."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple

from attrs import evolve

from ftqpc.ir.dynamic import Factory, Gate, Measure, Prepare
from ftqpc.ir.wires import distinct_blocks
from ftqpc.quantum.schemes import Primitive, Scheme
from ftqpc.support.numbers import Number

if TYPE_CHECKING:
    from ftqpc.ir.retries import Delay

Schemes = Mapping[str, Scheme]
# An expected maximum is found in floats, and is good to this part of itself.
PRECISION = 1e-13


class Duration(NamedTuple):
    """An expected time, and the independent retrying steps in it, each with its count."""

    seconds: Number
    delays: tuple[tuple["Delay", int], ...] = ()

    def until_accepted(self, factory: Factory | None) -> "Duration":
        """The time of a call, if this is that of one attempt."""
        if factory is None or factory.acceptance == 1 or not self.seconds:
            return self
        from ftqpc.ir.retries import until_accepted

        delay = until_accepted(self, factory.acceptance)
        return Duration(self.seconds * factory.attempts, ((delay, 1),))


def primitive_of(step: Prepare | Gate | Measure, schemes: Schemes) -> tuple[Scheme, Primitive]:
    """The scheme and primitive behind any step but a joint measurement."""
    if isinstance(step, Prepare):
        scheme = schemes[step.block.scheme]
        return scheme, scheme.preparation
    scheme = schemes[step.qubits[0].scheme]
    return scheme, scheme.primitives[step.name]


def joint_distance(schemes: Iterable[Scheme]) -> int:
    return min(scheme.d for scheme in schemes)


def step_time(step: Prepare | Gate | Measure, schemes: Schemes) -> Number:
    if isinstance(step, Measure) and step.is_joint:
        joined = [schemes[name] for name in {qubit.scheme for qubit in step.qubits}]
        return min(s.joint_rounds for s in joined) * max(s.cycle_time for s in joined)
    return primitive_of(step, schemes)[1].time


def decoding_time(measure: Measure, schemes: Schemes) -> Number:
    if measure.is_joint:
        names = {qubit.scheme for qubit in measure.qubits}
        return len(measure.qubits) * max(schemes[name].decoding_time for name in names)
    scheme, primitive = primitive_of(measure, schemes)
    return 0 if primitive.is_faulty else scheme.decoding_time


def idle_rounds(duration: Number, scheme: Scheme) -> int:
    """The cycles of syndrome extraction that cover a duration. The cycle time must not be 0."""
    cycle = scheme.cycle_time
    return -(-duration.numerator * cycle.denominator // (duration.denominator * cycle.numerator))


def joint_rounds(duration: Number, scheme: Scheme) -> int:
    """The cycles that an operand runs in a joint measurement. Its cycle may take no time."""
    return idle_rounds(duration, scheme) if scheme.cycle_time else math.ceil(scheme.joint_rounds)


def joint_faults(measure: Measure, schemes: Schemes) -> list[float]:
    """The chance of a fault in each block's own rounds, and in each operand's surgery."""
    duration = step_time(measure, schemes)
    blocks = [schemes[block.scheme] for block in distinct_blocks(measure.qubits)]
    own = [min(1.0, joint_rounds(duration, scheme) * scheme.cycle_error) for scheme in blocks]
    return own + [schemes[qubit.scheme].joint_error for qubit in measure.qubits]


class Clock:
    """The time within a region, and when each outcome in scope will have been decoded."""

    __slots__ = ("decoded_at", "delays", "now", "outer", "start", "waited_on_outer")

    def __init__(self, outer: "Clock | None" = None) -> None:
        self.outer = outer
        self.now: Number = outer.now if outer else 0
        self.start = self.now
        self.delays: dict[Delay, int] = {}
        self.decoded_at: dict[str, Number] = {}
        # If so, the first pass through a loop differs from the rest.
        self.waited_on_outer = False

    @property
    def elapsed(self) -> Duration:
        return Duration(self.now - self.start, tuple(self.delays.items()))

    def add(self, duration: Duration, count: int = 1) -> None:
        self.now += count * duration.seconds
        for delay, times in duration.delays:
            self.delays[delay] = self.delays.get(delay, 0) + count * times

    def measure(self, measure: Measure, schemes: Schemes) -> None:
        """Note an outcome, once the clock has passed its measurement."""
        self.decoded_at[measure.outcome] = self.now + decoding_time(measure, schemes)

    def owner(self, outcome: str) -> "Clock | None":
        clock: Clock | None = self
        while clock is not None and outcome not in clock.decoded_at:
            clock = clock.outer
        return clock

    def wait_for(self, outcomes: Iterable[str]) -> tuple[tuple[str, ...], Number]:
        """Advance until all are decoded. Returns those that were pending, and the wait."""
        start, pending = self.now, []
        for outcome in outcomes:
            owner = self.owner(outcome)
            if owner is not None and owner.decoded_at[outcome] > start:
                pending.append(outcome)
                self.now = max(self.now, owner.decoded_at[outcome])
                clock = self
                while clock is not owner and clock.outer is not None:
                    clock.waited_on_outer = True
                    clock = clock.outer
        return tuple(pending), self.now - start

    def join(self, regions: Sequence[tuple["Clock", Iterable[str]]], all_run: bool) -> bool:
        """Go on after the slowest of some regions, with the outcomes that each one gives.

        They are branches if `all_run`, and otherwise arms. Returns whether the time is a bound.
        """
        given: dict[str, Number] = {}
        for clock, gives in regions:
            self.now = max(self.now, clock.now)
            for outcome in gives:
                given[outcome] = max(given.get(outcome, 0), clock.decoded_at[outcome])
        self.decoded_at.update(given)
        if not any(clock.delays for clock, _ in regions):
            return False
        counts = Counter([clock.elapsed for clock, _ in regions if clock.now > clock.start])
        durations = tuple(counts.items() if all_run else dict.fromkeys(counts, 1).items())
        if len(durations) == 1 == durations[0][1]:
            self.add(Duration(0, durations[0][0].delays))
            return False
        from ftqpc.ir.retries import slowest

        delay, longest = slowest(durations), max(each.seconds for each in counts)
        if delay.mean <= PRECISION * longest:
            self.add(Duration(0, ((delay, 1),)))
            return False
        if not all_run:
            # Only one arm runs, so the slower of both bounds what a branch around them takes.
            self.add(Duration(0, ((evolve(delay, is_widened=True), 1),)))
            return False
        excess = max(Fraction(0), Fraction(f"{float(longest) + delay.mean:.13g}") - longest)
        self.add(Duration(excess, ((delay.shifted(-float(excess)), 1),)))
        return delay.is_widened
