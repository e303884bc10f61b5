"""Rewriting any linear program as max c'x, Ax <= b, x >= 0."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from loesch81.deck.punch import punch_value
from loesch81.limits import MAX_SIZE, TITLE_WIDTH
from loesch81.problem import Problem
from loesch81.support.diagnostics import Diagnostic, InputError, file_error
from loesch81.support.text import counted

NO_BOUND = 1e20  # by the custom of MPS and LP
_NAMES_SHOWN = 8
_FAR = 1e7  # measured from here, a single-precision variable cannot even count in ones


class Imported(NamedTuple):
    problems: list[Problem]
    remarks: list[Diagnostic]  # warnings and notes


class Range(NamedTuple):
    """A row or a variable, and the values that it may take."""

    name: str
    lower: float
    upper: float


class Model(NamedTuple):
    name: str
    maximise: bool
    cost: Sequence[float]
    constant: float
    rows: Sequence[Range]
    variables: Sequence[Range]
    entries: Sequence[tuple[int, int, float]]  # row, variable, coefficient


def not_linear(file: str, integers: int) -> InputError:
    has = counted(integers, "integer or semi-continuous variable")
    message = f"the model has {has}" if integers else "the model is quadratic"
    return file_error(file, message, "the program solves only linear programs; use HiGHS")


def standard_form(model: Model, file: str) -> Imported:
    """Return the problem, and notes on what was done and on how to read its answer."""
    for name, lower, upper in [*model.rows, *model.variables]:
        if lower == math.inf or upper == -math.inf:
            raise file_error(file, f"{name} would have to be infinite to meet its bound")
    if len(model.variables) <= MAX_SIZE and (far := _far_bounds(model)):
        with suppress(InputError):  # if the rows do not fit, shifting is still better than nothing
            problems, notes = _rewritten(_with_bounds_as_rows(model, far), file)
            names = ", ".join(model.variables[j].name for j in far)
            note = f"bounds too far away to shift by became rows: {names}"
            return Imported(problems, [Diagnostic("note", file, note), *notes])
    return _rewritten(model, file)


def _far_bounds(model: Model) -> list[int]:
    """Return the variables that cannot be measured from their bounds without harm to some b."""
    origins = [_origin(variable) for variable in model.variables]
    shifts = [(model.rows[i][1:], j, a * origins[j]) for i, j, a in model.entries if origins[j]]
    shifts += [
        ((v.upper, v.upper), j, origins[j]) for j, v in enumerate(model.variables) if origins[j]
    ]
    far = {j for j, origin in enumerate(origins) if abs(origin) >= _FAR}
    for limits, j, shift in shifts:
        for limit in filter(math.isfinite, limits):
            if abs(punch_value(limit - shift)[1] - (limit - shift)) > 1e-7 * max(abs(limit), 1):
                far.add(j)
    return sorted(far)


def _with_bounds_as_rows(model: Model, far: Sequence[int]) -> Model:
    variables, bounds = list(model.variables), [model.variables[j] for j in far]
    for j, bound in zip(far, bounds, strict=True):
        variables[j] = Range(bound.name, 0 if bound.lower >= 0 else -math.inf, math.inf)
    ones = [(len(model.rows) + k, j, 1.0) for k, j in enumerate(far)]
    return model._replace(
        rows=[*model.rows, *bounds], variables=variables, entries=[*model.entries, *ones]
    )


def _rewritten(model: Model, file: str) -> Imported:
    rows, variables = model.rows, model.variables
    free = [j for j, v in enumerate(variables) if math.isinf(v.lower) and math.isinf(v.upper)]
    boxed = [j for j, v in enumerate(variables) if math.isfinite(v.lower + v.upper)]
    sides = [
        (i, sign, limit)
        for i, row in enumerate(rows)
        for sign, limit in ((1, row.upper), (-1, row.lower))
        if math.isfinite(limit)
    ]
    m, n = len(sides) + len(boxed), len(variables) + len(free)
    if max(m, n) > MAX_SIZE:
        raise file_error(
            file,
            f"as a deck the model needs {counted(m, 'row')} and {counted(n, 'column')}; "
            f"the program has room for {MAX_SIZE} of each",
            "an equation or a range takes two rows, and a free variable two columns",
        )
    if m == 0:
        raise file_error(file, "the model has no constraints, and a deck needs one")

    # The model's variables are origin + basis @ x.
    origin = np.array([_origin(variable) for variable in variables])
    basis = np.zeros((len(variables), n))
    np.fill_diagonal(basis, [-1 if _is_flipped(variable) else 1 for variable in variables])
    basis[free, range(len(variables), n)] = -1

    matrix = {i: np.zeros(len(variables)) for i, _, _ in sides}
    for i, j, coefficient in model.entries:
        if i in matrix:
            matrix[i][j] += coefficient
    a = [sign * matrix[i] @ basis for i, sign, _ in sides] + [basis[j] for j in boxed]
    b = [sign * _tidy(limit, -matrix[i] @ origin) for i, sign, limit in sides]
    b += [_tidy(variables[j].upper, -variables[j].lower) for j in boxed]
    c = (1 if model.maximise else -1) * np.array(model.cost) @ basis
    constant = _tidy(model.constant, np.array(model.cost) @ origin)

    answer = "Z" if model.maximise else "-Z"
    if constant:
        answer += f" {'-' if constant < 0 else '+'} {abs(constant):.15g}"
    sense = "maximum" if model.maximise else "minimum"
    # The title carries the reading into every listing.
    reading = "" if answer == "Z" else f" ({sense[:3].upper()} = {answer})"
    title = f" {model.name}"[: TITLE_WIDTH - len(reading)] + reading
    notes = _row_notes(model, boxed, len(sides)) + _variable_notes(model.variables, free)
    notes.append(f"the model's {sense} is {answer}, where Z is the deck's optimum")
    problem = Problem(a, b, c, title=title)
    return Imported([problem], [Diagnostic("note", file, note) for note in notes])


def _is_flipped(variable: Range) -> bool:
    return math.isinf(variable.lower) and math.isfinite(variable.upper)


def _origin(variable: Range) -> float:
    return next((bound for bound in (variable.lower, variable.upper) if math.isfinite(bound)), 0.0)


def _tidy(given: float, shift: float) -> float:
    """Add, without the binary noise that would look like digits to be punched."""
    return float(f"{given + shift:.15g}") if shift else given


def _row_notes(model: Model, boxed: list[int], rows_so_far: int) -> list[str]:
    notes = [] if model.maximise else ["the objective is minimised, so it was negated"]
    kinds: dict[tuple[str, str], list[str]] = {}
    for name, lower, upper in model.rows:
        if lower == upper:
            kinds.setdefault(("equation", "became two rows each"), []).append(name)
        elif math.isfinite(lower + upper):
            kinds.setdefault(("range", "became two rows each"), []).append(name)
        elif math.isfinite(lower):
            kinds.setdefault((">= row", "negated"), []).append(name)
        elif math.isinf(upper):
            kinds.setdefault(("free row", "dropped"), []).append(name)
    if boxed:
        done = f"added as rows from row {rows_so_far + 1}"
        kinds["upper bound", done] = [model.variables[j].name for j in boxed]
    for (noun, done), names in kinds.items():
        shown = ", ".join(names[:_NAMES_SHOWN]) + (", ..." if len(names) > _NAMES_SHOWN else "")
        notes.append(f"{counted(len(names), noun)} {done}: {shown}")
    return notes


def _variable_notes(variables: Sequence[Range], free: list[int]) -> list[str]:
    names = [variable.name for variable in variables]
    notes = []
    if names != [f"x{j + 1}" for j in range(len(names))]:
        notes.append(f"x1 to x{len(names)} stand for {', '.join(names)}")
    for j, variable in enumerate(variables):
        name, x = variable.name, f"x{j + 1}"
        if j in free:
            notes.append(f"{name} is free: read it as {x} - x{len(names) + free.index(j) + 1}")
        elif _is_flipped(variable):
            notes.append(f"{name} has no lower bound: read it as {variable.upper:.15g} - {x}")
        elif variable.lower:
            notes.append(f"{name} was shifted to its bound: read it as {variable.lower:.15g} + {x}")
    return notes
