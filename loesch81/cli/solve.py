"""loesch81 solve"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Literal, TypeAlias, assert_never, get_args

import click

from loesch81.cli import model_input, options, report
from loesch81.deck.reader import ReadOptions
from loesch81.engine.running import Checking, run_problems
from loesch81.engine.settings import Settings
from loesch81.model.files import Contents
from loesch81.report.json_line import json_line
from loesch81.report.solution import solution_of
from loesch81.report.text import report_text
from loesch81.support.diagnostics import Diagnostic
from loesch81.support.files import read_input
from loesch81.support.paths import STANDARD_STREAM, display_name, refuse_to_overwrite
from loesch81.support.terminal import show
from loesch81.support.writing import write_output

_Form: TypeAlias = Literal["report", "json"]


@click.command()
@click.argument("path", metavar="FILE", type=options.INPUT)
@click.option(
    "--format",
    "output_format",
    type=click.Choice(get_args(_Form)),
    default="report",
    show_default=True,
    help="A report in English, or one JSON object for each problem.",
)
@options.output
@options.problem
@model_input.meaning
@options.solving(default_method="extended")
@options.reading
def solve(
    path: str,
    output_format: _Form,
    output: str,
    problem: int | None,
    encoding: str | None,
    blanks: str,
    quiet: bool,
    strict: bool,
    **values: Any,
) -> None:
    """Solve a linear program, and report on each variable and constraint.

    FILE is an LP file, which may be typed as a textbook prints it; a sheet (.csv, .tsv); an MPS
    file; a deck; or - for any of these on standard input. In a sheet, give each constraint a row
    that ends in its sign and its limit, and label the objective's row max or min.

    The report gives each variable's value and reduced cost, and each constraint's activity (its
    left side), slack and price (the change in the optimum for one more unit of its limit).

    \b
    Examples:
      loesch81 solve docs/diet.csv
      loesch81 solve docs/diet.csv --method 1981
      loesch81 solve decks/examples.dat --problem 1 --format json
    """
    stated, name = model_input.stated(values), display_name(path)
    settings = options.solving_settings(values)
    refuse_to_overwrite([output], [path])
    contents = model_input.read(
        read_input(path), name, ReadOptions(encoding, blanks, strict), stated, settings.chosen
    )
    report(contents.warnings, quiet, strict)
    model_input.refuse_misfit(contents, name, settings, problem)

    held: list[str] = []  # for a file, which is replaced only by a whole answer
    write = show if output == STANDARD_STREAM else held.append
    try:
        for text, warnings, advice in _answers(contents, name, settings, problem, output_format):
            write(text)
            report(warnings, quiet, strict)
            report(advice, quiet)  # the file's meaning is not in doubt, so --strict lets it pass
        report(contents.errors)
    except click.exceptions.Exit:
        if held:
            show("".join(held))
            report([Diagnostic("note", output, "not written; the answer is on standard output")])
        raise
    if problem:
        contents.chosen(problem, name)  # raises if there is no such problem
    if held:
        write_output(output, "".join(held).encode())


def _answers(
    contents: Contents,
    name: str,
    settings: Settings,
    wanted: int | None,
    output_format: _Form,
) -> Iterator[tuple[str, list[Diagnostic], list[Diagnostic]]]:
    """Yield what is printed of each problem, the warnings of its run, and those of its answer."""
    runs = run_problems(
        contents.problems,
        settings,
        wanted=wanted,
        checking=Checking.ALL_OF_1981,
        form=contents.rewritten,
    )
    separator = ""
    for run in runs:
        form = contents.form(run.number)
        solution = solution_of(form, run, contents.warnings)
        label = f"problem {run.number}: " if len(contents.problems) > 1 else ""
        if output_format == "json":
            text = json_line(solution, run.number)
        elif output_format == "report":
            heading = f"{label.capitalize()}{solution.title}".removesuffix(": ") or name
            text = separator + report_text(solution, form, heading)
        else:
            assert_never(output_format)
        separator = "\n"
        said = [Diagnostic("warning", name, label + w) for w in solution.warnings]
        del said[: len(contents.warnings)]  # they have been shown
        yield text, said[: len(run.result.warnings)], said[len(run.result.warnings) :]
