"""The 1981 method: a main program and the routines TESTE, SIST, RESOL and PROJ."""
