"""Refusing what could be read as algebra, but may only decorate a page, or mean something else."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from loesch81.model.lp.sections import Sections
from loesch81.model.lp.source import Source
from loesch81.model.lp.statements import Statement
from loesch81.model.lp.tokens import OPERANDS, WORDS, Dialect, Kind, Token, names_in
from loesch81.support.text import DASHES_TO_MINUS

# A \ that touches the algebra, as in 6\2; LaTeX's \\ between two rows; and its commands. Words
# after one show that it is none, as in "\le bois"; and so does a relation that begins its line.
_NO_COMMENT = re.compile(
    r"(?m)^(?![ \t]*+\\[lg]e|[ \t]*+\\\\)[^\\\n]*+((?<=\S)\\\w*|\\\\(?=.*[<>=≤≥])"
    r"|\\(?:(?:[lg]eq?(?:slant)?|times)\b(?! +[^\W\d]{2})|cdot\b|[dt]?frac\{|begin\{))"
)
_NUMBER = r"(?<![\w.,])[0-9][0-9.,]*+"
_BRACKETED = r"\(\s*+[0-9.,]++\s*+\)"
# Rows that begin so, and whose numbers run in turn, seem numbered. Each shape has its step, or None
# for any rise. Only a step of 1 is proof enough if the file has other numbers with a point.
_NUMBERINGS = [
    (r"([0-9]+)(?:\.(?![0-9])|\s*-)", 1),  # "2.x", "2. x", "2- x" or "2 - x"
    (r"([0-9]+)(?:-|\.(?! \S+ [<>=]))\s", None),  # but "2. x <= 6" may be FORTRAN's habit
    (r"([1-9][0-9]*\.[1-9])\s", 0.1),  # "3.1 x"
]


def refuse_latex(source: Source) -> None:
    r"""In a typed file, a comment's \ follows a blank, and opens no LaTeX."""
    if source.dialect is Dialect.TYPED and (found := _NO_COMMENT.search(source.text)):
        line, column = source.text.count("\n", 0, found.start()) + 1, found.start(1) - found.start()
        cure = "write <=, >= and / in plain text; or put blanks around the \\ of a comment"
        raise source.doubt(Token(Kind.OTHER, found[1], line, column), "a comment, or LaTeX", cure)


def refuse_ornaments(file: Sections, source: Source) -> None:
    """Raise InputError at the first. One who keeps to CPLEX's layout means most of them."""
    patterns, rows = list(_patterns(file, source)), []
    for statement in [file.objective, *file.statements]:
        lines = [[*tokens] for _, tokens in groupby(statement.tokens, key=lambda token: token.line)]
        _check_lines(statement, lines, file, source)
        for line in (source.span(tokens[0], tokens[-1]) for tokens in lines):
            # The patterns see what is before the algebra as one mark: its colon, @, or ^ for none.
            before = source.remarks.text_of(line.line)[: line.start]
            opening = ":" if before.endswith(":") else "@" if before.strip() else "^"
            text = opening + line.text.translate(DASHES_TO_MINUS)
            for pattern, reading, cure in patterns:
                if found := re.search(pattern, text):
                    place = line._replace(text=found[0], start=line.start + found.start() - 1)
                    raise source.doubt(place, f"algebra, or {reading}", cure)
        if statement.section == "rows" and names_in(statement.tokens) and not _is_a_sign(statement):
            rows.append(statement)
    if source.dialect is Dialect.TYPED:
        _check_beginnings(rows, source)


