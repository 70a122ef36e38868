"""Grids, limits and objectives, and how wrong ones are refused."""

import itertools
from datetime import timedelta
from fractions import Fraction

import numpy
import pytest

import ftqpc
from ftqpc import explore
from support.programs import program

SOURCE = program("logical q := new code(1, d, 1e-9); H[q]; release(q)", "param d = 5; param x = 0;")


def values(given):
    return [point.params["x"] for point in explore(SOURCE, {"x": given}).points]


def refusal(*arguments, source=SOURCE, **options):
    with pytest.raises(ftqpc.FtqpcError) as caught:
        explore(source, *arguments, **options)
    return str(caught.value)


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ("23:31:2", [23, 25, 27, 29, 31]),
        ("23:30:2", [23, 25, 27, 29]),
        ("1:3", [1, 2, 3]),
        ("5:5", [5]),
        ("9:3:-3", [9, 6, 3]),
        ("0.1:0.7:0.1", [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]),
        ("1e-4:3e-4:1e-4", [1e-4, 2e-4, 3e-4]),
        ("1e-3, 3e-4", [1e-3, 3e-4]),
        ("10ns:30ns:10ns", [1e-8, 2e-8, 3e-8]),
        ("1:3,2^4,max(7, 8),2", [1, 2, 3, 16, 8]),
        (range(7, 2, -2), [7, 5, 3]),
        ([1, "1us", Fraction(1, 4)], [1, 1e-6, 0.25]),
        (numpy.array([3, 4]), [3, 4]),
        (iter([0.5, 2]), [0.5, 2]),
        (7, [7]),
    ],
)
def test_values(given, expected):
    assert values(given) == expected


def test_the_last_param_varies_fastest():
    points = explore(SOURCE, {"x": "1,2", "d": "3:7:2"}).points
    assert [tuple(p.params.values()) for p in points] == list(itertools.product([1, 2], [3, 5, 7]))


@pytest.mark.parametrize(
    ("given", "reason"),
    [
        ("1:9:0", "the step of `1:9:0` is 0"),
        ("9:1", "leads away from the end"),
        ("23:2:31", "leads away from the end"),
        ("1e-4:1e-3", "a step of 1 jumps straight past the end"),
        ("1:2:3:4", "not a value or a range"),
        ("1:", "not a value or a range"),
        ("1,,2", "a value is missing"),
        ("many", "`many` is not a number"),
        ([], "it has no values"),
        ([float("nan")], "not a finite number"),
        (None, "not a finite number"),
    ],
)
def test_bad_values(given, reason):
    message = refusal({"x": given})
    assert "cannot vary `x`" in message and reason in message


@pytest.mark.parametrize(
    "vary",
    [
        {"x": "1:1e200"},
        {"x": range(10**30)},
        {"x": itertools.count()},
        {"x": "1:1001", "d": "1:1e3"},
    ],
)
def test_a_huge_grid_is_refused_before_the_program_is_read(vary):
    message = refusal(vary, source="missing.ftqp")
    assert "E004" in message and "1,000,000" in message


@pytest.mark.parametrize(
    ("limit", "given", "expected"),
    [
        ("max_time", "10ms", 0.01),
        ("max_time", "2h", 7200),
        ("max_time", "3days", 259_200),
        ("max_time", "1.5 min", 90),
        ("max_time", "1e3us", 0.001),
        ("max_time", "1e-3", 0.001),
        ("max_time", "2\N{MICRO SIGN}s", 2e-6),
        ("max_time", timedelta(hours=1), 3600),
        ("max_qubits", "1e6", 10**6),
        ("max_qubits", "4.5k", 4500),
        ("max_qubits", "20M", 20 * 10**6),
        ("max_qubits", 1e6, 10**6),
        ("max_error", "5%", 0.05),
        ("max_error", "1e-30", 1e-30),
    ],
)
def test_limits(limit, given, expected):
    assert explore(SOURCE, {}, **{limit: given}).limits == {limit: expected}


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"max_time": "3m"}, "cannot read the time limit `3m`"),
        ({"max_time": "-1s"}, "not above 0"),
        ({"max_qubits": "4,500"}, "cannot read the qubit limit"),
        ({"max_qubits": 10.5}, "not whole"),
        ({"max_qubits": 0}, "not above 0"),
        ({"max_error": 5}, "above 1"),
        ({"max_error": float("nan")}, "cannot read the error limit"),
        ({"minimise": "qbits"}, "did you mean `qubits`"),
        ({"minimise": "error"}, "name a block"),
        ({"minimise": "time:q"}, "the choices are"),
        ({"minimise": "error:r"}, "no such block, only q"),
        ({"minimise": "error:q[0]"}, "no such block, only q"),
        ({"params": {"x": 1}}, "`x` is both set and varied"),
        ({"params": {"y": 1}}, "cannot set `y`"),
        ({"workers": 0}, "number of workers"),
        ({"workers": 2, "scheduler": "unused"}, "has its own workers"),
        ({"scheduler": " "}, "address is empty"),
    ],
)
def test_bad_options(options, reason):
    assert reason in refusal({"x": "1,2"}, **options)


def test_an_unknown_param_is_refused_with_the_known_ones():
    assert "cannot vary `dd`: the program's params are d, x" in refusal({"dd": "3,5"})
    assert "no params" in refusal({"d": "3,5"}, source=ftqpc.build(SOURCE))


def test_without_vary_the_distance_is_swept():
    assert [point.params["d"] for point in explore(SOURCE).points] == list(range(3, 102, 2))
    even = explore(SOURCE.replace("param d = 5", "param d = 6"))
    assert [point.params["d"] for point in even.points] == list(range(4, 101, 2))
    assert "nothing to vary: `d` is set" in refusal(params={"d": 5})
    assert "there is no param `d`" in refusal(source=program("skip", "param size = 1;"))


def test_a_library_is_refused_once():
    assert "E901" not in (message := refusal(source="param d = 3;")) and "library" in message
