"""The name of a factory's state, against state vectors, and its declaration with `makes`."""

import re
from functools import reduce
from itertools import permutations

import numpy as np
import pytest

import ftqpc
from ftqpc.frontends.ftqp import reader as parsing
from ftqpc.support.diagnostics import Report
from ftqpc.support.spans import Source
from support.factories import PRELUDE, calling, derived, program
from support.programs import errors, invoke

NONE = "no standard state"
W = np.exp(1j * np.pi / 4)
GATES = {
    "X": np.eye(2)[[1, 0]],
    "Z": np.diag([1, -1]),
    "H": np.array([[1, 1], [1, -1]]) / 2**0.5,
    "S": np.diag([1, 1j]),
    "T": np.diag([1, W]),
    "Tdg": np.diag([1, 1 / W]),
    "CX": np.eye(4)[[0, 1, 3, 2]],
    "CZ": np.diag([1, 1, 1, -1]),
    "CCZ": np.diag([1] * 7 + [-1]),
    "CCX": np.eye(8)[[0, 1, 2, 3, 4, 5, 7, 6]],
}
# Each state's amplitudes, and gates that make it. `CX01` is CX on qubits 0 and 1.
STATES = {
    "zero": ([1, 0], ""),
    "one": ([0, 1], "X0"),
    "plus": ([1, 1], "H0"),
    "minus": ([1, -1], "X0 H0"),
    "plus-i": ([1, 1j], "H0 S0"),
    "minus-i": ([1, -1j], "X0 H0 S0"),
    "T": ([1, W], "H0 T0"),
    "Tdg": ([1, 1 / W], "H0 Tdg0"),
    "H": ([np.cos(np.pi / 8), np.sin(np.pi / 8)], "H0 T0 H0 S0"),
    "Bell": ([1, 0, 0, 1], "H0 CX01"),
    "CZ": ([1, 1, 1, -1], "H0 H1 CZ01"),
    "CS": ([1, 1, 1, 1j], "H0 H1 T0 T1 CX01 Tdg1 CX01"),
    "CSdg": ([1, 1, 1, -1j], "H0 H1 Tdg0 Tdg1 CX01 T1 CX01"),
    "CCZ": ([1] * 7 + [-1], "H0 H1 H2 CCZ012"),
    "Toffoli": ([1, 0, 1, 0, 1, 0, 0, 1], "H0 H1 CCX012"),
    "GHZ": ([1, 0, 0, 0, 0, 0, 0, 1], "H0 CX01 CX02"),
}


def size_of(name):
    return len(STATES[name][0]).bit_length() - 1


def steps(gates):
    return [(name, list(map(int, on))) for name, on in re.findall(r"([A-Za-z]+)(\d+)", gates)]


def making(gates, k, makes=""):
    """A factory whose output is one block of k qubits."""
    body = "".join(f"; {name}[{', '.join(f'q[{i}]' for i in on)}]" for name, on in steps(gates))
    factory = f"factory f(q: Codeblock) {makes and 'makes'} {makes} {{ prepare(q){body} }}"
    return calling("f", factory, scheme=f"code({k}, 3, rate)")


def simulated(gates, k):
    vector = np.eye(2**k)[0].reshape([2] * k)
    for name, on in steps(gates):
        front = np.moveaxis(vector, on, range(len(on)))
        front = (GATES[name] @ front.reshape(2 ** len(on), -1)).reshape(front.shape)
        vector = np.moveaxis(front, range(len(on)), on)
    return vector


def is_product(vector, names, order):
    wanted = reduce(np.kron, [STATES[name][0] for name in names])
    return abs(np.vdot(wanted, vector.transpose(order))) / np.linalg.norm(wanted) > 1 - 1e-9


def products(k):
    if not k:
        return [[]]
    return [[n, *rest] for n in STATES if size_of(n) <= k for rest in products(k - size_of(n))]


@pytest.mark.parametrize("name", STATES)
def test_each_state_is_named_and_may_be_declared(name):
    gates, k = STATES[name][1], size_of(name)
    assert is_product(simulated(gates, k), [name], range(k))
    assert derived(making(gates, k, name.upper())).state == name


