"""From ANTLR's parse tree to the IR."""

import re
from collections.abc import Callable
from typing import Any

from ftqpc.frontends.ftqp.expressions import ExpressionBuilder
from ftqpc.frontends.ftqp.generated.FtqpParser import FtqpParser as Tree
from ftqpc.frontends.ftqp.syntax import Parser
from ftqpc.ir import source as ir
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Report, diagnose, did_you_mean, error
from ftqpc.support.spans import Span

KINDS = {kind.value: kind for kind in ir.Kind} | dict.fromkeys(
    ("CodeBlock", "Block"), ir.Kind.BLOCK
)
_TEXT_FIELDS = ("means", "caution")
_MASK = re.compile(r"(?:0[xX])?[0-9a-fA-F]+(?:_[0-9a-fA-F]+)*")


class Builder(ExpressionBuilder):
    """`quoted` parses the expression inside a string."""

    def __init__(
        self, parser: Parser, report: Report, quoted: Callable[[Span], ir.Expression]
    ) -> None:
        super().__init__(parser, report)
        self._quoted = quoted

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
                signature, parameters = self._parameters(node.parameters())
                body, is_factory = self._block(node.block()), node.start.text == "factory"
                makes = self._makes(node.makes(), is_factory) if node.makes() else ()
                return ir.Definition(
                    self.name(node.name()), signature, parameters, body, is_factory, makes
                )
        keyword = Span(self.source, node.start.start, node.start.stop + 1)
        return ir.Main(ir.Name("program", keyword), self._block(node.block()))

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

    def _parameters(self, node: Any) -> tuple[ir.Signature, ir.Arguments]:
        if node is not None and node.start.payload:
            found: tuple[ir.Signature, ir.Arguments] = node.start.payload
            return found
        parameters = node.parameter() if node else []
        names = tuple([each.start.text for each in parameters])
        kinds = tuple([self._kind(each.name(1)) if each.name(1) else None for each in parameters])
        return ir.Signature(names, kinds), self._listed((), parameters)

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

    def _block(self, node: Any) -> ir.Body:
        return self._sequence(node.sequence())

    def _sequence(self, node: Any) -> ir.Body:
        body: list[ir.Statement | ir.Run] = []
        for child in node.children or ():
            if isinstance(child, Tree.CompositionContext):
                body.append(self.composition(child))
            elif child.symbol.payload:
                body += self._mentioning(child.symbol.payload)
        return tuple(body)

    def _mentioning(self, statements: list[Any]) -> list[Any]:
        """Note the names in statements that the shape cache built."""
        if self.open_loops:
            for statement in statements:
                self.mention(*_argument_names(statement))
        return statements

    def composition(self, node: Any) -> ir.Statement:
        branches: list[ir.Statement] = []
        for joint, child in zip(node.children[1::2], node.children[2::2], strict=True):
            if joint.symbol.text == "parallel" and isinstance(child, Tree.LoopContext):
                self._refuse_missing_semicolon(joint.symbol, child.start)
        for child in node.children[::2]:
            if isinstance(child, Tree.BranchesContext):
                branches += self._mentioning(child.start.payload)
            else:
                branches.append(self._statement(child))
        return branches[0] if len(branches) == 1 else ir.Parallel(tuple(branches), self.span(node))

    def _refuse_missing_semicolon(self, parallel: Any, loop: Any) -> None:
        hint = "to run a loop beside the statement before it, join them with `||`"
        span = Span(self.source, parallel.start, loop.stop + 1)
        raise error(Code.SYNTAX, "`parallel for` needs a `;` before it", span, help=hint)

    def _statement(self, node: Any) -> ir.Statement:
        span = self.span(node)
        if type(node) in (Tree.OperationContext, Tree.MapContext):
            operands, each = self._operands(node.operands()), type(node) is Tree.MapContext
            return ir.Operation(self.name(node.name()), operands, span, each)
        match node:
            case Tree.CallContext():
                nodes = node.arguments().argument() if node.arguments() else []
                arguments = self._listed(tuple(map(self._argument, nodes)), nodes)
                return ir.Call(self.name(node.name()), arguments, span)
            case Tree.PrepareContext():
                return ir.Prepare(self._operands(node.operands()), span)
            case Tree.ReleaseContext():
                return ir.Release(self._operands(node.operands()), span)
            case Tree.SkipContext():
                return ir.Group((), span)
            case Tree.BracesContext():
                return ir.Group(self._block(node.block()), span)
            case Tree.ParenthesesContext():
                return ir.Group(self._sequence(node.sequence()), span)
            case Tree.AllocateContext():
                return self._allocate(node, span)
            case Tree.ConditionalContext():
                guard = node.guard()
                test = self._guard(guard)
                meanwhile = self._sequence(guard.sequence()) if guard.sequence() else ()
                then, *otherwise = [self.composition(arm) for arm in node.composition()]
                return ir.If(test, meanwhile, then, otherwise[0] if otherwise else None, span)
            case Tree.RetryContext():
                return ir.Retry(self._guard(node), span)
            case Tree.BitContext():
                return ir.Bit(self.name(node.name()), self._measurement(node.measurement()), span)
            case Tree.RepeatContext():
                return ir.Repeat(
                    self.expression(node.expression()), self._block(node.block()), span
                )
            case Tree.LoopContext():
                return self._loop(node, span)
            case Tree.XorContext():
                return self._xor(node, span)
        message = "`repeat { ... } until` has no published meaning, so ftqpc cannot cost it"
        hint = "write `repeat N { ... }`, or a `factory` that starts again with `retry if`"
        raise error(Code.REPEAT_UNTIL, message, span, help=hint)

    def _allocate(self, node: Any, span: Span) -> ir.Allocate:
        size = self.expression(node.index().expression()) if node.index() else None
        scheme: ir.SchemeUse | ir.Arguments
        if like := node.operand():
            scheme = self._listed((self._operand(like),), [like])
        else:
            scheme = self._scheme_use(node.schemeUse())
        body = self._block(node.block()) if node.block() else None
        return ir.Allocate(self.name(node.name()), size, scheme, body, span)

    def _loop(self, node: Any, span: Span) -> ir.For:
        start, stop = map(self.expression, node.expression())
        index = self.name(node.name())
        outer = self.open_loops.get(index.text)
        self.open_loops[index.text] = False
        body = self._block(node.block())
        uses_index = self.open_loops.pop(index.text)
        if outer is not None:
            self.open_loops[index.text] = outer
        return ir.For(index, start, stop, body, node.start.text == "parallel", uses_index, span)

    def _xor(self, node: Any, span: Span) -> ir.Xor:
        mask = self._inside(node.STRING())
        if not _MASK.fullmatch(mask.text):
            raise error(Code.SYNTAX, 'a mask is hexadecimal, as in "1f"', mask)
        last = node.index()[-1] if node.index() else node.name()
        bounds = (node.name().start.start, last.stop.stop + 2)
        target = ir.Arguments((self._operand(node),), self.source, bounds)
        start, width = map(self.expression, node.expression())
        return ir.Xor(int(mask.text, 16), target, start, width, span)

    def _guard(self, node: Any) -> ir.Measurement | ir.BitTest:
        if node.measurement():
            return self._measurement(node.measurement())
        return self.bit_test(node.condition())

    def _measurement(self, node: Any) -> ir.Measurement:
        head = node.name(0)
        if head.start.text != "M":
            message = f"unexpected `{head.start.text}`; a measurement is written `M(...)[...]`"
            raise error(Code.SYNTAX, message, self.span(head))
        inside = self._inside(node.STRING()) if node.STRING() else self.span(node.name(1))
        operands = self._operands(node.operands())
        return ir.Measurement(ir.Name(inside.text, inside), operands, self.span(node))

    def _operands(self, node: Any) -> ir.Arguments:
        nodes = node.children[::2]
        return self._listed(tuple(map(self._operand, nodes)), nodes)

    def _listed(self, items: tuple[ir.Argument, ...], nodes: list[Any]) -> ir.Arguments:
        bounds = [self.tokens[nodes[0].start.tokenIndex - 1].stop + 1] if nodes else []
        bounds += [self.tokens[node.stop.tokenIndex + 1].start + 1 for node in nodes]
        return ir.Arguments(items, self.source, tuple(bounds))

    def _operand(self, node: Any) -> ir.Operand:
        name = node.name().start.text
        self.mention(name)
        return ir.Operand(name, tuple([self._whole(each.expression()) for each in node.index()]))

    def _argument(self, node: Any) -> ir.Argument:
        if node.operand():
            return self._operand(node.operand())
        return self._inside(node.STRING()).text if node.STRING() else self._whole(node.expression())

    def _whole(self, node: Any) -> int | ir.Expression:
        """An expression, with a plain integer kept as one."""
        text = node.start.text
        is_plain = node.start is node.stop and text.isdigit() and text.isascii() and len(text) < 10
        return int(text) if is_plain else self.expression(node)


def _argument_names(node: Any) -> list[str]:
    holders = ("operands", "scheme", "target")
    listed = next((getattr(node, holder) for holder in holders if hasattr(node, holder)), ())
    items = (
        listed.items
        if isinstance(listed, ir.Arguments)
        else listed
        if type(listed) is tuple
        else ()
    )
    names = [item.name for item in items if isinstance(item, ir.Operand)]
    parts = [getattr(node, part) for part in ("guard", "measurement") if hasattr(node, part)]
    parts += [statement for body in ir.inner_bodies(node) for statement in body]
    return names + [name for part in parts for name in _argument_names(part)]
