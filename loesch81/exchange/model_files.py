"""MPS and LP files, which HiGHS reads and writes for us."""

from __future__ import annotations

import re
from pathlib import Path
from tempfile import TemporaryDirectory

import highspy

from loesch81.exchange.imported import Imported
from loesch81.exchange.standard_form import Model, Range, standard_form
from loesch81.highs import SMALLEST_COEFFICIENT, load, quiet_highs
from loesch81.problem import Problem
from loesch81.support.diagnostics import Diagnostic, file_error
from loesch81.support.encoding import is_binary, read_text
from loesch81.support.text import counted, printable

_COMMENT = {".mps": "*", ".lp": "\\"}
_NO_BOUND = 1e20  # by the custom of both formats


def read_model(data: bytes, name: str, suffix: str, encoding: str | None) -> Imported:
    """Read a model of the format that ``suffix`` names, and rewrite it as a problem."""
    text = read_text(data, name, encoding)
    highs, complaints = _parse("" if is_binary(text) else text, suffix)
    if highs is None or highs.getNumCol() == 0:
        kind = suffix[1:].upper()
        hint = "; ".join(complaints[:3]) or f"is it whole, and is it {kind}?"
        raise file_error(name, f"HiGHS cannot read this as an {kind} model", hint)

    lp = highs.getLp()
    hint = "the program solves only linear programs; use HiGHS"
    if integers := sum(kind != highspy.HighsVarType.kContinuous for kind in lp.integrality_):
        message = f"the model has {counted(integers, 'integer or semi-continuous variable')}"
        raise file_error(name, message, hint)
    if highs.getHessianNumNz():
        raise file_error(name, "the objective is quadratic", hint)

    titles = re.findall(r"^(?:[*\\] Title:|NAME)[ \t]+(\S.*)", text[:4096], re.MULTILINE)
    model = _model(lp, titles[0].strip() if titles else Path(name).stem)
    numbers = [*model.cost, model.constant, *(entry[2] for entry in model.entries)]
    if not all(abs(number) < 1e100 for number in numbers):
        raise file_error(name, "a coefficient is infinite, or as good as infinite")
    problems, notes = standard_form(model, name)
    warnings = [Diagnostic("warning", name, f"HiGHS says: {line}") for line in complaints]
    return Imported(problems, warnings + notes)


def _parse(text: str, suffix: str) -> tuple[highspy.Highs | None, list[str]]:
    """Return HiGHS with the model loaded, or None, and what it had to say."""
    highs = quiet_highs()
    with TemporaryDirectory(prefix="loesch81-") as folder:
        model, log = Path(folder, f"model{suffix}"), Path(folder, "log")
        model.write_bytes(text.encode(errors="replace"))
        highs.setOptionValue("log_to_console", False)
        highs.setOptionValue("output_flag", True)
        highs.setOptionValue("log_file", str(log))
        try:
            failed = highs.readModel(str(model)) == highspy.HighsStatus.kError
        except (RuntimeError, ValueError, IndexError):
            failed = True
        highs.setOptionValue("log_file", "")
        highs.setOptionValue("output_flag", False)
        said = log.read_text("utf-8", "replace").replace(str(model), "the file")
    complaints = re.findall(r"^(?:WARNING|ERROR): *(.*\S)", said, re.MULTILINE)
    return None if failed else highs, complaints


def _model(lp: highspy.HighsLp, name: str) -> Model:
    def ranges(names: list[str], lower: list[float], upper: list[float]) -> list[Range]:
        names = names or [f"#{index + 1}" for index in range(len(lower))]
        return [Range(*parts) for parts in zip(names, lower, upper, strict=True)]

    start, index, value = lp.a_matrix_.start_, lp.a_matrix_.index_, lp.a_matrix_.value_
    return Model(
        name=name,
        maximise=lp.sense_ == highspy.ObjSense.kMaximize,
        cost=[float(cost) for cost in lp.col_cost_],
        constant=lp.offset_,
        rows=ranges(lp.row_names_, lp.row_lower_, lp.row_upper_),
        variables=ranges(lp.col_names_, lp.col_lower_, lp.col_upper_),
        entries=[
            (index[at], j, value[at])
            for j in range(lp.num_col_)
            for at in range(start[j], start[j + 1])
        ],
    )


def write_model(problem: Problem, name: str, suffix: str) -> bytes:
    """Return the problem in the format that ``suffix`` names."""
    highs, title = quiet_highs(), printable(problem.title).strip()
    model_name = re.sub(r"[^A-Za-z0-9.]+", "_", title)
    if abs(problem.b).max() >= _NO_BOUND or not load(
        highs, problem.a, problem.b, problem.c, name=model_name
    ):
        limits = f"coefficients above {SMALLEST_COEFFICIENT:g} and a b below {_NO_BOUND:g}"
        raise file_error(name, f"HiGHS can write only {limits}", "rescale the problem, or use CSV")
    with TemporaryDirectory(prefix="loesch81-") as folder:
        model = Path(folder, f"model{suffix}")
        if highs.writeModel(str(model)) == highspy.HighsStatus.kError:
            raise file_error(name, "HiGHS could not write the model")
        text = model.read_text("ascii")
    if suffix == ".lp":
        # LP variables are numbered as they first appear, and HiGHS leaves zero costs out.
        terms = [f" {cost + 0.0:+} x{j}\n" for j, cost in enumerate(problem.c.tolist(), 1)]
        text = re.sub(r"(?ms)^ obj:.*?^(?=st$)", f" obj:\n{''.join(terms)}", text, count=1)
    comment = f"{_COMMENT[suffix]} Title: {title}\n" if title else ""
    return (comment + text).encode()
