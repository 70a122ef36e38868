"""Translates a circuit into a script, with its calls, repeats and parallel branches expanded."""

from collections.abc import Iterable
from typing import Literal, assert_never

from attrs import define, field

from ftqpc.backends.simulator.steps import Apply, Discard, Jump, Observe, Restart, Script
from ftqpc.ir import dynamic
from ftqpc.ir.body import with_counts
from ftqpc.ir.condition import outcomes_in, rename_outcomes
from ftqpc.ir.wires import Register, Wire
from ftqpc.passes.dynamic.expansion import Expansion, Frame, Sizes
from ftqpc.passes.dynamic.meanings import meaning_of
from ftqpc.quantum.schemes import is_pauli_word
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error
from ftqpc.support.numbers import brief
from ftqpc.support.runtime import report_progress
from ftqpc.support.stack import deep

# "results" are the program's own measurements, and those of a def that control nothing.
Reported = Literal["none", "results", "all"]


@define(eq=False)
class _Allocation:
    register: Register
    k: int
    is_kept: bool
    # By block, then by index in it. A qubit gets a number only when something acts on it.
    numbers: dict[int, dict[int, int]] = field(factory=dict)

    def name(self, block: int, qubit: int) -> str:
        is_lone = self.register.size is None
        return str(Wire(self.register, None if is_lone else block, qubit if self.k > 1 else None))


