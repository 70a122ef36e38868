"""Finds the instantiations of a def that `verify` checks, or writes a program that makes one."""

import re
from collections.abc import Mapping
from typing import TYPE_CHECKING

from ftqpc.driver import pipeline
from ftqpc.driver.program import Program, QasmProgram, SourceProgram
from ftqpc.frontends.ftqp.reader import parse_file
from ftqpc.ir import dynamic
from ftqpc.ir import source as ir
from ftqpc.ir.body import at_any_depth
from ftqpc.ir.dynamic import Circuit
from ftqpc.ir.wires import Register
from ftqpc.passes.lowering.arguments import bind
from ftqpc.passes.lowering.instances import Instance
from ftqpc.passes.semantics.declarations import Declarations
from ftqpc.passes.semantics.resolution import resolve
from ftqpc.quantum.schemes import STANDARD_ARITY, is_pauli_word
from ftqpc.results.simulation import Binding
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, Report, did_you_mean, error, listing
from ftqpc.support.numbers import Number
from ftqpc.support.spans import Location, Source
from ftqpc.support.stack import deep

if TYPE_CHECKING:
    from ftqpc.ir.logical import LogicalCircuit

_CALLER = "<binding>"
_EXAMPLES = {ir.Kind.PAULI: "ZZ", ir.Kind.INT: "3", ir.Kind.REGISTER: "4"}


def bound(
    program: Program,
    name: str,
    settings: Mapping[str, Number],
    scheme: str | None,
    arguments: Mapping[str, str | int],
) -> tuple[Circuit, Location]:
    """A circuit whose subcircuit `name` is the first instantiation, and where the def is."""
    by_flags = scheme is not None or bool(arguments)
    if not isinstance(program, SourceProgram):
        circuit = program.circuit(settings)
        if by_flags:
            message = "only a .ftqp source can bind a def anew; a circuit keeps those of its calls"
            raise error(Code.CANNOT_VERIFY, message, circuit.locate())
        if name not in circuit.subcircuits:
            raise _unknown(name, list(circuit.subcircuits), circuit.locate())
        return circuit, circuit.locate()
    declarations = program.declarations
    if name not in declarations.definitions:
        raise _unknown(name, list(declarations.definitions), Location(declarations.source.name))
    definition = declarations.definitions[name]
    location = definition.name.span.locate()
    circuit = program.checked(settings)
    if not by_flags and name in circuit.subcircuits:
        return circuit, location
    text = _caller(declarations, definition, scheme, {k: str(v) for k, v in arguments.items()})
    return _lowered(program, Source(text, _CALLER), settings), location


def bindings_of(
    program: Program, name: str, circuit: Circuit, settings: Mapping[str, Number]
) -> dict[str, Binding]:
    """Each subcircuit that is the def, in a circuit that `bound` gave."""
    names, texts = [name], dict[str, str]()
    if isinstance(program, QasmProgram):
        # An OpenQASM gate becomes one def for each set of angles.
        names += [each.name for each in logical_of(program).routines.values() if each.gate == name]
    own = [s for s in circuit.subcircuits.values() if s.name in names or s.definition in names]
    calls = _first_calls(circuit)
    if isinstance(program, SourceProgram):
        texts = {s.name: f"{name}({', '.join(map(_declared, s.parameters))})" for s in own}
        if circuit.locate(calls[name][-1]).path == _CALLER:
            calls = {}
        else:
            texts = {s.name: _with_values(program.instances[s.name]) for s in own}
    return {
        each.name: Binding(
            texts.get(each.name) or f"{each.name}({', '.join(map(_declared, each.parameters))})",
            tuple(map(circuit.locate, calls.get(each.name, ()))),
        )
        for each in own
    }


def logical_of(program: QasmProgram) -> "LogicalCircuit":
    return program.translation.first


def _first_calls(circuit: Circuit) -> dict[str, tuple[dynamic.Position, ...]]:
    found: dict[str, tuple[dynamic.Position, ...]] = {}

    @deep
    def visit(body: dynamic.Body, outer: tuple[dynamic.Position, ...]) -> None:
        for op, _, position, _ in at_any_depth(body):
            if isinstance(op, dynamic.Call) and op.subcircuit not in found:
                found[op.subcircuit] = chain = (position, *outer)
                visit(circuit.subcircuits[op.subcircuit].body, chain)

    visit(circuit.body, ())
    return found


def _with_values(instance: Instance) -> str:
    """A circuit keeps only quantum parameters, but lowering knows the others too."""
    names = instance.definition.signature.names
    registers, values = bind(names, instance.pattern)
    passed = {each.name: _declared(each) for each in registers}
    parts = [passed.get(n) or f"{n}={value}" for n, value in zip(names, values, strict=True)]
    return f"{instance.definition.name.text}({', '.join(parts)})"


