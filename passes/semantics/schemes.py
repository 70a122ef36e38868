"""From a scheme's fields to its evaluated figures."""

from collections.abc import Mapping
from functools import partial
from typing import Any, NamedTuple, cast

from ftqpc.ir import source as ir
from ftqpc.passes.semantics import figures as rules
from ftqpc.passes.semantics.constants import HARDWARE_RULES, Constants
from ftqpc.passes.semantics.declarations import AlreadyReported, unknown
from ftqpc.passes.semantics.expressions import evaluate
from ftqpc.passes.semantics.figures import (
    Figure,
    Figures,
    as_expression,
    fields_of,
    names_in,
    require,
    spellings,
)
from ftqpc.quantum.schemes import (
    STANDARD_ARITY,
    Hardware,
    Primitive,
    Scheme,
    default_joint_error,
    default_joint_rounds,
    meaning_arity,
)
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, did_you_mean, error, listing
from ftqpc.support.library import is_in_library
from ftqpc.support.numbers import TIME_UNITS, Number, brief
from ftqpc.support.spans import Span

CODE = "[[n,k,d]]"
_REQUIRED = (CODE, "SE", "PREP", "tdec", "pL", "naux")
FIELDS = spellings(*_REQUIRED, "OPL", "OPF", "JOINT", "range", "caution") | {"n_aux": "naux"}
_SCALARS = {"tdec": rules.duration, "pL": rules.probability, "naux": rules.qubit_count}
_EXTRACTION = {"#ancilla": rules.qubit_count, "tSE": rules.duration}
_PREPARATION = {"time": rules.duration, "#SE": rules.amount, "#ancilla": rules.qubit_count}
_JOINT = {"#SE": rules.positive_amount, "pJ": rules.probability}
_OPERATIONS = {
    "OPL": {"arity": rules.positive_count, **_PREPARATION},
    "OPF": {
        "arity": rules.positive_count,
        "time": rules.duration,
        "pF": rules.probability,
        "#ancilla": rules.qubit_count,
    },
}
VARIABLES = ("n", "k", "d", "tSE", "pL")
# These name the fields of JOINT, unless the program gives them a meaning of its own.
JOINT_VARIABLES = {"rJ": "JOINT.#SE", "pJ": "JOINT.pJ"}


class Layer(NamedTuple):
    """The fields of one declaration, and its family's arguments. A str names a hardware."""

    record: ir.Record
    arguments: Mapping[str, Number | str]
    # For each argument that a declaration passes, the params that it names.
    sources: Mapping[str, set[str]]


