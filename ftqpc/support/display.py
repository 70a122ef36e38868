"""How results show themselves in Jupyter, although data types import no back end."""

from collections.abc import Callable

# Gives a piece of HTML, or None for a value that is not its kind.
Renderer = Callable[[object], str | None]

_renderers: list[Renderer] = []


def register(renderer: Renderer) -> None:
    _renderers.append(renderer)


class Displayed:
    """A base for results. The package registers what draws them."""

    __slots__ = ()

    def _repr_html_(self) -> str | None:
        return next(filter(None, (render(self) for render in _renderers)), None)
