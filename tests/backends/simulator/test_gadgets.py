"""Every gadget of the library passes `verify`, and fails it without any one of its corrections."""

import re
from functools import cache
from typing import NamedTuple

import pytest
from attrs import evolve

import ftqpc
from ftqpc.ir import dynamic
from ftqpc.support.library import LIBRARY
from support.programs import PRELUDE

SCHEMES = (
    PRELUDE.partition("def cnot")[0]
    + """
include "gadgets.ftqp";
qecc with_t(k) = bare(k) with { OPL: { T: { arity: 1, time: 1us, "#SE": 1, "#ancilla": 0 } } };
qecc with_y(k) = bare(k) with { OPL: { Y: { arity: 1, time: 1us, "#SE": 1, "#ancilla": 0 } } };
qecc bare(k) using chip = {
  [[n,k,d]]: [25k, k, 5], SE: { "#ancilla": n - k, tSE: 1us },
  PREP: { time: 0, "#SE": 0, "#ancilla": 0 },
  OPL: { X: { arity: 1, time: 0, "#SE": 0, "#ancilla": 0 },
         Z: { arity: 1, time: 0, "#SE": 0, "#ancilla": 0 },
         H: { arity: 1, time: 0, "#SE": 0, "#ancilla": 0 } },
  tdec: 1, pL: 0, naux: 25 };
qecc faulty(k) = bare(k) with { OPF: { faultyT: { arity: 1, time: 0, pF: 0, "#ancilla": 0 } } };
"""
)


class Gadget(NamedTuple):
    name: str
    target: str
    # The qubits that it takes, a helper or a single magic state included.
    qubits: int
    leading: str = ""
    scheme: str = "bare"
    magic: str | None = None
    # The size of its register.
    blocks: int = 0

    def __str__(self):
        return f"{self.name}-{self.target}"


CLIFFORDS = [("cnot", "CNOT", 2), ("cz", "CZ", 2), ("swap", "SWAP", 2), ("s", "S", 1)]
CLIFFORDS += [("sdg", "Sdg", 1)]
GADGETS = [
    Gadget("y", "Y", 1),
    Gadget("measure", "M(Z)", 1),
    Gadget("measure_x", "M(X)", 1),
    Gadget("measure_y", "M(Y)", 1),
    Gadget("reset", "reset", 1),
    *[Gadget(*each) for each in CLIFFORDS],
    *[Gadget(f"{name}_with", gate, qubits + 1) for name, gate, qubits in CLIFFORDS],
    *[
        Gadget(f"{kind}_{gate.lower()}", gate, 2, magic="T")
        for kind in ("injected", "autocorrected")
        for gate in ("T", "Tdg")
    ],
    Gadget("tdg", "Tdg", 1, scheme="with_t"),
    Gadget("ccz", "CCZ", 3, scheme="with_t"),
    Gadget("toffoli", "Toffoli", 3, scheme="with_t"),
    Gadget("t_state", "T-state", 0, scheme="with_t", blocks=1),
    Gadget("ccz_state", "CCZ-state", 0, scheme="with_t", blocks=3),
    Gadget("faulty_t", "T", 1, scheme="faulty"),
    Gadget("faulty_tdg", "Tdg", 1, scheme="faulty"),
    Gadget("faulty_t_state", "T-state", 0, scheme="faulty", blocks=1),
    Gadget("injected_ccz", "CCZ", 3, magic="CCZ", blocks=3),
    Gadget("injected_toffoli", "CCX", 3, magic="CCZ", blocks=3),
    Gadget("ccz_from_t", "CCZ", 3, magic="T", blocks=7),
    Gadget("toffoli_from_t", "CCX", 3, magic="T", blocks=7),
    *[
        Gadget(
            f"{kind}_rotation{len(word)}",
            f"{kind.upper()}{suffix}({word})",
            len(word) + (kind == "t"),
            f"{word}, {sign}, ",
            "with_y" if "Y" in word else "bare",
            "T" if kind == "t" else None,
        )
        for kind in "st"
        for word in ("X", "YZ", "XZX", "ZYXY")
        for sign, suffix in ((1, ""), (-1, "dg"))
    ],
]
# Seven magic states make 16,384 branches, which take seconds.
LIGHT = [each for each in GADGETS if each.blocks < 7]