class Translation:
    def __init__(
        self, circuit: dynamic.Circuit, reported: Reported = "none", keep_data: bool = False
    ) -> None:
        """With `keep_data`, the program's outermost blocks are never released."""
        self.script = Script(circuit)
        self.width = 0
        self.data: list[Register] = []
        self._circuit, self._steps = circuit, self.script.steps
        self._reported, self._keep_data = reported, keep_data
        self._expansion, self._top = Expansion(circuit, self._calls_factory), Frame()
        self._allocations: dict[Register, _Allocation] = {}
        self._bits: dict[str, tuple[str, int | None]] = {}
        # Bits that the first arm of a conditional has measured, and the second will too.
        self._shared: dict[str, tuple[str, int | None]] = {}
        # Where the present attempt starts: its first step, bit and column.
        self._restart = (0, 0, 0)
        self._free: list[int] = []
        self._bit_count = self._arm_start = 0
        self._last_use: dict[int, int] = {}
        self._idle_outcomes: dict[str, set[tuple[str, dynamic.Position]]] = {}

    def _calls_factory(self, step: dynamic.Step) -> bool:
        op = step.op
        return isinstance(op, dynamic.Call) and bool(
            self._circuit.subcircuits[op.subcircuit].factory
        )

    def add(self, steps: dynamic.Steps) -> None:
        """Append statements of the program."""
        sizes = Sizes(
            self._circuit, lambda op: not isinstance(op, dynamic.Wait | dynamic.Branch), bool
        )
        if (count := sizes.of(steps)[0]) > limits.SIMULATED_STEPS:
            message = (
                f"with calls and repeats expanded, there are {brief(count)} steps to simulate; "
                f"the limit is {limits.SIMULATED_STEPS:,}"
            )
            hint = (
                "simulate a smaller instance (`--set NAME=VALUE`), or `verify` its defs one by one"
            )
            where = self._circuit.locate(sizes.largest(steps))
            raise error(Code.CANNOT_SIMULATE, message, where, help=hint)
        self._size = count
        self._list(steps, self._top)

    def qubits_of(self, register: Register) -> dict[str, int]:
        """The names and numbers of all the qubits of one of the program's registers."""
        allocation = self._allocations[register]
        return {
            allocation.name(block, qubit): self.qubit(Wire(register, block, qubit))
            for block in range(register.block_count)
            for qubit in range(allocation.k)
        }

    def qubit(self, wire: Wire) -> int:
        """The number of one of the program's qubits."""
        allocation = self._allocations[wire.register]
        numbers = allocation.numbers.setdefault(wire.block_index or 0, {})
        number = numbers.get(wire.qubit_index or 0)
        if number is None:
            # A kept qubit may hold an input from the start, so no ancilla can have had its number.
            is_new = not self._free or allocation.is_kept
            number = numbers[wire.qubit_index or 0] = self.width if is_new else self._free.pop()
            self.width = max(self.width, number + 1)
        self._last_use[number] = len(self._steps)
        return number

    @deep
    def _list(self, steps: dynamic.Steps, outer: Frame) -> None:
        for done, (step, frame) in enumerate(self._expansion.steps(steps, outer), 1):
            if done % 4096 == 0:
                report_progress("expanding", len(self._steps), self._size)
            match op := step.op:
                case dynamic.Gate():
                    self._gate(op, frame.actual(step.operands), step.position)
                case dynamic.Measure():
                    self._measure(step, op, frame)
                case dynamic.If():
                    self._conditional(step, frame)
                case dynamic.Call():
                    self._factory(step, frame)
                case dynamic.Prepare():
                    self._discard(frame.actual(step.operands), "reset", step.position)
                case dynamic.Allocate():
                    (wire,), is_kept = step.operands, self._keep_data and op.is_data
                    k = self._circuit.schemes[wire.scheme].k
                    self._allocations[frame[wire].register] = _Allocation(wire.register, k, is_kept)
                    self.data += [wire.register] * is_kept
                case dynamic.Release():
                    if not self._allocations[(wire := frame[step.operands[0]]).register].is_kept:
                        self._free += self._discard([wire], "released", step.position)
                        del self._allocations[wire.register]
                case dynamic.Parallel() | dynamic.Branch() | dynamic.Repeat():
                    self._list(step.arms[0], frame)
                case dynamic.Retry():
                    self._retry(step, frame)
                case dynamic.Wait():
                    pass
                case _:
                    assert_never(op)

    def _gate(self, op: dynamic.Gate, wires: tuple[Wire, ...], position: dynamic.Position) -> None:
        meaning = meaning_of(op, position, self._circuit)
        if not is_pauli_word(meaning):
            self._steps.append(Apply(meaning, tuple(map(self.qubit, wires)), position))
            return
        for letter, wire in zip(meaning, wires, strict=True):
            if letter != "I":
                self._steps.append(Apply(letter, (self.qubit(wire),), position))

    def _measure(self, step: dynamic.Step, op: dynamic.Measure, frame: Frame) -> None:
        word = meaning_of(op, step.position, self._circuit)
        *wires, outcome = frame.actual(step.operands)
        if word == "faultyT":
            self._steps.append(Apply("T", (self.qubit(wires[0]),), step.position))
            word = "X"
        qubits = [self.qubit(w) for letter, w in zip(word, wires, strict=True) if letter != "I"]
        if outcome not in self._shared:
            self._bits[outcome] = str(self._bit_count), self._column(step, op, wires, frame.owner)
            self._bit_count += 1
        bit, column = self._bits[outcome] = self._shared.get(outcome) or self._bits[outcome]
        word = word.replace("I", "")
        self._steps.append(Observe(word, tuple(qubits), bit, column, step, step.position))

    def _column(
        self,
        step: dynamic.Step,
        op: dynamic.Measure,
        wires: list[Wire],
        owner: dynamic.Subcircuit | None,
    ) -> int | None:
        if self._reported == "results" and owner:
            if owner.name not in self._idle_outcomes:
                self._idle_outcomes[owner.name] = _controlling_nothing(owner.body)
            if (step.operands[-1], step.position) not in self._idle_outcomes[owner.name]:
                return None
        elif self._reported == "none":
            return None
        names = (self._allocations[w[0]].name(w[1] or 0, w[2] or 0) for w in wires)
        label = step.operands[-1].partition("~")[0] or f"M({op.name})[{','.join(names)}]"
        self.script.columns.append(label)
        return len(self.script.columns) - 1

    def _jump(self, step: dynamic.Step, frame: Frame) -> Jump:
        condition = rename_outcomes(frame.condition(step), lambda name: self._bits[name][0])
        for bit in outcomes_in(condition):
            self.script.readers.setdefault(bit, {})[condition] = len(self._steps)
        self._steps.append(jump := Jump(condition, 0, step.position))
        return jump

    def _conditional(self, step: dynamic.Step, frame: Frame) -> None:
        if not any(step.arms):
            return
        steps, outer_start, outer_shared = self._steps, self._arm_start, self._shared
        jump = self._jump(step, frame)
        self._arm_start = len(steps)
        self._list(step.arms[0], frame)
        if any(step.arms[1:]):
            steps.append(over := Jump(None, 0, step.position))
            self._arm_start = jump.target = len(steps)
            self._shared = outer_shared | {n: self._bits[n] for n in frame.actual(step.gives)}
            self._list(step.arms[1], frame)
            jump = over
        jump.target = len(steps)
        self._arm_start, self._shared = outer_start, outer_shared

    def _factory(self, call: dynamic.Step, caller: Frame) -> None:
        self._discard(caller.actual(dynamic.blocks_of(call)), "reset", call.position)
        outer = self._restart
        self._restart = (len(self._steps), self._bit_count, len(self.script.columns))
        self._list(*self._expansion.enter(call, caller))
        self._restart = outer

    def _retry(self, retry: dynamic.Step, frame: Frame) -> None:
        jump, outer_start = self._jump(retry, frame), self._arm_start
        self._arm_start = len(self._steps)
        outputs = frame.actual(frame.owner.blocks if frame.owner else ())
        own = [Wire(each) for each in self._allocations if each.name.endswith(frame.suffix)]
        self._discard([*outputs, *own], "reset", retry.position)
        self._steps.append(Restart(*self._restart, frame.depth, retry.position))
        jump.target, self._arm_start = len(self._steps), outer_start

    def _discard(self, wires: Iterable[Wire], verb: str, position: dynamic.Position) -> list[int]:
        """Discard whole blocks or registers. Returns the qubits that have numbers."""
        found: dict[int, str] = {}
        for register, only, _ in wires:
            allocation = self._allocations[register]
            for block in allocation.numbers if only is None else [only]:
                for qubit, number in allocation.numbers.get(block, {}).items():
                    found[number] = allocation.name(block, qubit)
        for number, name in found.items():
            self.discard(Discard(number, name, verb, position))
        return list(found)

    def discard(self, step: Discard) -> None:
        # A discard inside an arm says nothing about a measurement made before that arm.
        if self._arm_start <= (index := self._last_use[step.qubit]) < len(self._steps):
            last = self._steps[index]
            if isinstance(last, Observe) and last.qubits == (step.qubit,):
                last.is_last_use = True
        self._steps.append(step)


def _controlling_nothing(body: dynamic.Body) -> set[tuple[str, dynamic.Position]]:
    """The measurements of a def whose outcomes change nothing that it does."""
    idle: set[tuple[str, dynamic.Position]] = set()

    @deep
    def visit(steps: dynamic.Steps, read_later: set[str]) -> set[str]:
        read = set(read_later)
        for step in reversed([step for step, _ in with_counts(steps)]):
            if isinstance(step.op, dynamic.Measure) and step.operands[-1] not in read:
                idle.add((step.operands[-1], step.position))
            if step.arms:
                read = set().union(*[visit(arm, read) for arm in step.arms])
            read -= set(step.gives)
            if isinstance(step.op, dynamic.Retry) or any(step.arms):
                read.update(step.reads)
        return read

    visit(body, set())
    return idle
