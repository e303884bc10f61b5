"""Running one deck. All that it has to say goes out as records, in order."""

from __future__ import annotations

from collections.abc import Callable, Generator, Sequence
from contextlib import closing
from typing import NamedTuple, TypeAlias

from loesch81.batch.check_words import check_line
from loesch81.batch.records import Emit, Ended, Job, ListingText, Message, Solved
from loesch81.batch.trace import Trace
from loesch81.deck.reader import Reading, no_such_problem, read
from loesch81.engine.running import Checking, run_problems
from loesch81.listing.printer import Printer
from loesch81.problem import Problem
from loesch81.result import Listener, Printed, Progress, Result
from loesch81.solver.common import Leftovers
from loesch81.support.diagnostics import Diagnostic, InputError, to_be_shown
from loesch81.support.files import read_input
from loesch81.support.paths import display_name
from loesch81.support.text import printable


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
    leftovers = Leftovers()
    for task in tasks:
        yield run_task(leftovers, task, job, emit)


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


def run_task(leftovers: Leftovers, task: Task, job: Job, emit: Emit) -> list[str]:
    """Emit a problem's records, and return its warnings. One that is not wanted has neither."""
    teller = _Teller(task, job, emit)
    runs = run_problems(
        [task.problem],
        job.settings,
        wanted=job.problem,
        checking=Checking.ALL if job.check else Checking.VERDICTS,
        listen=teller.open,
        first=task.number,
        leftovers=leftovers,
    )
    if not (run := next(runs, None)):
        return []
    teller.close(run.result)
    if job.check_in_words and run.check:
        emit(Message(f"{teller.label}: {check_line(run.result, run.check)}"))
    emit(Solved(task.deck, task.number, task.out_of, run.result, run.check, teller.has_asterisks))
    return list(run.result.warnings)


class _Teller:
    """Emits a problem's listing and its trace, as far as the job asks for them."""

    def __init__(self, task: Task, job: Job, emit: Emit) -> None:
        self._task, self._job, self._emit = task, job, emit
        self._printer = Printer(job.settings.computes_in, job.settings.chosen)
        self._trace = Trace(task.problem, lambda line: emit(Message(line)))
        self.label = printable(f"{task.deck}: problem {task.number}")
        self.has_asterisks = False  # in the place of a computed number

    def open(self) -> Listener:
        task, listener = self._task, Listener(wants_loop=self._job.trace or self._job.json)
        if self._job.listing:
            self._emit(ListingText(self._printer.opening(task.number, task.problem)))
            listener = listener._replace(on_print=self._print)
        if self._job.trace:
            self._emit(Message(f"{self.label}: trace"))
            listener = listener._replace(on_step=self._trace.step, on_guesses=self._trace.guesses)
        return listener

    def close(self, result: Result) -> None:
        if self._job.trace:
            self._emit(Message(f"{self.label}: {self._trace.ending(result)}"))
        if self._job.listing:
            self._list(self._printer.closing(result))

    def _print(self, printed: Printed) -> None:
        is_first = isinstance(printed, Progress) and not printed.projections
        self._list(self._printer.event(printed), is_inherited=is_first)

    def _list(self, computed: str, is_inherited: bool = False) -> None:
        self.has_asterisks = self.has_asterisks or "*" in computed
        self._emit(ListingText(computed, is_inherited))
