"""Small SVG charts for the pages, which need no plotting package."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate

from attrs import frozen

from ftqpc.backends.pictures.markup import Content, Markup, details, number, on_lines, tag
from ftqpc.results.timeline import Stretch
from ftqpc.support.numbers import HUMAN_UNITS, human_probability, human_time

WIDTH, HEIGHT = 540, 270
_LEFT, _RIGHT, _TOP, _BOTTOM = 72, 26, 12, 44


@frozen
class Scale:
    """Maps values to the range from 0 to 1."""

    low: float
    high: float
    ticks: Sequence[float]
    is_logarithmic: bool = False

    def __call__(self, value: float) -> float:
        if self.is_logarithmic:
            low = math.log(self.low)
            return (math.log(value) - low) / (math.log(self.high) - low)
        return (value - self.low) / (self.high - self.low)

    def label(self, value: float) -> str:
        """All ticks of an axis are written alike: in full where that is short."""
        if not value or all(1e-3 <= tick < 1e6 for tick in self.ticks if tick):
            return f"{value:,.8g}"
        mantissa, exponent = f"{value:.7e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"


def linear(low: float, high: float) -> Scale:
    if high <= low:
        high = low + (abs(low) or 1.0)
    power = 10.0 ** math.floor(math.log10((high - low) / 6))
    step = next(m * power for m in (1, 2, 5, 10, 20) if (high - low) / (m * power) <= 6)
    ticks = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    return Scale(low, high, [tick * step for tick in ticks])


def is_wide(values: Sequence[float]) -> bool:
    """Whether values call for a logarithmic axis."""
    return min(values) > 0 and max(values) > 30 * min(values)


def around(values: Sequence[float]) -> Scale:
    """A scale with some room on both sides of the values."""
    low, high = min(values), max(values)
    if not is_wide(values):
        room = (high - low if high - low > 1e-4 * high else high or 1) * 0.07
        return linear(max(low - room, 0), high + room)
    first, last = math.log10(low), math.log10(high)
    first, last = first - 0.06 * (last - first), last + 0.06 * (last - first)
    step = next(step for step in (1, 2, 3, 5, 10, 20, 50, 100) if last - first <= 6 * step)
    decades = range(step * math.floor(first / step), math.floor(last) + 1, step)
    multiples = (1, 3) if last - first < 3 else (1,)
    ticks = [m * 10.0**d for d in decades for m in multiples]
    low, high = 10**first, 10**last
    return Scale(low, high, [tick for tick in ticks if low <= tick <= high], True)


def time_unit(seconds: float) -> tuple[float, str]:
    """The unit in which a time is shown, in seconds and by name."""
    name = human_time(seconds).partition(" ")[2]
    return next((float(size), unit) for size, unit in HUMAN_UNITS if unit == name)


@frozen
class Chart:
    across: Scale
    up: Scale
    across_title: str
    up_title: str

    def x(self, value: float) -> float:
        return _LEFT + self.across(value) * (WIDTH - _LEFT - _RIGHT)

    def y(self, value: float) -> float:
        return HEIGHT - _BOTTOM - self.up(value) * (HEIGHT - _TOP - _BOTTOM)

    def svg(self, *content: Content) -> Markup:
        label = f"{self.up_title} against {self.across_title}"
        parts = on_lines([*self._axes(), *content])
        box = f"0 0 {WIDTH} {HEIGHT}"
        return tag("svg", parts, kind="chart", viewBox=box, role="img", aria_label=label)

    def _axes(self) -> Iterator[Markup]:
        floor, right = HEIGHT - _BOTTOM, WIDTH - _RIGHT
        for tick in self.across.ticks:
            x = self.x(tick)
            yield tag("path", kind="grid", d=f"M{number(x)} {_TOP}V{floor}")
            yield tag("text", self.across.label(tick), kind="across", x=x, y=floor + 16)
        for tick in self.up.ticks:
            y = self.y(tick)
            yield tag("path", kind="grid", d=f"M{_LEFT} {number(y)}H{right}")
            yield tag("text", self.up.label(tick), kind="up", x=_LEFT - 6, y=y + 4)
        yield tag("path", kind="axis", d=f"M{_LEFT} {_TOP}V{floor}H{right}")
        yield tag("text", self.across_title, kind="across", x=(_LEFT + right) / 2, y=HEIGHT - 8)


def qubits_chart(history: Sequence[Stretch]) -> Markup:
    chart, edges = _over_time(history, max(each.qubits for each in history), "physical qubits")
    path = f"M{number(edges[0])} {number(chart.y(0))}"
    for stretch, right in zip(history, edges[1:], strict=True):
        path += f"V{number(chart.y(stretch.qubits))}H{number(right)}"
    area = tag("path", kind="qubits", d=f"{path}V{number(chart.y(0))}")
    return chart.svg(area, _bands(history, edges, lambda n: f"up to {history[n].qubits:,} qubits"))


def failure_chart(history: Sequence[Stretch]) -> Markup:
    weights = accumulate((stretch.weight for stretch in history), initial=0.0)
    chances = [-math.expm1(-weight) for weight in weights]
    chart, edges = _over_time(history, chances[-1], "failure probability")
    points = [f"{number(x)} {number(chart.y(p))}" for x, p in zip(edges, chances, strict=True)]
    line = tag("path", kind="failure", d="M" + "L".join(points))

    def words(index: int) -> str:
        return f"chance of a fault by then: {human_probability(chances[index + 1])}"

    return chart.svg(line, _bands(history, edges, words))


def _over_time(history: Sequence[Stretch], most: float, title: str) -> tuple[Chart, list[float]]:
    times = list(accumulate((stretch.seconds for stretch in history), initial=0.0))
    size, unit = time_unit(times[-1])
    chart = Chart(linear(0, times[-1] / size), linear(0, 1.05 * most), f"time ({unit})", title)
    return chart, [chart.x(time / size) for time in times]


def _bands(
    history: Sequence[Stretch], edges: Sequence[float], words: Callable[[int], str]
) -> Iterator[Markup]:
    """Unseen strips that carry each stretch's details."""
    start, height = 0.0, HEIGHT - _TOP - _BOTTOM
    for index, stretch in enumerate(history):
        end = start + stretch.seconds
        if (width := edges[index + 1] - edges[index]) >= 0.1:
            about = details([words(index), f"{human_time(start)} to {human_time(end)}"])
            yield tag(
                "rect", about, kind="band", x=edges[index], y=_TOP, width=width, height=height
            )
        start = end
