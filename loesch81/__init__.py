"""A faithful emulator of Claudio Loesch's 1981 linear-programming program.

The names in ``__all__`` are the public interface. The submodules are not part of it.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "1.0.0"
__all__ = [
    "Comparison",
    "Deck",
    "DeckError",
    "Diagnostic",
    "Difference",
    "Problem",
    "Result",
    "Status",
    "Step",
    "__version__",
    "compare_listings",
    "format_deck",
    "format_listing",
    "read_deck",
    "solve",
    "solve_deck",
]

if TYPE_CHECKING:
    from loesch81.api import (
        Deck,
        DeckError,
        format_deck,
        format_listing,
        read_deck,
        solve,
        solve_deck,
    )
    from loesch81.diff.api import Comparison, compare_listings
    from loesch81.diff.tally import Difference
    from loesch81.problem import Problem
    from loesch81.result import Result, Status, Step
    from loesch81.support.diagnostics import Diagnostic
else:
    _HOMES = {"Status": "result"} | dict.fromkeys(
        ["Comparison", "Difference", "compare_listings"], "diff.api"
    )

    # On first use, so that the command line can set numpy up before numpy is imported.
    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        module = _HOMES.get(name, "api")
        return getattr(import_module(f"{__name__}.{module}"), name)

    def __dir__() -> list[str]:
        return __all__
