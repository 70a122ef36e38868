"""Export to Stim, sample, and calibrate."""

import os
from collections.abc import Iterable, Mapping

from ftqpc.api.circuits import analyse
from ftqpc.driver.formats import Input, Params
from ftqpc.driver.options import whole_option
from ftqpc.ir.dynamic import Circuit
from ftqpc.results.sample import Calibration, Sample, StimExport
from ftqpc.support import limits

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
    from ftqpc.backends.stim.export import exported
    from ftqpc.driver.stim import request_of

    return exported(request_of(program, params, logical, flows, scheme, arguments), branch)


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
    from ftqpc.backends.stim.sampler import plans_to_sample, sample_plans
    from ftqpc.driver.stim import effort_of, request_of

    effort = effort_of("sampling", max_shots, max_errors, workers, save)
    max_branches = whole_option("max_branches", max_branches, 1, limits.SAMPLED_BRANCHES)
    request = request_of(program, params, logical, flows, scheme, arguments)
    plans = plans_to_sample(request, branch, max_branches)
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
    from ftqpc.driver.stim import calibrated, effort_of

    effort = effort_of("calibration", max_shots, max_errors, workers, save)
    return calibrated(program, hardware, distances, name, effort, params)
