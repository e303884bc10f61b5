"""loesch81 examples"""

from __future__ import annotations

from pathlib import Path

import click

from loesch81.support.diagnostics import Diagnostic
from loesch81.support.terminal import say
from loesch81.support.text import counted
from loesch81.support.writing import write_output

_DECKS = ["anexo3", "examples", "table1", "table1-sizes", "wide"]
_ARITHMETICS = ["float32", "ibm1981", "ibm370"]
FILES = [
    *(f"decks/{deck}.dat" for deck in _DECKS),
    *(f"golden/{deck}.{kind}.lst" for deck in _DECKS for kind in _ARITHMETICS),
    "golden/transcription.txt",
    "golden/transcription-corrected.txt",
    "docs/diet.csv",
]


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False))
def examples(folder: str) -> None:
    """Write the sample decks, their listings and a sample sheet.

    The files go to DIR/decks, DIR/golden and DIR/docs, as in a clone. None is overwritten.
    Inside DIR, every example of the help and the manual then works.

    \b
    Example:
      loesch81 examples .
    """
    package = Path(__file__).resolve().parent.parent
    # A wheel carries them inside the package; a clone has them beside it.
    home = package / "samples" if (package / "samples").is_dir() else package.parent
    written = 0
    for name in FILES:
        target, data = Path(folder, name), (home / name).read_bytes()
        target.parent.mkdir(parents=True, exist_ok=True)  # first, or new/../decks would hide a file
        if not (target.exists() or target.is_symlink()):
            write_output(str(target), data)
            written += 1
        elif not target.is_file() or target.read_bytes() != data:
            say(Diagnostic("warning", str(target), "left as it is, though it is not the sample"))
    kept = f", {len(FILES) - written} there already" if written < len(FILES) else ""
    next_step = f"try: loesch81 run {Path(folder, FILES[0])}"
    say(Diagnostic("note", folder, f"wrote {counted(written, 'file')}{kept}; {next_step}"))
