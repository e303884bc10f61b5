"""Which of a sheet's rows is the objective, and whether it is maximised."""

from __future__ import annotations

import math
from collections.abc import Sequence

from loesch81.exchange import labels
from loesch81.exchange.cells import Cell, Look
from loesch81.exchange.sheet import LAYOUT, Row, Sheet, quoted
from loesch81.support.diagnostics import InputError

_SAID = 2
_AMOUNTS = labels.GAINS | labels.COSTS
_LABEL_IT = "label the objective's row max or min, and fill every b"


def objective_and_constraints(
    sheet: Sheet, data: Sequence[Row], sign: int | None, b: int
) -> tuple[Row, list[Row]]:
    if sign is None:
        objective = _without_signs(sheet, data, b)
        constraints = [row for row in data if row is not objective]
    else:
        objective, constraints = _among_signs(sheet, data, sign, b)
    if (corner := objective.at(b)).roughly or corner.look is Look.QUANTITY:
        sheet.warn(corner, f"{quoted(corner)}, under b in the objective, is not read")
    for row in (row for row in constraints if not row.at(b).text):
        sheet.warn(row.at(b), f"{row} has no b: it is read as a constraint, b = 0", _LABEL_IT)
    return objective, constraints


def _among_signs(sheet: Sheet, data: Sequence[Row], sign: int, b: int) -> tuple[Row, list[Row]]:
    """The objective is the row without a sign, or one such as "5, 4, =, max Z"."""
    unsigned = [row for row in data if not row.at(sign).sign or _is_label(row.at(b))]
    for row in unsigned:
        if row.at(b).roughly and not _says(row):
            raise sheet.error(row.at(sign), f"{row} has no sign", "give it <=, >= or =")
    if not unsigned:
        raise _no_objective(sheet, data[-1].at(b))
    # Solver's sheets also have a row for the objective's one value.
    objective = max(unsigned[::-1], key=lambda row: (len(row.having(Look.NUMBER)) > 1, _says(row)))
    for row in (row for row in unsigned if row is not objective):
        sheet.warn(row.first, f"{row} has no sign, and is not read")
    return objective, [row for row in data if row not in unsigned]


def _without_signs(sheet: Sheet, data: Sequence[Row], b: int) -> Row:
    """The objective has nothing or 0 under b. It is last, unless another row's label says more."""
    first, last = data[0], data[-1]

    def is_open(row: Row) -> bool:
        return not row.at(b).text or _is_label(row.at(b))

    def may_be(row: Row) -> bool:
        is_placed = row is last or _says(row) or (row is first and is_open(row))
        return bool(is_placed) and (is_open(row) or row.at(b).roughly == 0)

    def claim(row: Row) -> tuple[int, bool]:
        if row is last:
            return max(_says(row), is_open(row)), True
        is_said = _says(row) == _SAID and (row.label != {"z"} or row is first or is_open(row))
        return _says(row) if is_said or (row is first and is_open(row)) else 0, False

    if not (candidates := list(filter(may_be, data))):
        raise _no_objective(sheet, last.at(b))
    objective = max(candidates, key=claim)
    if objective is not last and not claim(objective)[0]:
        sheet.warn(objective.first, f"{objective} is taken for the objective", _LABEL_IT)

    total = sum(row.at(b).roughly or 0 for row in data[:-1])
    is_total = last.label & labels.TOTALS and math.isclose(last.at(b).roughly or 0, total)
    for row in (row for row in data if row is not objective and row.at(b).text):
        is_rival = row in candidates and _says(row) and (objective.at(b).text or row is last)
        is_footer = row is last and (is_total or objective is not first)
        if is_rival or is_footer or _says(row) == _SAID:
            sheet.warn(row.first, f"{row} is read as a constraint", _LABEL_IT)
    return objective


def _says(row: Row) -> int:
    """Return how clearly a row's label names an objective: "max Z", "profit", or not at all."""
    return _SAID if labels.says_objective(row.label) else int(bool(row.label & _AMOUNTS))


def _is_label(cell: Cell) -> bool:
    return cell.look is Look.TEXT and labels.says_objective(labels.words(cell.text))


def _no_objective(sheet: Sheet, corner: Cell) -> InputError:
    message = f"the last row has {quoted(corner)} under b, so it may not be the objective"
    return sheet.error(corner, message, f"{LAYOUT}, its last cell empty or 0")


def is_maximised(sheet: Sheet, objective: Row, words: Sequence[Row], is_signed: bool) -> bool:
    """The objective's own label decides, or a caption. Else it is maximised.

    Without signs the caption must be right above it: any other may be a deck's title.
    """
    label, at = objective.label, objective.first
    above = sheet.rows[max(sheet.rows.index(objective) - 1, 0)]
    if not label & (labels.MAXIMISE | labels.MINIMISE):
        for row in words:
            caption = labels.words(row.first.text)
            if labels.says_objective(caption) and (is_signed or (row is above and row.is_caption)):
                label |= caption
    if label & labels.MINIMISE:
        if label & labels.MAXIMISE:
            raise sheet.error(at, "the objective is labelled both max and min", "keep one")
        if label & labels.GAINS:
            sheet.warn(at, f"{quoted(at)} is minimised, though it names a gain", _LABEL_IT)
        return False
    doubts = [at] if label & labels.COSTS and not label & labels.GAINS else []
    # "(MIN = -Z)" is how our own titles tell that the objective has been negated.
    cells = [cell for row in words for cell in row.filled if "(MIN = " not in cell.text]
    doubts += [cell for cell in cells if labels.words(cell.text) & labels.MINIMISE]
    if doubts and not label & labels.MAXIMISE:
        message = f"the objective is maximised, though the sheet says {quoted(doubts[0])}"
        sheet.warn(doubts[0], message, _LABEL_IT)
    return True
