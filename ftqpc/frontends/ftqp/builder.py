"""From ANTLR's parse tree to the IR."""

import re
from collections.abc import Callable
from typing import Any, cast

from ftqpc.frontends.ftqp.expressions import ExpressionBuilder
from ftqpc.frontends.ftqp.generated.FtqpParser import FtqpParser as Tree
from ftqpc.frontends.ftqp.syntax import Parser
from ftqpc.ir import source as ir
from ftqpc.ir.body import Body, BodyBuilder
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Report, diagnose, did_you_mean, error
from ftqpc.support.spans import Span
from ftqpc.support.stack import deep

KINDS = {kind.value: kind for kind in ir.Kind} | dict.fromkeys(
    ("CodeBlock", "Block"), ir.Kind.BLOCK
)
_Item = tuple[ir.Argument, Span]
_TEXT_FIELDS = ("means", "caution")
_MASK = re.compile(r"(?:0[xX])?[0-9a-fA-F]+(?:_[0-9a-fA-F]+)*")


class Builder(ExpressionBuilder):
    """`quoted` parses the expression inside a string."""

    def __init__(
        self,
        parser: Parser,
        report: Report,
        quoted: Callable[[Span], ir.Expression],
        origin: ir.Origin,
    ) -> None:
        super().__init__(parser, report)
        self._quoted, self._origin = quoted, origin

    def declaration(self, node: Any) -> ir.Declaration | ir.Include:
        match node:
            case Tree.IncludeContext():
                return ir.Include(self._inside(node.STRING()).text, self.span(node))
            case Tree.ParamContext():
                return ir.Param(self.name(node.name()), self.expression(node.expression()))
            case Tree.HardwareContext():
                return ir.HardwareDeclaration(self.name(node.name()), self._record(node.record()))
            case Tree.SchemeContext():
                name, hardware = map(self.name, node.name())
                record = self._record(node.record())
                return ir.SchemeDeclaration(name, self._family(node), hardware, record)
            case Tree.DerivedSchemeContext():
                basis = self._scheme_use(node.schemeUse())
                changes = self._record(node.record()) if node.record() else None
                return ir.SchemeDeclaration(
                    self.name(node.name()), self._family(node), basis, changes
                )
            case Tree.DefinitionContext():
                signature, bounds = self._parameters(node.parameters())
                body, is_factory = Body.of(self._block(node.block())), node.start.text == "factory"
                makes = self._makes(node.makes(), is_factory) if node.makes() else ()
                return ir.Definition(
                    self.name(node.name()), signature, body, self._origin, bounds, is_factory, makes
                )
        keyword = Span(self.source, node.start.start, node.start.stop + 1)
        return ir.Main(
            ir.Name("program", keyword), Body.of(self._block(node.block())), self._origin
        )

    def _makes(self, node: Any, is_factory: bool) -> ir.States:
        if not is_factory:
            message = "only a factory can declare the state that it makes"
            hint = "write `factory` in place of `def`, or check the def with `ftqpc verify`"
            raise error(Code.SYNTAX, message, self.span(node), help=hint)
        return tuple(
            (
                Span(self.source, state.start.start, state.name()[-1].stop.stop + 1),
                tuple([self._qubit_number(number.symbol) for number in state.NUMBER()]),
            )
            for state in node.output()
        )

    def _qubit_number(self, token: Any) -> int:
        if not token.text.isdigit() or len(token.text) > 9:
            span = Span(self.source, token.start, token.stop + 1)
            raise error(Code.SYNTAX, "expected the number of an output qubit, from 0", span)
        return int(token.text)

    def _family(self, node: Any) -> tuple[ir.Name, ...]:
        return tuple(map(self.name, node.family().name())) if node.family() else ()

    def _scheme_use(self, node: Any) -> ir.SchemeUse:
        arguments = node.expressions().expression() if node.expressions() else ()
        name = self.name(node.name())
        return ir.SchemeUse(name, tuple(map(self.expression, arguments)), self.span(node))

    def _parameters(self, node: Any) -> tuple[ir.Signature, tuple[int, ...]]:
        parameters = node.parameter() if node else []
        names = tuple([each.start.text for each in parameters])
        kinds = tuple([self._kind(each.name(1)) if each.name(1) else None for each in parameters])
        bounds = [each.start.start for each in parameters[:1]]
        bounds += [self.tokens[each.stop.tokenIndex + 1].start + 1 for each in parameters]
        return ir.Signature(names, kinds), tuple(bounds)

    def _kind(self, node: Any) -> ir.Kind | None:
        text = node.start.text
        if text not in KINDS:
            hint = (
                did_you_mean(text, KINDS) or f"the types are {', '.join(k.value for k in ir.Kind)}"
            )
            message = f"unknown parameter type `{text}`"
            self.report.add(diagnose(Code.UNKNOWN_NAME, message, self.span(node), help=hint))
        return KINDS.get(text)

    def _record(self, node: Any) -> ir.Record:
        fields = []
        for field in node.field():
            key = field.key()
            text = self._inside(key.STRING()).text if key.STRING() else key.getText()
            is_text = text.lower() in _TEXT_FIELDS
            fields.append((ir.Name(text, self.span(key)), self._value(field.value(), is_text)))
        return ir.Record(tuple(fields), self.span(node))

    @deep
    def _value(self, node: Any, is_text: bool) -> ir.Value:
        if node.record():
            return self._record(node.record())
        if node.STRING():
            inside = self._inside(node.STRING())
            return ir.Text(inside.text, inside) if is_text else self._quoted(inside)
        if node.expression():
            return self.expression(node.expression())
        return ir.Items(
            tuple([self._value(item, is_text) for item in node.value()]), self.span(node)
        )

    def _inside(self, string: Any) -> Span:
        return Span(self.source, string.symbol.start + 1, string.symbol.stop)

    def _block(self, node: Any) -> ir.Steps:
        return self._sequence(node.sequence())

    def _sequence(self, node: Any) -> ir.Steps:
        steps = BodyBuilder[ir.Op]()
        for child in node.children or ():
            if isinstance(child, Tree.CompositionContext):
                steps.add(self.composition(child))
            elif child.symbol.payload is not None:
                # One large payload needs no copy.
                if len(node.children) == 1:
                    return cast(ir.Steps, child.symbol.payload)
                steps.add_all(child.symbol.payload)
        return steps.steps()

    def composition(self, node: Any) -> ir.Step:
        for joint, child in zip(node.children[1::2], node.children[2::2], strict=True):
            if joint.symbol.text == "parallel" and isinstance(child, Tree.LoopContext):
                hint = "to run a loop beside the statement before it, join them with `||`"
                span = Span(self.source, joint.symbol.start, child.start.stop + 1)
                raise error(Code.SYNTAX, "`parallel for` needs a `;` before it", span, help=hint)
        branches = [self._statement(child) for child in node.children[::2]]
        if len(branches) == 1:
            return branches[0]
        return ir.Step(ir.Parallel(), (), node.start.start, (branches,))

    @deep
    def _statement(self, node: Any) -> ir.Step:
        op, spelling = self.head(node)
        step = ir.Step(op, spelling.operands, node.start.start)
        match node:
            case Tree.SkipContext():
                return step._replace(arms=([],))
            case Tree.ParenthesesContext():
                return step._replace(arms=(self._sequence(node.sequence()),))
            case Tree.ConditionalContext():
                meanwhile = node.guard().sequence()
                arms = [self._sequence(meanwhile) if meanwhile else []]
                arms += [ir.ungrouped(self.composition(arm)) for arm in node.composition()]
                return step._replace(arms=tuple(arms))
        block = node.block() if hasattr(node, "block") else None
        return ir.enclosing(step, self._block(block), block.stop.start) if block else step

    def head(self, node: Any) -> tuple[ir.Op, ir.Spelling]:
        """A statement without its arms."""
        whole = part = name = self.span(node)
        op: ir.Op
        items: list[_Item] = []
        match node:
            case _ if type(node) in (Tree.OperationContext, Tree.MapContext):
                name, items = self.span(node.name()), self._operands(node.operands())
                op = ir.Operation(node.name().start.text, isinstance(node, Tree.MapContext))
            case Tree.CallContext():
                nodes = node.arguments().argument() if node.arguments() else []
                op, name = ir.Call(node.name().start.text), self.span(node.name())
                items = [(self._argument(each), self.span(each)) for each in nodes]
            case Tree.PrepareContext():
                op, items = ir.Prepare(), self._operands(node.operands())
            case Tree.ReleaseContext():
                op, items = ir.Release(), self._operands(node.operands())
            case Tree.SkipContext() | Tree.BracesContext() | Tree.ParenthesesContext():
                op = ir.Group()
            case Tree.AllocateContext():
                size = (self.expression(node.index().expression()),) if node.index() else ()
                items = [(ir.Operand(node.name().start.text, size), self.span(node.name()))]
                if like := node.operand():
                    op, items = ir.Allocate(None), [*items, (self._operand(like), self.span(like))]
                else:
                    use = self._scheme_use(node.schemeUse())
                    op, part, name = ir.Allocate(use.name.text), use.span, use.name.span
                    items += [(each, each.span) for each in use.arguments]
            case Tree.ConditionalContext() | Tree.RetryContext():
                is_retry = isinstance(node, Tree.RetryContext)
                kind, guard = (ir.Retry, node) if is_retry else (ir.If, node.guard())
                if guard.measurement():
                    word, name, part, items = self._measurement(guard.measurement())
                    op = kind(word)
                else:
                    op = kind(None, self.condition(guard.condition(), bits := list[Any]()))
                    items = list(map(self._name, bits))
            case Tree.BitContext():
                word, name, part, items = self._measurement(node.measurement())
                op, items = ir.Bit(word), [self._name(node.name()), *items]
            case Tree.RepeatContext():
                op, items = ir.Repeat(), self._numbers([node.expression()])
            case Tree.LoopContext():
                op = ir.For(node.start.text == "parallel")
                items = [self._name(node.name()), *self._numbers(node.expression())]
            case Tree.XorContext():
                op, items = ir.Xor(), [*self._xor(node), *self._numbers(node.expression())]
            case _:
                message = "`repeat { ... } until` has no published meaning, so ftqpc cannot cost it"
                hint = "write `repeat N { ... }`, or a `factory` that starts again with `retry if`"
                raise error(Code.REPEAT_UNTIL, message, whole, help=hint)
        spans, operands = tuple([span for _, span in items]), tuple([item for item, _ in items])
        return op, ir.Spelling(whole, part, name, spans, operands)

    def _xor(self, node: Any) -> list[_Item]:
        mask = self._inside(node.STRING())
        if not _MASK.fullmatch(mask.text):
            raise error(Code.SYNTAX, 'a mask is hexadecimal, as in "1f"', mask)
        last = node.index()[-1] if node.index() else node.name()
        target = Span(self.source, node.name().start.start, last.stop.stop + 1)
        return [(int(mask.text, 16), mask), (self._operand(node), target)]

    def _measurement(self, node: Any) -> tuple[str, Span, Span, list[_Item]]:
        """Its word with that word's span, its own span, and its operands."""
        head = node.name(0)
        if head.start.text != "M":
            message = f"unexpected `{head.start.text}`; a measurement is written `M(...)[...]`"
            raise error(Code.SYNTAX, message, self.span(head))
        inside = self._inside(node.STRING()) if node.STRING() else self.span(node.name(1))
        return inside.text, inside, self.span(node), self._operands(node.operands())

    def _name(self, node: Any) -> _Item:
        return ir.Operand(node.start.text), self.span(node)

    def _numbers(self, nodes: list[Any]) -> list[_Item]:
        return [(each, each.span) for each in map(self.expression, nodes)]

    def _operands(self, node: Any) -> list[_Item]:
        return [(self._operand(each), self.span(each)) for each in node.children[::2]]

    def _operand(self, node: Any) -> ir.Operand:
        indices = tuple([self._whole(each.expression()) for each in node.index()])
        return ir.Operand(node.name().start.text, indices)

    def _argument(self, node: Any) -> ir.Argument:
        if node.operand():
            return self._operand(node.operand())
        return self._inside(node.STRING()).text if node.STRING() else self._whole(node.expression())

    def _whole(self, node: Any) -> int | ir.Expression:
        """An expression, with a plain integer kept as one."""
        text = node.start.text
        is_plain = node.start is node.stop and text.isdigit() and text.isascii() and len(text) < 10
        return int(text) if is_plain else self.expression(node)
