"""One cell to a field's value, and back."""

import re
from datetime import date
from decimal import Decimal
from math import isclose
from typing import Any

from claims.base.errors import BadValueError
from claims.base.messages import _
from claims.base.validation import shortened
from claims.fields.scalars import Calendar, Choice, Quantity, Truth, Words
from claims.fields.spellings import DASHES, DATE_SERIALS, NOTHING, folded
from claims.intake.sheets.formats import EXCEL_DIGITS, as_fraction, number_format
from claims.intake.sheets.grid import Fault, Merged, Number
from claims.intake.sheets.layout import Leaf

NONE = "なし"
FINEST_SLOPE = 0.1  # mm/m
_BARE = re.compile(r"[-+±−▲△]?[0-9.,]+")


def is_blank(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def filled_in(cells: list[Any]) -> dict[int, Any]:
    """Returns the cells of a row that are not blank, by column."""
    return {
        column: cell
        for column, cell in enumerate(cells)
        if cell is not None and (type(cell) is not str or cell.strip())
    }


def text_of(cell: Any) -> str:
    """Returns a cell as plain text, for comparing with a heading or a word. A fault gives ""."""
    if isinstance(cell, Merged):
        return text_of(cell.value)
    if isinstance(cell, Number):
        return f"{cell.value:.{EXCEL_DIGITS}g}"
    return "" if cell is None or isinstance(cell, Fault) else str(cell).strip()


def is_dash(cell: Any) -> bool:
    return text_of(cell) in DASHES


def says_none(cell: Any) -> bool:
    return isinstance(cell, str) and folded(cell).lower() in NOTHING


def _slope_formula(cell: Number) -> str | None:
    """Returns the ratio in a formula such as =6/1000, which is that slope and not 0.006 mm/m.

    Any other formula that gives so little may be either, and is refused.
    """
    ratio = re.fullmatch(r"\+?(-?[0-9]+\.?[0-9]*)/([1-9][0-9]+)", cell.formula.replace(" ", ""))
    if ratio:
        rise, run = map(float, ratio.groups())
        looks_like_slope = run >= 100 or abs(rise) == 1
        if looks_like_slope and isclose(rise / run, cell.value):
            return f"{ratio[1]}/{ratio[2]}"
    if FINEST_SLOPE > abs(cell.value) > 1e-9:
        raise BadValueError(
            _(
                "the formula gives {value}, which may be a ratio or mm/m. Type the slope as 6/1000, or "
                "multiply the formula by 1000",
                value=f"{cell.value:.4g}",
            )
        )
    return None


def _number(cell: Number, leaf: Leaf) -> str:
    """Returns a numeric cell as the text that its field should read."""
    shape = number_format(cell.format)
    if isinstance(leaf.scalar, Calendar) and int(cell.value) in DATE_SERIALS:
        return str(int(cell.value))
    if not isinstance(leaf.scalar, Quantity):
        return shape.as_text(cell.value)
    shown = shape.as_quantity(
        cell.value, zero_is_none=leaf.unit == "円", scaled_by_heading=bool(leaf.stated_unit)
    )
    if not _BARE.fullmatch(shown):
        return shown
    if leaf.unit == "mm/m" and cell.formula and not leaf.stated_unit:
        return _slope_formula(cell) or shown
    has_unit = leaf.unit or leaf.stated_unit
    if not has_unit and len(shown) > EXCEL_DIGITS:
        return as_fraction(shown) or shown
    return shown


def _in_stated_unit(value: Any, leaf: Leaf) -> Any:
    """Adds the heading's unit to a bare number, and refuses a value in any other unit."""
    if not (leaf.stated_unit and isinstance(value, str)) or value.strip() in DASHES:
        return value
    if _BARE.fullmatch(folded(value)):
        return value + leaf.stated_unit
    if re.search(rf"[0-9]{re.escape(leaf.stated_unit)}$", folded(value)):
        return value
    raise BadValueError(
        _("{value} is not in {unit}, as its heading is", value=shortened(value), unit=leaf.stated_unit)
    )


def _items(text: str, leaf: Leaf) -> list[str]:
    """Splits a cell that holds a list."""
    if isinstance(leaf.scalar, Quantity):
        separators = r"[\n、;；]|[,，]?\s+(?=[-+－−▲△\d])"
    else:
        separators = r"\n" if "\n" in text else r"[、,，;；]"
    return [item.strip() for item in re.split(separators, text) if item.strip()]


def read_cell(cell: Any, leaf: Leaf) -> Any:
    """Returns what the field's own reader should get from a cell that is not blank."""
    if isinstance(cell, Merged):
        if cell.sideways:
            raise BadValueError(
                _("is merged with the cell to its left, so it is unclear which field the value is for")
            )
        cell = cell.value
    if isinstance(cell, Fault):
        raise BadValueError(cell.cause)
    value = _number(cell, leaf) if isinstance(cell, Number) else cell
    if isinstance(value, date) and isinstance(leaf.scalar, Choice) and value.day == 1:
        value = f"{value:%Y-%m}"  # Excel makes a date of the edition 2025-07
    if isinstance(value, date) and isinstance(leaf.scalar, Words):
        raise BadValueError(
            _(
                "is the date {date}, which Excel makes of text such as 1-2-3. Set the cell's format to "
                "Text, and type it again",
                date=str(value),
            )
        )
    if not leaf.many:
        return _in_stated_unit(value, leaf)
    if says_none(value):
        return []
    items = _items(value, leaf) if isinstance(value, str) else [value]
    return [_in_stated_unit(item, leaf) for item in items]


def _item(value: Any, leaf: Leaf) -> Any:
    scalar = leaf.scalar
    if leaf.is_file:
        if isinstance(value, str):
            return value
        return "#".join(filter(None, [value["file"], value.get("sha256")]))
    if isinstance(scalar, Truth):
        return "有" if value else "無"
    if isinstance(scalar, Choice):
        return scalar.labels[value]
    if isinstance(scalar, Calendar):
        return date.fromisoformat(value)
    if isinstance(scalar, Quantity) and isinstance(value, str) and "/" not in value:
        if scalar.is_ratio:
            return f"{Decimal(value).scaleb(2):f}%" if len(value) < 20 else value
        return Decimal(value) if len(value.lstrip("-0.")) < EXCEL_DIGITS - 1 else value
    return value


def write_cell(value: Any, leaf: Leaf) -> Any:
    """Returns the cell for a canonical value. What Excel's numbers cannot hold exactly is written as text."""
    if value is None:
        return None
    if not leaf.many:
        return _item(value, leaf)
    items = [str(_item(each, leaf)) for each in value]
    if any(re.search("[、,，;；]", item) for item in items):
        return "\n".join(items) + "\n"
    return "、".join(items) or NONE
