"""Exact arithmetic on integer ratios, as Fraction's own operators spend most of their time on dispatch.

Any other operand, such as an Unknown, goes to the ordinary operator. The functions take their operands as
a/b and c/d. `Inliner` writes the same arithmetic straight into a rule's code.
"""

import ast
from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache
from typing import Any

from claims.base.exact import Exact
from claims.engine.unknown import Unknown, blank

EXACT = frozenset([int, Fraction])
MOST_INLINED_NODES = 12  # each sum repeats its denominators
Pair = tuple[str, str]  # code for a numerator and a positive denominator


@lru_cache(maxsize=8192)
def ratio(numerator: int, denominator: int) -> Exact:
    """Returns the quotient as an int where it is whole, and otherwise as a Fraction."""
    return Fraction(numerator, denominator) if numerator % denominator else numerator // denominator


def add(left: Any, right: Any) -> Any:
    """Adds, and returns an int where the sum of two fractions is whole."""
    if type(left) is int is type(right) or type(left) not in EXACT or type(right) not in EXACT:
        return left + right
    a, b = left.as_integer_ratio()
    c, d = right.as_integer_ratio()
    return ratio(a * d + c * b, b * d)


def subtract(left: Any, right: Any) -> Any:
    """Subtracts, and returns an int where the difference of two fractions is whole."""
    if type(left) is int is type(right) or type(left) not in EXACT or type(right) not in EXACT:
        return left - right
    a, b = left.as_integer_ratio()
    c, d = right.as_integer_ratio()
    return ratio(a * d - c * b, b * d)


def multiply(left: Any, right: Any) -> Any:
    """Multiplies, and returns an int where the product of two fractions is whole."""
    if type(left) is int is type(right) or type(left) not in EXACT or type(right) not in EXACT:
        return left * right
    a, b = left.as_integer_ratio()
    c, d = right.as_integer_ratio()
    return ratio(a * c, b * d)


def divide(top: Any, bottom: Any) -> Any:
    """Divides exactly. Nothing is known of a quotient whose divisor is unknown."""
    if type(bottom) is Unknown:
        return blank(top, bottom)
    if type(top) not in EXACT or type(bottom) not in EXACT:
        return top * (Fraction(1) / bottom)
    a, b = top.as_integer_ratio()
    c, d = bottom.as_integer_ratio()
    if not c:
        raise ZeroDivisionError("division by zero")
    return ratio(a * d, b * c)


def magnitude(value: Any) -> Any:
    return value if type(value) is Fraction and value.numerator >= 0 else abs(value)


def comparison(holds: Callable[[Any, Any], Any]) -> Callable[[Any, Any], Any]:
    """Returns the comparison `holds`, made quick for fractions by cross-multiplying."""

    def compare(left: Any, right: Any) -> Any:
        if type(left) is int is type(right) or type(left) not in EXACT or type(right) not in EXACT:
            return holds(left, right)
        a, b = left.as_integer_ratio()
        c, d = right.as_integer_ratio()
        return holds(a * d, c * b)

    return compare


def _times(*factors: str) -> str:
    """Returns code for a product, without its factors of 1."""
    kept = [factor for factor in factors if factor != "1"]
    if "0" in kept:
        return "0"
    if len(kept) > 1:
        return f"({' * '.join(kept)})"
    return kept[0] if kept else "1"


class Inliner:
    """Writes a short formula as integer arithmetic, with no Fraction made for the steps between.

    The code takes this fast path when every operand is a known number, and the ordinary code stands behind
    it. `leaf` gives an operand's constant value or its argument's name, and `constant` names a value.
    """

    def __init__(
        self, leaf: Callable[[ast.expr], int | Fraction | str], constant: Callable[[object], str]
    ) -> None:
        self.leaf = leaf
        self.constant = constant
        self.arguments: list[str] = []

    def _pair(self, node: ast.expr) -> Pair:
        """Returns code for the node as a ratio. Raises NotImplementedError if it cannot be inlined."""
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
                a, b = self._pair(left)
                c, d = self._pair(right)
                if isinstance(operator, ast.Mult):
                    return _times(a, c), _times(b, d)
                sign = "+" if isinstance(operator, ast.Add) else "-"
                return f"({_times(a, d)} {sign} {_times(c, b)})", _times(b, d)
        raise NotImplementedError

    def code(self, left: ast.expr, sign: str, right: ast.expr, ordinary: str) -> str:
        """Returns code for `left sign right` that falls back on `ordinary`. `sign` is a comparison or /."""
        size = sum(isinstance(node, ast.expr) for side in (left, right) for node in ast.walk(side))
        if size > MOST_INLINED_NODES:
            return ordinary
        try:
            a, b = self._pair(left)
            c, d = self._pair(right)
        except NotImplementedError:
            return ordinary
        top = _times(a, d)
        bottom = _times(c, b)
        fast = f"{self.constant(ratio)}({top}, {bottom})" if sign == "/" else f"{top} {sign} {bottom}"
        exact = self.constant(EXACT)
        ready = [
            f"type({name}) in {exact} and ({name}_ := {name}.as_integer_ratio())"
            for name in dict.fromkeys(self.arguments)
        ]
        return f"({fast} if {' and '.join(ready)} else {ordinary})" if ready else ordinary
