"""Conditions as formulas over tests, for an engine that matches them in a way of its own."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Protocol

if TYPE_CHECKING:
    from claims.engine.table import DecisionTable, Undecided


@dataclass(frozen=True)
class Test:
    """A test of operand `index`: a truth value, a choice, or a pair to compare."""

    index: int
    operator: str  # "is", "in", or a comparison
    wanted: frozenset[str] = frozenset()
    options: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Join:
    """Conditions joined by `and` or `or`, or one condition under `not`."""

    operator: str  # and, or, not
    parts: tuple["Test | Join", ...]


Formula = Test | Join


class Matcher(Protocol):
    """Decides which conditions hold and which table rows fire."""

    def condition(self, formula: Formula) -> Callable[..., Any]: ...

    def table(self, table: "DecisionTable") -> Callable[[tuple[Any, ...]], "int | Undecided"]: ...
