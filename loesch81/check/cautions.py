"""The words for what a run met that its listing does not show."""

from __future__ import annotations

import numpy as np

from loesch81.solver.common import Common

_RESCALE = "rescale the problem"


def zero_norm_warnings(common: Common) -> list[str]:
    """Name the rows and columns that have no direction to project along."""
    m, gap = common.m, common.gap
    names = [
        f"row {k + 1}" if k < m else f"column {k - m + 1}" if k < gap else "the vector of b and c"
        for k in np.flatnonzero(common.norms == 0).tolist()
    ]
    if not names:
        return []
    more = f" and {len(names) - 5} more" if len(names) > 5 else ""
    return [
        f"zero norm in {', '.join(names[:5])}{more}: the method forbids a zero row or column; "
        "as in 1981, dividing by the norm gives the dividend back"
    ]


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
