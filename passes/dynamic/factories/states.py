"""Names the state that a factory makes, and holds it against the state that it declares."""

from collections.abc import Iterator, Sequence
from itertools import combinations, permutations

from ftqpc.passes.dynamic.factories.outputs import Delivery
from ftqpc.quantum.pauli import Pauli
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, counted, did_you_mean, error, listing
from ftqpc.support.spans import Span

# Each name after `makes`, with the output qubits that are written after it.
Declared = Sequence[tuple[Span, tuple[int, ...]]]
_Part = tuple[str, tuple[int, ...]]

_NO_STANDARD_STATE = "no standard state"
# A state is the only one that all its operators fix. An operator is a sum of n Paulis, over root n.
_FIXED_BY = {
    "zero": ["Z"],
    "one": ["-Z"],
    "plus": ["X"],
    "minus": ["-X"],
    "plus-i": ["Y"],
    "minus-i": ["-Y"],
    "T": ["X Y"],
    "Tdg": ["X -Y"],
    "H": ["X Z"],
    "Bell": ["XX", "ZZ"],
    "CZ": ["XZ", "ZX"],
    "CS": ["XI XZ YI -YZ", "IX ZX IY -ZY"],
    "CSdg": ["XI XZ -YI YZ", "IX ZX -IY ZY"],
    "CCZ": ["XII XZI XIZ -XZZ", "IXI ZXI IXZ -ZXZ", "IIX ZIX IZX -ZZX"],
    "Toffoli": ["XII XZI XIX -XZX", "IXI ZXI IXX -ZXX", "IIZ ZIZ IZZ -ZZZ"],
}
_SIZES = {name: len(operators) for name, operators in _FIXED_BY.items()}
_STANDARD = [*_FIXED_BY, "GHZ"]
_NAMES = {name.lower(): name for name in _STANDARD}
_NAMES |= {"s": "plus-i", "sdg": "minus-i", "magic": "T", "ccx": "Toffoli"}
# However loose the bound on the rounding, a state must be right to this many bits.
_LEAST_BITS = 100


def state_of(delivery: Delivery) -> str:
    """The fault-free output, in the words that `makes` takes."""
    parts: list[_Part] = []
    left = list(range(delivery.qubits))
    while left:
        part = next((p for p in _candidates(delivery, left) if _holds(delivery, *p)), None)
        if part is None:
            return _NO_STANDARD_STATE
        parts.append(part)
        left = [qubit for qubit in left if qubit not in part[1]]
    names, order = [name for name, _ in parts], [qubit for _, qubits in parts for qubit in qubits]
    if order != sorted(order) or names.count("GHZ") > 1:
        names = [f"{name}({', '.join(map(str, qubits))})" for name, qubits in parts]
    return ", ".join(names) or _NO_STANDARD_STATE


def _candidates(delivery: Delivery, left: list[int]) -> Iterator[_Part]:
    """The states that the first of some qubits could share with the others."""
    first, *others = left
    for name, size in _SIZES.items():
        for partners in combinations(others, size - 1):
            yield from ((name, qubits) for qubits in permutations((first, *partners)))
    yield "GHZ", (first, *[other for other in others if _fixes(delivery, "ZZ", (first, other))])


def _holds(delivery: Delivery, name: str, qubits: tuple[int, ...]) -> bool:
    if name != "GHZ":
        return all(_fixes(delivery, operator, qubits) for operator in _FIXED_BY[name])
    agree = all(_fixes(delivery, "ZZ", (qubits[0], other)) for other in qubits[1:])
    return agree and _fixes(delivery, "X" * len(qubits), qubits)


def _fixes(delivery: Delivery, operator: str, qubits: tuple[int, ...]) -> bool:
    words, total, one = operator.split(), 0, delivery.ideal[0]
    for word in words:
        pauli = Pauli.on(word, qubits)
        key = sum([letter << 2 * qubit for qubit, letter in pauli.letters()])
        total += pauli.sign * delivery.ideal.get(key, 0)
    least = one - min(delivery.rounding, one >> _LEAST_BITS)
    return total > 0 and total**2 >= len(words) * least**2


def declared_names(declared: Declared, remark: str = "") -> list[str]:
    """The standard spelling of each name. `remark` ends the message about an unknown one."""
    names = []
    for span, _ in declared:
        key = "".join(span.text.split()).lower().replace("_", "-")
        if key not in _NAMES:
            hint = did_you_mean(key, _STANDARD) or f"the states are {listing(_STANDARD)}"
            raise error(Code.UNKNOWN_NAME, f"unknown state `{span.text}`{remark}", span, help=hint)
        names.append(_NAMES[key])
    return names


def check_declared(declared: Declared, delivery: Delivery, factory: str) -> None:
    made, count = f"factory `{factory}` makes {state_of(delivery)}", delivery.qubits

    def mismatch(span: Span, hint: str) -> FtqpcError:
        return error(Code.BAD_FACTORY, f"{made}, which is not what it declares", span, help=hint)

    names = declared_names(declared, f"; {made}")
    wanted = [(name, *each) for name, each in zip(names, declared, strict=True)]
    free = list(range(count))
    for name, span, qubits in wanted:
        if qubits and len(qubits) != _SIZES.get(name, len(qubits)):
            raise mismatch(span, f"{name} is a state of {counted(_SIZES[name], 'qubit')}")
        for qubit in qubits:
            if qubit not in free:
                outside = f"the outputs have {counted(count, 'qubit')}, numbered from 0"
                raise mismatch(span, f"qubit {qubit} is named twice" if qubit < count else outside)
            free.remove(qubit)
    unplaced = [name for name, _, qubits in wanted if not qubits]
    if unplaced.count("GHZ") > 1:
        raise mismatch(wanted[-1][1], "give each GHZ state its qubits, as in `GHZ(0, 1, 2)`")
    sizes = _SIZES | {"GHZ": max(1, len(free) - sum([_SIZES.get(name, 0) for name in unplaced]))}
    needed = sum([sizes[name] for name in unplaced])
    if len(wanted) == len(unplaced) == 1 and count and count % needed == 0:
        wanted *= count // needed
    elif needed != len(free):
        named = count - len(free) + needed
        hint = f"the outputs have {counted(count, 'qubit')}, and the declaration covers {named}"
        raise mismatch(wanted[0][1], hint)
    for name, span, qubits in wanted:
        if not qubits:
            qubits, free = tuple(free[: sizes[name]]), free[sizes[name] :]
        if not _holds(delivery, name, qubits):
            place = f"qubit{'s' * (len(qubits) > 1)} {listing(map(str, qubits))}"
            raise mismatch(span, f"without faults, the state of output {place} is not {name}")
