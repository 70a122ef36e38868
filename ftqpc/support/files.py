"""The one reader for every input format, and the one writer for every output."""

import codecs
import os
import re
import shutil
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import BinaryIO

from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error
from ftqpc.support.runtime import setting
from ftqpc.support.snapshot import recorded
from ftqpc.support.spans import Location, Source, Span

# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_PIECE = 1 << 20
_UNDECODED = re.compile("[\ud800-\udfff]")
_inputs: ContextVar[set[str] | None] = ContextVar("inputs", default=None)


def protecting_inputs() -> AbstractContextManager[None]:
    """Refuse to write over any source that has been read meanwhile, included ones too."""
    return setting(_inputs, set())


def read_source(path: Path, wanted_at: Span | None = None, label: str | None = None) -> Source:
    """Read a file, or standard input for `-`."""
    name = "<stdin>" if str(path) == "-" else str(path)
    where = wanted_at or Location(name)
    try:
        data = recorded("bytes", path, lambda: _read_bytes(path))
    except (OSError, ValueError) as cause:
        raise error(Code.UNREADABLE_FILE, f"cannot read {name}: {_why(cause)}", where) from None
    if (inputs := _inputs.get()) is not None and path.suffix.lower() != ".circ":
        inputs.add(os.path.realpath(path))
    return Source(decode(data, name), name, None if str(path) == "-" else path, label)


def _read_bytes(path: Path) -> bytes:
    if str(path) != "-":
        with path.open("rb") as file:
            return _read_bounded(file)
    if sys.stdin is None:
        raise OSError("it is closed")
    return _read_bounded(sys.stdin.buffer)


def _read_bounded(file: BinaryIO) -> bytes:
    pieces: list[bytes] = []
    while piece := file.read(_PIECE):
        pieces.append(piece)
        if len(pieces) * _PIECE > limits.FILE_BYTES:
            raise OSError(f"it is over the limit of {limits.FILE_BYTES:,} bytes")
    return b"".join(pieces)


def decode(data: bytes, name: str) -> str:
    """Text from UTF-8, UTF-16 or UTF-32.

    Bytes of a legacy code page become lone surrogates. They are harmless in a comment, and
    `refuse_undecoded` reports them anywhere else.
    """
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    head = data[:400]
    if encoding is None and head.count(0) * 3 > len(head) and b"\0\0\0" not in head:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding) if encoding else data.decode("utf-8", "surrogateescape")
    except UnicodeDecodeError as cause:
        message = f"the file is not valid {str(encoding).upper()} at byte {cause.start:,}"
        raise error(Code.ENCODING, message, Location(name), help="save it as UTF-8") from None
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise error(
            Code.ENCODING, "this is not a text file: it has NUL bytes", Location(name, line)
        )
    return text


def refuse_undecoded(source: Source, code: str) -> None:
    """Refuse legacy bytes in `code`: the source's text with its comments blanked."""
    if not code.isascii() and (found := _UNDECODED.search(code)):
        message = f"byte 0x{ord(found[0]) & 0xFF:02X} is not UTF-8, and its code page is unknown"
        span = Span(source, found.start(), found.end())
        raise error(Code.ENCODING, message, span, help="save the file as UTF-8")


def write_output(path: str | os.PathLike[str], content: str | bytes | Iterable[str]) -> None:
    """Write through a temporary file, so that a failure leaves an existing file as it was.

    `-` is standard output.
    """
    pieces: Iterable[str | bytes] = [content] if isinstance(content, str | bytes) else content
    encoded = (p if isinstance(p, bytes) else p.encode("utf-8", "replace") for p in pieces)
    if os.fspath(path) == "-":
        sys.stdout.flush()
        # A notebook's standard output takes only text.
        if hasattr(sys.stdout, "buffer"):
            sys.stdout.buffer.writelines(encoded)
        else:
            sys.stdout.writelines(piece.decode("utf-8", "replace") for piece in encoded)
        return
    with _writing(path):
        if os.path.isfile(path) and os.path.realpath(path) in (_inputs.get() or ()):
            raise OSError("it is one of the inputs")
        _replace(Path(path), encoded)


def append_rows(path: Path, header: str, rows: Iterable[str], torn: str = "") -> None:
    """Add all of the rows or none, in place of `torn` if the file still ends with that.

    Unlike `write_output`, this lets several runs add to one file.
    """
    with _writing(path), path.open("a+b", buffering=0) as file:
        if sys.platform != "win32":
            import fcntl

            # Some network file systems have no locks.
            with suppress(OSError):
                fcntl.flock(file, fcntl.LOCK_EX)

        def read(start: int) -> bytes:
            file.seek(max(0, start))
            return file.read(max(4096, len(cut)))

        size, cut = file.seek(0, os.SEEK_END), torn.encode("utf-8", "surrogateescape")
        if b"\0" in read(0):
            raise OSError("rows can be added only to a file in UTF-8")
        if cut and read(size - len(cut)) == cut:
            size = file.truncate(size - len(cut))
        lines = list(rows) if read(0).removeprefix(codecs.BOM_UTF8).strip() else [header, *rows]
        if size and read(size - 1) != b"\n":
            lines.insert(0, "")
        data = "".join(f"{line}\n" for line in lines).encode()
        try:
            # On a full disk, one write takes what fits, and only the next one fails.
            while data:
                data = data[file.write(data) :]
        except BaseException:
            file.truncate(size)
            raise


@contextmanager
def _writing(path: str | os.PathLike[str]) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as cause:
        message = f"cannot write {os.fspath(path)}: {_why(cause)}"
        raise error(Code.UNWRITABLE_FILE, message, Location(os.fspath(path))) from None


def _replace(path: Path, pieces: Iterable[bytes]) -> None:
    exists = path.exists()
    if exists and not stat.S_ISREG(path.stat().st_mode):
        # Renaming would replace a device or a pipe with a file.
        with path.open("wb") as stream:
            stream.writelines(pieces)
        return
    if exists and not os.access(path, os.W_OK):
        raise OSError("the file is read-only")
    target = Path(os.path.realpath(path))
    temporary = target.with_name(f".ftqpc-{os.urandom(6).hex()}.tmp")
    try:
        with temporary.open("xb") as file:
            file.writelines(pieces)
        if exists:
            shutil.copymode(target, temporary)
        temporary.replace(target)
    finally:
        temporary.unlink(missing_ok=True)


def _why(cause: Exception) -> str:
    reason = getattr(cause, "strerror", None) or str(cause)
    return reason[:1].lower() + reason[1:]
