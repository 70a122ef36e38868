"""Aliasing that is wrong for every instantiation, in a def that has none to check."""

from ftqpc.ir import source as ir
from ftqpc.ir.body import Body, in_bulk
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Report, diagnose
from ftqpc.support.spans import Span
from ftqpc.support.stack import deep

# The statement that first uses each operand, and its place there.
_Uses = dict[ir.Operand, tuple[ir.Step, int]]


def check_aliasing(definition: ir.Definition, report: Report) -> None:
    """Report a parameter that is an operand twice in one step, or in two parallel branches."""
    signature = definition.signature
    quantum = {
        name
        for name, kind in zip(signature.names, signature.kinds, strict=True)
        if kind not in (ir.Kind.PAULI, ir.Kind.INT)
    }
    typed = {name for name, kind in zip(signature.names, signature.kinds, strict=True) if kind}

    def span_of(step: ir.Step, index: int) -> Span:
        return definition.origin.spell(step).span(index)

    def own_uses(step: ir.Step) -> _Uses:
        op, uses = step.op, _Uses()
        is_call = isinstance(op, ir.Call)
        word = op.name if isinstance(op, ir.Bit | ir.If) else None
        if not (word or op.is_plain) or (isinstance(op, ir.Operation) and op.each):
            return uses
        for index, item in list(enumerate(step.operands))[isinstance(op, ir.Bit) :]:
            if isinstance(item, ir.Operand) and item.name in (
                quantum & typed if is_call else quantum
            ):
                if item in uses and not is_call:
                    span, note = span_of(step, index), ("first used here", span_of(*uses[item]))
                    message = f"`{span.text}` is an operand twice"
                    report.add(diagnose(Code.DUPLICATE_OPERAND, message, span, note))
                if all(isinstance(each, int) for each in item.indices):
                    uses.setdefault(item, (step, index))
        # The word might hide an identity factor, which does not act.
        return {} if word and word.strip("XYZ") else uses

    @deep
    def uses_of(step: ir.Step) -> _Uses:
        uses = own_uses(step)
        for inner in (inner for arm in step.arms for inner in arm):
            for operand, use in uses_of(inner).items():
                if operand in uses and isinstance(step.op, ir.Parallel):
                    span = span_of(*use)
                    message = f"parallel branches both act on `{span.text}`"
                    note = ("an earlier branch acts on it here", span_of(*uses[operand]))
                    report.add(diagnose(Code.OVERLAPPING_BRANCHES, message, span, note))
                uses.setdefault(operand, use)
        return uses

    for part in in_bulk(definition.body):
        if not isinstance(part, Body):
            uses_of(part)
