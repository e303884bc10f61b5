"""The settings that a study compares, each under a name."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from typing import TypeAlias

from loesch81.engine.settings import Settings
from loesch81.limits import MAX_PROJECTIONS, TOLERANCE
from loesch81.method import OF_1981

Columns: TypeAlias = dict[str, Settings]


def combined(
    methods: Sequence[str],
    arithmetics: Sequence[str],
    tolerances: Sequence[float] = (TOLERANCE,),
    caps: Sequence[int | None] = (None,),
    collect_from_start: bool = False,
) -> Columns:
    """Return every combination. Of these settings, the extended method has only the cap.

    >>> list(combined(["1981", "extended"], ["float32"], [0.001, 0.1]))
    ['float32', 'float32 tolerance=0.1', 'extended']
    """
    columns = {}
    for method, arithmetic, tolerance, cap in product(methods, arithmetics, tolerances, caps):
        if method == OF_1981.name:
            settings = Settings(arithmetic, cap, tolerance, collect_from_start)
        else:
            settings = Settings(method=method, max_projections=cap)
        columns[_name(settings)] = settings
    return columns


def described(settings: Settings) -> dict[str, object]:
    """Return a column's settings for the JSON and the CSV. None is the extended method's own."""
    is_of_1981, cap = settings.chosen is OF_1981, settings.max_projections
    return {
        "arithmetic": settings.computes_in,
        "method": settings.method,
        "max_projections": MAX_PROJECTIONS if cap is None and is_of_1981 else cap,
        "tolerance": settings.tolerance if is_of_1981 else None,
        "collect_from_start": settings.collect_from_start,
    }


def _name(settings: Settings) -> str:
    """Name the arithmetic, or the extended method; and then only what differs from the default."""
    is_of_1981 = settings.chosen is OF_1981
    words = [settings.arithmetic if is_of_1981 else settings.method]
    if settings.max_projections not in (None, MAX_PROJECTIONS if is_of_1981 else None):
        words.append(f"cap={settings.max_projections}")
    if settings.tolerance != TOLERANCE:
        words.append(f"tolerance={settings.tolerance}")
    if settings.collect_from_start:
        words.append("collect-from-start")
    return " ".join(words)
