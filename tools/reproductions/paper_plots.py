"""Redraws two of the paper's plots from sweeps: python -m tools.reproductions.paper_plots FOLDER"""

import argparse
from pathlib import Path
from typing import NamedTuple

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FixedLocator, NullLocator, StrMethodFormatter

import ftqpc
from tools.benchmarks.usage import ROOT

EXAMPLES = ROOT / "examples"
DISTANCES = range(23, 32, 2)
# Each program, the param of its ancillas' distance, and its colour and marker.
T_GATES = {
    "naive": ("t_injected.ftqp", "d_ancilla", "#0072B2", "o"),
    "auto-corrected": ("t_autocorrected.ftqp", "d_a", "#D55E00", "s"),
}
DECODING = ("mean", "99.9th-percentile")
ERROR_RATES = ("3e-3", "1e-3", "3e-4", "1e-4")
BUDGETS = {"1e-12": "#CC79A7", "1e-7": "#009E73", "1e-3": "#D55E00", "1e-1": "#0072B2"}


class Cost(NamedTuple):
    error_percent: float
    auxiliary_qubits: int
    cycles: float


class Machine(NamedTuple):
    distance: int
    qubits: int


def t_gate_costs(gate: str, tail: int) -> dict[tuple[int, int], Cost]:
    """T and then 36 H gates, for each pair of distances of the data and the ancillas."""
    file, ancillas, _, _ = T_GATES[gate]
    vary = {"d": DISTANCES, ancillas: DISTANCES}
    sweep = ftqpc.explore(EXAMPLES / file, vary, params={"hadamards": 36, "tail": tail})
    return {
        (row["d"], row[ancillas]): Cost(
            100 * row["scalar_error:q"], row["qubits"] - row["data_qubits"], row["time_cycles"]
        )
        for row in sweep.rows
    }


def decoding_cycles(tail: int) -> list[float]:
    cycles = []
    for d in DISTANCES:
        circuit = ftqpc.build(EXAMPLES / "t_injected.ftqp", params={"d": d, "tail": tail})
        (scheme,) = circuit.schemes.values()
        cycles.append(float(scheme.decoding_time / scheme.cycle_time))
    return cycles


def smallest_machine(error_rate: str, budget: str) -> Machine:
    program = EXAMPLES / "paper" / "long_program.ftqp"
    best = ftqpc.explore(program, {"d": "3:201:2"}, params={"p": error_rate}, max_error=budget).best
    return Machine(best.params["d"], best.figures.qubits)


def t_gate_figure() -> Figure:
    figure = Figure(figsize=(14, 8))
    figure.set_layout_engine("constrained", w_pad=0.12, h_pad=0.08)
    figure.suptitle("A logical T gate and 36 H gates: naive against auto-corrected", size=14)
    titles = (
        "latency (cycles)",
        "scalar error of the data (%)",
        "auxiliary qubits",
        "time (cycles)",
    )
    for tail, panel in enumerate(figure.subfigures(2)):
        panel.suptitle(f"With the {DECODING[tail]} decoding latency", weight="bold")
        latency, *plots = row = panel.subplots(1, 4)
        latency.plot(DISTANCES, decoding_cycles(tail), "D-", color="0.3", clip_on=False)
        for gate in T_GATES:
            costs = t_gate_costs(gate, tail)
            for column, axes in enumerate(plots):
                _draw_gate(axes, gate, {pair: cost[column] for pair, cost in costs.items()})
        for axes, title in zip(row, titles, strict=True):
            axes.set(xlabel="code distance d", ylabel=title, xticks=DISTANCES)
            axes.set_ylim(0, 1.08 * axes.dataLim.ymax)
            axes.yaxis.set_major_formatter(StrMethodFormatter("{x:,g}"))
            axes.grid(color="0.9")
    figure.legend(*plots[0].get_legend_handles_labels(), loc="outside lower center", ncols=2)
    return figure


def _draw_gate(axes: Axes, gate: str, values: dict[tuple[int, int], float]) -> None:
    _, _, colour, marker = T_GATES[gate]
    uniform = [values[d, d] for d in DISTANCES]
    axes.plot(DISTANCES, uniform, marker=marker, color=colour, label=f"{gate}, every block at d")
    between = [d + 1 for d in DISTANCES[:-1]]
    mixed = [values[d + 1, d - 1] for d in between]
    label = f"{gate}, data at d + 1 and ancillas at d - 1"
    axes.plot(between, mixed, marker, color=colour, markerfacecolor="white", label=label)


def machine_figure() -> Figure:
    figure = Figure(figsize=(8, 6), layout="constrained")
    axes = figure.subplots()
    rates = [float(rate) for rate in ERROR_RATES]
    for budget, colour in BUDGETS.items():
        machines = [smallest_machine(rate, budget) for rate in ERROR_RATES]
        axes.plot(rates, [each.qubits for each in machines], "o-", color=colour, label=budget)
        for rate, machine in zip(rates, machines, strict=True):
            # Each label goes to the side where no other line passes.
            is_left = rate == rates[0] or budget == list(BUDGETS)[-1]
            side = {"xytext": (-6, -9), "ha": "right"} if is_left else {"xytext": (7, 2)}
            place = {**side, "textcoords": "offset points"}
            axes.annotate(f"d = {machine.distance}", (rate, machine.qubits), color=colour, **place)
    axes.set(xscale="log", yscale="log", xlim=(5e-3, 6.5e-5))
    axes.set(xlabel="physical error rate (better hardware to the right)", ylabel="physical qubits")
    axes.set_title("The smallest machine for 249 logical qubits and 1e9 cycles")
    axes.set_xticks(rates, ERROR_RATES)
    axes.xaxis.set_minor_locator(NullLocator())
    axes.yaxis.set_major_locator(FixedLocator([1e5, 3e5, 1e6, 3e6, 1e7]))
    axes.yaxis.set_major_formatter(StrMethodFormatter("{x:,.0f}"))
    axes.grid(color="0.9")
    axes.legend(title="error budget of one logical qubit")
    return figure


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="where to write the plots")
    parser.add_argument("--format", choices=("png", "svg", "pdf"), default="png")
    options = parser.parse_args(arguments)
    options.folder.mkdir(parents=True, exist_ok=True)
    for name, draw in (("t_gates", t_gate_figure), ("qubits_by_error_rate", machine_figure)):
        path = options.folder / f"{name}.{options.format}"
        draw().savefig(path, dpi=130)
        print(path)


if __name__ == "__main__":
    main()
