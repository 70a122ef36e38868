"""A Qiskit circuit as OpenQASM 3."""

import re
from typing import Any

from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error, listing
from ftqpc.support.spans import Location, Source

_SIMPLE = ["u", "cx", "ccx"]
# These have Qiskit's global phases, which a control makes visible.
_CONTROLLABLE = {"y", "z", "h", "s", "sdg", "t", "tdg", "sx", "sxdg", "p", "rx", "ry", "rz", "swap"}
# The exporter writes no modifiers, so a gate's name carries them through it.
_STAND_IN = re.compile(r"\bftqpc_ctrl([0-9]+)_")


def qiskit_source(circuit: Any) -> Source:
    from qiskit import qasm3
    from qiskit.exceptions import QiskitError

    name = "<QuantumCircuit>"
    if unbound := [parameter.name for parameter in circuit.parameters]:
        message = f"the circuit has unbound parameters: {listing(unbound, 5)}"
        hint = "bind them with `circuit.assign_parameters(...)`"
        raise error(Code.UNSUPPORTED_QASM, message, Location(name), help=hint)
    basis = {"U"}
    try:
        prepared = _prepared(circuit, basis, {})
        text = qasm3.dumps(prepared, basis_gates=sorted(basis), disable_constants=True)
        return Source(_STAND_IN.sub(r"ctrl(\1) @ ", text), name)
    except QiskitError as failure:
        message = f"Qiskit cannot write this circuit as OpenQASM 3: {failure.message}"
        hint = "transpile it to standard gates first"
        raise error(Code.UNSUPPORTED_QASM, message, Location(name), help=hint) from None


def _with_several_controls(operation: Any) -> Any:
    """A gate with no definition whose name ftqpc reads as this operation, or None."""
    from qiskit.circuit import Gate
    from qiskit.circuit.library import MCXGate, get_standard_gate_name_mapping

    controls = getattr(operation, "num_ctrl_qubits", 0)
    if isinstance(operation, MCXGate) or (controls > 2 and operation.base_gate.name == "x"):
        return Gate(f"c{controls}x", controls + 1, [])
    if controls < 2 or (base := operation.base_gate).name not in _CONTROLLABLE:
        return None
    if base.base_class is not get_standard_gate_name_mapping()[base.name].base_class:
        return None
    return Gate(f"ftqpc_ctrl{controls}_{base.name}", controls + base.num_qubits, operation.params)


def _prepared(circuit: Any, basis: set[str], done: dict[int, tuple[Any, Any]]) -> Any:
    """A copy that the exporter writes faithfully.

    It would write a gate with several controls as small rotations, and a global phase as a gate on
    no qubits. It refuses composite instructions.
    """
    from qiskit import QuantumCircuit, transpile
    from qiskit.circuit import ControlFlowOp, Gate, Instruction

    copy = circuit.copy_empty_like()
    # The exporter would name physical qubits, and drop those that no gate touches.
    copy._layout = None
    for instruction in circuit.data:
        operation, qubits, clbits = instruction.operation, instruction.qubits, instruction.clbits
        if operation.name == "global_phase" and not qubits:
            copy.global_phase += operation.params[0]
        elif stand_in := _with_several_controls(operation):
            controls = operation.num_ctrl_qubits
            flipped = [qubits[at] for at in range(controls) if not operation.ctrl_state >> at & 1]
            basis.add(stand_in.name)
            for qubit in flipped:
                copy.x(qubit)
            copy.append(stand_in, qubits[: stand_in.num_qubits])
            for qubit in flipped:
                copy.x(qubit)
        elif isinstance(operation, ControlFlowOp):
            blocks = [_prepared(block, basis, done) for block in operation.blocks]
            copy.append(operation.replace_blocks(blocks), qubits, clbits)
        elif not isinstance(operation, Instruction):
            # Such as a Clifford, or a gate with lazy modifiers.
            alone = QuantumCircuit(len(qubits))
            alone.append(operation, alone.qubits)
            simple = transpile(
                alone, basis_gates=_SIMPLE, optimization_level=0, qubits_initially_zero=False
            )
            copy.compose(simple, qubits, inplace=True)
        elif instruction.is_standard_gate() or getattr(operation, "definition", None) is None:
            if not instruction.is_standard_gate() and isinstance(operation, Gate):
                basis.add(operation.name)
            copy.append(operation, qubits, clbits, copy=False)
        elif isinstance(operation, Gate) and not operation.definition.parameters:
            if id(operation) not in done:
                gate = Gate(operation.name, operation.num_qubits, [])
                gate.definition = _prepared(operation.definition, basis, done)
                # Holding the operation keeps its id its own.
                done[id(operation)] = operation, gate
            copy.append(done[id(operation)][1], qubits, copy=False)
        else:
            copy.compose(_prepared(operation.definition, basis, done), qubits, clbits, inplace=True)
    return copy
