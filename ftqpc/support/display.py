"""How results show themselves in Jupyter, although data types import no back end."""

from collections.abc import Callable
from typing import ClassVar


class Displayed:
    """A base for results. The package sets what draws them."""

    __slots__ = ()
    _repr_html_: ClassVar[Callable[["Displayed"], str | None]]
