"""Reading MPS, fixed or free. Every line is used, or is a comment, or is reported.

HiGHS's reader is not used: with a blank in a name it turns to a parser that misreads in silence.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from loesch81.deck.layout import CARD_WIDTH, SEQUENCE_START
from loesch81.exchange.standard_form import NO_BOUND, Model, Range, not_linear
from loesch81.support.diagnostics import Diagnostic, InputError
from loesch81.support.text import counted

_SECTIONS = {"ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA"}
_WITH_A_VALUE = {"NAME", "OBJSENSE", "OBJSENS", "OBJNAME"}
_QUADRATIC = {"QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX"}
_FIXED_FIELDS = [
    slice(1, 3),
    slice(4, 14),
    slice(14, 24),
    slice(24, 39),
    slice(39, 49),
    slice(49, 72),
]
_NUMBER = re.compile(
    r"[-+]?(?:(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[ED][-+]?[0-9]+)?|INF(?:INITY)?)", re.I
)
_JOB_CONTROL = re.compile(r"//|/\*|/&|~")
_VALUED_BOUNDS = {"UP", "LO", "FX", "LI", "UI", "SC"}
_BOUND_SIDES = {"UP": (1,), "LO": (0,), "FX": (0, 1), "FR": (0, 1), "MI": (0,), "PL": (1,)}
_DISAGREE = "solvers disagree on this; say it in one way only"


class _Entry(NamedTuple):
    """A data line."""

    kind: str  # of a row or a bound
    owner: str  # the column, or the set; empty if it goes on from the line before
    pairs: list[tuple[str, str]]  # a name and its number


class MpsReader:
    def __init__(self, file: str) -> None:
        self._file, self._at, self._text = file, 0, ""
        self.warnings: list[Diagnostic] = []
        self._heads: dict[str, str] = {}  # the title, NAME, OBJSENSE and OBJNAME
        self._rows: dict[str, str] = {}  # the kind of each
        self._columns: dict[str, dict[str, float]] = {}
        self._sides: dict[str, dict[str, float]] = {"RHS": {}, "RANGES": {}}
        self._bounds: dict[tuple[str, int], float] = {}  # 0 is the lower, and 1 the upper
        self._owners: dict[str, str] = {}  # the last column or set of each section
        self._integers: set[str] = set()
        self._in_marker = False

    def read(self, text: str, default_name: str) -> Model:
        section, in_job = "", False
        for match in re.finditer(r".*\n", text):
            self._at, self._text = self._at + 1, match[0].rstrip()
            line = self._text
            if line[:1] in ("*", "$"):
                self._comment(line)
            elif _JOB_CONTROL.match(line):
                in_job = True
            elif not line[:SEQUENCE_START].strip():
                continue
            elif in_job and section in ("", "ENDATA") and not re.match(r"NAME\b|ROWS\b|OBJ", line):
                continue  # the data of the job's other steps
            elif section == "ENDATA":
                self._warn("this line and the rest come after ENDATA, and are not read")
                break
            elif header := self._header(_without_sequence(line), section):
                section = header
            elif section in ("OBJSENSE", "OBJNAME"):
                self._heads[section] = _without_sequence(line).strip()
            elif section in _SECTIONS:
                self._data(section, line)
            else:
                raise self._error("cannot read this as an MPS model", "it begins with NAME or ROWS")
        self._text = ""
        if section != "ENDATA" or not self._columns:
            raise self._error(
                "cannot read this as an MPS model", "is it whole, from ROWS to ENDATA?"
            )
        if self._integers:
            raise not_linear(self._file, integers=len(self._integers))
        return self._model(default_name)

    def _comment(self, line: str) -> None:
        if title := re.match(r"\* Title:[ \t]+(\S.*)", line):
            self._heads.setdefault("title", title[1])
        elif sense := re.match(r"\* ?SENSE: ?(\w+)", line, re.I):  # PuLP's
            self._heads["PuLP"] = sense[1]

    def _header(self, line: str, section: str) -> str | None:
        word, *rest = line.split(maxsplit=1)
        word, is_at_margin = word.upper(), not line[0].isspace()
        if word in _QUADRATIC and is_at_margin:
            raise not_linear(self._file, integers=0)
        if (
            word in _WITH_A_VALUE
            and (is_at_margin or section not in _SECTIONS)
            and word not in map(str.upper, self._columns)
        ):
            word = word.replace("OBJSENS", "OBJSENSE")[:8]
            if rest:
                self._heads[word] = rest[0]
            return word
        if word in _SECTIONS and (not rest or (is_at_margin and rest[0].split()[0] == "$")):
            return word
        if is_at_margin and not rest and section in _SECTIONS:
            raise self._error(
                f"the section {word[:20]} is not one of a linear program", "remove it"
            )
        return None

    def _data(self, section: str, line: str) -> None:
        if section == "COLUMNS" and "'MARKER'" in line:
            self._in_marker = "'INTORG'" in line
            return
        entries = [e for fields in self._splittings(line) if (e := _entry(section, fields))]
        if not entries:
            raise self._error(f"this is no line of {section}", "count its fields")
        known = self._columns if section == "BOUNDS" else self._rows
        entry = max(
            entries,
            key=lambda e: (
                all(name in known for name, _ in e.pairs),
                all(_NUMBER.fullmatch(n or "0") for _, n in e.pairs),
            ),
        )
        if section == "ROWS":
            self._row(entry.kind, entry.owner)
            return
        owner = entry.owner or self._owners.get(section, "")
        if section != "COLUMNS" and owner != (self._owners.get(section) or owner):
            self._warn(
                f"{owner!r} is a second set of {section}; it is read with the first", _DISAGREE
            )
        self._owners[section] = owner
        for name, number in entry.pairs:
            if section == "BOUNDS":
                self._bound(entry.kind, name, self._number(number or "0"))
            else:
                self._coefficient(section, owner, name, self._number(number))

    def _splittings(self, line: str) -> Iterator[list[str]]:
        """Yield the fields that a line may have: by blanks, by columns, and by columns of bytes."""
        for text in dict.fromkeys([_without_sequence(line), line]):
            comments = re.finditer(r"(?<=\s)\$\S*", text)
            known = self._rows.keys() | self._columns.keys() if "$" in text else ()
            cut = next(
                (c.start() for c in comments if c[0] not in known and text[: c.start()].strip()),
                None,
            )
            for body in dict.fromkeys([text[:cut], text]):
                yield body.split()
                yield [field for part in _FIXED_FIELDS if (field := body[part].strip())]
                raw = body.encode(errors="replace")
                yield [
                    f.decode(errors="replace") for part in _FIXED_FIELDS if (f := raw[part].strip())
                ]

    def _row(self, kind: str, name: str) -> None:
        if name in self._rows:
            raise self._error(f"the row {name!r} is declared twice", "rename one")
        self._rows[name] = kind

    def _coefficient(self, section: str, owner: str, row: str, number: float) -> None:
        if section == "COLUMNS":
            if not owner:
                raise self._error("this line names no column", "give its name in columns 5-12")
            self._integers |= {owner} if self._in_marker else set()
        values = (
            self._columns.setdefault(owner, {}) if section == "COLUMNS" else self._sides[section]
        )
        if row not in self._rows:
            self._warn(f"there is no row {row!r}, so {number:.10g} is not read")
        elif row in values:
            self._warn(
                f"the row {row!r} already has a value here, so {number:.10g} is not read", _DISAGREE
            )
        else:
            values[row] = number

    def _bound(self, kind: str, column: str, number: float) -> None:
        if column not in self._columns:
            self._warn(f"the column {column!r} has a bound, but is not in COLUMNS")
            self._columns[column] = {}
        if kind not in _BOUND_SIDES:
            self._integers.add(column)
            return
        if any((column, side) in self._bounds for side in _BOUND_SIDES[kind]):
            self._warn(
                f"the column {column!r} already has this bound, so it is not read", _DISAGREE
            )
            return
        if kind == "UP" and number < 0 and (column, 0) not in self._bounds:
            message = f"the upper bound of {column!r} is negative, and its lower bound stays 0"
            self._warn(message, "solvers disagree on this; put MI before it to have no lower bound")
        for side in _BOUND_SIDES[kind]:
            self._bounds[column, side] = (
                number if kind in _VALUED_BOUNDS else (-math.inf, math.inf)[side]
            )

    def _number(self, text: str) -> float:
        if not _NUMBER.fullmatch(text):
            hint = "a decimal comma; write a point" if "," in text else "check its columns"
            raise self._error(f"{text[:40]!r} is not a number", hint)
        return float(text.upper().replace("D", "E"))

    def _model(self, default_name: str) -> Model:
        heads, (rhs, ranges) = self._heads, self._sides.values()
        free = [name for name, kind in self._rows.items() if kind == "N"]
        objective = heads.get("OBJNAME", free[0] if free else "")
        if "OBJNAME" in heads and objective not in free:
            raise self._error(f"OBJNAME names {objective!r}, which is no N row", "correct it")
        if others := [name for name in free if name != objective]:
            unread = f"{counted(len(others), 'other N row')}, {others[0]!r} first"
            message = f"the objective is {objective!r}; not read: {unread}"
            self._warn(message, "solvers disagree on this; remove the others")
        senses = [heads[key].upper()[:3] for key in ("OBJSENSE", "PuLP") if key in heads]
        if not set(senses) <= {"MAX", "MIN"}:
            raise self._error("the sense of the objective is neither MAX nor MIN", "correct it")
        if len(set(senses)) > 1:
            self._warn("OBJSENSE and the *SENSE comment disagree; OBJSENSE is obeyed", _DISAGREE)

        rows = [
            _range(name, kind, rhs.get(name, 0), ranges.get(name))
            for name, kind in self._rows.items()
            if kind != "N"
        ]
        index = {row.name: i for i, row in enumerate(rows)}
        columns = self._columns
        return Model(
            name=heads.get("title") or heads.get("NAME") or default_name,
            maximise=senses[:1] == ["MAX"],
            cost=[column.get(objective, 0) for column in columns.values()],
            constant=-rhs.get(objective, 0),
            rows=rows,
            variables=[
                Range(
                    name,
                    _limit(self._bounds.get((name, 0), 0)),
                    _limit(self._bounds.get((name, 1), math.inf)),
                )
                for name in columns
            ],
            entries=[
                (index[row], j, a)
                for j, column in enumerate(columns.values())
                for row, a in column.items()
                if row in index
            ],
        )

    def _warn(self, message: str, hint: str = "") -> None:
        self.warnings.append(
            Diagnostic("warning", self._file, message, hint, self._at if self._text else None)
        )

    def _error(self, message: str, hint: str) -> InputError:
        return InputError(
            Diagnostic("error", self._file, message, hint, self._at if self._text else None)
        )


def _without_sequence(line: str) -> str:
    is_numbered = SEQUENCE_START < len(line) <= CARD_WIDTH and not line[61:SEQUENCE_START].strip()
    return line[:SEQUENCE_START].rstrip() if is_numbered else line


def _entry(section: str, fields: list[str]) -> _Entry | None:
    """Give fields their meanings, if there are as many as the section takes."""
    kind = fields[0].upper() if fields else ""
    if section == "ROWS":
        return (
            _Entry(kind, fields[1], [])
            if len(fields) == 2 and kind in ("N", "L", "G", "E")
            else None
        )
    if section == "BOUNDS":
        rest = fields[1:]
        if kind not in _VALUED_BOUNDS and len(rest) < 3:
            rest = [*rest, ""]
        is_bound = kind in {*_BOUND_SIDES, *_VALUED_BOUNDS, "BV"} and len(rest) in (2, 3)
        return (
            _Entry(kind, rest[0] if len(rest) == 3 else "", [(rest[-2], rest[-1])])
            if is_bound
            else None
        )
    owner, rest = (fields[0], fields[1:]) if len(fields) % 2 else ("", fields)
    return (
        _Entry("", owner, list(zip(rest[::2], rest[1::2], strict=True)))
        if len(rest) in (2, 4)
        else None
    )


def _range(name: str, kind: str, b: float, width: float | None) -> Range:
    if width is None:
        width = 0 if kind == "E" else math.inf
    other = b + (width if kind == "E" else abs(width) if kind == "G" else -abs(width))
    if math.isnan(other):  # b itself is infinite
        other = -b
    return Range(name, _limit(min(b, other)), _limit(max(b, other)))


def _limit(number: float) -> float:
    return number if abs(number) < NO_BOUND else math.copysign(math.inf, number)
