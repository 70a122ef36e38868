"""What the API accepts as a program, and as the values of its params."""

import math
import numbers
import os
import re
import sys
from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import Any, Literal, NoReturn, Protocol

from attrs import field, frozen

from ftqpc.driver.options import refuse_option
from ftqpc.ir import source as ir
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, Report, error
from ftqpc.support.files import read_source
from ftqpc.support.numbers import TIME_UNITS, Number, simplest
from ftqpc.support.snapshot import is_file
from ftqpc.support.spans import Location, Source

DEFAULT_TARGET = "surface"
SCHEDULES = ("sequential", "parallel")

# A path, or the text of a file. A str is text if it has a line break, a `{` or a `;`.
FileInput = str | os.PathLike[str]
# A str is an expression, such as "100ns".
Params = Mapping[str, int | float | Fraction | str]
Format = Literal["circ", "ftqp", "qasm"]

_SUFFIXES: dict[str, Format] = {".circ": "circ", ".ftqp": "ftqp", ".ft": "ftqp"}
_SUFFIXES.update(dict.fromkeys((".qasm", ".qasm2", ".qasm3"), "qasm"))
_CIRCUIT_START = re.compile(r"(?:\s++|#[^\n]*+)*+ftqpc-circuit\b")
_QASM_START = re.compile(
    r"(?:\s++|//[^\n]*+|/\*(?s:.*?)\*/)*+"
    r"""(?:(?i:OPENQASM)\b|include\s*["'][^"'\n]*\.(?:inc|qasm)["']|def\s+\w+\s*\(\s*qubit\b"""
    r"|(?:qreg|creg|qubit|bit|gate|opaque|const|input|output|int|uint|float|angle)\b)"
)


class QiskitCircuit(Protocol):
    """A `qiskit.QuantumCircuit`."""

    @property
    def qregs(self) -> Any: ...


@frozen
class Qasm:
    """An OpenQASM path or text, or a Qiskit circuit, with the options of its import.

    `target` is the name of a built-in target, or a .ftqp path or text. `max_parallel_t` caps the
    T gates that the parallel schedule runs at once. `synthesise` needs the `qiskit` extra.
    """

    program: FileInput | QiskitCircuit
    target: FileInput = field(default=DEFAULT_TARGET, kw_only=True)
    schedule: str = field(default="sequential", kw_only=True)
    max_parallel_t: int | None = field(default=None, kw_only=True)
    synthesise: bool = field(default=False, kw_only=True)

    def __attrs_post_init__(self) -> None:
        most, message = self.max_parallel_t, None
        if self.schedule not in SCHEDULES:
            message = f"the schedule is `sequential` or `parallel`, not `{self.schedule}`"
        elif most is not None and (not isinstance(most, numbers.Integral) or most < 1):
            message = f"the cap on parallel T gates is a whole number from 1 up, not {most!r}"
        elif most is not None and self.schedule != "parallel":
            message = "a cap on parallel T gates needs the parallel schedule"
        if message:
            raise error(Code.BAD_OPTION, message, Location("<options>"))


Input = FileInput | Qasm | QiskitCircuit


def is_qiskit_circuit(given: object) -> bool:
    qiskit = sys.modules.get("qiskit")
    return qiskit is not None and isinstance(given, qiskit.QuantumCircuit)


def source_of(given: Input) -> Source:
    if isinstance(given, Qasm):
        return source_of(given.program)
    if is_qiskit_circuit(given):
        from ftqpc.frontends.qiskit import qiskit_source

        return qiskit_source(given)
    if not isinstance(given, str | os.PathLike):
        raise TypeError(f"a program is a path, a text or a circuit, not {type(given).__name__}")
    if isinstance(given, str) and (not given or re.search(r"[\n\r{;]", given)):
        if len(given) > 4096 or not is_file(given):
            return Source(given)
    return read_source(Path(given))


def format_of(source: Source, unless_named: Format = "ftqp") -> Format:
    if _CIRCUIT_START.match(source.text):
        return "circ"
    named = _SUFFIXES.get(source.path.suffix.lower()) if source.path else None
    return named or ("qasm" if _QASM_START.match(source.plain) else unless_named)


def settings_of(params: Params | None) -> dict[str, Number]:
    if params is not None and not (
        isinstance(params, Mapping) and all(type(n) is str for n in params)
    ):
        refuse_option('`params` must map names to values, as in {"d": 25}')
    return {name: number_of(name, value) for name, value in (params or {}).items()}


def number_of(name: str, value: object) -> Number:
    """The exact value of a setting. A float stands for its shortest decimal."""
    if isinstance(value, str | Decimal):
        return _evaluated(name, str(value))
    if isinstance(value, numbers.Rational):
        exact = Fraction(int(value.numerator), int(value.denominator))
    elif isinstance(value, numbers.Real) and math.isfinite(value):
        exact = Fraction(repr(float(value)))
    else:
        _refuse(name, f"{value!r} is not a finite number")
    if exact and not 1e-300 <= abs(exact) <= 1e300:
        _refuse(name, "it is outside the range 1e-300 to 1e300")
    return simplest(exact)


def _evaluated(name: str, text: str) -> Number:
    from ftqpc.frontends.ftqp.reader import parse_expression
    from ftqpc.passes.semantics.expressions import evaluate

    def lookup(unit: ir.Name | ir.FunctionCall) -> Number:
        if not isinstance(unit, ir.Name) or unit.text not in TIME_UNITS:
            raise error(Code.UNKNOWN_NAME, f"`{unit.span.text}` is not a number", unit.span)
        return TIME_UNITS[unit.text]

    try:
        return number_of(name, evaluate(parse_expression(Source(text), Report()), lookup))
    except FtqpcError as failure:
        cause = failure.diagnostics[0]
        _refuse(name, f"in `{text[:60]}`, {cause.message}", cause.help)


def _refuse(name: str, reason: str, hint: str | None = None) -> NoReturn:
    message = f"cannot set `{name}`: {reason}"
    raise error(Code.BAD_OPTION, message, Location("<params>"), help=hint) from None
