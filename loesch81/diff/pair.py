"""Two files to compare, or one that has no partner."""

from __future__ import annotations

from typing import NamedTuple, TypeAlias

from loesch81.diff.inventory import Inventory
from loesch81.listing.reading.jobs import Job, with_line
from loesch81.support.diagnostics import InputError
from loesch81.support.paths import display_name

Files: TypeAlias = dict[str, str]  # for each name within a folder, without any .gz, its path


class Side(NamedTuple):
    """The files of ACTUAL or of EXPECTED, and what they hold."""

    files: Files
    inventory: Inventory


class Pair(NamedTuple):
    """The paths of two files to compare."""

    name: str  # within the folders; empty for two files
    actual: str | None  # None: the folder has no such file
    expected: str | None
    partner: str = ""  # what a report calls the side that is not called `name`, if one is not
    candidates: tuple[str, ...] = ()  # for the side that is None, if it has several
    is_left_out: bool = False  # --only did not choose its partner
    copy_of: str = ""  # a listing of ACTUAL with the same text, which stands for this one
    error: InputError | None = None  # of a subfolder that cannot be listed
    jobs: tuple[Job | None, Job | None] = (None, None)  # of each side, if not its whole file

    @property
    def label(self) -> str:
        """Its name, with the line of the job that it stands for."""
        actual, expected = self.jobs
        return self.name and with_line(self.name, expected if self.expected else actual)

    @property
    def shown(self) -> list[str | None]:
        """The paths of ACTUAL and EXPECTED, each with the line of its job."""
        sides = zip((self.actual, self.expected), self.jobs, strict=True)
        return [path and with_line(display_name(path), job) for path, job in sides]
