"""The form that every --format summary has: an aligned table, a blank line, and its totals."""

from __future__ import annotations

import textwrap
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from loesch81.support.text import table, width


class Layout(NamedTuple):
    """What is known of a table's columns, by their heads."""

    text_columns: Collection[str]  # aligned to the left
    least_useful_first: Sequence[str]  # those that a narrow terminal may lose
    legend: Mapping[str, str]  # shown if the column has more than dashes


def summary_text(
    rows: Sequence[Mapping[str, str]], layout: Layout, totals: Sequence[str], columns: int | None
) -> str:
    """Return the table and its totals, fitted to a terminal of so many ``columns``."""
    heads, left_out = list(rows[0] if rows else []), list[str]()

    def aligned() -> str:
        left = [index for index, head in enumerate(heads) if head in layout.text_columns]
        return table([heads, *([row[head] for head in heads] for row in rows)], left)

    for head in layout.least_useful_first:
        if columns and head in heads and max(map(width, aligned().splitlines())) > columns:
            heads.remove(head)
            left_out.append(head)
    lines = [
        f"{head}: {layout.legend[head]}"
        for head in heads
        if head in layout.legend and any(row[head] != "-" for row in rows)
    ]
    if left_out:
        lines.append(f"Too narrow for {', '.join(left_out)}; a pipe or a file gets every column")
    below = "".join(textwrap.fill(line, columns or len(line)) + "\n" for line in [*lines, *totals])
    return f"{aligned()}\n{below}" if rows else below
