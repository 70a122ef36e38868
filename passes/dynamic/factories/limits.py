"""How large a factory may be. Within these limits an analysis takes a few seconds at most."""

# Instructions in one attempt, with calls and loops expanded. A nested factory counts once.
STEPS = 8_000
# Qubits and outcomes in use at once. Each takes two bits of a 64-bit key.
WIRES = 31
OUTPUT_BLOCKS = 10
# Pauli terms in the state at once, and summed over all steps.
TERMS = 1 << 20
WORK = 40_000_000
# Sums and products that the result depends on.
ARITHMETIC = 3_000_000
SMALLEST_ACCEPTANCE = 1e-12


class TooLarge(Exception):
    """The message completes "it ...", and names the limit."""
