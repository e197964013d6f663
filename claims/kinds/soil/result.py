"""The parts of results and workings that every kind with a consolidation calculation shares."""

from typing import NamedTuple

from typing_extensions import TypedDict


class MovementFindings(TypedDict, total=False):
    """The vibration at a house and the damage to a masonry wall. Records of release 0.1 lack these keys."""

    vibration_db: float | None
    wall_strain_percent: float | None
    damage_category: int | None


class ClayWorkings(TypedDict):
    """How one compressible layer settles."""

    layer: int  # its row in the case's layers
    settlement_mm: float
    cv: float | None  # m2/day
    path_m: float  # the drainage path
    by_series: bool  # timed by Terzaghi's series, and not by the solver
    sublayers: list[list[float]]  # each row has the fields of `Sublayer`


class GroundWorkings(TypedDict):
    """The ground under one point, before and after the change."""

    unit_weights: list[list[float]]  # for each layer: below and above the water table
    water_levels: list[float]  # the depth of the water table before and after
    influence_radius_m: float | None
    stresses: list[list[float]]  # rows of depth, and the effective stress before and after
    clays: list[ClayWorkings]


class ProfileWorkings(GroundWorkings):
    """The ground under one point, with the final settlement at each distance from the works."""

    by_distance: list[list[float]]  # rows of distance in m and settlement in mm


class Sublayer(NamedTuple):
    """Names the columns of a row of `ClayWorkings.sublayers`. Stresses are effective stresses."""

    depth_m: float
    initial_kpa: float
    added_kpa: float
    settlement_mm: float
    strain: float
