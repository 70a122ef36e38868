"""What mapping needs to know of a target. docs/qasm.md says how to write one."""

from attrs import frozen

from ftqpc.passes.logical.gate_set import GateSet

DATA_SCHEME = "data_block"
SCRATCH_SCHEME = "scratch_block"
# The name of a def's last parameter that asks for a free qubit beside the circuit's own.
SPARE = "spare"
# The importer sets the first of these params, and reads the others.
QUBITS_PARAM = "logical_qubits"
ACCURACY_PARAM = "accuracy"
T_COUNT_PARAM = "t_per_rotation"


@frozen
class Target:
    gate_set: GateSet
    params: tuple[str, ...]
    scratch_scheme: str
    # Names that no block, bit or index may have.
    reserved: frozenset[str]
