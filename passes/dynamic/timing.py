"""Writes the decoding waits and the padding of a circuit afresh, from its schemes."""

from collections.abc import Callable

from attrs import evolve

from ftqpc.ir import dynamic
from ftqpc.ir.clock import Clock, Duration, Schemes, step_time
from ftqpc.ir.condition import outcomes_in
from ftqpc.ir.dynamic import Body, Circuit, Instruction, Subcircuit
from ftqpc.support.numbers import Number

# Gives a factory's figures, from its timed body and a circuit that holds its callees.
Derive = Callable[[Subcircuit, Circuit], dynamic.Factory]


def timed(circuit: Circuit, derive: Derive | None = None) -> tuple[Circuit, Number]:
    """Also gives the longest time of any body. Without `derive`, factories keep their figures."""
    timing, subcircuits = _Timing(circuit.schemes), dict[str, Subcircuit]()
    for name, old in circuit.subcircuits.items():
        clock = Clock()
        new = evolve(old, body=timing.body(old.body, clock))
        if new.factory and derive:
            new = evolve(new, factory=derive(new, evolve(circuit, subcircuits=subcircuits)))
        subcircuits[name], timing.durations[name] = new, clock.elapsed.until_accepted(new.factory)
    body = timing.body(circuit.body, clock := Clock())
    longest = max([clock.now, *[each.seconds for each in timing.durations.values()]])
    return evolve(circuit, subcircuits=subcircuits, body=body), longest


class _Timing:
    def __init__(self, schemes: Schemes) -> None:
        self._schemes = schemes
        self.durations: dict[str, Duration] = {}

    def body(self, body: Body, clock: Clock) -> Body:
        parts: list[Instruction | dynamic.Run] = []
        for part in body.parts:
            if isinstance(part, dynamic.Conditional | dynamic.Retry):
                pending, duration = clock.wait_for(outcomes_in(part.condition))
                parts += [dynamic.Wait(pending, duration, part.position)] if pending else []
            if isinstance(part, dynamic.Repeat):
                parts += self._repeat(part, clock)
            elif not isinstance(part, dynamic.Wait):
                parts.append(self._part(part, clock))
        return Body(tuple(parts))

    def _part(self, part: Instruction | dynamic.Run, clock: Clock) -> Instruction | dynamic.Run:
        match part:
            case dynamic.Call():
                clock.add(self.durations[part.subcircuit])
            case dynamic.Gate() | dynamic.Prepare():
                clock.now += step_time(part, self._schemes)
            case dynamic.Measure():
                clock.now += step_time(part, self._schemes)
                clock.measure(part, self._schemes)
            case dynamic.Conditional():
                first, second = Clock(clock), Clock(clock)
                then = self.body(part.then, first)
                otherwise = None if part.otherwise is None else self.body(part.otherwise, second)
                clock.join([(first, part.gives), (second, part.gives)], all_run=False)
                return evolve(part, then=then, otherwise=otherwise)
            case dynamic.Parallel():
                return self._parallel(part, clock)
            case dynamic.Run():
                return self._run(part, clock)
        return part

    def _repeat(self, repeat: dynamic.Repeat, clock: Clock) -> list[Instruction | dynamic.Run]:
        """Only the first pass waits for an outer outcome, so it then stands on its own."""
        once = Clock(clock)
        body = self.body(repeat.body, once)
        if repeat.count > 1 and not once.waited_on_outer:
            clock.add(once.elapsed, repeat.count)
            return [evolve(repeat, body=body)]
        clock.add(once.elapsed)
        others = evolve(repeat, count=repeat.count - 1)
        return [*body.parts, *(self._repeat(others, clock) if others.count else ())]

    def _parallel(self, parallel: dynamic.Parallel, clock: Clock) -> dynamic.Parallel:
        clocks = [(each, Clock(clock)) for each in parallel.branches]
        bodies = [self.body(branch.body, own) for branch, own in clocks]
        is_bound = clock.join([(own, branch.gives) for branch, own in clocks], all_run=True)
        branches = [
            dynamic.Branch(branch.blocks, body, clock.now - own.now, branch.gives)
            for (branch, own), body in zip(clocks, bodies, strict=True)
        ]
        return dynamic.Parallel(tuple(branches), parallel.position, is_bound)

    def _run(self, run: dynamic.Run, clock: Clock) -> dynamic.Run:
        templates = []
        for template, count in zip(run.templates, run.rows.counts(), strict=True):
            own = Clock()
            instructions = tuple(self.body(Body(template.instructions), own))
            templates.append(dynamic.Template(instructions, template.operands))
            clock.add(own.elapsed, count)
        return evolve(run, templates=tuple(templates))
