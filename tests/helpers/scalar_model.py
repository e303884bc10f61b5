"""The whole 1981 program in loops and single operations: slow, and easy to check by eye.

It shares no code with the package. Arrays count from 1, as the dissertation does.
"""

from collections import defaultdict
from fractions import Fraction
from functools import lru_cache

import exact_ibm
import numpy as np


class Single:
    """IEEE single precision."""

    read = staticmethod(np.float32)
    sqrt = staticmethod(np.sqrt)
    add = staticmethod(lambda a, b: a + b)
    mul = staticmethod(lambda a, b: a * b)
    div = staticmethod(lambda a, b: a / b if b else a)


word = lru_cache(maxsize=None)(lambda value: exact_ibm.chop(Fraction(value)))


def on_words(operation):
    return staticmethod(lambda *values: float(exact_ibm.value(operation(*map(word, values)))))


class Hexadecimal:
    """System/370 short precision. Each word is held as the float that equals it."""

    read = on_words(lambda a: a)
    sqrt = on_words(exact_ibm.sqrt)
    add = on_words(exact_ibm.add)
    mul = on_words(exact_ibm.multiply)
    div = on_words(lambda a, b: exact_ibm.divide(a, b) if b else a)


MACHINES = {"float32": Single, "ibm370": Hexadecimal}


def upto(last, first=1):
    return range(first, last + 1)


