"""The one clock. It writes decoding waits and padding, and derives factories before their callers.

Times are counted in ticks, which divide every time of every scheme, so they are mostly integers.
"""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import lru_cache, partial
from typing import TYPE_CHECKING, Any, NamedTuple, assert_never

from attrs import evolve

from ftqpc.ir import dynamic
from ftqpc.ir.body import Body, BodyBuilder, in_bulk, new_step, shared
from ftqpc.ir.dynamic import Circuit, Step, Steps, Subcircuit
from ftqpc.passes.dynamic.durations import decoding_time, step_time
from ftqpc.passes.dynamic.verifier import Unsound
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error
from ftqpc.support.numbers import Number, exact_text, simplest
from ftqpc.support.stack import deep

if TYPE_CHECKING:
    from ftqpc.passes.dynamic.retries import Delay

# Gives a factory's figures, from its timed body and a circuit that holds its callees.
Derive = Callable[[Subcircuit, Circuit], dynamic.Factory]
# The independent retrying steps in a time, each with its count.
_Delays = dict["Delay", int]
_Output = BodyBuilder[dynamic.Op]
_Delayed = tuple[_Delays, int]
# An expected maximum is found in floats, and is good to this part of itself.
_PRECISION = 1e-13


def timed(circuit: Circuit, derive: Derive | None = None) -> Circuit:
    """Any waits and padding are written afresh. Without `derive`, factories keep their figures."""
    clock, subcircuits = _Clock(circuit), dict[str, Subcircuit]()
    for name, old in circuit.subcircuits.items():
        new = evolve(old, body=clock.body(old.body))
        if new.factory and derive:
            new = evolve(new, factory=derive(new, evolve(circuit, subcircuits=subcircuits)))
        subcircuits[name] = new
        clock.finish(new)
    body = clock.body(circuit.body)
    return evolve(circuit, subcircuits=subcircuits, body=body, time_is_bound=clock.is_bound)


def check_timed(circuit: Circuit) -> Circuit:
    """Raises Unsound where timing it again would change a step. Says if its time is a bound."""
    clock = _Clock(circuit, only_checks=True)
    for subcircuit in circuit.subcircuits.values():
        clock.body(subcircuit.body)
        clock.finish(subcircuit)
    clock.body(circuit.body)
    return evolve(circuit, time_is_bound=clock.is_bound)


class _Decoding(NamedTuple):
    ends: Number
    takes: Number
    # How many outcomes were measured before it, and how many entries the log of delays had.
    number: int
    logged: int
    # The delays before it that the log has dropped, since they were in an arm or a branch.
    late: tuple[_Delayed, ...] = ()


class _Unwritten(_Output):
    # The quickest function that takes one argument and does nothing.
    add = add_all = staticmethod(id)  # type: ignore[assignment]


