"""Counts of cases and sums of yen, with the approved part of each."""

from collections.abc import Iterable
from functools import reduce
from typing import NamedTuple

from claims.base.exact import total


class Totals(NamedTuple):
    """The figures of a row of totals, in their printed order. A sum is None while no case has an amount."""

    cases: int = 0
    approved_cases: int = 0
    yen: int | None = None
    approved_yen: int | None = None

    @staticmethod
    def of(cases: int, yen: int | None, *, is_approved: bool) -> "Totals":
        """Returns the totals of some cases, of which either all or none are approved."""
        return Totals(cases, cases, yen, yen) if is_approved else Totals(cases, 0, yen, None)

    @staticmethod
    def sum(rows: Iterable["Totals"]) -> "Totals":
        return reduce(Totals.plus, rows, Totals())

    def plus(self, other: "Totals") -> "Totals":
        """Returns the totals of both sets of cases together."""
        return Totals(
            self.cases + other.cases,
            self.approved_cases + other.approved_cases,
            total([self.yen, other.yen]),
            total([self.approved_yen, other.approved_yen]),
        )
