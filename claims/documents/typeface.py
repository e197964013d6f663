"""TrueType font files: which glyph a character has, and subsets for embedding."""

import struct
from collections.abc import Sequence
from functools import lru_cache
from io import BytesIO
from pathlib import Path
from threading import Lock
from typing import Any

from reportlab.pdfbase.ttfonts import TTFError, TTFontFile

from claims.base.errors import InputError, refusal
from claims.base.messages import _

MAX_FONT_MEGABYTES = 200
DAMAGE = (TTFError, struct.error, ValueError, LookupError, TypeError, ArithmeticError)


class Typeface:
    """One font file, shared between documents and threads. A collection (.ttc) gives its first font."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._lock = Lock()
        content = path.read_bytes()
        try:
            font: Any = TTFontFile(BytesIO(content))
            if any(table["offset"] + table["length"] > len(content) for table in font.table.values()):
                raise self._unusable()
            self._glyphs: dict[int, int] = font.charToGlyph
            self._variants = _variation_sequences(font.get_table("cmap"), self._glyphs)
            listed = int.from_bytes(font.get_table("hhea")[34:36])
            # The glyphs after these share the last width, which reportlab scales for them by mistake.
            font.hmetrics[listed:] = [
                (font.hmetrics[listed - 1][0], left) for _width, left in font.hmetrics[listed:]
            ]
        except DAMAGE as error:
            raise self._unusable() from error
        # reportlab subsets by character, which cannot name a variant. This makes it subset by glyph.
        font.charToGlyph = range(font.numGlyphs)
        self._font = font
        self.name: str = font.name.decode("ascii")
        self.metrics: dict[str, float] = {
            "Ascent": font.ascent,
            "Descent": font.descent,
            "CapHeight": font.capHeight,
            "ItalicAngle": font.italicAngle,
            "StemV": font.stemV,
        }
        self.bounds: list[float] = font.bbox

    def glyph(self, character: str) -> int:
        """Returns the glyph of a character or a variation sequence, or 0 if the font has none."""
        if len(character) == 1:
            glyph = self._glyphs.get(ord(character), 0)
        else:
            glyph = self._variants.get(character, 0)
        return glyph if glyph < self._font.numGlyphs else 0

    def advance(self, glyph: int) -> int:
        """Returns a glyph's width in thousandths of the font size."""
        ems: float = self._font.hmetrics[glyph][0] / self._font.unitsPerEm
        return round(ems * 1000)

    def subset(self, glyphs: Sequence[int]) -> bytes:
        """Returns a font in which the distinct `glyphs` are numbered from 1, in the order given."""
        with self._lock:  # the parser has one read position
            try:
                return bytes(self._font.makeSubset(glyphs))
            except DAMAGE as error:
                raise self._unusable() from error

    def _unusable(self) -> InputError:
        cause = _(
            "This font cannot be embedded. Use an undamaged .ttf or .ttc file with TrueType "
            "outlines whose licence allows embedding; PostScript outlines (most .otf files) are "
            "not supported"
        )
        return refusal(cause, "fonts", self.path)


def _variation_sequences(cmap: bytes, glyphs: dict[int, int]) -> dict[str, int]:
    """Reads subtable format 14, which reportlab skips."""

    def records(start: int, layout: str) -> list[tuple[Any, ...]]:
        end = start + 4 + struct.unpack_from(">I", cmap, start)[0] * struct.calcsize(layout)
        return list(struct.iter_unpack(layout, cmap[start + 4 : end]))

    variants: dict[str, int] = {}
    for index in range(struct.unpack_from(">H", cmap, 2)[0]):
        platform, encoding, table = struct.unpack_from(">HHI", cmap, 4 + 8 * index)
        if (platform, encoding) != (0, 5):
            continue
        for code, defaults, others in records(table + 6, ">3sII"):
            selector = chr(int.from_bytes(code))
            if defaults:
                for first, more in records(table + defaults, ">3sB"):
                    for base in range(int.from_bytes(first), int.from_bytes(first) + more + 1):
                        variants[chr(base) + selector] = glyphs.get(base, 0)
            if others:
                for base_code, glyph in records(table + others, ">3sH"):
                    variants[chr(int.from_bytes(base_code)) + selector] = glyph
    return variants


@lru_cache(maxsize=32)
def _cached(path: Path, size: int, modified: int) -> Typeface:
    """Opens a font once. The size and time are part of the key, so that a replaced file is read again."""
    return Typeface(path)


def load(path: Path) -> Typeface:
    """Returns the typeface in a file, or raises InputError if it is missing, too large or unusable."""
    try:
        if not path.is_file():
            raise refusal(_("The font file was not found"), "fonts", path)
        status = path.stat()
        if status.st_size > MAX_FONT_MEGABYTES * 2**20:
            cause = _("The font file is larger than {limit} MB", limit=MAX_FONT_MEGABYTES)
            raise refusal(cause, "fonts", path)
        return _cached(path.absolute(), status.st_size, status.st_mtime_ns)
    except OSError as error:
        cause = _("The font file cannot be read: {reason}", reason=error.strerror)
        raise refusal(cause, "fonts", path) from error
