"""Gate calls."""

from itertools import pairwise

import numpy as np

from ftqpc.frontends.qasm.errors import invalid, unsupported
from ftqpc.frontends.qasm.expressions import Evaluator
from ftqpc.frontends.qasm.scope import Subroutine, Wires
from ftqpc.frontends.qasm.syntax import ast, name_of, span_of
from ftqpc.ir import logical
from ftqpc.ir.body import Step
from ftqpc.ir.logical import Apply, Barrier, Loop
from ftqpc.quantum.angles import Unbatchable
from ftqpc.quantum.standard_gates import GATES, Gate, standard_gate
from ftqpc.support import limits
from ftqpc.support.budget import Budget
from ftqpc.support.diagnostics import counted, did_you_mean, over_limit
from ftqpc.support.spans import Span

Call = ast.GateCall | ast.GlobalPhase
Qubits = tuple[int, ...]
# What one qubit of a broadcast costs of the budget.
_BROADCAST_STEPS = 0.25


class GateCalls:
    def __init__(self, evaluator: Evaluator, budget: Budget) -> None:
        self.evaluator, self.budget = evaluator, budget
        self._defined = evaluator.shared.gates

    def gate(self, node: Call, operand_count: int) -> Gate:
        if isinstance(node, ast.GlobalPhase):
            return GATES["gphase"]
        name = name_of(node.name)
        controls = sum(each.kind.value.endswith("ctrl") for each in node.modifiers)
        gate = self._defined.get(name) or standard_gate(name, operand_count - controls)
        if gate is not None:
            return gate
        span = span_of(node.name)
        if isinstance(self.evaluator.scope.find(node.name.name), Subroutine):
            raise invalid(
                f"`{name}` is a subroutine, not a gate", span, f"call it as `{name}(...)`"
            )
        words = [*self._defined, *GATES, "qreg", "creg", "measure", "reset", "barrier", "qubit"]
        hint = did_you_mean(name, words) or f"define it first, with `gate {name} ... {{ ... }}`"
        raise invalid(f"there is no gate `{name}`", span, hint)

    def head(self, node: Call, gate: Gate) -> Apply:
        evaluator, span = self.evaluator, span_of(node)
        if node.duration is not None:
            message = "a gate's duration comes from the target, and cannot be set here"
            raise unsupported(message, span_of(node.duration), "remove the duration")
        arguments = arguments_of(node, gate)
        controls: tuple[bool, ...] = ()
        powers: tuple[float, ...] = ()
        for modifier in node.modifiers:
            kind, argument = modifier.kind.value, modifier.argument
            if kind.endswith("ctrl"):
                count = 1 if argument is None else evaluator.size(argument, limits.CONTROLS)
                controls += (kind == "ctrl",) * count
            else:
                power = -1 if argument is None else evaluator.real(argument, "this power")
                if isinstance(power, np.ndarray):
                    raise Unbatchable
                powers = (power, *powers)
            if len(powers) > limits.QASM_NESTING:
                raise over_limit("this gate has too many modifiers", limits.QASM_NESTING, span)
        angles = tuple([evaluator.angle(argument) for argument in arguments])
        return Apply(gate, angles, controls, powers)

    def operands(self, node: Call, head: Apply) -> list[Qubits]:
        """The qubits of each application, with registers broadcast."""
        span, wanted = span_of(node), len(head.controls) + head.gate.arity
        operands = [self.evaluator.wires(operand) for operand in node.qubits]
        if head.gate.arity == 0:
            # A global phase may name the qubits that it does nothing to.
            del operands[wanted:]
        if len(operands) != wanted:
            message = f"`{head.gate.name}` acts on {counted(wanted, 'qubit')} here"
            raise invalid(f"{message}, but it is given {len(operands)}", span)
        rows = self.applications(operands, span)
        for row in rows:
            if len(set(row)) < wanted:
                again = next(at for at, qubit in enumerate(row) if row.index(qubit) < at)
                message = "this gate is given the same qubit twice"
                raise invalid(message, span_of(node.qubits[again]))
        return rows

    def applications(self, operands: list[Wires], span: Span) -> list[Qubits]:
        sizes = {len(each.qubits) for each in operands if each.is_register}
        if len(sizes) > 1:
            listed = " and ".join(f"{size:,}" for size in sorted(sizes))
            raise invalid(f"these registers differ in size: {listed}", span)
        if not sizes:
            return [tuple([each.qubits[0] for each in operands])] if operands else []
        self.budget.spend(_BROADCAST_STEPS * (size := sizes.pop()), span)
        columns = [each.qubits if each.is_register else [*each.qubits] * size for each in operands]
        return list(zip(*columns, strict=True))

    def broadcast(self, op: logical.LogicalOp, rows: list[Qubits], span: Span) -> logical.Step:
        position = self.evaluator.shared.position(span)
        if len(rows) == 1:
            return Step(op, rows[0], position)
        return Step(Loop("i", 0), (), position, tuple([[Step(op, row, position)] for row in rows]))

    def barrier(self, operands: list[Wires], span: Span) -> logical.Step:
        self.evaluator.spend_on_items(sum([len(each.qubits) for each in operands]), span)
        qubits = tuple([qubit for each in operands for qubit in each.qubits])
        return Step(Barrier(), qubits, self.evaluator.shared.position(span))


def arguments_of(node: Call, gate: Gate) -> list[ast.Expression]:
    arguments = [node.argument] if isinstance(node, ast.GlobalPhase) else node.arguments
    if len(arguments) != gate.angle_count:
        span: Span = span_of(node)
        message = f"`{gate.name}` takes {counted(gate.angle_count, 'angle')}, not {len(arguments)}"
        pairs = pairwise(arguments)
        has_comma = len(arguments) > gate.angle_count and any(
            span_of(a).text[-1].isdigit() and span_of(b).text[0].isdigit() for a, b in pairs
        )
        raise invalid(message, span, "a decimal comma? Write 0.5, not 0,5" if has_comma else None)
    return arguments
