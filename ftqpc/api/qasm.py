"""OpenQASM to source text."""

from ftqpc.driver.formats import Input, Params, settings_of
from ftqpc.driver.program import open_qasm
from ftqpc.support.diagnostics import Diagnostic


def import_qasm(program: Input, *, params: Params | None = None) -> str:
    """A .ftqp program that needs no other file. `params` become its defaults."""
    return imported(program, params)[0]


def imported(program: Input, params: Params | None) -> tuple[str, tuple[Diagnostic, ...]]:
    opened, settings = open_qasm(program), settings_of(params)
    # Building first shows that the text is a valid program.
    warnings = opened.circuit(settings).warnings
    return "".join(opened.translation.text(settings)), warnings
