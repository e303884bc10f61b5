"""Draw the pictures of the manual again: python tests/pictures.py. Not a test."""

import io
import re
from pathlib import Path

from matplotlib.figure import Figure

import loesch81
from loesch81.limits import TOLERANCE
from loesch81.plot.distances import draw_distances
from loesch81.plot.figures import outcome, picture

ROOT = Path(__file__).resolve().parent.parent

if __name__ == "__main__":
    tutorial = (ROOT / "docs" / "tutorial.md").read_text("utf-8")
    diet = io.StringIO(re.search(r"(?s)<<END\n(.*?)END", tutorial)[1])
    diet.name = "diet.lp"
    for name, source in [("path", ROOT / "decks" / "examples.dat"), ("diet", diet)]:
        drawn = loesch81.plot_run(loesch81.read_model(source))
        (ROOT / "docs" / f"{name}.png").write_bytes(picture(drawn, "png"))

    problem = loesch81.read_deck(ROOT / "decks" / "table1-sizes.dat")[3]
    both = Figure(figsize=(12, 4.8), layout="constrained")
    panels = both.subplots(1, 2, sharey=True, width_ratios=[2, 1])
    for axes, method in zip(panels[::-1], ["extended", "1981"], strict=True):
        steps = []
        result = loesch81.solve(problem, method=method, on_step=steps.append)
        draw_distances(axes, result, steps, TOLERANCE)
        axes.set_title(outcome(result), size=10)
    panels[1].set_ylabel("")
    both.savefig(ROOT / "docs" / "loop.png", dpi=100, metadata={"Software": None})
