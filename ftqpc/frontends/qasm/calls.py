"""Gate definitions and gate calls."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from ftqpc.frontends.qasm import limits
from ftqpc.frontends.qasm.angles import Angle, Unbatchable
from ftqpc.frontends.qasm.expressions import Evaluator
from ftqpc.frontends.qasm.gates import BARRIER
from ftqpc.frontends.qasm.limits import Budget, invalid, over_limit, unsupported
from ftqpc.frontends.qasm.logical import Qubits
from ftqpc.frontends.qasm.scope import Scope, Subroutine, Type, Variable, Wires
from ftqpc.frontends.qasm.standard import GATES, Defined, Gate, Opaque, Step, standard_gate
from ftqpc.frontends.qasm.syntax import ast, name_of, span_of
from ftqpc.support.diagnostics import counted, did_you_mean
from ftqpc.support.spans import Span

Call = ast.GateCall | ast.GlobalPhase
# What a statement of a gate's body costs of the budget, with the routine that it may make.
_BODY_STEPS = 7


class GateCalls:
    def __init__(self, evaluator: Evaluator, budget: Budget) -> None:
        self._evaluator, self._budget = evaluator, budget
        self._globals = evaluator.scope
        self.defined: dict[str, Gate] = {}

    def gate(self, node: Call, operand_count: int) -> Gate:
        if isinstance(node, ast.GlobalPhase):
            return GATES["gphase"]
        name = name_of(node.name)
        controls = sum(each.kind.value.endswith("ctrl") for each in node.modifiers)
        gate = self.defined.get(name) or standard_gate(name, operand_count - controls)
        if gate is not None:
            return gate
        span = span_of(node.name)
        if isinstance(self._evaluator.scope.find(node.name.name), Subroutine):
            raise invalid(
                f"`{name}` is a subroutine, not a gate", span, f"call it as `{name}(...)`"
            )
        words = [*self.defined, *GATES, "qreg", "creg", "measure", "reset", "barrier", "qubit"]
        hint = did_you_mean(name, words) or f"define it first, with `gate {name} ... {{ ... }}`"
        raise invalid(f"there is no gate `{name}`", span, hint)

    def head(self, node: Call, gate: Gate) -> Step:
        """The gate with its angles and modifiers, on no qubits yet."""
        evaluator, span = self._evaluator, span_of(node)
        if node.duration is not None:
            message = "a gate's duration comes from the target, and cannot be set here"
            raise unsupported(message, span_of(node.duration), "remove the duration")
        arguments = _arguments(node, gate)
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
            if len(powers) > limits.NESTING:
                raise over_limit("this gate has too many modifiers", limits.NESTING, span)
        angles = tuple([evaluator.angle(argument) for argument in arguments])
        return Step(gate, (), angles, controls, powers, span)

    def operands(self, node: Call, head: Step) -> list[Qubits]:
        """The qubits of each application, with registers broadcast."""
        span, wanted = span_of(node), len(head.controls) + head.gate.arity
        operands = [self._evaluator.wires(operand) for operand in node.qubits]
        if head.gate.arity == 0:
            # A global phase may name the qubits that it does nothing to.
            del operands[wanted:]
        if len(operands) != wanted:
            message = f"`{head.gate.name}` acts on {counted(wanted, 'qubit')} here"
            raise invalid(f"{message}, but it is given {len(operands)}", span)
        sizes = {len(each.qubits) for each in operands if each.is_register}
        if len(sizes) > 1:
            listed = " and ".join(f"{size:,}" for size in sorted(sizes))
            raise invalid(f"these registers differ in size: {listed}", span)
        if sizes:
            size = sizes.pop()
            self._budget.spend(limits.BROADCAST_STEPS * size, span)
            columns = [
                each.qubits if each.is_register else [*each.qubits] * size for each in operands
            ]
            rows = list(zip(*columns, strict=True))
        else:
            rows = [tuple([each.qubits[0] for each in operands])] if operands else []
        for row in rows:
            if len(set(row)) < wanted:
                again = next(at for at, qubit in enumerate(row) if row.index(qubit) < at)
                raise invalid(
                    "this gate is given the same qubit twice", span_of(node.qubits[again])
                )
        return rows

    def define(self, node: ast.GateDefinition | ast.OpaqueDefinition) -> None:
        name, sizes = name_of(node.name), (len(node.parameters), len(node.qubits))
        if name in self.defined:
            raise invalid(f"gate `{name}` is already defined", span_of(node.name))
        scope = self._scope(node, [0.0] * sizes[0])
        if isinstance(node, ast.OpaqueDefinition):
            gate = standard_gate(name, sizes[1])
            is_standard = gate is not None and (gate.angle_count, gate.arity) == sizes
            self.defined[name] = gate if gate and is_standard else Opaque(name, *sizes)
            return
        # Names are bound now, since a later definition may shadow a standard gate.
        callees: dict[int, Gate] = {}
        self._check(node.body, scope, callees)
        depth = 1 + max([g.depth for g in callees.values() if isinstance(g, Defined)], default=0)
        if depth > limits.NESTING:
            raise over_limit("gates are nested too deeply", limits.NESTING, span_of(node.name))

        def steps(*angles: Angle) -> list[Step]:
            outer, self._evaluator.scope = self._evaluator.scope, self._scope(node, angles)
            try:
                return list(self._steps(node.body, callees))
            finally:
                self._evaluator.scope = outer

        formals = tuple(map(name_of, node.qubits))
        self.defined[name] = Defined(name, *sizes, steps, None, formals, depth)

    def _scope(
        self, node: ast.GateDefinition | ast.OpaqueDefinition, angles: Sequence[Angle]
    ) -> Scope:
        scope = Scope(self._globals, is_closed=True)
        for parameter, angle in zip(node.parameters, angles, strict=True):
            scope.declare(parameter, Variable(parameter.name, Type("float"), [angle]))
        for index, qubit in enumerate(node.qubits):
            scope.declare(qubit, Wires([index], False))
        return scope

    def _check(self, body: list[ast.Statement], scope: Scope, callees: dict[int, Gate]) -> None:
        """What can be checked without the angles, so that an unused gate is checked too."""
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
                    raise invalid(
                        "a gate's operand is one qubit, and takes no index", span_of(operand)
                    )
                if isinstance(operand, ast.HardwareQubit):
                    raise invalid("a gate acts only on its own operands", span_of(operand))
                scope.lookup(operand)
            if isinstance(node, Call):
                gate = callees[id(node)] = self.gate(node, len(node.qubits))
                for argument in _arguments(node, gate):
                    self._evaluator.check_names(argument, scope)
                if not node.modifiers:
                    outer, self._evaluator.scope = self._evaluator.scope, scope
                    self.operands(node, Step(gate, ()))
                    self._evaluator.scope = outer

    def _steps(self, body: list[ast.Statement], callees: dict[int, Gate]) -> Iterator[Step]:
        evaluator = self._evaluator
        for node in body:
            span = span_of(node)
            self._budget.spend(_BODY_STEPS, span)
            if isinstance(node, Call):
                head = self.head(node, callees[id(node)])
                yield from [head._replace(qubits=row) for row in self.operands(node, head) or [()]]
            elif isinstance(node, ast.Barrier):
                yield Step(BARRIER, self.barrier(node), span=span)
            elif isinstance(node, ast.For):
                outer, kind = evaluator.scope, evaluator.type_of(node.type)
                for value in evaluator.loop_values(node.iterable)[0]:
                    self._budget.spend(1, span)
                    evaluator.scope = Scope(outer)
                    evaluator.scope.declare(node.variable, Variable("", kind, [value]))
                    yield from self._steps(node.body, callees)
                evaluator.scope = outer

    def barrier(self, node: ast.Barrier) -> Qubits:
        """No qubits stands for all of them."""
        wires = [self._evaluator.wires(operand).qubits for operand in node.operands]
        self._evaluator.spend_on_items(sum(map(len, wires)), span_of(node))
        return tuple([qubit for qubits in wires for qubit in qubits])


def _arguments(node: Call, gate: Gate) -> list[ast.Expression]:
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
