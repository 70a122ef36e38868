"""Writes the decoding waits and the padding of a circuit afresh, from its schemes."""

from collections.abc import Callable

from attrs import evolve

from ftqpc.circuit import model
from ftqpc.circuit.model import Body, Circuit, Instruction, Subcircuit
from ftqpc.circuit.timing import Clock, Duration, Schemes, step_time
from ftqpc.conditions import outcomes_in
from ftqpc.numbers import Number

# Gives a factory's figures, from its timed body and a circuit that holds its callees.
Derive = Callable[[Subcircuit, Circuit], model.Factory]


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
        parts: list[Instruction | model.Run] = []
        for part in body.parts:
            if isinstance(part, model.Conditional | model.Retry):
                pending, duration = clock.wait_for(outcomes_in(part.condition))
                parts += [model.Wait(pending, duration, part.position)] if pending else []
            if isinstance(part, model.Repeat):
                parts += self._repeat(part, clock)
            elif not isinstance(part, model.Wait):
                parts.append(self._part(part, clock))
        return Body(tuple(parts))

    def _part(self, part: Instruction | model.Run, clock: Clock) -> Instruction | model.Run:
        match part:
            case model.Call():
                clock.add(self.durations[part.subcircuit])
            case model.Gate() | model.Prepare():
                clock.now += step_time(part, self._schemes)
            case model.Measure():
                clock.now += step_time(part, self._schemes)
                clock.measure(part, self._schemes)
            case model.Conditional():
                first, second = Clock(clock), Clock(clock)
                then = self.body(part.then, first)
                otherwise = None if part.otherwise is None else self.body(part.otherwise, second)
                clock.join([(first, part.gives), (second, part.gives)], all_run=False)
                return evolve(part, then=then, otherwise=otherwise)
            case model.Parallel():
                return self._parallel(part, clock)
            case model.Run():
                return self._run(part, clock)
        return part

    def _repeat(self, repeat: model.Repeat, clock: Clock) -> list[Instruction | model.Run]:
        """Only the first pass waits for an outer outcome, so it then stands on its own."""
        once = Clock(clock)
        body = self.body(repeat.body, once)
        if repeat.count > 1 and not once.waited_on_outer:
            clock.add(once.elapsed, repeat.count)
            return [evolve(repeat, body=body)]
        clock.add(once.elapsed)
        others = evolve(repeat, count=repeat.count - 1)
        return [*body.parts, *(self._repeat(others, clock) if others.count else ())]

    def _parallel(self, parallel: model.Parallel, clock: Clock) -> model.Parallel:
        clocks = [(each, Clock(clock)) for each in parallel.branches]
        bodies = [self.body(branch.body, own) for branch, own in clocks]
        is_bound = clock.join([(own, branch.gives) for branch, own in clocks], all_run=True)
        branches = [
            model.Branch(branch.blocks, body, clock.now - own.now, branch.gives)
            for (branch, own), body in zip(clocks, bodies, strict=True)
        ]
        return model.Parallel(tuple(branches), parallel.position, is_bound)

    def _run(self, run: model.Run, clock: Clock) -> model.Run:
        templates = []
        for template, count in zip(run.templates, run.rows.counts(), strict=True):
            own = Clock()
            instructions = tuple(self.body(Body(template.instructions), own))
            templates.append(model.Template(instructions, template.operands))
            clock.add(own.elapsed, count)
        return evolve(run, templates=tuple(templates))
