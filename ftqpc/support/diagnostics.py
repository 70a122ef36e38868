"""Diagnostics, and the one exception that carries them to the user."""

import difflib
from collections.abc import Iterable
from itertools import islice

from attrs import evolve, frozen

from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.spans import Location, Span


@frozen
class Note:
    """A second place that explains a diagnostic."""

    message: str
    location: Location


@frozen
class Diagnostic:
    """An error or a warning. `str()` gives it as the command line prints it."""

    code: Code
    message: str
    location: Location
    notes: tuple[Note, ...] = ()
    help: str | None = None

    @property
    def severity(self) -> str:
        return "warning" if self.code.startswith("W") else "error"

    def __str__(self) -> str:
        lines = [f"{self.location}: {self.severity}[{self.code}]: {self.message}"]
        lines += _excerpt(self.location)
        for note in self.notes:
            lines += [f"  {note.location}: note: {note.message}", *_excerpt(note.location)]
        if self.help:
            lines.append(f"  help: {self.help}")
        return "\n".join(map(printable, lines))


class FtqpcError(Exception):
    """A fault in the input. Any other exception from ftqpc is a bug."""

    def __init__(self, *diagnostics: Diagnostic) -> None:
        super().__init__(*diagnostics)
        self.diagnostics = diagnostics

    def __str__(self) -> str:
        return "\n".join(map(str, self.diagnostics))

    def with_notes(self, notes: Iterable[tuple[str, Span | Location]]) -> list[Diagnostic]:
        more = tuple(Note(text, _location(place)) for text, place in notes)
        return [evolve(each, notes=each.notes + more) for each in self.diagnostics]


def diagnose(
    code: Code,
    message: str,
    where: Span | Location,
    *notes: tuple[str, Span | Location],
    help: str | None = None,
) -> Diagnostic:
    located = tuple(Note(text, _location(place)) for text, place in notes)
    return Diagnostic(code, message, _location(where), located, help)


def error(
    code: Code,
    message: str,
    where: Span | Location,
    *notes: tuple[str, Span | Location],
    help: str | None = None,
) -> FtqpcError:
    """The exception for one diagnostic, ready to raise."""
    return FtqpcError(diagnose(code, message, where, *notes, help=help))


def over_limit(what: str, limit: int, span: Span, help: str | None = None) -> FtqpcError:
    return error(Code.LIMIT, f"{what}; the limit is {limit:,}", span, help=help)


def missing_extra(extra: str, purpose: str) -> FtqpcError:
    message = f"{purpose} needs the `{extra}` extra"
    fix = f'in the ftqpc checkout, run: pip install ".[{extra}]"'
    return error(Code.MISSING_EXTRA, message, Location("ftqpc"), help=fix)


class Halt(FtqpcError):
    """An error after which checking cannot usefully go on."""


class Report:
    """Collects diagnostics, so that one run shows them all."""

    def __init__(self, earlier: Iterable[Diagnostic] = ()) -> None:
        self._found: dict[tuple[Code, Location, str], Diagnostic] = {}
        # Counts repeats too, so that a caller can tell whether one step went wrong.
        self.error_count = 0
        self.add(*earlier)

    def add(self, *diagnostics: Diagnostic) -> None:
        for diagnostic in diagnostics:
            self.error_count += diagnostic.severity == "error"
            key = (diagnostic.code, diagnostic.location, diagnostic.message)
            self._found.setdefault(key, diagnostic)
            if self.error_count > limits.DIAGNOSTICS and diagnostic.severity == "error":
                message = f"stopped here after {limits.DIAGNOSTICS:,} errors"
                raise Halt(*self.diagnostics(), diagnose(Code.LIMIT, message, diagnostic.location))

    def diagnostics(self) -> tuple[Diagnostic, ...]:
        def place(found: Diagnostic) -> tuple[str, int, int]:
            return found.location.path, found.location.line, found.location.column

        return tuple(sorted(self._found.values(), key=place))

    def raise_errors(self) -> None:
        if self.error_count:
            raise FtqpcError(*self.diagnostics())


def did_you_mean(name: str, known: Iterable[str]) -> str | None:
    candidates = {candidate.lower(): candidate for candidate in islice(known, 500)}
    close = difflib.get_close_matches(name.lower()[:100], candidates, n=1)
    return f"did you mean `{candidates[close[0]]}`?" if close else None


def listing(names: Iterable[str], most: int = 20) -> str:
    names = list(names)
    more = f" and {len(names) - most} more" if len(names) > most else ""
    return ", ".join(names[:most]) + more if names else "none"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" if count == 1 else f"{count:,} {noun}s"


def printable(text: str) -> str:
    """User text without anything that a terminal would act on."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else " " if c.isspace() else "?" for c in text)


def _location(where: Span | Location) -> Location:
    return where.locate() if isinstance(where, Span) else where


def _excerpt(location: Location) -> list[str]:
    if location.excerpt is None:
        return []
    margin = f"{location.line:>6}"
    caret = " " * (location.column - location.excerpt_column) + "^" * location.length
    return [f"{margin} | {location.excerpt}".rstrip(), f"{' ' * len(margin)} | {caret}"]
