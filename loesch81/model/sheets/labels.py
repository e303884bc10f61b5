"""What a label says: whole words, in English or Portuguese."""

from __future__ import annotations

import re

from loesch81.model.language import CAPTION, ENDINGS, without_of, word_set, words

_SENSES = {f"{sense}{ending}": sense for sense in ("max", "min") for ending in ["", *ENDINGS]}
_EXTREMES = frozenset(_SENSES)
_VERBS = frozenset(word for word in _SENSES if re.search("i[sz](e|ar)$", word))
_NEUTRAL = word_set("z objective objetivo objectivo obj fo")
_COSTS = word_set("cost costs custo custos expense expenses despesa despesas")
_GAINS = word_set("profit profits lucro lucros revenue receita gain ganho margin margem income")
_FILLERS = word_set(
    "total unit unitario per por unidade function funcao f x the o a de da do of coefficients"
)
_SUMS = word_set("total totals totais sum soma")
_TOTALS = _SUMS | word_set("lhs used usage usado utilizado uso slack folga")
_ROW_NAMES = word_set(
    "name nome row linha constraint restricao index indice id unnamed item type n no"
)
_LIMITS = word_set(
    "rhs limit limits limite limites capacity capacidade available availability disponivel "
    "disponibilidade right direito"
)
_BOUNDS = _EXTREMES | word_set("least lower menos inferior most upper superior")
_CONDITION = re.compile(r"(?i)[<>=≤≥] *-?[0-9]|\b(integer|inteir|bin[aá]r)")
# A max or min that is no sense: in a compound, "minimum-wage", or before a limit, "cost (max 50)".
_NO_SENSE = re.compile(r"(?i)\bm[aáií][xn]\w*-[^\W\d]|(?<=\W)m[aáií][xn][a-z]*[ .:$]*[0-9]")


# The objective.


def names_objective(label: str) -> bool:
    """Say whether a label can mean nothing else, as "max Z" can and "max demand" cannot."""
    return _has(label, _VERBS) or (_has(label, _EXTREMES | _NEUTRAL) and is_understood(label))


def may_name_objective(label: str) -> bool:
    """Say whether a label names an objective, or an amount of money that may be one."""
    return names_objective(label) or _has(label, _COSTS | _GAINS)


def is_max_or_min(label: str) -> bool:
    """Say whether a label names an objective together with its sense, as "min cost" does."""
    return names_objective(label) and _has(label, _EXTREMES)


def is_understood(label: str) -> bool:
    """Say whether we know every word of an objective's label."""
    return _is_all(label, _EXTREMES, _NEUTRAL, _COSTS, _GAINS)


def senses(label: str) -> set[str]:
    """Return "max", "min", both or neither, as an objective's label states them.

    Among words that we do not know, a max or min counts only as a verb, or first or last.

    >>> [senses(label) for label in ("Min waste", "Costo mínimo", "Z (min)", "Profit per unit")]
    [{'min'}, {'min'}, {'min'}, {'max'}]
    >>> any(map(senses, ["cost", "cost at max load", "cost (max 50)", "Minimum-wage income"]))
    False
    """
    is_plain = _has(label, _VERBS) or ("-" in label and is_understood(label))  # such as "min-cost"
    text = label if is_plain else _NO_SENSE.sub(" limit ", label)
    if is_understood(text):
        found = {_SENSES[word] for word in words(text) if word in _SENSES}
        return found or ({"max"} if money(text) == "max" else set())
    first, *rest = [word for word in words(text) if word not in _NEUTRAL | _FILLERS]
    stating = [first, *(word for word in rest if word in _VERBS)]
    # The last word may be minutes, as in "air time (min)", or a condition: "cost at the maximum".
    stating += [w for w in rest[-1:] if w != "min" and money(text) in (None, _SENSES.get(w))]
    return {_SENSES[word] for word in stating if word in _SENSES}


def money(label: str) -> str | None:
    """Return the sense that is usual for a label's money: "min" for a cost, "max" for a gain."""
    is_cost, is_gain = _has(label, _COSTS), _has(label, _GAINS)
    return None if is_cost == is_gain else "min" if is_cost else "max"


def without_sense(label: str) -> str:
    """Return "cost" for "min cost", "min: cost" or "Minimum of cost"."""
    first, _, rest = label.partition(" ")
    return without_of(rest.strip(" =")) if first.lower().rstrip(":") in _SENSES else label


# The other rows, and the heads of columns.


def is_caption(text: str) -> bool:
    """Say whether words only introduce a part of the problem. "Subject to x <= 4" does more."""
    return (_has(text, CAPTION) or names_objective(text)) and not _CONDITION.search(text)


def extreme(head: str) -> str | None:
    """Return "min" for a head such as "Minimum (g)", "max" for one such as "Max", or None."""
    return _SENSES.get("".join(words(head)[:1]))


def heads_b(head: str) -> bool:
    """Say whether a column's head may be that of the limits."""
    return head.lower() == "b" or _has(head, _LIMITS)


def heads_a_bound(head: str) -> bool:
    """Say whether a head is such as "Min", "Upper" or "at least"."""
    return _has(head, _BOUNDS)


def heads_row_names(head: str) -> bool:
    """Say whether a column's head is only a word such as "row", "id" or "#"."""
    is_numbered = re.search("[1-9]", head)  # "Item 1" is a variable; pandas' "Unnamed: 0" is not
    is_blank = not re.search(r"\w", head)
    return head == "#" or (set(words(head)) <= _ROW_NAMES and not is_numbered and not is_blank)


def may_be_totals(label: str) -> bool:
    """Say whether a label has a word such as "used" or "LHS", as "used cars" has too."""
    return _has(label, _TOTALS)


def is_a_sum(label: str) -> bool:
    """Say whether a row or a column is called only "Total" or "Total profit", or the like."""
    return _has(label, _SUMS) and _is_all(label, _TOTALS, _COSTS, _GAINS)


def are_alike(head: str, other: str) -> bool:
    """Say whether two heads differ only in a last number or letter, as "Type A" and "Type B" do."""
    stems = {re.sub(r"([0-9]+|\b\w)$", "", text.lower()) for text in (head, other)}
    return bool(head and other) and len(stems) == 1


def _has(label: str, known: frozenset[str]) -> bool:
    return not known.isdisjoint(words(label))


def _is_all(label: str, *known: frozenset[str]) -> bool:
    return _FILLERS.union(*known).issuperset(words(label))
