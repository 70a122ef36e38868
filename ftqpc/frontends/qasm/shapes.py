"""OpenQASM for the scanner: where rows end, what is lifted out of them, and what shape is left.

A row is a simple statement, the `if (...)` or the `else` before one, or the text up to a brace.
Its values are the texts of its numbers, qubits and bits.
"""

import re
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from itertools import repeat

from attrs import frozen

from ftqpc.frontends.qasm.arithmetic import CONSTANTS
from ftqpc.frontends.qasm.syntax import KEYWORDS
from ftqpc.frontends.scanner import PIECE_END, ROW_END, Dialect, scanned
from ftqpc.ir.body import Body, Op

Form = tuple[str, ...]
HOLE = "\2"
# Stands for a long fraction, so that a million distinct angles make few distinct pieces.
MASK, _PADDING = "\3", "\4"
_FRACTION = re.compile(r"(\.[0-9]{4,}+)")
# The marks, and what Python takes for white space but the language does not.
_UNSCANNABLE = "\0\1\2\3\4\x1c\x1d\x1e\x1f\x85\u1680"
_NAME = r"[^\W\d]\w*+"
_DIGITS = rf"(?:[0-9]{{0,15}}+(?:\.[0-9]++|{MASK})|[0-9]{{1,15}}+\.?)(?:[eE][+-]?[0-9]{{1,2}})?"
_VALUE = re.compile(
    rf"""(?<![\w.$"{MASK}])({_DIGITS}(?![\w.{MASK}])|\$[0-9]{{1,9}}\b|(?!(?:{"|".join(sorted(KEYWORDS))})\b)"""
    rf"""(?:{_NAME}\s*+\[\s*+[0-9]{{1,9}}\s*+\]"""
    rf"""|(?!(?:{"|".join(CONSTANTS)})\b){_NAME}(?!\s*+[\w$(\[])))"""
)
_REFERENCE = re.compile(r"([^\s\[]+)(?:\s*\[\s*([0-9]+)\s*\])?")
_GROUP = r"\((?:[^();{}]++|\([^();{}]*+\))*+\)"
_BEFORE_ARM = (re.compile(rf"(if(?<!\wif)\s*+{_GROUP})"), re.compile(r"(else(?<!\welse)\b)"))
_LIST = rf"{HOLE}(?: ?, ?{HOLE})*+"
_NO_GATES = KEYWORDS - {"reset", "pow", "ctrl", "negctrl"}


class Kind(Enum):
    GATE = auto()
    BARRIER = auto()
    MEASUREMENT = auto()
    ASSIGNED_MEASUREMENT = auto()
    IF = auto()
    ELSE = auto()
    OPEN = auto()
    CLOSE = auto()
    DEFINITION = auto()
    OTHER = auto()


_PATTERNS = {
    Kind.BARRIER: rf"(barrier) {_LIST} ?;",
    Kind.MEASUREMENT: rf"()measure {HOLE}(?: ?-> ?{HOLE})? ?;",
    Kind.ASSIGNED_MEASUREMENT: rf"(){HOLE} ?= ?measure {HOLE} ?;",
    Kind.IF: r"(if ?\(.*\))",
    Kind.ELSE: "()else",
    Kind.OPEN: r"()\{",
    Kind.CLOSE: r"()\}",
    Kind.DEFINITION: rf"gate ({_NAME}(?: ?\( ?(?:{_LIST})? ?\))?) ?{_LIST} ?\{{",
    Kind.GATE: rf"((?:\w+ ?(?:{_GROUP})? ?@ )*+{_NAME}(?: ?\([^{{}}]*\))?) ?{_LIST} ?;",
}


@frozen(eq=False)
class Shape(Op):
    kind: Kind
    # What comes before the operands, the number of values in it, and the number of operands.
    head: str
    holes: int
    arity: int
    # The braces that it opens, less those that it closes.
    nesting: int
    # Whether it belongs to the statement of the row before, and of the row after.
    joins_last: bool
    joins_next: bool
    is_plain: bool


def rows_of(code: str) -> Body[Shape] | None:
    """None if only the parser can read the text."""
    if any(character in code for character in _UNSCANNABLE):
        return None
    is_whole = not code[code.rfind(";") + 1 :].strip(" \t\n}")
    return scanned(code if is_whole else code + "?;", Dialect(_cut, ";", _lift, _shape))


def is_number(value: str) -> bool:
    return value[0] in "0123456789."


def form_of(shape: Shape, values: Sequence[str]) -> Form:
    """A row's head without its numbers."""
    return shape.head, *["" if is_number(value) else value for value in values[: shape.holes]]


def unmasked(values: list[str], code: str, first: int, last: int) -> Iterator[str]:
    """As they are written, given the values with a mask in the rows from one offset to another."""
    fractions = _FRACTION.findall(code, first, code.find(";", last) + 1 or len(code))
    return map(str.replace, values, repeat(MASK), fractions)


def name_and_index(value: str) -> tuple[str, int | None]:
    found = _REFERENCE.fullmatch(value)
    assert found
    return found[1], None if found[2] is None else int(found[2])


def _cut(code: str) -> str:
    parts = _FRACTION.split(code)
    parts[1::2] = map(MASK.ljust, map(len, parts[1::2]), repeat(_PADDING))
    code = "".join(parts)
    for pattern in _BEFORE_ARM:
        parts = pattern.split(code)
        parts[1::2] = [part + ROW_END for part in parts[1::2]]
        code = "".join(parts)
    # A brace after anything but a statement closes a set or an array, and ends no row.
    *closed, rest = code.split("}")
    ends = [part + "}" + ROW_END * (part.rstrip()[-1:] in ";{") for part in closed]
    code = "".join([*ends, rest]).replace(";", ";" + ROW_END).replace("{", "{" + ROW_END)
    for mark in (",", ")", "->"):
        code = code.replace(mark, mark + PIECE_END)
    return code.replace("= measure", f"={PIECE_END} measure")


def _lift(piece: str) -> tuple[str, list[str]]:
    parts = _VALUE.split(piece.replace(_PADDING, ""))
    return " ".join(HOLE.join(parts[::2]).split()), parts[1::2]


def _shape(text: str) -> Shape:
    matches = ((kind, re.fullmatch(pattern, text)) for kind, pattern in _PATTERNS.items())
    kind, head = next(((kind, found[1]) for kind, found in matches if found), (Kind.OTHER, ""))
    if MASK in text or (kind is Kind.GATE and head.partition("(")[0].strip() in _NO_GATES):
        kind = Kind.OTHER
    holes, nesting = head.count(HOLE), text.count("{") - text.count("}")
    joins_last = kind is Kind.ELSE or not re.match(rf"[\w{{{HOLE}]", text)
    flags = (joins_last, text[-1] not in ";}", kind in (Kind.GATE, Kind.BARRIER))
    return Shape(kind, head, holes, text.count(HOLE) - holes, nesting, *flags)
