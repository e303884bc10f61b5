"""The forms in which decks arrive."""

import gzip

from support import text

_SIGNS = {" ": [], "-": [11], "&": [12], "/": [0, 1], ".": [12, 8, 3], "+": [12, 8, 6]}
_SIGNS |= {"*": [11, 8, 4], "$": [11, 8, 3], ",": [0, 8, 3], "=": [8, 6], "~": [6, 7, 8, 9]}
_SIGNS |= {"(": [12, 8, 5], ")": [11, 8, 5]}


def holes(char):
    if char.isdigit():
        return [int(char)]
    for zone, letters in [(12, "ABCDEFGHI"), (11, "JKLMNOPQR"), (0, "/STUVWXYZ")]:
        if char in letters:
            return [zone, letters.index(char) + 1]
    return _SIGNS[char]


def records(cards):
    return "".join(card.ljust(80) for card in cards)


def column_binary(cards):
    rows = [12, 11, *range(10)]
    words = (sum(0x8000 >> rows.index(row) for row in holes(char)) for char in records(cards))
    return b"".join(word.to_bytes(2, "little") for word in words)


def zero_padded(cards):
    return (records(cards[:-1]) + cards[-1]).encode("cp037").ljust(80 * len(cards), b"\0")


def described(record):
    return (len(record) + 4).to_bytes(2) + b"\0\0" + record


def variable_records(cards, encoding="cp037"):
    return b"".join(described(card.encode(encoding)) for card in cards)


MEDIA = {
    "variable records": variable_records,
    "variable records, ascii": lambda cards: variable_records(cards, "ascii"),
    "blocks of them": lambda c: (
        described(variable_records(c[:4])) + described(variable_records(c[4:]))
    ),
    "gzip": lambda cards: gzip.compress(text(cards).encode(), mtime=0),
    "gzipped card images": lambda cards: gzip.compress(column_binary(cards), mtime=0),
    "lf": lambda cards: text(cards).encode(),
    "crlf": lambda cards: text(cards, "\r\n").encode(),
    "crlf twice": lambda cards: text(cards, "\r\r\n").encode(),
    "cr": lambda cards: text(cards, "\r").encode(),
    "nel": lambda cards: text(cards, "\x85").encode(),
    "no last line end": lambda cards: text(cards)[:-1].encode(),
    "utf-8 mark": lambda cards: text(cards).encode("utf-8-sig"),
    "utf-16": lambda cards: text(cards, "\r\n").encode("utf-16"),
    "utf-16-le, no mark": lambda cards: text(cards).encode("utf-16-le"),
    "utf-16-be records": lambda cards: records(cards).encode("utf-16-be"),
    "utf-32": lambda cards: text(cards).encode("utf-32"),
    "padded": lambda cards: text([card.ljust(80) for card in cards]).encode(),
    "padded wide": lambda cards: text([card.ljust(200) for card in cards]).encode(),
    "ctrl-z": lambda cards: text(cards, "\r\n").encode() + b"\x1a" * 7,
    "ctrl-z on the last card": lambda cards: text(cards)[:-1].encode() + b"\x1a",
    "records": lambda cards: records(cards).encode(),
    "records and a line end": lambda cards: records(cards).encode() + b"\r\n\x1a",
    "ebcdic": lambda cards: records(cards).encode("cp037"),
    "ebcdic 500": lambda cards: records(cards).encode("cp500"),
    "ebcdic padded with zeros": zero_padded,
    "ebcdic nl": lambda cards: text(cards, "\x85").encode("cp037"),
    "ebcdic crlf": lambda cards: text(cards, "\r\n").encode("cp037"),
    "ebcdic, ascii line ends": lambda cards: text(cards, "\x8e").encode("cp037"),
    "column binary": column_binary,
}

SOURCE = ["      READ(1,60) N", "   60 FORMAT(I2)", "      STOP", "      END"]


def dos_job(cards):
    opening = ["* $$ JOB JNM=LP", "// JOB LP", "// OPTION LINK", "// EXEC FFORTRAN", *SOURCE, "/*"]
    return [*opening, "// EXEC LNKEDT", "// EXEC", *cards, "/*", "/&", "* $$ EOJ"]


def os_job(cards):
    opening = ["//LP JOB (1),CLASS=A", "// EXEC FORTGCLG", "//FORT.SYSIN DD *", *SOURCE, "/*"]
    later_step = ["//NEXT EXEC PGM=IEBGENER", "//SYSUT1 DD *", "HELLO", "/*"]
    return [*opening, "//GO.SYSIN DD *", *cards, "/*", *later_step, "//"]


WRAPPERS = {
    "bare": lambda cards: cards,
    "blank tail": lambda cards: [*cards, "", "", ""],
    "end-of-file card": lambda cards: [*cards, "~"],
    "dos job": dos_job,
    "os job": os_job,
    "power, no blanks": lambda cards: ["* $$JOB LP,,,BG", "// EXEC LP", *cards, "/&", "* $$EOJ"],
    "watfiv": lambda cards: ["$JOB  LP", *SOURCE, "$ENTRY", *cards, "$STOP"],
    "watfiv's $DATA": lambda cards: ["$JOB", *SOURCE, "$DATA", *cards, "$STOP"],
    "delimiter, continued": lambda c: [
        "//GO.SYSIN DD DATA,DLM=$$,",
        "//  DCB=BLKSIZE=80",
        *c,
        "$$",
    ],
    "delimiter on the continuation": lambda c: ["//GO.SYSIN DD DATA,", "//  DLM=ZZ", *c, "ZZ"],
    "operator's comments": lambda cards: ["* MOUNT FORMS", "* 2 COPIES", *dos_job(cards)[1:]],
    "delimiter": lambda cards: ["//LP JOB", "//GO.SYSIN DD DATA,DLM=$$", *cards, "$$", "//"],
}
