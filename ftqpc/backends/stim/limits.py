"""Every limit on an export or a sample. docs/stim.md lists them."""

LOGICAL_QUBITS = 4_000
PHYSICAL_QUBITS = 200_000
OUTCOMES = 10_000
# Calls and loops are expanded, except for loops that become REPEAT blocks.
STEPS = 200_000
# Steps times the blocks that are live during them.
BLOCK_STEPS = 5_000_000
ROUNDS = 10**12
TEXT_BYTES = 100_000_000
# Stim's own limit on how far back `rec[-k]` reaches.
LOOKBACK = 2**24 - 1
# Past these, a depolarising channel has no error model.
FULLY_MIXING = {"p1": 3 / 4, "p2": 15 / 16}

# The decoder holds the whole matching graph, in every worker.
SAMPLED_DETECTORS = 1_000_000
SAMPLED_TICKS = 10_000_000
SHOTS = 10**15
WORKERS = 1_024
BRANCHES = 4_096
CALIBRATED_DISTANCE = 25
