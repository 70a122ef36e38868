"""The library's hardware and schemes against their sources, and its listing."""

import json

import pytest

import ftqpc
from ftqpc.api.library import list_library
from ftqpc.support.library import LIBRARY
from support.programs import EXAMPLES, close, invoke, run

# From the resource estimator of qdk 1.33: qubits, seconds and error for d cycles.
QDK = {
    "surface_qdk(gate_ns_e3,11)": (242, 4.4e-6, 3e-8),
    "surface_qdk(gate_ns_e4,5)": (50, 2e-6, 3e-8),
    "surface_qdk(gate_us_e3,11)": (242, 6.6e-3, 3e-8),
    "surface_qdk(gate_us_e4,5)": (50, 3e-3, 3e-8),
    "floquet(maj_ns_e4,5)": (132, 1.5e-6, 7e-8),
    "floquet(maj_ns_e6,3)": (52, 9e-7, 7e-10),
}
# A state's error, its source's qubits, and its cycles.
SOURCES = {
    "surface_15to1_e3(gate_ns_e3,41)": (4.5e-8, 4620, 42.6),
    "surface_15to1_e4(gate_ns_e4,41)": (4.4e-8, 810, 18.1),
    "surface_225to1_e3(gate_ns_e3,41)": (3.3e-14, 39100, 97.5),
    "surface_225to1_e4(gate_ns_e4,41)": (6.3e-25, 18600, 67.8),
    "surface_cultivation_d3(gate_ns_e3,41)": (3e-6, 454, 50),
    "surface_cultivation_d5(gate_ns_e3,41)": (2e-9, 463, 2000),
}
WARNINGS = {
    "surface(noisy,9)": "the physical error rate is 0.012, outside",
    "surface(superconducting,10)": "odd distances",
    "surface(superconducting,1)": "the distance is 1, outside",
    "surface_qdk(noisy,9)": "the physical error rate is 0.012, outside",
    "surface_qdk(gate_ns,51)": "the distance is 51, outside",
    "floquet(gate_ns_e3,9)": "behind faultyT is 0.001, outside",
    "surface_willow(9)": "the distance is 9, outside",
    "bicycle(noisy,12)": "outside its valid range of 0 to 0.005",
    "bicycle(gate_ns,12)": "error of surgery between blocks",
    "bicycle(gate_ns,6)": "no surgery error is known",
    "bicycle(superconducting,18)": "behind pJ is 0.003, outside",
    "bicycle_98(gate_ns)": "only its qubit counts",
    "lifted_product_200(gate_ns)": "only its qubit counts",
    "surface_15to1_e4(gate_ns_e3,9)": "factory's physical error rate is 0.001, outside",
    "surface_cultivation_d5(superconducting,9)": "is 0.003, outside",
}
PAPER = [f"surface(superconducting,{d})" for d in range(23, 32, 2)]
OTHERS = ["surface_willow(5)", "surface_willow(7)", "surface(neutral_atoms,9)"]
BICYCLES = [f"bicycle(gate_ns_e3,{d})" for d in (6, 12, 18)]


def allocating(names):
    return "program {" + "".join(f"logical q := new {name} {{ skip }};" for name in names) + "}"


@pytest.fixture(scope="module")
def circuit():
    noisy = "hardware noisy = { p1: 0.012, p2: 0, pm: 0, t1: 1ns, t2: 1ns, tm: 1ns };"
    names = [*QDK, *SOURCES, *WARNINGS, *PAPER, *OTHERS, *BICYCLES]
    return ftqpc.build(f'include "magic.ftqp"; {noisy} {allocating(names)}')


@pytest.mark.parametrize("name", QDK)
def test_microsofts_codes(name, circuit):
    code = circuit.schemes[name]
    found = [code.n + code.syndrome_qubits, code.d * code.cycle_time, code.d * code.cycle_error]
    assert list(map(float, found)) == close(list(QDK[name]))


def test_the_papers_code(circuit):
    names = [f"surface_code({d})" for d in range(23, 32, 2)]
    paper = ftqpc.build((EXAMPLES / "paper/surface_code.ftqp").read_text() + allocating(names))
    for ours, theirs in zip(PAPER, names, strict=True):
        code, expected = circuit.schemes[ours], paper.schemes[theirs]
        assert code.primitives.items() >= expected.primitives.items()
        for field in ("hardware", "n", "syndrome_qubits", "cycle_time", "preparation"):
            assert getattr(code, field) == getattr(expected, field)
        for field in ("decoding_time", "cycle_error", "surgery_qubits"):
            assert getattr(code, field) == getattr(expected, field)


