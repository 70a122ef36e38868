"""Turns each gate, with its angles and modifiers, into a call of a native gate or a routine."""

import math
from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from contextlib import suppress
from itertools import compress, count, groupby, islice, repeat
from typing import Any, assert_never

import numpy as np
from attrs import evolve

from ftqpc.ir import logical
from ftqpc.ir.body import PLACE_MASK, Body, BodyBuilder, Step, in_bulk
from ftqpc.ir.columns import Columns, Flags, Ints, first_uses
from ftqpc.ir.logical import (
    Apply,
    Call,
    Counts,
    Defined,
    LogicalCircuit,
    LogicalOp,
    Routine,
    Steps,
    Tabulated,
)
from ftqpc.passes.logical.counts import counts_of
from ftqpc.passes.logical.gate_set import GATE_PREFIX, GateSet
from ftqpc.passes.logical.matrices import euler_angles, matrix_of
from ftqpc.passes.logical.one_qubit import OneQubitGate
from ftqpc.passes.logical.routines import (
    BASIC_GATES,
    Routines,
    Synthesiser,
    inline_parts,
    plain_formals,
)
from ftqpc.quantum.angles import (
    SMALLEST_BATCH,
    Angle,
    Batch,
    Unbatchable,
    eighths,
    multiplied,
    principal,
)
from ftqpc.quantum.standard_gates import EULER_WITH_PHASE, Composite, Euler, Gate, Opaque, Turn
from ftqpc.support import limits
from ftqpc.support.budget import ALLOWANCE, Budget
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, error, listing, over_limit
from ftqpc.support.stack import deep

_LARGEST_BATCH = 1 << 15


def decomposed(
    circuit: LogicalCircuit, gate_set: GateSet, synthesiser: Synthesiser | None = None
) -> LogicalCircuit:
    """Without a synthesiser, each rotation is the native `rz`, which is not told its angle."""
    decomposer = _Decomposer(circuit, gate_set, synthesiser)
    decomposer.budget.left += ALLOWANCE * len(circuit.first_uses)
    decomposer.prepare(circuit.first_uses)
    body = decomposer.without_tables(decomposer.rewritten(circuit.body))
    routines, notes = decomposer.routines, circuit.notes
    if decomposer.opaque_used:
        notes += (
            "Opaque gates cost what the target's defs do, whatever their angles, and are in "
            f"no logical count: {listing(decomposer.opaque_used)}.",
        )
    return evolve(
        circuit,
        routines=routines.by_name,
        body=body,
        notes=notes,
        first_uses={},
        natives=routines.natives,
        counts=routines.counts,
    )


