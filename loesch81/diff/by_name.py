"""--pair-by name: files of one name are a pair, and so are NAME.lst and NAME.TXT."""

from __future__ import annotations

from collections import defaultdict
from itertools import filterfalse

from loesch81.diff.pair import Files, Pair, Side
from loesch81.kinds.kind import is_named_a_listing
from loesch81.support.paths import stems
from loesch81.support.tree import is_hidden


def paired_by_name(here: Side, there: Side, chosen: Files) -> list[Pair]:
    """Return a pair for each ``chosen`` file of EXPECTED, and for each of ACTUAL that is left."""
    found = _matched(here, there._replace(files=chosen))
    alone = {x.name: x.actual for x in found if x.actual and not _has_partner(x)}
    unchosen = {name: path for name, path in there.files.items() if name not in chosen}
    others = _matched(here._replace(files=alone), there._replace(files=unchosen))
    left_out = {x.actual for x in others if _has_partner(x)}
    return [x._replace(is_left_out=x.actual in left_out) if x.actual else x for x in found]


def _has_partner(pair: Pair) -> bool:
    return bool(pair.expected or pair.candidates)


def _matched(actual: Side, expected: Side) -> list[Pair]:
    """Pair by name. Then pair each NAME.lst with the one listing left that is NAME.anything."""
    here, there = actual.files, expected.files
    found = [Pair(name, here[name], there[name]) for name in here.keys() & there.keys()]
    here, there = (
        {name: path for name, path in side.items() if name not in other}
        for side, other in [(here, there), (there, here)]
    )
    for side, other, inventory in [
        (here, there, expected.inventory),
        (there, here, actual.inventory),
    ]:
        by_stem = _by_stem(other)
        # The longest first: a.2.lst has the better claim to a.2.txt than a.lst has.
        for name in sorted(filter(is_named_a_listing, side), key=len, reverse=True):
            namesakes = [x for x in by_stem[name.casefold().removesuffix(".lst")] if x in other]
            if paths := [other.pop(x) for x in namesakes if inventory.may_be_a_listing(other[x])]:
                partner = paths[0] if len(paths) == 1 else None
                path = side.pop(name)
                pair = Pair(name, path, partner) if side is here else Pair(name, partner, path)
                found.append(
                    pair._replace(partner=partner)
                    if partner
                    else pair._replace(candidates=(*paths,))
                )
    found += [Pair(name, here.get(name), there.get(name)) for name in here | there]
    return sorted(found, key=lambda pair: pair.name)


def _by_stem(files: Files) -> dict[str, list[str]]:
    """List A.IBM.TXT under "a.ibm.txt", "a.ibm" and "a"."""
    names = defaultdict(list)
    for name in sorted(filterfalse(is_hidden, files)):
        folder, slash, file = name.casefold().rpartition("/")
        for stem in stems(file):
            names[folder + slash + stem].append(name)
    return names
