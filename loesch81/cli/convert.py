"""loesch81 convert"""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from loesch81.cli import model_input, options, report
from loesch81.deck.punch import punch
from loesch81.deck.reader import ReadOptions
from loesch81.kinds.contents import signed_kind
from loesch81.kinds.kind import MODELS, Kind, is_named_a_listing, named_kind
from loesch81.listing.reading.jobs import job_at, without_line
from loesch81.listing.reading.rebuilding import opens_a_listing, rebuild
from loesch81.listing.reading.spool import listing_text
from loesch81.model.files import Contents
from loesch81.model.notes import reading_notes, rewriting_notes
from loesch81.model.sheets.written import write_csv
from loesch81.model.statement import Stated
from loesch81.problem import Problem
from loesch81.support.diagnostics import Diagnostic, InputError, file_error
from loesch81.support.extras import require
from loesch81.support.files import read_input
from loesch81.support.paths import display_name, refuse_to_overwrite
from loesch81.support.terminal import say
from loesch81.support.writing import write_output

_DECKS = ("", ".dat", ".deck", ".dek", ".dck", ".crd", ".card", ".cards", ".pch", ".txt")
_SHEETS = {".csv": ",", ".tsv": "\t"}
_THROUGH_HIGHS = (".mps", ".lp")


@click.command()
@click.argument("source", metavar="IN", type=options.INPUT)
@click.argument("target", metavar="OUT", type=options.OUTPUT)
@options.compact
@options.problem
@click.option(
    "--as-minimum",
    is_flag=True,
    help="Write an MPS or LP file as the minimum of -c'x, as glpsol, clp and PuLP need in MPS.",
)
@model_input.meaning
@options.reading
def convert(
    source: str,
    target: str,
    compact: bool,
    problem: int | None,
    as_minimum: bool,
    encoding: str | None,
    blanks: str,
    quiet: bool,
    strict: bool,
    **meaning: Any,
) -> None:
    """Convert between decks, sheets, MPS and LP files.

    The extension gives the format: .csv, .tsv, .mps, .lp, or for a deck .dat, .deck, .txt or -.
    An IN with another name is known by what it holds. It may also be an old listing that printed
    its matrices and their b column; its deck is then rebuilt. FILE:LINE is one job of several.

    A sheet has a row for each constraint, with its limit b last, and then a row for the
    objective. It says what it means by a column of signs (<=, >=, =) and a label max or min, or
    by --sign and --sense. A file whose meaning is in doubt is refused.

    \b
    Examples:
      loesch81 convert decks/examples.dat mix.csv --problem 1
      loesch81 convert mix.csv mix.dat --compact
      loesch81 convert golden/anexo3.ibm1981.lst rebuilt.dat
    """
    suffix, stated = Path(target).suffix.lower(), model_input.stated(meaning)
    if as_minimum and suffix not in _THROUGH_HIGHS:
        raise click.UsageError("--as-minimum applies only when OUT is an MPS or LP file")
    if suffix not in (*_DECKS, *_SHEETS, *_THROUGH_HIGHS):
        hint = "name it .dat for a deck, or .csv, .tsv, .mps or .lp"
        raise file_error(target, f"the extension {suffix} names no format that we write", hint)
    if compact and suffix not in _DECKS:
        raise click.UsageError("--compact applies only when OUT is a deck")
    if suffix in _THROUGH_HIGHS:
        require("highs", "writing MPS and LP files")
    source, line = without_line(source)
    refuse_to_overwrite([target], [source])

    name, reading = display_name(source), ReadOptions(encoding, blanks, strict)
    data = read_input(source)
    if line is not None:
        text = listing_text(data, name, encoding)
        job = job_at(text, line, name).cut_from(text.split("\n"))
        problems = _rebuilt(job, name, problem, quiet, strict)
        if not problems:
            raise file_error(name, f"the job at line {line} has no listing to rebuild a deck from")
    else:
        problems = _read(data, name, reading, stated, problem, quiet)
    if suffix in _DECKS:
        text, warnings = punch(problems, compact)
        report([Diagnostic("warning", name, w) for w in warnings], quiet, strict)
        write_output(target, text.encode())
    elif len(problems) > 1:
        message = f"the input holds {len(problems)} problems, and a {suffix} file only one"
        raise file_error(name, message, "choose one with --problem K")
    elif suffix in _SHEETS:
        write_output(target, write_csv(problems[0], _SHEETS[suffix]).encode())
    else:
        from loesch81.model.writer import write_model

        write_output(target, write_model(problems[0], target, suffix, as_minimum))
        if as_minimum:
            say(Diagnostic("note", target, "the objective is negated: this file's minimum is -Z"))
        elif suffix == ".mps":
            message = "glpsol refuses OBJSENSE, and clp and PuLP's fromMPS ignore it"
            message += "; for them use --as-minimum"
            say(Diagnostic("note", target, message))


def _read(
    data: bytes, name: str, reading: ReadOptions, stated: Stated, wanted: int | None, quiet: bool
) -> list[Problem]:
    """A listing is known by the extension .lst, or else by being no deck."""
    try:
        contents = model_input.read(data, name, reading, stated)
    except InputError as error:  # the banner of a listing may have looked like a sheet
        if named_kind(name) in MODELS or signed_kind(data):
            raise
        contents = Contents([], [], [], [error.diagnostic])
    if is_named_a_listing(name) or not contents.problems:
        text = listing_text(data, name, reading.encoding)
        is_worth_searching = is_named_a_listing(name) or opens_a_listing(text)
        if is_worth_searching and (problems := _rebuilt(text, name, wanted, quiet, reading.strict)):
            return problems
    remarks = [*contents.warnings, *contents.notes, *_notes(contents, name), *contents.errors]
    report(remarks, quiet, reading.strict)
    return contents.problems if wanted is None else [contents.chosen(wanted, name)]


def _rebuilt(text: str, name: str, wanted: int | None, quiet: bool, strict: bool) -> list[Problem]:
    problems, remarks = rebuild(text, name, wanted)
    report(remarks, quiet, strict)
    return problems


def _notes(contents: Contents, name: str) -> list[Diagnostic]:
    """A sheet that needed no rewriting needs no notes on how to read the deck's answer."""
    if not (form := contents.rewritten):
        return []
    notes = rewriting_notes(form)
    if notes or contents.kind is not Kind.SHEET:
        notes += reading_notes(form)
    return [Diagnostic("note", name, note) for note in notes]
