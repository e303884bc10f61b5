"""Two files to compare, or one that has no partner."""

from __future__ import annotations

from typing import NamedTuple, TypeAlias

from loesch81.support.diagnostics import InputError

Files: TypeAlias = dict[str, str]  # for each name within a folder, without any .gz, its path


class Pair(NamedTuple):
    """The paths of two files to compare."""

    name: str  # within the folders; empty for two files
    actual: str | None  # None: the folder has no such file
    expected: str | None
    partner: str = ""  # the path of the file that is not called `name`, if one is not
    candidates: tuple[str, ...] = ()  # for the side that is None, if it has several
    is_left_out: bool = False  # --only did not choose its partner
    copy_of: str = ""  # a listing of ACTUAL with the same text, which stands for this one
    error: InputError | None = None  # of a subfolder that cannot be listed
