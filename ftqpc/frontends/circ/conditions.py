"""Conditions as a .circ file writes them: every mix of operators is in parentheses."""

from itertools import count
from typing import cast

from ftqpc.frontends.circ.lines import OUTCOME, Lines
from ftqpc.ir.condition import Condition, Formula, Operator
from ftqpc.support import limits
from ftqpc.support.stack import deep


def read_condition(text: str, lines: Lines) -> Condition:
    """`text` includes the outermost parentheses. Each use of an outcome is a slot of its own."""
    tokens, slots = ["", *reversed(text.replace(" ", ""))], count()

    @deep
    def term(depth: int) -> Condition:
        token = tokens.pop()
        if depth > 4 * limits.NESTING or token not in ("(", "!", OUTCOME):
            raise lines.damaged("this condition is not well formed")
        if token == "!":
            return Formula.of("!", [term(depth + 1)])
        if token != "(":
            return str(next(slots))
        terms, operator = [term(depth + 1)], tokens[-1]
        while operator in ("&", "|", "^") and tokens[-1] == operator:
            tokens.pop()
            terms.append(term(depth + 1))
        if tokens.pop() != ")":
            raise lines.damaged("this condition is not well formed")
        return terms[0] if len(terms) == 1 else Formula.of(cast(Operator, operator), terms)

    condition = term(0)
    if len(tokens) > 1 or not text.startswith("("):
        raise lines.damaged("this condition is not well formed")
    return condition
