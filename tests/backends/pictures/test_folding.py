"""Folded timelines and histories, held to the trace and the estimate."""

import math
from collections import Counter
from fractions import Fraction
from itertools import accumulate, pairwise

import pytest

import ftqpc
from ftqpc.ir import dynamic
from ftqpc.ir.body import Body, in_bulk
from ftqpc.passes.resources.timeline.events import walk
from ftqpc.passes.resources.timeline.folder import fold
from ftqpc.passes.resources.timeline.history import history
from ftqpc.passes.resources.totals import Costing
from ftqpc.results.events import Otherwise
from support.programs import EXAMPLES, close, program
from support.random_programs import BEYOND, SIMPLE, random_program
from tools.benchmarks import programs

US = Fraction(1, 10**6)
STEPS = (dynamic.Gate, dynamic.Prepare, dynamic.Measure, dynamic.Wait)
WITHOUT_ELSE = [kind for kind in BEYOND if kind != "else"]


def folded(source, depth=None, steps=100, wires=16):
    return fold(Costing(ftqpc.build(source)), depth, steps, wires)


def on_lane(timeline, name):
    """What one wire shows, in order, with times in microseconds."""
    lane = [each.name for each in timeline.lanes].index(name)
    marks = sorted((m for m in timeline.marks if lane in m.labels), key=lambda m: m.start)
    return [(m.labels[lane] or m.kind, m.start.time / US, m.end.time / US) for m in marks]


def check_shape(timeline, costing):
    """The drawing lasts as long as the program, and each moment of a lifetime has one mark."""
    assert timeline.end.time == costing.total().time
    for number, lane in enumerate(timeline.lanes):
        spans = sorted((m.start, m.end) for m in timeline.marks if number in m.labels)
        assert all(start < end for start, end in spans)
        assert all(first[1] <= second[0] for first, second in pairwise(spans))
        for born, released in lane.lifetimes:
            covered = sum(
                max(0, min(end.time, released.time) - max(start.time, born.time))
                for start, end in spans
            )
            assert covered == released.time - born.time
    assert all(s.start <= control.moment for s in timeline.signals for control in s.controls)


def test_the_cnot_gadget():
    # A gate takes 5 us, a joint measurement 10 us, and decoding 20 us for each operand.
    timeline = folded(program("logical q[2] := new patch; call cnot(q[0], q[1]); release(q)"))
    assert on_lane(timeline, "q[0]") == [
        ("extraction", 0, 10),
        ("Z", 10, 20),
        ("extraction", 20, 30),
        ("wait", 30, 70),
        ("Z", 70, 75),
        ("extraction", 75, 90),
        ("wait", 90, 110),
        ("extraction", 110, 115),
    ]
    arrows = [
        (s.start.time / US, c.moment.time / US, [timeline.lanes[n].name for n in c.lanes])
        for s in timeline.signals
        for c in s.controls
    ]
    assert arrows == [(20, 75, ["q[1]"]), (30, 70, ["q[0]"]), (90, 110, ["q[1]"])]


def test_a_wire_lasts_as_long_as_its_block():
    body = """logical q[4] := new patch; H[q[0]];
        call cnot(q[0], q[1]) || call cnot(q[2], q[3]); H[q[0]];
        call cnot(q[1], q[2]); release(q)"""
    lives = {
        lane.name: [(born.time / US, end.time / US) for born, end in lane.lifetimes]
        for lane in folded(program(body)).lanes
    }
    assert lives == {
        **{f"q[{index}]": [(0, 240)] for index in range(4)},
        "cnot.a": [(5, 120), (125, 240)],
        "cnot.a#2": [(5, 120)],
    }


@pytest.mark.parametrize(
    ("depth", "shown"),
    [
        (0, [("repeat 4", 0, 40)]),
        (1, [("twice", 0, 10), ("3 more", 10, 40)]),
        (2, [("H", 0, 5), ("X", 5, 10), ("3 more", 10, 40)]),
    ],
)
def test_calls_and_loops_open_to_the_depth(depth, shown):
    body = "logical q := new patch; repeat 4 { call twice(q) } release(q)"
    timeline = folded(program(body, "def twice(a) { H[a]; X[a] }"), depth)
    assert on_lane(timeline, "q") == shown
    assert timeline.goes_deeper == (depth < 2)


@pytest.mark.parametrize(
    ("arms", "label"),
    [
        ("then X[q] else { H[q]; H[q] }", "else of if m"),
        ("then { H[q]; H[q] } else X[q]", "if m, has else"),
    ],
)
def test_the_slower_arm_is_drawn(arms, label):
    timeline = folded(program(f"logical q := new patch; bit m := M(Z)[q]; if m {arms}; release(q)"))
    assert on_lane(timeline, "q")[2:] == [("H", 30, 35), ("H", 35, 40)]
    (bracket,) = timeline.brackets
    assert (bracket.label, bracket.note) == (label, "The other arm takes 5 us, and is not drawn.")


def test_a_factory_shows_one_attempt_and_the_time_of_the_others():
    circuit = ftqpc.build(EXAMPLES / "factory.ftqp")
    timeline, (factory, *_) = folded(circuit, 1), ftqpc.analyse(circuit).factories
    (retries,) = [mark for mark in timeline.marks if "retries" in mark.labels.values()]
    (call,) = timeline.brackets
    attempt = retries.start.time - call.start.time
    assert float(retries.event.duration / attempt) == close(factory.attempts - 1)
    assert all(math.isnan(m.event.error) for m in timeline.marks if m.event and m.event.depth)
    check_shape(timeline, Costing(circuit))


