"""The functions that `loesch81` offers to other programs."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from io import BytesIO
from pathlib import Path
from typing import BinaryIO, Literal, overload

from loesch81.arithmetic import DEFAULT_ARITHMETIC
from loesch81.deck.reader import ReadOptions, read
from loesch81.engine import Engine, Settings
from loesch81.limits import MAX_PROJECTIONS, TOLERANCE
from loesch81.listing.printer import Printer
from loesch81.problem import Problem
from loesch81.result import Listener, Printed, Result
from loesch81.support.diagnostics import Diagnostic, InputError
from loesch81.support.files import read_file, read_stream


@dataclass(frozen=True)
class Deck(Sequence[Problem]):
    """The problems of a deck, in order, and the warnings that reading it gave."""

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
    """A deck with a fault: `diagnostic` says which, and `problems` holds those before it."""

    def __init__(self, diagnostic: Diagnostic, problems: Iterable[Problem] = ()) -> None:
        super().__init__(diagnostic)
        self.problems = tuple(problems)


def read_deck(
    source: str | os.PathLike[str] | bytes | BinaryIO,
    *,
    encoding: str | None = None,
    blanks: Literal["zero", "ignore"] = "zero",
) -> Deck:
    """Read a deck from a path, from bytes or from a binary file.

    Raises DeckError for a faulty deck, and OSError if the file cannot be read.
    """
    try:
        if isinstance(source, str | os.PathLike):
            name = os.fspath(source)
            data = read_file(Path(name), name)
        else:
            name = str(getattr(source, "name", "<deck>"))
            data = read_stream(BytesIO(source) if isinstance(source, bytes) else source, name)
    except InputError as error:
        raise DeckError(error.diagnostic) from None
    reading = read(data, name, ReadOptions(encoding, blanks))
    if reading.errors:
        raise DeckError(reading.errors[0], reading.problems)
    return Deck(tuple(reading.problems), tuple(reading.warnings))


def solve(
    problem: Problem,
    *,
    arithmetic: str = DEFAULT_ARITHMETIC,
    max_projections: int = MAX_PROJECTIONS,
    tolerance: float = TOLERANCE,
    collect_from_start: bool = False,
) -> Result:
    """Run one problem, as if it were alone in its deck."""
    settings = Settings(arithmetic, max_projections, tolerance, collect_from_start)
    return _solve(Engine(settings), problem)


def solve_deck(
    problems: Iterable[Problem],
    *,
    arithmetic: str = DEFAULT_ARITHMETIC,
    max_projections: int = MAX_PROJECTIONS,
    tolerance: float = TOLERANCE,
    collect_from_start: bool = False,
) -> list[Result]:
    """Run problems as one deck, in which each finds the storage as the last one left it."""
    engine = Engine(Settings(arithmetic, max_projections, tolerance, collect_from_start))
    return [_solve(engine, problem) for problem in problems]


def _solve(engine: Engine, problem: Problem) -> Result:
    printed: list[Printed] = []
    result = engine.solve(problem, Listener(printed.append))
    return replace(result, history=tuple(printed))


def format_listing(results: Result | Iterable[Result]) -> str:
    """Return the 1981 listing of one result, or of a deck's."""
    parts = []
    for number, result in enumerate([results] if isinstance(results, Result) else results, 1):
        printer = Printer(result.arithmetic)
        parts.append(printer.opening(number, result.problem))
        parts += map(printer.event, result.history)
        parts.append(printer.closing(result))
    return "".join(parts)
