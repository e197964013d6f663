"""Where a line of Japanese may break (禁則処理)."""

import re
import unicodedata
from collections.abc import Callable, Iterator

SELECTORS = "\ufe00-\ufe0f\U000e0100-\U000e01ef"
MARKS = "\u0300-\u036f\u3099\u309a"
NEVER_FIRST = (
    "、。，．・：；？！）」』】〕〉》］｝〙〗’”｡､｣･ﾞﾟ゛゜ーｰ々〻ゝゞヽヾ…‥〜～％‰℃°′″,.:;?!)]}%"
    "ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶｧｨｩｪｫｬｭｮｯㇰㇱㇲㇳㇴㇵㇶㇷㇸㇹㇺㇻㇼㇽㇾㇿ"
)
NEVER_LAST = "（「『【〔〈《［｛〘〖‘“｢([{￥¥＄$"

CHARACTER = re.compile(f".[{SELECTORS}]?", re.DOTALL)  # what one glyph stands for
_LETTER = f"(?:[0-9A-Za-z０-９Ａ-Ｚａ-ｚÀ-ÖØ-öø-ɏΑ-ωⅠ-Ⅻ_²³\u00a0][{MARKS}]*)"
_ERA = "(?:明治|大正|昭和|平成|令和)"
_UNIT = "(?:[千万億]?円|年度?|[かヶ箇]月|箇所|[月日時分度条項号類階件名人本枚倍点割㎡㎥㎜㎝%％])"
_JOINT = "(?:[.,:/'’]|(?<=[0-9０-９])[，．／](?=[0-9０-９]))"
_WORD = f"{_ERA}元年度?|(?:{_ERA}|[第△▲±+−-])?{_LETTER}+(?:{_JOINT}{_LETTER}+)*{_UNIT}?"
_OPEN, _CLOSE = f"[{re.escape(NEVER_LAST)}]", f"[{re.escape(NEVER_FIRST)}]"
_TAIL = f"[{SELECTORS}{MARKS}]*"

# Each is tried on a piece that the one before left wider than the line.
_PIECES = (
    re.compile(f"(?:{_OPEN}[ \u3000]*)*(?:{_WORD}|.){_TAIL}(?:-|[ \u3000]{{0,4}}{_CLOSE}{_TAIL})* *"),
    re.compile(f"{_OPEN}*.{_TAIL}{_CLOSE}* *"),
    re.compile(f".{_TAIL}"),
)
_COMBINED = re.compile(f"(.)[{MARKS}]+")
_INVISIBLE = re.compile("[\u00ad\u200b\u2060\ufeff]")


def _compose(match: re.Match[str]) -> str:
    # Normalising would replace a compatibility ideograph, and with it somebody's name.
    stable = unicodedata.is_normalized("NFC", match[1])
    return unicodedata.normalize("NFC", match[0]) if stable else match[0]


def paragraphs(text: str) -> list[str]:
    """Splits at newlines, turns tabs into spaces and joins か + U+3099 into が."""
    return _COMBINED.sub(_compose, _INVISIBLE.sub("", text)).replace("\t", "  ").splitlines() or [""]


def _pieces(
    text: str, width: float, measure: Callable[[str], float], level: int = 0
) -> Iterator[tuple[str, float, float]]:
    """Unbreakable pieces, each with its width without and with the spaces that follow it."""
    for piece in _PIECES[level].findall(text):
        full = measure(piece)
        inked = measure(piece.rstrip(" ")) if piece[-1] == " " else full
        if inked > width and level + 1 < len(_PIECES):
            yield from _pieces(piece, width, measure, level + 1)
        else:
            yield piece, inked, full


def wrap(paragraph: str, width: float, measure: Callable[[str], float]) -> list[str]:
    """Fills each line in turn. A word or an amount is split only when it is longer than a line."""
    lines: list[str] = []
    line, used = "", 0.0
    for piece, inked, full in _pieces(paragraph, width, measure):
        if line and used + inked > width:
            lines.append(line.rstrip(" "))
            line, used = "", 0.0
        line += piece
        used += full
    return [*lines, line.rstrip(" ")]
