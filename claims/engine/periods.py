"""Counting periods and closed days as Japanese law does."""

import calendar
from datetime import date, timedelta
from functools import cache, lru_cache

DAY = timedelta(days=1)


@lru_cache(maxsize=1024)
def period_end(first_day: date, months: int) -> date:
    """民法143条: the day before the matching day, or the month's last day where it has no such day."""
    year, month = divmod(first_day.year * 12 + first_day.month - 1 + months, 12)
    length = calendar.monthrange(year, month + 1)[1]
    if first_day.day > length:
        return date(year, month + 1, length)
    return date(year, month + 1, first_day.day) - DAY


@cache
def _national_holidays(year: int) -> frozenset[date]:
    from holidays.countries.japan import Japan

    return frozenset(Japan(years=year))


@lru_cache(maxsize=1024)
def first_open_day(day: date, closed_from: str, closed_until: str) -> date:
    """`day` or the next that is no weekend, national holiday or year-end closing (given as MM-DD)."""
    while (
        day.weekday() >= 5
        or not closed_until < f"{day:%m-%d}" < closed_from
        or day in _national_holidays(day.year)
    ):
        day += DAY
    return day
