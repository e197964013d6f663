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
    pl: float | None
    dcy_cm: float | None
    h1_m: float | None
    degree: str | None
    rank_by_pl: Rank | None
    rank_by_dcy: Rank | None


class Lowered(Scenario):
    consolidation_mm: float | None


class LiquefactionResult(Result, Scenario):
    points: list[Point]
    penetration_mm: float | None
    centre_penetration_mm: float | None
    tilt_per_mille: float | None
    lowered: Lowered | None
    open: NotRequired[list[OpenPoint]]
