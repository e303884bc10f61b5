"""Reading an LP file as a model."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from loesch81.model.lp import doubts
from loesch81.model.lp.algebra import CONSTANT, worked_out
from loesch81.model.lp.bounds import Bounds
from loesch81.model.lp.headings import has_decimal_commas
from loesch81.model.lp.layout import Layout
from loesch81.model.lp.limits import ELLIPSIS, Limited, as_floats, limited, refuse_units
from loesch81.model.lp.names import check_names
from loesch81.model.lp.numbers import decided_mark
from loesch81.model.lp.programs import check_constant
from loesch81.model.lp.signs import Signs, may_say_a_sign
from loesch81.model.lp.tokens import Source
from loesch81.model.remarks import Remarks, rows_below_zero
from loesch81.model.statement import MAXIMISES, Model, Range, Stated, matrix_of
from loesch81.support.diagnostics import Diagnostic


def read_lp(
    text: str, file: str, default_name: str, stated: Stated
) -> tuple[Model, list[Diagnostic]]:
    """Return a model and the warnings about it. A stated sense overrides the file's."""
    source = Source(text, remarks := Remarks(file))
    layout = Layout(source)
    objective, statements = layout.objective, layout.statements

    numbers = [t for part in [objective, *statements] for t in part.tokens if t.kind == "number"]
    mark = decided_mark(
        numbers, stated.decimal, has_decimal_commas(layout.sense_as_typed, layout.heading), source
    )
    cost = as_floats(worked_out(objective.tokens, mark, source))
    constant = cost.pop(CONSTANT, 0.0)
    refuse_units(statements, objective, source)
    worked = [limited(statement, mark, source) for statement in statements]
    under_rows = [found for found in worked if found.statement.section == "rows"]
    under_bounds = [found for found in worked if found.statement.section == "bounds"]

    others = [found for found in under_rows if not may_say_a_sign(found)]
    used = {*cost, *_variables_of([*others, *under_bounds])}
    signs = Signs(worked, [name for name in layout.names if name in used], layout.has_end, source)
    used |= _variables_of(signs.not_closing)
    bounds = Bounds({x: Range(x, line=at) for x, at in layout.names.items() if x in used}, source)
    for bound in under_bounds:
        bounds.read(bound)
    rows = signs.obey(bounds)
    _refuse_what_is_not_whole(layout, signs, rows, bounds, source)

    commented = re.search(r"^\\ Title:[ \t]+(\S.*)", text[:4096], re.MULTILINE)
    ranges = [row.range for row in rows for _ in row.sums]
    model = Model(
        name=layout.title or (commented[1].strip() if commented else default_name),
        objective_name=objective.label or objective.remark,
        maximise=MAXIMISES[stated.sense or layout.sense or "min"],
        cost=[cost.get(name, 0) for name in bounds.variables],
        constant=constant,
        rows=[row._replace(name=row.name or f"row {k}") for k, row in enumerate(ranges, 1)],
        variables=list(bounds.variables.values()),
        matrix=matrix_of([terms for row in rows for terms in row.sums], list(bounds.variables)),
    )

    signs.check(bounds)
    bounds.check_lone_upper_bounds()
    check_constant(text, remarks)
    check_names(model.variables, source.is_from_a_program, remarks)
    doubts.check_row_names([row.statement for row in rows], remarks)
    if not source.is_from_a_program:
        doubts.check_tokens([objective, *statements], layout.names, mark, remarks)
        _check_typing(layout, signs, rows, bounds, remarks)
        doubts.check_limits_on_all(rows, cost, bounds.variables, remarks)
        remarks.warnings += rows_below_zero(
            model, file, "add the line: {} free", bounds.with_a_lower
        )
    if layout.is_equated and objective.label in bounds.variables.keys() - cost:
        message = f"{objective.label!r} is read as a variable here, and not as the objective"
        remarks.warn(message, "write the objective's terms out", layout.names[objective.label])
    return model, remarks.in_order()


def _variables_of(statements: Iterable[Limited]) -> set[str]:
    return {name for found in statements for terms in found.sums for name in terms}


def _refuse_what_is_not_whole(
    layout: Layout, signs: Signs, rows: Sequence[Limited], bounds: Bounds, source: Source
) -> None:
    """A typed file that may be cut short is only warned of. A program always writes End."""
    for row in rows:
        if ELLIPSIS in row.names:
            ellipsis = next(token for token in row.statement.tokens if token.kind == "ellipsis")
            hint = "name each variable"
            raise source.error(ellipsis, "an ellipsis stands only in a list of signs", hint)
    if not bounds.variables:
        raise source.remarks.error("the model has no variables")
    ends_in_signs = signs.is_closed and layout.statements[-1].section == "rows"
    if not (layout.has_end or ends_in_signs):
        hint = "if it is whole, end it with End, or with a line such as x1, x2 >= 0"
        message = "the file stops before End, and may be cut short"
        if source.is_from_a_program:
            raise source.error(layout.last, message, hint)
        is_any_signed = bounds.with_a_lower or signs.closing
        message += f"; every {'other ' if is_any_signed else ''}variable is taken to be >= 0"
        source.remarks.warn(message, hint, layout.last.line)


def _check_typing(
    layout: Layout, signs: Signs, rows: Sequence[Limited], bounds: Bounds, remarks: Remarks
) -> None:
    typed = [row.statement for row in rows]
    doubts.check_ratios(typed, layout.names, remarks)
    doubts.check_numbered_rows(typed, remarks)
    doubts.check_numbers_as_remarks(typed, remarks)
    doubts.check_dashes(typed, remarks)
    doubts.check_joined_rows(typed, remarks)
    if typed and not layout.heading:
        doubts.check_objective_s_end(layout.objective, typed[0], remarks)
    if not signs.closing:  # or they name what they leave out
        unsigned = bounds.variables.keys() - bounds.with_a_lower - signs.kept_positive
        doubts.check_rows_at_most_0(rows, unsigned, remarks)
