"""Says why a branch is wrong, by running it again."""

import numpy as np

from ftqpc.backends.simulator.branches import Branch, Walk, events_of
from ftqpc.backends.simulator.corrections import correction, is_same
from ftqpc.backends.simulator.steps import Discard, Observe, Restart, written
from ftqpc.backends.simulator.targets import MATRICES
from ftqpc.backends.simulator.trials import Trial
from ftqpc.backends.simulator.vector import TOLERANCE, Amplitudes, Vector
from ftqpc.results.simulation import BranchOutcome, Failure, Reason
from ftqpc.support import limits
from ftqpc.support.spans import Location


class _Replay(Walk):
    """Follows the given outcomes, and both ways where none is given."""

    stage = "explaining"

    def __init__(self, trial: Trial, outcomes: dict[int, int]) -> None:
        super().__init__(trial.script)
        self._outcomes = outcomes

    def shares(self, branch: Branch, index: int, chances: dict[int, float]) -> dict[int, float]:
        return {bit: 1.0 for bit in chances if self._outcomes.get(index, bit) == bit}


class _LeakSearch(_Replay):
    """Finds the step after which the branch no longer treats all inputs alike."""

    def __init__(self, trial: Trial, outcomes: dict[int, int]) -> None:
        super().__init__(trial, outcomes)
        self._references = trial.references
        self.last_intact = 0

    def before(self, index: int, branches: list[Branch]) -> None:
        if index in self._outcomes and _is_intact(branches[0].state, self._references):
            self.last_intact = index


def _is_intact(state: Vector, references: list[int]) -> bool:
    if not set(references) <= set(state.axes):
        return False
    others = [qubit for qubit in state.axes if qubit not in references]
    matrix = state.on(references + others).reshape(1 << len(references), -1)
    identity = np.eye(len(matrix)) / len(matrix)
    return bool(np.linalg.norm(matrix @ matrix.conj().T - identity) < TOLERANCE)


def explain(trial: Trial, branch: Branch) -> Failure:
    steps, events, locate = trial.script.steps, events_of(branch), trial.script.circuit.locate

    def failure(reason: Reason, text: str, where: Location, fix: str | None = None) -> Failure:
        return Failure(reason, text, where, _outcomes(trial, branch), fix)

    if trial.target.kind == "gate" and not _is_intact(branch.state, trial.references):
        search = _LeakSearch(trial, events)
        list(search.run(trial.start()))
        if isinstance(step := steps[search.last_intact], Observe):
            message = (
                f"{written(step.origin)} measures the data: its outcome depends on the input, "
                "and no correction can undo that"
            )
            return failure("measures_data", message, locate(step.position))
    if trial.target.kind != "reset" and (entangled := _entangled(trial, events)):
        return failure("entangled", *_loss(trial, entangled))
    result, names = trial.result(branch), list(trial.outputs)
    fixes = (correction(result, wanted, names) for wanted in _wanted(trial, result))
    fix = min(filter(None, fixes), key=len, default=None)
    return failure("wrong_result", _difference(trial, result, fix), trial.subject.location, fix)


def explain_dephasing(trial: Trial, branch: Branch, other: Branch) -> Failure:
    """The two branches have the same outcomes, and apply different projectors."""
    differing = events_of(branch).items() - events_of(other).items()
    index, _ = max(differing or events_of(other).items() - events_of(branch).items())
    step = trial.script.steps[index]
    assert isinstance(step, Discard)
    message, where = _loss(trial, step)
    message += f", so the outcomes do not give the result of {trial.target.name}"
    return Failure("entangled", message, where, _outcomes(trial, branch), None)


def _loss(trial: Trial, step: Discard) -> tuple[str, Location]:
    message = f"`{step.name}` is {step.verb} while it is entangled with the data"
    if step.qubit in trial.outputs.values():
        message = f"`{step.name}` is reset, which destroys the state that it held"
    if step.verb == "consumed":
        return message, trial.subject.location
    return message, trial.script.circuit.locate(step.position)


def _wanted(trial: Trial, result: Amplitudes) -> list[Amplitudes]:
    if trial.target.kind != "reset":
        return trial.wanted
    row = max(result, key=lambda each: float(np.linalg.norm(each)))
    return [trial.wanted[0] * (row / np.linalg.norm(row))]


def _entangled(trial: Trial, events: dict[int, int]) -> Discard | None:
    """The last discard whose hidden outcome changes the result."""
    steps, outcomes = trial.script.steps, dict(events)
    for index in reversed(events):
        if isinstance(step := steps[index], Discard):
            del outcomes[index]
            first, *others = map(trial.result, _Replay(trial, outcomes).run(trial.start()))
            if not all(is_same(first, other) for other in others):
                return step
            outcomes[index] = events[index]
    return None


def _difference(trial: Trial, result: Amplitudes, fix: str | None) -> str:
    target = trial.target
    verb = {"gate": "apply", "state": "prepare", "measurement": "act as", "reset": "act as"}
    message = f"this branch does not {verb[target.kind]} {target.name}"
    for name, gate in MATRICES.items() if target.kind == "gate" else ():
        if gate.shape == result.shape and is_same(result, gate / np.linalg.norm(gate)):
            message = f"this branch applies {name} in place of {target.name}"
    if fix is None and len(trial.outputs) <= limits.GATE_QUBITS:
        return f"{message}, and no Pauli or Clifford correction was found for it"
    return message


def explain_rejection(trial: Trial, branch: Branch, step: Restart, probability: float) -> Failure:
    message = f"without any noise, an attempt is rejected with probability {probability:.4g}"
    where = trial.script.circuit.locate(step.position)
    return Failure("rejects", message, where, _outcomes(trial, branch), None)


def _outcomes(trial: Trial, branch: Branch) -> tuple[BranchOutcome, ...]:
    found = []
    for index, value in events_of(branch).items():
        if isinstance(step := trial.script.steps[index], Observe):
            name = step.origin.gives[0].partition("~")[0] or None
            where = trial.script.circuit.locate(step.position)
            found.append(BranchOutcome(written(step.origin), name, value, where))
    return tuple(found)
