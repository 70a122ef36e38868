"""Boolean conditions over measurement outcomes, shared by the IR and the circuit."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from typing import Literal

from attrs import frozen

Operator = Literal["!", "&", "^", "|"]


@frozen
class Formula:
    operator: Operator
    terms: tuple["Condition", ...]


# A string names an outcome. It is true when the measurement gave eigenvalue -1.
Condition = str | Formula


def outcomes_in(condition: Condition) -> tuple[str, ...]:
    """The distinct outcomes that a condition reads, in order."""
    if isinstance(condition, str):
        return (condition,)
    return tuple({name: None for term in condition.terms for name in outcomes_in(term)})


def holds(condition: Condition, values: Mapping[str, int]) -> bool:
    if isinstance(condition, str):
        return bool(values[condition])
    terms = [holds(term, values) for term in condition.terms]
    match condition.operator:
        case "!":
            return not terms[0]
        case "&":
            return all(terms)
        case "|":
            return any(terms)
        case "^":
            return sum(terms) % 2 == 1


def rename_outcomes(condition: Condition, rename: Callable[[str], str]) -> Condition:
    if isinstance(condition, str):
        return rename(condition)
    terms = [rename_outcomes(term, rename) for term in condition.terms]
    return Formula(condition.operator, tuple(terms))


def condition_text(condition: Condition, nested: bool = False) -> str:
    if isinstance(condition, str):
        return condition
    terms = [condition_text(term, nested=True) for term in condition.terms]
    if condition.operator == "!":
        return "!" + terms[0]
    text = f" {condition.operator} ".join(terms)
    return f"({text})" if nested else text


def numbered_outcomes(labels: Sequence[str]) -> tuple[str, ...]:
    """A name that is measured several times becomes `m[0]`, `m[1]`, and so on."""
    totals, seen = Counter(labels), Counter[str]()
    names = []
    for label in labels:
        names.append(f"{label}[{seen[label]}]" if totals[label] > 1 else label)
        seen[label] += 1
    return tuple(names)
