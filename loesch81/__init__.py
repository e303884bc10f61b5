"""A faithful emulator of Claudio Loesch's 1981 linear-programming program.

`read_deck`, `run` and `format_listing` are the 1981 program; `check_result` finds the true answer
to a run, `compare_listings` compares its listing with an old one, and `plot_run` draws it. `solve`
gives a verified answer, and so does the ``solve()`` of an LP file, a sheet or an MPS file that
`read_model` has read. `generate` draws random problems.

The names in ``__all__`` are the public interface. The submodules are not part of it. The examples
assume ``import loesch81``, and a clone or the files that ``loesch81 examples .`` writes.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "2.0.0"
__all__ = [
    "Check",
    "Comparison",
    "Deck",
    "DeckError",
    "Diagnostic",
    "Difference",
    "Move",
    "NamedModel",
    "Problem",
    "Result",
    "Solution",
    "Status",
    "Step",
    "__version__",
    "check_result",
    "compare_listings",
    "format_deck",
    "format_listing",
    "generate",
    "plot_run",
    "read_deck",
    "read_model",
    "run",
    "solve",
]

if TYPE_CHECKING:
    from loesch81.api.decks import Deck, DeckError, format_deck, read_deck
    from loesch81.api.generating import generate
    from loesch81.api.models import NamedModel, plot_run, read_model
    from loesch81.api.runs import check_result, format_listing, run, solve
    from loesch81.diff.api import Comparison, compare_listings
    from loesch81.diff.tally import Difference
    from loesch81.problem import Problem
    from loesch81.report.solution import Solution
    from loesch81.result import Move, Result, Status, Step
    from loesch81.support.diagnostics import Diagnostic
    from loesch81.truth.verdict import Check
else:
    _HOMES = {
        "api.decks": ["Deck", "DeckError", "format_deck", "read_deck"],
        "api.generating": ["generate"],
        "api.models": ["NamedModel", "plot_run", "read_model"],
        "api.runs": ["check_result", "format_listing", "run", "solve"],
        "diff.api": ["Comparison", "compare_listings"],
        "diff.tally": ["Difference"],
        "problem": ["Problem"],
        "report.solution": ["Solution"],
        "result": ["Move", "Result", "Status", "Step"],
        "support.diagnostics": ["Diagnostic"],
        "truth.verdict": ["Check"],
    }

    # On first use, so that the command line can set numpy up before numpy is imported.
    def __getattr__(name: str) -> object:
        for module, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f"{__name__}.{module}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__
