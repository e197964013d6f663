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

USUAL_UNKNOWNS = 15_000
MOST_UNKNOWNS = 40_000
FINENESS = (4, 3, 2, 1.5, 1)  # cells to a span
Sizing = Callable[[Floats], Floats]


class Grid(NamedTuple):
    """The edges of the cells along x, y and depth, in m. The building's centre is at x = y = 0."""

    edges: tuple[Floats, Floats, Floats]
    fineness: float
    unknowns: int  # an estimate, from above

    @property
    def depths(self) -> Floats:
        return self.edges[2]


def columns(case: BuildingStudy, axis: int) -> list[Fraction]:
    """Returns where the lines of columns cross the x (0) or y (1) axis."""
    building = case.building
    return [step * building.span_m - building.half(axis) for step in range(building.spans[axis] + 1)]


def works_at(case: BuildingStudy) -> float | None:
    """Returns the x of the near side of the works, or None if the head falls evenly."""
    return None if case.lowering is None else -float(case.building.half(0) + case.lowering.distance_m)


def _divided(stops: Iterable[Exact], size: Sizing, fineness: float) -> Floats:
    """Returns edges through every stop. A cell is about as long as `size` there, over `fineness`."""
    ordered = list(map(float, sorted(set(stops))))
    edges = ordered[:1]
    for start, end in pairwise(ordered):
        points = np.linspace(start, end, 201)
        cells = np.append(0, np.cumsum(np.diff(points) / size((points[1:] + points[:-1]) / 2)))
        count = max(1, ceil(cells[-1] * fineness - 1e-6))
        edges += [*np.interp(np.linspace(0, cells[-1], count + 1)[1:-1], cells, points), end]
    return np.array(edges)


def _in_plan(case: BuildingStudy, axis: int, fineness: float) -> Floats:
    """Returns the edges along x or y. Cells grow with their distance from the building and the works."""
    end = Fraction(case.plot_m[axis], 2)
    works = works_at(case) if axis == 0 else None

    def size(at: Floats) -> Floats:
        if case.mesh:
            return np.full_like(at, float(case.mesh.cell_m))
        outside = np.maximum(0, np.abs(at) - float(case.building.half(axis)))
        nearest = outside if works is None else np.minimum(outside, np.abs(at - works))
        return np.asarray(float(case.building.span_m) + nearest)

    stops = [-end, Fraction(0), end, *columns(case, axis)]
    if works is None:  # both sides are alike, so one is enough
        stops = [each for each in stops if each >= 0]
    return _divided(stops, size, fineness)


def _clays(case: BuildingStudy) -> list[tuple[float, float]]:
    """Returns the top and bottom of each run of saturated layers that drain slowly."""
    found = []
    bottom: Exact = 0
    for slow, layers in groupby(case.layers, lambda layer: layer.head_drop_m is None):
        top = max(bottom, case.water_table_m)
        bottom += sum(layer.thickness_m for layer in layers)
        if slow and top < bottom:
            found.append((float(top), float(bottom)))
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

    bottoms = case.bottoms()
    stops = [0, *bottoms, min(case.water_table_m, bottoms[-1])]
    if case.building.piles:
        stops.append(case.building.piles.length_m)
    return _divided(stops, size, fineness)


def _unknowns_of_building(case: BuildingStudy, depths: Floats) -> int:
    """Estimates the unknowns of the frame and the piles, in the part of the plot that symmetry leaves."""
    building = case.building
    levels: float = 0
    if building.frame:
        levels += building.storeys + 1
    if building.piles:
        levels += len(depths) / 2
    spans_x, spans_y = building.spans
    meshed_x = spans_x if case.lowering else spans_x // 2
    meshed_columns = (meshed_x + 1) * (spans_y // 2 + 1)
    return ceil(6 * meshed_columns * levels)


def grid(case: BuildingStudy, fineness: float) -> Grid:
    """Returns the grid with `fineness` cells to a span, or to a cell of the case's own mesh."""
    depths = _in_depth(case, fineness)
    edges = (_in_plan(case, 0, fineness), _in_plan(case, 1, fineness), depths)
    return Grid(edges, fineness, 4 * prod(map(len, edges)) + _unknowns_of_building(case, depths))


def chosen(case: BuildingStudy) -> Grid:
    """Returns the case's own mesh, or else the finest that is quick to solve. One too large is refused."""
    choices = (1,) if case.mesh else FINENESS
    for fineness in choices:
        found = grid(case, fineness)
        if found.unknowns <= USUAL_UNKNOWNS:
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
    """Returns a grid twice as fine where that is quick, or else half as fine. None if neither differs."""
    finer = grid(case, 2 * used.fineness)
    if used.unknowns < finer.unknowns <= USUAL_UNKNOWNS:
        return finer
    coarser = grid(case, used.fineness / 2)
    return coarser if coarser.unknowns < used.unknowns else None
