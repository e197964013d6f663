"""The result of a study of liquefaction."""

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from claims.kinds.results import OpenPoint, Result

Rank = Literal["A", "B1", "B2", "B3", "C"]


class Point(TypedDict):
    """A penetration test. One that is not assessed has only its depth."""

    depth_m: float
    na: float | None
    stress_ratio: float | None
    resistance: float | None
    fl: float | None
    strain_percent: float | None


class Scenario(TypedDict):
    """The indices and the ranks under one water table. Each is null while it is undetermined."""

    pl: float | None
    dcy_cm: float | None
    h1_m: float | None
    degree: str | None
    rank_by_pl: Rank | None
    rank_by_dcy: Rank | None


class Lowered(Scenario):
    """The scenario with the water lowered, and the settlement that the lowering itself causes."""

    consolidation_mm: float | None


class LiquefactionResult(Result, Scenario):
    """The present scenario with a point for each test, and what follows for a house."""

    points: list[Point]
    penetration_mm: float | None
    centre_penetration_mm: float | None
    tilt_per_mille: float | None
    lowered: Lowered | None
    open: NotRequired[list[OpenPoint]]


class SliceWorkings(TypedDict):
    """One slice in one scenario. Depths are in m."""

    at: str
    scenario: Literal["present", "lowered"]
    top: float
    bottom: float
    depth: float
    layer: int  # its row in the case's layers
    n: float | None
    borrowed: bool  # the N is that of the nearest test
    fines: float | None
    fines_assumed: bool
    saturated: bool
    cohesive: bool | None
    assessed: bool | None
    own_readings: bool  # the engineer read a chart
    # Only a slice whose FL was calculated has the rest.
    effective: NotRequired[float]
    na: NotRequired[float]
    stress_ratio: NotRequired[float]
    resistance: NotRequired[float]
    fl: NotRequired[float]
    strain_percent: NotRequired[float]


class LiquefactionWorkings(TypedDict):
    """The slices of each scenario, in the order of the rows of the rank's pack."""

    slices: list[SliceWorkings]
