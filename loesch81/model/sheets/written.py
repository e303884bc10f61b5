"""The sheets that we write, and knowing one again."""

from __future__ import annotations

import csv
import io

from loesch81.limits import MAX_SIZE
from loesch81.problem import Problem, problem_from_table
from loesch81.support.text import printable

_LONGEST = 30 * (MAX_SIZE + 3) ** 2  # characters


def write_csv(problem: Problem, delimiter: str = ",") -> str:
    """Return the title if there is one, a header and the rows."""
    file = io.StringIO()
    if title := printable(problem.title).strip():
        # The apostrophe and the quotes keep a spreadsheet from seeing a formula or a number.
        guarded = title if title[0].isalpha() and not title.startswith("sep=") else f"'{title}"
        file.write('"' + guarded.replace('"', '""') + '"' + delimiter * problem.n + "\n")
    writer = csv.writer(file, delimiter=delimiter, lineterminator="\n")
    writer.writerow([*(f"x{j + 1}" for j in range(problem.n)), "b"])
    rows = problem.table.tolist()
    rows[-1][-1] = 0.0
    writer.writerows([repr(number + 0.0).removesuffix(".0") for number in row] for row in rows)
    return file.getvalue()


def as_written(text: str) -> Problem | None:
    """Return the problem for which `write_csv` gives exactly this text, if there is one."""
    for delimiter in ",\t" if len(text) <= _LONGEST else "":
        try:
            rows = list(csv.reader(io.StringIO(text), delimiter=delimiter))
            title = rows.pop(0)[0].removeprefix("'") if text.startswith('"') else ""
            problem = problem_from_table([list(map(float, row)) for row in rows[1:]], title)
        except (ValueError, IndexError, csv.Error):
            continue
        if write_csv(problem, delimiter) == text:
            return problem
    return None
