"""docs/factories.md, literally: dense matrices in floats, one for each record of outcomes.

Every fault is applied when it happens. Nothing is shared with the derivation or the cost pass.
"""

import math
from itertools import count

import numpy as np

from ftqpc.ir import dynamic
from ftqpc.ir.condition import holds
from ftqpc.ir.wires import Binding, Wire
from ftqpc.passes.dynamic.durations import primitive_of, step_time

_T = np.diag([1, np.exp(1j * np.pi / 4)])
GATES = {
    "I": np.eye(2),
    "X": np.array([[0, 1], [1, 0]]),
    "Y": np.array([[0, -1j], [1j, 0]]),
    "Z": np.diag([1, -1]),
    "H": np.array([[1, 1], [1, -1]]) / np.sqrt(2),
    "S": _T @ _T,
    "Sdg": (_T @ _T).conj(),
    "T": _T,
    "Tdg": _T.conj(),
    "CX": np.eye(4)[[0, 1, 3, 2]],
    "CZ": np.diag([1, 1, 1, -1]),
    "SWAP": np.eye(4)[[0, 2, 1, 3]],
    "CCX": np.eye(8)[[0, 1, 2, 3, 4, 5, 7, 6]],
    "CCZ": np.diag([1] * 7 + [-1]),
}


def accepted_state(circuit, name, noisy=True):
    """The acceptance, and the density matrix of the outputs in order."""
    factory = circuit.subcircuits[name]
    outputs = [block for wire in factory.blocks for block in wire.blocks()]
    attempt = _Attempt(circuit, noisy)
    for block in outputs:
        attempt.add(block)
    state, _, _ = attempt.body(factory.body, Binding(), outputs, attempt.start)
    matrix = sum(state.values(), np.zeros((2,) * 2 * len(attempt.qubits)))
    matrix = matrix.reshape(2 ** len(attempt.qubits), -1)
    acceptance = np.trace(matrix).real
    return acceptance, matrix / (acceptance or 1)


def reduced(matrix, kept):
    size = len(matrix).bit_length() - 1
    columns = [size + q if q in kept else q for q in range(size)]
    wanted = [*kept, *(size + q for q in kept)]
    tensor = np.einsum(matrix.reshape((2,) * 2 * size), [*range(size), *columns], wanted)
    return tensor.reshape(2 ** len(kept), -1)


def infidelity(ideal, actual, kept):
    return 1 - np.trace(reduced(ideal, kept) @ reduced(actual, kept)).real


