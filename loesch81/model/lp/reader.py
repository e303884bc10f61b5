"""Reading an LP file as a model."""

from __future__ import annotations

import re
from collections.abc import Container, Iterable, Sequence

from loesch81.model.lp.algebra import CONSTANT, worked_out
from loesch81.model.lp.bounds import Bounds
from loesch81.model.lp.causes import refuse_latex, with_its_cause
from loesch81.model.lp.doubts import warn_of_doubts
from loesch81.model.lp.layout import Layout
from loesch81.model.lp.limits import ELLIPSIS, Limited, as_floats, limited, refuse_units
from loesch81.model.lp.numbers import decided_mark
from loesch81.model.lp.parsed import Parsed
from loesch81.model.lp.signs import Signs, may_say_a_sign
from loesch81.model.lp.tokens import SUPERSCRIPTS, Source, is_a_typed_name
from loesch81.model.statement import MAXIMISES, Model, Range, Stated, matrix_of
from loesch81.support.diagnostics import Diagnostic, InputError


def read_lp(
    text: str, file: str, default_name: str, stated: Stated
) -> tuple[Model, list[Diagnostic]]:
    """Return a model and the warnings about it. A stated sense overrides the file's."""
    source = Source(text, file)
    if not source.may_be_cplex:
        refuse_latex(source)
    try:
        parsed = _parse(source, default_name, stated)
    except InputError as error:
        if not (as_cplex := _parse_as_cplex(source, error.diagnostic, default_name, stated)):
            refuse_latex(source)
            raise with_its_cause(error.diagnostic, source) from None
        parsed = as_cplex
    warn_of_doubts(parsed)
    return parsed.model, parsed.source.remarks.in_order()


def _parse_as_cplex(
    tried: Source, refusal: Diagnostic, default_name: str, stated: Stated
) -> Parsed | None:
    """Read a file that the algebra has refused with its names as they come, if that will do."""
    if not tried.may_be_cplex or tried.takes_names_as_they_come:
        return None
    try:
        parsed = _parse(Source(tried.text, tried.remarks.file, refusal), default_name, stated)
    except InputError:
        return None
    names = parsed.bounds.variables
    return None if any(_is_surely_algebra(name, names) for name in names) else parsed


def _is_surely_algebra(name: str, names: Container[str]) -> bool:
    """CPLEX's format has only ASCII. Programs write more, but no x² where x is a variable.

    >>> [_is_surely_algebra(name, {"x", "y"}) for name in ("x²", "x·y", "…", "x/y", "area_m²")]
    [True, True, True, False, False]
    """
    words = re.findall(rf"[^\W\d{SUPERSCRIPTS}][^\W{SUPERSCRIPTS}]*", name)
    return not (name.isascii() or is_a_typed_name(name)) and all(word in names for word in words)


def _parse(source: Source, default_name: str, stated: Stated) -> Parsed:
    layout = Layout(source)
    objective, statements = layout.objective, layout.statements

    mark = decided_mark(layout, stated.decimal, source)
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
    signs.give_to(bounds)
    rows = signs.rows(bounds)
    _refuse_what_is_not_whole(layout, signs, rows, bounds, source)

    commented = re.search(r"^\\ Title:[ \t]+(\S.*)", source.text[:4096], re.MULTILINE)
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
    return Parsed(source, layout, mark, cost, rows, signs, bounds, model)


def _variables_of(statements: Iterable[Limited]) -> set[str]:
    return {name for found in statements for terms in found.sums for name in terms}


def _refuse_what_is_not_whole(
    layout: Layout, signs: Signs, rows: Sequence[Limited], bounds: Bounds, source: Source
) -> None:
    """A typed file that may be cut short is only warned of. A program always writes End."""
    for row in rows:
        if ELLIPSIS in row.names:
            message = "an ellipsis stands only in a list of signs"
            raise source.error(row.statement.ellipsis, message, "name each variable")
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
