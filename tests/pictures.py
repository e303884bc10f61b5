"""Draw the pictures of the manual again: python tests/pictures.py. Not a test."""

import io
import re
from functools import partial
from pathlib import Path

from matplotlib.figure import Figure

import loesch81
from loesch81.limits import MAX_PROJECTIONS, TOLERANCE
from loesch81.plot.distances import draw_distances
from loesch81.plot.figures import outcome, picture
from loesch81.study.columns import combined
from loesch81.study.random_problems import RANDU
from loesch81.study.replay import agreeing, entry, his_problem, his_tasks, replayed
from loesch81.study.trials import Study, plan, running
from loesch81.support.workers import cores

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
        result = loesch81.run([problem], method=method, on_step=steps.append)[0]
        draw_distances(axes, result, steps, TOLERANCE)
        axes.set_title(outcome(result), size=10)
    panels[1].set_ylabel("")
    save(both, "loop")


def draw_row(axes, row, name):
    """Draw our count less the table's. Where a run failed there is no count, so draw it at 0."""
    number, _, then = row.printed
    ours, excess = entry(row.ours[name]), 0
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


def studied(tasks, draw, columns):
    with running(tasks, draw, columns, cores()) as rows:
        return Study(
            RANDU.name, RANDU.default_seed, 1, columns, dict(zip(tasks, rows, strict=True))
        )


def cap():
    """A run that needs k projections is solved under every cap from k on, so one cap shows all."""
    runs, highest = 200, 50_000
    figure = Figure(figsize=(8, 4.4), layout="constrained")
    axes, columns = figure.add_subplot(), combined(["1981"], ["float32"], caps=[highest])
    for size in (3, 5, 10, 15):
        tasks = plan([(size, size)], runs)
        study = studied(tasks, partial(RANDU.draw, RANDU.default_seed), columns)
        trials = [trial for row in study.rows.values() for trial in row.values()]
        needed = sorted(trial.projections for trial in trials if trial.verdict == "right")
        shares = [100 * k / runs for k in range(len(needed) + 1)]
        (line,) = axes.step([1, *needed, highest], [*shares, shares[-1]], where="post")
        label = f" {size} x {size}: {shares[-1]:g}%"
        axes.text(highest, shares[-1], label, color=line.get_color(), va="center")
    axes.axvline(MAX_PROJECTIONS, color=ALWAYS_DIFFERS, linestyle="--", linewidth=1)
    axes.text(MAX_PROJECTIONS, 101, "the cap of 1981", color=ALWAYS_DIFFERS, ha="center")
    axes.set(xscale="log", xlim=(10, highest), ylim=(0, 100), xlabel="cap, in projections")
    axes.set_xticks(*zip(*[(k, f"{k:,}") for k in (10, 100, 1000, 10_000, highest)], strict=True))
    axes.set_ylabel(f"solved, in % of {runs} problems")
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(alpha=0.25)
    save(figure, "cap")


def agreement():
    study = studied(his_tasks(), his_problem, combined(["1981"], list(ARITHMETICS)))
    rows = replayed(study)
    figure = Figure(figsize=(11, 6.4), layout="constrained")
    panels = figure.subplots(3, sharex=True, sharey=True)
    for axes, (name, count) in zip(panels, agreeing(study).items(), strict=True):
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
    cap()
