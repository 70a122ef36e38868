"""Reads a file, with its includes, into a logical circuit."""

from pathlib import Path

from ftqpc.frontends.qasm.control import Jump
from ftqpc.frontends.qasm.errors import invalid, unsupported
from ftqpc.frontends.qasm.interpreter import Interpreter
from ftqpc.frontends.qasm.outcomes import with_outcomes_in_scope
from ftqpc.frontends.qasm.rows import RowReader
from ftqpc.frontends.qasm.scope import Globals
from ftqpc.frontends.qasm.shapes import rows_of
from ftqpc.frontends.qasm.syntax import Text, ast, span_of
from ftqpc.ir.body import Body, BodyBuilder
from ftqpc.ir.logical import LogicalCircuit, LogicalOp, Step, measured_in
from ftqpc.support import snapshot
from ftqpc.support.budget import ALLOWANCE, Budget
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Diagnostic, diagnose, error, listing, over_limit
from ftqpc.support.files import read_source
from ftqpc.support.limits import INCLUDE_DEPTH
from ftqpc.support.spans import Source, Span
from ftqpc.support.stack import deep

_BUILT_IN = ("qelib1.inc", "stdgates.inc")


class Reader:
    """With `plain`, the parser reads every statement. That is the definition for tests."""

    def __init__(self, source: Source, *, plain: bool = False) -> None:
        self._source, self._plain = source, plain
        self._included: dict[Path, tuple[str, Source]] = {}
        self._open: list[str] = []
        self._seen: set[str] = set()
        self._notes: list[str] = []
        self._body = BodyBuilder[LogicalOp]()
        # Whether an outcome is measured in a branch or a loop, which a later reader may change.
        self._has_inner_outcomes = False

    def read(self) -> LogicalCircuit:
        text = Text(self._source)
        if not text.code or text.code.isspace():
            raise invalid("this file has no statements", Span(self._source, 0, 0))
        shared = Globals(text.version, files={self._source: 0})
        self._interpreter = interpreter = Interpreter(shared, Budget())
        try:
            self._file(text)
        except Jump as end:
            line = span_of(end.node).locate().line
            self._notes.append(f"Nothing after the `end` on line {line} is read.")
        body = self._body.body()
        return LogicalCircuit(
            list(shared.files),
            sorted(interpreter.registers, key=lambda r: -1 if r.number is None else r.number),
            interpreter.routines,
            Body.of(with_outcomes_in_scope(body, set())) if self._has_inner_outcomes else body,
            interpreter.outcome_names,
            tuple(self._notes),
            interpreter.first_uses,
        )

    def warnings(self) -> tuple[Diagnostic, ...]:
        """Also of the gates' bodies that have been opened so far.

        A generated file may have one on every line, so only the first is shown.
        """
        if not (spans := self._interpreter.shared.lossy_divisions):
            return ()
        first = min(spans, key=lambda span: (span.source.name, span.start, span.end))
        message = "in OpenQASM 3 this divides integers, and drops the remainder"
        hint = "for a fraction, write one side as a float, as in 1.0/2; "
        hint += "there may be more such places"
        return (diagnose(Code.AMBIGUOUS_DIVISION, message, first, help=hint),)

    @deep
    def _file(self, text: Text) -> None:
        self._interpreter.shared.position(Span(text.source, 0, 0))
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
                    self._run(statement)

        if self._plain or (rows := rows_of(text.code)) is None:
            run(text.statements(0, len(text.code)))
        else:
            RowReader(text, self._interpreter, self._body, run, self._add).read(rows)

    def _run(self, statement: ast.Statement) -> None:
        interpreter, steps = self._interpreter, list[Step]()
        interpreter.budget.left += ALLOWANCE * span_of(statement).text.count(";")
        try:
            with interpreter.collecting(steps):
                interpreter.run(statement)
        except Jump:
            self._add(steps)
            raise
        self._add(steps)

    def _add(self, steps: list[Step]) -> None:
        is_settled = not measured_in([step for step in steps if step.arms])
        self._has_inner_outcomes |= not is_settled
        for step in with_outcomes_in_scope(steps, set()) if is_settled else steps:
            self._body.add(step)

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
            100 + ALLOWANCE * source.text.count(";") * (identity in self._seen), span
        )
        self._seen.add(identity)
        self._open.append(identity)
        self._file(Text(source, within.version))
        self._open.pop()
