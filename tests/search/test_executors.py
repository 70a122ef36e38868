"""Every executor gives the results of the plain one, and a stopped sweep keeps its rows."""

import csv
import functools
import multiprocessing
import shutil
import socket
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import psutil
import pytest
from distributed import LocalCluster

import ftqpc
from ftqpc import explore
from ftqpc.results.sweep import SweepFailed, SweepInterrupted
from ftqpc.search import checkpoint, cluster, workers
from ftqpc.search import sweep as running
from ftqpc.support.runtime import progress_listener
from support.programs import EXAMPLES

STUDY = "study/t_autocorrected.ftqp"
# At d = 21 the points are invalid.
VARY = {"d": "21:31:2", "d_a": "23:31:2", "d_b": "23:31:4"}
SIZE = 90


@functools.cache
def plain_sweep():
    return explore(STUDY, VARY, workers=1)


@pytest.fixture
def expected(tmp_path, monkeypatch):
    """The plain sweep, in a working folder that workers which are already running do not share."""
    shutil.copytree(EXAMPLES, tmp_path / "study")
    monkeypatch.chdir(tmp_path)
    return plain_sweep()


@contextmanager
def once_finished(count, action):
    """Acts in the middle of a sweep, and lists how many points were then done."""
    acted = []

    def listen(stage, done, total):
        if done >= count and not acted:
            acted.append(done)
            action()

    token = progress_listener.set(listen)
    try:
        yield acted
    finally:
        progress_listener.reset(token)


def interrupt():
    raise KeyboardInterrupt


def csv_rows():
    with open("rows.csv", newline="") as file:
        return list(csv.DictReader(file))


def is_part(sweep, whole):
    return 0 < len(sweep.points) < SIZE and all(point in whole.points for point in sweep.points)


def test_progress_counts_points(expected):
    seen = []
    token = progress_listener.set(lambda stage, done, total: seen.append((done, total)))
    explore(STUDY, VARY, workers=1)
    progress_listener.reset(token)
    assert list(dict.fromkeys(seen))[-SIZE:] == [(done + 1, SIZE) for done in range(SIZE)]


def test_a_big_job_moves_to_local_processes(expected, monkeypatch):
    monkeypatch.setattr(running, "_TRIAL_SECONDS", 0)
    monkeypatch.setattr(running, "processes_worth_starting", lambda *_: 2)
    children = []
    with once_finished(10, lambda: children.extend(multiprocessing.active_children())):
        assert explore(STUDY, VARY) == expected
    assert len(children) == 2 and not any(child.is_alive() for child in children)


def test_processes_start_only_when_they_pay(monkeypatch):
    monkeypatch.setattr(running, "usable_cores", lambda: 8)
    assert running.processes_worth_starting(2, 0.1, 1000) == 1
    assert running.processes_worth_starting(600, 0.1, 1000) == 8
    assert running.processes_worth_starting(600, 0.1, 3) == 3
    assert running.processes_worth_starting(20, 10, 1000) == 1


def test_a_worker_asks_for_a_large_program_and_opens_it_once(expected, monkeypatch):
    opened, plain_open = [], workers._open
    monkeypatch.setattr(running, "_SMALL_PARCEL_BYTES", 0)
    monkeypatch.setattr(workers, "_opened", {})

    def open_without_files(content):
        shutil.rmtree("study")
        opened.append(content)
        return plain_open(content)

    monkeypatch.setattr(workers, "_open", open_without_files)
    with ThreadPoolExecutor(3) as threads:
        assert explore(STUDY, VARY, executor=threads) == expected
    assert len(opened) == 1


def test_a_worker_of_another_version_is_refused(expected, monkeypatch):
    monkeypatch.setattr(workers, "__version__", "0.0")
    with ThreadPoolExecutor(1) as threads, pytest.raises(ftqpc.FtqpcError, match=r"ftqpc 0\.0,"):
        explore(STUDY, VARY, executor=threads)


