"""When each step runs, for traces and pictures."""
