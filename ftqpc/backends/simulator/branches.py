"""Follows many measurement branches of a script together, and merges those with one future."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Iterator
from typing import Any, NamedTuple

from attrs import define, field

from ftqpc.backends.simulator.parities import Basis, extended
from ftqpc.backends.simulator.steps import Apply, Attempts, Discard, Jump, Observe, Restart, Script
from ftqpc.backends.simulator.vector import NEGLIGIBLE_AMPLITUDE, TooWide, Vector, distance
from ftqpc.ir.condition import Condition, Formula, Operator, folded, holds
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error
from ftqpc.support.runtime import report_progress

# Past this many amplitudes, some shots are set aside until the others have finished.
SHARED_MEMORY = 1 << 24


class Event(NamedTuple):
    """An outcome. That of a Discard is hidden: it stands for tracing out an entangled qubit."""

    step: int
    outcome: int
    earlier: "Event | None"


@define
class Branch:
    state: Vector
    # A probability, or a number of shots.
    weight: float
    bits: dict[str, int] = field(factory=dict)
    # Masks over the script's columns: which were measured, and which gave 1.
    record: tuple[int, int] = (0, 0)
    # How many sequences of outcomes have been merged into this one, and one of them.
    paths: int = 1
    history: Event | None = None
    attempts: Attempts = field(factory=Attempts)
    # With `keeps_parities`: a mask of the bits that are 1 on one of the paths, and a basis of the
    # ways in which the other paths differ from it.
    ones: int = 0
    differences: Basis = ()


class Walk(ABC):
    """Always advances the branches that are furthest behind, so that they meet after a jump."""

    stage = "simulating"
    code = Code.CANNOT_SIMULATE
    keeps_history = False
    keeps_parities = False
    sets_aside = True

    def __init__(self, script: Script, merge: bool = True) -> None:
        self.script, self._merges = script, merge
        self._last_read = script.last_reads()

    @abstractmethod
    def shares(self, branch: Branch, index: int, chances: dict[int, float]) -> dict[int, float]:
        """The weight that follows each of the possible outcomes of a step."""

    def rejected(self, branch: Branch, step: Restart) -> bool:
        """Whether to try again."""
        branch.attempts = branch.attempts.after(step, self.script)
        return True

    def before(self, index: int, branches: list[Branch]) -> None:  # noqa: B027
        """A hook for each step."""

    def run(self, start: Branch) -> Iterator[Branch]:
        """The branches that reach the end."""
        end = len(self.script.steps)
        set_aside = [(0, [start])]
        while set_aside:
            waiting = dict([set_aside.pop()])
            while waiting:
                index = min(waiting)
                branches = waiting.pop(index)
                if index == end:
                    yield from self._merged(branches, index)
                    continue
                if len(branches) > 1 and type(self.script.steps[index]) is not Jump:
                    branches = self._thinned(branches, index, set_aside)
                if index % 16 == 0:
                    report_progress(self.stage, index, end)
                self.before(index, branches)
                for target, branch in self._advance(index, branches):
                    waiting.setdefault(target, []).append(branch)

    def _thinned(
        self, branches: list[Branch], index: int, set_aside: list[tuple[int, list[Branch]]]
    ) -> list[Branch]:
        steps = self.script.steps
        if type(steps[index]) is not Apply:
            branches = self._merged(branches, index)
        while self.sets_aside and len(branches) > 1 and size_of(branches) > SHARED_MEMORY:
            # With the lighter half first, few vectors are ever waiting.
            branches.sort(key=lambda branch: branch.weight)
            set_aside.append((index, branches[len(branches) // 2 :]))
            branches = branches[: len(branches) // 2]
        return branches

    def _advance(self, index: int, branches: list[Branch]) -> Iterator[tuple[int, Branch]]:
        step = self.script.steps[index]
        branches.reverse()
        try:
            while branches:
                branch = branches.pop()
                match step:
                    case Apply():
                        branch.state.apply(step.gate, step.qubits)
                        yield index + 1, branch
                    case Jump():
                        stays = step.unless is not None and holds(step.unless, branch.bits)
                        yield index + 1 if stays else step.target, branch
                    case Discard() if branch.state.detach(step.qubit):
                        yield index + 1, branch
                    case Observe() | Discard():
                        for child in self._split(branch, index, step):
                            yield index + 1, child
                    case Restart() if self.rejected(branch, step):
                        kept, bits = (1 << step.first_column) - 1, branch.bits.items()
                        branch.record = (branch.record[0] & kept, branch.record[1] & kept)
                        branch.bits = {bit: v for bit, v in bits if int(bit) < step.first_bit}
                        yield step.target, branch
        except TooWide:
            message = (
                f"this puts more than {limits.VECTOR_QUBITS} qubits in superposition at once, "
                "which is the limit of the state vector"
            )
            where = self.script.circuit.locate(step.position)
            raise error(self.code, message, where, help=self.way_out()) from None

    def way_out(self) -> str:
        return (
            "a program with no T, CCX, CCZ or faultyT runs on a tableau, which holds "
            f"{limits.TABLEAU_QUBITS:,} qubits; otherwise simulate a smaller instance"
        )

    def _split(self, branch: Branch, index: int, step: Observe | Discard) -> Iterator[Branch]:
        if isinstance(step, Observe):
            results = branch.state.measured(step.word, step.qubits)
        else:
            results = branch.state.measured("Z", (step.qubit,))
        shares = self.shares(branch, index, {outcome: chance for outcome, chance, _ in results})
        last_read = self._last_read
        live = {bit: value for bit, value in branch.bits.items() if last_read[bit] > index}
        for outcome, _, state in results:
            if outcome not in shares:
                continue
            bits, record, ones = dict(live), branch.record, branch.ones
            if isinstance(step, Discard):
                state.detach(step.qubit)
            else:
                if step.is_last_use:
                    state.detach(step.qubits[0])
                if step.bit in self.script.readers:
                    bits[step.bit] = outcome
                if self.keeps_parities:
                    ones |= outcome << int(step.bit)
                if step.column is not None:
                    flag = 1 << step.column
                    record = (record[0] | flag, record[1] & ~flag | flag * outcome)
            history = Event(index, outcome, branch.history) if self.keeps_history else None
            yield Branch(
                state,
                shares[outcome],
                bits,
                record,
                branch.paths,
                history,
                branch.attempts,
                ones,
                branch.differences,
            )

    def _merged(self, branches: list[Branch], index: int) -> list[Branch]:
        if not self._merges or len(branches) == 1:
            return branches
        pending = self._pending(branches, index)
        groups: dict[Hashable, list[Branch]] = {}
        for branch in branches:
            future = tuple([residual(condition, branch.bits) for condition in pending])
            groups.setdefault((branch.record, future), []).append(branch)
        return [branch for group in groups.values() for branch in distinct_states(group)]

    def _pending(self, branches: list[Branch], index: int) -> list[Condition]:
        """The conditions still to come that read a bit which is already known."""
        known = {bit: None for branch in branches for bit in branch.bits}
        readers = (self.script.readers[bit].items() for bit in known)
        return list({read: None for each in readers for read, last in each if last >= index})


def events_of(branch: Branch) -> dict[int, int]:
    """The outcome of each step in a branch's history, in order."""
    events, event = [], branch.history
    while event is not None:
        events.append((event.step, event.outcome))
        event = event.earlier
    return dict(reversed(events))


