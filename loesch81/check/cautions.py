"""The words for what a run met that its listing does not show."""

from __future__ import annotations

from collections.abc import Sequence

_RESCALE = "rescale the problem"


def zero_norm_warning(constraints: Sequence[int], m: int, n: int) -> str:
    """Name the rows and columns that have no direction to project along."""
    names = [
        f"row {k}" if k <= m else f"column {k - m}" if k <= m + n else "the vector of b and c"
        for k in constraints
    ]
    more = f" and {len(names) - 5} more" if len(names) > 5 else ""
    return (
        f"zero norm in {', '.join(names[:5])}{more}: the method forbids a zero row or column; "
        "as in 1981, dividing by the norm gives the dividend back"
    )


def overflow_warning(arithmetic: str, projections: int) -> str:
    wider = "use a wider arithmetic (--arithmetic float64) or " if arithmetic != "float64" else ""
    return (
        f"{arithmetic} overflow after {projections} projections, so the problem stops here; "
        f"{wider}{_RESCALE}"
    )


def saturation_warning(arithmetic: str) -> str:
    return (
        f"{arithmetic} overflow: as on the machine, the largest number took the result's place "
        f"and the run went on; use a wider arithmetic (--arithmetic float64) or {_RESCALE}"
    )
