"""Stim circuits from a lowered circuit, and their sampling. docs/stim.md is the manual.

circuit -> unfolding -> plan -> logical, or lockstep -> surface -> text -> collecting
"""
