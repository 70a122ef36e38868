"""A circuit's timeline as rows of text."""

from collections.abc import Iterable, Iterator
from typing import assert_never

from ftqpc.ir import dynamic
from ftqpc.ir.condition import condition_text
from ftqpc.results.estimate import TraceRow
from ftqpc.results.events import Event, Otherwise, Padding
from ftqpc.support.diagnostics import printable
from ftqpc.support.numbers import human_probability, human_time

_MOST_WIRES = 12
_DEEPEST_INDENT = 40


def describe(event: Event, circuit: dynamic.Circuit) -> str:
    """An event in words close to the source's, on the program's own blocks."""
    items = event.step.wires
    more = [f"and {len(items) - _MOST_WIRES} more"] * (len(items) > _MOST_WIRES)
    wires = ", ".join([*[str(event.binding(wire)) for wire in items[:_MOST_WIRES]], *more])
    step = event.step
    match op := step.op:
        case dynamic.Gate():
            return f"{op.name}[{wires}]"
        case dynamic.Measure():
            return f"{step.gives[0]} := M({op.name})[{wires}]"
        case dynamic.Wait():
            return f"wait for decoding of {', '.join(step.reads[:_MOST_WIRES])}"
        case dynamic.Prepare():
            return f"prepare({wires})"
        case dynamic.Allocate():
            _, scheme, size, _ = step.operands[0].register
            return f"allocate {wires}{'' if size is None else f'[{size}]'}: {scheme}"
        case dynamic.Release():
            return f"release({wires})"
        case dynamic.Call():
            callee = circuit.subcircuits[op.subcircuit]
            attempts = f", {float(callee.factory.attempts):.6g} attempts" if callee.factory else ""
            return f"call {callee.definition}({wires}){attempts}"
        case dynamic.Repeat():
            return f"repeat {op.count} times"
        case dynamic.If():
            return f"if {condition_text(dynamic.condition_of(step))}"
        case dynamic.Retry():
            return f"retry if {condition_text(dynamic.condition_of(step))}"
        case dynamic.Parallel():
            return f"parallel, {len(op.paddings)} branches"
        case dynamic.Branch():
            return "branch"
        case Padding():
            return f"syndrome extraction on {wires or 'no block'}"
        case Otherwise():
            return "else"
        case _:
            assert_never(op)


def trace_rows(events: Iterable[Event], circuit: dynamic.Circuit) -> Iterator[TraceRow]:
    for event in events:
        source, text = circuit.label(event.step.position), describe(event, circuit)
        start, duration = float(event.start), float(event.duration)
        yield TraceRow(start, duration, event.qubits, event.error, event.depth, source, text)


def trace_lines(rows: Iterable[TraceRow]) -> Iterator[str]:
    yield f"{'start':>12} {'duration':>12} {'qubits':>10} {'error':>10}  {'source':<26} step\n"
    for row in rows:
        times = f"{human_time(row.start_seconds):>12} {human_time(row.duration_seconds):>12}"
        figures = f"{times} {row.qubits:>10} {human_probability(row.error):>10}"
        indent = "  " * min(row.depth, _DEEPEST_INDENT)
        yield printable(f"{figures}  {row.source:<26} {indent}{row.text}") + "\n"
