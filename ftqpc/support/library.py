"""The built-in library: .ftqp files that `include` can reach."""

from pathlib import Path

LIBRARY = Path(__file__).parents[1] / "library"


def library_files() -> list[str]:
    """The name by which `include` reaches each file."""
    return sorted(path.relative_to(LIBRARY).as_posix() for path in LIBRARY.rglob("*.ftqp"))


def library_label(name: str) -> str:
    return f"<library>/{name}"


def is_in_library(path: Path | None) -> bool:
    return path is not None and path.is_relative_to(LIBRARY)
