"""Cuts the ground into the slices that each penetration test stands for."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from claims.base.exact import Exact, simplest
from claims.kinds.liquefaction_potential.model import LiquefactionStudy, Test
from claims.kinds.soil.logs import soil_of
from claims.kinds.soil.model import Layer


@dataclass(frozen=True)
class Slice:
    """Ground within one layer and on one side of the water table. It is evaluated at `depth`."""

    top: Exact
    bottom: Exact
    depth: Exact
    layer_row: int
    layer: Layer
    test_row: int
    test: Test
    borrowed: bool  # it has no test of its own, and takes the nearest N
    saturated: bool
    unlike: bool = False  # that N is of another soil, so it says nothing of this one

    def value(self, name: str) -> Exact | None:
        """Returns a laboratory value: the test's own, or else the layer's."""
        own = None if self.borrowed else getattr(self.test, name)
        value: Exact | None = getattr(self.layer, name, None) if own is None else own
        return value


class NumberedTest(NamedTuple):
    """A test with its row in the case, which sorting by depth would lose."""

    row: int
    test: Test

    @property
    def depth(self) -> Exact:
        return self.test.depth_m


def _middle(upper: Exact, lower: Exact) -> Exact:
    return simplest(Fraction(upper + lower, 2))


def soil_in(layer: Layer) -> str | None:
    return layer.soil or soil_of(layer.name)


def _in_layer(layer: Layer, bottom: Exact, tests: list[NumberedTest]) -> list[NumberedTest]:
    """Returns the tests within a layer. One on a boundary belongs to the layer above."""
    top = bottom - layer.thickness_m
    return [each for each in tests if top < each.depth <= bottom]


def _in_like_neighbours(case: LiquefactionStudy, row: int, tests: list[NumberedTest]) -> list[NumberedTest]:
    """Returns the tests in the layers next above and below `row`, where those are of the same soil."""
    soil = soil_in(case.layers[row])
    if soil is None:
        return []
    bottoms = case.bottoms()
    found = []
    for neighbour in (row - 1, row + 1):
        if 0 <= neighbour < len(bottoms) and soil_in(case.layers[neighbour]) == soil:
            found += _in_layer(case.layers[neighbour], bottoms[neighbour], tests)
    return found


def _nearest(tests: list[NumberedTest], depth: Exact) -> NumberedTest:
    return min(tests, key=lambda each: abs(Fraction(each.depth - depth)))


def slices(case: LiquefactionStudy, water_table: Exact, deepest: Exact) -> Iterator[Slice]:
    """Yields the slices from the surface down to `deepest`.

    Each layer is cut at the water table, and its tests share each part at the midpoints between them.
    A part without a test borrows the nearest one.
    """
    tests = sorted((NumberedTest(*each) for each in enumerate(case.spt)), key=lambda each: each.depth)
    for row, (layer, bottom) in enumerate(zip(case.layers, case.bottoms(), strict=True)):
        top = bottom - layer.thickness_m
        end = min(bottom, deepest)
        inside = _in_layer(layer, bottom, tests)
        parts = ((top, min(end, water_table), False), (max(top, water_table), end, True))
        for upper, lower, saturated in parts:
            if upper >= lower:
                continue
            own = [each for each in inside if each.depth <= end and (each.depth >= water_table) == saturated]
            if own:
                edges = [upper, *(_middle(a.depth, b.depth) for a, b in pairwise(own)), lower]
                for each, (above, below) in zip(own, pairwise(edges), strict=True):
                    yield Slice(
                        above,
                        below,
                        each.depth,
                        row,
                        layer,
                        each.row,
                        each.test,
                        borrowed=False,
                        saturated=saturated,
                    )
            else:
                middle = _middle(upper, lower)
                usable = inside or _in_like_neighbours(case, row, tests)
                nearest = _nearest(usable or tests, middle)
                yield Slice(
                    upper,
                    lower,
                    middle,
                    row,
                    layer,
                    nearest.row,
                    nearest.test,
                    borrowed=True,
                    saturated=saturated,
                    unlike=not usable,
                )
