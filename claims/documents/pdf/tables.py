"""Ruled rows, for tables and labelled fields."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate

from claims.documents.blocks import Align, Cell, Fields, Table
from claims.documents.figure import TEXT_WIDTH
from claims.documents.pdf import paint
from claims.documents.pdf.pages import TEXT_HEIGHT, Strip
from claims.documents.pdf.typesetter import Style, Typesetter

MARGIN = 6
TALLEST_WHOLE_ROW = TEXT_HEIGHT / 3  # moving a taller one to the next page would leave too large a hole


@dataclass(frozen=True)
class Look:
    """The type and the padding of a table's cells."""

    style: Style
    side: float  # padding left and right
    end: float  # padding above and below


TABLE = Look(Style(8, 11), 3, 2.5)
FIELDS = Look(Style(9, 13), 6, 2.5)
ROOMY = Look(Style(11, 17), 9, 8)


@dataclass(frozen=True)
class _Box:
    left: float
    width: float
    lines: list[str]
    align: Align
    strong: bool = False
    shaded: bool = False


class _Grid:
    def __init__(self, setter: Typesetter, look: Look, widths: Sequence[float]) -> None:
        self.setter = setter
        self.look = look
        self.edges = [TEXT_WIDTH * edge / sum(widths) for edge in accumulate(widths, initial=0.0)]
        self.styles = {False: look.style, True: replace(look.style, strong=True)}

    def boxes(self, cells: Sequence[str | Cell], aligns: Sequence[Align], shaded: int = 0) -> list[_Box]:
        """Wraps a row's cells, and fills a short row with empty ones. The first `shaded` columns are grey."""
        given = [Cell(cell) if isinstance(cell, str) else cell for cell in cells]
        spare = len(aligns) - sum(cell.span for cell in given)
        if spare < 0 or any(cell.span < 1 for cell in given):
            raise ValueError(f"the row {cells!r} does not fit {len(aligns)} columns")
        boxes = []
        column = 0
        for cell in given + [Cell("")] * spare:
            left = self.edges[column]
            width = self.edges[column + cell.span] - left
            lines = self.setter.wrap(cell.text, self.look.style.size, width - 2 * self.look.side)
            boxes.append(_Box(left, width, lines, cell.align or aligns[column], cell.strong, column < shaded))
            column += cell.span
        return boxes

    def row(self, boxes: Sequence[_Box], headings: Sequence[Strip] = ()) -> list[Strip]:
        """Returns a row as one strip, or a tall row as one strip a line, so that a page can end inside it."""
        count = max(len(box.lines) for box in boxes)
        end = self.look.end
        if count * self.look.style.leading <= TALLEST_WHOLE_ROW:
            whole = self._slice(boxes, 0, count, end, end, centred=True)
            return [replace(whole, opening=headings)]
        padding = self._slice(boxes, 0, 0, end, 0)
        reopening = [*headings, padding]
        closing = self._slice(boxes, 0, 0, 0, end).operators
        strips = [replace(self._slice(boxes, 0, 2, end, 0), opening=headings, closing=closing)]
        for line in range(2, count - 2):
            strips.append(replace(self._slice(boxes, line, 1, 0, 0), opening=reopening, closing=closing))
        return [*strips, replace(self._slice(boxes, count - 2, 2, 0, end), opening=reopening)]

    def _slice(
        self, boxes: Sequence[_Box], first: int, count: int, head: float, foot: float, centred: bool = False
    ) -> Strip:
        """Draws `count` lines of a row from `first`. An end with padding (`head`, `foot`) is ruled off."""
        leading = self.look.style.leading
        side = self.look.side
        height = head + count * leading + foot
        overlap = 0 if head else 0.5  # or a viewer shows a seam in the grey between slices
        shading = ""
        text = ""
        for box in boxes:
            if box.shaded:
                shading += paint.shade(box.left, overlap, box.width, height + overlap)
            lines = box.lines[first : first + count]
            top = -head
            if centred:
                top -= (count - len(lines)) * leading / 2
            style = self.styles[box.strong]
            text += self.setter.stack(lines, box.left + side, top, box.width - 2 * side, style, box.align)
        rules = [(x, overlap, x, -height) for x in (*(box.left for box in boxes), TEXT_WIDTH)]
        rules += [(0, y, TEXT_WIDTH, y) for y, padding in ((0, head), (-height, foot)) if padding]
        return Strip(height, shading + paint.rules(rules) + text)


def _spaced(strips: list[Strip]) -> list[Strip]:
    if strips:
        strips[0].above = MARGIN / 2
        strips[-1].below = MARGIN
    return strips


def table(block: Table, setter: Typesetter) -> list[Strip]:
    """Lays a table out, with its headings repeated at the top of each page."""
    columns = block.columns
    if not columns:
        return []
    grid = _Grid(setter, TABLE, [column.width for column in columns])
    aligns = [column.align for column in columns]
    headings: list[Strip] = []
    if any(column.heading for column in columns):
        cells = [Cell(column.heading, "center") for column in columns]
        headings = grid.row(grid.boxes(cells, aligns, shaded=len(columns)))
    repeated = headings if len(headings) == 1 else []  # headings that need splitting would fill each page
    body = [strip for row in block.rows for strip in grid.row(grid.boxes(row, aligns), repeated)]
    return _spaced([replace(strip, keep=bool(body)) for strip in headings] + body)


def fields(block: Fields, setter: Typesetter) -> list[Strip]:
    """Lays labelled values out, with a column of labels as wide as they need, within limits."""
    look = ROOMY if block.roomy else FIELDS
    size = look.style.size
    widest = TEXT_WIDTH * 0.36
    labels = [line for label, _ in block.rows for line in setter.wrap(label, size, widest - 2 * look.side)]
    width = max([TEXT_WIDTH * 0.22, *(setter.width(line, size) + 2 * look.side for line in labels)])
    grid = _Grid(setter, look, [width, TEXT_WIDTH - width])
    rows = [grid.row(grid.boxes(row, ("left", "left"), shaded=1)) for row in block.rows]
    return _spaced([strip for row in rows for strip in row])
