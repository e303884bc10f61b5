"""Chapter 7 of the dissertation again: on Loesch's own problems, and on new ones.

`randu` is his generator, and `tabela_1` holds his table and draws its 70 problems.
`random_problems` makes a new problem from its seed, size and number alone, so a study is the same
with any number of processes.

A study runs each problem under each of its `columns` of settings, and keeps one of `trials` for
each run. `figures` sums those up by the `statistics`, and `report` prints the figures beside those
of 1981. `replay` adds the rows of his table, and `every_run` writes the trials themselves.
"""
