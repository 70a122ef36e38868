"""Simulate a program, and verify a def."""

import os
import secrets
from collections.abc import Iterable, Mapping

from ftqpc.api.circuits import build
from ftqpc.driver.formats import Input, Params
from ftqpc.driver.options import whole_option
from ftqpc.ir.dynamic import Circuit
from ftqpc.results.simulation import Simulation, Verification
from ftqpc.support import limits
from ftqpc.support.runtime import setting


def simulate(
    program: Input | Circuit,
    *,
    shots: int = 1000,
    seed: int | None = None,
    all_outcomes: bool = False,
    params: Params | None = None,
) -> Simulation:
    """Run a program on noiseless logical qubits, and count its outcomes.

    The outcomes are the program's own measurements, and those in a def that control nothing;
    `all_outcomes` adds the rest. Without a `seed`, one is drawn, and the result holds it.
    """
    from ftqpc.backends.simulator.sampler import sample
    from ftqpc.driver.pipeline import wants_costs

    shots = whole_option("shots", shots, 1, limits.SIMULATED_SHOTS)
    seed = secrets.randbits(32) if seed is None else whole_option("seed", seed, 0, 2**64 - 1)
    with setting(wants_costs, False):
        return sample(build(program, params=params), shots, seed, all_outcomes)


def verify(
    program: Input | Circuit,
    definition: str,
    target: str | os.PathLike[str],
    *,
    scheme: str | None = None,
    arguments: Mapping[str, str | int] | None = None,
    consumes: Mapping[str, str] | None = None,
    ancillas: Iterable[str] = (),
    allow_retries: bool = False,
    params: Params | None = None,
) -> Verification:
    """Check that a def equals a gate, a state or a .qasm file on every measurement branch.

    Every distinct binding that the program uses is checked, unless `scheme` or `arguments` gives
    one. `consumes` gives the state that a parameter holds on entry, such as `{"magic": "T"}`;
    `ancillas` start and must end in |0>. A wrong def is a result, and does not raise.
    The program may be the name of a library file.
    """
    from ftqpc.backends.simulator.verification import verification_of_all
    from ftqpc.driver.pipeline import wants_costs
    from ftqpc.driver.verification import subjects_of, target_of

    borrowed = (ancillas,) if isinstance(ancillas, str) else tuple(ancillas)
    with setting(wants_costs, False):
        subjects = subjects_of(program, params, definition, scheme, arguments, consumes, borrowed)
        return verification_of_all(subjects, target_of(target, subjects[0]), allow_retries)
