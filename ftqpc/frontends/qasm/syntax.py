"""The adapter: the only module that imports the `openqasm` package."""

import re
from collections.abc import Callable
from itertools import accumulate
from typing import Any

from openqasm import QasmError, ast
from openqasm.lexer import KEYWORDS, tokenize
from openqasm.parser import _Parser

from ftqpc.frontends.qasm.errors import invalid, unsupported
from ftqpc.support import limits
from ftqpc.support.diagnostics import FtqpcError, over_limit
from ftqpc.support.files import refuse_undecoded
from ftqpc.support.limits import EXPRESSION_TOKENS
from ftqpc.support.spans import Source, Span
from ftqpc.support.stack import deep

__all__ = ["KEYWORDS", "Text", "ast", "is_name", "name_of", "narrowed", "span_of"]

_COMMENT = re.compile(r"""(//[^\n]*+|/\*(?s:.*?)(?:\*/|\Z)|"[^"\n]*+"|'[^'\n]*+')""")
_DIRECTIVE = re.compile(r"(?:^|(?<=[;{}]))[ \t]*+((?:#?pragma\b|@[^\W\d])[^\n]*+)", re.MULTILINE)
_HEADER = re.compile(r"\s*+(OPENQASM\s++([0-9]{1,9}(?:\.[0-9]{1,9})?)\s*+;)")
_SIGNS_OF_2 = re.compile(r"""include\s*["']qelib1\.inc|\bopaque\s+\w+[\s(]""")
_DECLARATION_IN_2 = re.compile(r"\b(?:qreg|creg|gate|opaque)\s([^;{]*)")
_KEYWORDS_OF_2 = {"OPENQASM", "include", "gate", "if", "qreg", "creg", "reset", "measure"}
_BRACKET = re.compile(r"[\[({]|([\])}])")
_LONG_STATEMENT = re.compile(rf"(?<![^;{{}}])[^;{{}}]{{{EXPRESSION_TOKENS},}}+")
_LONG_NUMBER = re.compile(r"(?<![\w.])[0-9_]{4000,}")
_WORD = re.compile(r"\w+")
# A version 2 name that version 3 reserves reaches the parser with a full-width first letter.
_FULL_WIDTH = 0xFEE0
_NARROWED = {code + _FULL_WIDTH: code for code in range(ord("a"), ord("z") + 1)}
_ASCII_NAME_PARTS = dict.fromkeys(b"0123456789_", "a")
# Of statements and expressions. Brackets have a lower limit, so only long chains reach it.
_DEEPEST_PARSE = 2000


def _nested(rule: Callable[..., Any]) -> Any:
    @deep
    def counted(parser: "_DeepParser", *arguments: Any) -> Any:
        if parser.depth > _DEEPEST_PARSE:
            raise RecursionError
        parser.depth += 1
        try:
            return rule(parser, *arguments)
        finally:
            parser.depth -= 1

    return counted


class _DeepParser(_Parser):
    """The package's parser, with a rule of each of its cycles safe on a small stack."""

    depth = 0
    statement, block = _nested(_Parser.statement), _nested(_Parser.block)
    expression, array_literal = _nested(_Parser.expression), _nested(_Parser.array_literal)
    scalar_type = _nested(_Parser.scalar_type)


class _Excerpt(str):
    """The file name that the parser puts in each node's span. It knows where the text is from."""

    source: Source
    line_starts: list[int]


def span_of(node: ast.Node) -> Span:
    fields = node.__dict__
    if "located" not in fields:
        fields["located"] = _span(node.span)
    span: Span = fields["located"]
    return span


def _span(span: Any) -> Span:
    starts = span.file.line_starts
    start = starts[span.start_line - 1] + span.start_column
    return Span(span.file.source, start, starts[span.end_line - 1] + span.end_column)


def name_of(identifier: ast.Identifier) -> str:
    return narrowed(identifier.name)


def narrowed(name: str) -> str:
    """As the file spells it."""
    return name if name.isascii() else name.translate(_NARROWED)


def is_name(word: str) -> bool:
    return (
        word.isidentifier() and word.translate(_ASCII_NAME_PARTS).isalpha() and word not in KEYWORDS
    )


