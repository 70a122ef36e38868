"""Checks one def by itself: each of its qubits starts in a noiseless Bell pair."""

from collections.abc import Iterator, Mapping

from attrs import evolve

from ftqpc.backends.stim.parities import Span, Tracker
from ftqpc.backends.stim.plan import Block, Flow, Product, Qubit
from ftqpc.ir import dynamic
from ftqpc.ir.body import at_any_depth
from ftqpc.quantum.pauli import bits_of


def around(circuit: dynamic.Circuit, name: str) -> dynamic.Circuit:
    """A circuit that only allocates the blocks of one subcircuit, calls it and releases them."""
    steps = (step for body in circuit.bodies for step in at_any_depth(body))
    calls = (s for s in steps if isinstance(s.op, dynamic.Call) and s.op.subcircuit == name)
    position = next((call.position for call in calls), dynamic.START)
    return evolve(
        circuit, body=dynamic.Body.of(circuit.subcircuits[name].alone(position)), logical=None
    )


def surviving_flows(tracker: Tracker, pairs: Mapping[Block, Block]) -> list[tuple[Flow, Product]]:
    """Generators of the Pauli products, on blocks and references, that the outcomes determine."""
    outputs, inputs = (
        [Qubit(block, offset) for block in side for offset in range(len(block.wires))]
        for side in (pairs.keys(), pairs.values())
    )
    qubits, found = outputs + inputs, []
    for mask in _determined(tracker, qubits):
        letters = ["_XZY"[mask >> 2 * index & 3] for index in range(len(qubits))]
        word = "".join(letters)
        used = sorted({bit // 2 for bit in bits_of(mask)})
        product = tuple((letters[index], qubits[index]) for index in used)
        found.append((Flow(word[len(outputs) :], word[: len(outputs)]), product))
    return found


def _determined(tracker: Tracker, qubits: list[Qubit]) -> Iterator[int]:
    """Masks with an X bit and a Z bit for each qubit. Those that need no outcome come first."""
    singles = [tracker.form_of(((pauli, qubit),)) for qubit in qubits for pauli in "XZ"]
    tagged = [(form, 1 << index) for index, form in enumerate(singles)]
    forms, products = Span(), Span()
    for form, tag in tagged + [(form, 0) for form in tracker.forms]:
        if (mask := forms.add(form, tag)) and products.add(mask) is None:
            yield mask
