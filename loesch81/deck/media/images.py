"""From the bytes of a deck, on whatever medium, to its cards as lines of text."""

from __future__ import annotations

import numpy as np

from loesch81.deck.layout import CARD_WIDTH
from loesch81.kinds.contents import signed_kind
from loesch81.kinds.guesses import guessed_medium
from loesch81.media.ebcdic import DEFAULT_EBCDIC, decode, is_ebcdic
from loesch81.media.text import encoding_name, read_text, unzipped
from loesch81.support.diagnostics import Diagnostic, InputError, file_error
from loesch81.support.text import chunks

_IMAGE_BYTES = 2 * CARD_WIDTH
_ROWS = [12, 11, *range(10)]  # from the top of the card, and the top bit of the word
_END_OF_FILE_PUNCHES = [(6, 7, 8, 9), (6, 7, 9), (7, 8, 9)]
_NO_CHARACTER = 0xFF


def card_text(data: bytes, name: str, encoding: str | None) -> str:
    """Return the cards, each ended by "\\n"."""
    data = unzipped(data, name)
    page = encoding_name(encoding) if encoding else DEFAULT_EBCDIC
    if is_ebcdic(page) and _is_column_binary(data):
        return _read_column_binary(data, name, page)
    if kind := signed_kind(data) or guessed_medium(data):
        raise file_error(name, f"this is {kind.noun}, which is not read", kind.cure)
    return read_text(data, name, encoding, lambda text: [CARD_WIDTH])


def _is_column_binary(data: bytes) -> bool:
    """SIMH keeps a column in the top twelve bits of a little-endian word; a blank is zero."""
    if len(data) < _IMAGE_BYTES:
        return False
    words = np.frombuffer(data, "<u2", min(len(data) // 2, 100 * CARD_WIDTH))
    # UTF-16 has no zero words inside it.
    return not (words & 0xF).any() and bool(words.any()) and not words[: 3 * CARD_WIDTH].all()


def _read_column_binary(data: bytes, name: str, page: str) -> str:
    cards, spare = divmod(len(data), _IMAGE_BYTES)
    if data[cards * _IMAGE_BYTES :].strip(b"\x1a\r\n\x00"):
        message = f"the last card image has {spare} of its {_IMAGE_BYTES} bytes"
        raise InputError(Diagnostic("error", name, message, "the file is cut short", cards + 1))
    columns = np.frombuffer(data, "<u2", cards * CARD_WIDTH) >> 4
    text = decode(_ebcdic_of_punches()[columns].tobytes(), page)
    text = text.replace(decode(bytes([_NO_CHARACTER]), page), "\ufffd")
    return "".join([card + "\n" for card in chunks(text, CARD_WIDTH)])


def _ebcdic_of_punches() -> np.ndarray[tuple[int], np.dtype[np.uint8]]:
    """Return the EBCDIC code of each pattern of holes that is a graphic on the 029 keypunch."""
    codes: dict[tuple[int, ...], int] = {(): 0x40, (12,): 0x50, (11,): 0x60, (0,): 0xF0}
    for zone, letters, signs in [((12,), 0xC0, 0x48), ((11,), 0xD0, 0x58), ((0,), 0xE0, 0x68)]:
        codes |= {(*zone, digit): letters + digit for digit in range(1, 10)}
        codes |= {(*zone, 8, digit): signs + digit for digit in range(2, 8)}
    for zones, lower_case in [((12, 0), 0x80), ((12, 11), 0x90), ((11, 0), 0xA0)]:
        codes |= {(*zones, digit): lower_case + digit for digit in range(1, 10)}
    codes |= {(digit,): 0xF0 + digit for digit in range(1, 10)}
    codes |= {(8, digit): 0x78 + digit for digit in range(1, 8)}
    codes |= {(0, 1): 0x61, (0, 8, 2): 0xE0, (12, 0): 0xC0, (11, 0): 0xD0, (12, 11): 0x6A}
    codes |= dict.fromkeys(_END_OF_FILE_PUNCHES, 0xA1)  # a tilde, as in SIMH's text decks
    table = np.full(1 << 12, _NO_CHARACTER, np.uint8)
    for rows, code in codes.items():
        table[sum(0x800 >> _ROWS.index(row) for row in rows)] = code
    return table
