"""The optional dependencies."""

from __future__ import annotations

from importlib import import_module

from loesch81.support.diagnostics import file_error

_PACKAGES = {"highs": "highspy", "plot": "matplotlib"}


def require(extra: str, purpose: str) -> None:
    """Raise a one-line error, which says how to install an extra, if it is missing."""
    package = _PACKAGES[extra]
    try:
        import_module(package)
    except ImportError:
        how = f"pip install {package}, or in a clone: pip install '.[{extra}]'"
        raise file_error("loesch81", f"{purpose} needs the {extra} extra: {how}") from None
