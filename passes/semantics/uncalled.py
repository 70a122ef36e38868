"""Aliasing that is wrong for every instantiation, in a def that has none to check."""

from ftqpc.ir import source as ir
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Report, diagnose
from ftqpc.support.spans import Span

_Uses = dict[ir.Operand, Span]


def check_aliasing(definition: ir.Definition, report: Report) -> None:
    """Report a parameter that is an operand twice in one step, or in two parallel branches."""
    signature = definition.signature
    quantum = {
        name
        for name, kind in zip(signature.names, signature.kinds, strict=True)
        if kind not in (ir.Kind.PAULI, ir.Kind.INT)
    }
    typed = {name for name, kind in zip(signature.names, signature.kinds, strict=True) if kind}

    def listed(arguments: ir.Arguments, names: set[str], must_differ: bool) -> _Uses:
        uses: _Uses = {}
        for index, item in enumerate(arguments.items):
            if isinstance(item, ir.Operand) and item.name in names:
                span = arguments.span(index)
                if uses.setdefault(item, span) is not span and must_differ:
                    message, note = (
                        f"`{span.text}` is an operand twice",
                        ("first used here", uses[item]),
                    )
                    report.add(diagnose(Code.DUPLICATE_OPERAND, message, span, note))
        return uses

    def uses_of(statement: ir.Statement) -> _Uses:
        uses: _Uses = {}
        match statement:
            case ir.Operation(each=False) | ir.Prepare():
                uses = listed(statement.operands, quantum, must_differ=True)
            case ir.Call():
                uses = listed(statement.operands, quantum & typed, must_differ=False)
            case ir.Bit(measurement=measured) | ir.If(guard=ir.Measurement() as measured):
                uses = listed(measured.operands, quantum, must_differ=True)
                # The word might hide an identity factor, which does not act.
                uses = {} if measured.word.text.strip("XYZ") else uses
        for body in ir.inner_bodies(statement):
            for inner in ir.plain_statements(body):
                for operand, span in uses_of(inner).items():
                    if operand in uses and isinstance(statement, ir.Parallel):
                        message = f"parallel branches both act on `{span.text}`"
                        note = ("an earlier branch acts on it here", uses[operand])
                        report.add(diagnose(Code.OVERLAPPING_BRANCHES, message, span, note))
                    uses.setdefault(operand, span)
        return uses

    for part in definition.body:
        if not isinstance(part, ir.Run):
            uses_of(part)
