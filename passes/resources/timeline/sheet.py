"""Collects the parts of a folded timeline, and counts them against the limit on steps."""

from collections.abc import Iterable

from attrs import define, evolve, field

from ftqpc.ir.wires import Wire
from ftqpc.passes.resources.timeline.lanes import Lanes, extraction, tidied
from ftqpc.results.events import Event
from ftqpc.results.timeline import Bracket, Control, Kind, Mark, Moment, Signal, Timeline

# Parallel steps that start and end together count as one, up to this many for each step.
_PARTS_PER_STEP = 12


@define(eq=False)
class Draft:
    """A mark whose blocks have no lanes yet."""

    mark: Mark
    labels: dict[Wire, str]
    # For a mark that has no block.
    spare_label: str = ""
    # Each place that reads one of its outcomes: the name, and the blocks that it controls.
    readers: list[tuple[str, Control, list[Wire]]] = field(factory=list)


class Sheet:
    def __init__(self, steps: int, wires: int) -> None:
        self.lanes = Lanes(wires)
        self.drafts: list[Draft] = []
        self.brackets: list[Bracket] = []
        self.goes_deeper = self.is_cut_short = False
        self._steps, self._parts = steps, 0
        self._columns: set[object] = set()

    def spend(self, column: object = None) -> None:
        """Count a part. It takes a step if it is the first in its column."""
        self._parts += 1
        if column is not None:
            self._columns.add(column)

    @property
    def is_full(self) -> bool:
        return len(self._columns) >= self._steps or self._parts >= _PARTS_PER_STEP * self._steps

    def box(self, kind: Kind, event: Event, now: Moment, labels: dict[Wire, str]) -> Moment:
        end = now.after(event.duration)
        self.drafts.append(Draft(Mark(kind, now, end, {}, event), labels))
        self.spend((now, end))
        return end

    def folded(
        self, event: Event, now: Moment, blocks: Iterable[Wire], label: str, title: str | None
    ) -> Moment:
        end = self.box(Kind.FOLDED, event, now, dict.fromkeys(blocks, label))
        draft = self.drafts[-1]
        draft.mark, draft.spare_label = evolve(draft.mark, title=title), label
        return end

    def timeline(self, end: Moment, depth: int) -> Timeline:
        lanes = self.lanes.finish(needs_spare=not all(draft.labels for draft in self.drafts))
        numbers = {key: number for number, key in enumerate(lanes)}

        def placed(labels: dict[Wire, str]) -> dict[int, str]:
            keys = self.lanes.keys
            return dict(sorted((numbers[k], text) for w, text in labels.items() for k in keys(w)))

        marks, signals = [], []
        for draft in self.drafts:
            labels = placed(draft.labels) or {numbers[False]: draft.spare_label}
            marks.append(evolve(draft.mark, labels=labels))
            if draft.readers:
                names = ", ".join(dict.fromkeys(n for n, _, _ in draft.readers if n[0] != "~"))
                controls = [
                    evolve(control, lanes=tuple(placed(dict.fromkeys(targets, ""))))
                    for _, control, targets in draft.readers
                ]
                signals.append(Signal(names, draft.mark.end, max(labels), tuple(controls)))
        for shared in (numbers[key] for key in (True, False) if key in numbers):
            marks = tidied(marks, shared)
        rows = tuple(lanes.values())
        drawn = (rows, (*marks, *extraction(rows, marks)), tuple(self.brackets), tuple(signals))
        limits = (self.goes_deeper, self.is_cut_short, self.lanes.are_shared)
        return Timeline(*drawn, end, depth, *limits)
