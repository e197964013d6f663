"""Numbers, dates and yes or no, as people type them. What is ambiguous is refused."""

import math
import re
import unicodedata
from datetime import date, datetime, timedelta, timezone
from decimal import Decimal
from fractions import Fraction

from claims.base.errors import BadValueError
from claims.base.exact import Exact, parse_exact, simplest, write_exact
from claims.base.messages import _
from claims.base.validation import shortened

JAPAN = timezone(timedelta(hours=9))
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
    rf"({'|'.join(_ERA_NAMES)})?\.?(元|[0-9]{{1,4}})[年./-]([0-9]{{1,2}})[月./-]([0-9]{{1,2}})日?(?:\([月火水木金土日]\))?"
)
_TIME = re.compile(  # in Japan, or the day might be another
    r"(?:\s+|T|(?<=[日)]))(?:午[前後])?[0-9]{1,2}(?::[0-9]{2}(?::[0-9]{2}(?:\.[0-9]+)?)?|時(?:[0-9]{1,2}分)?)"
    r"\s*(?:[AP]M|\+09:?00|頃|ごろ)?$"
)
YEARS_AN_ERA_RUNS_ON = 20  # papers written before an era ended date the future by it, as 平成32年
_NUMBER = re.compile(r"(-?)([¥\\]?)([-+]?[0-9.,]+(?:[eE][-+]?[0-9]+)?(?:/[0-9.,]+|%)?)(.*)")
_PLAIN = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?%?")
_MINUS = str.maketrans(dict.fromkeys("▲△−‐‑–", "-"))
_UNITS = {
    "": ("式",),
    "円": ("yen",),
    "m2": ("m^2", "平米", "平方メートル"),
    "m": ("メートル",),
    "mm": ("ミリ",),
    "cm": ("センチ",),
    "mm/m": ("‰", "1/1000", "/1000"),
    "次": ("次調査",),
    "階": ("階建", "階建て"),
    "kPa": ("kN/m2",),
    "個": ("枚", "箇所", "か所", "本", "台"),
    "人": ("名",),
    "gal": ("cm/s2", "ガル"),
    "m2/日": ("m2/day", "m2/d"),
}
# How many of the smallest make one. 坪 and 畳 are left out: the one is no round figure, the other varies.
_SCALES = ({"円": 1, "千円": 10**3, "万円": 10**4, "百万円": 10**6}, {"mm": 1, "cm": 10, "m": 1000})
_MYRIADS = re.compile(r"(?:([0-9.,]+)億)?(?:([0-9.,]+)万)?(?:([0-9.,]+)千)?([0-9,]*)円")
_PHRASES = [
    (re.compile(pattern), plain)
    for pattern, plain in (
        (r"^(-?)([0-9.,]+)分の([0-9.,]+)$", r"\1\3/\2"),
        (r"^±(0(?:\.0+)?(?![0-9.]))", r"\1"),
        (r"^第([0-9]+次)", r"\1"),
        (r"^築([0-9.]+年)$", r"\1"),
        (r"^平[屋家](?:建て?)?$", "1階"),
        (r"^([0-9])割$", r"\g<1>0%"),
        (r"^(-?)金(.+円)也?$", r"\1\2"),
        (r"^(-?[¥\\][0-9,]+)\.?[-―ー]$", r"\1"),
    )
]
_TRUTH = {
    **dict.fromkeys("☑✓✔✅■●", True),
    **dict.fromkeys(["true", "yes", "1", "有", "有り", "あり", "はい", "○", "〇", "◯", "該当"], True),
    **dict.fromkeys(
        ["false", "no", "0", "無", "無し", "なし", "いいえ", "該当なし", "×", "✕", "✖", "非該当"], False
    ),
}
DATE_SERIALS = range(20_000, 80_000)  # Excel's day numbers, from 1954 to 2119
_AS_EXCEL_SHOWS_A_DATE = re.compile(
    r"[0-9]{1,2}月[0-9]{1,2}日|[0-9]{1,2}-[A-Za-z]{3}|[A-Za-z]{3}-[0-9]{2}|[0-9]{4}[/-][0-9]{1,2}[/-][0-9]{1,2}"
)
_KANJI_DIGITS = "〇一二三四五六七八九"
_KANJI_NUMERAL = re.compile(f"[{_KANJI_DIGITS}十百千]{{1,12}}")
NOTHING = frozenset(
    ["none", "なし", "無し", "無", "該当なし", "該当無し", "特になし", "異常なし", "損傷なし"]
)
DASHES = frozenset([*"-－―ー‐−–—ｰ─━/／", "--", "---", "――", "ーー"])
SAME_AS_ABOVE = frozenset(
    [*'〃″〞〟”"＂↑仝同', "同上", "同前", "上に同じ", "上と同じ", "上記に同じ", "上記と同じ"]
)
SAME_AS_LEFT = frozenset(["←", "同左", "左に同じ", "左と同じ", "左記に同じ", "左記と同じ"])


