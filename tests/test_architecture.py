"""Imports run one way, and the package lists all of itself."""

import ast
import graphlib
import subprocess
import sys
import tomllib
from typing import get_args

from ftqpc.ir import dynamic, logical, source
from support.programs import EXAMPLES, ROOT

# Imports run down this list only. Folders on one line do not import each other.
LAYERS = [
    ["__main__"],
    ["cli"],
    ["ftqpc"],
    ["api"],
    ["search"],
    ["driver"],
    ["backends"],
    ["passes", "frontends"],
    ["results"],
    ["ir"],
    ["quantum"],
    ["support"],
    ["version"],
]
OPS = {
    name: {kind.__name__ for kind in get_args(module.Op)}
    for name, module in {"dynamic": dynamic, "ir": source}.items()
}
OPS["logical"] = {kind.__name__ for kind in get_args(logical.LogicalOp)}


def module_name(path):
    parts = path.relative_to(ROOT).with_suffix("").parts
    parts = ("ftqpc", *parts) if parts[0] == "passes" else parts
    return ".".join(parts).removesuffix(".__init__")


MODULES = {module_name(p): p for top in ("ftqpc", "passes") for p in (ROOT / top).rglob("*.py")}


def folder(module):
    return module.split(".")[:2][-1]


def layer(module):
    return next(number for number, folders in enumerate(LAYERS) if folder(module) in folders)


def imports(node):
    """The project's modules that run when this code does."""
    if isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING":
        return set()
    if isinstance(node, ast.Import):
        return {alias.name for alias in node.names} & MODULES.keys()
    if isinstance(node, ast.ImportFrom) and node.module in MODULES:
        inner = [f"{node.module}.{alias.name}" for alias in node.names]
        return {name if name in MODULES else node.module for name in inner}
    return set().union(*map(imports, ast.iter_child_nodes(node)))


GRAPH = {name: imports(ast.parse(path.read_text("utf-8"))) for name, path in MODULES.items()}


def test_no_module_imports_from_a_higher_layer():
    across = [(a, b) for a in GRAPH for b in GRAPH[a] if folder(a) != folder(b)]
    assert [(a, b) for a, b in across if layer(b) <= layer(a)] == []


def test_imports_have_no_cycle():
    assert len(list(graphlib.TopologicalSorter(GRAPH).static_order())) == len(MODULES)


def test_what_reads_the_circuit_never_reads_the_source():
    readers = (
        "ftqpc.backends",
        "ftqpc.passes.resources",
        "ftqpc.passes.dynamic",
        "ftqpc.ir.dynamic",
    )
    source_side = ("ftqpc.ir.source", "ftqpc.frontends", "ftqpc.passes.lowering")
    found = [
        (a, b)
        for a in GRAPH
        # The printer of source IR reads no circuit.
        if a.startswith(readers) and not a.startswith("ftqpc.backends.ftqp")
        for b in GRAPH[a]
        if b.startswith(source_side)
    ]
    assert found == []


def names_an_op(case):
    kinds = [ast.unparse(n.cls) for n in ast.walk(case.pattern) if isinstance(n, ast.MatchClass)]
    return any(kind.partition(".")[2] in OPS.get(kind.partition(".")[0], ()) for kind in kinds)


def test_every_match_over_ops_ends_in_assert_never():
    matches = [
        (name, node)
        for name, path in MODULES.items()
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Match) and any(map(names_an_op, node.cases))
    ]
    endings = [(name, n.lineno, ast.unparse(n.cases[-1].body)) for name, n in matches]
    assert len(matches) > 10
    assert [each for each in endings if not each[2].startswith("assert_never(")] == []


def test_pyproject_lists_every_package():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]["packages"]
    folders = {
        module_name(path.parent / "__init__.py")
        for path in [*MODULES.values(), *ROOT.glob("ftqpc/**/*.ftqp")]
    }
    assert sorted(listed) == sorted(folders)


def test_a_small_estimate_loads_no_heavy_package():
    script = "import ftqpc, sys; ftqpc.analyse(sys.argv[1]); print(*sys.modules)"
    command = [sys.executable, "-c", script, EXAMPLES / "cnot.ftqp"]
    loaded = subprocess.check_output(command, cwd=ROOT, text=True).split()
    assert {"numpy", "stim", "openqasm", "rich"}.isdisjoint(loaded)