def _patterns(file: Sections, source: Source) -> Iterator[tuple[str, str, str]]:
    """Yield a pattern for a line's algebra, what else a match may be, and the cure."""
    yield r"[-+](?:\s*+[-+]){2,99}|--", "a rule", "leave it out, or write one sign"
    yield rf"(?<=[\w)])\s*+[-+]\s*+{_BRACKETED}$", "the row's number", "leave out the sign"
    yield r"(?<=\^)\([0-9]+(?:\.[0-9])?\)(?=\s)", "the row's number", "number a row as 1)"
    yield rf"{_NUMBER}\s*+{_BRACKETED}$", "a remark", "put * before a factor"
    yield rf"(?<=^.)(\w+)\s*+[<>=]++\s*+{_NUMBER}\s*+\1$", "a unit", "put a unit in brackets"
    if source.dialect is Dialect.TYPED:
        yield r"-\s*+[-+]|\+\s*+\+", "a rule", "write one sign, or put the second in brackets"
        yield r"(?<=:)-(?=\s)", "part of the colon", "leave it out; or write -3x, with no blank"
    else:
        in_brackets = r"(?<![^-+\s^@:<>=])[0-9.]*\([^-+\s]*[^\W\d][^-+\s]*\)"  # (x), (make(3))
        divided = r"[^\W\d]\w*(\([^()]*\))?/[0-9.]+"
        yield f"{in_brackets}|{divided}", "one name", "put blanks in algebra, or rename a variable"
    # 2·5 is 2.5 in older British books, unless the file has a 2.5 or a 3·x too.
    if not re.search(r"[0-9][.,][0-9]|\u00b7\D", source.text):
        yield f"{_NUMBER}\u00b7[0-9]+", "one number", "write 2*5, or 2.5"
    # A web editor makes a cross of the x in 5x2. And 2E+4F may be 20000 F.
    if indices := "|".join(name[1:] for name in file.names if re.fullmatch("x[0-9]+", name)):
        yield rf"{_NUMBER}\u00d7(?:{indices})\b", "a term", "write 5*2, or 5x2"
    for name in filter(re.compile("[eE][0-9]*").fullmatch, file.names):
        exponent = name if name[1:] else f"{name}[-+][0-9]+"
        term = rf"(?<![<>=])(?<![<>=] ){_NUMBER}{exponent}(?![0-9])"
        yield term, "a number with an exponent", "put a blank before a variable"


def _check_lines(
    statement: Statement, lines: list[list[Token]], file: Sections, source: Source
) -> None:
    """In a typed file each line holds a variable, and a row goes on only at a sign or a relation.

    So no page number joins a row. But a limit, or the objective's constant, may stand alone.
    """
    for above, line in zip([[], *lines], lines, strict=False):
        is_a_limit = Kind.RELATION in [token.kind for token in [*above[-1:], line[0]]]
        is_a_constant = statement.section == "objective" and line[-1].kind is Kind.NUMBER
        goes_on = not above or above[-1].kind not in OPERANDS or line[0].kind not in WORDS
        if source.dialect is Dialect.TYPED and lines[1:]:
            if not (names_in(line) or is_a_limit or is_a_constant):
                place, cure = source.span(line[0], line[-1]), "join it to its row, or leave it out"
                raise source.doubt(place, "part of a row, or an ornament", cure)
            if not goes_on:
                cure = (
                    "finish it, or put a \\ before it; a row goes on only at a sign or a relation"
                )
                raise source.error(source.span(above[0], above[-1]), "this is no whole row", cure)
    # "2x + y" above "-x + y <= 4" may have lost its limit. But x + y - 0.4(x + y) repeats by right.
    could_be_two = statement.section == "rows" or (statement is file.objective and not file.heading)
    left, first_lines = statement.sides[0], dict[str, int]()
    if could_be_two and all(token.kind is not Kind.OPEN for token in left):
        for name in (token for token in left if token.kind is Kind.NAME):
            if first_lines.setdefault(name.text, name.line) != name.line:
                cure = "give each row its limit, or join the two terms"
                raise source.doubt(name, "in a new row, or again in the one above", cure)


def _is_a_sign(statement: Statement) -> bool:
    has_no_sum = all(token.kind is not Kind.SIGN for token in statement.tokens)
    return statement.says_free or (has_no_sum and statement.tokens[-1].text in ("0", "0."))


def _check_beginnings(rows: Sequence[Statement], source: Source) -> None:
    """Refuse rows that all begin with a dash and a blank, or with numbers that run in turn."""
    lines = [source.remarks.text_of(row.first.line)[row.first.start :] for row in rows]
    lines = [line.translate(DASHES_TO_MINUS) for line in lines]
    if all(re.match(r"-\s", line) for line in lines) and not all(row.is_labelled for row in rows):
        cure = "leave bullets out; or write -3x, with no blank"
        raise source.doubt(rows[0].first, "a minus, or the bullet that every row has", cure)
    points = sum(x.kind is Kind.NUMBER and "." in x.text for row in rows for x in row.tokens)
    unlabelled = [(row, line) for row, line in zip(rows, lines, strict=True) if not row.is_labelled]
    for shape, step in _NUMBERINGS:
        found = [(row, number) for row, line in unlabelled if (number := re.match(shape, line))]
        steps = {round(b - a, 6) for a, b in pairwise(float(number[1]) for _, number in found)}
        are_in_turn = steps == {step} if step else min(steps, default=0) > 0
        if are_in_turn and (step == 1 or points == sum("." in number[0] for _, number in found)):
            cure = "number a row as 2); or else give it a label"
            raise source.doubt(found[1][0].first, "algebra, or the number of its row", cure)
