"""The result of a works claim."""

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from claims.kinds.results import OpenPoint, Result

State = Literal["met", "met_reduced", "not_met", "open"]
Evidence = Literal["supports", "neutral", "contradicts", "not_surveyed"]


class Repair(TypedDict):
    change: Literal["new", "grown", "unchanged", "unknown"]
    standard: str | None
    action: str | None
    permitted: list[str]
    paid_with: NotRequired[str | None]


class Place(TypedDict):
    item: str
    at: str


class CauseCheck(TypedDict):
    conclusion: Literal["supports", "inconclusive", "contradicts"]
    items: dict[str, Evidence]
    against_finding: bool | None
    settlement_ongoing: bool | None
    modelled: NotRequired[list[str]]
    not_modelled: NotRequired[list[str]]
    ground_loss_mm: NotRequired[float | None]
    old_fill_mm: NotRequired[float | None]
    free_bending_mm: NotRequired[float | None]
    footing_bending_mm: NotRequired[float | None]
    measured_bending_mm: NotRequired[float | None]
    vibration_db: NotRequired[float | None]
    wall_strain_percent: NotRequired[float | None]
    damage_category: NotRequired[int | None]
    tolerance_mm: NotRequired[float]
    open: NotRequired[list[OpenPoint]]
    survey_radius_m: int | None
    measured_mm: float | None
    calculated_mm: float | None
    low_mm: float | None
    high_mm: float | None
    measured_differential_mm: float | None
    calculated_differential_mm: float | None
    differential_low_mm: float | None
    differential_high_mm: float | None
    to_come_low_mm: float | None
    to_come_high_mm: float | None


class WorksResult(Result):
    status: Literal["payable", "not_payable", "needs_review"]
    claim_deadline: str | None
    in_time: bool | None
    criteria: dict[str, State] | None
    correction_required: bool | None
    extent: Literal["whole", "partial"] | None
    method: Literal["repair", "correction", "rebuild"] | None
    repairs: dict[str, Repair]
    deduction_at: NotRequired[list[Place]]
    deduction_yen: int | None
    age_reduction_yen: int | None
    tax_yen: int | None
    total_yen: int | None
    payments_yen: list[int] | None
    left_out: list[str]
    temporary_housing_allowed: bool | None
    foundation_total_loss: bool | None
    emergency_measures: NotRequired[bool | None]
    stage: str | None
    over_structural_reference: bool | None
    cause_check: CauseCheck | None
    open: list[OpenPoint]
