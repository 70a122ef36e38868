"""Prints a circuit in the .circ format."""

import json
from collections.abc import Callable, Iterator
from itertools import groupby

from attrs import asdict

from ftqpc.backends.circ_bodies import INDENT, BodyPrinter, OperandTexts, declared
from ftqpc.ir import dynamic
from ftqpc.ir.dynamic import Circuit, Subcircuit
from ftqpc.ir.wires import Register
from ftqpc.quantum.schemes import Primitive, Scheme
from ftqpc.results.events import Event
from ftqpc.support.numbers import exact_text
from ftqpc.support.runtime import report_progress

# Gives the events of one subcircuit, or of the program for None, without entering calls.
Annotator = Callable[[Subcircuit | None], Iterator[Event]]


def circuit_text(circuit: Circuit, annotator: Annotator | None = None) -> Iterator[str]:
    """The file in pieces, so that a large one is never held whole."""
    count = 0
    for piece in _sections(circuit, annotator):
        count += piece.count("\n") - (piece == "\n")
        yield piece
    yield f"end {count}\n"


def _sections(circuit: Circuit, annotator: Annotator | None) -> Iterator[str]:
    lines = [f"{dynamic.FORMAT_NAME} {dynamic.FORMAT_VERSION}"]
    lines += [f"file {_quoted(name)}" for name in circuit.files]
    lines += [f"param {name} {exact_text(value)}" for name, value in circuit.params.items()]
    if circuit.unused_params:
        lines.append(f"unused {' '.join(circuit.unused_params)}")
    if circuit.logical:
        lines.append(f"logical {_settings(asdict(circuit.logical))}")
    lines += [f"assume {_quoted(text)}" for text in circuit.assumptions]
    yield from (_joined(lines), "\n")
    for scheme in circuit.schemes.values():
        yield from (_joined(_scheme_lines(scheme)), "\n")
    printer = BodyPrinter()
    headers: dict[int, list[str]] = {}
    for done, subcircuit in enumerate(circuit.subcircuits.values()):
        report_progress("writing", done, len(circuit.subcircuits) + 1)
        if id(subcircuit.parameters) not in headers:
            headers[id(subcircuit.parameters)] = _parameter_lines(subcircuit.parameters)
        header = [
            *headers[id(subcircuit.parameters)],
            *_factory_lines(subcircuit.factory, printer.texts),
        ]
        yield _joined([f"subcircuit {subcircuit.name} {{", *[INDENT + line for line in header]])
        yield from printer.pieces(subcircuit.body, annotator and annotator(subcircuit))
        yield from ("}\n", "\n")
    yield "program {\n"
    yield from printer.pieces(circuit.body, annotator and annotator(None))
    yield "}\n"


def _joined(lines: list[str]) -> str:
    return "\n".join(lines) + "\n"


def _quoted(text: str) -> str:
    return json.dumps(text).replace("#", "\\u0023").replace("@", "\\u0040")


def _settings(values: dict[str, object]) -> str:
    return " ".join(f"{key}={value}" for key, value in values.items())


def _scheme_lines(scheme: Scheme) -> list[str]:
    hardware = scheme.hardware
    rates = {key: getattr(hardware, key) for key in ("p1", "p2", "pm")}
    times = {key: exact_text(getattr(hardware, key)) for key in ("t1", "t2", "tm")}
    cycle = f"time={exact_text(scheme.cycle_time)} error={scheme.cycle_error}"
    lines = [
        f"hardware {hardware.name} {_settings(rates | times)}",
        f"code n={scheme.n} k={scheme.k} d={scheme.d}",
        f"cycle {cycle} syndrome_qubits={scheme.syndrome_qubits}",
        f"decoding time={exact_text(scheme.decoding_time)}",
        f"surgery qubits={scheme.surgery_qubits}",
        f"prepare {_primitive_settings(scheme.preparation)}",
    ]
    joint = (scheme.joint_rounds, scheme.joint_error)
    if joint != (scheme.default_joint_rounds(), scheme.default_joint_error()):
        lines.append(f"joint rounds={exact_text(joint[0])} error={joint[1]}")
    for primitive in scheme.primitives.values():
        kind = "faulty" if primitive.is_faulty else "logical"
        meaning = f" means={primitive.meaning}" if primitive.meaning else ""
        settings = f"arity={primitive.arity} {_primitive_settings(primitive)}{meaning}"
        lines.append(f"{kind} {primitive.name} {settings}")
    lines += [f"caution {_quoted(text)}" for text in scheme.cautions]
    return [f"scheme {scheme.name} {{", *[INDENT + line for line in lines], "}"]


def _primitive_settings(primitive: Primitive) -> str:
    error = f"rounds={exact_text(primitive.rounds)}"
    if primitive.is_faulty:
        error = f"error={primitive.faulty_error}"
    return f"time={exact_text(primitive.time)} {error} ancillas={primitive.ancillas}"


def _parameter_lines(parameters: tuple[Register, ...]) -> list[str]:
    lines = []
    for home, group in groupby(parameters, key=lambda parameter: parameter.home):
        if home is None:
            lines += [f"takes {declared(parameter)}" for parameter in group]
        else:
            lines.append(
                f"takes {' '.join([f'${each.name}' for each in group])} in {declared(home)}"
            )
    return lines


def _factory_lines(factory: dynamic.Factory | None, texts: OperandTexts) -> list[str]:
    if factory is None:
        return []
    faults = [
        f"fault {f.probability} on {' '.join(map(texts.__getitem__, f.blocks))}"
        for f in factory.faults
    ]
    makes = [] if factory.state is None else [f"makes {_quoted(factory.state)}"]
    return [f"accepts {factory.acceptance}", *makes, *faults]
