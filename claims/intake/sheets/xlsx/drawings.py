"""What lies over a sheet's cells: pictures, lines that strike rows out, and text boxes."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from xml.etree.ElementTree import Element

from claims.base.errors import refusal
from claims.base.messages import _
from claims.intake.sheets.grid import Picture
from claims.intake.sheets.xlsx.package import MAX_ITEM_BYTES, Package, attribute, damage_refused
from claims.intake.text import too_large

EMU_PER_POINT = 12700
MOST_ROWS_COVERED = 500


@dataclass(frozen=True)
class Anchor:
    """The cells that a drawing covers. Rows count from 1 and columns from 0, and both ends are covered."""

    top: int
    bottom: int
    left: int
    right: int
    above: int  # from the top of the first row, in EMU
    below: int  # from the top of the last row
    height: int  # known only where no last row is given


@dataclass
class Drawings:
    """What lies over one sheet. Each image comes with a function that reads its bytes."""

    images: list[tuple[Anchor, Callable[[], bytes]]] = field(default_factory=list)
    lines: list[Anchor] = field(default_factory=list)
    texts: list[tuple[Anchor, str]] = field(default_factory=list)


def _anchor(element: Element) -> Anchor:
    def number(path: str) -> int:
        return int(element.findtext(path) or 0)

    last = "to" if element.find("{*}to") is not None else "from"
    size = element.find("{*}ext")
    return Anchor(
        number("{*}from/{*}row") + 1,
        number(f"{{*}}{last}/{{*}}row") + 1,
        number("{*}from/{*}col"),
        number(f"{{*}}{last}/{{*}}col"),
        number("{*}from/{*}rowOff"),
        number(f"{{*}}{last}/{{*}}rowOff"),
        0 if size is None else int(size.get("cy", 0)),
    )


def _content(package: Package, part: str) -> bytes:
    if not part:
        raise refusal(_("is only a link to a picture elsewhere; paste the picture itself"))
    with damage_refused(), package.open(part) as source:
        content = source.read(MAX_ITEM_BYTES + 1)
    if len(content) > MAX_ITEM_BYTES:
        raise refusal(too_large(MAX_ITEM_BYTES))
    return content


def _is_plain_line(element: Element) -> bool:
    """Tells whether a drawing is only straight lines with no arrowheads."""
    shapes = {each.get("prst") for each in element.iterfind(".//{*}prstGeom")}
    ends = [*element.iterfind(".//{*}headEnd"), *element.iterfind(".//{*}tailEnd")]
    return (
        bool(shapes)
        and shapes <= {"line", "straightConnector1"}
        and all(each.get("type", "none") == "none" for each in ends)
    )


def drawings_of(package: Package, sheet_part: str) -> Drawings:
    """Finds the pictures, plain lines and text boxes over a sheet."""
    found = Drawings()
    for part in package.linked(sheet_part, "drawing"):
        links = package.links(part)
        for element in package.tree(part).iter():
            if not element.tag.endswith("Anchor"):
                continue
            anchor = _anchor(element)
            for image in element.iterfind(".//{*}pic//{*}blip"):
                link = links.get(attribute(image, "embed"))
                target = link.part if link else ""
                found.images.append((anchor, partial(_content, package, target)))
            if _is_plain_line(element):
                found.lines.append(anchor)
            elif text := "".join(each.text or "" for each in element.iterfind(".//{*}t")).strip():
                found.texts.append((anchor, text))
    return found


def placed(anchor: Anchor, read: Callable[[], bytes], height_of: Callable[[int], float]) -> Picture:
    """Places a picture in the row that holds most of it, or where none does, in the row where it starts."""
    covered: dict[int, float] = {}
    start = anchor.above
    left = anchor.height
    for row in range(anchor.top, anchor.top + MOST_ROWS_COVERED):
        room = max(0, height_of(row) * EMU_PER_POINT - start)
        if anchor.height:
            covered[row] = min(room, left)
            left -= int(covered[row])
        else:
            covered[row] = anchor.below - start if row == anchor.bottom else room
        if left <= 0 and row >= anchor.bottom:
            break
        start = 0
    most = max(covered, key=covered.__getitem__)
    within = covered[most] * 2 > sum(covered.values())
    # One whose edge just overlaps the row above does not start there.
    first = next(
        (row for row, size in covered.items() if size * 2 >= height_of(row) * EMU_PER_POINT), anchor.top
    )
    return Picture(most if within else first, anchor.left, within, read)
