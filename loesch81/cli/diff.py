"""loesch81 diff"""

from __future__ import annotations

from functools import partial

import click

from loesch81.cli import DIFFERENT, TROUBLE, options
from loesch81.diff.files import compare_files, pairs
from loesch81.diff.report import Report
from loesch81.diff.tally import Tally
from loesch81.support.diagnostics import InputError, file_error
from loesch81.support.paths import STANDARD_STREAM, display_name
from loesch81.support.terminal import ProgressBar, say


@click.command()
@click.argument("actual", type=options.INPUT)
@click.argument("expected", type=options.INPUT)
@options.tolerance("--rtol", "Let a real number differ by this share of the expected value.")
@options.tolerance("--atol", "Let a real number differ by this amount.")
@click.option("--exact", is_flag=True, help="Compare the text, line by line.")
@click.option("--excerpt", is_flag=True, help="EXPECTED is only a fragment, such as one page.")
@click.option("--brief", is_flag=True, help="Give one line for each problem that differs.")
@options.encoding("EXPECTED")
def diff(
    actual: str,
    expected: str,
    rtol: float,
    atol: float,
    exact: bool,
    excerpt: bool,
    brief: bool,
    encoding: str | None,
) -> None:
    """Compare two listings by meaning, whatever their spacing.

    EXPECTED may be scanned or retyped. In the report, "here" is ACTUAL and "there" is EXPECTED.
    Either may be -, for standard input. Two folders are compared by file name, with their
    subfolders. The exit status is 0 for same, 1 for different, 2 for trouble.

    \b
    Example:
      loesch81 run decks/anexo3.dat -a ibm370 | loesch81 diff - golden/transcription.txt
    """
    if actual == expected == STANDARD_STREAM:
        raise click.UsageError("only one side can be standard input (-)")
    if exact and (rtol or atol or excerpt):
        raise click.UsageError("--exact cannot be combined with --rtol, --atol or --excerpt")
    files, trouble = pairs(actual, expected), False
    with ProgressBar("file", delay=0.5) as bar:
        report = Report(brief, bar)
        tally = Tally(rtol, atol, report.difference, report.note)

        def advance(done: int, share: float) -> None:
            bar.show((done + share) / len(files), done, len(files))

        for done, pair in enumerate(files):
            try:
                compare_files(pair, encoding, exact, excerpt, tally, partial(advance, done))
            except InputError as error:
                report.flush()
                bar.hide()
                say(error)
                trouble = True
        has_result = tally.compared or tally.differs
        report.close(tally.closing_line("line" if exact else "number") if has_result else "")
    if not (has_result or trouble):
        raise file_error(display_name(expected), "nothing could be compared", "give two listings")
    raise click.exceptions.Exit(TROUBLE if trouble else DIFFERENT if tally.differs else 0)
