"""What the grammar reads in one way, but may be meant in another. Each gets a warning.

A check looks at a `Parsed` file and yields its doubts. It changes nothing.
"""

from __future__ import annotations

from loesch81.model.lp.doubts import (
    closing,
    comments,
    names,
    numbering,
    ornaments,
    rows,
    sense,
    terms,
)
from loesch81.model.lp.parsed import Parsed
from loesch81.model.remarks import rows_below_zero

_OF_EVERY_FILE = [
    closing.unused_names,
    closing.contradictions,
    closing.unread_words,
    closing.left_out,
    comments.lost_constant,
    names.odd_names,
    names.the_objective_s_name,
    rows.namesakes,
]
# A program makes no slips and adds no ornaments.
_OF_A_TYPED_FILE = [
    closing.bare_integer,
    closing.far_numbers,
    closing.lone_at_most_0,
    comments.latex,
    comments.algebra_cut_short,
    comments.rows_commented_out,
    names.lookalikes,
    names.limits_on_all,
    ornaments.stray_marks,
    numbering.whole_numbers,
    numbering.sections,
    numbering.in_brackets,
    ornaments.numbers_as_remarks,
    ornaments.dashes_as_bullets,
    rows.answers,
    rows.integers_in_remarks,
    rows.ratios,
    rows.joined_rows,
    rows.the_objective_s_end,
    rows.at_most_0,
    sense.no_verb,
    sense.both_senses,
    terms.doubtful_tokens,
    terms.raised_points,
    terms.crosses_for_x,
    terms.numbers_in_brackets,
    terms.names_that_are_algebra,
]


def warn_of_doubts(file: Parsed) -> None:
    """Add the warnings to the file's remarks."""
    remarks, is_typed = file.source.remarks, not file.source.is_from_a_program
    checks = [*_OF_EVERY_FILE, *(_OF_A_TYPED_FILE if is_typed else [])]
    doubts = [doubt for check in checks for doubt in check(file)]
    if is_typed:
        # This one says least, so it leaves out the variables that another has explained.
        doubts += names.standing_once(file, {name for doubt in doubts for name in doubt.names})
    for message, hint, line, _ in doubts:
        remarks.warn(message, hint, line)

    # The readers of MPS files and of sheets share the checks below.
    file.bounds.check_lone_upper_bounds()
    if is_typed:
        cure, with_a_lower = "add the line: {} free", file.bounds.with_a_lower
        remarks.warnings += rows_below_zero(file.model, remarks.file, cure, with_a_lower)
