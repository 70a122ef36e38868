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
    return [_statement(step) for step in body if not isinstance(step.op, dynamic.Wait)]


def _statement(step):
    op, wires = step.op, _operands(step.wires)
    match op:
        case dynamic.Allocate():
            register = step.wires[0].register
            return ("new", f"${register.name}", register.size, register.scheme)
        case dynamic.Release():
            return ("release", *wires[0])
        case dynamic.Prepare():
            return ("prepare", *wires)
        case dynamic.Gate():
            return ("op", op.name, wires)
        case dynamic.Measure():
            return ("bit", f"?{step.gives[0]}", ("M", op.name, wires))
        case dynamic.Call():
            return ("call", op.subcircuit, wires)
        case dynamic.Repeat():
            return ("repeat", op.count, _body(step.arms[0]))
        case dynamic.Parallel():
            return ("parallel", [_body(lane.steps) for lane in dynamic.lanes_of(step)])
    then, otherwise = [*map(_body, step.arms), None][:2]
    return ("if", _condition(dynamic.condition_of(step)), [], then, otherwise)
