"""What a file holds, where its name does not say: ANEXO3.TXT may be a deck or a listing."""

from __future__ import annotations

import re
from pathlib import Path

from loesch81.deck.advice.other_files import LISTING_WORDS, model_kind
from loesch81.deck.media.images import card_text
from loesch81.deck.media.job_control import has_an_opening, has_cards_of_a_deck
from loesch81.support.diagnostics import InputError
from loesch81.support.paths import extension

SHEET_DELIMITERS = {".csv": ",", ".tsv": "\t"}
MODEL_EXTENSIONS = (".mps", ".lp")
_BEGINNING = 1000 * 160  # bytes: a thousand card images, or twice as many records


def is_named_a_listing(name: str) -> bool:
    """Say whether a file's name ends in .lst."""
    return extension(name) == ".lst"


def is_listing(data: bytes, name: str) -> bool:
    """Say whether the bytes of a file are a listing. Raises InputError for a foreign medium."""
    from loesch81.listing.reading.spool import listing_text  # a run of one deck must not pay for it

    return holds_a_listing(listing_text(data, name, None), card_text(data, name, None))


def holds_a_listing(printed: str, cards: str) -> bool:
    """Say whether a file is a listing, from its text as print records and as cards.

    A spool file may echo its deck, and a deck's titles may be "MATRIZ DE DADOS" or "SOLUCAO OTIMA".
    So where there is a deck, a listing must show a whole heading, or a PROJ= line.
    """
    has_deck = has_an_opening(cards)
    if has_deck and not re.search(LISTING_WORDS, printed):
        return False
    from loesch81.listing.reading.reader import Reader
    from loesch81.listing.reading.spool import printed_lines

    problems = Reader(printed_lines(printed))
    if has_deck:
        return any(x.has_heading or any(stage.progress for stage in x.stages) for x in problems)
    return any(not x.may_be_a_deck_s_title for x in problems)


def worth_keeping(file: Path) -> str | None:
    """Say what a file is, if it may be a listing or state a problem. Only its beginning is read."""
    listing, problem = "a listing", "a deck or a model"
    if is_named_a_listing(file.name):
        return listing
    if extension(file.name) in (*SHEET_DELIMITERS, *MODEL_EXTENSIONS):
        return problem
    try:
        with file.open("rb") as stream:
            beginning = stream.read(_BEGINNING)
        if is_listing(beginning, file.name):
            return listing
        text = card_text(beginning, file.name, None)
    except InputError:  # a tape image, a workbook, or a part of a gzipped file
        return problem
    except OSError:  # what cannot be read cannot be saved either
        return None
    return problem if has_cards_of_a_deck(text) or model_kind(text) else None
