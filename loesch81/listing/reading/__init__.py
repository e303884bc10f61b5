"""Reading a listing back, as it survives: spooled, scanned or retyped.

`spool` turns a file into the lines that a printer left on paper, undoing a terminal's `wrapping`.
`lines` knows each line by itself: by its fixed words, however misspelt (`wording`), or by the
decimals of its numbers (`numbers`), which are two in the matrix and four in a vector. A typist's
`remarks` are left out. `reader` puts the lines together by the order in which the program prints
them; a line out of that order begins another problem. `finishing` then fits each of its `blocks`,
a matrix or a vector, to the number of values that is due. A file of several listings is cut into
`jobs`, and `rebuilding` makes a deck's problems from what was `printed`.

No digit is ever guessed. A zero may be read as C or O, a decimal comma as a point, and a number
that a blank has split is joined; any other damage leaves the number unreadable. Every line that
holds more than a carriage control either belongs to a problem or is kept in `skipped`.
"""
