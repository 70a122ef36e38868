"""The values of a program's params and hardware."""

from collections.abc import Iterable, Mapping
from functools import partial

from ftqpc.ir import source as ir
from ftqpc.passes.semantics import figures as rules
from ftqpc.passes.semantics.declarations import AlreadyReported, Declarations, unknown
from ftqpc.passes.semantics.expressions import evaluate
from ftqpc.passes.semantics.figures import (
    Figure,
    Figures,
    as_expression,
    fields_of,
    require,
    spellings,
)
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, Report, did_you_mean, error, listing
from ftqpc.support.numbers import TIME_UNITS, Number
from ftqpc.support.spans import Location

HARDWARE_RULES: dict[str, rules.Rule] = {
    **dict.fromkeys(("p1", "p2", "pm"), rules.probability),
    **dict.fromkeys(("t1", "t2", "tm"), rules.duration),
}


def check_settings(declarations: Declarations, names: Iterable[str]) -> None:
    for name in names:
        if name not in declarations.params:
            known = declarations.params
            message = f"cannot set `{name}`: the program's params are {listing(known, 100)}"
            if not known:
                message = f"cannot set `{name}`: the program has no params"
            where = Location(declarations.source.name)
            raise error(Code.BAD_OPTION, message, where, help=did_you_mean(name, known))


class Constants:
    """`settings` override the defaults of params."""

    def __init__(
        self, declarations: Declarations, settings: Mapping[str, Number], report: Report
    ) -> None:
        check_settings(declarations, settings)
        self.declarations = declarations
        self._settings, self._report = settings, report
        self.read_by_statements: set[str] = set()
        self._hardware: dict[str, Figures] = {}
        self._params = Figures(report)
        for name, param in declarations.params.items():
            self._params.defined[name] = Figure(param.name.span, partial(self._param, param))
        self._params.evaluate_all()

    def _param(self, param: ir.Param) -> Number:
        setting = self._settings.get(param.name.text)
        return evaluate(param.value, self.lookup) if setting is None else setting

    def params(self) -> dict[str, Number]:
        return {name: self._params.value(name) for name in self._params.defined}

    def lookup(self, name: ir.Name | ir.FunctionCall, nearby: Iterable[str] = ()) -> Number:
        """A param or a time unit. `nearby` are the caller's own names, for the hint."""
        if isinstance(name, ir.FunctionCall):
            raise error(Code.WRONG_KIND, "`len` takes the name of a register or a block", name.span)
        if name.text in self._params.defined:
            return self._params.value(name.text)
        if name.text in TIME_UNITS:
            return TIME_UNITS[name.text]
        raise FtqpcError(unknown("name", name, [*nearby, *self._params.defined, *TIME_UNITS]))

    def hardware(self, name: str) -> dict[str, Number]:
        if name not in self._hardware:
            self._hardware[name] = self._evaluate_hardware(self.declarations.hardware[name])
        figures = self._hardware[name]
        if figures.failed:
            raise AlreadyReported
        return {key: figures.value(key) for key in HARDWARE_RULES}

    def _evaluate_hardware(self, declaration: ir.HardwareDeclaration) -> Figures:
        figures, what = Figures(self._report), f"hardware `{declaration.name.text}`"
        fields = fields_of(declaration.record, what, spellings(*HARDWARE_RULES), figures)
        require(fields, HARDWARE_RULES, what, declaration.name.span, figures)

        def compute(key: str) -> Number:
            def lookup(name: ir.Name | ir.FunctionCall) -> Number:
                if isinstance(name, ir.Name) and name.text in fields:
                    # In `p2: p2`, the value is the param of that name.
                    if name.text != key or key not in self._params.defined:
                        return figures.value(name.text)
                return self.lookup(name, fields)

            expression = as_expression(fields[key], f"`{key}`")
            return HARDWARE_RULES[key](evaluate(expression, lookup), f"`{key}`", expression.span)

        for key, value in fields.items():
            figures.defined[key] = Figure(value.span, partial(compute, key))
        figures.evaluate_all()
        return figures