def folded(text: object) -> str:
    """Returns text without spaces or width differences. It is for codes and numbers, never for names."""
    return "".join(unicodedata.normalize("NFKC", str(text)).split())


def with_digits(text: str) -> str:
    """Replaces kanji numerals by digits, so that 二十三 and 二三 both become 23."""

    def number(match: re.Match[str]) -> str:
        total = pending = 0
        for character in match[0]:
            if scale := {"十": 10, "百": 100, "千": 1000}.get(character):
                total += (pending or 1) * scale
                pending = 0
            else:
                pending = pending * 10 + _KANJI_DIGITS.index(character)
        return str(total + pending)

    return _KANJI_NUMERAL.sub(number, text)


def is_unit(typed: str, unit: str) -> bool:
    return folded(typed).lower() in [each.lower() for each in (unit, *_UNITS.get(unit, ()))]


def scale_of(typed: str, unit: str) -> Exact | None:
    """Returns what one of the typed unit is in `unit`, or None if there is no exact conversion."""
    if is_unit(typed, unit):
        return 1
    for family in _SCALES:
        if unit not in family:
            continue
        for name, size in family.items():
            if is_unit(typed, name):
                return simplest(Fraction(size, family[unit]))
    return None


def _in_figures(text: str) -> str:
    """Rewrites a phrase such as 3分の2, 第1次, 一式 or 145万5千円 as a number and its unit."""
    if text.isascii():
        return text
    if re.fullmatch(f"[第築]?[{_KANJI_DIGITS}十百]+(?:分の[{_KANJI_DIGITS}十百]+|[式次階年人割].*)", text):
        text = with_digits(text)
    for pattern, plain in _PHRASES:
        text = pattern.sub(plain, text)
    if (match := _MYRIADS.fullmatch(text.removeprefix("-"))) and any(match.groups()[:3]):
        parts = [parse_exact(_ungrouped(part or "0")) for part in match.groups()]
        if None not in parts:
            yen = sum((part or 0) * size for part, size in zip(parts, (10**8, 10**4, 10**3, 1), strict=True))
            return f"-{yen}円" if text.startswith("-") else f"{yen}円"
    return text


def _ungrouped(digits: str) -> str:
    return digits.replace(",", "") if _GROUPED.fullmatch(digits) else digits


def _without_float_noise(text: str) -> str:
    """Returns 1.2 for 1.2000000000000002, which is a program's way to write what Excel shows."""
    if len(text) < 16 or not re.fullmatch(r"-?[0-9]+\.[0-9]+([eE][-+]?[0-9]+)?", text):
        return text
    value = float(text)
    shown = f"{value:.15g}"
    written_by_machine = text.lower() in (repr(value), f"{value:.17g}", f"{value:.16g}")
    return shown if written_by_machine and len(Decimal(shown).as_tuple().digits) <= 12 else text


def read_number(written: object, unit: str = "") -> Exact:
    """Returns a number exactly, converted to `unit` if it was typed with another. Raises BadValueError."""
    if isinstance(written, Fraction) or type(written) is int:
        return simplest(written)
    if type(written) is str and len(written) < 16 and _PLAIN.fullmatch(written):  # as most are
        whole, _point, decimals = written.partition(".")
        return simplest(Fraction(int(whole + decimals), 10 ** len(decimals)))
    if isinstance(written, date) or _AS_EXCEL_SHOWS_A_DATE.fullmatch(str(written)):
        raise BadValueError(
            _(
                "is the date {date}: Excel turns a ratio such as 1/4 into a date. Type 25% or 0.25",
                date=str(written)[:10],
            )
        )
    text = ""
    if isinstance(written, str | Decimal) or (isinstance(written, float) and math.isfinite(written)):
        text = _in_figures(folded(written).translate(_MINUS).replace("⁄", "/"))
    # "1 2" and "1½" must not close up into 12 and 11/2.
    apart = isinstance(written, str) and re.search(r"\d\s+\d|\d[¼-¾⅐-⅞²³¹]|[①-⑳]", written)
    match = _NUMBER.fullmatch(text)
    if apart or not match:
        raise _not_a_number(written)
    sign, currency, digits, typed_unit = match.groups()
    parts = [_without_float_noise(_ungrouped(part)) for part in digits.split("/")]
    value = parse_exact(sign + "/".join(parts))
    if value is None:
        raise _not_a_number(written)
    if currency and not typed_unit:
        typed_unit = "円"
    scale = scale_of(typed_unit, unit) if typed_unit else 1
    if scale is None:
        if not unit or typed_unit[0] in "+-:.,/":
            raise _not_a_number(written)
        raise _wrong_unit(written, unit)
    return simplest(_in_unit(value, digits, unit) * scale)


