"""A saved file never keeps half a row, and a run resumes after one that it finds."""

import csv
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
import sinter

import ftqpc
from ftqpc.backends.stim import collector
from ftqpc.support.files import append_rows
from support.clifford_programs import program
from support.programs import EXAMPLES, ROOT, invoke

MEMORY = program("prepare(q[0]); bit m := M(Z)[q[0]]", size=1)
HEADER = f"{sinter.CSV_HEADER}\n"
needs_posix = pytest.mark.skipif(os.name != "posix", reason="limits the size of files")


@pytest.fixture
def saved(tmp_path):
    return tmp_path / "rows.csv"


@pytest.fixture
def row(saved, monkeypatch):
    """Ten shots of MEMORY. Sampling is replaced by one batch of all the shots that are due."""

    def run(tasks, workers, keep, where):
        for task in tasks:
            shots, metadata = task.collection_options.max_shots, task.json_metadata
            keep(sinter.TaskStats(task.strong_id(), task.decoder, metadata, shots))

    monkeypatch.setattr(collector, "_run", run)
    ftqpc.sample(MEMORY, max_shots=10, save=saved)
    return saved.read_text().removeprefix(HEADER)


def test_a_file_that_is_cut_anywhere_resumes(saved, row):
    whole, circuit = HEADER + row + row, ftqpc.build(MEMORY)
    ends = [len(HEADER), len(HEADER + row), len(whole)]
    for size in range(len(whole) + 1):
        saved.write_text(whole[:size])
        found = ftqpc.sample(circuit, max_shots=30, save=saved)
        # A row that lacks only its line end is whole.
        assert found.resumed_shots == 10 * sum(size >= end - 1 for end in ends[1:])
        is_torn = size > 0 and size not in ends and size + 1 not in ends
        assert any("half a row" in note for note in found.notes) == is_torn
        assert [stats.shots for stats in sinter.read_stats_from_csv_files(saved)] == [30]


@pytest.mark.parametrize(
    ("content", "line"),
    [
        ("my,own,table", 1),
        ("1,2", 1),
        ("{header}{half}\n{row}{half}", 2),
        ("{header}{row}{half}{row}{row}", 3),
        ("{header}{row}{half}{unended}", 3),
        ("{header}{row}{half}\n", 3),
        ("{header}{row}a remark", 3),
        ("{header}1,5,0,0.1,pymatching,ab,null,", 2),
    ],
)
@pytest.mark.parametrize("cut", [30, -6])
def test_other_damage_is_located_and_loses_nothing(saved, row, content, line, cut):
    content = content.format(header=HEADER, row=row, half=row[:cut], unended=row[:-1])
    saved.write_text(content)
    with pytest.raises(ftqpc.FtqpcError, match=rf"rows.csv:{line}:1: error\[E803\]"):
        ftqpc.sample(MEMORY, save=saved)
    assert saved.read_text() == content


def test_rows_are_not_added_in_another_encoding(saved, row):
    saved.write_bytes(content := (HEADER + row).encode("utf-16"))
    with pytest.raises(ftqpc.FtqpcError, match="only to a file in UTF-8"):
        ftqpc.sample(MEMORY, save=saved)
    assert saved.read_bytes() == content


@needs_posix
def test_runs_that_share_a_file_drop_a_torn_row_once(saved):
    saved.write_text("head\nha")
    with ThreadPoolExecutor(8) as threads:
        list(threads.map(lambda n: append_rows(saved, "head", [str(n)], "ha"), range(200)))
    assert sorted(saved.read_text().splitlines()) == sorted(["head", *map(str, range(200))])


def on_a_disk_of(size, *arguments):
    import resource

    return subprocess.run(
        [sys.executable, "-B", "-m", "ftqpc", *map(str, arguments)],
        capture_output=True,
        text=True,
        cwd=ROOT,
        timeout=300,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size)),
    )


@needs_posix
@pytest.mark.parametrize(
    "command",
    [
        ("sample", EXAMPLES / "memory.ftqp"),
        ("calibrate", "--hardware=superconducting", "--distances=3,5"),
    ],
    ids=["sample", "calibrate"],
)
def test_a_full_disk_leaves_whole_rows(saved, command):
    command = (*command, "--workers=1", "--max-shots=1e12", "--save", saved, "--json")
    saved.write_text(HEADER + "      1")
    done = on_a_disk_of(700, *command, "--max-errors=1e12")
    assert done.returncode == 1 and f"cannot write {saved}: file too large" in done.stderr
    assert "half a row" in done.stderr
    before = saved.read_text()
    assert before.endswith(",\n") and sinter.read_stats_from_csv_files(saved)
    saved.write_text(before + "      1")
    status, output, errors = invoke(*command, "--max-errors=60")
    assert status == 0 and "half a row" in errors and "half a row" in str(json.loads(output))
    assert saved.read_text().startswith(before) and sinter.read_stats_from_csv_files(saved)


@needs_posix
def test_a_full_disk_leaves_the_last_save_of_a_sweep(saved):
    command = ("explore", EXAMPLES / "t_injected.ftqp", "--csv", saved, "--workers=1")
    saved.write_text("d,qubits\n27,44")
    assert invoke(*command, "--vary=d=27,29")[0] == 0
    before = saved.read_text()
    assert [row["qubits"] for row in csv.DictReader(before.splitlines())] == ["4453", "5131"]
    done = on_a_disk_of(len(before) + 10, *command, "--vary=d=27,29,31")
    assert done.returncode == 1 and "file too large" in done.stderr
    assert saved.read_text() == before and list(saved.parent.iterdir()) == [saved]
