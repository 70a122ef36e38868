"""What the importer needs to know of a target. docs/qasm.md says how to write one."""

from collections.abc import Mapping
from functools import cached_property

from attrs import frozen

from ftqpc.support.spans import Span

GATE_PREFIX = "gate_"
DATA_SCHEME = "data_block"
SCRATCH_SCHEME = "scratch_block"
# The name of a def's last parameter that asks for a free qubit beside the circuit's own.
SPARE = "spare"
# The importer sets the first of these params, and reads the others.
QUBITS_PARAM = "logical_qubits"
ACCURACY_PARAM = "accuracy"
T_COUNT_PARAM = "t_per_rotation"


@frozen
class TargetDef:
    # Without the spare qubit.
    arity: int
    takes_spare: bool
    span: Span


@frozen
class Target:
    name: str
    # By the name of the gate, without GATE_PREFIX.
    defs: Mapping[str, TargetDef]
    all_def_names: tuple[str, ...]
    params: tuple[str, ...]
    scratch_scheme: str

    @cached_property
    def has_spare(self) -> bool:
        return any(each.takes_spare for each in self.defs.values())

    def takes_spare(self, callee: str) -> bool:
        """If any def of the target takes the spare qubit, every generated def passes it on."""
        return self.defs[callee].takes_spare if callee in self.defs else self.has_spare
