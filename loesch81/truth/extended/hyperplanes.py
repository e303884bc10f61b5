"""The hyperplanes that the point is kept on, and the geometry of adding and dropping one."""

from __future__ import annotations

import numpy as np

from loesch81.problem import Floats


class KeptHyperplanes:
    """Independent unit normals, their multipliers, and an orthonormal basis of their span."""

    def __init__(self, dimension: int) -> None:
        self.constraints: list[int] = []
        self.multipliers = np.zeros(0)
        self._basis = np.zeros((dimension, dimension))  # a row for each kept normal
        # Turns coordinates in the basis into shares of the kept normals.
        self._to_shares = np.zeros((dimension, dimension))

    def split(self, normal: Floats) -> tuple[Floats, Floats]:
        """Write a normal as shares of the kept ones, and a rest that is orthogonal to them all."""
        k = len(self.constraints)
        basis = self._basis[:k]
        along = basis @ normal
        rest = normal - along @ basis
        again = basis @ rest  # once is not enough where the normal is nearly in the span
        return self._to_shares[:k, :k] @ (along + again), rest - again @ basis

    def shift(self, excesses: Floats) -> Floats:
        """Return the shortest move that changes the kept constraints by these amounts."""
        k = len(self.constraints)
        return excesses @ self._to_shares[:k, :k] @ self._basis[:k]

    def add(self, constraint: int, multiplier: float, shares: Floats, rest: Floats) -> None:
        """Keep one more hyperplane. ``shares`` and ``rest`` are the `split` of its normal."""
        k, length = len(self.constraints), np.sqrt(rest @ rest)
        self._basis[k] = rest / length
        self._to_shares[k, :k], self._to_shares[:k, k] = 0, -shares / length
        self._to_shares[k, k] = 1 / length
        self.constraints.append(constraint)
        self.multipliers = np.append(self.multipliers, multiplier)

    def drop(self, place: int) -> int:
        """Reflect the basis so that its last row serves this normal alone, and let both go."""
        last = len(self.constraints) - 1
        basis, to_shares = self._basis[: last + 1], self._to_shares[: last + 1, : last + 1]
        mirror = to_shares[place] / np.linalg.norm(to_shares[place])
        mirror[last] += np.copysign(1, mirror[last])
        twice = mirror / abs(mirror[last])
        basis -= np.outer(twice, mirror @ basis)
        to_shares -= np.outer(to_shares @ mirror, twice)
        to_shares[place:last] = to_shares[place + 1 :]
        self.multipliers = np.delete(self.multipliers, place)
        return self.constraints.pop(place)
