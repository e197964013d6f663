"""Numbers, dates and yes or no, as people type them. What is ambiguous is refused."""

import math
import re
import unicodedata
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from fractions import Fraction

from claims.errors import BadValueError
from claims.exact import Exact, parse_exact, simplest
from claims.messages import _
from claims.validation import shortened

ERAS = {
    "令和": date(2019, 5, 1),
    "平成": date(1989, 1, 8),
    "昭和": date(1926, 12, 25),
    "大正": date(1912, 7, 30),
    "明治": date(1868, 10, 23),
}
_ERA_NAMES = {
    spelling: name
    for name, letter in zip(ERAS, "RHSTM", strict=True)
    for spelling in (name, name[0], letter, letter.lower())
}
_DATE = re.compile(
    rf"({'|'.join(_ERA_NAMES)})?\.?(元|[0-9]{{1,4}})[年./-]([0-9]{{1,2}})[月./-]([0-9]{{1,2}})日?(?:\([月火水木金土日]\))?(?:T?0?0:00(?::00)?)?"
)
_NUMBER = re.compile(r"(-?)([¥\\]?)([-+]?[0-9.,]+(?:[eE][-+]?[0-9]+)?(?:/[0-9.,]+|%)?)(.*)")
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?%?")
_MINUS = str.maketrans(dict.fromkeys("▲△−‐‑–", "-"))
_UNITS = {
    "円": ("yen",),
    "m2": ("m^2", "平米", "平方メートル"),
    "m": ("メートル",),
    "mm": ("ミリ",),
    "cm": ("センチ",),
    "mm/m": ("‰",),
    "階": ("階建", "階建て"),
    "kPa": ("kN/m2",),
    "個": ("枚", "箇所", "か所", "本", "台"),
    "人": ("名",),
    "gal": ("cm/s2", "ガル"),
    "m2/日": ("m2/day", "m2/d"),
}
_TRUTH = {
    **dict.fromkeys(["true", "yes", "1", "有", "有り", "あり", "はい", "○", "〇", "◯", "該当"], True),
    **dict.fromkeys(["false", "no", "0", "無", "無し", "なし", "いいえ", "×", "✕", "✖", "非該当"], False),
}
DATE_SERIALS = range(20_000, 80_000)  # Excel's day numbers, from 1954 to 2119
_AS_EXCEL_SHOWS_A_DATE = re.compile(
    r"[0-9]{1,2}月[0-9]{1,2}日|[0-9]{1,2}-[A-Za-z]{3}|[A-Za-z]{3}-[0-9]{2}|[0-9]{4}[/-][0-9]{1,2}[/-][0-9]{1,2}"
)
_KANJI_DIGITS = "〇一二三四五六七八九"
NOTHING = frozenset(["none", "なし", "無し", "無"])


def folded(text: object) -> str:
    """Without spaces or width differences. Only for reading codes and numbers, never for names."""
    return "".join(unicodedata.normalize("NFKC", str(text)).split())


def with_digits(text: str) -> str:
    """二十三 and 二三 as 23."""

    def number(match: re.Match[str]) -> str:
        total = pending = 0
        for character in match[0]:
            if scale := {"十": 10, "百": 100, "千": 1000}.get(character):
                total, pending = total + (pending or 1) * scale, 0
            else:
                pending = pending * 10 + _KANJI_DIGITS.index(character)
        return str(total + pending)

    return re.sub(f"[{_KANJI_DIGITS}十百千]{{1,12}}", number, text)


def address_key(address: str) -> str:
    """The same for 栄町三丁目4番5号 and 栄町３－４－５. For comparing only."""
    text = with_digits(folded(address).casefold().translate(_MINUS)).replace("大字", "").replace("ヶ", "ケ")
    return re.sub(r"(?<=[0-9])(?:丁目|番地|番|号|の|ノ|[-ー―—])+", "-", text).rstrip("-")


def is_unit(typed: str, unit: str) -> bool:
    return folded(typed).lower() in [each.lower() for each in (unit, *_UNITS.get(unit, ()))]


