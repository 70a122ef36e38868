"""A compiler and resource estimator for fault-tolerant quantum programs.

The names in `__all__` are the public API, and are kept for good. Submodules are private.
"""

import importlib
import os
from typing import TYPE_CHECKING

from ftqpc.support import display
from ftqpc.version import __version__

if TYPE_CHECKING:
    from ftqpc.api.circuits import analyse, build, check, circuit_text, save, trace
    from ftqpc.api.library import list_library
    from ftqpc.api.pictures import Drawing, draw, html_report, plot_sweep, sweep_page
    from ftqpc.api.qasm import import_qasm
    from ftqpc.api.simulator import simulate, verify
    from ftqpc.api.stim import calibrate, export_stim, sample
    from ftqpc.api.sweeps import explore
    from ftqpc.driver.formats import Qasm
    from ftqpc.ir.dynamic import Circuit
    from ftqpc.results.estimate import BlockEstimate, Breakdown, Estimate, TraceRow
    from ftqpc.results.library import Library
    from ftqpc.results.sample import Calibration, Sample, StimExport
    from ftqpc.results.simulation import Simulation, Verification
    from ftqpc.results.sweep import Sweep, SweepFailed, SweepInterrupted, SweepPoint
    from ftqpc.support.diagnostics import Diagnostic, FtqpcError

    analyze = analyse

__all__ = [
    "BlockEstimate",
    "Breakdown",
    "Calibration",
    "Circuit",
    "Diagnostic",
    "Drawing",
    "Estimate",
    "FtqpcError",
    "Library",
    "Qasm",
    "Sample",
    "Simulation",
    "StimExport",
    "Sweep",
    "SweepFailed",
    "SweepInterrupted",
    "SweepPoint",
    "TraceRow",
    "Verification",
    "__version__",
    "analyse",
    "analyze",
    "build",
    "calibrate",
    "check",
    "circuit_text",
    "draw",
    "explore",
    "export_stim",
    "html_report",
    "import_qasm",
    "list_library",
    "plot_sweep",
    "sample",
    "save",
    "simulate",
    "sweep_page",
    "trace",
    "verify",
]

# Each name is imported on first use, so that a command starts with only what it needs.
_HOMES = {
    "api.circuits": ("analyse", "build", "check", "circuit_text", "save", "trace"),
    "api.pictures": ("Drawing", "draw", "html_report", "plot_sweep", "sweep_page"),
    "api.sweeps": ("explore",),
    "api.qasm": ("import_qasm",),
    "driver.formats": ("Qasm",),
    "api.library": ("list_library",),
    "api.stim": ("calibrate", "export_stim", "sample"),
    "api.simulator": ("simulate", "verify"),
    "results.sample": ("Calibration", "Sample", "StimExport"),
    "results.simulation": ("Simulation", "Verification"),
    "ir.dynamic": ("Circuit",),
    "support.diagnostics": ("Diagnostic", "FtqpcError"),
    "results.estimate": ("BlockEstimate", "Breakdown", "Estimate", "TraceRow"),
    "results.library": ("Library",),
    "results.sweep": ("Sweep", "SweepFailed", "SweepInterrupted", "SweepPoint"),
}

# In a checkout, `ftqpc.passes` is the folder beside this one.
if not os.path.isdir(os.path.join(__path__[0], "passes")):
    __path__.append(os.path.dirname(__path__[0]))


def _find(name: str) -> object:
    wanted = "analyse" if name == "analyze" else name
    for module, names in _HOMES.items():
        if wanted in names:
            return getattr(importlib.import_module(f"ftqpc.{module}"), wanted)
    raise AttributeError(f"module 'ftqpc' has no attribute {name!r}")


def _in_notebook(value: object) -> str | None:
    from ftqpc.api.pictures import in_notebook

    return in_notebook(value)


def __dir__() -> list[str]:
    return __all__


display.Displayed._repr_html_ = _in_notebook
if not TYPE_CHECKING:
    __getattr__ = _find
