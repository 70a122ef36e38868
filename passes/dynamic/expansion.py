"""Opens the calls and repeats of a circuit, for whatever runs it step by step."""

from collections.abc import Callable, Iterator
from itertools import chain, repeat
from typing import Any

from attrs import evolve

from ftqpc.ir import dynamic
from ftqpc.ir.body import BodyBuilder, with_counts
from ftqpc.ir.condition import Condition
from ftqpc.ir.dynamic import Circuit, Step, Steps, Subcircuit
from ftqpc.ir.wires import Binding, Wire, distinct_blocks
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error
from ftqpc.support.numbers import brief
from ftqpc.support.stack import deep

_SHORT_BODY = 10_000


class Frame(dict[Any, Any]):
    """What the operands of one call stand for in the program.

    Its own blocks and outcomes take a mark and its depth as a suffix, which keeps live names apart.
    """

    mark = "#"

    def __init__(
        self,
        owner: Subcircuit | None = None,
        call: Step | None = None,
        caller: "Frame | None" = None,
    ) -> None:
        self.owner, self.call, self.caller = owner, call, caller
        self.depth: int = 0 if caller is None else caller.depth + 1
        self.suffix = f"{self.mark}{self.depth}" * bool(self.depth)
        arguments = caller.actual(call.operands) if call and caller is not None else ()
        self._binding = Binding.of(owner.parameters, arguments) if owner and call else Binding()

    def __missing__(self, operand: Wire | str) -> Wire | str:
        suffix = self.suffix
        if isinstance(operand, str):
            return self.setdefault(operand, operand + suffix)  # type: ignore[no-any-return]
        if operand.register in self._binding or not suffix:
            self[operand] = self._binding(operand)
        else:
            register = operand.register._replace(name=operand.register.name + suffix)
            self[operand] = operand._replace(register=register)
        return self[operand]  # type: ignore[no-any-return]

    def condition(self, step: Step) -> Condition:
        return dynamic.condition_of(step._replace(operands=self.actual(step.reads)))

    def actual(self, operands: tuple[Any, ...]) -> tuple[Any, ...]:
        return tuple(map(self.__getitem__, operands))


class _FlatFrame(Frame):
    mark = "~"


class Expansion:
    """`is_closed` picks the calls and repeats that its user runs, or skips, by itself."""

    def __init__(self, circuit: Circuit, is_closed: Callable[[Step], bool] = bool) -> None:
        self._circuit, self._is_closed = circuit, is_closed
        self._listed: dict[str, Steps] = {}

    def enter(self, call: Any, frame: Frame) -> tuple[Steps, Frame]:
        callee = self._circuit.subcircuits[call.op.subcircuit]
        if callee.name not in self._listed:
            is_short = len(callee.body) < _SHORT_BODY
            self._listed[callee.name] = list(callee.body) if is_short else callee.body
        return self._listed[callee.name], type(frame)(callee, call, frame)

    def steps(self, steps: Steps, frame: Frame) -> Iterator[tuple[Step, Frame]]:
        """The arms of other regions are left to the user, who expands them in the same frame."""
        stack = [(iter(steps), frame)]
        while stack:
            remaining, frame = stack[-1]
            for step in remaining:
                op = step.op
                if not isinstance(op, dynamic.Call | dynamic.Repeat) or self._is_closed(step):
                    yield step, frame
                elif isinstance(op, dynamic.Repeat):
                    stack.append((chain.from_iterable(repeat(step.arms[0], op.count)), frame))
                    break
                else:
                    inner, entered = self.enter(step, frame)
                    stack.append((iter(inner), entered))
                    break
            else:
                stack.pop()


