"""Draw the pictures of the manual again: python tests/pictures.py. Not a test."""

from pathlib import Path

from matplotlib.figure import Figure

import loesch81
from loesch81.limits import TOLERANCE
from loesch81.plot.figures import distances, outcome, picture

ROOT = Path(__file__).resolve().parent.parent


def traced(deck, number, method="1981"):
    problem, steps = loesch81.read_deck(ROOT / "decks" / deck)[number - 1], []
    return loesch81.solve(problem, method=method, on_step=steps.append), steps


if __name__ == "__main__":
    (ROOT / "docs" / "path.png").write_bytes(picture(*traced("examples.dat", 1), TOLERANCE, "png"))
    both = Figure(figsize=(12, 4.8), layout="constrained")
    panels = both.subplots(1, 2, sharey=True, width_ratios=[2, 1])
    for axes, method in zip(panels, ["1981", "extended"], strict=True):
        result, steps = traced("table1-sizes.dat", 4, method)
        distances(axes, result, steps, TOLERANCE)
        axes.set_title(("1981, " if method == "1981" else "") + outcome(result), size=10)
    panels[1].set_ylabel("")
    both.savefig(ROOT / "docs" / "loop.png", dpi=100, metadata={"Software": None})
