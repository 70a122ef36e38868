"""The shape cache for statements that are no rows: measurements, one-line `if`s and broadcasts."""

import re
from typing import NamedTuple

from ftqpc.frontends.qasm.syntax import Text, ast, move, span_of, walk
from ftqpc.support.spans import Span

_INDEX = re.compile(r"(?<=\[)[0-9]{1,9}(?=\])")
_LONGEST = 400
_MOST = 20_000
# Nothing keeps these nodes once they have run, so that they can be used again.
_REUSABLE = (ast.MeasureStatement, ast.If, ast.GateCall, ast.Reset, ast.Barrier)


class _Template(NamedTuple):
    statements: list[ast.Statement]
    # Each node, with its start and end within the text.
    places: list[tuple[ast.Node, int, int]]
    indices: list[tuple[ast.IntegerLiteral, int, int]]


class Templates:
    """A shape is the text with zeros for the digits of its indices, so offsets do not change."""

    def __init__(self, text: Text) -> None:
        self._text = text
        self._known: dict[str, _Template] = {}

    def statements(self, start: int, end: int) -> list[ast.Statement]:
        """They are valid until the next call."""
        code = self._text.code[start:end]
        if len(code) > _LONGEST:
            return self._text.parse(code, start)
        shape = _INDEX.sub(lambda index: "0" * len(index[0]), code)
        if template := self._known.get(shape):
            for node, low, high in template.places:
                move(node, Span(self._text.source, start + low, start + high))
            for index, low, high in template.indices:
                index.value = int(code[low:high])
            return template.statements
        statements = self._text.parse(code, start)
        nodes = [node for statement in statements for node in walk(statement)]
        is_reusable = all(isinstance(n, _REUSABLE) for n in nodes if isinstance(n, ast.Statement))
        if is_reusable and len(self._known) < _MOST:
            places = [
                (n, span_of(n).start - start, span_of(n).end - start) for n in nodes if n.span
            ]
            holes = {found.span() for found in _INDEX.finditer(code)}
            indices = [
                (node, low, high)
                for node, low, high in places
                if isinstance(node, ast.IntegerLiteral) and (low, high) in holes
            ]
            self._known[shape] = _Template(statements, places, indices)
        return statements
