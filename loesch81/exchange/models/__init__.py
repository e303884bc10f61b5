"""MPS and LP files.

Both readers are ours and need no extra. Each refuses what is no linear program, names the line
of every fault, and warns wherever well-known solvers would read the file in different ways.
HiGHS writes the files.
"""
