"""Reading, solving and drawing a model, from Python."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

from loesch81.api.decks import DeckError, Source, read_source
from loesch81.api.runs import OnStep, guarded
from loesch81.deck.reader import ReadOptions
from loesch81.engine.running import Checking, run_problems
from loesch81.engine.settings import settings_from
from loesch81.method import EXTENDED, OF_1981, Method
from loesch81.model.deck_form import deck_form
from loesch81.model.files import read_contents
from loesch81.model.standard_form import StandardForm, own_form
from loesch81.model.statement import Stated
from loesch81.problem import Problem, StatedProblem
from loesch81.report.solution import Solution, solution_of
from loesch81.result import Listener, Step
from loesch81.support.diagnostics import Diagnostic, InputError
from loesch81.support.extras import how_to_install, is_installed

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class NamedModel:
    """A problem with the names of its rows and variables, as `read_model` returns it.

    Attributes:
        warnings: A tuple of `Diagnostic`: what the reader noticed, such as a missing last line.

    >>> model = loesch81.read_model("max 3 x + 2 y\\nst\\n x + y <= 4\\n x, y >= 0")
    >>> model.solve().objective, model.problem.c.tolist(), model.warnings
    (12.0, [3.0, 2.0], ())
    """

    def __init__(self, form: StandardForm, warnings: tuple[Diagnostic, ...], file: str) -> None:
        self._form, self._file = form, file
        self.warnings = warnings

    @cached_property
    def problem(self) -> Problem:
        """The model as a deck states it, for `run`, `solve` and `format_deck`.

        Raises DeckError if that takes more than 99 rows or columns.
        """
        return self._form_for(OF_1981).problem

    def solve(
        self, *, method: str = "extended", on_step: OnStep | None = None, **settings: Any
    ) -> Solution:
        """Return the model's `Solution`. The settings and the errors are those of `run`.

        The 1981 method runs the model's `problem`, and raises DeckError if there is none. A `Step`
        is that of the problem that is run, in the form max c'x with Ax <= b and x >= 0.
        """
        given = settings_from(method=method, **settings)
        form = self._form_for(given.chosen)
        listener = Listener(on_step=guarded(on_step))
        (run,) = run_problems(
            [form.problem], given, listen=lambda: listener, checking=Checking.ALL_OF_1981, form=form
        )
        return solution_of(form, run, self.warnings)

    def _form_for(self, method: Method) -> StandardForm:
        is_from_a_deck = not isinstance(self._form.problem, StatedProblem)
        if is_from_a_deck or not method.reads_cards:
            return self._form
        try:
            return deck_form(self._form.model, self._file)
        except InputError as error:
            raise DeckError(error.diagnostic) from None

    def __repr__(self) -> str:
        model = self._form.model
        return f"<model {model.name!r}, {len(model.rows)} x {len(model.variables)}>"


def read_model(
    path: Source,
    *,
    sense: Literal["max", "min"] | None = None,
    sign: Literal["at-most", "at-least", "equal"] | None = None,
    objective: Literal["first", "last"] | int | None = None,
    transpose: bool = False,
    decimal: Literal["point", "comma"] | None = None,
    problem: int = 1,
    encoding: str | None = None,
    blanks: Literal["zero", "ignore"] = "zero",
) -> NamedModel:
    """Read a sheet, an MPS file, an LP file or one problem of a deck, as ``loesch81 solve`` does.

    Args:
        path: A path, bytes or an open file; or a string of several lines, which is the model
            itself. The extensions .csv, .tsv, .mps and .lp tell its kind, and else its content.
        sense: Maximise or minimise, whatever the file says.
        sign: The sign of each constraint of a sheet that has none of its own.
        objective: Which row of a sheet is the objective; a number is a line of the file.
        transpose: The sheet has a row for each variable.
        decimal: The decimal mark of a sheet or an LP file. By default its numbers show it.
        problem: Which problem of a deck, counted from 1.
        encoding, blanks: As for `read_deck`.

    Returns:
        A `NamedModel`. Its ``solve()`` returns a `Solution`, by the extended method unless it is
        given ``method="1981"``.

    Raises:
        DeckError: The file has a fault, or has more than 99 rows or variables.
        ValueError: An option is unknown, or does not apply to this kind of file.
        OSError: The file cannot be read.

    >>> model = loesch81.read_model("docs/diet.csv")
    >>> [(variable.name, variable.value) for variable in model.solve().variables]
    [('oats', 3.0), ('milk', 2.0)]
    """
    stated = Stated(sense, sign, objective, transpose, decimal)
    data, name, encoding = read_source(path, "model", encoding)
    try:
        contents = read_contents(data, name, ReadOptions(encoding, blanks), stated, EXTENDED)
        if not contents.errors:
            contents.chosen(problem, name)  # raises if there is no such problem
    except InputError as error:
        raise DeckError(error.diagnostic) from None
    if contents.errors:
        raise DeckError(contents.errors[0], contents.problems)
    return NamedModel(contents.form(problem), tuple(contents.warnings), name)


def plot_run(problem: Problem | NamedModel, **settings: Any) -> Figure:
    """Run a problem and draw the run, as ``loesch81 plot`` does.

    Args:
        problem: A `Problem`; or what `read_model` returns, whose names then label the picture.
        settings: Those of `run` but ``on_step``, such as ``method="extended"``.

    Returns:
        A matplotlib figure, which belongs to no window. Save it with its ``savefig``.

    Raises:
        ImportError: matplotlib, the `plot` extra, is not installed.
        ValueError: A setting is out of range, or does not fit the method.
        TypeError: ``problem`` is neither of the two.

    >>> figure = loesch81.plot_run(loesch81.read_model("docs/diet.csv"))
    >>> figure.axes[1].get_xlabel()
    'oats'
    """
    if not isinstance(problem, Problem | NamedModel):
        cure = "give result.problem, deck[0], or what read_model returns"
        raise TypeError(f"plot_run runs a problem, and takes no {type(problem).__name__}: {cure}")
    if not is_installed("plot"):
        raise ImportError(how_to_install("plot", "plot_run"))
    from loesch81.plot.figures import figure

    given = settings_from(**settings)
    form = own_form(problem) if isinstance(problem, Problem) else problem._form_for(given.chosen)
    steps: list[Step] = []
    listener = Listener(on_step=steps.append)
    (run,) = run_problems([form.problem], given, listen=lambda: listener, form=form)
    return figure(form, run.result, steps, given.tolerance)
