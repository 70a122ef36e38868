"""A sweep's plot, and what results show in Jupyter."""

import subprocess
import sys
from xml.etree import ElementTree

import attrs
import pytest

import ftqpc
from ftqpc.backends.pictures import sweep_page
from ftqpc.backends.pictures.charts import around
from ftqpc.backends.pictures.sweep_plot import sweep_figure
from support.programs import EXAMPLES, ROOT, program

CNOT = EXAMPLES / "cnot.ftqp"


@pytest.fixture(scope="module")
def sweep():
    return ftqpc.explore(CNOT, {"d": "3:21:2"}, max_error=1e-3, max_qubits=3000)


def text_of(fragment):
    """Parsing as XML also shows that every tag is closed."""
    root = ElementTree.fromstring(fragment)
    assert not list(root.iter("script"))
    return [text for each in root.iter() if not each.tag.endswith("style") if (text := each.text)]


def test_the_plot_holds_each_point_and_limit(sweep):
    failure, time = sweep_figure(sweep).axes
    dots = {each.get_label(): each.get_offsets().tolist() for each in failure.collections}

    def places(points):
        return [[point.figures.qubits, point.figures.failure_probability] for point in points]

    assert dots == {
        "best": places([sweep.best]),
        "Pareto front": places(point for point in sweep.pareto if point is not sweep.best),
        "over a limit": places(point for point in sweep.points if not point.fits),
    }
    assert (failure.get_yscale(), time.get_ylabel()) == ("log", "time (us)")
    assert time.collections[-1].get_offsets()[0][1] == pytest.approx(
        sweep.best.figures.time_seconds * 1e6
    )
    assert (failure.lines[0].get_xdata()[0], failure.lines[1].get_ydata()[0]) == (3000, 1e-3)


@pytest.mark.filterwarnings("ignore:Glyph .* missing from")
def test_plot_files(sweep, tmp_path):
    named = attrs.evolve(sweep, program="$\\frac{$ <b>&量.ftqp")
    for name in ("a.png", "a.svg", "b.SVG"):
        ftqpc.plot_sweep(named, tmp_path / name)
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")
    assert ElementTree.parse(tmp_path / "a.svg").getroot().tag.endswith("svg")
    assert (tmp_path / "a.svg").read_bytes() == (tmp_path / "b.SVG").read_bytes()


def test_a_plot_needs_a_known_format_and_its_extra(sweep, tmp_path, monkeypatch):
    with pytest.raises(ftqpc.FtqpcError, match=r"\.png or \.svg"):
        ftqpc.plot_sweep(sweep, tmp_path / "front.jpg")
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    with pytest.raises(ftqpc.FtqpcError, match=r"\[plot\]"):
        ftqpc.plot_sweep(sweep, tmp_path / "front.png")
    assert not list(tmp_path.iterdir())


def test_sweeps_with_no_front_or_no_cost(tmp_path):
    hopeless = ftqpc.explore(CNOT, {"d": [3, 5]}, max_qubits=10)
    assert "Nothing fits. The nearest point: d=3" in text_of(hopeless._repr_html_())
    free = ftqpc.explore(program("skip", "param d = 1;"), {"d": [1]})
    for each in (hopeless, free):
        panel = sweep_figure(each).axes[0]
        assert sum(len(dots.get_offsets()) for dots in panel.collections) == len(each.points)
        assert ftqpc.sweep_page(each).count("<circle") == 2 * len(each.points)


def test_a_long_table_keeps_the_best_and_says_so(sweep, monkeypatch):
    monkeypatch.setattr(sweep_page, "MOST_ROWS", 2)
    page = ftqpc.sweep_page(sweep)
    assert page.count("<tr class=") == 2 and '<tr class="best">' in page
    assert "These are 2 of 10 points" in page


@pytest.mark.parametrize(
    "values",
    [[0], [7], [0, 1e-30], [1e-250, 1], [1e6, 1e6 + 1], [999_000, 1_001_000], [1, 40], [3, 1e100]],
)
def test_axes_cover_their_values_with_true_labels(values):
    scale = around(values)
    assert all(0 <= scale(value) <= 1 for value in values)
    assert 2 <= len(scale.ticks) <= 7
    labels = [float(scale.label(tick).replace(",", "")) for tick in scale.ticks]
    assert labels == pytest.approx(scale.ticks, rel=1e-9, abs=0)


def test_results_show_themselves(sweep):
    circuit = ftqpc.build(CNOT)
    assert {"cnot.helper", "decoding wait"} <= set(text_of(circuit._repr_html_()))
    assert ftqpc.draw(circuit)._repr_svg_() == ftqpc.draw(circuit).svg()
    shown = text_of(ftqpc.analyse(circuit, breakdown=True)._repr_html_())
    assert {"362.2 us", "1,842", "q[1]", "joint measurements"} <= set(shown)
    assert f"Best, minimising qubits: d={sweep.best.params['d']}" in text_of(sweep._repr_html_())
    assert {"Simulation", "shots", "17"} <= set(
        text_of(ftqpc.simulate(circuit, shots=17)._repr_html_())
    )


def test_a_result_with_its_own_text_shows_that():
    library = ftqpc.list_library()
    assert [text.strip() for text in text_of(library._repr_html_())] == [str(library).strip()]


def test_an_estimate_shows_itself_in_a_fresh_interpreter():
    code = "import ftqpc; print(ftqpc.analyse('examples/factory.ftqp')._repr_html_())"
    printed = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True)
    assert {"failure probability", "acceptance", "distil_ccz"} <= set(text_of(printed))
