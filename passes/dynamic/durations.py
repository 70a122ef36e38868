"""How long single steps and their decoding take. All times are exact."""

import math
from collections.abc import Mapping

from ftqpc.ir.dynamic import Gate, Measure, Prepare
from ftqpc.quantum.schemes import Primitive, Scheme
from ftqpc.support.numbers import Number

Schemes = Mapping[str, Scheme]


def primitive_of(op: Prepare | Gate | Measure, schemes: Schemes) -> Primitive:
    """For any step but a joint measurement."""
    scheme = schemes[op.scheme]
    return scheme.preparation if isinstance(op, Prepare) else scheme.primitives[op.name]


def step_time(op: Prepare | Gate | Measure, schemes: Schemes) -> Number:
    if isinstance(op, Measure) and op.is_joint:
        joined = [schemes[name] for name in set(op.blocks)]
        return min(s.joint_rounds for s in joined) * max(s.cycle_time for s in joined)
    return primitive_of(op, schemes).time


def decoding_time(op: Measure, schemes: Schemes) -> Number:
    if op.is_joint:
        return len(op.schemes) * max(schemes[name].decoding_time for name in set(op.blocks))
    return 0 if primitive_of(op, schemes).is_faulty else schemes[op.scheme].decoding_time


def idle_rounds(duration: Number, scheme: Scheme) -> int:
    """The cycles of syndrome extraction that cover a duration. The cycle time must not be 0."""
    cycle = scheme.cycle_time
    return -(-duration.numerator * cycle.denominator // (duration.denominator * cycle.numerator))


def joint_rounds(duration: Number, scheme: Scheme) -> int:
    """The cycles that an operand runs in a joint measurement. Its cycle may take no time."""
    return idle_rounds(duration, scheme) if scheme.cycle_time else math.ceil(scheme.joint_rounds)
