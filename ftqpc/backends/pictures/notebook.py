"""Results in a notebook: their own picture or text, or their `to_dict()` as tables."""

from collections.abc import Mapping
from itertools import islice

from ftqpc.backends.pictures import pages
from ftqpc.backends.pictures.markup import Content, on_lines, tag
from ftqpc.backends.pictures.report import estimate_fragment
from ftqpc.backends.pictures.sweep_page import sweep_fragment
from ftqpc.backends.pictures.words import shortened
from ftqpc.results.estimate import Estimate
from ftqpc.results.sweep import Sweep

_MOST_ROWS = 20
_LONGEST_TEXT = 400


def fragment_of(result: object) -> str | None:
    if isinstance(result, Estimate):
        return estimate_fragment(result)
    if isinstance(result, Sweep):
        return sweep_fragment(result)
    if "__str__" in vars(type(result)):
        return pages.fragment(tag("pre", on_lines(str(result).splitlines())))
    if not hasattr(result, "to_dict"):
        return None
    shown = {key: value for key, value in result.to_dict().items() if value not in (None, [], {})}
    shown.pop("format_version", None)
    return pages.fragment(pages.figure(type(result).__name__, _content(shown)))


def _content(value: object) -> Content:
    if isinstance(value, Mapping):
        pairs = islice(value.items(), _MOST_ROWS)
        rows = [tag("tr", tag("th", str(key)), tag("td", _content(each))) for key, each in pairs]
        return [tag("table", rows), _more(len(value))]
    if not isinstance(value, list | tuple):
        return shortened(f"{value:.6g}" if isinstance(value, float) else str(value), _LONGEST_TEXT)
    items = value[:_MOST_ROWS]
    if items and all(isinstance(item, Mapping) for item in items):
        keys = list(dict.fromkeys(key for item in items for key in item))
        rows = [tag("tr", [tag("td", _content(item.get(k, ""))) for k in keys]) for item in items]
        return [tag("table", tag("tr", [tag("th", str(k)) for k in keys]), rows), _more(len(value))]
    return [[(", " * bool(n), _content(item)) for n, item in enumerate(items)], _more(len(value))]


def _more(count: int) -> Content:
    return pages.remark(f"and {count - _MOST_ROWS:,} more") if count > _MOST_ROWS else None
