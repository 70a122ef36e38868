"""Exact numbers: how they are read, written and shown."""

import re
from decimal import Decimal
from fractions import Fraction

from ftqpc.support import limits

Number = int | Fraction

TIME_UNITS: dict[str, Number] = {
    "s": 1,
    "ms": Fraction(1, 10**3),
    **dict.fromkeys(("us", "\N{MICRO SIGN}s", "\N{GREEK SMALL LETTER MU}s"), Fraction(1, 10**6)),
    "ns": Fraction(1, 10**9),
}

_DECIMAL = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE]([+-]?[0-9]+))?")
HUMAN_UNITS = (
    (31_557_600, "years"),
    (86_400, "days"),
    (3_600, "h"),
    (60, "min"),
    (1, "s"),
    (1e-3, "ms"),
    (1e-6, "us"),
    (1e-9, "ns"),
)


def simplest(value: Number) -> Number:
    return value.numerator if value.denominator == 1 else value


def plain(value: Number) -> int | float:
    return value if isinstance(value, int) else float(value)


def parse_decimal(text: str) -> Number:
    """The exact value of a decimal literal. Raises ValueError."""
    found = _DECIMAL.fullmatch(text)
    if not found:
        raise ValueError(f"`{text[:40]}` is not a number")
    if len(text) > limits.NUMBER_DIGITS or abs(int(found[1] or 0)) > limits.NUMBER_DIGITS:
        raise ValueError(f"a number may have at most {limits.NUMBER_DIGITS} digits")
    return int(text) if text.isdigit() else simplest(Fraction(text))


def exact_text(value: Number) -> str:
    """A decimal where one is exact, and otherwise `numerator/denominator`."""
    places = value.denominator.bit_length()
    scaled, remainder = divmod(value.numerator * 10**places, value.denominator)
    if remainder:
        return f"{value.numerator}/{value.denominator}"
    if value.denominator == 1:
        return str(value.numerator)
    digits = str(scaled).rstrip("0")
    exponent = len(str(scaled)) - len(digits) - places
    return format(Decimal(f"{digits}e{exponent}"), "f" if not -0.001 < value < 0.001 else "e")


def brief(value: Number | float) -> str:
    """A number for a message: whole where it is short, and otherwise to six digits."""
    if isinstance(value, float):
        return f"{value:.6g}"
    if value.denominator == 1 and abs(value.numerator) < 10**21:
        return f"{value.numerator:,}"
    mantissa, _, exponent = f"{Decimal(value.numerator) / value.denominator:.6g}".partition("e")
    mantissa = mantissa.rstrip("0").rstrip(".") if "." in mantissa else mantissa
    return f"{mantissa}e{exponent}" if exponent else mantissa


def human_time(seconds: float) -> str:
    if seconds == 0:
        return "0 s"
    size, unit = next((pair for pair in HUMAN_UNITS if seconds >= pair[0]), HUMAN_UNITS[-1])
    return f"{seconds / size:.4g} {unit}"


def human_probability(probability: float) -> str:
    if probability == 0:
        return "0"
    return f"{100 * probability:.4g}%" if probability >= 1e-3 else f"{probability:.3e}"
