"""loesch81 plot"""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from loesch81.check.cautions import verdict_warnings
from loesch81.check.verdict import check, gives_verdict
from loesch81.cli import options
from loesch81.cli.reading import chosen, report, whole_deck
from loesch81.deck.reader import ReadOptions
from loesch81.engine import Engine
from loesch81.result import Listener, Step
from loesch81.support.diagnostics import Diagnostic
from loesch81.support.extras import require
from loesch81.support.files import display_name, refuse_to_overwrite, write_output


@click.command()
@click.argument("deck", type=options.INPUT)
@click.option(
    "-o", "--output", type=options.OUTPUT, required=True, help="The picture: a .png or .svg file."
)
@options.problem
@options.solving
@options.reading
def plot(
    deck: str,
    output: str,
    problem: int | None,
    encoding: str | None,
    blanks: str,
    quiet: bool,
    strict: bool,
    **settings: Any,
) -> None:
    """Draw how a run goes, projection by projection.

    The picture shows the distance to the farthest violated constraint. With two variables, or
    one row and one variable, it also shows the feasible region and the path.

    \b
    Example:
      loesch81 plot decks/examples.dat --problem 1 -o path.png
    """
    form = Path(output).suffix.lower()[1:]
    if form not in ("png", "svg"):
        raise click.BadParameter("the name must end in .png or .svg", param_hint="'--output'")
    solving = options.solving_settings(settings)
    require("plot", "plot")
    from loesch81.plot.figures import picture

    refuse_to_overwrite([output], [deck])
    problems = whole_deck(deck, ReadOptions(encoding, blanks, strict), quiet)
    number, name = problem or 1, display_name(deck)
    wanted = chosen(problems, number, deck)
    engine = Engine(solving)
    for earlier in problems[: number - 1]:
        engine.pass_over(earlier)
    steps: list[Step] = []
    result = engine.solve(wanted, Listener(on_step=steps.append))

    cautions = [
        *result.warnings,
        *verdict_warnings(result, check(result) if gives_verdict(result) else None),
    ]
    remarks = [Diagnostic("warning", name, f"problem {number}: {w}") for w in cautions]
    if problem is None and len(problems) > 1:
        message = f"this is problem 1 of {len(problems)}; choose another with --problem K"
        remarks.append(Diagnostic("note", name, message))
    report(remarks, quiet, strict)
    write_output(output, picture(result, steps, settings["tolerance"], form))
