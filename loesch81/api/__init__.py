"""The functions that `loesch81` offers to other programs. Import them from `loesch81` itself.

`decks` reads and punches cards, `runs` solves their problems and prints listings, and `models`
reads and solves sheets, MPS and LP files. None of them prints, and each gives what the command
line gives for the same input. The examples use the files that ``loesch81 examples .`` writes.
"""
