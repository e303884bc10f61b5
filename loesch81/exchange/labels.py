"""The words that give a row or a column its role: whole words, in English or Portuguese."""

from __future__ import annotations

import re
import unicodedata


def _set(words: str) -> frozenset[str]:
    return frozenset(words.split())


def _sense(stem: str) -> frozenset[str]:
    endings = "imum imal imise imize imising imizing imisation imization imo ima imizar imizacao"
    return frozenset([stem, *(stem + ending for ending in endings.split())])


MAXIMISE, MINIMISE = _sense("max"), _sense("min")
VERBS = frozenset(word for word in MAXIMISE | MINIMISE if re.search("i[sz](e|ar)$", word))
COSTS = _set("cost costs custo custos expense expenses despesa despesas")
GAINS = _set("profit profits lucro lucros revenue receita gain ganho margin margem income")
OBJECTIVE = MAXIMISE | MINIMISE | _set("z objective objetivo objectivo obj fo")
FILLERS = _set("total unit unitario function funcao f x the o a de da do of coefficients")
SOLUTION = _set(
    "solution solucao decision decisao changing variables variaveis answer resposta optimal otimo"
)
CAPTION = _set("subject sujeito sujeita st sa constraints restricoes")
ROW_NAMES = _set("name nome row linha constraint restricao index indice id unnamed item type")
LIMITS = _set(
    "rhs limit limits limite limites capacity capacidade available availability disponivel "
    "disponibilidade right direito"
)
TOTALS = _set("total totals totais sum soma")
USED = _set("lhs used usage usado utilizado uso consumed consumido left esquerdo slack folga sobra")
ROW_TYPES = _set("l g e le ge eq")
_MINUTES_OR_DOT = re.compile(r"(/|\bp[eo]r) *min\b|(?<=\b[a-z])\.(?=[a-z]\b)")  # as in "s.t."


def words(text: str) -> frozenset[str]:
    """Return the words of a label, without case or accents. "Per min" is minutes, and no word."""
    spaced = "".join(
        char if char.isascii() or unicodedata.category(char)[0] not in "PS" else " "
        for char in unicodedata.normalize("NFKD", text)
    )
    plain = spaced.encode("ascii", "ignore").decode().lower()
    return frozenset(re.findall("[a-z]+", _MINUTES_OR_DOT.sub("", plain)))


def says_objective(label: frozenset[str]) -> bool:
    """Say whether a label can mean nothing else, as "max Z" can and "max demand" cannot."""
    is_plain = label <= OBJECTIVE | COSTS | GAINS | FILLERS
    return bool(label & VERBS or (label & OBJECTIVE and is_plain))


def hints_at_objective(label: frozenset[str]) -> bool:
    return bool(label & (OBJECTIVE | COSTS | GAINS))


def says_row_names(text: str) -> bool:
    return text.lower().rstrip(".") in ("#", "n", "no", "nº") or bool(words(text) & ROW_NAMES)


def says_b(text: str) -> bool:
    return text.lower() == "b" or bool(words(text) & LIMITS)
