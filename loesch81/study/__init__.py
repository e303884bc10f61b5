"""Chapter 7 of the dissertation again, on random problems.

`random_problems` makes a problem from its seed, size and number alone, so a study is the same with
any number of processes. `trials` runs the problems, `statistics` sums them up with no assumed
distribution, and `report` prints the figures beside those of 1981 (table1.csv).
"""
