"""Turns each block into strips."""

from collections.abc import Sequence

from claims.documents import blocks
from claims.documents.blocks import Align
from claims.documents.figure import GREY, TEXT_WIDTH, Figure
from claims.documents.fonts import paragraphs
from claims.documents.pdf import paint, pictures, tables
from claims.documents.pdf.pages import Strip
from claims.documents.pdf.photos import Album
from claims.documents.pdf.typesetter import Style, Typesetter

BODY = Style(10, 15)
SMALL = Style(8, 12)
LETTERHEAD = Style(10, 14)
TITLE = Style(16, 23, strong=True)
SECTION = Style(11, 17, strong=True)
PART = Style(10, 15.5, strong=True)
OUTCOME = Style(14, 20, strong=True)
DETAIL = Style(9.5, 14)
SEAL_LABEL = Style(7.5, 11)
SEAL_WIDTH = 48
SEAL_HEIGHT = 42
BANNER_PADDING = 7
LEAST_END = 80
SHORT_SECTION = 380


def flow(content: Sequence[blocks.Block], setter: Typesetter, album: Album) -> list[Strip | blocks.PageBreak]:
    """Lays the blocks out as strips and page breaks, in order."""
    laid: list[Strip | blocks.PageBreak] = []
    for index, block in enumerate(content):
        match content[max(0, index - 1) : index + 2]:
            case [blocks.Heading(), blocks.Paragraph() as lead, blocks.Table()]:
                # Or the heading and its lead would be left at the foot, with the table overleaf.
                laid += _kept(_paragraph(lead, setter))
            case _:
                laid += _strips(block, setter, album)
    _keep_the_end(laid)
    return laid


def _keep_the_end(laid: list[Strip | blocks.PageBreak]) -> None:
    """Keeps a short last section, or a long one's end, whole, so that no last page has just a line or two."""
    height = 0.0
    section = []
    last_lines = []
    for strip in reversed(laid):
        if isinstance(strip, blocks.PageBreak):
            break
        height += strip.height
        if height > SHORT_SECTION:
            break
        section.append(strip)
        if height <= LEAST_END:
            last_lines.append(strip)
        elif strip.bookmark:
            _kept(section)
            return
    _kept(last_lines)


def _strips(block: blocks.Block, setter: Typesetter, album: Album) -> Sequence[Strip | blocks.PageBreak]:
    match block:
        case blocks.Title():
            return _marked(_spaced(_kept(_lines(block.text, setter, TITLE, "center")), 10, 9), block.text, 1)
        case blocks.Heading():
            return _marked(_heading(block, setter), block.text, block.level)
        case blocks.Paragraph():
            return _paragraph(block, setter)
        case blocks.Banner():
            return _banner(block, setter)
        case blocks.Table():
            return tables.table(block, setter)
        case blocks.Fields():
            return tables.fields(block, setter)
        case blocks.Letterhead():
            return _letterhead(block, setter)
        case blocks.Seals():
            return _seals(block, setter)
        case blocks.Photos():
            return pictures.photos(block, setter, album)
        case blocks.Drawing():
            return pictures.drawing(block, setter, album)
        case Figure():
            return pictures.figure(block, setter)
        case blocks.PageBreak():
            return [block]


def _lines(
    text: str, setter: Typesetter, style: Style, align: Align, left: float = 0, width: float = TEXT_WIDTH
) -> list[Strip]:
    lines = setter.wrap(text, style.size, width)
    return [Strip(style.leading, setter.place(line, left, 0, width, style, align)) for line in lines]


def _spaced(strips: list[Strip], above: float, below: float) -> list[Strip]:
    if strips:
        strips[0].above = above
        strips[-1].below = below
    return strips


def _marked(strips: list[Strip], title: str, level: int) -> list[Strip]:
    strips[0].bookmark = title, level
    return strips


def _kept(strips: list[Strip]) -> list[Strip]:
    for strip in strips:
        strip.keep = True
    return strips


def _heading(block: blocks.Heading, setter: Typesetter) -> list[Strip]:
    if block.level == 2:
        return _spaced(_kept(_lines(block.text, setter, PART, "left")), 7, 2)
    underline = Strip(1, paint.rules([(0, 0, TEXT_WIDTH, 0)], GREY))
    return _spaced(_kept([*_lines(block.text, setter, SECTION, "left"), underline]), 10, 4)


