"""Pictures of a run. Needs matplotlib, the `plot` extra."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from io import BytesIO

import matplotlib as mpl
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from loesch81.notation import OUTCOMES
from loesch81.plot.plane import HalfPlane, Vertex, boundary, clip, corners
from loesch81.result import Move, Result, Step
from loesch81.support.text import counted, printable

_PATH, _REGION, _LINES = "#0b5394", "#d9ead3", "#777777"
_MARKS = {
    Move.LIMIT_JUMP: ("^", "#e69138", "limit jump"),
    Move.SYSTEM: ("s", "#990000", "system solved"),
    Move.DROP: ("X", "#674ea7", "hyperplane dropped"),
}
_FEW = 150  # steps that can be told apart across a panel
_STYLE = {
    "svg.fonttype": "none",  # text stays text
    "svg.hashsalt": "loesch81",  # and the same run gives the same file
    "text.usetex": False,
}
_LARGEST_DRAWN = 1e150  # matplotlib's own sums overflow beyond


def picture(result: Result, steps: Sequence[Step], tolerance: float, form: str) -> bytes:
    """Return the figure as "png" or "svg"."""
    file = BytesIO()
    with mpl.rc_context(_STYLE), warnings.catch_warnings():  # type: ignore[arg-type, unused-ignore]
        warnings.simplefilter("ignore")  # such as of a title's glyph that the font lacks
        metadata = {"Date": None, "Creator": None} if form == "svg" else {"Software": None}
        figure(result, steps, tolerance).savefig(file, format=form, dpi=110, metadata=metadata)
    return file.getvalue()


def figure(result: Result, steps: Sequence[Step], tolerance: float) -> Figure:
    problem = result.problem
    steps = [s for s in steps if max(s.distance, *map(abs, s.point)) < _LARGEST_DRAWN]
    in_plane = problem.n == 2 or problem.m == problem.n == 1
    drawn = Figure(figsize=(12, 5.4) if in_plane else (9, 4.8), layout="constrained")
    title = f"{printable(problem.title).strip()}\n{problem.m} x {problem.n}, {outcome(result)}"
    drawn.suptitle(title.strip(), parse_math=False)
    panels = [drawn.add_subplot(1, 1 + in_plane, index + 1) for index in range(1 + in_plane)]
    distances(panels[0], result, steps, tolerance)
    if in_plane:
        _plane(panels[1], result, steps)
    return drawn


def outcome(result: Result) -> str:
    ending = f"{OUTCOMES[result.status]} after {counted(result.projections, 'projection')}"
    if result.method != "1981":
        return f"{result.method} method: {ending}"
    return f"{result.arithmetic}: {ending} and {counted(result.systems, 'system')}"


def distances(axes: Axes, result: Result, steps: Sequence[Step], tolerance: float) -> None:
    if not steps:
        why = "the origin is optimal" if result.objective is not None else OUTCOMES[result.status]
        said = f"No projection was made: {why}"
        if result.projections:
            said = "The steps are too large to draw"
        axes.text(0.5, 0.5, said, ha="center", transform=axes.transAxes)
        axes.set_axis_off()
        return
    label = "projection"
    if loop := _loop(steps):
        start, period = loop
        steps = steps[: start + 3 * period]
        axes.axvspan(
            start + 0.5, start + period + 0.5, color="#fce5cd", label="one round of the loop"
        )
        label += f" (from {start + 1}, the same {period} repeat until {result.projections})"
    points = [(step.number, step.distance) for step in steps]
    _path(axes, points, [step.move for step in steps], "distance before the step")
    if result.method == "1981":
        axes.axhline(tolerance, color=_LINES, linestyle="--", linewidth=1, label="tolerance")
        if result.objective is not None:  # the last step went below the tolerance
            last, distance = points[-1]
            axes.plot([last, last], [distance, tolerance], ":", color=_PATH, linewidth=1)
            axes.plot(last, tolerance, "v", color=_PATH, label="optimal")
    elif result.objective is not None:
        axes.plot(*points[-1], "o", color="black", fillstyle="none", markersize=13, label="optimal")
    axes.set(yscale="log", xlabel=label, xlim=(0, 1.02 * len(steps) + 0.5))
    axes.set_ylabel("distance to the farthest violated constraint")
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.grid(alpha=0.25)
    _legend(axes)


def _loop(steps: Sequence[Step]) -> tuple[int, int] | None:
    """Return how many steps come before a loop, and its length, if it would blur into a bar."""
    marks = [(step.constraint, step.move, step.distance, step.point) for step in steps]
    for period in range(1, min(_FEW, len(steps) // 6) + 1) if len(steps) > _FEW else []:
        start = len(marks) - period
        while start and marks[start - 1] == marks[start - 1 + period]:
            start -= 1
        if len(marks) - start >= 6 * period:
            return start, period
    return None


def _plane(axes: Axes, result: Result, steps: Sequence[Step]) -> None:
    """Figura 1 for two variables; Figura 2, the plane of x and y, for one."""
    problem = result.problem
    if problem.n == 2:
        axes.set(xlabel="x1", ylabel="x2")
        rows = {
            f"row {i + 1}": HalfPlane(*row) for i, row in enumerate(problem.table[:-1].tolist())
        }
        z = result.objective
        dashed = {} if z is None else {f"Z = {z:.7g}": HalfPlane(problem.c[0], problem.c[1], z)}
    else:
        axes.set(xlabel="x (primal)", ylabel="y (dual)")
        (a, b), (c, _) = problem.table.tolist()
        rows = {"row": HalfPlane(a, 0, b), "dual row": HalfPlane(0, -a, -c)}
        dashed = {"c x = b y": HalfPlane(c, -b, 0)}
    region = [*rows.values(), HalfPlane(-1, 0, 0), HalfPlane(0, -1, 0)]
    path = [(0.0, 0.0), *((step.point[0], step.point[1]) for step in steps)]
    window = _window(axes, path, corners(region))

    if feasible := clip(window, region):
        axes.fill(*zip(*feasible, strict=True), color=_REGION, label="feasible region")
    elif not corners(region):
        axes.set_title("The feasible region is empty", size=10)
    else:
        axes.set_title("The feasible region lies outside the picture", size=10)
    axes.axhline(0, color="black", linewidth=0.6)
    axes.axvline(0, color="black", linewidth=0.6)
    for index, (name, half) in enumerate(rows.items()):
        if ends := boundary(window, half):
            axes.plot(*zip(*ends, strict=True), color=_LINES, linewidth=0.8)
            if len(rows) <= 12:
                (u0, v0), (u1, v1) = ends
                along = 0.04 + 0.11 * (index % 4)  # so that close lines keep their names apart
                at = (u0 + along * (u1 - u0), v0 + along * (v1 - v0))
                axes.annotate(name, at, (3, 3), textcoords="offset points", color=_LINES, size=8)
    for name, half in dashed.items():
        if ends := boundary(window, half):
            axes.plot(*zip(*ends, strict=True), "--", color="#38761d", linewidth=1, label=name)
    _path(axes, path, [Move.PROJECTION, *(step.move for step in steps)], "path")
    axes.plot(*path[-1], "o", color="black", fillstyle="none", markersize=13, label="last point")
    _legend(axes)


def _window(axes: Axes, path: Sequence[Vertex], vertices: Sequence[Vertex]) -> list[Vertex]:
    """Show the path and the corners, but not a corner so far off as to shrink the path to a dot."""
    reach = 20 * max(abs(part) for point in path for part in point) or _LARGEST_DRAWN
    shown = [*path, *(vertex for vertex in vertices if max(map(abs, vertex)) < reach)]
    across, up = zip(*shown, strict=True)
    # One scale for both axes, so that an orthogonal projection looks it.
    side = 1.3 * max(max(across) - min(across), max(up) - min(up)) or 2.0
    left, bottom = (min(values) - side / 13 for values in (across, up))
    right, top = left + side, bottom + side
    axes.set(xlim=(left, right), ylim=(bottom, top), aspect="equal")
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def _path(axes: Axes, points: Sequence[Vertex], moves: Sequence[Move], label: str) -> None:
    few = len(points) < _FEW
    across, up = [point[0] for point in points], [point[1] for point in points]
    axes.plot(
        across, up, ".-" if few else "-", color=_PATH, linewidth=1 if few else 0.6, label=label
    )
    for move, (marker, colour, name) in _MARKS.items():
        if marked := [point for point, made in zip(points, moves, strict=True) if made is move]:
            size = 7 if few else 5 if move is Move.SYSTEM else 2.5
            axes.plot(*zip(*marked, strict=True), marker, color=colour, markersize=size, label=name)


def _legend(axes: Axes) -> None:
    columns = 6 // len(axes.figure.axes)
    axes.legend(
        loc="upper center", bbox_to_anchor=(0.5, -0.12), ncols=columns, frameon=False, fontsize=9
    )
