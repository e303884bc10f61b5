"""loesch81 study"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

import click

from loesch81.arithmetic import ARITHMETIC_OF_1981, DEFAULT_ARITHMETIC
from loesch81.cli import drawing, options
from loesch81.limits import MAX_PROJECTIONS, TOLERANCE
from loesch81.method import METHODS, OF_1981
from loesch81.study.columns import combined
from loesch81.study.every_run import study_csv
from loesch81.study.random_problems import RANDU, Generator
from loesch81.study.replay import his_problem, his_tasks, replay_json, replay_text
from loesch81.study.report import study_json, study_text
from loesch81.study.trials import Draw, Study, Task, plan, running
from loesch81.support.terminal import ProgressBar, show

_CHOOSING_PROBLEMS = {
    "runs": "--runs",
    "seed": "--seed",
    "sizes": "--size",
    "generator": "--generator",
}


@click.command()
@click.option(
    "--replay",
    "is_replay",
    is_flag=True,
    help="Run Loesch's own 70 problems, and compare each with its row of his table.",
)
@click.option(
    "--runs",
    type=click.IntRange(1, 10_000),
    metavar="N",
    default=30,
    show_default=True,
    help="How many problems for each of the 70 sizes, or for each --size.",
)
@drawing.options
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
    type=options.ARITHMETIC,
    multiple=True,
    help="The arithmetic of the 1981 method. Repeat it to compare several.  "
    f"[default: {DEFAULT_ARITHMETIC}; with --replay, {ARITHMETIC_OF_1981}]",
)
@click.option(
    "--max-projections",
    "caps",
    type=click.IntRange(min=0),
    metavar="N",
    multiple=True,
    help=f"The cap. Repeat it to compare several.  [default: {MAX_PROJECTIONS}]",
)
@click.option(
    "--tolerance",
    type=float,
    metavar="DISTANCE",
    multiple=True,
    default=[TOLERANCE],
    show_default=True,
    callback=options.checked(options.parse_positive),
    help="Where the 1981 method stops. Repeat it to compare several.",
)
@options.collect_from_start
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
    type=click.Choice(["table", "json", "csv"]),
    default="table",
    show_default=True,
    help="Tables, one JSON object, or CSV with a row for each run.",
)
@options.jobs(default=0)
def study(
    is_replay: bool,
    runs: int,
    generator: Generator,
    seed: int | None,
    sizes: tuple[tuple[int, int], ...],
    arithmetic: tuple[str, ...],
    caps: tuple[int, ...],
    tolerance: tuple[float, ...],
    collect_from_start: bool,
    methods: tuple[str, ...],
    form: str,
    jobs: int,
) -> None:
    """Rerun the dissertation's experiment.

    Loesch ran 70 random problems, and listed their sizes and outcomes in his Tabela 1. With
    --replay, this runs his problems, drawn again from the generator that he evidently used.
    Otherwise it runs many problems of those sizes, and prints how often the method succeeds beside
    his figures. Every combination of settings is run on the same problems.

    \b
    Examples:
      loesch81 study --replay
      loesch81 study --runs 2 --max-projections 500 --max-projections 2000
      loesch81 study --runs 5 --size 5x5 --tolerance 0.001 --tolerance 0.1 --format csv
      loesch81 study --runs 5 --size 3x3 --size 10x10 -a float32 -a float64
      loesch81 study --runs 5 --size 15x15 --method 1981 --method extended
    """
    if OF_1981.name not in methods:
        options.refuse_meaningless(METHODS[methods[0]], OF_1981.settings)
    arithmetics = arithmetic or [ARITHMETIC_OF_1981 if is_replay else DEFAULT_ARITHMETIC]
    columns = combined(methods, arithmetics, tolerance, caps or [None], collect_from_start)
    if is_replay:
        _refuse_another_experiment(methods)
        found = Study(RANDU.name, RANDU.default_seed, 1, columns, {})
        writers: dict[str, Callable[[Study], str]]
        writers = {"table": replay_text, "json": replay_json, "csv": study_csv}
        _run(found, his_tasks(), his_problem, jobs, writers[form])
    else:
        tasks = plan(sizes, runs)
        seed = drawing.chosen_seed(generator, seed, tasks)
        found = Study(generator.name, seed, runs, columns, {}, has_own_sizes=bool(sizes))
        writers = {"table": study_text, "json": study_json, "csv": study_csv}
        _run(found, tasks, partial(generator.draw, seed), jobs, writers[form])


def _refuse_another_experiment(methods: Sequence[str]) -> None:
    context = click.get_current_context()
    typed = [flag for name, flag in _CHOOSING_PROBLEMS.items() if options.is_typed(context, name)]
    typed += [f"--method {name}" for name in methods if name != OF_1981.name]
    if typed:
        reason = "its problems and its method are fixed"
        raise click.UsageError(f"--replay cannot be combined with {typed[0]}: {reason}")


def _run(
    found: Study, tasks: Sequence[Task], draw: Draw, jobs: int, written: Callable[[Study], str]
) -> None:
    """Fill in a study's rows, and print it. After Ctrl-C, print the sizes that are finished."""
    try:
        with ProgressBar("problem") as bar, running(tasks, draw, found.columns, jobs) as rows:
            found.rows.update(zip(tasks, bar.counting(rows, len(tasks)), strict=True))
    except KeyboardInterrupt:
        unfinished = {task.size for task in tasks[len(found.rows) :]}
        if finished := {x: row for x, row in found.rows.items() if x.size not in unfinished}:
            show(written(found._replace(rows=finished, is_interrupted=True)))
        raise
    show(written(found))
