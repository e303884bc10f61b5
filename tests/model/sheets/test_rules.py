"""Each rule of the sheet reader shows a sheet that calls for it. Here those sheets are read."""

import inspect
import math
import pkgutil
import re
from importlib import import_module

import pytest

from loesch81.model import decimals, sheets
from loesch81.model.sheets.reader import read_sheet
from loesch81.model.statement import Stated
from loesch81.support.diagnostics import InputError

MODULES = [
    import_module(f"{sheets.__name__}.{x.name}") for x in pkgutil.iter_modules(sheets.__path__)
]
WITH_A_SHEET = {
    function.__name__: function
    for module in [*MODULES, decimals]
    for _, function in inspect.getmembers(module, inspect.isfunction)
    if "=> " in (function.__doc__ or "")
}
# A function that returns a plain str or tuple always answers, and cannot be switched off.
RULES = {
    name: function
    for name, function in WITH_A_SHEET.items()
    if not re.fullmatch(r"str|tuple\[.*\]", function.__annotations__["return"])
}


def example(function):
    """Return the sheet of a docstring, and the lines that say how it is read."""
    lines = inspect.getdoc(function).split("\n\n")[-1].splitlines()
    sheet = "".join(f"{line}\n" for line in lines if not line.startswith("=> "))
    return sheet, [line.removeprefix("=> ") for line in lines if line.startswith("=> ")]


def as_sum(coefficients, variables):
    terms = [
        f"{'+' if a > 0 else '-'} {'' if abs(a) == 1 else f'{abs(a):g} '}"
        + (v.name if v.name[0].isalpha() else f"[{v.name}]")
        for a, v in zip(coefficients, variables, strict=True)
        if a
    ]
    text = " ".join(terms) or "0"
    return f"-{text[2:]}" if text[0] == "-" else text.removeprefix("+ ")


def reading(sheet):
    """Return the model in algebra and each warning; or else the error."""
    try:
        model, remarks = read_sheet(sheet, "s.csv", "s", Stated())
    except InputError as error:
        return [f"error: {error.diagnostic.message}"]
    parts = [f"{'max' if model.maximise else 'min'} {as_sum(model.cost, model.variables)}"]
    for row, coefficients in zip(model.rows, model.matrix, strict=True):
        lower = f" >= {row.lower:g}" if math.isfinite(row.lower) else ""
        upper = f" <= {row.upper:g}" if math.isfinite(row.upper) else ""
        parts.append(f"{row.name}: {as_sum(coefficients, model.variables)}{lower}{upper}")
    warnings = [f"warning: {r.message}" for r in remarks if r.severity == "warning"]
    return ["; ".join(parts), *warnings]


def agrees(found, shown):
    """A docstring gives the whole model, but only a part of each message."""
    kind, _, part = shown.partition(": ")
    if kind in ("warning", "error"):
        return found.startswith(kind) and part in found
    return found == shown


@pytest.mark.parametrize("function", WITH_A_SHEET.values(), ids=WITH_A_SHEET)
def test_the_sheet_is_read_as_the_docstring_says(function):
    sheet, shown = example(function)
    found = reading(sheet)
    assert len(found) == len(shown), found
    assert all(map(agrees, found, shown)), found


@pytest.mark.parametrize("rule", RULES.values(), ids=RULES)
def test_without_its_rule_the_sheet_is_read_otherwise(rule, monkeypatch):
    sheet, _ = example(rule)
    with_it = reading(sheet)
    never = (
        (lambda *_: []) if rule.__annotations__["return"].startswith("list") else lambda *_: None
    )
    monkeypatch.setattr(rule, "__code__", never.__code__)
    assert reading(sheet) != with_it
