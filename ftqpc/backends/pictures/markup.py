"""Builds HTML and SVG. Every plain string is escaped, so that a user's names stay text."""

from collections.abc import Iterable
from functools import cache
from html import escape
from importlib.resources import files
from typing import Union

from ftqpc.support.diagnostics import printable


class Markup(str):
    """Text that is markup already."""


Content = Union[str, None, Iterable["Content"]]  # noqa: UP007

_VOID = {"meta", "line", "rect", "path", "circle"}


def joined(*content: Content) -> Markup:
    pieces: list[str] = []
    for each in content:
        if isinstance(each, Markup):
            pieces.append(each)
        elif isinstance(each, str):
            pieces.append(_text(each))
        elif each is not None:
            pieces.append(joined(*each))
    return Markup("".join(pieces))


def tag(element: str, /, *content: Content, **attributes: str | float | None) -> Markup:
    """An element. In an attribute's name `_` stands for `-`, and `kind` for `class`."""
    start = element
    for name, value in attributes.items():
        if value is not None:
            text = _text(value) if isinstance(value, str) else number(value)
            start += f' {"class" if name == "kind" else name.replace("_", "-")}="{text}"'
    inside = joined(*content)
    return Markup(
        f"<{start}/>" if element in _VOID and not inside else f"<{start}>{inside}</{element}>"
    )


def on_lines(items: Iterable[Content]) -> Markup:
    return Markup("".join(f"\n{joined(item)}" for item in items) + "\n")


def details(lines: Iterable[str]) -> Markup:
    """What shows while the pointer rests on the enclosing SVG element."""
    return tag("title", Markup("\n".join(map(_text, lines))))


def number(value: float) -> str:
    return f"{value:.1f}".removesuffix(".0")


@cache
def asset(name: str) -> Markup:
    """A style sheet or a script of this package."""
    return Markup("\n" + files(__package__).joinpath(name).read_text(encoding="utf-8"))


def _text(text: str) -> str:
    # As ASCII, a page reads the same whatever encoding it is saved in.
    return escape(printable(text)).encode("ascii", "xmlcharrefreplace").decode()
