"""Seeded shots of a circuit, on whichever engine fits it."""

from collections import Counter

import numpy as np

from ftqpc.backends.simulator.branches import Branch, Walk
from ftqpc.backends.simulator.steps import Script
from ftqpc.backends.simulator.translation import Translation
from ftqpc.backends.simulator.vector import Vector
from ftqpc.ir.condition import numbered_outcomes
from ftqpc.ir.dynamic import Circuit
from ftqpc.results.simulation import Method, Simulation
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error


class ShotWalk(Walk):
    """Shots share a state vector for as long as their outcomes allow."""

    def __init__(self, script: Script, seed: int, merge: bool = True) -> None:
        super().__init__(script, merge)
        self._generator = np.random.default_rng(seed)

    def shares(self, branch: Branch, index: int, chances: dict[int, float]) -> dict[int, float]:
        if len(chances) == 1:
            return dict.fromkeys(chances, branch.weight)
        # Rounding noise must not change which way the generator's algorithm goes.
        ones = int(self._generator.binomial(int(branch.weight), round(chances[1], 12)))
        return {bit: shots for bit, shots in enumerate((branch.weight - ones, ones)) if shots}


def sample(
    circuit: Circuit, shots: int, seed: int, all_outcomes: bool, method: Method | None = None
) -> Simulation:
    translation = Translation(circuit, "all" if all_outcomes else "results")
    translation.add(circuit.body)
    script = translation.script
    if shots * len(script.columns) > limits.TABLE_CELLS:
        message = (
            f"{shots:,} shots of {len(script.columns):,} outcomes are too many to tabulate; "
            f"the limit is {limits.TABLE_CELLS:,} in all"
        )
        raise error(Code.CANNOT_SIMULATE, message, circuit.locate(), help="take fewer shots")
    method = method or ("tableau" if script.is_clifford else "vector")
    if method == "vector":
        counts = _sample_vector(script, shots, seed)
    elif (width := translation.width) > limits.TABLEAU_QUBITS:
        message = (
            f"a tableau of {width:,} qubits needs {width**2 / 2e9:,.1f} GB; "
            f"the limit is {limits.TABLEAU_QUBITS:,} qubits in use at once"
        )
        hint = "simulate a smaller instance, or release blocks sooner"
        raise error(Code.CANNOT_SIMULATE, message, circuit.locate(), help=hint)
    else:
        from ftqpc.backends.simulator.tableau import sample_tableau

        counts = sample_tableau(script, width, shots, seed)
    outcomes = numbered_outcomes(script.columns)
    return Simulation(outcomes, dict(sorted(counts.items())), shots, seed, method)


def _sample_vector(script: Script, shots: int, seed: int) -> Counter[str]:
    counts, width = Counter[str](), len(script.columns)
    for branch in ShotWalk(script, seed).run(Branch(Vector(), shots)):
        measured, ones = (f"{mask | 1 << width:b}"[:0:-1] for mask in branch.record)
        row = "".join(
            [bit if made == "1" else "-" for made, bit in zip(measured, ones, strict=True)]
        )
        counts[row] += int(branch.weight)
    return counts
