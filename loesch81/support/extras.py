"""The optional dependencies."""

from __future__ import annotations

from importlib import import_module

from loesch81.support.diagnostics import file_error

_PACKAGES = {"highs": "highspy", "plot": "matplotlib"}


def is_installed(extra: str) -> bool:
    """Import an extra's package, and say whether that worked."""
    try:
        import_module(_PACKAGES[extra])
    except ImportError:
        return False
    return True


def how_to_install(extra: str, purpose: str) -> str:
    """Return one line that says what needs an extra, and how to get it."""
    how = f"pip install {_PACKAGES[extra]}, or in a clone: pip install '.[{extra}]'"
    return f"{purpose} needs the {extra} extra: {how}"


def require(extra: str, purpose: str) -> None:
    """Raise InputError if an extra is missing."""
    if not is_installed(extra):
        raise file_error("loesch81", how_to_install(extra, purpose))
