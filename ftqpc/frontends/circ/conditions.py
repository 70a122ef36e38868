"""Conditions as a .circ file writes them: every mix of operators is in parentheses."""

import re
from typing import cast

from ftqpc.frontends.circ.lines import Lines
from ftqpc.frontends.circ.wires import NAME
from ftqpc.ir.condition import Condition, Formula, Operator
from ftqpc.support import limits

_TOKEN = re.compile(rf"{NAME}|\S")


def read_condition(text: str, lines: Lines) -> Condition:
    """`text` includes the outermost parentheses."""
    tokens = ["", *reversed(_TOKEN.findall(text))]

    def term(depth: int) -> Condition:
        token = tokens.pop()
        if depth > 4 * limits.NESTING or token in ("", ")", "&", "|", "^"):
            raise lines.damaged("this condition is not well formed")
        if token == "!":
            return Formula("!", (term(depth + 1),))
        if token != "(":
            return str(token)
        terms, operator = [term(depth + 1)], tokens[-1]
        while operator in ("&", "|", "^") and tokens[-1] == operator:
            tokens.pop()
            terms.append(term(depth + 1))
        if tokens.pop() != ")":
            raise lines.damaged("this condition is not well formed")
        return terms[0] if len(terms) == 1 else Formula(cast(Operator, operator), tuple(terms))

    condition = term(0)
    if len(tokens) > 1 or not text.startswith("("):
        raise lines.damaged("this condition is not well formed")
    return condition
