"""The `loesch81` command. Each subcommand is a module, imported only when it is needed.

A subcommand reads its options and calls the package that does the work. Every way of failing ends
here, as a message and an exit status, and never as a traceback.
"""

from __future__ import annotations

import gc
import os
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from importlib import import_module
from itertools import pairwise
from types import FrameType
from typing import Any

import click

from loesch81 import __version__
from loesch81.kinds.kind import MODELS, named_kind
from loesch81.support.diagnostics import Diagnostic, InputError, to_be_shown
from loesch81.support.terminal import is_closed_pipe, say
from loesch81.support.text import printable
from loesch81.support.workers import ending_signals

# The exit statuses other than 0.
DIFFERENT = 1
TROUBLE = 2
INTERRUPTED = 130  # these two as a shell reports SIGINT and SIGPIPE
PIPE_CLOSED = 141

_COMMANDS = [
    "run",
    "audit",
    "diff",
    "solve",
    "cards",
    "convert",
    "generate",
    "study",
    "plot",
    "examples",
]
_TAKING_A_PATTERN = ("--only", "--exclude", "--ignore")


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return _COMMANDS

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        # Our matrices are too small for BLAS's threads, which cost time and compete with --jobs.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
        # Imports make no garbage, so looking for some, then or at exit, only takes time.
        gc.disable()
        try:
            command: click.Command = getattr(import_module(f"{__name__}.{cmd_name}"), cmd_name)
        finally:
            gc.freeze()
            gc.enable()
        return command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        word = args[0]
        if word not in _COMMANDS and not ctx.resilient_parsing and (word == "-" or word[:1] != "-"):
            from difflib import get_close_matches

            meant = get_close_matches(word.lower(), _COMMANDS, n=1)
            if named_kind(word) in MODELS:
                meant = [f"solve {word}"]
            elif word == "-" or "." in word or os.path.isfile(word):  # noqa: PTH113 - never raises
                meant = [f"run {word}"]
            hint = f" Did you mean: loesch81 {meant[0]}" if meant else ""
            ctx.fail(printable(f"No such command '{word}'.{hint}"))
        return super().resolve_command(ctx, args)

    # Each of the three can fail: click writes usage errors in the first, and help in the second.
    def main(self, args: Sequence[str] | None = None, *more: Any, **settings: Any) -> Any:
        if args is None and sys.platform == "win32":
            args = _with_wildcards_expanded(sys.argv[1:])
        settings["windows_expand_args"] = False
        with _orderly_exit():
            return super().main(args, *more, **settings)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with _orderly_exit():
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        with suppress(ValueError):  # outside the main thread
            for number in ending_signals():
                ctx.call_on_close(partial(signal.signal, number, signal.signal(number, _terminate)))
        with _orderly_exit(ctx.exit):
            if sys.stdout is None:
                raise OSError("standard output is closed")
            return super().invoke(ctx)


def _with_wildcards_expanded(words: Sequence[str]) -> list[str]:
    """The shells of Windows leave this to us. click would do it to ``--only *.TXT`` too."""
    from glob import glob

    expanded: list[str] = []
    for before, word in pairwise(["", *words]):
        if before in _TAKING_A_PATTERN or word.startswith("-"):
            expanded.append(word)
        else:
            word = os.path.expanduser(word)  # noqa: PTH111 - pathlib would drop a last slash
            expanded += sorted(glob(word, recursive=True)) or [word]  # noqa: PTH207
    return expanded


def report(remarks: Sequence[Diagnostic], quiet: bool = False, strict: bool = False) -> None:
    """Print diagnostics, and exit if any is an error."""
    remarks = to_be_shown(remarks, quiet, strict)
    for remark in remarks:
        say(remark)
    if any(remark.severity == "error" for remark in remarks):
        raise click.exceptions.Exit(TROUBLE)


@contextmanager
def _orderly_exit(leave: Callable[[int], object] = sys.exit) -> Iterator[None]:
    """Turn each way of failing into a message and an exit status, which is never diff's 1."""
    message: object
    try:
        yield
        return
    except InputError as error:
        message, status = error.diagnostic, TROUBLE
    except KeyboardInterrupt:
        message, status = "loesch81: interrupted", INTERRUPTED
    except MemoryError:
        message, status = "loesch81: error: out of memory", TROUBLE
    except OSError as error:
        if is_closed_pipe(error):
            _abandon(1, 2)
            message, status = "", PIPE_CLOSED
        else:
            file = str(error.filename2 or error.filename or "loesch81")
            message, status = Diagnostic("error", file, error.strerror or str(error)), TROUBLE
    try:
        say(message)
    except OSError:
        _abandon(2)
    try:
        sys.stdout.flush()
    except (OSError, AttributeError):
        _abandon(1)
    leave(status)


def _terminate(number: int, frame: FrameType | None) -> None:
    sys.exit(128 + number)  # unwinds, so that unfinished files and workers are removed


def _abandon(*descriptors: int) -> None:
    """Keep Python from complaining, as it exits, of output that it cannot flush."""
    for descriptor in descriptors:
        os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="loesch81", message="%(prog)s %(version)s")
def main() -> None:
    """Run card decks through Claudio Loesch's 1981 linear-programming program.

    \b
    Examples:
      loesch81 examples .
      loesch81 run decks/anexo3.dat
      loesch81 audit decks/anexo3.dat golden/transcription-corrected.txt
      loesch81 solve docs/diet.csv
    """
