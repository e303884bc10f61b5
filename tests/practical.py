"""How the 1981 method fares on textbook kinds of problem: python tests/practical.py. Not a test."""

from collections import Counter
from functools import partial

import numpy as np

import loesch81
from loesch81.study.random_problems import RANDU
from loesch81.study.trials import plan

EACH = 40


def diet(draw, k):
    """The cheapest mix of 4k to 8k foods that meets 3k to 5k needs."""
    content = draw.randint(0, 40, (k * draw.randint(3, 6), k * draw.randint(4, 9)))
    content *= draw.choice([1, 1, 10], (len(content), 1))  # some needs are counted in small units
    needs = content.mean(axis=1) * draw.randint(3, 9, len(content))
    return -content, -needs.round(), -draw.randint(20, 300, content.shape[1]) / 100


def blending(draw, k):
    """The cheapest 100 tonnes from 3k to 6k ores, with the shares of 2k metals between limits."""
    n = k * draw.randint(3, 7)
    shares = draw.randint(1, 60, (2 * k, n)) / 100
    rows, typical = np.vstack([np.ones(n), shares]), 100 * shares.mean(axis=1)
    limits = [100, *(typical + 2), -100, *(2 - typical)]
    return np.vstack([rows, -rows]), np.round(limits, 1), -draw.randint(40, 200, n)


def transport(draw, k):
    """The cheapest way from 2k or 3k depots to 3k or 4k shops."""
    depots, shops = k * draw.randint(2, 4), k * draw.randint(3, 5)
    demand = draw.randint(20, 100, shops)
    supply = np.ceil(1.2 * demand.sum() * draw.dirichlet([5] * depots))
    rows = [np.kron(np.eye(depots), np.ones(shops)), -np.kron(np.ones(depots), np.eye(shops))]
    return np.vstack(rows), [*supply, *-demand], -draw.randint(2, 20, depots * shops)


def planning(draw, k):
    """The cheapest output for 3k to 6k months, each with a capacity; stock may be carried on."""
    months = k * draw.randint(3, 7)
    demand, so_far = draw.randint(50, 150, months), np.tril(np.ones((months, months)))
    costs = draw.randint(10, 20, months) + np.arange(months, 0, -1)
    return np.vstack([np.eye(months), -so_far]), [*[160] * months, *-demand.cumsum()], -costs


def game(draw, k):
    """The best mixed strategy of a zero-sum game with 2k to 5k moves a side."""
    payoffs = draw.randint(1, 10, k * draw.randint(2, 6, 2))
    return payoffs, np.ones(len(payoffs)), np.ones(payoffs.shape[1])


KINDS = [diet, blending, transport, planning, game]


def verdicts(kind, k, method):
    draw = np.random.RandomState(1)
    problems = [loesch81.Problem(*kind(draw, k)) for _ in range(EACH)]
    return Counter(loesch81.solve(p, method=method).verdict for p in problems)


if __name__ == "__main__":
    print("| Kind | Small: right, false, none | Twice the size | Extended method: right |")
    print("|---|--:|--:|--:|")
    for kind in KINDS:
        old = [verdicts(kind, k, "1981") for k in (1, 2)]
        cells = [f"{found['right']}, {found['wrong']}, {found['none']}" for found in old]
        new = sum(verdicts(kind, k, "extended")["right"] for k in (1, 2))
        print(f"| {kind.__name__} | {' | '.join(cells)} | {new} of {2 * EACH} |")

    problems = [RANDU.problem(*size, RANDU.default_seed, k) for size, k in plan([], 30)]
    solve = partial(loesch81.solve, arithmetic="ibm1981")
    failed = [p for p in problems if solve(p).objective is None]
    rescued = sum(solve(p, allow="5%").status == "allowed" for p in failed)
    print(f"\nAt Tabela 1's sizes, --allow 5% rescues {rescued} of {len(failed)} failures.")

    draw = np.random.RandomState(1)
    everyday = [loesch81.Problem(*kind(draw, k)) for kind in KINDS for k in (1, 2) * EACH]
    runs = [loesch81.solve(problem, allow="5%") for problem in everyday]
    stops = [loesch81.check_result(run) for run in runs if run.status == "allowed"]
    worse = sum(stop.verdict == "wrong" for stop in stops)
    print(f"Of {len(stops)} such stops on everyday problems, {worse} are over 0.1% worse.")
