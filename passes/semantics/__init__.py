"""The checks on a source program, and the values of its declarations."""
