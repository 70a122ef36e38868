"""Token streams for the generated parser: ANTLR's own lexer, and a faster twin."""

import re
from collections.abc import Callable, Iterator
from typing import Any

from antlr4 import CommonTokenStream, InputStream
from antlr4.CommonTokenFactory import CommonTokenFactory

from ftqpc.frontends.ftqp.generated.FtqpParser import FtqpParser
from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import error
from ftqpc.support.files import refuse_undecoded
from ftqpc.support.spans import Source, Span

EOF = -1
TYPE_OF = {text[1:-1]: kind for kind, text in enumerate(FtqpParser.literalNames) if text[0] == "'"}
KEYWORDS = frozenset(text for text in TYPE_OF if text.isalpha())
RESERVED = frozenset(
    ("call", "def", "hardware", "if", "logical", "new", "parallel", "program", "qecc", "release")
) | {"skip", "then", "using"}

NAME_START = r"[^\x00-@\[-^`{-\x7f]"
NAME_PART = r"[^\x00-/:-@\[-^`{-\x7f]"
STRING = r""""[^"\n]*+"|'[^'\n]*+'"""
TOKEN = re.compile(
    rf"[ \t\n]*+(?:({NAME_START}{NAME_PART}*+)"
    r"|([0-9]++\.[eE][+-]?[0-9]+|(?:[0-9]++(?:\.[0-9]++)?|\.[0-9]++)(?:[eE][+-]?[0-9]++)?)"
    rf"|({STRING})|(:=|\|\||\*\*|\.\.|.))",
    re.DOTALL,
)
_GROUP_TYPE = (0, FtqpParser.NAME, FtqpParser.NUMBER, FtqpParser.STRING, FtqpParser.STRAY)
_COMMENT_OR_STRING = re.compile(rf"//[^\n]*|#[^\n]*|/\*(?s:.*?)(?:\*/|\Z)|{STRING}")
_NON_ASCII_OR_STRING = re.compile(rf"[^\x00-\x7f]+|{STRING}")
_CONTINUATIONS = frozenset((";", ",", ")", "]", "}", "||", "then", "else"))


class Token:
    """What the ANTLR runtime reads of a token. `stop` is the offset of its last character."""

    __slots__ = ("payload", "start", "stop", "text", "tokenIndex", "type")
    channel = 0

    def __init__(self, kind: int, text: str, start: int, end: int, payload: Any = None) -> None:
        self.type, self.text, self.start, self.stop = kind, text, start, end - 1
        self.payload = payload
        self.tokenIndex = -1


# Offers one token for the statements or defs from an offset on, or None.
Shortcut = Callable[[int], Token | None]


def _end_of_comments(source: Source) -> int:
    """Generated programs have comments at the top only."""
    text = source.plain
    last = max(text.rfind("#"), text.rfind("//"), text.rfind("/*"))
    return 0 if last < 0 else text.find("\n", max(last, text.rfind("*/", last))) + 1 or len(text)


def code_of(source: Source) -> str:
    """The text with comments blanked. Refuses characters that cannot be part of a token."""

    def blank(found: re.Match[str]) -> str:
        text = found[0]
        if text[0] in "\"'":
            return text
        if not text.startswith("/*"):
            return " " * len(text)
        if len(text) < 4 or not text.endswith("*/"):
            span = Span(source, found.start(), found.start() + 2)
            raise error(Code.SYNTAX, "this comment is never closed", span)
        return "\n".join([" " * len(line) for line in text.split("\n")])

    head = source.plain[: _end_of_comments(source)]
    code = source.plain.replace(head, _COMMENT_OR_STRING.sub(blank, head), 1)
    refuse_undecoded(source, code)
    if not code.isascii():
        _refuse_symbols(source, code)
    return code


def _refuse_symbols(source: Source, code: str) -> None:
    symbols = {c for c in set(code) if not c.isascii() and not f"a{c}".isidentifier()}
    for found in _NON_ASCII_OR_STRING.finditer(code) if symbols else ():
        for offset, character in enumerate(found[0] if found[0][0] not in "\"'" else ""):
            if character in symbols:
                start = found.start() + offset
                message = f"unexpected character `{character}` (U+{ord(character):04X})"
                raise error(Code.SYNTAX, message, Span(source, start, start + 1))


def scan(code: str, start: int, end: int, shortcut: Shortcut | None = None) -> Iterator[Token]:
    """The tokens of code[start:end], which has no comments."""
    offset, at_statement = start, False
    while True:
        token = shortcut(offset) if shortcut and at_statement else None
        if token is None:
            found = TOKEN.match(code, offset, end)
            if found is None:
                yield Token(EOF, "", end, end)
                return
            group = found.lastindex or 0
            text = found[group]
            token = Token(
                TYPE_OF.get(text, _GROUP_TYPE[group]), text, found.start(group), found.end()
            )
        at_statement = token.payload is not None or token.text in (";", "{", "}")
        offset = token.stop + 1
        yield token


def antlr_scan(text: str, start: int, end: int) -> Iterator[Token]:
    """The plain twin of `scan`: the lexer that ANTLR generates from the grammar."""
    from ftqpc.frontends.ftqp.generated.FtqpLexer import FtqpLexer

    for token in FtqpLexer(InputStream(text[start:end])).getAllTokens():
        yield Token(token.type, token.text, start + token.start, start + token.stop + 1)
    yield Token(EOF, "", end, end)


def _with_implied_tokens(tokens: Iterator[Token], code: str) -> Iterator[Token]:
    """Insert the TIMES and `;` that the grammar's header describes."""
    previous = Token(0, "", 0, 0)
    held: Token | None = None
    while previous.type != EOF:
        token, held = held or next(tokens), None
        gap = previous.stop + 1
        if previous.text == "}" and token.type != EOF:
            held = next(tokens) if token.type == TYPE_OF["parallel"] else None
            if token.text not in _CONTINUATIONS and (held is None or held.text == "for"):
                yield Token(TYPE_OF[";"], "", gap, gap)
        elif previous.type == FtqpParser.NUMBER:
            follows = token.type == FtqpParser.NAME or token.text in ("(", "makes")
            if follows and code.find("\n", gap, token.start) < 0:
                yield Token(FtqpParser.TIMES, "", gap, gap)
        yield token
        previous = token


class _TokenSource:
    _factory = CommonTokenFactory.DEFAULT

    def __init__(self, tokens: Iterator[Token]) -> None:
        self.nextToken = tokens.__next__


def token_stream(tokens: Iterator[Token], code: str) -> Any:
    return CommonTokenStream(_TokenSource(_with_implied_tokens(tokens, code)))
