"""The result and the workings of a works project. Distances are in m, and settlements in mm."""

from typing_extensions import TypedDict

from claims.kinds.body import RecordBody
from claims.kinds.results import OpenPoint, Result
from claims.kinds.soil.result import GroundWorkings


class HouseResult(TypedDict):
    """One house's distance from the works, whether it is to be surveyed, and its predicted settlement."""

    number: str
    near_m: float
    far_m: float | None
    in_zone: bool | None
    predicted_mm: float | None
    low_mm: float | None
    high_mm: float | None


class ProjectResult(Result):
    """The survey zone and the deadline for claims. `houses` is in the order of the case's houses."""

    survey_radius_m: float | None
    calculated_radius_m: int | None
    claim_deadline: str | None
    houses_in_zone: int | None
    houses: list[HouseResult]
    tolerance_mm: float | None
    open: list[OpenPoint]


class ProjectWorkings(TypedDict):
    """What a project's map and chart are drawn from. A point is metres east and north."""

    routes: list[list[list[float]]]  # the points of each of the works' lines
    outlines: list[list[list[float]]]  # the corners of each house, or none if it has no coordinates
    curve: list[list[float]]  # rows of distance, and the central, low and high settlement


class ProjectGroundWorkings(ProjectWorkings, GroundWorkings):
    """The workings of a project that has ground. They add the ground right beside the works."""


ProjectBody = RecordBody[ProjectResult, ProjectWorkings]
