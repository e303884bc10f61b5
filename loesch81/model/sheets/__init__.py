"""CSV files, as spreadsheets save them.

A file that we wrote is known by its exact text, and nothing in it is guessed (`written`). Any
other is cut into cells (`grid`, `cells`), and every filled cell is given a role before a number is
read. `reader` takes these steps in turn:

1. `rows` parts the title and the header from the rows of data.
2. `columns` finds the signs and b.
3. `objective` finds the objective's row, and `constraints` judges each of the others.
4. `row_names` takes the names out of the variables, and `totals` what Excel's Solver leaves behind.
5. `meaning` settles the sense and the signs, and `decimals` reads the numbers.

Three principles hold throughout:

- A column of numbers is a variable, unless the numbers themselves show otherwise.
- A sheet is read in silence only if it has the manual's layout, or if it or the user states its
  signs and its sense. Any other gets one warning, which names each assumption and its option.
- The words of `labels` may confirm a reading. A word that is not among them confirms nothing.

Each rule is a function, whose docstring shows a sheet that calls for it. The lines that begin with
=> give the reading, and a part of each warning or of the error. The tests read every such sheet,
and see that it comes out otherwise without its rule.
"""
