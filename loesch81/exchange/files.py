"""Reading a sheet, an MPS file or an LP file, which is told from the others by its extension."""

from __future__ import annotations

from pathlib import Path

from loesch81.deck.media.images import card_text
from loesch81.exchange.models.lp import read_lp
from loesch81.exchange.models.mps import read_mps
from loesch81.exchange.sheets.reader import read_sheet
from loesch81.exchange.standard_form import StandardForm, standard_form
from loesch81.exchange.stated import Stated
from loesch81.support.diagnostics import Diagnostic, file_error
from loesch81.support.encoding import is_binary, read_text

SHEET_DELIMITERS = {".csv": ",", ".tsv": "\t"}
MODEL_EXTENSIONS = (".mps", ".lp")
_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods", ".numbers")


def extension(path: str) -> str:
    """Return a file's extension in lower case, without any .gz after it."""
    return Path(path.lower().removesuffix(".gz")).suffix


def holds_model(path: str) -> bool:
    """Say whether a name is that of a sheet, MPS or LP file. Raises InputError for a workbook."""
    if extension(path) in _WORKBOOKS:
        raise file_error(path, "a workbook is not read", "save the sheet as CSV, and use that")
    return extension(path) in (*SHEET_DELIMITERS, *MODEL_EXTENSIONS)


def misplaced_option(path: str, stated: Stated) -> str | None:
    """Return a message if the user has stated something that this kind of file has no use for."""
    if extension(path) in SHEET_DELIMITERS:
        return None
    for name in ("sign", "objective", "transpose"):
        if getattr(stated, name):
            return f"{name} applies only to a sheet (.csv or .tsv)"
    if stated.sense and extension(path) not in MODEL_EXTENSIONS:
        return "sense applies only to a sheet, an MPS or an LP file: a deck is always maximised"
    return None


def read_form(
    data: bytes, path: str, encoding: str | None, stated: Stated
) -> tuple[StandardForm, list[Diagnostic]]:
    """Return a file's model in standard form, and the remarks of its reader."""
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
    return standard_form(model, path), remarks
