"""A whole .circ file."""

import re

from attrs import fields_dict

from ftqpc.frontends.circ.bodies import BodyReader, Known, Region
from ftqpc.frontends.circ.lines import Lines
from ftqpc.frontends.circ.schemes import read_scheme
from ftqpc.frontends.circ.wires import NAME, Wiring
from ftqpc.ir import dynamic
from ftqpc.ir.clock import Clock, Duration
from ftqpc.ir.wires import Register, Wire
from ftqpc.quantum.schemes import Scheme
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error
from ftqpc.support.numbers import Number
from ftqpc.support.spans import Source

# Below this many characters, no file has a run that pays for loading numpy.
SHORTEST_FILE_WITH_RUNS = 64_000
_BLANK_LINE = re.compile(r"^ *+\n", re.MULTILINE)
_SUBCIRCUIT = re.compile(NAME)
_Header = tuple[tuple[Register, ...], dict[str, Wire]]


def read_circuit(source: Source, *, plain: bool = False) -> dynamic.Circuit:
    """With `plain`, every line is read on its own. Tests compare the two ways."""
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
    known, headers = Known(len(files), schemes), dict[tuple[str, ...], _Header]()
    if not plain and len(lines.text) >= SHORTEST_FILE_WITH_RUNS:
        from ftqpc.frontends.circ.runs import RunReader

        known.runs = RunReader(lines)
    while (text := lines.next_if("subcircuit")) is not None:
        _read_subcircuit(_section_name(text, known.subcircuits, lines), lines, known, headers)
    if lines.expect("program").strip() != "{":
        raise lines.damaged("expected `program {` here")
    body, _ = _read_body(BodyReader(lines, known, Wiring(lines, schemes), "program"))
    _read_end(lines)
    return dynamic.Circuit(
        tuple(files),
        params,
        schemes,
        known.subcircuits,
        body,
        logical,
        tuple(assumptions),
        unused_params=unused,
    )


def _read_version(lines: Lines) -> None:
    text = lines.next_if(dynamic.FORMAT_NAME)
    if text is None:
        raise lines.damaged(
            f"this is not a circuit file: it must start with `{dynamic.FORMAT_NAME}`"
        )
    version = lines.count(text.strip(), 1)
    if version > dynamic.FORMAT_VERSION:
        message = f"this file has format version {version}, and is newer than this ftqpc"
        hint = f"this release reads version {dynamic.FORMAT_VERSION}; upgrade it, or rebuild"
        raise error(Code.NEWER_CIRCUIT, message, lines.span, help=hint)


def _read_end(lines: Lines) -> None:
    text, end = lines.text, lines.offset
    stated = lines.count(lines.expect("end").strip())
    if text[0].isspace() or " \n" in text or "\n\n\n" in text:
        blank = len(_BLANK_LINE.findall(text, 0, end))
    else:
        blank = text.count("\n\n", 0, end)
    actual = text.count("\n", 0, end) - blank
    if stated != actual:
        raise lines.damaged(
            f"the file was written with {stated:,} lines before this, but has {actual:,}"
        )
    if lines.text[lines.offset :].strip():
        lines.next()
        raise lines.damaged("nothing may follow `end`")


def _section_name(
    text: str, taken: "dict[str, Scheme] | dict[str, dynamic.Subcircuit]", lines: Lines
) -> str:
    words = text.split()
    if len(words) != 2 or words[1] != "{" or words[0] in taken:
        raise lines.damaged("expected a new name and `{`")
    return words[0]


def _read_body(reader: BodyReader) -> tuple[dynamic.Body, Duration]:
    region = Region(Clock(), 0)
    if reader.body(region) != "}":
        raise reader.lines.damaged("expected `}` here")
    return dynamic.Body(tuple(region.parts)), region.clock.elapsed


def _read_subcircuit(
    name: str, lines: Lines, known: Known, headers: dict[tuple[str, ...], _Header]
) -> None:
    if not _SUBCIRCUIT.fullmatch(name):
        raise lines.damaged("this cannot name a subcircuit")
    wiring, start, texts = Wiring(lines, known.schemes), lines.offset, []
    while (text := lines.next_if("takes")) is not None:
        texts.append(text)
    if tuple(texts) not in headers:
        lines.offset = start
        headers[tuple(texts)] = _read_parameters(lines, wiring), dict(wiring.named)
    parameters, named = headers[tuple(texts)]
    wiring.named = dict(named)
    factory = _read_factory(lines, wiring)
    reader = BodyReader(lines, known, wiring, "factory" if factory else "subcircuit")
    body, duration = _read_body(reader)
    known.subcircuits[name] = dynamic.Subcircuit(name, parameters, body, factory)
    known.durations[name] = duration.until_accepted(factory)
    if factory and factory.state is None:
        # The release that wrote this waited only for the expected time of each branch.
        known.durations[name] = Duration(known.durations[name].seconds)
    known.depths[name] = reader.call_depth


def _read_parameters(lines: Lines, wiring: Wiring) -> tuple[Register, ...]:
    parameters: list[Register] = []
    homes: set[Register] = set()
    while (text := lines.next_if("takes")) is not None:
        match text.split():
            case [declared, scheme]:
                new = [wiring.register(declared, scheme)]
            case [first, *more, "in", block, scheme] if "[" not in block:
                home = wiring.register(block, scheme)
                new = [wiring.register(qubit, scheme, home) for qubit in (first, *more)]
                if home not in homes:
                    wiring.add(home)
                    homes.add(home)
            case _:
                raise lines.damaged("this is not a parameter")
        for register in new:
            wiring.add(register)
        parameters += new
    return tuple(parameters)


def _read_factory(lines: Lines, wiring: Wiring) -> dynamic.Factory | None:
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
                blocks = wiring.blocks([first, *more])
                faults.append(dynamic.OutputFault(blocks, float(lines.amount(probability, 1))))
            case _:
                raise lines.damaged("expected `fault PROBABILITY on BLOCKS`")
    return dynamic.Factory(acceptance, tuple(faults), state)
