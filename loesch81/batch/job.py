"""Running one deck. All that it has to say goes out as records, in order."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

from loesch81.batch.words import check_line, step_line
from loesch81.check.cautions import IN_DOUBT
from loesch81.check.verdict import Check, judge
from loesch81.deck.reader import Reading, ReadOptions, read
from loesch81.engine import Engine, Settings
from loesch81.listing.printer import Printer
from loesch81.problem import Problem
from loesch81.result import Listener, Printed, Result, Step
from loesch81.support.diagnostics import Diagnostic, InputError, heeded
from loesch81.support.files import display_name, read_input
from loesch81.support.text import printable

_UNCHECKED = "HiGHS cannot check it: none of its answers could be verified, so it is undecided"


class Job(NamedTuple):
    """What to do with each deck."""

    reading: ReadOptions
    settings: Settings
    quiet: bool = False
    listing: bool = True
    trace: bool = False
    check: bool = False
    check_in_words: bool = False


class Listed(NamedTuple):
    """A piece of the listing."""

    text: str


class Said(NamedTuple):
    """A message for standard error."""

    text: str


class Solved(NamedTuple):
    """A problem is done."""

    deck: str
    number: int
    out_of: int
    result: Result
    check: Check | None


class Ended(NamedTuple):
    """The deck is done: always its last record."""

    whole: bool


Record: TypeAlias = Listed | Said | Solved | Ended
Emit: TypeAlias = Callable[[Record], object]


def load(path: str) -> bytes | Diagnostic:
    """Return the bytes of a deck, or why there are none."""
    try:
        return read_input(path)
    except InputError as error:
        return error.diagnostic


def run_deck(path: str, data: bytes | Diagnostic, job: Job, emit: Emit) -> None:
    def report(diagnostics: list[Diagnostic]) -> None:
        for diagnostic in heeded(diagnostics, job.quiet, job.reading.strict):
            emit(Said(str(diagnostic)))

    name = display_name(path)
    reading = read(data, name, job.reading) if isinstance(data, bytes) else Reading(errors=[data])
    whole = not reading.errors
    report(reading.warnings)

    engine = Engine(job.settings)
    for number, problem in enumerate(reading.problems, 1):
        label = printable(f"{name}: problem {number}")
        result = _solve(engine, problem, number, label, job, emit)
        check, cautions = _check(result, label, job, emit)
        emit(Solved(name, number, len(reading.problems), result, check))

        card = reading.title_cards[number - 1]
        warnings = [
            Diagnostic("warning", name, f"problem {number}: {caution}", card=card)
            for caution in cautions
        ]
        report(warnings)
        if warnings and job.reading.strict:
            whole = False
            break

    report(reading.errors)
    emit(Ended(whole))


def _solve(
    engine: Engine, problem: Problem, number: int, label: str, job: Job, emit: Emit
) -> Result:
    printer = Printer(job.settings.computes_in, job.settings.method)

    def on_print(printed: Printed) -> None:
        emit(Listed(printer.event(printed)))

    def on_step(step: Step) -> None:
        emit(Said(step_line(step, problem.m, problem.n)))

    if job.listing:
        emit(Listed(printer.opening(number, problem)))
    if job.trace:
        emit(Said(f"{label}: trace"))
    result = engine.solve(
        problem, Listener(on_print if job.listing else None, on_step if job.trace else None)
    )
    if job.listing:
        emit(Listed(printer.closing(result)))
    return result


def _check(result: Result, label: str, job: Job, emit: Emit) -> tuple[Check | None, list[str]]:
    """Return the check, if one was asked for and can be had, and the warnings that still hold."""
    if not job.check:
        return None, list(result.warnings)
    from loesch81.check.highs import true_answer

    truth = true_answer(result.problem)
    if truth is None:
        return None, [*result.warnings, _UNCHECKED]
    check = judge(result, truth)
    if job.check_in_words:
        emit(Said(f"{label}: {check_line(result, check)}"))
    settled = check.verdict == "right"
    return check, [w for w in result.warnings if not (settled and w.startswith(IN_DOUBT))]
