"""Makes a Sweep of the points that are finished."""

from collections.abc import Mapping

from attrs import frozen

from ftqpc.results.sweep import Sweep, SweepPoint
from ftqpc.search.evaluator import Outcome
from ftqpc.search.goal import Goal
from ftqpc.search.grid import Grid
from ftqpc.search.pareto import closest, pareto_front, valid_points
from ftqpc.support.numbers import Number, plain


@frozen
class Plan:
    program: str
    grid: Grid
    goal: Goal
    fixed: Mapping[str, Number]
    # Params that the default grid varies in case they matter, so that they need no warning.
    on_trial: tuple[str, ...] = ()

    def sweep(self, outcomes: Mapping[int, Outcome]) -> Sweep:
        indices = sorted(outcomes)
        # A param may matter at some points alone, which is no cause for a warning.
        unused = [each.unused for each in outcomes.values() if each.figures]
        never_used = set(unused[0]).intersection(*unused) - set(self.on_trial) if unused else set()
        points = [self._point(index, outcomes[index], never_used) for index in indices]
        valid = valid_points(points)
        chosen = closest(valid, self.goal)
        assumptions = (
            outcomes[index].assumptions
            for index, point in zip(indices, points, strict=True)
            if point is chosen
        )
        return Sweep(
            program=self.program,
            varied=tuple(self.grid.axes),
            objective=self.goal.objective,
            limits=self.goal.limits,
            points=tuple(points),
            planned=len(self.grid),
            best=chosen if chosen and chosen.fits else None,
            pareto=tuple(pareto_front(each for each in valid if each[0].fits)),
            nearest=chosen if chosen and not chosen.fits else None,
            fixed={name: plain(value) for name, value in self.fixed.items()},
            assumptions=next(assumptions, ()),
        )

    def _point(self, index: int, outcome: Outcome, never_used: set[str]) -> SweepPoint:
        params = {name: plain(value) for name, value in self.grid.point(index).items()}
        exceeds = tuple(self.goal.excesses(outcome.figures)) if outcome.figures else ()
        unused = [warning for name, warning in outcome.unused.items() if name in never_used]
        return SweepPoint(params, outcome.figures, exceeds, (*outcome.diagnostics, *unused))