class _Decomposer:
    def __init__(
        self, circuit: LogicalCircuit, gate_set: GateSet, synthesiser: Synthesiser | None
    ) -> None:
        self._circuit, self._span, self._gate_set = circuit, circuit.span, gate_set
        self.routines, self.budget = Routines(circuit, gate_set, synthesiser), Budget()
        self.opaque_used: dict[str, None] = {}
        self._known: dict[LogicalOp, LogicalOp] = {}
        # For a table whose members decompose in several ways: those, and the choice of each step.
        self._ways: dict[Tabulated, tuple[list[LogicalOp], Ints]] = {}
        self._opened: set[Defined] = set()
        self._may_batch = synthesiser is None
        # Set while angles are arrays.
        self._batch: Batch | None = None
        self._known_in_batch: dict[Hashable, LogicalOp] = {}

    def rewritten(self, body: logical.Body) -> logical.Body:
        with suppress(KeyError):
            return body.with_ops(self._known.__getitem__)
        self.prepare(body.first_uses())
        return body.with_ops(self._known.__getitem__)

    def prepare(self, uses: Mapping[LogicalOp, int]) -> None:
        """Decomposes ops in order. Those that differ only in their angles go together."""
        known, items = self._known, iter(uses.items())
        while some := list(islice(items, _LARGEST_BATCH)):
            families: dict[Hashable, list[Apply]] = {}
            for op, _ in some if self._may_batch and not self._batch else ():
                if type(op) is Apply and op.angles and op not in known:
                    families.setdefault((op.gate, op.controls, op.powers), []).append(op)
            for op, position in some:
                if op in known:
                    continue
                if isinstance(op, Apply):
                    waiting = families.pop(key := (op.gate, op.controls, op.powers), [])
                    if len(waiting) >= SMALLEST_BATCH:
                        angles = tuple(np.array([each.angles for each in waiting]).T)
                        if found := self._together(op._replace(angles=angles), position):
                            call, agrees = found
                            known.update(zip(compress(waiting, agrees.tolist()), repeat(call)))
                            families[key] = list(compress(waiting, (~agrees).tolist()))
                self._replacement(op, position)

    def _together(self, family: Apply, position: int) -> tuple[Call, Flags] | None:
        """Decomposes at the first of some arrays of angles, and tells which others do the same."""
        self._batch, self._known_in_batch = (batch := Batch(len(family.angles[0]))), {}
        try:
            return self._compiled(family, position), batch.agrees
        except (FtqpcError, Unbatchable):
            return None
        finally:
            self._batch = None

    def _tabulated(self, op: Tabulated, position: int) -> LogicalOp:
        family, origin = op.family, position & ~PLACE_MASK
        places = op.places[first_uses(op.choices)]
        self.budget.left += ALLOWANCE * (size := len(places))
        numbers, ways = np.zeros(size, np.int32), defaultdict[LogicalOp, int](count().__next__)
        for waiting in np.split(np.arange(size), range(_LARGEST_BATCH, size, _LARGEST_BATCH)):
            while self._may_batch and len(waiting) >= SMALLEST_BATCH:
                some = family._replace(angles=tuple([each[waiting] for each in family.angles]))
                if not (found := self._together(some, origin + places.item(waiting[0]))):
                    break
                numbers[waiting[found[1]]], waiting = ways[found[0]], waiting[~found[1]]
            for at in waiting.tolist():
                numbers[at] = ways[self._replacement(op.member(at), origin + places.item(at))]
        if len(ways) == 1:
            return next(iter(ways))
        self._ways[op] = list(ways), numbers[op.choices]
        return op

    def without_tables(self, body: logical.Body) -> logical.Body:
        """A table's steps are all outermost."""
        if not self._ways:
            return body
        result = BodyBuilder[LogicalOp]()
        for part in in_bulk(body):
            if isinstance(part, Body):
                result.add_columns(self._chosen(part.columns()))
            elif isinstance(part.op, Tabulated):
                calls, choices = self._ways[part.op]
                result.add(part._replace(op=calls[choices[part.op.row(part.position)]]))
            else:
                result.add(part)
        return result.body()

    def _chosen(self, columns: Columns) -> Columns:
        ops, rows, shapes = list(columns.ops), columns.rows, columns.rows.shapes.copy()
        for shape, op in enumerate(columns.ops):
            if isinstance(op, Tabulated):
                (calls, choices), own = self._ways[op], rows.shapes == shape
                shapes[own] = len(ops) + choices[op.places.searchsorted(columns.places[own])]
                ops += calls
        return columns._replace(ops=ops, rows=evolve(rows, shapes=shapes)).part(0, len(rows))

    @deep
    def _replacement(self, op: LogicalOp, position: int) -> LogicalOp:
        key: Any = op
        known: dict[Any, LogicalOp] = self._known
        if self._batch and isinstance(op, Apply) and np.ndarray in map(type, op.angles):
            key = op._replace(angles=tuple([np.asarray(each).tobytes() for each in op.angles]))
            known = self._known_in_batch
        if key in known:
            return known[key]
        match op:
            case Apply():
                op = self._compiled(op, position)
            case Tabulated():
                op = self._tabulated(op, position)
            case Call() if op.name in BASIC_GATES:
                self.routines.basic(op.name, position)
            case Call() if op.name in self._circuit.natives:
                arity, counts = self._circuit.natives[op.name], self._circuit.counts[op.name]
                self.routines.native(op.name, arity, counts, position)
            case Call():
                routine = self._circuit.routines[op.name]
                op = self.routines.add(evolve(routine, body=self.rewritten(routine.body)))
            case logical.Reset():
                op = self.routines.basic("reset", position)
            case logical.Measure() | logical.Zero() | logical.Barrier():
                pass
            case logical.Branch() | logical.Repeat() | logical.Loop() | logical.Layer():
                pass
            case _:
                assert_never(op)
        known[key] = op
        return op

    def _eighths(self, angle: Angle) -> int | None:
        if self._batch and isinstance(angle, np.ndarray):
            return self._batch.eighths(angle)
        return eighths(angle)

    def _compiled(self, op: Apply, position: int) -> Call:
        gate, routines, span = op.gate, self.routines, self._span(position)
        qubits, is_modified = _qubits(op), bool(op.controls or op.powers)
        if isinstance(gate, Opaque):
            if gate.name not in self._gate_set.gates or is_modified:
                message = f"`{gate.name}` is opaque, and the target {self._gate_set.name} lacks it"
                hint = "give it a body with `gate`, or write a --target with a "
                hint += f"`def {GATE_PREFIX}{gate.name}`"
                raise error(Code.UNSUPPORTED_QASM, message, span, help=hint)
            self.opaque_used[gate.name] = None
            return routines.native(gate.name, gate.arity, Counts(), position)
        steps, scratch = self._steps(op, position)
        if isinstance(gate, Defined):
            formals = (*[f"control_{index}" for index in range(len(op.controls))], *gate.formals)
            own = None if is_modified else gate.name
            routine = Routine(_name(op), formals, Body.of(steps), span, gate, gate=own)
            return routines.add(routine, may_recur=is_modified or bool(op.angles))
        steps = [part for step in steps for part in self._spliced(step)]
        if len(steps) == 1 and isinstance(steps[0].op, Call) and steps[0].operands == qubits:
            return steps[0].op
        is_plain = not (op.angles or is_modified or gate.name in BASIC_GATES)
        if is_plain and gate.name in self._gate_set.gates:
            counts = counts_of(steps, routines.counts)
            return routines.native(gate.name, gate.arity, counts, position)
        name, formals = _name(op) if steps else "identity", plain_formals(len(qubits))
        return routines.add(Routine(name, formals, Body.of(steps), span, None, scratch, True))

    def _spliced(self, step: logical.Step) -> list[logical.Step]:
        op, qubits, position, _ = step
        parts = inline_parts(self.routines.by_name.get(op.name)) if isinstance(op, Call) else None
        if parts is None:
            return [step]
        return [Step(call, tuple([qubits[at] for at in on]), position) for call, on in parts]

    def _call(self, op: LogicalOp, qubits: tuple[int, ...], position: int) -> list[logical.Step]:
        self.budget.spend(1, self._span(position))
        if isinstance(op, Apply) and not qubits:
            return []
        return [Step(self._replacement(op, position), qubits, position)]

    def _steps(self, op: Apply, position: int) -> tuple[Steps, int]:
        """Also gives the number of scratch qubits."""
        gate, controls, qubits, span = op.gate, op.controls, _qubits(op), self._span(position)
        if len(controls) > limits.CONTROLS:
            raise over_limit("this gate has too many controls", limits.CONTROLS, span)
        if not all(controls):
            flip = self.routines.basic("x", position)
            flips = [Step(flip, (at,), position) for at, on in enumerate(controls) if not on]
            inner = self._call(op._replace(controls=(True,) * len(controls)), qubits, position)
            return [*flips, *inner, *flips], 0
        if isinstance(gate, Composite) and gate.core is not None:
            return self._composite(op, position, gate.core), 0
        if isinstance(gate, Turn) and (gate.name not in "xyzh" or not _are_whole(op.powers)):
            return self._one_qubit(op, position)
        if not _are_whole(op.powers):
            return self._call(self._through_matrix(op, position), qubits, position), 0
        times = math.prod(map(int, op.powers))
        if abs(times) > limits.REPEAT_COUNT:
            raise over_limit("`pow` repeats this gate too often", limits.REPEAT_COUNT, span)
        op = op._replace(powers=(-1,) if times < 0 else ())
        if not times:
            return [], 0
        if abs(times) > 1:
            once = self._call(op, qubits, position)
            return [Step(logical.Repeat(abs(times)), (), position, (once,))], 0
        if isinstance(gate, Composite | Defined):
            return self._composite(op, position, None), 0
        return self._one_qubit(op, position)

    def _parts(self, gate: Gate, angles: Sequence[Angle], position: int = 0) -> Steps:
        if isinstance(gate, Composite):
            return [
                Step(Apply(part.gate, part.angles, part.controls), part.qubits, position)
                for part in gate.parts(*angles)
            ]
        assert isinstance(gate, Defined)
        if gate not in self._opened:
            self._opened.add(gate)
            self.budget.left += ALLOWANCE * gate.size
        return gate.steps(angles, self.budget)

    def _composite(self, outer: Apply, position: int, core: int | None) -> Steps:
        parts, shift = self._parts(outer.gate, outer.angles, position), len(outer.controls)
        if isinstance(parts, Body) and not shift and not outer.powers:
            if all(op.gate.arity for op in parts.distinct_ops() if isinstance(op, Apply)):
                return self.rewritten(parts)
        numbered, steps = list(enumerate(parts)), []
        for index, (op, qubits, at, _) in numbered[:: -1 if outer.powers and core is None else 1]:
            qubits = tuple([qubit + shift for qubit in qubits])
            if isinstance(op, Apply) and core in (None, index):
                qubits = (*range(shift), *qubits)
                op = Apply(
                    op.gate, op.angles, outer.controls + op.controls, op.powers + outer.powers
                )
            steps += self._call(op, qubits, at)
        return steps

    def _through_matrix(self, op: Apply, position: int) -> Apply:
        if self._batch:
            raise Unbatchable
        matrix = matrix_of(op, self._parts) if op.gate.arity == 1 else None
        if matrix is None:
            message = f"a fractional power of `{op.gate.name}` has no known decomposition"
            hint = "define that power as a gate of its own"
            raise error(Code.UNSUPPORTED_QASM, message, self._span(position), help=hint)
        return Apply(EULER_WITH_PHASE, euler_angles(matrix), op.controls)

    def _one_qubit(self, op: Apply, position: int) -> tuple[Steps, int]:
        gate, result = op.gate, OneQubitGate(len(_qubits(op)), self._eighths)
        if isinstance(gate, Euler):
            theta, phi, lam, phase = gate.angles(*op.angles)
            result.euler(*((-theta, -lam, -phi, -phase) if op.powers else (theta, phi, lam, phase)))
        elif isinstance(gate, Turn):
            angle, phase = gate.angle_and_phase(*op.angles)
            for power in op.powers:
                angle, phase = self._raised(angle, phase, power, position)
            if not gate.arity:
                result.global_phase(phase)
            elif gate.name in "xyzh" and _are_whole(op.powers):
                result.half_turn(gate.axis)
            else:
                result.turn(gate.axis, angle, phase)
        self.budget.spend(len(result.gates) / 4, self._span(position))
        rotation, basic = self.routines.rotation, self.routines.basic
        steps: Steps = [
            Step(rotation(angle, position) if name == "rz" else basic(name, position), on, position)
            for name, on, angle in result.gates
        ]
        return steps, result.scratch

    def _raised(self, angle: Angle, phase: Angle, power: float, at: int) -> tuple[Angle, Angle]:
        if power == int(power):
            angle, phase = multiplied(angle, int(power)), multiplied(phase, int(power))
            if not np.all(np.abs(angle) + np.abs(phase) < 1e300):
                message = "`pow` takes this angle past the range of a float"
                raise error(Code.INVALID_QASM, message, self._span(at))
            return angle, phase
        if self._batch:
            raise Unbatchable
        low, high = principal(phase), principal(phase + angle)
        return (high - low) * power, low * power


def _qubits(op: Apply) -> tuple[int, ...]:
    return tuple(range(len(op.controls) + op.gate.arity))


def _are_whole(powers: tuple[float, ...]) -> bool:
    return all(power == int(power) for power in powers)


def _name(op: Apply) -> str:
    words = []
    for fires_on_one, group in groupby(op.controls):
        size = len(list(group))
        words.append(("ctrl" if fires_on_one else "negctrl") + (str(size) if size > 1 else ""))
    words += ["inv" if power == -1 else "pow" for power in reversed(op.powers)]
    return "_".join([*words[:4], op.gate.name])
