"""Finds defs that call themselves."""

from collections.abc import Mapping

from ftqpc.ir import source as ir
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import Report, diagnose
from ftqpc.support.spans import Span

_MOST_SHOWN = 8


def refuse_recursion(
    calls: Mapping[str, Mapping[str, ir.Step]], defs: Mapping[str, ir.Definition], report: Report
) -> set[str]:
    """Report each cycle of calls. Returns one def of each."""

    def span(caller: str, callee: str) -> Span:
        return defs[caller].origin.spell(calls[caller][callee]).whole

    recursive: set[str] = set()
    finished: set[str] = set()
    for root in calls:
        path = {} if root in finished else {root: iter(calls[root])}
        while path:
            caller = next(reversed(path))
            callee = next(path[caller], None)
            if callee is None:
                finished.add(caller)
                path.popitem()
            elif callee in path:
                names = list(path)
                cycle = [*names[names.index(callee) :], callee]
                shown = cycle if len(cycle) <= _MOST_SHOWN else [*cycle[:4], "...", *cycle[-2:]]
                message = f"`{callee}` calls itself: {' -> '.join(shown)}"
                notes = [("the cycle starts here", span(callee, cycle[1]))] * (len(cycle) > 2)
                hint = "recursion has no bounded cost; use `repeat` or `for`"
                report.add(
                    diagnose(Code.RECURSION, message, span(caller, callee), *notes, help=hint)
                )
                recursive.add(callee)
            elif callee not in finished:
                path[callee] = iter(calls[callee])
    return recursive
