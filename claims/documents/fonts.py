"""Which font sets each character: IPAexGothic, then the office's fonts, then those of the machine."""

import os
import re
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from claims.base.errors import InputError, refusal
from claims.base.messages import Message, _

if TYPE_CHECKING:
    from claims.documents.typeface import Typeface

SELECTORS = "\ufe00-\ufe0f\U000e0100-\U000e01ef"
MARKS = "\u0300-\u036f\u3099\u309a"
CHARACTER = re.compile(f".[{SELECTORS}]?", re.DOTALL)  # what one glyph stands for
# Best first: the register's forms, the Japanese fonts of Windows and Linux, then Chinese and Korean names.
KNOWN_FILES = (
    *("ipamjm.ttf", "yugothr.ttc", "yugothm.ttc", "biz-udgothicr.ttc", "meiryo.ttc", "msgothic.ttc"),
    *("yumin.ttf", "msmincho.ttc", "ipaexm.ttf", "ipag.ttf", "takaogothic.ttf", "vl-gothic-regular.ttf"),
    *("hanamina.ttf", "hanaminb.ttf", "arial unicode.ttf", "msyh.ttc", "simsun.ttc", "simsunb.ttf"),
    *("msjh.ttc", "malgun.ttf", "nanumgothic.ttf", "droidsansfallbackfull.ttf", "arial.ttf"),
)
_COMBINED = re.compile(f"(.)[{MARKS}]+")
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufe0e\ufe0f\ufeff]")
_NOT_IN_DEFAULT = re.compile("[\x7f-\xa0∑\ue000-\uf8ff]")  # of the characters of cp932


def _compose(match: re.Match[str]) -> str:
    # Normalising would replace a compatibility ideograph, and with it somebody's name.
    stable = unicodedata.is_normalized("NFC", match[1])
    return unicodedata.normalize("NFC", match[0]) if stable else match[0]


def paragraphs(text: str) -> list[str]:
    """Splits at newlines, turns tabs into spaces and joins か + U+3099 into が."""
    return _COMBINED.sub(_compose, _INVISIBLE.sub("", text)).replace("\t", "  ").splitlines() or [""]


def _in_package(package: str, *parts: str) -> Path | None:
    """Returns the path of a package's file without importing it, as that would import matplotlib."""
    found = find_spec(package)
    return Path(found.origin).parent.joinpath(*parts) if found and found.origin else None


def default_font() -> Path:
    if path := _in_package("matplotlib_fontja", "fonts", "ipaexg.ttf"):
        return path
    raise refusal(_("The standard font is missing. Install the package matplotlib-fontja"))


def _folders() -> tuple[str, ...]:
    if (named := os.environ.get("CLAIMS_FONT_PATH")) is not None:
        return tuple(filter(None, named.split(os.pathsep)))
    if os.name == "nt":
        usual = [r"%WINDIR%\Fonts", r"%LOCALAPPDATA%\Microsoft\Windows\Fonts"]
    else:
        usual = ["/usr/share/fonts", "/usr/local/share/fonts", "$HOME/.local/share/fonts", "$HOME/.fonts"]
        usual += ["/Library/Fonts", "$HOME/Library/Fonts"]
    return tuple(map(os.path.expandvars, usual))


@lru_cache(maxsize=4)
def _installed(folders: tuple[str, ...]) -> list[Path]:
    """Lists the known fonts that are in these folders, best first."""
    found = {
        name.lower(): Path(folder, name)
        for top in folders
        for folder, _inner, names in os.walk(top)
        for name in names
    }
    # It comes with the default font's package, so Vietnamese is set the same on every machine.
    latin = _in_package("matplotlib", "mpl-data", "fonts", "ttf", "DejaVuSans.ttf")
    return list(filter(None, [latin, *map(found.get, KNOWN_FILES)]))


class Fonts:
    """The fonts that a document may use. The machine's are opened only when a character calls for them."""

    def __init__(self, office_fonts: Sequence[Path] = ()) -> None:
        from claims.documents.typeface import load

        self._chosen = [load(path) for path in (default_font(), *office_fonts)]

    def _candidates(self, character: str) -> Iterator["Typeface"]:
        from claims.documents.typeface import load

        yield from self._chosen
        if unicodedata.category(character[0]) != "Co":  # a private character (外字) is another in each font
            for path in _installed(_folders()):
                with suppress(InputError):
                    yield load(path)

    def find(self, character: str) -> "tuple[Typeface, int] | None":
        """Returns the first typeface that has the character, with its glyph, or None if none has it."""
        if unicodedata.category(character[0]) == "Cc":
            return None
        for face in self._candidates(character):
            if glyph := face.glyph(character):
                return face, glyph
        return None


def _printable(text: str) -> str:
    return "".join("?" if unicodedata.category(each) in ("Cc", "Cs") else each for each in text)


def no_glyph(character: str, text: str) -> Message:
    """Says that no font has a character, and quotes the text around it."""
    at = text.find(character)
    start = max(0, at - 20)
    end = at + 20
    excerpt = ("…" if start else "") + text[start:end] + ("…" if end < len(text) else "")
    return _(
        'No font has the character "{character}" ({code}) in "{text}". Install IPAmj明朝, or name a font '
        "that has it under `fonts` in the office settings",
        character=_printable(character),
        code=" ".join(f"U+{ord(each):04X}" for each in character),
        text=_printable(excerpt),
    )


def is_ordinary(text: str) -> bool:
    """Tells whether the default font is known to have all of a text, without opening the font."""
    try:
        text.encode("cp932")
    except UnicodeError:
        return False
    return not _NOT_IN_DEFAULT.search(text)


def unprintable(text: str, office_fonts: Sequence[Path]) -> Message | None:
    """Says which character of a text no font has, or returns None if it can all be printed."""
    if is_ordinary(text):
        return None
    fonts = Fonts(office_fonts)
    for paragraph in paragraphs(text):
        for character in CHARACTER.findall(paragraph):
            if not fonts.find(character):
                return no_glyph(character, paragraph)
    return None
