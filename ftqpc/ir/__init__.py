"""The three representations of a program, and the table of rows that holds each body."""