def _without_float_noise(text: str) -> str:
    """1.2000000000000002 is a program's way to write the 1.2 that Excel shows."""
    if len(text) < 16 or not re.fullmatch(r"-?[0-9]+\.[0-9]+([eE][-+]?[0-9]+)?", text):
        return text
    value = float(text)
    shown = f"{value:.15g}"
    written_by_machine = text.lower() in (repr(value), f"{value:.17g}", f"{value:.16g}")
    return shown if written_by_machine and len(Decimal(shown).as_tuple().digits) <= 12 else text


def read_number(written: object, unit: str = "") -> Exact:
    if isinstance(written, Fraction) or type(written) is int:
        return simplest(written)
    if isinstance(written, date) or _AS_EXCEL_SHOWS_A_DATE.fullmatch(str(written)):
        raise BadValueError(
            _(
                "is the date {date}: Excel turns a ratio such as 1/4 into a date. Type 25% or 0.25",
                date=str(written)[:10],
            )
        )
    text = ""
    if isinstance(written, str | Decimal) or (isinstance(written, float) and math.isfinite(written)):
        text = folded(written).translate(_MINUS).replace("⁄", "/")
    # "1 2" and "1½" must not close up into 12 and 11/2.
    apart = isinstance(written, str) and re.search(r"\d\s+\d|\d[¼-¾⅐-⅞²³¹]|[①-⑳]", written)
    if not apart and (match := _NUMBER.fullmatch(text)):
        sign, currency, digits, suffix = match.groups()
        parts = [part.replace(",", "") if _GROUPED.fullmatch(part) else part for part in digits.split("/")]
        value = parse_exact(sign + "/".join(map(_without_float_noise, parts)))
        if value is not None:
            typed = suffix or ("円" if currency else "")
            if typed and not is_unit(typed, unit):
                if not unit or typed[0] in "+-:.,/":
                    raise _not_a_number(written)
                raise _wrong_unit(written, unit)
            return _in_unit(value, digits, unit)
    raise _not_a_number(written)


def _in_unit(value: Exact, digits: str, unit: str) -> Exact:
    """A slope may be typed as a ratio such as 6/1000, and a percentage with its sign."""
    if unit == "mm/m" and ("/" in digits or "%" in digits):
        return simplest(value * 1000)
    if "%" in digits and unit:
        if unit != "%":
            raise _wrong_unit(digits, unit)
        return simplest(value * 100)
    return value


def _wrong_unit(written: object, unit: str) -> BadValueError:
    return BadValueError(_("{value} must be given in {unit}", value=shortened(written), unit=unit))


def _not_a_number(written: object) -> BadValueError:
    return BadValueError(_("{value} is not a number", value=shortened(written)))


def read_date(written: object) -> date:
    if isinstance(written, datetime) and written.time() == time():
        return written.date()
    if type(written) is date:
        return written
    text = re.sub(r"^([0-9]{4})([0-9]{2})([0-9]{2})$", r"\1-\2-\3", folded(written).translate(_MINUS))
    if re.fullmatch("[0-9]{5}", text) and int(text) in DATE_SERIALS:
        return date(1899, 12, 30) + timedelta(int(text))
    if match := _DATE.fullmatch(text):
        era, year = _ERA_NAMES.get(match[1]), 1 if match[2] == "元" else int(match[2])
        try:
            day = date(year + (ERAS[era].year - 1 if era else 0), int(match[3]), int(match[4]))
        except ValueError:
            raise BadValueError(_("there is no such day as {value}", value=shortened(written))) from None
        if era and era != next((name for name, start in ERAS.items() if day >= start), None):
            raise BadValueError(_("{value} falls outside the {era} era", value=shortened(written), era=era))
        if era or len(match[2]) == 4:
            return day
    raise BadValueError(
        _("{value} is not a date such as 2026-03-05 or 令和8年3月5日", value=shortened(written))
    )


def read_truth(written: object) -> bool:
    truth = _TRUTH.get(folded(written).lower()) if isinstance(written, str | int) else None
    if truth is None:
        raise BadValueError(_("{value} is neither true (有) nor false (無)", value=shortened(written)))
    return truth
