"""Arguments and options that several commands share."""

import functools
import inspect
import math
import os
import sys
from collections.abc import Callable
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from ftqpc.driver import pipeline
from ftqpc.driver.formats import Input as Input
from ftqpc.driver.formats import Qasm
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error, listing
from ftqpc.support.spans import Location

File = Annotated[
    Path,
    typer.Argument(
        metavar="FILE",
        readable=False,
        help="A source, a circuit or OpenQASM; - is standard input.",
        show_default=False,
    ),
]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="NAME=VALUE", help="Override a param. May be repeated."),
]
AsJson = Annotated[bool, typer.Option("--json", help="Print the result as JSON.")]


def _count(text: str | int) -> int:
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not (value >= 1 and value.is_integer()):
        raise typer.BadParameter(f"expected a whole number such as 1000 or 1e6, not {text!r}")
    return int(value)


Logical = Annotated[
    bool,
    typer.Option("--logical", help="One Stim qubit a logical qubit, with the model's faults."),
]
Flows = Annotated[
    str | None,
    typer.Option(metavar="DEF", help="Check all flows of one def, between noiseless Bell pairs."),
]
FlowScheme = Annotated[
    str | None,
    typer.Option("--scheme", metavar="SCHEME", help="With --flows: the scheme of its blocks."),
]
FlowArguments = Annotated[
    list[str] | None,
    typer.Option("--arg", metavar="NAME=VALUE", help="With --flows: an argument, as in verify."),
]
Branch = Annotated[
    str | None,
    typer.Option(metavar="DIGITS", help="A 0 or 1 for each random guard of more than Paulis."),
]
MaxShots = Annotated[
    int, typer.Option("--max-shots", "--shots", parser=_count, metavar="N", help="Stop at N shots.")
]
MaxErrors = Annotated[
    int, typer.Option("--max-errors", parser=_count, metavar="N", help="Stop at N failures.")
]
Workers = Annotated[
    int | None, typer.Option(min=1, metavar="N", help="Processes; by default one a core.")
]
Save = Annotated[
    Path | None,
    typer.Option(
        "--save",
        "--resume",
        metavar="FILE.csv",
        help="Keep the shots in sinter's CSV format, and go on from those already there.",
    ),
]


_DumpAfter = Annotated[
    list[str] | None,
    typer.Option(metavar="PASS", help="Print the program after a pass, to standard error."),
]


class _Schedule(StrEnum):
    SEQUENTIAL = "sequential"
    PARALLEL = "parallel"


def _import_options(
    target: Annotated[
        str | None,
        typer.Option(
            metavar="NAME|FILE",
            help="OpenQASM: surface (the default), distillation, bicycle, qre, or a .ftqp file.",
        ),
    ] = None,
    schedule: Annotated[
        _Schedule | None,
        typer.Option(help="OpenQASM: run gates one at a time (the default), or in layers."),
    ] = None,
    max_parallel_t: Annotated[
        int | None,
        typer.Option(metavar="N", min=1, help="OpenQASM: the most T gates in one layer."),
    ] = None,
    synthesise: Annotated[
        bool,
        typer.Option(
            "--synthesise",
            "--synthesize",
            help="OpenQASM: real Clifford+T sequences for rotations, to --set accuracy=...",
        ),
    ] = False,
) -> dict[str, Any]:
    """The arguments of `Qasm` that were given."""
    if max_parallel_t and schedule is not _Schedule.PARALLEL:
        raise typer.BadParameter("it needs --schedule parallel", param_hint="--max-parallel-t")
    given = {
        "target": target,
        "schedule": schedule and schedule.value,
        "max_parallel_t": max_parallel_t,
        "synthesise": synthesise or None,
    }
    return {name: value for name, value in given.items() if value is not None}


def takes_program(command: Callable[..., None]) -> Callable[..., None]:
    """Give a command the import flags. Beside its `file`, it gets `program` to pass to the API."""
    flags = inspect.signature(_import_options).parameters
    own = inspect.signature(command).parameters
    keyword = inspect.Parameter.KEYWORD_ONLY
    dump = inspect.Parameter("dump_after", keyword, default=None, annotation=_DumpAfter)

    @functools.wraps(command)
    def with_flags(**arguments: Any) -> None:
        options = _import_options(**{name: arguments.pop(name) for name in flags})
        file, passes = arguments["file"], arguments.pop(dump.name) or []
        if unknown := [name for name in passes if name not in pipeline.NAMES]:
            message = f"there is no pass {unknown[0]!r}; they are {', '.join(pipeline.NAMES)}"
            raise typer.BadParameter(message, param_hint="--dump-after")
        with pipeline.dumping(passes, sys.stderr) as missing:
            command(**arguments, program=Qasm(file, **options) if options else file)
        if missing:
            message = f"nothing to dump: this command did not run {listing(sorted(missing))}"
            raise error(Code.BAD_OPTION, message, Location(str(file)))

    shown = [each for each in (*own.values(), *flags.values(), dump) if each.name != "program"]
    parameters = [each.replace(kind=keyword) for each in shown]
    vars(with_flags)["__signature__"] = inspect.Signature(parameters)
    with_flags.__annotations__ = {each.name: each.annotation for each in shown}
    return with_flags


def params_of(settings: list[str] | None, flag: str = "--set") -> dict[str, str]:
    params: dict[str, str] = {}
    for setting in settings or ():
        name, equals, value = (part.strip() for part in setting.partition("="))
        if not (name and equals and value):
            raise typer.BadParameter(f"expected NAME=VALUE, not {setting!r}", param_hint=flag)
        if params.setdefault(name, value) != value:
            raise typer.BadParameter(f"{name!r} is given twice", param_hint=flag)
    return params


def output_for(file: Path, output: Path | None, suffix: str = "") -> Path:
    """Where a command writes: by default beside its input, and never over it."""
    if output is None:
        output = file if str(file) == "-" else Path(os.path.splitext(file)[0] + suffix)
    are_files = str(output) != "-" and os.path.exists(output) and os.path.exists(file)
    if are_files and os.path.samefile(file, output):
        message = f"writing {output} would overwrite the input"
        raise error(Code.UNWRITABLE_FILE, message, Location(str(output)), help="name another file")
    return output