def _paragraph(block: blocks.Paragraph, setter: Typesetter) -> list[Strip]:
    style = SMALL if block.small else BODY
    text = block.text
    marker = setter.fit(block.marker, style.size)
    indent = 0.0
    if setter.width(marker, style.size) > TEXT_WIDTH / 3:
        text = f"{marker}　{text}"
        marker = ""
    elif marker:
        indent = max(1.5 * style.size, setter.width(marker, style.size) + style.size / 2)
    width = TEXT_WIDTH - indent
    strips = []
    for paragraph in paragraphs(text):
        lines = setter.wrap(paragraph, style.size, width)
        for number, line in enumerate(lines, 1):
            last = number == len(lines)
            justify = block.align == "left" and not last
            operators = setter.place(line, indent, 0, width, style, block.align, justify)
            # No first or last line is left alone on a page.
            keep = not last and number in (1, len(lines) - 1)
            strips.append(Strip(style.leading, operators, keep=keep))
    strips[0].operators = setter.place(marker, 0, 0, indent, style) + strips[0].operators
    return _spaced(strips, 2, 2)


def _banner(block: blocks.Banner, setter: Typesetter) -> list[Strip]:
    left = 12
    width = TEXT_WIDTH - 24
    lines = _lines(block.text, setter, OUTCOME, "center", left, width)
    if block.detail:
        lines += _lines(block.detail, setter, DETAIL, "center", left, width)
    across = paint.rules([(0, 0, TEXT_WIDTH, 0)])
    head = Strip(BANNER_PADDING, across)
    foot = Strip(BANNER_PADDING, paint.moved(across, 0, -BANNER_PADDING))
    for strip in (head, *lines, foot):
        strip.operators += paint.rules([(x, 0, x, -strip.height) for x in (0, TEXT_WIDTH)])
    return _spaced([*_kept([head, *lines]), foot], 8, 8)


def _letterhead(block: blocks.Letterhead, setter: Typesetter) -> list[Strip]:
    def set_all(texts: Sequence[str], align: Align, left: float, width: float) -> list[Strip]:
        return [strip for text in texts for strip in _lines(text, setter, LETTERHEAD, align, left, width)]

    wide = TEXT_WIDTH * 0.7
    reference = set_all([text for text in (block.number, block.date) if text], "right", 0, TEXT_WIDTH)
    addressees = set_all(block.addressees, "left", 0, wide)
    # The issuer's lines share a left edge, and leave room at the right for the official seal.
    lines = [line for text in block.issuer for line in setter.wrap(text, LETTERHEAD.size, wide)]
    width = max((setter.width(line, LETTERHEAD.size) for line in lines), default=0)
    issuer = set_all(lines, "left", TEXT_WIDTH - width - 2 * LETTERHEAD.size, wide)
    return [*_spaced(reference, 0, 3), *_spaced(addressees, 0, 3), *_spaced(issuer, 0, 6)]


def _seals(block: blocks.Seals, setter: Typesetter) -> list[Strip]:
    labels = [_seal_label(label, setter) for label in block.labels]
    start = TEXT_WIDTH - len(labels) * SEAL_WIDTH
    beside = [line for text in block.beside for line in setter.wrap(text, DETAIL.size, start - 8)]
    head = max(map(len, labels), default=0) * SEAL_LABEL.leading + 3
    operators = ""
    for index, lines in enumerate(labels):
        left = start + index * SEAL_WIDTH
        top = (len(lines) * SEAL_LABEL.leading - head) / 2
        operators += paint.shade(left, 0, SEAL_WIDTH, head) + paint.rules(
            [(left, -head, left + SEAL_WIDTH, -head)]
        )
        operators += paint.frame(left, 0, SEAL_WIDTH, head + SEAL_HEIGHT)
        operators += setter.stack(lines, left, top, SEAL_WIDTH, SEAL_LABEL, "center")
    height = head + SEAL_HEIGHT if labels else 0
    level = int(height // DETAIL.leading)
    boxes = Strip(height, operators + setter.stack(beside[:level], 0, 0, start, DETAIL))
    rest = [Strip(DETAIL.leading, setter.place(line, 0, 0, start, DETAIL)) for line in beside[level:]]
    return _spaced([boxes, *rest], 0, 4)


def _seal_label(label: str, setter: Typesetter) -> list[str]:
    width = SEAL_WIDTH - 3
    return setter.wrap(setter.fit(label, SEAL_LABEL.size, 8 * width), SEAL_LABEL.size, width)
