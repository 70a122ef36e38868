"""Measure the refusal past each limit on OpenQASM, and growth below them.

python -m tools.benchmarks.qasm_limits
"""

import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from ftqpc.backends.report import table
from tools.benchmarks import qasm_circuits
from tools.benchmarks.limits import MOST_MEGABYTES, MOST_SECONDS
from tools.benchmarks.usage import Usage, ftqpc, machine

_HEADER = "OPENQASM 3; qubit[2] q; bit[2] c;\n"
# Ten times the size may cost this many times as much.
_MOST_GROWTH = 15


def _chain(first: str, link: str, length: int) -> str:
    return first + "".join(link.format(n, n - 1) for n in range(1, length))


PAST: dict[str, Callable[[], str]] = {
    "brackets": lambda: f"rz({'(' * 10**6}1{')' * 10**6}) q;",
    "braces": lambda: "{" * 10**6,
    "nested ifs": lambda: "c = measure q;" + "if (c[0]) " * 20_000 + "x q;",
    "else ifs": lambda: "c = measure q;" + "if (c[0]) x q; else " * 20_000 + "x q;",
    "signs": lambda: f"rz({'-' * 10**6}1) q;",
    "long sum": lambda: f"rz({'1 + ' * 10**6}1) q[0];",
    "modifiers": lambda: "inv @ " * 10**6 + "x q[0];",
    "digits": lambda: f"rz({'9' * 10**6}) q[0];",
    "qubits": lambda: "qubit[10**15] r;",
    "bits": lambda: "bit[10**15] r;",
    "many registers": lambda: "".join(f"bit[10**6] r{n};" for n in range(10**4)),
    "array": lambda: "array[int, 10**4, 10**4, 10**4] a;",
    "controls": lambda: "ctrl(10**9) @ x q[0], q[1];",
    "pow": lambda: "pow(10**9) @ " * 3 + "h q[0];",
    "power tower": lambda: "rz(9**9**9**9) q;",
    "squaring": lambda: "int n = 3; for int i in [0:99] { n = n * n + i; }",
    "loop": lambda: "for int i in [0:10**12] x q[i % 2];",
    "loop just past": lambda: "for int i in [0:10**6] x q[i % 2];",
    "triangular loop": lambda: "for int i in [0:10**5] for int j in [0:i] x q[j % 2];",
    "loop with a break": lambda: "for int i in [0:10**12] { if (i < 0) break; }",
    "broadcasts": lambda: "qubit[500000] r;" + "h r;" * 1000,
    "recursion": lambda: "def f(int n) -> int { return f(n + 1); } f(0);",
    "doubling calls": lambda: "def f(int n) { if (n > 0) { f(n - 1); f(n - 1); } } f(99);",
    "gate chain": lambda: _chain("gate g0 a { }", "gate g{0} a {{ g{1} a; }}", 10**4),
    "doubling gates": lambda: (
        _chain("gate g0(x) a { rz(x) a; }", "gate g{0}(x) a {{ g{1}(2*x) a; g{1}(2*x+1) a; }}", 60)
        + "g59(1) q;"
    ),
    "growing condition": lambda: (
        "c = measure q; for int i in [0:999] { c[0] ^= c[0] & c[1] | !c[0]; } if (c) x q;"
    ),
}
BELOW: dict[str, tuple[int, Callable[[int], str]]] = {
    "qubits": (10**4, lambda n: f"qubit[{n}] r; h r; cx r[0], r[1];"),
    "loop passes": (10**4, lambda n: f"for int i in [1:{n}] t q[i % 2];"),
    "measurements": (3000, lambda n: "c[0] = measure q[0]; if (c[0]) x q[1]; h q[0];\n" * n),
    "one long line": (10**5, lambda n: "qubit[99] r;" + "".join(_gates(n)).replace("q[", "r[")),
    "gate body": (5000, lambda n: f"gate g a, b {{ {'h a; cx a, b;' * (n // 2)} }} g q[0], q[1];"),
}


def _gates(count: int) -> list[str]:
    return list(qasm_circuits.clifford_t(count, 99))


def _analysed(text: str, folder: str) -> Usage:
    path = Path(folder, "circuit.qasm")
    path.write_text(_HEADER + text, encoding="utf-8")
    return ftqpc("analyse", path, must_succeed=False)


def main() -> None:
    rows = [("case", "verdict", "CPU s", "MB")]
    with tempfile.TemporaryDirectory() as folder:
        for name, text in PAST.items():
            run = _analysed(text(), folder)
            is_quick = run.cpu_seconds < MOST_SECONDS and run.megabytes < MOST_MEGABYTES
            is_refused = run.status == 1 and "error[E" in run.output
            verdict = "NOT REFUSED" if not is_refused else "refused" if is_quick else "SLOW"
            rows.append((name, verdict, f"{run.cpu_seconds:.1f}", f"{run.megabytes:.0f}"))
        for name, (size, sized) in BELOW.items():
            small, large = (_analysed(sized(n), folder) for n in (size, 10 * size))
            is_linear = large.cpu_seconds < _MOST_GROWTH * small.cpu_seconds
            verdict = "FAILED" if large.status else "linear" if is_linear else "NOT LINEAR"
            seconds = f"{small.cpu_seconds:.1f}, {large.cpu_seconds:.1f}"
            rows.append(
                (f"{name}: {size:,}, {10 * size:,}", verdict, seconds, f"{large.megabytes:.0f}")
            )
    print(machine(), *table(rows, left=2), sep="\n")
    sys.exit(any(row[1].isupper() for row in rows))


if __name__ == "__main__":
    main()
