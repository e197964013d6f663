"""The result of a three-dimensional calculation. A table by column has a row for each line along x."""

from typing_extensions import TypedDict

from claims.kinds.results import Result


class Columns(TypedDict):
    """The final settlement and contact pressure at each column."""

    settlement_mm: list[list[float]]
    contact_pressure_kpa: list[list[float]]


class BuildingResult(Result):
    """The settlement of the centre and a corner. A list has a value for each of the case's days."""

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


class BuildingWorkings(TypedDict):
    """The mesh, and the points of the document's two charts."""

    cells: list[int]  # along x, y and depth
    other_unknowns: int | None  # of the mesh that checked this one
    curve: list[list[float]]  # rows of day, and the settlement in mm of the centre and a corner
    profile: list[list[float]]  # rows of x in m and the final settlement in mm
