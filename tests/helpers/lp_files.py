"""Reading an LP file, and seeing where it is refused. No test depends on a message's wording."""

import pytest
from support import write

from loesch81 import DeckError, Diagnostic, read_model
from loesch81.model.lp.reader import read_lp
from loesch81.model.statement import Stated


def read(text, **options):
    """Return the model and its warnings."""
    return read_lp(text, "m.lp", "m", Stated(**options))


def silent(text, **options):
    model, warnings = read(text, **options)
    assert warnings == []
    return model


def variables(model):
    return [variable.name for variable in model.variables]


def optimum(text):
    model = read_model(write("m.lp", text))
    assert model.warnings == ()
    return model.solve().objective


def error_of(text) -> Diagnostic:
    with pytest.raises(DeckError) as caught:
        read_model(write("m.lp", text))
    return caught.value.diagnostic


def refusal(text):
    """Return the line of the error, and what it underlines there."""
    error = error_of(text)
    _, shown, marks, *_ = str(error).splitlines()
    return error.card, shown[marks.index("^") : len(marks)]
