"""Gate definitions."""

from collections.abc import Callable, Sequence

import numpy as np

from ftqpc.frontends.qasm.calls import Call, GateCalls, arguments_of
from ftqpc.frontends.qasm.errors import invalid
from ftqpc.frontends.qasm.heads import Deferred, Heads
from ftqpc.frontends.qasm.scope import Scope, Type, Variable, Wires
from ftqpc.frontends.qasm.syntax import ast, name_of, narrowed, span_of
from ftqpc.ir.body import Body, BodyBuilder, Step
from ftqpc.ir.logical import Apply, Defined, LogicalOp, Steps
from ftqpc.quantum.angles import Angle
from ftqpc.quantum.standard_gates import Gate, Opaque, standard_gate
from ftqpc.support.budget import Budget
from ftqpc.support.diagnostics import over_limit
from ftqpc.support.limits import QASM_NESTING
from ftqpc.support.spans import Span
from ftqpc.support.stack import deep

# Steps that are the same at all angles, and statements that are evaluated for each.
GateBody = Sequence[Steps | Deferred | ast.Statement]
# What a statement of a gate's body costs of the budget, with the routine that it may make.
_BODY_STEPS = 7


class Definitions:
    """`fork` gives an evaluator of its own to each use, so that a definition never changes."""

    def __init__(self, calls: GateCalls, fork: Callable[[Budget], GateCalls]) -> None:
        self._calls, self._fork, self._shared = calls, fork, calls.evaluator.shared

    def define(self, node: ast.GateDefinition | ast.OpaqueDefinition) -> None:
        name, span, names = name_of(node.name), span_of(node.name), Scope()
        self._refuse_second(name, span)
        for identifier in (*node.parameters, *node.qubits):
            names.declare(identifier, Wires((), False))
        parameters, formals = (
            [each.name for each in ids] for ids in (node.parameters, node.qubits)
        )
        if isinstance(node, ast.GateDefinition):
            self.add(name, parameters, formals, node.body, span_of(node).text.count(";"), span)
            return
        gate, sizes = standard_gate(name, len(formals)), (len(parameters), len(formals))
        is_standard = gate is not None and (gate.angle_count, gate.arity) == sizes
        self._shared.gates[name] = gate if gate and is_standard else Opaque(name, *sizes)

    def _refuse_second(self, name: str, span: Span) -> None:
        if name in self._shared.gates:
            raise invalid(f"gate `{name}` is already defined", span)

    def add(
        self,
        name: str,
        parameters: Sequence[str],
        formals: Sequence[str],
        body: GateBody,
        size: int,
        span: Span,
    ) -> None:
        def scope(angles: Sequence[Angle]) -> Scope:
            inner = Scope(self._shared.scope, is_closed=True)
            for parameter, angle in zip(parameters, angles, strict=True):
                inner.symbols[parameter] = Variable(parameter, Type("float"), [angle])
            inner.symbols.update({formal: Wires([at], False) for at, formal in enumerate(formals)})
            return inner

        def steps(angles: Sequence[Angle], budget: Budget) -> Steps:
            budget.spend(_BODY_STEPS * sum(map(len, fixed)), span)
            if len(body) == len(fixed) == 1:
                return fixed[0]
            calls, result = self._fork(budget), BodyBuilder[LogicalOp]()
            calls.evaluator.scope = scope(angles)
            heads = Heads(deferred[0].text, self._shared, budget) if deferred else None
            for part in body:
                if isinstance(part, Deferred):
                    assert heads
                    result += _deferred_steps(part, heads, calls)
                elif isinstance(part, ast.Statement):
                    result += _steps(part, calls, callees)
                elif np.ndarray in map(type, angles):
                    result += part
                else:
                    result.add_all(part)
            return result.steps()

        self._refuse_second(name, span)
        # Names are bound now, since a later definition may shadow a standard gate.
        callees: dict[int, Gate] = {}
        fixed = [part for part in body if not isinstance(part, Deferred | ast.Statement)]
        deferred = [part for part in body if isinstance(part, Deferred)]
        if statements := [part for part in body if isinstance(part, ast.Statement)]:
            self._check(statements, scope([0.0] * len(parameters)), callees)
        used = [*callees.values(), *[part.gate for part in deferred]]
        for part in fixed:
            ops = part.distinct_ops() if isinstance(part, Body) else [step.op for step in part]
            used += [op.gate for op in ops if isinstance(op, Apply)]
        depth = 1 + max([gate.depth for gate in used if isinstance(gate, Defined)], default=0)
        if depth > QASM_NESTING:
            raise over_limit("gates are nested too deeply", QASM_NESTING, span)
        sizes, shown = (len(parameters), len(formals)), tuple(map(narrowed, formals))
        self._shared.gates[name] = Defined(name, *sizes, shown, steps, size, depth)

    @deep
    def _check(self, body: list[ast.Statement], scope: Scope, callees: dict[int, Gate]) -> None:
        """What can be checked without the angles, so that an unused gate is checked too."""
        evaluator = self._calls.evaluator
        for node in body:
            if isinstance(node, ast.For):
                inner = Scope(scope)
                inner.declare(node.variable, Variable(node.variable.name, Type("int"), [0]))
                self._check(node.body, inner, callees)
                continue
            if not isinstance(node, Call | ast.Barrier):
                message = "a gate's body may hold only gates, barriers and `for` loops"
                raise invalid(message, span_of(node))
            for operand in node.operands if isinstance(node, ast.Barrier) else node.qubits:
                if isinstance(operand, ast.IndexedIdentifier):
                    message = "a gate's operand is one qubit, and takes no index"
                    raise invalid(message, span_of(operand))
                if isinstance(operand, ast.HardwareQubit):
                    raise invalid("a gate acts only on its own operands", span_of(operand))
                scope.lookup(operand)
            if isinstance(node, Call):
                gate = callees[id(node)] = self._calls.gate(node, len(node.qubits))
                for argument in arguments_of(node, gate):
                    evaluator.check_names(argument, scope)
                if not node.modifiers:
                    outer, evaluator.scope = evaluator.scope, scope
                    try:
                        self._calls.operands(node, Apply(gate))
                    finally:
                        evaluator.scope = outer


