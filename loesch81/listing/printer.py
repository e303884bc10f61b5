"""The listing of Anexo 3, record by record. Comments give the FORMAT labels."""

from __future__ import annotations

from collections.abc import Sequence

from loesch81.arithmetic import ARITHMETICS
from loesch81.limits import TITLE_WIDTH
from loesch81.listing.fields import write_integer, write_real
from loesch81.problem import Problem
from loesch81.result import Printed, Progress, Result, Status
from loesch81.support.chunks import chunks
from loesch81.support.text import printable


def opening(number: int, problem: Problem, arithmetic: str) -> str:
    """Return what is printed before the first projection."""
    records = [
        *[""] * 4,
        f"{'':10}PROBLEMA NUMERO{write_integer(number, 4)}",  # 61
        "",
        " TITULO",
        "",
        printable(problem.title[:TITLE_WIDTH]),  # 62
    ]
    if problem.print_matrix:
        records += _matrix(problem, arithmetic)
    return _text(records)


def event(printed: Printed) -> str:
    """Return a PROJ= line, or the solution of a system."""
    if not isinstance(printed, Progress):
        return _text(_vector(printed.point))
    projections, systems, z, w = printed
    return (  # 76
        f"\n PROJ={write_integer(projections, 4)}   RESOL={write_integer(systems, 3)}"
        f"   Z={write_real(z, 15, 2)}   W={write_real(w, 15, 2).rstrip()}\n"
    )


def closing(result: Result) -> str:
    """Return the verdict. 1981 had none for an overflow."""
    if result.objective is not None:
        return _text(
            [  # 70
                "",
                f"{'':9}SOLUCAO OTIMA APOS{write_integer(result.projections, 5)}   PROJECOES"
                f"{'':9}NUMERO DE RESOLUCOES DE SISTEMAS={write_integer(result.systems, 3)}",
                f"{'':9}VALOR DA FUNCAO OBJETIVO={write_real(result.objective, 15, 2)}",
                f"{'':9}VETOR X",
                *_vector(result.x),
            ]
        )
    if result.status is Status.NO_BOUNDED_OPTIMUM:
        return f"\n{'':10}O PROBLEMA NAO POSSUI SOLUCAO OTIMA LIMITADA\n"  # 74
    if result.status is Status.OVERFLOW:
        return ""
    return f"\n{'':10}O NUMERO DE PROJECOES SUPEROU O LIMITE PREVISTO\n"  # 75


def _matrix(problem: Problem, arithmetic: str) -> list[str]:
    records = [
        "",
        f"{'':10}NUMERO DE RESTRICOES={problem.m:4}{'':9}NUMERO DE VARIAVEIS={problem.n:4}",  # 66
        *[""] * 5,
        f"{'':20}MATRIZ DE DADOS",
        *[""] * 2,
    ]
    for numbers in chunks(range(1, problem.n + 1), 10):  # 67
        records.append("  " + "".join(f"{number:11}" for number in numbers))
    if problem.n % 10 == 0:  # the format starts another record before it finds the list spent
        records.append("")
    for row in ARITHMETICS[arithmetic]().convert(problem.table).tolist():  # 68
        records.append("")
        for ten in chunks(row, 10):
            records.append(" " * 5 + " ".join([write_real(value, 10, 2) for value in ten]))
    return [*records, "", "*" * 120]  # 69


def _vector(values: Sequence[float]) -> list[str]:
    records = []
    for ten in chunks(values, 10):  # 71
        records += ["", " " * 5 + "".join([write_real(value, 10, 4) for value in ten])]
    return records


def _text(records: list[str]) -> str:
    return "".join([record.rstrip(" ") + "\n" for record in records])
