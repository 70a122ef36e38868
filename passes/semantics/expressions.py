"""Evaluates expressions. Rational results are exact; others keep 30 digits."""

import decimal
import math
import operator
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise

from ftqpc.ir import source as ir
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import did_you_mean, error, listing
from ftqpc.support.numbers import Number, brief, simplest
from ftqpc.support.spans import Span
from ftqpc.support.stack import deep

# Gives the value of a name, or of a call of `len`.
Lookup = Callable[[ir.Name | ir.FunctionCall], Number]

_MAGNITUDE_BITS = 1000
_EXACT_BITS = 4000
_WORKING = decimal.Context(
    prec=45, Emax=400, Emin=-400, traps=[decimal.Overflow, decimal.Underflow]
)
_RESULT = decimal.Context(prec=30)
_OUT_OF_RANGE = "the result is outside the range 1e-300 to 1e300"


class _Undefined(Exception):
    pass


def evaluate(expression: ir.Expression, lookup: Lookup) -> Number:
    if isinstance(expression, ir.Constant):
        return expression.value
    return lookup(expression) if isinstance(expression, ir.Name) else _compound(expression, lookup)


@deep
def _compound(expression: ir.Chain | ir.FunctionCall, lookup: Lookup) -> Number:
    try:
        if isinstance(expression, ir.FunctionCall):
            return _call(expression, lookup)
        value = evaluate(expression.first, lookup)
        for symbol, operand in expression.rest:
            value = _bounded(_OPERATORS[symbol](value, evaluate(operand, lookup)))
        return value
    except ZeroDivisionError:
        raise error(Code.ARITHMETIC, "division by zero", expression.span) from None
    except (decimal.Overflow, decimal.Underflow):
        raise error(Code.ARITHMETIC, _OUT_OF_RANGE, expression.span) from None
    except _Undefined as cause:
        raise error(Code.ARITHMETIC, str(cause), expression.span) from None


def whole_number(value: Number, what: str, span: Span, least: int | None = None) -> int:
    value = _snapped(value)
    if not isinstance(value, int) or (least is not None and value < least):
        wanted = "a whole number" + ("" if least is None else f" of at least {least}")
        raise error(Code.BAD_VALUE, f"{what} must be {wanted}, but it is {brief(value)}", span)
    return value


def check_call(call: ir.FunctionCall) -> None:
    """Refuse an unknown function, or the wrong form of arguments."""
    name = call.function.text
    if name not in FUNCTIONS:
        fix = did_you_mean(name, FUNCTIONS) or f"for a product, write `{name}*(...)`"
        raise error(Code.UNKNOWN_NAME, f"unknown function `{name}`", call.function.span, help=fix)
    if name in _CURVES:
        if len(call.arguments) != 1 or not call.entries:
            message = f"`{name}` takes a value and then `key: value` pairs"
            raise error(Code.ARGUMENT_COUNT, message, call.span)
    elif call.entries or not call.arguments or (name not in _EXTREMES and len(call.arguments) > 1):
        wanted = "one or more values" if name in _EXTREMES else "one value"
        hint = "a decimal number takes a point, not a comma" if len(call.arguments) == 2 else None
        raise error(Code.ARGUMENT_COUNT, f"`{name}` takes {wanted}", call.span, help=hint)


def _call(call: ir.FunctionCall, lookup: Lookup) -> Number:
    check_call(call)
    name = call.function.text
    if name == "len":
        return lookup(call)
    values = [evaluate(argument, lookup) for argument in call.arguments]
    if name in _CURVES:
        return _curve(call, values[0], lookup)
    if name in _EXTREMES:
        return min(values) if name == "min" else max(values)
    return _bounded(_UNARY[name](values[0]))


