"""What all the bodies of one program share while they are lowered."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from ftqpc.ir import dynamic
from ftqpc.ir import source as ir
from ftqpc.ir.wires import Register
from ftqpc.passes.lowering.arguments import Pattern
from ftqpc.passes.lowering.scope import Value
from ftqpc.passes.semantics.constants import Constants
from ftqpc.passes.semantics.scheme_table import SchemeTable
from ftqpc.passes.semantics.support import SchemeSupport
from ftqpc.quantum.schemes import Scheme
from ftqpc.support.diagnostics import Diagnostic, FtqpcError, Halt, Report
from ftqpc.support.spans import Source

_MOST_CALLS_SHOWN = 12
# A call, and where its spans can be found.
Site = tuple[ir.Step, ir.Origin]


class Instance(NamedTuple):
    """One instantiation of a def, and the chain of calls that first needed it."""

    definition: ir.Definition
    pattern: Pattern
    calls: list[Site]


def with_calls(diagnostics: Iterable[Diagnostic], calls: list[Site]) -> list[Diagnostic]:
    spelled = [(step.op, origin.spell(step).whole) for step, origin in calls]
    notes = [(f"in this call of `{op.name}`", at) for op, at in spelled if isinstance(op, ir.Call)]
    return FtqpcError(*diagnostics).with_notes(notes)


class Instances:
    def __init__(self, constants: Constants, table: SchemeTable, report: Report) -> None:
        self.constants, self.table, self.report = constants, table, report
        self.declarations = constants.declarations
        self.support = SchemeSupport(table.by_name, table.declared_at)
        self.schemes: dict[str, Scheme] = {}
        self.subcircuits: dict[str, dynamic.Subcircuit] = {}
        # By the name of the subcircuit, and that name by the def and the pattern.
        self.found: dict[str, Instance] = {}
        self.names: dict[tuple[str, Pattern], str] = {}
        self.counts: dict[str, int] = {}
        self.bindings: dict[Any, tuple[tuple[Register, ...], dict[str, Value | None]]] = {}
        # The one op that a source op gives, for each aliasing of its operands.
        self.ops: dict[tuple[ir.Op, Any], dynamic.Op] = {}
        self.files: dict[Source, int] = {self.declarations.source: 0}
        self.calls: list[Site] = []
        self.depth = self.live_blocks = self.unrolled = 0

    def shown_calls(self) -> list[Site]:
        """The innermost first, and the outermost last."""
        inner = self.calls[: -_MOST_CALLS_SHOWN - 1 : -1]
        return [*inner[:-1], *self.calls[:1]]

    def add(self, diagnostics: Iterable[Diagnostic]) -> None:
        """Report, with the chain of calls that led here."""
        self.report.add(*with_calls(diagnostics, self.shown_calls()))

    def halt(self, failure: FtqpcError) -> Halt:
        """Past a limit, going on would only pass it again."""
        self.add(failure.diagnostics)
        return Halt(*self.report.diagnostics())
