"""What all HTML output shares: the page, the notebook fragment, tables and headline cards."""

import base64
import hashlib
from collections.abc import Iterable, Sequence

from attrs import frozen

from ftqpc.backends.pictures.markup import Content, Markup, asset, joined, on_lines, tag
from ftqpc.support.diagnostics import Diagnostic
from ftqpc.version import __version__

_LONGEST_UNBROKEN = 44


@frozen
class Cell:
    """A figure as it is shown, and the exact value that it sorts by."""

    text: str
    value: float | None


def page(title: str, subject: str, *sections: Content) -> str:
    """One file. Its policy lets it fetch nothing, and run no script but its own."""
    script = asset("page.js")
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    policy = f"default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{digest}'"
    head = [
        tag("meta", charset="utf-8"),
        tag("meta", http_equiv="Content-Security-Policy", content=policy),
        tag("meta", name="viewport", content="width=device-width, initial-scale=1"),
        tag("title", f"{subject}: {title}"),
        tag("style", asset("results.css"), asset("page.css")),
    ]
    header = tag("header", tag("h1", subject), tag("p", f"{title} by ftqpc {__version__}"))
    body = [tag("main", on_lines([header, *sections]), kind="ftqpc"), tag("script", script)]
    whole = tag("html", tag("head", on_lines(head)), tag("body", on_lines(body)), lang="en")
    return f"<!DOCTYPE html>\n{whole}\n"


def fragment(*content: Content) -> str:
    """For a notebook: no script, and styles that reach nothing outside."""
    return str(tag("div", tag("style", asset("results.css")), *content, kind="ftqpc"))


def section(name: str, heading: str, *content: Content) -> Markup:
    return tag("section", tag("h2", heading), on_lines(content), id=name)


def remark(text: str) -> Markup:
    return tag("p", text, kind="note")


def figure(caption: str, *content: Content) -> Markup:
    return tag("figure", tag("figcaption", caption), *content)


def side_by_side(*content: Content) -> Markup:
    return tag("div", *content, kind="row")


def cards(figures: Iterable[tuple[str, str, str | None]]) -> Markup:
    """Each figure has a name, a value and perhaps an aside."""
    items = [
        tag("div", tag("dt", name), tag("dd", value), aside and tag("dd", aside, kind="aside"))
        for name, value, aside in figures
    ]
    return tag("dl", items, kind="cards")


def table(
    headings: Sequence[str],
    rows: Sequence[Sequence[str | Cell]],
    row_kinds: Sequence[str] | None = None,
) -> Markup:
    """On a page, a click on a heading sorts by its column."""

    def cell(each: str | Cell) -> Markup:
        if isinstance(each, str):
            return tag("td", each, kind="prose" if len(each) > _LONGEST_UNBROKEN else None)
        value = "" if each.value is None else repr(each.value)
        return tag("td", each.text, kind="figure", data_value=value)

    first = rows[0] if rows else headings
    head = [
        tag("th", heading, kind="figure" if isinstance(example, Cell) else None, scope="col")
        for heading, example in zip(headings, first, strict=True)
    ]
    kinds: Sequence[str | None] = row_kinds or [None] * len(rows)
    body = [tag("tr", map(cell, row), kind=kind) for row, kind in zip(rows, kinds, strict=True)]
    whole = tag("table", tag("thead", tag("tr", head)), tag("tbody", on_lines(body)))
    return tag("div", whole, kind="scroll")


def bullets(items: Iterable[str], kind: str | None = None) -> Markup:
    entries = [tag("li", item) for item in items]
    return tag("ul", on_lines(entries), kind=kind) if entries else joined()


def warning_list(warnings: Iterable[Diagnostic]) -> Markup:
    return bullets((f"warning[{each.code}]: {each.message}" for each in warnings), "warnings")