def size_of(branches: Iterable[Branch]) -> int:
    return sum([branch.state.amplitudes.size for branch in branches])


def distinct_states(branches: list[Branch]) -> list[Branch]:
    """Merge branches whose states are equal up to phase, each into the first of them."""
    if len(branches) == 1:
        return branches
    kept: dict[Hashable, list[Branch]] = {}
    for branch in branches:
        state = branch.state
        state.settle()
        alike = kept.setdefault((state.ones, *state.axes, round(state.fingerprint(), 6)), [])
        for other in alike:
            if distance(other.state.amplitudes, state.amplitudes) < NEGLIGIBLE_AMPLITUDE:
                other.weight += branch.weight
                other.paths += branch.paths
                new = () if branch.differences == other.differences else branch.differences
                other.differences = extended(other.differences, [*new, other.ones ^ branch.ones])
                break
        else:
            alike.append(branch)
    return [branch for alike in kept.values() for branch in alike]


def residual(condition: Condition, known: dict[str, int]) -> Any:
    """What is left of a condition once the known bits are put in: a bool, or a formula."""
    return folded(condition, lambda name: bool(known[name]) if name in known else name, _reduced)


def _reduced(operator: Operator, terms: list[Any]) -> Any:
    open_terms = [term for term in terms if not isinstance(term, bool)]
    if operator in "!^":
        is_odd = (terms.count(True) + (operator == "!")) % 2 == 1
        if not open_terms:
            return is_odd
        parity = Formula.of("^", open_terms)
        return Formula.of("!", [parity]) if is_odd else parity
    if (decisive := operator == "|") in terms:
        return decisive
    return Formula.of(operator, open_terms) if open_terms else not decisive
