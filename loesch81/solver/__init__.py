"""The 1981 method: a main program and the routines TESTE, SIST, RESOL and PROJ.

Each routine does the operations of the FORTRAN in the same order, in whatever arithmetic it is
given, and prints nothing. `common` holds what they share, and `shortcuts` only saves time. `cost`
and `loops` measure a run, and do not steer it.

Trailing comments such as "# 22" and "# NUM" give the statement labels and the variables of that
FORTRAN program. It is not part of this project: it is printed in Anexo 2 of the dissertation.
Constraints have the dissertation's numbers; arrays are indexed from 0.
"""
