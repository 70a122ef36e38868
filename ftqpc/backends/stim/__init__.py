"""Stim circuits from a lowered circuit, and their sampling. docs/stim.md is the manual.

circuit -> translation -> plan -> logical, or lockstep -> surface -> writer -> collector
"""
