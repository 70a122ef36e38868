"""At its nesting limits, OpenQASM works under the default recursion limit, on a small stack."""

import subprocess
import sys

import pytest

from support.programs import ROOT
from support.qasm import V3, refusal

# A crash takes its process with it, so the programs run in another.
SCRIPT = """
import sys, threading
import ftqpc
from support.qasm import small

def run():
    for text in sys.stdin.read().split("\\0"):
        ftqpc.import_qasm(small(text, schedule="parallel", max_parallel_t=1))
        ftqpc.import_qasm(small(text))
        print(ftqpc.analyse(small(text)).logical.t, sys.getrecursionlimit())

threading.stack_size(256 * 1024)
threading.Thread(target=run).start()
"""


def chain(first, link, length):
    return first + "".join(link.format(n + 1, n) for n in range(length))


# Each has one T gate.
DEEP = [
    "{" * 199 + "t q[0];" + "}" * 199,
    "if (c[0]) {" * 199 + "t q[0];" + "}" * 199,
    "if (c[0]) x q[0]; else " * 199 + "t q[0];",
    "for int i in [0:0] {" * 199 + "t q[i];" + "}" * 199,
    "switch (int(c)) {" + "".join(f"case {n} {{ }}" for n in range(198)) + "default { t q[0]; } }",
    "rz(" + "(" * 198 + "pi/4" + ")" * 198 + ") q[0];",
    "rz(pi/4 * " + "floor(" * 198 + "1" + ")" * 198 + ") q[0];",
    "rz(" + "- " * 1500 + "pi/4) q[0];",
    "gate g(a) b { rz(a" + " + 0" * 20_000 + ") b; } g(pi/4) q[0];",
    "let a = q" + "[0:1]" * 1000 + "; t a[0];",
    "if (" + "c[0] ^ (c[1] & (" * 99 + "c[0]" + "))" * 99 + ") t q[0];",
    chain("gate g0(x) a { rz(x) a; }", "gate g{0}(x) a {{ inv @ g{1}(x) a; }}", 199)
    + "g199(pi/4) q[0];",
    chain("gate g0 a { s a; }", "gate g{0} a {{ g{1} a; }}", 199) + "pow(0.5) @ g199 q[0];",
    chain("def f0(qubit a) { t a; }", "def f{0}(qubit a) {{ f{1}(a); }}", 198) + "f198(q[0]);",
    "def f(int n) -> int { if (n == 0) return 0; return f(n - 1); } t q[f(190)];",
]


def test_the_deepest_programs_run_on_a_small_stack(tmp_path):
    for n in range(98):
        (tmp_path / f"{n}.inc").write_text(f'include "{n + 1}.inc";' if n < 97 else "t q[0];")
    bodies = [*DEEP, f'include "{(tmp_path / "0.inc").as_posix()}";']
    texts = [f"{V3}qubit[2] q; bit[2] c = measure q;\n{body}" for body in bodies]
    command = [sys.executable, "-c", f"import sys; sys.path.append('tests')\n{SCRIPT}"]
    done = subprocess.run(command, input="\0".join(texts), cwd=ROOT, text=True, capture_output=True)
    assert (done.stdout.splitlines(), done.stderr) == (["1 1000"] * len(texts), "")


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("rz(" + "- " * 5000 + "1) q;", "cannot parse"),
        ("if (true) " * 5000 + "x q;", "cannot parse"),
        ("if (true) " * 300 + "x q;", "nested too deeply"),
        ("array[int" + ", 1" * 2000 + "] a;", "too many dimensions"),
    ],
    ids=range(4),
)
def test_a_deeper_one_gets_a_located_error(body, words):
    found = refusal(f"{V3}qubit q; x q;\n{body}")
    assert (words in found.message, found.location.line) == (True, 4)
