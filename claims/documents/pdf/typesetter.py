"""Measures and sets the text of one document, noting the glyphs it uses and those it lacks."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from claims.base.errors import Problem
from claims.documents.blocks import Align
from claims.documents.figure import INK
from claims.documents.fonts import CHARACTER, Fonts, no_glyph, paragraphs
from claims.documents.pdf import breaking, paint
from claims.documents.typeface import Typeface

MAX_REPORTED = 20
MAX_STRETCH = 0.05  # of the font size, between characters; a line that needs more is left ragged
ALIGNMENT = {"left": 0.0, "center": 0.5, "right": 1.0}


@dataclass
class Subset:
    """The characters set in one font. A character's code in the PDF is its position, counted from 1."""

    name: str
    typeface: Typeface
    glyphs: dict[str, int] = field(default_factory=dict)


class Glyph(NamedTuple):
    """A character as a page sets it. `advance` is in thousandths of the font size."""

    font: str
    code: str  # goes between < and > in a TJ array
    advance: int


@dataclass(frozen=True)
class Style:
    """How text is set. `size` and `leading` are in points."""

    size: float
    leading: float
    strong: bool = False
    colour: str = INK


class Typesetter:
    """Sets the text of one PDF. Text must pass through `wrap` or `fit`, which find its glyphs."""

    def __init__(self, fonts: Fonts) -> None:
        self.fonts = fonts
        self.subsets: dict[Typeface, Subset] = {}
        self.problems: list[Problem] = []
        self._glyphs: dict[str, Glyph] = {}
        self._advances: dict[str, int] = {}

    def _admit(self, text: str) -> list[str]:
        """Returns the paragraphs of `text`, having found a glyph for each character."""
        admitted = paragraphs(text)
        for paragraph in admitted:
            for character in CHARACTER.findall(paragraph):
                if character not in self._glyphs:
                    self._glyphs[character] = self._find(character, paragraph)
        return admitted

    def _find(self, character: str, text: str) -> Glyph:
        if found := self.fonts.find(character):
            face, glyph = found
            subset = self.subsets.setdefault(face, Subset(f"F{len(self.subsets) + 1}", face))
            subset.glyphs[character] = glyph
            code = f"{len(subset.glyphs):04x}"
            advance = face.advance(glyph)
            if unicodedata.combining(character[0]):  # step back, to print over the letter before
                return Glyph(subset.name, f">{advance}<{code}", 0)
            return Glyph(subset.name, code, advance)
        if len(self.problems) < MAX_REPORTED:
            self.problems.append(Problem(no_glyph(character, text)))
        return Glyph("", "", 1000)  # lets layout go on to find the rest; no file is written

    def _advance(self, text: str) -> int:
        advance = self._advances.get(text)
        if advance is None:
            advance = self._advances[text] = sum(glyph.advance for glyph in self._shape(text))
        return advance

    def _shape(self, text: str) -> list[Glyph]:
        return [self._glyphs[character] for character in CHARACTER.findall(text)]

    def width(self, line: str, size: float) -> float:
        """Returns the width in points of a line that `wrap` or `fit` gave."""
        return self._advance(line) * size / 1000

    def wrap(self, text: str, size: float, width: float) -> list[str]:
        """Breaks text into lines no wider than `width`."""
        room = width * 1000 / size + 0.01
        lines = []
        for paragraph in self._admit(text):
            fits = self._advance(paragraph) <= room
            lines += [paragraph] if fits else breaking.wrap(paragraph, room, self._advance)
        return lines

    def fit(self, text: str, size: float, width: float | None = None) -> str:
        """Returns text as one line, cut short with an ellipsis if it is wider than `width`."""
        (line,) = self._admit(" ".join(text.splitlines()))
        if width is None or self.width(line, size) <= width + 0.01:
            return line
        kept = ""
        room = width - self.width(self.fit("…", size), size)
        for character in CHARACTER.findall(line):
            room -= self.width(character, size)
            if room < 0:
                break
            kept += character
        return kept + "…"

    def show(self, line: str, x: float, baseline: float, style: Style, spacing: float = 0) -> str:
        """Returns the operators for a line that `wrap` or `fit` gave."""
        if not line:
            return ""
        runs = "".join(
            f"/{font} {style.size:.2f} Tf[<{''.join([glyph.code for glyph in glyphs])}>]TJ"
            for font, glyphs in groupby(self._shape(line), attrgetter("font"))
        )
        colour = paint.rgb(style.colour)
        # The fonts have one weight, so strong text is outlined as well as filled.
        weight = f"2 Tr {style.size * 0.028:.2f} w {colour} RG " if style.strong else ""
        tracking = f"{spacing:.3f} Tc " if spacing else ""
        return f"q {colour} rg BT {weight}{tracking}{x:.2f} {baseline:.2f} Td{runs} ET Q\n"

    def place(
        self,
        line: str,
        left: float,
        top: float,
        width: float,
        style: Style,
        align: Align = "left",
        justify: bool = False,
    ) -> str:
        """Sets a line in a box that is one leading high."""
        slack = width - self.width(line, style.size)
        spacing = slack / (len(CHARACTER.findall(line)) - 1 or 1) if justify else 0
        if spacing > MAX_STRETCH * style.size:
            spacing = 0
        baseline = top - style.leading / 2 - 0.38 * style.size  # the em square's centre is 0.38 up
        return self.show(line, left + slack * ALIGNMENT[align], baseline, style, spacing)

    def stack(
        self, lines: Sequence[str], left: float, top: float, width: float, style: Style, align: Align = "left"
    ) -> str:
        """Sets lines one under another, from `top` down."""
        return "".join(
            self.place(line, left, top - index * style.leading, width, style, align)
            for index, line in enumerate(lines)
        )
