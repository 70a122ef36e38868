"""Scheme support: whether a step's operands and primitive fit their scheme."""

from collections.abc import Mapping, Sequence

from ftqpc.ir import source as ir
from ftqpc.ir.wires import Wire
from ftqpc.quantum.schemes import Scheme
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import counted, did_you_mean, error, listing
from ftqpc.support.spans import Span


def check_distinct(qubits: Sequence[Wire], at: ir.Spelling) -> None:
    if len(set(qubits)) == len(qubits):
        return
    first: dict[Wire, int] = {}
    for index, qubit in enumerate(qubits):
        if first.setdefault(qubit, index) != index:
            earlier, span = at.span(first[qubit]), at.span(index)
            message = f"`{span.text}` is an operand twice"
            if span.text != earlier.text:
                message = f"`{span.text}` and `{earlier.text}` are the same qubit"
            raise error(Code.DUPLICATE_OPERAND, message, span, ("first used here", earlier))


def check_word_length(word: str, name: str, operands: int, at: ir.Spelling) -> None:
    if len(word) != operands:
        shown = f"`{name}`" + (f", here `{word[:40]}`," if word != name else "")
        given = counted(operands, "operand")
        message = f"the Pauli word {shown} has {counted(len(word), 'letter')}, but {given}"
        raise error(Code.OPERAND_COUNT, message, at.name)


class SchemeSupport:
    def __init__(self, schemes: Mapping[str, Scheme], declared_at: Mapping[str, Span]) -> None:
        self._schemes, self._declared_at = schemes, declared_at

    def defines(self, name: str, qubits: Sequence[Wire]) -> bool:
        return all(name in self._schemes[qubit.scheme].primitives for qubit in qubits)

    def check(self, name: str, qubits: Sequence[Wire], at: ir.Spelling) -> None:
        scheme = self._schemes[qubits[0].scheme]
        primitive = scheme.primitives.get(name)
        declared = ("the scheme is declared here", self._declared_at[scheme.name])
        if primitive is None:
            known = scheme.primitives
            hint = did_you_mean(name, known) or f"its primitives are {listing(known)}"
            message = f"scheme `{scheme.name}` has no primitive `{name}`"
            raise error(Code.UNSUPPORTED_PRIMITIVE, message, at.name, declared, help=hint)
        if primitive.arity != len(qubits):
            message = f"`{name}` takes {counted(primitive.arity, 'operand')}, not {len(qubits)}"
            each = f"for one on each, write `map {name}[...]`" if primitive.arity == 1 else None
            raise error(Code.OPERAND_COUNT, message, at.name, declared, help=each)
        for index in range(1, len(qubits)):
            if qubits[index].block != qubits[0].block:
                first, other = at.span(0), at.span(index)
                message = f"`{name}` acts within one block, but `{other.text}` is in another"
                hint = "blocks interact only through joint Pauli measurements"
                note = ("the first operand's block", first)
                raise error(Code.ACROSS_BLOCKS, message, other, note, help=hint)
