"""Reading LP files, in CPLEX's dialect."""

from __future__ import annotations

import math
import re

from loesch81.limits import MAX_SIZE
from loesch81.model.lp.tokens import Token, Tokens
from loesch81.model.remarks import Remarks
from loesch81.model.statement import MAXIMISES, Model, Range, as_limit, matrix_of, tidy_sum
from loesch81.support.diagnostics import Diagnostic

_MOST_ROWS = 10 * MAX_SIZE  # more than we take, because a row with no limit takes no room
_SECTIONS = ("max", "min", "rows", "bounds", "integers", "sos")


def read_lp(
    text: str, file: str, default_name: str, sense: str | None
) -> tuple[Model, list[Diagnostic]]:
    """Return a model and the warnings about it. A ``sense`` overrides the file's."""
    title = re.search(r"^\\ Title:[ \t]+(\S.*)", text[:4096], re.MULTILINE)
    reader = _Reader(text, file)
    reader.read()
    model = reader.model(title[1].strip() if title else default_name, sense)
    return model, reader.remarks.warnings


class _Reader:
    def __init__(self, text: str, file: str) -> None:
        self.remarks = Remarks(file)
        self._tokens = Tokens(text, self.remarks)
        self._sense = self._objective_name = ""
        self._cost: dict[str, float] = {}
        self._constant = 0.0
        self._rows: list[tuple[Range, dict[str, float]]] = []
        self._variables: dict[str, Range] = {}  # in the order in which they first appear
        self._has_lower: set[str] = set()

    def read(self) -> None:
        tokens = self._tokens
        if not tokens.at_heading or not tokens.next.text:
            hint = "an LP file begins with Maximize or Minimize"
            raise tokens.error(tokens.next, "cannot read this as an LP model", hint)
        while heading := tokens.take(*_SECTIONS):
            if heading.kind in MAXIMISES:
                self._objective(heading)
            while not tokens.at_heading:
                self._statement(heading.kind)
        if not tokens.take("end"):
            raise self.remarks.error("the file stops before End", "is it whole?")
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
        self._objective_name = label.text if (label := tokens.take("label")) else ""
        self._cost, constants = self._sum()
        self._constant = tidy_sum([value for _, value in constants])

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
        if tokens.next.line == tokens.last.line and not tokens.at_heading:
            raise tokens.unexpected("the end of the line")

    def _row(self) -> None:
        tokens, line = self._tokens, self._tokens.next.line
        if len(self._rows) == _MOST_ROWS:
            raise self.remarks.too_large(f"{_MOST_ROWS} rows")
        name = label.text if (label := tokens.take("label")) else f"row {len(self._rows) + 1}"
        terms, constants = self._sum()
        relation = tokens.expect("relation", "+, -, <=, >= or =").text
        for token, value in constants:
            if value:
                message = f"the constant {token.text} is on the left side of a row"
                raise tokens.error(token, message, "move it to the right side")
        row = _limited(Range(name, -math.inf, math.inf, line), relation, self._limit())
        self._rows.append((row, terms))

    def _bound(self) -> None:
        """Read "x free", "x <= 4", "1 <= x" or "1 <= x <= 4"."""
        tokens, limits = self._tokens, []
        if tokens.next.kind != "name":
            limit, relation = self._limit(), tokens.expect("relation", "<=, >= or =").text
            limits.append((relation.translate(str.maketrans("<>", "><")), limit))
        name = self._variable(tokens.expect("name", "a variable"))
        if not limits and tokens.next.text.lower() == "free":
            tokens.take("name")
            limits = [(">", -math.inf), ("<", math.inf)]
        elif not limits or tokens.next.kind == "relation":
            limits.append((tokens.expect("relation", "<=, >=, = or free").text, self._limit()))
        if len(limits) == 2 and {limits[0][0].strip("="), limits[1][0].strip("=")} != {"<", ">"}:
            raise tokens.error(tokens.last, "the two signs of this bound point different ways")
        for relation, limit in limits:
            variable = _limited(self._variables[name], relation, limit)
            self._variables[name] = variable._replace(line=self.remarks.line)
            if "<" not in relation:
                self._has_lower.add(name)

    def _sum(self) -> tuple[dict[str, float], list[tuple[Token, float]]]:
        """Return the coefficient of each variable, and the terms that have no variable."""
        tokens, constants = self._tokens, []
        terms: dict[str, float] = {}
        is_due = tokens.next.kind in ("number", "name", "empty")
        while is_due or tokens.next.kind == "sign":
            is_due, value = False, self._signs()
            if tokens.take("empty"):
                continue
            if number := tokens.take("number"):
                value *= float(number.text)
                self.remarks.check_coefficient(value)
                if (
                    not (tokens.next.text == "*" and tokens.take("other"))
                    and tokens.next.kind != "name"
                ):
                    constants.append((number, value))
                    continue
            name = self._variable(tokens.expect("name", "a number or a variable"))
            terms[name] = tidy_sum([terms.get(name, 0), value])
        return terms, constants

    def _signs(self) -> float:
        value = 1.0
        while sign := self._tokens.take("sign"):
            value = -value if sign.text == "-" else value
        return value

    def _limit(self) -> float:
        return as_limit(self._signs() * float(self._tokens.expect("number", "a number").text))

    def _variable(self, token: Token) -> str:
        name = token.text
        if name not in self._variables:
            if name[0] in ",/" or name.count("(") != name.count(")"):
                hints = {
                    ",": "a decimal comma; write a point",
                    "/": "write the fraction as a decimal",
                }
                message = f"{name!r} would be the name of a variable"
                raise self._tokens.error(
                    token, message, hints.get(name[0], "multiply the bracket out")
                )
            if len(self._variables) == MAX_SIZE:
                raise self.remarks.too_large(f"{MAX_SIZE} variables")
            self._variables[name] = Range(name, line=token.line)
        return name

    def model(self, name: str, sense: str | None) -> Model:
        for variable in self._variables.values():
            if variable.name not in self._has_lower:
                cure = f"write -inf <= {variable.name} <= {variable.upper:.15g}, or a lower bound"
                self.remarks.check_lone_upper_bound(variable, cure)
        return Model(
            name=name,
            objective_name=self._objective_name,
            maximise=MAXIMISES[sense or self._sense or "min"],
            cost=[self._cost.get(variable, 0) for variable in self._variables],
            constant=self._constant,
            rows=[row for row, _ in self._rows],
            variables=list(self._variables.values()),
            matrix=matrix_of([terms for _, terms in self._rows], list(self._variables)),
        )


def _limited(limits: Range, relation: str, limit: float) -> Range:
    """Return a range with one more limit. As in every LP reader, < means <=."""
    lower = limits.lower if "<" in relation else limit
    upper = limits.upper if ">" in relation else limit
    return limits._replace(lower=lower, upper=upper)