def _deferred_steps(call: Deferred, heads: Heads, calls: GateCalls) -> list[Step[LogicalOp]]:
    heads.scope, left = calls.evaluator.scope, calls.budget.left
    calls.budget.spend(_BODY_STEPS, call.span)
    if op := heads.evaluated(call):
        return [Step(op, call.qubits, heads.shared.position(call.span))]
    # The parser's nodes have the spans for a diagnostic.
    node, calls.budget.left = call.text.in_gate(call.span.start)[0], left
    return _steps(node, calls, {id(node): call.gate})


@deep
def _steps(
    node: ast.Statement, calls: GateCalls, callees: dict[int, Gate]
) -> list[Step[LogicalOp]]:
    evaluator, span = calls.evaluator, span_of(node)
    calls.budget.spend(_BODY_STEPS, span)
    if isinstance(node, Call):
        op, position = calls.head(node, callees[id(node)]), evaluator.shared.position(span)
        return [Step(op, qubits, position) for qubits in calls.operands(node, op) or [()]]
    if isinstance(node, ast.Barrier):
        return [calls.barrier(list(map(evaluator.wires, node.operands)), span)]
    assert isinstance(node, ast.For)
    outer, kind, steps = evaluator.scope, evaluator.type_of(node.type), []
    for value in evaluator.loop_values(node.iterable)[0]:
        calls.budget.spend(1, span)
        evaluator.scope = Scope(outer)
        evaluator.scope.declare(node.variable, Variable("", kind, [value]))
        steps += [step for inner in node.body for step in _steps(inner, calls, callees)]
    evaluator.scope = outer
    return steps
