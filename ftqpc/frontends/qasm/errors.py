"""The errors that every part of the reader raises."""

from ftqpc.support.codes import Code
from ftqpc.support.diagnostics import FtqpcError, error
from ftqpc.support.spans import Span


def invalid(message: str, span: Span, help: str | None = None) -> FtqpcError:
    return error(Code.INVALID_QASM, message, span, help=help)


def unsupported(message: str, span: Span, help: str) -> FtqpcError:
    return error(Code.UNSUPPORTED_QASM, message, span, help=help)
