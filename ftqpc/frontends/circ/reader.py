"""A whole .circ file."""

import re
from typing import Any

from attrs import fields_dict

from ftqpc.frontends.circ.bodies import BodyReader
from ftqpc.frontends.circ.lines import NAME, WIRE, Lines, line_span
from ftqpc.frontends.circ.schemes import read_scheme
from ftqpc.ir import dynamic
from ftqpc.ir.wires import Register, distinct_blocks
from ftqpc.quantum.schemes import Scheme
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error
from ftqpc.support.numbers import Number
from ftqpc.support.spans import Source

_SUBCIRCUIT = re.compile(NAME)


def read_circuit(source: Source, *, by_line: bool = False) -> dynamic.Circuit:
    """It is not yet verified. With `by_line`, a step's position is the index of its line."""
    lines = Lines(source)
    _read_version(lines)
    files = [lines.string(lines.expect("file"))]
    while (text := lines.next_if("file")) is not None:
        files.append(lines.string(text))
    params: dict[str, Number] = {}
    while (text := lines.next_if("param")) is not None:
        name, _, value = text.partition(" ")
        params[name] = lines.number(value)
        if not -(2**1010) < params[name] < 2**1010:
            raise lines.damaged("this value is out of range")
    unused = tuple((lines.next_if("unused") or "").split())
    if not params.keys() >= set(unused):
        raise lines.damaged("these are not all params of the circuit")
    logical = None
    if (text := lines.next_if("logical")) is not None:
        counts = lines.settings(text, fields_dict(dynamic.LogicalCounts))
        most = limits.EXECUTED_INSTRUCTIONS
        logical = dynamic.LogicalCounts(
            **{key: lines.count(n, 0, most) for key, n in counts.items()}
        )
    assumptions = []
    while (text := lines.next_if("assume")) is not None:
        assumptions.append(lines.string(text))
    schemes: dict[str, Scheme] = {}
    while (text := lines.next_if("scheme")) is not None:
        name = _section_name(text, schemes, lines)
        schemes[name] = read_scheme(name, lines)
    reader, subcircuits = (
        BodyReader(lines, schemes, len(files), by_line),
        dict[str, dynamic.Subcircuit](),
    )
    headers: dict[tuple[Any, ...], tuple[Register, ...]] = {}
    while (text := lines.next_if("subcircuit")) is not None:
        if not _SUBCIRCUIT.fullmatch(name := _section_name(text, subcircuits, lines)):
            raise lines.damaged("this cannot name a subcircuit")
        parameters = _read_parameters(lines, reader, headers)
        factory = _read_factory(lines, reader)
        subcircuits[name] = dynamic.Subcircuit(name, parameters, reader.body(), factory)
    if lines.expect("program").strip() != "{":
        raise lines.damaged("expected `program {` here")
    reader.begin(())
    body = reader.body()
    _read_end(lines)
    return dynamic.Circuit(
        tuple(files),
        params,
        schemes,
        subcircuits,
        body,
        logical,
        tuple(assumptions),
        unused_params=unused,
    )


def _read_version(lines: Lines) -> None:
    text = lines.next_if(dynamic.FORMAT_NAME)
    if text is None:
        lines.take()
        raise lines.damaged(
            f"this is not a circuit file: it must start with `{dynamic.FORMAT_NAME}`"
        )
    version = lines.count(text.strip(), 1)
    if version > dynamic.FORMAT_VERSION:
        message = f"this file has format version {version}, and is newer than this ftqpc"
        hint = f"this release reads version {dynamic.FORMAT_VERSION}; upgrade it, or rebuild"
        raise error(Code.NEWER_CIRCUIT, message, line_span(lines.source, lines.last), help=hint)


def _read_end(lines: Lines) -> None:
    actual = lines.index - lines.blank
    stated = lines.count(lines.expect("end").strip())
    if stated != actual:
        raise lines.damaged(
            f"the file was written with {stated:,} lines before this, but has {actual:,}"
        )
    if lines.row is not None:
        lines.next()
        raise lines.damaged("nothing may follow `end`")


def _section_name(
    text: str, taken: "dict[str, Scheme] | dict[str, dynamic.Subcircuit]", lines: Lines
) -> str:
    words = text.split()
    if len(words) != 2 or words[1] != "{" or words[0] in taken:
        raise lines.damaged("expected a new name and `{`")
    return words[0]


def _read_parameters(
    lines: Lines, reader: BodyReader, headers: dict[tuple[Any, ...], tuple[Register, ...]]
) -> tuple[Register, ...]:
    """Generated defs have long lists of parameters, and few distinct ones."""
    parameters: list[Register] = []
    while lines.starts_with("takes"):
        op, names, _, _ = lines.take()
        if (key := (op, names)) not in headers:
            match op.text.replace(WIRE, "$").split():
                case [_, "$", scheme]:
                    headers[key] = (reader.register(names[0], scheme),)
                case [_, "$", *more, "in", "$", scheme] if "[" not in names[-1] and set(more) <= {
                    "$"
                }:
                    home = reader.register(names[-1], scheme)
                    headers[key] = tuple([reader.register(n, scheme, home) for n in names[:-1]])
                case _:
                    raise lines.damaged("this is not a parameter")
        parameters += headers[key]
    found = headers.setdefault(tuple(parameters), tuple(parameters))
    reader.begin(found)
    return found


def _read_factory(lines: Lines, reader: BodyReader) -> dynamic.Factory | None:
    text = lines.next_if("accepts")
    if text is None:
        return None
    acceptance, faults = lines.probability(text.strip()), []
    if acceptance * limits.LARGEST_FIGURE < 1:
        raise lines.damaged("this factory never accepts")
    text = lines.next_if("makes")
    state = None if text is None else lines.string(text.strip())
    while (text := lines.next_if("fault")) is not None:
        match text.split():
            case [probability, "on", first, *more]:
                blocks = reader.wires([first, *more])
                if distinct_blocks(blocks) != blocks:
                    raise lines.damaged("expected whole blocks and registers that do not overlap")
                faults.append(dynamic.OutputFault(blocks, float(lines.amount(probability, 1))))
            case _:
                raise lines.damaged("expected `fault PROBABILITY on BLOCKS`")
    return dynamic.Factory(acceptance, tuple(faults), state)
