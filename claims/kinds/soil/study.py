"""What every use of a consolidation calculation shares: checks on the soil, workings, the survey zone."""

import math
from typing import Any

import numpy as np

from claims.base.exact import Exact, rounded
from claims.engine.run import Facts
from claims.engine.session import Session
from claims.engine.unknown import known
from claims.kinds.soil import facts
from claims.kinds.soil.change import Change
from claims.kinds.soil.column import Floats, SoilColumn
from claims.kinds.soil.consolidation import FOR_EVER, Clay, Consolidation
from claims.kinds.soil.movement import Movement
from claims.kinds.soil.result import ClayWorkings, GroundWorkings, Sublayer
from claims.kinds.soil.soft_layers import classify

CURVE_POINTS = 41
ZONE_STEPS = 50
WELL_REACH_M = 100  # the profile by distance from a well goes at least this far
FADED_M = 0.0005  # the profile by distance goes on until the settlement is under this


def millimetres(metres: float) -> Exact:
    """Returns a settlement as the rules see it: in mm, to one place."""
    return rounded(float(metres) * 1000, 1)


def shown(value: float | Exact, places: int = 1) -> float:
    """Returns a calculated value for the record, without the digits that differ between machines."""
    return float(rounded(float(value), places))


def significant(value: float) -> float:
    return float(f"{value:.4g}")


def check_soil(session: Session, point: Consolidation) -> None:
    """Runs the pack that raises an alert for each implausible constant of the soil."""
    soft = classify(session, point.column.layers)["layers.is_soft"]
    session.run("soil-checks", facts.soil_checks(point, soft))


def _clay_workings(clay: Clay, point: Consolidation) -> ClayWorkings:
    columns = zip(clay.depth, clay.initial, clay.loaded, clay.strain, strict=True)
    sublayers = [
        Sublayer(
            depth_m=shown(depth, 2),
            initial_kpa=shown(initial, 2),
            added_kpa=shown(loaded - initial, 2),
            settlement_mm=shown(strain * clay.step * 1000),
            strain=shown(strain, 5),
        )
        for depth, initial, loaded, strain in columns
    ]
    return {
        "layer": clay.row,
        "settlement_mm": shown(clay.settlement * 1000),
        "cv": None if clay.cv is None else significant(clay.cv),
        "path_m": shown(clay.drainage_path, 3),
        "by_series": any(point.by_series(group) for group in point.groups if group[0] is clay),
        "sublayers": [list(each) for each in sublayers],
    }


def _chart_depths(column: SoilColumn, change: Change, levels: list[float]) -> Floats:
    """Returns evenly spaced depths with every boundary and water level, within any measured pressures."""
    top = 0.01
    bottom = column.bottoms[-1]
    if change.pore_pressures:
        top = max(top, float(change.pore_pressures[0].depth_m))
        bottom = min(bottom, float(change.pore_pressures[-1].depth_m))
    depths = np.concatenate([np.linspace(top, bottom, 21), column.bottoms, levels])
    return np.unique(np.clip(depths, min(top, bottom), bottom))


def workings(point: Consolidation) -> GroundWorkings:
    """Returns what a document shows of the ground under `point`, rounded for the record."""
    column = point.column
    change = point.change
    levels = [column.water_table, column.level_at(change, point.distance)]
    depth = _chart_depths(column, change, levels)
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
        "influence_radius_m": None if radius is None else shown(radius),
        "stresses": [[shown(value, 2) for value in row] for row in zip(depth, initial, loaded, strict=True)],
        "clays": [_clay_workings(clay, point) for clay in point.clays],
    }


def curve_days(until: float) -> Floats:
    """Returns the days of a curve up to `until`. They are closer at first, where it is steepest."""
    return np.linspace(0, 1, CURVE_POINTS) ** 2 * until


def _falls_off(change: Change, radius: float | None) -> bool:
    """Whether the settlement fades with distance. That of a wide fill or of an even lowering does not."""
    if change.surcharge_kpa:
        return False
    if radius is not None or not change.moves_water:
        return True
    return change.well is not None and change.water_table_m is None


def _reach(column: SoilColumn, change: Change, movement: Movement, radius: float | None) -> float:
    """Returns the distance to which the profile goes at the least."""
    reaches = [radius or 0, 1]
    reaches += [5 * column.bottoms[-1] - float(load.distance_m) for load in change.loads]
    reaches.append(movement.reach())
    if change.well:
        reaches.append(WELL_REACH_M)
    return max(reaches)


def _profile(column: SoilColumn, change: Change, movement: Movement, reach: float) -> list[Facts]:
    """Returns the final settlement in even steps up to `reach`, and in doubling steps until it fades."""
    profile: list[Facts] = []
    distance = 0
    step = math.ceil(reach / ZONE_STEPS)
    while True:
        if distance > reach:
            step *= 2
        point = Consolidation(column, change, distance)
        metres = point.final + (column.immediate(change, distance) or 0)
        metres += float(movement.shapes(distance).max() + movement.creep(point, FOR_EVER))
        profile.append(
            {
                "at": f"{distance}m",
                "next_distance": distance + step,
                "settlement": millimetres(metres),
                "distance": distance,
            }
        )
        is_enough = abs(metres) < FADED_M or len(profile) > ZONE_STEPS + 12
        if distance >= reach and is_enough:
            return profile
        distance += step


def survey_zone(
    session: Session, column: SoilColumn, change: Change, movement: Movement
) -> tuple[Any, list[list[float]]]:
    """Returns how far from the works to survey (Art. 2), and the final settlement by distance."""
    radius = column.influence_radius(change)
    falls_off = _falls_off(change, radius)
    profile = (
        _profile(column, change, movement, _reach(column, change, movement, radius)) if falls_off else []
    )
    run = session.run("survey-zone", {"falls_off": falls_off, "profile": profile})
    by_distance = [[float(row["distance"]), float(row["settlement"])] for row in profile]
    return known(run["survey_radius_m"]), by_distance
