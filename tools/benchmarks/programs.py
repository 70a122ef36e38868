"""Generated programs for the benchmarks."""

import random
from collections.abc import Iterator

BLOCKS = 249

PATCH = """\
hardware chip = { p1: 1e-4, p2: 1e-3, pm: 1e-3, t1: 1e-8, t2: 1e-7, tm: 1e-6 };
param d = 61;
qecc patch using chip = {
  [[n,k,d]]: [d^2, 1, d],
  SE: { "#ancilla": "n-1", tSE: "2t1+4t2+tm" },
  PREP: { time: "t1+d*tSE", "#SE": "d", "#ancilla": "0" },
  OPL: {
    X: { arity: 1, time: "t1+d*tSE", "#SE": "d", "#ancilla": "0" },
    Z: { arity: 1, time: "t1+d*tSE", "#SE": "d", "#ancilla": "0" },
    H: { arity: 1, time: "t1+d*tSE", "#SE": "d", "#ancilla": "0" },
  },
  tdec: "10*tSE", pL: "0.1*(max(p1,p2,pm)/0.0057)^((d+1)/2)", naux: "d*d"
};
def cnot(c: Codeblock, t: Codeblock) {
  logical anc := new patch;
  prepare(anc); H[anc];
  if M(ZZ)[c, anc]; { if M(XX)[anc, t]; then Z[c] } then X[t];
  if M(Z)[anc]; then X[t];
  release(anc)
}
"""

# The block of the paper's extended Euclidean study.
PACKED = """\
hardware chip = { p1: 1e-3, p2: 2e-3, pm: 3e-3, t1: 1e-8, t2: 1e-7, tm: 1e-6 };
qecc packed using chip = {
  [[n,k,d]]: [1052025, 249, 65],
  SE: { "#ancilla": "k*(d*d-1)", tSE: "2t1+4t2+tm" },
  PREP: { time: "d*tSE", "#SE": "d", "#ancilla": "0" },
  OPL: {
    X: { arity: 1, time: "d*tSE", "#SE": "d", "#ancilla": "0" },
    CX: { arity: 2, time: "d*tSE", "#SE": "d", "#ancilla": "0" },
    CCX: { arity: 3, time: "(105+8d)*tSE", "#SE": "105+8d", "#ancilla": "9700+2d*d" },
  },
  tdec: "0", pL: "0.1*(max(p1,p2,pm)/0.0057)^((d+1)/2)", naux: "d*d"
};
"""


def flat(lines: int, blocks: int = BLOCKS, idle: int = 0) -> Iterator[str]:
    """A random gate or a call of the CNOT gadget on each line, beside some idle blocks."""
    rng = random.Random(1)
    yield f"{PATCH}program {{\n  logical q[{blocks + idle}] := new patch;\n"
    for _ in range(lines):
        first, second = rng.sample(range(blocks), 2)
        if rng.random() < 0.5:
            yield f"  call cnot(q[{first}], q[{second}]);\n"
        else:
            yield f"  {rng.choice('XZH')}[q[{first}]];\n"
    yield "  release(q);\n}\n"


