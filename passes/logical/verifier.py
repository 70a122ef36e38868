"""What every logical circuit satisfies. A failure is a bug in the pass that made the circuit."""

from typing import assert_never

from ftqpc.ir import logical
from ftqpc.ir.body import PLACE_MASK, at_any_depth
from ftqpc.ir.logical import LogicalCircuit, Outcome, Steps
from ftqpc.support.stack import deep


def verify(circuit: LogicalCircuit) -> None:
    arities = dict(circuit.natives)
    for name, routine in circuit.routines.items():
        _checked(routine.body, len(routine.formals) + routine.scratch, arities, set())
        arities[name] = len(routine.formals)
    _checked(circuit.body, circuit.qubit_count, arities, set())


def _require(holds: bool, step: logical.Step, fault: str) -> None:
    if not holds:
        raise AssertionError(f"{step.op} on {step.operands} {fault}")


def _qubits(step: logical.Step) -> list[int]:
    return [each for each in step.operands if type(each) is not Outcome]


@deep
def _checked(
    steps: Steps, width: int, arities: dict[str, int], scope: set[Outcome]
) -> set[Outcome]:
    """Gives the outcomes that the steps measure. They are in `scope` only meanwhile."""
    measured: set[Outcome] = set()
    for step in steps:
        op, given = step.op, set[Outcome]()
        qubits, outcomes = _qubits(step), {each for each in step.operands if type(each) is Outcome}
        _require(all(qubit in range(width) for qubit in qubits), step, "is out of range")
        inner = [_checked(arm, width, arities, scope) for arm in step.arms]
        arity = 0
        match op:
            case logical.Apply():
                _require(len(op.angles) == op.gate.angle_count, step, "has the wrong angles")
                arity = len(op.controls) + op.gate.arity
            case logical.Tabulated():
                has_angles = step.position & PLACE_MASK in op.places[op.row(step.position) :][:1]
                _require(has_angles, step, "has no angles")
                arity = len(op.family.controls) + op.family.gate.arity
            case logical.Call():
                _require(op.name in arities, step, "comes before its callee")
                arity = arities[op.name]
            case logical.Reset():
                arity = 1
            case logical.Measure() | logical.Zero():
                arity, given = int(isinstance(op, logical.Measure)), {step.operands[0]}
            case logical.Barrier():
                continue
            case logical.Branch():
                _require(outcomes <= scope, step, "reads an outcome that is not in scope")
                given = inner[1] & inner[2] if inner[2:] else set()
            case logical.Layer():
                used = [
                    qubit
                    for branch in step.arms[0]
                    for qubit in {q for each in at_any_depth([branch]) for q in _qubits(each)}
                ]
                _require(len(set(used)) == len(used), step, "uses a qubit twice")
                given = inner[0]
            case logical.Repeat() | logical.Loop():
                pass
            case _:
                assert_never(op)
        _require(len(qubits) == len(set(qubits)) == arity, step, f"needs {arity} distinct qubits")
        _require(scope.isdisjoint(given), step, "measures an outcome again")
        scope |= given
        measured |= given
    scope -= measured
    return measured
