"""loesch81 convert"""

from __future__ import annotations

from pathlib import Path

import click

from loesch81.cli import options
from loesch81.cli.reading import chosen, report, whole_deck
from loesch81.deck.punch import punch
from loesch81.deck.reader import ReadOptions
from loesch81.exchange.cells import MARKS
from loesch81.exchange.spreadsheet import read_csv, write_csv
from loesch81.problem import Problem
from loesch81.support.diagnostics import Diagnostic, file_error
from loesch81.support.extras import require
from loesch81.support.files import display_name, read_input, refuse_to_overwrite, write_output
from loesch81.support.terminal import say

_SHEETS = {".csv": ",", ".tsv": "\t"}
_MODELS = (".mps", ".lp")
_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods", ".numbers")
_DECKS = ("", ".dat", ".deck", ".dek", ".dck", ".crd", ".card", ".cards", ".pch", ".txt")


@click.command()
@click.argument("source", metavar="IN", type=options.INPUT)
@click.argument("target", metavar="OUT", type=options.OUTPUT)
@options.compact
@options.problem
@click.option(
    "--as-minimum",
    is_flag=True,
    help="Write an MPS or LP file as the minimum of -c'x, with no OBJSENSE: for glpsol and clp.",
)
@click.option(
    "--decimal",
    type=click.Choice(list(MARKS)),
    help="The decimal mark of a CSV file that is read.  [default: recognised]",
)
@options.reading
def convert(
    source: str,
    target: str,
    compact: bool,
    problem: int | None,
    as_minimum: bool,
    decimal: str | None,
    encoding: str | None,
    blanks: str,
    quiet: bool,
    strict: bool,
) -> None:
    """Convert between decks, CSV, MPS and LP files.

    The extension gives the format: .csv, .tsv, .mps, .lp, or for a deck .dat, .deck or .txt.
    An IN with any other is a deck, on any medium, and so is -. A CSV file has a row for each
    constraint, with b last, and one for the objective. It may have a header, row names, a column
    of signs (<=, >=, =) and a label such as max or min; a note says how it was read.

    \b
    Example:
      loesch81 convert decks/examples.dat mix.csv --problem 1
      loesch81 convert mix.csv mix.dat --compact
    """
    source_kind, kind = (Path(path).suffix.lower() for path in (source.removesuffix(".gz"), target))
    if source_kind in _WORKBOOKS:
        raise file_error(
            source, "a workbook is not read", "save the sheet as CSV, and convert that"
        )
    if as_minimum and kind not in _MODELS:
        raise click.UsageError("--as-minimum applies only when OUT is an MPS or LP file")
    if kind not in (*_DECKS, *_SHEETS, *_MODELS):
        hint = "name it .dat for a deck, or .csv, .tsv, .mps or .lp"
        raise file_error(target, f"the extension {kind} names no format that we write", hint)
    if compact and kind not in _DECKS:
        raise click.UsageError("--compact applies only when OUT is a deck")
    if source_kind in _MODELS or kind in _MODELS:
        require("highs", "converting MPS and LP files")
    refuse_to_overwrite([target], [source])

    problems = _read(source, source_kind, decimal, ReadOptions(encoding, blanks, strict), quiet)
    if problem is not None:
        problems = [chosen(problems, problem, source)]
    if kind in _DECKS:
        text, warnings = punch(problems, compact)
        report([Diagnostic("warning", display_name(source), w) for w in warnings], quiet, strict)
        write_output(target, text.encode())
    elif len(problems) > 1:
        message = f"the deck holds {len(problems)} problems, and a {kind} file only one"
        raise file_error(display_name(source), message, "choose one with --problem K")
    elif kind in _SHEETS:
        write_output(target, write_csv(problems[0], _SHEETS[kind]).encode())
    else:
        from loesch81.exchange.model_files import write_model

        write_output(target, write_model(problems[0], target, kind, as_minimum))
        if as_minimum:
            say(Diagnostic("note", target, "the objective is negated: the model's minimum is -Z"))
        elif kind == ".mps":
            message = "glpsol refuses OBJSENSE, and clp ignores it; for them use --as-minimum"
            say(Diagnostic("note", target, message))


def _read(
    path: str, kind: str, decimal: str | None, reading: ReadOptions, quiet: bool
) -> list[Problem]:
    if kind in _SHEETS:
        problems, remarks = read_csv(read_input(path), path, reading.encoding, decimal)
    elif kind in _MODELS:
        from loesch81.exchange.model_files import read_model

        problems, remarks = read_model(read_input(path), path, kind, reading.encoding)
    else:
        return whole_deck(path, reading, quiet)
    report(remarks, quiet, reading.strict)
    return problems
