"""What the two panels draw alike."""

from __future__ import annotations

from collections.abc import Sequence

from matplotlib.axes import Axes

from loesch81.model.standard_form import StandardForm
from loesch81.plot.plane import Vertex
from loesch81.result import Move
from loesch81.support.text import one_line

PATH_COLOUR, LINE_COLOUR = "#0b5394", "#777777"
FEW_STEPS = 150  # that can be told apart across a panel
LARGEST_DRAWN = 1e150  # matplotlib's own sums overflow beyond
_MARKS = {
    Move.LIMIT_JUMP: ("^", "#e69138", "limit jump"),
    Move.SYSTEM: ("s", "#990000", "system solved"),
    Move.DROP: ("X", "#674ea7", "hyperplane dropped"),
}


def draw_path(axes: Axes, points: Sequence[Vertex], moves: Sequence[Move], label: str) -> None:
    """Join the start and the points after it, and mark each of those by the move that led to it."""
    is_few = len(points) < FEW_STEPS
    style, thickness = (".-", 1.0) if is_few else ("-", 0.6)
    axes.plot(*zip(*points, strict=True), style, color=PATH_COLOUR, lw=thickness, label=label)
    for move, (marker, colour, name) in _MARKS.items():
        if marked := [
            point for point, made in zip(points[1:], moves, strict=False) if made is move
        ]:
            size = 7 if is_few else 5 if move is Move.SYSTEM else 2.5
            axes.plot(*zip(*marked, strict=True), marker, color=colour, markersize=size, label=name)


def circle(axes: Axes, point: Vertex, label: str) -> None:
    """Mark where a run ended."""
    axes.plot(*point, "o", color="black", fillstyle="none", ms=13, clip_on=False, label=label)


def draw_legend(axes: Axes) -> None:
    """Put the legend under a panel."""
    grid = axes.get_gridspec()
    columns = 6 // (grid.ncols if grid else 1)
    axes.legend(
        loc="upper center", bbox_to_anchor=(0.5, -0.12), ncols=columns, frameon=False, fontsize=9
    )


def as_text(name: str, longest: int = 60) -> str:
    """Return a user's name as matplotlib must be given it, so that a $ opens no formula."""
    if len(name) > longest:  # cut in the middle, because long names often differ only at the end
        half = (longest - 3) // 2
        name = f"{name[:half]}...{name[-half:]}"
    return one_line(name).replace("$", r"\$")


def objective_label(form: StandardForm, z: float) -> str:
    """Return the model's objective for the deck's Z, such as "cost = 11"."""
    return f"{as_text(form.objective_name)} = {form.objective(z):.7g}"
