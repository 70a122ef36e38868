"""What all the bodies of one program share while they are lowered."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from ftqpc.ir import source as ir
from ftqpc.ir.clock import Duration
from ftqpc.ir.dynamic import Body, Circuit, Position, Subcircuit
from ftqpc.ir.wires import Register
from ftqpc.passes.lowering.arguments import Pattern
from ftqpc.passes.lowering.scope import Value
from ftqpc.passes.semantics.constants import Constants
from ftqpc.passes.semantics.scheme_table import SchemeTable
from ftqpc.passes.semantics.support import SchemeSupport
from ftqpc.quantum.schemes import Scheme
from ftqpc.support.diagnostics import Diagnostic, FtqpcError, Halt, Report
from ftqpc.support.numbers import Number
from ftqpc.support.spans import Source, Span

_MOST_CALLS_SHOWN = 12
wants_costs = ContextVar("wants_costs", default=True)


@contextmanager
def logic_only() -> Iterator[None]:
    """Lower factories without deriving their figures. Such a circuit must not be costed."""
    token = wants_costs.set(False)
    try:
        yield
    finally:
        wants_costs.reset(token)


class Instance(NamedTuple):
    name: str
    duration: Duration


class Context:
    def __init__(self, constants: Constants, table: SchemeTable, report: Report) -> None:
        self.constants, self.table, self.report = constants, table, report
        self.declarations = constants.declarations
        self.support = SchemeSupport(table.by_name, table.declared_at)
        self.schemes: dict[str, Scheme] = {}
        self.subcircuits: dict[str, Subcircuit] = {}
        self.instances: dict[tuple[str, Pattern], Instance] = {}
        self.instance_counts: dict[str, int] = {}
        self.bindings: dict[
            tuple[tuple[str, ...], Pattern], tuple[tuple[Register, ...], dict[str, Value | None]]
        ] = {}
        self.files: dict[Source, int] = {self.declarations.source: 0}
        self.calls: list[ir.Call] = []
        self.depth = 0
        self.live_blocks = 0
        self.unrolled = 0
        self.has_peeled = False

    def position(self, span: Span) -> Position:
        file = self.files.setdefault(span.source, len(self.files))
        return Position(*span.source.line_and_column(span.start), file)

    def circuit(self, body: Body, params: Mapping[str, Number]) -> Circuit:
        """A body, with all that has been lowered so far."""
        labels, sources = tuple(source.label for source in self.files), tuple(self.files)
        return Circuit(labels, params, self.schemes, self.subcircuits, body, sources=sources)

    def add(self, diagnostics: Iterable[Diagnostic]) -> None:
        """Report, with the chain of calls that led here."""
        calls = self.calls[::-1]
        if len(calls) > _MOST_CALLS_SHOWN:
            calls = [*calls[: _MOST_CALLS_SHOWN - 1], calls[-1]]
        notes = [(f"in this call of `{call.name.text}`", call.span) for call in calls]
        self.report.add(*FtqpcError(*diagnostics).with_notes(notes))

    def halt(self, failure: FtqpcError) -> Halt:
        """Past a limit, going on would only pass it again."""
        self.add(failure.diagnostics)
        return Halt(*self.report.diagnostics())
