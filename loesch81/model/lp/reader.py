"""Reading an LP file as a model."""

from __future__ import annotations

import re
from collections.abc import Iterable

from loesch81.model.lp.algebra import CONSTANT, worked_out
from loesch81.model.lp.limits import Limited, as_floats, limited
from loesch81.model.lp.names import refuse_names
from loesch81.model.lp.numbers import decided_mark
from loesch81.model.lp.ornaments import refuse_latex, refuse_ornaments
from loesch81.model.lp.prose import refuse_integers, refuse_prose
from loesch81.model.lp.sections import Sections
from loesch81.model.lp.signs import Signs
from loesch81.model.lp.source import Source
from loesch81.model.lp.tokens import Dialect
from loesch81.model.statement import MAXIMISES, Model, Stated, matrix_of, tidy_sum
from loesch81.support.diagnostics import Diagnostic

# Two comments mean something: the title that we write, and the objective's constant, which glpsol
# writes nowhere else.
_TITLE = re.compile(r"(?m)^\\ Title:[ \t]+(\S.*)")
_CONSTANT = re.compile(r"(?m)^\\\* constant term = (-?[0-9]+\.?[0-9]*(?:e[-+]?[0-9]+)?) \*\\$")


def read_lp(
    text: str, file: str, default_name: str, stated: Stated
) -> tuple[Model, list[Diagnostic]]:
    """Return a model and the warnings about it. A stated sense overrides the file's."""
    source = Source(text, file)
    is_a_program_s = source.dialect is Dialect.PROGRAM
    refuse_latex(source)
    sections = Sections(source)
    if not is_a_program_s:
        refuse_integers(sections, source)
        refuse_ornaments(sections, source)
    mark = decided_mark(sections, stated.decimal, source)
    cost = as_floats(worked_out(sections.objective.tokens, mark, source))
    constant = tidy_sum([cost.pop(CONSTANT, 0), *map(float, _CONSTANT.findall(text))])
    source.remarks.check_coefficient(constant)
    worked = [limited(statement, mark, source) for statement in sections.statements]
    signs = Signs(worked, sections, source)
    if not signs.variables:
        raise source.error(source.lines[-1], "the model has no variables")
    if not is_a_program_s:
        refuse_prose(sections, signs, source)
        refuse_names(sections, signs, source)
    _warn_if_cut_short(signs, source)
    _warn_of_namesakes(signs.rows, source)

    title, _, sense, _ = sections.opening
    commented = _TITLE.search(text)
    ranges = [row.range for row in signs.rows for _ in row.sums]
    model = Model(
        name=(title.text if title else commented[1] if commented else default_name).strip(),
        objective_name=sections.objective.name,
        maximise=MAXIMISES[stated.sense or (sense.kind if sense else "min")],
        cost=[cost.get(name, 0) for name in signs.variables],
        constant=constant,
        rows=[row._replace(name=row.name or f"row {k}") for k, row in enumerate(ranges, 1)],
        variables=list(signs.variables.values()),
        matrix=matrix_of([terms for row in signs.rows for terms in row.sums], [*signs.variables]),
    )
    return model, source.remarks.in_order()


def _warn_if_cut_short(signs: Signs, source: Source) -> None:
    """A typed file may simply stop. A program always writes End."""
    if not (source.has_end or signs.is_closed):
        message = "the file stops before End, and may be cut short"
        hint = "if it is whole, end it with End, or with a line such as x1, x2 >= 0"
        if source.dialect is Dialect.PROGRAM:
            raise source.error(source.lines[-1], message, hint)
        others = "other " if signs.with_a_lower or signs.closing else ""
        message += f"; every {others}variable is taken to be >= 0"
        source.remarks.warn(message, hint, source.lines[-1].line)


def _warn_of_namesakes(rows: Iterable[Limited], source: Source) -> None:
    """Two rows have one label. A remark, such as "(hours)", may well come twice."""
    lines: dict[str, int] = {}
    for row in (found.statement for found in rows):
        if row.name and (row.label or not row.remark):
            if row.name in lines:
                message = f"the row of line {lines[row.name]} is called {row.name!r} too"
                source.remarks.warn(message, "both are read; rename one", row.first.line)
            lines.setdefault(row.name, row.first.line)
