import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from support import DECKS, changed, cli, process, write

from loesch81 import Problem, plot_run, read_deck, read_model
from loesch81.plot.figures import picture

EXAMPLES = read_deck(DECKS / "examples.dat")


def lines(axes):
    return {line.get_label().strip(): line.get_xydata().tolist() for line in axes.lines}


def test_distances_on_a_log_scale_with_systems_marked():
    (axes,) = plot_run(read_deck(DECKS / "anexo3.dat")[0]).axes
    drawn = lines(axes)
    assert axes.get_yscale() == "symlog"
    assert len(drawn["distance"]) == 97
    assert [number for number, _ in drawn["system solved"]] == [39, 96]


def test_figura_1_has_the_feasible_region_and_the_path():
    distances, plane = plot_run(EXAMPLES[0]).axes
    corners = {tuple(round(part, 6) for part in corner) for corner in plane.patches[0].get_xy()}
    assert corners == {(0, 0), (60, 0), (60, 30), (40, 60), (20, 80), (0, 80)}
    assert lines(plane)["path"][-1] == pytest.approx([20, 80], abs=1e-3)
    assert "limit jump" in lines(distances)


def test_figura_2_has_the_primal_dual_plane():
    drawn = lines(plot_run(EXAMPLES[1]).axes[1])
    assert drawn["last point"] == [[3, 2]]
    assert [2 * x - 3 * y for x, y in drawn["c'x = b'y"]] == pytest.approx([0, 0], abs=1e-9)


@pytest.mark.parametrize(
    "problem",
    [
        *read_deck(DECKS / "zero-norm.dat"),
        Problem([[1, -1]], [1], [1, 1]),
        Problem([[1e300, 1]], [1e300], [1, 1e-300]),
        Problem([[1e-150]], [1e150], [1e150]),
    ],
)
def test_awkward_problems_are_drawn_too(problem):
    drawn = plot_run(problem, arithmetic="float64", max_projections=50)
    assert picture(drawn, "png").startswith(b"\x89PNG")


def test_a_title_stays_text():
    title = r"$\frac$ <b> & 計画"
    done = cli("plot", write("d", changed(2, title)), "-o", "p.svg")
    assert "problem 1 of 2" in done.stderr
    assert title in ElementTree.parse("p.svg").getroot().itertext()


@pytest.mark.parametrize("options", ["-o p.jpg", "-o p.png --problem 9", "-o nowhere/p.png", ""])
def test_what_plot_refuses(options):
    assert cli("plot", DECKS / "examples.dat", *options.split()).exit_code == 2
    assert not list(Path().iterdir())


def test_the_plane_has_equal_axes():
    plane = plot_run(Problem([[1, 0], [0, 1]], [100, 1], [1, 1])).axes[1]
    (left, right), (bottom, top) = plane.get_xlim(), plane.get_ylim()
    assert plane.get_aspect() == 1
    assert right - left == pytest.approx(top - bottom)


@pytest.mark.parametrize(("b", "title"), [(-2, "is empty"), (0, "")])
def test_a_region_that_cannot_be_seen_is_explained(b, title):
    plane = plot_run(Problem([[1, 1], [-1, -1]], [1, b], [1, 2])).axes[1]
    assert plane.get_title().removeprefix("The feasible region ") == title


def test_no_projection_is_said_in_words():
    (axes,) = plot_run(Problem([[1, 1, 1]], [1], [-1, -1, -1])).axes
    assert axes.texts[0].get_text() == "No projection was made: optimal at the origin"


def test_a_short_loop_is_drawn_three_times_and_named():
    (axes,) = plot_run(read_deck(DECKS / "table1-sizes.dat")[3]).axes
    start, period = map(
        int, re.search(r"from (\d+), the same (\d+) repeat until 2000", axes.get_xlabel()).groups()
    )
    heights = [height for _, height in lines(axes)["distance"]]
    assert heights[start - 1 : -1] == heights[start - 1 : start - 1 + period] * 3


def test_the_extended_method_shows_its_drops():
    drawn = plot_run(EXAMPLES[0], method="extended")
    assert "extended method: optimal" in drawn.get_suptitle()
    assert "hyperplane dropped" in lines(drawn.axes[0])
    assert cli("plot", DECKS / "anexo3.dat", "--method", "extended", "-o", "p.png").exit_code == 0


def test_steps_too_large_to_draw_are_not_said_to_be_none():
    drawn = plot_run(Problem([[1, 1, 1]], [1e152], [1e152, 1, 1]), arithmetic="float64")
    assert drawn.axes[0].texts[0].get_text() == "The steps are too large to draw"


@pytest.mark.parametrize("method", ["1981", "extended"])
def test_the_curve_ends_at_the_final_point_s_distance(method):
    (axes,) = plot_run(read_deck(DECKS / "anexo3.dat")[0], method=method).axes
    before, last = lines(axes)["distance"][-2:]
    assert lines(axes)["optimal"] == [last]
    assert last[1] < 0.001 < before[1]


