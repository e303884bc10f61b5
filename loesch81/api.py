"""The functions that `loesch81` offers to other programs."""

from __future__ import annotations

import os
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from io import BytesIO, TextIOBase
from pathlib import Path
from typing import Any, BinaryIO, Literal, TextIO, overload

import numpy as np

from loesch81.arithmetic import DEFAULT_ARITHMETIC
from loesch81.check.cautions import verdict_warnings
from loesch81.check.verdict import check, gives_verdict
from loesch81.deck.punch import punch
from loesch81.deck.reader import ReadOptions, read
from loesch81.engine import Engine, Settings, meaningless
from loesch81.limits import MAX_PROBLEMS, TOLERANCE
from loesch81.listing.printer import Printer
from loesch81.problem import Problem
from loesch81.result import Listener, Printed, Result, Step
from loesch81.support.diagnostics import Diagnostic, InputError
from loesch81.support.files import is_ordinary_file, read_file, read_stream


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
    source: str | os.PathLike[str] | bytes | BinaryIO | TextIO,
    *,
    encoding: str | None = None,
    blanks: Literal["zero", "ignore"] = "zero",
) -> Deck:
    """Read a deck from a path, bytes or an open file. A string of several lines is the deck itself.

    Raises DeckError for a faulty deck, and OSError if the file cannot be read.
    """
    name = str(getattr(source, "name", "<deck>"))
    if isinstance(source, TextIOBase):
        source, encoding = source.read().encode(errors="replace"), "utf-8"
    elif isinstance(source, str) and "\n" in source.strip() and not is_ordinary_file(source):
        source, encoding = source.encode(errors="replace"), "utf-8"
    try:
        if isinstance(source, str | os.PathLike):
            name = os.fspath(source)
            data = read_file(Path(name), name)
        else:
            stream = BytesIO(source) if isinstance(source, bytes | bytearray) else source
            if not hasattr(stream, "read") or not isinstance(stream.read(0), bytes):
                raise TypeError("a deck is a path, its text, bytes, or a file opened with 'rb'")
            data = read_stream(stream, name)  # type: ignore[arg-type]
    except InputError as error:
        raise DeckError(error.diagnostic) from None
    reading = read(data, name, ReadOptions(encoding, blanks))
    if reading.errors:
        raise DeckError(reading.errors[0], reading.problems)
    return Deck(tuple(reading.problems), tuple(reading.warnings))


def format_deck(problems: Problem | Iterable[Problem], *, compact: bool = False) -> str:
    """Return the cards of 1 to 99 problems. What the cards cannot hold gives a UserWarning."""
    listed = _problems([problems] if isinstance(problems, Problem) else problems)
    if not 1 <= len(listed) <= MAX_PROBLEMS:
        raise ValueError(f"a deck holds 1 to {MAX_PROBLEMS} problems, not {len(listed)}")
    text, losses = punch(listed, compact)
    for loss in losses:
        warnings.warn(loss, stacklevel=2)
    return text


def solve(
    problem: Problem,
    *,
    arithmetic: str = DEFAULT_ARITHMETIC,
    max_projections: int | None = None,
    tolerance: float = TOLERANCE,
    collect_from_start: bool = False,
    method: str = "1981",
    on_step: Callable[[Step], object] | None = None,
) -> Result:
    """Run one problem, as if it were alone in its deck. ``on_step`` is told of each projection."""
    if not isinstance(problem, Problem):
        given = type(problem).__name__
        raise TypeError(f"solve takes one Problem, not a {given}: use deck[0], or solve_deck(deck)")
    settings = Settings(arithmetic, max_projections, tolerance, collect_from_start, method)
    return _solve(_engine(settings), problem, on_step)


def solve_deck(
    problems: Iterable[Problem],
    *,
    arithmetic: str = DEFAULT_ARITHMETIC,
    max_projections: int | None = None,
    tolerance: float = TOLERANCE,
    collect_from_start: bool = False,
    method: str = "1981",
) -> list[Result]:
    """Run problems as one deck, in which each finds the storage as the last one left it."""
    engine = _engine(Settings(arithmetic, max_projections, tolerance, collect_from_start, method))
    return [_solve(engine, problem) for problem in _problems(problems)]


def _problems(given: Iterable[Problem]) -> list[Problem]:
    if isinstance(given, Iterable):
        problems = list(given)
        if all(isinstance(problem, Problem) for problem in problems):
            return problems
    raise TypeError("give problems, as read_deck(path) returns them, or [problem] for one")


def _engine(settings: Settings) -> Engine:
    changed = [name for name, value in vars(settings).items() if value != getattr(Settings, name)]
    if settings.arithmetic == settings.computes_in == "float64":
        changed.remove("arithmetic")
    if unused := meaningless(settings.method, changed):
        raise ValueError(f"{unused[0]} belongs to the 1981 method, not to the extended one")
    return Engine(settings)


def _solve(
    engine: Engine, problem: Problem, on_step: Callable[[Step], object] | None = None
) -> Result:
    printed: list[Printed] = []
    # The caller's code must not run under the solver's numpy error settings.
    result = engine.solve(
        problem, Listener(printed.append, on_step and partial(_tell, on_step, np.geterr()))
    )
    judged = check(result) if gives_verdict(result) else None
    cautions = (*result.warnings, *verdict_warnings(result, judged))
    return replace(result, warnings=cautions, history=tuple(printed))


def _tell(on_step: Callable[[Step], object], errors: Any, step: Step) -> None:
    with np.errstate(**errors):
        on_step(step)


def format_listing(results: Result | Iterable[Result]) -> str:
    """Return the 1981 listing of one result, or of a deck's."""
    parts = []
    for number, result in enumerate([results] if isinstance(results, Result) else results, 1):
        printer = Printer(result.arithmetic, result.method)
        parts.append(printer.opening(number, result.problem))
        parts += map(printer.event, result.history)
        parts.append(printer.closing(result))
    return "".join(parts)
