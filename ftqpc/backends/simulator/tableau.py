"""Samples a Clifford script: one run of Stim's tableau, and a Pauli frame for each shot.

The frames are integers with one bit a shot. A Pauli correction changes only the frames. Any other
conditional splits the shots into two groups, each with its own tableau.
"""

import random
from collections import Counter
from functools import reduce
from operator import and_, or_, xor

import numpy as np
import stim
from attrs import define, evolve, field

from ftqpc.backends.simulator.reference import Word, reference_outcome
from ftqpc.backends.simulator.steps import Apply, Attempts, Discard, Jump, Observe, Restart, Script
from ftqpc.ir.condition import Condition, folded
from ftqpc.quantum.gates import GATES, PAULIS
from ftqpc.quantum.pauli import Frames
from ftqpc.support.runtime import report_progress

_BATCH = 1 << 14
_OPERATORS = {"&": and_, "|": or_, "^": xor}


@define
class _Group:
    """Shots whose states differ only by their frames. Bits outside `shots` mean nothing."""

    shots: int
    tableau: stim.TableauSimulator
    frames: Frames
    index: int = 0
    bits: dict[str, int] = field(factory=dict)
    attempts: Attempts = field(factory=Attempts)
    # Only hints, so groups share them.
    recent: dict[int, Word] = field(factory=dict)

    def part(self, shots: int, index: int) -> "_Group":
        tableau, frames, bits = self.tableau.copy(), self.frames.copy(), dict(self.bits)
        return evolve(self, shots=shots, tableau=tableau, frames=frames, index=index, bits=bits)

    def measure(self, word: str, qubits: tuple[int, ...], coins: int) -> int:
        """The shots that give 1. Each frame takes up the measured word where its coin is 1."""
        letters = dict(zip(qubits, word, strict=True))
        ones = self.shots if reference_outcome(self.tableau, letters, self.recent) else 0
        ones ^= self.frames.flipping(zip(word, qubits, strict=True))
        for qubit, letter in letters.items():
            self.frames.multiply(letter, qubit, coins)
        return ones & self.shots

    def holding(self, condition: Condition) -> int:
        def combined(operator: str, terms: list[int]) -> int:
            return terms[0] ^ self.shots if operator == "!" else reduce(_OPERATORS[operator], terms)

        return folded(condition, lambda name: self.bits[name] & self.shots, combined)


class _Batch:
    def __init__(self, script: Script, size: int, generator: random.Random) -> None:
        self._script, self._size, self._generator = script, size, generator
        self._measured = [0] * len(script.columns)
        self._ones = [0] * len(script.columns)
        self._waiting: list[_Group] = []
        self._last_read = script.last_reads()

    def _coins(self) -> int:
        return self._generator.getrandbits(self._size)

    def rows(self, width: int, done: int, total: int) -> Counter[str]:
        tableau = stim.TableauSimulator()
        tableau.set_num_qubits(width)
        frames = Frames()
        for qubit in range(width):
            frames.reset(qubit, self._coins())
        self._waiting.append(_Group((1 << self._size) - 1, tableau, frames))
        steps = self._script.steps
        while self._waiting:
            group = self._waiting.pop()
            while group.index < len(steps):
                if group.index % 64 == 0:
                    share = group.shots.bit_count() * group.index / len(steps)
                    report_progress("simulating", done + share, total)
                self._step(group)
            done += group.shots.bit_count()
        return self._table()

    def _step(self, group: _Group) -> None:
        step = self._script.steps[group.index]
        group.index += 1
        match step:
            case Apply() if step.gate in PAULIS:
                group.frames.multiply(step.gate, step.qubits[0], group.shots)
            case Apply():
                getattr(group.tableau, GATES[step.gate].stim.lower())(*step.qubits)
                group.frames.conjugate(step.gate, step.qubits)
            case Observe():
                ones = group.measure(step.word, step.qubits, self._coins())
                if step.bit in self._last_read:
                    group.bits[step.bit] = ones
                    self._forget(group)
                if step.column is not None:
                    self._measured[step.column] |= group.shots
                    self._ones[step.column] = self._ones[step.column] & ~group.shots | ones
            case Discard():
                ones = group.measure("Z", (step.qubit,), self._coins())
                group.frames.multiply("X", step.qubit, ones)
            case Jump():
                self._jump(group, step)
            case Restart():
                group.attempts = group.attempts.after(step, self._script)
                group.index = step.target
                for column in range(step.first_column, len(self._measured)):
                    self._measured[column] &= ~group.shots

    def _forget(self, group: _Group) -> None:
        if len(group.bits) % 1024 == 0:
            bits = group.bits.items()
            group.bits = {bit: v for bit, v in bits if self._last_read[bit] >= group.index}

    def _jump(self, group: _Group, jump: Jump) -> None:
        staying = 0 if jump.unless is None else group.holding(jump.unless)
        if staying == group.shots:
            return
        if staying and (paulis := self._only_paulis(group.index, jump.target)) is not None:
            for step in paulis:
                group.frames.multiply(step.gate, step.qubits[0], staying)
        elif staying:
            # The smaller part goes first, so that few tableaus are ever held at once.
            parts = [(staying, group.index), (group.shots ^ staying, jump.target)]
            smaller, larger = sorted(parts, key=lambda part: part[0].bit_count())
            self._waiting.append(group.part(*larger))
            group.shots, group.index = smaller
            return
        group.index = jump.target

    def _only_paulis(self, start: int, stop: int) -> list[Apply] | None:
        found = []
        for index in range(start, stop):
            step = self._script.steps[index]
            if not isinstance(step, Apply) or step.gate not in PAULIS:
                return None
            found.append(step)
        return found

    def _table(self) -> Counter[str]:
        cells = np.empty((self._size, len(self._ones)), np.uint8)
        for column, masks in enumerate(zip(self._measured, self._ones, strict=True)):
            packed = [
                np.frombuffer(m.to_bytes(self._size // 8 + 1, "little"), np.uint8) for m in masks
            ]
            measured, ones = np.unpackbits(packed, axis=1, count=self._size, bitorder="little")
            cells[:, column] = np.where(measured, ord("0") + ones, ord("-"))
        return Counter(row.tobytes().decode() for row in cells)


def sample_tableau(script: Script, width: int, shots: int, seed: int) -> Counter[str]:
    generator, counts = random.Random(seed), Counter[str]()
    for done in range(0, shots, _BATCH):
        counts += _Batch(script, min(_BATCH, shots - done), generator).rows(width, done, shots)
    return counts
