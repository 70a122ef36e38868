"""What can be exported. Everything else is refused, with its position and the reason."""

from ftqpc.ir import dynamic
from ftqpc.passes.dynamic.expansion import Frame
from ftqpc.quantum.gates import CLIFFORDS
from ftqpc.quantum.schemes import Primitive, Scheme, is_pauli_word
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, error
from ftqpc.support.numbers import Number, brief
from ftqpc.support.spans import Location

_TRY_LOGICAL = "--logical exports any Clifford program, at one Stim qubit a logical qubit"
_SHOWN_CALLS = 5


class Support:
    def __init__(self, circuit: dynamic.Circuit, is_physical: bool) -> None:
        self._circuit, self.is_physical = circuit, is_physical
        self.frame = Frame()

    def refusal(
        self,
        message: str,
        position: dynamic.Position,
        hint: str | None = None,
        code: Code = Code.CANNOT_EXPORT,
    ) -> FtqpcError:
        locate, frame, notes = self._circuit.locate, self.frame, list[tuple[str, Location]]()
        while frame.owner and frame.call and frame.caller is not None and len(notes) < _SHOWN_CALLS:
            notes.append(
                (f"in this call of `{frame.owner.definition}`", locate(frame.call.position))
            )
            frame = frame.caller
        return error(code, message, locate(position), *notes, help=hint)

    def within(self, amount: Number, limit: int, what: str, position: dynamic.Position) -> None:
        if amount > limit:
            message = f"the export reaches {brief(amount)} {what} here; the limit is {limit:,}"
            hint = "export a smaller part: fewer passes, smaller distances, or one def with --flows"
            raise self.refusal(message, position, hint, Code.LIMIT)

    def check_scheme(self, scheme: Scheme, position: dynamic.Position) -> None:
        if not self.is_physical:
            return
        if scheme.k != 1 or scheme.n != scheme.d**2:
            message = (
                f"scheme `{scheme.name}` is a [[{scheme.n},{scheme.k},{scheme.d}]] code; only a "
                "rotated surface code, with k = 1 and n = d^2, has a physical circuit"
            )
            raise self.refusal(message, position, _TRY_LOGICAL)
        for name, most in limits.FULLY_MIXING.items():
            if (rate := getattr(scheme.hardware, name)) > most:
                message = (
                    f"hardware `{scheme.hardware.name}` has {name} = {rate:g}, but depolarising "
                    f"noise is already fully mixing at {most:g}"
                )
                raise self.refusal(message, position)

    def check_factory(self, name: str, position: dynamic.Position) -> None:
        if self.is_physical:
            message = (
                f"`{name}` is a factory, and a Stim circuit can "
                "neither start again nor hold a T gate"
            )
            raise self.refusal(message, position, _TRY_LOGICAL)

    def meaning(
        self, step: dynamic.Gate | dynamic.Measure, primitive: Primitive, position: dynamic.Position
    ) -> str:
        """A Pauli word or, for a gate, the standard name of a Clifford."""
        name, meaning = step.name, primitive.meaning
        if meaning is None:
            hint = 'give it one in its scheme, such as `means: "H"`; an idle step has `means: "I"`'
            raise self.refusal(f"`{name}` has no meaning to export", position, hint)
        if not is_pauli_word(meaning):
            subject = f"`{name}`" if name == meaning else f"`{name}` means {meaning}, which"
            if meaning not in CLIFFORDS:
                message = f"{subject} is not a Clifford operation, and Stim simulates only those"
                raise self.refusal(message, position, "`ftqpc simulate` runs T gates")
            if isinstance(step, dynamic.Measure):
                raise self.refusal(f"{subject} is a gate, so it gives no outcome", position)
            if self.is_physical and meaning != "H":
                message = f"{subject} has no surface-code circuit here; I, X, Y, Z and H have"
                hint = f"build it from joint measurements; or {_TRY_LOGICAL}"
                raise self.refusal(message, position, hint)
        if self.is_physical and primitive.is_faulty:
            message = f"`{name}` is a faulty primitive: its scheme gives an error but no circuit"
            raise self.refusal(message, position, _TRY_LOGICAL)
        return meaning
