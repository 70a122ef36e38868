"""Finds and checks the target of an import, and writes it into the imported file."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from attrs import evolve

from ftqpc.driver.formats import FileInput, source_of
from ftqpc.frontends.ftqp.includes import load_unit
from ftqpc.frontends.ftqp.tokens import KEYWORDS, code_of
from ftqpc.ir import source as ir
from ftqpc.ir.body import Body
from ftqpc.passes.logical.gate_set import GATE_PREFIX, GateSet, NativeGate
from ftqpc.passes.lowering.program import lower
from ftqpc.passes.mapping.blocks import BlockSizes, allocation
from ftqpc.passes.mapping.target import DATA_SCHEME, SCRATCH_SCHEME, SPARE, Target
from ftqpc.passes.semantics.resolution import resolve
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Report, did_you_mean, error, listing
from ftqpc.support.files import read_source
from ftqpc.support.library import LIBRARY, library_label
from ftqpc.support.numbers import TIME_UNITS, Number, exact_text
from ftqpc.support.snapshot import is_file
from ftqpc.support.spans import Location, Source, Span

BUILT_IN_TARGETS = ("surface", "distillation", "bicycle", "qre")
_LIBRARY_PREFIX = library_label("")
_ASSUMPTION = re.compile(r"^// Assumes: (.*(?:\n//   .*)*)", re.MULTILINE)
_INCLUDE = re.compile(r"""\binclude\s*(["'])([^\n]*?)\1\s*;""")


def _target_source(given: FileInput) -> Source:
    if given in BUILT_IN_TARGETS:
        name = f"targets/{given}.ftqp"
        return read_source(LIBRARY / name, label=library_label(name))
    if isinstance(given, str) and re.fullmatch(r"\w*", given) and not is_file(given):
        message = f"there is no target `{given}`: give a .ftqp file, or one of"
        hint = did_you_mean(given, BUILT_IN_TARGETS)
        where = Location("<options>")
        raise error(Code.BAD_TARGET, f"{message} {listing(BUILT_IN_TARGETS)}", where, help=hint)
    return source_of(Path(given) if given == "-" else given)


class LoadedTarget:
    def __init__(self, given: FileInput) -> None:
        self.source, report = _target_source(given), Report()
        self._unit = load_unit(self.source, report)
        self.declarations = found = resolve(self._unit, report)
        report.raise_errors()
        self.warnings = report.diagnostics()
        self._memo: dict[Any, Any] = {}
        if found.main:
            message = "a target has no program of its own: the circuit becomes its program"
            raise error(Code.BAD_TARGET, message, found.main.name.span)
        scratch = SCRATCH_SCHEME if SCRATCH_SCHEME in found.schemes else DATA_SCHEME
        for name in (DATA_SCHEME, scratch):
            if name not in found.schemes or found.schemes[name].parameters:
                message = f"a target declares the scheme `{name}`, with no parameters"
                hint = f"add a line such as `qecc {name} = surface(gate_ns, 25);`"
                raise error(Code.BAD_TARGET, message, Location(self.source.name), help=hint)
        defs = {}
        for name, definition in found.definitions.items():
            if name.startswith(GATE_PREFIX):
                names = definition.signature.names
                takes_spare = names[-1:] == (SPARE,)
                each = NativeGate(len(names) - takes_spare, takes_spare, definition.name.span)
                defs[name.removeprefix(GATE_PREFIX)] = each
        name = f"`{given if given in BUILT_IN_TARGETS else self.source.label}`"
        gate_set = GateSet(name, defs, frozenset([*found.definitions, *KEYWORDS]))
        reserved = frozenset([*found.params, *TIME_UNITS, *KEYWORDS])
        self.target = Target(gate_set, tuple(found.params), scratch, reserved)

    def block_sizes(self, settings: Mapping[str, Number]) -> BlockSizes:
        name = ir.Name("program", Span(self.source, 0, 0))
        schemes = (DATA_SCHEME, self.target.scratch_scheme)
        body = Body.of(step for scheme in schemes for step in allocation("q", None, scheme, 0))
        probe = evolve(self.declarations, main=ir.Main(name, body, ir.Origin((self.source,))))
        evaluated = list(lower(probe, settings, Report(), self._memo).circuit.schemes.values())
        return BlockSizes(evaluated[0].k, evaluated[-1].k)

    def _sources(self) -> list[Source]:
        found = [declaration.name.span.source for declaration in self._unit.declarations]
        return list(dict.fromkeys([*found, self.source]))

    def assumptions(self) -> list[str]:
        """The `// Assumes:` comments of the target and of what it includes."""
        return [
            " ".join(text.replace("\n//", " ").split())
            for source in self._sources()
            for text in _ASSUMPTION.findall(source.text)
        ]

    def text(self, settings: Mapping[str, Number]) -> Iterator[str]:
        """The target with these defaults. It needs no file but the built-in library's."""
        params = [f"param {name} = {exact_text(value)};\n" for name, value in settings.items()]
        if self.source.label.startswith(_LIBRARY_PREFIX):
            yield f'include "{self.source.label.removeprefix(_LIBRARY_PREFIX)}";\n'
        else:
            sources = self._sources()
            labels = [s.label for s in sources if s.label.startswith(_LIBRARY_PREFIX)]
            yield from [f'include "{label.removeprefix(_LIBRARY_PREFIX)}";\n' for label in labels]
            for source in sources:
                if source.label not in labels:
                    yield f"\n// ---- From {source.label}\n{self._inlined(source, settings)}\n"
            yield "\n// ---- The circuit\n"
        yield from ["\n", *params] if params else ()

    def _inlined(self, source: Source, settings: Mapping[str, Number]) -> str:
        """Without its includes, and without the params that get another default."""
        code = code_of(source)
        cuts = [found.span() for found in _INCLUDE.finditer(code)]
        for param in self._unit.declarations:
            if isinstance(param, ir.Param) and (span := param.name.span).source is source:
                name = param.name.text
                if name in settings or self.declarations.params[name] is not param:
                    cuts.append(
                        (code.rindex("param", 0, span.start), code.index(";", span.end) + 1)
                    )
        text = source.text
        for start, end in sorted(cuts, reverse=True):
            text = text[:start] + text[end:]
        return text.strip()
