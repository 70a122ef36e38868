"""The declarations of the built-in library, with their comments."""

import re
from itertools import takewhile

from ftqpc.frontends.ftqp.reader import parse_file
from ftqpc.ir import source as ir
from ftqpc.results.library import Library, LibraryEntry, LibraryFile
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, Report, did_you_mean, error, listing
from ftqpc.support.files import read_source
from ftqpc.support.library import LIBRARY, library_files
from ftqpc.support.spans import Location


def library_of(name: str | None) -> Library:
    names = library_files()
    if name is None:
        return Library(tuple(map(_file, names)))
    full = name.removesuffix(".ftqp") + ".ftqp"
    if full not in names:
        raise _unknown(name, full)
    return Library((_file(full),))


def _unknown(name: str, full: str) -> FtqpcError:
    files = library_of(None).files
    names = [file.name for file in files]
    homes = [file.name for file in files if any(entry.name == name for entry in file.entries)]
    hint = did_you_mean(full, names) or f"its files are {listing(names)}"
    if homes:
        hint = f"`{name}` is declared in {listing(homes)}"
    message = f"the library has no file `{name}`"
    return error(Code.UNKNOWN_NAME, message, Location("ftqpc"), help=hint)


def _file(name: str) -> LibraryFile:
    source = read_source(LIBRARY / name)
    declarations = parse_file(source, Report())
    lines, entries = source.text.split("\n"), []
    for declaration in declarations:
        if not isinstance(declaration, ir.Include | ir.Main):
            above = lines[: declaration.name.span.locate().line - 1]
            comment = _comment(above[::-1])[::-1]
            kind, parameters = _kind_and_parameters(declaration)
            summary, description = _first_sentence(comment), "\n".join(comment)
            entries.append(
                LibraryEntry(kind, declaration.name.text, parameters, summary, description)
            )
    return LibraryFile(name, _first_sentence(_comment(lines)), tuple(entries), source.text)


def _kind_and_parameters(
    declaration: ir.Param | ir.HardwareDeclaration | ir.SchemeDeclaration | ir.Definition,
) -> tuple[str, tuple[str, ...]]:
    match declaration:
        case ir.Param():
            return "param", ()
        case ir.HardwareDeclaration():
            return "hardware", ()
        case ir.SchemeDeclaration():
            return "qecc", tuple([each.text for each in declaration.parameters])
        case ir.Definition():
            return "factory" if declaration.is_factory else "def", declaration.signature.names


def _comment(lines: list[str]) -> list[str]:
    """The comment lines that a list starts with."""
    return [line[2:].strip() for line in takewhile(lambda line: line.startswith("//"), lines)]


def _first_sentence(comment: list[str]) -> str:
    return re.split(r"(?<=\.) ", " ".join(comment), maxsplit=1)[0]
