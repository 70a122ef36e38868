"""Turns a gate with its angles and modifiers into something to call."""

import math
from collections.abc import Hashable
from itertools import groupby

import numpy as np

from ftqpc.frontends.qasm import limits
from ftqpc.frontends.qasm.angles import Angle, Batch, Unbatchable, eighths, multiplied, principal
from ftqpc.frontends.qasm.decomposition import Decomposition
from ftqpc.frontends.qasm.limits import Budget, over_limit, unsupported
from ftqpc.frontends.qasm.logical import Barrier, Body, Counts, Op, Repeat, Routine, counts_of
from ftqpc.frontends.qasm.matrices import euler_angles, matrix_of
from ftqpc.frontends.qasm.routines import BASIC_GATES, Routines, plain_formals
from ftqpc.frontends.qasm.standard import (
    EULER_WITH_PHASE,
    Composite,
    Defined,
    Euler,
    Gate,
    Opaque,
    Step,
    Turn,
)
from ftqpc.support.limits import REPEAT_COUNT
from ftqpc.support.spans import Span

# Stands for a barrier among the steps of a gate.
BARRIER = Composite("barrier", 0, 0, lambda: ())


class Gates:
    def __init__(self, routines: Routines, budget: Budget) -> None:
        self._routines, self._budget = routines, budget
        self._known: dict[Hashable, str] = {}
        # Set while the angles are arrays.
        self.batch: Batch | None = None
        self.opaque_used: dict[str, None] = {}

    def callee(self, step: Step, span: Span) -> str:
        """What to call on the step's qubits. Its own qubit numbers are not used."""
        if self.batch and any(isinstance(angle, np.ndarray) for angle in step.angles):
            return self._compile(step, span)
        key = (step.gate, step.angles, step.controls, step.powers)
        if key not in self._known:
            self._known[key] = self._compile(step, span)
        return self._known[key]

    def _eighths(self, angle: Angle) -> int | None:
        if self.batch and isinstance(angle, np.ndarray):
            return self.batch.eighths(angle)
        return eighths(angle)

    def _compile(self, step: Step, span: Span) -> str:
        gate, controls = step.gate, len(step.controls)
        step = step._replace(qubits=tuple(range(controls + gate.arity)))
        if isinstance(gate, Opaque):
            return self._opaque(step, span)
        body, scratch = self._body(step, span)
        is_standard = not isinstance(gate, Defined)
        formals = plain_formals(len(step.qubits))
        if isinstance(gate, Defined):
            formals = (*[f"control_{index}" for index in range(controls)], *gate.formals)
        else:
            body = [
                part
                for node in body
                for part in (self._routines.parts(node) if isinstance(node, Op) else [node])
            ]
            if len(body) == 1 and isinstance(body[0], Op) and body[0].qubits == step.qubits:
                return body[0].callee
            is_plain = not (step.angles or step.controls or step.powers or gate.name in BASIC_GATES)
            if is_plain and gate.name in self._routines.target.defs:
                counts = counts_of(body, self._routines.counts)
                return self._routines.native(gate.name, gate.arity, counts, span)
        name = _name(step) if body or not is_standard else "identity"
        own = None if is_standard or step.controls or step.powers else gate.name
        routine = Routine(name, formals, body, span, scratch, is_standard, own)
        return self._routines.add(routine, None if is_standard else gate)

    def _opaque(self, step: Step, span: Span) -> str:
        name = step.gate.name
        if name not in self._routines.target.defs or step.controls or step.powers:
            message = f"`{name}` is opaque, and the target {self._routines.target.name} lacks it"
            hint = f"give it a body with `gate`, or write a --target with a `def gate_{name}`"
            raise unsupported(message, span, hint)
        self.opaque_used[name] = None
        return self._routines.native(name, step.gate.arity, Counts(), span)

    def _call(self, step: Step, span: Span) -> Body:
        span = step.span or span
        self._budget.spend(1, span)
        if step.gate is BARRIER:
            return [Barrier(step.qubits, span)]
        return [Op(self.callee(step, span), step.qubits, span)] if step.qubits else []

    def _body(self, step: Step, span: Span) -> tuple[Body, int]:
        """Also gives the number of scratch qubits."""
        gate, controls = step.gate, step.controls
        if len(controls) > limits.CONTROLS:
            raise over_limit("this gate has too many controls", limits.CONTROLS, span)
        if not all(controls):
            flip = self._routines.basic("x", span)
            flips: Body = [Op(flip, (at,), span) for at, on in enumerate(controls) if not on]
            inner = self._call(step._replace(controls=(True,) * len(controls), span=None), span)
            return [*flips, *inner, *flips], 0
        if isinstance(gate, Composite) and gate.core is not None:
            return self._composite(gate, step, span), 0
        if isinstance(gate, Turn) and (gate.name not in "xyzh" or not _are_whole(step.powers)):
            return self._one_qubit(step, span)
        if not _are_whole(step.powers):
            return self._call(self._through_matrix(step, span), span), 0
        times = math.prod(map(int, step.powers))
        if abs(times) > REPEAT_COUNT:
            raise over_limit("`pow` repeats this gate too often", REPEAT_COUNT, span)
        if abs(times) != 1:
            once = step._replace(powers=(-1,) if times < 0 else (), span=None)
            return [Repeat(abs(times), self._call(once, span), span)] if times else [], 0
        step = step._replace(powers=(-1,) if times < 0 else ())
        if isinstance(gate, Composite):
            return self._composite(gate, step, span), 0
        return self._one_qubit(step, span)

    def _composite(self, gate: Composite, outer: Step, span: Span) -> Body:
        shift = len(outer.controls)
        steps = list(enumerate(gate.steps(*outer.angles)))
        body: Body = []
        for index, step in steps[::-1] if outer.powers and gate.core is None else steps:
            step = step._replace(qubits=tuple([qubit + shift for qubit in step.qubits]))
            if gate.core in (None, index):
                step = step._replace(
                    qubits=(*range(shift), *step.qubits),
                    controls=outer.controls + step.controls,
                    powers=step.powers + outer.powers,
                )
            body += self._call(step, span)
        return body

    def _through_matrix(self, step: Step, span: Span) -> Step:
        if self.batch:
            raise Unbatchable
        matrix = matrix_of(step.gate, step.angles, step.powers) if step.gate.arity == 1 else None
        if matrix is None:
            message = f"a fractional power of `{step.gate.name}` has no known decomposition"
            raise unsupported(message, span, "define that power as a gate of its own")
        return Step(EULER_WITH_PHASE, step.qubits, euler_angles(matrix), step.controls)

    def _one_qubit(self, step: Step, span: Span) -> tuple[Body, int]:
        gate, result = step.gate, Decomposition(len(step.qubits), self._eighths)
        if isinstance(gate, Euler):
            theta, phi, lam, phase = gate.angles(*step.angles)
            result.euler(
                *((-theta, -lam, -phi, -phase) if step.powers else (theta, phi, lam, phase))
            )
        elif isinstance(gate, Turn):
            angle, phase = gate.angle_and_phase(*step.angles)
            for power in step.powers:
                angle, phase = self._raised(angle, phase, power, span)
            if not gate.arity:
                result.global_phase(phase)
            elif gate.name in "xyzh" and _are_whole(step.powers):
                result.half_turn(gate.axis)
            else:
                result.turn(gate.axis, angle, phase)
        self._budget.spend(len(result.gates) / 4, span)
        routines, body = self._routines, Body()
        for name, qubits, angle in result.gates:
            callee = routines.rotation(angle, span) if name == "rz" else routines.basic(name, span)
            body.append(Op(callee, qubits, span))
        return body, result.scratch

    def _raised(self, angle: Angle, phase: Angle, power: float, span: Span) -> tuple[Angle, Angle]:
        if power == int(power):
            angle, phase = multiplied(angle, int(power)), multiplied(phase, int(power))
            if not np.all(np.abs(angle) + np.abs(phase) < 1e300):
                raise limits.invalid("`pow` takes this angle past the range of a float", span)
            return angle, phase
        if self.batch:
            raise Unbatchable
        low, high = principal(phase), principal(phase + angle)
        return (high - low) * power, low * power


def _are_whole(powers: tuple[float, ...]) -> bool:
    return all(power == int(power) for power in powers)


def _name(step: Step) -> str:
    words = []
    for fires_on_one, group in groupby(step.controls):
        count = len(list(group))
        words.append(("ctrl" if fires_on_one else "negctrl") + (str(count) if count > 1 else ""))
    words += ["inv" if power == -1 else "pow" for power in reversed(step.powers)]
    gate: Gate = step.gate
    return "_".join([*words[:4], gate.name])
