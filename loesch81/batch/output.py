"""Sending the records of a batch to standard output, standard error and files."""

from __future__ import annotations

from contextlib import ExitStack
from pathlib import Path
from typing import Literal, Self, TypeAlias, assert_never

from loesch81.batch.json_lines import json_line
from loesch81.batch.out_dir import OutDir
from loesch81.batch.records import Ended, ListingText, Message, Record, Solved
from loesch81.batch.summary import Summary
from loesch81.support.diagnostics import Diagnostic
from loesch81.support.paths import STANDARD_STREAM
from loesch81.support.terminal import ProgressBar, output_columns, say, show
from loesch81.support.writing import Replacement, write_output

Form: TypeAlias = Literal["listing", "summary", "json"]
_PIECES_HELD = 500  # of a listing, between writes


class Output:
    """Call it with every record, then `finish`. Files that it leaves unfinished are removed."""

    def __init__(
        self, decks: int, form: Form, checked: bool, path: str, out_dir: OutDir | None
    ) -> None:
        self._form, self._checked, self._path, self._out_dir = form, checked, path, out_dir
        self._summary = Summary(name_decks=decks > 1, checked=checked)
        # Most single decks are done before a bar would be of use.
        self._bar = ProgressBar("problem", delay=0.5 if decks == 1 else 0)
        self._main: Replacement | None = None
        self._deck_file: Replacement | None = None
        self._held: list[str] = []
        self._decks, self._ended, self._whole, self._solved = decks, 0, 0, 0
        self._is_finished = False
        self.unsettled = 0
        """How many problems have no verdict that is known to be right."""
        self.with_asterisks: Solved | None = None
        """The first problem whose listing has asterisks in the place of a computed number."""

    def __enter__(self) -> Self:
        with ExitStack() as stack:
            if self._path != STANDARD_STREAM:
                self._main = stack.enter_context(Replacement(self._path))
            self._deck_stack = stack.enter_context(ExitStack())
            stack.enter_context(self._bar).show(0, 0)
            self._stack = stack.pop_all()
        return self

    def __exit__(self, kind: type[BaseException] | None, *exception: object) -> None:
        self._stack.close()
        if self._out_dir and (note := self._out_dir.note_of_backups()):
            say(note)
        if kind is KeyboardInterrupt and not self._is_finished:
            show(self._summary.text(output_columns()))

    def __call__(self, record: Record) -> None:
        """Pass a record on. Pieces of listing are held, and written many at a time."""
        if isinstance(record, ListingText):
            self._held.append(record.text)
            if len(self._held) < _PIECES_HELD:
                return
        self._write_listing()
        if isinstance(record, Message):
            self._say(record.text)
        elif isinstance(record, Solved):
            self._add(record)
        elif isinstance(record, Ended):
            self._end_deck(record.whole)

    def finish(self) -> bool:
        """Complete the main output, and say whether every deck was whole."""
        self._bar.hide()
        self._is_finished = True
        self._write(self._summary.text(None if self._main else output_columns()))
        if self._main and self._whole:
            self._main.commit_and_tell()
        elif self._main and self._main.temporary:
            self._salvage(self._main.temporary)
        return self._whole == self._ended

    def _add(self, solved: Solved) -> None:
        match self._form:
            case "json":
                self._write(json_line(solved, self._checked))
            case "summary":
                self._summary.add(solved)
            case "listing":
                pass  # it has come in pieces
            case unknown:
                assert_never(unknown)
        self._solved += 1
        self.unsettled += solved.result.verdict != "right"
        if solved.has_asterisks and not self.with_asterisks:
            self.with_asterisks = solved
        share = (self._ended + solved.number / solved.out_of) / self._decks
        self._bar.show(share, self._solved, solved.out_of if self._decks == 1 else None)

    def _end_deck(self, whole: bool) -> None:
        if self._out_dir and (note := self._out_dir.commit(self._ended, self._deck_file, whole)):
            self._say(note)
        self._deck_file = None
        self._deck_stack.close()
        self._ended += 1
        self._whole += whole

    def _salvage(self, unfinished: Path) -> None:
        """Print the problems before the fault, rather than replace a good file with them."""
        message = "not written, because every deck had a fault"
        with unfinished.open("rb") as file:
            if file.peek(1):
                message += "; the problems before the fault are on standard output"
            while chunk := file.read(1 << 20):
                write_output(STANDARD_STREAM, chunk)
        say(Diagnostic("note", self._path, message))

    def _say(self, message: object) -> None:
        self._bar.hide()
        say(message)

    def _write_listing(self) -> None:
        text = "".join(self._held)
        self._held.clear()
        if text and self._out_dir:
            if not self._deck_file:
                replacement = self._out_dir.new_listing(self._ended)
                self._deck_file = self._deck_stack.enter_context(replacement)
            self._deck_file.write(text.encode())
        else:
            self._write(text)

    def _write(self, text: str) -> None:
        if not text:
            return
        if not (self._main and self._main.temporary):
            self._bar.make_way()
        if self._main:
            self._main.write(text.encode())
        else:
            show(text)
