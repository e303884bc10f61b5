"""Rows that may begin or end elsewhere, or say less than they seem to."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import groupby

from loesch81.model import language
from loesch81.model.lp.parsed import Doubt, Parsed
from loesch81.model.lp.tokens import Kind
from loesch81.model.lp.vocabulary import beside_integer, says_integer
from loesch81.model.remarks import STAYS_POSITIVE

_AN_ANSWER = re.compile(
    r"(optimal |final )?(answer|ans|resposta|respuesta|solu(tion|cao|cion)|optimum)( op?tima)?"
)


def namesakes(file: Parsed) -> Iterator[Doubt]:
    """Doubt two rows with one name, which a report could not tell apart."""
    lines: dict[str, int] = {}
    for row in file.typed_rows:
        if row.name in lines:
            message = f"the row of line {lines[row.name]} is called {row.name!r} too"
            yield Doubt(message, "both are read; rename one", row.line)
        elif row.name:
            lines[row.name] = row.line


def answers(file: Parsed) -> Iterator[Doubt]:
    """Doubt "Answer: x = 3", which holds x at 3."""
    for row in file.rows:
        label, fixes_a_variable = row.statement.label, row.names and row.limits[0][0] == "="
        if fixes_a_variable and _AN_ANSWER.fullmatch(" ".join(language.words(label))):
            message = f"{label!r} is read as the label of one more row"
            hint = "if it is the answer, put a \\ before it; else change the label"
            yield Doubt(message, hint, row.statement.line)


def integers_in_remarks(file: Parsed) -> Iterator[Doubt]:
    """Doubt "(x, y integer)" and "(in whole units)". But "(leche entera)" only names its row."""
    for row in file.typed_rows:
        if says_integer(row.remark):
            words = set(beside_integer(row.remark)) - {"all", "both", "in", "only"}
            if not words or not words.isdisjoint(file.layout.names):
                message = f"the remark {row.remark[:60]!r} is read as the row's name"
                hint = "integer variables cannot be solved for; if there are none, reword it"
                yield Doubt(message, hint, row.line)


def ratios(file: Parsed) -> Iterator[Doubt]:
    """Doubt "x:y <= 2", which is the row y <= 2 with the label "x". Not so "x:x <= 2"."""
    for row in file.typed_rows:
        last = "".join(row.label.split()[-1:]).lstrip("0123456789.")  # the x of "ratio 3x"
        is_named_after_its_own = any(token.text == row.label for token in row.tokens)
        touches_the_colon = row.tokens[0].start == row.first.end + 1
        if last in file.layout.names and touches_the_colon and not is_named_after_its_own:
            message = f"{row.label!r} is read as the row's label, though it ends in a variable"
            yield Doubt(message, "multiply a ratio out; after a label, put a blank", row.line)


def joined_rows(file: Parsed) -> Iterator[Doubt]:
    """Doubt "2x + y" above "-x + y <= 4". One row seldom has x twice, so a limit may be lost."""
    for row in file.typed_rows:
        left = row.sides[0]
        if any(token.kind == Kind.OPEN for token in left):
            continue  # x + y - 0.4(x + y) has good cause to repeat
        above: set[str] = set()
        for line, tokens in groupby(left, key=lambda token: token.line):
            names = {token.text for token in tokens if token.kind == Kind.NAME}
            if twice := names & above:
                message = f"this line is read as more of the row above, which has {min(twice)} too"
                yield Doubt(message, "does that row lack its limit? Else join the terms", line)
                break
            above |= names


def the_objective_s_end(file: Parsed) -> Iterator[Doubt]:
    """With no heading, a line "- x" between the objective and "+ y <= 4" may belong to either."""
    lines = {token.line for token in file.layout.objective.tokens}
    opens_with_a_plus = any(row.first.text == "+" for row in file.typed_rows[:1])
    if len(lines) > 1 and opens_with_a_plus and not file.layout.heading:
        message = "this line is read as the end of the objective, not as the beginning of a row"
        yield Doubt(message, "put 'subject to' before the first row", max(lines))


def at_most_0(file: Parsed) -> Iterator[Doubt]:
    """Doubt an unlabelled row y <= 0, which holds y at 0 and does not let it be negative."""
    if file.signs.closing:  # the doubts about them name what they leave out
        return
    signed = file.bounds.with_a_lower | file.signs.kept_positive
    for row in file.rows:
        if not row.statement.label and row.range.lower < row.range.upper <= 0:
            for name in row.names:
                if name not in signed:
                    hint = f"if it may be negative, add the line: {name} free"
                    yield Doubt(f"{name} {STAYS_POSITIVE}", hint, row.statement.line)
