"""A file that has been read, with what each step made of it."""

from __future__ import annotations

import re
from typing import NamedTuple

from loesch81.model.lp.bounds import Bounds
from loesch81.model.lp.layout import Layout
from loesch81.model.lp.limits import Limited
from loesch81.model.lp.signs import Signs
from loesch81.model.lp.statement import Statement
from loesch81.model.lp.tokens import Source
from loesch81.model.statement import Model


class Parsed(NamedTuple):
    """All that the `doubts` may look at."""

    source: Source
    layout: Layout
    mark: str  # the decimal mark
    cost: dict[str, float]
    rows: list[Limited]
    signs: Signs
    bounds: Bounds
    model: Model

    @property
    def statements(self) -> list[Statement]:
        """The objective, and all that follows it."""
        return [self.layout.objective, *self.layout.statements]

    @property
    def typed_rows(self) -> list[Statement]:
        """The rows, as they stand in the file."""
        return [row.statement for row in self.rows]

    def search(
        self, pattern: str, within: list[Statement] | None = None
    ) -> list[tuple[re.Match[str], int]]:
        """Return each match in the `text` of the statements, with its line."""
        return [
            (found, statement.tokens[0].line + statement.text.count("\n", 0, found.start()))
            for statement in (self.statements if within is None else within)
            for found in re.finditer(pattern, statement.text)
        ]


class Doubt(NamedTuple):
    """Something that is read in one way, and may be meant in another."""

    message: str
    hint: str
    line: int | None
    names: tuple[str, ...] = ()  # the variables that it calls into question
