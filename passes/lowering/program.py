"""Lowers a whole program."""

from collections.abc import Mapping
from typing import Any

from attrs import evolve

from ftqpc.ir.dynamic import Body, Circuit
from ftqpc.passes.dynamic.factories.states import declared_names
from ftqpc.passes.lowering.context import Context
from ftqpc.passes.lowering.retiming import Lowered, retimed
from ftqpc.passes.lowering.scope import Scope
from ftqpc.passes.lowering.statements import BodyLowering
from ftqpc.passes.semantics.constants import Constants
from ftqpc.passes.semantics.declarations import Declarations
from ftqpc.passes.semantics.influence import Influence, needs_of
from ftqpc.passes.semantics.scheme_table import SchemeTable
from ftqpc.passes.semantics.uncalled import check_aliasing
from ftqpc.support.diagnostics import FtqpcError, Report
from ftqpc.support.numbers import Number


def lower(
    declarations: Declarations, settings: Mapping[str, Number], report: Report, memo: dict[Any, Any]
) -> Circuit:
    """Raises if the report holds any error. A library gives a circuit that does nothing.

    `memo` keeps what does not change from one call to the next on the same declarations.
    """
    constants = Constants(declarations, settings, report)
    table = SchemeTable(constants, report, memo)
    table.check_declarations()
    earlier = memo.get("lowered")
    if earlier and earlier.declarations is declarations and not report.error_count:
        circuit = retimed(earlier, constants.params(), table)
        report.raise_errors()
        if circuit:
            return _with_unused(circuit, earlier, settings, table)
    context, body = Context(constants, table, report), Body()
    if declarations.main:
        scope = Scope(constants, table.by_name, {})
        body = BodyLowering(context, scope).lower(declarations.main.body, is_outermost=True).body()
    params_read = frozenset(constants.read_by_statements)
    if "lowered" not in memo:
        _check_uncalled(context)
        table.check_unused_families()
    report.raise_errors()
    circuit = context.circuit(body, constants.params())
    is_reusable = not context.has_peeled and not any(
        s.factory for s in circuit.subcircuits.values()
    )
    lowered = Lowered(declarations, circuit, params_read, needs_of(circuit), table)
    memo["lowered"] = lowered if is_reusable else None
    return _with_unused(circuit, lowered, settings, table)


def _with_unused(
    circuit: Circuit, lowered: Lowered, settings: Mapping[str, Number], table: SchemeTable
) -> Circuit:
    if not lowered.declarations.main:
        return circuit
    influence, names = Influence(lowered.declarations, settings), list(lowered.params_read)
    for key, scheme in circuit.schemes.items():
        names += influence.of_scheme(
            scheme.hardware.name, table.layers[scheme.name], lowered.needs[key]
        )
    used = influence.closure(names)
    return evolve(circuit, unused_params=tuple([n for n in circuit.params if n not in used]))


def _check_uncalled(used: Context) -> None:
    """Check what can be checked, without arguments, of the main file's defs that nothing calls."""
    spare = Context(used.constants, used.table, used.report)
    for name, definition in used.declarations.definitions.items():
        if name in used.instance_counts or name in spare.instance_counts:
            continue
        if definition.name.span.source is used.declarations.source:
            check_aliasing(definition, used.report)
            try:
                declared_names(definition.makes)
            except FtqpcError as failure:
                used.report.add(*failure.diagnostics)
            scope = Scope(
                used.constants, used.table.by_name, dict.fromkeys(definition.signature.names)
            )
            BodyLowering(spare, scope).lower(definition.body)
