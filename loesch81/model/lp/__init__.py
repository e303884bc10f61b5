"""LP files: CPLEX's dialect, and a problem as a textbook prints it. One grammar reads both.

`tokens` cuts the text into words, numbers and signs. `headings` tells a heading from a variable of
the same spelling, `dashes` a minus from a dash in a name, and `names` says what a name may be.
`reader` makes the model. `closing` judges the line x1, x2 >= 0 that ends a textbook's problem, and
`numbers` those that may be misread.
"""
