"""Runs commands in processes of their own, and measures them."""

import os
import platform
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]


class Usage(NamedTuple):
    cpu_seconds: float
    wall_seconds: float
    megabytes: float
    status: int
    output: str


def measure(*command: object, must_succeed: bool = True) -> Usage:
    """Needs a POSIX system."""
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        process = subprocess.Popen(list(map(str, command)), stdout=output, stderr=output, cwd=ROOT)
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        text = output.read().decode(errors="replace")
    if must_succeed and process.returncode:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{text[-2000:]}")
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return Usage(usage.ru_utime + usage.ru_stime, wall, megabytes, process.returncode, text)


def ftqpc(*arguments: object, must_succeed: bool = True) -> Usage:
    return measure(sys.executable, "-m", "ftqpc", *arguments, must_succeed=must_succeed)


def yardstick(path: Path) -> float:
    """CPU seconds for Python to split each line of a file into words with `re`."""
    words, start = re.compile(r"\w+").findall, time.process_time()
    with path.open(encoding="utf-8") as file:
        for line in file:
            words(line)
    return time.process_time() - start


def machine() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    found = re.search(r"model name\s*: (.*)", cpuinfo.read_text()) if cpuinfo.exists() else None
    processor = found[1] if found else platform.machine()
    return f"{processor}, {os.cpu_count()} cores, Python {platform.python_version()}"