def hierarchical(lines: int, lines_per_def: int = 2000) -> Iterator[str]:
    """Many defs on up to 249 qubits of one block, each called about five times."""
    rng = random.Random(2)
    widths = [rng.choice([BLOCKS, rng.randint(8, BLOCKS)]) for _ in range(lines // lines_per_def)]
    yield f"{PACKED}def majority(a, b, c) {{ CX[c, b]; CX[c, a]; CCX[a, b, c]; }}\n"
    for number, width in enumerate(widths):
        names = [f"q{index}" for index in range(width)]
        yield f"def step{number}({', '.join(names)}) {{\n"
        for _ in range(lines_per_def - 7):
            gate = rng.choices(["X", "CX", "CCX", "majority"], [2, 3, 14, 1])[0]
            operands = ", ".join(rng.sample(names, min(3, len(gate))))
            yield (
                f"  call {gate}({operands});\n"
                if gate == "majority"
                else f"  {gate}[{operands}];\n"
            )
        yield "}\n"
    yield "program {\n  logical q := new packed;\n  prepare(q);\n"
    for number, width in [*enumerate(widths)] * 5:
        qubits = ", ".join(f"q[{index}]" for index in rng.sample(range(BLOCKS), width))
        yield f"  call step{number}({qubits});\n"
    yield "  release(q);\n}\n"


def doubling(levels: int) -> Iterator[str]:
    """Each def calls the one below twice."""
    yield f"{PATCH}def level0(a, b) {{ call cnot(a, b) }}\n"
    for level in range(1, levels + 1):
        below = f"level{level - 1}"
        yield f"def level{level}(a, b) {{ call {below}(a, b); call {below}(b, a) }}\n"
    yield f"program {{ logical q[2] := new patch; call level{levels}(q[0], q[1]); release(q) }}\n"


def long_loop(header: str, blocks: int = 250) -> Iterator[str]:
    """A loop around a chain of CNOTs."""
    yield f"{PATCH}program {{\n  logical q[{blocks}] := new patch;\n  {header} {{\n"
    yield from (f"    call cnot(q[{index}], q[{index + 1}]);\n" for index in range(blocks - 1))
    yield "  }\n  release(q);\n}\n"


def many_blocks(blocks: int) -> Iterator[str]:
    """A GHZ state: errors can reach from every block to all later ones."""
    yield f"{PATCH}program {{\n  logical q[{blocks}] := new patch;\n"
    yield from (f"  call cnot(q[{index}], q[{index + 1}]);\n" for index in range(blocks - 1))
    yield "  release(q);\n}\n"


def call_chain(depth: int) -> Iterator[str]:
    yield f"{PATCH}def link0(a, b) {{ call cnot(a, b) }}\n"
    for link in range(1, depth):
        yield f"def link{link}(a, b) {{ H[a]; call link{link - 1}(b, a) }}\n"
    yield f"program {{ logical q[2] := new patch; call link{depth - 1}(q[0], q[1]); release(q) }}\n"


def wide_parallel(branches: int) -> Iterator[str]:
    yield f"{PATCH}program {{\n  logical q[{branches}] := new patch;\n  "
    yield " || ".join(f"H[q[{index}]]" for index in range(branches))
    yield ";\n  release(q);\n}\n"


def one_line(statements: int) -> Iterator[str]:
    header, _, body = "".join(flat(statements)).partition("program {")
    yield f"{header}program {{{body.replace(chr(10), ' ')}"


def inline_gadgets(count: int) -> Iterator[str]:
    """Allocation, bits and branches on every few lines, which the columns cannot hold."""
    yield f"{PATCH}program {{\n  logical q[{BLOCKS}] := new patch;\n"
    for number in range(count):
        data = f"q[{number % BLOCKS}]"
        yield f"  logical a := new patch;\n  bit m{number} := M(ZZ)[{data}, a];\n"
        yield f"  if m{number} then X[{data}];\n  release(a);\n"
    yield "  release(q);\n}\n"


def mixed(lines: int, blocks: int = BLOCKS, seed: int = 3) -> Iterator[str]:
    """Named bits, conditionals over several lines, ancillas, branches, loops and calls."""
    rng, written = random.Random(seed), 0
    yield f"{PATCH}program {{\n  logical q[{blocks}] := new patch;\n"
    while written < lines:
        a, b, c = (f"q[{index}]" for index in rng.sample(range(blocks), 3))
        gate, other, m, i = *rng.choices("XZH", k=2), f"m{written}", f"i{written}"
        first, passes = rng.randrange(blocks - 5), rng.randint(2, 4)
        text = rng.choice(
            [
                f"{gate}[{a}];",
                f"call cnot({a}, {b});",
                f"bit {m} := M(ZZ)[{a}, {b}];\nif {m} then {gate}[{c}];",
                f"bit {m} := M(Z)[{a}];\nbit {m}x := M(X)[{b}];\nif {m} ^ {m}x then {gate}[{c}];",
                f"if M(XX)[{a}, {b}];\n  {gate}[{c}];\nthen {{\n  Z[{a}];\n  {other}[{c}];\n}}",
                f"if M(Z)[{a}]; then {{\n  {gate}[{b}];\n}} else {{\n  {other}[{c}];\n}}",
                f"logical {m} := new patch;\nprepare({m});\ncall cnot({a}, {m});\nrelease({m});",
                f"{gate}[{a}] || call cnot({b}, {c});",
                f"repeat {passes} {{\n  {gate}[{a}];\n  call cnot({a}, {b});\n}}",
                f"for {i} in {first}..{first + passes} {{\n  {gate}[q[{i} + 1]];\n}}",
            ]
        )
        written += text.count("\n") + 1
        yield "".join(f"  {line}\n" for line in text.split("\n"))
    yield "  release(q);\n}\n"
