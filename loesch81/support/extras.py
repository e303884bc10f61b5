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


def require(extra: str, purpose: str) -> None:
    """Raise a one-line error, which says how to install an extra, if it is missing."""
    if not is_installed(extra):
        how = f"pip install {_PACKAGES[extra]}, or in a clone: pip install '.[{extra}]'"
        raise file_error("loesch81", f"{purpose} needs the {extra} extra: {how}")
