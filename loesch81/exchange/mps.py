"""Reading MPS. Every line is used, or is a comment, or is reported.

HiGHS's reader is not used: with a blank in a name it turns to a parser that misreads in silence.
"""

from __future__ import annotations

import math
import re
from typing import Literal

from loesch81.exchange.mps_lines import NUMBER, entry, without_sequence
from loesch81.exchange.standard_form import NO_BOUND, Model, Range, not_linear
from loesch81.support.diagnostics import Diagnostic, InputError
from loesch81.support.text import counted

_SECTIONS = {"ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA"}
_HEADS = {"NAME": "NAME", "OBJSENSE": "OBJSENSE", "OBJSENS": "OBJSENSE", "OBJNAME": "OBJNAME"}
_QUADRATIC = {"QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX"}
_JOB_CONTROL = re.compile(r"//|/\*|/&|~")
_LOWER, _UPPER = -math.inf, math.inf  # the two sides of a variable
_BOUNDS = {"LO": [_LOWER], "UP": [_UPPER], "FX": [_LOWER, _UPPER]}
_NO_BOUNDS = {"MI": [_LOWER], "PL": [_UPPER], "FR": [_LOWER, _UPPER]}
_DISAGREE = "solvers disagree on this; say it in one way only"
_NOT_MPS = "cannot read this as an MPS model"


