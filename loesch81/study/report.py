"""A study as tables, or as JSON."""

from __future__ import annotations

import json

from loesch81.method import METHODS, OF_1981
from loesch81.result import OUTCOMES, Status
from loesch81.study.statistics import Median, Share
from loesch81.study.trials import SYSTEM_COUNTS, Contrast, Figures, Study, settings_of
from loesch81.support.text import counted, percent, table

_NEARNESS = ["runs", "Z off by: median, 9th decile", "x off by: median, 9th decile"]
_ALWAYS_SHOWN = (Status.OPTIMAL, Status.LOOP, Status.EXCEEDED)


def study_text(study: Study) -> str:
    """Return the tables."""
    sizes = "each size" if study.by_size else "each of Tabela 1's 70 sizes"
    parts = [
        f"{counted(study.runs, 'random problem')} of {sizes}, "
        f"from the {study.generator} generator with seed {study.seed}.\n"
        "In brackets, 95% confidence intervals.\n",
        _by_size(study) if study.by_size else _beside_1981(study),
    ]
    if study.by_size:
        parts.append(_nearness_by_size(study))
        optimal = _share(study.dissertation.outcomes[Status.OPTIMAL])
        parts.append(f"In 1981, on sizes from 3x5 to 12x6, {optimal} were optimal.\n")
    if study.contrasts:
        parts.append("".join(map(_contrast, study.contrasts)))
    return "\n".join(filter(None, parts))


def _statuses(study: Study) -> list[Status]:
    occurred = {s for f in study.overall.values() for s in Status if f.outcomes[s].cases}
    return [status for status in Status if status in _ALWAYS_SHOWN or status in occurred]


def _beside_1981(study: Study) -> str:
    columns = {"1981": study.dissertation, **study.overall}
    figures = columns.values()
    rows = [["", *columns], ["problems", *(str(f.problems) for f in figures)]]
    rows += [[OUTCOMES[s], *(_share(f.outcomes[s]) for f in figures)] for s in _statuses(study)]
    rows.append(["median projections, if optimal", *(_median(f.projections) for f in figures)])
    rows.append(["systems, if optimal (Tabela 2)", *[""] * len(columns)])
    rows += [[f"  {n}", *(_share(f.systems[n]) for f in figures)] for n in SYSTEM_COUNTS]
    rows.append(["last system, if failed (7.2)", *[""] * len(columns)])
    rows += map(
        list, zip([f"  {head}" for head in _NEARNESS], *map(_nearness, figures), strict=True)
    )
    return table(rows)


def _by_size(study: Study) -> str:
    statuses = _statuses(study)
    has_other_methods = any(name in METHODS for name in study.overall)  # else it is an arithmetic
    rows = [
        [
            "size",
            "method" if has_other_methods else "arithmetic",
            *(OUTCOMES[s] for s in statuses),
            "median projections",
        ]
    ]
    for (m, n), columns in study.by_size.items():
        for name, figures in columns.items():
            shares = [_share(figures.outcomes[status]) for status in statuses]
            label = f"{OF_1981.name}, {name}" if has_other_methods and name not in METHODS else name
            rows.append([f"{m}x{n}", label, *shares, _median(figures.projections)])
    return table(rows, left=(0, 1))


def _nearness_by_size(study: Study) -> str:
    rows = [
        [f"{m}x{n}", name, *_nearness(figures)]
        for (m, n), columns in study.by_size.items()
        for name, figures in columns.items()
        if name not in METHODS
    ]
    opening = "How near the optimum the last system of a failed run lies (section 7.2):\n"
    return opening + table([["size", "arithmetic", *_NEARNESS], *rows], (0, 1)) if rows else ""


def _nearness(figures: Figures) -> list[str]:
    failures, error, distance = figures.last_system
    spreads = error, distance
    shares = ["-" if a is None or b is None else f"{percent(a)}, {percent(b)}" for a, b in spreads]
    return [str(failures or "-"), *shares]


def _contrast(contrast: Contrast) -> str:
    first, second, only_first, only_second, p_value, other_count = contrast
    finding = "a real difference" if p_value < 0.05 else "no evident difference"
    return (
        f"{first} alone solved {only_first}, {second} alone {only_second}: {finding} "
        f"(p = {p_value:.2g}); {other_count} more took another number of projections.\n"
    )


def _share(share: Share) -> str:
    if share.share is None or share.low is None or share.high is None:
        return "-"
    return f"{share.share:.1%} [{100 * share.low:4.1f}, {100 * share.high:4.1f}]"


def _median(median: Median) -> str:
    if median.median is None:
        return "-"
    return f"{median.median:g}" + ("" if median.low is None else f" [{median.low}, {median.high}]")


def study_json(study: Study) -> str:
    """Return one JSON object."""
    fields = {
        "generator": study.generator,
        "seed": study.seed,
        "runs": study.runs,
        "dissertation": _figures(study.dissertation),
        "results": [{**_column(name), **_figures(f)} for name, f in study.overall.items()],
        "sizes": [
            {"m": m, "n": n, **_column(name), **_figures(figures)}
            for (m, n), columns in study.by_size.items()
            for name, figures in columns.items()
        ],
        "contrasts": [contrast._asdict() for contrast in study.contrasts],
    }
    return json.dumps(fields, allow_nan=False) + "\n"


def _column(name: str) -> dict[str, str]:
    settings = settings_of(name)
    return {"arithmetic": settings.computes_in, "method": settings.method}


def _figures(figures: Figures) -> dict[str, object]:
    return {
        "problems": figures.problems,
        "outcomes": {status.value: part._asdict() for status, part in figures.outcomes.items()},
        "projections": figures.projections._asdict(),
        "systems": {count: part._asdict() for count, part in figures.systems.items()},
        "last_system": {
            "failures": figures.last_system.failures,
            "error": figures.last_system.error._asdict(),
            "distance": figures.last_system.distance._asdict(),
        },
    }
