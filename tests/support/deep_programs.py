"""Runs every function on programs at the nesting limits, on a thread with a stack of 256 kB.

It is a script, because the size of a stack is process-wide, and an overflow ends the process.
"""

import pickle
import sys
import tempfile
import threading
from pathlib import Path

import ftqpc
from ftqpc.support import limits

DEPTH = limits.NESTING - 6
HEAD = 'include "codes.ftqp"; param d = 3; qecc s = surface(gate_ns, d);\n'


def nested(opening, closing=""):
    return f"{opening * DEPTH}X[q]{closing * DEPTH}"


def program(body, declarations=""):
    return f"""{HEAD}{declarations}
    def whole(q: Codeblock) {{ {body} }}
    program {{ logical q := new s; prepare(q); call whole(q); bit r := M(Z)[q]; release(q) }}"""


def chain(first, link, length):
    return first + "".join([link.format(n, n - 1) for n in range(1, length + 1)])


def calls(length, link="def f{0}(q) {{ call f{1}(q) }}\n"):
    return program(f"call f{length}(q)", chain("def f0(q) { X[q] }", link, length))


def in_factory(body, declarations=""):
    factory = f"factory make(q) {{ prepare(q); {body}; retry if M(Z)[q] }}"
    return program("call make(q)", declarations + factory)


def included(folder):
    last = limits.INCLUDE_DEPTH - 2
    for number in range(last):
        Path(folder, f"{number}.ftqp").write_text(f'include "{number + 1}.ftqp";')
    Path(folder, f"{last}.ftqp").write_text("")
    return program("X[q]", f'include "{Path(folder, "0.ftqp").as_posix()}";')


MEASURED = "bit m := M(Z)[q]; bit n := M(Z)[q]; "
LAST = limits.DEFINITION_DEPTH - 10
PROGRAMS = {
    "then": lambda _: program(MEASURED + nested("if !m then ")),
    "else": lambda _: program(MEASURED + nested("if m then skip else ")),
    "branches": lambda _: program(nested("skip || (", ")")),
    "loops": lambda _: program(
        "".join([f"for i{n} in 0..1 {{" for n in range(DEPTH)]) + "}" * DEPTH
    ),
    "negations": lambda _: program(f"{MEASURED}if {'!' * DEPTH}m then X[q]"),
    "conditions": lambda _: program(
        f"{MEASURED}if {'(m ^ (n | ' * (DEPTH // 2)}m{'))' * (DEPTH // 2)} then X[q]"
    ),
    "expressions": lambda _: program(f"repeat {'(1 * ' * DEPTH}1{')' * DEPTH} {{ X[q] }}"),
    "params": lambda _: program(
        f"repeat p{LAST} {{ X[q] }}", chain("param p0 = 1;", "param p{0} = p{1};", LAST)
    ),
    "schemes": lambda _: program(
        f"logical a := new s{LAST} {{ X[q] }}",
        chain("qecc s0 = s with { };", "qecc s{0} = s{1} with {{ }};", LAST),
    ),
    "includes": included,
    "calls": lambda _: calls(limits.CALL_DEPTH - 10),
    "calls in regions": lambda _: calls(700, "def f{0}(q) {{ if M(Z)[q] then call f{1}(q) }}\n"),
    "factory": lambda _: in_factory(MEASURED + nested("if m then ")),
    "factory of branches": lambda _: in_factory("X[q];" + nested("skip || (", ")")),
    "factory of calls": lambda _: in_factory(
        "X[q]; call f2000(q)", chain("def f0(q) { X[q] }", "def f{0}(q) {{ call f{1}(q) }}", 2000)
    ),
}
FUNCTIONS = {
    "analyse": lambda c: ftqpc.analyse(c, breakdown=True).to_dict(),
    "text": lambda c: ftqpc.build(ftqpc.circuit_text(c, annotate=True)) == c,
    "pickle": lambda c: pickle.loads(pickle.dumps(c)) == c,
    "flat": lambda c: ftqpc.build(c, flat=True),
    "trace": lambda c: list(ftqpc.trace(c)),
    "draw": lambda c: ftqpc.draw(c, depth=100, steps=500).svg(),
    "report": ftqpc.html_report,
    "simulate": lambda c: ftqpc.simulate(c, shots=2, seed=1),
    "verify": lambda c: ftqpc.verify(c, "whole", "X", allow_retries=True),
    "logical export": lambda c: ftqpc.export_stim(c, logical=True),
    "export": ftqpc.export_stim,
}

# These take seconds each, and "calls in regions" covers them.
LEFT_OUT = {"calls": ("logical export", "export", "pickle", "report", "verify", "draw", "text")}


def run(names):
    for name in names:
        with tempfile.TemporaryDirectory() as folder:
            circuit = ftqpc.build(PROGRAMS[name](folder))
        for label, function in FUNCTIONS.items():
            if label in LEFT_OUT.get(name, ()):
                continue
            try:
                assert function(circuit) is not False
            except ftqpc.FtqpcError:
                # Only the back ends with limits of their own may refuse.
                assert label in ("flat", "simulate", "verify", "logical export", "export")
        print(name)


if __name__ == "__main__":
    threading.stack_size(256 * 1024)
    thread = threading.Thread(target=run, args=(sys.argv[1:] or PROGRAMS,))
    thread.start()
    thread.join()
