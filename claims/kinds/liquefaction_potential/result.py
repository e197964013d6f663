"""The result of a study of liquefaction."""

from typing import Literal

from typing_extensions import TypedDict

from claims.kinds.results import Result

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
    pl: float
    dcy_cm: float
    h1_m: float
    degree: str
    rank_by_pl: Rank
    rank_by_dcy: Rank


class Lowered(Scenario):
    consolidation_mm: float | None


class LiquefactionResult(Result, Scenario):
    points: list[Point]
    penetration_mm: float | None
    centre_penetration_mm: float | None
    tilt_per_mille: float | None
    lowered: Lowered | None