def _in_unit(value: Exact, digits: str, unit: str) -> Exact:
    """Converts a slope typed as a ratio such as 6/1000, or a percentage typed with its sign, to `unit`."""
    if unit == "mm/m":
        if not -1 <= value <= 1 and "/" in str(write_exact(value)):
            return value  # no slope is steeper than 1, so 20/3 is mm/m that no decimal can hold
        if "/" in digits or "%" in digits:
            return simplest(value * 1000)
    if "%" in digits and unit:
        if unit != "%":
            raise _wrong_unit(digits, unit)
        return simplest(value * 100)
    return value


def _wrong_unit(written: object, unit: str) -> BadValueError:
    return BadValueError(_("{value} must be given in {unit}", value=shortened(written), unit=unit))


def unclear_dash() -> BadValueError:
    """Returns the fault for a dash, which could mean either none or not surveyed."""
    return BadValueError(
        _(
            "a dash may mean none, or not surveyed. Write なし, 無 or 0 for none, or leave it blank if "
            "not surveyed"
        )
    )


def _not_a_number(written: object) -> BadValueError:
    if isinstance(written, str) and written.strip() in DASHES:
        return unclear_dash()
    return BadValueError(_("{value} is not a number", value=shortened(written)))


def _in_era(day: date, era: str) -> bool:
    end = min((start for start in ERAS.values() if start > ERAS[era]), default=day)
    return day >= ERAS[era] and day.year <= end.year + YEARS_AN_ERA_RUNS_ON


def read_date(written: object) -> date:
    """Returns the day in Japan from a date, a Western or Japanese spelling, or Excel's day number."""
    if isinstance(written, date):
        if isinstance(written, datetime) and written.tzinfo:
            written = written.astimezone(JAPAN)
        return date(written.year, written.month, written.day)
    text = folded(_TIME.sub("", unicodedata.normalize("NFKC", str(written)).strip())).translate(_MINUS)
    text = re.sub(r"^([0-9]{4})([0-9]{2})([0-9]{2})$", r"\1-\2-\3", with_digits(text))
    if re.fullmatch(r"[0-9]{5}(\.[0-9]+)?", text) and int(text[:5]) in DATE_SERIALS:
        return date(1899, 12, 30) + timedelta(int(text[:5]))
    if match := _DATE.fullmatch(text):
        typed_era, typed_year, month, day_of_month = match.groups()
        era = _ERA_NAMES.get(typed_era)
        year = 1 if typed_year == "元" else int(typed_year)
        if era:
            year += ERAS[era].year - 1
        try:
            day = date(year, int(month), int(day_of_month))
        except ValueError:
            raise BadValueError(_("there is no such day as {value}", value=shortened(written))) from None
        if era and not _in_era(day, era):
            raise BadValueError(_("{value} falls outside the {era} era", value=shortened(written), era=era))
        if era or len(typed_year) == 4:
            return day
    raise BadValueError(
        _("{value} is not a date such as 2026-03-05 or 令和8年3月5日", value=shortened(written))
    )


def read_truth(written: object) -> bool:
    """Returns yes or no from a word or a mark. A dash or an empty box is refused as unclear."""
    truth = _TRUTH.get(folded(written).lower()) if isinstance(written, str | int) else None
    if truth is not None:
        return truth
    if str(written).strip() in DASHES:
        raise unclear_dash()
    if written in ("☐", "□"):
        raise BadValueError(_("an empty box may mean no, or not surveyed. Write 無, or leave it blank"))
    raise BadValueError(_("{value} is neither true (有) nor false (無)", value=shortened(written)))
