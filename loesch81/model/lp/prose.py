"""Refusing words that could count, where they would pass for a title, a heading or a remark."""

from __future__ import annotations

import re
from collections.abc import Collection
from itertools import groupby

from loesch81.model.language import words
from loesch81.model.lp.headings import heading_at
from loesch81.model.lp.limits import AT_LEAST_0, Limited
from loesch81.model.lp.sections import Sections
from loesch81.model.lp.signs import Signs
from loesch81.model.lp.source import Source
from loesch81.model.lp.tokens import FREE_WORDS, Dialect, Token, is_prose, names_in, tokens_of

_INTEGER = re.compile(
    r"(?i)\b(int|integers?|whole (number|unit)s?|no fractions|binar(y|ies)"
    r"|(intei|ente)r[oa]s?|bin[aá]ri[oa]s?)\b|∈ *([ZN\u2124\u2115]|\{ *0 *, *1 *\})"
    r"|\bin +(?-i:[ZN]\b)|^0, ?1$"
)
_NOT = r"n[oã][no]?\W*"  # non-negative, não negativas, no negativas
_SIGN = rf"(?<!n[oã][no]\W)(?<!no\W)\bnegativ\w*|{_NOT}positiv\w*|\b({'|'.join(FREE_WORDS)})\b"
_TALK = re.compile(f"{_INTEGER.pattern}|{_SIGN}")
_OF_VARIABLES = {"all", "both", "in", "only", "may", "can", "must", "be", "are", "sign", "whole"}
# Words after the signs may hold only these: "(non-negativity)", "(2)", "in sign", "for all j".
_HARMLESS = re.compile(
    rf"(?i)(\b({_NOT}negativ|sign|sina)\w*( \w+)?|\b(all|each|every|any|tod[oa]s?|cada|qualquer"
    r"|tou[st]|alle|jedes?|ogni)( +[^\W\d]+)?\b|\b[ijk] *[<>=]+|[<>=]+ *(?=[ijk]\b)"
    r"|\b([^\W\d]|[ijk]{2}|for|in|of|to|from|and|where|with|the|values?|para|em|en|de|at[eé]|hasta"
    r"|onde|donde|com|con|[oa]s|pour|f[uü]r|per)\b|[^\w<>=]|[0-9])"
)
# Maximiser, Minimice, Maximiere and Minimalizuj; Minimera; Minimoi. But not Minimalist.
_SENSE_AS_A_VERB = re.compile(r"(max|min)im((al)?i(?!s[mt])[cestz]\w*|e?er[ae]?|oi)")
# What begins a comment in other languages. But "#1:" numbers a row, and "%fat:" names one.
_COMMENT_MARK = re.compile(r"#(?! ?[0-9])|//|(?:[%!*;]++|--|REM) ")
_FEW_EQUATIONS = 20  # up to here, a whole number in brackets needs no neighbour to number its row
_SAY_IT = "write it as a row, as 'x >= 0' or as 'x free'; or put a \\ before a comment"


def refuse_integers(file: Sections, source: Source) -> None:
    """Look for "integer" before the algebra does, which could only say that it does not fit."""
    for statement in filter(lambda statement: statement.tokens, file.statements):
        last = statement.tokens[-1]
        said = source.span(next(x for x in statement.tokens if x.line == last.line), last)
        if _INTEGER.search(said.text) and (not statement.relations or " 0 " in said.text):
            raise source.not_linear(said, "integer variables")
    # Programs leave that section empty. But under "x, y >= 0", the word speaks of those variables.
    if file.integers and source.dialect is Dialect.TYPED:
        above = [
            token.text for row in file.statements[-1:] for token in row.tokens if not row.label
        ]
        if above[-1:] == ["0"] or not source.has_end:
            raise source.not_linear(file.integers, "integer variables")


