"""--pair-by content: each listing of EXPECTED gets the listing of ACTUAL that is most like it."""

from __future__ import annotations

from collections.abc import Iterator

from loesch81.diff.inventory import Inventory, Item
from loesch81.diff.pair import Files, Pair, Side
from loesch81.diff.partners import Partners
from loesch81.support.tree import is_hidden


def paired_by_content(here: Side, there: Side, chosen: Files) -> list[Pair]:
    """Return a pair for each listing in the ``chosen`` files, and each of ACTUAL that is left."""
    actual, expected = _named_items(*here), _named_items(*there)
    partners = Partners(actual)
    wanted = {old: partners.of(old, name) for old, name in expected.items()}
    taken = {old: new for old, new in wanted.items() if expected[old] in chosen}
    found = [
        Pair(expected[old], new.path, old.path, partner=str(new), jobs=(new.job, old.job))
        if new
        else Pair(expected[old], None, old.path, jobs=(None, old.job))
        for old, new in taken.items()
    ]
    left_out = {partners.original[new] for new in wanted.values() if new}
    for item, copy_of in partners.left_over({*filter(None, taken.values())}):
        is_left_out = partners.original[item] in left_out  # by --only, unless a copy was taken
        pair = Pair(actual[item], item.path, None, is_left_out=is_left_out, jobs=(item.job, None))
        found.append(pair._replace(copy_of=str(copy_of or "")))
    # The comparison reports the files that hold no listing, or cannot be read.
    found += [Pair(name, None, path) for name, path in _others(chosen, expected)]
    found += [Pair(name, path, None) for name, path in _others(here.files, actual)]
    return sorted(found, key=lambda pair: pair.name)


def _named_items(files: Files, inventory: Inventory) -> dict[Item, str]:
    shown = (file for file in sorted(files.items()) if not is_hidden(file[0]))
    return {item: name for name, path in shown for item in inventory[path].items}


def _others(files: Files, items: dict[Item, str]) -> Iterator[tuple[str, str]]:
    with_items = set(items.values())
    return ((name, path) for name, path in files.items() if name not in with_items)