class Model:
    """Give `run` the problems of one deck in turn. It returns what happened, as tuples."""

    def __init__(self, arithmetic, cap):
        self.f, self.cap = MACHINES[arithmetic], cap
        self.zero, self.small = self.f.read(0), self.f.read(0.001)
        self.stored = defaultdict(lambda: self.zero)  # the last system, and older ones around it
        self.formed = True
        self.jumped = False

    def dot(self, pairs):
        total = self.zero
        for u, v in pairs:
            total = self.f.add(total, self.f.mul(u, v))
        return total

    def load(self, problem):
        f, m, n = self.f, problem.m, problem.n
        self.m, self.n = m, n
        self.a = {(i + 1, j + 1): f.read(v) for (i, j), v in np.ndenumerate(problem.a)}
        self.b = {i: f.read(v) for i, v in enumerate(problem.b, 1)}
        self.c = {j: f.read(v) for j, v in enumerate(problem.c, 1)}
        lines = [[self.a[i, j] for j in upto(n)] for i in upto(m)]
        lines += [[self.a[i, j] for i in upto(m)] for j in upto(n)]
        lines += [[*self.c.values(), *self.b.values()]]
        self.norm = {k: f.sqrt(self.dot((v, v) for v in line)) for k, line in enumerate(lines, 1)}
        self.p = dict.fromkeys(upto(m + n), self.zero)

    def point(self):
        return tuple(float(self.p[k]) for k in upto(self.m + self.n))

    def run(self, problem):
        self.load(problem)
        hits, events, systems, self.failed = [], [], 0, False
        while True:
            hit, distance, miss, z, w = self.farthest()
            if self.formed:
                events.append(("progress", len(hits), systems, z, w))
            if hit == 0:
                return [*events, ("optimal", z)]
            if len(hits) == self.cap:
                return [*events, ("cap",)]
            hits.append(hit)
            guess = self.collect(hit, len(hits))
            self.formed = guess is not None
            systems += self.formed
            if self.formed and self.solve(guess):
                events.append(("system", self.point()))
                move = "system"
            elif len(hits) >= 3 and not self.jumped and hits[-1] == hits[-3]:
                self.jump(miss, hits[-1], hits[-2])
                move = "parallel" if self.failed else "limit jump"
            else:
                self.jumped, move = False, "projection"
                self.project(hit, distance, miss)
            is_discarded = self.formed and move != "system"
            events.append(("step", hit, distance, self.point(), move, is_discarded))
            if move == "parallel":
                return [*events, ("parallel",)]

    def farthest(self):
        f, m, n, a, p = self.f, self.m, self.n, self.a, self.p
        violated = []
        for i in upto(m):
            miss = f.add(self.b[i], -self.dot((a[i, j], p[j]) for j in upto(n)))
            if miss < 0:
                violated.append((i, f.div(-miss, self.norm[i]), miss))
        for j in upto(n):
            miss = f.add(self.c[j], -self.dot((a[i, j], p[n + i]) for i in upto(m)))
            if miss > 0:
                violated.append((m + j, f.div(miss, self.norm[m + j]), miss))
        z = self.dot((self.c[j], p[j]) for j in upto(n))
        w = self.dot((self.b[i], p[n + i]) for i in upto(m))
        gap = f.add(z, -w)
        violated.append((m + n + 1, abs(f.div(gap, self.norm[m + n + 1])), -gap))
        violated += [(1000 + k, -p[k], -p[k]) for k in upto(m + n) if p[k] < 0]
        hit, distance, miss = max(violated, key=lambda found: found[1])  # the first of equals
        return hit if distance >= self.small else 0, distance, miss, z, w

    def normal(self, hit):
        m, n = self.m, self.n
        if hit <= m:
            return {j: self.a[hit, j] for j in upto(n)}
        if hit <= m + n:
            return {n + i: self.a[i, hit - m] for i in upto(m)}
        if hit == m + n + 1:
            return self.c | {n + i: -self.b[i] for i in upto(m)}
        return {hit - 1000: self.f.read(1)}

    def project(self, hit, distance, miss):
        f = self.f
        if hit > 1000:
            self.p[hit - 1000] = self.zero
            return
        length = f.div(distance if miss > 0 else -distance, self.norm[hit])
        for k, part in self.normal(hit).items():
            self.p[k] = f.add(self.p[k], f.mul(length, part))

    def jump(self, miss, hit, previous):
        f, places = self.f, upto(self.m + self.n)
        self.jumped = True
        u, v = (defaultdict(lambda: self.zero, self.normal(k)) for k in (hit, previous))
        uu, vv = (f.mul(*[self.norm.get(k, f.read(1))] * 2) for k in (hit, previous))
        uv = self.dot((u[k], v[k]) for k in places)
        denominator = f.add(f.mul(uu, vv), -f.mul(uv, uv))
        self.failed = denominator == 0
        if not self.failed:
            factor = f.div(miss, denominator)
            for k in places:
                direction = f.add(f.mul(vv, u[k]), -f.mul(uv, v[k]))
                self.p[k] = f.add(self.p[k], f.mul(direction, factor))

    def collect(self, hit, number):
        """Return the rows and the columns of a system, once enough constraints have been hit."""
        m, n = self.m, self.n
        if number < m + n:
            return None
        if number == m + n or self.order > 0:
            self.primal, self.dual, self.order = set(), set(), 0
        side = self.primal if hit <= m or 1000 < hit <= 1000 + n else self.dual
        if hit == m + n + 1 or hit in side:
            return None
        side.add(hit)
        if len(self.primal) >= n:
            rows = [i for i in upto(m) if i in self.primal]
            columns = [j for j in upto(n) if 1000 + j not in self.primal]
        elif len(self.dual) >= m:
            rows = [i for i in upto(m) if 1000 + n + i not in self.dual]
            columns = [j for j in upto(n) if m + j in self.dual]
        else:
            return None
        self.order = order = len(rows)
        for r, i in enumerate(rows, 1):
            for s, value in enumerate([*(self.a[i, j] for j in columns), self.b[i]], 1):
                self.stored[r, s] = value
        for s, j in enumerate(columns, 1):
            self.stored[order + 1, s] = self.c[j]
        self.stored[order + 1, order + 1] = self.zero
        return rows, columns

    def solve(self, guess):
        (rows, columns), square = guess, upto(self.order + 1)
        x = self.eliminate()
        if self.failed:
            return False
        self.stored.update({(r, s): self.stored[s, r] for r in square for s in square})
        y = self.eliminate()
        self.p = dict.fromkeys(self.p, self.zero)
        self.p.update(zip(columns, x, strict=False))
        self.p.update(zip([self.n + i for i in rows], y, strict=True))
        return True

    def eliminate(self):
        """Gauss-Jordan. A small pivot sets `failed`, which nothing here clears."""
        f, order = self.f, self.order
        rows = [[self.stored[r, s] for s in upto(order + 1)] for r in upto(order)]
        self.failed = self.failed or order == 0
        for k in range(order):
            best = max(range(k, order), key=lambda r: abs(rows[r][k]))
            if abs(rows[best][k]) <= self.small:
                self.failed = True
                break
            rows[k], rows[best] = rows[best], rows[k]
            rows[k] = [f.div(value, rows[k][k]) for value in rows[k]]
            for r, row in enumerate(rows):
                if r != k:
                    rows[r] = [f.add(v, -f.mul(row[k], rows[k][s])) for s, v in enumerate(row)]
        return [row[order] for row in rows]
