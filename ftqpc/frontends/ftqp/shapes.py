"""The rows of a source, and what their shapes mean. ANTLR parses each shape once, without names.

A row is the head of one statement, or nothing, and then a link such as `;` or `then`.
"""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from attrs import evolve, frozen

from ftqpc.frontends.ftqp.tokens import KEYWORDS, NAME_PART, NAME_START, STRING
from ftqpc.frontends.scanner import PIECE_END, ROW_END, Dialect
from ftqpc.ir import source as ir
from ftqpc.ir.body import Op
from ftqpc.support.diagnostics import FtqpcError, Report
from ftqpc.support.numbers import TIME_UNITS
from ftqpc.support.stack import deep

GAP = r"[ \t\n]*+"
NAME = rf"(?!(?:{'|'.join(sorted(KEYWORDS))})(?!{NAME_PART})){NAME_START}{NAME_PART}*+"
# These stand for a name with no index, with one and with two, and for an integer.
_HOLES = "\2\3\4\5"
MARKS = "\0\1" + _HOLES
_INTEGER = "[0-9]{1,9}+"
_WORD_START = rf"(?<!{NAME_PART})(?:(?<!\.)|(?<=\.\.))"
# Not the name of a primitive, a def, a scheme or a measured word, which belong to the op.
_OPERAND = re.compile(
    rf"{_WORD_START}(?<![\"'])(?<!new )(?<![0-9.][eE][+-])"
    rf"({NAME}(?:{GAP}\[{GAP}{_INTEGER}{GAP}\]){{0,2}}+(?!{GAP}(?:[\[(]|\){GAP}\[))"
    rf"|{_INTEGER}(?!{NAME_PART}|\.[0-9eE]))(?![\"'])"
)
# Each word comes before its look-behind, so that the search can skip ahead to it.
_WORD_LINK = re.compile(
    rf"then(?<!{NAME_PART}then)(?!{NAME_PART})|else(?<!{NAME_PART}else)(?!{NAME_PART})"
    rf"|parallel(?<!{NAME_PART}parallel)(?!{NAME_PART}|{GAP}for\b)"
)
_ROW = re.compile(r"([( \t\n]*+)(.*?)([;{}]|\|\||then|else|parallel)", re.DOTALL)
_PLAIN = re.compile(rf"(?:call\s+|(?!release\b))[^\s\[(]+\s*[\[(][{_HOLES},\s]*[\])]\s*;")
_REPEATS = re.compile(rf"(,[{_HOLES}])\1+")
_SPACING = re.compile(r"(?<=[\[(,])[ \t\n]+|[ \t\n]+(?=[\]),])|(?<=[ \t\n])[ \t]+")
_VARIABLE = re.compile(
    rf'([{_HOLES}])|"([0-9a-fA-F]+)"(?={GAP}into\b)|{STRING}|{_WORD_START}({NAME})'
)
_FIRST_NUMBER = 100_000_001


@frozen(cache_hash=True)
class Row(Op):
    # The head with holes for its operands, between so many parentheses that group statements.
    head: str
    link: str
    opens: int = 0
    closes: int = 0
    is_plain: bool = False


def _cut(text: str) -> str:
    for link in (";", "{", "}", "||"):
        text = text.replace(link, link + ROW_END) if link[0] in text else text
    if "then" in text or "else" in text or "parallel" in text:
        text = _WORD_LINK.sub(lambda found: found[0] + ROW_END, text)
    return text.replace(",", "," + PIECE_END)


@lru_cache(maxsize=4096)
def _operand(text: str) -> tuple[str, ir.Argument]:
    name, *indices = text.replace("]", "").split("[")
    if name.isascii() and name.isdigit():
        return _HOLES[-1], int(name)
    return _HOLES[len(indices)], ir.Operand(name.rstrip(), tuple(map(int, indices)))


def _lift(piece: str) -> tuple[str, tuple[ir.Argument, ...]]:
    parts = _OPERAND.split(piece.lstrip(" \t\n"))
    if len(parts) == 1:
        return parts[0], ()
    if len(parts) == 3:
        hole, value = _operand(parts[1])
        return parts[0] + hole + parts[2], (value,)
    parts[1::2], values = zip(*map(_operand, parts[1::2]), strict=True)
    return "".join(parts), values


def _row(shape: str) -> Row:
    found = _ROW.fullmatch(shape)
    assert found is not None
    head, link = found[2].rstrip(" \t\n"), "||" if found[3] == "parallel" else found[3]
    closes = 0
    for _ in range(head.count(")") - head.count("(")):
        if head.endswith(")"):
            head, closes = head[:-1].rstrip(" \t\n"), closes + 1
    opens = found[1].count("(")
    return Row(head, link, opens, closes, bool(_PLAIN.fullmatch(shape)) and not opens + closes)


DIALECT = Dialect(_cut, ";", _lift, _row)


