"""The listing of Anexo 3, record by record. Comments give the FORMAT labels."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from loesch81.arithmetic import ARITHMETICS
from loesch81.limits import TITLE_WIDTH
from loesch81.listing import phrases
from loesch81.listing.fields import write_integer, write_real
from loesch81.method import Method
from loesch81.problem import Problem
from loesch81.result import Printed, Progress, Result, Status
from loesch81.support.text import chunks, printable

_VERDICTS = {
    Status.NO_BOUNDED_OPTIMUM: phrases.NO_BOUNDED_OPTIMUM,
    Status.LOOP: phrases.CAP,
    Status.EXCEEDED: phrases.CAP,
    Status.INFEASIBLE: phrases.INFEASIBLE,
    Status.UNBOUNDED: phrases.UNBOUNDED,
    Status.UNDECIDED: phrases.UNDECIDED,
}


class Printer:
    """Prints numbers as the output routine of one arithmetic did."""

    def __init__(self, arithmetic: str, method: Method) -> None:
        self._method = method
        self._arithmetic = ARITHMETICS[arithmetic]()
        self._tie_down = self._arithmetic.writes_tie_down

    def whole(self, number: int, result: Result, events: Iterable[Printed]) -> str:
        """Return all that is printed of a problem that has been run."""
        opening = self.opening(number, result.problem)
        return "".join([opening, *map(self.event, events), self.closing(result)])

    def opening(self, number: int, problem: Problem) -> str:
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
            records += self._matrix(problem)
        for line in self._method.listing_lines:
            records += ["", f"{'':10}{line}"]
        return _text(records)

    def event(self, printed: Printed) -> str:
        """Return a PROJ= line, or the solution of a system."""
        if not isinstance(printed, Progress):
            return _text(_vector(printed.point))
        projections, systems, z, w = printed
        return (  # 76
            f"\n PROJ={write_integer(projections, 4)}   RESOL={write_integer(systems, 3)}"
            f"   Z={self._objective(z)}   W={self._objective(w).rstrip()}\n"
        )

    def closing(self, result: Result) -> str:
        """Return the verdict. 1981 had none for an overflow."""
        if result.objective is None:
            verdict = _VERDICTS.get(result.status)
            return f"\n{'':10}{verdict}\n" if verdict else ""
        is_allowed = result.status is Status.ALLOWED
        opening = f"{phrases.ALLOWED}\n{'':9}APOS" if is_allowed else "SOLUCAO OTIMA APOS"
        return _text(
            [  # 70
                "",
                f"{'':9}{opening}{write_integer(result.projections, 5)}   PROJECOES"
                f"{'':9}NUMERO DE RESOLUCOES DE SISTEMAS={write_integer(result.systems, 3)}",
                f"{'':9}VALOR DA FUNCAO OBJETIVO={self._objective(result.objective)}",
                f"{'':9}VETOR X",
                *_vector(result.x),
            ]
        )

    def _objective(self, value: float) -> str:
        return write_real(value, 15, 2, self._tie_down)

    def _matrix(self, problem: Problem) -> list[str]:
        m, n, tie_down = problem.m, problem.n, self._tie_down
        records = [
            "",
            f"{'':10}NUMERO DE RESTRICOES={m:4}{'':9}NUMERO DE VARIAVEIS={n:4}",  # 66
            *[""] * 5,
            f"{'':20}MATRIZ DE DADOS",
            *[""] * 2,
        ]
        for numbers in chunks(range(1, n + 1), 10):  # 67
            records.append("  " + "".join(f"{number:11}" for number in numbers))
        if n % 10 == 0:  # the format starts another record before it finds the list spent
            records.append("")
        for row in self._arithmetic.convert(problem.table).tolist():  # 68
            records.append("")
            for ten in chunks(row, 10):
                records.append(" " * 5 + " ".join([write_real(v, 10, 2, tie_down) for v in ten]))
        return [*records, "", "*" * 120]  # 69


def _vector(values: Sequence[float]) -> list[str]:
    records = []
    for ten in chunks(values, 10):  # 71
        records += ["", " " * 5 + "".join([write_real(value, 10, 4) for value in ten])]
    return records


def _text(records: list[str]) -> str:
    return "".join([record.rstrip(" ") + "\n" for record in records])
