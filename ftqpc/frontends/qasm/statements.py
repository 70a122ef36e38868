"""Runs the statements that have no control flow. What is quantum goes into the circuit."""

from abc import ABC, abstractmethod

from ftqpc.frontends.qasm import arithmetic
from ftqpc.frontends.qasm.bits import Bits
from ftqpc.frontends.qasm.calls import GateCalls, Qubits
from ftqpc.frontends.qasm.definitions import Definitions
from ftqpc.frontends.qasm.errors import invalid, unsupported
from ftqpc.frontends.qasm.expressions import Evaluator
from ftqpc.frontends.qasm.memory import Memory
from ftqpc.frontends.qasm.scope import Globals, Subroutine, Value, Wires
from ftqpc.frontends.qasm.syntax import ast, name_of, span_of
from ftqpc.ir import logical
from ftqpc.ir.body import Step
from ftqpc.ir.logical import Callee, Measure, Outcome, QubitRegister, Reset
from ftqpc.support import limits
from ftqpc.support.budget import Budget
from ftqpc.support.diagnostics import over_limit
from ftqpc.support.spans import Span

_NO_PULSES = ("pulses are below the logical level, and cannot be costed", "write it as a `gate`")
_NO_TIMING = (
    "physical timing cannot be costed: every duration comes from the target",
    "remove it; idle qubits are charged while other gates run",
)
_REFUSALS: dict[type, tuple[str, str]] = {
    ast.While: (
        "a `while` loop has no bound, so it cannot be costed",
        "use a `for` loop over the most passes that you expect",
    ),
    ast.CalibrationGrammar: _NO_PULSES,
    ast.CalibrationBlock: _NO_PULSES,
    ast.CalibrationDefinition: _NO_PULSES,
    ast.Delay: _NO_TIMING,
    ast.Box: _NO_TIMING,
}


