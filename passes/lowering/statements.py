"""Lowers statement lists: allocation, control flow, loops and calls."""

from collections.abc import Callable

from attrs import evolve

from ftqpc.ir import dynamic
from ftqpc.ir import source as ir
from ftqpc.ir.condition import Condition
from ftqpc.ir.wires import Register, Wire
from ftqpc.passes.lowering import loops
from ftqpc.passes.lowering.arguments import Pattern, bind, matched, pattern_of
from ftqpc.passes.lowering.context import Context, Instance, wants_costs
from ftqpc.passes.lowering.scope import Scope
from ftqpc.passes.lowering.steps import Region, StepLowering
from ftqpc.passes.semantics.declarations import AlreadyReported
from ftqpc.passes.semantics.disjointness import overlaps
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, Halt, error
from ftqpc.support.numbers import brief
from ftqpc.support.runtime import report_progress
from ftqpc.support.spans import Span

_Bits = list[str]


class BodyLowering(StepLowering):
    """One instantiation of a def, or the program. An error abandons only its own statement."""

    def __init__(self, context: Context, scope: Scope) -> None:
        super().__init__(context, scope)
        self._unnamed_outcomes = 0
        self._in_unrolled_loop = False

    def lower(self, body: ir.Body, is_outermost: bool = False) -> Region:
        region = Region()
        self._list(body, region, is_outermost)
        return region

    def _list(self, body: ir.Body, region: Region, is_outermost: bool = False) -> tuple[str, ...]:
        """Returns the bits that the list measures."""
        bits: _Bits = []
        for count, statement in enumerate(body):
            self.statement(statement, region, bits, is_outermost)
            if count % 4096 == 4095:
                report_progress("compiling", statement.span.end, len(statement.span.source.text))
        self.scope.bits.difference_update(bits)
        return tuple(bits)

    def statement(
        self,
        statement: ir.Statement | ir.Run,
        region: Region,
        bits: _Bits,
        is_outermost: bool = False,
    ) -> None:
        context, anchor = self.context, self.anchor
        context.depth += 1
        try:
            match statement:
                case ir.Operation():
                    self.operation(statement, region)
                case ir.Call():
                    self._call(statement, region)
                case ir.If():
                    self._declare(self._conditional(statement, region), bits)
                case ir.Bit():
                    self._declare((statement.name.text,), bits)
                    region.clock.decoded_at[statement.name.text] = region.clock.now
                    position = self.position(statement.span)
                    self.measure(statement.measurement, statement.name.text, position, region)
                case ir.Prepare():
                    self.prepare(statement, region)
                case ir.Allocate():
                    self._allocate(statement, region, is_outermost)
                case ir.Release():
                    for operand in statement.operands.items:
                        assert isinstance(operand, ir.Operand)
                        self._release(operand.name, statement.span, region)
                case ir.Group():
                    self._list(statement.body, region)
                case ir.Parallel():
                    self._declare(self._parallel(statement, region), bits)
                case ir.Repeat():
                    count = self.scope.whole(statement.count, "the count", 0)
                    self._repeat(
                        count, statement.body, statement.count.span, statement.span, region
                    )
                case ir.For():
                    self._for(statement, region)
                case ir.Retry():
                    self.anchor = self.position(statement.span)
                    condition = self._guard(statement.guard, self.anchor, region)
                    region.wait_for(condition, self.anchor)
                    region.parts.append(dynamic.Retry(condition, self.anchor))
                case ir.Xor():
                    self.xor(statement, region)
                case ir.Run():
                    from ftqpc.passes.lowering.runs import lower_run

                    lower_run(
                        statement, self, lambda row, into: self.statement(row, into, []), region
                    )
        except AlreadyReported:
            pass
        except Halt:
            raise
        except FtqpcError as failure:
            if failure.diagnostics[0].code is Code.LIMIT:
                raise context.halt(failure) from None
            context.add(failure.diagnostics)
        finally:
            context.depth -= 1
            self.anchor = anchor

    def _declare(self, names: tuple[str, ...], bits: _Bits) -> None:
        bits += names
        self.scope.bits.update(names)

    def _attempt(self, step: Callable[[], None]) -> None:
        """Run part of a statement, so that the rest is still checked if it fails."""
        try:
            step()
        except AlreadyReported:
            pass
        except Halt:
            raise
        except FtqpcError as failure:
            self.context.add(failure.diagnostics)

    def _allocate(self, statement: ir.Allocate, region: Region, is_data: bool) -> None:
        name = statement.name.text
        self._attempt(lambda: self._new_blocks(statement, region, is_data))
        self.scope.values.setdefault(name, None)
        if statement.body is not None:
            self._list(statement.body, region)
            self._release(name, statement.span._replace(start=statement.span.end - 1), region)

    def _new_blocks(self, statement: ir.Allocate, region: Region, is_data: bool) -> None:
        context, scope = self.context, self.scope
        if isinstance(statement.scheme, ir.SchemeUse):
            scheme = context.table.scheme(statement.scheme, scope.lookup, scope.values.__contains__)
        else:
            model_block = scope.operands(statement.scheme)[0]
            if not isinstance(model_block, Wire):
                message = f"`like` takes a block or a qubit, not {scope.describe(model_block)}"
                raise error(Code.WRONG_KIND, message, statement.scheme.span(0))
            scheme = context.table.by_name[model_block.scheme]
        size = None if statement.size is None else scope.whole(statement.size, "the size", 1)
        register = Register(statement.name.text, scheme.name, size)
        context.live_blocks += register.block_count
        if context.live_blocks > limits.LIVE_BLOCKS:
            count = brief(context.live_blocks)
            message = f"this makes {count} live blocks; the limit is {limits.LIVE_BLOCKS:,}"
            hint = "a scheme with k > 1 holds many qubits in one block"
            raise context.halt(error(Code.LIMIT, message, statement.name.span, help=hint))
        context.schemes.setdefault(scheme.name, scheme)
        scope.declare(register)
        if region.footprint:
            region.footprint.allocate(register)
        region.parts.append(dynamic.Allocate(register, is_data, self.position(statement.span)))

    def _release(self, name: str, span: Span, region: Region) -> None:
        wire = self.scope.forget(name)
        if isinstance(wire, Wire):
            self.context.live_blocks -= wire.block_count
            region.parts.append(dynamic.Release(wire.register, self.position(span)))

    def _guard(
        self, guard: ir.Measurement | ir.BitTest, position: dynamic.Position, region: Region
    ) -> Condition:
        if isinstance(guard, ir.BitTest):
            return guard.condition
        outcome = f"~{self._unnamed_outcomes + 1}"
        self._attempt(lambda: self.measure(guard, outcome, position, region))
        return outcome

    def _conditional(self, statement: ir.If, region: Region) -> tuple[str, ...]:
        self.anchor = position = self.position(statement.span)
        condition = self._guard(statement.guard, position, region)
        self._unnamed_outcomes += 1
        meanwhile = self._list(statement.meanwhile, region)
        region.wait_for(condition, position)
        self.scope.bits.update(meanwhile)
        then, otherwise = Region(region), Region(region)
        gives = self._list(ir.ungrouped(statement.then), then)
        also = (
            self._list(ir.ungrouped(statement.otherwise), otherwise) if statement.otherwise else ()
        )
        gives = tuple([name for name in gives if name in also])
        self.scope.bits.difference_update(meanwhile)
        self._unnamed_outcomes -= 1
        region.clock.join([(then.clock, gives), (otherwise.clock, gives)], all_run=False)
        both = Region(region)
        both.absorb(then)
        both.absorb(otherwise)
        region.absorb(both)
        other_arm = otherwise.body() if statement.otherwise else None
        region.parts.append(
            dynamic.Conditional(condition, both.blocks(), then.body(), other_arm, gives, position)
        )
        return gives

    def _parallel(self, statement: ir.Parallel, region: Region) -> tuple[str, ...]:
        self.anchor = position = self.position(statement.span)
        branches = []
        for branch in statement.branches:
            inner = Region(region)
            branches.append((inner, self._list(ir.ungrouped(branch), inner)))
        self._join(branches, position, region)
        return tuple([name for _, gives in branches for name in gives])

    def _join(
        self,
        branches: list[tuple[Region, tuple[str, ...]]],
        position: dynamic.Position,
        region: Region,
    ) -> None:
        for clash in overlaps(inner.footprint for inner, _ in branches if inner.footprint):
            self.context.add([clash])
            if len(branches) > 20:
                break
        region.run_in_parallel(branches, position)

    def _repeat(
        self, count: int, body: ir.Body, counted_at: Span, span: Span, region: Region
    ) -> None:
        if count > limits.REPEAT_COUNT:
            message = f"this loop runs {brief(count)} times; the limit is 10^18"
            raise error(Code.LIMIT, message, counted_at, help="nest two loops")
        while count:
            inner = Region(region)
            self._list(body, inner)
            region.absorb(inner)
            if count > 1 and not inner.clock.waited_on_outer:
                if inner.parts:
                    position = self.position(span)
                    region.parts.append(
                        dynamic.Repeat(count, inner.blocks(), inner.body(), position)
                    )
                region.clock.add(inner.clock.elapsed, count)
                _check_duration(region, span)
                return
            # Only the first pass waits for an outer bit, so it stands on its own.
            self.context.has_peeled |= count > 1
            region.parts += inner.parts
            region.clock.add(inner.clock.elapsed)
            count -= 1

    def _for(self, loop: ir.For, region: Region) -> None:
        scope, index = self.scope, loop.index.text
        start, stop = scope.whole(loop.start, "the start"), scope.whole(loop.stop, "the end")
        if not loop.uses_index and not loop.is_parallel:
            self._repeat(max(0, stop - start), loop.body, loop.stop.span, loop.span, region)
            return
        context, was_in_loop = self.context, self._in_unrolled_loop
        if not was_in_loop:
            loops.refuse_hopeless(loop, scope, context.constants, context.unrolled)
        errors, branches = context.report.error_count, list[Region]()
        self._in_unrolled_loop = True
        for scope.values[index] in range(start, stop):
            context.unrolled += max(1, len(loop.body))
            if context.unrolled > 2 * limits.UNROLLED_STATEMENTS:
                raise loops.too_many_statements(loop, f"at least {context.unrolled:,}")
            if context.unrolled % 1024 == 0 and not was_in_loop:
                report_progress("unrolling", len(branches), stop - start)
            branches.append(Region(region) if loop.is_parallel and stop - start > 1 else region)
            self._list(loop.body, branches[-1])
            if context.report.error_count > errors:
                break
        self._in_unrolled_loop = was_in_loop
        scope.values.pop(index, None)
        if branches and branches[0] is not region:
            self._join([(inner, ()) for inner in branches], self.position(loop.span), region)

    def _call(self, call: ir.Call, region: Region) -> None:
        context, name = self.context, call.name.text
        definition = context.declarations.definitions.get(name)
        if definition is None or len(definition.signature.names) != len(call.operands.items):
            raise AlreadyReported
        values = matched(call, definition, self.scope)
        pattern, passed = pattern_of(values)
        region.touch(passed, call.span)
        instance = context.instances.get((name, pattern))
        if instance is None:
            if name in context.declarations.recursive:
                raise AlreadyReported
            instance = context.instances[name, pattern] = instantiate(
                call, definition, pattern, context
            )
        region.parts.append(dynamic.Call(instance.name, passed, self.position(call.span)))
        region.clock.add(instance.duration)
        if instance.duration.seconds > limits.LARGEST_FIGURE:
            _check_duration(region, call.span)


