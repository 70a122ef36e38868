"""The code of every diagnostic. docs/diagnostics.md lists them."""

from enum import StrEnum


class Code(StrEnum):
    # Files and options
    UNREADABLE_FILE = "E001"
    UNWRITABLE_FILE = "E002"
    ENCODING = "E003"
    LIMIT = "E004"
    BAD_OPTION = "E005"
    MISSING_EXTRA = "E006"
    # Syntax
    SYNTAX = "E101"
    REPEAT_UNTIL = "E102"
    INCLUDE_CYCLE = "E103"
    # Names and lifetimes
    UNKNOWN_NAME = "E201"
    DUPLICATE_NAME = "E202"
    USE_AFTER_RELEASE = "E203"
    MISSING_RELEASE = "E204"
    BAD_RELEASE = "E205"
    RECURSION = "E206"
    ARGUMENT_COUNT = "E207"
    BIT_SCOPE = "E208"
    NO_PROGRAM = "E209"
    MISPLACED_RETRY = "E210"
    # Expressions and schemes
    UNKNOWN_FIELD = "E301"
    REPEATED_FIELD = "E302"
    MISSING_FIELD = "E303"
    BAD_VALUE = "E304"
    CYCLIC_DEFINITION = "E305"
    ARITHMETIC = "E306"
    OUTSIDE_TABLE = "E307"
    CANNOT_IDLE = "E308"
    # Operands, scheme support and disjointness
    WRONG_KIND = "E401"
    INDEX_RANGE = "E402"
    DUPLICATE_OPERAND = "E403"
    ACROSS_BLOCKS = "E404"
    UNSUPPORTED_PRIMITIVE = "E405"
    OPERAND_COUNT = "E406"
    OVERLAPPING_BRANCHES = "E407"
    EMPTY_MEASUREMENT = "E408"
    # Circuit files
    DAMAGED_CIRCUIT = "E501"
    NEWER_CIRCUIT = "E502"
    # Simulation, verification and factories
    NO_MEANING = "E601"
    CANNOT_SIMULATE = "E602"
    CANNOT_VERIFY = "E603"
    BAD_FACTORY = "E604"
    # OpenQASM
    INVALID_QASM = "E701"
    UNSUPPORTED_QASM = "E702"
    BAD_TARGET = "E703"
    # Stim export and sampling
    CANNOT_EXPORT = "E801"
    NO_OBSERVABLES = "E802"
    CANNOT_SAMPLE = "E803"
    # Sweeps
    SWEEP_FAILED = "E901"
    # Warnings
    NEAR_CERTAIN_FAILURE = "W001"
    SCHEME_CAUTION = "W002"
    AMBIGUOUS_DIVISION = "W003"
    APPROXIMATION = "W004"
    UNUSED_PARAM = "W005"
