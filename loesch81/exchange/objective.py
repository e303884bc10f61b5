"""Which of a sheet's rows is the objective, and whether it is maximised."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from loesch81.exchange import labels
from loesch81.exchange.cells import Look
from loesch81.exchange.sheet import LAYOUT, Row, Sheet, quoted

_LABEL_IT = "label the objective's row max or min, and fill every b"


class _Claim(NamedTuple):
    """What speaks for a row as the objective, the weightiest first."""

    has_coefficients: bool  # Solver's sheets also have a row for the objective's one value
    is_said: bool
    has_no_b: bool
    is_hinted: bool
    is_last: bool


def objective_and_constraints(
    sheet: Sheet, data: Sequence[Row], sign: int | None, b: int
) -> tuple[Row, list[Row]]:
    """The objective has no sign and no b. Its label, and then its place, decide among such rows."""
    is_signed = sign is not None

    def has_no_b(row: Row) -> bool:  # as in "5, 4, =, Z"
        return not row.at(b).text or labels.says_objective(labels.words(row.at(b).text))

    def has_sign(row: Row) -> bool:
        return bool(row.having(Look.SIGN)) and not (row.at(b).text and has_no_b(row))

    def claim(row: Row) -> _Claim:
        said, hinted = labels.says_objective(row.label), labels.hints_at_objective(row.label)
        many = is_signed and len(row.having(Look.NUMBER, Look.DASH)) > 1
        return _Claim(many, said, has_no_b(row), hinted, row is data[-1])

    def may_be_objective(row: Row) -> bool:
        its, is_zero = claim(row), row.at(b).roughly == 0
        if is_signed:
            return not has_sign(row) and (its.has_no_b or is_zero or its.is_hinted)
        is_placed = its.is_last or its.is_hinted or (its.has_no_b and row is data[0])
        return is_placed and (its.has_no_b or is_zero)

    candidates = list(filter(may_be_objective, data))
    if not candidates:
        corner = data[-1].at(b)
        message = f"the last row has {quoted(corner)} under b, so it may not be the objective"
        raise sheet.error(corner, message, f"{LAYOUT}, its last cell empty or 0")
    objective = max(candidates, key=claim)
    best, corner = claim(objective), objective.at(b)
    if corner.roughly or corner.look is Look.QUANTITY:
        sheet.warn(corner, f"{quoted(corner)}, under b in the objective, is not read")
    elif not (is_signed or best.is_said or best.is_last or (best.has_no_b and best.is_hinted)):
        sheet.warn(objective.first, f"{objective} is taken for the objective", _LABEL_IT)

    constraints = []
    for row in (row for row in data if row is not objective):
        if sign is not None and not has_sign(row):
            if not has_no_b(row):
                raise sheet.error(row.at(sign), f"{row} has no sign", "give it <=, >= or =")
            sheet.warn(row.first, f"{row} has no sign and no b, and is not read")
            continue
        constraints.append(row)
        is_rival = (
            row in candidates and claim(row).is_hinted and not (best.is_said or best.has_no_b)
        )
        others = sum(other.at(b).roughly or 0 for other in data if other is not row)
        is_sum = row.label & labels.TOTALS and math.isclose(row.at(b).roughly or 0, others)
        is_footer = row is data[-1] and (is_sum or objective is not data[0])
        if not row.at(b).text:
            sheet.warn(row.at(b), f"{row} has no b: it is read as a constraint, b = 0", _LABEL_IT)
        elif not is_signed and (is_rival or is_footer or claim(row).is_said):
            sheet.warn(row.first, f"{row} is read as a constraint", _LABEL_IT)
    return objective, constraints


def is_maximised(sheet: Sheet, objective: Row, words: Sequence[Row]) -> bool:
    """The objective's own label decides, or a caption right above it. Else it is maximised."""
    label, at = objective.label, objective.first
    above = sheet.rows[max(sheet.rows.index(objective) - 1, 0)]
    if above in words and above.is_caption and not label & (labels.MAXIMISE | labels.MINIMISE):
        label |= above.label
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
