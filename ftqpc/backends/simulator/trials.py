"""Sets up one call of a def on every input at once: each input is half of a Bell pair."""

from collections.abc import Collection, Mapping

import numpy as np
from attrs import frozen

from ftqpc.backends.simulator.branches import Branch
from ftqpc.backends.simulator.steps import Discard, Script
from ftqpc.backends.simulator.targets import Target, product, target_named
from ftqpc.backends.simulator.translation import Translation
from ftqpc.backends.simulator.vector import Amplitudes, Vector
from ftqpc.ir import dynamic
from ftqpc.ir.wires import Register
from ftqpc.results.simulation import Binding
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, counted, error, listing
from ftqpc.support.spans import Location


@frozen
class Subject:
    """A def, and what its parameters are for. Those not listed are what the target acts on."""

    circuit: dynamic.Circuit
    subcircuit: dynamic.Subcircuit
    location: Location
    # Parameters that start in the named state, and are discarded at the end.
    consumes: Mapping[str, str]
    # Parameters that start in |0> and must end in |0>.
    ancillas: Collection[str]
    binding: Binding

    def size(self, parameter: Register) -> int:
        k = self.circuit.schemes[parameter.scheme].k
        return 1 if parameter.home else parameter.block_count * k

    @property
    def operands(self) -> list[Register]:
        others = {*self.consumes, *self.ancillas}
        return [each for each in self.subcircuit.parameters if each.name not in others]

    def refusal(self, message: str, hint: str | None = None) -> FtqpcError:
        return error(Code.CANNOT_VERIFY, message, self.location, help=hint)


@frozen
class Trial:
    subject: Subject
    target: Target
    script: Script
    # The operands' qubits and then the ancillas', by name.
    outputs: dict[str, int]
    # The other halves of the Bell pairs. A state is prepared from |0>, and has none.
    references: list[int]
    initial: Vector
    # What `result` may be.
    wanted: list[Amplitudes]

    def start(self) -> Branch:
        initial = self.initial
        return Branch(Vector(initial.amplitudes.copy(), initial.axes, initial.ones), 1.0)

    def result(self, branch: Branch) -> Amplitudes:
        """The operator that a finished branch applies, scaled to norm 1."""
        qubits = [*self.outputs.values(), *self.references]
        return branch.state.on(qubits).reshape(1 << len(self.outputs), -1)


def trial_of(subject: Subject, given: str | Target) -> Trial:
    target = _target(subject, given)
    translation, call, qubits = _allocated(subject, target)
    translation.add([call])
    inputs = [n for each in subject.operands for n in qubits[each.name].values()]
    references: list[int] = []
    factors: list[Amplitudes] = []
    held: list[int] = []
    if target.kind != "state":
        references = list(range(translation.width, translation.width + len(inputs)))
        factors.append(np.eye(1 << len(inputs), dtype=complex).reshape(-1, 1))
        held += inputs + references
    for name, state in subject.consumes.items():
        factors.append(_supplied(subject, name, state, len(qubits[name])))
        held += qubits[name].values()
        for label, number in qubits[name].items():
            translation.discard(Discard(number, label, "consumed", call.position))
    amplitudes = product(factors)
    initial = Vector.of(amplitudes / np.linalg.norm(amplitudes), held)
    kept = [*[each.name for each in subject.operands], *dict.fromkeys(subject.ancillas)]
    outputs = {label: number for name in kept for label, number in qubits[name].items()}
    zeros = np.eye(1 << len(outputs) - len(inputs), 1, dtype=complex)
    wanted = [product([each / np.linalg.norm(each), zeros]) for each in target.operators]
    return Trial(subject, target, translation.script, outputs, references, initial, wanted)


def _target(subject: Subject, given: str | Target) -> Target:
    name, parameters = (
        subject.subcircuit.definition,
        [p.name for p in subject.subcircuit.parameters],
    )
    for listed in (*subject.consumes, *subject.ancillas):
        if listed not in parameters:
            message = f"`{name}` has no qubit, block or register parameter `{listed}`"
            raise subject.refusal(message, f"it has {listing(parameters)}")
        if listed in subject.consumes and listed in subject.ancillas:
            raise subject.refusal(f"`{listed}` cannot be both consumed and an ancilla")
    count = sum(map(subject.size, subject.operands))
    if not count:
        raise subject.refusal(f"`{name}` has no qubits left to check")
    is_factory = subject.subcircuit.factory is not None
    target = target_named(given, count, is_factory) if isinstance(given, str) else given
    target = target.widened(count)
    if target.qubits != count:
        operands = listing([each.name for each in subject.operands])
        message = (
            f"`{name}` acts on {counted(count, 'qubit')} ({operands}), "
            f"but {target.name} has {counted(target.qubits, 'qubit')}"
        )
        hint = "mark a magic state with `--consumes NAME=STATE`, and a helper with `--ancilla NAME`"
        raise subject.refusal(message, hint if count > target.qubits else None)
    return target


def _allocated(
    subject: Subject, target: Target
) -> tuple[Translation, dynamic.Step, dict[str, dict[str, int]]]:
    """Blocks for the parameters, a call on them, and each parameter's qubits by name."""
    subcircuit, parameters = subject.subcircuit, subject.subcircuit.parameters
    width = sum(map(subject.size, parameters)) + (target.kind != "state") * target.qubits
    if width > limits.VECTOR_QUBITS:
        message = f"checking this takes {width:,} qubits; the limit is {limits.VECTOR_QUBITS}"
        raise subject.refusal(message, "a gate's qubits count twice; bind a smaller instance")
    position = next((step.position for step in subcircuit.body), dynamic.START)
    *allocations, call = [step for step in subcircuit.alone(position) if step.op.allocates >= 0]
    translation = Translation(subject.circuit, keep_data=True)
    translation.add(allocations)
    qubits = {
        each.name: {each.name: translation.qubit(wire)}
        if each.home
        else translation.qubits_of(each)
        for each, wire in zip(parameters, call.operands, strict=True)
    }
    return translation, call, qubits


def _supplied(subject: Subject, name: str, state: str, count: int) -> Amplitudes:
    supplied = target_named(state, count, is_state=True)
    if supplied.qubits != count:
        sizes = f"{counted(count, 'qubit')}, but {supplied.name} has {supplied.qubits}"
        raise subject.refusal(f"`{name}` has {sizes}")
    return supplied.operators[0]
