"""The options that say which random problems to draw."""

from __future__ import annotations

import click

from loesch81.cli.options import all_of
from loesch81.study.random_problems import GENERATORS, MODERN, RANDU, Generator

options = all_of(
    click.option(
        "--generator",
        type=click.Choice(list(GENERATORS), case_sensitive=False),
        default=MODERN.name,
        show_default=True,
        callback=lambda context, parameter, name: GENERATORS[name],
        help="1981 is Loesch's recipe, as inferred from his problems. modern is our own.",
    ),
    click.option(
        "--seed",
        type=int,
        metavar="N",
        help=f"The same seed gives the same problems.  [default: {MODERN.default_seed}; "
        f"with --generator 1981, Loesch's {RANDU.default_seed}]",
    ),
)


def chosen_seed(generator: Generator, seed: int | None) -> int:
    """Return the seed that was given, or the generator's own. One it cannot take is an error."""
    if seed is None:
        return generator.default_seed
    if seed not in generator.seeds:
        seeds = f"{generator.seeds[0]} to {generator.seeds[-1]}"
        message = f"the {generator.name} generator takes a seed from {seeds}, not {seed}"
        raise click.BadParameter(message, param_hint="'--seed'")
    return seed
