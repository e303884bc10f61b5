"""The examples of the README, the manual and --help, run as they are written."""

import doctest
import os
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from support import GOLDEN, ROOT, cli

import loesch81
from loesch81 import read_deck
from loesch81.cli import main
from loesch81.cli.examples import FILES

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
COMMANDS = main.list_commands(None)
needs_bash = pytest.mark.skipif(
    os.name != "posix" or not shutil.which("bash"), reason="the examples are for bash"
)


def blocks(language, pages=PAGES):
    pattern = rf"^```{language}\n(.*?)^```"
    return [
        block
        for page in pages
        for block in re.findall(pattern, page.read_text("utf-8"), re.M | re.S)
    ]


def shell(command):
    script = f'loesch81() {{ "$PYTHON" -m loesch81 "$@"; }}; set -o pipefail; {command}'
    both = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
    return subprocess.run(
        ["bash", "-c", script], env=os.environ | {"PYTHON": sys.executable}, check=False, **both
    )


@pytest.fixture(autouse=True)
def as_for_a_new_user(scratch_folder):
    assert cli("examples", ".").exit_code == 0


@needs_bash
@pytest.mark.parametrize("page", [p for p in PAGES if blocks("console", [p])], ids=lambda p: p.stem)
def test_console_examples(page):
    """A command must succeed, unless an `echo $?` after it shows its status."""
    block = "".join(blocks("console", [page]))
    command = r"(.*<<END\n(?s:.*?)^END|.*)"  # with its here-document, if it has one
    pattern = rf"^\$ {command}\n((?:(?!\$ ).*\n)*)(?:\$ echo \$\?\n(\d+)\n)?"
    examples = re.findall(pattern, block, re.M)
    assert examples
    for command, output, status in examples:
        done = shell(command)
        assert done.stdout == output
        assert done.returncode == int(status or 0)


@pytest.mark.parametrize("block", blocks("pycon"), ids=lambda block: block[4:20])
def test_python_examples(block):
    failed, tried = doctest.DocTestRunner().run(
        doctest.DocTestParser().get_doctest(block, {}, "example", None, 0)
    )
    assert failed == 0
    assert tried > 0


@needs_bash
@pytest.mark.parametrize("command", ["", *COMMANDS])
def test_each_help_has_examples_that_run(command):
    examples = re.findall(r"^    (loesch81 .*)", cli(*command.split(), "--help").stdout, re.M)
    assert examples
    for example in examples:
        done = shell(example)
        assert done.returncode == (1 if command == "diff" else 0), done.stdout


@pytest.mark.parametrize("command", COMMANDS)
def test_the_manual_names_every_option(command):
    manual = "".join(page.read_text("utf-8") for page in PAGES)
    for option in main.get_command(None, command).params:
        assert not option.opts[0].startswith("-") or any(
            f"`{o}" in manual for o in option.opts + option.secondary_opts
        )


@needs_bash
def test_the_commands_of_the_first_screen():
    lines = "".join(b for b in blocks("sh", PAGES[:1]) if b.startswith("loesch81")).splitlines()
    assert [shell(line).returncode for line in lines] == [0] * 3


def test_no_command_to_be_pasted_has_a_comment():
    """zsh, the shell of macOS, takes a pasted comment for arguments."""
    assert not [block for block in blocks("sh") if re.search(r"(?m)(^|\s)#", block)]


def test_the_deck_under_the_ruler():
    (block,) = (block for block in blocks("text") if "1234567890" in block)
    deck = read_deck(block.split("\n", 2)[2].encode())
    assert deck[0].table.tolist() == deck[1].table.tolist() == [[1, 2.5, 10], [3, 0, 6], [5, 4, 0]]
    assert not deck.warnings


@pytest.mark.parametrize("page", [*PAGES, GOLDEN / "README.md"], ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        path = Path(page.parent, target) if target else page
        assert path.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.M)
            assert anchor in [
                heading.lower().replace(" ", "-").replace("'", "") for heading in headings
            ]


def test_the_wheel_carries_every_sample():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    carried = project["tool"]["hatch"]["build"]["targets"]["wheel"]["force-include"]
    assert carried == {name: f"loesch81/samples/{name}" for name in FILES}


def test_a_clone_has_every_sample_that_an_example_names():
    """The examples run where `examples .` has written, and must run in a clone too."""
    only_written = [path for path in Path().rglob("*.*") if not (ROOT / path).exists()]
    assert only_written == []
    helps = [cli(*command.split(), "--help").stdout for command in ["", *COMMANDS]]
    docstrings = [getattr(loesch81, name).__doc__ for name in loesch81.__all__]
    for text in [*blocks("console"), *blocks("pycon"), *blocks("sh"), *helps, *docstrings]:
        assert not re.search(r"(?<!docs/)diet\.csv", text)
