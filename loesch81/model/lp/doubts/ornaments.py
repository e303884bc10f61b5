"""What only decorates a textbook's page, and is read as algebra, as a label or as a comment."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise

from loesch81.model.language import words
from loesch81.model.lp.parsed import Doubt, Parsed
from loesch81.model.lp.tokens import Kind
from loesch81.model.lp.vocabulary import LATEX, SENSE_AS_A_VERB
from loesch81.support.text import DASHES_TO_MINUS

_WHOLE = re.compile(r"([0-9]+)(?:\.(?![0-9])|\s*-)")  # "2.x", "2. x", "2- x" or "2 - x"
_SET_OFF = re.compile(r"([0-9]+)(?:-|\.(?! \S+ [<>=]))\s")  # but "2. x <= 6" may be FORTRAN's habit
_SECTION = re.compile(r"([1-9][0-9]*\.[1-9])\s")
# After algebra, a \ between two digits may divide, and LaTeX's \\ may part two rows.
_CUT_SHORT = re.compile(r"(?m)^[ \t]*+[^\\\n]++((?<=[0-9])\\[0-9]|\\\\(?=.*[<>=≤≥]))")


def numbered_rows(file: Parsed) -> Iterator[Doubt]:
    """Doubt rows whose first numbers run in turn: 1., 2.; or 1., 3.; or 3.1, 3.2.

    Each shape has its step, or None for any rise. Only a step of 1 is proof enough by itself. The
    others may be coefficients, unless no other number of the file has a point.
    """
    points = sum("." in number.text for number in file.layout.numbers)
    rows = [row for row in file.typed_rows if not row.is_labelled]
    for shape, step in [(_WHOLE, 1), (_SET_OFF, None), (_SECTION, 0.1)]:
        found = [(row, number) for row in rows if (number := shape.match(row.text))]
        steps = {round(b - a, 6) for a, b in pairwise(float(number[1]) for _, number in found)}
        are_in_turn = steps == {step} if step else min(steps, default=0) > 0
        if are_in_turn and (step == 1 or points == sum("." in number[0] for _, number in found)):
            first = found[1][0].first
            message = f"{first.text} is read as algebra, though it seems to number its row"
            yield Doubt(message, "number a row as 2); or else give it a label", first.line)
            return


def dashes_as_bullets(file: Parsed) -> Iterator[Doubt]:
    """Doubt a file whose every row, or its label, begins with a dash and a blank."""
    rows = file.typed_rows
    openings = [row.first.text if row.is_labelled else row.text for row in rows]
    are_items = all(re.match(r"-\s(?![-+])", text.translate(DASHES_TO_MINUS)) for text in openings)
    if are_items and not all(row.is_labelled for row in rows):
        message = "every row begins with a dash, which is read as a minus"
        hint = "if they are bullets, leave them out; else write -3x, with no blank"
        yield Doubt(message, hint, rows[0].line)


def early_beginnings(file: Parsed) -> Iterator[Doubt]:
    """Doubt a page number above a row, and the dash of "wood:- x + y" or of "Limits: -"."""
    lines = file.source.text.split("\n")
    for statement in file.statements:
        opening = [token for token in statement.tokens if token.line == statement.line]
        has_no_variable = all(token.kind != Kind.NAME for token in opening)
        is_a_row_with_none = has_no_variable and len(opening) == len(statement.tokens)
        if statement.section == "bounds" or not opening or is_a_row_with_none:
            continue
        first = opening[0]
        is_after_a_colon = lines[first.line - 1][: first.start].endswith(":")
        # Under a heading, "c1: -" may go on below, as in CPLEX.
        ends_its_line = len(opening) == 1 and not (statement.label and file.layout.heading)
        is_a_dash = re.match(r"-\s", statement.text) and (is_after_a_colon or ends_its_line)
        is_unlabelled_row = statement.section == "rows" and not statement.is_labelled
        is_a_number = has_no_variable and any(token.kind == Kind.NUMBER for token in opening)
        if is_a_dash or (is_unlabelled_row and is_a_number):
            text = first.text if is_a_dash else statement.text.partition("\n")[0][:60]
            message = f"{text!r} is read as the beginning of the sum that follows it"
            yield Doubt(
                message, "if it is no algebra, leave it out; else close the gap", first.line
            )


def backslashes(file: Parsed) -> Iterator[Doubt]:
    r"""Doubt "1 <= x \le 4", "x <= 6\2" and "x <= 4 \\ y <= 2"."""
    if found := LATEX.search(file.source.text) or _CUT_SHORT.search(file.source.text):
        message = f"{found[1]} begins a comment, so the rest of this line is not read"
        hint = (
            "write <=, >= and / in plain text, and give each row a line; else put blanks around \\"
        )
        yield Doubt(message, hint, file.source.line_at(found.start()))


def ratios(file: Parsed) -> Iterator[Doubt]:
    """Doubt "x:y <= 2", which is the row y <= 2 with the label "x". Not so "x:x <= 2"."""
    for row in file.typed_rows:
        last = "".join(row.label.split()[-1:]).lstrip("0123456789.")  # the x of "ratio 3x"
        is_named_after_its_own = any(token.text == row.label for token in row.tokens)
        touches_the_colon = row.tokens[0].start == row.first.end + 1
        if last in file.layout.names and touches_the_colon and not is_named_after_its_own:
            message = f"{row.label!r} is read as the row's label, though it ends in a variable"
            yield Doubt(message, "multiply a ratio out; after a label, put a blank", row.line)


def both_senses(file: Parsed) -> Iterator[Doubt]:
    """Doubt "Minimal example max Z =" and "Max 3x (minimize)".

    After a verb, the other short word is only a name: "Minimize max load =", or "(min)" of time.
    """
    objective, sense = file.layout.objective, file.layout.sense
    first, other = "".join(words(file.layout.sense_as_typed)), "min" if sense == "max" else "max"
    is_a_verb = first == sense or SENSE_AS_A_VERB.fullmatch(first)
    for word in words(f"{objective.label} {objective.remark}"):
        is_the_other_verb = word.startswith(other) and SENSE_AS_A_VERB.fullmatch(word)
        if is_the_other_verb or (word == other and not is_a_verb):
            message = f"the objective is read as {sense.title()}, though it says {word!r} too"
            yield Doubt(message, "leave out one of the two words", objective.line)


def bare_integer(file: Parsed) -> Iterator[Doubt]:
    """Doubt "integer" under "x >= 0". To CPLEX it is the heading of an empty section."""
    heading, last = file.layout.integers, file.statements[-1]
    for row in file.rows[-1:]:
        if heading and row.names and row.statement is last and not last.label:
            message = f"{heading.text!r} names no variable, and is not read"
            hint = "integer variables cannot be solved for; if there are none, leave it out"
            yield Doubt(message, hint, heading.line)
