"""loesch81 diff"""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, assert_never

import click

from loesch81.cli import DIFFERENT, TROUBLE, options
from loesch81.diff.files import Manner, compare_files, may_be_listing, nothing_compared
from loesch81.diff.folders import pairs
from loesch81.diff.ignoring import Patterns, compiled
from loesch81.diff.report import Report
from loesch81.diff.tally import Tally
from loesch81.support.diagnostics import InputError
from loesch81.support.paths import STANDARD_STREAM, display_name, is_folder
from loesch81.support.terminal import ProgressBar, say

if TYPE_CHECKING:
    from loesch81.diff.json_lines import JsonReport


@click.command()
@click.argument("actual", type=options.INPUT)
@click.argument("expected", type=options.INPUT)
@options.tolerance("--rtol", "Let a real number differ by this share of the expected value.")
@options.tolerance("--atol", "Let a real number differ by this amount.")
@click.option("--exact", is_flag=True, help="Compare the text, line by line.")
@click.option("--excerpt", is_flag=True, help="EXPECTED is only a fragment, such as one page.")
@click.option("--brief", is_flag=True, help="Give one line for each problem that differs.")
@click.option("--strict", is_flag=True, help="Exit with 1 if part of a listing was not compared.")
@click.option(
    "--ignore",
    metavar="REGEX",
    multiple=True,
    callback=options.checked(compiled),
    help="Pass over a line that the program does not print, such as a banner, if it matches. "
    "This hides no difference. May be repeated.",
)
@click.option(
    "--only",
    metavar="PATTERN",
    multiple=True,
    help="Take only these files of EXPECTED, such as '*.ibm1981.*'. May be repeated.",
)
@options.report_or_json("form", each="pair of files")
@options.encoding("EXPECTED")
def diff(
    actual: str,
    expected: str,
    rtol: float,
    atol: float,
    exact: bool,
    excerpt: bool,
    brief: bool,
    strict: bool,
    ignore: Patterns,
    only: tuple[str, ...],
    form: options.ReportOrJson,
    encoding: str | None,
) -> None:
    """Compare two listings by meaning, whatever their spacing.

    EXPECTED may be scanned or retyped. In the report, "here" is ACTUAL and "there" is EXPECTED.
    Either may be -, for standard input. In two folders, files pair by name, and then NAME.lst
    with NAME under any extension. The exit status is 0 for same, 1 for different, and 2 for
    trouble.

    \b
    Example:
      loesch81 run decks/anexo3.dat -a ibm1981 | loesch81 diff - golden/transcription.txt
    """
    if actual == expected == STANDARD_STREAM:
        raise click.UsageError("only one side can be standard input (-)")
    if exact and (rtol or atol or excerpt or ignore):
        others = "--rtol, --atol, --excerpt or --ignore"
        raise click.UsageError(f"--exact cannot be combined with {others}")
    if brief and form == "json":
        raise click.UsageError("--brief cannot be combined with --format json")
    manner = Manner(encoding, exact, excerpt, ignore)
    files = pairs(actual, expected, only, partial(may_be_listing, manner=manner))
    with ProgressBar("file", delay=0.5) as bar:
        report = _report(form, brief, bar)
        new_tally = partial(Tally, rtol, atol, report.difference, report.note, strict)
        total, listings, trouble = new_tally(), 0, False

        def advance(done: int, share: float) -> None:
            bar.show((done + share) / len(files), done, len(files))

        for done, pair in enumerate(files):
            tally = new_tally()
            report.begin(pair)
            try:
                status = compare_files(pair, manner, tally, partial(advance, done))
            except InputError as error:
                report.end(tally, "error", error)
                bar.hide()
                say(error)
                trouble = True
            else:
                report.end(tally, status, None)
            total.add(tally)
            listings += tally.compared > 0

        has_result = total.compared or total.differs
        closing = total.closing_line("line" if exact else "number") if has_result else ""
        closing = f"{listings} listings, {closing}" if listings > 1 else closing
        report.close(closing, of_folders=is_folder(actual) and is_folder(expected))
    if not (has_result or trouble):
        raise nothing_compared(display_name(expected))
    raise click.exceptions.Exit(TROUBLE if trouble else DIFFERENT if total.fails else 0)


def _report(form: options.ReportOrJson, brief: bool, bar: ProgressBar) -> Report | JsonReport:
    match form:
        case "report":
            return Report(brief, bar)
        case "json":
            from loesch81.diff.json_lines import JsonReport

            return JsonReport(bar)
        case unknown:
            assert_never(unknown)
