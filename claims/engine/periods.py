"""Counting periods and closed days as Japanese law does."""

import calendar
import re
import unicodedata
from collections.abc import Callable
from datetime import date, timedelta
from functools import cache, lru_cache, partial

from claims.base.errors import BadValueError
from claims.base.messages import _

DAY = timedelta(days=1)
WEEKDAYS = "月火水木金土日"


@lru_cache(maxsize=1024)
def period_end(first_day: date, months: int) -> date:
    """Returns the last day of a period of months, by 民法143条.

    That is the day before the matching day, or the month's last day where it has no such day.
    """
    year, month = divmod(first_day.year * 12 + first_day.month - 1 + months, 12)
    length = calendar.monthrange(year, month + 1)[1]
    if first_day.day > length:
        return date(year, month + 1, length)
    return date(year, month + 1, first_day.day) - DAY


@cache
def _national_holidays(year: int) -> frozenset[date]:
    from holidays.countries.japan import Japan

    return frozenset(Japan(years=year))


@lru_cache(maxsize=64)
def closed_days(written: str) -> Callable[[date], bool]:
    """Reads a list of closed days, and returns the test of whether a day is one of them.

    The list has days of the week (土 日), national holidays (祝), days of each year (08-06, 12-29～01-03) and
    dates.
    """
    tests: list[Callable[[date], bool]] = []
    for word in re.split(r"[\s、,]+", unicodedata.normalize("NFKC", written).strip()):
        if word in list(WEEKDAYS):
            tests.append(partial(lambda name, day: WEEKDAYS[day.weekday()] == name, word))
        elif word == "祝":
            tests.append(lambda day: day in _national_holidays(day.year))
        else:
            first, _to, last = word.replace("〜", "~").partition("~")
            tests.append(partial(_within, _checked(first, word), _checked(last or first, word)))
    return lambda day: any(test(day) for test in tests)


def _checked(day: str, word: str) -> str:
    """Returns `day` if it is MM-DD or YYYY-MM-DD, and otherwise refuses the `word` that holds it."""
    try:
        whole = day if len(day) > 5 else f"2000-{day}"
        if date.fromisoformat(whole).isoformat() == whole:
            return day
    except ValueError:
        pass
    raise BadValueError(_("{value} is no closed day such as 土, 祝, 08-06 or 12-29～01-03", value=word[:40]))


def _within(first: str, last: str, day: date) -> bool:
    """Tells whether a day lies in a range, which may run over the new year."""
    written = day.isoformat()
    after = first <= written[-len(first) :]
    before = written[-len(last) :] <= last
    if first <= last:
        return after and before
    return after or before


@lru_cache(maxsize=1024)
def next_open(day: date, closed: str) -> date:
    """Returns `day`, or the next day that is not closed."""
    is_closed = closed_days(closed)
    for later in (day + DAY * count for count in range(366)):
        if not is_closed(later):
            return later
    raise ValueError(closed)


def first_open_day(day: date, closed_from: str, closed_until: str) -> date:
    """Does what `next_open` does, with the arguments that the packs of release 0.1 give."""
    return next_open(day, f"土 日 祝 {closed_from}~{closed_until}")
