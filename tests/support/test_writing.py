"""Replacing a file."""

import stat
from pathlib import Path

from support import posix

from loesch81.support.writing import Replacement


@posix
def test_a_private_file_stays_private_while_it_is_written():
    Path("private").write_text("old")
    Path("private").chmod(0o600)
    with Replacement("private") as new:
        assert stat.S_IMODE(new.temporary.stat().st_mode) == 0o600
