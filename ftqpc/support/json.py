"""Results as the lists, dicts and scalars of JSON."""

from collections.abc import Mapping
from typing import Any

import attrs

from ftqpc.support.diagnostics import Diagnostic
from ftqpc.support.spans import Location

FORMAT_VERSION = 1


class Record:
    """A base for the parts of a result that give their own JSON."""

    __slots__ = ()

    def to_dict(self) -> dict[str, Any]:
        return record(self)


def document(result: Any, keys: str = "", **given: object) -> dict[str, Any]:
    """The `record` of a whole result."""
    return {"format_version": FORMAT_VERSION, **record(result, keys, **given)}


def record(value: Any, keys: str = "", **given: object) -> dict[str, Any]:
    """The attributes that `keys` names, or else all fields. `given` holds keys that are neither."""
    names = keys.split() or [field.name for field in attrs.fields(type(value))]
    return {name: _json(given[name] if name in given else getattr(value, name)) for name in names}


def _json(value: object) -> object:
    match value:
        case str() | int() | float() | None:
            return value
        case tuple() | list():
            return list(map(_json, value))
        case Mapping():
            return dict(value)
        case Location():
            return str(value)
        case Diagnostic():
            return {"code": value.code.value, "message": value.message}
    return value.to_dict() if isinstance(value, Record) else record(value)
