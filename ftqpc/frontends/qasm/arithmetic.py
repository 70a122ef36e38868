"""Operators, casts and built-in functions on classical values."""

import math
import operator
from collections.abc import Callable
from typing import Any

import numpy as np

from ftqpc.frontends.qasm import bits
from ftqpc.frontends.qasm.bits import Bit, Bits, Formula, Outcome, Unknown
from ftqpc.frontends.qasm.errors import invalid
from ftqpc.frontends.qasm.scope import Type, Value
from ftqpc.quantum.angles import Unbatchable
from ftqpc.support import limits
from ftqpc.support.diagnostics import over_limit
from ftqpc.support.spans import Span

CONSTANTS = {"pi": math.pi, "π": math.pi, "tau": math.tau, "τ": math.tau}
CONSTANTS |= {"euler": math.e, "ℇ": math.e}
FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: getattr(math, name) for name in ("sin", "cos", "tan", "exp", "sqrt", "floor")},
    **{name: getattr(math, name) for name in ("asin", "acos", "atan")},
    **{f"arc{name}": getattr(math, f"a{name}") for name in ("sin", "cos", "tan")},
    **dict.fromkeys(("ln", "log"), lambda value: math.log(value)),
    "ceiling": math.ceil,
    "mod": operator.mod,
    "popcount": int.bit_count,
}
_NUMERIC: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "%": operator.mod,
    "**": operator.pow,
    "<<": operator.lshift,
    ">>": operator.rshift,
    "&": operator.and_,
    "|": operator.or_,
    "^": operator.xor,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}
_PLAIN = (int, float)
_MEASURED = (Outcome, Formula, Bits)
_BITWISE: dict[str, Any] = {"&": "&", "|": "|", "^": "^", "&&": "&", "||": "|"}


def known(value: Value) -> Value:
    """A register as a number, if it is one."""
    number = bits.number_of(value) if type(value) is Bits else None
    return value if number is None else number


def truth(value: Value, span: Span) -> Bit | Unknown:
    if isinstance(value, np.ndarray):
        raise Unbatchable
    if isinstance(value, list):
        raise invalid("an array is neither true nor false", span)
    if isinstance(value, Bits):
        return bits.joined("|", value.items)
    return value if isinstance(value, Outcome | Formula | Unknown) else bool(value)


def unary(symbol: str, value: Value, span: Span) -> Value:
    if symbol == "!" or (symbol == "~" and isinstance(value, bool | Outcome | Formula)):
        bit = truth(value, span)
        return bit if isinstance(bit, Unknown) else bits.negated(bit)
    if symbol == "~" and isinstance(value, Bits):
        return Bits(tuple(map(bits.negated, value.items)), value.is_signed)
    return binary("*" if symbol == "-" else "^", value, -1, span)


def binary(symbol: str, left: Value, right: Value, span: Span) -> Value:
    if type(left) in _PLAIN and type(right) in _PLAIN and symbol in _NUMERIC:
        return _on_numbers(symbol, left, right, span)
    for value in (left, right):
        if isinstance(value, Unknown):
            return value
        if isinstance(value, list):
            raise invalid(f"`{symbol}` does not apply to an array", span)
    if isinstance(left, np.ndarray) or isinstance(right, np.ndarray):
        return _batched(symbol, left, right)
    if symbol in ("&&", "||"):
        truths: list[Any] = [truth(left, span), truth(right, span)]
        return bits.joined(_BITWISE[symbol], truths)
    if isinstance(left, _MEASURED) or isinstance(right, _MEASURED):
        return _on_bits(symbol, left, right, span)
    return _on_numbers(symbol, left, right, span)


def _batched(symbol: str, left: Value, right: Value) -> Value:
    is_plain = all(
        isinstance(v, float | np.ndarray) or v in range(-(2**53), 2**53)
        for v in (left, right)
        if not isinstance(v, tuple)
    )
    if (
        symbol not in ("+", "-", "*", "/")
        or isinstance(left, tuple)
        or isinstance(right, tuple)
        or not is_plain
    ):
        raise Unbatchable
    with np.errstate(all="ignore"):
        result = _NUMERIC[symbol](left, right)
    if not np.isfinite(result).all():
        raise Unbatchable
    return result


def _on_numbers(symbol: str, left: Value, right: Value, span: Span) -> Value:
    if symbol not in "+-" and isinstance(left, int) and isinstance(right, int):
        size = left.bit_length()
        growth = {
            "**": (size - 1) * right,
            "<<": size and size + right,
            "*": size + right.bit_length(),
        }
        if growth.get(symbol, 0) > limits.INTEGER_BITS:
            raise over_limit("this integer has too many bits", limits.INTEGER_BITS, span)
        if symbol == "/" and right:
            return abs(left) // abs(right) * (1 if (left < 0) == (right < 0) else -1)
    return checked(_NUMERIC[symbol], (left, right), span)


