"""The instructions of a .circ file. Waits and padding must agree with the schemes."""

import re
from collections.abc import Mapping
from typing import TYPE_CHECKING

from attrs import define, field

from ftqpc.frontends.circ.conditions import read_condition
from ftqpc.frontends.circ.lines import Lines
from ftqpc.frontends.circ.wires import NAME, Wiring
from ftqpc.ir import dynamic
from ftqpc.ir.clock import PRECISION, Clock, Duration, step_time
from ftqpc.ir.condition import Condition, outcomes_in
from ftqpc.ir.dynamic import Body, Instruction, Position
from ftqpc.ir.wires import Register, Wire, distinct_blocks
from ftqpc.quantum.schemes import Scheme
from ftqpc.support import limits
from ftqpc.support.numbers import exact_text
from ftqpc.support.runtime import report_progress

if TYPE_CHECKING:
    from ftqpc.frontends.circ.runs import RunReader

_POSITION = re.compile(r"@([1-9][0-9]{0,8}):([1-9][0-9]{0,8})(?:/([0-9]{1,9}))?")
_OUTCOME = re.compile(NAME)
_OTHERS = ["|", "extract", "others"]


@define
class Known:
    """What the file has declared so far."""

    files: int
    schemes: Mapping[str, Scheme]
    subcircuits: dict[str, dynamic.Subcircuit] = field(factory=dict)
    durations: dict[str, Duration] = field(factory=dict)
    depths: dict[str, int] = field(factory=dict)
    runs: "RunReader | None" = None


@define
class Region:
    clock: Clock
    depth: int
    parts: list[Instruction | dynamic.Run] = field(factory=list)
    allocated: dict[str, Register] = field(factory=dict)


