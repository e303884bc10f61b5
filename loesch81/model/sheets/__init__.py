"""CSV files, as spreadsheets save them.

Every filled cell is given a role before a number is read. `reader` takes these steps in turn, and
no step undoes what an earlier one has decided. To find where a reading comes from, look for the
step that decides it:

 1. `written`: whether we wrote this very text. If so, it is a deck's problem, and that is all.
 2. `grid`, `cells`: the delimiter; and whether each cell looks like a number, a sign or a word.
 3. `rows`: which rows are the title, the header, captions and data.
 4. `columns`: which columns are the signs, and b or Min and Max. The rest may be variables.
 5. `totals.take_solution`: whether a row of answers accounts for the last variable's column. Both
    are then left out.
 6. `objective`: which row is the objective, and whether another could be.
 7. `constraints`: which of the other rows are constraints. The rest are left out.
 8. `row_names`: how many of the first columns are names, and not variables.
 9. `totals.take_totals`: whether the last variable's column holds totals, and is left out.
10. `meaning`: the sense, and each row's sign. `doubts` then gives the one warning about them.
11. `decimals`: the decimal mark, and so each number.

Two checks only report, and change no reading. `Columns.check`, after step 9, finds a gap in the
header, a margin or a short row. `model.remarks.rows_below_zero`, at the end, doubts x >= -3.

Three principles hold throughout:

- A column of numbers is a variable, unless the numbers themselves show otherwise.
- A sheet is read in silence only if it has the manual's layout, or if it or the user states its
  signs and its sense. Any other gets one warning, which names each assumption and its option.
- The words of `labels` may state the sense, and choose among rows that could be the objective. A
  word that is not among them decides nothing.

Most rules are functions whose docstrings show a sheet that calls for them. The lines that begin
with => give the reading, and a part of each warning or of the error. The tests read every such
sheet, and see that it comes out otherwise without its rule.
"""
