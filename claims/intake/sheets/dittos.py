"""〃 and 同上 stand for the cell above, and 同左 for the one to the left."""

from typing import Any

from claims.base.messages import _
from claims.fields.spellings import SAME_AS_ABOVE, SAME_AS_LEFT
from claims.intake.sheets.cells import is_blank
from claims.intake.sheets.grid import Fault, Merged
from claims.intake.sheets.layout import Leaf

MARKS = SAME_AS_ABOVE | SAME_AS_LEFT


def mark_in(cell: Any) -> str:
    text = cell.value if isinstance(cell, Merged) and not cell.sideways else cell
    return text.strip() if type(text) is str and text.strip() in MARKS else ""


def _holds_the_like(leaf: Leaf, other: Leaf) -> bool:
    return (type(leaf.scalar), leaf.unit, leaf.stated_unit, leaf.is_file) == (
        type(other.scalar),
        other.unit,
        other.stated_unit,
        other.is_file,
    )


def repeated(mark: str, leaf: Leaf, source: Any, source_leaf: Leaf | None) -> Any:
    """What the mark stands for. `source` is the cell that it points at, if that is one of the data."""
    if (
        is_blank(source)
        or source_leaf is None
        or not _holds_the_like(leaf, source_leaf)
        or leaf.path == ("id",)
    ):
        return Fault(_("it is unclear what {mark} stands for. Write it out in full", mark=mark))
    return source.value if isinstance(source, Merged) and not source.sideways else source
