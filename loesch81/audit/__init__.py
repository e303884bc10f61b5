"""`loesch81 audit`: which deck printed each old listing of a box, and in which arithmetic.

It takes three steps, each of which may be shared among processes. `box` finds the files and surveys
each one. `printouts` runs every deck in every arithmetic. `findings` gives each old listing its
deck, and compares it with that deck's printouts. `report` then prints a row for each finding.

The survey, the pairing and the comparison are those of `diff`. No file is written.
"""
