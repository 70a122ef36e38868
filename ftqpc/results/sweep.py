"""The results of a sweep. docs/exploring.md defines each figure."""

from collections.abc import Mapping
from typing import Any

from attrs import field, frozen

from ftqpc.results.estimate import BlockEstimate, WithBlocks
from ftqpc.support.diagnostics import Diagnostic, FtqpcError
from ftqpc.support.display import Displayed
from ftqpc.support.json import Record, document, record

# The fields of `Figures` that are single numbers, in the order of a table's columns.
FIGURE_NAMES = (
    "qubits",
    "time_seconds",
    "failure_probability",
    "volume",
    "time_cycles",
    "data_qubits",
)
# The figure that each limit bounds.
LIMITED_FIGURES = {
    "max_qubits": "qubits",
    "max_time": "time_seconds",
    "max_error": "failure_probability",
}
# The figure that each objective minimises, apart from those that name a block.
OBJECTIVES = {
    "qubits": "qubits",
    "time": "time_seconds",
    "volume": "volume",
    "failure": "failure_probability",
}
_OTHER_COLUMNS = ("fits", "pareto", "best", "problem", "warnings")

Cell = bool | int | float | str | None


@frozen
class Figures(WithBlocks):
    """What `analyse` gives for one point."""

    qubits: int
    time_seconds: float
    failure_probability: float
    time_cycles: float | None
    data_qubits: int
    # Of a large program, only the one that the objective names.
    blocks: tuple[BlockEstimate, ...] = ()

    @property
    def volume(self) -> float:
        """Qubits times seconds."""
        return self.qubits * self.time_seconds


def objective_value(figures: Figures, objective: str) -> float:
    kind, _, block = objective.partition(":")
    holder, name = (figures.block(block), kind) if block else (figures, OBJECTIVES[kind])
    value: float = getattr(holder, name)
    return value


@frozen
class SweepPoint(Record):
    """One value for each varied param, and what the program then costs."""

    params: Mapping[str, int | float] = field(hash=False)
    # None for an invalid point, whose diagnostics say what is wrong.
    figures: Figures | None
    # The limits that it breaks, of `max_qubits`, `max_time` and `max_error`; the worst first.
    exceeds: tuple[str, ...] = ()
    diagnostics: tuple[Diagnostic, ...] = ()

    @property
    def fits(self) -> bool:
        """Whether it is valid and within every limit."""
        return self.figures is not None and not self.exceeds

    @property
    def problem(self) -> str | None:
        """Why the point is invalid, on one line."""
        errors = (each for each in self.diagnostics if each.severity == "error")
        return next((f"{e.location}: error[{e.code}]: {e.message}" for e in errors), None)

    @property
    def warnings(self) -> tuple[Diagnostic, ...]:
        return tuple(each for each in self.diagnostics if each.severity == "warning")

    def to_dict(self) -> dict[str, Any]:
        figures = {name: getattr(self.figures, name, None) for name in FIGURE_NAMES}
        keys = f"params {' '.join(figures)} blocks fits exceeds problem warnings"
        return record(self, keys, **figures, blocks=getattr(self.figures, "blocks", ()))


@frozen(repr=False)
class Sweep(Displayed):
    """Every point of a grid of params, with the best of those that fit the limits.

    `best`, `nearest` and the members of `pareto` are the very objects in `points`.
    """

    # The program's path, for titles.
    program: str
    varied: tuple[str, ...]
    # `qubits`, `time`, `volume`, `failure`, `error:BLOCK` or `scalar_error:BLOCK`.
    objective: str
    # Those given, of `max_qubits`, `max_time` (in seconds) and `max_error`.
    limits: Mapping[str, int | float] = field(hash=False)
    # In the order of the grid, where the last param varies fastest.
    points: tuple[SweepPoint, ...]
    # The size of the grid. An interrupted sweep has fewer points.
    planned: int
    best: SweepPoint | None
    # The points that fit and that no other beats on qubits, time and failure, by rising qubits.
    pareto: tuple[SweepPoint, ...]
    # Only if nothing fits: the valid point that breaks its worst limit by the least factor.
    nearest: SweepPoint | None = None
    # The params that were set for every point.
    fixed: Mapping[str, int | float] = field(factory=dict, hash=False)
    # Those of the best point, or of the nearest.
    assumptions: tuple[str, ...] = ()

    @property
    def is_complete(self) -> bool:
        return len(self.points) == self.planned

    @property
    def chosen(self) -> SweepPoint | None:
        """The best point, or else the nearest. None if no point is valid."""
        return self.best or self.nearest

    @property
    def binding_limit(self) -> str | None:
        """If nothing fits, the limit that the nearest point breaks by the largest factor."""
        return self.nearest.exceeds[0] if self.nearest else None

    @property
    def rows(self) -> list[dict[str, Cell]]:
        """A flat record for each point, all with the same keys: `pandas.DataFrame(sweep.rows)`."""
        on_front = {id(point) for point in self.pareto}
        valid = (point.figures for point in self.points if point.figures)
        block_names = dict.fromkeys(block.name for figures in valid for block in figures.blocks)
        columns = [self.column_of(name) for name in self.varied]
        rows = []
        for point in self.points:
            row: dict[str, Cell] = dict(zip(columns, point.params.values(), strict=True))
            row |= {name: getattr(point.figures, name, None) for name in FIGURE_NAMES}
            blocks = {block.name: block for block in point.figures.blocks} if point.figures else {}
            for name in block_names:
                row[f"error:{name}"] = getattr(blocks.get(name), "error", None)
                row[f"scalar_error:{name}"] = getattr(blocks.get(name), "scalar_error", None)
            row["fits"], row["pareto"] = point.fits, id(point) in on_front
            row["best"], row["problem"] = point is self.best, point.problem
            row["warnings"] = "; ".join(warning.message for warning in point.warnings) or None
            rows.append(row)
        return rows

    @staticmethod
    def column_of(param: str) -> str:
        """A param's key in `rows`: its name, or `param:NAME` where another column has that."""
        return f"param:{param}" if param in FIGURE_NAMES or param in _OTHER_COLUMNS else param

    def to_dict(self) -> dict[str, Any]:
        """What `ftqpc explore --json` prints."""
        keys = (
            "objective limits varied fixed planned complete best nearest binding_limit pareto "
            "points assumptions"
        )
        return document(self, keys, complete=self.is_complete)

    def __repr__(self) -> str:
        best = dict(self.best.params) if self.best else None
        return f"<Sweep of {self.program!r}: {len(self.points):,} points, best {best}>"


class SweepInterrupted(KeyboardInterrupt):
    """Ctrl-C during a sweep. `sweep` holds the points that were finished."""

    def __init__(self, sweep: Sweep) -> None:
        super().__init__(f"stopped after {len(sweep.points):,} of {sweep.planned:,} points")
        self.sweep = sweep


class SweepFailed(FtqpcError):
    """No point was valid, or the workers were lost. `sweep` holds the points that were finished."""

    sweep: Sweep

    @classmethod
    def of(cls, sweep: Sweep, *diagnostics: Diagnostic) -> "SweepFailed":
        failure = cls(*diagnostics)
        failure.sweep = sweep
        return failure
