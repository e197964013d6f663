"""〃 and 同上 stand for the cell above, and 同左 for the one to the left."""

from typing import Any

from claims.base.messages import _
from claims.fields.spellings import SAME_AS_ABOVE, SAME_AS_LEFT
from claims.intake.sheets.cells import is_blank
from claims.intake.sheets.grid import Fault, Merged
from claims.intake.sheets.layout import Leaf

MARKS = SAME_AS_ABOVE | SAME_AS_LEFT


def mark_in(cell: Any) -> str:
    """Returns the ditto mark that a cell holds, or "" if it holds anything else."""
    text = cell.value if isinstance(cell, Merged) and not cell.sideways else cell
    return text.strip() if type(text) is str and text.strip() in MARKS else ""


def _holds_the_like(leaf: Leaf, other: Leaf) -> bool:
    same_type = type(leaf.scalar) is type(other.scalar) and leaf.is_file == other.is_file
    return same_type and leaf.unit == other.unit and leaf.stated_unit == other.stated_unit


def repeated(mark: str, leaf: Leaf, source: Any, source_leaf: Leaf | None) -> Any:
    """Returns what a mark stands for, or a Fault. `source` is the cell that it points at, if that is data."""
    is_alike = source_leaf is not None and _holds_the_like(leaf, source_leaf)
    if is_blank(source) or not is_alike or leaf.path == ("id",):
        return Fault(_("it is unclear what {mark} stands for. Write it out in full", mark=mark))
    return source.value if isinstance(source, Merged) and not source.sideways else source