MODEL = "min\n $cost: 2 _u + 3 v + 1\nst\n need: _u + v >= 4\nbounds\n _u free\n 1 <= v <= 5\nend\n"


def test_a_model_is_drawn_in_its_own_terms_with_arrows():
    plane = plot_run(read_model(write("m.lp", MODEL)), method="extended").axes[1]
    assert plane.get_xlabel() == "_u"
    assert plane.get_ylabel() == "v"
    path = lines(plane)["path"]
    assert path[0] == [0, 0]
    assert path[-1] == pytest.approx([3, 1])
    assert [2 * u + 3 * v for u, v in lines(plane)[r"\$cost = 10"]] == pytest.approx([9, 9])
    assert any(text.arrow_patch for text in plane.texts)
    assert cli("plot", "m.lp", "-o", "p.svg", "--method", "extended").exit_code == 0
    assert "$cost = 10" in "".join(ElementTree.parse("p.svg").getroot().itertext())


def test_one_variable_is_drawn_against_its_row_s_price():
    model = read_model(write("m.lp", "min\n 2 t\nst\n need: t >= 3\nbounds\n t >= 1\nend\n"))
    plane = plot_run(model).axes[1]
    assert plane.get_ylabel() == "price of need (dual)"
    assert lines(plane)["last point"] == [[3, 2]]


def test_a_long_name_does_not_push_the_optimum_out_of_the_legend():
    model = read_model(write("s.csv", f"r,1,2,<=,4\nmax {'gain ' * 20},3,2,,\n"))
    assert any(label.endswith("gain = 12") for label in lines(plot_run(model).axes[1]))


@pytest.mark.parametrize(
    "problem", [EXAMPLES[0], Problem([[1, k] for k in range(12)], [9] * 12, [1, 2])]
)
def test_the_constraints_are_named_where_no_line_can_cross_a_name(problem):
    drawn = plot_run(problem)
    drawn.draw_without_rendering()
    (legend,), plane = drawn.legends, drawn.axes[1]
    assert [text.get_text() for text in legend.texts] == [f" row {i + 1}" for i in range(problem.m)]
    assert len({(x.get_color(), x.get_linestyle()) for x in legend.get_lines()}) == problem.m
    assert not legend.get_window_extent().overlaps(plane.get_window_extent())
    assert {text.get_text() for text in plane.texts} <= {""}


@pytest.mark.parametrize(
    ("name", "picture_name", "is_warned"),
    [("木材", "p.png", True), ("木材", "p.svg", False), ("дуб", "p.png", False)],
)
def test_a_name_that_the_font_cannot_draw_gets_a_warning(name, picture_name, is_warned):
    sheet = write("s.csv", f"{name},1,2,<=,4\nmax,3,2,,\n")
    done = cli("plot", sheet, "-o", picture_name, "--strict")
    assert done.exit_code == 0
    assert (f"warning: the font cannot draw '{name}'" in done.stderr) == is_warned


def test_long_names_that_differ_at_the_end_are_told_apart():
    rows = "".join(f"minimum daily intake of {x},1,2,>=,4\n" for x in ("protein", "calcium"))
    (legend,) = plot_run(read_model(f"{rows}min,3,2,,\n")).legends
    assert [text.get_text()[-7:] for text in legend.texts] == ["protein", "calcium"]


@pytest.mark.parametrize(
    ("rows", "ends"),
    [
        ("0.1x + 0.3y = 0.7\ny <= 2", [1, 2, 7, 0]),
        ("3x = 1\ny <= 2", [1 / 3, 0, 1 / 3, 2]),
        ("x + y = 3\nx - y = 1", [2, 1, 2, 1]),
        ("x + y = 3\nx >= 4", None),
    ],
)
def test_an_equation_leaves_a_feasible_segment(rows, ends):
    plane = plot_run(read_model(f"max x + 4y\nst\n{rows}\nEnd\n"), method="extended").axes[1]
    drawn = lines(plane).get("feasible region")
    assert (drawn and [*drawn[0], *drawn[1]]) == (ends and pytest.approx(ends))
    assert bool(plane.get_title()) == (ends is None)


def test_a_notebook_s_backend_is_not_needed(monkeypatch):
    monkeypatch.setenv("MPLBACKEND", "module://matplotlib_inline.backend_inline")
    assert process("plot", DECKS / "examples.dat", "-o", "p.png").returncode == 0
    monkeypatch.setenv("MPLBACKEND", "no such backend")
    assert process("plot", DECKS / "examples.dat", "-o", "p.png").returncode == 0


def test_a_pdf_has_truetype_fonts_and_is_the_same_each_time():
    for name in ("a.pdf", "b.PDF"):
        assert cli("plot", DECKS / "examples.dat", "-o", name).exit_code == 0
    pdf = Path("a.pdf").read_bytes()
    assert pdf.startswith(b"%PDF")
    assert pdf == Path("b.PDF").read_bytes()
    assert b"/Type3" not in pdf
    assert b"/CreationDate" not in pdf