def _check_duration(region: Region, span: Span) -> None:
    if region.clock.now > limits.LONGEST_TIME:
        raise error(Code.LIMIT, "this takes the program past the limit of 1e100 seconds", span)


def instantiate(
    call: ir.Call, definition: ir.Definition, pattern: Pattern, context: Context
) -> Instance:
    if context.depth > limits.CALL_DEPTH:
        message = f"calls and the statements around them nest more than {limits.CALL_DEPTH:,} deep"
        raise error(Code.LIMIT, message, call.span)
    if len(context.instances) >= limits.INSTANTIATIONS + len(context.declarations.definitions):
        raise loops.too_many_instantiations(call.name)
    names = definition.signature.names
    if (names, pattern) not in context.bindings:
        registers, values = bind(names, pattern)
        context.bindings[names, pattern] = registers, dict(zip(names, values, strict=True))
    parameters, bound = context.bindings[names, pattern]
    context.calls.append(call)
    try:
        scope = Scope(context.constants, context.table.by_name, dict(bound))
        region = BodyLowering(context, scope).lower(definition.body)
        number = context.instance_counts.get(call.name.text, 0) + 1
        context.instance_counts[call.name.text] = number
        name = call.name.text + (f"~{number}" if number > 1 else "")
        subcircuit = dynamic.Subcircuit(name, parameters, region.body())
        if definition.is_factory and not context.report.error_count:
            subcircuit = evolve(
                subcircuit, factory=_derive_factory(subcircuit, definition, context)
            )
    finally:
        context.calls.pop()
    context.subcircuits[name] = subcircuit
    return Instance(name, region.clock.elapsed.until_accepted(subcircuit.factory))


def _derive_factory(
    subcircuit: dynamic.Subcircuit, definition: ir.Definition, context: Context
) -> dynamic.Factory:
    from ftqpc.passes.dynamic.factories import derive_factory, states

    if not wants_costs.get():
        states.declared_names(definition.makes)
        return dynamic.Factory(1.0, ())
    position = context.position(definition.name.span)
    return derive_factory(
        subcircuit, context.circuit(dynamic.Body(), {}), position, definition.makes
    )
