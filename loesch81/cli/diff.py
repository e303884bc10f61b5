"""loesch81 diff"""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Literal, TypeAlias, assert_never, get_args

import click

from loesch81.cli import DIFFERENT, TROUBLE, comparing, options
from loesch81.diff.by_name import paired_by_name
from loesch81.diff.compare import Manner, nothing_compared
from loesch81.diff.files import compare_files
from loesch81.diff.folders import Pairing, pairs
from loesch81.diff.ignoring import Patterns
from loesch81.diff.inventory import Inventory
from loesch81.diff.pair import Pair
from loesch81.diff.report import Report
from loesch81.diff.tally import Tally
from loesch81.diff.totals import Totals
from loesch81.support.diagnostics import Diagnostic, InputError
from loesch81.support.paths import STANDARD_STREAM, display_name, is_folder, is_pipe, is_same
from loesch81.support.terminal import ProgressBar, say

if TYPE_CHECKING:  # a plain comparison must not pay for importing what only some others need
    from loesch81.diff.json_lines import JsonReport
    from loesch81.diff.summary import SummaryReport

_Form: TypeAlias = Literal["report", "summary", "json"]
_PairBy: TypeAlias = Literal["name", "content"]


@click.command()
@click.argument("actual", type=options.INPUT)
@click.argument("expected", type=options.INPUT)
@comparing.options
@click.option("--exact", is_flag=True, help="Compare the text, line by line.")
@click.option("--excerpt", is_flag=True, help="EXPECTED is only a fragment, such as one page.")
@click.option("--brief", is_flag=True, help="Give one line for each problem that differs.")
@click.option(
    "--only",
    metavar="PATTERN",
    multiple=True,
    help="Take only these files of EXPECTED, such as '*.ibm1981.*'. May be repeated.",
)
@click.option(
    "--pair-by",
    type=click.Choice(get_args(_PairBy)),
    default="name",
    show_default=True,
    help="Pair the listings of folders by their names, or by the numbers that they share.",
)
@click.option(
    "--format",
    "form",
    type=click.Choice(get_args(_Form)),
    default="report",
    show_default=True,
    help="A report in English, a table with a row for each pair of files, or JSON Lines.",
)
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
    pair_by: _PairBy,
    form: _Form,
    encoding: str | None,
) -> None:
    """Compare two listings by meaning, whatever their spacing.

    EXPECTED may be scanned or retyped. In the report, "here" is ACTUAL and "there" is EXPECTED.
    Either may be -, for standard input, or FILE:LINE, for one job of a printer's file. In two
    folders, files pair by name, and then NAME.lst with NAME under any extension; or else by
    --pair-by content. The exit status is 0 for same, 1 for different, and 2 for trouble.

    \b
    Example:
      loesch81 run decks/anexo3.dat -a ibm1981 | loesch81 diff - golden/transcription.txt
    """
    if actual == expected == STANDARD_STREAM:
        raise click.UsageError("only one side can be standard input (-)")
    if exact and (rtol or atol or excerpt or ignore):
        others = "--rtol, --atol, --excerpt or --ignore"
        raise click.UsageError(f"--exact cannot be combined with {others}")
    if brief and form != "report":
        raise click.UsageError(f"--brief cannot be combined with --format {form}")
    of_folders = is_folder(actual) and is_folder(expected)
    # A summary's row has the paths already.
    sides = ("the new file", "the old file") if form == "summary" else None
    manner, by_content = Manner(exact, excerpt, ignore, sides), pair_by == "content"
    inventories = (
        Inventory(by_content, of_whole_files=exact),
        Inventory(by_content, encoding, excerpt, of_whole_files=exact),
    )
    files = pairs((actual, expected), inventories, only, _pairing(pair_by), excerpt)
    _note_if_compared_with_itself(actual, expected, files)
    if by_content:
        _note_pipes(actual, expected)
    with ProgressBar("file", delay=0.5) as bar:
        report = _report(form, brief, bar)
        new_tally = partial(Tally, rtol, atol, report.difference, report.note, strict)
        totals = Totals(new_tally(), "line" if exact else "number", of_folders, not by_content)

        def advance(done: int, share: float) -> None:
            bar.show((done + share) / len(files), done, len(files))

        try:
            for done, pair in enumerate(files):
                tally = new_tally()
                report.begin(pair)
                try:
                    status = compare_files(pair, inventories, manner, tally, partial(advance, done))
                    error = None
                except InputError as fault:
                    status, error = "error", fault
                report.end(tally, status, error)
                totals.add(pair, tally, status)
                if error:
                    bar.hide()
                    say(error)
        except KeyboardInterrupt:
            report.interrupt()
            raise
        report.close(totals)
    if totals.statuses["error"]:
        raise click.exceptions.Exit(TROUBLE)
    if not totals.has_result:
        raise nothing_compared(display_name(expected))
    raise click.exceptions.Exit(DIFFERENT if totals.tally.fails else 0)


def _note_if_compared_with_itself(actual: str, expected: str, files: list[Pair]) -> None:
    """That always passes. It is easily missed in ``diff . OLD.TXT``, whose namesake is itself."""
    if is_folder(actual) and is_same(actual, expected):
        say(Diagnostic("note", expected, "this is the same folder as ACTUAL"))
    elif is_folder(actual) != is_folder(expected):
        for pair in files:
            if pair.actual and pair.expected and is_same(pair.actual, pair.expected):
                say(Diagnostic("note", pair.expected, "this file is compared with itself"))


def _note_pipes(*sides: str) -> None:
    """Pairing by content reads each file twice, and a pipe can be read only once."""
    for side in filter(is_pipe, sides):
        message = "the jobs of a pipe cannot be paired, so both sides are compared whole"
        say(Diagnostic("note", display_name(side), message, "save it as a file"))


def _pairing(pair_by: _PairBy) -> Pairing:
    if pair_by == "name":
        return paired_by_name
    from loesch81.diff.by_content import paired_by_content

    return paired_by_content


def _report(form: _Form, brief: bool, bar: ProgressBar) -> Report | SummaryReport | JsonReport:
    match form:
        case "report":
            return Report(brief, bar)
        case "summary":
            from loesch81.diff.summary import SummaryReport

            return SummaryReport(bar)
        case "json":
            from loesch81.diff.json_lines import JsonReport

            return JsonReport(bar)
        case unknown:
            assert_never(unknown)
