"""A study as tables, or as JSON."""

from __future__ import annotations

import json
from collections.abc import Sequence

from loesch81 import __version__
from loesch81.method import OF_1981
from loesch81.result import OUTCOMES, Status
from loesch81.study.columns import described
from loesch81.study.figures import (
    SYSTEM_COUNTS,
    Contrast,
    Figures,
    by_size,
    contrasts,
    of_1981,
    overall,
)
from loesch81.study.statistics import Median, Share
from loesch81.study.tabela_1 import Size
from loesch81.study.trials import Study
from loesch81.support.text import counted, percent, table

INTERVALS = "In brackets, 95% confidence intervals.\n"
_NEARNESS = ["runs", "Z off by: median, 9th decile", "x off by: median, 9th decile"]
_ALWAYS_SHOWN = ("optimal", "LOOP", "EXC")


def study_text(study: Study) -> str:
    """Return the tables."""
    sizes = "each size" if study.has_own_sizes else "each of Tabela 1's 70 sizes"
    parts = [
        f"{counted(study.runs, 'random problem')} of {sizes}, "
        f"from the {study.generator} generator with seed {study.seed}.\n{INTERVALS}"
    ]
    if figures := by_size(study):
        optimal = _share(of_1981().outcomes[Status.OPTIMAL])
        parts += [_by_size(study, figures), _nearness_by_size(study, figures)]
        parts.append(f"In 1981, on sizes from 3x5 to 12x6, {optimal} were optimal.\n")
    else:
        parts.append(beside_1981(study))
    return "\n".join(filter(None, [*parts, paired_tests(study)]))


def beside_1981(study: Study) -> str:
    """Return a table of all the problems, with a column for 1981 and one for each of ours."""
    columns = {"1981": of_1981(), **overall(study)}
    figures = list(columns.values())
    rows = [["", *columns], ["problems", *(str(f.problems) for f in figures)]]
    rows += _outcomes(figures)
    rows.append(["median projections, if optimal", *(_median(f.projections) for f in figures)])
    rows.append(["systems, if optimal (Tabela 2)", *[""] * len(columns)])
    rows += [[f"  {n}", *(_share(f.systems[n]) for f in figures)] for n in SYSTEM_COUNTS]
    rows.append(["last system, if failed (7.2)", *[""] * len(columns)])
    rows += map(
        list, zip([f"  {head}" for head in _NEARNESS], *map(_nearness, figures), strict=True)
    )
    return table(rows)


def paired_tests(study: Study) -> str:
    """Return a sentence on each column but the first."""
    return "".join(map(_contrast, contrasts(study)))


def _outcomes(figures: Sequence[Figures]) -> list[list[str]]:
    """Return each outcome's word, and its share in each set. A rare one is shown if it occurred."""
    shares = {OUTCOMES[status]: [f.outcomes[status] for f in figures] for status in Status}
    shares["false verdict"] = [f.false_verdicts for f in figures]
    return [
        [word, *map(_share, parts)]
        for word, parts in shares.items()
        if word in _ALWAYS_SHOWN or any(part.cases for part in parts)
    ]


def _by_size(study: Study, sizes: dict[Size, dict[str, Figures]]) -> str:
    labels, head = list(study.columns), "arithmetic"
    if any(settings.chosen is not OF_1981 for settings in study.columns.values()):
        head = "method"
        labels = [f"1981, {x}" if study.columns[x].chosen is OF_1981 else x for x in labels]
    figures = [f for columns in sizes.values() for f in columns.values()]
    columns = [
        ["size", *(f"{m}x{n}" for m, n in sizes for _ in labels)],
        [head, *labels * len(sizes)],
        *_outcomes(figures),
        ["median projections", *(_median(f.projections) for f in figures)],
    ]
    return table(list(zip(*columns, strict=True)), left=(0, 1))


def _nearness_by_size(study: Study, sizes: dict[Size, dict[str, Figures]]) -> str:
    rows = [
        [f"{m}x{n}", name, *_nearness(figures)]
        for (m, n), columns in sizes.items()
        for name, figures in columns.items()
        if study.columns[name].chosen is OF_1981
    ]
    opening = "How near the optimum the last system of a failed run lies (section 7.2):\n"
    return opening + table([["size", "arithmetic", *_NEARNESS], *rows], (0, 1)) if rows else ""


def _nearness(figures: Figures) -> list[str]:
    failures, error, distance = figures.last_system
    spreads = error, distance
    shares = ["-" if a is None or b is None else f"{percent(a)}, {percent(b)}" for a, b in spreads]
    return [str(failures or "-"), *shares]


def _contrast(contrast: Contrast) -> str:
    first, second, only_first, only_second, p_value, other_count, false_verdicts = contrast
    caution = f" ({false_verdicts} of these falsely)" if false_verdicts else ""
    finding = "a real difference" if p_value < 0.05 else "no evident difference"
    return (
        f"{first} alone solved {only_first}, {second} alone {only_second}{caution}: {finding} "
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


def study_json(study: Study, **more: object) -> str:
    """Return one JSON object."""

    def entry(name: str, figures: Figures) -> dict[str, object]:
        return {"name": name, **described(study.columns[name]), **_figures(figures)}

    fields = {
        "generator": study.generator,
        "seed": study.seed,
        "runs": study.runs,
        "dissertation": _figures(of_1981()),
        "results": [entry(name, figures) for name, figures in overall(study).items()],
        "sizes": [
            {"m": m, "n": n, **entry(name, figures)}
            for (m, n), columns in by_size(study).items()
            for name, figures in columns.items()
        ],
        "contrasts": [contrast._asdict() for contrast in contrasts(study)],
        "interrupted": study.is_interrupted,
        "version": __version__,
    }
    return json.dumps(fields | more, allow_nan=False) + "\n"


def _figures(figures: Figures) -> dict[str, object]:
    return {
        "problems": figures.problems,
        "outcomes": {status.value: part._asdict() for status, part in figures.outcomes.items()},
        "false_verdicts": figures.false_verdicts._asdict(),
        "projections": figures.projections._asdict(),
        "systems": {count: part._asdict() for count, part in figures.systems.items()},
        "last_system": {
            "failures": figures.last_system.failures,
            "error": figures.last_system.error._asdict(),
            "distance": figures.last_system.distance._asdict(),
        },
    }
