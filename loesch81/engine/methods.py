"""Handing each problem of a deck to the chosen method."""

from __future__ import annotations

from dataclasses import replace
from importlib import import_module

from loesch81.engine.settings import Settings
from loesch81.problem import Problem
from loesch81.result import SILENT, Listener, Result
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
        result: Result = import_module(self.settings.chosen.runner).run(self, problem, listener)
        return result

    def pass_over(self, problem: Problem) -> None:
        """Run a problem in silence, for the storage that it leaves."""
        settings = self.settings
        if settings.chosen.reads_cards:
            # The amounts of --allow are for the wanted problem's rows, and may not fit these.
            settings = replace(settings, allow=None) if settings.misfit(problem) else settings
            Engine(settings, self.leftovers).solve(problem)
