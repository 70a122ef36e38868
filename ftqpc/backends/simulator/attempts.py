"""Stops a factory that never accepts."""

from attrs import frozen

from ftqpc.backends.simulator.steps import Restart, Script
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error


@frozen
class Attempts:
    """For each depth of calls, the factory that last rejected a shot, and how often it has."""

    counts: tuple[tuple[int, int, int], ...] = ()

    def after(self, step: Restart, script: Script) -> "Attempts":
        count = 1 + sum([each[2] for each in self.counts if each[:2] == (step.depth, step.target)])
        if count >= limits.ATTEMPTS:
            message = f"without any noise, this rejects {limits.ATTEMPTS:,} attempts in a row"
            hint = "`retry if` starts again when its condition holds; check the factory's logic"
            where = script.circuit.locate(step.position)
            raise error(Code.CANNOT_SIMULATE, message, where, help=hint)
        outer = [each for each in self.counts if each[0] < step.depth]
        return Attempts((*outer, (step.depth, step.target, count)))
