"""Measure the refusal past each limit, and growth below them.

python -m tools.benchmarks.limits
"""

import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from ftqpc.backends.report import table
from ftqpc.support import limits
from tools.benchmarks import programs
from tools.benchmarks.usage import ftqpc, machine

MOST_SECONDS, MOST_MEGABYTES = 10, 2000


def _program(body: str, declarations: str = "") -> str:
    return f"{programs.PATCH}{declarations}\nprogram {{ logical q[2] := new patch {{ {body} }} }}"


def _chain(first: str, link: str, length: int) -> str:
    return first + "".join(link.format(n, n - 1) for n in range(1, length))


_DOUBLE = "def f{0}(x: Int) {{ call f{1}(2x); call f{1}(2x + 1) }}\n"
PAST: dict[str, Callable[[], str]] = {
    "nested ifs": lambda: _program("if M(Z)[q[0]]; then " * 100_000 + "skip"),
    "nested braces": lambda: _program("{" * 100_000),
    "nested signs": lambda: f"param x = {'-' * 100_000}1;",
    "nested conditions": lambda: _program(f"bit m := M(Z)[q[0]]; if {'!' * 100_000}m then skip"),
    "nested records": lambda: "hardware h = " + "{ a: " * 100_000,
    "expression size": lambda: f"param x = {'1 + ' * 1_000_000}1;",
    "digits": lambda: f"param x = {'9' * 1_000_000};",
    "chained params": lambda: (
        "param x = p999;" + _chain("param p0 = 1;", "param p{0} = p{1};", 1000)
    ),
    "blocks": lambda: _program("logical r[10^15] := new patch { }"),
    "blocks over all bodies": lambda: _program(
        "for i in 0..1000 { logical r[900000] := new patch { X[r[i]] } }"
    ),
    "repeat count": lambda: _program("repeat 10^19 { X[q[0]] }"),
    "for": lambda: _program("for i in 0..10^12 { X[q[i % 2]] }"),
    "parallel for": lambda: _program("parallel for i in 0..10^12 { logical a := new patch { } }"),
    "triangular for": lambda: _program("for i in 0..10^5 { for j in 0..i { X[q[j % 2]] } }"),
    "for through calls": lambda: _program(
        "for i in 0..10^4 { call f(q, i) }", "def f(q, n) { for j in 0..n { X[q[j % 2]] } }"
    ),
    "instantiations in a for": lambda: _program("for i in 0..10^6 { call f(i) }", "def f(i) { }"),
    "instantiations by calls": lambda: _program(
        "call f59(0)", _chain("def f0(x) { }", _DOUBLE, 60)
    ),
    "schemes": lambda: _program(
        "for i in 0..10^5 { logical a := new slow(i) { } }",
        "qecc slow(i) = patch with { tdec: i*tSE };",
    ),
    "Pauli word": lambda: _program(
        "call f59(X)", _chain("def f0(P) { }", "def f{0}(P) {{ call f{1}(PP) }}", 60)
    ),
    "call depth": lambda: "".join(programs.call_chain(5 * limits.CALL_DEPTH)),
}
# These take seconds to reach their limit, so the tests leave them to this tool.
SLOW = {"blocks over all bodies", "call depth", "instantiations by calls"}
GROWTH = {
    "many blocks": (programs.many_blocks, 20_000),
    "a deep chain of calls": (programs.call_chain, 900),
    "a wide parallel composition": (programs.wide_parallel, 10_000),
    "one long line": (programs.one_line, 200_000),
    "allocation and bits on every line": (programs.inline_gadgets, 5_000),
}


def main() -> None:
    print(machine())
    refusals, growth = [("past the limit on", "CPU s", "MB", "")], []
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "program.ftqp")
        for name, make in PAST.items():
            path.write_text(make())
            used = ftqpc("analyse", path, must_succeed=False)
            is_quick = used.cpu_seconds <= MOST_SECONDS and used.megabytes <= MOST_MEGABYTES
            verdict = "ok" if is_quick and used.status == 1 and "E004" in used.output else "MISSED"
            refusals.append((name, f"{used.cpu_seconds:.1f}", f"{used.megabytes:.0f}", verdict))
        print(*table(refusals), sep="\n", end="\n\n")
        for name, (generate, size) in GROWTH.items():
            figures = []
            for scaled in (size, 10 * size):
                path.write_text("".join(generate(scaled)))
                runs = [ftqpc("build", path), ftqpc("analyse", path.with_suffix(".circ"))]
                figures.append((sum(r.cpu_seconds for r in runs), max(r.megabytes for r in runs)))
            (time, memory), (more_time, more_memory) = figures
            verdict = "ok" if more_time <= 12 * time and more_memory <= 12 * memory else "MISSED"
            costs = f"{time:.1f} -> {more_time:.1f}", f"{memory:.0f} -> {more_memory:.0f}"
            growth.append((name, f"{size:,} -> {10 * size:,}", *costs, verdict))
    print(*table([("ten times", "size", "CPU s", "MB", ""), *growth]), sep="\n")
    sys.exit(any(row[-1] == "MISSED" for row in refusals + growth))


if __name__ == "__main__":
    main()
