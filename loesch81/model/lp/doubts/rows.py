"""What the grammar reads in one way, but may be meant in another. Each gets a warning."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from itertools import groupby, pairwise

from loesch81.model.lp.limits import Limited
from loesch81.model.lp.names import stem_and_index, stem_for_all
from loesch81.model.lp.numbers import value_of
from loesch81.model.lp.statement import Statement
from loesch81.model.remarks import STAYS_POSITIVE, Remarks
from loesch81.model.statement import Range

_FEW_EQUATIONS = 20  # up to here, a number in brackets needs no neighbour to be an equation's


def check_tokens(
    statements: Sequence[Statement], names: Collection[str], mark: str, remarks: Remarks
) -> None:
    """Warn of 3 guarda-roupa, of x <= 4 (y), and of 3D+2E+4F, which is 3 D + 20000 F."""
    told: dict[str, tuple[str, int]] = {}  # each message once
    for statement in statements:
        tokens = statement.tokens
        for k, token in enumerate(tokens):
            exponent = re.search("[eE][0-9]*", token.text) if token.kind == "number" else None
            if exponent and exponent[0] in names and k + 1 < len(tokens):
                value = f"{value_of(token, mark):.15g}"
                message = f"{token.text} is read as {value}, though {exponent[0]} is a variable"
                hint = "put a blank before the variable, or write the number without an exponent"
            elif token.is_doubtful and token.kind == "sign":
                before, after = tokens[k - 1].text, tokens[k + 1].text
                message = f"{before}-{after} is read as {before} minus {after}"
                hint = (
                    f"if it is one name, write {before}_{after}; else put blanks around the minus"
                )
            elif token.is_doubtful:
                message = "the last bracket is read as a factor"
                hint = "if it is, put * before it; if it is a remark, make it a label"
            else:
                continue
            told.setdefault(message, (hint, token.line))
    for message, (hint, line) in told.items():
        remarks.warn(message, hint, line)


def check_numbered_rows(rows: Sequence[Statement], remarks: Remarks) -> None:
    """Warn of rows numbered 1., 2. or 1-, 2- or (1), (2). "2. x <= 6" is read as 2 x <= 6."""
    hint = "number a row as 2); or else write its terms in another order"
    numbers = [row.tokens[0] for row in rows if _may_be_numbered(row)]
    pairs = list(pairwise(numbers))
    if pairs and all(float(a.text) + 1 == float(b.text) for a, b in pairs):
        role = "coefficient" if numbers[1].text.endswith(".") else "constant"
        message = f"{numbers[1].text} is read as a {role}, though it seems to number its row"
        remarks.warn(message, hint, numbers[1].line)
    for row in rows:
        opening = "".join(token.text for token in row.tokens[:3])
        if re.fullmatch(r"\([0-9]+(\.[0-9])?\)", opening) and not row.tokens[2].touches(
            row.tokens[3]
        ):
            message = f"{opening} is read as a number, though it may be the row's label"
            remarks.warn(message, hint, row.line)
            break


def _may_be_numbered(row: Statement) -> bool:
    first, second = row.tokens[:2]
    has_a_dash = first.text.isdecimal() and second.kind == "sign" and second.text != "+"
    return first.kind == "number" and (has_a_dash or bool(re.fullmatch(r"[0-9]+\.", first.text)))


def check_numbers_as_remarks(rows: Sequence[Statement], remarks: Remarks) -> None:
    """Warn of "<= 40 (60)", which may be 40 hours in minutes. Rows' numbers run in a series."""
    numbered = {int(row.remark): row for row in rows if re.fullmatch("[0-9]{1,9}", row.remark)}
    for number, row in numbered.items():
        if number > _FEW_EQUATIONS and not numbered.keys() & {number - 1, number + 1}:
            message = f"({number}) is read as the row's name, and not as a factor"
            remarks.warn(message, "if it is a factor, put * before it; else add a word", row.line)


