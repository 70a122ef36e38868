"""Bits whose values depend on measurements, and the arithmetic that conditions need."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from ftqpc.ir import condition
from ftqpc.ir.condition import Operator
from ftqpc.ir.logical import Branch
from ftqpc.ir.logical import Outcome as Outcome
from ftqpc.support.spans import Span


class Formula(NamedTuple):
    operator: Operator
    terms: tuple["Bit", ...]
    size: int
    depth: int


Bit = bool | Outcome | Formula
_ON_ONE = Branch("0")


class Bits(NamedTuple):
    """A register's value, least significant bit first."""

    items: tuple[Bit, ...]
    is_signed: bool = False


class Unknown(NamedTuple):
    """A value that no condition can express. It is an error only where the circuit needs it."""

    reason: str
    span: Span


def _formula(operator: Operator, terms: Sequence[Bit]) -> Formula:
    inner = [term for term in terms if isinstance(term, Formula)]
    size = len(terms) + sum([term.size for term in inner])
    return Formula(operator, tuple(terms), size, 1 + max([t.depth for t in inner], default=0))


def negated(bit: Bit) -> Bit:
    if isinstance(bit, bool):
        return not bit
    if isinstance(bit, Formula) and bit.operator == "!":
        return bit.terms[0]
    return _formula("!", (bit,))


def joined(operator: Operator, bits: Iterable[Bit]) -> Bit:
    """The `&`, `|` or `^` of some bits, with constants folded."""
    terms: list[Bit] = []
    constants: list[bool] = []
    for bit in bits:
        if isinstance(bit, bool):
            constants.append(bit)
        elif isinstance(bit, Formula) and bit.operator == operator:
            terms += bit.terms
        else:
            terms.append(bit)
    if operator != "^" and (operator == "|") in constants:
        return operator == "|"
    whole = _formula(operator, terms) if len(terms) > 1 else terms[0] if terms else operator == "&"
    return negated(whole) if operator == "^" and sum(constants) % 2 else whole


def chosen(test: Bit, then: Bit, otherwise: Bit) -> Bit:
    if then is otherwise:
        return then
    return joined("|", [joined("&", [test, then]), joined("&", [negated(test), otherwise])])


def branch_on(bit: Bit) -> tuple[Branch, tuple[Outcome, ...]]:
    """The op that tests a bit, and its operands."""
    if isinstance(bit, Outcome):
        return _ON_ONE, (bit,)
    uses: list[Outcome] = []
    postfix: list[Any] = []
    stack: list[Any] = [bit]
    while stack:
        if isinstance(item := stack.pop(), Formula):
            stack += [(item.operator, len(item.terms)), *reversed(item.terms)]
        elif isinstance(item, Outcome):
            postfix.append(str(len(uses)))
            uses.append(item)
        else:
            postfix.append(item)
    return Branch(condition.Formula(tuple(postfix))), tuple(uses)


def bits_of(number: int, width: int) -> tuple[Bit, ...]:
    """Two's complement, cut to `width`."""
    digits = f"{number & ((1 << width) - 1):0{width}b}"[:width]
    return tuple(map("1".__eq__, reversed(digits)))


def number_of(bits: Bits) -> int | None:
    """None if any bit depends on a measurement."""
    if set(map(type, bits.items)) - {bool}:
        return None
    number = int("0" + "".join(["1" if bit else "0" for bit in reversed(bits.items)]), 2)
    return number - (1 << len(bits.items)) if bits.is_signed and bits.items[-1] else number


def resized(bits: Bits, width: int) -> tuple[Bit, ...]:
    padding = bits.items[-1] if bits.is_signed else False
    return bits.items[:width] + (padding,) * (width - len(bits.items))


def equal(left: Sequence[Bit], right: Sequence[Bit]) -> Bit:
    if any(map(_clash, left, right)):
        return False
    return joined("&", [_same(a, b) for a, b in zip(left, right, strict=True) if a is not b])


def _clash(left: Bit, right: Bit) -> bool:
    return left is not right and type(left) is bool and type(right) is bool


def _same(left: Bit, right: Bit) -> Bit:
    if isinstance(right, bool):
        return left if right else negated(left)
    return negated(joined("^", (left, right)))


def less(left: Sequence[Bit], right: Sequence[Bit]) -> Bit:
    """Unsigned. It halves the registers, so that the formula stays shallow."""
    if len(left) == 1:
        return joined("&", (negated(left[0]), right[0]))
    half = len(left) // 2
    by_low_half = joined("&", (equal(left[half:], right[half:]), less(left[:half], right[:half])))
    return joined("|", (less(left[half:], right[half:]), by_low_half))
