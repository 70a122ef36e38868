"""The accepted state of a factory, and of the factories within it, at one precision."""

from functools import lru_cache

from attrs import evolve

from ftqpc.ir import dynamic
from ftqpc.passes.dynamic.expansion import with_callees
from ftqpc.passes.dynamic.factories.attempt import Unrolling
from ftqpc.passes.dynamic.factories.evolution import Recording, record
from ftqpc.passes.dynamic.factories.operations import Constants, TooLarge
from ftqpc.passes.dynamic.factories.outputs import Delivery
from ftqpc.passes.resources.totals import Costing
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, error
from ftqpc.support.stack import deep

# What analysing a nested factory costs beyond its instructions, in steps.
_NESTING_STEPS = 200


class Analysis:
    def __init__(
        self, factory: dynamic.Subcircuit, circuit: dynamic.Circuit, declared_at: dynamic.Position
    ) -> None:
        self._factory, self._circuit, self._declared_at = factory, circuit, declared_at
        self._steps = 0
        self._nested: dict[str, Delivery] = {}
        callees = with_callees(
            {factory.name},
            evolve(circuit, subcircuits={**circuit.subcircuits, factory.name: factory}),
        )
        del callees[factory.name]
        self._costing = Costing(evolve(circuit, subcircuits=callees))

    def delivery(self, bits: int) -> Delivery:
        self._steps, self._nested = 0, {}
        return self._delivery(self._factory, bits)

    def _spend(self, steps: int) -> None:
        self._steps += steps
        if self._steps > limits.FACTORY_STEPS:
            raise TooLarge(f"takes more than {limits.FACTORY_STEPS:,} steps in one attempt")

    @deep
    def _delivery(self, factory: dynamic.Subcircuit, bits: int) -> Delivery:
        def nested(callee: dynamic.Subcircuit) -> Delivery:
            if callee.name not in self._nested:
                self._spend(_NESTING_STEPS)
                self._nested[callee.name] = self._delivery(callee, bits)
            return self._nested[callee.name]

        constants = Constants(bits)
        unrolling = Unrolling(self._costing, constants, nested, self._spend)
        blocks = unrolling.attempt(factory, self._declared_at)
        outputs = tuple([wire for block in blocks for wire in block])
        recording = record(tuple(unrolling.operations), outputs, len(constants.ideal))
        ideal = _state(recording, tuple(constants.ideal), bits)
        actual = _state(recording, tuple(constants.actual), bits)
        acceptance = actual.get(0, 0) / constants.one
        if ideal.get(0, 0) / constants.one < limits.SMALLEST_ACCEPTANCE:
            hint = "an outcome is true for the eigenvalue -1; `retry if` names the bad case"
            raise self._refusal("never accepts an attempt that has no faults", hint)
        if acceptance < limits.SMALLEST_ACCEPTANCE:
            what = f"accepts fewer than {limits.SMALLEST_ACCEPTANCE} of its attempts"
            raise self._refusal(what, "lower the error rates of its schemes")
        growth = 2 * constants.one // min(ideal[0], actual[0]) + 1
        delivery = Delivery(
            acceptance,
            {key: (value << bits) // ideal[0] for key, value in ideal.items()},
            {key: (value << bits) // actual[0] for key, value in actual.items()},
            [len(block) for block in blocks],
            bits,
            (recording.rounding + constants.rounding) * growth,
            constants.has_faults,
        )
        if not delivery.is_pure:
            what = "does not make one definite state, even without faults"
            hint = (
                "its output depends on an outcome, or is entangled with an ancilla; a correction "
                "may be missing, and `ftqpc verify` shows which"
            )
            raise self._refusal(what, hint)
        return delivery

    def _refusal(self, what: str, hint: str) -> FtqpcError:
        message = f"factory `{self._factory.definition}` {what}"
        return error(Code.BAD_FACTORY, message, self._circuit.locate(self._declared_at), help=hint)


@lru_cache(maxsize=64)
def _state(recording: Recording, constants: tuple[int, ...], bits: int) -> dict[int, int]:
    values = recording.tape.replay(constants, bits, recording.values)
    return dict(zip(recording.keys, values, strict=True))
