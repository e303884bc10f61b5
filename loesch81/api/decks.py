"""Reading and punching decks, from Python."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from io import BytesIO, TextIOBase
from pathlib import Path
from typing import BinaryIO, Literal, TextIO, TypeAlias, overload

from loesch81.deck.punch import punch
from loesch81.deck.reader import ReadOptions, read
from loesch81.limits import MAX_PROBLEMS
from loesch81.problem import Problem
from loesch81.support.diagnostics import Diagnostic, InputError
from loesch81.support.files import read_file, read_stream
from loesch81.support.paths import is_ordinary_file

Source: TypeAlias = str | os.PathLike[str] | bytes | BinaryIO | TextIO


@dataclass(frozen=True)
class Deck(Sequence[Problem]):
    """The problems of a deck, as `read_deck` returns them. It can be indexed and looped over.

    Attributes:
        problems: A tuple of `Problem`, in the deck's order.
        warnings: A tuple of `Diagnostic`, for cards that are likely not read as they were meant.

    >>> deck = loesch81.read_deck("decks/examples.dat")
    >>> len(deck), deck[0], deck.warnings
    (4, <Problem 'SECAO 3.2', 4 x 2>, ())
    """

    problems: tuple[Problem, ...]
    warnings: tuple[Diagnostic, ...] = ()

    @overload
    def __getitem__(self, index: int) -> Problem: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[Problem]: ...
    def __getitem__(self, index: int | slice) -> Problem | Sequence[Problem]:
        return self.problems[index]

    def __iter__(self) -> Iterator[Problem]:
        return iter(self.problems)

    def __len__(self) -> int:
        return len(self.problems)


class DeckError(InputError):
    """The ValueError that `read_deck` and `read_model` raise for a faulty file.

    Attributes:
        diagnostic: A `Diagnostic`, which says what is wrong and where.
        problems: A tuple of the problems that were read before the fault.

    >>> try:
    ...     loesch81.read_deck(" 1\\n TITLE\\n100  2  0  1\\n")
    ... except loesch81.DeckError as error:
    ...     print(error.diagnostic.card, error.problems)
    3 ()
    """

    def __init__(self, diagnostic: Diagnostic, problems: Iterable[Problem] = ()) -> None:
        super().__init__(diagnostic)
        self.problems = tuple(problems)


def read_source(source: Source, noun: str, encoding: str | None) -> tuple[bytes, str, str | None]:
    """Return the bytes of a deck or a model, its name in messages, and the encoding to read."""
    name = str(getattr(source, "name", f"<{noun}>"))
    if isinstance(source, TextIOBase):
        source, encoding = source.read().encode(errors="replace"), "utf-8"
    elif isinstance(source, str) and "\n" in source.strip() and not is_ordinary_file(source):
        source, encoding = source.encode(errors="replace"), "utf-8"
    try:
        if isinstance(source, str | os.PathLike):
            name = os.fspath(source)
            return read_file(Path(name), name), name, encoding
        stream = BytesIO(source) if isinstance(source, bytes | bytearray) else source
        if not hasattr(stream, "read") or not isinstance(stream.read(0), bytes):
            raise TypeError(f"a {noun} is a path, its text, bytes, or a file opened with 'rb'")
        return read_stream(stream, name), name, encoding  # type: ignore[arg-type]
    except InputError as error:
        raise DeckError(error.diagnostic) from None


def read_deck(
    source: Source,
    *,
    encoding: str | None = None,
    blanks: Literal["zero", "ignore"] = "zero",
) -> Deck:
    """Read a deck of cards, on any medium that ``loesch81 run`` reads.

    Args:
        source: A path, bytes or an open file. A string of several lines is the deck itself.
        encoding: A codec's name, or "cp275". By default the encoding is recognised.
        blanks: Whether blanks inside and after a number are zeros, as in 1981, or are ignored.

    Returns:
        A `Deck`. Warnings are not printed: they are in its `warnings`.

    Raises:
        DeckError: The deck has a fault.
        OSError: The file cannot be read.
        LookupError: The encoding is unknown.

    >>> loesch81.read_deck("decks/anexo3.dat")[0].m
    12
    """
    data, name, encoding = read_source(source, "deck", encoding)
    reading = read(data, name, ReadOptions(encoding, blanks))
    if reading.errors:
        raise DeckError(reading.errors[0], reading.problems)
    return Deck(tuple(reading.problems), tuple(reading.warnings))


def format_deck(problems: Problem | Iterable[Problem], *, compact: bool = False) -> str:
    """Punch problems on cards. A rounded value or a cut title gives a UserWarning.

    Args:
        problems: One `Problem`, or 1 to 99 of them.
        compact: Punch only the values that are not zero (card type 5).

    Returns:
        The text of the deck, a line for each card.

    Raises:
        ValueError: There are no problems, or more than 99.
        TypeError: Something else than problems was given.

    >>> print(loesch81.format_deck(loesch81.Problem([[1]], [3], [2], title=" TINY")), end="")
     1
     TINY
      1  1  0  1
          1.00      3.00
          2.00      0.00
    """
    listed = problem_list([problems] if isinstance(problems, Problem) else problems)
    if not 1 <= len(listed) <= MAX_PROBLEMS:
        raise ValueError(f"a deck holds 1 to {MAX_PROBLEMS} problems, not {len(listed)}")
    text, losses = punch(listed, compact)
    for loss in losses:
        warnings.warn(loss, stacklevel=2)
    return text


def problem_list(given: Iterable[Problem]) -> list[Problem]:
    """Return problems as a list. Raises TypeError, with advice, for anything else."""
    if isinstance(given, Iterable):
        problems = list(given)
        if all(isinstance(problem, Problem) for problem in problems):
            return problems
    raise TypeError("give problems, as read_deck(path) returns them, or [problem] for one")
