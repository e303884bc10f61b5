"""Reading an LP file as a model."""

from __future__ import annotations

import math
import re

from loesch81.limits import MAX_SIZE
from loesch81.model.lp.closing import (
    Row,
    check_closing,
    check_negative_rows,
    is_closed,
    without_closing,
)
from loesch81.model.lp.headings import KINDS, SENSES, is_portuguese
from loesch81.model.lp.names import check_names, is_written_by_a_program
from loesch81.model.lp.numbers import check_exponents, check_numbered_rows, check_thousands
from loesch81.model.lp.tokens import Token, Tokens
from loesch81.model.remarks import Remarks
from loesch81.model.statement import MAXIMISES, Model, Range, as_limit, matrix_of, tidy_sum
from loesch81.support.diagnostics import Diagnostic

_MOST_ROWS = 10 * MAX_SIZE  # more than we take, because a row with no limit takes no room
_TO_THE_LEFT = "a row ends in one number; write x <= 2 y as x - 2 y <= 0"
_IN_A_ROW = "a name has no blanks; a free variable goes under Bounds, as x free"
_SECTIONS = [kind for kind in KINDS if kind != "end"]


def read_lp(
    text: str, file: str, default_name: str, sense: str | None
) -> tuple[Model, list[Diagnostic]]:
    """Return a model and the warnings about it. A ``sense`` overrides the file's."""
    title = re.search(r"^\\ Title:[ \t]+(\S.*)", text[:4096], re.MULTILINE)
    reader = _Reader(text, file)
    reader.read()
    reader.check(is_written_by_a_program(text))
    model = reader.model(title[1].strip() if title else default_name, sense)
    return model, reader.remarks.in_order()


