"""A worksheet's filled cells, in one pass.

openpyxl's public reader pads every gap, trusts the stated size and row order, and gives a formula or its
value but not both. Its parser, one level down, has none of those faults.
"""

from collections.abc import Iterator
from typing import IO, Any

from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser


class _Parser(WorkSheetParser):
    def parse_cell(self, element: Any) -> Any:
        if not len(element) and "r" in element.attrib:
            return None  # only formatted
        cell: Any = super().parse_cell(element)
        formula = element.find(FORMULA_TAG)
        cell["formula"] = None if formula is None else formula.text or ""
        return cell


def filled_rows(source: IO[bytes], sheet: Any) -> Iterator[tuple[int, list[dict[str, Any]]]]:
    book = sheet.parent
    parser: Any = _Parser(
        source,
        sheet._shared_strings,
        data_only=True,
        epoch=book.epoch,
        date_formats=book._date_formats,
        timedelta_formats=book._timedelta_formats,
    )
    for number, cells in parser.parse():
        parser.row_dimensions.clear()  # or every row's height would be kept
        yield number, [c for c in cells if c and (c["value"] is not None or c["formula"] is not None)]
