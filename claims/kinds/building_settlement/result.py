"""The result of a three-dimensional calculation. A table by column has a row for each line along x."""

from typing_extensions import TypedDict

from claims.kinds.results import Result


class Columns(TypedDict):
    settlement_mm: list[list[float]]
    contact_pressure_kpa: list[list[float]]


class BuildingResult(Result):
    centre_mm: list[float]
    corner_mm: list[float]
    final_centre_mm: float
    final_corner_mm: float
    final_far_corner_mm: float
    differential_mm: float
    pile_share_percent: list[float] | None
    final_pile_share_percent: float | None
    columns: Columns
    moments_kn_m: dict[str, float]
    unknowns: int
    mesh_change_percent: float | None
