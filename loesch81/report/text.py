"""A solution as a short report in English, at most 80 columns wide."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Sequence
from decimal import Decimal

from loesch81.method import METHODS
from loesch81.model.standard_form import StandardForm
from loesch81.model.statement import Range
from loesch81.report.solution import Constraint, Solution
from loesch81.result import Status
from loesch81.support.text import one_line, table, width
from loesch81.truth.cautions import WHY_UNDECIDED

_WIDTH = 80
_LONGEST_PLAIN = 16  # characters of a number without an exponent
_SEVERAL_PRICES = "More constraints bind than needed: these prices are one valid set of several.\n"
_OUTCOMES = {
    Status.OPTIMAL: "optimal",
    Status.LOOP: "no answer: the method went round a loop until its cap",
    Status.EXCEEDED: "no answer: the method reached its cap of projections",
    Status.NO_BOUNDED_OPTIMUM: "no bounded optimum",
    Status.OVERFLOW: "no answer: a number grew too large for the arithmetic",
    Status.ALLOWED: "allowed: within the allowances, and claimed to be near the optimum or better",
    Status.INFEASIBLE: "infeasible",
    Status.UNBOUNDED: "unbounded",
    Status.UNDECIDED: "undecided: no answer could be verified",
}


def report_text(solution: Solution, form: StandardForm, heading: str) -> str:
    """Return the outcome, and then the tables or the reason why there are none."""
    is_a_claim = not METHODS[solution.method].verifies
    by = f" by the {solution.method} method" if is_a_claim else ""
    lines = [heading, f"Outcome{by}: {_OUTCOMES[solution.status]}"]
    if solution.objective is not None:
        lines.append(_objective(solution.objective, form))
    if is_a_claim:
        lines.append(_verdict(solution, form))
    parts = ["".join(map(_wrapped, lines))]
    if solution.objective is not None:
        parts += [_variables(solution), _constraints(solution.constraints)]
        parts += [_SEVERAL_PRICES] if solution.degenerate else []
    elif solution.status is Status.INFEASIBLE:
        parts += _conflict(solution, form)
    elif solution.status is Status.UNBOUNDED:
        way = "rises" if form.model.maximise else "falls"
        names = ", ".join(solution.growing)
        parts.append(_wrapped(f"The objective {way} without limit as these grow in size: {names}"))
    elif solution.status is Status.UNDECIDED:
        parts.append(_wrapped(f"The usual causes are {WHY_UNDECIDED}."))
    return "\n".join(filter(None, parts))


def _objective(value: float, form: StandardForm) -> str:
    model = form.model
    line = f"{'Maximum' if model.maximise else 'Minimum'} of {model.objective_title}"
    line += f": {_figure(value, 10)}"
    constant = f", including a constant of {_as_typed(model.constant)}"
    return line + constant if model.constant else line


def _verdict(solution: Solution, form: StandardForm) -> str:
    if not (check := solution.check):
        return "The true answer could not be verified."
    truth = f"the problem is {check.status}"
    if check.objective is not None:
        sense = "maximum" if form.model.maximise else "minimum"
        truth = f"the true {sense} is {_figure(check.objective, 10)}"
    if check.verdict == "none":
        return f"In fact {truth}."
    return f"That claim is {'true' if check.verdict == 'right' else 'false'}: {truth}."


def _variables(solution: Solution) -> str:
    rows = [[v.name, _figure(v.value), _figure(v.reduced_cost)] for v in solution.variables]
    return _table([["Variable", "Value", "Reduced cost"], *rows])


def _constraints(constraints: Sequence[Constraint]) -> str:
    rows = [["Constraint", "Sign", "Limit", "Activity", "Slack", "Price"]]
    for row in constraints:
        first, *more = _limits(row.lower, row.upper)
        rows.append([row.name, *first, *map(_figure, (row.activity, row.slack, row.price))])
        rows += [["", *limit, "", "", ""] for limit in more]
    return _table(rows) if constraints else ""


def _conflict(solution: Solution, form: StandardForm) -> list[str]:
    def rows(head: str, limited: Sequence[Constraint | Range]) -> str:
        lines = [[x.name, *limit] for x in limited for limit in _limits(x.lower, x.upper)]
        return _table([[head, "Sign", "Limit"], *lines]) if lines else ""

    bounded = [v for v in form.model.variables if v.name in solution.conflicting_bounds]
    opening = "These cannot all hold at once:\n"
    parts = [opening, rows("Constraint", solution.conflicts), rows("Variable", bounded)]
    if miss := solution.miss:
        cure = f"the limit of {miss.name} would have to move at least that far"
        parts.append(_wrapped(f"They miss by {_figure(miss.amount)}: {cure}."))
    return parts


def _limits(lower: float | None, upper: float | None) -> list[tuple[str, str]]:
    """Return a sign and a limit; two of them for a range."""
    if lower is not None and lower == upper:
        return [("=", _as_typed(lower))]
    signed = [(">=", lower), ("<=", upper)]
    given = [(sign, _as_typed(x)) for sign, x in signed if x is not None and math.isfinite(x)]
    return given or [("", "none")]


def _as_typed(number: float) -> str:
    """Return all the digits of a number that the user wrote, with no exponent if they are few."""
    shortest = Decimal(repr(float(number) + 0.0)).normalize()
    return f"{shortest:f}" if len(f"{shortest:f}") <= _LONGEST_PLAIN else repr(number)


def _figure(value: float | None, digits: int = 7) -> str:
    """Return a result to so many digits; or to two decimals if that is more, as money needs."""
    if value is None:
        return "-"
    if 10 ** (digits - 2) <= abs(value) < 1e13:
        return f"{value:.2f}".removesuffix(".00")
    return f"{value:.{digits}g}"


def _table(rows: list[list[str]]) -> str:
    """A name that is too long for its column gets lines of its own, above its numbers."""
    names = [one_line(row[0]) for row in rows]
    room = _WIDTH - sum(max(map(len, column)) + 2 for column in [*zip(*rows, strict=True)][1:])
    beside = [name if width(name) <= room else "" for name in names]
    lines = table([[name, *row[1:]] for name, row in zip(beside, rows, strict=True)]).split("\n")
    return "".join(
        ("" if name == shown else _wrapped(name)) + line + "\n"
        for name, shown, line in zip(names, beside, lines, strict=False)
    )


def _wrapped(line: str) -> str:
    line = one_line(line)
    characters = _WIDTH if width(line) <= len(line) else _WIDTH // 2  # some take two columns
    return textwrap.fill(line, characters, break_on_hyphens=False) + "\n"
