"""Its result. Distances are in m, and settlements in mm."""

from typing_extensions import TypedDict

from claims.kinds.results import OpenPoint, Result


class HouseResult(TypedDict):
    number: str
    near_m: float
    far_m: float | None
    in_zone: bool | None
    predicted_mm: float | None
    low_mm: float | None
    high_mm: float | None


class ProjectResult(Result):
    survey_radius_m: float | None
    calculated_radius_m: int | None
    claim_deadline: str | None
    houses_in_zone: int | None
    houses: list[HouseResult]
    tolerance_mm: float | None
    open: list[OpenPoint]
