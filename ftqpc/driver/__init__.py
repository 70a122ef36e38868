"""Reads a program, and runs the passes over it."""
