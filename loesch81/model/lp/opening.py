"""What stands before the objective: a title, or what shows that the file is not ours."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import chain, islice, pairwise

from loesch81.model.lp.headings import SENSES, heading_at
from loesch81.model.lp.tokens import Line, Source, Token
from loesch81.model.lp.words import Words
from loesch81.support.diagnostics import InputError

_LP_SOLVE = re.compile(r"(?im)^[ \t]*+(?P<sense>(?:max|min)\w*+ *+:)[^;:<>=≤≥]*+;")
_SAMPLE = 1 << 13


def title_and_rest(source: Source, words: Words) -> tuple[str, Iterator[Line]]:
    """Return the title, if there is one, and the lines from the first heading on."""
    _refuse_lp_solve(source)
    lines = source.lines()
    opening = list(islice(lines, 2))
    if not opening:
        raise source.remarks.error("cannot read this as an LP model: it holds no text")
    if len(opening) == 2 and _opens_an_objective(opening[1]) and _is_a_title(opening[0], words):
        return opening[0].text.strip(), chain(opening[1:], lines)
    if not heading_at(opening[0].text):
        raise _no_objective(source)
    return "", chain(opening, lines)


def _opens_an_objective(line: Line) -> bool:
    found = heading_at(line.text)
    return found is not None and found.kind in SENSES


def _is_a_title(line: Line, words: Words) -> bool:
    """A title may begin as an objective does: "Minimum cost diet" is one, and "max x" is not."""
    if re.search("[<>=]", line.text):
        return False
    found = heading_at(line.text)
    if not found or found.kind not in SENSES:
        return True
    tokens = words.tokens(line, found.end, may_begin_a_row=False)
    if any(token.text in ("+", ":", ",") or _is_the_rows_heading(token) for token in tokens):
        return False
    is_prose = any(a.kind == "name" and b.kind in ("name", "number") for a, b in pairwise(tokens))
    names = [token.text for token in tokens if token.kind == "name"]
    return is_prose or (bool(names) and not any(map(words.is_a_variable, names)))


def _is_the_rows_heading(word: Token) -> bool:
    found = heading_at(word.text)
    return found is not None and found.kind == "rows"


def _no_objective(source: Source) -> InputError:
    opening = list(islice(source.lines(), 50))
    place = next((k for k, line in enumerate(opening) if _opens_an_objective(line)), None)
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
            at = Token("other", found["sense"], len(above) + 1, len(before))
            hint = "add 'subject to' under the objective, if it is typed as in a textbook; "
            hint += "else make an MPS file of it with: lp_solve -S3 m.lp -wfmps m.mps"
            raise source.error(at, "this is lp_solve's dialect, which is not read", hint)
