"""Telling the user of `convert` how a model was rewritten, and how to read the deck's answer."""

from __future__ import annotations

import math

from loesch81.model.standard_form import StandardForm, is_flipped
from loesch81.support.text import counted

_NAMES_SHOWN = 8


def rewriting_notes(form: StandardForm) -> list[str]:
    """Return a note for each kind of change. A model that needed none has none of these."""
    model = form.model
    notes = [] if model.maximise else ["the objective is minimised, so it was negated"]
    notes += _row_notes(form)
    if not form.problem.title.strip().startswith(model.name.strip()):
        notes.append("the title was cut to fit its card")
    return notes


def reading_notes(form: StandardForm) -> list[str]:
    """Return notes on what the deck's x and Z stand for."""
    names = [variable.name for variable in form.columns]
    notes = []
    if names != [f"x{j + 1}" for j in range(len(names))]:
        notes.append(f"x1 to x{len(names)} stand for {', '.join(names)}")
    for j, variable in enumerate(form.columns):
        name, x = variable.name, f"x{j + 1}"
        if j in form.free:
            other = f"x{len(names) + form.free.index(j) + 1}"
            notes.append(f"{name} is free: read it as {x} - {other}")
        elif is_flipped(variable):
            notes.append(f"{name} has no lower bound: read it as {variable.upper:.15g} - {x}")
        elif variable.lower:
            notes.append(f"{name} was shifted to its bound: read it as {variable.lower:.15g} + {x}")
    sense = "maximum" if form.model.maximise else "minimum"
    if form.formula == "Z":
        return [*notes, "the objective Z that run prints is the model's maximum"]
    return [*notes, f"run prints an objective Z; the model's {sense} is {form.formula}"]


def _row_notes(form: StandardForm) -> list[str]:
    kinds: dict[tuple[str, str], list[str]] = {}
    for name, lower, upper, _ in form.model.rows:
        if lower == upper:
            kinds.setdefault(("equation", "became two rows each"), []).append(name)
        elif math.isfinite(lower + upper):
            kinds.setdefault(("range", "became two rows each"), []).append(name)
        elif math.isfinite(lower):
            kinds.setdefault((">= row", "negated"), []).append(name)
        elif math.isinf(upper):
            kinds.setdefault(("free row", "dropped"), []).append(name)
    if form.boxed:
        done = f"added as rows from row {len(form.sides) - len(form.boxed) + 1}"
        kinds["upper bound", done] = [form.columns[j].name for j in form.boxed]
    notes = []
    for (noun, done), names in kinds.items():
        shown = ", ".join(names[:_NAMES_SHOWN]) + (", ..." if len(names) > _NAMES_SHOWN else "")
        notes.append(f"{counted(len(names), noun)} {done}: {shown}")
    if form.unshifted:
        far = ", ".join(form.columns[j].name for j in form.unshifted)
        notes.append(f"bounds too large to measure a variable from became rows: {far}")
    return notes
