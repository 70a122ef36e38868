"""The built-in library: .ftqp files that `include` can reach."""

from pathlib import Path

LIBRARY = Path(__file__).parents[1] / "library"


def library_files() -> list[str]:
    """The name by which `include` reaches each file."""
    return sorted(path.relative_to(LIBRARY).as_posix() for path in LIBRARY.rglob("*.ftqp"))


def library_label(name: str) -> str:
    return f"<library>/{name}"
