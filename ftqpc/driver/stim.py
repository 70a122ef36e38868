"""From a file and options to what the Stim back end exports, samples and calibrates."""

import os
import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from ftqpc.backends.stim.calibration import calibrate_hardware, experiment_source
from ftqpc.backends.stim.collector import require_sampler
from ftqpc.backends.stim.export import Request
from ftqpc.backends.stim.flows import around
from ftqpc.backends.stim.sampler import Effort
from ftqpc.driver.binding import bound
from ftqpc.driver.formats import Input, Params, settings_of
from ftqpc.driver.options import refuse_option, whole_option
from ftqpc.driver.pipeline import wants_costs
from ftqpc.driver.program import SourceProgram, open_program
from ftqpc.ir.dynamic import Circuit
from ftqpc.passes.semantics.constants import Constants
from ftqpc.quantum.schemes import Hardware
from ftqpc.results.sample import Calibration
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Report, did_you_mean, error, listing
from ftqpc.support.library import LIBRARY
from ftqpc.support.runtime import setting, usable_cores
from ftqpc.support.spans import Location

# The keywords that the grammar does not also take as names.
_RESERVED = {
    *("call", "def", "hardware", "if", "logical", "new", "parallel", "program", "qecc"),
    *("release", "skip", "then", "using"),
}


def request_of(
    program: Input | Circuit,
    params: Params | None,
    logical: bool,
    flows: str | None,
    scheme: str | None,
    arguments: Mapping[str, str | int] | None,
) -> Request:
    if isinstance(program, str | os.PathLike) and os.fspath(program).endswith(".stim"):
        refuse_option("a .stim file holds no program or estimate: give the source or the .circ")
    if flows is None and (scheme is not None or arguments):
        refuse_option("--scheme and --arg bind the def of --flows, but there is none")
    # Only a logical export can hold a factory, so only it needs a factory's figures.
    with setting(wants_costs, logical):
        opened, settings = open_program(program), settings_of(params)
        if flows is None:
            return Request(opened.circuit(settings), logical)
        circuit, where = bound(opened, flows, settings, scheme, arguments or {})
    used = {each.hardware.name for each in circuit.schemes.values()}
    if isinstance(opened, SourceProgram) and not used <= opened.declarations.hardware.keys():
        message = f"nothing calls `{flows}`, so its scheme is unknown"
        raise error(Code.BAD_OPTION, message, where, help="name one with --scheme")
    return Request(around(circuit, flows), logical, flows)


def effort_of(
    purpose: str,
    max_shots: int,
    max_errors: int,
    workers: int | None,
    save: str | os.PathLike[str] | None,
) -> Effort:
    require_sampler(purpose)
    if save is not None and os.fspath(save) == "-":
        refuse_option("shots are saved to a file that can be read again, so it cannot be `-`")
    return Effort(
        whole_option("max_shots", max_shots, 1, limits.SAMPLED_SHOTS),
        whole_option("max_errors", max_errors, 1, limits.SAMPLED_SHOTS),
        usable_cores()
        if workers is None
        else whole_option("workers", workers, 1, limits.SAMPLING_WORKERS),
        None if save is None else Path(save),
    )


def calibrated(
    program: Input | Circuit | None,
    hardware: str | None,
    distances: Iterable[int],
    name: str,
    effort: Effort,
    params: Params | None,
) -> Calibration:
    ordered = sorted(
        {whole_option("distances", d, 3, limits.CALIBRATED_DISTANCE) for d in distances}
    )
    if len(ordered) < 2 or not all(distance % 2 for distance in ordered):
        refuse_option(f"a fit needs two or more odd distances, not {listing(map(str, ordered))}")
    if not re.fullmatch(r"[A-Za-z_]\w*", name, re.ASCII) or name in _RESERVED:
        refuse_option(f"{name!r} cannot name a scheme: use letters, digits and `_`, and no keyword")
    chip, where = _hardware(program, hardware, params)
    if not 0 < max(chip.p1, chip.p2, chip.pm) <= 1 / 2:
        message = f"the largest error rate of hardware `{chip.name}` must be in (0, 0.5]"
        raise error(Code.CANNOT_SAMPLE, message, where)
    circuits = {d: open_program(experiment_source(chip, d)).circuit({}) for d in ordered}
    return calibrate_hardware(chip, circuits, name, effort, where)


def _hardware(
    program: Input | Circuit | None, name: str | None, params: Params | None
) -> tuple[Hardware, Location]:
    opened = open_program(LIBRARY / "hardware.ftqp" if program is None else program)
    settings = settings_of(params)
    circuit = opened.checked(settings)
    where = Location("ftqpc") if program is None else circuit.locate()
    used = {scheme.hardware.name: scheme.hardware for scheme in circuit.schemes.values()}
    declared = opened.declarations.hardware if isinstance(opened, SourceProgram) else {}
    known = list(dict.fromkeys([*used, *declared]))
    if name is None and len(used or known) == 1:
        name = known[0]
    if name not in known:
        holder = "the built-in library" if program is None else "this file"
        problem = "name a hardware with --hardware" if name is None else f"no hardware `{name}`"
        hint = did_you_mean(name, known) if name else None
        message = f"{problem}: {holder} has {listing(known)}"
        raise error(Code.BAD_OPTION, message, where, help=hint)
    assert name is not None
    if name in used or not isinstance(opened, SourceProgram):
        return used[name], where
    given = Constants(opened.declarations, settings, Report()).hardware(name)
    p1, p2, pm = (float(given[key]) for key in ("p1", "p2", "pm"))
    return Hardware(name, p1, p2, pm, given["t1"], given["t2"], given["tm"]), where