def refuse_prose(file: Sections, signs: Signs, source: Source) -> None:
    """Raise InputError at the first words that could count."""
    _check_opening(file, signs.variables, source)
    if heading := file.heading_in_doubt:
        has_a_variable = signs.variables.keys() & names_in(tokens_of(heading, source.dialect))
        if (
            has_a_variable
            or re.search("[0-9][.,][0-9]", heading.text)
            or _TALK.search(heading.text)
        ):
            raise source.doubt(heading, "the rows' heading, or say more", _SAY_IT)
    closing = [found.statement for found in signs.closing]
    remarks = {statement.remark.text for statement in file.statements if statement.remark}
    are_bullets = all(found.statement.label.startswith("* ") for found in signs.rows)
    for statement in [file.objective, *file.statements]:
        if remark := statement.remark:
            if statement in closing or statement.says_free:  # "(0 or 1)", "at most 1"
                could_count = bool(_HARMLESS.sub("", remark.text) or _TALK.search(remark.text))
            else:
                could_count = _could_count(remark, remarks, signs.variables)
            if could_count:
                raise source.doubt(remark, "a remark, or count", f"{_SAY_IT}, or * before a factor")
        if statement in closing and _INTEGER.search(statement.label):
            raise source.not_linear(statement.first, "integer variables")
        if _COMMENT_MARK.match(statement.label) and not are_bullets:
            cure = "begin a comment with \\; or change the label"
            raise source.doubt(statement.first, "a label, or comment its row out", cure)
    _check_for_an_answer(signs, source)


def _check_opening(file: Sections, variables: Collection[str], source: Source) -> None:
    title, _, sense, line = file.opening
    if title and (plain := heading_at(title.text)):  # "max x" above "min y", and not "Max profit"
        tokens = tokens_of(title.after(plain.end), source.dialect)
        if not is_prose(tokens) and any(name in variables for name in names_in(tokens)):
            raise source.doubt(title, "a title, or a second objective", "keep one objective")
    if title and re.match("(?i)(?!.*relax).*program", title.text) and _INTEGER.search(title.text):
        raise source.not_linear(title, "integer variables")  # "Integer programming problem"
    if sense:
        word, other = "".join(words(sense.word)), "min" if sense.kind == "max" else "max"
        is_a_verb = word == sense.kind or _SENSE_AS_A_VERB.fullmatch(word)
        if not (is_a_verb or heading_at(sense.word)):  # "Minimercado"
            raise source.doubt(line, "the sense, or a title", "begin the objective with Max or Min")
        # After a verb, the other short word is only a name: "Minimize max load =".
        remark = file.objective.remark.text if file.objective.remark else ""
        for said in (x for x in words(f"{file.objective.label} {remark}") if x.startswith(other)):
            is_contrary = _SENSE_AS_A_VERB.fullmatch(said) or (said == other and not is_a_verb)
            if is_contrary and source.dialect is Dialect.TYPED:
                raise source.doubt(line, "a maximum, or a minimum", "leave out one of the two")


def _could_count(remark: Token, remarks: Collection[str], variables: Collection[str]) -> bool:
    """(y), (0.5), (x, y integer) and (may be negative) could. (wood) and (leche entera) do not."""
    if number := re.fullmatch(r"([1-9][0-9]*\.)?([0-9]{1,9})", remark.text):
        # (2) numbers its row; and so do (60) and (2.1), if another row has (61) or (2.2).
        neighbours = {f"{number[1] or ''}{int(number[2]) + step}" for step in (-1, 1)}
        return neighbours.isdisjoint(remarks) and bool(number[1] or int(number[2]) > _FEW_EQUATIONS)
    said = set(re.findall(r"[^\W\d]\w*", _TALK.sub("", remark.text)))
    others = said - {*variables} - _OF_VARIABLES
    is_of_variables = said & {*variables} or "negativ" in remark.text or _INTEGER.match(remark.text)
    return not others or bool(_TALK.search(remark.text) and is_of_variables)


def _check_for_an_answer(signs: Signs, source: Source) -> None:
    """Refuse a line that gives variables their values: after the signs, or to all of them."""

    def are_all(rows: Collection[Limited]) -> bool:
        return {name for row in rows for name in row.names} >= signs.variables.keys()

    fixing = [row for row in signs.rows if row.names and row.limits[0][0] == "="]
    # In a file with End, "x >= 0" and "y >= 0" are rows. Together they still say the signs.
    floors = [row for row in signs.rows if row.limits == AT_LEAST_0 and not row.statement.label]
    say_the_signs = are_all(floors) and (source.dialect is Dialect.TYPED or are_all(fixing))
    lines = [x.statement.first.line for x in [*signs.closing, *(floors if say_the_signs else [])]]
    for line, (first, *others) in groupby(fixing, key=lambda row: row.statement.first.line):
        if (len(signs.variables) > 1 and are_all([first, *others])) or line > max(
            lines, default=line
        ):
            cure = "put a \\ before an answer; give a row a line of its own, above the signs"
            raise source.doubt(first.statement.first, "in a row, or in an answer", cure)
