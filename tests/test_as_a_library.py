"""As a library, ftqpc changes nothing process-wide, and works from any thread."""

import ast
import gc
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import ftqpc
from ftqpc.support.runtime import progress_listener, setting
from support import deep_programs
from support.programs import EXAMPLES, ROOT
from support.random_programs import BEYOND, random_program
from tools.benchmarks import programs

PROCESS_WIDE = {
    *("setrecursionlimit", "stack_size", "setswitchinterval", "chdir", "putenv", "umask"),
    *("seterr", "filterwarnings", "simplefilter", "catch_warnings", "set_start_method"),
    *("redirect_stderr", "redirect_stdout", "set_int_max_str_digits", "basicConfig", "rc_context"),
}


def test_only_the_command_line_names_a_process_wide_setting():
    paths = [*(ROOT / "ftqpc").rglob("*.py"), *(ROOT / "passes").rglob("*.py")]
    found = [
        (path.name, ast.unparse(node))
        for path in paths
        if "cli" not in path.relative_to(ROOT).parts
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Attribute)
        and (node.attr in PROCESS_WIDE or getattr(node.value, "id", None) == "gc")
    ]
    assert found == []


def test_nothing_changes_during_a_call():
    def state():
        return sys.getrecursionlimit(), gc.isenabled(), dict(vars(sys.modules["__main__"]))

    before, during = state(), []
    with setting(progress_listener, lambda *_: during.append(state())):
        ftqpc.analyse(ftqpc.circuit_text(ftqpc.build("".join(programs.mixed(2000)))))
    assert during and all(each == before for each in during)


def test_threads_give_what_one_thread_does():
    sources = [random_program(seed, BEYOND).source for seed in range(6)]
    sources += ["".join(programs.mixed(1500)), EXAMPLES / "factory.ftqp", *EXAMPLES.glob("*.qasm")]

    def results(source):
        text = ftqpc.circuit_text(ftqpc.build(source))
        return text, ftqpc.analyse(text, breakdown=True).to_dict(), ftqpc.draw(source).svg()

    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(results, [each for each in sources for _ in range(2)]))
    assert found[::2] == found[1::2] == [results(each) for each in sources]


@pytest.mark.parametrize("name", deep_programs.PROGRAMS)
def test_the_limits_hold_on_a_small_stack(name):
    command = [sys.executable, deep_programs.__file__, name]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (done.stdout, done.stderr, done.returncode) == (f"{name}\n", "", 0)
