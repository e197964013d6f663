"""Where a line of Japanese may break (禁則処理)."""

import re
from collections.abc import Callable, Iterator

from claims.documents.fonts import MARKS, SELECTORS

NEVER_FIRST = (
    "、。，．・：；？！）」』】〕〉》］｝〙〗’”｡､｣･ﾞﾟ゛゜ーｰ々〻ゝゞヽヾ…‥〜～％‰℃°′″,.:;?!)]}%"
    "ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶｧｨｩｪｫｬｭｮｯㇰㇱㇲㇳㇴㇵㇶㇷㇸㇹㇺㇻㇼㇽㇾㇿ"
)
NEVER_LAST = "（「『【〔〈《［｛〘〖‘“｢([{￥¥＄$"

_LETTER = f"(?:[0-9A-Za-z０-９Ａ-Ｚａ-ｚÀ-ÖØ-öø-ɏḀ-ỿΑ-ωⅠ-Ⅻ_²³\u00a0][{MARKS}]*)"
_ERA = "(?:明治|大正|昭和|平成|令和)"
_UNIT = "(?:[千万億]?円|年度?|[かヶ箇]月|箇所|[月日時分度条項号類階件名人本枚倍点割㎡㎥㎜㎝%％])"
_JOINT = "(?:[.,:/'’]|(?<=[0-9０-９])[，．／](?=[0-9０-９]))"
_WORD = f"{_ERA}元年度?|(?:{_ERA}|[第△▲±+−-])?{_LETTER}+(?:{_JOINT}{_LETTER}+)*{_UNIT}?"
_OPEN = f"[{re.escape(NEVER_LAST)}]"
_CLOSE = f"[{re.escape(NEVER_FIRST)}]"
_TAIL = f"[{SELECTORS}{MARKS}]*"

# Each is tried on a piece that the one before left wider than the line.
_PIECES = (
    re.compile(f"(?:{_OPEN}[ \u3000]*)*(?:{_WORD}|.){_TAIL}(?:-|[ \u3000]{{0,4}}{_CLOSE}{_TAIL})* *"),
    re.compile(f"{_OPEN}*.{_TAIL}{_CLOSE}* *"),
    re.compile(f".{_TAIL}"),
)


def _pieces(
    text: str, width: float, measure: Callable[[str], float], level: int = 0
) -> Iterator[tuple[str, float, float]]:
    """Yields unbreakable pieces, each with its width without and with the spaces that follow it."""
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
    line = ""
    used = 0.0
    for piece, inked, full in _pieces(paragraph, width, measure):
        if line and used + inked > width:
            lines.append(line.rstrip(" "))
            line = ""
            used = 0.0
        line += piece
        used += full
    return [*lines, line.rstrip(" ")]
