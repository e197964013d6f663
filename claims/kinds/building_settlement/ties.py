"""Each way in which a building's settlement has been measured, with the ties of its result to its trace."""

from claims.kinds.measuring import Measuring, same_names

_TIES = same_names("building-settlement", "differential_mm", "mesh_change_percent", places=1)

MEASURINGS = (
    Measuring(2, "0.2.0", _TIES),
    Measuring(3, "0.3.0", _TIES, only_traces_more=True),
)
