"""One point of a sweep, on a program that is already parsed."""

from collections.abc import Mapping
from typing import NamedTuple

from attrs import frozen

from ftqpc.driver.program import Program
from ftqpc.ir.body import with_counts
from ftqpc.ir.dynamic import Allocate, Circuit
from ftqpc.ir.wires import Register
from ftqpc.passes.resources.estimator import estimate
from ftqpc.results.estimate import BlockEstimate
from ftqpc.results.sweep import Figures
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Diagnostic, FtqpcError, diagnose, did_you_mean, error, listing
from ftqpc.support.numbers import Number

# The errors of blocks are most of the work on a large program. Beyond either of these sizes,
# they are found only for an objective that needs them.
MOST_BLOCKS = 16
MOST_CHARACTERS = 100_000
MOST_DIAGNOSTICS = 10

# These are no fault of one point: every other would have them too.
_FATAL = (Code.NO_PROGRAM, Code.MISSING_EXTRA)


class Outcome(NamedTuple):
    figures: Figures | None
    diagnostics: tuple[Diagnostic, ...]
    assumptions: tuple[str, ...] = ()
    # The warning for each param that is set or varied, and has no effect at this point.
    unused: Mapping[str, Diagnostic] = {}


@frozen
class Evaluator:
    program: Program
    fixed: Mapping[str, Number]
    # The block that the objective names.
    block: str | None

    def __call__(self, point: Mapping[str, Number]) -> Outcome:
        """Raises only for a fault that does not depend on the point."""
        try:
            circuit = self.program.circuit({**self.fixed, **point})
        except FtqpcError as failure:
            return _invalid(failure)
        steps = (step for step, _ in with_counts(circuit.body) if step.op == Allocate(True))
        registers = [step.operands[0].register for step in steps]
        self._check_block_name(circuit, registers)
        try:
            return self._estimate(circuit, _is_small(circuit, registers))
        except FtqpcError as failure:
            return _invalid(failure)

    def _estimate(self, circuit: Circuit, is_small: bool) -> Outcome:
        found = estimate(circuit, with_blocks=is_small or self.block is not None)
        wanted: tuple[BlockEstimate, ...] = ()
        if self.block:
            try:
                wanted = (found.block(self.block),)
            except KeyError:
                raise self._no_block(circuit, [block.name for block in found.blocks]) from None
        figures = Figures(
            qubits=found.qubits,
            time_seconds=found.time_seconds,
            failure_probability=found.failure_probability,
            time_cycles=found.time_cycles,
            data_qubits=found.data_qubits,
            blocks=found.blocks if is_small else wanted,
        )
        others = tuple([each for each in found.warnings if each.code is not Code.UNUSED_PARAM])
        unused = {w.message.split("`")[1]: w for w in found.warnings if w not in others}
        if found.time_is_bound:
            message = "the time of factories that retry side by side is only an upper bound"
            others += (diagnose(Code.APPROXIMATION, message, circuit.locate()),)
        return Outcome(figures, others, found.assumptions, unused)

    def _check_block_name(self, circuit: Circuit, registers: list[Register]) -> None:
        """A register's size may depend on the point, but its name does not."""
        if self.block is None:
            return
        name, bracket, _ = self.block.partition("[")
        if not any(r.name == name and bool(bracket) == (r.size is not None) for r in registers):
            known = [r.name if r.size is None else f"{r.name}[0]" for r in registers]
            raise self._no_block(circuit, known)

    def _no_block(self, circuit: Circuit, known: list[str]) -> FtqpcError:
        message = (
            f"cannot minimise the error of `{self.block}`: the program's outermost statement "
            f"list has no such block, only {listing(known)}"
        )
        hint = did_you_mean(str(self.block), known)
        return error(Code.BAD_OPTION, message, circuit.locate(), help=hint)


def _is_small(circuit: Circuit, registers: list[Register]) -> bool:
    return (
        sum(register.block_count for register in registers) <= MOST_BLOCKS
        and sum(len(source.text) for source in circuit.sources) <= MOST_CHARACTERS
    )


def _invalid(failure: FtqpcError) -> Outcome:
    if any(diagnostic.code in _FATAL for diagnostic in failure.diagnostics):
        raise failure
    errors = [each for each in failure.diagnostics if each.severity == "error"]
    return Outcome(None, tuple(errors[:MOST_DIAGNOSTICS]))
