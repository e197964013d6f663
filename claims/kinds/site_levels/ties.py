"""Each way in which a levelling survey has been measured, with the ties of its result to its trace."""

from claims.kinds.measuring import Measuring, same_names

_TIES = [
    *same_names("site-levels", "differential_mm", "ground_settlement_mm", "penetration_mm", places=1),
    *same_names("site-levels", "absolute_mm", places=1),
    *same_names("site-levels", "max_tilt_per_mille", "mean_tilt_per_mille", places=2),
    *same_names("site-levels", "below_road"),
]

MEASURINGS = (
    Measuring(1, "0.1.0", _TIES),
    Measuring(2, "0.2.0", _TIES),
    Measuring(3, "0.3.0", _TIES, only_traces_more=True),
)
