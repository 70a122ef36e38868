"""Runs a plan at one Stim qubit a logical qubit, with the model's faults as noise.

The model says how likely a fault is, but not what it does. Here its chance is shared evenly
between the depolarising of each qubit of its blocks and, for a measurement, a wrong outcome.
"""

import math
from collections.abc import Iterable

from ftqpc.backends.stim import plan
from ftqpc.backends.stim.support import Support
from ftqpc.backends.stim.writer import Writer, instruction, noise, product_text
from ftqpc.quantum.gates import GATES
from ftqpc.support import limits
from ftqpc.support.stack import deep


def render_logical(whole: plan.Plan, support: Support) -> Writer:
    run = _Logical(support, whole.witnessed)
    run.nodes(whole.nodes)
    run.writer.coordinates = [(wire, 0) for wire in range(run.wire_count)]
    return run.writer


def _share(probability: float, parts: float) -> float:
    """The chance of each of some independent events, if any of them has `probability`."""
    return 1.0 if probability >= 1 else -math.expm1(math.log1p(-probability) / parts)


class _Logical:
    def __init__(self, support: Support, witnessed: frozenset[int]) -> None:
        self.writer, self._witnessed = Writer(support), witnessed
        self.wire_count = 0
        self._records: dict[int, int] = {}

    @deep
    def nodes(self, nodes: Iterable[plan.Node]) -> None:
        for node in nodes:
            self.writer.position = node.position
            match node:
                case plan.Step():
                    self._step(node)
                case plan.Together():
                    for lane in node.lanes:
                        self.nodes(lane)
                case plan.Loop():
                    with self.writer.repeating(node.count):
                        self.nodes(node.body)

    def _capped(self, rate: float, fully_random: float) -> float:
        if rate > fully_random:
            self.writer.saturated_at = self.writer.saturated_at or self.writer.position
        return min(rate, fully_random)

    def _step(self, step: plan.Step) -> None:
        wires = [wire for block, _ in step.active for wire in block.wires]
        parts = len(wires) + any(isinstance(action, plan.Measure) for action in step.actions)
        rate = _share(step.fault, parts) if step.fault else 0.0
        for action in step.actions:
            self._act(action, rate)
        by_rate = {rate: wires}
        for block, rounds in step.idle:
            idle = _share(rounds * block.scheme.cycle_error, len(block.wires) / step.attempts)
            by_rate.setdefault(idle, []).extend(block.wires)
        for rate, some in by_rate.items():
            capped = self._capped(rate, limits.FULLY_MIXING["p1"])
            self.writer.write(noise("DEPOLARIZE1", some, capped))
        if step.active or step.idle:
            self.writer.write("TICK\n")

    def _act(self, action: plan.Action, rate: float) -> None:
        write = self.writer.write
        match action:
            case plan.Open(block) | plan.Reset(block):
                self._reset(block.wires)
            case plan.Apply(gate, qubits):
                write(instruction(GATES[gate].stim, [qubit.wire for qubit in qubits]))
            case plan.Feedback(pauli, qubit, outcomes):
                controls = self.writer.targets([self._records[o] for o in sorted(outcomes)])
                write(instruction(f"C{pauli}", [f"{each} {qubit.wire}" for each in controls]))
            case plan.Measure(outcome, product) | plan.Probe(outcome, product):
                self._records[outcome] = self.writer.measurements
                self.writer.outcomes[outcome] = self._measure(product, self._capped(rate, 1 / 2))
                if outcome in self._witnessed:
                    self.writer.witnesses[outcome] = self._measure(product, 0.0)
            case plan.Entangle(block, reference):
                self._reset(block.wires + reference.wires)
                pairs = zip(reference.wires, block.wires, strict=True)
                write(instruction("H", reference.wires))
                write(instruction("CX", [wire for pair in pairs for wire in pair]))

    def _reset(self, wires: tuple[int, ...]) -> None:
        self.wire_count = max(self.wire_count, 1 + max(wires))
        self.writer.write(instruction("R", wires))

    def _measure(self, product: plan.Product, rate: float) -> int:
        text = product_text((pauli, qubit.wire) for pauli, qubit in product)
        return self.writer.group(self.writer.measure("MPP", [text], rate))
