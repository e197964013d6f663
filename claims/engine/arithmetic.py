"""Exact arithmetic on integer ratios, as Fraction's own operators spend most of their time on dispatch.

Any other operand, such as an Unknown, goes to the ordinary operator.
"""

import ast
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


MOST_NODES = 12  # each sum repeats its denominators
Pair = tuple[str, str]  # code for a numerator and a positive denominator


def _times(*factors: str) -> str:
    kept = [factor for factor in factors if factor != "1"]
    return "0" if "0" in kept else f"({' * '.join(kept)})" if len(kept) > 1 else kept[0] if kept else "1"


class Inliner:
    """`leaf` gives an operand's constant value, or its argument's name."""

    def __init__(
        self, leaf: Callable[[ast.expr], int | Fraction | str], constant: Callable[[object], str]
    ) -> None:
        self.leaf, self.constant = leaf, constant
        self.arguments: list[str] = []

    def _pair(self, node: ast.expr) -> Pair:
        match node:
            case ast.Name() | ast.Constant():
                value = self.leaf(node)
                if not isinstance(value, str):
                    return str(value.numerator), str(value.denominator)
                self.arguments.append(value)
                return f"{value}_[0]", f"{value}_[1]"
            case ast.Call(ast.Name("abs"), [inner]):
                top, bottom = self._pair(inner)
                return f"{self.constant(abs)}({top})", bottom
            case ast.BinOp(left, ast.Add() | ast.Sub() | ast.Mult() as operator, right):
                (a, b), (c, d) = self._pair(left), self._pair(right)
                if isinstance(operator, ast.Mult):
                    return _times(a, c), _times(b, d)
                return (
                    f"({_times(a, d)} {'+' if isinstance(operator, ast.Add) else '-'} {_times(c, b)})",
                    _times(b, d),
                )
        raise NotImplementedError

    def code(self, left: ast.expr, sign: str, right: ast.expr, ordinary: str) -> str:
        """`sign` is a comparison, or / for a quotient."""
        if sum(isinstance(node, ast.expr) for side in (left, right) for node in ast.walk(side)) > MOST_NODES:
            return ordinary
        try:
            (a, b), (c, d) = self._pair(left), self._pair(right)
        except NotImplementedError:
            return ordinary
        top, bottom = _times(a, d), _times(c, b)
        fast = f"{self.constant(ratio)}({top}, {bottom})" if sign == "/" else f"{top} {sign} {bottom}"
        exact = self.constant(EXACT)
        ready = [
            f"type({name}) in {exact} and ({name}_ := {name}.as_integer_ratio())"
            for name in dict.fromkeys(self.arguments)
        ]
        return f"({fast} if {' and '.join(ready)} else {ordinary})" if ready else ordinary
