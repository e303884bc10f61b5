"""loesch81 solve"""

from __future__ import annotations

from typing import Any

import click

from loesch81.cli import model_input, options, report
from loesch81.deck.reader import ReadOptions, no_such_problem
from loesch81.engine.running import Checking, run_problems
from loesch81.model.files import read_contents
from loesch81.report.json_line import json_line
from loesch81.report.solution import solution_of
from loesch81.report.text import report_text
from loesch81.support.diagnostics import Diagnostic
from loesch81.support.files import display_name, read_input
from loesch81.support.terminal import show


@click.command()
@click.argument("path", metavar="FILE", type=options.INPUT)
@click.option(
    "--format",
    "output_format",
    type=click.Choice(["report", "json"]),
    default="report",
    show_default=True,
    help="A report in English, or one JSON object for each problem.",
)
@options.problem
@model_input.meaning
@options.solving(default_method="extended")
@options.reading
def solve(
    path: str,
    output_format: str,
    problem: int | None,
    encoding: str | None,
    blanks: str,
    quiet: bool,
    strict: bool,
    **values: Any,
) -> None:
    """Solve a problem, and answer under its own names.

    FILE is a sheet (.csv, .tsv), an MPS or LP file, or a deck. In a sheet, give each constraint
    a row that ends in its sign and its limit, and label the objective's row max or min.

    The report gives each variable's value and reduced cost, and each constraint's activity (its
    left side), slack and price (the change in the optimum for one more unit of its limit).

    \b
    Examples:
      loesch81 solve diet.csv
      loesch81 solve diet.csv --method 1981
      loesch81 solve decks/examples.dat --problem 1 --format json
    """
    stated, name = model_input.stated(path, values), display_name(path)
    settings = options.solving_settings(values)
    contents = read_contents(
        read_input(path), name, ReadOptions(encoding, blanks, strict), stated, settings.method
    )
    report(contents.warnings, quiet, strict)
    model_input.refuse_misfit(contents, name, settings, problem)
    runs = run_problems(
        contents.problems,
        settings,
        wanted=problem,
        checking=Checking.ALL_OF_1981,
        form=contents.rewritten,
    )
    count, separator = len(contents.problems), ""
    for run in runs:
        number, form = run.number, contents.form(run.number)
        solution = solution_of(form, run)
        label = f"problem {number}: " if count > 1 else ""
        if output_format == "json":
            show(json_line(solution, number))
        else:
            heading = f"{label.capitalize()}{solution.title}".removesuffix(": ") or name
            show(separator + report_text(solution, form, heading))
        separator = "\n"
        report([Diagnostic("warning", name, label + w) for w in solution.warnings], quiet, strict)
    report(contents.errors)
    report([no_such_problem(name, problem, count)] if problem and problem > count else [])
