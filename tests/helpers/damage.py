"""What time does to a listing without changing its meaning, and changes that do."""

import re

SOURCE = """\
 FORTRAN IV G LEVEL 21   MAIN   DATE = 81307
 0099     C     MATRIZ DE DADOS
 0100           CALL PROJ(FAT,NUM,IMPOSS,MARCA)
 0101        61 FORMAT(////10X,'PROBLEMA NUMERO',I4)
 0102          *'VALOR DA FUNCAO OBJETIVO=',F15.2,/,9X,'VETOR X')
 0103        74 FORMAT(/10X,'O PROBLEMA NAO POSSUI SOLUCAO OTIMA LIMITADA')
 0104        75 FORMAT(10X,47HO NUMERO DE PROJECOES SUPEROU O LIMITE PREVISTO)
"""
ECHO = (
    " 1\n PROBLEMA NUMERO 1\n  1  2  0  1\n      1.00      2.50      0.00\n      5.00      4.00\n"
)
BOX = f"{'*' * 120}\n* STEP GO   CPU TIME  00:00:01.20 *\n    CPU  0.12   0.45\n{'*' * 80}\n"
NUMBERS = r"(?m)^     [-*0-9. ]*\.[-*0-9. ]*$"  # the lines of a matrix or a vector


def _some(pattern, change, share=0.2):
    def damage(text, draw):
        return re.sub(pattern, lambda m: change(m) if draw.random() < share else m[0], text)

    return damage


def _typed(line):
    return re.sub(r"(?<= )(-?\d+)\.0+(?= |$)", r"\1", line[0])


# In the order in which they can be laid on one another.
WEAR = {
    "typed without decimals": _some(r"(?m)^     ( *-?\d+\.\d\d? ){2,}.*$", _typed),
    "page numbers": _some(NUMBERS, lambda m: f"{m[0]}\n{'':30}72."),
    "page heads": _some(NUMBERS, lambda m: f"{m[0]}\n\f DOS FORTRAN  12/20/81  PAGE 0003"),
    "boxes": _some(NUMBERS, lambda m: f"{m[0]}\n{'*' * 132}\n* JOB 12 *\n{'*' * 132}"),
    "timing lines": _some(r"(?m)^ PROJ=.*$", lambda m: f"{m[0]}\n   CPU   0.12   1.05"),
    "specks": _some(r"(?<=\.\d\d)   (?=  )", lambda m: " ' "),
    "split at the point": _some(r"(?<= )(\d+\.)(\d\d(\d\d)?)(?= )", lambda m: f"{m[1]} {m[2]}"),
    "split at the sign": _some(r"(?<=  )-(?=\d)", lambda m: "- "),
    "dashes": _some(r"(?<= )-(?=\d)", lambda m: "\u2014"),
    "scanned zeros": _some(r" 0\.0 ", lambda m: " C.0 "),
    "backspaces": _some(r"SOLUCAO|VETOR", lambda m: "".join(f"{c}\b{c}" for c in m[0]), 1),
    "collapsed": lambda text, draw: re.sub(" +", " ", text),
    "overprinted": _some(r"(?m)^ [^\n\f]*\S$", lambda m: f"{m[0]}\n+{m[0][1:]}"),
    "struck twice": _some(r"(?m)^ [^\n\f]*\S$", lambda m: f"{m[0]}\r{m[0]}"),
    "echoed deck": lambda text, draw: ECHO + text,
    "source": lambda text, draw: SOURCE + text,
    "accounting": lambda text, draw: BOX + text + BOX,
}


def worn(text, kinds, draw):
    for kind, damage in WEAR.items():
        text = damage(text, draw) if kind in kinds else text
    return text


_VALUE = r"-?\d+\.\d{4}|-?\d+\.\d\d(?!\d)"
_NOT_THE_LAST = r"(?=[-*0-9. ]*\d)"  # without the objective's last value it is only "not compared"
_NOT_THE_END = r"(?!\n{5}|\n*\Z)"  # after all of x and a page's header, a line is another job's
_VERDICT = r"SOLUCAO OTIMA APOS.*|O PROBLEMA NAO.*|O NUMERO DE PROJ.*"
_CAP = "O NUMERO DE PROJECOES SUPEROU O LIMITE PREVISTO"
_NONE = "O PROBLEMA NAO POSSUI SOLUCAO OTIMA LIMITADA"

CHANGES = {
    "a digit": (r"\d", lambda m: str((int(m[0]) + 1) % 10)),
    "a count": (r"(?m)\d(?=   (RESOL|Z=|PROJEC)|$)", lambda m: str((int(m[0]) + 1) % 10)),
    "a sign": (r"(?<=[ =])[ -](?=[1-9]\d*\.\d)", lambda m: " " if m[0] == "-" else "-"),
    "a value lost": (rf"(?<= )-?[1-9]\d*\.(\d\d){{1,2}}(?= ){_NOT_THE_LAST}", lambda m: ""),
    "a value added": (NUMBERS, lambda m: f"{m[0]}   12.3456"),
    "a value blotted": (_VALUE, lambda m: m[0][:-1] + "#"),
    "a line lost": (r"(?m)^(     [-*0-9. ]*[1-9]\.\d.*| PROJ=.*| +VALOR.*)$", lambda m: ""),
    "a line twice": (
        rf"{NUMBERS}{_NOT_THE_END}|^ PROJ=.*|^ +VALOR.*",
        lambda m: f"{m[0]}\n\n{m[0]}",
    ),
    "the title": (r"(?<=TITULO\n\n).*", lambda m: f"{m[0]} BIS"),
    "the verdict": (_VERDICT, lambda m: _NONE if m[0] == _CAP else _CAP),
    "a denial": (r"SOLUCAO OTIMA APOS|NAO POSSUI| LIMITADA", lambda m: _DENIALS[m[0]]),
    "a problem lost": (r"(?s) +PROBLEMA NUMERO.*?(?= +PROBLEMA NUMERO|\Z)", lambda m: ""),
}
_DENIALS = {
    "SOLUCAO OTIMA APOS": "SOLUCAO NAO OTIMA APOS",
    "NAO POSSUI": "POSSUI",
    " LIMITADA": " ILIMITADA",
}


def altered(text, kind, draw):
    """Return the text with one change of meaning, or None if it has no place for that kind."""
    pattern, change = CHANGES[kind]
    if not (places := list(re.finditer(pattern, text))):
        return None
    place = draw.choice(places)
    return text[: place.start()] + change(place) + text[place.end() :]
