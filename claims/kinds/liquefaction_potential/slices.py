"""Cuts the ground into the slices that each penetration test stands for."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

from claims.base.exact import Exact, simplest
from claims.kinds.liquefaction_potential.model import LiquefactionStudy, Test
from claims.kinds.soil.logs import soil_of
from claims.kinds.soil.model import Layer


@dataclass(frozen=True)
class Slice:
    """Within one layer, and on one side of the water table. It is evaluated at `depth`."""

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
        """A laboratory value: the test's own, else the layer's."""
        own = None if self.borrowed else getattr(self.test, name)
        value: Exact | None = getattr(self.layer, name, None) if own is None else own
        return value


def _middle(upper: Exact, lower: Exact) -> Exact:
    return simplest(Fraction(upper + lower, 2))


def soil_in(layer: Layer) -> str | None:
    return layer.soil or soil_of(layer.name)


def _in_like_neighbours(
    case: LiquefactionStudy, row: int, tests: list[tuple[int, Test]]
) -> list[tuple[int, Test]]:
    bottoms, soil = case.bottoms(), soil_in(case.layers[row])
    like = [
        each
        for each in (row - 1, row + 1)
        if 0 <= each < len(bottoms) and soil and soil_in(case.layers[each]) == soil
    ]
    return [
        pair
        for each in like
        for pair in tests
        if bottoms[each] - case.layers[each].thickness_m < pair[1].depth_m <= bottoms[each]
    ]


def slices(
    case: LiquefactionStudy, water_table: Exact, deepest: Exact, *, from_any_layer: bool = False
) -> Iterator[Slice]:
    """Tests share their part of a layer at the midpoints. One on a boundary belongs to the layer above."""
    tests = sorted(enumerate(case.spt), key=lambda pair: pair[1].depth_m)
    for row, (layer, bottom) in enumerate(zip(case.layers, case.bottoms(), strict=True)):
        top, end = bottom - layer.thickness_m, min(bottom, deepest)
        inside = [(number, test) for number, test in tests if top < test.depth_m <= bottom]
        for upper, lower, saturated in (
            (top, min(end, water_table), False),
            (max(top, water_table), end, True),
        ):
            if upper >= lower:
                continue
            own = [
                (number, test)
                for number, test in inside
                if test.depth_m <= end and (test.depth_m >= water_table) == saturated
            ]
            if not own:
                middle = _middle(upper, lower)
                usable = inside or (tests if from_any_layer else _in_like_neighbours(case, row, tests))
                number, test = min(usable or tests, key=lambda pair: abs(Fraction(pair[1].depth_m - middle)))
                yield Slice(upper, lower, middle, row, layer, number, test, True, saturated, not usable)
                continue
            edges = [upper, *(_middle(a.depth_m, b.depth_m) for (_a, a), (_b, b) in pairwise(own)), lower]
            for (number, test), (above, below) in zip(own, pairwise(edges), strict=True):
                yield Slice(above, below, test.depth_m, row, layer, number, test, False, saturated)