@pytest.mark.parametrize("count", [1, 2])
def test_an_interrupted_sweep_keeps_its_rows(expected, count):
    with once_finished(30, interrupt), pytest.raises(SweepInterrupted) as caught:
        explore(STUDY, VARY, workers=count, csv="rows.csv")
    sweep = caught.value.sweep
    assert is_part(sweep, expected) and not sweep.is_complete and sweep.best
    assert len(csv_rows()) == len(sweep.points) >= 30
    assert {row["best"] for row in csv_rows()} == {""}


def test_the_csv_grows_during_the_sweep(expected, monkeypatch):
    monkeypatch.setattr(checkpoint, "_FIRST_SAVE_SECONDS", 0)
    monkeypatch.setattr(checkpoint, "_WORK_PER_SAVE", 0)
    midway = []
    with once_finished(40, lambda: midway.extend(csv_rows())):
        explore(STUDY, VARY, workers=1, csv="rows.csv")
    assert (len(midway), len(csv_rows())) == (39, SIZE)


def test_losing_a_local_process_keeps_the_rows(expected):
    others = set(multiprocessing.active_children())

    def kill():
        psutil.Process((set(multiprocessing.active_children()) - others).pop().pid).kill()

    with once_finished(30, kill), pytest.raises(SweepFailed, match="process was ended") as caught:
        explore(STUDY, {**VARY, "hadamards": "1:100"}, workers=2, csv="rows.csv")
    assert 30 <= len(caught.value.sweep.points) < 100 * SIZE


def loopback_cluster(workers):
    return LocalCluster(
        n_workers=workers,
        threads_per_worker=1,
        host="127.0.0.1",
        scheduler_port=0,
        dashboard_address=None,
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
    )


@pytest.fixture(scope="module")
def dask():
    with loopback_cluster(2) as running_cluster:
        yield running_cluster


def test_dask_gives_the_same_results(dask, expected):
    assert explore(STUDY, VARY, scheduler=dask.scheduler_address) == expected


def test_dask_gives_the_same_results_when_a_worker_is_killed(dask, expected, monkeypatch):
    monkeypatch.setattr(running, "_LARGEST_BATCH", 3)
    monkeypatch.setattr(running, "_SMALL_PARCEL_BYTES", 0)
    victim = dask.workers[0].process.process._process
    with once_finished(20, victim.kill) as acted:
        assert explore(STUDY, VARY, scheduler=dask.scheduler_address) == expected
    assert acted[0] < SIZE / 2 and not victim.is_alive()


def test_a_cluster_without_workers_does_not_hang(expected, monkeypatch):
    monkeypatch.setattr(cluster, "NO_WORKERS_SECONDS", 0.3)
    with loopback_cluster(0) as empty, pytest.raises(ftqpc.FtqpcError, match="no workers"):
        explore(STUDY, VARY, scheduler=empty.scheduler_address)


def test_losing_the_scheduler_keeps_the_rows(expected, monkeypatch):
    monkeypatch.setattr(running, "_LARGEST_BATCH", 3)
    with (
        loopback_cluster(1) as doomed,
        once_finished(30, doomed.close),
        pytest.raises(SweepFailed) as caught,
    ):
        explore(STUDY, VARY, scheduler=doomed.scheduler_address, csv="rows.csv")
    assert is_part(caught.value.sweep, expected)
    assert len(csv_rows()) == len(caught.value.sweep.points)


def test_an_unreachable_scheduler(expected, monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 0.3)
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        with pytest.raises(ftqpc.FtqpcError, match="cannot reach a Dask scheduler"):
            explore(STUDY, VARY, scheduler=f"tcp://127.0.0.1:{reserved.getsockname()[1]}")


def test_without_dask_the_extra_is_named(expected, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(ftqpc.FtqpcError, match="needs the `dask` extra"):
        explore(STUDY, VARY, scheduler="unused")
