"""Samples every branch of a program, and weighs them."""

import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from ftqpc.backends.stim.collector import Job, collect
from ftqpc.backends.stim.export import Request, chosen_branch, export, no_observables
from ftqpc.backends.stim.plan import Plan
from ftqpc.backends.stim.statistics import weighted_rate
from ftqpc.results.estimate import Estimate
from ftqpc.results.sample import BranchSample, Sample
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error


class Effort(NamedTuple):
    max_shots: int
    max_errors: int
    workers: int
    save: Path | None


def plans_to_sample(request: Request, branch: str | None, most: int) -> list[Plan]:
    plans = _all_branches(request, most) if branch is None else [chosen_branch(request, branch)]
    if not any(plan.checks for plan in plans):
        raise no_observables(request)
    return plans


def _all_branches(request: Request, most: int) -> list[Plan]:
    plans, pending = list[Plan](), [""]
    while pending:
        prefix = pending.pop()
        plans.append(plan := request.plan(prefix))
        pending += [plan.branch[:index] + "1" for index in range(len(prefix), len(plan.forks))]
        if len(plans) + len(pending) > most:
            message = f"the program's random guards make more than {most:,} branches"
            hint = "raise --max-branches, or pick one with --branch"
            where = request.circuit.locate(plan.forks[-1].position)
            raise error(Code.LIMIT, message, where, help=hint)
    return plans


def sample_plans(
    request: Request, plans: Sequence[Plan], estimate: Estimate, effort: Effort
) -> Sample:
    """Branches share the limits in proportion to their weights."""
    weights = [0.5 ** len(plan.forks) if len(plans) > 1 else 1.0 for plan in plans]
    exports = [export(request, plan) for plan in plans]
    jobs = [
        Job(
            each,
            _metadata(request, estimate, each.branch),
            max(1, math.floor(weight * effort.max_shots)),
            math.ceil(weight * effort.max_errors),
        )
        for each, weight in zip(exports, weights, strict=True)
    ]
    found = collect(jobs, effort.workers, effort.save, request.circuit.locate())
    rate, interval = weighted_rate(list(zip(weights, found.tallies, strict=True)))
    branches = [
        BranchSample(each.branch, weight, tally.shots, tally.errors, each.observables)
        for each, weight, tally in zip(exports, weights, found.tallies, strict=True)
    ]
    return Sample(
        rate if all(tally.shots for tally in found.tallies) else None,
        interval,
        estimate.failure_probability,
        tuple(branches),
        found.resumed_shots,
        found.interrupted,
        (*dict.fromkeys(note for each in exports for note in each.notes), *found.notes),
        (*estimate.warnings, *dict.fromkeys(w for each in exports for w in each.warnings)),
    )


def _metadata(request: Request, estimate: Estimate, branch: str) -> dict[str, Any]:
    """Params are keys of their own, so that `sinter plot` can use them."""
    described = {"branch": branch, "flows": request.flows, "logical": request.is_logical}
    given = {key: value for key, value in described.items() if value}
    return {**estimate.params, "program": request.circuit.files[0], **given}
