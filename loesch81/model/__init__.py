"""Problems in their owners' terms, and the way from those terms to a deck and back.

`files` reads any file. `sheets`, `mps` and `lp` each give a `Model` (`statement`): named rows and
variables with their limits, and an objective with its sense. `standard_form` rewrites a model as
max c'x, Ax <= b, x >= 0, and turns that problem's answer back into the model's. `deck_form` does so
within the limits of a deck, and `notes` tells its owner how.

A reader accounts for all of its input. Each cell or line is used, or is plainly a label, or is
reported; and what a reader has to assume, it names, with the option that settles it.
"""
