"""A source file with everything that it includes."""

import os
import posixpath
from functools import lru_cache
from pathlib import Path

from ftqpc.frontends.ftqp.reader import parse_file
from ftqpc.ir import source as ir
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, Report, did_you_mean, error
from ftqpc.support.files import read_source
from ftqpc.support.library import LIBRARY, library_files, library_label
from ftqpc.support.snapshot import is_file, real_path
from ftqpc.support.spans import Source


def load_unit(source: Source, report: Report) -> ir.Unit:
    """Raises on an error that leaves declarations unknown; others go to the report."""
    loader = _Loader(report)
    loader.load(source)
    if loader.failed:
        report.raise_errors()
    return ir.Unit(source, tuple(loader.declarations))


class _Loader:
    def __init__(self, report: Report) -> None:
        self.report = report
        self.declarations: list[ir.Declaration] = []
        self.failed = False
        self._seen: set[str] = set()
        self._open: dict[str, Source] = {}

    def load(self, source: Source) -> None:
        identity = real_path(source.path) if source.path else source.name
        self._seen.add(identity)
        self._open[identity] = source
        try:
            if source.path and source.path.is_relative_to(LIBRARY) and len(self._open) > 1:
                source, parsed = _library_file(source.text, source.path, source.label)
            else:
                parsed = parse_file(source, self.report)
            for item in parsed:
                if isinstance(item, ir.Include):
                    self._include(item, source)
            self.declarations += [item for item in parsed if not isinstance(item, ir.Include)]
        except FtqpcError as failure:
            self._fail(failure)
        del self._open[identity]

    def _fail(self, failure: FtqpcError) -> None:
        self.failed = True
        self.report.add(*failure.diagnostics)

    def _include(self, include: ir.Include, within: Source) -> None:
        try:
            path, label = _find(include, within)
            identity = real_path(path)
            if identity in self._open:
                names = [source.label for source in self._open.values()]
                cycle = [*names[list(self._open).index(identity) :], self._open[identity].label]
                message = f"these files include each other: {' -> '.join(cycle)}"
                raise error(Code.INCLUDE_CYCLE, message, include.span)
            if len(self._open) > limits.INCLUDE_DEPTH:
                message = f"includes are nested more than {limits.INCLUDE_DEPTH} deep"
                raise error(Code.LIMIT, message, include.span)
            if identity not in self._seen:
                self.load(read_source(path, include.span, label))
        except FtqpcError as failure:
            self._fail(failure)


@lru_cache(maxsize=64)
def _library_file(
    text: str, path: Path, label: str
) -> tuple[Source, list[ir.Declaration | ir.Include]]:
    """Parsing the library is most of a small program's time, and it has no diagnostics to lose."""
    source = Source(text, str(path), path, label)
    return source, parse_file(source, Report())


def _find(include: ir.Include, within: Source) -> tuple[Path, str]:
    """The file's path, and a label for it that holds no folder of this machine."""
    written = include.path.replace("\\", "/")
    folder = within.path.parent if within.path else Path()
    beside = folder / written
    # A file may include the library file that has its own name.
    is_itself = within.path is not None and real_path(beside) == real_path(within.path)
    if is_file(beside) and not (is_itself and is_file(LIBRARY / written)):
        label = posixpath.normpath(posixpath.join(posixpath.dirname(within.label), written))
        return beside, beside.name if os.path.isabs(written) else label
    if is_file(LIBRARY / written):
        return LIBRARY / written, library_label(written)
    known = library_files() + [path.name for path in folder.glob("*.ft*")]
    message = f"cannot find `{include.path}` beside this file or in the built-in library"
    raise error(Code.UNREADABLE_FILE, message, include.span, help=did_you_mean(written, known))
