"""`ftqpc draw`, as text and as SVG."""

from xml.etree import ElementTree

import pytest
from rich.cells import cell_len

import ftqpc
from support.programs import EXAMPLES, PRELUDE, ROOT, program, run

CNOT = EXAMPLES / "cnot.ftqp"
SVG = "{http://www.w3.org/2000/svg}"
UNICODE = {"LC_ALL": "C.UTF-8", "COLUMNS": "100"}


def test_a_small_drawing():
    body = "logical q[2] := new patch; H[q[0]]; if M(ZX)[q[0], q[1]]; then X[q[0]]; release(q)"
    # 5 us, 10 us, a wait of 40 us and 5 us, at about 0.7 columns each.
    assert ftqpc.draw(program(body)).text(width=50, ascii=True).splitlines()[:5] == [
        "q[0] |[H](Z    )::::::::::::::::::::::::::::=>[X]|",
        "          |                                 !",
        "q[1] |---(X    )::::::::::::::::::::::::::::!----|",
        "               \\============================/",
        "     '0 s       '15 us                      60 us'",
    ]


def test_the_readme_timeline_is_current(tmp_path):
    assert run("draw", CNOT, "-o", tmp_path / "new.svg").returncode == 0
    fix = "run: ftqpc draw examples/cnot.ftqp -o docs/timeline.svg"
    assert (tmp_path / "new.svg").read_text() == (ROOT / "docs/timeline.svg").read_text(), fix


def test_svg_widths_follow_time():
    picture = ElementTree.fromstring(ftqpc.draw(CNOT).svg(width=2000))
    widths = {
        group.find(f"{SVG}title").text.splitlines()[0]: float(group.find(f"{SVG}rect").get("width"))
        for group in picture.iter(f"{SVG}g")
        if group.get("class") in ("operation", "measurement")
        and group.find(f"{SVG}title") is not None
    }
    # A joint measurement takes 2d cycles, and a gate d.
    ratio = widths["joint measurement M(ZZ)[q[0], cnot.helper]"] / widths["H[q[0]]"]
    assert ratio == pytest.approx(2, abs=0.05)


@pytest.mark.parametrize(
    ("environment", "flags", "is_ascii"),
    [
        (UNICODE, [], False),
        (UNICODE, ["--ascii"], True),
        ({"LC_ALL": "C"}, [], True),
        ({**UNICODE, "PYTHONIOENCODING": "latin-1"}, [], True),
    ],
)
def test_ascii_where_it_is_needed(environment, flags, is_ascii):
    result = run("draw", CNOT, *flags, env={"COLUMNS": "61", **environment})
    width = int(environment.get("COLUMNS", 61))
    assert (result.returncode, result.stderr) == (0, "")
    assert result.stdout == ftqpc.draw(CNOT).text(width=width, ascii=is_ascii)
    assert result.stdout.isascii() == is_ascii


def test_a_saved_circuit_draws_like_its_source(tmp_path):
    ftqpc.save(ftqpc.build(CNOT, params={"d": 7}), tmp_path / "cnot.circ")
    run("draw", CNOT, "--set", "d=7", "--depth", "0", "-o", tmp_path / "out.txt")
    drawn = ftqpc.draw(tmp_path / "cnot.circ", depth=0).text()
    assert "{cnot" in drawn
    assert (tmp_path / "out.txt").read_text(encoding="utf-8") == drawn


def test_wide_and_long_names_keep_the_columns():
    long = "x" * 300
    body = f"logical 量子 := new patch; logical {long} := new patch; call 門門(量子);"
    body += f"release(量子, {long})"
    drawing = ftqpc.draw(program(body, "def 門門(a) { H[a] }"), depth=0)
    wide, other = [line for line in drawing.text(width=60).splitlines() if line.endswith("┤")]
    assert "量子" in wide and "{門門" in wide
    assert cell_len(wide) == cell_len(other) <= 60
    assert drawing.text(ascii=True).isascii()


def test_steps_that_take_no_time_keep_their_order():
    instant = "hardware fast = { p1: 0, p2: 0, pm: 0, t1: 0, t2: 0, tm: 0 };"
    source = PRELUDE.replace("using chip", "using fast") + instant
    source += "program { logical q := new patch; X[q]; Z[q]; H[q]; release(q) }"
    assert "[X][Z][H]" in str(ftqpc.draw(source))
    assert "The program takes no time." in ftqpc.html_report(source)


def test_an_empty_program():
    assert "nothing to draw" in str(ftqpc.draw(program("skip")))
    assert "nothing to draw" in ftqpc.html_report(program("skip"))


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["-o", "out.png"], 2, ".svg or .txt"),
        (["--width", "80", "-o", "out.svg"], 2, "pixels"),
        (["--depth", "-1"], 2, "--depth"),
        (["-o", "missing/out.svg"], 1, "error[E002]: cannot write"),
    ],
)
def test_bad_options(arguments, status, message, tmp_path):
    result = run("draw", CNOT, *arguments, cwd=tmp_path)
    assert (result.returncode, result.stdout) == (status, "")
    assert message in result.stderr
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("options", [{"depth": 1.5}, {"depth": 101}, {"steps": 0}, {"wires": "3"}])
def test_bad_arguments(options):
    with pytest.raises(ftqpc.FtqpcError, match=f"`{next(iter(options))}` must be a whole number"):
        ftqpc.draw(CNOT, **options)
