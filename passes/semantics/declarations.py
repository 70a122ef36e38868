"""The declarations of a program, by name."""

from collections.abc import Iterable, Mapping
from typing import TypeVar

from attrs import define, field

from ftqpc.ir import source as ir
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Diagnostic, Report, diagnose, did_you_mean
from ftqpc.support.numbers import TIME_UNITS
from ftqpc.support.spans import Source

_Declared = TypeVar("_Declared", bound=ir.Declaration)


class AlreadyReported(Exception):
    """Abandons a statement or value that depends on something whose error is already known."""


@define
class Declarations:
    source: Source
    params: dict[str, ir.Param] = field(factory=dict)
    hardware: dict[str, ir.HardwareDeclaration] = field(factory=dict)
    schemes: dict[str, ir.SchemeDeclaration] = field(factory=dict)
    definitions: dict[str, ir.Definition] = field(factory=dict)
    main: ir.Main | None = None
    # Defs that cannot be instantiated, because they call themselves.
    recursive: set[str] = field(factory=set)

    def without_main(self) -> list[ir.Declaration]:
        tables = (self.params, self.hardware, self.schemes, self.definitions)
        return [declaration for table in tables for declaration in table.values()]


def collect(unit: ir.Unit, report: Report) -> Declarations:
    found = Declarations(unit.source)
    mains: dict[str, ir.Main] = {}
    for declaration in unit.declarations:
        match declaration:
            case ir.Param() if declaration.name.text in TIME_UNITS:
                message = f"`{declaration.name.text}` is a unit of time, and cannot be a param"
                report.add(diagnose(Code.DUPLICATE_NAME, message, declaration.name.span))
            case ir.Param():
                # A file may give a new default to a param of a file that it includes.
                earlier = found.params.get(declaration.name.text)
                if earlier and earlier.name.span.source is not unit.source:
                    if declaration.name.span.source is unit.source:
                        del found.params[declaration.name.text]
                _declare(found.params, declaration, "param", report)
            case ir.HardwareDeclaration():
                _declare(found.hardware, declaration, "hardware", report)
            case ir.SchemeDeclaration():
                _declare(found.schemes, declaration, "scheme", report)
            case ir.Definition():
                _declare(found.definitions, declaration, "def", report)
            case ir.Main():
                _declare(mains, declaration, "the", report)
    found.main = mains.get("program")
    return found


def _declare(table: dict[str, _Declared], new: _Declared, noun: str, report: Report) -> None:
    first = table.setdefault(new.name.text, new)
    if first is not new:
        message = f"{noun} `{new.name.text}` is declared twice"
        note = ("first declared here", first.name.span)
        report.add(diagnose(Code.DUPLICATE_NAME, message, new.name.span, note))


def unknown(noun: str, name: ir.Name, known: Iterable[str] | Mapping[str, object]) -> Diagnostic:
    message = f"unknown {noun} `{name.text}`"
    return diagnose(Code.UNKNOWN_NAME, message, name.span, help=did_you_mean(name.text, known))
