"""Prints source IR as a .ftqp program."""
