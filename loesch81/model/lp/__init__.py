"""LP files: a problem as a textbook prints it, and CPLEX's dialect. One grammar reads both.

    file       [title]  objective  [heading]  statement...  [Bounds statement...]  [End]
    objective  [label] Max|Min [name =] sum
    statement  [label] side relation side [relation side] [(remark)];  or  [label] list free
    side       sum;  or  list
    list       x1, x2, ..., x4
    sum        terms joined by + and -
    term       numbers, at most one variable or (sum), multiplied or divided

A name is taken "as it comes" if it runs up to a blank, a sign or a relation, as in CPLEX. Then x/2
and Dan.(1) are one variable each, where algebra has a quotient and a slip.

The steps, in their order, with what each may decide:

1. `programs`: whether a program wrote the file. Its names are then taken as they come. A file that
   cannot be CPLEX's is refused here if it holds LaTeX, which would pass for a comment.
2. `tokens`: the numbers, names and signs of each line. It remembers nothing.
3. `words`: which words are the file's variables. That settles whether x/2 is one name (`joints`),
   and whether a last bracket is a remark (`brackets`).
4. `layout`: the title (`opening`), the sections (`headings`), and the `objective`. It hands the
   other lines to `gathering`, which decides where each `statement` ends.
5. `numbers`: the decimal mark.
6. `algebra` and `limits`: the value of each side, and the row with its variables on the left.
7. `signs`: which statements only say the signs of some variables, which `lists` spells out. The
   others are rows, or `bounds`.
8. `doubts`: what may not be meant. They warn, and change nothing.

Steps 2 to 4 go through the file together, line by line, and report the words that they pass over.
`reader` then takes the others in turn. If they refuse a file that has End, it tries once more with
the names taken as they come, so that a linear program in CPLEX's format is read; integers and SOS
are still refused. Failing that, `causes` looks behind the refusal for its reason, such as a comment
in another language's style. The words that decide a parse are in `headings` and `vocabulary`.
"""
