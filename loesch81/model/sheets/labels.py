"""What a label says: whole words, in English or Portuguese.

Of the sense there are three questions. `senses` gives what a label states, and that decides the
reading. `leanings` and `senses_of_a_heading` give what else may be meant, and only raise a doubt.
"""

from __future__ import annotations

import re

from loesch81.model.language import ENDINGS, without_of, word_set, words

MAXIMISE = frozenset(f"max{ending}" for ending in ["", *ENDINGS])
MINIMISE = frozenset(f"min{ending}" for ending in ["", *ENDINGS])
_VERBS = frozenset(word for word in MAXIMISE | MINIMISE if re.search("i[sz](e|ar)$", word))
_NEUTRAL = word_set("z objective objetivo objectivo obj fo")
_COSTS = word_set("cost costs custo custos expense expenses despesa despesas")
_GAINS = word_set("profit profits lucro lucros revenue receita gain ganho margin margem income")
_PRICES = word_set("price prices preco precos")
_SAVINGS = word_set("saving savings saved reduction avoided economia reducao")
_FILLERS = word_set("total unit unitario function funcao f x the o a de da do of coefficients")
SOLUTION = word_set(
    "solution solucao decision decisao changing variables variaveis answer resposta"
)
_SUMS = word_set("total totals totais sum soma")
TOTALS = _SUMS | word_set("lhs used usage usado utilizado uso slack folga")
_ROW_NAMES = word_set(
    "name nome row linha constraint restricao index indice id unnamed item type n no"
)
_LIMITS = word_set(
    "rhs limit limits limite limites capacity capacidade available availability disponivel "
    "disponibilidade right direito"
)
_FLOORS = word_set("least lower menos inferior")
_CEILINGS = word_set("most upper superior")


def has(label: str, known: frozenset[str]) -> bool:
    """Say whether any word of a label is among the known ones."""
    return not known.isdisjoint(words(label))


def names_objective(label: str) -> bool:
    """Say whether a label can mean nothing else, as "max Z" can and "max demand" cannot."""
    objective = MAXIMISE | MINIMISE | _NEUTRAL
    is_understood = _is_all(label, objective, _COSTS, _GAINS)
    return has(label, _VERBS) or (has(label, objective) and is_understood)


def may_name_objective(label: str) -> bool:
    """Say whether a label names an objective, or an amount of money that may be one."""
    return names_objective(label) or has(label, _COSTS | _GAINS)


def is_neutral(label: str) -> bool:
    """Say whether an objective's label, such as "Z" or none, has no word that could be a sense."""
    return not label or (has(label, _NEUTRAL) and _is_all(label, _NEUTRAL))


def senses(label: str) -> set[str]:
    """Return "max", "min", both or neither, as an objective's label states them.

    A bare "min" may be minutes, as in "air time (min)", unless it opens the label or all the other
    words are understood. A plain "profit" is maximised.
    """
    opens_with_min = words(label)[:1] == ["min"]
    is_min = opens_with_min or _is_all(label, MAXIMISE, MINIMISE, _NEUTRAL, _COSTS)
    is_gain = has(label, _GAINS) and _is_all(label, _GAINS, _NEUTRAL)
    found = {"max"} if has(label, MAXIMISE) or is_gain else set()
    says_min = has(label, MINIMISE if is_min else MINIMISE - {"min"})
    return found | {"min"} if says_min else found


def leanings(label: str) -> set[str]:
    """Return the senses that an objective's label may mean, if it does not plainly state one.

    A money word leans to its own sense. A max or min before a number is a limit, and leaves both.

    >>> [leanings(label) for label in ("cost at max load", "Minimum-wage income", "max cost")]
    [{'min'}, {'max'}, set()]
    >>> [sorted(leanings(label)) for label in ("cost (max 50)", "waste (max 50)", "max 5x + 4y")]
    [['min'], ['max', 'min'], []]
    """
    opens_with_a_sense = extreme(label) and not re.match(r"\w+-\w", label)
    has_a_limit = re.search(r"(?i)\bm(ax|in)\w*\W*[0-9]", label)
    if opens_with_a_sense or (names_objective(label) and senses(label) and not has_a_limit):
        return set()
    if is_a_cost(label) or has(label, _GAINS):
        return {"min"} if is_a_cost(label) else {"max"}
    return {"max", "min"} if has_a_limit else set()