class Template(NamedTuple):
    """A parsed head, with placeholders: those of the row's operands, and those for `fixed`."""

    step: ir.Step
    holes: list[Any]
    fixed: dict[Any, Any]
    # Whether its op is final, and its operands are just those of the row.
    is_direct: bool

    def filled(self, operands: tuple[Any, ...]) -> tuple[ir.Op, tuple[Any, ...]]:
        values = self.fixed | dict(zip(self.holes, operands, strict=True))
        return _filled_head(self.step, values.__getitem__)


class Templates(dict[tuple[str, bool], Template | None]):
    """By the head, and by whether a brace follows it. None for what ANTLR must see in place."""

    def __init__(self, parse: Callable[[str, Report], ir.Step]) -> None:
        self._parse, self._parsed = parse, dict[str, ir.Step | None]()

    def __missing__(self, key: tuple[str, bool]) -> Template | None:
        head = _SPACING.sub("", key[0])
        ending = " {}" if key[1] else " then skip" if re.match(r"if\b", head) else ""
        # A long list of like operands means what a short one does.
        found = self._template(_REPEATS.sub(r"\1", head) + ending)
        self[key] = found if found is None or found.is_direct else self._template(head + ending)
        return self[key]

    def _template(self, shape: str) -> Template | None:
        holes: list[Any] = []
        fixed: dict[Any, Any] = {}

        def anonymous(found: re.Match[str]) -> str:
            hole, mask, name = found.groups()
            number = _FIRST_NUMBER + len(holes) + len(fixed)
            if hole:
                holes.append(number if hole == _HOLES[-1] else f"_{number}")
                return (
                    str(number) if hole == _HOLES[-1] else f"_{number}" + "[0]" * _HOLES.index(hole)
                )
            if mask:
                fixed[number] = int(mask, 16)
                return f'"{number:x}"'
            if not name or name == "M" or name in TIME_UNITS:
                return found[0]
            fixed[f"_{number}"] = ir.Operand(name)
            return f"_{number}"

        text = _VARIABLE.sub(anonymous, shape)
        if text not in self._parsed:
            self._parsed[text] = self._statement(text, [*holes, *fixed])
        if (step := self._parsed[text]) is None:
            return None
        used: list[Any] = []
        op, operands = _filled_head(step, lambda key: fixed.get(key) or _noted(key, used))
        is_direct = used == holes and [_key_of(each) for each in operands] == holes
        return Template(step._replace(op=op) if is_direct else step, holes, fixed, is_direct)

    def _statement(self, text: str, placeholders: list[Any]) -> ir.Step | None:
        used: list[Any] = []
        report = Report()
        try:
            step = None if any(map(text.__contains__, _HOLES)) else self._parse(text, report)
        except FtqpcError:
            return None
        if step is None or report.diagnostics():
            return None
        _filled_head(step, lambda key: _noted(key, used))
        # Otherwise a placeholder was read as part of something else.
        return step if sorted(used, key=str) == sorted(placeholders, key=str) else None


def _noted(key: Any, used: list[Any]) -> ir.Argument:
    used.append(key)
    return key if isinstance(key, int) else ir.Operand(key)


def _key_of(item: ir.Argument) -> Any:
    """The placeholder that a filled operand is, if it is no more than one."""
    if isinstance(item, ir.Operand) and not any(item.indices):
        return item.name
    return item


def _filled_head(step: ir.Step, value: Callable[[Any], Any]) -> tuple[ir.Op, tuple[Any, ...]]:
    op: Any = step.op
    if _is_placeholder(getattr(op, "name", None)):
        op = evolve(op, name=value(op.name).name)
    filled = [_plain(_filled(item, value)) for item in step.operands]
    if type(op) is not ir.Call:
        filled = [ir.Operand(each.text) if type(each) is ir.Name else each for each in filled]
    return op, tuple(filled)


def _is_placeholder(key: object) -> bool:
    if isinstance(key, str):
        return key.startswith("_10") and key[1:].isdigit()
    return type(key) is int and _FIRST_NUMBER <= key < 2 * _FIRST_NUMBER


def _plain(node: Any) -> Any:
    return node.value if type(node) is ir.Constant and type(node.value) is int else node


@deep
def _filled(node: Any, value: Callable[[Any], Any]) -> Any:
    match node:
        case ir.Operand(name, indices):
            whole = value(name) if _is_placeholder(name) else ir.Operand(name)
            indices = whole.indices or tuple([_plain(_filled(each, value)) for each in indices])
            return ir.Operand(whole.name, indices)
        case ir.Name() if _is_placeholder(node.text):
            return ir.Name(value(node.text).name, node.span)
        case ir.Constant():
            return ir.Constant(_filled(node.value, value), node.span)
        case ir.Chain():
            first = _filled(node.first, value)
            rest = tuple([(symbol, _filled(each, value)) for symbol, each in node.rest])
            return ir.Chain(first, rest, node.span)
        case ir.FunctionCall():
            parts = (node.function, node.arguments, node.entries)
            function, arguments, entries = [_filled(part, value) for part in parts]
            return ir.FunctionCall(function, arguments, entries, node.span)
        case tuple():
            return tuple([_filled(each, value) for each in node])
    return value(node) if type(node) is int and _is_placeholder(node) else node
