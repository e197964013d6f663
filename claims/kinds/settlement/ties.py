"""Each way in which a settlement has been measured, with the ties of its result to its trace."""

from claims.kinds.measuring import Measuring, Tie

_FIRST = [
    Tie("allowable.*", "allowable-settlement.structures.verdict", keyed_by="structure"),
    Tie("relative_mm", "allowable-settlement.calculated_relative", places=1),
    Tie("survey_radius_m", "survey-zone.survey_radius_m", when={"open": [None, []]}),
]
_SECOND = [*_FIRST, Tie("total_mm", "allowable-settlement.total", places=1)]

MEASURINGS = (
    Measuring(1, "0.1.0", [*_FIRST, Tie("peak_mm", "allowable-settlement.total", places=1)]),
    Measuring(2, "0.2.0", _SECOND),
    Measuring(3, "0.3.0", _SECOND, only_traces_more=True),
)
