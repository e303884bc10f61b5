"""What the user has said that a file means."""

from __future__ import annotations

from typing import NamedTuple

SIGN_OPTIONS = {"at-most": "<=", "at-least": ">=", "equal": "="}
DECIMAL_MARKS = {"point": ".", "comma": ","}


class Stated(NamedTuple):
    """The options of these names. None leaves the matter to the file."""

    sense: str | None = None  # "max" or "min"
    sign: str | None = None  # a key of SIGN_OPTIONS, for the rows that have none
    objective: str | int | None = None  # "first", "last", or a line of the file
    transpose: bool = False
    decimal: str | None = None  # a key of DECIMAL_MARKS
