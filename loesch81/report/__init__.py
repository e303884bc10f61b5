"""The answer to a model in its owner's terms: what `loesch81 solve` prints.

`solution` takes a run's result back through the standard form, to named values, slacks and prices.
First, `tidying` moves the extended method's point to a corner and clears it of rounding, and has
the verifier accept it again. `digits` decides how many digits each result can bear, and `conflict`
reads a proof of infeasibility. `text` and `json_line` print a solution; they compute nothing of
their own.
"""
