"""The paper's comparison with Microsoft's estimator, from generated QASM.

python -m tools.reproductions.qre_comparison [QRE.tsv]

With the paper's table (circuit, n, qre_ms, qre_qubits, paper_ms, paper_qubits), each row is
checked against it. Where `qdk` is installed, its live results stand beside ours.
"""

import argparse
import csv
import math
import sys
from pathlib import Path

import ftqpc
from ftqpc.backends.report import table
from ftqpc.driver.formats import Qasm
from tools.benchmarks import qasm_circuits
from tools.reproductions import qre_peer

CIRCUITS = {
    "qft": qasm_circuits.nearest_neighbour_qft,
    "bv": qasm_circuits.bernstein_vazirani,
    "adder": qasm_circuits.cuccaro_adder,
}
SIZES = (100, 200, 300, 400)
# At n = 100, the paper takes 229 patches where its formula gives 230.
_MISSING_PATCH = 21**2


def _verdict(n: int, milliseconds: float, qubits: int, published: dict[str, str]) -> str:
    extra = qubits - int(published["paper_qubits"])
    if not math.isclose(milliseconds, float(published["paper_ms"]), rel_tol=1e-5):
        return "TIME DIFFERS"
    if n == 100 and extra == _MISSING_PATCH:
        return "one patch more"
    return "QUBITS DIFFER" if extra else "equal"


def main() -> None:
    published = {}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", nargs="?", type=Path, help="the paper's figures, as TSV")
    if path := parser.parse_args().table:
        with path.open(encoding="utf-8") as file:
            published = {
                (r["circuit"], int(r["n"])): r for r in csv.DictReader(file, delimiter="\t")
            }
    columns = ("paper_ms", "paper_qubits", "qre_ms", "qre_qubits")
    rows = [["circuit", "n", "ms", "qubits", *columns, "live_ms", "live_qubits", "against paper"]]
    for name, lines in CIRCUITS.items():
        for n in SIZES:
            text = qasm_circuits.file_of(n, lines(n))
            ours = ftqpc.analyse(Qasm(text, target="qre"))
            live = qre_peer.estimate(text) if qre_peer.is_installed() else None
            milliseconds, row = 1000 * ours.time_seconds, published.get((name, n))
            rows.append(
                [
                    *(name, str(n), f"{milliseconds:.6g}", str(ours.qubits)),
                    *[row[column] if row else "-" for column in columns],
                    *([f"{live[0]:.6g}", str(live[1])] if live else ["-", "-"]),
                    _verdict(n, milliseconds, ours.qubits, row) if row else "-",
                ]
            )
    print("\n".join(table(rows)))
    sys.exit(any(row[-1].isupper() for row in rows))


if __name__ == "__main__":
    main()