class MpsReader:
    def __init__(self, file: str) -> None:
        self.warnings: list[Diagnostic] = []
        self._file = file
        self._at: int | None = None
        self._heads: dict[str, str] = {}  # the title, NAME, OBJSENSE, OBJNAME, and PuLP's sense
        self._rows: dict[str, str] = {}  # the kind of each
        self._columns: dict[str, dict[str, float]] = {}
        self._sides: dict[str, dict[str, float]] = {"RHS": {}, "RANGES": {}}
        self._bounds: dict[tuple[str, float], float] = {}
        self._owners: dict[str, str] = {}  # the last column or set of each section
        self._integers: set[str] = set()
        self._in_marker = False

    def read(self, text: str, default_name: str) -> Model:
        section, in_job = "", False
        for self._at, match in enumerate(re.finditer(r".*\n", text), 1):
            line = match[0].rstrip()
            if line[:1] in ("*", "$") or not without_sequence(line):
                self._comment(line)
            elif _JOB_CONTROL.match(line):
                in_job = True
            elif in_job and section in ("", "ENDATA") and not re.match(r"NAME\b|ROWS\b|OBJ", line):
                continue  # the data of the job's other steps
            elif section == "ENDATA":
                self._warn("this line and the rest come after ENDATA, and are not read", "")
                break
            elif header := self._header(without_sequence(line), section):
                section = header
            elif section in ("OBJSENSE", "OBJNAME"):
                self._heads[section] = without_sequence(line).strip()
            elif section in _SECTIONS:
                self._data(section, line)
            else:
                raise self._error(_NOT_MPS, "it begins with NAME or ROWS")
        self._at = None
        if section != "ENDATA" or not self._columns:
            raise self._error(_NOT_MPS, "is it whole, from ROWS to ENDATA?")
        if self._integers:
            raise not_linear(self._file, integers=len(self._integers))
        return self._model(default_name)

    def _comment(self, line: str) -> None:
        if title := re.match(r"\* Title:[ \t]+(\S.*)", line):
            self._heads.setdefault("title", title[1])
        elif sense := re.match(r"(?i)\* ?SENSE: ?(MAX|MIN)", line):
            self._heads["PuLP"] = sense[1]

    def _header(self, line: str, section: str) -> str | None:
        first, *rest = line.split(maxsplit=1)
        word, is_at_margin = first.upper(), not line[0].isspace()
        if word in _QUADRATIC and is_at_margin:
            raise not_linear(self._file, integers=0)
        if word in _HEADS and (section not in _SECTIONS or len(line.split()) <= 2 * is_at_margin):
            if rest:
                self._heads[_HEADS[word]] = rest[0]
            return _HEADS[word]
        if word in _SECTIONS and (not rest or (is_at_margin and rest[0].split()[0] == "$")):
            return word
        if is_at_margin and not rest and section in _SECTIONS:
            raise self._error(f"the section {word[:20]} is not read", "a deck holds only an LP")
        return None

    def _data(self, section: str, line: str) -> None:
        if section == "COLUMNS" and "'MARKER'" in line:
            self._in_marker = "'INTORG'" in line
            return
        found = entry(section, line, self._columns if section == "BOUNDS" else self._rows)
        if found is None:
            raise self._error(f"this is no line of {section}", "count its fields")
        if section == "ROWS":
            if found.owner in self._rows:
                raise self._error(f"the row {found.owner!r} is declared twice", "rename one")
            self._rows[found.owner] = found.kind
            return
        before = self._owners.get(section, "")
        owner = self._owners[section] = found.owner or before
        if section != "COLUMNS" and before not in ("", owner):
            self._warn(f"{owner!r} is a second set of {section}; it is read with the first")
        for name, text in found.pairs:
            if not NUMBER.fullmatch(text):
                hint = "a decimal comma; write a point" if "," in text else "check its columns"
                raise self._error(f"{text[:40]!r} is not a number", hint)
            number = float(text.upper().replace("D", "E"))
            if section == "BOUNDS":
                self._bound(found.kind, name, number)
            else:
                values = self._column(owner) if section == "COLUMNS" else self._sides[section]
                self._put(values, name, number)

    def _column(self, name: str) -> dict[str, float]:
        if not name:
            raise self._error("this line names no column", "give its name in columns 5-12")
        if self._in_marker:
            self._integers.add(name)
        return self._columns.setdefault(name, {})

    def _put(self, values: dict[str, float], row: str, number: float) -> None:
        if row not in self._rows:
            self._warn(f"there is no row {row!r}, so {number:.10g} is not read", "add it to ROWS")
        elif row in values:
            self._warn(f"the row {row!r} already has a value here, so {number:.10g} is not read")
        else:
            values[row] = number

    def _bound(self, kind: str, column: str, number: float) -> None:
        if column not in self._columns:
            self._warn(f"the column {column!r} has a bound, but is not in COLUMNS", "add it there")
            self._columns[column] = {}
        sides = _BOUNDS.get(kind) or _NO_BOUNDS.get(kind)
        if not sides:
            self._integers.add(column)
        elif any((column, side) in self._bounds for side in sides):
            self._warn(f"the column {column!r} already has this bound, so it is not read")
        else:
            if kind == "UP" and number < 0 and (column, _LOWER) not in self._bounds:
                message = f"the upper bound of {column!r} is negative, and its lower bound stays 0"
                self._warn(message, "solvers disagree on this; put MI before it to have none")
            self._bounds |= {(column, side): number if kind in _BOUNDS else side for side in sides}

    def _objective(self) -> str:
        free = [name for name, kind in self._rows.items() if kind == "N"]
        objective = self._heads.get("OBJNAME", free[0] if free else "")
        if "OBJNAME" in self._heads and objective not in free:
            raise self._error(f"OBJNAME names {objective!r}, which is no N row", "correct it")
        if others := [name for name in free if name != objective]:
            unread = f"{counted(len(others), 'other N row')}, {others[0]!r} first"
            self._warn(f"the objective is {objective!r}; not read: {unread}")
        return objective

    def _is_maximised(self) -> bool:
        senses = [
            self._heads[key].upper()[:3] for key in ("OBJSENSE", "PuLP") if key in self._heads
        ]
        if not set(senses) <= {"MAX", "MIN"}:
            raise self._error("the sense of the objective is neither MAX nor MIN", "correct it")
        if len(set(senses)) > 1:
            self._warn("OBJSENSE and the *SENSE comment disagree; OBJSENSE is obeyed")
        return senses[:1] == ["MAX"]

    def _model(self, default_name: str) -> Model:
        objective, bounds, columns = self._objective(), self._bounds, self._columns
        index = {name: i for i, name in enumerate(r for r in self._rows if self._rows[r] != "N")}
        return Model(
            name=self._heads.get("title") or self._heads.get("NAME") or default_name,
            maximise=self._is_maximised(),
            cost=[column.get(objective, 0) for column in columns.values()],
            constant=-self._sides["RHS"].get(objective, 0),
            rows=list(map(self._row, index)),
            variables=[
                _range(name, bounds.get((name, _LOWER), 0), bounds.get((name, _UPPER), _UPPER))
                for name in columns
            ],
            entries=[
                (index[row], j, coefficient)
                for j, column in enumerate(columns.values())
                for row, coefficient in column.items()
                if row in index
            ],
        )

    def _row(self, name: str) -> Range:
        kind, b = self._rows[name], self._sides["RHS"].get(name, 0)
        width = self._sides["RANGES"].get(name, 0 if kind == "E" else math.inf)
        step = {"E": width, "G": abs(width), "L": -abs(width)}[kind]
        return _range(name, *sorted([b, step if math.isinf(step) else b + step]))

    def _remark(self, severity: Literal["error", "warning"], message: str, hint: str) -> Diagnostic:
        return Diagnostic(severity, self._file, message, hint, self._at)

    def _warn(self, message: str, hint: str = _DISAGREE) -> None:
        self.warnings.append(self._remark("warning", message, hint))

    def _error(self, message: str, hint: str) -> InputError:
        return InputError(self._remark("error", message, hint))


def _range(name: str, *ends: float) -> Range:
    lower, upper = (end if abs(end) < NO_BOUND else math.copysign(math.inf, end) for end in ends)
    return Range(name, lower, upper)
