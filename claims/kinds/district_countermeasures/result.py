"""The result for a district. Levels are depths of the water table, in m."""

from typing_extensions import TypedDict

from claims.kinds.results import OpenPoint, Result


class State(TypedDict):
    h1_m: float | None
    dcy_cm: float | None
    meets_target: bool | None
    meets_mitigation: bool | None


class Lowered(State):
    consolidation_mm: float | None
    penetration_mm: float | None
    tilt_per_mille: float | None
    house_within: bool | None


class Walled(State):
    fl: list[float | None]  # for each test


class SiteResult(TypedDict):
    name: str
    water_table_m: float
    present: State
    level_for_target_m: float | None
    level_for_mitigation_m: float | None
    advice: str | None
    lowered: Lowered | None
    walled: Walled | None


class DrainResult(TypedDict):
    infiltration: float
    m3_year: float
    m3_day: float
    m3_hour: float
    pit_percent: list[float]
    widest_spacing_m: float | None
    rise_m: float | None


class WallResult(TypedDict):
    strength_n_mm2: float
    shear_modulus_n_mm2: float


class DistrictResult(Result):
    lowered_water_table_m: float | None
    all_meet: bool | None
    within_open_cut: bool | None
    ground_tilt_per_mille: float | None
    ground_tilt_within: bool | None
    sites: list[SiteResult]
    drains: DrainResult | None
    walls: WallResult | None
    schemes: dict[str, bool | None]
    open: list[OpenPoint]