def _declared(parameter: Register) -> str:
    size = "" if parameter.size is None else f"[{parameter.size}]"
    return f"{parameter.name}{size}: {'qubit of ' if parameter.home else ''}{parameter.scheme}"


def _unknown(name: str, known: list[str], where: Location) -> FtqpcError:
    hint = did_you_mean(name, known) or f"the defs are {listing(known)}"
    return error(Code.UNKNOWN_NAME, f"there is no def `{name}`", where, help=hint)


def _lowered(program: SourceProgram, caller: Source, settings: Mapping[str, Number]) -> Circuit:
    """The file's declarations, with `caller` in place of its program."""
    old, report = program.declarations, Report()
    added = [item for item in parse_file(caller, report) if not isinstance(item, ir.Include)]
    declarations = resolve(ir.Unit(old.source, (*old.without_main(), *added)), report)
    circuit: Circuit = pipeline.run(
        pipeline.BUILD, declarations, pipeline.Context(settings, report)
    )
    return circuit


def _caller(
    declarations: Declarations,
    definition: ir.Definition,
    scheme: str | None,
    arguments: dict[str, str],
) -> str:
    signature, where = definition.signature, definition.name.span
    for name in arguments:
        if name not in signature.names:
            message = f"`{definition.name.text}` has no parameter `{name}`"
            raise error(Code.BAD_OPTION, message, where, help=f"it has {listing(signature.names)}")
    preamble = ""
    if scheme is None:
        scheme, preamble = _default_scheme(declarations)
    taken = {*declarations.params, *declarations.schemes}
    blocks, allocations, operands = [], [], []
    for name, kind in zip(signature.names, signature.kinds, strict=True):
        value = arguments.get(name)
        if value is None and kind in _EXAMPLES:
            message = f"`{name}` needs a value: nothing else says what this {kind.value} is"
            hint = f"give {'its size' if kind is ir.Kind.REGISTER else 'one'}, as in"
            hint += f" `--arg {name}={_EXAMPLES[kind]}`"
            raise error(Code.CANNOT_VERIFY, message, where, help=hint)
        size = re.fullmatch(r"\[(.*)\]", value or "")
        is_quantum = kind in (ir.Kind.QUBIT, ir.Kind.BLOCK, ir.Kind.REGISTER)
        if kind is None and value is not None:
            is_quantum = value.partition("(")[0].strip() in declarations.schemes
        if value is not None and not is_quantum and not size:
            is_word = kind is ir.Kind.PAULI or is_pauli_word(value)
            operands.append(f'"{value}"' if is_word else f"({value})")
            continue
        blocks.append(block := _fresh(f"{name}_", taken))
        if kind is ir.Kind.REGISTER or size:
            allocations.append(f"logical {block}[{size[1] if size else value}] := new {scheme};")
        else:
            # The value of a block or a qubit is its scheme.
            allocations.append(f"logical {block} := new {value or scheme};")
        operands.append(f"{block}[0]" if kind is ir.Kind.QUBIT else block)
    call = f"call {definition.name.text}({', '.join(operands)});"
    releases = [f"release({block});" for block in blocks]
    return "\n".join(["program {", *allocations, call, *releases, "}", preamble])


def _default_scheme(declarations: Declarations) -> tuple[str, str]:
    """The main file's only scheme; or else a perfect one with every standard primitive."""
    own = [
        name
        for name, scheme in declarations.schemes.items()
        if scheme.name.span.source is declarations.source and not scheme.parameters
    ]
    if len(own) == 1:
        return own[0], ""
    name = _fresh("ideal", {*declarations.schemes, *declarations.hardware, *declarations.params})
    free = '"#SE": 1, time: 1, "#ancilla": 0'
    gates = ", ".join(f"{gate}: {{ arity: {n}, {free} }}" for gate, n in STANDARD_ARITY.items())
    return name, (
        f"hardware {name} = {{ p1: 0, p2: 0, pm: 0, t1: 1, t2: 1, tm: 1 }};\n"
        f"qecc {name} using {name} = {{ [[n,k,d]]: [1, 1, 1], PREP: {{ {free} }},\n"
        f'  SE: {{ "#ancilla": 0, tSE: 1 }}, OPL: {{ {gates} }}, tdec: 0, pL: 0, naux: 0 }};\n'
    )


def _fresh(name: str, taken: set[str]) -> str:
    while name in taken:
        name += "_"
    taken.add(name)
    return name
