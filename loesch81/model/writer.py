"""Writing MPS and LP files, through HiGHS."""

from __future__ import annotations

import re
from pathlib import Path
from tempfile import TemporaryDirectory

import highspy

from loesch81.model.statement import NO_BOUND
from loesch81.problem import Problem
from loesch81.support.diagnostics import file_error
from loesch81.support.text import printable
from loesch81.truth.highs import SMALLEST_COEFFICIENT, load, quiet_highs

_COMMENT = {".mps": "*", ".lp": "\\"}
_LAST_LINE = {".mps": "\nENDATA\n", ".lp": "\nend\n"}


def write_model(problem: Problem, name: str, suffix: str, as_minimum: bool) -> bytes:
    """Return the problem in the format that ``suffix`` names; if asked, as the minimum of -c'x."""
    highs, title = quiet_highs(), printable(problem.title).strip()
    model_name = re.sub(r"[^A-Za-z0-9.]+", "_", title)
    costs = -problem.c if as_minimum else problem.c
    if abs(problem.b).max() >= NO_BOUND or not load(
        highs, problem.a, problem.b, costs, name=model_name
    ):
        limits = f"coefficients above {SMALLEST_COEFFICIENT:g} and a b below {NO_BOUND:g}"
        raise file_error(name, f"HiGHS can write only {limits}", "rescale the problem, or use CSV")
    if as_minimum:
        highs.changeObjectiveSense(highspy.ObjSense.kMinimize)
    with TemporaryDirectory(prefix="loesch81-") as folder:
        model = Path(folder, f"model{suffix}")
        if highs.writeModel(str(model)) == highspy.HighsStatus.kError:
            raise file_error(name, "HiGHS could not write the model")
        text = model.read_text("ascii")
    if not text.endswith(_LAST_LINE[suffix]):  # HiGHS does not report a short write
        message = f"not written: the model was cut short in {Path(folder).parent}"
        raise file_error(name, message, "make room there, or set TMPDIR to another folder")
    if suffix == ".lp":
        # LP variables are numbered as they first appear, and HiGHS leaves zero costs out.
        terms = [f" {cost + 0.0:+} x{j}\n" for j, cost in enumerate(costs.tolist(), 1)]
        text = re.sub(r"(?ms)^ obj:.*?^(?=st$)", f" obj:\n{''.join(terms)}", text, count=1)
        text = re.sub(r"(?m)^( r[0-9]+:) *<=", r"\1 0 x1 <=", text)  # glpsol needs a term
    comment = f"{_COMMENT[suffix]} Title: {title}\n" if title else ""
    return (comment + text).encode()
