"""The panel that shows how far the point is from feasible, projection by projection."""

from __future__ import annotations

import math
from collections.abc import Sequence

from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from loesch81.engine.ending import marked_outcome
from loesch81.method import METHODS
from loesch81.plot.style import (
    FEW_STEPS,
    LARGEST_DRAWN,
    LINE_COLOUR,
    circle,
    draw_legend,
    draw_path,
)
from loesch81.result import OUTCOMES, Result, Step


def draw_distances(axes: Axes, result: Result, steps: Sequence[Step], tolerance: float) -> None:
    """Draw the distance at the origin, and after each step. A step holds the distance before it."""
    if not steps:
        said = f"No projection was made: {marked_outcome(result)} at the origin"
        said = "The steps are too large to draw" if result.projections else said
        axes.text(0.5, 0.5, said, ha="center", transform=axes.transAxes)
        axes.set_axis_off()
        return
    points = [(step.number - 1, step.distance) for step in steps]
    label = "projections made"
    start, period = (result.loop_start or 1) - 1, result.loop_length or 0
    # A loop that comes this often would blur into a bar.
    if len(steps) > FEW_STEPS and 0 < period <= min(FEW_STEPS, (len(steps) - start) // 6):
        del points[start + 3 * period + 1 :]
        axes.axvspan(start, start + period, color="#fce5cd", label="one round of the loop")
        label += f" (from {start + 1}, the same {period} repeat until {result.projections})"
    elif result.distance is not None and result.distance < LARGEST_DRAWN:
        points.append((result.projections, result.distance))
    draw_path(axes, points, [step.move for step in steps], "distance")
    if METHODS[result.method].allows("tolerance"):
        axes.axhline(tolerance, color=LINE_COLOUR, linestyle="--", linewidth=1, label="tolerance")
    if result.objective is not None:
        circle(axes, points[-1], OUTCOMES[result.status])

    # Logarithmic down to the tolerance, and straight below it, so that a distance of 0 has a place.
    smallest = min([tolerance, *(step.distance for step in steps if step.distance > 1e-9)])
    straight = 10.0 ** math.floor(math.log10(max(smallest, 1e-30)))
    axes.set_yscale("symlog", linthresh=straight)
    highest = max(tolerance, *(distance for _, distance in points))
    axes.set(xlabel=label, xlim=(0, 1.03 * points[-1][0] + 0.5))
    axes.set_ylim(-straight / 3, 2 * highest)  # with room for the marks at 0
    axes.set_ylabel("distance to the farthest violated constraint")
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.grid(alpha=0.25)
    draw_legend(axes)
