"""How long the library's factories take to analyse: python -m tools.benchmarks.factories

The yardstick is compiling the same program without the analysis. Times are CPU time.
"""

import sys
import time
from fractions import Fraction

from ftqpc.driver.pipeline import wants_costs
from ftqpc.driver.program import Program, open_program
from ftqpc.passes.dynamic.factories import analysis, evolution
from ftqpc.support.runtime import setting
from tools.benchmarks.usage import machine

TARGET_SECONDS = 2
FACTORIES = {"distil_15_to_1": "", "distil_20_to_4": "[4]", "distil_225_to_1": ""}
DISTANCES = range(7, 27, 2)


def seconds(program: Program, d: int) -> float:
    start = time.process_time()
    program.circuit({"d": d, "physical_error": Fraction(1, 10**4)})
    return time.process_time() - start


def main() -> None:
    print(machine())
    print(f"{'factory':16}{'first':>10}{'further':>10}{'yardstick':>11}")
    slowest = 0.0
    for name, size in FACTORIES.items():
        program = open_program(
            'include "codes.ftqp"; include "factories.ftqp"; param d = 5; program {'
            f"logical q{size} := new surface(gate_ns, d); call {name}(q); release(q) }}"
        )
        with setting(wants_costs, False):
            plain = min(seconds(program, d) for d in DISTANCES)
        evolution.record.cache_clear()
        analysis._state.cache_clear()
        first = seconds(program, 5)
        further = sum(seconds(program, d) for d in DISTANCES) / len(DISTANCES)
        print(f"{name:16}{first * 1e3:7.0f} ms{further * 1e3:7.0f} ms{plain * 1e3:8.0f} ms")
        slowest = max(slowest, first)
    if slowest > TARGET_SECONDS:
        sys.exit(f"missed the target of {TARGET_SECONDS} s")


if __name__ == "__main__":
    main()
