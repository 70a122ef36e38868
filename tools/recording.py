"""Record what ftqpc gives for many inputs, to show that a change of design changes none of it.

    python -m tools.recording write before.json [--corpus QASM_FOLDER] [--only PREFIX]
    python -m tools.recording compare before.json after.json

It uses the public API alone, so it runs on any release. Floats must agree to 1e-12.
"""

import argparse
import difflib
import json
import math
import random
import re
import sys
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

import attrs

import ftqpc

ROOT = Path(__file__).resolve().parent.parent
# Makes a small program long enough for the scanner.
PADDING = "//" + " " * 70_000 + "\n"
_FLOAT = re.compile(r'(?<=data-value=")[0-9.e+-]+')
_WORD = re.compile(r"[$~@]?\w+|\|\||\S")


def attempt(action: Callable[[], Any]) -> Any:
    try:
        return action()
    except ftqpc.FtqpcError as failure:
        return str(failure)


def outputs(program: Any, in_full: bool = True) -> dict[str, Any]:
    circuit = attempt(lambda: ftqpc.build(program))
    if isinstance(circuit, str):
        return {"error": circuit}
    actions = {
        "circ": lambda: ftqpc.circuit_text(circuit),
        "check": lambda: "\n".join(map(str, ftqpc.check(circuit))),
        "json": lambda: ftqpc.analyse(circuit, breakdown=True).to_dict(),
    }
    if in_full:
        actions |= {
            "annotated": lambda: ftqpc.circuit_text(circuit, annotate=True),
            "flat": lambda: ftqpc.circuit_text(ftqpc.build(circuit, flat=True))[:200_000],
            "trace": lambda: list(map(attrs.astuple, islice(ftqpc.trace(circuit), 300))),
            "drawing": lambda: ftqpc.draw(circuit, steps=40).svg(),
            "page": lambda: ftqpc.html_report(circuit),
        }
    return {name: attempt(action) for name, action in actions.items()}


def executed(text: str) -> dict[str, Any]:
    return {
        "simulate": attempt(lambda: ftqpc.simulate(text, shots=20, seed=1).to_dict()),
        "logical": attempt(lambda: ftqpc.export_stim(text, logical=True).text),
        "physical": attempt(lambda: ftqpc.export_stim(text).text),
    }


def imported(program: ftqpc.Qasm) -> dict[str, Any]:
    return {"text": attempt(lambda: ftqpc.import_qasm(program)), **outputs(program, False)}


def damaged(text: str, rng: random.Random, start: int) -> str:
    """One word after `start` is dropped, doubled or replaced by another."""
    words = list(_WORD.finditer(text, start))
    word = rng.choice(words)
    alike = [each[0] for each in words if each[0].isalnum() == word[0].isalnum()]
    new = rng.choice(["", f"{word[0]} {word[0]}", *rng.choices(alike, k=6)])
    return text[: word.start()] + new + text[word.end() :]


def cases(corpus: Path | None) -> Iterator[tuple[str, Callable[[], Any]]]:
    sys.path.insert(0, str(ROOT / "tests"))
    from support import clifford_programs
    from support.random_programs import BEYOND, CORE, SIMPLE, random_program

    def source(seed: int) -> str:
        kinds = [CORE, BEYOND, BEYOND, SIMPLE][seed % 4]
        text = random_program(seed, kinds, 120 if kinds is SIMPLE else 10, depth=2).source
        return text + PADDING * (seed % 3 > 0)

    def bad_source(seed: int) -> Any:
        text = source(seed // 20)
        start = min(at for word in ("def ", "program ") if (at := text.find(word)) >= 0)
        return outputs(damaged(text, random.Random(seed), start), False)

    def bad_circuit(seed: int) -> Any:
        text = ftqpc.circuit_text(ftqpc.build(source(seed // 20)))
        text = damaged(text, random.Random(seed), text.rindex("\n}\n", 0, text.index("@")))
        return outputs(text + ("\n" * 70_000) * (seed % 2), False)

    for path in sorted((ROOT / "examples").glob("*.*")):
        yield f"example/{path.name}", partial(outputs, path, path.stem != "modexp")
    for seed in range(80):
        yield f"random/{seed}", lambda seed=seed: outputs(source(seed))
    for seed in range(600):
        yield f"bad source/{seed}", partial(bad_source, seed)
    for seed in range(400):
        yield f"bad circuit/{seed}", partial(bad_circuit, seed)
    for seed in range(30):
        text = clifford_programs.random_program(seed, length=14, any_code=seed % 2 == 1)
        yield f"executed/{seed}", partial(executed, text)
    files = [*(ROOT / "tools" / "fuzz_seeds").glob("*.qasm"), *(ROOT / "examples").glob("*.qasm")]
    files += [p for p in corpus.rglob("*.qasm") if p.stat().st_size < 6000] if corpus else []
    for number, path in enumerate(sorted(files, key=lambda path: (path.name, path.parent.name))):
        target, name = ["surface", "bicycle", "qre"][number % 3], f"{path.parent.name}/{path.name}"
        text = path.read_text("utf-8", "replace")
        yield f"qasm/{name}", partial(imported, ftqpc.Qasm(text, target=target))
        most = [None, 2][number % 2]
        parallel = ftqpc.Qasm(text, schedule="parallel", max_parallel_t=most)
        yield f"qasm/{name}/parallel", partial(imported, parallel)
        bad = ftqpc.Qasm(damaged(text, random.Random(number), 0))
        yield f"qasm/{name}/damaged", partial(imported, bad)


def differences(old: Any, new: Any, place: str) -> Iterator[str]:
    if isinstance(old, dict) and isinstance(new, dict) and old.keys() == new.keys():
        for key in old:
            yield from differences(old[key], new[key], f"{place}.{key}")
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, pair in enumerate(zip(old, new, strict=True)):
            yield from differences(*pair, f"{place}[{index}]")
    elif isinstance(old, float) and isinstance(new, float):
        if not math.isclose(old, new, rel_tol=1e-12):
            yield f"{place}: {old} became {new}"
    elif (
        isinstance(old, str) and isinstance(new, str) and _FLOAT.sub("", old) == _FLOAT.sub("", new)
    ):
        floats = ([*map(float, _FLOAT.findall(text))] for text in (old, new))
        yield from differences(*floats, place)
    elif old != new:
        lines = difflib.unified_diff(str(old).splitlines(), str(new).splitlines(), n=0)
        yield "\n".join([f"{place}:", *[f"  {line[:200]}" for line in islice(lines, 3, 9)]])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("action", choices=["write", "compare"])
    parser.add_argument("files", type=Path, nargs="+")
    parser.add_argument("--corpus", type=Path)
    parser.add_argument("--only", default="")
    options = parser.parse_args()
    if options.action == "write":
        found = {n: run() for n, run in cases(options.corpus) if n.startswith(options.only)}
        home = str(Path(ftqpc.__file__).resolve().parent.parent)
        options.files[0].write_text(json.dumps(found).replace(home, "").replace(str(ROOT), ""))
        return
    old, new = (json.loads(path.read_text()) for path in options.files)
    changed = [next(differences(old.get(name), new[name], name), None) for name in new]
    print(*filter(None, changed), sep="\n")
    print(f"{changed.count(None):,} of {len(new):,} recordings are unchanged")
    sys.exit(any(changed))


if __name__ == "__main__":
    main()
