"""loesch81 study"""

from __future__ import annotations

import click

from loesch81.arithmetic import DEFAULT_ARITHMETIC
from loesch81.cli import options
from loesch81.method import METHODS
from loesch81.study.report import study_json, study_text
from loesch81.study.trials import columns, plan, run_study
from loesch81.support.terminal import ProgressBar, show


@click.command()
@click.option(
    "--runs",
    type=click.IntRange(1, 10_000),
    metavar="N",
    default=30,
    show_default=True,
    help="How many problems for each of the 70 sizes, or for each --size.",
)
@options.seed
@click.option(
    "--size",
    "sizes",
    metavar="MxN",
    multiple=True,
    callback=options.checked(options.parse_size),
    help="Study this size instead of the dissertation's. May be repeated.",
)
@click.option(
    "-a",
    "--arithmetic",
    "arithmetics",
    type=options.ARITHMETIC,
    multiple=True,
    default=[DEFAULT_ARITHMETIC],
    show_default=True,
    help="The arithmetic of the 1981 method. Repeat it to compare several.",
)
@click.option(
    "--method",
    "methods",
    type=options.METHOD,
    multiple=True,
    default=["1981"],
    show_default=True,
    help="Give both methods to compare them on the same problems.",
)
@click.option(
    "--format",
    "form",
    type=click.Choice(["table", "json"]),
    default="table",
    show_default=True,
    help="Tables, or one JSON object.",
)
@options.jobs
def study(
    runs: int,
    seed: int,
    sizes: tuple[tuple[int, int], ...],
    arithmetics: tuple[str, ...],
    methods: tuple[str, ...],
    form: str,
    jobs: int,
) -> None:
    """Rerun the dissertation's experiment on random problems.

    Loesch ran 70 random problems, and listed their sizes and outcomes in his Tabela 1. This runs
    new problems of those sizes, and prints how often the method succeeds beside his figures.

    \b
    Examples:
      loesch81 study --runs 2 --jobs 2
      loesch81 study --runs 5 --size 3x3 --size 10x10 -a float32 -a float64
      loesch81 study --runs 5 --size 15x15 --method 1981 --method extended
    """
    takes_one = any(METHODS[name].allows("arithmetic") for name in methods)
    if not takes_one and options.is_typed(click.get_current_context(), "arithmetics"):
        raise click.UsageError("--arithmetic belongs to the 1981 method; add --method 1981")
    total = len(plan(sizes, runs))
    with ProgressBar("problem") as bar:
        bar.show(0, 0, total)
        found = run_study(
            sizes,
            runs,
            seed,
            columns(methods, arithmetics),
            jobs,
            lambda done: bar.show(done / total, done, total),
        )
    show(study_json(found) if form == "json" else study_text(found))
