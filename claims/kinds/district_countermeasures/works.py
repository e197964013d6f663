"""The drains and the grid walls."""

from math import floor

from claims.base.exact import Exact, rounded
from claims.engine.run import Facts
from claims.engine.session import Session
from claims.ground import drains as hooghoudt
from claims.kinds.district_countermeasures.model import Drains, Spacing, Walls
from claims.kinds.district_countermeasures.result import DrainResult, WallResult
from claims.kinds.soil.study import shown


def _prefixed(prefix: str, part: object) -> Facts:
    return {f"{prefix}_{key}": value for key, value in vars(part).items()} if part else {}


def _spacing_and_rise(spacing: Spacing, recharge: Exact) -> tuple[float | None, float | None]:
    """Returns the widest spacing, rounded down to 0.1 m, and the water's rise at any planned spacing."""
    ground = [
        float(each)
        for each in (recharge, spacing.permeability_m_day, spacing.depth_below_m, spacing.radius_m)
    ]
    found = hooghoudt.widest_spacing(float(spacing.allowed_rise_m), *ground)
    widest = None if found is None else floor(rounded(found, 4) * 10) / 10
    rise = shown(hooghoudt.rise(float(spacing.planned_m), *ground), 3) if spacing.planned_m else None
    return widest, rise


def of_drains(drains: Drains, session: Session) -> DrainResult:
    """Runs the pack of the water balance, and spaces the drains for the recharge that it gives."""
    spacing = drains.spacing
    run = session.run(
        "district-drains",
        {
            "area_m2": drains.area_m2,
            "rain_mm_year": drains.rain_mm_year,
            "given_infiltration": drains.infiltration,
            "leaks": drains.leakage is not None,
            "spaced": spacing is not None,
            "recharge_mm_day": spacing.recharge_mm_day if spacing else None,
            "pits": [{"at": pit.name, "area": pit.area_m2} for pit in drains.pits],
            **_prefixed("trial", drains.trial),
            **_prefixed("leak", drains.leakage),
        },
    )
    widest = rise = None
    if spacing and run["recharge"]:
        widest, rise = _spacing_and_rise(spacing, run["recharge"])
    return {
        "infiltration": shown(run["infiltration"], 2),
        "m3_year": shown(run["m3_year"], 0),
        "m3_day": shown(run["m3_day"]),
        "m3_hour": shown(run["m3_hour"]),
        "pit_percent": [shown(100 * each) for each in run["pits.share"]],
        "widest_spacing_m": widest,
        "rise_m": rise,
    }


def of_walls(walls: Walls, session: Session) -> WallResult:
    """Runs the pack that gives the strength and the stiffness of the grid walls."""
    run = session.run("district-walls", _prefixed("given", walls))
    return {
        "strength_n_mm2": shown(run["strength"], 2),
        "shear_modulus_n_mm2": shown(run["shear_modulus"], 0),
    }
