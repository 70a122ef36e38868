"""Boolean conditions over measurement outcomes, shared by the IR and the circuit."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Literal, TypeVar

from attrs import frozen

Operator = Literal["!", "&", "^", "|"]
_Value = TypeVar("_Value")


@frozen(cache_hash=True)
class Formula:
    """Outcomes, each operator after its terms with their number. So depth costs no stack."""

    postfix: tuple[str | tuple[Operator, int], ...]

    @classmethod
    def of(cls, operator: Operator, terms: Sequence["Condition"]) -> "Formula":
        items = [item for term in terms for item in _postfix(term)]
        return cls((*items, (operator, len(terms))))

    @property
    def operator(self) -> str:
        return self.postfix[-1][0]

    @property
    def terms(self) -> list["Condition"]:
        starts: list[int] = []
        for index, item in enumerate(self.postfix[:-1]):
            if isinstance(item, str):
                starts.append(index)
            else:
                del starts[len(starts) - item[1] + 1 :]
        parts = [self.postfix[a:b] for a, b in zip(starts, [*starts[1:], -1], strict=True)]
        return [Formula(part) if len(part) > 1 else str(part[0]) for part in parts]


# A string names an outcome. It is true when the measurement gave eigenvalue -1.
Condition = str | Formula


def _postfix(condition: Condition) -> Iterable[str | tuple[Operator, int]]:
    return (condition,) if isinstance(condition, str) else condition.postfix


def folded(
    condition: Condition,
    outcome: Callable[[str], _Value],
    combine: Callable[[Operator, list[_Value]], _Value],
) -> _Value:
    stack: list[_Value] = []
    for item in _postfix(condition):
        if isinstance(item, str):
            stack.append(outcome(item))
        else:
            stack[-item[1] :] = [combine(item[0], stack[-item[1] :])]
    return stack[0]


def outcomes_in(condition: Condition) -> tuple[str, ...]:
    """The distinct outcomes that a condition reads, in order."""
    return tuple({item: None for item in _postfix(condition) if isinstance(item, str)})


_TRUTH: dict[str, Callable[[list[int]], int]] = {
    "!": lambda terms: not terms[0],
    "&": all,
    "|": any,
    "^": lambda terms: sum(terms) % 2,
}


def holds(condition: Condition, values: Mapping[str, int]) -> bool:
    return bool(folded(condition, values.__getitem__, lambda op, terms: _TRUTH[op](terms)))


def rename_outcomes(condition: Condition, rename: Callable[[str], str]) -> Condition:
    if isinstance(condition, str):
        return rename(condition)
    return Formula(tuple([rename(i) if isinstance(i, str) else i for i in condition.postfix]))


def on_slots(condition: Condition) -> tuple[Condition, tuple[str, ...]]:
    """An op names no outcome: its condition reads "0", "1" and so on, of the step's operands."""
    slots = {name: str(slot) for slot, name in enumerate(outcomes_in(condition))}
    return rename_outcomes(condition, slots.__getitem__), tuple(slots)


def on_outcomes(condition: Condition, outcomes: Sequence[str]) -> Condition:
    return rename_outcomes(condition, lambda slot: outcomes[int(slot)])


def condition_text(condition: Condition) -> str:
    def combine(operator: str, terms: list[str]) -> str:
        return "!" + terms[0] if operator == "!" else f"({f' {operator} '.join(terms)})"

    text = folded(condition, str, combine)
    return text if isinstance(condition, str) or condition.operator == "!" else text[1:-1]


def numbered_outcomes(labels: Sequence[str]) -> tuple[str, ...]:
    """A name that is measured several times becomes `m[0]`, `m[1]`, and so on."""
    totals, seen = Counter(labels), Counter[str]()
    names = []
    for label in labels:
        names.append(f"{label}[{seen[label]}]" if totals[label] > 1 else label)
        seen[label] += 1
    return tuple(names)
