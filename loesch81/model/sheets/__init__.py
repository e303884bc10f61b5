"""CSV files, as spreadsheets save them.

A file that we wrote is known by its exact text, and nothing in it is guessed (`written`). Any
other is cut into cells (`grid`, `cells`), and every filled cell is given a role before a number is
read: `rows` parts the title and the header from the data, `columns` finds the signs and b, `roles`
tells the objective from the constraints, and `columns` then tells row names from variables.
`meaning` settles the sense and the signs, and `reader` makes the model.

- A column of numbers is a variable, unless the numbers themselves show otherwise.
- A sheet is read in silence only if it has the manual's layout, or if it or the user states its
  signs and its sense. Any other gets one warning, which names each assumption and its option.
- The words of `labels` may confirm a reading. A word that is not among them confirms nothing.
"""
