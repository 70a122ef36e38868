"""The two budget tables and two plots of Su, Feng, Zhou and Ying."""

import pytest

from ftqpc import explore
from support.programs import EXAMPLES
from tools.reproductions import paper_plots

# The authors' floating-point rounding sometimes adds an idle cycle.
PERCENT_TOLERANCE = 0.03


def optimum(file, names, distances, budget):
    vary = dict.fromkeys(names, distances)
    # The tables' budgets are strict.
    best = explore(EXAMPLES / file, vary, max_qubits=budget - 1, minimise="scalar_error:q").best
    return tuple(best.params.values()), best.figures


@pytest.mark.parametrize(
    ("budget", "percent", "distances", "cycles", "qubits"),
    [
        (4500, 5.23, (27, 27), 2247, 4453),
        (5000, 4.31, (29, 27), 2769, 4789),
        (5500, 2.89, (31, 29), 3561, 5491),
        (6000, 2.40, (31, 31), 3741, 5857),
    ],
)
def test_first_table(budget, percent, distances, cycles, qubits):
    found, figures = optimum("t_injected.ftqp", ("d", "d_ancilla"), "27:31:2", budget)
    assert (found, int(figures.time_cycles), figures.qubits) == (distances, cycles, qubits)
    assert abs(100 * figures.block("q").scalar_error - percent) < PERCENT_TOLERANCE


@pytest.mark.parametrize(
    ("budget", "percent", "distances", "cycles"),
    [
        (5000, 6.6387, (25, 25, 23), 1620),
        (5500, 5.0343, (27, 25, 25), 1784),
        (6000, 3.3453, (29, 27, 23), 1886),
        (6500, 2.5067, (29, 29, 25), 2114),
        (7000, 1.8129, (31, 29, 27), 2308),
        (7500, 1.6618, (31, 31, 27), 2720),
    ],
)
def test_second_table(budget, percent, distances, cycles):
    found, figures = optimum("t_autocorrected.ftqp", ("d", "d_a", "d_b"), "23:31:2", budget)
    assert (found, int(figures.time_cycles)) == (distances, cycles)
    assert abs(100 * figures.block("q").scalar_error - percent) < PERCENT_TOLERANCE


def test_a_larger_distance_can_be_worse_when_decoding_is_slow():
    """The paper's errors at the tail latency are 7.07, 4.10, 4.93, 3.94 and 6.02 per cent."""
    program, params = EXAMPLES / "t_injected.ftqp", {"tail": 1, "hadamards": 36}
    sweep = explore(program, {"d": "23:31:2"}, params=params, minimise="scalar_error:q")
    assert sweep.best.params == {"d": 29}
    sweep = explore(program, {"d": "23:31:2"}, params=params, max_error=0.045)
    assert [point.params["d"] for point in sweep.points if point.fits] == [25, 29]
    assert sweep.best.params == {"d": 25}


@pytest.mark.parametrize(
    ("budget", "distances"),
    [
        ("1e-1", [65, 23, 15, 11]),
        ("1e-3", [79, 29, 17, 13]),
        ("1e-7", [107, 39, 23, 17]),
        ("1e-12", [143, 53, 31, 23]),
    ],
)
def test_the_plot_of_qubits_against_error_rate(budget, distances):
    found = [paper_plots.smallest_machine(rate, budget) for rate in paper_plots.ERROR_RATES]
    assert found == [(d, 249 * 2 * d**2) for d in distances]


def test_the_plot_of_t_gates_draws_the_papers_points():
    mean, tail = (row.axes for row in paper_plots.t_gate_figure().subfigs)

    def drawn(axes, line):
        return list(axes.lines[line].get_ydata())

    assert drawn(mean[0], 0) == [200, 280, 390, 520, 680]
    assert drawn(tail[0], 0) == [0, 0, 255, 470, 1760]
    assert drawn(mean[1], 0) == pytest.approx([13.83, 9.38, 6.37, 4.23, 2.78], abs=0.03)
    assert drawn(tail[1], 3) == pytest.approx([7.57, 4.37, 2.82, 2.34], abs=0.03)
    assert drawn(mean[2], 1) == [2904, 3406, 3948, 4530]
    assert drawn(mean[2], 2) == [3769, 4447, 5181, 5971, 6817]
    assert list(map(int, drawn(tail[3], 0))) == [1150, 1250, 2544, 3713, 10257]
    assert list(map(int, drawn(tail[3], 2))) == [1058, 1150, 1752, 2274, 7350]