class Statements(ABC):
    def __init__(self, shared: Globals, budget: Budget) -> None:
        self.shared, self.budget = shared, budget
        self.evaluator = Evaluator(shared, budget, self.call, self._named_hardware_qubit)
        self.memory, self.calls = Memory(self.evaluator), GateCalls(self.evaluator, budget)
        self.definitions = Definitions(self.calls, lambda other: type(self)(shared, other).calls)
        self.body: list[logical.Step] = []
        self.first_uses: dict[logical.LogicalOp, int] = {}
        self.registers: list[QubitRegister] = []
        self.outcome_names: list[str] = []
        self.hardware_qubits: dict[int, int] = {}

    @abstractmethod
    def call(self, subroutine: Subroutine, node: ast.FunctionCall) -> Value: ...

    def simple(self, node: ast.Statement) -> None:
        evaluator, span = self.evaluator, span_of(node)
        match node:
            case ast.GateCall() | ast.GlobalPhase():
                op = self.calls.head(node, self.calls.gate(node, len(node.qubits)))
                self.apply(op, self.calls.operands(node, op), span)
            case ast.MeasureStatement():
                self._measure_into(node.measure, node.target)
            case ast.Reset():
                rows = self.calls.applications([evaluator.wires(node.operand)], span)
                self.apply(Reset(), rows, span)
            case ast.Barrier():
                operands = list(map(evaluator.wires, node.operands))
                self.body.append(self.calls.barrier(operands, span))
            case ast.QubitDeclaration():
                size = None if node.size is None else evaluator.size(node.size, limits.QASM_QUBITS)
                first = self._allocate(name_of(node.name), size, span)
                evaluator.scope.declare(
                    node.name, Wires(range(first, first + (size or 1)), bool(size))
                )
            case ast.ClassicalDeclaration() | ast.ConstDeclaration():
                self._declare(node)
            case ast.IODeclaration() if node.io is ast.IOKeyword.INPUT:
                name = name_of(node.name)
                hint = (
                    f"write `const {span_of(node.type).text} {name} = ...;`, or bind it in Qiskit"
                )
                raise unsupported(f"the input `{name}` is not bound to a value", span, hint)
            case ast.IODeclaration():
                self.memory.declare(node.name, evaluator.type_of(node.type), None)
            case ast.AliasDeclaration():
                evaluator.scope.declare(node.name, self._alias(node.value))
            case ast.Assignment():
                self._assign(node, span)
            case ast.GateDefinition() | ast.OpaqueDefinition():
                self.definitions.define(node)
            case ast.SubroutineDefinition() | ast.ExternDeclaration():
                evaluator.scope.declare(node.name, Subroutine(node))
            case ast.ExpressionStatement():
                evaluator.value(node.expression)
            case ast.Nop():
                for operand in node.operands:
                    evaluator.wires(operand)
            case _:
                message, hint = _REFUSALS[type(node)]
                raise unsupported(message, span, hint)

    def _allocate(self, name: str, size: int | None, span: Span, number: int | None = None) -> int:
        last = self.registers[-1] if self.registers else None
        first = last.first + (last.size or 1) if last else 0
        if first + (size or 1) > limits.QASM_QUBITS:
            raise over_limit("this makes too many qubits", limits.QASM_QUBITS, span)
        self.registers.append(QubitRegister(name, first, size, span, number))
        return first

    def _named_hardware_qubit(self, node: ast.HardwareQubit) -> int:
        if self.evaluator.scope.is_in_routine:
            message = "a subroutine cannot name a hardware qubit"
            raise unsupported(message, span_of(node), "pass the qubit as an argument")
        return self.hardware_qubit(node.index, span_of(node))

    def hardware_qubit(self, index: int, span: Span) -> int:
        """It is allocated at its first use."""
        if index not in self.hardware_qubits:
            self.hardware_qubits[index] = self._allocate(f"q{index}", None, span, index)
        return self.hardware_qubits[index]

    def _alias(self, node: ast.Expression) -> Wires:
        base: ast.Expression = node
        while isinstance(base, ast.IndexExpression | ast.Concatenation):
            base = base.collection if isinstance(base, ast.IndexExpression) else base.lhs
        if isinstance(base, ast.Identifier) and not isinstance(
            self.evaluator.scope.lookup(base), Wires
        ):
            raise unsupported("`let` may name only qubits", span_of(node), "use the bits directly")
        return self.evaluator.wires(node)

    def apply(self, op: Callee, rows: list[Qubits], span: Span) -> None:
        if rows:
            self.body.append(step := self.calls.broadcast(op, rows, span))
            self.first_uses.setdefault(op, step.position)

    def new_outcome(self, name: str) -> Outcome:
        self.outcome_names.append(name)
        return Outcome(len(self.outcome_names) - 1)

    def _measure_into(
        self, node: ast.MeasureExpression | ast.QuantumCall, target: ast.Assignable | None
    ) -> Value:
        if isinstance(node, ast.QuantumCall):
            message = f"`{name_of(node.name)}` gives no result"
            raise invalid(message, span_of(node.name), "to measure, write `measure`")
        wires, span = self.evaluator.wires(node.operand), span_of(node)
        count = len(wires.qubits)
        self.budget.spend(count - 1, span)
        labels = ["outcome"] * count if target is None else self.memory.labels(target, count)
        outcomes, position = list(map(self.new_outcome, labels)), self.shared.position(span)
        pairs = zip(outcomes, wires.qubits, strict=True)
        self.body += [Step(Measure(), pair, position) for pair in pairs]
        value = Bits(tuple(outcomes)) if wires.is_register else outcomes[0]
        if target is not None:
            self.memory.assign(target, value)
        return value

    def result(self, node: ast.Node) -> Value:
        """The value of an expression or of a `measure`."""
        if isinstance(node, ast.MeasureExpression | ast.QuantumCall):
            return self._measure_into(node, None)
        return self.evaluator.value(node)

    def _declare(self, node: ast.ClassicalDeclaration | ast.ConstDeclaration) -> None:
        kind, init = self.evaluator.type_of(node.type), node.init
        if isinstance(node, ast.ClassicalDeclaration) and isinstance(init, ast.MeasureExpression):
            self.memory.declare(node.name, kind, None)
            self._measure_into(init, node.name)
            return
        variable = self.memory.declare(node.name, kind, None if init is None else self.result(init))
        if isinstance(node, ast.ConstDeclaration):
            if any(isinstance(arithmetic.known(cell), Outcome | Bits) for cell in variable.cells):
                if kind.kind != "other":
                    raise invalid("a constant cannot hold a measurement", span_of(node))
            variable.is_constant = True

    def _assign(self, node: ast.Assignment, span: Span) -> None:
        value, target = self.result(node.value), node.target
        if operator := node.op.binary:
            old: ast.Expression = target if isinstance(target, ast.Identifier) else target.name
            for index in target.indices if isinstance(target, ast.IndexedIdentifier) else ():
                old = ast.IndexExpression(old, index, span=target.span)
            value = self.evaluator.combined(operator.value, self.evaluator.value(old), value, span)
        self.memory.assign(target, value)
