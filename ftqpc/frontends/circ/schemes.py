"""The scheme sections of a .circ file."""

from typing import Any

from ftqpc.frontends.circ.lines import Lines
from ftqpc.quantum.schemes import Hardware, Primitive, Scheme, meaning_arity


def read_scheme(name: str, lines: Lines) -> Scheme:
    hardware_name, _, rest = lines.expect("hardware").partition(" ")
    given = lines.settings(rest, ("p1", "p2", "pm", "t1", "t2", "tm"))
    p1, p2, pm = (lines.probability(given[key]) for key in ("p1", "p2", "pm"))
    t1, t2, tm = (lines.time(given[key]) for key in ("t1", "t2", "tm"))
    code = lines.settings(lines.expect("code"), "nkd")
    n = lines.count(code["n"], 1)
    k, d = lines.count(code["k"], 1, n), lines.count(code["d"], 1, n)
    cycle = lines.settings(lines.expect("cycle"), ("time", "error", "syndrome_qubits"))
    cycle_time, cycle_error = lines.time(cycle["time"]), lines.probability(cycle["error"])
    syndrome_qubits = lines.count(cycle["syndrome_qubits"])
    decoding_time = lines.time(lines.settings(lines.expect("decoding"), ["time"])["time"])
    surgery_qubits = lines.count(lines.settings(lines.expect("surgery"), ["qubits"])["qubits"])
    preparation = _primitive("prepare", f"arity=1 {lines.expect('prepare')}", "rounds", lines)
    joint: dict[str, Any] = {}
    if (text := lines.next_if("joint")) is not None:
        given = lines.settings(text, ("rounds", "error"))
        joint["joint_rounds"] = lines.amount(given["rounds"])
        joint["joint_error"] = lines.probability(given["error"])
        if joint["joint_rounds"] < 1:
            raise lines.damaged("a joint measurement takes at least one round")
    primitives: dict[str, Primitive] = {}
    cautions: list[str] = []
    while (line := lines.next()) != "}":
        keyword, _, rest = line.partition(" ")
        operation, _, settings = rest.partition(" ")
        if keyword == "caution":
            cautions.append(lines.string(rest))
        elif keyword in ("logical", "faulty") and operation not in primitives:
            error_key = "rounds" if keyword == "logical" else "error"
            primitives[operation] = _primitive(operation, settings, error_key, lines)
        else:
            raise lines.damaged("expected a new primitive, a caution or `}`")
    hardware = Hardware(hardware_name, p1, p2, pm, t1, t2, tm)
    return Scheme(
        name,
        hardware,
        n,
        k,
        d,
        syndrome_qubits,
        cycle_time,
        preparation,
        primitives,
        decoding_time,
        cycle_error,
        surgery_qubits,
        tuple(cautions),
        **joint,
    )


def _primitive(name: str, text: str, error_key: str, lines: Lines) -> Primitive:
    given = lines.settings(text, ("arity", "time", error_key, "ancillas"), "means")
    arity, meaning = lines.count(given["arity"], 1), given.get("means")
    if not name.isidentifier() or (meaning is not None and meaning_arity(meaning) != arity):
        raise lines.damaged("this primitive's name or meaning is not valid")
    return Primitive(
        name,
        arity,
        lines.time(given["time"]),
        lines.count(given["ancillas"]),
        rounds=lines.amount(given["rounds"]) if "rounds" in given else 0,
        faulty_error=lines.probability(given["error"]) if "error" in given else None,
        meaning=meaning,
    )
