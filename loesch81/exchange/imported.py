"""What every importer returns."""

from __future__ import annotations

from typing import NamedTuple

from loesch81.diagnostics import Diagnostic
from loesch81.problem import Problem


class Imported(NamedTuple):
    problems: list[Problem]
    remarks: list[Diagnostic]  # warnings and notes
