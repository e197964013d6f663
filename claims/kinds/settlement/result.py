"""The result of a consolidation calculation."""

from typing import Literal

from typing_extensions import TypedDict

from claims.kinds.results import Result

Verdict = Literal["within", "over_standard", "exceeded"]


class Timing(TypedDict):
    at_time_mm: float | None
    degree: float | None
    residual_mm: float | None


class SettlementResult(Result, Timing):
    final_mm: float
    peak_mm: float
    immediate_mm: float | None
    rebound_mm: float | None
    relative_mm: float | None
    allowable: dict[str, Verdict | None]
    verdict: Verdict | None
    survey_radius_m: int | None
