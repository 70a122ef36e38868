"""When each wire is last used, so that the state can drop it then, and which slot it takes."""

from collections.abc import Iterator, Sequence

from ftqpc.ir.condition import outcomes_in
from ftqpc.passes.dynamic.factories import operations as op
from ftqpc.passes.dynamic.factories.operations import TooLarge
from ftqpc.support import limits


def in_order(operations: Sequence[op.Operation]) -> Iterator[op.Operation]:
    """Each operation, a choice before its arms. An operation's time is its place in this order."""
    waiting = [*reversed(operations)]
    while waiting:
        yield (operation := waiting.pop())
        if isinstance(operation, op.Choose):
            waiting += reversed(operation.then + operation.otherwise)


def wires_read(operation: op.Operation) -> list[int]:
    """Noise reads nothing: a wire that only noise will touch has no more effect."""
    match operation:
        case op.Rotate() | op.Observe():
            return [wire for wire, _ in operation.pauli.letters()]
        case op.Choose() | op.Reject():
            return [int(name) for name in outcomes_in(operation.condition)]
        case op.Orient():
            return [operation.wire]
    return []


def wires_written(operation: op.Operation) -> Sequence[int]:
    match operation:
        case op.Reset():
            return [operation.wire]
        case op.Observe():
            return [operation.outcome]
        case op.Deliver():
            return operation.wires
    return []


class Lifetimes:
    """A wire that is never read has no `last_use` and no slot."""

    def __init__(self, operations: Sequence[op.Operation], outputs: Sequence[int]) -> None:
        timeline = list(in_order(operations))
        self.last_use = {w: time for time, each in enumerate(timeline) for w in wires_read(each)}
        self.last_use |= dict.fromkeys(outputs, len(timeline))
        self.slot: dict[int, int] = {}
        busy_until = [-1] * limits.FACTORY_WIRES
        for time, operation in enumerate(timeline):
            for wire in wires_written(operation):
                if wire not in self.slot and self.is_needed(wire, time):
                    slot = next((s for s, end in enumerate(busy_until) if end < time), None)
                    if slot is None:
                        raise TooLarge(
                            f"uses more than {limits.FACTORY_WIRES} qubits and outcomes at once"
                        )
                    self.slot[wire], busy_until[slot] = slot, self.last_use[wire]

    def is_needed(self, wire: int, after: int) -> bool:
        return self.last_use.get(wire, -1) > after
