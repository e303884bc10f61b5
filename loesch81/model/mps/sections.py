"""Sorting the lines of an MPS file into headings, data and comments."""

from __future__ import annotations

import re
from typing import NamedTuple

from loesch81.deck.media.job_control import is_job_control
from loesch81.model.mps.lines import NUMBER, without_label
from loesch81.model.remarks import Remarks

# Each heading, and the section that it opens. A lazy constraint is a row like any other.
_DATA_SECTIONS = {name: name for name in ("ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS")}
_DATA_SECTIONS |= {"LAZYCONS": "ROWS", "ENDATA": "ENDATA"}
_SETTINGS = {"NAME": "NAME", "OBJSENSE": "OBJSENSE", "OBJSENS": "OBJSENSE", "OBJNAME": "OBJNAME"}
_QUADRATIC = {"QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX"}
_OPENING = re.compile(r"NAME\b|ROWS\b|OBJ")
_MOST_LINES = 30_000  # three times what a model of 99 x 99 takes, at one number to a line
NOT_MPS = "cannot read this as an MPS model"


class DataLine(NamedTuple):
    """A line of ROWS, COLUMNS, RHS, RANGES or BOUNDS."""

    number: int
    section: str
    text: str


class Sections(NamedTuple):
    """An MPS file without its comments."""

    settings: dict[str, tuple[int, str]]  # NAME, OBJSENSE, OBJNAME, "title", "SENSE": line, value
    data: list[DataLine]


def label_share(text: str) -> float:
    """Return the share of a file's first lines that have something like a label in 73-80."""
    lines = [line.rstrip() for line in text[: 1 << 20].split("\n") if line.strip()]
    return sum(line != without_label(line) for line in lines) / max(len(lines), 1)


def sections(text: str, has_labels: bool, remarks: Remarks) -> Sections:
    """Split a file. What comes before or after the model in a mainframe job is left out."""
    found, section, in_job = Sections({}, []), "", False
    for remarks.line, match in enumerate(re.finditer(r".*\n", text), 1):
        line = without_label(match[0].rstrip()) if has_labels else match[0].rstrip()
        is_inside = section in _DATA_SECTIONS and section != "ENDATA"
        if is_job_control(line) and not is_inside:
            in_job = True
        elif not line or line[0] == "*" or (line[0] in "#$" and not is_inside):
            _read_comment(line, remarks.line, found)
        elif in_job and section in ("", "ENDATA") and not _OPENING.match(line):
            continue  # the data of the job's other steps
        elif section == "ENDATA":
            hint = "give a second model a file of its own; begin a comment with *"
            raise remarks.error("this stands after ENDATA", hint)
        elif heading := _heading(line, is_inside, remarks):
            section, value = heading
            if value:
                found.settings[section] = remarks.line, value
        elif section in ("OBJSENSE", "OBJNAME"):
            found.settings[section] = remarks.line, line.strip()
        elif not is_inside:
            raise remarks.error(NOT_MPS, "an MPS file begins with NAME or ROWS")
        elif len(found.data) == _MOST_LINES:
            raise remarks.too_large(f"{_MOST_LINES:,} lines")
        else:
            found.data.append(DataLine(remarks.line, section, line))
    if section != "ENDATA":
        raise remarks.error(NOT_MPS, "is it whole, from ROWS to ENDATA?")
    return found


def _read_comment(line: str, number: int, found: Sections) -> None:
    """Two comments mean something: the title that we write, and the sense that PuLP writes."""
    if title := re.match(r"\* Title:[ \t]+(\S.*)", line):
        found.settings.setdefault("title", (number, title[1]))
    elif sense := re.match(r"(?i)\* ?SENSE: ?(MAX|MIN)", line):
        found.settings["SENSE"] = number, sense[1]


def may_be_a_comment(line: str) -> bool:
    """Say whether a line inside a section begins as a comment does, though a name may too."""
    return line[0] in "#$" or is_job_control(line)


def _heading(line: str, is_inside: bool, remarks: Remarks) -> tuple[str, str] | None:
    """Return the section that a line opens, and the value of a setting if it follows."""
    first, *rest = line.split(maxsplit=3)
    word = first.upper()
    if word in _QUADRATIC and _is_at_margin_without_numbers(line):
        raise remarks.not_linear("a quadratic term")
    if word in _SETTINGS and not (is_inside and _is_data_of_a_column_so_named(line)):
        return _SETTINGS[word], line.strip()[len(word) :].strip()
    if word in _DATA_SECTIONS and (not rest or _is_a_heading_with_a_remark(line)):
        return _DATA_SECTIONS[word], ""
    if is_inside and line == first and not may_be_a_comment(line):
        message = f"the section {word[:20]} is not read"
        raise remarks.error(message, "loesch81 solves only linear programs")
    return None


def _is_at_margin_without_numbers(line: str) -> bool:
    """In a free file data may begin at the margin too, but its second or third word is a number.

    >>> [_is_at_margin_without_numbers(line) for line in ("QSECTION COST", "RHS WOOD 10")]
    [True, False]
    """
    following = line.split(maxsplit=3)[1:3]
    return not line[0].isspace() and not any(map(NUMBER.fullmatch, following))


def _is_a_heading_with_a_remark(line: str) -> bool:
    """Some programs write the name of the set after its heading.

    >>> [_is_a_heading_with_a_remark(line) for line in ("RHS  B", "RHS  $ per day", "RHS WOOD 10")]
    [True, True, False]
    """
    _, second, *more = line.split(maxsplit=2)
    return _is_at_margin_without_numbers(line) and (not more or second == "$")


def _is_data_of_a_column_so_named(line: str) -> bool:
    """A setting may come late in a file, but at the margin and with one value.

    >>> [_is_data_of_a_column_so_named(line) for line in ("OBJSENSE MAX", "NAME COST 5")]
    [False, True]
    """
    return line[0].isspace() or len(line.split(maxsplit=2)) > 2
