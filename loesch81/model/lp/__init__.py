"""LP files: a problem as a textbook prints it, and CPLEX's format. One grammar reads both.

    file       [title]  objective  [heading]  statement...  [Bounds statement...]  [End]
    objective  [label] Max|Min [name =] sum [(remark)]
    statement  [label] side relation side [relation side] [(remark)];  or  [label] list free
    side       sum;  or  list
    list       x1, x2, ..., x4
    sum        terms joined by + and -
    term       numbers, at most one variable or (sum), multiplied or divided

`source` first decides the file's dialect: a program wrote it, or it is in CPLEX's layout, or it is
typed. The file is then read once, from top to bottom, with no second try:

1. `opening` finds the title and the sense, and `sections` the other `headings`.
2. `statements` gathers the `tokens` of each row, with its label and its remark.
3. `numbers` settles the decimal mark, `algebra` works out the sums, and `limits` the rows.
4. `signs` tells the closing statements from the rows, and gives the variables their bounds.

What can be read may still be meant otherwise. Unless a program wrote the file, three modules look
for that, and refuse it: `ornaments` in the shape of the lines, `prose` in the words that are no
algebra, and `names` in the variables. They change nothing. `reader` takes all the steps in turn.
"""
