"""Comparing two listings by meaning. "Here" is the actual listing, and "there" the expected one.

Both are read back one problem at a time. `compare` pairs the problems, and `problem` compares each
pair part by part: `heading`, `matrix`, the systems, the outcome. Wherever two sequences differ in
length, `align` pairs their items so that one that is lost or extra shifts no other. `tally`
compares the numbers, keeps count, and knows the worst difference. For a fragment, `excerpt` first
borrows the rest from the actual listing, so that the same comparison serves.

`folders` finds the files, and the `inventory` surveys each of them once. They are paired `by_name`;
or `by_content`, for which `partners` chooses among the listings and jobs by their `likeness`.
`files` takes each pair to `compare`. `report`, `summary` or `json_lines` prints what is found, and
the `totals`.

Every number that the program prints is either compared or reported as not compared. The expected
listing may lack the heading, the b column, the objective's unused value, or all of Z and W;
whatever else either side lacks is a difference. So is a line that cannot be read, if it may hold
what is lacking (`unread`). A tolerance never applies to a count or a verdict, and `ignoring` only
to the notes on lines that the program does not print.
"""
