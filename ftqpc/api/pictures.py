"""Timelines, HTML pages, plots, and what results show in Jupyter."""

import os
from typing import TYPE_CHECKING

from attrs import frozen

from ftqpc.api.circuits import analyse, build
from ftqpc.driver.estimates import costed
from ftqpc.driver.formats import Input, Params
from ftqpc.driver.options import whole_option
from ftqpc.ir.dynamic import Circuit
from ftqpc.results.estimate import Estimate
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Diagnostic, error, missing_extra
from ftqpc.support.files import write_output
from ftqpc.support.spans import Location

if TYPE_CHECKING:
    from ftqpc.results.sweep import Sweep
    from ftqpc.results.timeline import Timeline

MOST_DEPTH = 100
DEFAULT_STEPS, MOST_STEPS = 100, 2000
DEFAULT_WIRES, MOST_WIRES = 16, 200
TEXT_WIDTH, TEXT_WIDTHS = 100, range(40, 100_001)
SVG_WIDTH, SVG_WIDTHS = 960, range(400, 100_001)


@frozen(repr=False, eq=False)
class Drawing:
    """A program's timeline. `print` gives it as text, and Jupyter shows it as SVG."""

    _timeline: "Timeline"
    _circuit: Circuit
    warnings: tuple[Diagnostic, ...] = ()

    @property
    def depth(self) -> int:
        """How many levels of calls and loops are open."""
        return self._timeline.depth

    def text(self, *, width: int = TEXT_WIDTH, ascii: bool = False) -> str:
        """For a terminal with `width` columns."""
        from ftqpc.backends.pictures.terminal import timeline_text

        width = whole_option("width", width, TEXT_WIDTHS[0], TEXT_WIDTHS[-1])
        return timeline_text(self._timeline, width, ascii)

    def svg(self, *, width: int = SVG_WIDTH) -> str:
        """An SVG file's text. The width is in pixels."""
        from ftqpc.backends.pictures.svg import timeline_svg

        width = whole_option("width", width, SVG_WIDTHS[0], SVG_WIDTHS[-1])
        return timeline_svg(self._timeline, self._circuit, width) + "\n"

    def __str__(self) -> str:
        return self.text().rstrip("\n")

    def __repr__(self) -> str:
        return f"<Drawing of {self._circuit.files[0]}>"

    def _repr_svg_(self) -> str:
        return self.svg()

    def _repr_html_(self) -> str:
        # JupyterLab shows plain SVG as an image, which has no details on hover.
        from ftqpc.backends.pictures.report import drawing_fragment

        return drawing_fragment(self._timeline, self._circuit, SVG_WIDTH, self.warnings)


def draw(
    program: Input | Circuit,
    *,
    params: Params | None = None,
    depth: int | None = None,
    steps: int = DEFAULT_STEPS,
    wires: int = DEFAULT_WIRES,
) -> Drawing:
    """The timeline of a source or a circuit, folded so that any program draws.

    Calls and loops open to `depth` levels: by default as many as fit into `steps`, after which
    the rest is folded together. `wires` blocks, and as many ancillas, get a wire of their own.
    """
    from ftqpc.passes.resources.timeline.folder import fold
    from ftqpc.passes.resources.warnings import circuit_warnings

    depth = None if depth is None else whole_option("depth", depth, 0, MOST_DEPTH)
    steps = whole_option("steps", steps, 1, MOST_STEPS)
    wires = whole_option("wires", wires, 1, MOST_WIRES)
    circuit = build(program, params=params)
    return Drawing(fold(costed(circuit), depth, steps, wires), circuit, circuit_warnings(circuit))


def html_report(program: Input | Circuit, *, params: Params | None = None) -> str:
    """The text of one HTML file that works offline, with the estimate, timeline and breakdown."""
    circuit = build(program, params=params)
    return report_of(circuit, analyse(circuit, breakdown=True))


def report_of(circuit: Circuit, estimate: Estimate) -> str:
    from ftqpc.backends.pictures.report import report_page

    return report_page(circuit, estimate, DEFAULT_STEPS, DEFAULT_WIRES)


def sweep_page(sweep: "Sweep") -> str:
    """The text of one HTML file that works offline, with the front and a sortable table."""
    from ftqpc.backends.pictures import sweep_page as pages

    return pages.sweep_page(sweep)


def plot_sweep(sweep: "Sweep", path: str | os.PathLike[str]) -> None:
    """Write a .png or .svg of failure and time against qubits. Needs the `plot` extra."""
    check_plot_path(path)
    from ftqpc.backends.pictures.sweep_plot import plot_bytes

    write_output(path, plot_bytes(sweep, os.fspath(path)[-3:].lower()))


def check_plot_path(path: str | os.PathLike[str]) -> None:
    """Raise now whatever would keep `plot_sweep` from starting."""
    name = os.fspath(path)
    if not name.lower().endswith((".png", ".svg")):
        message = f"cannot tell the format of the plot {name}"
        raise error(Code.BAD_OPTION, message, Location(name), help="end its name in .png or .svg")
    try:
        import matplotlib  # noqa: F401
    except ImportError:
        raise missing_extra("plot", "plotting") from None


def in_notebook(value: object) -> str | None:
    from ftqpc.backends.pictures.notebook import fragment_of

    return draw(value)._repr_html_() if isinstance(value, Circuit) else fragment_of(value)
