"""Passes over the dynamic circuit."""
