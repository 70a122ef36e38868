"""What the report and the imported text say of an imported circuit."""

import re
import textwrap
from collections.abc import Iterator, Mapping

from ftqpc.driver.formats import Qasm
from ftqpc.driver.target import LoadedTarget
from ftqpc.ir.body import FILE_SHIFT, PLACE_MASK
from ftqpc.ir.logical import Branch, LogicalCircuit, Zero
from ftqpc.passes.mapping.target import ACCURACY_PARAM, T_COUNT_PARAM
from ftqpc.support.diagnostics import counted, listing, printable
from ftqpc.support.numbers import Number, brief

# What Qiskit's exporters call a multi-controlled X.
_EXPORTED_MCX = re.compile(r"mcx(?:_\w+)?|c[0-9]+x")
_WITH_ANGLES = re.compile(r"(?:\w+(?:\([^()]*\))?\s*@\s*)*\w+\s*\([^;{}]*\)")
_LONGEST_COMMENT = 80


def assumptions(
    circuit: LogicalCircuit,
    has_rotations: bool,
    options: Qasm,
    loaded: LoadedTarget,
    params: Mapping[str, Number],
) -> Iterator[str]:
    yield f"The target is {loaded.target.gate_set.name} (--target); --set changes its params."
    yield from loaded.assumptions()
    if options.schedule == "sequential":
        yield "Gates run one at a time (--schedule parallel trades qubits for time)."
    else:
        most = options.max_parallel_t
        cap = f"at most {counted(most, 'T gate')}" if most else "any number of T gates"
        yield f"Gates on disjoint blocks run in layers, with {cap} at once (--max-parallel-t)."
    yield "Qubits start in |0> at no cost. No gates are merged or cancelled."
    yield (
        "An angle is a Clifford or T angle if it is within 1e-9 of one (1e-12 of zero), or is "
        "one rounded to five or more decimals."
    )
    if has_rotations:
        yield _rotation_model(params, options.synthesise)
    kinds = {type(op) for body in circuit.bodies() for op in body.distinct_ops()}
    if Branch in kinds:
        yield "Conditional gates count as taken."
    if Zero in kinds:
        yield "A condition reads a bit that may be unmeasured; a scratch block supplies its 0."
    if any(routine.scratch for routine in circuit.routines.values()):
        yield "Gates with several controls use Toffoli gates and clean scratch qubits."
    yield from circuit.notes
    if costly := [
        f"`{name}`"
        for name, routine in circuit.routines.items()
        if not routine.is_standard and _EXPORTED_MCX.fullmatch(name)
        if circuit.counts[name]["rotations"]
    ]:
        yield (
            f"The file defines {listing(costly, 5)} with rotations, and is costed as written. "
            "Toffoli gates take far fewer T gates: call `mcx` with no definition, or give the "
            "Python API the QuantumCircuit itself."
        )


def _rotation_model(params: Mapping[str, Number], is_synthesised: bool) -> str:
    accuracy = brief(float(params.get(ACCURACY_PARAM, 0)))
    error_counted = "which also counts as its chance of a fault"
    if is_synthesised:
        return f"Each other rotation is synthesised by gridsynth to {accuracy}, {error_counted}."
    if T_COUNT_PARAM not in params or ACCURACY_PARAM not in params:
        return "Each other rotation costs what the target's gate_rz does."
    return (
        f"Each other rotation is costed as {brief(params[T_COUNT_PARAM])} T gates, each with "
        f"an H, at accuracy {accuracy} (--set accuracy=...), {error_counted}."
    )


def as_comment(remark: str, is_item: bool) -> str:
    first, others = ("// - ", "//   ") if is_item else ("// ", "// ")
    lines = textwrap.wrap(printable(remark), 100, initial_indent=first, subsequent_indent=others)
    return "\n".join(lines) + "\n"


def block_order(circuit: LogicalCircuit, block_size: int) -> Iterator[str]:
    if block_size > 1:
        yield f"{block_size:,} qubits a block, in this order:"
        for name, _, size, *_ in circuit.registers:
            yield f"  {name}{f'[{size}]' if size else ''}"


def angles(circuit: LogicalCircuit, position: int) -> str:
    """A comment with the gate as the file wrote it, since the call has no angles."""
    text, offset = circuit.sources[position >> FILE_SHIFT].plain, position & PLACE_MASK
    found = _WITH_ANGLES.match(text, offset, offset + _LONGEST_COMMENT)
    return f"  // {printable(' '.join(found[0].split()))}" if found else ""
