"""Which params can change the figures of a circuit. One that any figure in use names counts."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import lru_cache

from ftqpc.ir import dynamic
from ftqpc.ir import source as ir
from ftqpc.ir.body import at_any_depth
from ftqpc.passes.dynamic.durations import primitive_of
from ftqpc.passes.semantics.constants import HARDWARE_RULES
from ftqpc.passes.semantics.declarations import Declarations
from ftqpc.passes.semantics.figures import names_in, spelling_of
from ftqpc.passes.semantics.schemes import CODE, FIELDS, JOINT_VARIABLES, VARIABLES, Layer
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Diagnostic, diagnose, listing
from ftqpc.support.library import is_in_library
from ftqpc.support.spans import Location

# For each scheme, the fields and primitives that a circuit needs.
Needs = dict[str, set[str]]
_JOINT = {"JOINT.#se", "JOINT.pj"}


def needs_of(circuit: dynamic.Circuit) -> Needs:
    needs = {name: {CODE, "SE", "pL"} for name in circuit.schemes}
    decoded: set[str] = set()
    for body in circuit.bodies:
        _add_decoded(body, circuit, decoded)
    for scheme in decoded:
        needs[scheme].add("tdec")
    for op in {op for body in circuit.bodies for op in body.distinct_ops()}:
        if isinstance(op, dynamic.Prepare | dynamic.Gate):
            needs[op.scheme].add(f"[{op.name}]" if isinstance(op, dynamic.Gate) else "PREP")
        elif isinstance(op, dynamic.Measure):
            fields = ["naux", *_JOINT] if op.is_joint else [f"[{op.name}]"]
            for scheme in op.blocks:
                needs[scheme].update(fields)
    return needs


def _add_decoded(body: dynamic.Body, circuit: dynamic.Circuit, decoded: set[str]) -> None:
    """The schemes that decode an outcome which the body reads."""
    ops = body.distinct_ops()
    decoders = {
        op: op.blocks
        for op in ops
        if isinstance(op, dynamic.Measure)
        and (op.is_joint or not primitive_of(op, circuit.schemes).is_faulty)
    }
    possible = {scheme for blocks in decoders.values() for scheme in blocks}
    outcomes = defaultdict[str, set[str]](set)
    for step in at_any_depth(body) if any(op.reads for op in ops) else ():
        if possible <= decoded:
            return
        if isinstance(step.op, dynamic.Measure):
            outcomes[step.gives[0]].update(decoders.get(step.op, ()))
        decoded.update(*[outcomes[name] for name in step.reads])


@lru_cache(maxsize=256)
def _names_by_field(record: ir.Record) -> dict[str, set[str]]:
    """Each primitive and each key of JOINT is a field, since a layer can replace it alone."""
    found: dict[str, set[str]] = {}
    for key, value in record.fields:
        field = FIELDS[spelling_of(key)]
        parts = [(field, value)]
        if isinstance(value, ir.Record) and field in ("OPL", "OPF"):
            parts = [(f"[{name.text}]", item) for name, item in value.fields]
        elif isinstance(value, ir.Record) and field == "JOINT":
            parts = [(f"JOINT.{spelling_of(n)}", v) for n, v in value.fields]
        for name, item in parts:
            own = VARIABLES[:3] if field == CODE else ("tSE",) if field == "SE" else (field,)
            texts = {each.text for each in names_in(item)}
            found[name] = {text for text in texts if text in own or text not in VARIABLES}
    return found


class Influence:
    """A param that is set no longer depends on those that its default names."""

    def __init__(self, declarations: Declarations, settings: Collection[str]) -> None:
        self._declarations, self._settings = declarations, settings

    def of_scheme(self, hardware: str, layers: list[Layer], needs: set[str]) -> Iterator[str]:
        """The params that the needed fields name, directly or through the hardware."""
        fields = {
            field: (names, layer)
            for layer in layers
            for field, names in _names_by_field(layer.record).items()
        }
        named = {name for field in needs & fields.keys() for name in fields[field][0]}
        if not named.isdisjoint(JOINT_VARIABLES):
            needs = needs | _JOINT
        keys: set[str] = set()
        for names, layer in map(fields.__getitem__, needs & fields.keys()):
            for name in names:
                if name in layer.arguments:
                    yield from layer.sources.get(name, ())
                elif name in HARDWARE_RULES:
                    keys.add(name)
                elif name not in JOINT_VARIABLES or not is_in_library(
                    layer.record.span.source.path
                ):
                    yield name
        yield from self.of_hardware(hardware, keys)

    def of_hardware(self, hardware: str, keys: Iterable[str]) -> Iterator[str]:
        record = self._declarations.hardware[hardware].record
        fields = {spelling_of(key): value for key, value in record.fields}
        wanted = list(keys)
        for key in wanted:
            for name in names_in(fields[key]):
                if name.text not in fields or name.text == key:
                    yield name.text
                elif name.text not in wanted:
                    wanted.append(name.text)

    def closure(self, names: Iterable[str]) -> set[str]:
        params, found, pending = self._declarations.params, set[str](), list(names)
        while pending:
            if (name := pending.pop()) in params and name not in found:
                found.add(name)
                if name not in self._settings:
                    pending += [each.text for each in names_in(params[name].value)]
        return found


def unused_settings(
    declarations: Declarations, circuit: dynamic.Circuit, settings: Mapping[str, object]
) -> Iterator[Diagnostic]:
    unused = [name for name in settings if name in circuit.unused_params]
    influence = Influence(declarations, settings)
    hardware = {scheme.hardware.name for scheme in circuit.schemes.values()} if unused else ()
    noise = [name for each in hardware for name in influence.of_hardware(each, ("p1", "p2", "pm"))]
    for name in unused:
        message = f"param `{name}` changes nothing: no figure of this program depends on it"
        if name in influence.closure(noise):
            message = f"param `{name}` changes nothing in the estimate, only the noise for Stim"
        used = [each for each in circuit.params if each not in circuit.unused_params]
        hint = f"the params that matter are {listing(used, 100)}" if used else None
        yield diagnose(Code.UNUSED_PARAM, message, Location(declarations.source.name), help=hint)
