"""Reads a file, with its includes, into a logical circuit."""

import re
from pathlib import Path

from ftqpc.frontends.qasm.control import Jump
from ftqpc.frontends.qasm.interpreter import Interpreter
from ftqpc.frontends.qasm.limits import invalid, over_limit, unsupported
from ftqpc.frontends.qasm.logical import LogicalCircuit
from ftqpc.frontends.qasm.outcomes import with_outcomes_in_scope
from ftqpc.frontends.qasm.routines import Routines, Synthesiser
from ftqpc.frontends.qasm.shapes import ShapeCache
from ftqpc.frontends.qasm.syntax import Text, ast, span_of
from ftqpc.frontends.qasm.target import Target
from ftqpc.support import snapshot
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Diagnostic, diagnose, error, listing
from ftqpc.support.files import read_source
from ftqpc.support.limits import INCLUDE_DEPTH
from ftqpc.support.spans import Source, Span

_BUILT_IN = ("qelib1.inc", "stdgates.inc")
# Of the budget, for each statement that the file spells out.
_ALLOWANCE = 10
# What Qiskit's exporters call a multi-controlled X.
_EXPORTED_MCX = re.compile(r"mcx(?:_\w+)?|c[0-9]+x")


class Reader:
    """It keeps included files, so that a second reading does not touch the disk."""

    def __init__(self, source: Source, target: Target) -> None:
        self._source, self._target = source, target
        self._included: dict[Path, tuple[str, Source]] = {}

    def read(
        self, synthesiser: Synthesiser | None = None, *, plain: bool = False
    ) -> LogicalCircuit:
        """With `plain`, the parser reads every statement. It is the definition for tests."""
        self._plain = plain
        self._interpreter = interpreter = Interpreter(Routines(self._target, synthesiser))
        self._open: list[str] = []
        self._notes: list[str] = []
        self._seen: set[str] = set()
        text = Text(self._source)
        if not text.code or text.code.isspace():
            raise invalid("this file has no statements", Span(self._source, 0, 0))
        try:
            self._file(text)
        except Jump as end:
            line = span_of(end.node).locate().line
            self._notes.append(f"Nothing after the `end` on line {line} is read.")
        if opaque := interpreter.gates.opaque_used:
            self._notes.append(
                f"Opaque gates cost what the target's defs do, whatever their angles, and are in "
                f"no logical count: {listing(opaque)}."
            )
        routines = interpreter.routines
        for routine in routines.by_name.values():
            routine.body[:] = with_outcomes_in_scope(routine.body)
        if costly := _mcx_made_of_rotations(routines):
            self._notes.append(
                f"The file defines {listing(costly, 5)} with rotations, and is costed as written. "
                "Toffoli gates take far fewer T gates: call `mcx` with no definition, or give the "
                "Python API the QuantumCircuit itself."
            )
        return LogicalCircuit(
            self._source,
            sorted(interpreter.registers, key=lambda r: -1 if r.number is None else r.number),
            routines.by_name,
            with_outcomes_in_scope(interpreter.body),
            interpreter.outcome_names,
            routines.counts,
            tuple(self._notes),
            _division_warnings(interpreter.evaluator.lossy_divisions),
        )

    def _file(self, text: Text) -> None:
        interpreter = self._interpreter
        if not self._open:
            interpreter.evaluator.version = text.version
        if text.directives:
            lines = [str(span.locate().line) for span in text.directives]
            self._notes.append(
                f"Pragmas and annotations have no effect ({text.source.label}, "
                f"line {listing(lines, 5)})."
            )

        def run(statements: list[ast.Statement]) -> None:
            for statement in statements:
                if isinstance(statement, ast.Include):
                    self._include(statement.filename, span_of(statement), text)
                else:
                    interpreter.budget.left += _ALLOWANCE * span_of(statement).text.count(";")
                    interpreter.run(statement)

        if self._plain:
            run(text.statements(0, len(text.code)))
        else:
            ShapeCache(text, interpreter, run).read()

    def _include(self, name: str, span: Span, within: Text) -> None:
        name = name.replace("\\", "/")
        if name.lower() in _BUILT_IN:
            return
        path = (within.source.path.parent if within.source.path else Path()) / name
        if path not in self._included:
            if name.startswith("hqslib1") and not snapshot.is_file(path):
                message = f"`{name}` is pytket's library of Quantinuum gates, and is not built in"
                raise unsupported(message, span, 'export the circuit with header="qelib1"')
            source = read_source(path.absolute() if str(path) == "-" else path, span, path.name)
            self._included[path] = str(snapshot.real_path(path)), source
        identity, source = self._included[path]
        if identity in self._open:
            raise error(Code.INCLUDE_CYCLE, f"`{name}` includes itself", span)
        if len(self._open) >= INCLUDE_DEPTH:
            raise over_limit("includes are nested too deeply", INCLUDE_DEPTH, span)
        # Each statement brings an allowance, so files that include each other twice must pay.
        self._interpreter.budget.spend(
            100 + _ALLOWANCE * source.text.count(";") * (identity in self._seen), span
        )
        self._seen.add(identity)
        self._open.append(identity)
        self._file(Text(source, within.version))
        self._open.pop()


def _mcx_made_of_rotations(routines: Routines) -> list[str]:
    return [
        f"`{name}`"
        for name, routine in routines.by_name.items()
        if not routine.is_standard
        and _EXPORTED_MCX.fullmatch(name)
        and routines.counts[name]["rotations"]
    ]


def _division_warnings(spans: set[Span]) -> tuple[Diagnostic, ...]:
    """A generated file may have one on every line, so only the first is shown."""
    if not spans:
        return ()
    first = min(spans, key=lambda span: (span.source.name, span.start, span.end))
    message = "in OpenQASM 3 this divides integers, and drops the remainder"
    hint = "for a fraction, write one side as a float, as in 1.0/2; there may be more such places"
    return (diagnose(Code.AMBIGUOUS_DIVISION, message, first, help=hint),)