def senses_of_a_heading(heading: str) -> set[str]:
    """Return the senses of a title or a caption, if it speaks of the objective.

    >>> [senses_of_a_heading(h) for h in ("Minimise", "Minimum cost diet", "Minimum requirements")]
    [{'min'}, {'min'}, set()]
    """
    if names_objective(heading):
        return senses(heading)
    sense = hinted_extreme("".join(words(heading)[:1]))  # "Least cost diet" has one too
    return {sense} if sense and may_name_objective(heading) else set()


def without_sense(label: str) -> str:
    """Return "cost" for "min cost", "min: cost" or "Minimum of cost"."""
    first, _, rest = label.partition(" ")
    is_a_sense = first.lower().rstrip(":") in MAXIMISE | MINIMISE
    return without_of(rest.strip(" =")) if is_a_sense else label


def is_total(label: str) -> bool:
    """Say whether a row is called only "Total" or "Total profit", or the like."""
    return has(label, TOTALS) and _is_all(label, TOTALS, _COSTS, _GAINS)


def is_a_sum(head: str) -> bool:
    """Say whether a column is headed only "Total" or "Sum". "Slack" may well be a variable."""
    return is_total(head) and has(head, _SUMS)


def heads_row_names(head: str) -> bool:
    """Say whether a column's head is only a word such as "row", "id" or "#"."""
    is_numbered = re.search("[1-9]", head)  # "Item 1" is a variable; pandas' "Unnamed: 0" is not
    is_blank = not re.search(r"\w", head)
    return head == "#" or (set(words(head)) <= _ROW_NAMES and not is_numbered and not is_blank)


def heads_b(head: str) -> bool:
    """Say whether a column's head may be that of the limits."""
    return head.lower() == "b" or has(head, _LIMITS)


def extreme(head: str) -> str | None:
    """Return "min" for a head such as "Minimum (g)", "max" for one such as "Max", or None."""
    first = "".join(words(head)[:1])
    return "min" if first in MINIMISE else "max" if first in MAXIMISE else None


def hinted_extreme(head: str) -> str | None:
    """Return `extreme`, but also for "at least" or "Upper". That is only ground for a warning."""
    if has(head, _FLOORS):
        return "min"
    return "max" if has(head, _CEILINGS) else extreme(head)


def spells_a_floor(text: str) -> bool:
    """Say whether a name or a caption spells a sign out: >=, "at least", or a last "minimum"."""
    ends_in_minimum = "".join(words(text)[-1:]) in MINIMISE - {"min"}
    return ends_in_minimum or re.search(r"(?i)>=|≥|\bat least\b|\bpelo menos\b", text) is not None


def is_a_cost(label: str) -> bool:
    """Say whether a label speaks of a cost, and not of a gain, as "cost savings" does."""
    return has(label, _COSTS) and not has(label, _GAINS | _SAVINGS)


def is_a_gain_or_z(head: str) -> bool:
    """Say whether a head is "profit", "Z" or the like, which no column of limits is called."""
    return has(head, _GAINS | _PRICES | _NEUTRAL) and not heads_b(head)


def are_alike(head: str, other: str) -> bool:
    """Say whether two heads differ only in a last number or letter, as "Type A" and "Type B" do."""
    stems = {re.sub(r"([0-9]+|\b\w)$", "", text.lower()) for text in (head, other)}
    return bool(head and other) and len(stems) == 1


def _is_all(label: str, *known: frozenset[str]) -> bool:
    return _FILLERS.union(*known).issuperset(words(label))
