"""Reuses a circuit when only the figures of its schemes have changed, as in most sweeps."""

from collections.abc import Mapping
from typing import NamedTuple

from attrs import evolve

from ftqpc.ir.dynamic import Circuit
from ftqpc.passes.dynamic.timing import timed
from ftqpc.passes.semantics.declarations import Declarations
from ftqpc.passes.semantics.influence import Needs
from ftqpc.passes.semantics.scheme_table import SchemeTable
from ftqpc.quantum.schemes import Scheme
from ftqpc.support import limits
from ftqpc.support.numbers import Number


class Lowered(NamedTuple):
    """A circuit without factories or peeled loops, and the params that its statements read."""

    declarations: Declarations
    circuit: Circuit
    params_read: frozenset[str]
    needs: Needs
    table: SchemeTable


def retimed(earlier: Lowered, params: Mapping[str, Number], table: SchemeTable) -> Circuit | None:
    """What lowering would give, or None if more than waits and padding would change."""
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
    circuit, longest = timed(evolve(circuit, params=params, schemes=schemes))
    return circuit if longest <= limits.LONGEST_TIME else None
