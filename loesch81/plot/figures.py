"""The figure of a run, and its file."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from io import BytesIO

import matplotlib as mpl
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties, findfont, get_font
from matplotlib.text import Text

from loesch81.engine.ending import outcome
from loesch81.model.standard_form import StandardForm
from loesch81.plot.distances import draw_distances
from loesch81.plot.region import can_be_drawn, draw_region
from loesch81.plot.style import LARGEST_DRAWN, as_text, objective_label
from loesch81.result import Result, Step

_FILE_STYLE = {
    "svg.fonttype": "none",  # text stays text
    "svg.hashsalt": "loesch81",  # and the same run gives the same file
    "pdf.fonttype": 42,  # TrueType, since journals refuse Type 3 fonts
}
_NO_METADATA = {
    "png": {"Software": None},
    "svg": {"Date": None, "Creator": None},
    "pdf": {"CreationDate": None, "Creator": None, "Producer": None},
}


def figure(form: StandardForm, result: Result, steps: Sequence[Step], tolerance: float) -> Figure:
    """Return the panel of distances, and beside it the plane if the model has one."""
    steps = [s for s in steps if max(s.distance, *map(abs, s.point)) < LARGEST_DRAWN]
    model, has_plane = form.model, can_be_drawn(form)
    ending = outcome(result)
    if result.objective is not None:
        ending += f", with {objective_label(form, result.objective)}"
    with mpl.rc_context({"text.usetex": False}):
        drawn = Figure(figsize=(12, 5.4) if has_plane else (9, 4.8), layout="constrained")
        drawn.suptitle(f"{as_text(model.name)}\n{ending}".strip())
        draw_distances(drawn.add_subplot(1, 1 + has_plane, 1), result, steps, tolerance)
        if has_plane:
            draw_region(drawn.add_subplot(1, 2, 2), form, result, steps)
    return drawn


def undrawable(drawn: Figure) -> list[str]:
    """Return the lines of text with a character that none of matplotlib's chosen fonts has."""
    families = mpl.rcParams["font.family"]
    fonts = [get_font(findfont(FontProperties(family=[family]))) for family in families]
    known = {chr(code) for font in fonts for code in font.get_charmap()}
    lines = [line.strip() for text in drawn.findobj(Text) for line in text.get_text().split("\n")]
    return [line for line in dict.fromkeys(lines) if not known.issuperset(line)]


def picture(drawn: Figure, image_format: str) -> bytes:
    """Return a figure as "png", "svg" or "pdf"."""
    file = BytesIO()
    with mpl.rc_context(_FILE_STYLE), warnings.catch_warnings():  # type: ignore[arg-type, unused-ignore]
        warnings.simplefilter("ignore")  # one for each missing glyph; see `undrawable`
        drawn.savefig(file, format=image_format, dpi=110, metadata=_NO_METADATA[image_format])
    return file.getvalue()
