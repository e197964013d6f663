"""The result for a district. Levels are depths of the water table, in m."""

from typing import Literal

from typing_extensions import TypedDict

from claims.kinds.results import OpenPoint, Result

StateName = Literal["present", "lowered", "walled"]


class State(TypedDict):
    """A site's crust and settlement in one state, and whether they meet each aim."""

    h1_m: float | None
    dcy_cm: float | None
    meets_target: bool | None
    meets_mitigation: bool | None


class Lowered(State):
    """A site with the water lowered: also what the lowering does to the ground and to a house."""

    consolidation_mm: float | None
    penetration_mm: float | None
    tilt_per_mille: float | None
    house_within: bool | None


class Walled(State):
    """A site inside the grid walls."""

    fl: list[float | None]  # for each test


class SiteResult(TypedDict):
    """One site in each state that was studied, with the shallowest level that meets each aim."""

    name: str
    water_table_m: float
    present: State
    level_for_target_m: float | None
    level_for_mitigation_m: float | None
    advice: str | None
    lowered: Lowered | None
    walled: Walled | None


class DrainResult(TypedDict):
    """The water that the drains must carry, and how far apart they may lie."""

    infiltration: float
    m3_year: float
    m3_day: float
    m3_hour: float
    pit_percent: list[float]
    widest_spacing_m: float | None
    rise_m: float | None


class WallResult(TypedDict):
    """The strength and the stiffness of the improved soil."""

    strength_n_mm2: float
    shear_modulus_n_mm2: float


class DistrictResult(Result):
    """The planned level and its effects, the works, and which recovery schemes the district fits."""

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


class DistrictWorkings(TypedDict):
    """Ties the pack's list of states to the sites of the result."""

    states: list[list[int | str]]  # for each row of that list: the site's row, and the name of the state
