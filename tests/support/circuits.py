"""A circuit as a program for the oracle, which works out its waits and padding by itself."""

from ftqpc.ir import dynamic
from support.oracle import Oracle, Scheme


def expected_of(circuit):
    schemes = {name: _scheme(scheme) for name, scheme in circuit.schemes.items()}
    definitions = {
        name: ([f"${parameter.name}" for parameter in each.parameters], _body(each.body))
        for name, each in circuit.subcircuits.items()
    }
    return Oracle(schemes, definitions).run(_body(circuit.body))


def _scheme(s):
    primitives = {
        name: (each.arity, each.time, each.rounds, each.faulty_error, each.ancillas)
        for name, each in {**s.primitives, "prepare": s.preparation}.items()
    }
    figures = (s.syndrome_qubits, s.cycle_time, s.decoding_time, s.cycle_error, s.surgery_qubits)
    return Scheme(s.name, s.n, s.k, s.d, *figures, primitives)


def _operands(wires):
    return [(f"${wire.register.name}", *[i for i in wire[1:] if i is not None]) for wire in wires]


def _condition(condition):
    if isinstance(condition, str):
        return ("bit", f"?{condition}")
    return (condition.operator, *map(_condition, condition.terms))


def _body(body):
    return [_statement(step) for step in body if not isinstance(step, dynamic.Wait)]


def _statement(step):
    match step:
        case dynamic.Allocate(register=register):
            return ("new", f"${register.name}", register.size, register.scheme)
        case dynamic.Release():
            return ("release", f"${step.register.name}")
        case dynamic.Prepare():
            return ("prepare", *_operands([step.block]))
        case dynamic.Gate():
            return ("op", step.name, _operands(step.qubits))
        case dynamic.Measure():
            return ("bit", f"?{step.outcome}", ("M", step.name, _operands(step.qubits)))
        case dynamic.Call():
            return ("call", step.subcircuit, _operands(step.arguments))
        case dynamic.Repeat():
            return ("repeat", step.count, _body(step.body))
        case dynamic.Parallel():
            return ("parallel", [_body(branch.body) for branch in step.branches])
    otherwise = None if step.otherwise is None else _body(step.otherwise)
    return ("if", _condition(step.condition), [], _body(step.then), otherwise)
