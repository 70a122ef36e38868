"""Passes from one logical circuit to another."""
