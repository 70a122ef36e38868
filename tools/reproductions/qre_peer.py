"""Microsoft's estimator on one OpenQASM file, with the settings of the paper.

python -m tools.reproductions.qre_peer FILE [MAX_ERROR]
"""

import importlib.util
import os
import sys
from pathlib import Path


def is_installed() -> bool:
    return importlib.util.find_spec("qdk") is not None


def estimate(text: str, max_error: float = 1e-4) -> tuple[float, int] | None:
    """The milliseconds and qubits of its design with the fewest qubits, if it finds any."""
    os.environ["QDK_PYTHON_TELEMETRY"] = "none"
    from qdk import qre
    from qdk.qre.application import OpenQASMApplication
    from qdk.qre.models import GateBased, RoundBasedFactory, SurfaceCode

    hardware = GateBased(error_rate=1e-4, gate_time=100, measurement_time=500)
    designs = SurfaceCode.q(distance=21) * RoundBasedFactory.q()
    found = qre.estimate(OpenQASMApplication(text), hardware, designs, max_error=max_error)
    best = min(found, key=lambda design: design.qubits, default=None)
    return best and (best.runtime / 1e6, best.qubits)


if __name__ == "__main__":
    print(estimate(Path(sys.argv[1]).read_text(encoding="utf-8"), *map(float, sys.argv[2:])))
