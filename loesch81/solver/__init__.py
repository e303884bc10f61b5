"""The 1981 method: a main program and the routines TESTE, SIST, RESOL and PROJ.

Each reads in the order of the FORTRAN, and trailing comments give its labels and variables.
Constraints have the dissertation's numbers; arrays are indexed from 0.
"""
