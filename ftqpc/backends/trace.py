"""A circuit's timeline as rows of text."""

from collections.abc import Iterable, Iterator

from ftqpc.ir import dynamic
from ftqpc.ir.condition import condition_text
from ftqpc.ir.wires import Wire
from ftqpc.results.estimate import TraceRow
from ftqpc.results.events import Event, Otherwise, Padding
from ftqpc.support.diagnostics import printable
from ftqpc.support.numbers import human_probability, human_time

_MOST_WIRES = 12
_DEEPEST_INDENT = 40


def describe(event: Event, circuit: dynamic.Circuit) -> str:
    """An event in words close to the source's, on the program's own blocks."""

    def wires(items: tuple[Wire, ...]) -> str:
        more = [f"and {len(items) - _MOST_WIRES} more"] * (len(items) > _MOST_WIRES)
        return ", ".join([*[str(event.binding(wire)) for wire in items[:_MOST_WIRES]], *more])

    match step := event.instruction:
        case dynamic.Gate():
            return f"{step.name}[{wires(step.qubits)}]"
        case dynamic.Measure():
            return f"{step.outcome} := M({step.name})[{wires(step.qubits)}]"
        case dynamic.Wait():
            return f"wait for decoding of {', '.join(step.outcomes[:_MOST_WIRES])}"
        case dynamic.Prepare():
            return f"prepare({wires((step.block,))})"
        case dynamic.Allocate(register=register):
            size = "" if register.size is None else f"[{register.size}]"
            return f"allocate {wires((Wire(register),))}{size}: {register.scheme}"
        case dynamic.Release():
            return f"release({wires((Wire(step.register),))})"
        case dynamic.Call():
            callee = circuit.subcircuits[step.subcircuit]
            attempts = f", {float(callee.factory.attempts):.6g} attempts" if callee.factory else ""
            return f"call {callee.definition}({wires(step.arguments)}){attempts}"
        case dynamic.Repeat():
            return f"repeat {step.count} times"
        case dynamic.Conditional():
            return f"if {condition_text(step.condition)}"
        case dynamic.Retry():
            return f"retry if {condition_text(step.condition)}"
        case dynamic.Parallel():
            return f"parallel, {len(step.branches)} branches"
        case Padding():
            return f"syndrome extraction on {wires(step.blocks) or 'no block'}"
        case Otherwise():
            return "else"


def trace_rows(events: Iterable[Event], circuit: dynamic.Circuit) -> Iterator[TraceRow]:
    for event in events:
        line, column, file = event.instruction.position
        source, text = f"{circuit.files[file]}:{line}:{column}", describe(event, circuit)
        start, duration = float(event.start), float(event.duration)
        yield TraceRow(start, duration, event.qubits, event.error, event.depth, source, text)


def trace_lines(rows: Iterable[TraceRow]) -> Iterator[str]:
    yield f"{'start':>12} {'duration':>12} {'qubits':>10} {'error':>10}  {'source':<26} step\n"
    for row in rows:
        times = f"{human_time(row.start_seconds):>12} {human_time(row.duration_seconds):>12}"
        figures = f"{times} {row.qubits:>10} {human_probability(row.error):>10}"
        indent = "  " * min(row.depth, _DEEPEST_INDENT)
        yield printable(f"{figures}  {row.source:<26} {indent}{row.text}") + "\n"
