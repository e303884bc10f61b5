"""What stands before the objective's sum: a title, a label, and the word Max or Min."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import chain, islice, pairwise
from typing import NamedTuple

from loesch81.model.lp.headings import SENSES, Heading, foreign_sense_at, heading_at
from loesch81.model.lp.tokens import LABEL, MARK, Kind, Line, Source, Token
from loesch81.model.lp.words import Words
from loesch81.support.diagnostics import InputError

_LP_SOLVE = re.compile(r"(?im)^[ \t]*+(?P<sense>(?:max|min)\w*+ *+:)[^;:<>=≤≥]*+;")
_SAMPLE = 1 << 13
_LABELLED = re.compile(rf"(?:{MARK})?(?:{LABEL})?")  # as a row may be
_A_LABELLED_ROW = re.compile("[^:]*+:[^<>]*+[<>]")  # such as "Min demand: x >= 4"


class Opening(NamedTuple):
    """The beginning of a file, up to its first heading."""

    title: str
    label: str  # before Max, as in "Objective: Max"
    heading: Heading
    line: Line  # the heading's
    rest: Iterator[Line]


def read_opening(source: Source, words: Words) -> Opening:
    """Raises InputError if a file does not open as an LP file does."""
    _refuse_lp_solve(source)
    lines = source.lines()
    ahead, title, label = list(islice(lines, 3)), "", ""
    if not ahead:
        raise source.remarks.error("cannot read this as an LP model: it holds no text")
    if len(ahead) == 3 and _is_only_a_label(ahead[1]) and _is_a_title(ahead[0], ahead[2], words):
        label = ahead.pop(1).text.strip().removesuffix(":").strip()  # on a line of its own
    if len(ahead) > 1 and _is_a_title(ahead[0], ahead[1], words):
        title = ahead.pop(0).text.strip()
    line, rest = ahead[0], chain(ahead[1:], lines)
    if found := _objective_on(line):
        return Opening(title, found[0] or label, found[1], line, rest)
    if heading := heading_at(line.text):  # CPLEX's format may do without an objective
        return Opening(title, "", heading, line, rest)
    raise _no_objective(source)


def _objective_on(line: Line) -> tuple[str, Heading] | None:
    """Return the label and the word that open an objective, if a line begins with them."""
    labelled = _LABELLED.match(line.text)
    assert labelled is not None  # all of the pattern is optional
    first, after_the_label = _sense_at(line, 0), _sense_at(line, labelled.end())
    # "Minimum wage: Max 3x" is a maximum. In "Max Z: minimum + x", the second word is a variable.
    if after_the_label and not (first and _may_be_a_variable(after_the_label, first)):
        return (labelled["label"] or "").strip(), after_the_label
    return first and ("", first)


def _sense_at(line: Line, start: int) -> Heading | None:
    heading = heading_at(line.text, start) or foreign_sense_at(line.text, start)
    return heading if heading and heading.kind in SENSES else None


def _may_be_a_variable(word: Heading, first: Heading) -> bool:
    return first.is_reserved and (word.is_followed_by_a_sign or not word.rest)


def _is_only_a_label(line: Line) -> bool:
    return re.fullmatch(r"[^:<>=+]++:\s*+", line.text) is not None and not heading_at(line.text)


def _is_a_title(line: Line, following: Line, words: Words) -> bool:
    """A title stands above the objective, and may begin as one does: "Minimum cost diet".

    "max x" is no title, even above a row that begins as an objective does: "min + x <= 4".
    """
    if re.search("[<>=]", line.text) or not _objective_on(following):
        return False
    if not _objective_on(line):
        return True
    if _A_LABELLED_ROW.match(following.text) and not _holds_a_whole_problem(following):
        return False
    heading = heading_at(line.text)
    if not heading or heading.kind not in SENSES:  # "Minimarket", or "Q3: Max profit"
        return True
    # After a plain Max or Min, it is a title if it goes on in words, and not as a sum or a name.
    tokens = words.tokens(line, heading.end, may_begin_a_row=False)
    if any(token.text in ("+", ":", ",") or _is_the_rows_heading(token.text) for token in tokens):
        return False
    is_prose = any(
        a.kind == Kind.NAME and b.kind in (Kind.NAME, Kind.NUMBER) for a, b in pairwise(tokens)
    )
    names = [token.text for token in tokens if token.kind == Kind.NAME]
    return is_prose or (bool(names) and not any(map(words.is_a_variable, names)))


def _holds_a_whole_problem(line: Line) -> bool:
    """As "max z: 3x st x <= 4" does."""
    return any(map(_is_the_rows_heading, line.text.split()))


def _is_the_rows_heading(word: str) -> bool:
    found = heading_at(word)
    return found is not None and found.kind == "rows"


def _no_objective(source: Source) -> InputError:
    opening = list(islice(source.lines(), 50))
    place = next((k for k, line in enumerate(opening) if _objective_on(line)), None)
    if place is None:
        message = "cannot read this as an LP model: no line begins with Max or Min"
        hint = "write the objective first, as Max Z = 3x + 2y, and then a line for each row"
        return source.error(opening[0].rest(), message, hint)
    message = "only a title may stand before the objective: one line, with no <, > or ="
    hint = "put a \\ before each other line, to make it a comment"
    return source.error(opening[min(place - 1, 1)].rest(), message, hint)


def _refuse_lp_solve(source: Source) -> None:
    """Its files look like ours with no heading, but some of their rows have other meanings."""
    if found := _LP_SOLVE.search(source.text, 0, _SAMPLE):
        headings = filter(None, (heading_at(line.text) for line in source.lines()))
        if all(heading.kind != "rows" for heading in headings):
            *above, before = source.text[: found.start("sense")].split("\n")
            at = Token(Kind.OTHER, found["sense"], len(above) + 1, len(before))
            hint = "add 'subject to' under the objective, if it is typed as in a textbook; "
            hint += "else make an MPS file of it with: lp_solve -S3 m.lp -wfmps m.mps"
            raise source.error(at, "this is lp_solve's dialect, which is not read", hint)
