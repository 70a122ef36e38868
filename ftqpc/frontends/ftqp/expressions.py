"""From ANTLR's parse tree to expressions and conditions."""

from typing import Any

from ftqpc.frontends.ftqp.generated.FtqpParser import FtqpParser as Tree
from ftqpc.frontends.ftqp.syntax import Parser
from ftqpc.ir import source as ir
from ftqpc.ir.condition import Condition, Formula, Operator
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Report, diagnose, error
from ftqpc.support.numbers import TIME_UNITS, parse_decimal
from ftqpc.support.spans import Span
from ftqpc.support.stack import deep

_OPERATORS: dict[Any, Operator] = {
    Tree.ConditionContext: "|",
    Tree.ParityContext: "^",
    Tree.ConjunctionContext: "&",
}


class ExpressionBuilder:
    def __init__(self, parser: Parser, report: Report) -> None:
        self.source = parser.source
        self.tokens = parser.tokens
        self.report = report

    def span(self, node: Any) -> Span:
        return Span(self.source, node.start.start, node.stop.stop + 1)

    def name(self, node: Any) -> ir.Name:
        return ir.Name(node.start.text, self.span(node))

    def expression(self, node: Any) -> ir.Expression:
        first, *rest = [self._term(term) for term in node.children[::2]]
        operators = [operator.symbol.text for operator in node.children[1::2]]
        return self._chain(first, list(zip(operators, rest, strict=True)), node)

    def _chain(
        self, first: ir.Expression, rest: list[tuple[str, ir.Expression]], node: Any
    ) -> ir.Expression:
        return ir.Chain(first, tuple(rest), self.span(node)) if rest else first

    def _term(self, node: Any) -> ir.Expression:
        factors = [("", self._factor(node.children[0]))]
        for operator, child in zip(node.children[1::2], node.children[2::2], strict=True):
            factor = self._factor(child)
            before, previous = factors[-1]
            if operator.symbol.type != Tree.TIMES or before not in ("/", "%"):
                factors.append((operator.symbol.text or "*", factor))
                continue
            span = Span(self.source, previous.span.start, factor.span.end)
            if isinstance(factor, ir.Name) and factor.text in TIME_UNITS:
                factors[-1] = (before, ir.Chain(previous, (("*", factor),), span))
                continue
            reading = f"(... {before} {previous.span.text}) * {factor.span.text}"
            message = f"`{before}{span.text}` is read as `{reading}`"
            hint = "add parentheses or a `*` to say which you mean"
            self.report.add(diagnose(Code.AMBIGUOUS_DIVISION, message, span, help=hint))
            factors.append(("*", factor))
        return self._chain(factors[0][1], factors[1:], node)

    @deep
    def _factor(self, node: Any) -> ir.Expression:
        children = node.children
        if len(children) == 2:
            signed = (children[0].symbol.text, self._factor(children[1]))
            return self._chain(ir.Constant(0, self.span(node)), [signed], node)
        base = self._atom(children[0])
        return self._chain(base, [("^", self._factor(each)) for each in children[2:]], node)

    def _atom(self, node: Any) -> ir.Expression:
        if isinstance(node, Tree.NestedContext):
            return self.expression(node.expression())
        if isinstance(node, Tree.NumberContext):
            try:
                return ir.Constant(parse_decimal(node.start.text), self.span(node))
            except ValueError as cause:
                raise error(Code.LIMIT, str(cause), self.span(node)) from None
        name = self.name(node.name())
        if len(node.children) == 1:
            return name
        entries = [[self.expression(part) for part in each.expression()] for each in node.entry()]
        arguments = tuple([entry[0] for entry in entries if len(entry) == 1])
        pairs = tuple([(entry[0], entry[1]) for entry in entries if len(entry) == 2])
        return ir.FunctionCall(name, arguments, pairs, self.span(node))

    @deep
    def condition(self, node: Any, bits: list[Any]) -> Condition:
        """Each use of a bit is a slot of its own. `bits` gains the node of each."""
        if not isinstance(node, Tree.NegationContext):
            terms = [self.condition(child, bits) for child in node.children[::2]]
            return terms[0] if len(terms) == 1 else Formula.of(_OPERATORS[type(node)], terms)
        if node.name():
            bits.append(node.name())
            return str(len(bits) - 1)
        inner = self.condition(node.children[1], bits)
        return Formula.of("!", [inner]) if node.negation() else inner
