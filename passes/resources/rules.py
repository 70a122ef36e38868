"""The rules for single steps. Errors are weights, h = -log(1 - p), so that they add."""

import math
from collections.abc import Sequence
from operator import add
from typing import NamedTuple

from ftqpc.ir.dynamic import Factory, Measure
from ftqpc.passes.dynamic.durations import Schemes, idle_rounds, joint_rounds, step_time
from ftqpc.quantum.schemes import Primitive, Scheme
from ftqpc.support.numbers import Number

# From this weight on, the probability is exactly 1.0 as a float.
CERTAIN = 40.0


class Space(NamedTuple):
    """Physical qubits, and the named parts among them."""

    total: int = 0
    data: int = 0
    syndrome: int = 0
    surgery: int = 0

    def plus(self, other: "Space") -> "Space":
        return Space(*map(add, self, other))


def fault_weight(probability: float) -> float:
    return CERTAIN if probability >= 1 else -math.log1p(-probability)


def fault_probability(weight: float) -> float:
    return 0.0 - math.expm1(-weight)


def factory_weight(factory: Factory) -> float:
    """The weight of all the faults that an accepted attempt can leave."""
    return float(sum(fault_weight(fault.probability) for fault in factory.faults))


def idle_weight(duration: Number, scheme: Scheme) -> float:
    """One block idling for one step. Infinite if it must, but its cycle time is 0."""
    if not duration:
        return 0.0
    if not scheme.cycle_time:
        return math.inf
    return fault_weight(idle_rounds(duration, scheme) * scheme.cycle_error)


def primitive_weight(primitive: Primitive, scheme: Scheme) -> float:
    if primitive.faulty_error is not None:
        return fault_weight(primitive.faulty_error)
    return fault_weight(float(primitive.rounds) * scheme.cycle_error)


def primitive_space(primitive: Primitive, scheme: Scheme) -> Space:
    """Beyond the syndrome qubits of all live blocks. A faulty primitive frees its own block's."""
    freed = scheme.syndrome_qubits if primitive.is_faulty else 0
    return Space(total=primitive.ancillas - freed, syndrome=-freed)


def joint_weight(measure: Measure, schemes: Schemes) -> float:
    """A fault in each block's own rounds, and one in each operand's surgery."""
    time, blocks = step_time(measure, schemes), [schemes[name] for name in measure.blocks]
    own = [joint_rounds(time, scheme) * scheme.cycle_error for scheme in blocks]
    return sum(map(fault_weight, own + [schemes[name].joint_error for name in measure.schemes]))


def scalar_joint_weight(schemes: Sequence[Scheme]) -> float:
    """The paper's rule, for `scalar_error` alone. It ignores the width and the length."""
    return fault_weight(min(s.d for s in schemes) * max(scheme.cycle_error for scheme in schemes))


def joint_space(schemes: Sequence[Scheme]) -> Space:
    """`schemes` has one entry for each operand."""
    adapters = (len(schemes) - 1) * 3 * min(s.d for s in schemes)
    surgery = sum(scheme.surgery_qubits for scheme in schemes) + adapters
    return Space(total=surgery, surgery=surgery)
