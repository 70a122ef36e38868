"""Lines of source with holes for their integers, so that the passes of a loop fold into a `for`.

Passes fold if their text is the same and each integer steps by a constant.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

HOLE = "\0"


class Affine(NamedTuple):
    """A constant plus multiples of loop indices."""

    constant: int
    terms: tuple[tuple[str, int], ...] = ()

    def __str__(self) -> str:
        parts = [(name, n) for name, n in self.terms if n]
        if self.constant or not parts:
            starts_negative = bool(parts) and parts[0][1] < 0
            parts.insert(0 if starts_negative else len(parts), ("", self.constant))
        text = ""
        for name, n in parts:
            term = f"{abs(n)}*{name}" if name and abs(n) != 1 else name or str(abs(n))
            text += (" - " if n < 0 else " + ") + term if text else "-" * (n < 0) + term
        return text


class Lines(NamedTuple):
    texts: list[str]
    numbers: list[Affine]

    def extend(self, other: "Lines", indent: str = "") -> None:
        self.texts.extend([indent + text for text in other.texts] if indent else other.texts)
        self.numbers.extend(other.numbers)

    def filled(self) -> Iterator[str]:
        numbers = map(str, self.numbers)
        for text in self.texts:
            first, *rest = text.split(HOLE)
            yield first + "".join([next(numbers) + piece for piece in rest]) + "\n"


def folded(passes: Sequence[Lines], index: str, first: int, needs_braces: bool) -> Lines:
    """Each stretch of passes that folds becomes a loop, whose index is `first` at pass 0."""
    result, start = Lines([], []), 0
    while start < len(passes):
        steps = _steps(passes[start], passes[start + 1]) if start + 1 < len(passes) else None
        stop = start + 1
        while (
            steps is not None
            and stop < len(passes)
            and _steps(passes[stop - 1], passes[stop]) == steps
        ):
            stop += 1
        if steps is None and needs_braces:
            result.texts.append("{")
            result.extend(passes[start], "  ")
            result.texts.append("}")
        elif steps is None or not passes[start].texts:
            result.extend(passes[start])
        else:
            low = first + start
            numbers = [
                Affine(number.constant - step * low, ((index, step), *number.terms))
                for number, step in zip(passes[start].numbers, steps, strict=True)
            ]
            result.extend(
                Lines([f"for {index} in {HOLE}..{HOLE} {{"], [Affine(low), Affine(first + stop)])
            )
            result.extend(Lines(passes[start].texts, numbers), "  ")
            result.texts.append("}")
        start = stop
    return result


def _steps(earlier: Lines, later: Lines) -> list[int] | None:
    pairs = list(zip(earlier.numbers, later.numbers, strict=False))
    if earlier.texts != later.texts or any(a.terms != b.terms for a, b in pairs):
        return None
    return [b.constant - a.constant for a, b in pairs]
