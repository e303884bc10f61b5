"""Estimates with 95% confidence intervals, none of which assumes a distribution."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

_Z = 1.959963984540054


class Share(NamedTuple):
    """A proportion, and its interval."""

    cases: int
    out_of: int
    share: float | None  # None, and so the interval, when there is nothing to share
    low: float | None
    high: float | None


class Median(NamedTuple):
    """A median, and its interval."""

    median: float | None
    low: int | None  # None when there are too few values
    high: int | None


class Spread(NamedTuple):
    """The values that half of a sample, and nine tenths of it, do not exceed."""

    median: float | None
    ninth_decile: float | None


def spread(values: Sequence[float]) -> Spread:
    """Return the two quantiles, interpolated; or None for both, if there are no values."""
    return Spread(*np.quantile(values, [0.5, 0.9]).tolist()) if values else Spread(None, None)


def share(cases: int, out_of: int) -> Share:
    """Return a proportion with Wilson's score interval."""
    if not out_of:
        return Share(0, 0, None, None, None)
    centre = (cases + _Z**2 / 2) / (out_of + _Z**2)
    half = _Z * math.sqrt(cases * (out_of - cases) / out_of + _Z**2 / 4) / (out_of + _Z**2)
    low = centre - half if cases else 0.0
    high = centre + half if cases < out_of else 1.0
    return Share(cases, out_of, cases / out_of, low, high)


def median(values: Sequence[int]) -> Median:
    """Return the median, between the order statistics that the sign test allows."""
    ordered, n = sorted(values), len(values)
    if not n:
        return Median(None, None, None)
    middle = (ordered[(n - 1) // 2] + ordered[n // 2]) / 2
    rank = sum(tail <= 0.025 for tail in _binomial_tails(n, n // 2))
    return Median(middle, ordered[rank - 1], ordered[-rank]) if rank else Median(middle, None, None)


def sign_test(wins: int, losses: int) -> float:
    """Return the two-sided p-value of an even chance: McNemar's exact test, for paired runs."""
    return min(1.0, 2 * _binomial_tails(wins + losses, min(wins, losses))[-1])


def _binomial_tails(tosses: int, most: int) -> list[float]:
    """Return the chances of at most 0, 1, ..., ``most`` heads."""
    scale = math.lgamma(tosses + 1) - tosses * math.log(2)
    tails, total = [], 0.0
    for heads in range(most + 1):
        total += math.exp(scale - math.lgamma(heads + 1) - math.lgamma(tosses - heads + 1))
        tails.append(total)
    return tails
