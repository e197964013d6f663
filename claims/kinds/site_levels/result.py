"""The result of a levelling survey."""

from claims.kinds.results import OpenPoint, Result

FIGURES = (
    "differential_mm",
    "ground_settlement_mm",
    "penetration_mm",
    "absolute_mm",
    "max_tilt_per_mille",
    "mean_tilt_per_mille",
)


class LevelsResult(Result):
    """How far a house has sunk and tilted. `tilt_points` numbers the corners from 1."""

    differential_mm: float | None
    ground_settlement_mm: float | None
    penetration_mm: float | None
    absolute_mm: float | None
    max_tilt_per_mille: float | None
    mean_tilt_per_mille: float | None
    below_road: bool | None
    tilt_points: list[int]
    open: list[OpenPoint]
