"""Reading CPLEX LP files through HiGHS, and refusing what it would read as another model."""

from __future__ import annotations

import re
from pathlib import Path
from tempfile import TemporaryDirectory

import highspy

from loesch81.exchange.standard_form import Model, Range, not_linear
from loesch81.highs import quiet_highs
from loesch81.support.diagnostics import Diagnostic, InputError, file_error

_NUMBER = r"(?>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"
_TERM = r"(?<![^-+:*\s])"  # where a term may begin
_ROWS = r"(?ims)^[ \t]*(?:subject +to|such +that|s\.?t\.?)\s.*?(?=^[ \t]*(?:bounds?|end)\b|\Z)"
_LP_SOLVE = r"(?im)^[ \t]*(?:(?:max|min)\w* *:[^;]*;|/\*|//)"


def read_lp(text: str, file: str, default_name: str) -> tuple[Model, list[Diagnostic]]:
    title = re.search(r"^\\ Title:[ \t]+(\S.*)", text[:4096], re.MULTILINE)
    code = re.sub(r"\\.*", "", text)
    highs, complaints = _parse(text)
    if highs is None or highs.getNumCol() == 0:
        hint = "; ".join(complaints[:3]) or "is it whole, and is it LP?"
        if re.search(_LP_SOLVE, code):
            hint = "this is lp_solve's dialect, not CPLEX's; lp_solve -S3 -wfmps writes it as MPS"
        raise file_error(file, "HiGHS cannot read this as an LP model", hint)
    lp = highs.getLp()
    integers = sum(kind != highspy.HighsVarType.kContinuous for kind in lp.integrality_)
    if integers or highs.getHessianNumNz():
        raise not_linear(file, integers)
    _refuse_misreadings(code, file, lp.col_names_)
    warnings = [Diagnostic("warning", file, f"HiGHS says: {line}") for line in complaints]
    return _model(lp, title[1].strip() if title else default_name), warnings


def _refuse_misreadings(code: str, file: str, names: list[str]) -> None:
    def error(offset: int, message: str, hint: str) -> InputError:
        line, column = code.count("\n", 0, offset) + 1, offset - code.rfind("\n", 0, offset)
        return InputError(Diagnostic("error", file, message, hint, line, column))

    for name in names:  # commas and brackets are letters to HiGHS
        if name[0] == "," or name.count("(") != name.count(")"):
            hint = (
                "a decimal comma; write a point" if name[0] == "," else "multiply the bracket out"
            )
            raise error(max(code.find(name), 0), f"{name!r} would be the name of a variable", hint)
    if rows := re.search(_ROWS, code):
        # Blot the right sides out, so that only the left ones can hold a number before a sign.
        left = re.sub(rf"(?<=[<>=])\s*[-+]?\s*{_NUMBER}", lambda b: "#" * len(b[0]), rows[0])
        for constant in re.finditer(rf"{_TERM}{_NUMBER}(?=\s*[-+<>=])", left):
            if float(constant[0]):
                message = f"the constant {constant[0]} is on the left side of a row"
                raise error(rows.start() + constant.start(), message, "move it to the right side")


def _parse(text: str) -> tuple[highspy.Highs | None, list[str]]:
    """Return HiGHS with the model loaded, or None, and what it had to say."""
    highs = quiet_highs()
    with TemporaryDirectory(prefix="loesch81-") as folder:
        model, log = Path(folder, "model.lp"), Path(folder, "log")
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
