"""Reading any file that states problems. A sheet, MPS or LP file is known by its extension."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from loesch81.deck.media.images import card_text
from loesch81.deck.reader import ReadOptions, no_such_problem, read
from loesch81.model.deck_form import deck_form
from loesch81.model.lp.reader import read_lp
from loesch81.model.mps.reader import read_mps
from loesch81.model.sheets.reader import read_sheet
from loesch81.model.standard_form import StandardForm, own_form, stated_form
from loesch81.model.statement import DECIMAL_MARKS, MAXIMISES, SIGN_OPTIONS, Stated
from loesch81.problem import Problem
from loesch81.support.diagnostics import Diagnostic, InputError, file_error
from loesch81.support.encoding import is_binary, read_text

SHEET_DELIMITERS = {".csv": ",", ".tsv": "\t"}
MODEL_EXTENSIONS = (".mps", ".lp")
_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods", ".numbers")


class Contents(NamedTuple):
    """What a file holds. A faulty deck still gives the problems before its fault."""

    problems: list[Problem]
    warnings: list[Diagnostic]
    notes: list[Diagnostic]
    errors: list[Diagnostic]
    rewritten: StandardForm | None = None  # of a sheet, an MPS or an LP file

    def chosen(self, number: int, name: str) -> Problem:
        """Return a problem, counted from 1. Raises InputError if the file has fewer."""
        if not 1 <= number <= len(self.problems):
            raise InputError(no_such_problem(name, number, len(self.problems)))
        return self.problems[number - 1]

    def form(self, number: int) -> StandardForm:
        """Return a problem, counted from 1, with the way back to its owner's terms."""
        return self.rewritten or own_form(self.problems[number - 1])


def read_contents(
    data: bytes, name: str, options: ReadOptions, stated: Stated, method: str = "1981"
) -> Contents:
    """Read any file, for a method. Raises InputError for a faulty sheet, MPS or LP file."""
    check_stated(name, stated)
    if extension(name) in _WORKBOOKS:
        raise file_error(name, "a workbook is not read", "save the sheet as CSV, and use that")
    if extension(name) in (*SHEET_DELIMITERS, *MODEL_EXTENSIONS):
        form, remarks = read_form(data, name, options.encoding, stated, method)
        warnings, notes = ([r for r in remarks if r.severity == s] for s in ("warning", "note"))
        return Contents([form.problem], warnings, notes, [], form)
    deck = read(data, name, options)
    return Contents(deck.problems, deck.warnings, [], deck.errors)


def extension(path: str) -> str:
    """Return a file's extension in lower case, without any .gz after it."""
    return Path(path.lower().removesuffix(".gz")).suffix


def check_stated(name: str, stated: Stated) -> None:
    """Raise ValueError for an unknown value, or an option that does not fit the kind of file."""
    choices = {"sense": [*MAXIMISES], "sign": [*SIGN_OPTIONS], "decimal": [*DECIMAL_MARKS]}
    for option, values in choices.items():
        if getattr(stated, option) not in (None, *values):
            raise ValueError(f"{option} must be one of {', '.join(values)}")
    if extension(name) in SHEET_DELIMITERS:
        return
    for option in ("sign", "objective", "transpose"):
        if getattr(stated, option):
            raise ValueError(f"{option} applies only to a sheet (.csv or .tsv)")
    if stated.sense and extension(name) not in MODEL_EXTENSIONS:
        raise ValueError("sense does not apply to a deck, which is always maximised")


def read_form(
    data: bytes, path: str, encoding: str | None, stated: Stated, method: str = "1981"
) -> tuple[StandardForm, list[Diagnostic]]:
    """Return a file's model in the form that a method takes, and the remarks of its reader."""
    kind = extension(path)
    stem = Path(path[:-3] if path.lower().endswith(".gz") else path).stem
    if kind == ".mps":
        model, remarks = read_mps(card_text(data, path, encoding), path, stem, stated.sense)
    elif kind == ".lp":
        text = read_text(data, path, encoding)
        model, remarks = read_lp("" if is_binary(text) else text, path, stem, stated.sense)
    elif is_binary(text := read_text(data, path, encoding)):
        raise file_error(path, "this is a binary file, not CSV", "save the sheet as CSV")
    else:
        model, remarks = read_sheet(text, path, stem, stated)
    return (deck_form if method == "1981" else stated_form)(model, path), remarks
