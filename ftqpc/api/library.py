"""List the built-in library."""

from ftqpc.driver.library import library_of
from ftqpc.results.library import Library


def list_library(name: str | None = None) -> Library:
    """Every file that `include` can reach, or only the named one. `.ftqp` may be left off."""
    return library_of(name)
