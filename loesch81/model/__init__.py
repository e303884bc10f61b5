"""Problems in their owners' terms, and the way from those terms to a deck and back.

`files` reads any file. `sheets`, `mps` and `lp` each give a `Model` (`statement`): named rows and
variables with their limits, and an objective with its sense. `standard_form` rewrites a model as
max c'x, Ax <= b, x >= 0, and turns that problem's answer back into the model's. `deck_form` does so
within the limits of a deck, and `notes` tells its owner how.

A reader never chooses between two meanings, and never passes over words or numbers that could
count. It refuses: the error underlines the place, names the readings, and says what settles it.
"""
