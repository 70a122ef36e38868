"""An OpenQASM file that has been read once, for any values of its target's params."""

import textwrap
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from attrs import evolve

from ftqpc.driver import pipeline
from ftqpc.driver.formats import Qasm
from ftqpc.driver.target import LoadedTarget
from ftqpc.frontends.qasm import to_ir
from ftqpc.frontends.qasm.layout import Layout
from ftqpc.frontends.qasm.logical import Branch, LogicalCircuit, Zero, all_nodes, counts_of
from ftqpc.frontends.qasm.reader import Reader
from ftqpc.frontends.qasm.target import ACCURACY_PARAM, QUBITS_PARAM, T_COUNT_PARAM
from ftqpc.ir import source as ir
from ftqpc.ir.dynamic import Circuit, LogicalCounts
from ftqpc.passes.semantics.constants import Constants
from ftqpc.passes.semantics.declarations import Declarations
from ftqpc.passes.semantics.influence import unused_settings
from ftqpc.passes.semantics.resolution import resolve
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Report, counted, error, printable
from ftqpc.support.numbers import Number, brief
from ftqpc.support.spans import Location, Source

_KEPT_LAYOUTS = 8


class _Plan(NamedTuple):
    """All that the generated program depends on."""

    accuracy: float | None
    block_size: int
    scratch_size: int


class _Translated(NamedTuple):
    layout: Layout
    counts: LogicalCounts
    # The kinds of node that the circuit has.
    kinds: set[type]


