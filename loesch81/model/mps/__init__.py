"""MPS files.

`sections` sorts the lines into headings, comments and data, `lines` cuts each data line into its
fields, and `reader` makes the model. The reader needs no extra. It refuses what is no linear
program, and what well-known solvers would read in different ways.
"""