def checked(function: Callable[..., Any], arguments: tuple[Value, ...], span: Span) -> Value:
    try:
        result = function(*arguments)
    except ZeroDivisionError:
        raise invalid("this divides by zero", span) from None
    except OverflowError:
        result = math.inf
    except (TypeError, ValueError):
        raise invalid("this operation is not defined for these values", span) from None
    if isinstance(result, complex):
        raise invalid("this is not a real number", span)
    if isinstance(result, float) and not math.isfinite(result):
        raise invalid("this number is too large for a float", span)
    return result


def _as_bits(value: Value) -> Bits:
    if isinstance(value, Bits):
        return value
    if isinstance(value, bool | Outcome | Formula):
        return Bits((value,))
    return Bits(bits.bits_of(value, max(1, value.bit_length() + (value < 0))), value < 0)


def _on_bits(symbol: str, left: Value, right: Value, span: Span) -> Value:
    shift = known(right)
    if symbol in ("<<", ">>") and isinstance(left, Bits) and isinstance(shift, int) and shift >= 0:
        width, shift = len(left.items), min(shift, len(left.items))
        moved = (
            ((False,) * shift + left.items)
            if symbol == "<<"
            else bits.resized(left, 2 * width)[shift:]
        )
        return Bits(moved[:width], left.is_signed)
    is_real = isinstance(left, float) or isinstance(right, float)
    if is_real or symbol in ("+", "-", "*", "/", "%", "**", "<<", ">>"):
        left, right = known(left), known(right)
        if isinstance(left, _MEASURED) or isinstance(right, _MEASURED):
            return Unknown("this is arithmetic on measurement results", span)
        return _on_numbers(symbol, left, right, span)
    first, second = _as_bits(left), _as_bits(right)
    width = max(len(first.items), len(second.items))
    if symbol in _BITWISE:
        pairs = zip(bits.resized(first, width), bits.resized(second, width), strict=True)
        items = tuple([bits.joined(_BITWISE[symbol], pair) for pair in pairs])
        return (
            Bits(items)
            if isinstance(left, Bits) or isinstance(right, Bits) or width > 1
            else items[0]
        )
    if symbol in ("==", "!="):
        # No sign bit is added: files write `int[2](c) == 3` for the pattern 11.
        same = bits.equal(bits.resized(first, width), bits.resized(second, width))
        return same if symbol == "==" else bits.negated(same)
    if symbol in (">", "<="):
        first, second = second, first
    low, high = (bits.resized(each, width + 1) for each in (first, second))
    is_less = bits.less((*low[:-1], bits.negated(low[-1])), (*high[:-1], bits.negated(high[-1])))
    return is_less if symbol in ("<", ">") else bits.negated(is_less)


def converted(value: Value, to: Type, span: Span) -> Value:
    """The value as a variable of that type holds it."""
    if isinstance(value, Unknown) or (type(value) is int and to == ("int", None, None)):
        return value
    if isinstance(value, np.ndarray):
        raise Unbatchable
    if isinstance(value, list) != (to.kind == "array"):
        raise invalid("an array and a single value do not convert to each other", span)
    if to.kind == "array":
        assert to.item is not None
        if to.width is not None and len(value) != to.width:
            raise invalid(f"this has {len(value):,} items, but {to.width:,} are needed", span)
        return [converted(item, to.item, span) for item in value]
    if to.kind == "other":
        return Unknown("complex numbers and durations are not evaluated", span)
    if to.kind == "bool" or (to.kind == "bit" and to.width is None):
        return truth(value, span)
    value = known(value)
    if isinstance(value, _MEASURED):
        if to.kind in ("float", "angle"):
            return Unknown("this depends on measurement results", span)
        held = _as_bits(value)
        # A register that is narrower than its new type has no sign.
        is_signed = to.kind == "int" and (
            held.is_signed or len(held.items) >= (to.width or math.inf)
        )
        return Bits(bits.resized(held, to.width or len(held.items)), is_signed)
    if to.kind == "float":
        return checked(float, (value,), span)
    if to.kind == "angle":
        steps = 2 ** min(to.width or 64, 64)
        turns = checked(float, (value,), span) / math.tau % 1
        return round(turns * steps) % steps / steps * math.tau
    number = int(value)
    if to.kind == "bit":
        return Bits(bits.bits_of(number, to.width or 1))
    if to.width is None:
        return number
    half = 1 << to.width - 1 if to.kind == "int" else 0
    return ((number + half) & ((1 << to.width) - 1)) - half