@pytest.mark.parametrize("seed", range(40))
def test_unfolded_steps_are_those_of_the_trace(seed):
    costing = Costing(ftqpc.build(random_program(seed, WITHOUT_ELSE).source))
    timeline = fold(costing, 100, 2000, 200)
    assert not (timeline.is_cut_short or timeline.goes_deeper or timeline.shares_wires)

    def steps(events):
        return Counter(
            (e.step, e.start, e.duration, e.qubits, e.error)
            for e in events
            if isinstance(e.step.op, STEPS)
        )

    assert not any(isinstance(event.step.op, Otherwise) for event in walk(costing))
    assert steps(mark.event for mark in timeline.marks if mark.event) == steps(walk(costing))


@pytest.mark.parametrize("seed", range(40))
def test_any_folding_keeps_the_time_and_can_be_drawn(seed, eager_fast_paths):
    kinds = SIMPLE if seed % 4 == 0 else BEYOND
    circuit = ftqpc.build(random_program(seed, kinds, length=16).source)
    for depth, steps, wires in ((None, 100, 16), (9, 1 + seed % 9, 3), (seed % 3, 40, 1)):
        check_shape(folded(circuit, depth, steps, wires), Costing(circuit))
        drawing = ftqpc.draw(circuit, depth=depth, steps=steps, wires=wires)
        assert max(map(len, drawing.text(width=40 + seed).splitlines())) <= 40 + seed
    assert drawing.svg().endswith("</svg>\n")


@pytest.mark.parametrize("steps", [1, 7, 60])
def test_the_box_of_the_rest_holds_all_that_is_left(steps):
    circuit = ftqpc.build("".join(programs.flat(3000, blocks=6)))
    assert any(isinstance(part, Body) for part in in_bulk(circuit.body))
    events = [mark.event for mark in folded(circuit, 0, steps).marks if mark.event]
    estimate = ftqpc.analyse(circuit)
    assert len(events) == steps + 1
    assert sum(event.error for event in events) == close(estimate.failure_probability)
    assert events[-1].qubits == estimate.qubits
    assert f"{{{3000 - steps:,} more" in str(ftqpc.draw(circuit, depth=0, steps=steps))


WIDE = """logical q[2000] := new patch; parallel for i in 0..2000 { prepare(q[i]) }
    parallel for i in 0..1000 { call cnot(q[2*i], q[2*i + 1]) } release(q)"""
SPLITTING = "def f0() { logical a := new patch; H[a]; release(a) }" + "".join(
    f"def f{n + 1}() {{ call f{n}() || call f{n}() }}" for n in range(40)
)
HUGE = {
    "flat": lambda: "".join(programs.flat(30_000)),
    "doubling": lambda: "".join(programs.doubling(60)),
    "loop": lambda: "".join(programs.long_loop("repeat 10^12")),
    "wide": lambda: program(WIDE),
    "splitting": lambda: program("call f40()", SPLITTING),
}


@pytest.mark.parametrize("name", HUGE)
def test_huge_programs_draw_small(name):
    circuit = ftqpc.build(HUGE[name]())
    for depth in (None, 100):
        check_shape(folded(circuit, depth), Costing(circuit))
        assert len(ftqpc.draw(circuit, depth=depth).svg()) < 500_000
    assert len(str(ftqpc.draw(circuit)).splitlines()) < 250
    assert len(ftqpc.html_report(circuit)) < 1_000_000


def test_blocks_in_use_get_wires_first():
    timeline = folded(program("logical q[900] := new patch; H[q[700]]; X[q[5]]; release(q)"))
    assert [lane.name for lane in timeline.lanes] == ["q[5]", "q[700]", "q (898 more)"]


def test_the_history_of_the_cnot_gadget():
    body = "logical q[2] := new patch; H[q[0]]; call cnot(q[0], q[1]); release(q)"
    stretches = history(Costing(ftqpc.build(program(body))), 1000)
    # A block has 25 + 24 qubits. A measurement adds 25 for each operand, and 15 between two.
    expected = [(5, 98), (5, 147), (5, 147), (10, 212), (10, 212), (40, 147), (5, 147), (5, 147)]
    expected += [(10, 172), (20, 147), (5, 147)]
    assert [(round(s.seconds * 1e6), s.qubits) for s in stretches if s.seconds] == expected


@pytest.mark.parametrize("seed", range(30))
def test_a_history_adds_up_to_the_oracle(seed, eager_fast_paths):
    source = random_program(seed, SIMPLE if seed % 2 else BEYOND, length=30)
    costing, expected = Costing(ftqpc.build(source.source)), source.expected()
    for resolution in (3, 400):
        stretches = history(costing, resolution)
        assert len(stretches) <= 2 * resolution + 1
        assert sum(each.seconds for each in stretches) == close(float(expected.time))
        assert max(each.qubits for each in stretches) == expected.qubits
        assert -math.expm1(-sum(each.weight for each in stretches)) == close(expected.failure)


def test_a_history_in_columns_follows_the_trace():
    costing = Costing(ftqpc.build("".join(programs.flat(3000, blocks=6))))
    rows = [event for event in walk(costing, call_depth=0) if event.duration]
    ends = [round(float(event.start + event.duration) * 1e9) for event in rows]
    so_far = dict(zip(ends, accumulate(event.error for event in rows), strict=True))
    stretches = [each for each in history(costing, 50) if each.seconds]
    assert len(stretches) >= 50
    times = accumulate(each.seconds for each in stretches)
    for time, weight in zip(times, accumulate(each.weight for each in stretches), strict=True):
        assert weight == close(so_far[round(time * 1e9)])
