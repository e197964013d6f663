"""The result and the workings of a works claim."""

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from claims.kinds.body import RecordBody
from claims.kinds.results import OpenPoint, Result
from claims.kinds.soil.result import MovementFindings, ProfileWorkings

State = Literal["met", "met_reduced", "not_met", "open"]
Evidence = Literal["supports", "neutral", "contradicts", "not_surveyed"]


class Repair(TypedDict):
    """How one damage changed and how it is repaired. `paid_with` is the damage whose repair takes it in."""

    change: Literal["new", "grown", "unchanged", "unknown"]
    standard: str | None
    action: str | None
    permitted: list[str]
    paid_with: NotRequired[str | None]


class Place(TypedDict):
    """A measured place, and the item of the correction criteria for which it was measured."""

    item: str
    at: str


class CauseCheck(MovementFindings):
    """How far the calculation and the observations bear out that the works caused the damage."""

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
    """The decision on a works claim. `payments_yen` is in the order of the case's claimants."""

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


class LineWorkings(TypedDict):
    """A line of the cost statement, as the record stores a `CostLine`. A fraction is written as text."""

    category: str
    name: str
    amount: int | None
    included: NotRequired[bool | None]
    path: str
    rule: NotRequired[str]
    quantity: int | str | None
    unit: str | None
    unit_price: int | None
    rate: int | str | None
    held_up: NotRequired[bool]
    damages: list[str]
    from_book: bool
    taxable: bool | None
    payee: int | None  # counted from 1; release 0.1 wrote 0 for none
    housing: NotRequired[bool]


class CauseWorkings(ProfileWorkings):
    """The charts of the check of the cause. Each row is a day or a distance in m, then settlement in mm.

    A row of a range has three settlements: the low, the central and the high one.
    """

    survey_day: int  # of the after survey, counted from the start of the pumping or loading
    curve: list[list[float]]  # at the building's near end, by day
    across: list[list[float]]  # from the near end to the far one, beyond that of the far end
    measured: list[list[float]]  # the same, as surveyed
    curve_range: NotRequired[list[list[float]]]
    across_range: NotRequired[list[list[float]]]


class WorksWorkings(TypedDict):
    """What the documents need beside the result and the trace. Only a case with ground has `cause`."""

    lines: list[LineWorkings]
    cause: NotRequired[CauseWorkings]


WorksBody = RecordBody[WorksResult, WorksWorkings]