class SchemeEvaluation:
    """Later layers replace the fields of earlier ones, and add to their primitives."""

    def __init__(self, constants: Constants, figures: Figures) -> None:
        self._constants, self._figures = constants, figures
        self._hardware: Mapping[str, Number] = {}
        self._given: set[str] = set()
        self._operations: dict[str, str] = {}
        self._meanings: dict[str, ir.Value] = {}
        self._ranges: list[str] = []
        self._cautions: list[str] = []

    def check_family(self, family: ir.SchemeDeclaration, record: ir.Record) -> None:
        """Check the keys and names of a family, which has no values until it is used."""
        what = f"scheme `{family.name.text}`"
        self._add(Layer(record, {}, {}), what)
        if isinstance(family.basis, ir.Name):
            require(self._given, _REQUIRED, what, family.name.span, self._figures)
        known = [*VARIABLES, *JOINT_VARIABLES, *HARDWARE_RULES]
        known += [each.text for each in family.parameters]
        known += [*self._constants.declarations.params, *TIME_UNITS]
        meanings = list(self._meanings.values())
        for name in names_in(record):
            if name.text not in known and name not in meanings:
                self._figures.fail(FtqpcError(unknown("name", name, known)))

    def scheme(self, name: str, hardware: str, layers: list[Layer], declared: ir.Name) -> Scheme:
        what, self._hardware = f"scheme `{declared.text}`", self._constants.hardware(hardware)
        for layer in layers:
            self._add(layer, what)
        require(self._given, _REQUIRED, what, declared.span, self._figures)
        self._figures.evaluate_all()
        if self._figures.failed:
            raise AlreadyReported
        value = self._figures.value
        for smaller in ("k", "d"):
            if value(smaller) > value("n"):
                message = (
                    f"`{smaller}` is {value(smaller)}, but no code has more than n = {value('n')}"
                )
                raise error(Code.BAD_VALUE, message, self._figures.defined[smaller].span)
        rates = [float(self._hardware[key]) for key in ("p1", "p2", "pm")]
        times = [self._hardware[key] for key in ("t1", "t2", "tm")]
        joint: dict[str, Any] = {}
        if "JOINT.#SE" in self._figures.defined:
            joint["joint_rounds"] = value("JOINT.#SE")
        if "JOINT.pJ" in self._figures.defined:
            joint["joint_error"] = float(value("JOINT.pJ"))
        return Scheme(
            name,
            Hardware(hardware, rates[0], rates[1], rates[2], times[0], times[1], times[2]),
            n=int(value("n")),
            k=int(value("k")),
            d=int(value("d")),
            syndrome_qubits=int(value("SE.#ancilla")),
            cycle_time=value("tSE"),
            preparation=Primitive(
                "prepare", 1, value("PREP.time"), int(value("PREP.#ancilla")), value("PREP.#SE")
            ),
            primitives={operation: self._primitive(operation) for operation in self._operations},
            decoding_time=value("tdec"),
            cycle_error=float(value("pL")),
            surgery_qubits=int(value("naux")),
            cautions=(*self._cautions, *self._range_cautions()),
            **joint,
        )

    def _add(self, layer: Layer, what: str) -> None:
        fields = fields_of(layer.record, what, FIELDS, self._figures)
        self._given.update(fields)
        operations: dict[str, Span] = {}
        for key, value in fields.items():
            if key == CODE:
                self._add_code(value, layer)
            elif key in _SCALARS:
                self._define(key, value, _SCALARS[key], layer)
            elif key in ("SE", "PREP"):
                self._add_record(key, value, _EXTRACTION if key == "SE" else _PREPARATION, layer)
            elif key == "JOINT":
                given = fields_of(value, "`JOINT`", spellings(*_JOINT), self._figures)
                for name, figure in given.items():
                    self._define(f"JOINT.{name}", figure, _JOINT[name], layer)
            elif key in _OPERATIONS:
                for name, spec in fields_of(value, f"`{key}`", None, self._figures).items():
                    if name in operations:
                        message = f"`{name}` is both a logical and a faulty primitive"
                        note = ("first given here", operations[name])
                        self._figures.fail(error(Code.REPEATED_FIELD, message, spec.span, note))
                    operations[name] = spec.span
                    self._add_operation(key, name, spec, layer)
            elif key == "range":
                self._add_ranges(value, layer)
            elif isinstance(value, ir.Text):
                self._cautions.append(value.text)
            else:
                self._figures.fail(error(Code.BAD_VALUE, "`caution` must be a string", value.span))

    def _add_record(
        self, path: str, record: ir.Value, keys: Mapping[str, rules.Rule], layer: Layer, *more: str
    ) -> dict[str, ir.Value]:
        fields = fields_of(record, f"`{path}`", spellings(*keys, *more), self._figures)
        if isinstance(record, ir.Record):
            require(fields, keys, f"`{path}`", record.span, self._figures)
        for key in keys.keys() & fields.keys():
            self._define(key if key == "tSE" else f"{path}.{key}", fields[key], keys[key], layer)
        return fields

    def _add_operation(self, group: str, name: str, spec: ir.Value, layer: Layer) -> None:
        if not name.isidentifier():
            message = f"`{name}` cannot name a primitive: use letters, digits and `_`"
            self._figures.fail(error(Code.BAD_VALUE, message, spec.span))
        self._operations[name] = group
        self._meanings.pop(name, None)
        fields = self._add_record(f"{group}.{name}", spec, _OPERATIONS[group], layer, "means")
        if "means" in fields:
            self._meanings[name] = fields["means"]

    def _add_code(self, value: ir.Value, layer: Layer) -> None:
        if not isinstance(value, ir.Items) or len(value.items) != 3:
            message = f"`{CODE}` must be a list of three values, as in [729, 1, 27]"
            self._figures.fail(error(Code.BAD_VALUE, message, value.span))
            return
        slots = dict(zip("nkd", value.items, strict=True))
        for name, item in slots.items():
            self._define(name, item, rules.positive_count, layer, slots)

    def _add_ranges(self, record: ir.Value, layer: Layer) -> None:
        for label, value in fields_of(record, "`range`", None, self._figures).items():
            if not isinstance(value, ir.Items) or len(value.items) != 3:
                message = "a range is a list of a value, its least and its greatest"
                self._figures.fail(error(Code.BAD_VALUE, message, value.span))
                continue
            self._ranges += [label] * (label not in self._ranges)
            for index, item in enumerate(value.items):
                self._define(f"range.{label}[{index}]", item, rules.any_number, layer)

    def _define(
        self,
        name: str,
        value: ir.Value,
        rule: rules.Rule,
        layer: Layer,
        slots: Mapping[str, ir.Value] | None = None,
    ) -> None:
        def compute() -> Number:
            expression = as_expression(value, f"`{name}`")
            result = evaluate(expression, partial(self._lookup, layer, name, slots))
            return rule(result, f"`{name}`", value.span)

        self._figures.defined[name] = Figure(value.span, compute)

    def _lookup(
        self,
        layer: Layer,
        within: str,
        slots: Mapping[str, ir.Value] | None,
        name: ir.Name | ir.FunctionCall,
    ) -> Number:
        if isinstance(name, ir.FunctionCall):
            return self._constants.lookup(name)
        text = name.text
        is_outer = text in layer.arguments or text in self._constants.declarations.params
        if text in VARIABLES and not (is_outer and (text == within or (slots and text in slots))):
            if text not in self._figures.defined:
                raise AlreadyReported
            return self._figures.value(text)
        if text in layer.arguments:
            argument = layer.arguments[text]
            if isinstance(argument, str):
                raise error(Code.WRONG_KIND, f"`{text}` is a hardware, not a number", name.span)
            return argument
        if text in self._hardware:
            return self._hardware[text]
        if text in JOINT_VARIABLES and (not is_outer or is_in_library(name.span.source.path)):
            figure = self._figures.value
            if JOINT_VARIABLES[text] in self._figures.defined:
                return figure(JOINT_VARIABLES[text])
            if text == "rJ":
                return default_joint_rounds(figure("d"))
            return cast(Number, default_joint_error(figure("d"), figure("pL")))
        value = self._constants.lookup(name, [*VARIABLES, *self._hardware, *layer.arguments])
        if slots and text in slots and text != within:
            self._refuse_ambiguity(name, value, slots[text])
        return value

    def _refuse_ambiguity(self, name: ir.Name, param: Number, slot: ir.Value) -> None:
        """In [[n,k,d]], a param wins only if that is plainly what is meant."""
        uses = {each.text for each in ir.free_names(as_expression(slot, f"`{name.text}`"))}
        if name.text not in uses and self._figures.value(name.text) != param:
            message = (
                f"`{name.text}` could be the param or the code's own {name.text}, which differ"
            )
            note = ("the param", self._constants.declarations.params[name.text].name.span)
            raise error(Code.DUPLICATE_NAME, message, name.span, note, help="rename the param")

    def _primitive(self, name: str) -> Primitive:
        group = self._operations[name]

        def value(key: str) -> Number:
            return self._figures.value(f"{group}.{name}.{key}")

        arity = int(value("arity"))
        return Primitive(
            name,
            arity,
            value("time"),
            int(value("#ancilla")),
            rounds=value("#SE") if group == "OPL" else 0,
            faulty_error=float(value("pF")) if group == "OPF" else None,
            meaning=self._meaning(name, arity),
        )

    def _meaning(self, name: str, arity: int) -> str | None:
        given = self._meanings.get(name)
        if given is None:
            return name if STANDARD_ARITY.get(name) == arity else None
        meaning = given.text if isinstance(given, ir.Text | ir.Name) else given.span.text
        wanted = meaning_arity(meaning)
        if wanted is None:
            hint = did_you_mean(meaning, STANDARD_ARITY) or f"use {listing(STANDARD_ARITY)}"
            raise error(Code.BAD_VALUE, f"`{meaning}` is not a meaning", given.span, help=hint)
        if wanted != arity:
            message = f"`{meaning}` has arity {wanted}, but `{name}` has arity {arity}"
            raise error(Code.BAD_VALUE, message, given.span)
        return meaning

    def _range_cautions(self) -> list[str]:
        cautions = []
        for label in self._ranges:
            value, low, high = (self._figures.value(f"range.{label}[{i}]") for i in range(3))
            if not low <= value <= high:
                covered = f"{brief(low)} to {brief(high)}"
                cautions.append(f"{label} is {brief(value)}, outside its valid range of {covered}")
        return cautions
