"""loesch81 plot"""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

import click

from loesch81.cli import model_input, options, report
from loesch81.deck.reader import ReadOptions
from loesch81.engine.running import run_problems
from loesch81.result import Listener, Step
from loesch81.support.diagnostics import Diagnostic
from loesch81.support.extras import require
from loesch81.support.files import read_input
from loesch81.support.paths import display_name, refuse_to_overwrite
from loesch81.support.writing import write_output


@click.command()
@click.argument("path", metavar="FILE", type=options.INPUT)
@click.option(
    "-o",
    "--output",
    type=options.OUTPUT,
    required=True,
    help="The picture: a .png, .svg or .pdf file.",
)
@options.problem
@model_input.meaning
@options.solving(default_method="1981")
@options.reading
def plot(
    path: str,
    output: str,
    problem: int | None,
    encoding: str | None,
    blanks: str,
    quiet: bool,
    strict: bool,
    **values: Any,
) -> None:
    """Draw how a run goes, projection by projection.

    FILE is a deck, a sheet, an MPS or an LP file. The picture shows how far the point is from
    the farthest violated constraint, after each projection. With two variables, or one row and
    one variable, it also shows the feasible region and the point's path.

    \b
    Examples:
      loesch81 plot docs/diet.csv -o diet.png
      loesch81 plot decks/examples.dat --problem 1 -o path.png
    """
    image_format = Path(output).suffix.lower()[1:]
    if image_format not in ("png", "svg", "pdf"):
        raise click.BadParameter("the name must end in .png, .svg or .pdf", param_hint="'--output'")
    stated = model_input.stated(values)
    solving = options.solving_settings(values)
    # A notebook names its own backend there, which may not be installed here. A file needs none.
    os.environ.pop("MPLBACKEND", None)
    require("plot", "plot")
    from loesch81.plot.figures import figure, picture, undrawable

    refuse_to_overwrite([output], [path])
    name, number = display_name(path), problem or 1
    contents = model_input.read(
        read_input(path), name, ReadOptions(encoding, blanks, strict), stated, solving.chosen
    )
    report([*contents.warnings, *contents.errors], quiet, strict)
    contents.chosen(number, name)  # raises if there is no such problem
    model_input.refuse_misfit(contents, name, solving, number)
    steps: list[Step] = []
    listener = Listener(on_step=steps.append)
    (run,) = run_problems(
        contents.problems, solving, wanted=number, listen=lambda: listener, form=contents.rewritten
    )

    form, result, count = contents.form(number), run.result, len(contents.problems)
    remarks = [Diagnostic("warning", name, f"problem {number}: {w}") for w in result.warnings]
    if problem is None and count > 1:
        message = f"this is problem 1 of {count}; choose another with --problem K"
        remarks.append(Diagnostic("note", name, message))
    report(remarks, quiet, strict)
    drawn = figure(form, result, steps, solving.tolerance)
    if image_format != "svg" and (names := undrawable(drawn)):
        message = f"the font cannot draw {', '.join(map(repr, names))}; boxes stand in the picture"
        hint = "write an .svg file, whose text the viewer draws with its own fonts"
        report([Diagnostic("warning", name, message, hint)], quiet)  # the file is not in doubt
    write_output(output, picture(drawn, image_format))
