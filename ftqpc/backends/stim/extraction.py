"""Physical gates with their noise: resets, readouts and rounds of syndrome extraction."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ftqpc.backends.stim.patches import Checks, Floor
from ftqpc.backends.stim.writer import Writer, instruction, noise, product_text


class Rates(NamedTuple):
    p1: float
    p2: float
    pm: float


class Extractor:
    def __init__(self, writer: Writer, floor: Floor) -> None:
        self._writer, self._floor = writer, floor
        self.rates: dict[int, Rates] = {}
        # The records whose parity each check should repeat. A check not listed is random.
        self.expected: dict[int, tuple[int, ...]] = {}
        self._busy: set[int] = set()

    def _by_rate(self, qubits: Iterable[int], kind: str) -> dict[float, list[int]]:
        grouped: dict[float, list[int]] = {}
        for qubit in qubits:
            grouped.setdefault(getattr(self.rates[qubit], kind), []).append(qubit)
        return grouped

    def _noise(self, channel: str, qubits: Iterable[int]) -> str:
        return "".join(noise(channel, some, p) for p, some in self._by_rate(qubits, "p1").items())

    def _occupy(self, qubits: Sequence[int]) -> None:
        if not self._busy.isdisjoint(qubits):
            self.tick()
        self._busy.update(qubits)

    def tick(self) -> None:
        if self._busy:
            self._writer.write("TICK\n")
            self._busy.clear()

    def gate(self, name: str, qubits: Sequence[int], is_noisy: bool = True) -> None:
        """A single-qubit gate, or a reset."""
        self._occupy(qubits)
        channel = {"R": "X_ERROR", "RX": "Z_ERROR"}.get(name, "DEPOLARIZE1")
        self._writer.write(instruction(name, qubits) + self._noise(channel, qubits) * is_noisy)

    def read(self, name: str, qubits: Sequence[int]) -> dict[int, int]:
        """Returns the record of each qubit."""
        self._occupy(qubits)
        records: dict[int, int] = {}
        for rate, some in self._by_rate(qubits, "pm").items():
            records.update(zip(some, self._writer.measure(name, some, rate), strict=True))
        return records

    def probe(self, products: Sequence[Sequence[tuple[str, int]]]) -> range:
        """Measure without noise."""
        self._occupy([qubit for product in products for _, qubit in product])
        return self._writer.measure("MPP", [product_text(product) for product in products])

    def compare(self, records: dict[int, tuple[int, ...]]) -> None:
        """Add a detector for each check whose new records should give what is expected."""
        self._writer.detect(
            (self._floor.coordinates[ancilla], self.expected[ancilla] + new)
            for ancilla, new in records.items()
            if ancilla in self.expected
        )
        self.expected.update(records)

    def perfect_round(self, checks: Checks) -> None:
        records = self.probe([[touch[1:] for touch in touches] for touches in checks.values()])
        self.compare({a: (record,) for a, record in zip(checks, records, strict=True)})

    def gates_of_round(self, data: Sequence[int], checks: Checks) -> str:
        """Everything before the readout of the ancillas."""
        ancillas = list(checks)
        layers: dict[int, list[tuple[str, int, int]]] = {}
        for ancilla, touches in checks.items():
            for layer, pauli, qubit in touches:
                layers.setdefault(layer, []).append((pauli, ancilla, qubit))
        reset = instruction("R", ancillas) + self._noise("X_ERROR", ancillas)
        turn = instruction("H", ancillas) + self._noise("DEPOLARIZE1", ancillas)
        entangle = [self._layer(layers[layer]) for layer in sorted(layers)]
        return "TICK\n".join([self._noise("DEPOLARIZE1", data) + reset, turn, *entangle, turn, ""])

    def _layer(self, gates: list[tuple[str, int, int]]) -> str:
        by_pauli: dict[str, list[int]] = {}
        by_rate: dict[float, list[int]] = {}
        for pauli, ancilla, qubit in gates:
            rate = max(self.rates[ancilla].p2, self.rates[qubit].p2)
            by_pauli.setdefault(pauli, []).extend((ancilla, qubit))
            by_rate.setdefault(rate, []).extend((ancilla, qubit))
        lines = [instruction(f"C{pauli}", by_pauli[pauli]) for pauli in sorted(by_pauli)]
        return "".join(lines + [noise("DEPOLARIZE2", pairs, p) for p, pairs in by_rate.items()])

    def round(self, gates: str, ancillas: Sequence[int]) -> dict[int, int]:
        self.tick()
        self._writer.write(gates)
        records = self.read("M", ancillas)
        self.compare({ancilla: (record,) for ancilla, record in records.items()})
        self._writer.write("SHIFT_COORDS(0, 0, 1)\n")
        self.tick()
        return records

    def skip(self, since: int, records: int) -> None:
        """The records from `since` on were those of a first pass; the last is `records` later."""
        for ancilla, expected in self.expected.items():
            if expected and expected[0] >= since:
                self.expected[ancilla] = tuple(record + records for record in expected)
