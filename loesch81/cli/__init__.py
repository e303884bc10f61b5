"""The `loesch81` command. Each subcommand is a module, imported only when it is needed."""

from __future__ import annotations

import gc
import os
import signal
import sys
from contextlib import suppress
from importlib import import_module
from types import FrameType
from typing import Any

import click

from loesch81 import __version__
from loesch81.cli.exits import INTERRUPTED, PIPE_CLOSED, TROUBLE
from loesch81.support.diagnostics import Diagnostic, InputError
from loesch81.support.terminal import say

_COMMANDS = ["run", "diff", "cards", "convert", "generate", "study", "plot"]


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return _COMMANDS

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        # The solver never calls BLAS, whose idle threads would cost time and compete with --jobs.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
        # Imports make no garbage, so looking for some, then or at exit, only takes time.
        gc.disable()
        try:
            command: click.Command = getattr(import_module(f"{__name__}.{cmd_name}"), cmd_name)
        finally:
            gc.freeze()
            gc.enable()
        return command

    def invoke(self, ctx: click.Context) -> Any:
        """Run a command, and turn each way of failing into a message and an exit status."""
        with suppress(ValueError):  # outside the main thread
            before = signal.signal(signal.SIGTERM, _terminate)
            ctx.call_on_close(lambda: signal.signal(signal.SIGTERM, before))
        try:
            if sys.stdout is None:
                raise OSError("standard output is closed")
            return super().invoke(ctx)
        except InputError as error:
            say(error)
            ctx.exit(TROUBLE)
        except KeyboardInterrupt:
            say("loesch81: interrupted")
            ctx.exit(INTERRUPTED)
        except BrokenPipeError:
            _abandon(1, 2)
            ctx.exit(PIPE_CLOSED)
        except OSError as error:
            file = str(error.filename2 or error.filename or "loesch81")
            say(Diagnostic("error", file, error.strerror or str(error)))
            try:
                sys.stdout.flush()
            except (OSError, AttributeError):
                _abandon(1)
            ctx.exit(TROUBLE)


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
    Example:
      loesch81 run decks/anexo3.dat
    """