class _Clock:
    def __init__(self, circuit: Circuit, only_checks: bool = False) -> None:
        self._circuit, self._only_checks = circuit, only_checks
        self._output = _Unwritten if only_checks else _Output
        times: list[Number] = []
        for scheme in circuit.schemes.values():
            times += [scheme.cycle_time, scheme.decoding_time, scheme.preparation.time]
            times += [primitive.time for primitive in scheme.primitives.values()]
        rounds = [scheme.joint_rounds.denominator for scheme in circuit.schemes.values()]
        self._per_second = math.lcm(*[time.denominator for time in times]) * math.lcm(*rounds)
        self._seconds = lru_cache(4096)(partial(_in_seconds, self._per_second))
        self._longest = limits.LONGEST_TIME * self._per_second
        self._callees: dict[str, tuple[Number, _Delays]] = {}
        # For a simple op: its ticks, its delays, and the ticks of its decoding.
        self._simple: dict[dynamic.Op, tuple[Number, _Delays, Number | None]] = {}
        self._paddings: dict[dynamic.Parallel, list[Number]] = {}
        self._written: dict[Any, dynamic.Op] = {}
        self._now: Number = 0
        self._log: list[_Delayed] = []
        self._decoded: dict[str, _Decoding] = {}
        # Each outcome that a wait has made certain, as it was before.
        self._settled: list[tuple[str, _Decoding]] = []
        self._measured = self._oldest_awaited = 0
        self.is_bound = False

    def _ticks(self, seconds: Number) -> Number:
        return simplest(seconds * self._per_second)

    def body(self, body: dynamic.Body) -> dynamic.Body:
        self._now, self._log, self._decoded, self._settled = 0, [], {}, []
        # A body that reads no outcome and has no branches stays as it is.
        if not any(op.reads or isinstance(op, dynamic.Parallel) for op in body.distinct_ops()):
            self._list(body, _Unwritten())
            return body
        self._list(body, out := self._output())
        return out.body()

    def finish(self, subcircuit: Subcircuit) -> None:
        """Keep the time of the body that has just been run, for its callers."""
        ticks, delays, factory = self._now, _summed(self._log), subcircuit.factory
        if factory and factory.acceptance < 1 and ticks:
            from ftqpc.passes.dynamic.retries import until_accepted

            delay = until_accepted(self._duration(ticks, delays), factory.acceptance)
            # The release that recorded no state waited only for each branch's expected time.
            ticks, delays = simplest(ticks * factory.attempts), {delay: 1} if factory.state else {}
        self._callees[subcircuit.name] = ticks, delays

    def _duration(self, ticks: Number, delays: _Delays) -> Any:
        return self._seconds(ticks), tuple(delays.items())

    def _add(self, ticks: Number, delays: _Delays, count: int = 1) -> None:
        self._now += count * ticks
        if delays:
            self._log.append((delays, count))

    @deep
    def _list(self, steps: Steps, out: _Output) -> None:
        for step in in_bulk(steps):
            if isinstance(step, Body):
                for example, count in step.examples():
                    self._add(*self._figures(example)[:2], count)
                out.add_all(step)
            elif step.arms or step.op.reads:
                self._controlled(step, out)
            else:
                self._pass(step)
                out.add(step)

    def _pass(self, step: Step) -> None:
        ticks, delays, decoding = self._simple.get(step.op) or self._figures(step)
        self._now += ticks
        if delays:
            self._log.append((delays, 1))
        if decoding is not None:
            self._measured += 1
            self._decoded[step.operands[-1]] = tuple.__new__(
                _Decoding, (self._now + decoding, decoding, self._measured, len(self._log), ())
            )

    def _figures(self, step: Step) -> tuple[Number, _Delays, Number | None]:
        op, schemes = step.op, self._circuit.schemes
        figures: tuple[Number, _Delays, Number | None] = 0, {}, None
        if isinstance(op, dynamic.Call):
            figures = *self._callees[op.subcircuit], None
            self._refuse_too_long(self._now + figures[0], step)
        elif isinstance(op, dynamic.Gate | dynamic.Prepare | dynamic.Measure):
            decoding = (
                self._ticks(decoding_time(op, schemes)) if isinstance(op, dynamic.Measure) else None
            )
            figures = self._ticks(step_time(op, schemes)), {}, decoding
        self._simple[op] = figures
        return figures

    def _refuse_too_long(self, ticks: Number, step: Step) -> None:
        if ticks > self._longest:
            message = "this takes the program past the limit of 1e100 seconds"
            raise error(Code.LIMIT, message, self._circuit.locate(step.position))

    def _controlled(self, step: Step, out: _Output) -> None:
        match op := step.op:
            case dynamic.If():
                self._wait_for(step, out)
                out.add(self._conditional(step))
            case dynamic.Parallel():
                out.add(self._parallel(step, op))
            case dynamic.Repeat():
                self._repeat(step, op.count, out)
            case dynamic.Wait():
                if self._only_checks:
                    self._check_wait(step, op)
            case dynamic.Retry():
                self._wait_for(step, out)
                out.add(step)
            case dynamic.Branch():
                self._list(step.arms[0], out)
            case (
                dynamic.Gate()
                | dynamic.Prepare()
                | dynamic.Measure()
                | dynamic.Call()
                | dynamic.Allocate()
                | dynamic.Release()
            ):
                self._pass(step)
                out.add(step)
            case _:
                assert_never(op)

    def _await(self, outcomes: tuple[str, ...]) -> tuple[tuple[str, ...], Number]:
        """Advance until all are decoded. Returns those that were pending, and the wait."""
        start, pending, uncertain = self._now, [], []
        for name in outcomes:
            ends, takes, number, logged, late = self._decoded[name]
            if takes and (late or logged < len(self._log)):
                uncertain.append(name)
            elif ends > start:
                pending.append(name)
                self._now = max(self._now, ends)
                self._oldest_awaited = min(self._oldest_awaited, number)
        if uncertain:
            if self._await_behind_retries(uncertain):
                oldest = min([self._decoded[name].number for name in uncertain])
                self._oldest_awaited = min(self._oldest_awaited, oldest)
                pending = [name for name in outcomes if name in pending or name in uncertain]
            for name in uncertain:
                self._settled.append((name, self._decoded[name]))
                self._decoded[name] = self._decoded[name]._replace(takes=0)
        return tuple(pending), self._now - start

    def _await_behind_retries(self, outcomes: list[str]) -> bool:
        """Factories have run since these were measured, and may have been quick."""
        from ftqpc.passes.dynamic.retries import remainder

        start, logged = self._now, len(self._log)
        # Of those with the same factories after them, only the last to be decoded matters.
        decodings = sorted([self._decoded[name] for name in outcomes], key=lambda d: d.ends)
        for each in {(d.logged, d.late and d.number): d for d in decodings}.values():
            decoding = self._duration(each.ends - self._now, _summed(each.late))
            wait = remainder(decoding, self._duration(0, _summed(self._log[each.logged :])))
            seconds = min(Fraction(f"{wait.mean:.13g}"), self._seconds(each.takes))
            if seconds > _PRECISION * self._seconds(each.takes):
                self.is_bound |= wait.is_widened or bool(each.late)
                # A wait is long when the factories are quick. Taken as independent, it widens.
                delay = evolve(wait.shifted(-wait.mean), is_widened=True)
                self._add(max(self._ticks(seconds), each.ends - self._now), {delay: 1})
            self._now = max(self._now, each.ends)
        return self._now > start or len(self._log) > logged

    def _wait_for(self, step: Step, out: _Output) -> None:
        pending, ticks = self._await(step.reads)
        if pending and self._only_checks:
            raise Unsound(step, f"outcome `{pending[0]}` is read before a wait has decoded it")
        if pending:
            if (key := (ticks, len(pending))) not in self._written:
                self._written[key] = dynamic.Wait(self._seconds(ticks), len(pending))
            out.add(new_step((self._written[key], pending, step.position, ())))

    def _check_wait(self, step: Step, op: dynamic.Wait) -> None:
        logged, (pending, ticks) = len(self._log), self._await(step.reads)
        if op not in self._simple:
            self._simple[op] = self._ticks(op.duration), {}, None
        if excess := self._simple[op][0] - ticks:
            self._now += excess
        slack = 100 * _PRECISION * float(ticks) * (len(self._log) > logged)
        if pending != step.reads or not -slack <= excess <= slack:
            needed = exact_text(self._seconds(ticks))[:40]
            message = f"decoding these outcomes takes {needed} s more here"
            raise Unsound(step, f"this wait does not agree with the schemes: {message}")

    def _aside(
        self, steps: Steps, gives: tuple[str, ...] = (), always_runs: bool = False
    ) -> tuple[Steps, Number, _Delays]:
        """Some steps as if they ran now, with their ticks and delays. The clock stays."""
        start, logged, settled = self._now, len(self._log), len(self._settled)
        self._list(steps, out := self._output())
        ticks, self._now, delays = self._now - start, start, {}
        while len(self._settled) > settled and not always_runs:
            self._decoded.update([self._settled.pop()])
        if len(self._log) > logged:
            for name in gives:
                given = self._decoded[name]
                late = (*given.late, *self._log[logged : given.logged])
                self._decoded[name] = given._replace(logged=logged, late=late)
            delays = _summed(self._log[logged:])
            del self._log[logged:]
        return out.steps(), ticks, delays

    def _conditional(self, step: Step) -> Step:
        if len(step.arms) == 1:
            self._list(step.arms[0], out := self._output())
            return new_step((*step[:3], (out.steps(),)))
        then = self._aside(step.arms[0], gives := step.gives)
        firsts = [self._decoded[name] for name in gives]
        otherwise = self._aside(step.arms[1], gives)
        for name, first in zip(gives, firsts, strict=True):
            second = self._decoded[name]
            latest = map(max, first[:4], second[:4])
            self._decoded[name] = _Decoding._make([*latest, first.late + second.late])
        self._slowest([then[1:], otherwise[1:]], all_run=False)
        return new_step((*step[:3], (then[0], otherwise[0])))

    def _parallel(self, step: Step, op: dynamic.Parallel) -> Step:
        branches, start, times = self._output(), self._now, []
        for branch in step.arms[0]:
            if (figures := self._simple.get(branch.op)) and figures[2] is None:
                branches.add(branch)
                times.append(figures[:2])
                continue
            steps, ticks, delays = self._aside(
                branch.arms[0] if branch.arms else [branch], branch.gives
            )
            branches.add(new_step((*branch[:3], (steps,))) if branch.arms else branch)
            times.append((ticks, delays))
        self.is_bound |= self._slowest(times, all_run=True)
        if self._only_checks:
            self._check_padding(step, op, start, times)
            return step
        key = (op.gives, -1, *[self._now - start - ticks for ticks, _ in times])
        if key not in self._written:
            self._written[key] = dynamic.Parallel(op.gives, tuple(map(self._seconds, key[2:])))
        return new_step((self._written[key], *step[1:3], (branches.steps(),)))

    def _check_padding(
        self, step: Step, op: dynamic.Parallel, start: Number, times: list[tuple[Number, _Delays]]
    ) -> None:
        if op not in self._paddings:
            self._paddings[op] = [self._ticks(padding) for padding in op.paddings]
        ends = {ticks + more for (ticks, _), more in zip(times, self._paddings[op], strict=True)}
        # The last digits of an expected maximum may differ between machines.
        slack = 100 * _PRECISION * float(max(ends)) * any(delays for _, delays in times)
        if (
            len(ends) > 1
            or min(self._paddings[op]) < 0
            or abs(float(start + max(ends) - self._now)) > slack
        ):
            raise Unsound(step, "these branches and their `extract` lines do not end together")
        self._now = start + max(ends)

    def _slowest(self, times: list[tuple[Number, _Delays]], all_run: bool) -> bool:
        """Go on after some branches, or arms. Returns whether the time is only a bound."""
        longest = max([ticks for ticks, _ in times])
        self._now += longest
        if not any(delays for _, delays in times):
            return False
        counts = Counter([self._duration(*time) for time in times if time[0]])
        durations = tuple(counts.items() if all_run else dict.fromkeys(counts, 1).items())
        if len(durations) == 1 == durations[0][1]:
            self._add(0, dict(durations[0][0][1]))
            return False
        from ftqpc.passes.dynamic.retries import slowest

        delay, seconds = slowest(durations), self._seconds(longest)
        if delay.mean <= _PRECISION * seconds or not all_run:
            # Only one arm runs, so the slower of both bounds what a branch around them takes.
            is_widened = delay.is_widened or delay.mean > _PRECISION * seconds
            self._add(0, {evolve(delay, is_widened=is_widened): 1})
            return False
        excess = max(Fraction(0), Fraction(f"{float(seconds) + delay.mean:.13g}") - seconds)
        self._add(self._ticks(excess), {delay.shifted(-float(excess)): 1})
        return delay.is_widened

    def _repeat(self, step: Step, count: int, out: _Output) -> None:
        """Only the first pass waits for an outer outcome, so it then stands on its own."""
        outer, self._oldest_awaited = self._oldest_awaited, self._measured + 1
        first_own = self._oldest_awaited
        steps, ticks, delays = self._aside(step.arms[0], always_runs=True)
        is_apart = self._oldest_awaited < first_own
        self._oldest_awaited = min(outer, self._oldest_awaited)
        if is_apart and self._only_checks:
            raise Unsound(step, "a loop cannot wait for an outcome from outside it")
        self._add(ticks, delays, 1 if is_apart else count)
        self._refuse_too_long(self._now, step)
        if not is_apart:
            out.add(new_step((shared(dynamic.Repeat, count), *step[1:3], (steps,))))
            return
        out.add_all(steps)
        if count > 2:
            self._repeat(step, count - 1, out)
        elif count == 2:
            self._list(step.arms[0], out)


def _in_seconds(per_second: int, ticks: Number) -> Number:
    return simplest(Fraction(ticks, per_second))


def _summed(log: Sequence[_Delayed]) -> _Delays:
    total: _Delays = {}
    for delays, count in log:
        for delay, times in delays.items():
            total[delay] = total.get(delay, 0) + count * times
    return total
