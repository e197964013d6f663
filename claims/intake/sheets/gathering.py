"""Builds nested data from cells."""

from typing import Any

from claims.base.errors import BadValueError, Problem
from claims.base.messages import _
from claims.base.yamltext import Location, Parsed
from claims.fields.scalars import Calendar
from claims.fields.spellings import DASHES, unclear_dash
from claims.intake.sheets.cells import is_blank, is_dash, read_cell, says_none
from claims.intake.sheets.grid import Merged, PartlyShown
from claims.intake.sheets.layout import Leaf


class Gathered:
    """Values by location, built up into nested data.

    Until `finish`, a list is a dict by index. `nothings` are the groups that say なし, with the value for
    that.
    """

    def __init__(self, parsed: Parsed) -> None:
        self.parsed = parsed
        self.tree: dict[Any, Any] = {}
        self.nothings: dict[Location, object] = {}
        self.dashes: dict[Location, Location] = {}  # by the group that they are in

    def set(self, location: Location, value: Any) -> None:
        """Stores a value, making the groups on the way to it."""
        node = self.tree
        for step in location[:-1]:
            node = node.setdefault(step, {})
        node[location[-1]] = value

    def place(self, location: Location, place: str) -> None:
        """Notes a value's cell. A group that lacks something is reported at its first cell."""
        for length in range(1, len(location)):
            self.parsed.places.setdefault(location[:length], place)
        self.parsed.places[location] = place

    def get(self, location: Location) -> Any:
        """Returns what has been stored at a location, or None."""
        node: Any = self.tree
        for step in location:
            node = node.get(step) if isinstance(node, dict) else None
        return node

    def take(self, cell: Any, leaf: Leaf, under: Location = (), *, shareable: bool = True) -> None:
        """Reads a cell as the field `leaf` of the item at `under`, or notes why it cannot be read.

        Unless it is `shareable`, a cell that is merged with the one above is refused.
        """
        location = under + leaf.path
        plain = type(cell) is str and not (leaf.many or leaf.nothing_at or leaf.stated_unit)
        if plain and (text := cell.strip()) and text not in DASHES:
            self.set(location, cell)  # most cells of a long list
            return
        if is_blank(cell):
            return
        if is_dash(cell) and (leaf.dash_is_blank or leaf.nothing_at):
            if leaf.nothing_at:
                self.dashes.setdefault((*under, *leaf.nothing_at), location)
            return
        if isinstance(cell, PartlyShown) and isinstance(leaf.scalar, Calendar):
            cause = _("does not show the whole date, and was read as {date}", date=str(cell))
            self.parsed.warnings.append(Problem(cause, self.parsed.place(location)))
        if leaf.nothing_at and says_none(cell.value if isinstance(cell, Merged) else cell):
            self.nothings[(*under, *leaf.nothing_at)] = leaf.nothing
            return
        try:
            if not shareable and isinstance(cell, Merged) and not cell.sideways:
                raise BadValueError(
                    _("is merged with the cell above, so it would count twice; give each row its own value")
                )
            self.set(location, read_cell(cell, leaf))
        except BadValueError as fault:
            self.parsed.problems.append(Problem(fault.cause, self.parsed.place(location)))

    def finish(self) -> Parsed:
        """Settles the dashes and the なし, and returns the data with its places and problems."""
        for group, location in self.dashes.items():
            # Beside a width, a dash for the length is clear. Alone, it may say that the place was sound.
            if not self.get(group) and group not in self.nothings:
                self.parsed.problems.append(Problem(unclear_dash().cause, self.parsed.place(location)))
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


def hidden_value(place: str) -> Problem:
    return Problem(_("is hidden. Show it if it holds, or else delete it"), place)


def cell_at(cells: list[Any], column: int | None) -> Any:
    return cells[column] if column is not None and column < len(cells) else None


def padded(parsed: Parsed, leaves: list[Leaf]) -> Parsed:
    """Adds a blank last item to a list of fixed length, such as the corners, as not surveyed."""
    for leaf in leaves:
        if isinstance(index := leaf.path[-1], int):
            node = parsed.data
            for step in leaf.path[:-1]:
                node = node.get(step) if isinstance(node, dict) else None
            if node and len(node) == index:
                node.append(None)
    return parsed