@pytest.mark.parametrize("name", STATES)
def test_one_more_gate_gives_what_the_state_vector_says(name):
    k = size_of(name)
    for extra in [f"{gate}{qubit}" for gate in "XZHS" for qubit in range(k)]:
        gates = f"{STATES[name][1]} {extra}"
        vector, state = simulated(gates, k), derived(making(gates, k)).state
        if state == NONE:
            orders = list(permutations(range(k)))
            assert not any(is_product(vector, p, o) for p in products(k) for o in orders), extra
        else:
            order = list(map(int, re.findall(r"\d", state))) or range(k)
            assert is_product(vector, re.findall(r"[A-Za-z-]+", state), order), extra
        is_same = is_product(vector, [name], range(k))
        assert [each.code for each in errors(making(gates, k, name))] == ["E604"] * (not is_same)


T_T_CCZ = "H0 T0 H1 T1 H2 H3 H4 CCZ234"
CROSSED = "H0 CX02 H1 CX13"


@pytest.mark.parametrize(
    ("gates", "k", "state", "also"),
    [
        (T_T_CCZ, 5, "T, T, CCZ", "magic, CCZ(4, 2, 3), t"),
        ("H0 CX01 H2 CX23", 4, "Bell, Bell", "Bell"),
        (CROSSED, 4, "Bell(0, 2), Bell(1, 3)", "Bell(3, 1), GHZ"),
        ("H0 H1 H2 CCZ012 H0", 3, "Toffoli(1, 2, 0)", "CCX(2, 1, 0)"),
        ("H0 S0 H1 CX12 CX13 CX14", 5, "plus-i, GHZ", "plus_i, ghz"),
        ("H0 CX01 CX02 H3 CX34 CX35", 6, "GHZ(0, 1, 2), GHZ(3, 4, 5)", "GHZ, GHZ(5, 4, 3)"),
    ],
)
def test_a_product_is_reported_as_it_can_be_declared(gates, k, state, also):
    for makes in (state, also):
        assert derived(making(gates, k, makes)).state == state


def test_one_unnamed_qubit_leaves_the_whole_unnamed():
    assert derived(making("H0 T0 H1 T1 Z1", 2)).state == NONE


def test_a_state_closer_to_zero_than_a_float_can_tell_is_not_zero():
    # Each level squares the tangent of the angle from |0>: it ends at tan(pi/8)^32, or 6e-13.
    levels = "factory f0(q) makes H { prepare(q); H[q]; T[q]; H[q]; S[q] }" + "".join(
        f"""factory f{n + 1}(q) {{ logical a := new like q; call f{n}(q); call f{n}(a);
        retry if M(ZZ)[q, a]; if M(X)[a]; then Z[q]; release(a) }}"""
        for n in range(5)
    )
    assert derived(calling("f5", levels), p=0).state == NONE


def test_qubits_count_through_parameters_and_blocks():
    factory = """factory f(a: Codeblock, b: Register) {
      prepare(a); prepare(b[0]); prepare(b[1]); X[a[1]]; H[b[0]]; T[b[0]];
      H[a[2]]; H[b[1]]; retry if M(ZZ)[a[2], b[1]] }"""
    body = "logical a := new triple; logical b[2] := new patch; call f(a, b); release(a, b)"
    assert derived(program(factory, body), rate=1e-4).state == "zero(0), one(1), Bell(2, 4), T(3)"


