"""What `simulate` and `verify` return."""

import re
from collections import Counter
from collections.abc import Mapping
from typing import Any, Literal

from attrs import field, frozen

from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error, listing
from ftqpc.support.display import Displayed
from ftqpc.support.json import Record, document
from ftqpc.support.numbers import brief
from ftqpc.support.spans import Location

Method = Literal["tableau", "vector"]
Reason = Literal["wrong_result", "measures_data", "entangled", "rejects"]


@frozen
class Simulation(Displayed):
    """How many shots gave each row of outcomes.

    A row has one character for each name in `outcomes`: `0` for eigenvalue +1, `1` for -1, and
    `-` where the shot did not make that measurement.
    """

    outcomes: tuple[str, ...]
    counts: Mapping[str, int] = field(hash=False)
    shots: int
    seed: int
    method: Method

    def values(self, *names: str) -> dict[Any, int]:
        """Shots by the value of one outcome, or by the tuple of the values of several.

        `m` also names `m[0]`, `m[1]`, ... as one integer, with `m[0]` its lowest bit. A value is
        None in a shot that did not measure all of it.
        """
        columns = [self._columns(name) for name in names]
        found = Counter[Any]()
        for row, count in self.counts.items():
            digits = ["".join([row[column] for column in reversed(each)]) for each in columns]
            values = tuple([None if "-" in each else int(each, 2) for each in digits])
            found[values[0] if len(names) == 1 else values] += count
        return dict(found)

    def _columns(self, name: str) -> list[int]:
        matches = re.compile(re.escape(name) + r"(\[\d+\])?").fullmatch
        if columns := [index for index, outcome in enumerate(self.outcomes) if matches(outcome)]:
            return columns
        hint = f"the outcomes are {listing(self.outcomes)}"
        raise error(Code.BAD_OPTION, f"no outcome is named `{name}`", Location("ftqpc"), help=hint)

    def to_dict(self) -> dict[str, Any]:
        return document(self, "shots seed method outcomes counts")


@frozen
class BranchOutcome:
    """`bit` is None where the source gives the outcome no name. 1 is eigenvalue -1."""

    measurement: str
    bit: str | None
    value: int
    location: Location


@frozen
class Failure(Record):
    """One wrong branch. `correction` is the statements that would put it right, if any do."""

    reason: Reason
    message: str
    location: Location
    outcomes: tuple[BranchOutcome, ...]
    correction: str | None


@frozen
class ParityTerm:
    """An outcome, named as `simulate --all` would name it."""

    name: str
    measurement: str
    location: Location


@frozen
class Parity(Record):
    """The measured eigenvalue is `sign` times the product of those of `outcomes`.

    An outcome that a branch does not measure counts as +1.
    """

    outcomes: tuple[ParityTerm, ...]
    sign: int


@frozen
class Binding(Record):
    """One way in which a def's parameters are bound."""

    text: str
    # The first call that binds them so, then the calls that lead to it. Empty if flags bind them.
    calls: tuple[Location, ...]
    # Whether it has passed as a measurement, and the parity that gives the result, if one does.
    measures: bool = False
    parity: Parity | None = None


@frozen
class Verification(Displayed):
    """Whether a def equals its target on every branch of every binding. It is true if it does."""

    definition: str
    target: str
    qubits: tuple[str, ...]
    schemes: tuple[str, ...]
    # These two are None if a wrong branch turned up before all had been followed.
    branches: int | None
    # The chance, without noise, that no `retry` fires.
    acceptance: float | None
    failure: Failure | None
    # All of them, or else the one that fails, which the other fields then describe.
    bindings: tuple[Binding, ...] = ()

    @property
    def passed(self) -> bool:
        return self.failure is None

    def __bool__(self) -> bool:
        return self.passed

    def to_dict(self) -> dict[str, Any]:
        # Python refuses to write or read an integer of thousands of digits.
        count = self.branches
        branches = count if count is None or count < 10**300 else brief(count)
        keys = "passed definition target qubits schemes branches acceptance failure bindings"
        return document(self, keys, branches=branches)
