"""The results of `simulate` and `verify`, as the command line prints them."""

import re
from itertools import groupby

from ftqpc.backends.report import table
from ftqpc.results.simulation import Failure, Parity, Simulation, Verification
from ftqpc.support.diagnostics import counted, listing, printable
from ftqpc.support.numbers import brief

_MOST_ROWS = 64
_MOST_OUTCOMES = 60
_METHODS = {"tableau": "stabilizer tableau", "vector": "state vector"}


def simulation_text(result: Simulation) -> str:
    lines = [f"{counted(result.shots, 'shot')} on a {_METHODS[result.method]}, seed {result.seed}"]
    if not result.outcomes:
        hint = "measure with `bit m := M(Z)[q]`, or show the outcomes inside defs with --all"
        return f"{lines[0]}\nthere is no outcome to report: {hint}\n"
    groups = _groups(result.outcomes)
    commonest = sorted(result.counts, key=lambda row: -result.counts[row])[:_MOST_ROWS]
    rows = [[*[title for title, _ in groups], "shots", "share"]]
    for row in sorted(commonest):
        cells, count = [_cell(row[columns]) for _, columns in groups], result.counts[row]
        rows.append([*cells, f"{count:,}", f"{count / result.shots:.1%}"])
    lines += ["", *table(rows, left=len(groups))]
    if hidden := len(result.counts) - len(commonest):
        lines.append(f"and {counted(hidden, 'more row')}, none more frequent; --json has them all")
    return "".join(printable(line) + "\n" for line in lines)


def _groups(outcomes: tuple[str, ...]) -> list[tuple[str, slice]]:
    """All of `m[0]`, `m[1]`, ... share a column when they are measured one after another."""
    stems = [re.sub(r"^(\w+|M\(.*\])\[\d+\]$", r"\1", name) for name in outcomes]
    last = {stem: index for index, stem in enumerate(stems)}
    groups, start = [], 0
    for stem, run in groupby(stems):
        stop = start + len(list(run))
        if outcomes[start] == f"{stem}[0]" and last[stem] == stop - 1:
            groups.append((f"{stem}[0..{stop - start}]", slice(start, stop)))
        else:
            groups += [(outcomes[index], slice(index, index + 1)) for index in range(start, stop)]
        start = stop
    return groups


def _cell(bits: str) -> str:
    is_number = 1 < len(bits) <= 256 and "-" not in bits
    return f"{bits} = {int(bits[::-1], 2)}" if is_number else bits


def verification_text(result: Verification) -> str:
    subject = f"`{result.definition}`"
    claim = f"{result.target} on {listing(result.qubits)} (scheme {listing(result.schemes)})"
    if result.failure:
        lines = [f"failed: {subject} is not {claim}"]
        for binding in result.bindings:
            if binding.calls:
                lines.append(f"{binding.calls[0]}: in the call that binds {binding.text}")
                lines += [f"{each}: reached from this call" for each in binding.calls[1:]]
        lines += _failure(result.failure, result.acceptance)
    else:
        assert result.branches is not None and result.acceptance is not None
        branches = "1 branch" if result.branches == 1 else f"{brief(result.branches)} branches"
        if (count := len(result.bindings)) > 1:
            branches += f" of {count:,} bindings"
        lines = [f"verified: {subject} is {claim}, up to phase; {branches} checked"]
        if result.acceptance < 1:
            lines.append(f"every check passes first time with probability {result.acceptance:.4g}")
        for binding in result.bindings[:_MOST_ROWS]:
            if binding.measures:
                lines += _result(f"in {binding.text}, " if count > 1 else "", binding.parity)
        if count > _MOST_ROWS and result.bindings[0].measures:
            lines.append(f"--json has the results of {counted(count - _MOST_ROWS, 'more binding')}")
    return "".join(printable(line) + "\n" for line in lines)


def _result(prefix: str, parity: Parity | None) -> list[str]:
    if parity is None:
        return [f"{prefix}the outcomes determine the result, but no parity of them gives it"]
    terms = [each.name for each in parity.outcomes] + ["1"] * (parity.sign < 0)
    rows = [[f"  {each.name}", each.measurement, str(each.location)] for each in parity.outcomes]
    line = f"{prefix}the result is {' ^ '.join(terms) or 0} (sign {parity.sign:+})"
    return [line, *table(rows, left=3)] if 0 < len(rows) <= _MOST_OUTCOMES else [line]


def _failure(failure: Failure, acceptance: float | None) -> list[str]:
    lines = [f"{failure.location}: {failure.message}"]
    if failure.correction:
        lines.append(f"missing correction: {failure.correction}")
    if failure.reason == "rejects" and acceptance:
        lines.append("if that is meant, --allow-retries checks the accepted attempts alone")
    rows = [
        [
            f"  {each.bit + ' := ' if each.bit else ''}{each.measurement}",
            str(each.value),
            str(each.location),
        ]
        for each in failure.outcomes[-_MOST_OUTCOMES:]
    ]
    if rows:
        earlier = len(failure.outcomes) - len(rows)
        lines += ["", "outcomes on this branch:"]
        lines += [f"  {earlier:,} earlier ones are in --json"] if earlier else []
        lines += table(rows, left=3)
    return lines
