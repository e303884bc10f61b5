"""All that a deck's owner is told. Nothing here changes how a card is read.

The reader reports to a `log`, which keeps one warning of each kind. `slips` finds the one typing
slip behind many warnings, and `hints` the likely cause of an error. `card_view` is a log that
shows every card, for `loesch81 cards`.
"""
