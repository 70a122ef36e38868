"""The passes, in order. Each takes a valid IR and gives a valid IR."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple, TextIO, TypeVar, cast

from attrs import Factory, define

from ftqpc.ir import dynamic
from ftqpc.ir.dynamic import Circuit
from ftqpc.passes.dynamic.timing import check_timed, timed
from ftqpc.passes.dynamic.verifier import verify
from ftqpc.support.diagnostics import FtqpcError, Report
from ftqpc.support.numbers import Number
from ftqpc.support.runtime import setting

if TYPE_CHECKING:
    from ftqpc.passes.lowering.instances import Instance
    from ftqpc.passes.semantics.declarations import Declarations

_IR = TypeVar("_IR")
# Every pass, in order. An import starts at `read`, a source at `lower`.
NAMES = ("read", "decompose", "schedule", "map", "lower", "time", "flatten")
# The tests turn this on. A failure is a bug, and names the pass.
VERIFIES_EACH = False
# Called with the name of each pass and a function that gives the text of its result.
_listener: ContextVar[Callable[[str, Callable[[], Iterable[str]]], None] | None]
_listener = ContextVar("dump", default=None)
# Without costs, factories are not derived. Such a circuit can be run, but must not be costed.
wants_costs = ContextVar("wants_costs", default=True)


@define
class Context:
    settings: Mapping[str, Number] = Factory(dict)
    report: Report = Factory(Report)
    # What stays the same from one run to the next on the same input, as in a sweep.
    memo: dict[Any, Any] = Factory(dict)
    # Where each subcircuit comes from.
    instances: Mapping[str, "Instance"] = Factory(dict)
    # The defs whose declared states have yet to be looked at.
    declared: list[Any] = Factory(list)


class Pass(NamedTuple):
    name: str
    transform: Callable[[Any, Context], Any]
    # Both take the result.
    verify: Callable[[Any], object]
    text: Callable[[Any], Iterable[str]]


def run(passes: Sequence[Pass], ir: Any, context: Context) -> Any:
    for each in passes:
        ir = each.transform(ir, context)
        context.report.raise_errors()
        if VERIFIES_EACH:
            try:
                each.verify(ir)
            except Exception as cause:
                raise AssertionError(f"the pass `{each.name}` gave an invalid IR") from cause
        if listener := _listener.get():
            listener(each.name, partial(each.text, ir))
    return ir


def after(one: Pass, ir: _IR) -> _IR:
    return cast(_IR, run([one], ir, Context()))


@contextmanager
def dumping(names: Collection[str], file: TextIO) -> Iterator[set[str]]:
    """Prints the result of these passes. Gives those that have not run."""
    missing = set(names)

    def dump(name: str, text: Callable[[], Iterable[str]]) -> None:
        if name in names:
            missing.discard(name)
            file.write(f"# after {name}\n")
            file.writelines(text())

    with setting(_listener, dump if names else None):
        yield missing


def _lower(declarations: "Declarations", context: Context) -> Circuit:
    from ftqpc.passes.lowering.program import lower

    lowered = lower(declarations, context.settings, context.report, context.memo)
    context.instances = lowered.instances
    context.declared = [each.makes for each in declarations.definitions.values() if each.makes]
    return lowered.circuit


def _time(circuit: Circuit, context: Context) -> Circuit:
    def derive(factory: dynamic.Subcircuit, callees: Circuit) -> dynamic.Factory:
        from ftqpc.passes.dynamic.factories import derive_factory
        from ftqpc.passes.lowering.instances import with_calls

        instance = context.instances.get(factory.name)
        if instance is None:
            start = next((step.position for step in factory.body), dynamic.START)
            return derive_factory(factory, callees, start)
        source, offset, _ = instance.definition.name.span
        at = dynamic.position_of(circuit.sources.index(source), *source.line_and_column(offset))
        try:
            return derive_factory(factory, callees, at, instance.definition.makes)
        except FtqpcError as failure:
            raise FtqpcError(*with_calls(failure.diagnostics, instance.calls)) from None

    circuit = timed(circuit, derive if wants_costs.get() else None)
    for makes in context.declared:
        from ftqpc.passes.dynamic.factories.states import declared_names

        declared_names(makes)
    return circuit


def _flatten(circuit: Circuit, context: Context) -> Circuit:
    from ftqpc.passes.dynamic.expansion import flatten

    flat = flatten(circuit)
    # A bound on retries side by side depends a little on the order in which they are summed.
    return timed(flat) if flat.subcircuits else flat


def _verify_timed(circuit: Circuit) -> None:
    verify(circuit)
    check_timed(circuit)


def _circuit_text(circuit: Circuit) -> Iterable[str]:
    from ftqpc.backends.circ import circuit_text

    return circuit_text(circuit)


LOWER = Pass("lower", _lower, verify, _circuit_text)
TIME = Pass("time", _time, _verify_timed, _circuit_text)
FLATTEN = Pass("flatten", _flatten, _verify_timed, _circuit_text)
# From resolved declarations to a timed circuit.
BUILD = (LOWER, TIME)