@cache
def built(k):
    """Each gadget under a def of its own. With k > 1, all its qubits share one block."""
    lines = []
    for index, gadget in enumerate(GADGETS):
        names = [f"q{at}" for at in range(gadget.qubits)]
        size = f"[{max(1, gadget.qubits)}]" if k == 1 else ""
        operands = [f"q[{at}]" for at in range(gadget.qubits)]
        if gadget.blocks:
            names, operands = [*names, "magic"], [*operands, "m"]
        elif gadget.magic or gadget.name.endswith("_with"):
            names[-1] = "magic" if gadget.magic else "helper"
        listed = ", ".join(names)
        lines.append(
            (
                f"def case{index}({listed}) {{ call {gadget.name}({gadget.leading}{listed}) }}",
                f"logical q{size} := new {gadget.scheme}({k}) {{"
                f" logical m[{max(1, gadget.blocks)}] := new {gadget.scheme}(1) {{"
                f" call case{index}({', '.join(operands)}) }} }}",
            )
        )
    definitions, calls = ("\n".join(part) for part in zip(*lines, strict=True))
    return ftqpc.build(f"{SCHEMES}{definitions}\nprogram {{\n{calls}\n}}")


def case_of(gadget):
    return f"case{GADGETS.index(gadget)}"


def verified(gadget, circuit):
    consumes = {"magic": gadget.magic} if gadget.magic else {}
    ancillas = ["helper"] if gadget.name.endswith("_with") else []
    return ftqpc.verify(
        circuit, case_of(gadget), gadget.target, consumes=consumes, ancillas=ancillas
    )


def without_one_conditional(body):
    """Each body that has one conditional never taken."""
    parts = list(body)
    for index, part in enumerate(parts):
        replacements = []
        if isinstance(part.op, dynamic.If):
            replacements = [[step for arm in part.arms[1:] for step in arm]]
        elif isinstance(part.op, dynamic.Parallel | dynamic.Branch):
            inner = without_one_conditional(part.arms[0])
            replacements = [[part._replace(arms=(each,))] for each in inner]
        for replacement in replacements:
            yield dynamic.Body.of((*parts[:index], *replacement, *parts[index + 1 :]))


def mutants(circuit, name):
    subcircuit = circuit.subcircuits[name]
    for body in without_one_conditional(subcircuit.body):
        changed = {**circuit.subcircuits, name: evolve(subcircuit, body=body)}
        yield evolve(circuit, subcircuits=changed)
    for callee in {op.subcircuit for op, *_ in subcircuit.body if isinstance(op, dynamic.Call)}:
        yield from mutants(circuit, callee)


def test_every_def_of_the_file_is_listed():
    text = (LIBRARY / "gadgets.ftqp").read_text(encoding="utf-8")
    assert set(re.findall(r"^def (\w+)", text, re.M)) == {gadget.name for gadget in GADGETS}


@pytest.mark.parametrize("gadget", GADGETS, ids=str)
def test_gadget_is_its_gate(gadget):
    assert verified(gadget, built(1)).failure is None


@pytest.mark.parametrize("gadget", LIGHT, ids=str)
def test_gadget_is_its_gate_inside_one_block(gadget):
    assert verified(gadget, built(6)).failure is None


@pytest.mark.parametrize("gadget", GADGETS, ids=str)
def test_gadget_fails_without_any_one_correction(gadget):
    count = 0
    for mutant in mutants(built(1), case_of(gadget)):
        count += 1
        assert not verified(gadget, mutant).passed
    has_no_feedback = gadget.name in ("y", "tdg", "t_state") or gadget.name.startswith("measure")
    assert (count == 0) == has_no_feedback


@pytest.mark.parametrize("gadget", GADGETS, ids=str)
def test_gadget_waits_for_the_decoder_as_little_as_it_says(gadget):
    """An outcome of weight w takes w decoding times, and those of one round overlap."""
    circuit = built(1)
    scheme = circuit.schemes[circuit.subcircuits[case_of(gadget)].parameters[0].scheme]

    def waited(body):
        total = 0
        for part in body:
            if isinstance(part.op, dynamic.Wait):
                total += part.op.duration
            elif isinstance(part.op, dynamic.Call):
                total += waited(circuit.subcircuits[part.op.subcircuit].body)
            elif isinstance(part.op, dynamic.Parallel):
                total += max(waited([branch]) for branch in part.arms[0])
            else:
                total += max(map(waited, part.arms), default=0)
        return total

    is_clifford = not (gadget.magic or gadget.scheme in ("with_t", "faulty"))
    most = 0 if gadget.name.startswith("measure") else 1 if is_clifford else 2
    rotated = len(gadget.leading.partition(",")[0])
    weight = rotated + 1 if rotated else 4 if "cc" in gadget.name or "toff" in gadget.name else 2
    limit = most * weight * scheme.decoding_time
    assert waited(circuit.subcircuits[case_of(gadget)].body) <= limit
