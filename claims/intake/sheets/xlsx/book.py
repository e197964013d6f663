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
    format: NumberFormat = GENERAL
    struck: bool = False


def unescaped(text: str) -> str:
    """Excel writes a control character as _x000A_, and some programs write 𠮷 as two such halves."""
    if "_x" not in text:
        return text
    plain = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text).replace("\r\n", "\n")
    return plain.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _has_strike(element: Element, path: str = "{*}strike") -> bool:
    return any(is_on(each.get("val", "1")) for each in element.iterfind(path))


def text_in(item: Element) -> str | Fault:
    """Without the reading (ふりがな) that Japanese Excel keeps beside what was typed."""
    if len(item) == 1 and item[0].tag.endswith("}t"):
        return unescaped(item[0].text or "")
    runs = [(run.findtext("{*}t") or "", run) for run in (item, *item.iterfind("{*}r"))]
    if any(text.strip() and _has_strike(run, "{*}rPr/{*}strike") for text, run in runs):
        return STRUCK
    return unescaped("".join(text for text, _run in runs))


def _styles(root: Element) -> list[Style]:
    codes = BUILT_IN | {
        int(each.attrib["numFmtId"]): each.attrib["formatCode"] for each in root.iterfind("{*}numFmts/*")
    }
    fonts = [_has_strike(font) for font in root.iterfind("{*}fonts/*")]
    diagonals = [
        (is_on(border.get("diagonalUp")) or is_on(border.get("diagonalDown")))
        and any(each.get("style", "none") != "none" for each in border.iterfind("{*}diagonal"))
        for border in root.iterfind("{*}borders/*")
    ]
    return [
        Style(
            number_format(codes.get(int(each.get("numFmtId", 0)), "General")),
            any(
                any(marks[int(each.get(name, 0)) :][:1])
                for marks, name in ((fonts, "fontId"), (diagonals, "borderId"))
            ),
        )
        for each in root.iterfind("{*}cellXfs/*")
    ]


class Book:
    def __init__(self, package: Package) -> None:
        self.package = package
        part = package.linked("", "officeDocument")[0]
        root, links = package.tree(part), package.links(part)
        in_1904 = any(is_on(each.get("date1904")) for each in root.iterfind("{*}workbookPr"))
        self.epoch = date(1904, 1, 1) if in_1904 else date(1899, 12, 30)
        self.sheets = [
            (unescaped(each.attrib["name"]), link[1], each.get("state", "visible") != "visible")
            for each in root.iterfind("{*}sheets/*")
            if (link := links[attribute(each, "id")])[0] == "worksheet"
        ]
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
