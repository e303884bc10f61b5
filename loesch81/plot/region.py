"""The panel that shows the feasible region and the path, as the dissertation's Figura 1 does."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from matplotlib.axes import Axes

from loesch81.model.standard_form import StandardForm
from loesch81.model.statement import Range
from loesch81.plot.plane import HalfPlane, Vertex, boundary, clip, corners, segment
from loesch81.plot.style import (
    LARGEST_DRAWN,
    LINE_COLOUR,
    PATH_COLOUR,
    as_text,
    circle,
    draw_legend,
    draw_path,
    objective_label,
)
from loesch81.result import Result, Step

# For the constraints, if they are no more than these. Colour alone would not serve every reader.
_COLOURS = ["#d55e00", "#56b4e9", "#cc79a7", "#8c6d31"]
_DASHES = ["-", "-.", ":"]
_STYLES = [(_DASHES[k % len(_DASHES)], _COLOURS[k % len(_COLOURS)]) for k in range(12)]
_LONGEST_IN_LEGEND, _LONGEST_ON_AXIS = 27, 41  # characters
_MOST_ARROWS = 30


class _Scene(NamedTuple):
    axis_names: tuple[str, str]
    lines: list[tuple[str, HalfPlane]]  # the edges of the region; those of bounds have no name
    objective: tuple[str, HalfPlane] | None
    path: list[Vertex]


def can_be_drawn(form: StandardForm) -> bool:
    """Say whether a model has two variables; or one, and one row, whose price is the other axis."""
    return len(form.columns) == 2 or form.problem.m == form.problem.n == len(form.model.rows) == 1


def draw_region(axes: Axes, form: StandardForm, result: Result, steps: Sequence[Step]) -> None:
    """Draw a model that `can_be_drawn`."""
    points = [(0.0,) * (form.problem.n + form.problem.m), *(step.point for step in steps)]
    scene = (
        _two_variables(form, result, points) if form.columns[1:] else _one_variable(form, points)
    )
    across, up = (as_text(name, _LONGEST_ON_AXIS) for name in scene.axis_names)
    axes.set(xlabel=across, ylabel=up)
    region = [half for _, half in scene.lines]
    window = _window(axes, scene.path, corners(region))
    _draw_feasible(axes, region, window)
    _draw_edges(axes, scene.lines, window)
    if scene.objective and (ends := boundary(window, scene.objective[1])):
        label = " " + scene.objective[0]  # a legend hides a label that begins with _
        axes.plot(*zip(*ends, strict=True), "--", color="#38761d", linewidth=1, label=label)
    draw_path(axes, scene.path, [step.move for step in steps], "path")
    _show_direction(axes, scene.path, size=window[1][0] - window[0][0])
    circle(axes, scene.path[-1], "last point")
    draw_legend(axes)


def _draw_feasible(axes: Axes, region: Sequence[HalfPlane], window: Sequence[Vertex]) -> None:
    if any(half.is_opposed_in(region) for half in region):
        # What is left is a segment or a point, which has no area to fill.
        if ends := segment(region, window):
            across, up = zip(*ends, strict=True)
            (line,) = axes.plot(across, up, "o-", color="#a9d18e", lw=8, label="feasible region")
            line.set_solid_capstyle("round")
            return
    elif feasible := clip(window, region):
        axes.fill(*zip(*feasible, strict=True), color="#d9ead3", label="feasible region")
        return
    where = "lies outside the picture" if corners(region) else "is empty"
    axes.set_title(f"The feasible region {where}", size=10)


def _two_variables(form: StandardForm, result: Result, points: list[tuple[float, ...]]) -> _Scene:
    model, n = form.model, form.problem.n
    lines = [
        (row.name, half)
        for row, (p, q) in zip(model.rows, model.matrix.tolist(), strict=True)
        for half in _half_planes(p, q, row)
    ]
    first, second = model.variables
    lines += [("", half) for half in _half_planes(1, 0, first) + _half_planes(0, 1, second)]
    objective = None
    if result.objective is not None:
        z = form.objective(result.objective)
        level = HalfPlane(model.cost[0], model.cost[1], z - model.constant)
        objective = objective_label(form, result.objective), level
    path = [(u, v) for u, v in (form.values(point[:n]).tolist() for point in points)]
    return _Scene((first.name, second.name), lines, objective, path)


def _one_variable(form: StandardForm, points: list[tuple[float, ...]]) -> _Scene:
    (a, b), (c, _) = form.problem.table.tolist()
    origin, across, up = form.origin[0], form.basis[0, 0], form.prices([1])[0]

    def half(p: float, q: float, r: float) -> HalfPlane:
        """Take p x + q y <= r from the deck's x and y to the model's value and price."""
        return HalfPlane(p * across, q * up, r + p * across * origin)

    row = form.model.rows[0].name
    lines = [(row, half(a, 0, b)), ("dual row", half(0, -a, -c))]
    lines += [("", half(-1, 0, 0)), ("", half(0, -1, 0))]
    path = [(origin + across * x, up * y) for x, y in points]
    names = f"{form.columns[0].name} (primal)", f"price of {row} (dual)"
    return _Scene(names, lines, ("c'x = b'y", half(c, -b, 0)), path)


def _half_planes(p: float, q: float, limits: Range) -> list[HalfPlane]:
    halves = [HalfPlane(p, q, limits.upper), HalfPlane(-p, -q, -limits.lower)]
    return [half for half in halves if math.isfinite(half.r)]


def _window(axes: Axes, path: Sequence[Vertex], vertices: Sequence[Vertex]) -> list[Vertex]:
    """Show the path and the corners, but not a corner so far off as to shrink the path to a dot."""
    reach = 20 * max(abs(part) for point in path for part in point) or LARGEST_DRAWN
    shown = [*path, *(vertex for vertex in vertices if max(map(abs, vertex)) < reach)]
    across, up = zip(*shown, strict=True)
    # One scale for both axes, so that an orthogonal projection looks it.
    side = 1.3 * max(max(across) - min(across), max(up) - min(up)) or 2.0
    left, bottom = (min(values) - side / 13 for values in (across, up))
    right, top = left + side, bottom + side
    axes.set(xlim=(left, right), ylim=(bottom, top), aspect="equal")
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def _draw_edges(
    axes: Axes, lines: Sequence[tuple[str, HalfPlane]], window: Sequence[Vertex]
) -> None:
    """Name the constraints in a legend beside the panel, where no line can cross a name."""
    visible = [(name, ends) for name, half in lines if (ends := boundary(window, half))]
    names = list(dict.fromkeys(name for name, _ in visible if name))
    styles = dict(zip(names, _STYLES, strict=False)) if len(names) <= len(_STYLES) else {}
    drawn = {}
    for name, ends in visible:
        dashes, colour = styles.get(name, ("-", LINE_COLOUR if name else "black"))
        width = 1.3 if name in styles else 0.8
        (drawn[name],) = axes.plot(*zip(*ends, strict=True), color=colour, ls=dashes, lw=width)
    if styles:
        # A legend hides a label that begins with _.
        labels = [f" {as_text(name, _LONGEST_IN_LEGEND)}" for name in names]
        handles = [drawn[name] for name in names]
        axes.figure.legend(
            handles, labels, loc="outside right center", title="constraints", frameon=False
        )


def _show_direction(axes: Axes, path: Sequence[Vertex], size: float) -> None:
    """Put an arrow on each of the first long steps."""
    legs = [leg for leg in pairwise(path) if math.dist(*leg) > size / 30]
    arrow = {"arrowstyle": "-|>", "color": PATH_COLOUR, "linewidth": 0, "mutation_scale": 14}
    for start, end in legs[:_MOST_ARROWS]:
        middle = (0.4 * start[0] + 0.6 * end[0], 0.4 * start[1] + 0.6 * end[1])
        axes.annotate("", middle, start, arrowprops=arrow)
