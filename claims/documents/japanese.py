"""Dates, yen and figures as a Japanese official paper writes them."""

import math
from collections.abc import Iterable
from datetime import date
from fractions import Fraction
from itertools import count

from claims.errors import BadValueError
from claims.exact import Exact
from claims.messages import _
from claims.spellings import ERAS


def era_date(day: date) -> str:
    """令和8年3月5日. The first year of an era is 元年."""
    for era, start in ERAS.items():
        if day >= start:
            year = day.year - start.year + 1
            return f"{era}{'元' if year == 1 else year}年{day.month}月{day.day}日"
    raise BadValueError(_("{day} is before the Meiji era", day=day.isoformat()))


def yen(amount: int) -> str:
    """1,234,567円, or △1,234円 when negative."""
    from babel.numbers import format_decimal

    return f"{'△' if amount < 0 else ''}{format_decimal(abs(amount), locale='ja')}円"


def number(value: Exact, places: int = 1, *, limits: Iterable[Exact] = (), trim: bool = False) -> str:
    """Rounds half away from zero, to as many places as keep the figure on its true side of every limit.

    No decimal equals a limit such as 50/3, so a value that does is rounded up: it has reached the limit.
    """
    exact = Fraction(value)
    bounds = set(limits)
    upwards = exact in bounds and not _terminates(exact)
    if upwards:
        bounds.remove(exact)
    for shown_places in count(places):
        scale = 10**shown_places
        units = math.ceil(exact * scale) if upwards else _half_up(exact * scale)
        if all(_side(Fraction(units, scale), bound) == _side(exact, bound) for bound in bounds):
            break
    whole, part = divmod(abs(units), scale)
    decimals = f"{part:0{shown_places}d}" if shown_places else ""
    if trim:
        decimals = decimals.rstrip("0")
    return f"{'-' if units < 0 else ''}{whole:,}{'.' if decimals else ''}{decimals}"


def percent(ratio: Exact, places: int = 1, *, limits: Iterable[Exact] = (), trim: bool = False) -> str:
    """As `number`, with `limits` given as ratios too."""
    return number(ratio * 100, places, limits=[limit * 100 for limit in limits], trim=trim) + "%"


def _half_up(value: Fraction) -> int:
    return _side(value, 0) * math.floor(abs(value) + Fraction(1, 2))


def _side(value: Exact, limit: Exact) -> int:
    return (value > limit) - (value < limit)


def _terminates(value: Fraction) -> bool:
    return pow(10, value.denominator.bit_length(), value.denominator) == 0
