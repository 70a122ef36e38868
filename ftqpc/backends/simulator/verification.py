"""Checks every measurement branch of a def against a target."""

from collections.abc import Iterable, Sequence

import numpy as np
from attrs import evolve

from ftqpc.backends.simulator.branches import Branch, Walk, events_of, size_of
from ftqpc.backends.simulator.corrections import is_same
from ftqpc.backends.simulator.diagnosis import explain, explain_dephasing, explain_rejection
from ftqpc.backends.simulator.parities import solution
from ftqpc.backends.simulator.sampler import ShotWalk
from ftqpc.backends.simulator.steps import Discard, Observe, Restart, written
from ftqpc.backends.simulator.targets import PHASE_GATES, Target
from ftqpc.backends.simulator.trials import Subject, Trial, trial_of
from ftqpc.backends.simulator.vector import TOLERANCE
from ftqpc.ir.condition import numbered_outcomes
from ftqpc.results.simulation import Failure, Parity, ParityTerm, Verification
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, error

# A step on a small vector takes about as long as updating this many amplitudes.
_STEP_WORK = 4096
_FIRST_SHOTS = 12


class _Checking(Walk):
    """Drops rejected attempts, and stops at the limits."""

    stage = "verifying"
    code = Code.CANNOT_VERIFY
    keeps_history = True
    rejection: tuple[Branch, Restart] | None = None
    rejected_paths = 0
    rejected_weight = 0.0
    _work = 0

    def rejected(self, branch: Branch, step: Restart) -> bool:
        self.rejection = self.rejection or (branch, step)
        self.rejected_paths += branch.paths
        self.rejected_weight += branch.weight
        return False

    def before(self, index: int, branches: list[Branch]) -> None:
        size = size_of(branches)
        self._work += size + _STEP_WORK * len(branches)
        if len(branches) > limits.VERIFIED_BRANCHES:
            message = f"more than {limits.VERIFIED_BRANCHES:,} branches still differ here"
        elif size > limits.AMPLITUDES:
            message = f"the branches here hold more than {limits.AMPLITUDES:,} amplitudes"
        elif self._work > limits.AMPLITUDE_UPDATES:
            message = (
                f"checking passed its limit of {limits.AMPLITUDE_UPDATES:,} amplitude updates here"
            )
        else:
            return
        where = self.script.circuit.locate(self.script.steps[index].position)
        raise error(self.code, message, where, help=self.way_out())

    def way_out(self) -> str:
        return "verify the defs that it calls one by one, or bind a smaller instance"


class _SomeBranches(_Checking, ShotWalk):
    pass


class _EveryBranch(_Checking):
    # Branches that are set aside never merge, and all of them must be followed.
    sets_aside = False
    # Whether a qubit was discarded while it was entangled with anything.
    traced_out = False

    def shares(self, branch: Branch, index: int, chances: dict[int, float]) -> dict[int, float]:
        self.traced_out |= isinstance(self.script.steps[index], Discard)
        return {outcome: branch.weight * chance for outcome, chance in chances.items()}


def verification_of_all(
    subjects: Sequence[Subject], target: str | Target, allow_retries: bool
) -> Verification:
    """That of the first binding that fails, or else of all together."""
    results = []
    for subject in subjects:
        try:
            results.append(result := verification_of(subject, target, allow_retries))
        except FtqpcError as refusal:
            if len(subjects) == 1:
                raise
            note = f"in the binding {subject.binding.text}"
            calls = subject.binding.calls or (subject.location,)
            notes = [(note, calls[0]), *[("reached from this call", each) for each in calls[1:]]]
            raise FtqpcError(*refusal.with_notes(notes)) from None
        if not result:
            return result
    return evolve(
        results[0],
        schemes=tuple({scheme: None for each in results for scheme in each.schemes}),
        branches=sum([each.branches or 0 for each in results]),
        acceptance=min([each.acceptance or 0.0 for each in results]),
        bindings=tuple([each.bindings[0] for each in results]),
    )


