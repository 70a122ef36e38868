"""Expands a circuit's calls, repeats and parallel branches into a script."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from attrs import define, field

from ftqpc.backends.simulator.sizes import refuse_too_long
from ftqpc.backends.simulator.steps import Apply, Discard, Jump, Observe, Restart, Script
from ftqpc.ir import dynamic
from ftqpc.ir.condition import outcomes_in, rename_outcomes
from ftqpc.ir.wires import Register, Wire
from ftqpc.passes.dynamic.meanings import meaning_of
from ftqpc.quantum.schemes import is_pauli_word
from ftqpc.support.runtime import report_progress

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


class _Place(NamedTuple):
    allocation: _Allocation
    block: int | None = None
    qubit: int | None = None


@define
class _Frame:
    """One call, or the program."""

    places: dict[Register, _Place] = field(factory=dict)
    owner: dynamic.Subcircuit | None = None
    depth: int = 0
    # Where an attempt starts: its first step, bit and column.
    restart: tuple[int, int, int] = (0, 0, 0)
    bits: dict[str, tuple[str, int | None]] = field(factory=dict)
    # Bits that the first arm of a conditional has measured, and the second will too.
    shared: dict[str, tuple[str, int | None]] = field(factory=dict)


class Expansion:
    def __init__(
        self, circuit: dynamic.Circuit, reported: Reported = "none", keep_data: bool = False
    ) -> None:
        """With `keep_data`, the program's outermost blocks are never released."""
        self.script = Script(circuit)
        self.width = 0
        self.data: list[Register] = []
        self._circuit, self._steps = circuit, self.script.steps
        self._reported, self._keep_data = reported, keep_data
        self._top = _Frame()
        self._free: list[int] = []
        self._bit_count = 0
        self._arm_start = 0
        self._last_use: dict[int, int] = {}
        self._idle_outcomes: dict[str, set[tuple[str, dynamic.Position]]] = {}

    def add(self, body: dynamic.Body) -> None:
        """Append statements of the program."""
        refuse_too_long(self._circuit, body)
        self._body(body, self._top)

    def qubits_of(self, register: Register) -> dict[str, int]:
        """The names and numbers of all the qubits of one of the program's registers."""
        allocation = self._top.places[register].allocation
        return {
            allocation.name(block, qubit): self._number(_Place(allocation, block, qubit))
            for block in range(register.block_count)
            for qubit in range(allocation.k)
        }

    def qubit(self, wire: Wire) -> int:
        """The number of one of the program's qubits."""
        return self._number(self._place(wire, self._top))

    def _place(self, wire: Wire, frame: _Frame) -> _Place:
        allocation, block, qubit = frame.places[wire.register]
        return _Place(
            allocation,
            block if wire.block_index is None else wire.block_index,
            qubit if wire.qubit_index is None else wire.qubit_index,
        )

    def _number(self, place: _Place) -> int:
        numbers = place.allocation.numbers.setdefault(place.block or 0, {})
        number = numbers.get(place.qubit or 0)
        if number is None:
            # A kept qubit may hold an input from the start, so no ancilla can have had its number.
            is_new = not self._free or place.allocation.is_kept
            number = numbers[place.qubit or 0] = self.width if is_new else self._free.pop()
            self.width = max(self.width, number + 1)
        self._last_use[number] = len(self._steps)
        return number

    def _body(self, body: dynamic.Body, frame: _Frame) -> None:
        for instruction in body:
            match instruction:
                case dynamic.Gate():
                    self._gate(instruction, frame)
                case dynamic.Measure():
                    self._measure(instruction, frame)
                case dynamic.Conditional():
                    self._conditional(instruction, frame)
                case dynamic.Call():
                    self._call(instruction, frame)
                case dynamic.Prepare(block=block):
                    self._discard([self._place(block, frame)], "reset", instruction.position)
                case dynamic.Allocate(register=register):
                    k = self._circuit.schemes[register.scheme].k
                    is_kept = self._keep_data and instruction.is_data and frame is self._top
                    frame.places[register] = _Place(_Allocation(register, k, is_kept))
                    if is_kept:
                        self.data.append(register)
                case dynamic.Release():
                    self._release(instruction, frame)
                case dynamic.Parallel():
                    for branch in instruction.branches:
                        self._body(branch.body, frame)
                case dynamic.Repeat():
                    for done in range(instruction.count):
                        if done % 4096 == 4095:
                            report_progress("expanding", done, instruction.count)
                        self._body(instruction.body, frame)
                case dynamic.Retry():
                    self._retry(instruction, frame)

    def _gate(self, gate: dynamic.Gate, frame: _Frame) -> None:
        meaning = meaning_of(gate, self._circuit)
        if not is_pauli_word(meaning):
            qubits = tuple([self._number(self._place(wire, frame)) for wire in gate.qubits])
            self._steps.append(Apply(meaning, qubits, gate.position))
            return
        for letter, wire in zip(meaning, gate.qubits, strict=True):
            if letter != "I":
                qubit = self._number(self._place(wire, frame))
                self._steps.append(Apply(letter, (qubit,), gate.position))

    def _measure(self, measure: dynamic.Measure, frame: _Frame) -> None:
        word = meaning_of(measure, self._circuit)
        places = [self._place(wire, frame) for wire in measure.qubits]
        if word == "faultyT":
            self._steps.append(Apply("T", (self._number(places[0]),), measure.position))
            word = "X"
        qubits = [self._number(p) for letter, p in zip(word, places, strict=True) if letter != "I"]
        bit, column = frame.bits[measure.outcome] = frame.shared.get(measure.outcome) or (
            self._new_bit(measure, places, frame)
        )
        word = word.replace("I", "")
        self._steps.append(Observe(word, tuple(qubits), bit, column, measure, measure.position))

    def _new_bit(
        self, measure: dynamic.Measure, places: list[_Place], frame: _Frame
    ) -> tuple[str, int | None]:
        bit, columns = str(self._bit_count), self.script.columns
        self._bit_count += 1
        if not self._is_reported(measure, frame.owner):
            return bit, None
        label = measure.outcome.partition("~")[0]
        if not label:
            names = [p.allocation.name(p.block or 0, p.qubit or 0) for p in places]
            label = f"M({measure.name})[{','.join(names)}]"
        columns.append(label)
        return bit, len(columns) - 1

    def _is_reported(self, measure: dynamic.Measure, owner: dynamic.Subcircuit | None) -> bool:
        if self._reported != "results" or owner is None:
            return self._reported != "none"
        if owner.name not in self._idle_outcomes:
            self._idle_outcomes[owner.name] = _controlling_nothing(owner.body)
        return (measure.outcome, measure.position) in self._idle_outcomes[owner.name]

    def _jump(self, instruction: dynamic.Conditional | dynamic.Retry, frame: _Frame) -> Jump:
        condition = rename_outcomes(instruction.condition, lambda name: frame.bits[name][0])
        for bit in outcomes_in(condition):
            self.script.readers.setdefault(bit, {})[condition] = len(self._steps)
        self._steps.append(jump := Jump(condition, 0, instruction.position))
        return jump

    def _conditional(self, conditional: dynamic.Conditional, frame: _Frame) -> None:
        if not conditional.then and not conditional.otherwise:
            return
        steps, outer_start, outer_shared = self._steps, self._arm_start, frame.shared
        jump = self._jump(conditional, frame)
        self._arm_start = len(steps)
        self._body(conditional.then, frame)
        if conditional.otherwise:
            steps.append(over := Jump(None, 0, conditional.position))
            self._arm_start = jump.target = len(steps)
            frame.shared = outer_shared | {name: frame.bits[name] for name in conditional.gives}
            self._body(conditional.otherwise, frame)
            jump = over
        jump.target = len(steps)
        self._arm_start, frame.shared = outer_start, outer_shared

    def _call(self, call: dynamic.Call, caller: _Frame) -> None:
        callee = self._circuit.subcircuits[call.subcircuit]
        frame = _Frame(owner=callee, depth=caller.depth + 1)
        for parameter, argument in zip(callee.parameters, call.arguments, strict=True):
            place = frame.places[parameter] = self._place(argument, caller)
            if parameter.home is not None:
                frame.places[parameter.home] = place._replace(qubit=None)
        if callee.factory is not None:
            self._discard(frame.places.values(), "reset", call.position)
        frame.restart = (len(self._steps), self._bit_count, len(self.script.columns))
        self._body(callee.body, frame)

    def _retry(self, retry: dynamic.Retry, frame: _Frame) -> None:
        jump, outer_start = self._jump(retry, frame), self._arm_start
        self._arm_start = len(self._steps)
        self._discard(frame.places.values(), "reset", retry.position)
        self._steps.append(Restart(*frame.restart, frame.depth, retry.position))
        jump.target, self._arm_start = len(self._steps), outer_start

    def _release(self, release: dynamic.Release, frame: _Frame) -> None:
        if not frame.places[release.register].allocation.is_kept:
            place = frame.places.pop(release.register)
            self._free += self._discard([place], "released", release.position)

    def _discard(
        self, places: Iterable[_Place], verb: str, position: dynamic.Position
    ) -> list[int]:
        """Discard whole blocks or registers. Returns the qubits that have numbers."""
        found: dict[int, str] = {}
        for allocation, only, _ in places:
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

    def visit(inner: dynamic.Body, read_later: set[str]) -> set[str]:
        read = set(read_later)
        for instruction in reversed(list(inner)):
            if isinstance(instruction, dynamic.Measure):
                if instruction.outcome not in read:
                    idle.add((instruction.outcome, instruction.position))
                read.discard(instruction.outcome)
            elif bodies := dynamic.inner_bodies(instruction):
                read = set().union(*[visit(each, read) for each in bodies])
                read -= set(dynamic.outcomes_given(instruction))
            if isinstance(instruction, dynamic.Retry) or (
                isinstance(instruction, dynamic.Conditional) and any(bodies)
            ):
                read.update(outcomes_in(instruction.condition))
        return read

    visit(body, set())
    return idle
