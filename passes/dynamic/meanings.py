"""What a scheme's primitives do to logical qubits."""

from ftqpc.ir.dynamic import Circuit, Gate, Measure, Position
from ftqpc.quantum.schemes import STANDARD_ARITY, is_pauli_word
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error, listing


def meaning_of(use: Gate | Measure, position: Position, circuit: Circuit) -> str:
    """A Pauli word; or else a standard gate for a gate, and `faultyT` for a measurement."""
    is_measurement = isinstance(use, Measure)
    if isinstance(use, Measure) and use.is_joint:
        return use.name
    scheme = circuit.schemes[use.scheme]
    primitive = scheme.primitives[use.name]
    meaning = primitive.meaning
    if meaning and (is_pauli_word(meaning) or is_measurement == (meaning == "faultyT")):
        return meaning
    if is_measurement:
        choices = ["Z" * primitive.arity, "any other Pauli word"]
        choices += ["faultyT"] * (primitive.arity == 1)
    else:
        fitting = [name for name, arity in STANDARD_ARITY.items() if arity == primitive.arity]
        choices = [name for name in fitting if name != "faultyT"] or ["X" * primitive.arity]
    message = f"`{use.name}` of scheme `{scheme.name}` has no meaning to simulate"
    if meaning:
        kind, used = ("a gate", "a measurement") if is_measurement else ("a measurement", "a gate")
        message = f"`{use.name}` means `{meaning}`, which is {kind}, but here it is {used}"
    hint = (
        f'say what it does in the scheme, as in `{use.name}: {{ ..., means: "{choices[0]}" }}`; '
        f"here it can mean {listing(choices)}"
    )
    if use.name == "unsynthesised_rz":
        message = "a rotation has only a cost model here, and no gates to simulate"
        hint = "import the OpenQASM file with `--synthesise`"
    raise error(Code.NO_MEANING, message, circuit.locate(position), help=hint)
