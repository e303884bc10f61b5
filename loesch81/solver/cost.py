"""The multiplications and divisions of each part of a run, as section 6.4 counts them."""

from __future__ import annotations

from loesch81.limits import SIGN_OFFSET


def of_a_test(m: int, n: int) -> int:
    """Return the cost of finding the farthest violated constraint."""
    return 2 * m * n + m + n


def of_a_projection(hit: int, m: int, n: int) -> int:
    """Return the cost of a step to one hyperplane. To set a component to zero costs nothing."""
    if hit <= m:
        return n + 1
    if hit <= m + n:
        return m + 1
    return m + n + 1 if hit < SIGN_OFFSET else 0


def of_a_jump(hit: int, previous: int, m: int, n: int) -> int:
    """Return the cost of a limit jump. That between constraints of two kinds is our extension."""
    if hit <= m and previous <= m:
        return 3 * n + 3
    if m < hit <= m + n and m < previous <= m + n:
        return 3 * m + 3
    return 3 * (m + n) + 3


def of_a_guess(order: int) -> int:
    """Return the cost of a system and its transpose, even if one of them proves singular."""
    return order**3 + order**2
