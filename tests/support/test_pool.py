"""Workers end with their parent, and the caller's process stays as it was."""

import multiprocessing
import os
import signal
import subprocess
import sys
import time
from contextlib import contextmanager, suppress

import psutil
import pytest

import ftqpc
from ftqpc.support.pool import pool, stream
from support.programs import EXAMPLES, ROOT

pytestmark = pytest.mark.skipif(os.name != "posix", reason="sends signals")

STUDY, MEMORY = str(EXAMPLES / "t_injected.ftqp"), str(EXAMPLES / "memory.ftqp")
ENDLESS = ["--max-shots=1e12", "--max-errors=1e12", "--workers=2", "--save=rows.csv"]
SAMPLE = ["-m", "ftqpc", "sample", MEMORY, *ENDLESS]
CALIBRATE = ["-m", "ftqpc", "calibrate", "--hardware=superconducting", *ENDLESS]
SWEEP = ["--vary=hadamards=1:500000", "--csv=rows.csv"]
EXPLORE = ["-m", "ftqpc", "explore", STUDY, *SWEEP, "--workers=2"]
ON_DASK = f"""
import distributed, ftqpc
cluster = distributed.LocalCluster(
    n_workers=1, host="127.0.0.1", scheduler_port=0, dashboard_address=None,
    scheduler_kwargs=dict(dashboard=False, dashboard_address="127.0.0.1:0"))
vary = dict(hadamards="1:500000")
ftqpc.explore({STUDY!r}, vary, csv="rows.csv", scheduler=cluster.scheduler_address)
"""
LOST = ftqpc.FtqpcError()


