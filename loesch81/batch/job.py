"""Running one deck. All that it has to say goes out as records, in order."""

from __future__ import annotations

from collections.abc import Callable, Generator, Sequence
from contextlib import closing
from typing import NamedTuple, TypeAlias

from loesch81.batch.check_words import check_line
from loesch81.batch.records import Emit, Ended, Job, ListingText, Message, Solved
from loesch81.batch.trace import Trace
from loesch81.deck.reader import Reading, no_such_problem, read
from loesch81.engine.running import Engine
from loesch81.listing.printer import Printer
from loesch81.problem import Problem
from loesch81.result import Listener, Printed, Progress, Result
from loesch81.support.diagnostics import Diagnostic, InputError, to_be_shown
from loesch81.support.files import display_name, read_input
from loesch81.support.text import printable
from loesch81.truth.cautions import verdict_warnings
from loesch81.truth.verdict import check, gives_verdict

_UNCHECKED = "the check is undecided: the true answer could not be verified; rescale the problem"


class Task(NamedTuple):
    """One problem to run, and its place in its deck."""

    deck: str
    number: int
    out_of: int
    problem: Problem


# Runs tasks in their order, and yields the warnings of each.
Runner: TypeAlias = Callable[[Sequence[Task], Job, Emit], Generator[list[str], None, None]]


def load(path: str) -> bytes | Diagnostic:
    """Return the bytes of a deck, or why there are none."""
    try:
        return read_input(path)
    except InputError as error:
        return error.diagnostic


def in_turn(tasks: Sequence[Task], job: Job, emit: Emit) -> Generator[list[str], None, None]:
    """The `Runner` that uses this process alone."""
    engine = Engine(job.settings)
    for task in tasks:
        yield run_problem(engine, task, job, emit)


def run_deck(
    path: str, data: bytes | Diagnostic, job: Job, emit: Emit, runner: Runner = in_turn
) -> None:
    """Read a deck, and run its problems up to any fault. ``data`` is what `load` returned."""

    def report(diagnostics: list[Diagnostic]) -> None:
        for diagnostic in to_be_shown(diagnostics, job.quiet, job.reading.strict):
            emit(Message(str(diagnostic)))

    name = display_name(path)
    reading = read(data, name, job.reading) if isinstance(data, bytes) else Reading(errors=[data])
    del data
    problems = reading.problems[: job.problem]
    if len(problems) < (job.problem or 0):
        reading.errors = reading.errors or [no_such_problem(name, job.problem or 0, len(problems))]
        problems = []
    if misfit := job.settings.first_misfit(problems, job.problem):
        number, message = misfit
        hint = "give a share such as 5%, or choose one problem with --problem K"
        reading.errors = [Diagnostic("error", name, message, hint, reading.title_cards[number - 1])]
        del problems[number - 1 :]
    whole = not reading.errors
    report(reading.warnings)

    tasks = [Task(name, k, len(problems), problem) for k, problem in enumerate(problems, 1)]
    with closing(runner(tasks, job, emit)) as runs:
        for task, cautions in zip(tasks, runs, strict=True):
            card, label = reading.title_cards[task.number - 1], f"problem {task.number}"
            report([Diagnostic("warning", name, f"{label}: {c}", card=card) for c in cautions])
            if cautions and job.reading.strict:
                whole = False
                break

    report(reading.errors)
    emit(Ended(whole))


def run_problem(engine: Engine, task: Task, job: Job, emit: Emit) -> list[str]:
    """Emit a problem's records, and return its warnings."""
    if job.problem not in (None, task.number):
        engine.pass_over(task.problem)
        return []
    label = printable(f"{task.deck}: problem {task.number}")
    result, has_asterisks = _solve(engine, task, label, job, emit)
    judged = check(result, ask_highs=job.check) if job.check or gives_verdict(result) else None
    cautions = verdict_warnings(result, judged)
    if job.check and not (judged or cautions):
        cautions = [_UNCHECKED]
    if job.check_in_words and judged:
        emit(Message(f"{label}: {check_line(result, judged)}"))
    emit(Solved(task.deck, task.number, task.out_of, result, judged, has_asterisks))
    return [*result.warnings, *cautions]


def _solve(engine: Engine, task: Task, label: str, job: Job, emit: Emit) -> tuple[Result, bool]:
    """Return the result, and whether some computed number was too wide for the listing."""
    settings, problem = job.settings, task.problem
    printer, has_asterisks = Printer(settings.computes_in, settings.method), False

    def list_computed(text: str, is_inherited: bool = False) -> None:
        nonlocal has_asterisks
        has_asterisks = has_asterisks or "*" in text
        emit(ListingText(text, is_inherited))

    def on_print(printed: Printed) -> None:
        is_first = isinstance(printed, Progress) and not printed.projections
        list_computed(printer.event(printed), is_first)

    if job.listing:
        emit(ListingText(printer.opening(task.number, problem)))
    listener = Listener(on_print if job.listing else None)
    if job.trace:
        emit(Message(f"{label}: trace"))
        trace = Trace(problem, lambda line: emit(Message(line)))
        listener = listener._replace(on_step=trace.step, on_guesses=trace.guesses)
    result = engine.solve(problem, listener)
    if job.listing:
        list_computed(printer.closing(result))
    return result, has_asterisks
