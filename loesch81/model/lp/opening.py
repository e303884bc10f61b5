"""What stands before the objective's sum: a title, a label, and the word Max or Min."""

from __future__ import annotations

import re
from collections import deque
from typing import NamedTuple

from loesch81.model.lp.headings import Heading, heading_at, rows_heading_at, sense_at
from loesch81.model.lp.source import Source
from loesch81.model.lp.tokens import LABEL, MARK, Token
from loesch81.support.diagnostics import InputError

_LP_SOLVE = re.compile(r"(?im)^[ \t]*+(?:max|min)\w*+ *+:[^;:<>=]*+;")
_LABEL_ALONE = re.compile(r"(?i)(?!\s*(max|min))[^:<>=+]++:")
_SAMPLE = 50  # lines


class Opening(NamedTuple):
    """The beginning of a file."""

    title: Token | None
    label: str  # before Max, as in "Objective: Max"
    sense: Heading | None  # CPLEX's format may do without an objective
    line: Token  # the one with the sense


def read_opening(lines: deque[Token], source: Source) -> Opening:
    """Take the lines up to Max or Min, and leave the rest of that line in their place."""
    if not lines:
        raise source.remarks.error("cannot read this as an LP model: it holds no text")
    _refuse_lp_solve(source)
    title, label = None, ""
    if len(lines) > 2 and _LABEL_ALONE.fullmatch(lines[1].text) and _is_a_title(lines[0], lines[2]):
        label = lines[1].text.strip(": \t")
        del lines[1]
    if len(lines) > 1 and _is_a_title(lines[0], lines[1]):
        title = lines.popleft()
    line = lines[0]
    if found := _objective_on(line):
        lines[0] = line.after(found[1].end)
        return Opening(title, found[0] or label, found[1], line)
    if source.has_end and rows_heading_at(line.text):
        return Opening(title, "", None, line)
    raise _no_objective(source)


def _objective_on(line: Token) -> tuple[str, Heading] | None:
    """Return the label and the word that open an objective, if a line begins with them."""
    marked = MARK.match(line.text)
    labelled = LABEL.match(line.text, marked.end() if marked else 0)
    first, opening = sense_at(line.text), labelled or marked
    later = sense_at(line.text, opening.end()) if opening else None
    # "Minimum wage: Max 3x" is a maximum. In "Max Z: minimum + x", the second word is a variable.
    if later and not (first and first.is_reserved and re.match(r"[-+]|$", later.rest)):
        return labelled["LABEL"].strip() if labelled else "", later
    return first and ("", first)


def _is_a_title(line: Token, following: Token) -> bool:
    """A title stands above the objective, and may begin as one does: "Minimum cost diet".

    "Max x + y" is no title; nor is "Max profit", above the row "Min demand: x >= 4".
    """
    if re.search("[<>=]", line.text) or not _objective_on(following):
        return False
    if not _objective_on(line):
        return True
    if re.search("[<>]", following.text) and not any(map(rows_heading_at, following.text.split())):
        return False
    plain = heading_at(line.text)  # unlike "Minimarket" and "Q3: Max profit"
    return not plain or re.fullmatch("[^+:,]+", plain.rest) is not None


def _no_objective(source: Source) -> InputError:
    opening = source.lines[:_SAMPLE]
    place = next((k for k, line in enumerate(opening) if _objective_on(line)), None)
    if place is None:
        message = "cannot read this as an LP model: no line begins with Max or Min"
        hint = "write the objective first, as Max Z = 3x + 2y, and then a line for each row"
        return source.error(opening[0], message, hint)
    message = "only a title may stand before the objective: one line, with no <, > or ="
    hint = "put a \\ before each other line, to make it a comment"
    return source.error(opening[min(place - 1, 1)], message, hint)


def _refuse_lp_solve(source: Source) -> None:
    """Its files look like ours with no heading, but some of their rows have other meanings."""
    opening = "\n".join(line.text for line in source.lines[:_SAMPLE])
    found = _LP_SOLVE.search(opening)
    if found and not any(rows_heading_at(line.text) for line in source.lines):
        hint = "add 'subject to' under the objective, if it is typed as in a textbook; "
        hint += "else make an MPS file of it with: lp_solve -S3 m.lp -wfmps m.mps"
        line = source.lines[opening.count("\n", 0, found.start())]
        raise source.error(line, "this is lp_solve's dialect, which is not read", hint)