class Text:
    """One file. `code` is its text with comments, directives and the header blanked."""

    def __init__(self, source: Source, version: int | None = None) -> None:
        self.source = source
        code = _without_comments(source)
        refuse_undecoded(source, code)
        # Pragmas and annotations.
        self.directives: list[Span] = []
        if "pragma" in code or "@" in code:
            code = _DIRECTIVE.sub(self._without_directive, code)
        if header := _HEADER.match(code):
            if header[2] not in ("2", "2.0", "3", "3.0", "3.1"):
                message = f"OpenQASM {header[2]} is not a version that ftqpc reads"
                raise unsupported(message, Span(source, *header.span(1)), "it reads 2.0 to 3.1")
            version = int(header[2][0])
            code = " " * header.end() + code[header.end() :]
        self.version = version or _version_without_header(code)
        self.code = _with_names_freed(code) if self.version == 2 else code

    def _without_directive(self, found: re.Match[str]) -> str:
        self.directives.append(Span(self.source, *found.span(1)))
        return " " * len(found[0])

    def statements(self, start: int, end: int) -> list[ast.Statement]:
        return self.parse(self.code[start:end], start)

    def in_gate(self, start: int) -> list[ast.Statement]:
        """The simple statement that starts there, as part of a gate's body."""
        heading, code = "gate _ _{", self.code[start : self.code.find(";", start) + 1]
        definition = self.parse(f"{heading}{code}}}", start - len(heading))[0]
        assert isinstance(definition, ast.GateDefinition)
        return definition.body

    def parse(self, code: str, offset: int) -> list[ast.Statement]:
        """Parse whole statements, whose spans then count from `offset`."""
        if len(code) > limits.QASM_NESTING:
            self._refuse_excess(code, offset)
        excerpt, lengths = _Excerpt(), (len(line) + 1 for line in code.split("\n"))
        excerpt.source = self.source
        excerpt.line_starts = [offset, *accumulate(lengths, initial=offset)]
        try:
            tokens, _ = tokenize(f"OPENQASM {self.version}.0;\n{code}", excerpt)
            return _DeepParser(tokens, excerpt, False).program().statements
        except QasmError as failure:
            span = _span(failure.span) if failure.span else Span(self.source, offset, offset + 1)
            raise self._explained(failure.message.translate(_NARROWED), span) from None
        except (RecursionError, OverflowError, AssertionError):
            # The package's lexer asserts that a digit is ASCII.
            span = Span(self.source, offset + len(code) - len(code.lstrip()), offset + len(code))
            raise invalid("cannot parse the statements from here on", span) from None

    def _refuse_excess(self, code: str, offset: int) -> None:
        def span(found: re.Match[str]) -> Span:
            return Span(self.source, offset + found.start(), offset + found.end())

        if found := _LONG_NUMBER.search(code):
            hint = "in version 3, write it in hexadecimal"
            raise over_limit("this number has too many digits", 3999, span(found), hint)
        for found in _LONG_STATEMENT.finditer(code):
            if (
                sum(map(found[0].count, "+-*/^!~&|<>@%=(")) + found[0].count("][")
                > EXPRESSION_TOKENS
            ):
                raise over_limit(
                    "this statement has too many operators", EXPRESSION_TOKENS, span(found)
                )
        depth = 0
        for found in _BRACKET.finditer(code):
            depth += -1 if found[1] else 1
            if depth > limits.QASM_NESTING:
                raise over_limit("brackets are nested too deeply", limits.QASM_NESTING, span(found))

    def _explained(self, message: str, span: Span) -> FtqpcError:
        start = max(self.code.rfind(mark, 0, span.start) for mark in ";{}") + 1
        before = self.code[start : span.start]
        words = _WORD.findall(self.code[start : span.end][:400]) or [""]
        keyword = "OPENQASM" if words[0].upper() == "OPENQASM" else words[0].lower()
        hint = None
        if keyword != words[0] and keyword in KEYWORDS:
            hint = f"letter case matters: write `{keyword}`"
        elif keyword == "OPENQASM":
            hint = "a file may start with `OPENQASM 2.0;` or `OPENQASM 3.0;`"
        elif message.startswith("expected ';'") and "\n" in before[len(before.rstrip()) :]:
            end = start + len(before.rstrip())
            message, span = "expected ';' after this statement", Span(self.source, end - 1, end)
        elif message.startswith("expected '@'") and span.text.startswith("@"):
            hint = "put a space after `@`; without one, it starts an annotation"
        elif span.text.startswith(("#", "%")):
            hint = "a comment starts with `//`"
        return invalid(message, span, hint)


def _without_comments(source: Source) -> str:
    text = source.plain
    if "//" not in text and "/*" not in text:
        return text
    pieces = _COMMENT.split(text)
    last = pieces[-2] if len(pieces) > 1 else ""
    if last.startswith("/*") and (len(last) < 4 or not last.endswith("*/")):
        start = len(text) - len(last)
        raise invalid("this comment is never closed", Span(source, start, start + 2))
    pieces[1::2] = [piece if piece[0] != "/" else " " * len(piece) for piece in pieces[1::2]]
    return "".join(pieces)


def _version_without_header(code: str) -> int:
    if _SIGNS_OF_2.search(code):
        return 2
    return 2 if "qreg" in code and "stdgates.inc" not in code and "qubit" not in code else 3


def _with_names_freed(code: str) -> str:
    declared: set[str] = set()
    for keyword in ("qreg", "creg", "gate", "opaque"):
        start = code.find(keyword)
        while start >= 0:
            found = _DECLARATION_IN_2.match(code, start)
            declared.update(_WORD.findall(found[1]) if found else ())
            start = code.find(keyword, found.end() if found else start + 1)
    if names := declared & KEYWORDS - _KEYWORDS_OF_2 - {"barrier"}:
        pattern = re.compile(rf"\b(?:{'|'.join(names)})\b(?!\.inc)")
        return pattern.sub(lambda word: chr(ord(word[0][0]) + _FULL_WIDTH) + word[0][1:], code)
    return code
