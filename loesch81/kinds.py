"""What a file holds, where its name does not say: ANEXO3.TXT may be a deck or a listing."""

from __future__ import annotations

from pathlib import Path

from loesch81.deck.advice.other_files import model_kind
from loesch81.deck.media.images import card_text
from loesch81.deck.media.job_control import has_cards_of_a_deck
from loesch81.support.diagnostics import InputError
from loesch81.support.paths import extension

SHEET_DELIMITERS = {".csv": ",", ".tsv": "\t"}
MODEL_EXTENSIONS = (".mps", ".lp")
_BEGINNING = 1000 * 160  # bytes: a thousand card images, or twice as many records


def is_deck_or_model(file: Path) -> bool:
    """Say whether a file states a problem, even with faults. Only its beginning is read."""
    if extension(file.name) in (*SHEET_DELIMITERS, *MODEL_EXTENSIONS):
        return True
    try:
        with file.open("rb") as stream:
            text = card_text(stream.read(_BEGINNING), file.name, None)
    except InputError:  # a tape image, a workbook, or a part of a gzipped file
        return True
    except OSError:  # what cannot be read cannot be saved either
        return False
    return has_cards_of_a_deck(text) or bool(model_kind(text))
