"""The standard form that fits a deck: for `convert`, and for the 1981 method.

Rows are scarce on cards, so each variable is measured from one of its bounds where it can be.
"""

from __future__ import annotations

import math

import numpy as np

from loesch81.deck.punch import punch_value
from loesch81.limits import MAX_SIZE, TITLE_WIDTH
from loesch81.model.standard_form import StandardForm, check_model, origin_of
from loesch81.model.statement import Model, Range
from loesch81.problem import Problem
from loesch81.support.diagnostics import line_error
from loesch81.support.text import counted

_FAR = 1e7  # measured from here, a single-precision variable cannot even count in ones


def deck_form(model: Model, file: str) -> StandardForm:
    """Rewrite a model. Raises InputError if no deck can hold it."""
    check_model(model, file)
    columns = [_unshifted(v) if _is_far(model, j) else v for j, v in enumerate(model.variables)]
    form = StandardForm(model, columns)
    if max(_size(form)) > MAX_SIZE:  # shifting is then still better than nothing
        form = StandardForm(model, model.variables)
    _check_size(form, file)
    form.problem = Problem(*form.arrays(), title=_title(form))
    return form


def _is_far(model: Model, j: int) -> bool:
    """Say whether a variable cannot be measured from its bound without harm to some b."""
    variable = model.variables[j]
    if not (origin := origin_of(variable)):
        return False
    shifts = [(variable.upper, origin)]
    for i in np.flatnonzero(model.matrix[:, j]).tolist():
        row, shift = model.rows[i], float(model.matrix[i, j]) * origin
        shifts += [(row.lower, shift), (row.upper, shift)]
    return abs(origin) >= _FAR or any(_is_rounded(limit, shift) for limit, shift in shifts)


def _is_rounded(limit: float, shift: float) -> bool:
    """Say whether a card's ten columns would lose some of a limit's digits, once it is shifted."""
    b = limit - shift
    return math.isfinite(b) and abs(punch_value(b)[1] - b) > 1e-7 * max(abs(limit), 1)


def _unshifted(variable: Range) -> Range:
    return variable._replace(lower=0 if variable.lower >= 0 else -math.inf, upper=math.inf)


def _size(form: StandardForm) -> tuple[int, int]:
    return len(form.sides), len(form.columns) + len(form.free)


def _check_size(form: StandardForm, file: str) -> None:
    m, n = _size(form)
    if max(m, n) > MAX_SIZE:
        message = (
            f"as a deck the model needs {counted(m, 'row')} and {counted(n, 'column')}; "
            f"the 1981 program has room for {MAX_SIZE} of each"
        )
        hint = (
            "an equation or a range takes two rows, an upper bound one, and a free variable two "
            "columns; solve takes this model as it is, with its default method"
        )
        culprit = form.limited(form.sides[MAX_SIZE]) if m > MAX_SIZE else form.columns[-1]
        raise line_error(file, culprit.line, message, hint)
    if m == 0:
        message = "the model has no constraints, and a deck needs one"
        raise line_error(file, form.columns[-1].line, message)


def _title(form: StandardForm) -> str:
    """The title carries the way back into every listing."""
    sense, name = "MAX" if form.model.maximise else "MIN", form.model.name
    way_back = "" if form.formula == "Z" else f" ({sense} = {form.formula})"
    indent = "" if len(name) == TITLE_WIDTH and not way_back else " "
    return (indent + name)[: TITLE_WIDTH - len(way_back)] + way_back
