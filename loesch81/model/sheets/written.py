"""The sheets that we write, and knowing one again."""

from __future__ import annotations

import csv
import io

from loesch81.model.sheets.grid import Row
from loesch81.problem import Problem
from loesch81.support.text import printable


def write_csv(problem: Problem, delimiter: str = ",") -> str:
    """Return the title if there is one, a header and the rows."""
    file = io.StringIO()
    if title := printable(problem.title).strip():
        # The apostrophe and the quotes keep a spreadsheet from seeing a formula or a number.
        guarded = title if title[0].isalpha() and not title.startswith("sep=") else f"'{title}"
        file.write('"' + guarded.replace('"', '""') + '"' + delimiter * problem.n + "\n")
    writer = csv.writer(file, delimiter=delimiter, lineterminator="\n")
    writer.writerow(_heads(problem.n))
    rows = problem.table.tolist()
    rows[-1][-1] = 0.0
    writer.writerows([repr(number + 0.0).removesuffix(".0") for number in row] for row in rows)
    return file.getvalue()


def is_written(rows: list[Row]) -> bool:
    """Say whether these are the rows of `write_csv`: perhaps a title, x1 to xn and b, and numbers.

    Only the layout is asked for. The numbers may have been edited since, and a spreadsheet may
    have changed the delimiter, the quotes and the title's apostrophe.
    """
    has_title = bool(rows) and len(rows[0].filled) == 1
    table = rows[1:] if has_title else rows
    if len(table) < 3:
        return False
    header, *data = table
    is_ours = [cell.text for cell in header.cells[: header.reach]] == _heads(header.reach - 1)
    return is_ours and all(row.has_only_numbers and row.reach <= header.reach for row in data)


def _heads(variables: int) -> list[str]:
    return [*(f"x{j + 1}" for j in range(variables)), "b"]
