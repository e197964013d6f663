"""Builds nested data from cells."""

from typing import Any

from claims.errors import BadValueError, Problem
from claims.intake.sheets.cells import is_blank, read_cell, says_none
from claims.intake.sheets.grid import Merged
from claims.intake.sheets.layout import Leaf
from claims.messages import _
from claims.yamltext import Location, Parsed


class Gathered:
    """Values by location, built up into nested data."""

    def __init__(self, parsed: Parsed) -> None:
        self.parsed = parsed
        self.tree: dict[Any, Any] = {}
        self.nothings: dict[Location, object] = {}

    def set(self, location: Location, value: Any) -> None:
        node = self.tree
        for step in location[:-1]:
            node = node.setdefault(step, {})
        node[location[-1]] = value

    def get(self, location: Location) -> Any:
        node: Any = self.tree
        for step in location:
            node = node.get(step) if isinstance(node, dict) else None
        return node

    def take(self, cell: Any, leaf: Leaf, under: Location = (), *, shareable: bool = True) -> None:
        if type(cell) is str and not (leaf.many or leaf.nothing_at) and cell.strip():
            self.set(under + leaf.path, cell)  # most cells of a long list
            return
        if is_blank(cell):
            return
        if leaf.nothing_at and says_none(cell.value if isinstance(cell, Merged) else cell):
            self.nothings[(*under, *leaf.nothing_at)] = leaf.nothing
            return
        try:
            if not shareable and isinstance(cell, Merged) and not cell.sideways:
                raise BadValueError(
                    _("is merged with the cell above, so it would count twice; give each row its own value")
                )
            self.set((*under, *leaf.path), read_cell(cell, leaf))
        except BadValueError as fault:
            self.parsed.problems.append(Problem(fault.cause, self.parsed.place((*under, *leaf.path))))

    def finish(self) -> Parsed:
        for location, nothing in self.nothings.items():
            if self.get(location):
                self.parsed.problems.append(
                    Problem(_("says なし, yet has values too"), self.parsed.place(location))
                )
            self.set(location, nothing)
        self.parsed.data = _with_lists(self.tree)
        return self.parsed


def _with_lists(node: Any) -> Any:
    if type(node) is not dict:
        return node
    if node and type(next(iter(node))) is int:
        return [_with_lists(node.get(index)) for index in range(max(node) + 1)]
    return {key: _with_lists(value) for key, value in node.items()}


def cell_at(cells: list[Any], column: int | None) -> Any:
    return cells[column] if column is not None and column < len(cells) else None


def padded(parsed: Parsed, leaves: list[Leaf]) -> Parsed:
    """A blank last corner is not surveyed, like any other."""
    for leaf in leaves:
        if isinstance(index := leaf.path[-1], int):
            node = parsed.data
            for step in leaf.path[:-1]:
                node = node.get(step) if isinstance(node, dict) else None
            if node and len(node) == index:
                node.append(None)
    return parsed
