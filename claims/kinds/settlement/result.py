"""The result of a consolidation calculation."""

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from claims.kinds.results import OpenPoint, Result

Verdict = Literal["within", "over_standard", "exceeded"]


class Timing(TypedDict):
    at_time_mm: float | None
    degree: float | None
    residual_mm: float | None


class SettlementResult(Result, Timing):
    final_mm: float | None
    peak_mm: float | None
    ground_loss_mm: NotRequired[float | None]
    ground_loss_low_mm: NotRequired[float | None]
    ground_loss_high_mm: NotRequired[float | None]
    secondary_mm: NotRequired[float | None]
    total_mm: NotRequired[float | None]
    other_days_mm: NotRequired[list[float] | None]
    vibration_db: NotRequired[float | None]
    wall_strain_percent: NotRequired[float | None]
    damage_category: NotRequired[int | None]
    open: NotRequired[list[OpenPoint]]
    immediate_mm: float | None
    rebound_mm: float | None
    relative_mm: float | None
    allowable: dict[str, Verdict | None]
    verdict: Verdict | None
    survey_radius_m: int | None
