"""What each file is, and which listings it holds. `diff` and `audit` survey a file only once."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import starmap
from typing import TYPE_CHECKING, NamedTuple

from loesch81.diff.compare import Listing, listing_of
from loesch81.kinds.contents import Examined, examined, kind_at_a_glance
from loesch81.kinds.kind import Kind, is_named_a_listing
from loesch81.listing.reading.jobs import Job, by_job, job_at, jobs_at, with_line, without_line
from loesch81.listing.reading.lines import recognise
from loesch81.listing.reading.spool import printed_lines
from loesch81.support.diagnostics import InputError
from loesch81.support.files import read_input
from loesch81.support.paths import display_name, is_folder, is_pipe

if TYPE_CHECKING:
    from loesch81.diff.likeness import Marks


@dataclass(frozen=True, eq=False, slots=True)
class Item:
    """What gets a partner, or is one: a file's listing, or one of its several jobs."""

    path: str
    job: Job | None
    marks: Marks
    digest: bytes  # of its text

    def __str__(self) -> str:
        return with_line(self.path, self.job)


class Entry(NamedTuple):
    """What a survey found in one file. The text is not kept."""

    kind: Kind
    items: tuple[Item, ...] = ()
    error: InputError | None = None  # if it could not be read


class Inventory:
    """Surveys each file when it is first asked for, and reads its listings when they are due."""

    def __init__(
        self,
        by_content: bool,
        encoding: str | None = None,
        of_excerpts: bool = False,
        of_whole_files: bool = False,
    ) -> None:
        self._by_content, self._encoding = by_content, encoding
        self._of_excerpts, self._of_whole_files = of_excerpts, of_whole_files
        self._entries: dict[str, Entry] = {}
        self._spool, self._lines = "", list[str]()  # the last file from which a job was read

    def __getitem__(self, path: str) -> Entry:
        if path not in self._entries:
            self._entries[path] = self.survey(path)
        return self._entries[path]

    def survey(self, path: str) -> Entry:
        """Find a file's kind. To pair by content, mark its listings in the same pass."""
        try:
            if is_named_a_listing(path) and not self._by_content:
                return Entry(kind_at_a_glance(path) or Kind.LISTING)
            found = examined(path, self._encoding)
        except InputError as error:
            return Entry(Kind.UNKNOWN, error=error)
        if self._of_excerpts and _has_numbers_of_a_listing(found):
            found = found._replace(kind=Kind.LISTING)
        has_items = self._by_content and found.kind in (Kind.LISTING, Kind.LONE_LINE)
        return Entry(found.kind, tuple(self._items(path, found)) if has_items else ())

    def may_be_a_listing(self, path: str) -> bool:
        """One line of a listing is enough to be compared. So is an error, to be reported."""
        kind, _, error = self[path]
        return kind in (Kind.LISTING, Kind.LONE_LINE) or bool(error) or is_named_a_listing(path)

    def named(self, name: str) -> tuple[str, Job | None]:
        """Return the file and the job that a name such as DAY.PRT:45 stands for."""
        path, line = without_line(name)
        return path, None if line is None else job_at(self.listing(path).text, line, path)

    def listing(self, path: str, job: Job | None = None, in_folder: bool = False) -> Listing:
        """Begin to read a listing. In a folder, a pipe is taken for empty: it may never end."""
        if job:
            if self._spool != path:
                self._spool, self._lines = path, self.listing(path).text.split("\n")
            return Listing(job.cut_from(self._lines))
        is_no_file = in_folder and (is_pipe(path) or is_folder(path))
        data = b"" if is_no_file else read_input(path)
        return listing_of(data, display_name(path), self._encoding)

    def _items(self, path: str, found: Examined) -> Iterable[Item]:
        from loesch81.diff.likeness import marks_of_a_fragment, marks_of_problems

        if self._of_excerpts:
            marks_at = {1: marks_of_a_fragment(found.text)}
        else:
            jobs = [(1, found.problems)] if self._of_whole_files else by_job(found.problems)
            marks_at = {line: marks_of_problems(problems) for line, problems in jobs}
        if len(marks_at) == 1:
            return [Item(path, None, marks_at[1], digest(found.text))]
        lines = found.text.split("\n")
        return [
            Item(path, job, marks_at[job.line], digest("\n".join(lines[job.line - 1 : job.last])))
            for job in jobs_at(marks_at)
        ]


def digest(text: str) -> bytes:
    """Return what listings have in common that differ at most in the blank lines around them."""
    from hashlib import sha256

    return sha256(text.strip("\n").encode(errors="replace")).digest()


def _has_numbers_of_a_listing(found: Examined) -> bool:
    """An excerpt may be a page of numbers alone."""
    lines = starmap(recognise, printed_lines(found.text))
    return found.kind is Kind.UNKNOWN and any(line.places for line in lines)
