"""The options that say which random problems to draw."""

from __future__ import annotations

from collections.abc import Iterable

import click

from loesch81.cli.options import all_of
from loesch81.study.random_problems import GENERATORS, MODERN, RANDU, Generator
from loesch81.study.tabela_1 import Size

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


def chosen_seed(generator: Generator, seed: int | None, wanted: Iterable[tuple[Size, int]]) -> int:
    """Return the seed that was given, or the generator's own. One it cannot take is an error."""
    try:
        return generator.chosen_seed(seed, wanted)
    except ValueError as error:
        raise click.BadParameter(str(error), param_hint="'--seed'") from None
