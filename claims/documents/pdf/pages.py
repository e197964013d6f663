"""Fills pages with strips, and adds what every page carries."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from reportlab.lib.pagesizes import A4

from claims.documents.blocks import Document, PageBreak
from claims.documents.figure import RED, TEXT_WIDTH
from claims.documents.pdf import paint
from claims.documents.pdf.typesetter import Style, Typesetter

PAGE_WIDTH, PAGE_HEIGHT = A4
LEFT = (PAGE_WIDTH - TEXT_WIDTH) / 2
TOP = PAGE_HEIGHT - 54
BOTTOM = 52
TEXT_HEIGHT = TOP - BOTTOM
FOOTER = Style(7, 10, colour="#555555")
PAGE_NUMBER = Style(8, 10)
PAGE_NUMBER_WIDTH = 52
STAMP = Style(11, 19, strong=True, colour=RED)


@dataclass
class Strip:
    """A full-width slice that is never split. Its operators draw downwards from its top left corner."""

    height: float
    operators: str
    above: float = 0  # the larger of two neighbours' margins is left between them
    below: float = 0
    keep: bool = False  # on one page with the next strip
    opening: Sequence["Strip"] = ()  # set before it when it starts a page, such as a table's headings
    closing: str = ""  # drawn at its foot when it ends a page
    bookmark: tuple[str, int] | None = None  # its title and level


class Bookmark(NamedTuple):
    """Where a heading fell: its page, counted from 0, and its height on that page."""

    title: str
    level: int
    page: int
    top: float


class _Pages:
    """The pages filled so far, each a list of operators. `used` is the height taken on the last."""

    def __init__(self) -> None:
        self.pages: list[list[str]] = [[]]
        self.bookmarks: list[Bookmark] = []
        self.used = 0.0
        self.last: Strip | None = None

    def fits(self, strips: Iterable[Strip]) -> bool:
        """Tells whether the strips fit on what is left of the page."""
        used = self.used
        last = self.last
        for strip in strips:
            used += _gap(last, strip) + strip.height
            last = strip
        return used <= TEXT_HEIGHT + 0.01

    def turn(self) -> None:
        """Starts a new page, unless this one is still empty."""
        if self.last is not None:
            self.pages[-1].append(paint.moved(self.last.closing, LEFT, TOP - self.used))
            self.pages.append([])
            self.used = 0.0
            self.last = None

    def add(self, strip: Strip) -> None:
        """Adds a strip, on a new page and after its `opening` if it does not fit on this one."""
        if not self.fits([strip]):
            self.turn()
        if self.last is None:
            for each in strip.opening:
                self._put(each)
        self._put(strip)

    def _put(self, strip: Strip) -> None:
        self.used += _gap(self.last, strip)
        if strip.bookmark:
            self.bookmarks.append(Bookmark(*strip.bookmark, len(self.pages) - 1, TOP - self.used))
        self.pages[-1].append(paint.moved(strip.operators, LEFT, TOP - self.used))
        self.used += strip.height
        self.last = strip


def _gap(upper: Strip | None, lower: Strip) -> float:
    return max(upper.below, lower.above) if upper else 0


def _runs(strips: Iterable[Strip | PageBreak]) -> Iterator[list[Strip] | PageBreak]:
    """Groups the strips that ask to share a page."""
    run: list[Strip] = []
    for strip in strips:
        if isinstance(strip, PageBreak):
            yield from (run, strip)
            run = []
            continue
        run.append(strip)
        if not strip.keep:
            yield run
            run = []
    yield run


def compose(
    strips: Iterable[Strip | PageBreak], document: Document, setter: Typesetter
) -> tuple[list[str], list[Bookmark]]:
    """Returns the operators of each page, and where the headings fell."""
    filled = _Pages()
    for run in _runs(strips):
        if isinstance(run, PageBreak):
            if run.room is None or not filled.fits([Strip(run.room, "")]):
                filled.turn()
            continue
        if not filled.fits(run) and _Pages().fits(run):
            filled.turn()
        for strip in run:
            filled.add(strip)
    pages = [page for page in filled.pages if page] or [[]]

    footer = setter.fit(document.footer, FOOTER.size, TEXT_WIDTH - PAGE_NUMBER_WIDTH)
    shared = _stamp(document.stamp, setter) + setter.place(footer, LEFT, BOTTOM - 14, TEXT_WIDTH, FOOTER)
    for number, page in enumerate(pages, 1):
        count = setter.fit(f"{number} / {len(pages)}", PAGE_NUMBER.size)
        page += shared, setter.place(count, LEFT, BOTTOM - 14, TEXT_WIDTH, PAGE_NUMBER, "right")
    return ["".join(page) for page in pages], filled.bookmarks if document.bookmarked else []


def _stamp(text: str, setter: Typesetter) -> str:
    if not text:
        return ""
    line = setter.fit(text, STAMP.size, TEXT_WIDTH - 16)
    width = setter.width(line, STAMP.size) + 16
    top = TOP + 9 + STAMP.leading
    border = paint.frame(LEFT, top, width, STAMP.leading, 0.9, RED)
    return border + setter.place(line, LEFT, top, width, STAMP, "center")
