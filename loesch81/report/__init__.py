"""The answer to a model in its owner's terms: what `loesch81 solve` prints.

`solution` takes a run's result back through the standard form, to named values, slacks and prices.
Where optima tie, `vertex` first moves the extended method's point to a corner, and has the verifier
accept it again. `text` and `json_line` print a solution; they compute nothing of their own.
"""
