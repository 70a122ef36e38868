"""The commands and programs in the manual run, and its links lead somewhere."""

import re
import shlex
import shutil
import sys

import pytest

from ftqpc.support.codes import Code
from support.programs import EXAMPLES, ROOT, errors, invoke

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
_BLOCK = re.compile(r"^```(console|python|ftqp|qasm)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
# A program whose first line is a comment with a file name is saved under that name.
_FILE_NAME = re.compile(r"// (\S+\.(?:ftqp|qasm))\n")


def run_console(block):
    """Each `$ ftqpc` line must succeed, unless an error is shown, and print the lines under it."""
    for entry in re.split(r"^\$ ", block.replace("\\\n", ""), flags=re.MULTILINE)[1:]:
        command, _, shown = entry.partition("\n")
        name, *arguments = shlex.split(command, comments=True)
        assert name == "ftqpc", command
        target = None
        if ">" in arguments:
            arguments, target = arguments[:-2], arguments[-1]
        status, output, messages = invoke(*arguments)
        assert status == ("error[" in shown or "FAILED" in shown or "# fails" in command), (
            command + messages
        )
        if target:
            with open(target, "w", encoding="utf-8") as file:
                file.write(output)
        printed = [line.split() for line in (output + messages).splitlines()]
        for line in shown.splitlines():
            assert "..." in line or line.split() in [*printed, []], f"{command}\n{line}\n{output}"


@pytest.mark.parametrize(
    "page", [p for p in PAGES if _BLOCK.search(p.read_text("utf-8"))], ids=lambda p: p.name
)
def test_the_examples_on_a_page_run(page, tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", sys.path.copy())
    namespace = {}
    for language, block in _BLOCK.findall(page.read_text("utf-8")):
        if language == "console":
            run_console(block)
        elif language == "python":
            exec(compile(block, page.name, "exec"), namespace)
        else:
            named = _FILE_NAME.match(block)
            path = tmp_path / (named[1] if named else f"example.{language}")
            path.write_text(block, "utf-8")
            assert not errors(path), block


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text("utf-8"), flags=re.DOTALL)
    targets = re.findall(r"\]\(([^)#:]+)(?:#[^)]*)?\)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in readme] == []


def test_every_code_is_documented():
    listed = re.findall(r"[EW]\d{3}", (ROOT / "docs" / "diagnostics.md").read_text("utf-8"))
    assert sorted(listed) == sorted(Code)


def test_the_readme_shows_what_its_first_command_prints():
    readme = PAGES[0].read_text("utf-8")
    arguments = re.search(r"bootstrap.py ftqpc ([^#]+)", readme)[1].split()
    shown = re.search(r"```text\n(.*?)```", readme, re.DOTALL)[1]
    assert invoke(arguments[0], ROOT / arguments[1])[1].startswith(shown)
