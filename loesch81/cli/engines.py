"""Fitting the user's settings to the file that `solve` or `plot` has read."""

from __future__ import annotations

from loesch81.engine.running import Engine, Settings
from loesch81.model.files import Contents
from loesch81.report.solution import settings_for
from loesch81.support.diagnostics import file_error


def engine_for_file(
    contents: Contents, name: str, settings: Settings, wanted: int | None
) -> Engine:
    """Return an engine. Raises InputError if --allow does not fit a problem that is wanted."""
    try:
        if contents.rewritten:
            settings = settings_for(contents.rewritten, settings)
    except ValueError as error:
        raise file_error(name, f"--{error}") from None
    if misfit := settings.first_misfit(contents.problems, wanted):
        raise file_error(name, misfit[1])
    return Engine(settings)
