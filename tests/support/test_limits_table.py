"""The manual states each limit with the value that it has."""

import re
from fractions import Fraction

import pytest

from ftqpc.support import limits
from support.programs import ROOT

# For each page, how the line that states a limit starts, and the limits that it states in order.
STATED = {
    "limits.md": {
        "| nesting of statements": "NESTING",
        "| depth of calls": "CALL_DEPTH",
        "| depth of includes": "INCLUDE_DEPTH",
        "| depth of params": "DEFINITION_DEPTH",
        "| live blocks": "LIVE_BLOCKS",
        "| blocks over all bodies": "FOLLOWED_BLOCKS",
        "| tokens of one": "EXPRESSION_TOKENS",
        "| digits of a number": "NUMBER_DIGITS",
        "| letters of a Pauli": "PAULI_LETTERS",
        "| instantiations": "INSTANTIATIONS",
        "| members of scheme": "SCHEMES",
        "| passes of one loop": "REPEAT_COUNT",
        "| statements that `for`": "UNROLLED_STATEMENTS",
        "| instructions with": "FLAT_INSTRUCTIONS",
        "| executed instructions;": "EXECUTED_INSTRUCTIONS",
        "| executed instructions; seconds": "LONGEST_TIME",
        "| a scheme's times": "LARGEST_FIGURE SMALLEST_TIME",
        "| a scheme's probabilities": "SMALLEST_PROBABILITY",
        "| errors in one run": "DIAGNOSTICS",
        "| a file": "FILE_BYTES",
        "over a thousand or more": "FOLLOWED_SUBSETS PROPAGATION_WORK",
        "| `simulate`, `verify`": "SIMULATED_STEPS VECTOR_QUBITS TABLEAU_QUBITS",
        "| factories": "OUTPUT_BLOCKS FACTORY_STEPS",
        "| `export`, `sample`": "PHYSICAL_QUBITS EXPORTED_STEPS TEXT_BYTES",
        "| `explore`": "SWEEP_POINTS",
    },
    "qasm.md": {
        "| qubits; bits": "QASM_QUBITS",
        "| qubits; bits of a register": "REGISTER_BITS",
        "| qubits; bits of a register or an integer": "INTEGER_BITS",
        "| qubits; bits of a register or an integer; items": "ARRAY_ITEMS",
        "| controls of a gate": "CONTROLS",
        "| nested brackets": "QASM_NESTING",
        "| terms of a condition": "CONDITION_TERMS",
        "| steps of expansion": "EXPANSION",
    },
    "simulation.md": {
        "| steps, with calls": "SIMULATED_STEPS",
        "| qubits in superposition": "VECTOR_QUBITS",
        "| qubits in use on": "TABLEAU_QUBITS",
        "| shots; shots": "SIMULATED_SHOTS TABLE_CELLS",
        "| rejected attempts": "ATTEMPTS",
        "| qubits of a gate": "GATE_QUBITS",
        "| branches that differ": "VERIFIED_BRANCHES AMPLITUDES",
        "| amplitude updates": "AMPLITUDE_UPDATES",
    },
    "factories.md": {
        "| output blocks": "OUTPUT_BLOCKS",
        "| steps of one attempt": "FACTORY_STEPS",
        "| qubits and outcomes": "FACTORY_WIRES",
        "| Pauli terms": "PAULI_TERMS",
        "| updates of terms": "TERM_UPDATES",
        "| sums and products": "ARITHMETIC",
        "| least acceptance": "SMALLEST_ACCEPTANCE",
    },
    "stim.md": {
        "| logical qubits at once": "LOGICAL_QUBITS",
        "| physical qubits": "PHYSICAL_QUBITS",
        "| logical outcomes": "OUTCOMES",
        "| steps, with calls": "EXPORTED_STEPS",
        "| steps × the blocks": "BLOCK_STEPS",
        "| rounds |": "ROUNDS",
        "| size of the file": "TEXT_BYTES",
        "| measurements between": "LOOKBACK",
        "| `p1`, `p2`": "FULLY_MIXING",
        "| for `sample`:": "SAMPLED_DETECTORS SAMPLED_TICKS SAMPLED_BRANCHES",
        "| for `sample` and": "SAMPLED_SHOTS SAMPLING_WORKERS",
        "| for `calibrate`": "CALIBRATED_DISTANCE",
    },
}
ROWS = [(page, *row) for page, rows in STATED.items() for row in rows.items()]
NUMBER = re.compile(r"(\d+(?:,\d{3})*(?:/\d+|e-?\d+)?)(?:\^(\d+))?( MB| GiB)?")
UNITS = {"": 1, " MB": 10**6, " GiB": 2**30}


@pytest.mark.parametrize(("page", "start", "names"), ROWS)
def test_the_manual_gives_the_value(page, start, names):
    lines = (ROOT / "docs" / page).read_text("utf-8").splitlines()
    line = [line for line in lines if line.startswith(start)][-1]
    found = [
        Fraction(base.replace(",", "")) ** int(power or 1) * UNITS[unit]
        for base, power, unit in NUMBER.findall(line.split("|")[2] if "|" in line else line)
    ]
    values = [getattr(limits, name) for name in names.split()]
    values = values[0].values() if isinstance(values[0], dict) else values
    unread = iter(found)
    assert all(Fraction(str(value)) in unread for value in values), line


def test_the_manual_states_every_limit():
    stated = {name for _, _, names in ROWS for name in names.split()}
    assert stated == set(filter(str.isupper, vars(limits)))
