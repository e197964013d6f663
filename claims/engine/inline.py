"""Short formulas as integer arithmetic, with no Fraction made for the steps between.

This fast path is taken when every operand is a known number. The ordinary code stands behind it.
"""

import ast
from collections.abc import Callable
from fractions import Fraction

from claims.engine.arithmetic import EXACT, ratio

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
