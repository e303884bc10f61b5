"""Comparing the matrices of one problem."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from functools import partial

from loesch81.diff.align import aligned
from loesch81.diff.tally import Noise, Tally
from loesch81.diff.values import compare_values
from loesch81.listing.reading import numbers
from loesch81.listing.reading.blocks import matrix_rows, size
from loesch81.listing.reading.lines import Line
from loesch81.problem import cell_name

_Row = list[Line]
_NO_ROW, _EXTRA_ROW = -1, -2  # in the place of the index of a row


def compare_matrices(here: list[Line], there: list[Line], m: int, n: int, tally: Tally) -> None:
    """Compare row with row. ``m`` and ``n`` are 0 if no heading gives them."""
    if not (here and there):
        if here or there:
            tally.at_first(here, there)
            tally.missing("matrix", here=not here)
        return
    n = n or max(here[0].size - 1, 1)
    mine, theirs = matrix_rows(here, n), matrix_rows(there, n)
    most_lack_b = 2 * sum(size(row) == n for row in theirs) > len(theirs)
    if most_lack_b and any(size(row) > n for row in mine):
        tally.lacking("the b column", [row[-1].words[-1] for row in mine])
        mine = [_without_b(row, n) for row in mine]
    elif size(theirs[-1]) == n < size(mine[-1]):
        tally.lacking("the objective's unused value under b", mine[-1][-1].words[-1:])
        mine[-1] = _without_b(mine[-1], n)

    # Where a row of several lines has lost or gained some, its end cannot be told. So the rows of
    # that side are made of the lines that pair with the rows of the other.
    if n >= 10 and _is_regular(mine, n) != _is_regular(theirs, n):
        if _is_regular(mine, n):
            theirs = _rows_like(mine, there) or theirs
        else:
            mine = _rows_like(theirs, here) or mine

    # Rows are numbered as on the side that has those that are due; the other's may be extra.
    counts_here = len(mine) == m + 1 if m else len(mine) >= len(theirs)
    m, i = len(mine if counts_here else theirs) - 1, 0
    for a, b in aligned(mine, theirs, _key, _likeness):
        if a and b:
            due = n + 1 if n + 1 in (size(a), size(b)) else n
            compare_values(a, b, partial(_cell, i, m, n), Noise.DATUM, tally, due)
        else:
            tally.at_first(a, b)
            if bool(a) != counts_here:
                tally.differ("matrix", f"an extra row after row {i} {'here' if a else 'there'}")
                continue
            tally.missing(f"matrix, row {i + 1}", here=not a)
        i += 1


def _cell(row: int, m: int, n: int, column: int) -> str:
    return f"matrix, {cell_name(row, column, m, n)}"


def _is_regular(rows: Sequence[_Row], n: int) -> bool:
    return len({size(row) for row in rows[:-1]}) == 1 and size(rows[0]) >= size(rows[-1]) >= n


def _rows_like(model: Sequence[_Row], lines: Sequence[Line]) -> list[_Row] | None:
    """Group lines as their partners are grouped in the model, if the two wrap alike."""
    numbered = [(i, [line]) for i, row in enumerate(model) for line in row]
    if abs(len(numbered) - len(lines)) > len(lines) / 2:
        return None
    rows: list[_Row] = []
    loose, last, owner = [(0, [line]) for line in lines], None, _NO_ROW
    for a, b in aligned(numbered, loose, lambda x: _key(x[1]), lambda x, y: _likeness(x[1], y[1])):
        if b:
            # Lines that have no partner, after a whole row, make a row of their own.
            is_after_row = last is None or last[1][0] is model[last[0]][-1]
            without_partner = _EXTRA_ROW if is_after_row or last is None else last[0]
            row = a[0] if a else without_partner
            if row != owner:
                rows.append([])
            rows[-1] += b[1]
            owner = row
        last = a or last
    return rows


def _without_b(row: _Row, n: int) -> _Row:
    if size(row) != n + 1:
        return row
    *lines, last = row
    shorter = last._replace(text=last.text.rpartition(" ")[0], size=last.size - 1)
    return [*lines, shorter] if shorter.size else lines


def _key(row: _Row) -> Hashable:
    """The values, but for the zeros that a typist or another compiler adds or leaves out."""
    return " ".join([line.text for line in row]).replace("0", "").replace(".", "")


def _likeness(here: _Row, there: _Row) -> float:
    mine, theirs = ({numbers.value(w) for line in row for w in line.words} for row in (here, there))
    return len(mine & theirs) / len(mine | theirs)
