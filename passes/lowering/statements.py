"""Lowers statement lists: allocation, control flow, loops and calls."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Any, assert_never

from ftqpc.ir import dynamic
from ftqpc.ir import source as ir
from ftqpc.ir.body import PLACE_MASK, Body, in_bulk, new_step, shared, with_counts
from ftqpc.ir.condition import Condition, on_outcomes, on_slots
from ftqpc.ir.wires import Register, Wire, distinct_blocks
from ftqpc.passes.lowering import loops
from ftqpc.passes.lowering.arguments import Pattern, bind, matched, pattern_of
from ftqpc.passes.lowering.instances import Instance, Instances
from ftqpc.passes.lowering.scope import Scope
from ftqpc.passes.lowering.steps import Output, StepLowering
from ftqpc.passes.semantics.declarations import AlreadyReported
from ftqpc.passes.semantics.disjointness import overlaps
from ftqpc.quantum.schemes import Scheme
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error
from ftqpc.support.numbers import brief
from ftqpc.support.runtime import report_progress
from ftqpc.support.stack import deep

_Bits = tuple[str, ...]
_MOST_OVERLAPS_SHOWN = 20


class BodyLowering(StepLowering):
    """One instantiation of a def, or the program. An error abandons only its own statement."""

    _unnamed_outcomes = 0
    _in_unrolled_loop = False

    def body(self, steps: ir.Steps, is_outermost: bool = False) -> dynamic.Body:
        self._list(steps, out := Output(), is_outermost)
        return out.body()

    @deep
    def _list(self, steps: ir.Steps, out: Output, is_outermost: bool = False) -> _Bits:
        """Returns the bits that the list measures."""
        bits: list[str] = []
        self.instances.depth += 1
        for count, step in enumerate(in_bulk(steps) if self.trail is None else steps, 1):
            if isinstance(step, Body):
                from ftqpc.passes.lowering.stretches import lower_stretch

                lower_stretch(step, self, self._plain, out)
            elif step.op.is_plain:
                self._plain(step, out)
            else:
                anchor = self.anchor
                if given := self._statement(step, out, is_outermost):
                    bits += given
                    self.scope.bits.update(given)
                self.anchor = anchor
                if count % 4096 == 0:
                    length = len(self.origin.sources[0].text)
                    report_progress("compiling", step.position & PLACE_MASK, length)
        self.instances.depth -= 1
        self.scope.bits.difference_update(bits)
        return tuple(bits)

    def _plain(self, step: ir.Step, out: Output) -> dynamic.Op | None:
        if (kind := type(step.op)) is ir.Call:
            return self.once_per_shape(self._call, step, out)
        return self.once_per_shape(
            self.prepare if kind is ir.Prepare else self.operation, step, out
        )

    def _statement(self, step: ir.Step, out: Output, is_outermost: bool) -> _Bits:
        """Returns the bits that it brings into scope."""
        op, operands, _, arms = step
        match op:
            case ir.Bit():
                self.scope.bits.add(operands[0].name)
                self.once_per_shape(self.measure, step, out, operands[0].name)
                return (operands[0].name,)
            case ir.If():
                return self._conditional(step, op, out)
            case ir.Parallel():
                self.anchor = self.position(step.position)
                return self._side_by_side(map(ir.ungrouped, arms[0]), step, out)
            case ir.Allocate():
                self.attempt(self._allocate, step, out, is_outermost)
                self.scope.values.setdefault(operands[0].name, None)
                for arm in arms:
                    self._list(arm, out)
            case ir.Release():
                for name, _ in operands:
                    if isinstance(wire := self.scope.forget(name), Wire):
                        self.instances.live_blocks -= wire.block_count
                        position = self.position(step.position)
                        out.add(new_step((shared(dynamic.Release), (wire,), position, ())))
            case ir.Group():
                self._list(arms[0], out)
            case ir.Repeat():
                self._repeat(self.attempt(self._count, step), step, out)
            case ir.For():
                self._for(step, op, out)
            case ir.Retry():
                self.anchor = self.position(step.position)
                condition, reads = self._guard(step, op, out)
                out.add(dynamic.Step(dynamic.Retry(condition, len(reads)), reads, self.anchor))
            case ir.Xor():
                self.attempt(self.xor, step, out)
            case ir.Operation() | ir.Call() | ir.Prepare():
                self._plain(step, out)
            case _:
                assert_never(op)
        return ()

    def _allocate(self, step: Any, at: ir.Spelling, out: Output, is_data: bool) -> None:
        instances, scope, (name, sizes) = self.instances, self.scope, step.operands[0]
        scheme = self._scheme(step.op.name, step.operands[1:], at.after(1))
        size = scope.whole(sizes[0], at.span(0), "the size", 1) if sizes else None
        register = Register(name, scheme.name, size)
        if (live := instances.live_blocks + register.block_count) > limits.LIVE_BLOCKS:
            message = f"this makes {brief(live)} live blocks; the limit is {limits.LIVE_BLOCKS:,}"
            hint = "a scheme with k > 1 holds many qubits in one block"
            raise error(Code.LIMIT, message, at.span(0), help=hint)
        instances.live_blocks = live
        instances.schemes.setdefault(scheme.name, scheme)
        scope.forget(name)
        scope.values[name] = wire = Wire(register)
        op = shared(dynamic.Allocate, is_data)
        out.add(new_step((op, (wire,), self.position(step.position), ())))

    def _scheme(self, family: str | None, items: tuple[Any, ...], at: ir.Spelling) -> Scheme:
        table, scope = self.instances.table, self.scope
        if family is None:
            like = scope.operands(items, at)[0]
            if not isinstance(like, Wire):
                message = f"`like` takes a block or a qubit, not {scope.describe(like)}"
                raise error(Code.WRONG_KIND, message, at.span(0))
            return table.by_name[like.scheme]
        table.known(family, (0,) * len(items))
        arguments: list[Any] = []
        for index, item in enumerate(items):
            name = item.name if isinstance(item, ir.Operand) else getattr(item, "text", "")
            is_hardware = table.is_hardware(name) and name not in scope.values
            arguments.append(name if is_hardware else scope.number(item, at.span(index)))
        if scheme := table.known(family, tuple(arguments)):
            return scheme
        if at is ir.UNSPELLED:
            raise error(Code.BAD_VALUE, "a new member records where it is used", at.part)
        return table.member(family, tuple(arguments), at.part)

    def _guard(self, step: ir.Step, op: ir.Guarded, out: Output) -> tuple[Condition, _Bits]:
        """A condition on slots, and the outcomes in them."""
        if op.condition is None:
            outcome = f"~{self._unnamed_outcomes + 1}"
            self.once_per_shape(self.measure, step, out, outcome)
            return "0", (outcome,)
        names = tuple([operand.name for operand in step.operands])
        if len(names) == len(set(names)):
            return op.condition, names
        return on_slots(on_outcomes(op.condition, names))

    def _conditional(self, step: ir.Step, op: ir.If, out: Output) -> _Bits:
        self.anchor = position = self.position(step.position)
        condition, reads = self._guard(step, op, out)
        self._unnamed_outcomes += 1
        meanwhile = self._list(step.arms[0], out) if step.arms[0] else ()
        self.scope.bits.update(meanwhile)
        gives = self._list(step.arms[1], then := Output())
        arms: tuple[dynamic.Steps, ...] = (then.steps(),)
        also = self._list(step.arms[2], otherwise := Output()) if step.arms[2:] else ()
        arms += (otherwise.steps(),) if step.arms[2:] else ()
        gives = gives and tuple([name for name in gives if name in also])
        self.scope.bits.difference_update(meanwhile)
        self._unnamed_outcomes -= 1
        operands = (*reads, *dynamic.acted_on(*arms), *gives)
        lowered = shared(dynamic.If, condition, len(reads), len(gives))
        out.add(new_step((lowered, operands, position, arms)))
        return gives

    def _side_by_side(self, lists: Iterable[ir.Steps], step: ir.Step, out: Output) -> _Bits:
        outer, branches = self.trail, Output()
        self.trail = trail = [] if outer is None else outer
        ends, position = [len(trail)], self.position(step.position)
        gives: _Bits
        for steps in lists:
            if type(steps) is list and len(steps) == 1 and steps[0].op.is_plain:
                is_simple, gives = self._plain(steps[0], inner := Output()), ()
            else:
                is_simple, gives = None, self._list(steps, inner := Output())
            if is_simple:
                branches.add(inner[0])
            else:
                lowered, gives = inner.steps(), () if type(step.op) is ir.For else gives
                branches.add(dynamic.branch(lowered, dynamic.acted_on(lowered), gives, position))
            ends.append(len(trail))
        out.add(whole := dynamic.parallel(branches.steps(), position))
        self.trail = outer
        if len(distinct_blocks(whole.wires)) < len(whole.wires):
            self._report_overlaps(whole, [trail[a:b] for a, b in pairwise(ends)])
        return whole.gives

    def _report_overlaps(self, whole: dynamic.Step, trails: list[Any]) -> None:
        uses: list[dict[Wire, ir.Step]] = []
        for lane, trail in zip(dynamic.lanes_of(whole), trails, strict=True):
            outer, found = {wire.register for wire in lane.blocks}, dict[Wire, ir.Step]()
            for step, wires in trail:
                found |= {
                    w: step for w in distinct_blocks(wires) if w[0] in outer and w not in found
                }
            uses.append(found)
        for clash in overlaps(uses, self.origin.spell):
            self.instances.add([clash])
            if len(uses) > _MOST_OVERLAPS_SHOWN:
                break

    def _count(self, step: ir.Step, at: ir.Spelling) -> int:
        return self.scope.whole(step.operands[0], at.span(0), "the count", 0)

    def _repeat(self, count: int | None, step: ir.Step, out: Output) -> None:
        if not count:
            return
        if count > limits.REPEAT_COUNT:
            message = f"this loop runs {brief(count)} times; the limit is 10^18"
            span = self.origin.spell(step).span(-1)
            raise self.instances.halt(error(Code.LIMIT, message, span, help="nest two loops"))
        self._list(step.arms[0], inner := out if count == 1 else Output())
        if count > 1 and (steps := inner.steps()):
            op, position = shared(dynamic.Repeat, count), self.position(step.position)
            out.add(new_step((op, dynamic.acted_on(steps), position, (steps,))))

    def _range(self, step: ir.Step, at: ir.Spelling) -> range:
        start = self.scope.whole(step.operands[1], at.span(1), "the start")
        return range(start, self.scope.whole(step.operands[2], at.span(2), "the end"))

    def _for(self, loop: ir.Step, op: ir.For, out: Output) -> None:
        indices: range | None = self.attempt(self._range, loop)
        if indices is None or (count := indices.stop - indices.start) <= 0:
            return
        if not op.uses_index and not op.is_parallel:
            self._repeat(count, loop, out)
            return
        instances, scope, was_in_loop = self.instances, self.scope, self._in_unrolled_loop
        if not was_in_loop:
            bounds = (self.origin, scope, instances.constants, instances.unrolled)
            self.attempt(lambda *_: loops.refuse_hopeless(loop, *bounds), loop)
        index, body, errors = loop.operands[0].name, loop.arms[0], instances.report.error_count
        size = max(1, sum([times for _, times in with_counts(body)]))

        def passes() -> Iterator[ir.Steps]:
            for done, scope.values[index] in enumerate(indices):
                instances.unrolled += size
                if instances.unrolled > 2 * limits.UNROLLED_STATEMENTS:
                    at, so_far = self.origin.spell(loop), f"at least {instances.unrolled:,}"
                    raise instances.halt(loops.too_many_statements(at, so_far))
                if instances.unrolled % 1024 == 0 and not was_in_loop:
                    report_progress("unrolling", done, count)
                yield body
                if instances.report.error_count > errors:
                    return

        self._in_unrolled_loop = True
        if op.is_parallel and count > 1:
            self._side_by_side(passes(), loop, out)
        else:
            for each in passes():
                self._list(each, out)
        self._in_unrolled_loop = was_in_loop
        scope.values.pop(index, None)

    def _call(self, call: Any, at: ir.Spelling, out: Output) -> None:
        instances, name = self.instances, call.op.name
        definition = instances.declarations.definitions.get(name)
        if definition is None or len(definition.signature.names) != len(call.operands):
            raise AlreadyReported
        pattern, passed = pattern_of(matched(call, at, definition, self.scope))
        if (name, pattern) not in instances.names:
            if name in instances.declarations.recursive:
                raise AlreadyReported
            if instances.depth > limits.CALL_DEPTH:
                most = f"more than {limits.CALL_DEPTH:,} deep"
                raise error(
                    Code.LIMIT, f"calls and the statements around them nest {most}", at.whole
                )
            if len(instances.names) >= limits.INSTANTIATIONS + len(
                instances.declarations.definitions
            ):
                raise loops.too_many_instantiations(at.name)
            instances.calls.append((call, self.origin))
            instances.names[name, pattern] = _instantiate(definition, pattern, instances)
        self.emit(dynamic.Call.on(instances.names[name, pattern], passed), passed, call, out)


def _instantiate(definition: ir.Definition, pattern: Pattern, instances: Instances) -> str:
    names, name = definition.signature.names, definition.name.text
    if (names, pattern) not in instances.bindings:
        registers, values = bind(names, pattern)
        instances.bindings[names, pattern] = registers, dict(zip(names, values, strict=True))
    parameters, bound = instances.bindings[names, pattern]
    scope = Scope(instances.constants, instances.table.by_name, dict(bound))
    body = BodyLowering(instances, scope, definition.origin).body(definition.body)
    number = instances.counts[name] = instances.counts.get(name, 0) + 1
    name += f"~{number}" if number > 1 else ""
    if definition.is_factory:
        instances.files.setdefault(definition.name.span.source, len(instances.files))
    factory = dynamic.Factory(1.0, ()) if definition.is_factory else None
    instances.subcircuits[name] = dynamic.Subcircuit(name, parameters, body, factory)
    instances.calls.pop()
    instances.found[name] = Instance(definition, pattern, instances.shown_calls())
    return name