class BodyReader:
    def __init__(self, lines: Lines, known: Known, wiring: Wiring, owner: str) -> None:
        """`owner` is "program", "factory" or "subcircuit"."""
        self.lines, self.known, self.wiring, self._owner = lines, known, wiring, owner
        self.position: Position | None = None
        self.call_depth = 0
        self.runs = known.runs

    def body(self, region: Region) -> str:
        """Read up to the line that closes a region, and return that line."""
        lines, plain_until = self.lines, 0
        if region.depth > limits.NESTING + 2:
            raise lines.damaged(f"regions nest more than {limits.NESTING} deep")
        while True:
            while self.runs and lines.offset >= plain_until:
                plain_until = self.runs.read(self, region)
                report_progress("reading", lines.offset, len(lines.text))
            line = lines.next()
            if line[0] == "}" or line.startswith("extract "):
                break
            self.instruction(line, region)
        self.check_closed(region)
        return line

    def check_closed(self, region: Region) -> None:
        for name in region.allocated:
            raise self.lines.damaged(f"`{name}` is not released before the end of its region")
        for name in region.clock.decoded_at:
            if name[0] == "~":
                raise self.lines.damaged(f"outcome `{name}` is never read")
        if region.clock.now > 2 * limits.LONGEST_TIME * limits.LARGEST_FIGURE:
            raise self.lines.damaged("the program takes more than 1e100 seconds")

    def instruction(self, line: str, region: Region) -> None:
        words = line.split()
        if words[0][0] == "@":
            found = _POSITION.fullmatch(words.pop(0))
            if not found or int(found[3] or 0) >= self.known.files:
                raise self.lines.damaged("this source position is not valid")
            self.position = Position(int(found[1]), int(found[2]), int(found[3] or 0))
        if self.position is None:
            raise self.lines.damaged("this instruction has no source position")
        region.parts.append(self._instruction(words, self.position, region))

    def _instruction(self, words: list[str], position: Position, region: Region) -> Instruction:
        wiring, lines = self.wiring, self.lines
        match words:
            case ["gate", name, *operands, "|", "extract", "others"]:
                return self._step(dynamic.Gate(name, wiring.qubits(operands), position), region)
            case ["call", name, *arguments]:
                return self._call(name, arguments, position, region)
            case ["measure", outcome, "joint" | "primitive" as kind, name, *rest] if (
                rest[-3:] == _OTHERS
            ):
                step = dynamic.Measure(
                    outcome, name, wiring.qubits(rest[:-3]), kind == "joint", position
                )
                return self._measure(step, region)
            case ["wait", duration, "decoding", *outcomes, "|", "extract", "all"]:
                pending, needed = region.clock.wait_for(outcomes)
                if not pending or list(pending) != outcomes or lines.number(duration) != needed:
                    message = f"decoding these outcomes takes {exact_text(needed)[:40]} s more here"
                    raise lines.damaged(f"this wait does not agree with the schemes: {message}")
                return dynamic.Wait(pending, needed, position)
            case ["prepare", block, "|", "extract", "others"] if not wiring.blocks([block])[
                0
            ].is_register:
                return self._step(dynamic.Prepare(wiring.blocks([block])[0], position), region)
            case ["allocate", declared, scheme, *flag] if flag in ([], ["data"]):
                if flag and (self._owner != "program" or region.depth):
                    raise lines.damaged("only the program's outermost list has data blocks")
                register = wiring.register(declared, scheme)
                wiring.add(register)
                region.allocated[f"${register.name}"] = register
                return dynamic.Allocate(register, bool(flag), position)
            case ["release", name]:
                if name not in region.allocated:
                    raise lines.damaged(f"this region has no live `{name[:40]}` to release")
                wiring.remove(region.allocated[name])
                return dynamic.Release(region.allocated.pop(name), position)
            case ["if", *rest, "{"]:
                return self._conditional(" ".join(rest), position, region)
            case ["parallel", "|", "extract", "others", "{"]:
                return self._parallel(position, region)
            case ["repeat", count, "on", *blocks, "{"]:
                return self._repeat(
                    lines.count(count, 1, limits.REPEAT_COUNT), blocks, position, region
                )
            case ["retry", *rest] if self._owner == "factory" and not region.depth:
                return dynamic.Retry(self._condition(" ".join(rest), region), position)
        raise lines.damaged("this is not an instruction")

    def _step(
        self, step: dynamic.Gate | dynamic.Prepare | dynamic.Measure, region: Region
    ) -> Instruction:
        is_joint = isinstance(step, dynamic.Measure) and step.is_joint
        if not isinstance(step, dynamic.Prepare) and not is_joint:
            first = step.qubits[0]
            primitive = self.known.schemes[first.scheme].primitives.get(step.name)
            if primitive is None or primitive.arity != len(step.qubits):
                wanted = f"`{step.name[:40]}` of arity {len(step.qubits)}"
                raise self.lines.damaged(f"scheme `{first.scheme}` has no primitive {wanted}")
            if len(step.qubits) > 1 and len(distinct_blocks(step.qubits)) > 1:
                raise self.lines.damaged("a primitive acts within one block")
        region.clock.now += step_time(step, self.known.schemes)
        return step

    def _measure(self, step: dynamic.Measure, region: Region) -> Instruction:
        if step.is_joint and (step.name.strip("XYZ") or len(step.name) != len(step.qubits)):
            raise self.lines.damaged("a joint measurement needs one of X, Y and Z for each operand")
        is_unread = step.outcome[0] == "~" and step.outcome in region.clock.decoded_at
        if is_unread or not _OUTCOME.fullmatch(step.outcome):
            raise self.lines.damaged(f"`{step.outcome[:40]}` cannot name this outcome")
        self._step(step, region)
        region.clock.measure(step, self.known.schemes)
        return step

    def _call(
        self, name: str, arguments: list[str], position: Position, region: Region
    ) -> dynamic.Call:
        callee = self.known.subcircuits.get(name)
        if callee is None:
            raise self.lines.damaged(f"no subcircuit `{name[:40]}` comes before this call")
        self.call_depth = max(self.call_depth, region.depth + 1 + self.known.depths[name])
        if self.call_depth > 2 * limits.CALL_DEPTH:
            raise self.lines.damaged(f"calls nest more than {limits.CALL_DEPTH:,} deep")
        region.clock.add(self.known.durations[name])
        return dynamic.Call(name, self.wiring.arguments(arguments, callee), position)

    def _condition(self, text: str, region: Region) -> Condition:
        condition, clock = read_condition(text, self.lines), region.clock
        for name in outcomes_in(condition):
            owner = clock.owner(name)
            if owner is None or (name[0] == "~" and (owner is not clock or name != condition)):
                raise self.lines.damaged(f"outcome `{name[:40]}` is not in scope")
            if owner.decoded_at[name] > clock.now:
                raise self.lines.damaged(f"outcome `{name}` is read before a wait has decoded it")
            if name[0] == "~":
                del clock.decoded_at[name]
        return condition

    def _interface(self, words: list[str]) -> tuple[tuple[Wire, ...], tuple[str, ...]]:
        cut = words.index("gives") if "gives" in words else len(words)
        return self.wiring.blocks(words[:cut]), tuple(words[cut + 1 :])

    def _inner(
        self, blocks: tuple[Wire, ...], gives: tuple[str, ...], outer: Region
    ) -> tuple[Body, Clock, str]:
        inner = Region(Clock(outer.clock), outer.depth + 1)
        allowed, self.wiring.allowed = self.wiring.allowed, set(blocks)
        try:
            closing = self.body(inner)
        finally:
            self.wiring.allowed = allowed
        if len(set(gives) & inner.clock.decoded_at.keys()) < len(gives):
            raise self.lines.damaged("this region does not measure each outcome that it gives")
        return Body(tuple(inner.parts)), inner.clock, closing

    def _close(self, closing: str) -> None:
        if closing != "}":
            raise self.lines.damaged("expected `}` here")

    def _conditional(self, text: str, position: Position, region: Region) -> dynamic.Conditional:
        cut = text.rfind(")") + 1
        condition, words = self._condition(text[:cut], region), text[cut:].split()
        if words[:1] != ["on"]:
            raise self.lines.damaged("expected `on` after the condition")
        blocks, gives = self._interface(words[1:])
        then, clock, closing = self._inner(blocks, gives, region)
        arms, otherwise = [(clock, gives)], None
        if closing.split() == ["}", "else", "{"]:
            otherwise, clock, closing = self._inner(blocks, gives, region)
            arms.append((clock, gives))
        elif gives:
            raise self.lines.damaged("only a conditional with `else` can give outcomes")
        self._close(closing)
        region.clock.join(arms, all_run=False)
        return dynamic.Conditional(condition, blocks, then, otherwise, gives, position)

    def _repeat(
        self, count: int, words: list[str], position: Position, region: Region
    ) -> dynamic.Repeat:
        blocks = self.wiring.blocks(words)
        body, clock, closing = self._inner(blocks, (), region)
        self._close(closing)
        if clock.waited_on_outer:
            raise self.lines.damaged("a loop cannot wait for an outcome from outside it")
        region.clock.add(clock.elapsed, count)
        return dynamic.Repeat(count, blocks, body, position)

    def _parallel(self, position: Position, region: Region) -> dynamic.Parallel:
        lines, branches, clocks = self.lines, [], []
        start = lines.span
        while (words := lines.next().split()) != ["}"]:
            if words[:2] != ["branch", "on"] or words[-1] != "{":
                raise lines.damaged("expected `branch on ... {` or `}`")
            blocks, gives = self._interface(words[2:-1])
            body, clock, closing = self._inner(blocks, gives, region)
            padding = lines.number(closing[8:].strip()) if closing[0] == "e" else 0
            self._close(lines.next() if closing[0] == "e" else closing)
            branches.append(dynamic.Branch(blocks, body, padding, gives))
            clocks.append(clock)
        parallel = dynamic.Parallel(tuple(branches), position)
        active, given = dynamic.active_blocks(parallel), dynamic.outcomes_given(parallel)
        if not branches or distinct_blocks(active) != active or len(set(given)) < len(given):
            raise lines.damaged("a parallel region needs branches that do not overlap", start)
        timed, clock = list(zip(clocks, branches, strict=True)), region.clock
        is_bound = clock.join([(own, branch.gives) for own, branch in timed], all_run=True)
        end = clocks[0].now + branches[0].padding
        # The last digits of an expected maximum may differ between machines.
        if any(own.delays for own in clocks) and parallel.straggling >= 0:
            if abs(float(end - clock.now)) <= 100 * PRECISION * (end - clocks[0].start):
                clock.now = end
        if any(own.now + branch.padding != clock.now for own, branch in timed):
            raise lines.damaged(
                "these branches and their `extract` lines do not end together", start
            )
        return dynamic.Parallel(parallel.branches, position, is_bound)
