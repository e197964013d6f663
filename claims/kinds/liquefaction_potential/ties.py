"""Each way in which a study of liquefaction has been measured, with the ties of its result to its trace."""

from claims.kinds.measuring import Measuring, Tie, same_names

_INDICES = ("pl", "dcy_cm", "h1_m", "degree", "rank_by_pl", "rank_by_dcy")
# The first row of the pack's scenarios is the present one, and any second has the water lowered.
_TIES = [
    *(Tie(name, f"liquefaction-rank.scenarios.{name}", row=0, places=4) for name in _INDICES),
    *(Tie(f"lowered.{name}", f"liquefaction-rank.scenarios.{name}", row=1, places=4) for name in _INDICES),
    *same_names("liquefaction-rank", "penetration_mm", places=4),
    *same_names("liquefaction-rank", "tilt_per_mille", places=1),
]

MEASURINGS = (
    Measuring(1, "0.1.0", _TIES),
    Measuring(2, "0.2.0", _TIES),
    Measuring(3, "0.3.0", _TIES, only_traces_more=True),
)
