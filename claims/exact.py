"""Exact numbers: read from text as typed, and written back without loss."""

import re
from fractions import Fraction
from functools import lru_cache

Exact = int | Fraction
LARGEST_INTEGER = 2**53  # from here on, a reader of JSON may lose digits

_DECIMAL = r"(?:[0-9]{1,30}(?:\.[0-9]{0,30})?|\.[0-9]{1,30})(?:[eE][-+]?[0-9]{1,2})?"
_NUMBER = re.compile(rf"([-+]?{_DECIMAL})(?:/({_DECIMAL})|(%))?")


def simplest(value: Exact) -> Exact:
    """Whole numbers as int, which is both quicker and what JSON should show."""
    return value.numerator if value.denominator == 1 else value


def parse_exact(text: str) -> Exact | None:
    """`12`, `1.5`, `1/60` or `12.5%`; None for anything else."""
    match = _NUMBER.fullmatch(text)
    if not match:
        return None
    divisor = Fraction(match[2] or (100 if match[3] else 1))
    return simplest(Fraction(match[1]) / divisor) if divisor else None


def write_exact(value: Exact) -> int | str:
    """An int, a decimal where one is exact, else a fraction."""
    return write_ratio(*value.as_integer_ratio())


@lru_cache(maxsize=8192)
def write_ratio(numerator: int, denominator: int) -> int | str:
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
    """Half away from zero. This is the one door by which a calculated float reaches a rule."""
    scaled = abs(Fraction(value)) * 10**places
    size = (2 * scaled + 1) // 2
    return simplest(Fraction(-size if value < 0 else size, 10**places))
