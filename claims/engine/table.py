"""Decision tables. Exactly one row matches any input, which is proved when the table is loaded.

Each column's values fall into regions that its cells cannot tell apart, and each region has a bit
mask of the rows that accept it. Matching is then an AND of masks.
"""

import math
import operator
import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from claims.base.errors import BadValueError
from claims.base.exact import Exact, write_exact
from claims.base.messages import _
from claims.engine.unknown import NOT_APPLICABLE, Unknown, blank
from claims.engine.values import Type, mismatch, read_value

WILDCARD = "any"
COMPARE: dict[str, Callable[[Any, Any], Any]] = {
    "<=": operator.le,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    ">": operator.gt,
}
_LIMIT = re.compile(r"(<=|>=|==|<|>)\s*(\S+)")


@dataclass(frozen=True)
class Undecided:
    """The rows that could still match, and the unknowns that keep them from being told apart."""

    rows: list[int]
    doubt: Unknown


class Column:
    """One column of conditions, with the mask of rows that accept each region of its values.

    A cell is None for the wildcard, a set of choices, or limits that a number must keep.
    """

    def __init__(self, name: str, kind: Type, written: list[Any], number: Callable[[str], Exact]) -> None:
        self.name = name
        self.numeric = kind.kind == "number"
        self.cells: list[Any] = [
            None if cell == WILDCARD else self._cell(cell, kind, number) for cell in written
        ]
        self.wild = sum(1 << row for row, cell in enumerate(self.cells) if cell is None)
        self.cuts: list[Exact] = []
        if self.numeric:
            self.cuts = sorted({limit for cell in self.cells for _sign, limit in cell or ()})
            # Over a common denominator the cuts are integers, which compare far faster than fractions.
            self._scale = math.lcm(*(cut.denominator for cut in self.cuts))
            self._doubled = [int(2 * cut * self._scale) for cut in self.cuts]
            regions: list[Any] = list(range(2 * len(self.cuts) + 1))  # below, at, between, at, ... above
        else:
            regions = [False, True] if kind.kind == "boolean" else sorted(kind.options or ())
        self.masks = {
            region: sum(1 << row for row, cell in enumerate(self.cells) if self._accepts(cell, region))
            for region in regions
        }

    def _cell(self, cell: Any, kind: Type, number: Callable[[str], Exact]) -> Any:
        if self.numeric:
            matches = [_LIMIT.fullmatch(part.strip()) for part in str(cell).split(" and ")]
            if not all(matches):
                raise BadValueError(mismatch("'>= limit'", cell))
            return [(match[1], number(match[2])) for match in matches if match]
        if kind.kind != "boolean" and kind.options is None:
            raise BadValueError(mismatch("number, boolean or choice", self.name))
        return frozenset(read_value(item, kind) for item in (cell if isinstance(cell, list) else [cell]))

    def _accepts(self, cell: Any, region: Any) -> bool:
        if cell is None:
            return True
        if not self.numeric:
            return region in cell
        return all(COMPARE[sign](region, self.region(limit)) for sign, limit in cell)

    def region(self, value: Exact) -> int:
        """Returns a number's region: 0 below the first cut, 1 on it, 2 between it and the next, and so on."""
        numerator, denominator = value.as_integer_ratio()
        whole, rest = divmod(numerator * self._scale, denominator)
        place = 2 * whole + 1 if rest else 2 * whole
        return bisect_left(self._doubled, place) + bisect_right(self._doubled, place)

    def possible(self, value: Unknown) -> list[int]:
        """Lists the mask of each region in which an unknown value may lie."""
        if self.numeric:
            first = 0 if value.low is None else self.region(value.low)
            last = 2 * len(self.cuts) if value.high is None else self.region(value.high)
            return [self.masks[region] for region in range(first, last + 1)]
        return [
            mask for region, mask in self.masks.items() if value.options is None or region in value.options
        ]

    def describe(self, region: Any) -> str:
        """Names a region for a message about a gap or an overlap."""
        if not self.numeric or not self.cuts:
            return f"{self.name} = {str(region).lower() if isinstance(region, bool) else region}"
        index, on_cut = divmod(region, 2)
        if index == len(self.cuts):
            return f"{self.name} > {write_exact(self.cuts[-1])}"
        return f"{self.name} {'=' if on_cut else '<'} {write_exact(self.cuts[index])}"


class DecisionTable:
    """The conditions of a table. Its rows are counted from 0, and it knows nothing of outcomes."""

    def __init__(self, columns: list[Column]) -> None:
        self.columns = columns
        self.size = len(columns[0].cells)
        self._choices_only = not any(column.numeric for column in columns)
        self._rows: dict[tuple[Any, ...], int | Undecided] = {}  # the combinations of choices seen so far

    def rows_in(self, mask: int) -> list[int]:
        return [row for row in range(self.size) if mask >> row & 1]

    def faults(self) -> Iterator[BadValueError]:
        """Yields each gap, each overlap, and each row that nothing reaches."""
        outcomes: dict[int, list[str]] = {(1 << self.size) - 1: []}  # each distinct mask, with one witness
        for column in self.columns:
            outcomes = {
                mask & accepted: [*witness, column.describe(region)]
                for mask, witness in outcomes.items()
                for region, accepted in column.masks.items()
            }
        reached: set[int] = set()
        for mask, witness in outcomes.items():
            rows = self.rows_in(mask)
            where = ", ".join(witness)
            reached.update(rows)
            if not rows:
                yield BadValueError(_("no row matches {where}", where=where))
            elif len(rows) > 1:
                numbers = ", ".join(str(row + 1) for row in rows)
                yield BadValueError(_("rows {rows} all match {where}", rows=numbers, where=where))
        for row in sorted(set(range(self.size)) - reached):
            yield BadValueError(_("row {row} can never match", row=row + 1))

    def match(self, values: tuple[Any, ...]) -> int | Undecided:
        """Returns the row that matches one value for each column, or the rows that unknowns leave."""
        if self._choices_only:
            try:
                return self._rows[values]
            except KeyError:
                row = self._rows[values] = self._search(values)
                return row
            except TypeError:  # an Unknown has no hash
                pass
        return self._search(values)

    def _search(self, values: tuple[Any, ...]) -> int | Undecided:
        mask = -1
        doubts = []
        for column, value in zip(self.columns, values):  # noqa: B905 (the keyword is slow)
            if type(value) is bool:
                mask &= column.masks[value]
            elif value is None:
                mask &= column.wild
            elif type(value) is Unknown:
                possible = column.possible(value)
                doubts.append((value, possible))
                reachable = 0
                for accepted in possible:
                    reachable |= accepted
                mask &= reachable
            else:
                mask &= column.masks[column.region(value) if column.numeric else value]
        if not mask:
            raise TypeError(NOT_APPLICABLE)
        if not mask & (mask - 1):  # just one row is left
            return mask.bit_length() - 1
        telling = [value for value, possible in doubts if len({each & mask for each in possible}) > 1]
        return Undecided(self.rows_in(mask), blank(*telling))
