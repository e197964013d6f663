"""Puts a case on a grid."""

import numpy as np

from claims.ground import loads, stress
from claims.ground.bricks import Bricks
from claims.ground.checks import Floats
from claims.ground.coupled import Coupled
from claims.ground.structure import Frame, Piles, Structure
from claims.kinds.building_settlement import meshing
from claims.kinds.building_settlement.meshing import Grid
from claims.kinds.building_settlement.model import BuildingStudy
from claims.kinds.soil.column import blamed

UNUSED = (1, 1)  # a section above the ground, where there are no storeys


def _centres(edges: Floats) -> Floats:
    return (edges[1:] + edges[:-1]) / 2


def _by_level(case: BuildingStudy, grid: Grid, name: str, absent: float | Floats = 0) -> Floats:
    """Returns a field of the layers for each level of cells, with `absent` where a layer lacks it."""
    rows = np.searchsorted(np.array(case.bottoms(), float), _centres(grid.depths))
    values = np.array([getattr(layer, name) for layer in case.layers], float)[rows]
    return np.where(np.isnan(values), absent, values)


def _hydrostatic(case: BuildingStudy, depths: Floats) -> Floats:
    return stress.pore_pressure(depths, float(case.water_table_m), float(case.unit_weight_water_kn_m3))


def _soil(case: BuildingStudy, grid: Grid) -> Bricks:
    vertical = _by_level(case, grid, "permeability_m_day", np.inf)
    horizontal = _by_level(case, grid, "horizontal_permeability_m_day", vertical)
    dry = _centres(grid.depths) < float(case.water_table_m)
    water = float(case.unit_weight_water_kn_m3)
    return Bricks(
        grid.edges,
        _by_level(case, grid, "young_kpa"),
        _by_level(case, grid, "poisson"),
        (np.where(dry, np.inf, horizontal / water), np.where(dry, np.inf, vertical / water)),
        (case.drainage != "bottom", case.drainage != "top"),
        case.base == "fixed",
    )


def _frame(case: BuildingStudy) -> Frame | None:
    if (frame := case.building.frame) is None:
        return None
    sections = (
        (float(first), float(second))
        for first, second in (frame.foundation_beam_m, frame.beam_m or UNUSED, frame.column_m or UNUSED)
    )
    return Frame(
        case.building.storeys,
        float(case.building.storey_m),
        float(frame.young_kpa),
        float(frame.shear_kpa),
        *sections,
    )


def _piles(case: BuildingStudy, grid: Grid) -> Piles | None:
    if (piles := case.building.piles) is None:
        return None
    shaft = grid.depths[grid.depths <= float(piles.length_m)]
    weights = _by_level(case, grid, "unit_weight_kn_m3")
    total = stress.total_stress(shaft, np.diff(grid.depths), weights, weights, float(case.water_table_m))
    return Piles(
        float(piles.diameter_m),
        float(piles.wall_m),
        float(piles.young_kpa),
        (piles.inner, piles.edge, piles.corner),
        float(piles.friction_factor) * (total - _hydrostatic(case, shaft)),
        float(piles.slip_m),
    )


def _share_of_fall(case: BuildingStudy, grid: Grid) -> Floats:
    """Returns the share of the fall of head at the works that reaches each cell."""
    x, y, _z = np.meshgrid(*map(_centres, grid.edges), indexing="ij")
    works = meshing.works_at(case)
    if case.lowering is None or works is None:
        return np.ones_like(x)
    reach = float(case.lowering.influence_radius_m)
    with blamed("lowering"):
        if case.lowering.radius_m is None:
            return loads.trench_drawdown_share(np.abs(x - works), reach)
        radius = float(case.lowering.radius_m)
        from_wall = np.maximum(0, np.hypot(x - works + radius, y) - radius)
        return loads.drawdown_share(from_wall, radius, reach)


def _pore_pressures(case: BuildingStudy, grid: Grid) -> Floats:
    """Returns the change of pore pressure at the top, centre and bottom of each cell.

    A fall stops where the ground is dry.
    """
    share = _share_of_fall(case, grid)
    fall = float(case.unit_weight_water_kn_m3) * share * _by_level(case, grid, "head_drop_m")
    depths = (grid.depths[:-1], _centres(grid.depths), grid.depths[1:])
    return np.array([-np.minimum(fall, _hydrostatic(case, each)).ravel() for each in depths])


def assembled(case: BuildingStudy, grid: Grid) -> Coupled:
    """Returns the soil, the building and their loads on `grid`, ready to solve."""
    lines = [np.array(meshing.columns(case, axis), float) for axis in (0, 1)]
    structure = Structure(_soil(case, grid), lines, _frame(case), _piles(case, grid))
    return Coupled(structure, float(case.building.pressure_kpa or 0), _pore_pressures(case, grid))