class Translation:
    """With `plain`, the shape cache is not used."""

    def __init__(self, source: Source, options: Qasm, *, plain: bool = False) -> None:
        self._source, self._options, self._plain = source, options, plain
        self.loaded = LoadedTarget(options.target)
        if options.synthesise and ACCURACY_PARAM not in self.loaded.target.params:
            message = f"synthesis needs a target with `param {ACCURACY_PARAM}`"
            raise error(Code.BAD_TARGET, message, Location(self.loaded.source.name))
        self._reader = Reader(source, self.loaded.target)
        # Real sequences wait for the accuracy. This reading finds the errors and the includes.
        self.first = self._reader.read((lambda _: ()) if options.synthesise else None, plain=plain)
        self._logical = lru_cache(_KEPT_LAYOUTS)(self._read)
        self._translated = lru_cache(_KEPT_LAYOUTS)(self._translate)
        self._resolved = lru_cache(_KEPT_LAYOUTS)(self._resolve)

    @property
    def rotation_count(self) -> int:
        return counts_of(self.first.body, self.first.counts)["rotations"]

    def _read(self, accuracy: float | None) -> LogicalCircuit:
        if accuracy is None:
            return self.first
        from ftqpc.frontends.qasm.synthesis import synthesiser

        synthesise = synthesiser(accuracy, Location(self._source.name))
        return self._reader.read(synthesise, plain=self._plain)

    def _translate(self, plan: _Plan) -> _Translated:
        circuit, target = self._logical(plan.accuracy), self.loaded.target
        counts = counts_of(circuit.body, circuit.counts)
        gates = [counts[key] for key in ("t", "cx", "ccx", "rotations", "measurements")]
        bodies = [circuit.body, *[routine.body for routine in circuit.routines.values()]]
        kinds = {type(node) for body in bodies for node in all_nodes(body)}
        if self._options.schedule == "parallel":
            from ftqpc.frontends.qasm.scheduling import scheduled

            circuit = scheduled(circuit, target, plan.block_size, self._options.max_parallel_t)
        layout = Layout(circuit, target, plan.block_size, plan.scratch_size)
        return _Translated(layout, LogicalCounts(circuit.qubit_count, *gates), kinds)

    def _resolve(self, plan: _Plan) -> tuple[Declarations, dict[Any, Any]]:
        generated = to_ir.declarations(self._translated(plan).layout)
        report = Report()
        unit = ir.Unit(self._source, (*self.loaded.declarations.without_main(), *generated))
        declarations = resolve(unit, report)
        report.raise_errors()
        return declarations, {}

    def _completed(self, settings: Mapping[str, Number]) -> dict[str, Number]:
        if QUBITS_PARAM not in self.loaded.target.params:
            return dict(settings)
        return {QUBITS_PARAM: max(1, self.first.qubit_count), **settings}

    def params(self, settings: Mapping[str, Number]) -> dict[str, Number]:
        report, declarations = Report(), evolve(self.loaded.declarations, source=self._source)
        constants = Constants(declarations, self._completed(settings), report)
        report.raise_errors()
        return constants.params()

    def _plan(self, settings: Mapping[str, Number]) -> _Plan:
        params = self.params(settings)
        if not 0 < (accuracy := params.get(ACCURACY_PARAM, 0.5)) < 1:
            message = f"`{ACCURACY_PARAM}` must be above 0 and below 1, not {brief(accuracy)}"
            raise error(Code.BAD_OPTION, message, Location(self._source.name))
        sizes = self.loaded.block_sizes(self._completed(settings))
        return _Plan(float(accuracy) if self._options.synthesise else None, *sizes)

    def circuit(self, settings: Mapping[str, Number]) -> Circuit:
        plan = self._plan(settings)
        translated, (declarations, memo) = self._translated(plan), self._resolved(plan)
        report = Report([*self.loaded.warnings, *self.first.warnings])
        context = pipeline.Context(self._completed(settings), report, memo)
        circuit: Circuit = pipeline.run(pipeline.BUILD, declarations, context)
        if self._options.synthesise and translated.counts.rotations:
            unused = tuple([name for name in circuit.unused_params if name != ACCURACY_PARAM])
            circuit = evolve(circuit, unused_params=unused)
        return evolve(
            circuit,
            logical=translated.counts,
            assumptions=tuple(self._assumptions(translated, circuit.params)),
            warnings=(*report.diagnostics(), *unused_settings(declarations, circuit, settings)),
        )

    def text(self, settings: Mapping[str, Number]) -> Iterator[str]:
        from ftqpc.frontends.qasm.to_text import program_text

        plan = self._plan(settings)
        translated, params = self._translated(plan), self.params(settings)
        counts = translated.counts
        remarks = [
            f"Imported from {self._source.label}: qubits {counts.qubits}, t {counts.t}, "
            f"cx {counts.cx}, ccx {counts.ccx}, rotations {counts.rotations}, "
            f"measurements {counts.measurements}.",
            *self._assumptions(translated, params),
        ]
        for at, remark in enumerate(remarks):
            first, others = ("// - ", "//   ") if at else ("// ", "// ")
            lines = textwrap.wrap(
                printable(remark), 100, initial_indent=first, subsequent_indent=others
            )
            yield "\n".join(lines) + "\n"
        yield from self.loaded.text(self._completed(settings))
        yield from program_text(translated.layout)

    def _assumptions(self, translated: _Translated, params: Mapping[str, Number]) -> Iterator[str]:
        options, (layout, counts, kinds) = self._options, translated
        yield f"The target is {layout.target.name} (--target); --set changes its params."
        yield from self.loaded.assumptions()
        if options.schedule == "sequential":
            yield "Gates run one at a time (--schedule parallel trades qubits for time)."
        else:
            most = options.max_parallel_t
            cap = f"at most {counted(most, 'T gate')}" if most else "any number of T gates"
            yield f"Gates on disjoint blocks run in layers, with {cap} at once (--max-parallel-t)."
        yield "Qubits start in |0> at no cost. No gates are merged or cancelled."
        yield (
            "An angle is a Clifford or T angle if it is within 1e-9 of one (1e-12 of zero), or is "
            "one rounded to five or more decimals."
        )
        if counts.rotations:
            yield self._rotation_model(params)
        if Branch in kinds:
            yield "Conditional gates count as taken."
        if Zero in kinds:
            yield "A condition reads a bit that may be unmeasured; a scratch block supplies its 0."
        if any(routine.scratch for routine in layout.circuit.routines.values()):
            yield "Gates with several controls use Toffoli gates and clean scratch qubits."
        yield from layout.circuit.notes

    def _rotation_model(self, params: Mapping[str, Number]) -> str:
        accuracy = brief(float(params.get(ACCURACY_PARAM, 0)))
        error_counted = "which also counts as its chance of a fault"
        if self._options.synthesise:
            return (
                f"Each other rotation is synthesised by gridsynth to {accuracy}, {error_counted}."
            )
        if T_COUNT_PARAM not in params or ACCURACY_PARAM not in params:
            return "Each other rotation costs what the target's gate_rz does."
        return (
            f"Each other rotation is costed as {brief(params[T_COUNT_PARAM])} T gates, each with "
            f"an H, at accuracy {accuracy} (--set accuracy=...), {error_counted}."
        )
