"""Numbers that the grammar reads in one way, but that may be meant in another."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from itertools import pairwise

from loesch81.model.lp.tokens import Token
from loesch81.model.remarks import Remarks


def check_exponents(
    coefficients: Sequence[Token], variables: Collection[str], remarks: Remarks
) -> None:
    """Warn of 3D+2E+4F, which is 3 D + 20000 F even among products named A to F; and of 2e1."""
    for number in coefficients:
        exponent = re.search("[eE][0-9]*", number.text)
        if exponent and exponent[0] in variables:
            value = f"{float(number.text):.15g}"
            message = f"{number.text} is read as {value}, though {exponent[0]} is a variable"
            hint = "put a blank before the variable, or write the number without an exponent"
            remarks.warn(message, hint, number.line)


def check_numbered_rows(coefficients: Sequence[Token], remarks: Remarks) -> None:
    """Warn of rows that begin 1., 2., 3., where "2. x <= 6" is read as 2 x <= 6."""
    with_last_point = [number for number in coefficients if number.text.endswith(".")]
    pairs = list(pairwise(with_last_point))
    if pairs and all(a.line < b.line and float(a.text) + 1 == float(b.text) for a, b in pairs):
        second = with_last_point[1]
        message = f"{second.text} is read as a coefficient, though it seems to number its row"
        remarks.warn(message, "name a row as r2: and not as 2.; or drop the point", second.line)


def check_thousands(numbers: Sequence[Token], remarks: Remarks) -> None:
    """In Portuguese 1.200 is twelve hundred, unless another number shows a decimal point."""
    with_point = [number for number in numbers if re.search(r"\.[0-9]", number.text)]
    if all(re.fullmatch(r"[1-9][0-9]{0,2}\.[0-9]{3}", number.text) for number in with_point):
        round_ones = [number for number in with_point if number.text.endswith("0")]
        if round_ones:
            first = round_ones[0]
            message = f"{first.text} is read as {float(first.text):g}, with a decimal point"
            hint = "if the point separates thousands, leave it out; else drop the last zeros"
            remarks.warn(message, hint, first.line)
