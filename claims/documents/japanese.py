"""Dates, yen and figures as a Japanese official paper writes them."""

from collections.abc import Iterable
from datetime import date

from claims.base.errors import BadValueError
from claims.base.exact import Exact, decimal_text
from claims.base.messages import _
from claims.fields.spellings import ERAS

number = decimal_text


def era_date(day: date) -> str:
    """Writes a date as 令和8年3月5日. The first year of an era is 元年."""
    for era, start in ERAS.items():
        if day >= start:
            year = day.year - start.year + 1
            return f"{era}{'元' if year == 1 else year}年{day.month}月{day.day}日"
    raise BadValueError(_("{day} is before the Meiji era", day=day.isoformat()))


def yen(amount: int) -> str:
    """Writes an amount as 1,234,567円, or as △1,234円 when it is negative."""
    return f"{'△' if amount < 0 else ''}{abs(amount):,}円"


def percent(ratio: Exact, places: int = 1, *, limits: Iterable[Exact] = (), trim: bool = False) -> str:
    """Writes a ratio as a percentage, never rounded across `limits`, which are ratios too."""
    return number(ratio * 100, places, limits=[limit * 100 for limit in limits], trim=trim) + "%"


def span(months: int) -> str:
    """Writes a number of months as 18か月, or as 2年 where it makes whole years."""
    return f"{months}か月" if months % 12 else f"{months // 12}年"


def sentence(text: str) -> str:
    """Returns the text ending in exactly one 。."""
    return text.rstrip("。．. ") + "。"


def fiscal_year(year: int) -> str:
    """Writes the fiscal year 2026 as 令和8年度."""
    return era_date(date(year, 12, 31)).partition("12月")[0] + "度"


def era_month(day: date) -> str:
    return era_date(day).partition("月")[0] + "月"
