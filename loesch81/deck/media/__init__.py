"""From bytes to the cards of a deck, with no option from the user.

`images` gives a line of text for each card, whatever the medium. `job_control` finds the deck
among the other cards of a job, and `sequence_numbers` tells a label in columns 73-80 from data.
"""
