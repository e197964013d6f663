"""Chooses the grid. Its lines pass through every column, layer boundary and pile tip, and the water table."""

from collections.abc import Callable, Iterable
from fractions import Fraction
from itertools import groupby, pairwise
from math import ceil, prod
from typing import NamedTuple

import numpy as np

from claims.base.errors import refusal
from claims.base.exact import Exact
from claims.base.messages import _
from claims.ground.checks import Floats
from claims.kinds.building_settlement.model import BuildingStudy

USUAL_UNKNOWNS, MOST_UNKNOWNS = 15_000, 40_000
FINENESS = (4, 3, 2, 1.5, 1)  # cells to a span
Sizing = Callable[[Floats], Floats]


class Grid(NamedTuple):
    edges: tuple[Floats, Floats, Floats]
    fineness: float
    unknowns: int  # an estimate, from above


def columns(case: BuildingStudy, axis: int) -> list[Fraction]:
    building = case.building
    return [step * building.span_m - building.half(axis) for step in range(building.spans[axis] + 1)]


def works_at(case: BuildingStudy) -> float | None:
    return None if case.lowering is None else -float(case.building.half(0) + case.lowering.distance_m)


def _divided(stops: Iterable[Exact], size: Sizing, fineness: float) -> Floats:
    ordered = list(map(float, sorted(set(stops))))
    edges = ordered[:1]
    for start, end in pairwise(ordered):
        points = np.linspace(start, end, 201)
        cells = np.append(0, np.cumsum(np.diff(points) / size((points[1:] + points[:-1]) / 2)))
        count = max(1, ceil(cells[-1] * fineness - 1e-6))
        edges += [*np.interp(np.linspace(0, cells[-1], count + 1)[1:-1], cells, points), end]
    return np.array(edges)


def _in_plan(case: BuildingStudy, axis: int, fineness: float) -> Floats:
    end, works = Fraction(case.plot_m[axis], 2), None if axis else works_at(case)

    def size(at: Floats) -> Floats:
        if case.mesh:
            return np.full_like(at, float(case.mesh.cell_m))
        outside = np.maximum(0, np.abs(at) - float(case.building.half(axis)))
        nearest = outside if works is None else np.minimum(outside, np.abs(at - works))
        return np.asarray(float(case.building.span_m) + nearest)

    stops = [
        each for each in (-end, Fraction(0), end, *columns(case, axis)) if each >= 0 or works is not None
    ]
    return _divided(stops, size, fineness)


def _clays(case: BuildingStudy) -> list[tuple[float, float]]:
    """The top and bottom of each run of saturated layers that drain slowly."""
    found = []
    for slow, run in groupby(
        zip(case.layers, case.bottoms(), strict=True), lambda pair: pair[0].head_drop_m is None
    ):
        layers = list(run)
        top = max(layers[0][1] - layers[0][0].thickness_m, case.water_table_m)
        if slow and top < layers[-1][1]:
            found.append((float(top), float(layers[-1][1])))
    return found


def _in_depth(case: BuildingStudy, fineness: float) -> Floats:
    def size(at: Floats) -> Floats:
        if case.mesh:
            return np.full_like(at, float(case.mesh.cell_depth_m))
        sizes = float(case.building.span_m) + at
        for top, bottom in _clays(case):  # crowded where the water leaves
            graded = (bottom - top) / 10 + 2 * np.minimum(at - top, bottom - at)
            sizes = np.where((at > top) & (at < bottom), np.minimum(sizes, graded), sizes)
        return sizes

    piles, bottoms = case.building.piles, case.bottoms()
    return _divided(
        [0, *bottoms, min(case.water_table_m, bottoms[-1]), piles.length_m if piles else 0], size, fineness
    )


def grid(case: BuildingStudy, fineness: float) -> Grid:
    edges, building = (
        (_in_plan(case, 0, fineness), _in_plan(case, 1, fineness), _in_depth(case, fineness)),
        case.building,
    )
    levels = (building.storeys + 1 if building.frame else 0) + (len(edges[2]) / 2 if building.piles else 0)
    meshed = (building.spans[0] // (1 if case.lowering else 2) + 1) * (building.spans[1] // 2 + 1)
    return Grid(edges, fineness, 4 * prod(map(len, edges)) + ceil(6 * meshed * levels))


def chosen(case: BuildingStudy) -> Grid:
    for fineness in (1,) if case.mesh else FINENESS:
        if (found := grid(case, fineness)).unknowns <= USUAL_UNKNOWNS:
            break
    if found.unknowns > MOST_UNKNOWNS:
        cause = _(
            "gives about {count:,} unknowns, and the limit is {limit:,}; "
            "use larger cells, or fewer layers or spans",
            count=found.unknowns,
            limit=MOST_UNKNOWNS,
        )
        raise refusal(cause, "mesh")
    return found


def for_checking(case: BuildingStudy, used: Grid) -> Grid | None:
    """Twice as fine where that is quick, and otherwise half as fine. None if neither differs."""
    finer, coarser = grid(case, 2 * used.fineness), grid(case, used.fineness / 2)
    if used.unknowns < finer.unknowns <= USUAL_UNKNOWNS:
        return finer
    return coarser if coarser.unknowns < used.unknowns else None
