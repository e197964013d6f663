"""What every use of a consolidation calculation shares: checks on the soil, workings, the survey zone."""

import math
from typing import Any

import numpy as np

from claims.base.exact import Exact, rounded
from claims.engine.session import Session
from claims.engine.unknown import known
from claims.kinds.soil.change import Change
from claims.kinds.soil.column import Floats, SoilColumn
from claims.kinds.soil.consolidation import FOR_EVER, Clay, Consolidation
from claims.kinds.soil.movement import Movement

CURVE_POINTS = 41
ZONE_STEPS = 50
FADED_M = 0.0005  # the profile by distance goes on until the settlement is under this


def millimetres(metres: float) -> Exact:
    """Rules see settlements to 0.1 mm."""
    return rounded(float(metres) * 1000, 1)


def shown(value: float | Exact, places: int = 1) -> float:
    """A calculated value for the record, without the digits that differ between machines."""
    return float(rounded(float(value), places))


def significant(value: float) -> float:
    return float(f"{value:.4g}")


def check_soil(session: Session, point: Consolidation) -> None:
    rows = []
    for group in point.groups:
        for clay in group:
            layer = point.column.layers[clay.row]
            inner_faces = {"top": clay is not group[0], "bottom": clay is not group[-1]}
            rows.append(
                {
                    "at": layer.name,
                    "cv": clay.cv and rounded(clay.cv, 9),
                    "cc": clay.soil.cc,
                    "e0": clay.soil.e0,
                    "organic": layer.soil == "peat"
                    or any(word in layer.name for word in ("腐植", "泥炭", "有機")),
                    "pc": clay.soil.pc_kpa,
                    "initial": rounded(clay.initial.max(), 1),
                    "strain": rounded(clay.strain.max(), 3),
                    "by_sheet_formula": clay.soil.sheet_formula_k_cm_s is not None,
                    "drains_into_clay": any(
                        inner and clay.soil.drainage in (face, "both") for face, inner in inner_faces.items()
                    ),
                }
            )
    layers = [
        {
            "at": layer.name,
            "soft": layer.soil in ("clay", "silt", "peat"),
            "compressible": layer.consolidation is not None,
        }
        for layer in point.column.layers
    ]
    session.run("soil-checks", {"clays": rows, "layers": layers, "has_clay": bool(rows)})


def _clay_workings(clay: Clay, point: Consolidation) -> dict[str, Any]:
    return {
        "layer": clay.row,
        "settlement_mm": shown(clay.settlement * 1000),
        "cv": clay.cv and significant(clay.cv),
        "path_m": shown(clay.drainage_path, 3),
        "by_series": any(point.by_series(group) for group in point.groups if group[0] is clay),
        "sublayers": [
            [
                shown(depth, 2),
                shown(initial, 2),
                shown(loaded - initial, 2),
                shown(strain * clay.step * 1000),
                shown(strain, 5),
            ]
            for depth, initial, loaded, strain in zip(
                clay.depth, clay.initial, clay.loaded, clay.strain, strict=True
            )
        ],
    }


def workings(point: Consolidation) -> dict[str, Any]:
    column, change = point.column, point.change
    levels = [column.water_table, column.level_at(change, point.distance)]
    top, bottom = 0.01, column.bottoms[-1]
    if change.pore_pressures:
        top, bottom = (
            max(top, float(change.pore_pressures[0].depth_m)),
            min(bottom, float(change.pore_pressures[-1].depth_m)),
        )
    depth = np.unique(
        np.clip(
            np.concatenate([np.linspace(top, bottom, 21), column.bottoms, levels]), min(top, bottom), bottom
        )
    )
    initial = column.effective(depth)
    loaded = (
        initial
        + column.from_water(change, point.distance, depth)
        + column.from_loads(change, point.distance, depth)
    )
    radius = column.influence_radius(change)
    return {
        "unit_weights": [
            [shown(below, 2), shown(above, 2)]
            for below, above in zip(column.below, column.above, strict=True)
        ],
        "water_levels": [shown(level, 2) for level in levels],
        "influence_radius_m": radius and shown(radius),
        "stresses": [[shown(value, 2) for value in row] for row in zip(depth, initial, loaded, strict=True)],
        "clays": [_clay_workings(clay, point) for clay in point.clays],
    }


def curve_days(until: float) -> Floats:
    """Closer together at first, where the curve is steepest."""
    return np.linspace(0, 1, CURVE_POINTS) ** 2 * until


def survey_zone(
    session: Session, column: SoilColumn, change: Change, movement: Movement | None = None
) -> tuple[Any, list[list[float]]]:
    """Art. 2: how far from the works to survey, and the final settlement by distance that shows it."""
    radius = column.influence_radius(change)
    by_well_alone = change.well is not None and change.water_table_m is None
    falls_off = not change.surcharge_kpa and (radius is not None or by_well_alone or not change.moves_water)
    reaches = [movement.reach(), 100 * bool(change.well)] if movement else []
    profile: list[dict[str, Any]] = []
    if falls_off:
        reach = max(
            [
                radius or 0,
                *reaches,
                *(5 * column.bottoms[-1] - float(load.distance_m) for load in change.loads),
                1,
            ]
        )
        distance, step = 0, math.ceil(reach / ZONE_STEPS)
        while True:
            if distance > reach:
                step *= 2
            point = Consolidation(column, change, distance)
            metres = point.final + (column.immediate(change, distance) or 0)
            if movement:
                metres += float(movement.shapes(distance).max() + movement.creep(point, FOR_EVER))
            profile.append(
                {
                    "at": f"{distance}m",
                    "next_distance": distance + step,
                    "settlement": millimetres(metres),
                    "distance": distance,
                }
            )
            if distance >= reach and (abs(metres) < FADED_M or len(profile) > ZONE_STEPS + 12):
                break
            distance += step
    run = session.run("survey-zone", {"falls_off": falls_off, "profile": profile})
    return known(run["survey_radius_m"]), [
        [float(row["distance"]), float(row["settlement"])] for row in profile
    ]
