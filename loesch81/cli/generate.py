"""loesch81 generate"""

from __future__ import annotations

import click

from loesch81.cli import drawing, options, report
from loesch81.deck.punch import punch
from loesch81.limits import MAX_PROBLEMS
from loesch81.study.random_problems import Generator
from loesch81.support.diagnostics import Diagnostic
from loesch81.support.writing import write_output


@click.command()
@click.option(
    "--size",
    metavar="MxN",
    default="12x6",
    show_default=True,
    callback=options.checked(options.parse_size),
    help="Rows by variables.",
)
@click.option(
    "--count",
    type=click.IntRange(1, MAX_PROBLEMS),
    metavar="N",
    default=1,
    show_default=True,
    help="How many problems.",
)
@drawing.options
@options.compact
@click.option(
    "--matrix/--no-matrix",
    default=True,
    show_default=True,
    help="Whether each problem asks for its matrix to be printed in the listing.",
)
@options.output
def generate(
    size: tuple[int, int],
    count: int,
    generator: Generator,
    seed: int | None,
    compact: bool,
    matrix: bool,
    output: str,
) -> None:
    """Write a deck of random problems with bounded optima.

    \b
    Examples:
      loesch81 generate --size 5x3 --count 10 | loesch81 run - --format summary
      loesch81 generate --generator 1981 --size 3x5 --count 10
    """
    seed = drawing.chosen_seed(generator, seed, [(size, count)])
    problems = [generator.problem(*size, seed, number) for number in range(1, count + 1)]
    for problem in problems:
        problem.print_matrix = matrix
    text, warnings = punch(problems, compact)
    report([Diagnostic("warning", "loesch81", warning) for warning in warnings])
    write_output(output, text.encode())
