"""Lowers a whole program to a dynamic circuit that is not yet timed."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from attrs import evolve

from ftqpc.ir.dynamic import Body, Circuit
from ftqpc.passes.lowering.instances import Instance, Instances
from ftqpc.passes.lowering.scope import Scope
from ftqpc.passes.lowering.statements import BodyLowering
from ftqpc.passes.semantics.constants import Constants
from ftqpc.passes.semantics.declarations import Declarations
from ftqpc.passes.semantics.influence import Influence, Needs, needs_of
from ftqpc.passes.semantics.scheme_table import SchemeTable
from ftqpc.passes.semantics.uncalled import check_aliasing
from ftqpc.quantum.schemes import Scheme
from ftqpc.support.diagnostics import Report
from ftqpc.support.numbers import Number


class Lowered(NamedTuple):
    circuit: Circuit
    instances: Mapping[str, Instance]
    # The params that its statements read, and what it needs of its schemes.
    params_read: frozenset[str]
    needs: Needs
    table: SchemeTable


def lower(
    declarations: Declarations, settings: Mapping[str, Number], report: Report, memo: dict[Any, Any]
) -> Lowered:
    """Raises if the report holds any error. A library gives a circuit that does nothing.

    `memo` keeps what does not change from one call to the next on the same declarations.
    """
    constants = Constants(declarations, settings, report)
    table = SchemeTable(constants, report, memo)
    table.check_declarations()
    owner, earlier = memo.get("lowered", (None, None))
    lowered = None
    if owner is declarations and not report.error_count:
        lowered = _with_new_figures(earlier, constants.params(), table)
    if lowered is None:
        lowered = _afresh(Instances(constants, table, report), is_first=owner is None)
        memo["lowered"] = declarations, lowered
    report.raise_errors()
    circuit, influence = lowered.circuit, Influence(declarations, settings)
    names = list(lowered.params_read if declarations.main else circuit.params)
    for key, scheme in circuit.schemes.items():
        layers = table.layers[scheme.name]
        names += influence.of_scheme(scheme.hardware.name, layers, lowered.needs[key])
    unused = circuit.params.keys() - influence.closure(names)
    circuit = evolve(circuit, unused_params=tuple(filter(unused.__contains__, circuit.params)))
    return lowered._replace(circuit=circuit)


def _afresh(instances: Instances, is_first: bool) -> Lowered:
    constants, table, main = instances.constants, instances.table, instances.declarations.main
    body = Body()
    if main:
        lowering = BodyLowering(instances, Scope(constants, table.by_name, {}), main.origin)
        body = lowering.body(main.body, is_outermost=True)
    params_read = frozenset(constants.read_by_statements)
    if is_first:
        _check_uncalled(instances)
        table.check_unused_families()
    instances.report.raise_errors()
    sources = tuple(instances.files)
    labels, params = tuple([source.label for source in sources]), constants.params()
    circuit = Circuit(
        labels, params, instances.schemes, instances.subcircuits, body, sources=sources
    )
    return Lowered(circuit, instances.found, params_read, needs_of(circuit), table)


def _with_new_figures(
    earlier: Lowered, params: Mapping[str, Number], table: SchemeTable
) -> Lowered | None:
    """Most points of a sweep change only the figures of schemes, and so no step."""
    circuit = earlier.circuit
    if any(params.get(name) != circuit.params.get(name) for name in earlier.params_read):
        return None
    schemes: dict[str, Scheme] = {}
    for name, old in circuit.schemes.items():
        new = table.same_member(name, earlier.table)
        if new is None or new.k != old.k:
            return None
        if any(new.primitives[key].arity != each.arity for key, each in old.primitives.items()):
            return None
        schemes[name] = new
    return earlier._replace(circuit=evolve(circuit, params=params, schemes=schemes))


def _check_uncalled(used: Instances) -> None:
    """Check what can be checked, without arguments, of the main file's defs that nothing calls."""
    spare = Instances(used.constants, used.table, used.report)
    for name, definition in used.declarations.definitions.items():
        is_own = definition.name.span.source is used.declarations.source
        if is_own and name not in used.counts and name not in spare.counts:
            check_aliasing(definition, used.report)
            unknown = dict.fromkeys(definition.signature.names)
            scope = Scope(used.constants, used.table.by_name, unknown)
            BodyLowering(spare, scope, definition.origin).body(definition.body)
