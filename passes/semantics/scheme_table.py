"""The schemes of a program, each member of a family evaluated once."""

from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from typing import Any

from ftqpc.ir import source as ir
from ftqpc.passes.semantics.constants import Constants
from ftqpc.passes.semantics.declarations import AlreadyReported, unknown
from ftqpc.passes.semantics.expressions import evaluate
from ftqpc.passes.semantics.figures import Figures, names_in
from ftqpc.passes.semantics.schemes import Layer, SchemeEvaluation
from ftqpc.quantum.schemes import Scheme
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, Halt, Report, counted, error
from ftqpc.support.numbers import Number, exact_text
from ftqpc.support.spans import Span
from ftqpc.support.stack import deep

_Arguments = tuple[Number | str, ...]
_MOST_REMEMBERED = 10_000


class SchemeTable:
    """`memo` outlives the table, so that a sweep evaluates a scheme once for equal inputs."""

    def __init__(self, constants: Constants, report: Report, memo: dict[Any, Any]) -> None:
        self.by_name: dict[str, Scheme] = {}
        self.declared_at: dict[str, Span] = {}
        self.layers: dict[str, list[Layer]] = {}
        self._constants, self._report, self._memo = constants, report, memo
        self._declarations = constants.declarations
        self._uses: dict[str, tuple[str, _Arguments, Span]] = {}
        self._members: dict[tuple[str, _Arguments], Scheme | None] = {}

    def check_declarations(self) -> None:
        for name in self._declarations.hardware:
            with suppress(AlreadyReported):
                self._constants.hardware(name)
        for name, declaration in self._declarations.schemes.items():
            if not declaration.parameters:
                with suppress(AlreadyReported):
                    self.member(name, (), declaration.name.span)

    def check_unused_families(self) -> None:
        used = {family for family, _ in self._members}
        for name, family in self._declarations.schemes.items():
            is_own = family.name.span.source is self._declarations.source
            if name not in used and is_own and family.record:
                evaluation = SchemeEvaluation(self._constants, Figures(self._report))
                evaluation.check_family(family, family.record)

    def known(self, family: str, arguments: _Arguments) -> Scheme | None:
        """A member that has been evaluated. Raises AlreadyReported for one that cannot be."""
        declaration = self._declarations.schemes.get(family)
        if declaration is None or len(declaration.parameters) != len(arguments):
            raise AlreadyReported
        return self._members.get((family, arguments))

    def same_member(self, name: str, earlier: "SchemeTable") -> Scheme | None:
        """This table's scheme for the family and arguments that gave `name` in an earlier one."""
        with suppress(AlreadyReported):
            return self.member(*earlier._uses[name])
        return None

    def is_hardware(self, name: str) -> bool:
        return name in self._declarations.hardware and name not in self._declarations.params

    def member(self, family: str, arguments: _Arguments, used_at: Span) -> Scheme:
        key = (family, arguments)
        if key not in self._members:
            if len(self._members) >= limits.SCHEMES + len(self._declarations.schemes):
                message = f"the program uses more than {limits.SCHEMES:,} different schemes"
                raise Halt(*error(Code.LIMIT, message, used_at).diagnostics)
            self._members[key] = self._evaluate(family, arguments, used_at)
        scheme = self._members[key]
        if scheme is None:
            raise AlreadyReported
        return scheme

    def _evaluate(self, family: str, arguments: _Arguments, used_at: Span) -> Scheme | None:
        declaration = self._declarations.schemes[family]
        texts = [each if isinstance(each, str) else exact_text(each) for each in arguments]
        name = f"{family}({','.join(texts)})" if arguments else family
        is_generic = bool(arguments) or isinstance(declaration.basis, ir.SchemeUse)
        figures = Figures(
            self._report, (f"while evaluating `{name}`", used_at) if is_generic else None
        )
        try:
            hardware, layers = self._layers(declaration, arguments, [set()] * len(arguments), ())
            key = (
                name,
                hardware,
                *self._constants.hardware(hardware).values(),
                *self._inputs(layers),
            )
            if key not in self._memo:
                if len(self._memo) > _MOST_REMEMBERED:
                    self._memo.clear()
                evaluation = SchemeEvaluation(self._constants, figures)
                self._memo[key] = evaluation.scheme(name, hardware, layers, declaration.name)
        except AlreadyReported:
            return None
        except Halt:
            raise
        except FtqpcError as failure:
            figures.fail(failure)
            return None
        self._uses[name], self.layers[name] = (family, arguments, used_at), layers
        self.by_name[name], self.declared_at[name] = self._memo[key], declaration.name.span
        return self.by_name[name]

    def _inputs(self, layers: list[Layer]) -> list[Number | str]:
        """The values of all arguments and params that the layers name."""
        inputs: list[Number | str] = []
        for layer in layers:
            place = layer.record.span
            if place not in self._memo:
                names = {name.text: name for name in names_in(layer.record)}
                self._memo[place] = [
                    names[each] for each in names if each in self._declarations.params
                ]
            inputs += layer.arguments.values()
            inputs += [self._constants.lookup(name) for name in self._memo[place]]
        return inputs

    @deep
    def _layers(
        self,
        declaration: ir.SchemeDeclaration,
        arguments: _Arguments,
        sources: list[set[str]],
        chain: tuple[str, ...],
    ) -> tuple[str, list[Layer]]:
        name, basis = declaration.name, declaration.basis
        if name.text in chain:
            cycle = " -> ".join([*chain, name.text])
            message = f"scheme `{name.text}` is defined in terms of itself: {cycle}"
            raise error(Code.CYCLIC_DEFINITION, message, name.span)
        if len(chain) > limits.DEFINITION_DEPTH:
            message = f"schemes derive from each other more than {limits.DEFINITION_DEPTH} deep"
            raise error(Code.LIMIT, message, name.span)
        bound = {p.text: value for p, value in zip(declaration.parameters, arguments, strict=True)}
        named = dict(zip(bound, sources, strict=True))
        own = [Layer(declaration.record, bound, named)] if declaration.record else []
        if isinstance(basis, ir.Name):
            hardware = bound.get(basis.text, basis.text)
            if not isinstance(hardware, str):
                raise error(Code.WRONG_KIND, f"`{basis.text}` must be a hardware", basis.span)
            if hardware not in self._declarations.hardware:
                raise AlreadyReported
            return hardware, own
        parent = self._declarations.schemes.get(basis.name.text)
        if parent is None or len(parent.parameters) != len(basis.arguments):
            raise AlreadyReported
        passed = tuple([self._passed(each, bound) for each in basis.arguments])
        sources = [
            {param for n in names_in(each) for param in named.get(n.text, [n.text])}
            for each in basis.arguments
        ]
        hardware, layers = self._layers(parent, passed, sources, (*chain, name.text))
        return hardware, layers + own

    def _passed(self, argument: ir.Expression, bound: Mapping[str, Number | str]) -> Number | str:
        if isinstance(argument, ir.Name) and argument.text in bound:
            return bound[argument.text]
        if isinstance(argument, ir.Name) and self.is_hardware(argument.text):
            return argument.text
        return evaluate(argument, partial(self._lookup, bound))

    def _lookup(self, bound: Mapping[str, Number | str], name: ir.Name | ir.FunctionCall) -> Number:
        if isinstance(name, ir.FunctionCall) or name.text not in bound:
            return self._constants.lookup(name, [*bound, *self._declarations.hardware])
        value = bound[name.text]
        if isinstance(value, str):
            raise error(Code.WRONG_KIND, f"`{name.text}` is a hardware, not a number", name.span)
        return value


def check_scheme_use(
    name: ir.Name, count: int, span: Span, schemes: Mapping[str, ir.SchemeDeclaration]
) -> None:
    declaration = schemes.get(name.text)
    if declaration is None:
        raise FtqpcError(unknown("scheme", name, schemes))
    if len(declaration.parameters) != count:
        wanted = counted(len(declaration.parameters), "argument")
        message = f"scheme `{name.text}` takes {wanted}, but it is given {count}"
        raise error(Code.ARGUMENT_COUNT, message, span, ("declared here", declaration.name.span))
