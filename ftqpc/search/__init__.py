"""Sweeps: the grid, the goal, and the executors that run the points."""
