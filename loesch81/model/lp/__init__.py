"""LP files: a problem as a textbook prints it, and CPLEX's dialect. One grammar reads both.

    file       [title]  Max|Min [name =] sum  [heading]  statement...  [Bounds statement...]  [End]
    statement  [label] side relation side [relation side] [(remark)];  or  [label] list free
    side       sum;  or  list
    list       x1, x2, ..., x4
    sum        terms joined by + and -
    term       numbers, at most one variable or (sum), multiplied or divided

The steps, in their order, with what each may decide:

1. `programs`: whether a program wrote the file. Its names are then taken as they come.
2. `tokens`: the numbers, names and signs of each line. It remembers nothing.
3. `words`: which words are the file's variables. That settles whether x/2 is one name, and whether
   a last bracket is a remark.
4. `layout`: the title (`opening`), the sections (`headings`), and the objective. It hands the other
   lines to `gathering`, which decides where each `statement` ends.
5. `numbers`: the decimal mark.
6. `algebra` and `limits`: the value of each side, and the row with its variables on the left.
7. `signs`: which statements only say a variable's sign. The others are rows, or `bounds`.
8. `doubts` and `names`: what may not be meant. They warn, and change nothing.

Steps 2 to 4 go through the file together, line by line. `reader` then takes the others in turn.
"""
