"""loesch81 run"""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from loesch81.batch.job import Job, load, run_deck
from loesch81.batch.output import Output, listing_files
from loesch81.cli import options
from loesch81.cli.exits import TROUBLE
from loesch81.deck.reader import ReadOptions
from loesch81.support.extras import require
from loesch81.support.files import STANDARD_STREAM, refuse_to_overwrite


@click.command()
@click.argument("decks", metavar="DECK...", nargs=-1, required=True, type=options.INPUT)
@options.output
@click.option(
    "--out-dir",
    type=click.Path(file_okay=False),
    metavar="DIR",
    help="Write the listing of each deck to DIR/NAME.lst.",
)
@click.option(
    "--format",
    "form",
    type=click.Choice(["listing", "summary", "json"]),
    default="listing",
    show_default=True,
    help="The 1981 listing, a row a problem, or JSON Lines.",
)
@click.option("--check", is_flag=True, help="Find the true answer with HiGHS, and judge the run.")
@click.option("--trace", is_flag=True, help="Show every projection on standard error.")
@options.jobs
@options.solving
@options.reading
def run(
    decks: tuple[str, ...],
    output: str,
    out_dir: str | None,
    form: str,
    check: bool,
    trace: bool,
    jobs: int,
    encoding: str | None,
    blanks: str,
    quiet: bool,
    strict: bool,
    **settings: Any,
) -> None:
    """Run decks and print their 1981 listings.

    A DECK of - is standard input. The exit status is 0 if every deck ran, whatever became of
    its problems, and 2 if any was faulty.

    \b
    Examples:
      loesch81 run decks/anexo3.dat --arithmetic ibm370
      loesch81 run decks/examples.dat decks/wide.dat --format summary --jobs 2
    """
    if decks.count(STANDARD_STREAM) > 1:
        raise click.UsageError("standard input (-) can be read only once")
    if out_dir is not None and form == "listing" and output != STANDARD_STREAM:
        raise click.UsageError("the listings go to --output or to --out-dir, not to both")
    solving = options.solving_settings(settings)
    if check:
        require("highs", "--check")
    deck_files = [] if out_dir is None else listing_files(decks, out_dir)
    refuse_to_overwrite([output, *deck_files], list(decks))
    if out_dir is not None:
        if Path(output).absolute() in [Path(file).absolute() for file in deck_files]:
            raise click.UsageError("--output names one of the listings in --out-dir")
        Path(out_dir).mkdir(parents=True, exist_ok=True)

    job = Job(
        ReadOptions(encoding, blanks, strict),
        solving,
        quiet=quiet,
        listing=form == "listing" or out_dir is not None,
        trace=trace,
        check=check,
        check_in_words=form == "listing",
    )
    with Output(len(decks), form, check, output, deck_files) as emit:
        if min(jobs, len(decks)) > 1:
            from loesch81.batch.parallel import run_in_parallel

            run_in_parallel(decks, job, emit, jobs)
        else:
            for deck in decks:
                run_deck(deck, load(deck), job, emit)
        if not emit.finish():
            raise click.exceptions.Exit(TROUBLE)
