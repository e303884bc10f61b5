"""A sheet's sense and signs: what is stated, what is assumed, and the one warning that says so."""

from __future__ import annotations

from loesch81.model.sheets import labels
from loesch81.model.sheets.columns import Columns
from loesch81.model.sheets.grid import Sheet
from loesch81.model.sheets.roles import Roles
from loesch81.model.sheets.rows import Table
from loesch81.model.statement import SIGN_OPTIONS


class Meaning:
    """The `signs` of the constraints, and whether to `maximise`."""

    def __init__(self, sheet: Sheet, table: Table, columns: Columns, roles: Roles) -> None:
        self._sheet, self._columns, self._roles = sheet, columns, roles
        self._captions = [row for row in sheet.rows if row not in table.data and not row.filled[1:]]
        self._is_last = roles.objective is table.data[-1]
        self._has_signs = columns.sign is not None or bool(sheet.stated.sign)
        default = SIGN_OPTIONS[sheet.stated.sign or "at-most"]
        self.signs = [row.sign or default for row in roles.constraints]
        self._sense = sheet.stated.sense or self._sense_in_sheet()
        label = roles.objective.label
        is_minutes = "(min)" in label and self._ends_at_0(-1)  # as a sense, it would be pointless
        is_min = labels.has(label, labels.MINIMISE) and not is_minutes
        self.maximise = self._sense == "max" if self._sense else not is_min

    def warn_of_assumptions(self) -> None:
        """Give the one warning, unless the sheet has earned silence."""
        sheet, roles, assumed = self._sheet, self._roles, {}
        if not sheet.stated.objective and (roles.rival or not (self._is_last or self._has_signs)):
            place = sheet.place(roles.objective)
            assumed["--objective first|last|LINE"] = f"{place} is the objective"
        if not self._sense or (self._ends_at_0(1) and self.maximise and not sheet.stated.sense):
            assumed["--sense max|min"] = f"this is a {'maximum' if self.maximise else 'minimum'}"
        if not self._has_signs:
            assumed["--sign at-most|at-least|equal"] = "every row is <="
        if doubt := self._doubt():
            hint = f"say what the sheet means with {', '.join(assumed)}"
            hint += "" if sheet.stated.transpose else "; if each row is a variable, add --transpose"
            message = f"{doubt}, so we assume that {', and that '.join(assumed.values())}"
            sheet.warn(roles.objective.first, message, hint)

    def _doubt(self) -> str | None:
        """Return the first way in which the sheet is neither fully stated nor as in the manual."""
        roles, columns, stated = self._roles, self._columns, self._sheet.stated
        headings = [*(row.label for row in self._captions), *map(columns.head, columns.names)]
        minima = [h for h in headings if labels.has(h, labels.MINIMISE) and "(MIN = " not in h]
        names = [columns.head(columns.b), *(row.label for row in roles.constraints)]
        floors = [name for name in names if name.rstrip("= ").endswith((">", "≥"))]
        if roles.rival:
            return f"{self._sheet.place(roles.rival)} could be the objective too"
        if self._sense and self._has_signs:
            return None
        if not self._sense and not labels.is_neutral(roles.objective.label):
            return f"the objective's label {roles.objective.label[:40]!r} does not say max or min"
        if not self._sense and set(self.signs) != {"<="}:
            return "some row is >= or =, and nothing says max or min"
        if not self._sense and minima:
            return f"the sheet says {minima[0][:40]!r}, but not in the objective's label"
        if not self._has_signs and (floors or not self.maximise):
            return f"{'a name ends in >' if floors else 'this is a minimum'}, but no row has a sign"
        if not (self._is_last or stated.objective):
            return "the objective is not the last row"
        if self._ends_at_0(1) and not stated.sense:
            return "as the sheet is read, the best answer is plainly x = 0"
        return None

    def _sense_in_sheet(self) -> str | None:
        """Without signs a caption must be right above the objective: any other may be a title."""
        objective, rows, columns = self._roles.objective, self._sheet.rows, self._columns
        texts = [row.label for row in self._captions if objective in rows[rows.index(row) :][:2]]
        if columns.sign is not None:
            texts = [*(row.label for row in self._captions), *map(columns.head, columns.names)]
        in_captions = [labels.senses(text) for text in texts if labels.names_objective(text)]
        found = labels.senses(objective.label) or set().union(*in_captions)
        if len(found) > 1:
            message, hint = "the objective is labelled both max and min", "keep one, or use --sense"
            raise self._sheet.error(objective.first, message, hint)
        return found.pop() if found else None

    def _ends_at_0(self, direction: int) -> bool:
        """Say whether x = 0 is feasible, and no x takes the objective up (1) or down (-1)."""
        roles, columns = self._roles, self._columns
        limits = zip(self.signs, (r.at(columns.b).roughly for r in roles.constraints), strict=True)
        is_feasible = all(not b or sign == ("<=" if b > 0 else ">=") for sign, b in limits)
        costs = [roles.objective.at(j).roughly or 0 for j in columns.variables]
        return is_feasible and all(direction * cost <= 0 for cost in costs)