def test_willow(circuit):
    five, seven = circuit.schemes["surface_willow(5)"], circuit.schemes["surface_willow(7)"]
    found = [seven.cycle_error, five.cycle_error / seven.cycle_error, float(seven.cycle_time)]
    assert found == close([0.00143, 2.14, 1.1e-6])


def test_bicycle_codes(circuit):
    codes = [circuit.schemes[name] for name in BICYCLES]
    assert [(code.n + code.syndrome_qubits, code.k) for code in codes] == [
        (144, 12),
        (288, 12),
        (576, 12),
    ]
    # Bravyi et al. give these to one digit.
    assert [f"{code.cycle_error:.0e}" for code in codes[1:]] == ["2e-07", "2e-12"]
    assert codes[1].surgery_qubits == 103


@pytest.mark.parametrize(
    ("hardware", "d", "published"),
    [("e3", 12, 2.01e-3), ("e4", 12, 4.81e-8), ("e3", 18, 1e-9), ("e4", 18, 1e-18)],
)
def test_a_measurement_between_bicycle_blocks_has_the_published_error(hardware, d, published):
    blocks = f"logical q[2] := new bicycle(gate_ns_{hardware}, {d})"
    source = f'include "codes.ftqp"; program {{ {blocks} {{ bit m := M(ZZ)[q[0][0], q[1][0]] }} }}'
    # The blocks' own rounds come on top.
    assert 1 <= ftqpc.analyse(source).failure_probability / published < 1.2


def test_bicycle_surgery_is_never_better_than_memory(circuit):
    for name in ("bicycle(superconducting,18)", "bicycle(gate_ns,6)"):
        code = circuit.schemes[name]
        assert code.joint_error >= code.d * code.cycle_error * (1 - 1e-12)


@pytest.mark.parametrize("name", SOURCES)
def test_a_t_gate_is_its_source_and_one_joint_measurement(name, circuit):
    error, qubits, cycles = SOURCES[name]
    code = circuit.schemes[name]
    for gate in (code.primitives["T"], code.primitives["Tdg"]):
        assert gate.faulty_error == close(error, 1e-6)
        assert float(gate.time / code.cycle_time) == close(cycles + 2 * 41)
        assert gate.ancillas - code.syndrome_qubits == qubits + 2 * 41**2 + 3 * 41


def test_a_fit_warns_outside_its_range_and_only_there(circuit):
    messages = [warning.message for warning in ftqpc.check(circuit) if warning.code == "W002"]
    for name, expected in WARNINGS.items():
        assert any(f"`{name}`" in message and expected in message for message in messages), name
    for name in [*QDK, *SOURCES, *PAPER, *OTHERS]:
        assert not any(f"`{name}`" in message for message in messages), name


def test_the_files_can_be_included_together():
    names = [file.name for file in list_library().files if "/" not in file.name]
    assert len(names) == 5
    assert ftqpc.check("".join(f'include "{name}";' for name in names)) == ()


@pytest.mark.parametrize("name", ["hardware", "codes", "magic"])
def test_every_preset_gives_its_source_or_its_assumptions(name):
    presets = [entry for entry in list_library(name).files[0].entries if entry.kind != "param"]
    assert len(presets) >= 7
    for entry in presets:
        assert "\nSource: " in entry.description or "\nAssumption: " in entry.description


def test_the_command_lists_and_prints():
    listed = run("library", env={"LC_ALL": "C", "PYTHONUTF8": "0"}).stdout
    assert "  factory distil_15_to_1(out)  " in listed
    assert "15-to-1 distillation: leaves T|+> in `out`" in listed
    assert invoke("library", "codes")[1] == (LIBRARY / "codes.ftqp").read_text()
    (file,) = json.loads(invoke("library", "codes.ftqp", "--json")[1])["files"]
    assert file["entries"][0] | {"summary": "", "description": ""} == {
        "kind": "qecc",
        "name": "surface",
        "parameters": ["hw", "d"],
        "summary": "",
        "description": "",
    }


@pytest.mark.parametrize(
    ("name", "hint"),
    [
        ("code", "did you mean `codes.ftqp`"),
        ("floquet", "declared in codes.ftqp"),
        ("../x", "its files"),
    ],
)
def test_an_unknown_file(name, hint):
    with pytest.raises(ftqpc.FtqpcError, match=hint):
        list_library(name)
