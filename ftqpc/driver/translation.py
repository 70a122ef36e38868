"""An OpenQASM file that has been read once, for any values of its target's params."""

from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache, partial
from typing import Any, NamedTuple, cast

from attrs import evolve

from ftqpc.backends.ftqp.printer import declaration_lines, source_text
from ftqpc.backends.logical import logical_text
from ftqpc.driver import pipeline, remarks
from ftqpc.driver.formats import Qasm
from ftqpc.driver.target import LoadedTarget
from ftqpc.frontends.qasm.reader import Reader
from ftqpc.ir import source as ir
from ftqpc.ir.dynamic import Circuit, LogicalCounts
from ftqpc.ir.logical import LogicalCircuit
from ftqpc.passes.logical.counts import counts_of
from ftqpc.passes.logical.decomposition import decomposed
from ftqpc.passes.logical.schedule import scheduled
from ftqpc.passes.logical.synthesis import synthesiser
from ftqpc.passes.logical.verifier import verify
from ftqpc.passes.mapping.blocks import BlockSizes
from ftqpc.passes.mapping.gate_calls import def_name, mapped
from ftqpc.passes.mapping.target import ACCURACY_PARAM, QUBITS_PARAM
from ftqpc.passes.semantics.constants import Constants
from ftqpc.passes.semantics.declarations import Declarations
from ftqpc.passes.semantics.influence import unused_settings
from ftqpc.passes.semantics.resolution import resolve
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Report, error
from ftqpc.support.numbers import Number, brief
from ftqpc.support.spans import Location, Source

_KEPT_LAYOUTS = 8


class _Plan(NamedTuple):
    """All that the generated program depends on."""

    accuracy: float | None
    sizes: BlockSizes


class _Translated(NamedTuple):
    circuit: LogicalCircuit
    counts: LogicalCounts
    generated: list[ir.Definition | ir.Main]
    declarations: Declarations
    memo: dict[Any, Any]


def _logical_pass(
    name: str, transform: Callable[[Any], LogicalCircuit], given: Any
) -> LogicalCircuit:
    step = pipeline.Pass(name, lambda ir, _: transform(ir), verify, logical_text)
    return pipeline.after(step, cast(LogicalCircuit, given))


class Translation:
    """Each pass runs once for the params that it depends on. With `plain`, no scanner is used."""

    def __init__(self, source: Source, options: Qasm, *, plain: bool = False) -> None:
        self._source, self._options = source, options
        self.loaded = LoadedTarget(options.target)
        if options.synthesise and ACCURACY_PARAM not in self.loaded.target.params:
            message = f"synthesis needs a target with `param {ACCURACY_PARAM}`"
            raise error(Code.BAD_TARGET, message, Location(self.loaded.source.name))
        reader, self._gate_set = Reader(source, plain=plain), self.loaded.target.gate_set
        self._read = _logical_pass("read", Reader.read, reader)
        if options.synthesise:
            # Real sequences wait for the accuracy. This finds the errors, and opens every gate.
            self.first = decomposed(self._read, self._gate_set, lambda _: ())
        else:
            self.first = self._read = self._decompose(None)
        self._warnings = reader.warnings()
        self._decomposed = lru_cache(_KEPT_LAYOUTS)(self._decompose)
        self._translated = lru_cache(_KEPT_LAYOUTS)(self._translate)

    @property
    def rotation_count(self) -> int:
        return counts_of(self.first.body, self.first.counts)["rotations"]

    def _decompose(self, accuracy: float | None) -> LogicalCircuit:
        synthesise = synthesiser(accuracy, Location(self._source.name)) if accuracy else None
        decompose = partial(decomposed, gate_set=self._gate_set, synthesiser=synthesise)
        return _logical_pass("decompose", decompose, self._read)

    def _translate(self, plan: _Plan) -> _Translated:
        circuit = packed = self._decomposed(plan.accuracy) if plan.accuracy else self.first
        counts = counts_of(circuit.body, circuit.counts)
        gates = [counts[key] for key in ("t", "cx", "ccx", "rotations", "measurements")]
        if self._options.schedule == "parallel":
            options = (self._gate_set, plan.sizes.data, self._options.max_parallel_t)
            packed = _logical_pass("schedule", lambda each: scheduled(each, *options), circuit)
        step = pipeline.Pass(
            "map",
            lambda each, _: mapped(each, self.loaded.target, plan.sizes),
            self._resolve,
            source_text,
        )
        generated = pipeline.run([step], packed, pipeline.Context())
        logical = LogicalCounts(circuit.qubit_count, *gates)
        return _Translated(circuit, logical, generated, self._resolve(generated), {})

    def _resolve(self, generated: list[ir.Definition | ir.Main]) -> Declarations:
        report = Report()
        unit = ir.Unit(self._source, (*self.loaded.declarations.without_main(), *generated))
        declarations = resolve(unit, report)
        report.raise_errors()
        return declarations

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
        return _Plan(float(accuracy) if self._options.synthesise else None, sizes)

    def circuit(self, settings: Mapping[str, Number]) -> Circuit:
        *_, declarations, memo = translated = self._translated(self._plan(settings))
        report = Report([*self.loaded.warnings, *self._warnings])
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
        plan = self._plan(settings)
        circuit, counts, generated, *_ = translated = self._translated(plan)
        heading = (
            f"Imported from {self._source.label}: qubits {counts.qubits}, t {counts.t}, "
            f"cx {counts.cx}, ccx {counts.ccx}, rotations {counts.rotations}, "
            f"measurements {counts.measurements}."
        )
        yield remarks.as_comment(heading, is_item=False)
        for assumption in self._assumptions(translated, self.params(settings)):
            yield remarks.as_comment(assumption, is_item=True)
        yield from self.loaded.text(self._completed(settings))
        routines, angles = circuit.routines.values(), partial(remarks.angles, circuit)
        standard = {def_name(r.name, self.loaded.target) for r in routines if r.is_standard}
        for each in generated:
            if isinstance(each, ir.Main):
                comments = remarks.block_order(circuit, plan.sizes.data)
                yield from declaration_lines(each, comments, angles)
            elif each.name.text in standard:
                yield from declaration_lines(each)
            else:
                yield from declaration_lines(each, (), angles)

    def _assumptions(self, translated: _Translated, params: Mapping[str, Number]) -> Iterator[str]:
        circuit, rotates = translated.circuit, translated.counts.rotations > 0
        return remarks.assumptions(circuit, rotates, self._options, self.loaded, params)
