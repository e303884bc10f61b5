"""Chapter 7 of the dissertation again: on Loesch's own problems, and on new ones.

`randu` is his generator. `tabela_1` holds his table and draws its 70 problems, and `replay` runs
them beside it.

`random_problems` makes a new problem from its seed, size and number alone, so a study is the same
with any number of processes. `trials` runs such problems, `statistics` sums them up with no assumed
distribution, and `report` prints the figures beside those of 1981.
"""
