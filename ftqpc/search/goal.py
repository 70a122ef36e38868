"""What a sweep minimises, and within which limits."""

import re
from collections.abc import Mapping
from datetime import timedelta
from fractions import Fraction

from attrs import frozen

from ftqpc.driver.formats import number_of
from ftqpc.driver.options import refuse_request
from ftqpc.results.sweep import LIMITED_FIGURES, OBJECTIVES, Figures
from ftqpc.support.diagnostics import FtqpcError, did_you_mean
from ftqpc.support.numbers import TIME_UNITS, Number, plain, simplest

_BLOCK_FIGURES = ("error", "scalar_error")

_SECONDS: dict[str, Number] = {
    **TIME_UNITS,
    **dict.fromkeys(("sec", "second", "seconds"), 1),
    **dict.fromkeys(("min", "mins", "minute", "minutes"), 60),
    **dict.fromkeys(("h", "hr", "hour", "hours"), 3_600),
    **dict.fromkeys(("d", "day", "days"), 86_400),
    **dict.fromkeys(("week", "weeks"), 604_800),
    **dict.fromkeys(("y", "year", "years"), 31_557_600),
}
# Each limit's name in messages, its units, and how it is written.
_LIMITS: dict[str, tuple[str, dict[str, Number], str]] = {
    "max_qubits": ("qubit", {"k": 10**3, "M": 10**6}, "a whole number, such as 4500, 1e6 or 20M"),
    "max_time": (
        "time",
        _SECONDS,
        "seconds, or a number with ns, us, ms, s, min, h, days or years",
    ),
    "max_error": ("error", {"%": Fraction(1, 100)}, "a probability, such as 1e-3 or 5%"),
}
_WITH_UNIT = re.compile(r"([-+.0-9eE]*[.0-9])\s*([^\W\d]+|%)")


@frozen
class Goal:
    objective: str
    limits: Mapping[str, int | float]

    @property
    def block(self) -> str | None:
        """The block that the objective names."""
        return self.objective.partition(":")[2] or None

    def excesses(self, figures: Figures) -> dict[str, float]:
        """For each broken limit, the figure over the limit. The worst comes first."""
        ratios = {
            name: figure / limit
            for name, limit in self.limits.items()
            if (figure := getattr(figures, LIMITED_FIGURES[name])) > limit
        }
        return dict(sorted(ratios.items(), key=lambda pair: -pair[1]))


def goal_of(minimise: str | None, limits: Mapping[str, object]) -> Goal:
    """With a limit on error, the default is the smallest machine; otherwise the least failure."""
    given = {name: _limit(name, v) for name, v in limits.items() if v is not None}
    if minimise is None:
        return Goal("qubits" if "max_error" in given else "failure", given)
    kind, colon, block = (part.strip() for part in str(minimise).partition(":"))
    if not (kind in _BLOCK_FIGURES and block) and not (kind in OBJECTIVES and not colon):
        choices = [*OBJECTIVES, *(f"{name}:BLOCK" for name in _BLOCK_FIGURES)]
        hint = did_you_mean(str(minimise), choices)
        if kind in _BLOCK_FIGURES:
            hint = f"name a block, as in `{kind}:q`; the whole program's error is `failure`"
        refuse_request(f"cannot minimise `{minimise}`: the choices are {', '.join(choices)}", hint)
    return Goal(kind + colon + block, given)


def _limit(name: str, given: object) -> int | float:
    noun, units, form = _LIMITS[name]
    amount, unit = given, None
    if isinstance(given, timedelta) and name == "max_time":
        amount = given.total_seconds()
    elif isinstance(given, str) and (found := _WITH_UNIT.fullmatch(given.strip())):
        amount, unit = found.groups()
    shown, hint = f"the {noun} limit `{str(given)[:60]}`", f"give {form}"
    try:
        value = simplest(number_of(name, amount) * (units[unit] if unit else 1))
    except (FtqpcError, KeyError):
        refuse_request(f"cannot read {shown}", hint)
    if not 0 < value <= 1e300:
        refuse_request(f"{shown} is {'too large' if value > 0 else 'not above 0'}", hint)
    if name == "max_error" and value > 1:
        refuse_request(f"{shown} is above 1", hint)
    if name == "max_qubits" and not isinstance(value, int):
        refuse_request(f"{shown} is not whole", hint)
    return plain(value)
