"""loesch81 run"""

from __future__ import annotations

from typing import Any, get_args

import click

from loesch81.batch.decks import run_decks
from loesch81.batch.finding import Finding
from loesch81.batch.out_dir import OutDir
from loesch81.batch.output import Form, Output
from loesch81.batch.records import Job
from loesch81.cli import TROUBLE, options
from loesch81.deck.reader import ReadOptions
from loesch81.support.diagnostics import Diagnostic
from loesch81.support.paths import STANDARD_STREAM, is_folder, refuse_to_overwrite
from loesch81.support.terminal import is_watched, say
from loesch81.support.text import counted


@click.command()
@click.argument("paths", metavar="DECK...", nargs=-1, required=True, type=options.INPUT)
@options.output
@click.option(
    "--out-dir",
    type=click.Path(file_okay=False),
    metavar="DIR",
    help="Write the listing of each deck to DIR/NAME.lst.",
)
@click.option(
    "-r",
    "--recursive",
    is_flag=True,
    help="Run the decks in subfolders too. --out-dir gets the same subfolders.",
)
@click.option(
    "--format",
    "form",
    type=click.Choice(get_args(Form)),
    default="listing",
    show_default=True,
    help="The 1981 listing, a table with a row for each problem, or JSON Lines.",
)
@click.option("--check", is_flag=True, help="Show each problem's true answer beside the run's.")
@click.option("--trace", is_flag=True, help="Show every projection (step) on standard error.")
@options.problem
@options.jobs(default=1)
@options.solving(default_method="1981")
@options.reading
def run(
    paths: tuple[str, ...],
    output: str,
    out_dir: str | None,
    recursive: bool,
    form: Form,
    check: bool,
    trace: bool,
    problem: int | None,
    jobs: int,
    encoding: str | None,
    blanks: str,
    quiet: bool,
    strict: bool,
    **settings: Any,
) -> None:
    """Run decks and print their 1981 listings.

    A DECK is a file of cards (see loesch81 cards --help), a folder of such files, or - for
    standard input. The exit status is 0 if every deck ran, even if some problem was not solved,
    and 2 if a deck was faulty. A verdict that is false gets a warning.

    \b
    Examples:
      loesch81 run decks/anexo3.dat --arithmetic ibm1981
      loesch81 run decks/examples.dat decks/wide.dat --format summary --jobs 2
      loesch81 run decks/table1-sizes.dat --problem 4 --method extended
    """
    if paths.count(STANDARD_STREAM) > 1:
        raise click.UsageError("standard input (-) can be read only once")
    if out_dir == "":  # as a shell variable that is not set leaves it
        raise click.UsageError("--out-dir is empty; write . for the current folder")
    if out_dir is not None and form == "listing" and output != STANDARD_STREAM:
        raise click.UsageError("the listings go to --output or to --out-dir, not to both")
    solving = options.solving_settings(settings)
    found = Finding(paths, recursive, out_dir)
    for remark in [*([] if quiet else found.notes), *found.errors]:
        say(remark)
    if not found.decks:
        raise click.exceptions.Exit(TROUBLE)
    decks = [deck.path for deck in found.decks]
    folder = None if out_dir is None else OutDir(out_dir, found.decks)
    refuse_to_overwrite([output, *(folder.listings if folder else [])], decks)
    if folder:
        if folder.holds(output):
            raise click.UsageError("--output names one of the listings in --out-dir, or its backup")
        folder.prepare()

    job = Job(
        ReadOptions(encoding, blanks, strict),
        solving,
        quiet=quiet,
        listing=form == "listing" or out_dir is not None,
        trace=trace,
        json=form == "json",
        check=check,
        check_in_words=check and form == "listing",
        problem=problem,
    )
    with Output(len(decks), form, check, output, folder) as emit:
        run_decks(decks, job, emit, jobs)
        whole = emit.finish()
    is_whole_folder = any(map(is_folder, paths))
    if folder and is_whole_folder and not quiet and (note := folder.note_of_leftovers(recursive)):
        say(note)
    if (wide := emit.with_asterisks) and not quiet:
        message = (
            f"problem {wide.number} is the first with asterisks, which stand for a number too wide "
            "for its field; --format json gives the result in full, and --trace every step"
        )
        say(Diagnostic("note", wide.deck, message))
    if emit.unsettled and not solving.chosen.verifies and is_watched() and not quiet:
        problems = counted(emit.unsettled, "problem")
        message = f"the {solving.method} method did not solve {problems}; try --method extended"
        say(Diagnostic("note", "loesch81", message))
    if found.errors or not whole:
        raise click.exceptions.Exit(TROUBLE)
