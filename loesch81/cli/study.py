"""loesch81 study"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

import click

from loesch81.arithmetic import ARITHMETIC_OF_1981, DEFAULT_ARITHMETIC
from loesch81.cli import drawing, options
from loesch81.method import METHODS, OF_1981
from loesch81.study.random_problems import Generator
from loesch81.study.replay import replay, replay_json, replay_text
from loesch81.study.report import study_json, study_text
from loesch81.study.tabela_1 import printed_rows
from loesch81.study.trials import columns, plan, run_study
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
    "arithmetics",
    type=options.ARITHMETIC,
    multiple=True,
    help="The arithmetic of the 1981 method. Repeat it to compare several.  "
    f"[default: {DEFAULT_ARITHMETIC}; with --replay, {ARITHMETIC_OF_1981}]",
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
@options.jobs(default=1)
def study(
    is_replay: bool,
    runs: int,
    generator: Generator,
    seed: int | None,
    sizes: tuple[tuple[int, int], ...],
    arithmetics: tuple[str, ...],
    methods: tuple[str, ...],
    form: str,
    jobs: int,
) -> None:
    """Rerun the dissertation's experiment.

    Loesch ran 70 random problems, and listed their sizes and outcomes in his Tabela 1. With
    --replay, this runs his problems, drawn again from the generator that he evidently used.
    Otherwise it runs many problems of those sizes, and prints how often the method succeeds beside
    his figures.

    \b
    Examples:
      loesch81 study --replay
      loesch81 study --runs 2 --jobs 2
      loesch81 study --runs 5 --size 3x3 --size 10x10 -a float32 -a float64
      loesch81 study --runs 5 --size 15x15 --method 1981 --method extended
    """
    if is_replay:
        _refuse_another_experiment(methods)
        _replay(arithmetics or (ARITHMETIC_OF_1981,), form, jobs)
        return
    if arithmetics and not any(METHODS[name].allows("arithmetic") for name in methods):
        raise click.UsageError("--arithmetic belongs to the 1981 method; add --method 1981")
    seed = drawing.chosen_seed(generator, seed)
    names = columns(methods, arithmetics or (DEFAULT_ARITHMETIC,))
    with _progress(len(plan(sizes, runs))) as on_progress:
        found = run_study(sizes, runs, generator, seed, names, jobs, on_progress)
    show(study_json(found) if form == "json" else study_text(found))


def _refuse_another_experiment(methods: Sequence[str]) -> None:
    context = click.get_current_context()
    typed = [flag for name, flag in _CHOOSING_PROBLEMS.items() if options.is_typed(context, name)]
    typed += [f"--method {name}" for name in methods if name != OF_1981.name]
    if typed:
        reason = "its problems and its method are fixed"
        raise click.UsageError(f"--replay cannot be combined with {typed[0]}: {reason}")


def _replay(arithmetics: Sequence[str], form: str, jobs: int) -> None:
    with _progress(len(printed_rows())) as on_progress:
        rows = replay(arithmetics, jobs, on_progress)
    show(replay_json(rows) if form == "json" else replay_text(rows))


@contextmanager
def _progress(total: int) -> Iterator[Callable[[int], None]]:
    with ProgressBar("problem") as bar:
        bar.show(0, 0, total)
        yield lambda done: bar.show(done / total, done, total)
