"""The result of a consolidation calculation."""

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from claims.kinds.results import OpenPoint, Result
from claims.kinds.soil.result import MovementFindings, ProfileWorkings

Verdict = Literal["within", "over_standard", "exceeded"]


class Timing(TypedDict):
    """The settlement and its degree on the case's day, and what is left after the water returns."""

    at_time_mm: float | None
    degree: float | None
    residual_mm: float | None


class SettlementResult(Result, Timing, MovementFindings):
    """The settlement of one point. While anything is `open`, no figure of consolidation is given."""

    final_mm: float | None
    peak_mm: float | None
    ground_loss_mm: NotRequired[float | None]
    ground_loss_low_mm: NotRequired[float | None]
    ground_loss_high_mm: NotRequired[float | None]
    secondary_mm: NotRequired[float | None]
    total_mm: NotRequired[float | None]
    other_days_mm: NotRequired[list[float] | None]
    open: NotRequired[list[OpenPoint]]
    immediate_mm: float | None
    rebound_mm: float | None
    relative_mm: float | None
    allowable: dict[str, Verdict | None]
    verdict: Verdict | None
    survey_radius_m: int | None


class SettlementWorkings(ProfileWorkings):
    """The ground and the profile by distance, with the course of the settlement in time."""

    curve: list[list[float]]  # rows of day and settlement in mm; empty where the clays cannot be timed
