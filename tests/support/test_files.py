"""Files as people save and paste them."""

import os

import pytest

import ftqpc
from ftqpc.support.files import write_output
from support.programs import PRELUDE, errors, figures, program, run

SOURCE = "// Café, 3 µs\n" + program(
    "logical données[2] := new quick;\n  call cnot(données[0], données[1]);\n  release(données)",
    'qecc quick = patch with { tdec: "3 us", pL: 1e-9 };',
)
CIRCUIT = "# Café\n" + ftqpc.circuit_text(ftqpc.build(SOURCE))
EXPECTED = figures(ftqpc.analyse(SOURCE))
SAVED = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 big-endian": lambda text: ("\ufeff" + text).encode("utf-16-be"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-le"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "legacy comment": lambda text: text.encode().replace("Café".encode(), "Café".encode("cp1252")),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "tabs": lambda text: text.replace(" ", "\t").encode(),
    "no-break spaces": lambda text: text.replace(" ", "\xa0").encode(),
    "trailing spaces": lambda text: text.replace("\n", " \n").encode(),
    "blank lines": lambda text: text.replace("\n", "\n\n").encode(),
    "curly quotes": lambda text: text.replace(' "', " “").replace('"', "”").encode(),
    "typeset minus": lambda text: text.replace("e-", "e−").encode(),
    "micro sign": lambda text: text.replace("3 us", "3 \N{MICRO SIGN}s").encode(),
    "Greek mu": lambda text: text.replace("3 us", "3\N{GREEK SMALL LETTER MU}s").encode(),
    "no final newline": lambda text: text.rstrip().encode(),
}


@pytest.mark.parametrize("how", SAVED)
@pytest.mark.parametrize(
    ("name", "text"), [("é.FTQP", SOURCE), ("é.CIRC", CIRCUIT)], ids=["ftqp", "circ"]
)
def test_a_saved_form_gives_the_clean_result(how, name, text, tmp_path):
    (tmp_path / name).write_bytes(SAVED[how](text))
    assert figures(ftqpc.analyse(tmp_path / name)) == EXPECTED


@pytest.mark.parametrize("how", SAVED)
def test_an_include_is_read_the_same_way(how, tmp_path):
    (tmp_path / "l’été – 1.ftqp").write_bytes(SAVED[how](SOURCE))
    (tmp_path / "main.ftqp").write_text('include "l’été – 1.ftqp";', "utf-8")
    assert figures(ftqpc.analyse(tmp_path / "main.ftqp")) == EXPECTED


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("param p = 0,001;", "decimal point"),
        ('hardware h = { p1: "0,001" };', "decimal point"),
        ("hardware h = { p1: 1,5e-3 };", "decimal point"),
        ("Program { }", "lower case"),
        ("program { Logical q := new patch }", "lower case"),
        ("program { if M(Z)[q]; THEN X[q] }", "lower case"),
        ("program { if m(Z)[q]; then X[q] }", "M(...)"),
        ("logical q := new patch;", "inside `program"),
        ("program { /* open", "never closed"),
    ],
)
def test_an_ambiguous_form_names_its_cause(text, cause):
    assert cause in str(errors(PRELUDE + text)[0])


def test_a_binary_file_is_refused(tmp_path):
    (tmp_path / "image.ftqp").write_bytes(bytes(range(256)))
    assert [each.code for each in errors(tmp_path / "image.ftqp")] == ["E003"]


@pytest.mark.parametrize("text", [SOURCE, CIRCUIT], ids=["ftqp", "circ"])
def test_standard_input_works_in_an_ascii_locale(text):
    ascii_locale = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    done = run("analyse", "-", "--trace", "--breakdown", stdin=text, env=ascii_locale)
    assert (done.returncode, done.stderr) == (0, "")
    assert "donn\\xe9es[1]" in done.stdout


def test_a_failed_write_leaves_the_old_file(tmp_path):
    def pieces():
        yield "half"
        raise KeyboardInterrupt

    (tmp_path / "out").write_text("old")
    with pytest.raises(KeyboardInterrupt):
        write_output(tmp_path / "out", pieces())
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("out", "old")]


def test_writing_through_a_link_keeps_the_link_and_the_mode(tmp_path):
    (tmp_path / "real").write_text("old")
    (tmp_path / "real").chmod(0o640)
    (tmp_path / "link").symlink_to("real")
    write_output(tmp_path / "link", "new")
    assert (tmp_path / "link").is_symlink()
    assert ((tmp_path / "real").read_text(), os.stat(tmp_path / "real").st_mode & 0o777) == (
        "new",
        0o640,
    )
