"""Puts the totals and the block errors of a circuit together."""

from collections import defaultdict
from collections.abc import Iterator

from ftqpc.ir.dynamic import Circuit
from ftqpc.passes.resources.masks import Mask, singletons, weight_per_member
from ftqpc.passes.resources.planner import Planner, Summaries
from ftqpc.passes.resources.rules import factory_weight, fault_probability, fault_weight
from ftqpc.passes.resources.totals import Costing
from ftqpc.passes.resources.warnings import circuit_warnings, near_certain_failure
from ftqpc.results.estimate import BlockEstimate, Estimate, FactoryEstimate, FactoryOutput


def estimate(circuit: Circuit, with_breakdown: bool = False, with_blocks: bool = True) -> Estimate:
    costing = Costing(circuit)
    total = costing.total()
    peak = costing.peak(total, costing.no_blocks)
    failure = fault_probability(total.weight)
    slowest = max((scheme.cycle_time for scheme in circuit.schemes.values()), default=0)
    summaries = Summaries(costing) if with_blocks else None
    blocks = tuple(_block_errors(summaries, failure)) if summaries else ()
    warnings = [*circuit_warnings(circuit), *(summaries.warnings if summaries else ())]
    breakdown = None
    if with_breakdown:
        from ftqpc.passes.resources.breakdown import break_down

        breakdown = break_down(costing, total, peak)
    return Estimate(
        time_seconds=float(total.time),
        time_cycles=float(total.time / slowest) if slowest else None if total.time else 0.0,
        qubits=peak.total,
        data_qubits=peak.data,
        failure_probability=failure,
        blocks=blocks,
        factories=tuple(_factories(circuit)),
        params={n: v if isinstance(v, int) else float(v) for n, v in circuit.params.items()},
        breakdown=breakdown,
        logical=circuit.logical,
        assumptions=circuit.assumptions,
        unused_params=circuit.unused_params,
        time_is_bound=circuit.time_is_bound,
        warnings=(*warnings, *near_certain_failure(circuit, failure)),
    )


def _block_errors(summaries: Summaries, failure: float) -> Iterator[BlockEstimate]:
    planner = Planner(summaries, ())
    plan = planner.plan(summaries.costing.circuit.body)
    width = sum(wire.block_count for wire, _ in planner.data)
    units, masks = iter(singletons(width)), list[Mask]([0] * plan.size)
    for (register, _, _), first in planner.data:
        masks[first : first + register.block_count] = [
            next(units) for _ in range(register.block_count)
        ]
    scalars = plan.replay([], "analysing")
    tally = defaultdict[Mask, float](float)
    plan.replay_backward(masks, tally, "analysing")
    weights = iter(weight_per_member(tally, width))
    for (register, _, _), first in planner.data:
        for index in range(register.block_count):
            name = register.name if register.size is None else f"{register.name}[{index}]"
            # Both figures are upper bounds, and after an `else` either can be the tighter.
            error = min(fault_probability(next(weights)), failure)
            yield BlockEstimate(
                name, register.scheme, error, fault_probability(scalars[first + index])
            )


def _factories(circuit: Circuit) -> Iterator[FactoryEstimate]:
    for name, subcircuit in circuit.subcircuits.items():
        if not (factory := subcircuit.factory):
            continue
        weights = {block: 0.0 for wire in subcircuit.blocks for block in wire.blocks()}
        for fault in factory.faults:
            for block in (block for wire in fault.blocks for block in wire.blocks()):
                weights[block] += fault_weight(fault.probability)
        outputs = [
            FactoryOutput(str(b), b.scheme, fault_probability(w)) for b, w in weights.items()
        ]
        any_output = fault_probability(factory_weight(factory))
        attempts = float(factory.attempts)
        yield FactoryEstimate(
            name, factory.acceptance, attempts, any_output, tuple(outputs), factory.state
        )
