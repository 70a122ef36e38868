"""Export to Stim, sample, and calibrate."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Mapping
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING

from attrs import evolve

from ftqpc.api.circuits import analyse, build
from ftqpc.driver.formats import Input, Params, settings_of
from ftqpc.driver.options import refuse_option, whole_option
from ftqpc.driver.program import SourceProgram, open_program
from ftqpc.ir.dynamic import Circuit
from ftqpc.quantum.schemes import Hardware
from ftqpc.results.sample import Calibration, Sample, StimExport
from ftqpc.support import limits
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Report, did_you_mean, error, listing
from ftqpc.support.library import LIBRARY
from ftqpc.support.runtime import headroom, usable_cores
from ftqpc.support.spans import Location

if TYPE_CHECKING:
    from ftqpc.backends.stim.export import Request
    from ftqpc.backends.stim.sampler import Effort

Arguments = Mapping[str, str | int]
Save = str | os.PathLike[str] | None


def export_stim(
    program: Input | Circuit,
    *,
    logical: bool = False,
    flows: str | None = None,
    scheme: str | None = None,
    arguments: Arguments | None = None,
    branch: str | None = None,
    params: Params | None = None,
) -> StimExport:
    """A noisy Stim circuit of surface-code patches, or with `logical` of logical qubits.

    `flows` names a def to check by itself, between noiseless Bell pairs. It is bound as in its
    first call, or by `scheme` and `arguments` as in `verify`. `branch` has a digit for each
    random guard that does more than apply Paulis.
    """
    from ftqpc.backends.stim.export import chosen_branch, export, no_observables
    from ftqpc.passes.resources.warnings import circuit_warnings

    with headroom():
        request = _request(program, params, logical, flows, scheme, arguments or {})
        plan = chosen_branch(request, branch)
        if not plan.checks and not plan.forks and not logical:
            raise no_observables(request)
        exported = export(request, plan)
    return evolve(exported, warnings=circuit_warnings(request.circuit) + exported.warnings)


def sample(
    program: Input | Circuit,
    *,
    max_shots: int = 1_000_000,
    max_errors: int = 1_000,
    workers: int | None = None,
    save: Save = None,
    logical: bool = False,
    flows: str | None = None,
    scheme: str | None = None,
    arguments: Arguments | None = None,
    branch: str | None = None,
    max_branches: int = 16,
    params: Params | None = None,
) -> Sample:
    """Sample and decode the export until either limit is reached, and compare with the estimate.

    `save` is a file in sinter's CSV format: its shots count, and new ones are added as they come.
    After Ctrl-C, the result holds what was collected, and `interrupted` is true.
    """
    from ftqpc.backends.stim.export import all_branches, chosen_branch, no_observables
    from ftqpc.backends.stim.sampler import sample_plans

    effort = _effort("sampling", max_shots, max_errors, workers, save)
    max_branches = whole_option("max_branches", max_branches, 1, limits.SAMPLED_BRANCHES)
    with headroom():
        request = _request(program, params, logical, flows, scheme, arguments or {})
        if branch is None:
            plans = all_branches(request, max_branches)
        else:
            plans = [chosen_branch(request, branch)]
    if not any(plan.checks for plan in plans):
        raise no_observables(request)
    return sample_plans(request, plans, analyse(request.circuit), effort)


def calibrate(
    program: Input | Circuit | None = None,
    *,
    hardware: str | None = None,
    distances: Iterable[int] = (3, 5, 7),
    name: str = "calibrated",
    max_shots: int = 1_000_000,
    max_errors: int = 500,
    workers: int | None = None,
    save: Save = None,
    params: Params | None = None,
) -> Calibration:
    """Fit the surface code's pL and pJ for a hardware of a program, or else of the library.

    The limits hold for each experiment. The result's `source` declares the family `name(d)`.
    """
    from ftqpc.backends.stim.calibration import calibrate_hardware, experiment_source

    effort = _effort("calibration", max_shots, max_errors, workers, save)
    ordered = sorted(
        {whole_option("distances", d, 3, limits.CALIBRATED_DISTANCE) for d in distances}
    )
    if len(ordered) < 2 or not all(distance % 2 for distance in ordered):
        refuse_option(f"a fit needs two or more odd distances, not {listing(map(str, ordered))}")
    if not re.fullmatch(r"[A-Za-z_]\w*", name, re.ASCII) or name in _RESERVED:
        refuse_option(f"{name!r} cannot name a scheme: use letters, digits and `_`, and no keyword")
    with headroom():
        chip, where = _hardware(program, hardware, params)
        if not 0 < max(chip.p1, chip.p2, chip.pm) <= 1 / 2:
            message = f"the largest error rate of hardware `{chip.name}` must be in (0, 0.5]"
            raise error(Code.CANNOT_SAMPLE, message, where)
        circuits = {distance: build(experiment_source(chip, distance)) for distance in ordered}
    return calibrate_hardware(chip, circuits, name, effort, where)


# The keywords that the grammar does not also take as names.
_RESERVED = {
    *("call", "def", "hardware", "if", "logical", "new", "parallel", "program", "qecc"),
    *("release", "skip", "then", "using"),
}


def _request(
    program: Input | Circuit,
    params: Params | None,
    logical: bool,
    flows: str | None,
    scheme: str | None,
    arguments: Arguments,
) -> Request:
    from ftqpc.backends.stim.export import Request
    from ftqpc.backends.stim.flows import around
    from ftqpc.driver.binding import bound
    from ftqpc.passes.lowering.context import logic_only

    if isinstance(program, str | os.PathLike) and os.fspath(program).endswith(".stim"):
        refuse_option("a .stim file holds no program or estimate: give the source or the .circ")
    if flows is None and (scheme is not None or arguments):
        refuse_option("--scheme and --arg bind the def of --flows, but there is none")
    # Only a logical export can hold a factory, so only it needs a factory's figures.
    with nullcontext() if logical else logic_only():
        if flows is None:
            return Request(build(program, params=params), logical)
        opened, settings = open_program(program), settings_of(params)
        circuit, where = bound(opened, flows, settings, scheme, arguments)
    if isinstance(opened, SourceProgram):
        if any(
            s.hardware.name not in opened.declarations.hardware for s in circuit.schemes.values()
        ):
            message = f"nothing calls `{flows}`, so its scheme is unknown"
            raise error(Code.BAD_OPTION, message, where, help="name one with --scheme")
    return Request(around(circuit, flows), logical, flows)


def _effort(
    purpose: str, max_shots: int, max_errors: int, workers: int | None, save: Save
) -> Effort:
    from ftqpc.backends.stim.collector import require_sampler
    from ftqpc.backends.stim.sampler import Effort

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


def _hardware(
    program: Input | Circuit | None, name: str | None, params: Params | None
) -> tuple[Hardware, Location]:
    from ftqpc.passes.semantics.constants import Constants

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