def verification_of(
    subject: Subject, target: str | Target, allow_retries: bool = False, plain: bool = False
) -> Verification:
    """With `plain`, every branch is followed to its end on its own."""
    trial = trial_of(subject, target)
    branches = acceptance = failure = parity = None
    if not plain:
        # The branches of a wrong def seldom merge, so a few shots look for a fault first.
        start = evolve(trial.start(), weight=_FIRST_SHOTS)
        failure, _ = _checked(trial, _SomeBranches(trial.script, seed=0).run(start))
    if failure is None:
        walk = _EveryBranch(trial.script, merge=not plain)
        walk.keeps_parities = trial.target.kind == "measurement"
        ends = walk.run(trial.start())
        finished = list(ends) if walk.keeps_parities else []
        failure, accepted = _checked(trial, finished or ends)
        branches = accepted + walk.rejected_paths
        acceptance = max(0.0, 1 - walk.rejected_weight) if accepted else 0.0
        if finished and not failure:
            parity = _parity(trial, finished)
            if parity is None and walk.traced_out:
                failure = _dephasing(trial)
        if walk.rejection and not failure and not (allow_retries and accepted):
            failure = explain_rejection(trial, *walk.rejection, walk.rejected_weight)
    if failure and (state := _state_in_place_of_gate(trial)):
        message = f"{failure.message}; from |0> it does prepare the state, which is `{state}`"
        failure = evolve(failure, message=message)
    binding = subject.binding
    if not failure and trial.target.kind == "measurement":
        binding = evolve(binding, measures=True, parity=parity)
    return Verification(
        definition=subject.subcircuit.definition,
        target=trial.target.name,
        qubits=tuple(trial.outputs)[: trial.target.qubits],
        schemes=tuple(dict.fromkeys([each.scheme for each in subject.subcircuit.parameters])),
        branches=branches,
        acceptance=acceptance,
        failure=failure,
        bindings=(binding,),
    )


def _checked(trial: Trial, branches: Iterable[Branch]) -> tuple[Failure | None, int]:
    """What is wrong with the wrong branch that has the fewest 1s, and the count of all paths."""
    paths, simplest = 0, None
    for branch in branches:
        paths += branch.paths
        if not _is_right(trial, branch):
            simplest = min(simplest or branch, branch, key=lambda b: sum(events_of(b).values()))
    return explain(trial, simplest) if simplest else None, paths


def _parity(trial: Trial, branches: list[Branch]) -> Parity | None:
    """Solves for the outcomes, and the sign, whose sum is the result on every path."""
    # The arms of a conditional may share a bit.
    measured: dict[str, Observe] = {}
    for step in trial.script.steps:
        if isinstance(step, Observe):
            measured.setdefault(step.bit, step)
    # Unknown 0 is the sign, and unknown n + 1 says whether bit n counts.
    unknowns, equations = len(measured) + 1, []
    for branch in branches:
        result = not is_same(trial.result(branch), trial.wanted[0])
        equations.append(1 | branch.ones << 1 | result << unknowns)
        equations += [difference << 1 for difference in branch.differences]
    if (chosen := solution(equations, unknowns)) is None:
        return None
    origins = [step.origin for step in measured.values()]
    names = numbered_outcomes([o.gives[0].partition("~")[0] or written(o) for o in origins])
    terms = [
        ParityTerm(name, written(step.origin), trial.script.circuit.locate(step.position))
        for name, step in zip(names, measured.values(), strict=True)
        if chosen >> int(step.bit) + 1 & 1
    ]
    return Parity(tuple(terms), -1 if chosen & 1 else 1)


def _dephasing(trial: Trial) -> Failure | None:
    """A discarded copy projects the data too, so the outcomes must say which projector applied."""
    steps = trial.script.steps
    seen: dict[tuple[tuple[int, int], ...], Branch] = {}
    # Merging would forget which outcomes lead where.
    for branch in _EveryBranch(trial.script, merge=False).run(trial.start()):
        events = events_of(branch).items()
        outcomes = tuple([event for event in events if isinstance(steps[event[0]], Observe)])
        other = seen.setdefault(outcomes, branch)
        if not is_same(trial.result(branch), trial.result(other)):
            return explain_dephasing(trial, branch, other)
    return None


def _is_right(trial: Trial, branch: Branch) -> bool:
    result = trial.result(branch)
    if trial.target.kind == "reset":
        return bool(np.linalg.norm(result[1:]) < TOLERANCE)
    return any(is_same(result, wanted) for wanted in trial.wanted)


def _state_in_place_of_gate(trial: Trial) -> str | None:
    """The name of the state, if the user has asked for a gate of that name by mistake."""
    if trial.target.kind != "gate" or trial.target.name not in PHASE_GATES:
        return None
    state = f"{trial.target.name}-state"
    try:
        return state if verification_of(trial.subject, state) else None
    except FtqpcError:
        return None
