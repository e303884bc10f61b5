"""What the grammar reads in one way, but may be meant in another. Each gets a warning.

A check looks at a `Parsed` file and yields its doubts. It changes nothing. The more a file's author
knows of the format, the fewer checks it gets.
"""

from __future__ import annotations

from loesch81.model.lp.doubts import closing, names, ornaments, rows, terms
from loesch81.model.lp.parsed import Parsed
from loesch81.model.remarks import rows_below_zero

_OF_EVERY_FILE = [
    closing.unused_names,
    closing.contradictions,
    closing.unread_words,
    closing.left_out,
    names.odd_names,
    names.standing_for_more,
    rows.lost_constant,
    rows.namesakes,
]
# A program makes no slips.
_OF_A_TYPED_FILE = [
    closing.at_most_0,
    names.lookalikes,
    rows.no_verb,
    rows.answers,
    rows.commented_out,
    rows.remarks_that_may_count,
    rows.lost_limits,
    terms.stray_marks,
    terms.doubtful_tokens,
    terms.products_of_numbers,
    terms.names_that_are_algebra,
]
# One who keeps to CPLEX's layout means each of these as that format does.
_OF_A_TEXTBOOK_S_PROBLEM = [
    ornaments.numbered_rows,
    ornaments.dashes_as_bullets,
    ornaments.early_beginnings,
    ornaments.backslashes,
    ornaments.ratios,
    ornaments.both_senses,
    ornaments.bare_integer,
]


def warn_of_doubts(file: Parsed) -> None:
    """Add the warnings to the file's remarks."""
    remarks, is_typed = file.source.remarks, not file.source.is_from_a_program
    checks = _OF_EVERY_FILE + _OF_A_TYPED_FILE if is_typed else _OF_EVERY_FILE
    if is_typed and not file.layout.is_cplex_s:
        checks = checks + _OF_A_TEXTBOOK_S_PROBLEM
    doubts = [doubt for check in checks for doubt in check(file)]
    if is_typed:
        # "guarda-roupa" has a warning that says why "guarda" stands once, and needs no second.
        doubts += names.standing_once(file, {name for doubt in doubts for name in doubt.names})
    for message, hint, line, _ in doubts:
        if all(message != told.message for told in remarks.warnings):
            remarks.warn(message, hint, line)

    # The readers of MPS files and of sheets share the checks below.
    file.bounds.check_lone_upper_bounds()
    if is_typed:
        cure, with_a_lower = "add the line: {} free", file.bounds.with_a_lower
        remarks.warnings += rows_below_zero(file.model, remarks.file, cure, with_a_lower)
