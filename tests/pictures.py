"""Draw the pictures of the manual again: python tests/pictures.py. Not a test."""

import io
import re
from pathlib import Path

from matplotlib.figure import Figure

import loesch81
from loesch81.limits import TOLERANCE
from loesch81.plot.distances import draw_distances
from loesch81.plot.figures import outcome, picture
from loesch81.study.replay import agreeing, replay

ROOT = Path(__file__).resolve().parent.parent
AGREES, ALWAYS_DIFFERS, DIFFERS = "#0b5394", "#777777", "#cc0000"
ARITHMETICS = {
    "ibm1981": "IBM's arithmetic, with a square root that rounds",
    "ibm370": "IBM's arithmetic, with a square root that chops",
    "float32": "IEEE single precision",
}


def save(figure, name):
    figure.savefig(ROOT / "docs" / f"{name}.png", dpi=100, metadata={"Software": None})


def paths():
    tutorial = (ROOT / "docs" / "tutorial.md").read_text("utf-8")
    diet = io.StringIO(re.search(r"(?s)<<END\n(.*?)END", tutorial)[1])
    diet.name = "diet.lp"
    for name, source in [("path", ROOT / "decks" / "examples.dat"), ("diet", diet)]:
        drawn = loesch81.plot_run(loesch81.read_model(source))
        (ROOT / "docs" / f"{name}.png").write_bytes(picture(drawn, "png"))


def loop():
    problem = loesch81.read_deck(ROOT / "decks" / "table1-sizes.dat")[3]
    both = Figure(figsize=(12, 4.8), layout="constrained")
    panels = both.subplots(1, 2, sharey=True, width_ratios=[2, 1])
    for axes, method in zip(panels[::-1], ["extended", "1981"], strict=True):
        steps = []
        result = loesch81.solve(problem, method=method, on_step=steps.append)
        draw_distances(axes, result, steps, TOLERANCE)
        axes.set_title(outcome(result), size=10)
    panels[1].set_ylabel("")
    save(both, "loop")


def draw_row(axes, row, name):
    """Draw our count less the table's. Where a run failed there is no count, so draw it at 0."""
    number, _, then = row.printed
    ours, excess = row.ours[name], 0
    colour = AGREES if row.agrees(name) else ALWAYS_DIFFERS if row.note else DIFFERS
    if ours.projections and then.projections:
        excess = ours.projections - then.projections
        axes.plot([number, number], [0, excess], color=colour, lw=1.2)
        axes.plot(number, excess, "o", color=colour, ms=5)
    else:
        axes.plot(number, 0, "o" if row.agrees(name) else "x", color=colour, mfc="white", ms=5)
    if not row.agrees(name):
        offset = (0, 11 if excess >= 0 else -11)
        placing = {"textcoords": "offset points", "ha": "center", "va": "center", "rotation": 90}
        axes.annotate(number, (number, excess), offset, color=colour, size=8, **placing)


def agreement():
    rows = replay(list(ARITHMETICS), 1, lambda done: None)
    figure = Figure(figsize=(11, 6.4), layout="constrained")
    panels = figure.subplots(3, sharex=True, sharey=True)
    for axes, (name, count) in zip(panels, agreeing(rows).items(), strict=True):
        for row in rows:
            draw_row(axes, row, name)
        axes.set_title(f"{name}: {count} of {len(rows)} rows agree", loc="left", weight="bold")
        axes.set_title(ARITHMETICS[name], loc="right", size=10)
        axes.set_yscale("symlog", linthresh=1)
        axes.set_yticks(
            [-100, -10, -1, 0, 1, 10, 100], ["-100", "-10", "-1", "0", "1", "10", "100"]
        )
        axes.set(xlim=(-0.5, 71), ylim=(-1000, 4000), xticks=[1, *range(10, 71, 10)])
        axes.spines[["top", "right"]].set_visible(False)
    panels[-1].set_xlabel("row of Tabela 1")
    figure.supylabel("our projections minus the table's (logarithmic scale)", size=10)
    for marker, colour, filling, label in [
        ("o", AGREES, AGREES, "the same counts"),
        ("o", AGREES, "white", "the same failure"),
        ("x", "black", "black", "another outcome"),
        ("o", ALWAYS_DIFFERS, ALWAYS_DIFFERS, "differs in all three"),
        ("o", DIFFERS, DIFFERS, "differs by the arithmetic"),
    ]:
        panels[0].plot([], marker, color=colour, mfc=filling, ms=5, label=label)
    figure.legend(loc="outside lower center", ncols=5, frameon=False, fontsize=9)
    save(figure, "agreement")


if __name__ == "__main__":
    paths()
    loop()
    agreement()
