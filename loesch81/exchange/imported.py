"""What every importer returns."""

from __future__ import annotations

from typing import NamedTuple

from loesch81.problem import Problem
from loesch81.support.diagnostics import Diagnostic


class Imported(NamedTuple):
    problems: list[Problem]
    remarks: list[Diagnostic]  # warnings and notes
