"""Reading MPS. Every line is used, or is a comment, or is refused.

HiGHS's reader is not used: with a blank in a name it turns to a parser that misreads in silence.
"""

from __future__ import annotations

import math
from collections.abc import Container

from loesch81.limits import MAX_SIZE
from loesch81.model.mps.lines import NUMBER, Entry, Layout, entry, layout_of
from loesch81.model.mps.sections import NOT_MPS, DataLine, label_share, may_be_a_comment, sections
from loesch81.model.remarks import Remarks
from loesch81.model.statement import MAXIMISES, Model, Range, as_limit, matrix_of, tidy_sum
from loesch81.support.diagnostics import Diagnostic, InputError

# What each kind of bound sets. None stands for the line's number.
_BOUNDS: dict[str, dict[str, float | None]] = {
    "LO": {"lower": None},
    "UP": {"upper": None},
    "FX": {"lower": None, "upper": None},
    "MI": {"lower": -math.inf},
    "PL": {"upper": math.inf},
    "FR": {"lower": -math.inf, "upper": math.inf},
}
_INTEGER = "an integer or semi-continuous variable"


def read_mps(
    text: str, file: str, default_name: str, sense: str | None
) -> tuple[Model, list[Diagnostic]]:
    """Return a model and the warnings about it. A ``sense`` overrides the file's.

    Columns 73-80 are sequence labels if most lines have one, unless the file makes sense only the
    other way. A deck may have been corrected with so many new cards that only a few old ones have
    labels. And where names have 21 to 24 characters, CPLEX puts every number there.
    """
    share, errors = label_share(text), []
    for has_labels in [share > 0.5, share <= 0.5] if share else [False]:
        try:
            return _Reader(text, file, has_labels).read(default_name, sense)
        except InputError as error:
            errors.append(error)
    raise max(errors, key=lambda error: error.diagnostic.card or 0)  # the one that read further