def _curve(call: ir.FunctionCall, at: Number, lookup: Lookup) -> Number:
    points: dict[Number, ir.Expression] = {}
    for key, value in call.entries:
        position = evaluate(key, lookup)
        if position in points:
            raise error(Code.REPEATED_FIELD, f"the key {brief(position)} is given twice", key.span)
        points[position] = value
    if at in points:
        return evaluate(points[at], lookup)
    keys = sorted(points)
    if call.function.text == "table":
        message = (
            f"this table has no entry for {brief(at)}; its keys are {listing(map(brief, keys))}"
        )
        hint = "`interpolate` reads between the keys" if keys[0] < at < keys[-1] else None
        raise error(Code.OUTSIDE_TABLE, message, call.span, help=hint)
    for left, right in pairwise(keys):
        if left < at < right:
            low, high = evaluate(points[left], lookup), evaluate(points[right], lookup)
            return _bounded(low + (high - low) * Fraction(at - left) / (right - left))
    message = (
        f"{brief(at)} is outside this curve, which covers {brief(keys[0])} to {brief(keys[-1])}"
    )
    raise error(Code.OUTSIDE_TABLE, message, call.span)


def _bounded(value: Number) -> Number:
    above, below = value.numerator.bit_length(), value.denominator.bit_length()
    if value and abs(above - below) > _MAGNITUDE_BITS:
        raise _Undefined(_OUT_OF_RANGE)
    return _rounded(_decimal(value)) if below > _EXACT_BITS else simplest(value)


def _decimal(value: Number) -> Decimal:
    return _WORKING.divide(value.numerator, value.denominator)


def _rounded(value: Decimal) -> Number:
    return simplest(Fraction(_RESULT.plus(value)))


def _snapped(value: Number) -> Number:
    """Undo the rounding of irrational steps, so that sqrt(2) * sqrt(2) is 2."""
    is_close = value.denominator > 10**24 and _size(value - round(value)) * 10**26 < _size(value)
    return round(value) if is_close else value


def _size(value: Number) -> Number:
    return -value if value < 0 else value


def _power(base: Number, exponent: Number) -> Number:
    size = max(base.numerator.bit_length(), base.denominator.bit_length())
    if base == 0 and exponent < 0:
        raise ZeroDivisionError
    if isinstance(exponent, int) and size * abs(exponent) <= 4 * _EXACT_BITS:
        return Fraction(base) ** exponent
    if base < 0 and not isinstance(exponent, int):
        raise _Undefined(f"{brief(base)} has no real power {brief(exponent)}")
    power = Decimal(exponent) if isinstance(exponent, int) else _decimal(exponent)
    return _rounded(_WORKING.power(_decimal(base), power))


def _square_root(value: Number) -> Number:
    if value < 0:
        raise _Undefined(f"{brief(value)} has no real square root")
    root = Fraction(math.isqrt(value.numerator), math.isqrt(value.denominator))
    return root if root * root == value else _rounded(_WORKING.sqrt(_decimal(value)))


def _logarithm(base: int | None) -> Callable[[Number], Number]:
    def logarithm(value: Number) -> Number:
        if value <= 0:
            raise _Undefined(f"{brief(value)} has no logarithm")
        natural = _WORKING.ln(_decimal(value))
        return _rounded(_WORKING.divide(natural, _WORKING.ln(base)) if base else natural)

    return logarithm


_OPERATORS: dict[str, Callable[[Number, Number], Number]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": Fraction,
    "%": operator.mod,
    "^": _power,
}
_UNARY: dict[str, Callable[[Number], Number]] = {
    "abs": _size,
    "ceil": lambda value: math.ceil(_snapped(value)),
    "floor": lambda value: math.floor(_snapped(value)),
    "sqrt": _square_root,
    "log": _logarithm(None),
    "log2": _logarithm(2),
    "log10": _logarithm(10),
    "exp": lambda value: _rounded(_WORKING.exp(_decimal(value))),
}
_CURVES = ("table", "interpolate")
_EXTREMES = ("min", "max")
FUNCTIONS = (*_UNARY, *_CURVES, *_EXTREMES, "len")