@contextmanager
def under_way(arguments, folder):
    """A run that has saved a row, and its workers, each before those that it started."""
    saved = folder / "rows.csv"
    (folder / "tmp").mkdir()
    with subprocess.Popen(
        [sys.executable, *arguments],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        cwd=folder,
        env={**os.environ, "PYTHONPATH": str(ROOT), "TMPDIR": str(folder / "tmp")},
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        try:
            while not saved.exists() or saved.read_text().count("\n") < 2:
                assert process.poll() is None, process.stderr.read()
                time.sleep(0.05)
            family = psutil.Process(process.pid).children(recursive=True)
            yield process, [p for p in family if "resource_tracker" not in " ".join(p.cmdline())]
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


def errors_at_the_end(process):
    """This returns only once every worker, which shares the pipes, is gone too."""
    return process.communicate(timeout=120)[1]


@pytest.mark.parametrize(
    ("arguments", "count"),
    [(SAMPLE, 3), (CALIBRATE, 3), (EXPLORE, 2), (["-c", ON_DASK], 1)],
    ids=["sample", "calibrate", "explore", "dask"],
)
def test_workers_end_with_a_killed_parent_and_rows_are_whole(tmp_path, arguments, count):
    with under_way(arguments, tmp_path) as (process, workers):
        assert len(workers) == count
        process.kill()
        errors_at_the_end(process)
    assert (tmp_path / "rows.csv").read_text().endswith(",\n")


def test_sinters_workers_end_when_all_above_them_are_killed_at_once(tmp_path):
    with under_way(SAMPLE, tmp_path) as (process, workers):
        process.send_signal(signal.SIGSTOP)
        workers[0].kill()
        process.kill()
        errors_at_the_end(process)


def test_a_forked_process_does_not_keep_the_workers_alive(tmp_path):
    script = """
import os, time
from ftqpc.support.pool import pool
with pool(1, None) as executor:
    executor.submit(int).result()
    if not os.fork():
        time.sleep(1000)
    print("a\\nb", file=open("rows.csv", "w"), flush=True)
    time.sleep(1000)
"""
    with under_way(["-c", script], tmp_path) as (process, family):
        (worker,) = [each for each in family if "-m" in each.cmdline()]
        process.kill()
        with suppress(psutil.NoSuchProcess):
            for _ in range(1200):
                if worker.status() == psutil.STATUS_ZOMBIE:
                    return
                time.sleep(0.1)
            pytest.fail("the worker runs on")


@pytest.mark.parametrize("victim", [0, 1], ids=["sinter", "one of its workers"])
def test_a_killed_worker_is_an_error_and_not_a_hang(tmp_path, victim):
    with under_way(SAMPLE, tmp_path) as (process, workers):
        workers[victim].kill()
        assert "error[E803]: a sampling process was killed" in errors_at_the_end(process)
        assert process.returncode == 1


@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM"])
@pytest.mark.parametrize("arguments", [SAMPLE, EXPLORE], ids=["sample", "explore"])
def test_a_signal_to_the_whole_group_leaves_nothing_behind(tmp_path, arguments, name):
    with under_way(arguments, tmp_path) as (process, _):
        os.killpg(process.pid, getattr(signal, name))
        errors = errors_at_the_end(process)
    assert process.returncode == 130 and "interrupted" in errors
    assert "Traceback" not in errors and "leaked" not in errors
    assert not list((tmp_path / "tmp").iterdir())


def test_workers_hold_signals_from_their_start():
    with pool(1, LOST) as executor:
        held = executor.submit(signal.pthread_sigmask, signal.SIG_BLOCK, ()).result()
    assert held >= {signal.SIGINT, signal.SIGTERM}


def test_leaving_a_pool_ends_tasks_that_run_or_wait(caplog):
    with pool(1, LOST) as executor:
        worker = executor.submit(os.getpid).result()
        for future in [executor.submit(time.sleep, 1000) for _ in range(10)]:
            future.cancel()
    assert not psutil.pid_exists(worker) and not caplog.records


def test_a_stream_gives_its_items_and_then_its_exception():
    items = []
    with pytest.raises(ZeroDivisionError):
        for item in stream(lambda: (6 // n for n in (3, 2, 1, 0)), LOST):
            items.append(item)
    assert items == [2, 3, 6]


def test_a_daemonic_caller_is_told_why_it_gets_no_workers(monkeypatch):
    monkeypatch.setattr(multiprocessing.current_process(), "daemon", True)
    with pytest.raises(ftqpc.FtqpcError, match="daemonic process"):
        ftqpc.sample(MEMORY)


FROM_THREADS = f"""
import multiprocessing, os, signal, sys, warnings
from concurrent.futures import ThreadPoolExecutor
import ftqpc, loky, pymatching, scipy.special, sinter
from ftqpc.support.runtime import progress_listener

def state():
    main = sys.modules["__main__"]
    return (
        main, main.__file__, main.__spec__, multiprocessing.get_start_method(allow_none=True),
        multiprocessing.Process, dict(os.environ), list(warnings.filters),
        [signal.getsignal(number) for number in signal.valid_signals()],
        signal.pthread_sigmask(signal.SIG_BLOCK, ()),
    )

def watched(call):
    seen = []
    progress_listener.set(lambda *_: seen.append(state()))
    result = call()
    assert seen and all(each == before for each in [*seen, state()])
    return result

print("started")
before = state()
calls = [
    lambda: ftqpc.explore({STUDY!r}, dict(d="27,31"), workers=2).best.params,
    lambda: ftqpc.sample({MEMORY!r}, max_shots=10, workers=1, save="rows.csv").interrupted,
    lambda: ftqpc.calibrate(
        hardware="superconducting", distances=[3, 5], max_errors=60, workers=1, save="rows.csv"
    ).distance_range,
]
with ThreadPoolExecutor(4) as threads:
    futures = [threads.submit(watched, call) for call in [*calls, calls[0]]]
    print(watched(calls[1]), *[future.result() for future in futures])
"""


def test_threads_of_a_script_without_a_main_guard_change_nothing(tmp_path):
    (tmp_path / "script.py").write_text(FROM_THREADS)
    done = subprocess.run(
        [sys.executable, "script.py"],
        capture_output=True,
        text=True,
        cwd=tmp_path,
        env={**os.environ, "PYTHONPATH": str(ROOT)},
        timeout=300,
    )
    assert done.stderr == ""
    assert done.stdout == "started\nFalse {'d': 31} False (3, 5) {'d': 31}\n"
