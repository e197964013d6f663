"""Exact numbers: read from text as typed, and written back without loss."""

import math
import re
from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache
from itertools import count

Exact = int | Fraction
LARGEST_INTEGER = 2**53  # from here on, a reader of JSON may lose digits

_DECIMAL = r"(?:[0-9]{1,30}(?:\.[0-9]{0,30})?|\.[0-9]{1,30})(?:[eE][-+]?[0-9]{1,2})?"
_NUMBER = re.compile(rf"([-+]?{_DECIMAL})(?:/({_DECIMAL})|(%))?")


def simplest(value: Exact) -> Exact:
    """Returns a whole number as an int, which is both quicker and what JSON should show."""
    return value.numerator if value.denominator == 1 else value


def parse_exact(text: str) -> Exact | None:
    """Reads `12`, `1.5`, `1/60` or `12.5%` exactly, and returns None for anything else."""
    match = _NUMBER.fullmatch(text)
    if not match:
        return None
    number, denominator, percent = match.groups()
    divisor = Fraction(100) if percent else Fraction(denominator or 1)
    return simplest(Fraction(number) / divisor) if divisor else None


def write_exact(value: Exact) -> int | str:
    """Returns a number for JSON: an int, or else text with an exact decimal, or else a fraction."""
    if type(value) is int and -LARGEST_INTEGER < value < LARGEST_INTEGER:
        return value
    return write_ratio(*value.as_integer_ratio())


@lru_cache(maxsize=8192)
def write_ratio(numerator: int, denominator: int) -> int | str:
    """Does what `write_exact` does, for a ratio in its lowest terms."""
    if denominator == 1:
        return numerator if abs(numerator) < LARGEST_INTEGER else str(numerator)
    if 10**24 % denominator:
        return f"{numerator}/{denominator}"
    places = 1
    while 10**places % denominator:
        places += 1
    whole, part = divmod(abs(numerator) * 10**places // denominator, 10**places)
    return f"{'-' if numerator < 0 else ''}{whole}.{part:0{places}}"


def rounded(value: float | Exact, places: int = 0) -> Exact:
    """Rounds half away from zero. This is the one door by which a calculated float reaches a rule."""
    if type(value) is int:
        return value
    if type(value) is Fraction and not places:
        top, bottom = value.as_integer_ratio()
        return (2 * abs(top) + bottom) // (2 * bottom) * (1 if top > 0 else -1)
    scaled = abs(Fraction(value)) * 10**places
    size = (2 * scaled + 1) // 2
    return simplest(Fraction(-size if value < 0 else size, 10**places))


def decimal_text(value: Exact, places: int = 1, *, limits: Iterable[Exact] = (), trim: bool = False) -> str:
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


def _half_up(value: Fraction) -> int:
    return _side(value, 0) * math.floor(abs(value) + Fraction(1, 2))


def _side(value: Exact, limit: Exact) -> int:
    """Returns -1, 0 or 1 as the value is under, at or over the limit."""
    return (value > limit) - (value < limit)


def _terminates(value: Fraction) -> bool:
    """Tells whether a fraction can be written as a decimal that ends."""
    return pow(10, value.denominator.bit_length(), value.denominator) == 0


def total(amounts: Iterable[int | None]) -> int | None:
    """Adds up the known amounts. It returns None where there are none, as what is open is not 0 yen."""
    known = [amount for amount in amounts if amount is not None]
    return sum(known) if known else None