@pytest.mark.parametrize(
    ("gates", "k", "makes", "code", "at", "said"),
    [
        ("H0 Tdg0", 1, "T", "E604", "T", "makes Tdg,"),
        ("H0 T0 Z0", 1, "T", "E604", "T", f"makes {NONE},"),
        ("H0 T0 H1", 2, "T", "E604", "T", "qubit 1 is not T"),
        (T_T_CCZ, 5, "T, CCZ, T", "E604", "CCZ", "makes T, T, CCZ,"),
        (T_T_CCZ, 5, "T, T", "E604", "T", "5 qubits, and the declaration covers 2"),
        (T_T_CCZ, 5, "CCZ", "E604", "CCZ", "5 qubits, and the declaration covers 3"),
        ("H0 T0", 1, "T, GHZ", "E604", "T", "1 qubit, and the declaration covers 2"),
        (CROSSED, 4, "Bell", "E604", "Bell", "makes Bell(0, 2), Bell(1, 3),"),
        (CROSSED, 4, "GHZ", "E604", "GHZ", "qubits 0, 1, 2, 3 is not GHZ"),
        (CROSSED, 4, "GHZ, GHZ", "E604", "GHZ", "give each GHZ state its qubits"),
        (CROSSED, 4, "Bell(0, 2)", "E604", "Bell", "the declaration covers 2"),
        (CROSSED, 4, "Bell(0, 2), Bell(2, 0)", "E604", "Bell", "qubit 2 is named twice"),
        (CROSSED, 4, "Bell(0, 4), Bell", "E604", "Bell", "4 qubits, numbered from 0"),
        (CROSSED, 4, "Bell(0), Bell", "E604", "Bell", "Bell is a state of 2 qubits"),
        (CROSSED, 4, "Bell(0, 1.5)", "E101", "1.5", "the number of an output qubit"),
        ("H0", 1, "plus-j", "E201", "plus-j", "unknown state `plus-j`; factory `f` makes plus"),
    ],
)
def test_a_wrong_declaration_is_refused(gates, k, makes, code, at, said):
    source = making(gates, k, makes)
    (found,) = errors(source)
    where = found.location
    assert (found.code, where.line) == (code, PRELUDE.count("\n") + 1)
    assert source.splitlines()[where.line - 1][where.column - 1 :][: where.length] == at
    assert said in str(found)


def test_an_inner_factory_is_held_to_its_declaration():
    factories = """factory inner(q) makes one { prepare(q) }
    factory f(q) makes one { call inner(q); X[q] }"""
    (found,) = errors(calling("f", factories))
    assert "`inner` makes zero" in found.message


def test_verify_can_examine_a_mismatch_but_refuses_an_unknown_name():
    assert not ftqpc.verify(making("H0 Tdg0", 1, "T"), "f", "T").passed
    with pytest.raises(ftqpc.FtqpcError, match="unknown state `tee`"):
        ftqpc.verify(making("H0 T0", 1, "tee"), "f", "T")


@pytest.mark.parametrize("shortest_cached", [0, 10**9])
def test_makes_is_a_name_and_a_keyword_with_and_without_shortcuts(shortest_cached, monkeypatch):
    monkeypatch.setattr(parsing, "SHORTEST_SCANNED_SOURCE", shortest_cached)
    declarations = """param makes = 1; def flip(makes) { X[makes] }
    factory f(q) makes plus { prepare(q); repeat 2makes { call flip(q) } H[q] }"""
    assert derived(calling("f", declarations)).state == "plus"
    (found,) = errors(calling("f", declarations + "def g(q) makes one { X[q] }"))
    assert "only a factory" in found.message


def test_the_library_declares_and_makes_its_states():
    for file in ftqpc.list_library().files:
        parsed = parsing.parse_file(Source(file.text), Report())
        assert all(each.makes for each in parsed if getattr(each, "is_factory", False))
    assert derived(calling("distil_20_to_4", outputs=4)).state == "T, T, T, T"
    assert [f.state for f in ftqpc.analyse(calling("distil_225_to_1")).factories] == ["T", "T"]


@pytest.mark.parametrize(("gates", "state"), [("H0 T0 X1", "T, one"), ("H0 T0 Z0", NONE)])
def test_reports_and_circuits_carry_the_state(gates, state, tmp_path):
    source, path = tmp_path / "f.ftqp", tmp_path / "f.circ"
    source.write_text(making(gates, 2))
    assert invoke("build", source, "-o", path)[0] == 0
    line = f'makes "{state}"\n'
    assert path.read_text().count(line) == 1
    estimate = ftqpc.analyse(path)
    assert estimate.to_dict()["factories"][0]["state"] == state
    assert re.search(rf"^f +{state} ", invoke("analyse", path)[1], re.MULTILINE)
    assert f"<td>{state}</td>" in estimate._repr_html_()
    path.write_text(path.read_text().replace(line, "makes T\n"))
    assert [each.code for each in errors(path)] == ["E501"]
