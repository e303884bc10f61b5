"""Sending the records of a batch to standard output, standard error and files."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import BinaryIO, Self

from loesch81.batch.job import Ended, Listed, Record, Said, Solved
from loesch81.batch.json_lines import json_line
from loesch81.batch.summary import Summary
from loesch81.support.diagnostics import Diagnostic, file_error
from loesch81.support.files import STANDARD_STREAM, Replacement, write_all
from loesch81.support.terminal import ProgressBar, say

_PIECES_HELD = 500  # of a listing, between writes


def listing_files(decks: Sequence[str], folder: str) -> list[str]:
    """Return FOLDER/NAME.lst for each deck, or raise if two would share a file."""
    owners: dict[str, str] = {}
    files = []
    for deck in decks:
        name = f"{'stdin' if deck == STANDARD_STREAM else Path(deck).stem}.lst"
        if name.casefold() in owners:  # one name on many file systems
            message = f"this deck and {owners[name.casefold()]} have one name: both would be {name}"
            raise file_error(deck, message, "rename one, or run them into different folders")
        owners[name.casefold()] = deck
        files.append(str(Path(folder, name)))
    return files


class Output:
    """Call it with every record, then `finish`. Files that it leaves unfinished are removed."""

    def __init__(
        self, decks: int, form: str, checked: bool, path: str, deck_files: Sequence[str]
    ) -> None:
        self._form, self._checked, self._path, self._deck_files = form, checked, path, deck_files
        self._summary = Summary(name_decks=decks > 1, checked=checked)
        self._bar = ProgressBar(decks, "deck")
        self._main: Replacement | None = None
        self._stream: BinaryIO = sys.stdout.buffer
        self._deck_file: Replacement | None = None
        self._held: list[str] = []
        self._ended = self._whole = 0

    def __enter__(self) -> Self:
        with ExitStack() as stack:
            if self._path != STANDARD_STREAM:
                self._main = stack.enter_context(Replacement(self._path))
                self._stream = self._main.file
            self._deck_stack = stack.enter_context(ExitStack())
            stack.enter_context(self._bar)
            self._stack = stack.pop_all()
        return self

    def __exit__(self, *exception: object) -> None:
        self._stack.close()

    def __call__(self, record: Record) -> None:
        if isinstance(record, Listed):
            self._held.append(record.text)
            if len(self._held) < _PIECES_HELD:
                return
        self._write_listing()
        if isinstance(record, Said):
            self._bar.hide()
            say(record.text)
        elif isinstance(record, Solved):
            if self._form == "json":
                self._write(json_line(record, self._checked))
            elif self._form == "summary":
                self._summary.add(record)
            self._bar.show(self._ended + record.number / record.out_of)
        elif isinstance(record, Ended):
            if self._deck_file:
                self._deck_file.commit()
                self._deck_file = None
                self._deck_stack.close()
            self._ended += 1
            self._whole += record.whole
            self._bar.show(self._ended)

    def finish(self) -> bool:
        """Complete the main output, and say whether every deck was whole."""
        self._bar.hide()
        self._write(self._summary.text())
        if self._main and self._whole:
            self._main.commit()
        elif self._main and self._main.temporary:
            self._salvage(self._main.temporary)
        return self._whole == self._ended

    def _salvage(self, unfinished: Path) -> None:
        """Print the problems before the fault, rather than replace a good file with them."""
        message = "not written, because no deck was whole"
        with unfinished.open("rb") as file:
            if file.peek(1):
                message += "; the problems before the fault are on standard output"
            while chunk := file.read(1 << 20):
                write_all(sys.stdout.buffer, chunk)
        say(Diagnostic("note", self._path, message))

    def _write_listing(self) -> None:
        text = "".join(self._held)
        self._held.clear()
        if text and self._deck_files:
            if not self._deck_file:
                replacement = Replacement(self._deck_files[self._ended])
                self._deck_file = self._deck_stack.enter_context(replacement)
            self._deck_file.file.write(text.encode())
        else:
            self._write(text)

    def _write(self, text: str) -> None:
        if text:
            if self._stream.isatty():
                self._bar.hide()
            write_all(self._stream, text.encode())