class _Reader:
    def __init__(self, text: str, file: str, has_labels: bool) -> None:
        self._remarks = Remarks(file, text)
        self._settings, self._data = sections(text, has_labels, self._remarks)
        self._layout = layout_of([(x.section, x.text) for x in self._data if x.text[0] != "#"])
        self._rows: dict[str, str] = {}  # the kind of each
        self._columns: dict[str, dict[str, float]] = {}
        self._sides: dict[str, dict[str, float]] = {"RHS": {}, "RANGES": {}}
        self._bounds: dict[str, dict[str, float]] = {}  # of each column: "lower" and "upper"
        self._lines: dict[tuple[str, str], int] = {}  # where a section last names a row or column
        self._owners: dict[str, str] = {}  # the last column or set of each section
        self._is_integer = False  # between the markers INTORG and INTEND

    def read(self, default_name: str, sense: str | None) -> tuple[Model, list[Diagnostic]]:
        for line in self._data:
            self._remarks.line = line.number
            if line.section == "COLUMNS" and "'MARKER'" in line.text and line.text[0] != "#":
                self._marker(line.text)
            elif found := self._entry(line):
                self._take(line.section, found)
        if not self._columns:
            raise self._remarks.error(NOT_MPS, "it has no COLUMNS")
        maximise = MAXIMISES[sense] if sense else self._is_maximised()
        model = self._model(default_name, maximise)
        return model, self._remarks.in_order()

    def _marker(self, text: str) -> None:
        if "'SOS" in text:
            raise self._remarks.not_linear("a special ordered set (SOS)")
        if "'INTORG'" not in text and "'INTEND'" not in text:
            raise self._remarks.error("this marker is not known", "remove it, if it means nothing")
        self._is_integer = "'INTORG'" in text

    def _entry(self, line: DataLine) -> Entry | None:
        """Return None for a comment."""
        names = self._columns if line.section == "BOUNDS" else self._rows
        if may_be_a_comment(line.text):
            return self._data_like_a_comment(line, names)
        if found := entry(line.section, line.text, self._layout, names):
            return found
        hint = "count its fields" if self._layout is Layout.FREE else "check its columns"
        raise self._remarks.error(f"this is no line of {line.section}", hint)

    def _data_like_a_comment(self, line: DataLine, names: Container[str]) -> Entry | None:
        """Only in a free file may data begin at the margin, as "$LOAN COST 5" does.

        Even there, "#LOAN COST 5" is as likely a line that was commented out.
        """
        found = entry(line.section, line.text, Layout.FREE, names)
        is_mark_alone = found and len(found.owner) < 2  # as in "$ COST 5"
        if not found or is_mark_alone or not found.names_only(names):
            return None
        if self._layout is Layout.FREE and line.text[0] != "#":
            return found
        hint = "indent it if it is data; begin it with * if it is a comment"
        raise self._remarks.error_at(found.owner, "this line may be data, or a comment", hint)

    def _take(self, section: str, found: Entry) -> None:
        remarks = self._remarks
        if section == "ROWS":
            if found.owner in self._rows:
                raise remarks.error(f"the row {found.owner!r} is declared twice", "rename one")
            self._rows[found.owner] = found.kind
            self._lines[section, found.owner] = remarks.line
            return
        before = self._owners.get(section, "")
        owner = self._owners[section] = found.owner or before
        if section != "COLUMNS" and before not in ("", owner):
            message = f"{owner!r} is a second set of {section}, which some solvers pass over"
            raise remarks.error_at(owner, message, f"call it {before!r} too, or remove it")
        for name, text in found.pairs:
            if not NUMBER.fullmatch(text):
                hint = "a decimal comma; write a point" if "," in text else "check its columns"
                raise remarks.error_at(text, f"{text[:40]!r} is not a number", hint)
            number = float(text.upper().replace("D", "E"))
            self._lines[section, name] = remarks.line
            if section == "BOUNDS":
                self._bound(found.kind, name, number)
            elif section == "COLUMNS":
                remarks.check_coefficient(number)
                self._put(self._column(owner), name, number)
            else:
                self._put(self._sides[section], name, number)

    def _column(self, name: str) -> dict[str, float]:
        if not name:
            raise self._remarks.error("this line names no column", "give its name in columns 5-12")
        if self._is_integer:
            raise self._remarks.not_linear(f"{_INTEGER}, {name!r}")
        if name not in self._columns and len(self._columns) == MAX_SIZE:
            raise self._remarks.too_large(f"{MAX_SIZE} columns")
        return self._columns.setdefault(name, {})

    def _put(self, values: dict[str, float], row: str, number: float) -> None:
        error = self._remarks.error_at
        if row not in self._rows:
            raise error(row, f"there is no row {row!r}", "mend the name, or add it to ROWS")
        if values is self._sides["RANGES"] and self._rows[row] == "N":
            raise error(row, f"the N row {row!r} can have no range", "remove it")
        if row in values:
            message = f"{row!r} has two values here: {values[row]:.15g} and {number:.15g}"
            raise error(row, message, "keep one, or write their sum")
        values[row] = number

    def _bound(self, kind: str, column: str, number: float) -> None:
        if kind not in _BOUNDS:
            raise self._remarks.not_linear(f"{_INTEGER}, {column!r}")
        if column not in self._columns:
            message = f"the column {column!r} has a bound, but is not in COLUMNS"
            raise self._remarks.error_at(column, message, "mend the name, or remove the bound")
        given = self._bounds.setdefault(column, {})
        if given.keys() & _BOUNDS[kind]:
            message = f"the column {column!r} has this bound already"
            raise self._remarks.error_at(column, message, "keep one of the two")
        for side, bound in _BOUNDS[kind].items():
            given[side] = as_limit(number) if bound is None else bound

    def _setting(self, name: str) -> str:
        """Return a setting's value, or nothing, and point the next remark to its line."""
        self._remarks.line, value = self._settings.get(name, (self._remarks.line, ""))
        return value

    def _is_maximised(self) -> bool:
        in_comment, stated = (self._setting(name).lower()[:3] for name in ("SENSE", "OBJSENSE"))
        if stated and stated not in MAXIMISES:
            raise self._remarks.error("OBJSENSE is neither MAX nor MIN", "correct it")
        if stated and in_comment not in ("", stated):
            message = "OBJSENSE and the *SENSE comment disagree"
            raise self._remarks.error(message, "settle it with --sense max or --sense min")
        return MAXIMISES[stated or in_comment or "min"]

    def _objective(self) -> str:
        free = [name for name, kind in self._rows.items() if kind == "N"]
        named = self._setting("OBJNAME")
        if named and named not in free:
            raise self._remarks.error(f"OBJNAME names {named!r}, which is no N row", "correct it")
        objective = named or (free[0] if free else "")
        if others := [name for name in free if name != objective]:
            other = others[0]
            message = (
                f"the objective is {objective!r}; other N rows, such as {other!r}, are not read"
            )
            self._remarks.warn(message, "remove them", self._lines["ROWS", other])
        return objective

    def _constant(self, objective: str) -> float:
        if not (rhs := self._sides["RHS"].get(objective, 0)):
            return 0.0
        self._remarks.line = self._lines["RHS", objective]
        self._remarks.check_coefficient(rhs)
        ours, theirs = (f"c'x {'-' if c < 0 else '+'} {abs(c):.15g}" for c in (-rhs, rhs))
        self._remarks.warn(
            f"an RHS on the objective is a constant term: we read {ours}, as HiGHS and clp do, "
            f"but GLPK and lp_solve read {theirs}",
            "the best x is the same; to be sure of the objective, remove the constant",
        )
        return -rhs

    def _model(self, default_name: str, maximise: bool) -> Model:
        objective, columns = self._objective(), self._columns
        rows = [name for name, kind in self._rows.items() if kind != "N"]
        return Model(
            name=self._setting("title") or self._setting("NAME") or default_name,
            objective_name=objective,
            maximise=maximise,
            cost=[column.get(objective, 0) for column in columns.values()],
            constant=self._constant(objective),
            rows=list(map(self._row, rows)),
            variables=list(map(self._variable, columns)),
            matrix=matrix_of(list(columns.values()), rows).T,
        )

    def _row(self, name: str) -> Range:
        kind, b = self._rows[name], self._sides["RHS"].get(name, 0)
        width = self._sides["RANGES"].get(name, 0 if kind == "E" else math.inf)
        step = {"E": width, "G": abs(width), "L": -abs(width)}[kind]
        lower, upper = sorted([b, step if math.isinf(step) else tidy_sum([b, step])])
        return Range(name, as_limit(lower), as_limit(upper), self._lines["ROWS", name])

    def _variable(self, name: str) -> Range:
        given, line = self._bounds.get(name, {}), self._lines.get(("BOUNDS", name))
        variable = Range(name, given.get("lower", 0), given.get("upper", math.inf), line)
        if line and variable.upper < 0 and "lower" not in given:
            self._remarks.line = line
            message = f"{name!r} has a negative upper bound: its lower may be 0, or none"
            raise self._remarks.error_at(name, message, "add a bound MI or LO")
        return variable
