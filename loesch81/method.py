"""The methods of solving, and all that the rest of the package may ask about one.

To add a method, write the module of `engine` that runs it, and enter it in `METHODS`. Arguments,
options and JSON give a method by its name. These know the two methods by name, and must change too:

- `listing/phrases.py` and `listing/reading/wording.py`, for its lines of the listing.
- `diff/heading.py` and `study/columns.py`, which tell only two methods apart.
- `truth/proposals.py` and `batch/check_words.py`, if it is to check other methods' answers.
- The help in `cli/options.py`, the docstrings in `api`, and the manual.
"""

from __future__ import annotations

from typing import NamedTuple

from loesch81.limits import EXTENDED_PROJECTIONS, MAX_PROJECTIONS


class Method(NamedTuple):
    """One way of solving a problem."""

    name: str
    runner: str  # the module with its `start`; it is imported only when it is used
    verifies: bool  # its answers are verified. Else they are claims, which are checked afterwards
    reads_cards: bool  # it takes only what a deck can hold, and a deck's problems share its storage
    settings: tuple[str, ...]  # those that it has a use for, besides the cap
    own_arithmetic: str | None  # None if it computes in the one that the user chooses
    listing_lines: tuple[str, ...]  # printed after the matrix, so that none takes it for 1981's
    more_projections: int  # that its cap allows for each row and variable
    usual_steps: tuple[int, int]  # (k, p): a run takes about as long as k (m + n)^p small steps

    def cap(self, size: int, given: int | None = None) -> int:
        """Return how many projections a problem of so many rows and variables may take."""
        return MAX_PROJECTIONS + self.more_projections * size if given is None else given

    def allows(self, setting: str) -> bool:
        """Say whether a setting means anything to it."""
        return setting in ("method", "max_projections", *self.settings)


OF_1981 = Method(
    name="1981",
    runner="loesch81.engine.of_1981",
    verifies=False,
    reads_cards=True,
    settings=("arithmetic", "tolerance", "collect_from_start", "allow"),
    own_arithmetic=None,
    listing_lines=(),
    more_projections=0,
    usual_steps=(4, 2),
)
EXTENDED = Method(
    name="extended",
    runner="loesch81.engine.extended",
    verifies=True,
    reads_cards=False,
    settings=(),
    own_arithmetic="float64",
    listing_lines=("METODO ESTENDIDO, NAO O DE LOESCH",),
    more_projections=EXTENDED_PROJECTIONS,
    usual_steps=(10, 1),
)
METHODS = {method.name: method for method in (OF_1981, EXTENDED)}
