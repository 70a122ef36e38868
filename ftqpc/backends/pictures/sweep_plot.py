"""A sweep as a PNG or SVG figure. Importing this needs matplotlib."""

import io
import re
import textwrap
from typing import Any

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.text import Text
from matplotlib.ticker import FixedFormatter, FixedLocator, NullLocator

from ftqpc.backends.pictures import fronts
from ftqpc.backends.pictures.charts import Scale, around
from ftqpc.backends.pictures.fronts import Standing
from ftqpc.backends.pictures.words import shortened
from ftqpc.backends.sweep_table import verdict
from ftqpc.results.sweep import Sweep

# Beyond this, an SVG holds a group of points as an image.
_MOST_VECTOR_POINTS = 5000
_STYLES: dict[Standing, dict[str, Any]] = {
    Standing.OVER: {"marker": "x", "s": 14, "color": "#aab2bd", "linewidths": 1},
    Standing.BEATEN: {"s": 14, "color": "#7d8898", "linewidths": 0},
    Standing.FRONT: {"s": 28, "color": "#2a6cb5", "edgecolors": "white", "linewidths": 0.5},
    Standing.NEAREST: {"marker": "D", "s": 60, "color": "#c8553d", "edgecolors": "black"},
    Standing.BEST: {"marker": "*", "s": 220, "color": "#f0a81c", "edgecolors": "black"},
}
_RANDOM_ID = re.compile(rb'(?:(?<=#)|(?<=id="))(?:[mp]|image)[0-9a-f]{10}(?=[")])')


def plot_bytes(sweep: Sweep, file_format: str) -> bytes:
    """It leaves matplotlib's settings alone, since they are process-wide."""
    output, figure = io.BytesIO(), sweep_figure(sweep)
    for text in figure.findobj(Text):
        # A user's names are never formulas.
        text.set(parse_math=False, usetex=False)
    if file_format != "svg":
        figure.savefig(output, format=file_format, dpi=150)
        return output.getvalue()
    figure.savefig(output, format="svg", dpi=150, metadata={"Date": None})
    # The same sweep gives the same bytes.
    ids: dict[bytes, int] = {}
    return _RANDOM_ID.sub(lambda id: b"i%d" % ids.setdefault(id[0], len(ids)), output.getvalue())


def sweep_figure(sweep: Sweep) -> Figure:
    groups, (across, *others) = fronts.valid_points(sweep), fronts.quantities(sweep)
    figure = Figure(figsize=(1 + 4.5 * len(others), 4.6), layout="constrained")
    lines = [shortened(sweep.program, 80), *textwrap.wrap(shortened(verdict(sweep), 200), 100)]
    figure.suptitle("\n".join(lines), fontsize=11)
    if not groups:
        return figure
    every = [figures for points in groups.values() for _, figures in points]
    keys: dict[str, Artist] = {}
    for place, up in enumerate(others, 1):
        panel = figure.add_subplot(
            1, len(others), place, xlabel=across.title, ylabel=shortened(up.title, 50)
        )
        for standing, points in groups.items():
            xs, ys = ([axis.of(figures) for _, figures in points] for axis in (across, up))
            is_crowded = len(points) > _MOST_VECTOR_POINTS
            panel.scatter(xs, ys, label=standing, rasterized=is_crowded, **_STYLES[standing])
        for name, axis, line in (("x", across, panel.axvline), ("y", up, panel.axhline)):
            values = fronts.reach(axis, list(map(axis.of, every)))
            if len(values) > len(every):
                line(values[-1], label="limit", color="#c8553d", linestyle="--", linewidth=1)
            _apply(around(values), panel, name)
        panel.grid(color="#e3e7ec")
        panel.set_axisbelow(True)
        handles, labels = panel.get_legend_handles_labels()
        keys.update(zip(labels, handles, strict=True))
    figure.legend(
        keys.values(), list(keys), loc="outside lower center", ncols=len(keys), frameon=False
    )
    return figure


def _apply(scale: Scale, panel: Axes, name: str) -> None:
    kind = "log" if scale.is_logarithmic else "linear"
    panel.set(**{f"{name}scale": kind, f"{name}lim": (scale.low, scale.high)})
    axis = panel.xaxis if name == "x" else panel.yaxis
    axis.set_major_locator(FixedLocator(scale.ticks))
    axis.set_major_formatter(FixedFormatter(list(map(scale.label, scale.ticks))))
    axis.set_minor_locator(NullLocator())
