"""The logical counts of an OpenQASM 2 file by Qiskit alone, as an oracle for the importer."""

import math
import re
from collections import Counter
from typing import Any

_AXIS_GATES = ("rx", "ry", "rz", "p", "u1")
_UNCOUNTED = ("barrier", "reset")


def load(text: str) -> Any:
    from qiskit import qasm2

    defined = set(re.findall(r"\bgate\s+(\w+)", text))
    extended = [each for each in qasm2.LEGACY_CUSTOM_INSTRUCTIONS if each.name not in defined]
    return qasm2.loads(text, custom_instructions=extended)


def qiskit_counts(circuit: Any) -> dict[str, int]:
    """Unrolls by Qiskit's definitions to CX, Toffoli and one-qubit gates."""
    counts = Counter[str]()
    _add(circuit, counts)
    keys = ("t", "cx", "ccx", "rotations", "measurements")
    return {"qubits": circuit.num_qubits, **{key: counts[key] for key in keys}}


def _add(circuit: Any, counts: Counter[str]) -> None:
    for instruction in circuit.data:
        operation, name = instruction.operation, instruction.name
        is_standard = instruction.is_standard_gate()
        if instruction.is_control_flow():
            for block in operation.blocks:
                _add(block, counts)
        elif name == "measure":
            counts["measurements"] += 1
        elif is_standard and name in ("cx", "ccx"):
            counts[name] += 1
        elif is_standard and operation.num_qubits == 1:
            counts.update(map(_kind, _angles(operation)))
        elif name not in _UNCOUNTED:
            _add(operation.definition, counts)


def _angles(operation: Any) -> list[float]:
    from qiskit.synthesis import OneQubitEulerDecomposer

    if operation.name in _AXIS_GATES:
        return [float(operation.params[0])]
    theta, phi, lam = OneQubitEulerDecomposer("U").angles(operation.to_matrix())
    if abs(theta) < 1e-12:
        return [phi + lam]
    return [phi - lam] if abs(theta - math.pi) < 1e-6 else [theta, phi, lam]


def _kind(angle: float) -> str:
    eighths = round(angle / (math.pi / 4))
    if abs(angle - eighths * math.pi / 4) > (1e-7 if eighths else 1e-12):
        return "rotations"
    return "t" if eighths % 2 else "clifford"
