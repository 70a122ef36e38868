"""The interpreter of a file's statements. This last layer adds subroutines."""

from collections.abc import Hashable, Sequence

from ftqpc.frontends.qasm import arithmetic
from ftqpc.frontends.qasm.bits import Unknown
from ftqpc.frontends.qasm.control import UNFORESEEN_STEPS, Control, Jump
from ftqpc.frontends.qasm.errors import invalid, unsupported
from ftqpc.frontends.qasm.outcomes import with_outcomes_in_scope
from ftqpc.frontends.qasm.scope import Globals, Scope, Subroutine, Value, Wires
from ftqpc.frontends.qasm.syntax import ast, name_of, span_of
from ftqpc.ir.body import Body
from ftqpc.ir.logical import Call, Loop, Routine, Step
from ftqpc.support import limits
from ftqpc.support.budget import Budget
from ftqpc.support.diagnostics import counted
from ftqpc.support.spans import Span


class Interpreter(Control):
    def __init__(self, shared: Globals, budget: Budget) -> None:
        super().__init__(shared, budget)
        self.routines: dict[str, Routine] = {}
        self._subroutines: dict[Hashable, Call] = {}

    def call(self, subroutine: Subroutine, node: ast.FunctionCall) -> Value:
        span, definition, name = span_of(node), subroutine.node, name_of(node.name)
        if isinstance(definition, ast.ExternDeclaration):
            message = f"`{name}` is extern, so neither its result nor its time is known"
            raise unsupported(message, span, "write it as a `def`, or replace it with a constant")
        if len(node.arguments) != len(definition.arguments):
            wanted = counted(len(definition.arguments), "argument")
            raise invalid(f"`{name}` takes {wanted}, not {len(node.arguments)}", span)
        given = [
            self.evaluator.wires(actual)
            if isinstance(formal, ast.QuantumArgument)
            else self.evaluator.value(actual)
            for formal, actual in zip(definition.arguments, node.arguments, strict=True)
        ]
        qubits = tuple([q for each in given if isinstance(each, Wires) for q in each.qubits])
        self.evaluator.spend_on_items(len(qubits), span)
        if len(set(qubits)) < len(qubits):
            raise invalid(f"`{name}` is given the same qubit twice", span)
        classical = [arithmetic.known(each) for each in given if not isinstance(each, Wires)]
        # A def passes no bits in or out, so such a subroutine is written out in place.
        if (
            definition.return_type
            or not qubits
            or not all(isinstance(v, int | float) for v in classical)
        ):
            return self._run_subroutine(definition, given, node)
        sizes = tuple([len(each.qubits) for each in given if isinstance(each, Wires)])
        key = (subroutine, sizes, *classical)
        if key not in self._subroutines:
            self._subroutines[key] = self._routine(definition, given, node)
        self.apply(self._subroutines[key], [qubits], span)
        return _nothing(name, span)

    def _routine(
        self, definition: ast.SubroutineDefinition, given: list[Value], node: ast.FunctionCall
    ) -> Call:
        formals: list[str] = []
        for at, formal in enumerate(definition.arguments):
            if isinstance(wires := given[at], Wires):
                name, size = name_of(formal.name), len(wires.qubits)
                given[at] = wires._replace(qubits=range(len(formals), len(formals) + size))
                formals += [f"{name}_{i}" for i in range(size)] if wires.is_register else [name]
        steps: list[Step] = []
        try:
            with self.collecting(steps):
                self._run_subroutine(definition, given, node)
        except Jump as jump:
            message = "`end` inside a subroutine is not supported"
            raise unsupported(message, span_of(jump.node), "use `return`") from None
        name, span = name_of(definition.name), span_of(definition.name)
        # One with a loop stays apart from the others, whatever its passes come to.
        origin = object() if any(isinstance(step.op, Loop) for step in steps) else span
        body, call = Body.of(with_outcomes_in_scope(steps, set())), f"{name}.{len(self.routines)}"
        self.routines[call] = Routine(name, tuple(formals), body, span, origin)
        return Call(call)

    def _run_subroutine(
        self, definition: ast.SubroutineDefinition, given: Sequence[Value], node: ast.FunctionCall
    ) -> Value:
        evaluator, span = self.evaluator, span_of(node)
        self.budget.spend(UNFORESEEN_STEPS, span)
        with self._inside(Scope(self.shared.scope, is_closed=True), span):
            for formal, value, actual in zip(
                definition.arguments, given, node.arguments, strict=True
            ):
                if isinstance(formal, ast.ClassicalArgument):
                    self.memory.declare(formal.name, evaluator.type_of(formal.type), value)
                    continue
                size = 1 if formal.size is None else evaluator.size(formal.size, limits.QASM_QUBITS)
                if len(value.qubits) != size:
                    message = f"`{name_of(formal.name)}` is {counted(size, 'qubit')}"
                    raise invalid(f"{message}, but this is {len(value.qubits):,}", span_of(actual))
                evaluator.scope.declare(formal.name, Wires(value.qubits, formal.size is not None))
            jump = self._pass(definition.body, span)
            if jump and isinstance(jump.node, ast.End):
                raise jump
            if jump is None or jump.value is None or definition.return_type is None:
                return _nothing(name_of(definition.name), span)
            return arithmetic.converted(jump.value, evaluator.type_of(definition.return_type), span)


def _nothing(name: str, span: Span) -> Unknown:
    return Unknown(f"`{name}` returns no value", span)
