"""What a workbook's sheets share: their list, the texts and the styles."""

import re
from datetime import date
from typing import NamedTuple
from xml.etree.ElementTree import Element

from claims.intake.sheets.formats import BUILT_IN, GENERAL, NumberFormat, number_format
from claims.intake.sheets.grid import STRUCK, Fault
from claims.intake.sheets.xlsx.package import Package, attribute, is_on

_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")


class Style(NamedTuple):
    """What a cell's style says about its meaning: its number format, and whether it is struck out."""

    format: NumberFormat = GENERAL
    struck: bool = False


class SheetEntry(NamedTuple):
    """A worksheet as the workbook lists it. `part` is its file within the zip."""

    name: str
    part: str
    hidden: bool


def unescaped(text: str) -> str:
    """Decodes escapes such as _x000A_. Some programs write a character such as 𠮷 as two of them."""
    if "_x" not in text:
        return text
    plain = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text).replace("\r\n", "\n")
    return plain.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _has_strike(element: Element, path: str = "{*}strike") -> bool:
    return any(is_on(each.get("val", "1")) for each in element.iterfind(path))


def text_in(item: Element) -> str | Fault:
    """Returns a string's text, without the reading (ふりがな) that Japanese Excel keeps beside it."""
    if len(item) == 1 and item[0].tag.endswith("}t"):
        return unescaped(item[0].text or "")
    runs = [(run.findtext("{*}t") or "", run) for run in (item, *item.iterfind("{*}r"))]
    if any(text.strip() and _has_strike(run, "{*}rPr/{*}strike") for text, run in runs):
        return STRUCK
    return unescaped("".join(text for text, _run in runs))


def _is_crossed(border: Element) -> bool:
    has_diagonal = is_on(border.get("diagonalUp")) or is_on(border.get("diagonalDown"))
    return has_diagonal and any(
        each.get("style", "none") != "none" for each in border.iterfind("{*}diagonal")
    )


def _marked(marks: list[bool], index: str | int) -> bool:
    """Tells whether the font or border with this number strikes out. One that is missing does not."""
    return any(marks[int(index) :][:1])


def _styles(root: Element) -> list[Style]:
    codes = BUILT_IN | {
        int(each.attrib["numFmtId"]): each.attrib["formatCode"] for each in root.iterfind("{*}numFmts/*")
    }
    fonts = [_has_strike(font) for font in root.iterfind("{*}fonts/*")]
    borders = [_is_crossed(border) for border in root.iterfind("{*}borders/*")]
    styles = []
    for each in root.iterfind("{*}cellXfs/*"):
        code = codes.get(int(each.get("numFmtId", 0)), "General")
        struck = _marked(fonts, each.get("fontId", 0)) or _marked(borders, each.get("borderId", 0))
        styles.append(Style(number_format(code), struck))
    return styles


class Book:
    """The shared parts of a workbook. `striking_rules` numbers the conditional formats that strike out."""

    def __init__(self, package: Package) -> None:
        self.package = package
        part = package.linked("", "officeDocument")[0]
        root = package.tree(part)
        links = package.links(part)
        in_1904 = any(is_on(each.get("date1904")) for each in root.iterfind("{*}workbookPr"))
        self.epoch = date(1904, 1, 1) if in_1904 else date(1899, 12, 30)
        self.sheets: list[SheetEntry] = []
        for entry in root.iterfind("{*}sheets/*"):
            link = links[attribute(entry, "id")]
            if link.kind == "worksheet":
                hidden = entry.get("state", "visible") != "visible"
                self.sheets.append(SheetEntry(unescaped(entry.attrib["name"]), link.part, hidden))
        self.texts = [
            text_in(item)
            for name in package.linked(part, "sharedStrings")
            for _root, items in package.streamed(name)
            for item in items
        ]
        styles = next(map(package.tree, package.linked(part, "styles")), Element("none"))
        self.styles = {str(number): style for number, style in enumerate(_styles(styles))}
        self.striking_rules = {
            str(number).encode()
            for number, each in enumerate(styles.iterfind("{*}dxfs/*"))
            if _has_strike(each, "{*}font/{*}strike")
        }