class _Attempt:
    """A state maps each record, a frozenset of (outcome, value), to a tensor."""

    def __init__(self, circuit, noisy):
        self.circuit, self.schemes, self.noisy = circuit, circuit.schemes, noisy
        self.qubits, self.start = [], {frozenset(): np.ones(())}
        self.serial = count()

    def qubits_of(self, block):
        return [(block, index) for index in range(self.schemes[block.scheme].k)]

    def add(self, block, state=None):
        state = self.start if state is None else state
        for qubit in self.qubits_of(block):
            size = len(self.qubits)
            for record, rho in state.items():
                state[record] = np.moveaxis(np.multiply.outer(rho, np.diag([1, 0])), -2, size)
            self.qubits.append(qubit)

    def remove(self, block, state):
        for qubit in self.qubits_of(block):
            at, size = self.qubits.index(qubit), len(self.qubits)
            for record, rho in state.items():
                state[record] = np.trace(rho, axis1=at, axis2=size + at)
            self.qubits.remove(qubit)

    def apply(self, matrices, qubits, state):
        """The channel with these Kraus operators."""
        stacked, arity = np.array(matrices), 2 * len(qubits)
        channel = np.einsum("kac,kbd->abcd", stacked, stacked.conj()).reshape((2,) * 2 * arity)
        rows = [self.qubits.index(qubit) for qubit in qubits]
        axes = [*rows, *(len(self.qubits) + row for row in rows)]
        inputs = range(arity, 2 * arity)
        return {
            record: np.moveaxis(np.tensordot(channel, rho, (inputs, axes)), range(arity), axes)
            for record, rho in state.items()
        }

    def project(self, word, sign, qubits, state):
        def times(rho, offset):
            for letter, qubit in zip(word, qubits, strict=True):
                axis = offset + self.qubits.index(qubit)
                matrix = GATES[letter].conj() if offset else GATES[letter]
                rho = np.moveaxis(np.tensordot(matrix, rho, (1, axis)), 0, axis)
            return rho

        for offset in (0, len(self.qubits)):
            state = {r: (rho + sign * times(rho, offset)) / 2 for r, rho in state.items()}
        return state

    def scramble(self, state, share, qubits, letters="IXYZ", outcome=None):
        """With probability `share`, a uniformly random Pauli and outcome, the identity included."""
        if not (share and self.noisy):
            return state
        random = state
        for qubit in qubits:
            kraus = [GATES[letter] / math.sqrt(len(letters)) for letter in letters]
            random = self.apply(kraus, [qubit], random)
        pieces = [(r, (1 - share) * rho) for r, rho in state.items()]
        for record, rho in random.items():
            flipped = record ^ {(outcome, 0), (outcome, 1)} if outcome else record
            pieces += [(record, share / 2 * rho), (flipped, share / 2 * rho)]
        return _merged(pieces)

    def steady(self, state, weight, blocks, outcome=None):
        qubits = [qubit for block in blocks for qubit in self.qubits_of(block)]
        choices = 4 ** len(qubits) * (2 if outcome else 1)
        share = 1 - math.exp(-weight * choices / (choices - 1))
        return self.scramble(state, share, qubits, outcome=outcome)

    def idle(self, time):
        rounds = {name: math.ceil(time / s.cycle_time) for name, s in self.schemes.items()}
        return {name: _weight(rounds[name] * s.cycle_error) for name, s in self.schemes.items()}

    def stand_by(self, state, blocks, idle):
        for block in blocks:
            state = self.steady(state, idle[block.scheme], [block])
        return state

    def body(self, body, binding, live, state, gives=(), prefix=""):
        """The state after it, its time, and the weight for a block that stands by."""
        live, state, binding = list(live), dict(state), Binding(binding)
        time, idle, own = 0, self.idle(0), set()
        for step in body:
            if isinstance(step.op, dynamic.Allocate):
                register = step.wires[0].register
                fresh = register._replace(name=f"#{next(self.serial)}")
                binding[register] = Wire(fresh)
                for block in Wire(fresh).blocks():
                    self.add(block, state)
                    live.append(block)
            elif isinstance(step.op, dynamic.Release):
                for block in binding(step.wires[0]).blocks():
                    self.remove(block, state)
                    live.remove(block)
            else:
                active = [b for wire in dynamic.blocks_of(step) for b in binding(wire).blocks()]
                state, taken, weights = self.step(step, binding, active, state, prefix)
                state = self.stand_by(state, [b for b in live if b not in active], weights)
                time, idle = time + taken, {name: idle[name] + weights[name] for name in idle}
                own.update(prefix + name for name in step.gives)
        gone = own - {prefix + name for name in gives}
        kept = [(frozenset(p for p in r if p[0] not in gone), rho) for r, rho in state.items()]
        return _merged(kept), time, idle

    def step(self, step, binding, active, state, prefix):
        def holding(condition, wanted):
            def values(record):
                return {
                    name.removeprefix(prefix): v for name, v in record if name.startswith(prefix)
                }

            return {r: rho for r, rho in state.items() if holds(condition, values(r)) == wanted}

        match op := step.op:
            case dynamic.Wait():
                return state, op.duration, self.idle(op.duration)
            case dynamic.Retry():
                return holding(dynamic.condition_of(step), False), 0, self.idle(0)
            case dynamic.If():
                arms = [
                    self.body(
                        arm,
                        binding,
                        active,
                        holding(dynamic.condition_of(step), w),
                        step.gives,
                        prefix,
                    )
                    for arm, w in zip([*step.arms, ()], (True, False), strict=False)
                ]
                time = max(arm[1] for arm in arms)
                ends = [self.stand_by(end, active, self.idle(time - t)) for end, t, _ in arms]
                idle = {name: max(arm[2][name] for arm in arms) for name in self.schemes}
                return _merged([item for end in ends for item in end.items()]), time, idle
            case dynamic.Parallel():
                for branch in dynamic.lanes_of(step):
                    blocks = [b for wire in branch.blocks for b in binding(wire).blocks()]
                    state, time, _ = self.body(
                        branch.steps, binding, blocks, state, branch.step.gives, prefix
                    )
                    state = self.stand_by(state, blocks, self.idle(branch.padding))
                return state, time + branch.padding, self.idle(time + branch.padding)
            case dynamic.Repeat():
                for _ in range(op.count):
                    state, time, idle = self.body(step.arms[0], binding, active, state, (), prefix)
                return state, time * op.count, {n: w * op.count for n, w in idle.items()}
            case dynamic.Call():
                return self.call(step, binding, active, state)
        time = step_time(op, self.schemes)
        return self.primitive(step, binding, active, state, prefix), time, self.idle(time)

    def call(self, call, binding, active, state):
        callee = self.circuit.subcircuits[call.op.subcircuit]
        inner = Binding.of(callee.parameters, map(binding, call.operands))
        prefix = f"{next(self.serial)}:"
        if not callee.factory:
            return self.body(callee.body, inner, active, state, (), prefix)
        _, time, idle = self.body(callee.body, inner, active, {}, (), prefix)
        acceptance, actual = accepted_state(self.circuit, callee.name, self.noisy)
        _, ideal = accepted_state(self.circuit, callee.name, noisy=False)
        qubits = [qubit for block in active for qubit in self.qubits_of(block)]
        weights, vectors = np.linalg.eigh(actual)
        kraus = [
            math.sqrt(max(weight, 0)) * np.outer(vector, basis)
            for weight, vector in zip(weights, vectors.T, strict=True)
            for basis in np.eye(len(actual))
        ]
        state = self.apply(kraus, qubits, state)
        for index, qubit in enumerate(qubits):
            alone = reduced(ideal, [index])
            if self.schemes[qubit[0].scheme].k == 1 and np.allclose(alone @ alone, alone):
                state = self.apply([alone, np.eye(2) - alone], [qubit], state)
        # Waits were fixed when the circuit was built, with the acceptance under faults.
        attempts = callee.factory.attempts
        assert not self.noisy or math.isclose(attempts, 1 / acceptance, rel_tol=1e-9)
        return state, time * attempts, {name: w * float(attempts) for name, w in idle.items()}

    def primitive(self, step, binding, blocks, state, prefix):
        is_joint = isinstance(step.op, dynamic.Measure) and step.op.is_joint
        if is_joint:
            schemes = [self.schemes[block.scheme] for block in blocks]
            meaning, faulty = step.op.name, None
            time = min(s.joint_rounds for s in schemes) * max(s.cycle_time for s in schemes)
            weight = sum(_weight(math.ceil(time / s.cycle_time) * s.cycle_error) for s in schemes)
            weight += sum(_weight(self.schemes[q.scheme].joint_error) for q in step.wires)
        else:
            scheme, primitive = self.schemes[step.op.scheme], primitive_of(step.op, self.schemes)
            meaning, faulty = primitive.meaning, primitive.faulty_error
            weight = _weight(primitive.rounds * scheme.cycle_error)
        if isinstance(step.op, dynamic.Prepare):
            for qubit in self.qubits_of(blocks[0]):
                state = self.apply([np.diag([1, 0]), np.array([[0, 1], [0, 0]])], [qubit], state)
            return self.steady(state, weight, blocks)
        qubits = [(wire.block, wire.qubit_index or 0) for wire in map(binding, step.wires)]
        if isinstance(step.op, dynamic.Gate) or meaning == "faultyT":
            state = self.apply([GATES[meaning.removeprefix("faulty")]], qubits, state)
            if faulty is not None:
                letters = "IZ" if meaning in ("T", "Tdg", "CCZ", "faultyT") else "IXYZ"
                choices = len(letters) ** len(qubits)
                state = self.scramble(state, faulty * choices / (choices - 1), qubits, letters)
        outcome = None
        if isinstance(step.op, dynamic.Measure):
            outcome, word = prefix + step.gives[0], "X" if meaning == "faultyT" else meaning
            state = {
                record | {(outcome, value)}: rho
                for value in (0, 1)
                for record, rho in self.project(word, (-1) ** value, qubits, state).items()
            }
            if faulty is not None and meaning != "faultyT":
                state = self.scramble(state, 2 * faulty, [], outcome=outcome)
        return self.steady(state, weight, blocks, outcome) if faulty is None else state


def _weight(probability):
    return -math.log1p(-probability)


def _merged(pieces):
    state = {}
    for record, rho in pieces:
        state[record] = state.get(record, 0) + rho
    return state