class Sizes:
    """Counts the steps of an expansion by multiplication, so that a hopeless one never starts."""

    def __init__(
        self,
        circuit: Circuit,
        own: Callable[[dynamic.Op], int],
        opens: Callable[[Subcircuit], bool],
    ) -> None:
        """`own` is what a step counts beside those inside it."""
        self._own = own
        self._callees: dict[str, tuple[int, int]] = {}
        for name, callee in circuit.subcircuits.items():
            self._callees[name] = self.of(callee.body) if opens(callee) else (1, 0)

    @deep
    def of(self, steps: Steps) -> tuple[int, int]:
        """The number of steps, and how deep they nest."""
        count = depth = 0
        for (op, _, _, arms), times in with_counts(steps):
            inner = (
                [self._callees[op.subcircuit]]
                if isinstance(op, dynamic.Call)
                else map(self.of, arms)
            )
            own, level = self._own(op), isinstance(op, dynamic.If | dynamic.Parallel)
            for size, nesting in inner:
                own = op.count * max(own, size) if isinstance(op, dynamic.Repeat) else own + size
                depth = max(depth, level + nesting)
            count += times * own
        return count, depth

    def largest(self, steps: Steps) -> dynamic.Position:
        return max(with_counts(steps), key=lambda pair: pair[1] * self.of([pair[0]])[0])[0].position


def flatten(circuit: Circuit) -> Circuit:
    """Factories stay calls, since they start again."""
    opened = (dynamic.Call, dynamic.Repeat, dynamic.Branch)
    sizes = Sizes(circuit, lambda op: not isinstance(op, opened), lambda each: not each.factory)
    count, depth = sizes.of(circuit.body)
    if count > limits.FLAT_INSTRUCTIONS or depth > limits.NESTING:
        message = f"the flat circuit nests {depth:,} deep; the limit is {limits.NESTING}"
        if count > limits.FLAT_INSTRUCTIONS:
            limit = f"the limit is {limits.FLAT_INSTRUCTIONS:,}"
            message = f"the flat circuit has {brief(count)} instructions; {limit}"
        hint = "leave out --flat: the hierarchical circuit gives the same estimate"
        raise error(Code.LIMIT, message, circuit.locate(sizes.largest(circuit.body)), help=hint)
    needed: set[str] = set()

    def is_factory(op: dynamic.Op) -> bool:
        return isinstance(op, dynamic.Call) and bool(circuit.subcircuits[op.subcircuit].factory)

    expansion = Expansion(circuit, lambda step: is_factory(step.op) or not sizes.of([step])[0])

    @deep
    def flat(steps: Steps, frame: Frame) -> Steps:
        out = BodyBuilder[dynamic.Op]()
        for step, inner in expansion.steps(steps, frame):
            op, operands, arms = step.op, inner.actual(step.operands), step.arms
            if isinstance(op, dynamic.Parallel):
                arms = ([lane(each, step, inner) for each in dynamic.lanes_of(step)],)
            elif isinstance(op, dynamic.If):
                blocks = distinct_blocks(inner.actual(step.wires))
                operands = (*operands[: op.reads], *blocks, *inner.actual(step.gives))
                arms = tuple([flat(arm, inner) for arm in arms])
            elif isinstance(op, dynamic.Call) and is_factory(op):
                needed.add(op.subcircuit)
            elif isinstance(op, opened):
                continue
            out.add(Step(op, operands, step.position, arms))
        return out.steps()

    def lane(each: dynamic.Lane, whole: Step, frame: Frame) -> Step:
        blocks, gives = frame.actual(each.blocks), frame.actual(each.step.gives)
        return dynamic.branch(flat(each.steps, frame), blocks, gives, whole.position)

    body = dynamic.Body.of(flat(circuit.body, _FlatFrame()))
    return evolve(circuit, subcircuits=with_callees(needed, circuit), body=body)


def with_callees(names: set[str], circuit: Circuit) -> dict[str, Subcircuit]:
    """Some subcircuits and all that they call, in the circuit's order."""
    pending, needed = list(names), set(names)
    for name in pending:
        for op in circuit.subcircuits[name].body.distinct_ops():
            if isinstance(op, dynamic.Call) and op.subcircuit not in needed:
                needed.add(op.subcircuit)
                pending.append(op.subcircuit)
    return {name: each for name, each in circuit.subcircuits.items() if name in needed}
