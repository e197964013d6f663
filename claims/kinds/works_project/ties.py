"""Each way in which a works project has been measured, with the ties of its result to its trace."""

from claims.kinds.measuring import Measuring, Tie

_TIES = [
    Tie("claim_deadline", "works-entitlement.claim_deadline"),
    Tie("survey_radius_m", "project-zone.radius", places=2),
    Tie("calculated_radius_m", "project-zone.calculated_radius"),
    Tie("houses_in_zone", "project-zone.houses_in_zone"),
    Tie("houses.*.in_zone", "project-zone.houses.in_zone"),
    Tie("houses", "project-zone.houses.in_zone", only_explains=True),
    Tie("calculated_radius_m", "survey-zone.survey_radius_m", only_explains=True),
]

MEASURINGS = (
    Measuring(2, "0.2.0", _TIES),
    Measuring(3, "0.3.0", _TIES, only_traces_more=True),
)
