"""What the built-in library holds."""

from typing import Any

from attrs import frozen

from ftqpc.support.display import Displayed
from ftqpc.support.json import Record, document

_WIDEST_HEAD = 44


@frozen
class LibraryEntry:
    """A declaration. `description` is the comment above it, with its sources and assumptions."""

    # The keyword that declares it: param, hardware, qecc, def or factory.
    kind: str
    name: str
    parameters: tuple[str, ...]
    summary: str
    description: str


@frozen
class LibraryFile(Record):
    """`name` is what `include` takes."""

    name: str
    summary: str
    entries: tuple[LibraryEntry, ...]
    text: str


@frozen(repr=False)
class Library(Displayed):
    files: tuple[LibraryFile, ...]

    def to_dict(self) -> dict[str, Any]:
        return document(self)

    def __str__(self) -> str:
        lines = []
        for file in self.files:
            lines += [f"{file.name}: {file.summary}"]
            heads = [_head(entry) for entry in file.entries]
            width = max([len(head) for head in heads if len(head) <= _WIDEST_HEAD], default=0)
            for head, entry in zip(heads, file.entries, strict=True):
                lines.append(f"  {head:{width}}  {entry.summary}".rstrip())
            lines.append("")
        return "\n".join(lines)

    def __repr__(self) -> str:
        return f"<Library of {len(self.files)} files>"


def _head(entry: LibraryEntry) -> str:
    parameters = f"({', '.join(entry.parameters)})" if entry.parameters else ""
    return f"{entry.kind} {entry.name}{parameters}"
