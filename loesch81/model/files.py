"""Reading any file that states problems.

A sheet, MPS or LP file is known by its extension. A file with any other name is a deck, unless it
is plainly no deck and looks like one of those three.
"""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from loesch81.deck.media.images import card_text
from loesch81.deck.reader import ReadOptions, no_such_problem, read
from loesch81.kinds.contents import may_be_a_deck, signed_kind
from loesch81.kinds.guesses import guessed_kind
from loesch81.kinds.kind import MODELS, OFFICE_FILES, Kind, named_kind
from loesch81.media.text import WESTERN, is_binary, read_text, recognised_encoding, unzipped
from loesch81.method import OF_1981, Method
from loesch81.model.deck_form import deck_form
from loesch81.model.standard_form import StandardForm, own_form, stated_form
from loesch81.model.statement import DECIMAL_MARKS, MAXIMISES, SIGN_OPTIONS, Model, Stated
from loesch81.problem import Problem
from loesch81.support.diagnostics import Diagnostic, InputError, file_error
from loesch81.support.paths import without_gz


class OptionError(ValueError):
    """An option has an unknown value, or does not fit the kind of file. Its name comes first."""


class Contents(NamedTuple):
    """What a file holds. A faulty deck still gives the problems before its fault."""

    problems: list[Problem]
    warnings: list[Diagnostic]
    notes: list[Diagnostic]
    errors: list[Diagnostic]
    rewritten: StandardForm | None = None  # of a sheet, an MPS or an LP file
    kind: Kind = Kind.DECK
    note_on_encoding: Diagnostic | None = None

    def chosen(self, number: int, name: str) -> Problem:
        """Return a problem, counted from 1. Raises InputError if the file has fewer."""
        if not 1 <= number <= len(self.problems):
            raise InputError(no_such_problem(name, number, len(self.problems)))
        return self.problems[number - 1]

    def form(self, number: int) -> StandardForm:
        """Return a problem, counted from 1, with the way back to its owner's terms."""
        return self.rewritten or own_form(self.problems[number - 1])


def read_contents(
    data: bytes, name: str, options: ReadOptions, stated: Stated, method: Method = OF_1981
) -> Contents:
    """Read any file, for a method. Raises InputError for a faulty sheet, MPS or LP file."""
    kind = named_kind(name)
    if unread := kind if kind in OFFICE_FILES else signed_kind(data):
        raise file_error(name, f"{unread.noun} is not read", unread.cure)
    if kind is None or kind not in MODELS:
        deck = read(data, name, options)
        kind = Kind.DECK if deck.problems else _recognised(data, name, options.encoding)
        if kind is Kind.DECK:
            _check_stated(kind, stated)
            return Contents(deck.problems, deck.warnings, [], deck.errors)
    _check_stated(kind, stated)
    model, remarks = _read_model(data, name, kind, options.encoding, stated)
    form = deck_form(model, name) if method.reads_cards else stated_form(model, name)
    warnings = [remark for remark in remarks if remark.severity == "warning"]
    notes = [remark for remark in remarks if remark.severity == "note"]
    on_encoding = None if options.encoding else _note_on_encoding(model, data, name)
    return Contents([form.problem], warnings, notes, [], form, kind, on_encoding)


def _recognised(data: bytes, name: str, encoding: str | None) -> Kind:
    """A file with no problem in it is a model if it looks like one, and else a faulty deck."""
    try:
        text = card_text(data, name, encoding)
    except InputError:  # the deck's reader has reported it
        return Kind.DECK
    kind = None if may_be_a_deck(text) else guessed_kind(text)
    return kind if kind and kind in MODELS else Kind.DECK


def _check_stated(kind: Kind, stated: Stated) -> None:
    choices = {"sense": [*MAXIMISES], "sign": [*SIGN_OPTIONS], "decimal": [*DECIMAL_MARKS]}
    for option, values in choices.items():
        if getattr(stated, option) not in (None, *values):
            raise OptionError(f"{option} must be one of {', '.join(values)}")
    if kind is Kind.SHEET:
        return
    for option in ("sign", "objective", "transpose"):
        if getattr(stated, option):
            raise OptionError(f"{option} applies only to a sheet (.csv or .tsv)")
    if stated.decimal and kind is not Kind.LP:
        raise OptionError("decimal applies only to a sheet or an LP file")
    if stated.sense and kind is Kind.DECK:
        raise OptionError("sense does not apply to a deck, which is always maximised")


def _read_model(
    data: bytes, path: str, kind: Kind, encoding: str | None, stated: Stated
) -> tuple[Model, list[Diagnostic]]:
    """Each reader is imported only for its own files: compiling its patterns takes time."""
    is_nameless = path.startswith("<") and path.endswith(">")  # such as <stdin>
    stem = "" if is_nameless else Path(without_gz(path)).stem
    if kind is Kind.MPS:
        from loesch81.model.mps.reader import read_mps

        return read_mps(card_text(data, path, encoding), path, stem, stated.sense)
    text = read_text(data, path, encoding)
    if kind is Kind.LP:
        from loesch81.model.lp.reader import read_lp

        return read_lp("" if is_binary(text) else text, path, stem, stated)
    if is_binary(text):
        raise file_error(path, "this is a binary file, not CSV", "save the sheet as CSV")
    from loesch81.model.sheets.reader import read_sheet

    return read_sheet(text, path, stem, stated)


def _note_on_encoding(model: Model, data: bytes, file: str) -> Diagnostic | None:
    """The numbers are right in any code page, so only the names can come out wrong."""
    names = [*(x.name for x in [*model.variables, *model.rows]), model.objective_name, model.name]
    foreign = [name for name in names if not name.isascii()]
    if not foreign or recognised_encoding(unzipped(data, file)) != WESTERN:
        return None
    message = f"the file was taken for Windows-1252, in which one name reads {foreign[0][:40]!r}"
    return Diagnostic("note", file, f"{message}; if that is wrong, give --encoding, such as cp1251")
