"""From a circuit to a Stim export, for one branch or for all."""

from collections.abc import Iterator, Mapping, Sequence

from attrs import evolve, frozen

from ftqpc.backends.stim.logical import render_logical
from ftqpc.backends.stim.parities import xor_of
from ftqpc.backends.stim.plan import Flow, Parity, Plan
from ftqpc.backends.stim.support import Support
from ftqpc.backends.stim.surface import render_surface
from ftqpc.backends.stim.translation import unfold
from ftqpc.ir.condition import numbered_outcomes
from ftqpc.ir.dynamic import Circuit
from ftqpc.passes.resources.warnings import circuit_warnings
from ftqpc.quantum.pauli import bits_of
from ftqpc.results.sample import Observable, StimExport
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, counted, diagnose, error, listing, printable

_NO_OBSERVABLES = "no parity of the program's outcomes is deterministic, so nothing can be checked"


@frozen
class Request:
    """With `flows`, the circuit comes from `flows.around`."""

    circuit: Circuit
    is_logical: bool = False
    flows: str | None = None

    def plan(self, branch: str) -> Plan:
        return unfold(self.circuit, not self.is_logical, branch, self.flows is not None)


def chosen_branch(request: Request, branch: str | None) -> Plan:
    locate, digits = request.circuit.locate, branch or ""
    if not isinstance(digits, str) or digits.strip("01"):
        message = f"a branch is a string of the digits 0 and 1, not {branch!r}"
        raise error(Code.BAD_OPTION, message, locate())
    plan = request.plan(digits)
    if len(plan.forks) > len(digits):
        message = (
            "this guard is random and does more than apply Paulis on a parity, but a Stim circuit "
            "cannot branch"
        )
        hint = (
            f"pick a branch with --branch {digits}0 or --branch {digits}1, one digit a guard; "
            "without it, `ftqpc sample` weighs all branches"
        )
        where = locate(plan.forks[len(digits)].position)
        raise error(Code.CANNOT_EXPORT, message, where, help=hint)
    if len(plan.forks) < len(digits):
        guards = counted(len(plan.forks), "random guard")
        message = f"the branch has {counted(len(digits), 'digit')}, but it meets {guards}"
        raise error(Code.BAD_OPTION, message, locate())
    return plan


def no_observables(request: Request) -> FtqpcError:
    message, hint = _NO_OBSERVABLES, _way_to_observables(request.circuit)
    if request.flows:
        message, hint = f"`{request.flows}` has no logical flows to check", "give it a qubit"
    return error(Code.NO_OBSERVABLES, message, request.circuit.locate(), help=hint)


def _way_to_observables(circuit: Circuit) -> str:
    defs = dict.fromkeys([subcircuit.definition for subcircuit in circuit.subcircuits.values()])
    called = f" (the program calls {listing(defs, 8)})" if defs else ""
    return (
        "measure something that is known, or use --flows DEF, which wraps a def in noiseless "
        f"Bell pairs and checks all of its logical flows{called}"
    )


def exported(request: Request, branch: str | None) -> StimExport:
    """One branch, with the circuit's own warnings."""
    plan = chosen_branch(request, branch)
    if not plan.checks and not plan.forks and not request.is_logical:
        raise no_observables(request)
    found = export(request, plan)
    return evolve(found, warnings=circuit_warnings(request.circuit) + found.warnings)


def export(request: Request, plan: Plan) -> StimExport:
    circuit = request.circuit
    render = render_logical if request.is_logical else render_surface
    writer = render(plan, Support(circuit, not request.is_logical))
    outcomes, coordinates = writer.outcomes, writer.coordinates
    names = numbered_outcomes([name for name, _ in plan.outcomes])
    observables = [_observable(check, names, plan.flows) for check in plan.checks]
    masks = [xor_of(outcomes[o] for o in check.outcomes) for check in plan.checks]
    for fork in plan.forks:
        read = tuple(names[outcome] for outcome in sorted(fork.outcomes))
        observables.append(Observable("guard", f"{' ^ '.join(read)} is decoded rightly", read, 0))
        masks.append(xor_of(outcomes[o] ^ writer.witnesses[o] for o in fork.outcomes))
    header = [
        _title(request, plan),
        *[f"L{index}: {observable.text}" for index, observable in enumerate(observables)],
    ]
    lines = [f"# {printable(line).encode('ascii', 'backslashreplace').decode()}" for line in header]
    lines += [f"QUBIT_COORDS({x}, {y}) {qubit}" for qubit, (x, y) in enumerate(coordinates)]
    own = {name: outcomes[index] for index, name in enumerate(names) if index not in plan.flows}
    warnings = []
    if saturated_at := writer.saturated_at:
        message = "a fault here is so likely that its noise is capped at fully random"
        warnings.append(diagnose(Code.APPROXIMATION, message, circuit.locate(saturated_at)))
    return StimExport(
        "\n".join(lines) + "\n" + writer.text(masks),
        len(coordinates),
        writer.rounds,
        writer.measurements,
        writer.detectors,
        tuple(observables),
        tuple(own),
        plan.branch,
        _Records(own, writer.groups),
        tuple(_notes(request, plan)),
        tuple(warnings),
    )


@frozen
class _Records:
    """Worked out on demand: frames make the lists of all outcomes quadratic in size."""

    masks: Mapping[str, int]
    groups: Sequence[tuple[int, ...]]

    def __call__(self, outcome: str) -> tuple[int, ...]:
        records: set[int] = set()
        for group in bits_of(self.masks[outcome]):
            records.symmetric_difference_update(self.groups[group])
        return tuple(sorted(records))


def _title(request: Request, plan: Plan) -> str:
    parts = [
        request.circuit.files[0],
        "logical qubits" if request.is_logical else "rotated surface-code patches",
        f"the flows of {request.flows}" if request.flows else "",
        f"branch {plan.branch}" if plan.branch else "",
    ]
    return "ftqpc export: " + ", ".join(filter(None, parts))


def _observable(check: Parity, names: Sequence[str], flows: Mapping[int, Flow]) -> Observable:
    read = tuple(names[outcome] for outcome in sorted(check.outcomes) if outcome not in flows)
    value, flow = int(check.constant), flows.get(max(check.outcomes))
    if flow is None:
        return Observable("parity", f"{' ^ '.join(read)} = {value}", read, value)
    # A Bell pair holds XX and ZZ, but -YY.
    sign = "+-"[(value + flow.before.count("Y")) % 2]
    text = " ^ ".join([f"{flow.before} -> {sign}{flow.after}", *read])
    return Observable("flow", text, read, value)


def _notes(request: Request, plan: Plan) -> Iterator[str]:
    if not plan.checks and not plan.forks:
        yield f"{_NO_OBSERVABLES}: {_way_to_observables(request.circuit)}"
    for index, check in enumerate(plan.checks):
        flow = plan.flows.get(max(check.outcomes))
        if flow and len(check.outcomes) > 1 and flow.before.strip("_") and flow.after.strip("_"):
            yield (
                f"the sign of L{index}, {flow.before} -> {flow.after}, depends on outcomes inside "
                f"`{request.flows}`: is a correction missing?"
            )
    others = [name for name in request.circuit.subcircuits if name.startswith(f"{request.flows}~")]
    if request.flows and others:
        yield f"`{request.flows}` is bound as in its first call; --scheme and --arg bind it anew"