class _Reader:
    def __init__(self, text: str, file: str) -> None:
        self.remarks = Remarks(file)
        self._tokens = Tokens(text, self.remarks)
        self._sense = ""
        self._objective_label: Token | None = None
        self._cost: dict[str, float] = {}
        self._constant = 0.0
        self._rows: list[Row] = []
        self._variables: dict[str, Range] = {}  # in the order in which they first appear
        self._has_lower: set[str] = set()
        self._has_end = self._is_portuguese = False
        self._coefficients: list[Token] = []  # and constants
        self._limits: list[Token] = []

    def read(self) -> None:
        tokens, section = self._tokens, ""
        if not tokens.at_heading or not tokens.next.text:
            hint = "an LP file begins with Maximize or Minimize; a title needs a \\ before it"
            raise tokens.error(tokens.next, "cannot read this as an LP model", hint)
        while heading := tokens.take(*_SECTIONS):
            section = heading.kind
            self._is_portuguese |= section == "rows" and is_portuguese(heading.text)
            if section in SENSES:
                self._objective(heading)
            # Programs leave this section empty. But after x, y >= 0, "integer" speaks of that list.
            if section == "integers" and tokens.at_heading and any(r.is_listed for r in self._rows):
                raise self.remarks.not_linear("integer variables")
            while not tokens.at_heading:
                self._statement(section)
        self._has_end = bool(tokens.take("end"))
        ends_in_a_row = section == "rows" and tokens.last.kind == "number"
        if not (self._has_end or (ends_in_a_row and is_closed(self._rows, self._variables))):
            hint = "if it is whole, add the line End, or one such as x1, x2 >= 0"
            raise tokens.error(tokens.last, "the file stops before End, and may be cut short", hint)
        if tokens.next.text:
            message = "this line and the rest come after End, and are not read"
            self.remarks.warn(message, "", tokens.next.line)
        if not self._variables:
            raise self.remarks.error("the model has no variables")

    def _objective(self, heading: Token) -> None:
        tokens = self._tokens
        if self._sense:
            raise tokens.error(heading, "this is a second objective", "keep one")
        self._sense = heading.kind
        self._objective_label = tokens.take("label", "equated")
        self._cost, constants = self._sum()
        self._constant = tidy_sum([value for _, value in constants])
        tokens.take("comma")

    def _statement(self, section: str) -> None:
        tokens = self._tokens
        if section == "rows":
            self._row()
        elif section == "bounds":
            self._bound()
        elif section == "integers":
            name = tokens.expect("name", "a variable").text
            raise self.remarks.not_linear(f"an integer or semi-continuous variable, {name!r}")
        elif section == "sos":
            raise self.remarks.not_linear("a special ordered set (SOS)")
        else:
            raise tokens.unexpected("+, - or Subject To")
        is_line_over = tokens.next.line > tokens.last.line or tokens.at_heading
        if not (tokens.take("comma") or is_line_over):
            raise tokens.unexpected("the end of the line")

    def _row(self) -> None:
        """Read "wood: 2 x + y <= 10"; or "x, y >= 0", which is a row for each."""
        tokens, line = self._tokens, self._tokens.next.line
        if len(self._rows) >= _MOST_ROWS:
            raise self.remarks.too_large(f"{_MOST_ROWS} rows")
        follows_a_comma = tokens.last.kind == "comma" and tokens.last.line == line
        name = label.text if (label := tokens.take("label")) else ""
        terms, constants = self._sum()
        others = self._rest_of_a_list() if list(terms.values()) == [1] else []
        relation = tokens.expect("relation", "+, -, <=, >= or =", _IN_A_ROW).text
        for token, value in constants:
            if value:
                message = f"the constant {token.text} is on the left side of a row"
                raise tokens.error(token, message, "move it to the right side")
        limits = _limited(Range(name, -math.inf, math.inf, line), relation, self._limit())
        if tokens.next.kind in ("name", "sign") and tokens.next.line == tokens.last.line:
            raise tokens.unexpected("the end of the line", _TO_THE_LEFT)
        is_listed = bool(others) or follows_a_comma or tokens.next.kind == "comma"
        for each in [terms, *({other: 1.0} for other in others)]:
            self._rows.append(Row(limits, each, is_listed))

    def _bound(self) -> None:
        """Read "x free", "x <= 4", "1 <= x" or "1 <= x <= 4". A list may stand for x."""
        tokens, limits = self._tokens, []
        if tokens.next.kind != "name":
            limit, relation = self._limit(), tokens.expect("relation", "<=, >= or =").text
            limits.append((relation.translate(str.maketrans("<>", "><")), limit))
        names = [self._variable(tokens.expect("name", "a variable")), *self._rest_of_a_list()]
        if not limits and tokens.next.text.lower() == "free":
            tokens.take("name")
            limits = [(">", -math.inf), ("<", math.inf)]
        elif not limits or tokens.next.kind == "relation":
            limits.append((tokens.expect("relation", "<=, >=, = or free").text, self._limit()))
        if len(limits) == 2 and {limits[0][0].strip("="), limits[1][0].strip("=")} != {"<", ">"}:
            raise tokens.error(tokens.last, "the two signs of this bound point different ways")
        for name in names:
            for relation, limit in limits:
                self._give_bound(name, relation, limit)

    def _give_bound(self, name: str, relation: str, limit: float) -> None:
        """The last bound on each side holds, as in glpsol and HiGHS."""
        old = self._variables[name]
        new = _limited(old, relation, limit)
        self._variables[name] = new._replace(line=self.remarks.line)
        given_lower = old.lower if name in self._has_lower else -math.inf
        for side, was, now in [("lower", given_lower, new.lower), ("upper", old.upper, new.upper)]:
            if math.isfinite(was) and was != now:
                message = f"this line replaces the {side} bound of {was:.15g} on {name}"
                self.remarks.warn(message, "keep one of the two")
        if "<" not in relation:
            self._has_lower.add(name)

    def _rest_of_a_list(self) -> list[str]:
        names: list[str] = []
        while self._tokens.take("comma"):
            if len(names) >= _MOST_ROWS:
                raise self.remarks.too_large(f"{_MOST_ROWS} names in one list")
            names.append(self._variable(self._tokens.expect("name", "a variable")))
        return names

    def _sum(self) -> tuple[dict[str, float], list[tuple[Token, float]]]:
        """Return the coefficient of each variable, and the terms that have no variable."""
        tokens, constants = self._tokens, []
        terms: dict[str, float] = {}
        is_due = tokens.next.kind in ("number", "name", "empty")  # the first term needs no sign
        while is_due or tokens.next.kind == "sign":
            is_due, value = False, self._signs()
            if tokens.take("empty"):
                continue
            if number := tokens.take("number"):
                self._coefficients.append(number)
                value *= float(number.text)
                self.remarks.check_coefficient(value)
                if not tokens.take("times") and tokens.next.kind != "name":
                    constants.append((number, value))
                    continue
            name = self._variable(tokens.expect("name", "a number or a variable"))
            terms[name] = tidy_sum([terms[name], value]) if name in terms else value
        return terms, constants

    def _signs(self) -> float:
        value = 1.0
        while sign := self._tokens.take("sign"):
            value = -value if sign.text == "-" else value
        return value

    def _limit(self) -> float:
        sign, number = self._signs(), self._tokens.expect("number", "a number", _TO_THE_LEFT)
        self._limits.append(number)
        return as_limit(sign * float(number.text))

    def _variable(self, token: Token) -> str:
        name = token.text
        if name not in self._variables:
            message = f"{name!r} would be the name of a variable"
            if name[0] == "/":
                raise self._tokens.error(token, message, "write the fraction as a decimal")
            if name == ")":
                raise self._tokens.error(token, message, "name a row as r1: and not as 1)")
            if name.count("(") != name.count(")"):
                raise self._tokens.error(token, message, "multiply the bracket out")
            if len(self._variables) == MAX_SIZE:
                raise self.remarks.too_large(f"{MAX_SIZE} variables")
            self._variables[name] = Range(name, line=token.line)
        return name

    def check(self, is_from_a_program: bool) -> None:
        """Once all is read, warn of what may not be meant."""
        variables, label = self._variables, self._objective_label
        check_names(list(variables.values()), is_from_a_program, self.remarks)
        without_lower = [name for name in variables if name not in self._has_lower]
        check_closing(self._rows, self._cost, variables, without_lower, self.remarks)
        if not is_from_a_program:
            check_exponents(self._coefficients, variables, self.remarks)
            check_numbered_rows(self._coefficients, self.remarks)
            check_negative_rows(self._rows, without_lower, self.remarks)
        if self._is_portuguese:
            check_thousands([*self._coefficients, *self._limits], self.remarks)
        for name in without_lower:
            cure = f"write -inf <= {name} <= {variables[name].upper:.15g}, or a lower bound"
            self.remarks.check_lone_upper_bound(variables[name], cure)
        if label and label.kind == "equated" and label.text in variables.keys() - self._cost:
            message = f"{label.text!r} is read as a variable here, and not as the objective"
            self.remarks.warn(
                message, "write the objective's terms out", variables[label.text].line
            )

    def model(self, name: str, sense: str | None) -> Model:
        rows = without_closing(self._rows, self._variables, self._has_end)
        return Model(
            name=name,
            objective_name=self._objective_label.text if self._objective_label else "",
            maximise=MAXIMISES[sense or self._sense or "min"],
            cost=[self._cost.get(variable, 0) for variable in self._variables],
            constant=self._constant,
            rows=[
                row.limits._replace(name=row.limits.name or f"row {number}")
                for number, row in enumerate(rows, 1)
            ],
            variables=list(self._variables.values()),
            matrix=matrix_of([row.terms for row in rows], list(self._variables)),
        )


def _limited(limits: Range, relation: str, limit: float) -> Range:
    """Return a range with one more limit."""
    lower = limits.lower if "<" in relation else limit
    upper = limits.upper if ">" in relation else limit
    return limits._replace(lower=lower, upper=upper)
