"""The API, flags, JSON keys and library names are kept for good.

After adding to them on purpose, run this file as a script to extend public_surface.json.
"""

import inspect
import json
from pathlib import Path

import attrs
import pytest
import typer

import ftqpc
from ftqpc.cli import COMMANDS, application

PINNED = Path(__file__).with_name("public_surface.json")
EXAMPLES = Path(__file__).parents[1] / "examples"
# The keys under these are the user's own names.
OPEN_KEYS = {"params", "fixed", "varied", "counts"}


def api():
    for name in ftqpc.__all__:
        value = getattr(ftqpc, name)
        yield name
        if inspect.isfunction(value) or value is ftqpc.Qasm:
            for index, each in enumerate(inspect.signature(value).parameters.values()):
                place = "" if each.kind is each.KEYWORD_ONLY else f" at {index}"
                yield f"{name}({each.name}){place}{', required' * (each.default is each.empty)}"
        elif attrs.has(value) and value is not ftqpc.Circuit:
            yield from (f"{name}.{member}" for member in dir(value) if member[0] != "_")


def flags():
    group = typer.main.get_command(application())
    for name, command in {"": group, **group.commands}.items():
        yield f"ftqpc {name}".strip()
        for parameter in command.params:
            options = [option for option in parameter.opts if option[0] == "-"]
            yield from (" ".join(["ftqpc", *name.split(), option]) for option in options)


def keys_in(value, path):
    if isinstance(value, list):
        for item in value:
            yield from keys_in(item, path)
    elif isinstance(value, dict):
        for key, item in value.items():
            yield f"{path}.{key}"
            yield from () if key in OPEN_KEYS else keys_in(item, f"{path}.{key}")


def json_keys():
    cnot, small = EXAMPLES / "cnot.ftqp", {"d": 3}
    effort = {"max_shots": 6000, "workers": 1}
    results = [
        ("analyse", ftqpc.analyse(EXAMPLES / "two_bit_adder.qasm", params=small, breakdown=True)),
        ("analyse", ftqpc.analyse(EXAMPLES / "factory.ftqp")),
        ("analyse", ftqpc.analyse(EXAMPLES / "cnot_between_codes.ftqp")),
        ("simulate", ftqpc.simulate(cnot, shots=2)),
        ("verify", ftqpc.verify(cnot, "cnot", "CZ")),
        ("export", ftqpc.export_stim(cnot, params=small)),
        ("sample", ftqpc.sample(cnot, params=small, **effort)),
        ("calibrate", ftqpc.calibrate(EXAMPLES / "t_injected.ftqp", distances=(3, 5), **effort)),
        ("explore", ftqpc.explore(cnot, {"d": [3, 5]}, max_qubits=10**6)),
        ("explore", ftqpc.explore(cnot, {"d": [3, 5]}, max_qubits=1)),
        ("library", ftqpc.list_library()),
    ]
    for command, result in results:
        yield from keys_in(result.to_dict(), command)


def library_names():
    for file in ftqpc.list_library().files:
        yield from (f"{file.name}: {entry.kind} {entry.name}" for entry in file.entries)


SURFACES = {"api": api, "flags": flags, "json": json_keys, "library": library_names}


@pytest.mark.parametrize("part", SURFACES)
def test_the_surface_is_as_pinned(part):
    pinned, found = set(json.loads(PINNED.read_text())[part]), set(SURFACES[part]())
    assert pinned - found == set(), "these were released, and must stay"
    assert found - pinned == set(), "these are new; pin them if they are meant to be kept"


def test_each_command_is_set_up_when_it_is_named():
    commands = typer.main.get_command(application()).commands
    assert list(commands) == list(COMMANDS)
    for name in COMMANDS:
        assert list(typer.main.get_command(application(name)).commands) == [name]


if __name__ == "__main__":
    old = json.loads(PINNED.read_text()) if PINNED.exists() else {}
    new = {part: sorted({*old.get(part, ()), *find()}) for part, find in SURFACES.items()}
    PINNED.write_text(json.dumps(new, indent=1) + "\n")