def check_limits_on_all(
    rows: Sequence[Limited],
    costs: Collection[str],
    variables: Mapping[str, Range],
    remarks: Remarks,
) -> None:
    """Warn of "xj <= 2" beside x1 and x2. Only in xj >= 0 does an index stand for all."""
    in_a_sum = {*costs, *(name for row in rows if not row.names for name in row.sums[0])}
    stems = {found[0] for found in map(stem_and_index, variables) if found}
    for name in variables.keys() - in_a_sum:
        if stem_for_all(name) in stems:
            message = f"{name!r} is read as a variable of its own, and not as all of its kind"
            remarks.warn(message, "name each one, as in x1, x2 <= 2", variables[name].line)


def check_dashes(rows: Sequence[Statement], remarks: Remarks) -> None:
    """Warn if every row begins with a dash and a blank, as the items of a list do."""
    if rows and all(map(_begins_like_an_item, rows)):
        message = "every row begins with a dash, which is read as a minus"
        hint = "if they are bullets, leave them out; else write -3x, with no blank"
        remarks.warn(message, hint, rows[0].line)


def _begins_like_an_item(row: Statement) -> bool:
    first, second = row.tokens[:2]
    return (
        row.first == first
        and first.kind == "sign" != second.kind
        and not (first.text == "+" or first.touches(second))
    )


def check_ratios(rows: Sequence[Statement], names: Collection[str], remarks: Remarks) -> None:
    """Warn of "ratio x:y <= 2", which is the row y <= 2 with the label "ratio x"."""
    for row in rows:
        *others, last = row.label.split() or [""]
        if others and last in names and row.tokens[0].start == row.first.end + 1:
            message = f"{row.label!r} is read as the row's label, though it ends in a variable"
            remarks.warn(message, "multiply a ratio out; after a label, put a blank", row.line)


def check_objective_s_end(objective: Statement, first_row: Statement, remarks: Remarks) -> None:
    """With no heading, a line "- x" between the objective and "+ y <= 4" may belong to either."""
    lines = {token.line for token in objective.tokens}
    if len(lines) > 1 and first_row.first.text == "+":
        message = "this line is read as the end of the objective, not as the beginning of a row"
        remarks.warn(message, "put 'subject to' before the first row", max(lines))


def check_joined_rows(rows: Sequence[Statement], remarks: Remarks) -> None:
    """Warn of "2x + y" above "-x + y <= 4". One row seldom has x twice, so a limit may be lost."""
    for row in rows:
        left = row.sides[0]
        if any(token.kind == "open" for token in left):
            continue  # x + y - 0.4(x + y) has good cause to repeat
        above: set[str] = set()
        for line, tokens in groupby(left, key=lambda token: token.line):
            names = {token.text for token in tokens if token.kind == "name"}
            if twice := names & above:
                message = f"this line is read as more of the row above, which has {min(twice)} too"
                remarks.warn(message, "does that row lack its limit? Else join the terms", line)
                break
            above |= names


def check_row_names(rows: Sequence[Statement], remarks: Remarks) -> None:
    """Warn of two rows with one name, which a report could not tell apart."""
    lines: dict[str, int] = {}
    for row in rows:
        if row.name in lines:
            message = f"the row of line {lines[row.name]} is called {row.name!r} too"
            remarks.warn(message, "both are read; rename one", row.line)
        elif row.name:
            lines[row.name] = row.line


def check_rows_at_most_0(
    rows: Sequence[Limited], unsigned: Collection[str], remarks: Remarks
) -> None:
    """Warn of an unlabelled row y <= 0, which holds y at 0 and does not let it be negative."""
    for row in rows:
        if not row.statement.label and row.range.upper <= 0 and row.range.lower < row.range.upper:
            for name in filter(unsigned.__contains__, row.names):
                message = f"{name} {STAYS_POSITIVE}"
                hint = f"if it may be negative, add the line: {name} free"
                remarks.warn(message, hint, row.statement.line)
