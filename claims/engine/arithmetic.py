"""Exact arithmetic on integer ratios, as Fraction's own operators spend most of their time on dispatch.

Any other operand, such as an Unknown, goes to the ordinary operator.
"""

from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache
from typing import Any

from claims.base.exact import Exact
from claims.engine.unknown import Unknown, blank

EXACT = frozenset([int, Fraction])


@lru_cache(maxsize=8192)
def ratio(numerator: int, denominator: int) -> Exact:
    return Fraction(numerator, denominator) if numerator % denominator else numerator // denominator


def add(left: Any, right: Any) -> Any:
    if type(left) is int is type(right) or type(left) not in EXACT or type(right) not in EXACT:
        return left + right
    (a, b), (c, d) = left.as_integer_ratio(), right.as_integer_ratio()
    return ratio(a * d + c * b, b * d)


def subtract(left: Any, right: Any) -> Any:
    if type(left) is int is type(right) or type(left) not in EXACT or type(right) not in EXACT:
        return left - right
    (a, b), (c, d) = left.as_integer_ratio(), right.as_integer_ratio()
    return ratio(a * d - c * b, b * d)


def multiply(left: Any, right: Any) -> Any:
    if type(left) is int is type(right) or type(left) not in EXACT or type(right) not in EXACT:
        return left * right
    (a, b), (c, d) = left.as_integer_ratio(), right.as_integer_ratio()
    return ratio(a * c, b * d)


def divide(top: Any, bottom: Any) -> Any:
    if type(bottom) is Unknown:
        return blank(top, bottom)
    if type(top) not in EXACT or type(bottom) not in EXACT:
        return top * (Fraction(1) / bottom)
    (a, b), (c, d) = top.as_integer_ratio(), bottom.as_integer_ratio()
    if not c:
        raise ZeroDivisionError("division by zero")
    return ratio(a * d, b * c)


def magnitude(value: Any) -> Any:
    return value if type(value) is Fraction and value.numerator >= 0 else abs(value)


def comparison(holds: Callable[[Any, Any], Any]) -> Callable[[Any, Any], Any]:
    def compare(left: Any, right: Any) -> Any:
        if type(left) is int is type(right) or type(left) not in EXACT or type(right) not in EXACT:
            return holds(left, right)
        (a, b), (c, d) = left.as_integer_ratio(), right.as_integer_ratio()
        return holds(a * d, c * b)

    return compare
