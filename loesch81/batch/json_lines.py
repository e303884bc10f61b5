"""One JSON object a problem. Keys may be added, but never removed or changed."""

from __future__ import annotations

import json

from loesch81.batch.records import Solved
from loesch81.support.text import valid_unicode
from loesch81.truth.verdict import Check


def json_line(solved: Solved, checked: bool) -> str:
    """Return a problem's line. It has the key "check" only if ``checked``."""
    result, problem = solved.result, solved.result.problem
    fields: dict[str, object] = {
        "deck": valid_unicode(solved.deck),
        "problem": solved.number,
        "title": problem.title.strip(" "),
        "m": problem.m,
        "n": problem.n,
        "arithmetic": result.arithmetic,
        "status": result.status.value,
        "projections": result.projections,
        "systems": result.systems,
        "objective": result.objective,
        "x": result.x,
        "y": result.y,
        "method": result.method,
        "verdict": result.verdict,
        "loop_start": result.loop_start,
        "loop_length": result.loop_length,
    }
    if result.certificate:
        fields["certificate"] = result.certificate
    if checked:
        fields["check"] = solved.check and _check(solved.check)
    return json.dumps(fields, allow_nan=False) + "\n"


def _check(check: Check) -> dict[str, object]:
    return check._asdict() | {"last_system": check.last_system and check.last_system._asdict()}
