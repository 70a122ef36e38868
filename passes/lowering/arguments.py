"""Matches a call's arguments to parameters, and finds what makes an instantiation distinct."""

from functools import lru_cache
from typing import NamedTuple

from ftqpc.ir import source as ir
from ftqpc.ir.wires import Register, Wire, aliasing, common_block
from ftqpc.passes.lowering.scope import Scope, Value
from ftqpc.passes.semantics.expressions import whole_number
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import counted, error
from ftqpc.support.numbers import Number
from ftqpc.support.spans import Span


class Whole(NamedTuple):
    """A block, or a register of `size` blocks."""

    scheme: str
    size: int | None


class Part(NamedTuple):
    """A qubit of a block with k > 1. Parts of one block have the same `home`."""

    home: int
    scheme: str


class Alias(NamedTuple):
    """Another parameter's argument, or something inside it."""

    parameter: int
    block_index: int | None
    qubit_index: int | None


# Calls with equal patterns share one subcircuit.
Pattern = tuple[Whole | Part | Alias | str | Number, ...]

_GROUPS = {ir.Kind.PAULI: "Pauli argument", ir.Kind.INT: "integer argument"}
_QUANTUM = "block or qubit argument"
_lone_block = lru_cache(maxsize=256)(lambda scheme: Whole(scheme, None))


def matched(call: ir.Step, at: ir.Spelling, definition: ir.Definition, scope: Scope) -> list[Value]:
    """The arguments in the order of the parameters, each checked against its type."""
    values, kinds = scope.arguments(call.operands, at), definition.signature.kinds
    if kinds.count(None) == len(kinds):
        return values
    order = range(len(values)) if None in kinds else _order_by_type(at, definition, values)
    return [
        _converted(values[index], kind, at.span(index), scope)
        for index, kind in zip(order, kinds, strict=True)
    ]


def _order_by_type(at: ir.Spelling, definition: ir.Definition, values: list[Value]) -> list[int]:
    wanted = [_GROUPS.get(kind, _QUANTUM) for kind in definition.signature.kinds if kind]
    given = [
        _QUANTUM
        if isinstance(value, Wire)
        else _GROUPS[ir.Kind.PAULI if isinstance(value, str) else ir.Kind.INT]
        for value in values
    ]
    if given == wanted:
        return list(range(len(values)))
    for group in dict.fromkeys(wanted):
        if given.count(group) != wanted.count(group):
            needs = counted(wanted.count(group), group)
            message = (
                f"`{definition.name.text}` takes {needs}, but it is given {given.count(group)}"
            )
            raise error(Code.WRONG_KIND, message, at.whole, ("declared here", definition.name.span))
    queues = {g: iter([i for i, each in enumerate(given) if each == g]) for g in set(given)}
    return [next(queues[group]) for group in wanted]


def _converted(value: Value, kind: ir.Kind | None, span: Span, scope: Scope) -> Value:
    match kind:
        case None:
            return value
        case ir.Kind.QUBIT:
            return scope.as_qubit(value, span)
        case ir.Kind.BLOCK:
            return scope.as_block(value, span)
        case ir.Kind.REGISTER if isinstance(value, Wire) and not value.is_part:
            return value
        case ir.Kind.PAULI if isinstance(value, str):
            return value
        case ir.Kind.INT if not isinstance(value, Wire | str):
            return whole_number(value, "an `Int` argument", span)
    message = f"`{span.text}` is {scope.describe(value)}, but the parameter is `{kind.value}`"
    raise error(Code.WRONG_KIND, message, span)


def pattern_of(values: list[Value]) -> tuple[Pattern, tuple[Wire, ...]]:
    """The pattern of some arguments, and the disjoint wires that the circuit passes for them."""
    wires = [value for value in values if type(value) is Wire]
    if len(wires) == len(values) and common_block(wires) and len(set(wires)) == len(wires):
        return (Part(0, wires[0].scheme),) * len(wires), tuple(wires)
    if (shape := aliasing(values)) and shape[0] is Register:
        return tuple(map(_lone_block, shape[1:])), tuple(wires)
    first: dict[Wire, int] = {}
    for index, value in enumerate(values):
        if type(value) is Wire:
            first.setdefault(value, index)
    pattern: list[Whole | Part | Alias | str | Number] = []
    passed: list[Wire] = []
    # For each block: the argument that contains it, if any, and what its qubits look like.
    containers: dict[tuple[Register, int | None], tuple[int | None, int | None, Part]] = {}
    homes = 0
    for index, value in enumerate(values):
        if not isinstance(value, Wire):
            pattern.append(value)
            continue
        register, block_index, qubit_index = value
        key = (register.home or register, block_index)
        is_part = qubit_index is not None or register.home is not None
        if key not in containers:
            whole, block = first.get(Wire(key[0])), first.get(Wire(*key))
            containers[key] = (whole, block, Part(homes, register.scheme))
            homes += whole is None and block is None
        whole, block, part = containers[key]
        if whole is not None and whole != index:
            pattern.append(Alias(whole, block_index, qubit_index))
        elif block is not None and block != index:
            pattern.append(Alias(block, None, qubit_index))
        elif first[value] != index:
            pattern.append(Alias(first[value], None, None))
        else:
            size = register.size if block_index is None else None
            pattern.append(part if is_part else Whole(register.scheme, size))
            passed.append(value)
    return tuple(pattern), tuple(passed)


def bind(names: tuple[str, ...], pattern: Pattern) -> tuple[tuple[Register, ...], list[Value]]:
    """The subcircuit's parameters, and the value of each name in its body."""
    registers: dict[int, Register] = {}
    homes: dict[Part, Register] = {}
    for index, entry in enumerate(pattern):
        if isinstance(entry, Whole):
            registers[index] = Register(names[index], entry.scheme, entry.size)
        elif isinstance(entry, Part):
            if entry not in homes:
                homes[entry] = Register(f"~{entry.home + 1}", entry.scheme)
            registers[index] = Register(names[index], entry.scheme, None, homes[entry])
    values: list[Value] = []
    for index, entry in enumerate(pattern):
        if isinstance(entry, Whole | Part):
            values.append(Wire(registers[index]))
        elif isinstance(entry, Alias):
            values.append(Wire(registers[entry.parameter], entry.block_index, entry.qubit_index))
        else:
            values.append(entry)
    return tuple(registers.values()), values
