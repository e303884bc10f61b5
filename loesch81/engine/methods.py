"""Handing each problem of a deck to the chosen method."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from importlib import import_module

from loesch81.engine.settings import Settings
from loesch81.problem import Problem
from loesch81.result import SILENT, Listener, Result, Status
from loesch81.solver.common import Leftovers
from loesch81.truth.verify import FOR_CARDS, Tolerances


class Engine:
    """One execution of the program. Give it the problems of a deck in their order."""

    def __init__(
        self,
        settings: Settings,
        leftovers: Leftovers | None = None,
        tolerances: Tolerances = FOR_CARDS,
    ) -> None:
        self.settings, self.tolerances = settings, tolerances
        self.leftovers = leftovers or Leftovers()

    def solve(self, problem: Problem, listener: Listener = SILENT) -> Result:
        """Run the next problem. Whether its verdict is true is not looked into here."""
        return next(self.solve_under(problem, [self.settings.cap(problem)], listener))

    def solve_under(
        self, problem: Problem, caps: Iterable[int], listener: Listener = SILENT
    ) -> Iterator[Result]:
        """Yield the result under each of some rising caps, until a higher one cannot change it."""
        run_to = import_module(self.settings.chosen.runner).start(self, problem, listener)
        for result in map(run_to, caps):
            yield result
            if result.status not in (Status.LOOP, Status.EXCEEDED, Status.UNDECIDED):
                return

    def pass_over(self, problem: Problem) -> None:
        """Run a problem in silence, for the storage that it leaves."""
        settings = self.settings
        if settings.chosen.reads_cards:
            # The amounts of --allow are for the wanted problem's rows, and may not fit these.
            settings = replace(settings, allow=None) if settings.misfit(problem) else settings
            Engine(settings, self.leftovers).solve(problem, Listener(wants_loop=False))
