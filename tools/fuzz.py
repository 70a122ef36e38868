"""Fuzz the three readers with Hypothesis. Anything but a result or a diagnostic is a bug.

    python -m tools.fuzz [--minutes M] [source] [circuit] [qasm]

Inputs are valid files with a few random edits, so that they reach the later passes.
"""

import argparse
import re
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from itertools import islice
from pathlib import Path
from unittest import mock

from hypothesis import HealthCheck, given, seed, settings
from hypothesis import strategies as st

import ftqpc
from ftqpc.support import limits
from tools.benchmarks import programs

SEEDS = Path(__file__).parent / "fuzz_seeds"
SUFFIXES = {"source": ".ftqp", "circuit": ".circ", "qasm": ".qasm"}
_PIECE = re.compile(rb"\w+|\s+|.", re.DOTALL)
_ODD = [
    *(b"0", b"1", b"2", b"-1", b"0.5", b"1e-320", b"1e300", b"9" * 30, b"nan", b"pi", b"1000"),
    *(b"\0", b"\xff", b"\xef\xbb\xbf", b"\r", b'"', b"/*", b"$", b"@", b"~1", b"%", b"^"),
    *(text.encode() for text in "²٣µé\u2028\x85"),
]


@cache
def seed_files(reader: str) -> list[bytes]:
    if reader == "qasm":
        return [path.read_bytes() for path in sorted(SEEDS.glob("*.qasm"))]
    sources = [path.read_text("utf-8") for path in sorted(SEEDS.glob("*.ftqp"))]
    sources += ["".join(programs.flat(12, blocks=3)), "".join(programs.hierarchical(12, 12))]
    if reader == "circuit":
        sources = [ftqpc.circuit_text(ftqpc.build(text)) for text in sources]
    return [text.encode() for text in sources]


@st.composite
def edited(draw: st.DrawFn, reader: str) -> bytes:
    rng = draw(st.randoms(use_true_random=True))
    pieces = _PIECE.findall(rng.choice(seed_files(reader)))
    for _ in range(draw(st.sampled_from([1, 1, 1, 2, 3, 6]))):
        # Swapping one word or number for another is the edit most likely to stay well formed.
        words = [index for index, piece in enumerate(pieces) if piece.isalnum()]
        at = rng.choice(words if words and rng.random() < 0.7 else range(len(pieces)))
        alike = [
            p
            for p in pieces
            if (p.isdigit(), p.isalnum()) == (pieces[at].isdigit(), pieces[at].isalnum())
        ]
        start = rng.randrange(len(pieces))
        choices = [[rng.choice(alike)]] * 5 + [
            [rng.choice(_ODD)],
            [],
            pieces[start : start + rng.randrange(30)],
        ]
        pieces[at : at + rng.choice([1, 1, 1, 1, 1, 0, 8])] = rng.choice(choices) or [b" "]
    data = b"".join(pieces)
    if reader == "circuit" and rng.random() < 0.9:
        count = sum(bool(line.strip()) for line in data.split(b"\n")) - 1
        data = re.sub(rb"\nend \d+", b"\nend %d" % count, data)
    return data


@contextmanager
def _small_thresholds(use_fast_paths: bool) -> Iterator[None]:
    """Let small files take the paths of large ones, and keep expansions quick."""
    size, stretch = (0, 2) if use_fast_paths else (10**9, 10**9)
    with (
        mock.patch("ftqpc.frontends.ftqp.reader.SHORTEST_SCANNED_SOURCE", size),
        mock.patch("ftqpc.frontends.scanner.SHORTEST_BULK_TEXT", size),
        mock.patch("ftqpc.ir.body.SHORTEST_STRETCH", stretch),
        mock.patch.multiple(limits, UNROLLED_STATEMENTS=5000, FLAT_INSTRUCTIONS=5000),
    ):
        yield


def _outcome(path: Path) -> tuple[float, ...] | None:
    try:
        circuit = ftqpc.build(path)
        estimate = ftqpc.analyse(circuit, breakdown=True)
    except ftqpc.FtqpcError as failure:
        assert str(failure)
        return None
    assert all(0 <= b.error <= estimate.failure_probability <= 1 for b in estimate.blocks)
    assert ftqpc.build(ftqpc.circuit_text(circuit, annotate=True)) == circuit
    list(islice(ftqpc.trace(circuit), 200))
    with suppress(ftqpc.FtqpcError):
        ftqpc.build(circuit, flat=True)
    return estimate.time_seconds, estimate.qubits


def exercise(data: bytes, reader: str, scratch: Path) -> bool:
    """Whether the file was accepted. The fast and the plain paths must agree."""
    path = scratch / f"fuzzed{SUFFIXES[reader]}"
    path.write_bytes(data)
    outcomes = []
    for use_fast_paths in (False, True):
        with _small_thresholds(use_fast_paths):
            outcomes.append(_outcome(path))
    assert outcomes[0] == outcomes[1]
    return outcomes[0] is not None


def fuzz(reader: str, examples: int, start: int) -> list[bool]:
    accepted: list[bool] = []

    @seed(start)
    @settings(
        max_examples=examples, deadline=None, database=None, suppress_health_check=list(HealthCheck)
    )
    @given(edited(reader))
    def never_crashes(data: bytes) -> None:
        accepted.append(exercise(data, reader, Path(scratch)))

    with tempfile.TemporaryDirectory() as scratch:
        never_crashes()
    return accepted


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("readers", nargs="*", default=list(SUFFIXES))
    parser.add_argument("--minutes", type=float, default=3, help="for each reader")
    options = parser.parse_args()
    for reader in options.readers:
        accepted, end = list[bool](), time.monotonic() + 60 * options.minutes
        while time.monotonic() < end:
            accepted += fuzz(reader, 200, time.time_ns())
        print(f"{reader}: {len(accepted):,} inputs, {sum(accepted):,} accepted, no crash")


if __name__ == "__main__":
    main()
