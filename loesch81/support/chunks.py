"""Cutting a sequence into pieces of one length: cards, records, printed lines."""

from __future__ import annotations

from typing import Protocol, Self, TypeVar


class _Sliceable(Protocol):
    def __len__(self) -> int: ...
    def __getitem__(self, index: slice, /) -> Self: ...


_S = TypeVar("_S", bound=_Sliceable)


def chunks(whole: _S, length: int) -> list[_S]:
    """Return the pieces in order. The last may be short."""
    return [whole[start : start + length] for start in range(0, len(whole), length)]
