"""CSV files, as spreadsheets save them.

Every filled cell gets one role. A cell that could have two, or has none, is refused at its place,
with the edit or the option that settles it. So there are no warnings. `reader` takes these steps
in turn, and no step undoes what an earlier one has decided:

1. `grid`, `cells`: the delimiter; and whether each cell looks like a number, a sign or a word.
2. `rows`: which rows are the title, the header and the data. `written` knows our own layout.
3. `columns`: which columns are the signs, and b or Min and Max.
4. `totals`: whether Excel's Solver has left a solution and its totals. Both are then left out.
5. `objective`: which row is the objective. `constraints` sees that each other row is a constraint.
6. `row_names`: which of the first columns are names. `variables` sees that the rest are variables.
7. `decimals`: the decimal mark, and so each number.
8. `meaning`: the sense and the signs, which the sheet or the user must state.

`labels` holds all the words that we know.
"""
