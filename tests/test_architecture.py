import ast
import doctest
import re
import subprocess
import sys
from importlib import import_module

import pytest
from support import ROOT

PACKAGE = ROOT / "loesch81"
READERS = {"lp", "mps", "sheets"}


# A part imports only from the layers above its own.
LAYERS = [
    ["support", "limits"],
    ["problem", "arithmetic", "method", "media"],
    ["result"],
    ["solver", "listing"],
    ["kinds"],
    ["deck", "truth"],
    ["model"],
    ["engine"],
    ["diff", "study", "report", "plot"],
    ["api", "batch", "audit"],
    ["cli"],
]


def imported_by(source):
    """Yield each of our modules that a source imports, as its names after "loesch81"."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import | ast.ImportFrom):
            assert not getattr(node, "level", 0), "a relative import"
            home = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            for alias in node.names:
                package, *names = f"{home}{alias.name}".split(".")
                if package == "loesch81" and names != ["__version__"]:
                    yield names


def test_every_form_of_import_is_seen():
    source = "import os, loesch81.cli.run\ndef f():\n from loesch81 import api, __version__"
    source += "\n from loesch81.diff import tally"
    assert list(imported_by(source)) == [["cli", "run"], ["api"], ["diff", "tally"]]


def test_imports_run_one_way():
    level = {part: index for index, layer in enumerate(LAYERS) for part in layer}
    for path in PACKAGE.rglob("*.py"):
        part = path.relative_to(PACKAGE).parts[0].removesuffix(".py")
        if not part.startswith("__"):
            for imported, *_ in imported_by(path.read_text("utf-8")):
                assert imported == part or level[imported] < level[part], path


@pytest.mark.parametrize("reader", sorted(READERS))
def test_no_reader_of_models_imports_another(reader):
    for path in (PACKAGE / "model" / reader).rglob("*.py"):
        for names in imported_by(path.read_text("utf-8")):
            assert names[0] != "model" or names[1] not in READERS - {reader}, path


def test_a_plain_run_imports_no_extra():
    script = (
        "import sys; from loesch81.cli import main;"
        "main(['run', sys.argv[1]], standalone_mode=False);"
        "sys.exit(bool({*sys.argv[2:]} & set(sys.modules)))"
    )
    unneeded = ["highspy", "matplotlib", "multiprocessing", "loesch81.model"]
    unneeded.append("loesch81.listing.reading")
    command = [sys.executable, "-c", script, ROOT / "decks" / "anexo3.dat", *unneeded]
    done = subprocess.run(command, check=False)
    assert done.returncode == 0


def test_the_manual_names_only_what_is_there():
    page = (ROOT / "docs" / "architecture.md").read_text("utf-8")
    files = re.findall(r"`((?:\w+/)+\w+\.py)`", page)
    assert files
    assert all((PACKAGE / name).exists() or (ROOT / name).exists() for name in files)


def test_the_solver_names_no_flag_and_no_arithmetic():
    for path in (PACKAGE / "solver").glob("*.py"):
        assert not re.search(r'--[a-z]|ibm370|"float\d\d', path.read_text("utf-8")), path


WITH_EXAMPLES = [
    ".".join(path.relative_to(ROOT).with_suffix("").parts)
    for part in ("model", "listing")
    for path in sorted((PACKAGE / part).rglob("*.py"))
    if re.search("(?m)^ *>>> ", path.read_text("utf-8"))
]


@pytest.mark.parametrize("name", WITH_EXAMPLES)
def test_the_line_that_a_rule_shows_is_read_so(name):
    failed, tried = doctest.testmod(import_module(name))
    assert tried > 0
    assert failed == 0


def test_no_method_is_told_by_comparing_its_name():
    for path in PACKAGE.rglob("*.py"):
        names = r'"(1981|extended)"'
        assert not re.search(f"[=!]= {names}|{names} (not )?in ", path.read_text("utf-8")), path


def test_no_pattern_repeats_a_group_possessively():
    """Early Python 3.11 matches too much with (?:...)*+ (CPython issues 100061 and 106052).

    Write (?>(?:...)*) instead. A part that is put in by name must be one character's class.
    """
    possessive = r"(?:[*+?]|\{+[0-9,]+\}+)\+"
    for path in PACKAGE.rglob("*.py"):
        source = path.read_text("utf-8")
        assert not re.search(rf"(?<!\\)\){possessive}", source), path
        for name in re.findall(rf"\{{(\w+)\}}{possessive}", source):
            module = import_module(".".join(path.relative_to(ROOT).with_suffix("").parts))
            assert re.fullmatch(r"\[(\\.|[^\]\\])+\]", getattr(module, name)), (path, name)
