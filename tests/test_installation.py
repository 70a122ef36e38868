"""Each way to install gives a working ftqpc outside the checkout, without Java or any extra."""

import json
import os
import re
import shutil
import subprocess
import sys
import venv
from importlib import metadata
from pathlib import Path

import pytest

import ftqpc
from support.programs import EXAMPLES, ROOT

pytestmark = pytest.mark.skipif(not shutil.which("git"), reason="needs git")


def call(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """A repository of the project's files as they are now, with its sdist and wheel in dist/."""
    folder = tmp_path_factory.mktemp("built")
    for name in ("ftqpc", "passes"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, folder)
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in (["init"], ["add", "."], [*identity, "commit", "--no-gpg-sign", "-m", "Test"]):
        call("git", *command, cwd=folder)
    call(sys.executable, "-m", "build", "--no-isolation", cwd=folder)
    return folder


def link_requirements(distribution, into):
    """Make what a distribution requires importable, and nothing that only an extra needs."""
    for requirement in distribution.requires or ():
        name = re.match(r"[\w.-]+", requirement)[0]
        if "extra" in requirement.partition(";")[2] or not list(metadata.distributions(name=name)):
            continue
        found = metadata.distribution(name)
        for top in {path.parts[0] for path in found.files} - {"..", "__pycache__"}:
            if not (into / top).exists():
                (into / top).symlink_to(found.locate_file(top))
        link_requirements(found, into)


@pytest.mark.parametrize("kind", ["wheel", "sdist", "git"])
def test_an_installation_works_outside_the_checkout(kind, built, tmp_path):
    pattern = "*.whl" if kind == "wheel" else "*.tar.gz"
    source = f"git+{built.as_uri()}" if kind == "git" else next((built / "dist").glob(pattern))
    home = tmp_path / "environment"
    venv.create(home, symlinks=True)
    packages = next(home.glob("lib/*/site-packages"))
    options = ["--quiet", "--no-deps", "--no-index", "--no-build-isolation", "--no-compile"]
    call(
        sys.executable, "-m", "pip", "install", *options, "--target", packages, source, cwd=tmp_path
    )
    assert {path.name for path in packages.iterdir() if "-info" not in path.name} == {
        "bin",
        "ftqpc",
    }
    link_requirements(metadata.Distribution.at(next(packages.glob("ftqpc-*-info"))), packages)
    for name in ("cnot.ftqp", "two_bit_adder.qasm"):
        shutil.copy(EXAMPLES / name, tmp_path)
    where = {"cwd": tmp_path, "env": {"PATH": os.devnull}}
    python, script = home / "bin" / "python", Path(packages, "bin", "ftqpc")
    assert call(python, "-m", "ftqpc", "--version", **where) == f"ftqpc {ftqpc.__version__}\n"
    call(python, script, "build", "cnot.ftqp", "--set", "d=3", **where)
    call(python, script, "export", "cnot.circ", "-o", "cnot.stim", **where)
    assert "DETECTOR" in (tmp_path / "cnot.stim").read_text()
    call(python, script, "import", "two_bit_adder.qasm", "-o", "adder.ftqp", **where)
    estimate = json.loads(
        call(python, script, "analyse", "adder.ftqp", "--json", "--html", "r.html", **where)
    )
    assert estimate["qubits"] == ftqpc.analyse(EXAMPLES / "two_bit_adder.qasm").qubits
    sweep = ("explore", "cnot.ftqp", "--vary", "d=3,5", "--workers", "2", "--json")
    assert json.loads(call(python, script, *sweep, **where))["complete"]
    refused = subprocess.run(
        [python, script, "sample", "cnot.circ"], capture_output=True, text=True, **where
    )
    assert (refused.returncode, 'pip install ".[sample]"' in refused.stderr) == (1, True)
