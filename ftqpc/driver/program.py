"""A file that has been read once, and can be built for many values of its params."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import Any

from attrs import evolve

from ftqpc.driver import pipeline
from ftqpc.driver.formats import Input, Qasm, format_of, source_of
from ftqpc.ir.dynamic import Circuit
from ftqpc.passes.dynamic.timing import check_timed
from ftqpc.passes.dynamic.verifier import Unsound, verify
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Report, error
from ftqpc.support.numbers import Number
from ftqpc.support.spans import Location, Source


class Program(ABC):
    @abstractmethod
    def circuit(self, settings: Mapping[str, Number]) -> Circuit: ...

    def checked(self, settings: Mapping[str, Number]) -> Circuit:
        """Like `circuit`, but a library passes."""
        return self.circuit(settings)

    @property
    def param_names(self) -> tuple[str, ...]:
        return ()

    def defaults(self) -> dict[str, Number]:
        """The value of each param when none is set."""
        return {}


class BuiltProgram(Program):
    def __init__(self, circuit: Circuit, name: str) -> None:
        self._circuit, self._name = circuit, name

    def circuit(self, settings: Mapping[str, Number]) -> Circuit:
        for name in settings:
            message = (
                f"cannot set `{name}`: this circuit is already built, and its params are fixed"
            )
            hint = f"rebuild it from its source, with `ftqpc build SOURCE --set {name}=VALUE`"
            raise error(Code.BAD_OPTION, message, Location(self._name), help=hint)
        return self._circuit


class SourceProgram(Program):
    def __init__(self, source: Source) -> None:
        from ftqpc.frontends.ftqp.includes import load_unit
        from ftqpc.passes.semantics.resolution import resolve

        report = Report()
        self.declarations = resolve(load_unit(source, report), report)
        self._found = report.diagnostics()
        self._memo: dict[Any, Any] = {}

    @property
    def param_names(self) -> tuple[str, ...]:
        return tuple(self.declarations.params)

    def defaults(self) -> dict[str, Number]:
        from ftqpc.passes.semantics.constants import Constants

        report = Report(self._found)
        constants = Constants(self.declarations, {}, report)
        report.raise_errors()
        return constants.params()

    def checked(self, settings: Mapping[str, Number]) -> Circuit:
        from ftqpc.passes.semantics.influence import unused_settings

        context = pipeline.Context(settings, Report(self._found), self._memo)
        circuit: Circuit = pipeline.run(pipeline.BUILD, self.declarations, context)
        self.instances = context.instances
        unused = unused_settings(self.declarations, circuit, settings)
        warnings = (*context.report.diagnostics(), *unused)
        return evolve(circuit, warnings=warnings) if warnings else circuit

    def circuit(self, settings: Mapping[str, Number]) -> Circuit:
        circuit = self.checked(settings)
        if self.declarations.main is None:
            message = "this file is a library: it has no `program { ... }` to build"
            hint = "add a program, or `include` this file from one"
            raise error(Code.NO_PROGRAM, message, circuit.locate(), help=hint)
        return circuit


class QasmProgram(Program):
    def __init__(self, source: Source, options: Qasm) -> None:
        from ftqpc.driver.translation import Translation

        self.translation = Translation(source, options)

    @property
    def param_names(self) -> tuple[str, ...]:
        return self.translation.loaded.target.params

    def defaults(self) -> dict[str, Number]:
        return self.translation.params({})

    def circuit(self, settings: Mapping[str, Number]) -> Circuit:
        return self.translation.circuit(settings)


def _checked_circuit(source: Source) -> Circuit:
    from ftqpc.frontends.circ.lines import damaged, line_span
    from ftqpc.frontends.circ.reader import read_circuit

    def checked(by_line: bool) -> Circuit:
        verify(circuit := read_circuit(source, by_line=by_line))
        return check_timed(circuit)

    try:
        circuit = checked(by_line=False)
    except Unsound:
        try:
            circuit = checked(by_line=True)
        except Unsound as fault:
            raise damaged(str(fault), line_span(source, fault.position)) from None
    # A factory with no recorded state has figures from the paper's rule, which are too low.
    is_old = any(s.factory and s.factory.state is None for s in circuit.subcircuits.values())
    return pipeline.after(pipeline.TIME, circuit) if is_old else circuit


def open_qasm(given: Input) -> QasmProgram:
    source = source_of(given)
    if format_of(source, unless_named="qasm") != "qasm":
        message = "this is not OpenQASM, so it cannot be imported or take the options of an import"
        raise error(Code.BAD_OPTION, message, Location(source.name))
    return QasmProgram(source, given if isinstance(given, Qasm) else Qasm(given))


def open_program(given: Input | Circuit) -> Program:
    if isinstance(given, Circuit):
        return BuiltProgram(given, given.locate().path)
    if isinstance(given, Qasm):
        return open_qasm(given)
    source = source_of(given)
    source_format = format_of(source)
    if source_format == "qasm":
        return QasmProgram(source, Qasm(given))
    if source_format == "circ":
        return BuiltProgram(_checked_circuit(source), source.name)
    return SourceProgram(source)
